# MATLAB's functions of text.

unescape_matlab <- function(text) {
  parts <- strsplit(paste0(text, " "), "\\\\", fixed = TRUE)[[1L]]
  parts <- gsub("\\t", "\t", gsub("\\n", "\n", parts, fixed = TRUE), fixed = TRUE)
  sub(" $", "", paste(parts, collapse = "\\"))
}

format_matlab_value <- function(conversion, value) {
  flags <- substr(conversion, 1L, nchar(conversion) - 1L)
  letter <- substring(conversion, nchar(conversion))
  if (is.character(value) != (letter == "s")) {
    matlab_fail("`sprintf` is supported with text for `%s` and numbers for the rest")
  }
  if (letter %in% c("d", "i", "u")) {
    if (grepl(".", flags, fixed = TRUE)) matlab_fail("this format of `sprintf` is not supported")
    is_whole <- !is.finite(value) || value == round(value)
    conversion <- paste0(flags, if (is_whole) ".0f" else "e")
  }
  sprintf(conversion, value)
}

# The format is used again while there are values left.
matlab_sprintf <- function(format, ...) {
  format <- unescape_matlab(matlab_string(format))
  values <- unlist(lapply(list(...), function(each) {
    if (is.character(each)) {
      return(list(matlab_string(each)))
    }
    if (matlab_count(each) == 0L) matlab_fail("`sprintf` is given an empty array")
    as.list(as_matlab_numbers(each))
  }), recursive = FALSE)
  pattern <- "%[-+ 0]*\\d{0,2}(\\.\\d{1,2})?[diufegEGs]|%%|[^%]+"
  pieces <- regmatches(format, gregexpr(pattern, format, perl = TRUE))[[1L]]
  is_slot <- grepl("^%[^%]", pieces)
  if (sum(nchar(pieces)) != nchar(format) || (any(is_slot) && length(values) == 0L)) {
    matlab_fail("this format of `sprintf` is not supported")
  }
  pieces[pieces == "%%"] <- "%"
  if (any(is_slot)) {
    passes <- ceiling(length(values) / sum(is_slot))
    check_matlab_size(passes * (nchar(format) + 50 * sum(is_slot)))
    is_slot <- rep(is_slot, passes)
    pieces <- rep(pieces, passes)[cumsum(is_slot) <= length(values)]
    slots <- which(is_slot)[seq_along(values)]
    pieces[slots] <- unlist(Map(format_matlab_value, pieces[slots], values))
  }
  paste(pieces, collapse = "")
}

# By default four digits follow the leading one's, as a value pasted into `eval` must be rounded
# the way MATLAB rounds it.
matlab_num2str <- function(x, digits = NULL) {
  if (is.character(x)) {
    return(x)
  }
  if (is.character(digits)) {
    return(trimws(matlab_sprintf(digits, x)))
  }
  x <- matlab_number(x)
  if (is.null(digits)) {
    digits <- if (!is.finite(x) || x == round(x)) 16 else min(max(floor(log10(abs(x))), 0) + 5, 16)
  }
  sprintf("%.*g", as.integer(min(matlab_number(digits), 99)), x)
}

# Applies `edit` to the rows of text, or to each string in a cell array.
on_strings <- function(edit) {
  function(x, ...) {
    edited <- edit(matlab_strings(x), ...)
    if (is_cell(x)) shaped(as.list(edited), dim(x)) else padded_rows(edited)
  }
}

deblanked <- function(text) {
  sub("\\s+$", "", text)
}

compare_strings <- function(key) {
  keys <- function(x) {
    vapply(if (is_cell(x)) x else list(x), function(each) {
      if (is.character(each)) key(paste(each, collapse = "\n")) else NA_character_
    }, "")
  }
  function(x, y) {
    sizes <- lapply(list(x, y), function(each) if (is_cell(each)) dim(each) else c(1L, 1L))
    counts <- vapply(sizes, prod, 0)
    if (all(counts != 1) && !identical(sizes[[1L]], sizes[[2L]])) {
      matlab_fail("it compares cell arrays whose sizes do not agree")
    }
    shaped((keys(x) == keys(y)) %in% TRUE, sizes[[if (counts[1L] == 1) 2L else 1L]])
  }
}

stacked_strings <- function(...) {
  padded_rows(unlist(lapply(list(...), function(each) {
    if (is.list(each) || is.character(each)) matlab_strings(each) else text_of_codes(each)
  })))
}

matlab_text_functions <- list(
  sprintf = matlab_sprintf, num2str = matlab_num2str,
  int2str = function(x) sprintf("%.0f", round_half_away(matlab_number(x))),
  str2double = function(x) {
    value <- suppressWarnings(as.numeric(matlab_string(x)))
    if (is.na(value)) matlab_fail("`str2double` is given no plain number") else value
  },
  deblank = on_strings(deblanked), strtrim = on_strings(function(x) trimws(x)),
  upper = on_strings(toupper), lower = on_strings(tolower),
  strrep = on_strings(function(x, old, new) {
    check_matlab_size(sum(nchar(x)) * max(1, nchar(new) / nchar(old)))
    gsub(matlab_string(old), matlab_string(new), x, fixed = TRUE)
  }),
  strcat = function(...) {
    parts <- lapply(list(...), function(x) if (is_cell(x)) matlab_strings(x) else deblanked(x))
    check_matlab_size(max(lengths(parts)) * sum(vapply(parts, function(x) max(nchar(x)), 0)))
    cells <- Filter(is_cell, list(...))
    joined <- do.call(paste0, parts)
    if (length(cells) == 0L) {
      return(padded_rows(joined))
    }
    shaped(as.list(joined), dim(cells[[which.max(lengths(cells))]]))
  },
  char = stacked_strings,
  strvcat = function(...) {
    do.call(stacked_strings, Filter(function(x) matlab_count(x) > 0L, list(...)))
  },
  cellstr = function(x) if (is_cell(x)) x else matlab_column(as.list(deblanked(matlab_strings(x)))),
  strcmp = compare_strings(identity), strcmpi = compare_strings(tolower),
  strmatch = function(text, among, exact = NULL) {
    text <- matlab_string(text)
    among <- matlab_strings(among)
    is_match <- if (is.null(exact)) startsWith(among, text) else deblanked(among) == deblanked(text)
    matlab_column(which(is_match))
  },
  ismember = function(x, among) {
    is_text <- is_cell(x) || is_cell(among)
    elements <- if (is_text) matlab_strings else as_matlab_numbers
    at <- match(elements(x), elements(among), nomatch = 0L, incomparables = if (!is_text) NaN)
    size <- if (is_text && !is_cell(x)) c(length(at), 1L) else matlab_size(x)
    matlab_outputs(shaped(at > 0L, size), shaped(at, size))
  },
  filesep = function() "/",
  fullfile = function(...) paste(Filter(nzchar, matlab_strings(list(...))), collapse = "/"),
  fileparts = function(path) {
    path <- chartr("\\", "/", matlab_string(path))
    name <- sub(".*/", "", path)
    stem <- sub("\\.[^.]*$", "", name)
    matlab_outputs(sub("/?[^/]*$", "", path), stem, substring(name, nchar(stem) + 1L))
  }
)
