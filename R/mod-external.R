# `external_function`. The MATLAB function is traced into a formula, which takes the place of each
# call in the model's text. Its derivatives then come as all others do.

external_limits <- c(calls = 1000L, characters = 100000L)

# `expanded`, from `expand_macros()`, with the calls written out on their own lines.
inline_external_functions <- function(expanded, file) {
  if (!any(grepl("external_function", expanded$lines, ignore.case = TRUE))) {
    return(expanded)
  }
  for (attempt in seq_len(external_limits[["calls"]])) {
    text <- paste(expanded$lines, collapse = "\n")
    program <- cpp_parse_mod(text)
    call <- refused_external_call(program, text)
    if (is.null(call)) break
    program$source <- index_source(expanded, text)
    formula <- tryCatch(
      suppressWarnings(external_formula(call, home_folder(file)), classes = "simpleWarning"),
      error = function(error) {
        reason <- describe_failure(as_matlab_failure(error, list()), list())
        stop_in(
          program, program$error$place, "unsupported", "rudsge cannot turn the external function `",
          call$name, "` into a formula, as ", reason, ". Write its formula in the model."
        )
      }
    )
    text <- paste0(call$before, formula, gsub("[^\n]", "", call$text), call$after, "\n")
    expanded$lines <- strsplit(text, "\n", fixed = TRUE)[[1L]]
  }
  expanded
}

# The call at which the parser stopped, with the text around it. NULL if there is none.
refused_external_call <- function(program, text) {
  if (!identical(program$error$kind, "unsupported")) {
    return(NULL)
  }
  bytes <- charToRaw(text)
  is_before <- seq_along(bytes) <= program$error$place
  parts <- c(rawToChar(bytes[is_before]), rawToChar(bytes[!is_before]))
  Encoding(parts) <- "UTF-8"
  # A call with a comment inside stays refused.
  pattern <- "^(\\w+)\\s*(\\((?:[^()%;/]++|/(?![/*])|(?2))*+\\))"
  found <- regmatches(parts[2L], regexec(pattern, parts[2L], perl = TRUE))[[1L]]
  declared <- lapply(program$statements, function(statement) {
    if (statement$name == "external_function") statement$options[["name"]]
  })
  if (!isTRUE(found[2L] %in% unlist(declared))) {
    return(NULL)
  }
  signs <- strsplit(chartr("\n", " ", found[3L]), "")[[1L]]
  signs <- signs[-c(1L, length(signs))]
  is_comma <- signs == "," & cumsum((signs == "(") - (signs == ")")) == 0L
  arguments <- split(signs[!is_comma], cumsum(is_comma)[!is_comma])
  list(
    name = found[2L], text = found[1L], before = parts[1L],
    after = substring(parts[2L], nchar(found[1L]) + 1L, nchar(parts[2L])),
    arguments = vapply(arguments, paste, "", collapse = "")
  )
}

external_formula <- function(call, folder) {
  host <- list(
    fields = function(name) character(), read = fail_unknown_field,
    write = function(name, field, value) matlab_fail("it changes `", name, "`", kind = "limit"),
    note = function(text) NULL, doubt = function(failure, ...) stop(failure)
  )
  frame <- new_matlab_session(folder, host)$base
  trace <- new_trace(has_values = FALSE)
  root <- with_trace(trace, {
    inputs <- traced_inputs("parameter", rep(NaN, length(call$arguments)), call$arguments)
    value <- as_matlab_numbers(call_matlab(frame, call$name, as.list(inputs), 1L)[[1L]])
    if (length(value) != 1L) matlab_fail("it gives something other than one number")
    traced_nodes(value)
  })
  if (length(c(trace$pinned, trace$conditions, trace$residuals)) > 0L) {
    matlab_fail("it branches on, rounds or solves for a value from its arguments")
  }
  formula_of_trace(trace, root)
}

formula_of_trace <- function(trace, root) {
  texts <- character(length(trace$op))
  for (node in which(traced_closure(trace, root))) {
    op <- trace$op[node]
    operands <- texts[stats::na.omit(c(trace$first[node], trace$second[node]))]
    is_named <- grepl("^[a-z]", op)
    texts[node] <- paste0("(", switch(op,
      parameter = trace$symbol[node],
      number = sprintf("%.17g", trace$value[node]),
      negate = paste0("-", operands),
      if (is_named) paste0(op, "(", toString(operands), ")") else paste(operands, collapse = op)
    ), ")")
    if (nchar(texts[node]) > external_limits[["characters"]]) {
      matlab_fail("it would have over ", count_of(external_limits[["characters"]], "character"))
    }
  }
  texts[root]
}
