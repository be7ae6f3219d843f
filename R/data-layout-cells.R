# The first step in reading a layout: what each cell is.
#
# `cells` is a list of matrices of one size. `type` is "number", "period", "text", "missing",
# "code" (a row's number or a classifier's code), "unclear" or "" (empty). Until its neighbours
# decide, 2015 or 02.2015 is "either" a number or a period. `id` is the position in the grid.

classify_cells <- function(grid) {
  numbers <- grid_numbers(grid)
  is_plain <- numbers$status == "number" & !grepl("(18|19|20)[0-9]{2}", grid$text, perl = TRUE)
  periods <- parse_period_cells(replace(grid$text, is_plain, ""))
  type <- c(number = "number", missing = "missing", text = "text", ambiguous = "unclear")
  type <- unname(type[numbers$status])
  type[type == "number" & periods$year %in% 1890:2100] <- "either"
  type[type %in% c("text", "unclear") & !is.na(periods$kind)] <- "period"
  type[grid$text == ""] <- ""
  cells <- c(
    list(type = type, text = grid$text, id = seq_along(type), indent = grid$indent),
    numbers[c("value", "note")], periods, list(source = merged_sources(grid))
  )
  cells <- lapply(cells, matrix, nrow(grid$text), ncol(grid$text))
  cells$type[remark_cells(cells)] <- ""
  cells |>
    read_compared_periods() |>
    read_numbered_periods() |>
    read_firsts_of_months() |>
    read_roman_months() |>
    read_x_as_name() |>
    mark_code_cells()
}

# "x" marks a gap among values, but in a header or a column of labels it names a series.
read_x_as_name <- function(cells) {
  is_x <- cells$type == "missing" & cells$text %in% c("x", "X")
  if (!any(is_x)) {
    return(cells)
  }
  is_number <- cells$type == "number"
  is_dated <- cells_of_type(cells, "period", "either")
  in_body <- rowSums(is_number) > 0L
  is_header <- cumsum(in_body | rowSums(is_dated) > 0L) == 0L &
    rowSums(cells$type == "missing") == 1L
  is_side <- cumsum(colSums(is_number)) == 0L & colSums(is_dated) == 0L &
    (colSums(cells$type == "text" & in_body) > 0L | seq_len(ncol(is_x)) == 1L)
  cells$type[is_x & (is_header | (in_body & is_side[col(is_x)]))] <- "text"
  cells
}

# "Январь 2024 г. в % к декабрю" is a period and then a label, which goes to the matrix `tail`.
read_compared_periods <- function(cells) {
  cells$tail <- array("", dim(cells$type))
  at <- which(cells$type == "text")
  at <- at[grepl("^.{0,30}[0-9]{4}", cells$text[at], perl = TRUE)]
  period <- period_before_comparison(cells$text[at])
  cells <- set_cell_periods(cells, at, period)
  found <- cells$type[at] == "period"
  cells$tail[at[found]] <- trimws(substring(cells$text[at], nchar(period) + 1L)[found])
  cells
}

period_before_comparison <- function(text) {
  pattern <- paste0("^(.{4,40}?) ", table_word("compared"), "(?: |$)")
  capture_cell_groups(fold_cell_text(text), pattern)[, 1L]
}

# For each cell, the position of the cell whose merged range covers it.
merged_sources <- function(grid) {
  source <- matrix(seq_along(grid$text), nrow(grid$text))
  top <- match(grid$merges[, 1L], grid$rows)
  left <- match(grid$merges[, 2L], grid$columns)
  bottom <- findInterval(grid$merges[, 3L], grid$rows)
  right <- findInterval(grid$merges[, 4L], grid$columns)
  for (i in which(!is.na(top + left) & bottom >= top & right >= left)) {
    source[top[i]:bottom[i], left[i]:right[i]] <- source[top[i], left[i]]
  }
  replace(source, grid$text != "", which(grid$text != ""))
}

cells_of_type <- function(cells, ...) {
  Reduce(`|`, lapply(c(...), `==`, cells$type))
}

# The short texts that are a given kind of heading.
cells_with_word <- function(cells, name) {
  at <- which(cells$type == "text")
  at <- at[nchar(cells$text[at]) <= if (name == "code_heading") 80L else 20L]
  distinct <- unique(cells$text[at])
  found <- matrix(FALSE, nrow(cells$type), ncol(cells$type))
  found[at] <- is_table_word(drop_note_marks(distinct), name)[match(cells$text[at], distinct)]
  found
}

cell_periods <- function(cells, at) {
  take_periods(cells[c("kind", "year", "first", "last", "day", "weak")], at)
}

# Footnotes, links to the contents and dates of release, in rows that have no values.
remark_cells <- function(cells) {
  at <- which(cells$type == "text" & rowSums(cells_of_type(cells, "number", "missing")) == 0L)
  at <- at[is_table_word(cells$text[at], "note")]
  # What goes on from a remark in the row below: its translation, or the rest of its sentence.
  below <- at
  repeat {
    below <- below[below %% nrow(cells$type) != 0L] + 1L
    alone <- rowSums(cells$type[(below - 1L) %% nrow(cells$type) + 1L, , drop = FALSE] != "") == 1L
    below <- below[alone & cells$type[below] == "text" & !below %in% at]
    below <- below[grepl("^[/a-z\u0430-\u044f]", cells$text[below], perl = TRUE)]
    if (length(below) == 0L) {
      return(at)
    }
    at <- c(at, below)
  }
}

set_cell_periods <- function(cells, at, text) {
  if (length(at) == 0L) {
    return(cells)
  }
  periods <- parse_period_cells(text)
  found <- !is.na(periods$kind)
  for (field in names(periods)) {
    cells[[field]][at[found]] <- periods[[field]][found]
  }
  cells$type[at[found]] <- "period"
  cells
}

# Columns of codes, and the row "1 2 3 ..." that numbers the columns under a header.
mark_code_cells <- function(cells) {
  is_number <- cells$type == "number"
  counts <- rowSums(is_number)
  headings <- which(cells_with_word(cells, "code_heading") & counts == 0L, arr.ind = TRUE)
  for (k in which(!duplicated(headings[, 2L]))) {
    j <- headings[k, 2L]
    is_heading <- sum(cells$type[headings[k, 1L], ] != "") > 1L
    coded <- seq_len(nrow(is_number)) > headings[k, 1L] & cells$type[, j] != "" & is_heading
    cells$type[coded & !has_letters(cells$text[, j]), j] <- "code"
  }
  opens <- c(FALSE, counts[-length(counts)] == 0L) & rev(cumsum(rev(counts))) > counts
  for (i in which(counts >= 3L & opens)) {
    number <- cells$value[i, is_number[i, ]]
    rest <- cells$text[i, !is_number[i, ]]
    if (number[1L] == 1 && all(diff(number) == 1) && all(rest %in% column_numbering_letters)) {
      cells$type[i, ] <- ""
    }
  }
  cells
}

column_numbering_letters <- c("", "A", "B", "\u0410", "\u0411", "\u0412")

# Whether the periods of these cells advance as a calendar does, which values seldom do.
runs_like_calendar <- function(cells, at) {
  steps <- diff(cells$year[at] + cells$last[at] / 12)
  steps <- steps[!is.na(steps)]
  is_monotone <- length(steps) > 1L && (all(steps %in% 1:10) || all(-steps %in% 1:10))
  length(steps) > 0L && (is_monotone || mean(abs(steps) <= 1.001) >= 0.5)
}

# The rows that hold at least `least` periods and few other numbers, in the chosen `columns`.
calendar_rows <- function(cells, least, columns = TRUE) {
  count <- function(...) rowSums(cells_of_type(cells, ...)[, columns, drop = FALSE])
  dated <- count("period", "either")
  rows <- which(dated >= least & dated > 2L * count("number"))
  is_sure <- count("period") >= least
  rows[vapply(rows, function(i) {
    at <- which(cells$type[i, ] %in% c("period", "either") & columns)
    is_sure[i] || runs_like_calendar(cells, i + (at - 1L) * nrow(cells$type))
  }, NA)]
}

# The columns that date their rows.
find_period_columns <- function(cells) {
  is_dated <- cells_of_type(cells, "period", "either") & !(cells$weak & cells$kind %in% "year")
  numbers <- rowSums(cells$type == "number")
  is_header <- seq_along(numbers) %in% calendar_rows(cells, 4L)
  is_header[intersect(calendar_rows(cells, 3L), which(cumsum(numbers) == 0L)[1:3])] <- TRUE
  others <- numbers + rowSums(cells$type == "either") - (cells$type == "either")
  in_body <- others > 0L & !is_header
  count <- function(type) colSums(cells$type == type & in_body)
  dated <- colSums(is_dated & in_body)
  is_stub <- dated > ifelse(count("period") > 0L, 1L, 3L) * count("number") &
    colSums(is_dated & !is_header) >= 0.15 * count("text")
  has_year_heading <- colSums(cells$weak & cells$kind %in% "year") > 0L |
    colSums(cells_with_word(cells, "date_heading")) > 0L
  for (j in which(is_stub & count("period") == 0L & !has_year_heading)) {
    at <- which(is_dated & col(is_dated) == j & !is_header)
    follows_dates <- j > 1L && is_stub[j - 1L] && !all(is.na(cells$year[, j - 1L]))
    leads <- !any(cells$type[, seq_len(j - 1L)] %in% c("number", "either"))
    is_stub[j] <- !follows_dates && !any(is_dated[is_header, j]) &&
      (runs_like_calendar(cells, at) || (length(at) == 1L && leads))
  }
  # Roman numerals beside a column of labels number the rows.
  only_weak <- colSums(is_dated & in_body & !cells$weak) == 0L
  is_stub & !(only_weak & c(count("text")[-1L] > 0L, FALSE))
}
