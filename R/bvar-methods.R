#' Fitted BVARs
#'
#' [fit_bvar()] returns a `rudsge_bvar`. It is plain data: it survives [saveRDS()], and carries its
#' data and its prior.
#'
#' | Element | Holds |
#' |---|---|
#' | `coefficients` | The posterior mean, by regressor and equation. |
#' | `residual_covariance` | The posterior mean, in normal times. |
#' | `mode`, `covariance` | The estimated hyperparameters' mode, and their covariance there. |
#' | `log_posterior` | The log marginal likelihood plus the log hyperprior, at the mode. |
#' | `draws`, `sampler`, `diagnostics` | With chains: as in [rudsge_fit], for the hyperparameters. |
#' | `parameter_draws` | With chains: the first two elements, as a column for each draw. |
#'
#' Regressors are `(Intercept)`, the exogenous series, and lags such as `gdp.l1`. A coefficient is
#' named by its equation and its regressor, as in `rate:gdp.l1`. With `draws = 0` all moments are
#' those given the hyperparameters at their mode.
#'
#' @param fit,object,x A fit from [fit_bvar()].
#' @param part `"coefficients"`, or `"hyperparameters"` for those that are estimated.
#' @param level The coverage of the intervals, in per cent. They are central posterior intervals,
#'   or with no draws normal ones.
#' @param parameters The names of the hyperparameters to show.
#' @param ... For `plot()`, passed to `autoplot()`. That takes a [`type`][plot.rudsge_fit].
#'   Otherwise it must be empty, except in `as.data.frame()` and `as_draws()`.
#' @return `hyperparameters()` gives a named vector at the mode, with fixed ones included: `lambda`,
#'   `mu`, `delta`, `psi_<series>`, and with a crisis `scale_<period>` and `decay`.
#'
#'   `coef()` and `vcov()` give the posterior mean and covariance of the coefficients. `logLik()` is
#'   the likelihood of the hyperparameters at their mode, that is, the closed-form
#'   [marginal_likelihood()]. `tidy()` and `as.data.frame()` give a row for each coefficient, and
#'   `glance()` one row for the fit. `posterior::as_draws()` gives the draws of the hyperparameters,
#'   the coefficients and the covariance `Sigma`. `plot()` charts the hyperparameters' priors and
#'   posteriors.
#' @examples
#' fit <- fit_bvar(
#'   paper_data("ks_baseline"), lags = 2, variables = c("dlnGDP", "dlnCPI", "lnMIACR"), draws = 0
#' )
#' hyperparameters(fit)
#' head(tidy(fit))
#' summary(fit)
#' @name rudsge_bvar
NULL

#' @rdname rudsge_bvar
#' @export
hyperparameters <- function(fit) {
  values <- check_bvar(fit)$hyperparameters
  if (length(fit$crisis) > 0L) values else values[names(values) != "decay"]
}

coefficient_names <- function(fit) {
  values <- fit$coefficients
  paste0(colnames(values)[col(values)], ":", rownames(values))
}

#' @rdname rudsge_bvar
#' @export
coef.rudsge_bvar <- function(object, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  stats::setNames(as.vector(object$coefficients), coefficient_names(object))
}

#' @rdname rudsge_bvar
#' @export
vcov.rudsge_bvar <- function(object, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  draws <- object$parameter_draws$coefficients
  covariance <- if (is.null(draws)) {
    kronecker(object$residual_covariance, chol2inv(object$precision_root))
  } else {
    stats::cov(t(draws))
  }
  structure(covariance, dimnames = rep(list(coefficient_names(object)), 2L))
}

#' @rdname rudsge_bvar
#' @export
nobs.rudsge_bvar <- function(object, ...) {
  object <- in_current_format(object)
  nrow(object$sample$values) - object$lags
}

#' @rdname rudsge_bvar
#' @export
logLik.rudsge_bvar <- function(object, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  value <- marginal_likelihood(object)
  structure(value, df = length(object$mode), nobs = nobs(object), class = "logLik")
}

#' @rdname rudsge_bvar
#' @export
tidy.rudsge_bvar <- function(x, level = 90, part = "coefficients", ...) {
  check_no_dots(...)
  x <- in_current_format(x)
  if (check_choice(part, c("coefficients", "hyperparameters")) == "hyperparameters") {
    return(tidy(estimated_hierarchy(x), level))
  }
  probabilities <- unname(band_probabilities(check_one_level(level)))
  estimate <- as.vector(x$coefficients)
  draws <- x$parameter_draws$coefficients
  if (is.null(draws)) {
    deviation <- sqrt(c(outer(diag(chol2inv(x$precision_root)), diag(x$residual_covariance))))
    interval <- estimate + outer(deviation, stats::qnorm(probabilities))
  } else {
    deviation <- sqrt(rowSums((draws - estimate)^2) / (ncol(draws) - 1L))
    interval <- cpp_row_quantiles(draws, probabilities)
  }
  data.frame(
    term = coefficient_names(x), estimate = estimate, std.error = deviation,
    conf.low = interval[, 1L], conf.high = interval[, 2L],
    key_grid(equation = colnames(x$coefficients), regressor = rownames(x$coefficients))
  )
}

estimated_hierarchy <- function(fit) {
  if (length(fit$mode) == 0L) {
    stop_rudsge("argument", "Every hyperparameter of this BVAR is fixed: see `hyperparameters()`.")
  }
  bvar_hierarchy(fit)
}

#' @rdname rudsge_bvar
#' @export
as.data.frame.rudsge_bvar <- function(x, ...) {
  tidy(x)
}

#' @rdname rudsge_bvar
#' @export
glance.rudsge_bvar <- function(x, ...) {
  check_no_dots(...)
  x <- in_current_format(x)
  row <- data.frame(
    method = x$method, parameters = length(x$coefficients), nobs = nobs(x),
    log_posterior = x$log_posterior, logLik = x$log_evidence,
    log_marginal_likelihood = x$log_evidence, series = ncol(x$coefficients), lags = x$lags,
    missing = sum(is.na(x$sample$values))
  )
  if (is.null(x[["draws"]])) {
    return(row)
  }
  checks <- if (length(x$mode) > 0L) x$diagnostics else list(rhat = NA_real_, ess_bulk = NA_real_)
  row[c("chains", "draws")] <- list(ncol(x$draws), nrow(x$draws))
  row$acceptance <- mean(x$sampler$acceptance)
  cbind(row, max_rhat = max(checks$rhat), min_ess = min(checks$ess_bulk))
}

check_bvar_draws <- function(fit) {
  if (is.null(fit[["draws"]])) {
    stop_rudsge("argument", "This BVAR is a mode and has no draws. Fit it with `draws` above 0.")
  }
}

#' @rdname rudsge_bvar
#' @export
as_draws.rudsge_bvar <- function(x, ...) {
  x <- in_current_format(x)
  check_bvar_draws(x)
  series <- colnames(x$coefficients)
  covariances <- paste0("Sigma[", series, ",", rep(series, each = length(series)), "]")
  names <- c(x$priors$name, coefficient_names(x), covariances)
  values <- c(x$draws, t(do.call(rbind, x$parameter_draws)))
  shape <- c(nrow(x$draws), ncol(x$draws), length(names))
  posterior::as_draws_array(array(values, shape, list(NULL, NULL, names)))
}

#' @rdname rudsge_bvar
#' @export
autoplot.rudsge_bvar <- function(object, parameters = NULL, ...) {
  object <- in_current_format(object)
  chart <- autoplot(estimated_hierarchy(object), parameters, ...)
  if (is.null(chart$data$curve)) {
    return(chart)
  }
  chart + ggplot2::labs(title = "Priors and posteriors of the hyperparameters")
}

#' @rdname rudsge_bvar
#' @export
plot.rudsge_bvar <- function(x, ...) {
  plot.rudsge_result(x, ...)
}
