#' Estimate a model
#'
#' Finds the mode as [find_mode()] does, then samples the posterior in parallel. `set.seed()` fixes
#' the draws, whatever the number of threads or workers. Ctrl-C stops the run.
#'
#' All three samplers move on the logarithms and logits of bounded parameters. A point with no
#' density, such as an indeterminate one, is rejected and counted. A warning is given if the draws
#' should not be trusted.
#'
#' @section Metropolis, `"mh"`:
#' The adaptive random walk of Roberts and Rosenthal (2009). With `d` parameters, 95% of the steps
#' have covariance `2.38^2 S / d`, where `S` is learnt from the chain, and 5% have `0.1^2 H / d`,
#' where `H` is the covariance at the mode. During warm-up `S` starts from `H`, and its scale is
#' steered to an acceptance rate near 0.234. It is then frozen, so the kept draws come from one
#' Markov chain. Each chain starts at its own random point around the mode.
#'
#' @section The no-U-turn sampler, `"nuts"`:
#' Hamiltonian trajectories on the exact gradient (Hoffman and Gelman 2014). With dozens of
#' parameters it gives the most effective draws in a second. The dense metric starts as `H`, and is
#' learnt during warm-up, as is the step size. A trajectory that meets the edge of determinacy ends
#' there, which biases nothing and is counted apart from divergences. With unit roots or trends the
#' gradient comes from differences, and is much slower.
#'
#' A trajectory seldom crosses from one mode to another. So searches from each side of the mode,
#' and from across the prior, look for up to four more. Between trajectories the chain tries a
#' Metropolis jump to or from each. A mode that the searches do not find may be missed.
#'
#' | `control` | Default | Meaning |
#' |---|---|---|
#' | `target_acceptance` | 0.8 | Raise it for smaller steps, if trajectories diverge. |
#' | `max_depth` | 10 | A trajectory has at most `2^max_depth` points. |
#' | `jumps` | `TRUE` | Whether to look for other modes and jump between them. |
#'
#' @section Sequential Monte Carlo, `"smc"`:
#' Particles drawn from the prior reach the posterior in stages, as the likelihood is raised to a
#' power that grows to 1 (Herbst and Schorfheide 2014). Each stage reweights them, resamples them,
#' and moves random blocks of their parameters. So the final particles have equal weights. SMC needs
#' proper priors and no gradient. It weighs separate modes rightly, and gives the
#' [marginal_likelihood()] with a standard error. Each of the `chains` is a population of `draws`
#' particles that is resampled on its own, so R-hat compares populations.
#'
#' | `control` | Default | Meaning |
#' |---|---|---|
#' | `ess_share` | 0.6 | The effective share of the particles that each reweighting leaves. |
#' | `moves` | adaptive | Metropolis moves for each particle in a stage; twice that in the last. |
#'
#' @section Checkpoints:
#' With a `checkpoint`, the run's state is saved to that file as it goes. If the file exists, the
#' same call takes the run up from there, and gives the draws that an unbroken run would have given.
#' A file that is damaged, or is from another model, data or settings, is refused. The file is kept
#' at the end: delete it to start afresh. If a later save fails, as on a full disk, the run goes on
#' with a warning and the file keeps its last whole state.
#'
#' @inheritParams find_mode
#' @param x A model or a solution, or a fit whose estimates the mode search starts from.
#' @param draws The number of draws to keep from each chain. By default 20,000 for `"mh"`, 2,000 for
#'   `"nuts"` and 1,000 for `"smc"`.
#' @param chains The number of chains.
#' @param method The sampler: `"mh"`, `"nuts"` or `"smc"`.
#' @param warmup The number of steps that each chain takes first, to adapt. They are not kept. By
#'   default half of the later steps and at least 1,000 for `"mh"`, and 500 for `"nuts"`.
#' @param thin The number of steps for each kept draw. SMC has neither this nor `warmup`.
#' @param control A named list of the sampler's own settings, from the tables below.
#' @param checkpoint The path of a file that keeps the run's state.
#' @param checkpoint_every The seconds between saves, and between a chain's reports from a worker.
#' @return A [fit][rudsge_fit]. Its element `sampler` has `acceptance` and the `statuses` of the
#'   evaluations. For NUTS it also has each chain's `step_size`, and its `divergences`, `edge_hits`,
#'   `max_depth_hits` and `jumps` after warm-up; and the number of `peaks` that it jumps between.
#'   For SMC it has `log_evidence`, `log_evidence_se`, the `prior_share` that has a likelihood, and
#'   a table of the `stages`.
#' @seealso [extend_fit()] for more draws, and [update_fit()] for new data.
#' @references Roberts, G. O. and Rosenthal, J. S. (2009). Examples of adaptive MCMC. *Journal of
#'   Computational and Graphical Statistics* 18(2), 349-367.
#'
#'   Hoffman, M. D. and Gelman, A. (2014). The No-U-Turn Sampler. *Journal of Machine Learning
#'   Research* 15, 1593-1623.
#'
#'   Herbst, E. and Schorfheide, F. (2014). Sequential Monte Carlo sampling for DSGE models.
#'   *Journal of Applied Econometrics* 29(7), 1073-1098.
#' @examples
#' model <- read_mod(text = "
#'   var y; varexo e; parameters rho; rho = 0.7;
#'   model(linear); y = rho * y(-1) + e; end;
#'   shocks; var e; stderr 1; end;
#'   varobs y;
#'   estimated_params; rho, beta_pdf, 0.5, 0.2; stderr e, inv_gamma_pdf, 1, 2; end;")
#' set.seed(1)
#' data <- simulate(model)
#' summary(estimate_model(model, data, method = "nuts", threads = 2))
#' marginal_likelihood(estimate_model(model, data, method = "smc", threads = 2))
#' @export
estimate_model <- function(x, data = NULL, draws = NULL, chains = 2, method = "mh", warmup = NULL,
                           thin = 1, presample = 0, start = NULL, annealing = 0, restarts = 4,
                           threads = NULL, progress = interactive(), control = list(),
                           checkpoint = NULL, checkpoint_every = 5) {
  plan <- sampling_plan(method, draws, chains, warmup, thin, control)
  setup <- sampling_setup(threads, progress, checkpoint, checkpoint_every)
  problem <- estimation_problem(x, data, presample, missing(presample))
  if (plan$method == "smc") {
    check_proper_priors(problem$priors, "To draw its particles, SMC")
  }
  warn_of_improper_priors(problem$priors)
  search <- list(start = start, annealing = annealing, restarts = restarts)
  run_sampler(problem, c(plan, search), setup, function() {
    list(mode = mode_of(problem, start, annealing, restarts, setup))
  })
}

# All the settings that the draws depend on.
sampling_plan <- function(method, draws, chains, warmup, thin, control) {
  method <- check_choice(method, c("mh", "nuts", "smc"))
  if (is.null(draws)) {
    draws <- c(mh = 20000, nuts = 2000, smc = 1000)[[method]]
  }
  plan <- list(
    method = method, draws = check_count(draws, min = 10L),
    chains = check_count(chains, max = 1000L)
  )
  thin <- check_count(thin)
  if (method == "smc") {
    if (!is.null(warmup) || thin != 1L) {
      stop_rudsge("argument", "SMC has no `warmup` or `thin`. Its `draws` are the particles.")
    }
  } else {
    if (is.null(warmup)) {
      warmup <- if (method == "nuts") 500 else max(1000, (draws * as.numeric(thin)) %/% 2)
    }
    plan[c("warmup", "thin")] <- list(check_count(warmup, min = 0L), thin)
  }
  c(plan, sampler_control(method, control))
}

sampler_control <- function(method, control) {
  settings <- switch(method,
    mh = list(),
    nuts = list(target_acceptance = 0.8, max_depth = 10L, jumps = TRUE),
    smc = list(ess_share = 0.6, moves = NA_integer_)
  )
  if (!is.list(control) || length(setdiff(names(control), "")) != length(control)) {
    stop_argument("control", "a list with a different name for each element", control)
  }
  for (name in names(control)) {
    check_names(name, names(settings), paste0('a setting of "', method, '"'), "control")
    value <- control[[name]]
    if (is.logical(settings[[name]])) {
      value <- check_flag(value, name)
    } else if (is.integer(settings[[name]])) {
      value <- check_count(value, max = if (name == "max_depth") 20L else 1e6, name = name)
    } else if (!is_number(value) || value < 0.1 || value > 0.999) {
      stop_argument(name, "a number from 0.1 to 0.999", value)
    }
    settings[[name]] <- as.vector(value)
  }
  settings
}

# The settings that the draws do not depend on.
sampling_setup <- function(threads, progress, checkpoint, checkpoint_every) {
  if (!is_number(checkpoint_every) || checkpoint_every < 0) {
    stop_argument("checkpoint_every", "a number of seconds, 0 or more", checkpoint_every)
  }
  list(
    workers = new_workers(threads), progress = check_flag(progress),
    checkpoint = if (!is.null(checkpoint)) check_checkpoint_path(checkpoint),
    seconds = as.numeric(checkpoint_every)
  )
}

check_draws_fit_memory <- function(draws, chains, parameters) {
  if (as.numeric(draws) * chains * parameters > .Machine$integer.max) {
    stop_rudsge(
      "argument", "So many `draws` would take over 16 GB. Keep fewer, with a larger `thin`."
    )
  }
}
