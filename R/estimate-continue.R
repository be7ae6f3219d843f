#' Extend a fit with more draws
#'
#' Chains go on from where they stopped, with no new warm-up. The result is the one that a single
#' longer run with the same `warmup` would have given, draw for draw.
#'
#' A fit by SMC has its particles resampled to the larger number and moved again. That sharpens its
#' summaries, but not its evidence or the weights of separate modes.
#'
#' @inheritParams estimate_model
#' @param fit A fit from [estimate_model()].
#' @param draws The number of draws to add to each chain. By default as many as it has.
#' @param checkpoint The path of a file that keeps the run's state, as in [estimate_model()]. It
#'   must not be that of the run that made `fit`.
#' @return A [fit][rudsge_fit].
#' @examples
#' model <- read_mod(text = "
#'   var y; varexo e; parameters rho; rho = 0.7;
#'   model(linear); y = rho * y(-1) + e; end;
#'   shocks; var e; stderr 1; end;
#'   varobs y;
#'   estimated_params; rho, beta_pdf, 0.5, 0.2; end;")
#' set.seed(1)
#' fit <- estimate_model(model, simulate(model), draws = 500, method = "nuts", threads = 2)
#' extend_fit(fit, 1000, threads = 2)
#' @export
extend_fit <- function(fit, draws = NULL, threads = NULL, progress = interactive(),
                       checkpoint = NULL, checkpoint_every = 5) {
  fit <- check_sampled_fit(fit)
  run <- fit[["continuation"]]$run
  if (is.null(run) || !identical(dim(fit$draws)[1:2], c(run$plan$draws, run$plan$chains))) {
    stop_rudsge(
      "argument", "`fit` has lost its sampler's state, or its draws have been changed, so it ",
      "cannot be extended. Run `estimate_model()` on it."
    )
  }
  plan <- run$plan
  more <- if (is.null(draws)) plan$draws else check_count(draws)
  plan$draws <- check_count(as.numeric(plan$draws) + more, name = "draws")
  plan$parent <- draws_checksum(fit)
  problem <- problem_of_fit(fit)
  problem$model <- fit$continuation$model
  setup <- sampling_setup(threads, progress, checkpoint, checkpoint_every)
  run_sampler(problem, plan, setup, function() {
    state <- if (plan$method == "smc") particles_of_fit(fit) else chains_of_fit(fit)
    list(mode = run$mode, stream = run$stream, peaks = run$peaks, state = state)
  })
}

#' Update a fit with new data
#'
#' Carries the draws of a fit over to the posterior on a longer or revised sample, by sequential
#' Monte Carlo from the one posterior to the other. A few new quarters take a few stages, where a
#' start from the prior takes dozens. The fit may come from any of the three samplers.
#'
#' The evidence is the old fit's [marginal_likelihood()] plus what the stages add, and its standard
#' error counts both. A mode that the old draws missed will seldom be found, so after a crisis
#' estimate afresh as well.
#'
#' @inheritParams extend_fit
#' @param data The whole new sample, from the same first period, in which past values may have been
#'   revised. Or only the new periods, if they are dated. See [rudsge_data].
#' @param draws The number of particles for each chain. By default as many as a fit by SMC has, and
#'   else 1,000.
#' @param control The settings of SMC: see [estimate_model()].
#' @return A [fit][rudsge_fit] whose `method` is `"smc"`.
#' @examples
#' model <- read_mod(text = "
#'   var y; varexo e; parameters rho; rho = 0.7;
#'   model(linear); y = rho * y(-1) + e; end;
#'   shocks; var e; stderr 1; end;
#'   varobs y;
#'   estimated_params; rho, beta_pdf, 0.5, 0.2; end;")
#' set.seed(1)
#' data <- data.frame(y = as.vector(arima.sim(list(ar = 0.7), 60)))
#' fit <- estimate_model(model, data[1:56, , drop = FALSE], method = "smc", threads = 2)
#' update_fit(fit, data, threads = 2)
#' @export
update_fit <- function(fit, data, draws = NULL, control = list(), threads = NULL,
                       progress = interactive(), checkpoint = NULL, checkpoint_every = 5) {
  fit <- check_sampled_fit(fit)
  check_proper_priors(fit$priors, "SMC")
  is_smc <- has_particles(fit)
  if (is.null(draws) && is_smc) {
    draws <- nrow(fit$draws)
  }
  plan <- sampling_plan("smc", draws, ncol(fit$draws), NULL, 1L, control)
  plan$parent <- draws_checksum(fit)
  setup <- sampling_setup(threads, progress, checkpoint, checkpoint_every)
  problem <- earlier <- problem_of_fit(fit)
  problem$sample <- longer_sample(fit, data)
  run_sampler(problem, plan, setup, earlier = earlier, begin = function() {
    rows <- evenly_spaced(nrow(fit$draws), plan$draws)
    error <- if (is_smc) fit$sampler$log_evidence_se else harmonic_mean_error(fit)
    state <- new_particle_state(
      list(thetas = t(matrix(fit$draws[rows, , ], ncol = nrow(fit$priors)))), plan$chains,
      marginal_likelihood(fit), error^2, if (is_smc) fit$sampler$prior_share else NA_real_
    )
    # A mutation's first settings suit a prior, and a posterior needs more moves.
    state$moves <- max(state$moves, nrow(fit$priors))
    list(mode = mode_of(problem, fit$mode, 0L, 4L, setup), state = state)
  })
}

check_sampled_fit <- function(fit) {
  if (inherits(fit, "rudsge_fit") && !has_draws(fit)) {
    stop_rudsge("argument", "`fit` is a mode, not a fit with draws. Run `estimate_model()` on it.")
  }
  if (!has_draws(fit) || is_bvar(fit)) {
    stop_argument("fit", "a fit with draws, from `estimate_model()`", fit)
  }
  fit <- in_current_format(fit)
  check_whole_posterior(fit)
  fit
}

problem_of_fit <- function(fit) {
  unclass(fit)[c("model", "sample", "presample", "priors")]
}

draws_checksum <- function(fit) {
  cpp_checksum(writeBin(as.vector(fit$log_posteriors), raw(), endian = "little"))
}

longer_sample <- function(fit, data) {
  if (is.null(data)) {
    stop_argument("data", "the new sample", data)
  }
  old <- fit$sample
  new <- read_sample(data, fit$model)
  alike <- identical(as.integer(new$frequency), as.integer(old$frequency))
  if (alike && new$first == old$first + nrow(old$values)) {
    new$first <- old$first
    new$values <- rbind(old$values, new$values)
  }
  if (!alike || new$first != old$first || nrow(new$values) < nrow(old$values)) {
    span <- function(x) paste(sample_periods(x, c(1L, nrow(x$values))), collapse = " to ")
    stop_rudsge(
      "data", "The fit's sample is ", span(old), ", and the new data are ", span(new), ". Give ",
      "the whole longer sample, or only the periods that follow it, with their dates."
    )
  }
  warn_of_empty_series(new)
  warn_of_scale(new, fit$model)
  new
}

#' @export
update.rudsge_fit <- function(object, ...) {
  in_current_format(object)
  stop_rudsge(
    "argument", "For new data use `update_fit()`, for more draws `extend_fit()`, and for other ",
    "values `set_parameters()`."
  )
}
