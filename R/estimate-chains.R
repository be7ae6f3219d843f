# The steps of a run of Markov chains. Its state has an element for each chain: a `seed`, the
# sampler's own `state`, the evaluations' `statuses`, and the `pieces` of the draws. A piece is a
# vector with each draw's parameters and then its log posterior.

advance_chains <- function(run, pool, seconds, report) {
  plan <- run$plan
  if (plan$method == "nuts" && is.null(run$peaks)) {
    run$peaks <- if (plan$jumps) find_peaks(run$mode, pool, function(done) report(0)) else list()
    return(run)
  }
  chains <- run$state
  if (is.null(chains)) {
    chains <- lapply(seq_len(plan$chains), function(k) {
      list(seed = stream_seeds(1L), state = list(), statuses = 0, pieces = list())
    })
  }
  steps <- function() vapply(chains, function(chain) sum(chain$state[["steps"]]), 0)
  last <- plan$warmup + as.numeric(plan$draws) * plan$thin
  before <- sum(steps())
  open <- which(steps() < last)
  settings <- c(plan, run$mode[c("mode", "covariance")], list(peaks = run$peaks, seconds = seconds))
  segments <- share_tasks(
    pool, advance_segments, lapply(chains[open], `[`, c("seed", "state")), settings,
    function(done) report((before + done) / (last * plan$chains))
  )
  chains[open] <- Map(with_segment, chains[open], segments)
  run$state <- chains
  run$share <- sum(steps()) / (last * plan$chains)
  report(run$share)
  run
}

find_peaks <- function(mode, pool, report) {
  handle <- pool$engines[[1L]]$handle
  starts <- cpp_promising_starts(handle, mode$mode, report)
  starts <- cbind(
    starts[, seq_len(min(4L, ncol(starts))), drop = FALSE],
    spread_over_prior(pool$problems[[1L]]$priors, mode$mode, 16L)
  )
  cpp_find_peaks(handle, mode$mode, mode$covariance, starts, pool$workers$threads, report)
}

# A Latin hypercube, a column a point. A parameter with no proper prior stays at its mode.
spread_over_prior <- function(priors, mode, points) {
  values <- matrix(mode, length(mode), points)
  for (k in which(!priors$name %in% improper_priors(priors))) {
    values[k, ] <- truncated_prior_quantile(as.list(priors[k, ]), (sample(points) - 0.5) / points)
  }
  values
}

advance_segments <- function(engines, chains, settings, threads, report) {
  tryCatch(
    cpp_advance_chains(engines[[1L]]$handle, chains, settings, settings$seconds, threads, report),
    "std::invalid_argument" = function(error) {
      stop_rudsge("format", "The saved state of a chain is damaged. Start a new run.")
    }
  )
}

with_segment <- function(chain, segment) {
  if (length(segment$state) == 0L) {
    stop_rudsge(
      "estimation", "No point near the mode has a density, so the chains cannot start. ",
      "The mode may be at the edge of determinacy: tighten the priors or their bounds."
    )
  }
  chain$state <- segment$state
  chain$statuses <- chain$statuses + segment$statuses
  chain$pieces <- c(chain$pieces, if (length(segment$draws) > 0L) list(segment$draws))
  chain
}

chain_results <- function(run, parameters) {
  plan <- run$plan
  chains <- run$state
  draws <- array(0, c(plan$draws, plan$chains, parameters))
  log_posteriors <- matrix(0, plan$draws, plan$chains)
  for (k in seq_along(chains)) {
    filled <- 0L
    for (piece in chains[[k]]$pieces) {
      piece <- matrix(piece, ncol = parameters + 1L, byrow = TRUE)
      rows <- filled + seq_len(nrow(piece))
      draws[rows, k, ] <- piece[, seq_len(parameters)]
      log_posteriors[rows, k] <- piece[, parameters + 1L]
      filled <- filled + nrow(piece)
    }
    chains[[k]]$pieces <- list()
  }
  each <- function(name) vapply(chains, function(chain) chain$state[[name]], 0)
  sampler <- list(
    warmup = plan$warmup, thin = plan$thin, acceptance = each("accepted") / plan$draws / plan$thin,
    statuses = Reduce(`+`, lapply(chains, `[[`, "statuses"))
  )
  if (plan$method == "nuts") {
    counts <- c("divergences", "edge_hits", "max_depth_hits", "jumps")
    sampler[counts] <- lapply(counts, each)
    sampler$step_size <- exp(each("log_step"))
    sampler$peaks <- max(1L, length(run$peaks))
  }
  list(
    draws = draws, log_posteriors = log_posteriors, sampler = sampler, state_without_draws = chains
  )
}

# A finished fit's state, with its draws put back.
chains_of_fit <- function(fit) {
  Map(function(chain, k) {
    values <- cbind(matrix(fit$draws[, k, ], nrow(fit$draws)), fit$log_posteriors[, k])
    chain$pieces <- list(as.vector(t(values)))
    chain
  }, fit$continuation$run$state, seq_len(ncol(fit$draws)))
}
