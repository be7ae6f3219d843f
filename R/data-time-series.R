#' A series as a `ts`
#'
#' The transforms and [seasonal_adjust()] take one series: a yearly, quarterly or monthly `ts`, a
#' zoo or xts series, or a data frame with the columns `period` and `value`, such as rows of
#' [read_series()]. They return a `ts`. `as.ts()` makes the same conversion and nothing else.
#'
#' Rows may come in any order, and a period with no row becomes `NA`. Dates count as months,
#' quarters or years when they are that far apart and fall at the same point of the month. Daily
#' and weekly data must go through [to_quarterly()] first.
#'
#' @param x A series.
#' @param frequency 1, 4 or 12: the rows to keep where yearly, quarterly and monthly values stand
#'   side by side. Nothing is aggregated.
#' @param ... Not used.
#' @return A `ts`.
#' @examples
#' growth_rate(data.frame(period = c("2020Q2", "2020Q1", "2020Q3"), value = c(98, 100, 103)))
#' @importFrom stats as.ts
#' @export
as.ts.rudsge_series <- function(x, frequency = NULL, ...) {
  check_no_dots(...)
  if (!is.null(frequency) && !(is_number(frequency) && frequency %in% ts_frequencies)) {
    stop_argument("frequency", "1, 4 or 12", frequency)
  }
  as_time_series(x, "x", if (is.null(frequency)) ts_frequencies else frequency)
}

ts_frequencies <- c(1L, 4L, 12L)
daily_frequency <- 365L

frequency_words <- function(frequency) {
  words <- c("yearly", "quarterly", "monthly", "daily")
  words[match(frequency, c(ts_frequencies, daily_frequency))]
}

# A plain `ts` from `x`, the argument called `name`, at one of the `frequencies`.
as_time_series <- function(x, name = "x", frequencies = ts_frequencies) {
  points_as_ts(series_points(x, name, frequencies))
}

points_as_ts <- function(points) {
  span <- seq(min(points$index), max(points$index))
  indexed_ts(points$value[match(span, points$index)], span[1L], points$frequency)
}

indexed_ts <- function(values, first, frequency) {
  stats::ts(values, start = c(first %/% frequency, first %% frequency + 1L), frequency = frequency)
}

ts_index <- function(x) {
  as.integer(round(stats::tsp(x)[1L] * stats::frequency(x))) + seq_len(NROW(x)) - 1L
}

# `ts()` counts from 1 when it is given no start.
has_dates <- function(x) {
  stats::tsp(x)[1L] >= 1000
}

ts_periods <- function(x) {
  format_periods(ts_index(x), stats::frequency(x))
}

ts_span <- function(x) {
  paste(ts_periods(x)[c(1L, NROW(x))], collapse = " to ")
}

# The values of `x` at the periods `index`, NA outside it.
ts_at <- function(x, index) {
  as.numeric(x)[match(index, ts_index(x))]
}

# Other values at the periods of `x`.
ts_like <- function(values, x) {
  indexed_ts(values, ts_index(x)[1L], stats::frequency(x))
}

# `x` from its first value to its last. `job` is what a gap in between would stop.
unbroken_part <- function(x, job) {
  known <- which(!is.na(x))
  rows <- seq(known[1L], max(known))
  if (length(rows) > length(known)) {
    stop_rudsge(
      "data", "`x` has no value for ", name_list(ts_periods(x)[setdiff(rows, known)], quote = ""),
      ", and ", job, " needs an unbroken series. Choose a part with `window()`."
    )
  }
  indexed_ts(as.numeric(x)[rows], ts_index(x)[rows[1L]], stats::frequency(x))
}

# `reason` ends the message.
check_positive_series <- function(x, name, reason) {
  row <- match(TRUE, as.numeric(x) <= 0)
  if (!is.na(row)) {
    stop_rudsge("data", "`", name, "` is ", format(x[row]), " in ", ts_periods(x)[row], reason)
  }
}

# A list of `index`, `value` and one `frequency`. Days are counted as in `Date`.
series_points <- function(x, name, frequencies) {
  if (inherits(x, "zoo")) {
    check_one_column(x, name)
    x <- data.frame(period = zoo_periods(x), value = as.vector(unclass(x)))
  }
  points <- if (stats::is.ts(x)) ts_points(x, name) else table_points(x, name, frequencies)
  if (!points$frequency %in% frequencies) {
    stop_rudsge(
      "data", "`", name, "` is ", frequency_words(points$frequency), ", but must be ",
      paste(frequency_words(frequencies), collapse = " or "), ".",
      if (points$frequency > 4L && 4L %in% frequencies) " Use `to_quarterly()` first."
    )
  }
  if (all(is.na(points$value))) {
    stop_rudsge("data", "`", name, "` holds no values.")
  }
  if (any(is.infinite(points$value))) {
    place <- point_labels(points)[is.infinite(points$value)]
    stop_rudsge("data", "`", name, "` is infinite in ", name_list(place, quote = ""), ".")
  }
  points
}

point_labels <- function(points) {
  if (points$frequency == daily_frequency) {
    return(format(.Date(points$index)))
  }
  format_periods(points$index, points$frequency)
}

check_one_column <- function(x, name) {
  if (NCOL(x) > 1L) {
    stop_several_series(name, colnames(x), paste0(name, "[, 1]"))
  }
}

ts_points <- function(x, name) {
  check_one_column(x, name)
  if (!is.numeric(x) && !all(is.na(x))) {
    stop_rudsge("data", "`", name, "` must hold numbers, not ", typeof(x), " values.")
  }
  check_ts_frequency(x)
  list(index = ts_index(x), value = as.numeric(x), frequency = as.integer(stats::frequency(x)))
}

check_ts_frequency <- function(x) {
  if (!stats::frequency(x) %in% ts_frequencies) {
    stop_rudsge("data", "A `ts` must have frequency 1, 4 or 12, not ", stats::frequency(x), ".")
  }
}

stop_several_series <- function(name, labels, example) {
  stop_rudsge(
    "data", "`", name, "` holds ", length(labels), " series: ", name_list(labels, most = 6L),
    ". Choose one, as in `", example, "`."
  )
}

table_points <- function(x, name, frequencies) {
  if (!is.data.frame(x) || !all(c("period", "value") %in% names(x))) {
    stop_argument(name, "a `ts`, or a data frame with the columns `period` and `value`", x)
  }
  check_one_series(x, name)
  if (all(is.na(x$value))) {
    stop_rudsge("data", "`", name, "` holds no values.")
  }
  if (!is.numeric(x$value)) {
    stop_argument(paste0(name, "$value"), "numbers", x$value)
  }
  rows <- series_periods(x$period, name)
  rows$value <- as.numeric(x$value)
  rows <- days_as_periods(rows)
  frequency <- choose_frequency(rows$frequency, name, frequencies)
  rows <- unique(rows[rows$frequency == frequency, ])
  points <- list(index = rows$index, value = rows$value, frequency = frequency)
  repeated <- unique(point_labels(points)[duplicated(points$index)])
  if (length(repeated) > 0L) {
    stop_rudsge(
      "data", "`", name, "` has different values for ", name_list(repeated, quote = ""),
      ". Keep one row for each period."
    )
  }
  points
}

check_one_series <- function(x, name) {
  for (column in intersect(c("series", "sheet"), names(x))) {
    labels <- unique(as.character(x[[column]]))
    if (length(labels) > 1L) {
      quoted <- encodeString(labels[1L], quote = '"')
      stop_several_series(name, labels, paste0(name, "[", name, "$", column, " == ", quoted, ", ]"))
    }
  }
}

# The `index` and `frequency` of each period.
series_periods <- function(periods, name) {
  text <- standard_period_text(frame_column_text(periods))
  rows <- data.frame(index = rep(NA_integer_, length(text)), frequency = NA_integer_)
  forms <- c("^[0-9]{4}$", "^[0-9]{4}Q[1-4]$", "^[0-9]{4}-[0-9]{2}$")
  for (i in seq_along(forms)) {
    found <- grepl(forms[i], text)
    if (any(found)) {
      rows$index[found] <- parse_periods(text[found])$index
      rows$frequency[found] <- ts_frequencies[i]
    }
  }
  days <- grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}$", text)
  rows$index[days] <- as.integer(as.Date(text[days], "%Y-%m-%d"))
  rows$frequency[days] <- daily_frequency
  if (anyNA(rows$index)) {
    row <- match(NA, rows$index)
    stop_rudsge(
      "data", "Row ", row, " of `", name, "` has the period `", text[row],
      "`. Write periods as `2006`, `2006Q1`, `2006-01` or `2006-01-31`."
    )
  }
  rows
}

# Dates that stand for months, quarters or years: one to a month, at the same point of each.
days_as_periods <- function(rows) {
  dated <- rows$frequency == daily_frequency
  known <- dated & !is.na(rows$value)
  dates <- as.POSIXlt(.Date(unique(rows$index[known])))
  if (length(dates$mday) < 2L || diff(range(dates$mday)) > 11L ||
    anyDuplicated(dates$year * 12L + dates$mon) > 0L) {
    return(rows)
  }
  periods <- parse_periods(.Date(rows$index[dated]))
  rows$index[dated] <- periods$index
  rows$frequency[dated] <- periods$frequency
  rows[!dated | known | !rows$index %in% rows$index[known], ]
}

# Rows at a frequency that the caller cannot use leave no doubt, so they are set aside.
choose_frequency <- function(found, name, frequencies) {
  found <- sort(unique(found))
  usable <- if (any(found %in% frequencies)) intersect(found, frequencies) else max(found)
  if (length(usable) > 1L) {
    stop_rudsge(
      "data", "`", name, "` mixes ", name_list(frequency_words(usable), quote = ""), " values. ",
      "Keep the rows of one kind, as in `as.ts(", name, ", frequency = ",
      max(intersect(usable, ts_frequencies)), ")` for a result of `read_series()`."
    )
  }
  usable
}
