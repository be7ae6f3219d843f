#' Daily or monthly data to quarters
#'
#' An incomplete quarter is `NA`. With monthly data a quarter needs all three months. Quarterly
#' data come back as they are.
#'
#' Daily and weekly data have no calendar of holidays, so the series' own working week is used. A
#' quarter is incomplete if one of its working days comes before the first value, after the last,
#' or in a run of more than `max_gap` days without a value. 31 December and 1-10 January are never
#' required. The mean is over the days that have a value: nothing is carried over weekends, or from
#' one change of a policy rate to the next. For that, use `every_day` in [get_series()].
#'
#' @param x A series: see [as.ts.rudsge_series()].
#' @param how `"mean"` for rates and prices, `"end"` (the last value) for stocks, `"sum"` for flows.
#' @param opening `TRUE` for stocks dated by the start of a period, as in the Bank of Russia's
#'   tables: the value for 1 April then belongs to the end of March. Stocks from [get_series()] have
#'   been moved already.
#' @param max_gap For daily data, the longest run of days without a value that counts as a holiday.
#' @param whole With `how = "end"`, `FALSE` asks only that the data reach the end of a quarter, as
#'   for a stock that is published every third month.
#' @return A quarterly `ts`.
#' @examples
#' months <- ts(1:8, start = c(2020, 1), frequency = 12)
#' to_quarterly(months)
#' to_quarterly(months, "sum")
#' @export
to_quarterly <- function(x, how = "mean", opening = FALSE, max_gap = 14L, whole = TRUE) {
  how <- check_choice(how, c("mean", "end", "sum"))
  max_gap <- check_count(max_gap, min = 0L)
  if (!check_flag(whole) && how != "end") {
    stop_rudsge("argument", "`whole = FALSE` is for `how = \"end\"`: a ", how, " needs every part.")
  }
  if (check_flag(opening) && identical(attr(x, "dating"), "stock")) {
    stop_rudsge(
      "argument", "`get_series()` has already dated `x` by the ends of months, so ",
      "`opening = TRUE` would move it a second time. Leave that out."
    )
  }
  points <- series_points(x, "x", c(4L, 12L, daily_frequency))
  points$index <- points$index - opening
  if (points$frequency == 4L) {
    return(points_as_ts(points))
  }
  daily <- points$frequency == daily_frequency
  quarter <- quarter_holding(points$index, daily)
  quarters <- seq(min(quarter), max(quarter))
  known <- order(points$index)[!is.na(points$value[order(points$index)])]
  groups <- split(points$value[known], factor(quarter[known], quarters))
  complete <- complete_quarters(points$index[known], quarters, daily, max_gap, whole)
  if (!any(complete)) {
    stop_no_quarter(daily, in_force = identical(attr(x, "dating"), "in force"))
  }
  summarise <- switch(how, mean = mean, sum = sum, end = function(values) values[length(values)])
  values <- rep(NA_real_, length(quarters))
  values[complete] <- vapply(groups[complete], summarise, 0)
  indexed_ts(values, quarters[1L], 4L)
}

# With a larger `max_gap`, a rate listed by its changes would be averaged over them, not over days.
stop_no_quarter <- function(daily, in_force) {
  stop_rudsge(
    "data", "`x` has no complete quarter: each lacks ", if (daily) "days." else "a month.",
    if (in_force) {
      " For a rate listed by its dates of change, use `every_day = TRUE` in `get_series()`."
    } else if (daily) {
      " If its dates are far apart by design, raise `max_gap`."
    }
  )
}

quarter_holding <- function(index, daily) {
  if (!daily) {
    return(index %/% 3L)
  }
  dates <- as.POSIXlt(.Date(index))
  (dates$year + 1900L) * 4L + dates$mon %/% 3L
}

# `known` is the sorted days or months that have a value.
complete_quarters <- function(known, quarters, daily, max_gap, whole) {
  lacking <- if (daily) {
    lacking_days(known, max_gap)
  } else {
    setdiff(seq(known[1L] - 2L, max(known) + 2L), known)
  }
  last_of <- function(index) {
    as.vector(tapply(index, factor(quarter_holding(index, daily), quarters), max))
  }
  last_known <- last_of(known)
  last_lacking <- last_of(lacking)
  !is.na(last_known) & (is.na(last_lacking) | (!whole & last_lacking < last_known))
}

# The working days, in and around `days`, that have no value and are no holiday.
lacking_days <- function(days, max_gap) {
  absent <- setdiff(seq(days[1L] - 92L, max(days) + 92L), days)
  gaps <- c(Inf, diff(days) - 1L, Inf)[findInterval(absent, days) + 1L]
  weekdays <- tabulate(days %% 7L + 1L, 7L)
  working <- weekdays[absent %% 7L + 1L] >= max(weekdays) / 2
  dates <- as.POSIXlt(.Date(absent))
  new_year <- dates$yday < 10L | (dates$mon == 11L & dates$mday == 31L)
  absent[gaps > max_gap & working & !new_year]
}
