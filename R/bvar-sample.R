# Chains over a BVAR's hyperparameters, parameters and gaps.

bvar_with_chains <- function(fit, plan, threads, progress) {
  seeds <- stream_seeds(plan$chains)
  runs <- run_bvar_chains(fit, plan, seeds, threads, progress)
  fit <- with_parameter_draws(fit, runs)
  fit$method <- "mh"
  fit$draws <- aperm(
    array(runs$hyper, c(length(fit$mode), plan$draws, plan$chains), list(fit$priors$name)),
    c(2L, 3L, 1L)
  )
  fit$log_posteriors <- matrix(runs$log_posterior, plan$draws)
  fit$sampler <- c(plan[c("warmup", "thin")], runs["acceptance"])
  fit$diagnostics <- chain_diagnostics(fit$draws)
  fit
}

# Gaps leave no closed form at the mode, so a chain on a fixed stream averages over them.
bvar_averaged_over_gaps <- function(fit) {
  held <- fit
  held$priors <- fit$priors[0L, ]
  plan <- list(draws = 1000L, chains = 1L, thin = 1L, warmup = 200L)
  with_parameter_draws(fit, run_bvar_chains(held, plan, matrix(0L), 1L, FALSE))
}

run_bvar_chains <- function(fit, plan, seeds, threads, progress) {
  series <- ncol(fit$sample$values)
  regressors <- 1 + ncol(fit$sample$exogenous) + series * fit$lags
  check_draws_fit_memory(plan$draws, plan$chains, series * (regressors + series))
  plan$warmup <- ceiling(plan$warmup / plan$thin)
  plan$proposal_root <- if (nrow(fit$priors) == 0L) diag(0) else bvar_proposal_root(fit)
  with_progress(progress, "Sampling", plan$chains * (plan$warmup + plan$draws), function(report) {
    cpp_bvar_chains(bvar_specification(fit), plan, seeds, threads, report)
  })
}

# On logarithms. A mode on a bound can make a spread there seem far wider than it is.
bvar_proposal_root <- function(fit) {
  spread <- pmin(sqrt(diag(fit$covariance)) / fit$mode, 1)
  spread * cpp_covariance_root(stats::cov2cor(fit$covariance))
}

with_parameter_draws <- function(fit, runs) {
  fit$parameter_draws <- runs[c("coefficients", "residual_covariance")]
  means <- lapply(fit$parameter_draws, rowMeans)
  with_var_parameters(fit, means$coefficients, means$residual_covariance)
}

# The parameter sets that a fit stands for: its means, or evenly spaced draws.
bvar_points <- function(fit, draws) {
  check_bvar(fit)
  draws <- check_count(draws, min = 2L)
  point <- unclass(fit)[c("coefficients", "residual_covariance", "hyperparameters")]
  if (is.null(fit[["draws"]])) {
    return(list(point))
  }
  count <- length(fit$log_posteriors)
  estimated <- matrix(fit$draws, count)
  lapply(evenly_spaced(count, draws), function(i) {
    point$coefficients[] <- fit$parameter_draws$coefficients[, i]
    point$residual_covariance[] <- fit$parameter_draws$residual_covariance[, i]
    point$hyperparameters[fit$priors$name] <- estimated[i, ]
    point
  })
}

# A column for each point. `compute(point)` returns the same number of values each time.
at_bvar_points <- function(fit, draws, compute) {
  do.call(cbind, lapply(bvar_points(fit, draws), function(point) as.vector(compute(point))))
}
