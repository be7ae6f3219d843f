# stoch_simul with `periods`: one simulated history, and its sample moments.

# The periods that `drop` leaves out of the moments are part of the history, as in Dynare.
simulate_from_history <- function(run, solution, options, periods) {
  if (periods <= option_count(options, "drop", 100L) + 1L) {
    stop_rudsge(
      "argument", "`periods` is ", periods, ", and must exceed `drop`, which is ",
      option_value(options, "drop", 100L), ". Both stay in force from earlier commands."
    )
  }
  model <- solution$model
  model$trends <- model$trends[0L, ]
  engine <- new_engine(model)
  solved <- solve_at(engine)
  state <- historical_state(run, engine, solved)
  if (solution$order == 2L && any(state != 0)) {
    stop_lacking("second-order simulation from `histval`")
  }
  if (solution$order == 2L && !option_is_on(options, "pruning")) {
    note_command(run, "The simulation is pruned, as with `pruning`.")
  }
  note_command(run, "The shocks are drawn from R's random numbers, which `set.seed()` fixes.")
  history <- simulate(model, periods, burn = 0, measurement_error = FALSE, order = solution$order)
  rules <- rules_for(solved, colnames(history))
  history + t(cpp_propagate(rules, state, matrix(0, nrow(model$shocks), periods)))
}

# A `rudsge_moments` with the number of `periods`, the `skewness` and the excess `kurtosis`.
simulated_moments <- function(history, variables, order, options) {
  lags <- option_count(options, "ar", 5L, max = max_horizon)
  kept <- seq(option_count(options, "drop", 100L) + 1L, nrow(history))
  levels <- unclass(history)[kept, variables, drop = FALSE]
  arguments <- filter_arguments(options)
  filter <- do.call(series_filter, arguments)
  if (length(kept) < lags + 3L + 24L * !is.null(arguments$bandpass)) {
    stop_rudsge("argument", "`periods` leaves too few periods after `drop` for these moments.")
  }
  cycles <- if (!is.null(arguments$hp_filter)) {
    hp_cycles(levels, arguments$hp_filter)
  } else if (!is.null(arguments$bandpass)) {
    baxter_king_cycles(levels, filter$band)
  } else {
    sweep(levels, 2L, colMeans(levels))
  }
  covariance <- crossprod(cycles) / nrow(cycles)
  deviations <- sqrt(diag(covariance))
  divisors <- ifelse(deviations > 1e-13 * max(abs(levels)), deviations, NA)
  values <- cbind(
    colMeans(levels), deviations, sample_autocorrelations(cycles, lags) + 0 * divisors, covariance,
    covariance / outer(divisors, divisors)
  )
  moments <- new_moments(matrix(values), variables, lags, 90, order, filter)
  moments$periods <- nrow(cycles)
  moments$skewness <- colMeans(cycles^3) / divisors^3
  moments$kurtosis <- colMeans(cycles^4) / divisors^4 - 3
  moments
}

# As in Dynare, every lag is measured over the same periods.
sample_autocorrelations <- function(cycles, lags) {
  rows <- seq(lags + 1L, nrow(cycles))
  spread <- function(columns) apply(columns, 2L, stats::sd)
  now <- cycles[rows, , drop = FALSE]
  matrix(vapply(seq_len(lags), function(lag) {
    before <- cycles[rows - lag, , drop = FALSE]
    colMeans(now * before) / (spread(now) * spread(before))
  }, numeric(ncol(cycles))), ncol(cycles))
}

# The ideal filter's weights, cut after `reach` leads and lags and moved to add up to zero.
baxter_king_cycles <- function(columns, band, reach = 12L) {
  lags <- seq_len(reach)
  side <- (sin(lags * band[2L]) - sin(lags * band[1L])) / (lags * pi)
  weights <- c(rev(side), diff(band) / pi, side)
  cycles <- matrix(stats::filter(columns, weights - mean(weights)), nrow(columns))
  colnames(cycles) <- colnames(columns)
  cycles[seq(reach + 1L, nrow(columns) - reach), , drop = FALSE]
}
