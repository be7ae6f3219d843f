#' The log marginal likelihood
#'
#' The log density of the data under the model, with the parameters integrated out.
#'
#' `"laplace"` integrates a normal approximation at the mode. A parameter on a bound is integrated
#' over its own side only, with the posterior's slope there.
#'
#' `"mhm"` is Geweke's modified harmonic mean, averaged over truncations at 10% to 90%. It works on
#' the logarithms and logits of bounded parameters, so its weights never spill over a bound. The
#' weights for each half of the draws come from the other half, which avoids a bias that grows with
#' the number of parameters.
#'
#' `"smc"` is the evidence that sequential Monte Carlo gathers on its way from the prior. It counts
#' every mode that the particles find. Its standard error is `fit$sampler$log_evidence_se`.
#' With dozens of parameters the estimate can be further off than its particles suggest. So each run
#' is checked by bridge sampling from the final ones. If the two differ by over three errors, the
#' gap is given as the error. Then try `"mhm"`, or more particles or `moves`.
#'
#' All three estimate the same integral. Where the model has no unique solution the likelihood is
#' zero, and the prior is not rescaled for that. To rescale it, subtract the logarithm of the share
#' of the prior that solves, which an SMC fit has in `fit$sampler$prior_share`.
#'
#' For a BVAR the default, `"closed_form"`, is exact given the hyperparameters at their mode.
#' `"mhm"` and `"laplace"` integrate over the estimated hyperparameters as well.
#'
#' @param fit A fit from [find_mode()], [estimate_model()] or [fit_bvar()].
#' @param method `"smc"`, `"mhm"` or `"laplace"`. By default the first for a fit by SMC, the second
#'   for chains and the third for a mode. For a BVAR also `"closed_form"`.
#' @param renormalise Whether a prior that bounds truncate is scaled to integrate to 1. Dynare's
#'   figure is that for `FALSE`. Give `c(TRUE, FALSE)` for both.
#' @return A number, or two named numbers.
#' @references Geweke, J. (1999). Using simulation methods for Bayesian econometric models.
#'   *Econometric Reviews* 18(1), 1-73.
#' @examples
#' fit <- suppressWarnings(
#'   find_mode(paper_model("ks_baseline"), paper_data("ks_baseline"), threads = 2)
#' )
#' marginal_likelihood(fit, renormalise = c(TRUE, FALSE))
#' @export
marginal_likelihood <- function(fit, method = NULL, renormalise = TRUE) {
  if (is_bvar(fit)) {
    return(bvar_evidence(fit, method, renormalise))
  }
  if (!inherits(fit, "rudsge_fit")) {
    stop_argument("fit", "a fit from `find_mode()` or `estimate_model()`", fit)
  }
  fit <- in_current_format(fit)
  if (is.null(method)) {
    method <- switch(fit$method, smc = "smc", mode = "laplace", "mhm")
  }
  method <- check_choice(method, c("smc", "mhm", "laplace"))
  check_renormalise(renormalise)
  check_whole_posterior(fit)
  check_proper_priors(fit$priors, "A marginal likelihood")
  value <- switch(method,
    smc = particle_evidence(fit) + log_prior_mass(fit$priors),
    mhm = harmonic_mean_evidence(fit),
    laplace = laplace_evidence(fit)
  )
  value <- value - renormalise * log_prior_mass(fit$priors)
  if (length(value) > 1L) {
    names(value) <- ifelse(renormalise, "renormalised", "not_renormalised")
  }
  value
}

check_renormalise <- function(renormalise) {
  if (!is.logical(renormalise) || !length(renormalise) %in% 1:2 || anyNA(renormalise)) {
    stop_argument("renormalise", "TRUE, FALSE or both", renormalise)
  }
}

check_whole_posterior <- function(fit) {
  if (is.na(fit$log_posterior)) {
    stop_rudsge("argument", "A fit from `at_period()` is a part of a posterior. Use the whole fit.")
  }
}

particle_evidence <- function(fit) {
  if (!has_particles(fit)) {
    stop_rudsge(
      "argument", "`method = \"smc\"` needs a fit from `estimate_model(method = \"smc\")`."
    )
  }
  fit$sampler$log_evidence
}

log_mean_exp <- function(x) {
  max(x) + log(mean(exp(x - max(x))))
}

laplace_evidence <- function(fit) {
  if (is.na(fit$log_volume) || !fit$converged) {
    stop_rudsge(
      "estimation", "The Laplace approximation needs a peak, and this fit has none. ",
      paste(mode_notes(fit), collapse = " "), " Use `estimate_model()` and `method = \"mhm\"`."
    )
  }
  fit$log_posterior + fit$log_volume
}

harmonic_mean_evidence <- function(fit) {
  -mean(apply(harmonic_mean_terms(fit), 2L, log_mean_exp))
}

# The error of a mean's logarithm is the mean's relative error.
harmonic_mean_error <- function(fit) {
  terms <- harmonic_mean_terms(fit)
  terms <- rowMeans(exp(terms - max(terms)))
  suppressWarnings(posterior::mcse_mean(matrix(terms, nrow(fit$draws)))) / mean(terms)
}

# The logarithm of the weight over the kernel: a row for each draw, a column for each truncation.
harmonic_mean_terms <- function(fit) {
  if (!has_draws(fit)) {
    stop_rudsge("argument", "`method = \"mhm\"` needs draws. Run `estimate_model()` on the fit.")
  }
  draws <- unbound_draws(fit)
  distance <- log_weight <- numeric(length(draws$early))
  too_few <- function() {
    stop_rudsge("estimation", "The chains are too short for a harmonic mean. Run more `draws`.")
  }
  for (half in list(draws$early, !draws$early)) {
    normal <- fitted_normal(draws$values[!half, , drop = FALSE])
    if (is.null(normal)) too_few()
    distance[half] <- normal$distance(draws$values[half, , drop = FALSE])
    log_weight[half] <- normal$log_density(distance[half])
  }
  vapply(1:9 / 10, function(share) {
    inside <- distance <= stats::qchisq(share, ncol(draws$values))
    if (!any(inside)) too_few()
    ifelse(inside, log_weight - draws$log_kernel - log(share), -Inf)
  }, distance)
}

# The pooled draws as logarithms and logits, the posterior's kernel on that scale, and which of them
# are in the `early` half of their chain.
unbound_draws <- function(fit) {
  unbound <- cpp_unbound(fit$priors, pooled_draws(fit))
  list(
    values = unbound$draws, log_kernel = as.vector(fit$log_posteriors) + unbound$log_jacobian,
    early = as.vector(row(fit$log_posteriors)) <= nrow(fit$draws) / 2
  )
}

# The normal distribution with the moments of these rows, or NULL if they are too few. It gives the
# squared `distance` of other rows from its centre, and the `log_density` at such a distance.
fitted_normal <- function(rows) {
  root <- tryCatch(chol(stats::cov(rows)), error = function(error) NULL)
  if (is.null(root)) {
    return(NULL)
  }
  centre <- colMeans(rows)
  list(
    distance = function(rows) colSums(backsolve(root, t(rows) - centre, transpose = TRUE)^2),
    log_density = function(distance) -distance / 2 - sum(log(sqrt(2 * pi) * diag(root))),
    draw = function(count) {
      t(centre + crossprod(root, matrix(stats::rnorm(length(centre) * count), length(centre))))
    }
  )
}
