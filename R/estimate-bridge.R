# A second opinion on the evidence of SMC. Its own standard error cannot see a region that the
# particles missed on their way.

# The fit, with that error widened to the gap from a bridge estimate if the two disagree.
with_checked_evidence <- function(fit, pool) {
  bridge <- bridge_evidence(fit, pool)
  gap <- abs(marginal_likelihood(fit, "smc", renormalise = FALSE) - bridge[["value"]])
  if (isTRUE(gap > 3 * sqrt(fit$sampler$log_evidence_se^2 + bridge[["variance"]]))) {
    fit$sampler$log_evidence_se <- gap
  }
  fit
}

# Meng and Wong's (1996) bridge between the later half of the draws and a normal distribution that
# is fitted to the earlier half. NA if the draws are too few for that.
bridge_evidence <- function(fit, pool) {
  draws <- unbound_draws(fit)
  normal <- fitted_normal(draws$values[draws$early, , drop = FALSE])
  if (is.null(normal)) {
    return(c(value = NA, variance = NA))
  }
  log_normal <- function(rows) normal$log_density(normal$distance(rows))
  late <- draws$values[!draws$early, , drop = FALSE]
  proposed <- normal$draw(nrow(late))
  bound <- cpp_bound(fit$priors, proposed)
  heights <- evaluate_particles(t(bound$draws), pool, function(done) NULL)$log_posteriors
  optimal_bridge(
    draws$log_kernel[!draws$early] - log_normal(late),
    heights + bound$log_jacobian - log_normal(proposed)
  )
}

# Each argument has the logarithm of the kernel over the proposal, at equally many points.
optimal_bridge <- function(at_draws, at_proposals) {
  at_proposals[is.na(at_proposals)] <- -Inf
  if (!all(is.finite(at_draws)) || !any(is.finite(at_proposals))) {
    return(c(value = NA, variance = NA))
  }
  terms <- function(value) stats::plogis(cbind(at_proposals - value, value - at_draws))
  imbalance <- function(value) diff(colMeans(terms(value)))
  ends <- range(at_draws, max(at_proposals)) + c(-40, 40)
  value <- stats::uniroot(imbalance, ends, tol = 1e-6)$root
  shares <- proportions(terms(value), 2L)
  c(value = value, variance = sum(shares^2) - 2 / length(at_draws))
}
