#' Indices on the previous period to a level
#'
#' Chains indices such as Rosstat's consumer prices, in per cent of the previous month. Indices on
#' December or on the same period of the previous year are different things: do not chain them.
#'
#' @param x A series with no gap between its first and last values: see [as.ts.rudsge_series()].
#' @param base A year whose mean is to be 100. By default the period before the first is 100.
#' @param unit How a rise of 0.4% is written: `"index"` for 100.4, `"percent"` for 0.4.
#' @return A `ts`.
#' @examples
#' index_to_level(ts(c(100.4, 100.3, 100.6), start = 2020, frequency = 12))
#' @export
index_to_level <- function(x, base = NULL, unit = "index") {
  unit <- check_choice(unit, c("index", "percent"))
  x <- as_time_series(x)
  index <- unbroken_part(x, "chaining") + if (unit == "percent") 100 else 0
  typical <- stats::median(x, na.rm = TRUE)
  if (unit == "index" && typical < 50) {
    stop_rudsge(
      "data", "`x` is typically ", signif(typical, 3L), ", but an index is near 100. For changes ",
      "in per cent use `unit = \"percent\"`; multiply ratios by 100."
    )
  }
  if (unit == "percent" && abs(typical - 100) < 15) {
    warn_rudsge(
      "data", "`x` is typically ", signif(typical, 4L), ", and is read as a rise of that many ",
      "per cent each period. If it is an index, use `unit = \"index\"`."
    )
  }
  check_positive_series(index, "x", " as an index, which must be above zero.")
  level <- ts_like(100 * cumprod(index / 100), index)
  level <- ts_like(ts_at(level, ts_index(x)), x)
  if (is.null(base)) level else 100 * level / base_year_mean(level, base, "x")
}

base_year_mean <- function(x, base, name) {
  base <- check_count(base, max = 9999L)
  values <- ts_at(x, base * stats::frequency(x) + seq_len(stats::frequency(x)) - 1L)
  if (anyNA(values)) {
    stop_rudsge(
      "data", "`", name, "` (", ts_span(x), ") does not cover the base year ", base, " in full."
    )
  }
  mean(values)
}

#' Year-to-date totals to flows
#'
#' Takes each period's total less the one before, starting afresh each year. A flow is `NA` where
#' either total is missing. If only the totals at the ends of quarters are complete, use
#' `quarterly = TRUE`.
#'
#' @param x A monthly or quarterly series, cumulative from January: see [as.ts.rudsge_series()].
#' @param quarterly Whether to give quarterly flows from monthly totals.
#' @return A `ts`.
#' @examples
#' ytd_to_flow(ts(c(10, 25, 45, 70, 12, 30), start = 2020, frequency = 4))
#' @export
ytd_to_flow <- function(x, quarterly = FALSE) {
  x <- as_time_series(x, "x", c(4L, 12L))
  if (check_flag(quarterly) && stats::frequency(x) == 12) {
    quarters <- unique(ts_index(x) %/% 3L)
    x <- indexed_ts(ts_at(x, quarters * 3L + 2L), quarters[1L], 4L)
  }
  index <- ts_index(x)
  before <- ifelse(index %% stats::frequency(x) == 0L, 0, ts_at(x, index - 1L))
  ts_like(as.numeric(x) - before, x)
}

#' Nominal values to real ones
#'
#' Divides by a price index, period by period. The result is `NA` where there is no price.
#'
#' @param x,prices Series of one frequency: see [as.ts.rudsge_series()].
#' @param base The year in whose average prices to give the result. By default it is
#'   `100 * x / prices`: the prices of the time when the index is 100.
#' @return A `ts` over the periods of `x`.
#' @examples
#' wage <- ts(c(50, 54, 60), start = 2020)
#' deflate(wage, ts(c(120, 126, 140), start = 2020), base = 2020)
#' @export
deflate <- function(x, prices, base = NULL) {
  x <- as_time_series(x)
  prices <- as_time_series(prices, "prices")
  if (stats::frequency(x) != stats::frequency(prices)) {
    stop_rudsge(
      "data", "`x` is ", frequency_words(stats::frequency(x)), " and `prices` is ",
      frequency_words(stats::frequency(prices)), ". Bring them to one frequency, as with ",
      "`to_quarterly()`."
    )
  }
  check_positive_series(prices, "prices", ", but a price level must be above zero.")
  unit <- if (is.null(base)) 100 else base_year_mean(prices, base, "prices")
  real <- unit * as.numeric(x) / ts_at(prices, ts_index(x))
  if (all(is.na(real))) {
    stop_rudsge(
      "data", "`x` (", ts_span(x), ") and `prices` (", ts_span(prices), ") share no period."
    )
  }
  ts_like(real, x)
}

#' Growth rates
#'
#' @param x A positive series: see [as.ts.rudsge_series()].
#' @param lag How many periods back to compare with: 4 for year-on-year growth of quarterly data.
#' @param unit `"log"` for the change in the logarithm, `"log_percent"` for 100 times that, or
#'   `"percent"` for the ordinary change in per cent.
#' @param annualise Whether to compound the change to a year's.
#' @return A `ts` that starts `lag` periods after `x`.
#' @examples
#' gdp <- ts(c(100, 101, 103, 102, 104), start = 2020, frequency = 4)
#' growth_rate(gdp)
#' growth_rate(gdp, lag = 4, unit = "percent")
#' @export
growth_rate <- function(x, lag = 1L, unit = "log", annualise = FALSE) {
  unit <- check_choice(unit, c("log", "log_percent", "percent"))
  lag <- check_count(lag)
  x <- as_time_series(x)
  if (length(x) <= lag) {
    stop_rudsge("data", "`x` (", ts_span(x), ") has too few periods for `lag = ", lag, "`.")
  }
  check_positive_series(x, "x", ", so it has no growth rate. Use `diff()` for plain changes.")
  change <- indexed_ts(diff(log(as.numeric(x)), lag), ts_index(x)[1L] + lag, stats::frequency(x))
  if (check_flag(annualise)) {
    warn_if_taken_as_yearly(x, "Give `ts()` a `frequency`, or drop `annualise`.")
    change <- change * stats::frequency(x) / lag
  }
  switch(unit, log = change, log_percent = 100 * change, percent = 100 * expm1(change))
}

# `ts()` with no `start` and no `frequency` makes yearly data of anything.
warn_if_taken_as_yearly <- function(x, advice) {
  if (stats::frequency(x) == 1 && !has_dates(x)) {
    warn_rudsge("data", "`x` has no dates, and is taken to be yearly. ", advice)
  }
}

#' The Hodrick-Prescott filter
#'
#' The two-sided filter. It works on `x` as given, so take logarithms first for a gap in relative
#' terms. The last few values of the trend move when new data arrive.
#'
#' @param x A series with no gap between its first and last values: see [as.ts.rudsge_series()].
#' @param lambda The weight on smoothness. By default 1600 for quarterly data, scaled by the fourth
#'   power of the frequency as Ravn and Uhlig (2002) advise: 6.25 for yearly, 129600 for monthly.
#' @return A `ts` with the columns `trend` and `cycle`, which add up to `x`.
#' @examples
#' plot(hp_filter(100 * log(austres)))
#' @export
hp_filter <- function(x, lambda = NULL) {
  x <- as_time_series(x)
  if (is.null(lambda)) {
    warn_if_taken_as_yearly(x, "Give `ts()` a `frequency`, or set `lambda`, which is now 6.25.")
    lambda <- 1600 * (stats::frequency(x) / 4)^4
  }
  if (!is_number(lambda) || !is.finite(lambda) || lambda <= 0) {
    stop_argument("lambda", "a positive number", lambda)
  }
  known <- unbroken_part(x, "the filter")
  n <- length(known)
  if (n < 3L) {
    stop_rudsge("data", "`x` has ", count_of(n, "value"), ", and the filter needs three or more.")
  }
  cycle <- ts_like(as.vector(hp_cycles(matrix(as.numeric(known)), lambda)), known)
  cycle <- ts_at(cycle, ts_index(x))
  ts_like(cbind(trend = as.numeric(x) - cycle, cycle = cycle), x)
}

# The cycle of each column. With D for second differences it is D'(I / lambda + DD')^-1 Dx. Unlike
# the usual formula for the trend, this loses no digits to the level of the series.
hp_cycles <- function(columns, lambda) {
  weights <- cbind(0, 0, t(diff(columns, differences = 2L)), 0, 0)
  inner <- seq(3L, ncol(weights) - 2L)
  # The system's banded factors L diag(pivot) L', with `near` and `far` below the diagonal of L.
  pivot <- near <- far <- numeric(ncol(weights))
  for (i in inner) {
    pivot[i] <- 6 + 1 / lambda - near[i - 1L]^2 * pivot[i - 1L] - far[i - 2L]
    near[i] <- (-4 - near[i - 1L]) / pivot[i]
    far[i] <- 1 / pivot[i]
    weights[, i] <- weights[, i] - near[i - 1L] * weights[, i - 1L] -
      far[i - 2L] * weights[, i - 2L]
  }
  for (i in rev(inner)) {
    weights[, i] <- far[i] * (weights[, i] - weights[, i + 2L]) - near[i] * weights[, i + 1L]
  }
  diff(t(weights), differences = 2L)
}
