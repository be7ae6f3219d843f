#' Fitted models
#'
#' [find_mode()] and [estimate_model()] return a `rudsge_fit`. It is plain data: it survives
#' [saveRDS()], and carries its model and its data, so it can stand for `x` in any function.
#'
#' | Element | Holds |
#' |---|---|
#' | `mode`, `log_posterior` | The mode, and the log likelihood plus the log prior there. |
#' | `covariance` | The covariance at the mode. |
#' | `converged`, `on_bound`, `flat` | How the search ended; the names of parameters to doubt. |
#' | `model`, `priors` | The model at `coef()`, and a table of the priors. |
#' | `draws` | With chains: an array by draw, chain and parameter. |
#' | `log_posteriors` | With chains: a matrix by draw and chain. |
#' | `sampler` | With chains: `warmup`, `thin`, `acceptance`, and the proposals' `statuses`. |
#' | `diagnostics` | With chains: rank-normalised R-hat, and bulk and tail effective sizes. |
#'
#' @param object,x A fit.
#' @param level The coverage of the intervals, in per cent. They are central posterior intervals,
#'   or for a mode normal ones cut at the bounds.
#' @param ... Must be empty, except in `as.data.frame()` and `as_draws()`.
#' @return `coef()` and `vcov()` give the posterior mean and covariance, or the mode and its
#'   covariance. `logLik()` is the log likelihood at the mode, and `nobs()` counts the periods after
#'   the presample that have any data. `tidy()` and `as.data.frame()` give a row for each parameter,
#'   and `glance()` one row for the fit. `summary()` joins the two, with any reasons for doubt.
#'   `posterior::as_draws()` gives the draws.
#'
#'   A mode has no standard error or interval for a parameter that is on a bound or flat, and
#'   `tidy()` gives `NA`. Its entries in `vcov()` are only a scale for a sampler.
#' @section When to trust a run:
#' `print()` and `summary()` say what is wrong and what to try. The faults in the last column also
#' raise a warning when the run ends.
#'
#' | Check | A caution | Do not rely on it |
#' |---|---|---|
#' | Rank-normalised R-hat | above 1.01 | above 1.05 |
#' | Bulk effective size, for means | under 400 | under 100 |
#' | Tail effective size, for intervals | under 400 | |
#' | NUTS: trajectories that diverged | any | over 1% |
#' | NUTS: trajectories cut at the depth limit | over 1% | |
#' | SMC: the error of the log marginal likelihood | above 0.3 | above 1 |
#'
#' For SMC, R-hat compares the populations of particles, and the effective sizes are only a guide.
#'
#' @references Vehtari, A., Gelman, A., Simpson, D., Carpenter, B. and Buerkner, P.-C. (2021).
#'   Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of
#'   MCMC. *Bayesian Analysis* 16(2), 667-718.
#' @seealso [plot.rudsge_fit()], [check_priors()], [check_learning()], [check_predictions()],
#'   [compare_fits()]
#' @examples
#' fit <- suppressWarnings(
#'   find_mode(paper_model("ks_baseline"), paper_data("ks_baseline"), threads = 2)
#' )
#' head(tidy(fit))
#' glance(fit)
#' @name rudsge_fit
NULL

#' @importFrom generics tidy
#' @export
generics::tidy

#' @importFrom generics glance
#' @export
generics::glance

has_draws <- function(x) {
  inherits(x, "rudsge_fit") && !is.null(x[["draws"]])
}

# A row a draw, chain after chain.
pooled_draws <- function(fit) {
  matrix(fit$draws, ncol = dim(fit$draws)[3L], dimnames = list(NULL, fit$priors$name))
}

spaced_draws <- function(fit, most) {
  pooled <- pooled_draws(fit)
  pooled[evenly_spaced(nrow(pooled), most), , drop = FALSE]
}

evenly_spaced <- function(count, most) {
  round(seq(1L, count, length.out = min(most, count)))
}

check_one_level <- function(level) {
  if (length(level) > 1L) {
    stop_argument("level", "one number", level)
  }
  check_levels(level)
}

# An interval's ends, for its headings.
band_percentages <- function(level) {
  signif(100 * band_probabilities(level), 10L)
}

# At a mode, the spread of a parameter on a bound or in a flat direction is no standard error.
trusted_errors <- function(fit) {
  errors <- sqrt(diag(stats::vcov(fit)))
  if (has_draws(fit)) errors else replace(errors, c(fit$on_bound, fit$flat), NA)
}

#' @rdname rudsge_fit
#' @export
coef.rudsge_fit <- function(object, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  if (has_draws(object)) colMeans(object$draws, dims = 2L) else object$mode
}

#' @rdname rudsge_fit
#' @export
vcov.rudsge_fit <- function(object, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  if (has_draws(object)) stats::cov(pooled_draws(object)) else object$covariance
}

#' @rdname rudsge_fit
#' @importFrom stats nobs
#' @export
nobs.rudsge_fit <- function(object, ...) {
  object <- in_current_format(object)
  seen <- rowSums(!is.na(object$sample$values)) > 0L
  sum(seen[seq_along(seen) > object$presample])
}

#' @rdname rudsge_fit
#' @export
logLik.rudsge_fit <- function(object, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  structure(
    object$log_posterior - sum(cpp_log_priors(object$priors, t(object$mode))),
    df = length(object$mode), nobs = nobs(object), class = "logLik"
  )
}

#' @rdname rudsge_fit
#' @export
tidy.rudsge_fit <- function(x, level = 90, ...) {
  check_no_dots(...)
  x <- in_current_format(x)
  probabilities <- band_probabilities(check_one_level(level))
  estimate <- unname(stats::coef(x))
  deviation <- unname(trusted_errors(x))
  priors <- x$priors
  interval <- if (has_draws(x)) {
    cpp_row_quantiles(t(pooled_draws(x)), probabilities)
  } else {
    pmin(pmax(estimate + outer(deviation, stats::qnorm(probabilities)), priors$lower), priors$upper)
  }
  table <- data.frame(
    term = priors$name, estimate = estimate, std.error = deviation,
    conf.low = unname(interval[, 1L]), conf.high = unname(interval[, 2L]), mode = unname(x$mode),
    prior = priors$shape, prior_mean = priors$mean, prior_sd = priors$sd
  )
  if (has_draws(x)) cbind(table, x$diagnostics) else table
}

#' @rdname rudsge_fit
#' @export
as.data.frame.rudsge_fit <- function(x, ...) {
  tidy(x)
}

#' @rdname rudsge_fit
#' @export
glance.rudsge_fit <- function(x, ...) {
  check_no_dots(...)
  x <- in_current_format(x)
  row <- data.frame(
    method = x$method, parameters = length(x$mode), nobs = nobs(x),
    log_posterior = x$log_posterior, logLik = as.numeric(stats::logLik(x)),
    log_marginal_likelihood = tryCatch(marginal_likelihood(x), rudsge_error = function(e) NA_real_)
  )
  if (!has_draws(x)) {
    return(row)
  }
  row <- cbind(
    row,
    chains = ncol(x$draws), draws = nrow(x$draws), acceptance = mean(x$sampler$acceptance),
    max_rhat = max(x$diagnostics$rhat), min_ess = min(x$diagnostics$ess_bulk),
    min_ess_tail = min(x$diagnostics$ess_tail)
  )
  row$divergences <- if (!is.null(x$sampler[["divergences"]])) sum(x$sampler$divergences)
  row$log_evidence_se <- x$sampler[["log_evidence_se"]]
  row
}

#' @rdname rudsge_fit
#' @importFrom posterior as_draws
#' @export
as_draws.rudsge_fit <- function(x, ...) {
  x <- in_current_format(x)
  if (!has_draws(x)) {
    stop_rudsge("argument", "This fit is a mode and has no draws. Run `estimate_model()` on it.")
  }
  posterior::as_draws_array(x$draws)
}

#' @rdname rudsge_fit
#' @export
summary.rudsge_fit <- function(object, level = 90, ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  sound <- has_draws(object) && length(sampling_faults(object)) == 0L
  structure(
    list(
      heading = fit_heading(object), parameters = tidy(object, level), level = level,
      overall = glance(object),
      notes = c(fit_notes(object), if (sound) learning_notes(learning_table(object)))
    ),
    class = "rudsge_fit_summary"
  )
}

fit_heading <- function(fit) {
  span <- sample_periods(fit$sample, c(fit$presample + 1L, nrow(fit$sample$values)))
  c(
    paste0(
      if (has_draws(fit)) "Posterior" else "Posterior mode", " of `", fit$model$name, "`: ",
      count_of(length(fit$mode), "parameter"), ", ",
      count_of(ncol(fit$sample$values), "observable"), ", periods ", span[1L], " to ", span[2L]
    ),
    if (has_draws(fit)) describe_sampling(fit),
    paste("Log posterior at the mode:", sprintf("%.4f", fit$log_posterior))
  )
}

fit_notes <- function(fit) {
  c(
    mode_notes(fit), unbounded_prior_note(fit$priors),
    if (has_draws(fit)) c(chain_notes(fit), chain_cautions(fit), failed_proposals_note(fit))
  )
}

#' @export
print.rudsge_fit <- function(x, ...) {
  x <- in_current_format(x)
  writeLines(fit_heading(x))
  table <- cbind(stats::coef(x), sd = trusted_errors(x))
  colnames(table)[1L] <- if (has_draws(x)) "mean" else "mode"
  print(utils::head(table, 10L), digits = 4L)
  if (nrow(table) > 10L) {
    cat("... and ", count_of(nrow(table) - 10L, "more parameter"), ". See `summary()`.\n", sep = "")
  }
  writeLines(as.character(fit_notes(x)))
  invisible(x)
}

#' @export
as.data.frame.rudsge_fit_summary <- function(x, ...) {
  x$parameters
}

#' @export
print.rudsge_fit_summary <- function(x, ...) {
  evidence <- paste0(
    sprintf("Log marginal likelihood: %.2f", x$overall$log_marginal_likelihood),
    sprintf(" (Monte Carlo error %.2f)", x$overall$log_evidence_se)
  )
  writeLines(c(x$heading, if (!is.na(x$overall$log_marginal_likelihood)) evidence, ""))
  rows <- x$parameters
  numbers <- as.matrix(rows[c("prior_mean", "estimate", "std.error", "conf.low", "conf.high")])
  table <- cbind(rows$prior, formatC(numbers, digits = 4L, format = "g"))
  sampled <- !is.null(rows$rhat)
  ends <- paste0(band_percentages(x$level), "%")
  dimnames(table) <- list(
    rows$term, c("prior", "prior mean", if (sampled) "mean" else "mode", "sd", ends)
  )
  if (sampled) {
    table <- cbind(
      table,
      "R-hat" = sprintf("%.3f", rows$rhat), ESS = round(rows$ess_bulk), tail = round(rows$ess_tail)
    )
  }
  if (isTRUE(x$without_priors)) {
    table <- table[, -(1:2), drop = FALSE]
    colnames(table)[1:2] <- c("estimate", "std. error")
  }
  print(table, quote = FALSE, right = TRUE)
  if (length(x$notes) > 0L) {
    writeLines(c("", strwrap(x$notes, exdent = 2L)))
  }
  invisible(x)
}
