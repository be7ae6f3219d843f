# Argument checks. Each returns the value in its plain form, or stops with the argument's name,
# the rule and what was given.

describe_value <- function(value) {
  if (is.null(value)) {
    "NULL"
  } else if (is.atomic(value) && length(value) %in% 1:4 && !is.object(value)) {
    paste(deparse(as.vector(value), control = "niceNames"), collapse = "")
  } else {
    paste0("an object of class `", class(value)[1L], "` and length ", length(value))
  }
}

stop_argument <- function(name, rule, value) {
  stop_rudsge("argument", "`", name, "` must be ", rule, ", not ", describe_value(value), ".")
}

is_number <- function(value) {
  is.numeric(value) && length(value) == 1L && !is.na(value)
}

check_count <- function(value, min = 1L, max = 1e9, name = deparse(substitute(value))) {
  if (!is_number(value) || value != round(value) || value < min || value > max) {
    limits <- with_commas(c(min, max))
    stop_argument(name, paste("a whole number from", limits[1L], "to", limits[2L]), value)
  }
  as.integer(value)
}

check_flag <- function(value, name = deparse(substitute(value))) {
  if (!isTRUE(value) && !isFALSE(value)) {
    stop_argument(name, "TRUE or FALSE", value)
  }
  isTRUE(value)
}

check_string <- function(value, name = deparse(substitute(value))) {
  if (!is.character(value) || length(value) != 1L || is.na(value)) {
    stop_argument(name, "one string", value)
  }
  as.vector(value)
}

check_choice <- function(value, choices, name = deparse(substitute(value))) {
  if (!is.character(value) || length(value) != 1L || !value %in% choices) {
    stop_argument(name, paste("one of", paste0('"', choices, '"', collapse = ", ")), value)
  }
  as.vector(value)
}

# `what` is the kind of thing that `known` lists, such as "a variable of the model".
check_names <- function(value, known, what, name = deparse(substitute(value))) {
  if (!is.character(value) || length(value) == 0L || anyNA(value)) {
    stop_argument(name, "a character vector of names", value)
  }
  unknown <- setdiff(value, known)
  if (length(unknown) > 0L) {
    hint <- did_you_mean(unknown[1L], known)
    if (hint == "" && length(unique(known)) %in% 1:12) {
      hint <- paste0(" Choose from ", name_list(unique(known)), ".")
    }
    stop_rudsge("argument", "`", unknown[1L], "` in `", name, "` is not ", what, ".", hint)
  }
  unique(as.vector(value))
}

# For methods whose generic has `...`: an argument that nothing reads must not pass in silence.
check_no_dots <- function(...) {
  if (...length() > 0L) {
    given <- ...names()
    given <- if (is.null(given)) "" else given
    given[is.na(given) | !nzchar(given)] <- "(unnamed)"
    stop_rudsge("argument", "Unknown argument: ", name_list(unique(given)), ".")
  }
}

check_named_numbers <- function(value, name = deparse(substitute(value))) {
  force(name)
  if (is.list(value) && all(vapply(value, is_number, NA))) {
    value <- vapply(value, as.numeric, 0)
  }
  labels <- names(value)
  if (!is.numeric(value) || is.null(labels) || any(labels %in% c(NA, ""))) {
    stop_argument(name, "a vector of numbers with a name for each", value)
  }
  if (anyDuplicated(labels) > 0L) {
    stop_rudsge("argument", "`", name, "` names `", labels[anyDuplicated(labels)], "` twice.")
  }
  if (!all(is.finite(value))) {
    stop_rudsge("argument", name_list(labels[!is.finite(value)]), " in `", name, "` is not finite.")
  }
  stats::setNames(as.numeric(value), labels)
}

check_levels <- function(level) {
  if (!is.numeric(level) || length(level) == 0L || anyNA(level) || any(level < 1 | level >= 100)) {
    stop_argument("level", "in per cent, from 1 to under 100, such as c(68, 90)", level)
  }
  sort(unique(as.numeric(level)))
}

# The chosen names, or all of `known` for NULL.
check_selection <- function(value, known, what, name = deparse(substitute(value))) {
  if (is.null(value)) known else check_names(value, known, what, name)
}
