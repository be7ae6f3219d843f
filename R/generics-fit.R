#' Intervals, predictions and residuals of a fit
#'
#' R's usual generics, for a [fit][rudsge_fit] or a [BVAR][rudsge_bvar].
#'
#' `confint()` gives the intervals of `tidy()`: central posterior ones if the fit has draws.
#' `predict()` is [forecast()][forecast.rudsge_model]. `fitted()` predicts each period's observables
#' from the periods before it, at [coef()], and `residuals()` is the data less that. The first
#' period has no prediction, nor have a BVAR's first lags or a period whose lags have a gap. Nor
#' has a series with a unit root, until earlier data fix its level and any slope.
#'
#' @param object A fit.
#' @param parm The names or the positions of the parameters. All by default.
#' @param level The coverage, as a fraction, as R's other methods take it.
#' @param ... For `predict()`, passed to `forecast()`. Otherwise it must be empty.
#' @return `confint()` gives a matrix with a row for each parameter. `fitted()` and `residuals()`
#'   give a `ts` with a column for each observable.
#' @examples
#' series <- c("dlnGDP", "dlnCPI", "lnMIACR")
#' fit <- fit_bvar(paper_data("ks_baseline"), lags = 2, variables = series, draws = 0)
#' head(confint(fit))
#' predict(fit, horizon = 2)
#' plot(residuals(fit))
#' @importFrom stats confint fitted predict residuals
#' @export
confint.rudsge_fit <- function(object, parm, level = 0.95, ...) {
  check_no_dots(...)
  if (!is_number(level) || level < 0.01 || level >= 1) {
    stop_argument("level", "a fraction, such as 0.95", level)
  }
  table <- tidy(object, level = 100 * level)
  names <- names(stats::coef(object))
  intervals <- cbind(table$conf.low, table$conf.high)
  dimnames(intervals) <- list(names, paste(band_percentages(100 * level), "%"))
  if (missing(parm)) {
    return(intervals)
  }
  if (is.numeric(parm)) {
    parm <- names[vapply(parm, check_count, 0L, max = length(names), name = "parm")]
  }
  intervals[check_names(parm, names, "a parameter of this fit"), , drop = FALSE]
}

#' @rdname confint.rudsge_fit
#' @export
confint.rudsge_bvar <- confint.rudsge_fit

#' @rdname confint.rudsge_fit
#' @export
predict.rudsge_fit <- function(object, ...) {
  forecast(object, ...)
}

#' @rdname confint.rudsge_fit
#' @export
predict.rudsge_bvar <- predict.rudsge_fit

#' @rdname confint.rudsge_fit
#' @export
fitted.rudsge_fit <- function(object, ...) {
  check_no_dots(...)
  model <- as_model(object)
  sample <- object$sample
  predictions <- sample$values * NA
  for (row in seq_len(nrow(predictions) - 1L)) {
    known <- replace(sample, "values", list(sample$values[seq_len(row), , drop = FALSE]))
    # The smoothed value of an empty last row is its prediction, at that period's parameters.
    history <- smoothed_history(new_engine(model, extended_sample(known, 1L)), numeric())
    predictions[row + 1L, ] <- history$levels[model$observables, row + 1L]
  }
  sample_ts(replace(predictions, diffuse_phase(model, sample)$unknown, NA), sample)
}

#' @rdname confint.rudsge_fit
#' @export
fitted.rudsge_bvar <- function(object, ...) {
  check_no_dots(...)
  sample <- check_bvar(object)$sample
  values <- sample$values
  rows <- seq_len(nrow(values))
  lagged <- lapply(seq_len(object$lags), function(lag) {
    values[ifelse(rows > lag, rows - lag, NA), , drop = FALSE]
  })
  regressors <- do.call(cbind, c(list(1, sample$exogenous), lagged))
  sample_ts(regressors %*% object$coefficients, sample)
}

#' @rdname confint.rudsge_fit
#' @export
residuals.rudsge_fit <- function(object, ...) {
  predictions <- stats::fitted(object, ...)
  predictions[] <- object$sample$values - as.vector(predictions)
  predictions
}

#' @rdname confint.rudsge_fit
#' @export
residuals.rudsge_bvar <- residuals.rudsge_fit

sample_ts <- function(values, sample) {
  indexed_ts(values, sample$first, if (is.na(sample$frequency)) 1L else sample$frequency)
}
