#' Theoretical moments
#'
#' The moments of the solution, without measurement errors. At first order the mean is the steady
#' state. At [second order][second_order] every moment is the exact one of the pruned solution with
#' normal shocks. A variable that a unit root reaches has no moments: it gets `NA`, with a warning.
#'
#' With a filter, the second moments are those of the variables' cycles in an endless sample, at
#' first order. They exist under a unit root too. The mean is still the steady state, or `NA`
#' for a level that drifts.
#'
#' @inheritParams rudsge_result
#' @inheritParams second_order
#' @param lags The number of autocorrelations.
#' @param hp_filter The weight on smoothness of a Hodrick-Prescott filter, such as 1600.
#' @param bandpass The shortest and the longest period that an ideal band-pass filter keeps, such as
#'   `c(6, 32)`.
#' @param grid With a filter, the spectrum is by default integrated to about eight digits. A number
#'   sums it over so many equally spaced frequencies instead, as Dynare does with 512.
#' @return A `rudsge_moments`: a list with the named vectors `mean` and `sd` and the matrices
#'   `covariance`, `correlation` and `autocorrelation` (a column a lag). With posterior draws each
#'   is a posterior mean. `as.data.frame()` gives the columns `variable`, `statistic`, `value` and
#'   any [bands][rudsge_result].
#' @examples
#' model_moments(paper_model("ks_baseline"), variables = c("dlnGDP", "dlnCPI", "dlnExch"))
#' model_moments(paper_model("ks_baseline"), variables = "lnMIACR", hp_filter = 1600)
#' @export
model_moments <- function(x, lags = 5, variables = NULL, level = c(68, 90), draws = 250,
                          order = NULL, hp_filter = NULL, bandpass = NULL, grid = NULL) {
  model <- as_model(x)
  order <- approximation_order(x, order)
  lags <- check_count(lags, min = 0L, max = max_horizon)
  variables <- select_variables(model, variables)
  filter <- series_filter(hp_filter, bandpass, grid)
  if (order == 2L && !is.null(filter)) {
    stop_rudsge("unsupported", "Filtered moments are of first order only. Give `order = 1`.")
  }
  values <- at_points(points_at_order(x, draws, order), function(engine, theta) {
    moments_of(solve_at(engine, theta), variables, lags, filter)
  })
  structure(
    new_moments(values, variables, lags, level, order, filter),
    labels = symbol_labels(model), observables = model$observables
  )
}

# `values` has a column for each point, laid out as the result of `moments_of()`.
new_moments <- function(values, variables, lags, level, order, filter) {
  size <- length(variables)
  statistics <- c("mean", "sd", sprintf("autocorrelation_%d", seq_len(lags)))
  own <- seq_len(size * length(statistics))
  table <- cbind(
    key_grid(statistic = statistics, variable = variables)[2:1],
    summarise_points(values[own, , drop = FALSE], level)
  )
  means <- matrix(rowMeans(values), size, dimnames = list(variables, NULL))
  part <- function(after, names) {
    matrix(means[, after + seq_along(names)], size, dimnames = list(variables, names))
  }
  warn_of_unit_roots(variables[is.na(means[, 1L])])
  structure(
    list(
      mean = stats::setNames(means[, 1L], variables), sd = stats::setNames(means[, 2L], variables),
      covariance = part(2L + lags, variables), correlation = part(2L + lags + size, variables),
      autocorrelation = part(2L, seq_len(lags)), table = table, order = order,
      filter = filter$label
    ),
    class = "rudsge_moments"
  )
}

# A row a variable: its mean, deviation, autocorrelations, covariances and correlations.
moments_of <- function(solved, variables, lags, filter = NULL) {
  rules <- output_rules(solved, variables)
  impulses <- cpp_covariance_root(solved$shock_covariance)
  moments <- if (is_pruned(rules)) {
    cpp_pruned_moments(rules, impulses, lags, first_order_spread = FALSE)
  } else if (!is.null(filter)) {
    stationary <- rep(TRUE, length(variables))
    c(filtered_moments(rules, impulses, lags, filter), list(stationary = stationary, shift = 0))
  } else {
    part <- cpp_stationary_part(rules)
    c(cpp_moments(part, impulses, lags), list(stationary = part$stationary, shift = 0))
  }
  covariance <- moments$covariance
  covariance[!moments$stationary, ] <- covariance[, !moments$stationary] <- NA
  deviations <- sqrt(pmax(diag(covariance), 0))
  divisors <- ifelse(deviations^2 > rounding_variance(solved, impulses), deviations, NA)
  cbind(
    ifelse(moments$stationary, lasting_levels(solved)[variables] + moments$shift, NA), deviations,
    moments$autocovariance / divisors^2, covariance, covariance / outer(divisors, divisors)
  )
}

# A variance below this is rounding error in a variable that never moves.
rounding_variance <- function(solved, impulses) {
  shocks <- nrow(solved$rules$states) + seq_len(nrow(impulses))
  1e-26 * sum((solved$rules$outputs[, shocks, drop = FALSE] %*% impulses)^2)
}

warn_of_unit_roots <- function(variables) {
  if (length(variables) > 0L) {
    warn_rudsge(
      "unit_root", "A unit root leaves ", name_list(variables), " with no unconditional moments.",
      fields = list(variables = variables)
    )
  }
}

#' @export
print.rudsge_moments <- function(x, ...) {
  table <- cbind(
    mean = x$mean, sd = x$sd,
    autocorrelation = if (ncol(x$autocorrelation) > 0L) x$autocorrelation[, 1L]
  )
  cat(moments_title(x), "\n", sep = "")
  print(zapsmall(utils::head(table, 20L), 12L), digits = 4L)
  if (nrow(table) > 20L) {
    cat(
      "... and ", count_of(nrow(table) - 20L, "more variable"), ". See `as.data.frame()`.\n",
      sep = ""
    )
  }
  invisible(x)
}

moments_title <- function(moments) {
  paste0(
    if (is.null(moments$periods)) "Theoretical moments" else "Moments of simulated variables",
    if (identical(moments$order, 2L)) " at second order", sprintf(" (%s)", moments$filter)
  )
}

#' @export
as.data.frame.rudsge_moments <- function(x, ...) {
  x$table
}

#' Variance decomposition
#'
#' Each shock's share, in per cent, of the variance of the forecast error at a horizon, or of the
#' unconditional variance at `Inf`. Correlated shocks are made independent as in
#' [impulse_response()]. Measurement errors are left out. A variable with no variance has `NA`
#' shares, as has one with a unit root at `Inf`. A second-order solution is refused: its shocks
#' interact, so their shares do not add up.
#'
#' @inheritParams rudsge_result
#' @inheritParams model_moments
#' @param horizon One or more horizons, where 1 is the period of the shock, or `Inf`. A filter
#'   applies to `Inf` alone.
#' @return A [result][rudsge_result] with columns `variable`, `shock`, `horizon` and `value`.
#' @examples
#' shares <- variance_decomposition(paper_model("ks_baseline"), horizon = c(1, 4, Inf))
#' plot(shares, variables = c("dlnGDP", "dlnExch"))
#' @export
variance_decomposition <- function(x, horizon = Inf, variables = NULL, level = c(68, 90),
                                   draws = 250, hp_filter = NULL, bandpass = NULL, grid = NULL) {
  if (!is.numeric(horizon) || length(horizon) == 0L) {
    stop_argument("horizon", "whole numbers from 1, or Inf", horizon)
  }
  horizon <- unique(as.numeric(horizon))
  lapply(horizon[!horizon %in% Inf], check_count, max = max_horizon, name = "horizon")
  filter <- series_filter(hp_filter, bandpass, grid)
  if (!is.null(filter) && (is_bvar(x) || !Inf %in% horizon)) {
    stop_rudsge("argument", "A filter applies only to a `.mod` file's model, at `horizon = Inf`.")
  }
  if (is_bvar(x)) {
    return(bvar_variance_shares(x, horizon, variables, level, draws))
  }
  model <- as_model(x)
  if (approximation_order(x) == 2L) {
    stop_rudsge(
      "unsupported", "At second order the shocks interact, so a variance does not split among ",
      "them. Decompose `solve_model(x, order = 1)`."
    )
  }
  variables <- select_variables(model, variables)
  check_has_variance(model)
  points <- parameter_points(x, draws)
  values <- at_points(points, function(engine, theta) {
    variance_shares(solve_at(engine, theta), variables, horizon, filter)
  })
  if (Inf %in% horizon && is.null(filter)) {
    rules <- rules_for(solve_at(points$engine, points$thetas[1L, ]), variables)
    warn_of_unit_roots(variables[!cpp_stationary_part(rules)$stationary])
  }
  keys <- key_grid(variable = variables, shock = model$shocks$name, horizon = horizon)
  new_result(
    cbind(keys, summarise_points(values, level)), "rudsge_variance_decomposition",
    paste0("Shares of variance, in per cent", sprintf(" (at Inf: %s)", filter$label)), model
  )
}

# An array by horizon, shock and variable.
variance_shares <- function(solved, variables, horizon, filter = NULL) {
  rules <- rules_for(solved, variables)
  impulses <- cpp_covariance_root(solved$shock_covariance)
  finite <- is.finite(horizon)
  parts <- array(0, c(length(horizon), length(variables), ncol(impulses)))
  if (any(finite)) {
    squares <- responses_to(rules, impulses, max(horizon[finite]))^2
    within <- outer(horizon[finite], seq_len(nrow(squares)), ">=")
    parts[finite, , ] <- within %*% matrix(squares, nrow(squares))
  }
  if (!is.null(filter)) {
    parts[!finite, , ] <- filtered_moments(rules, impulses, 0L, filter)$by_shock
  } else if (!all(finite)) {
    part <- cpp_stationary_part(rules)
    parts[!finite, , ] <- pmax(variances_by_shock(part, impulses), 0)
    parts[!finite, !part$stationary, ] <- NA
  }
  totals <- as.vector(rowSums(parts, dims = 2L))
  totals[totals <= rounding_variance(solved, impulses)] <- NA
  aperm(100 * parts / totals, c(1L, 3L, 2L))
}

# A row an output and a column an impulse, from one Lyapunov equation for each column. A large model
# with fewer rows than columns is transposed, which swaps the two.
variances_by_shock <- function(rules, impulses) {
  states <- seq_len(nrow(rules$states))
  outputs <- nrow(rules$outputs)
  if (length(states) >= 100L && outputs < ncol(impulses)) {
    whole <- t(rbind(rules$states, rules$outputs))
    transposed <- list(
      states = whole[states, ], outputs = crossprod(impulses, whole[-states, , drop = FALSE])
    )
    return(t(variances_by_shock(transposed, diag(outputs))))
  }
  variances <- vapply(seq_len(ncol(impulses)), function(j) {
    diag(cpp_moments(rules, impulses[, j, drop = FALSE], 0L)$covariance)
  }, numeric(outputs))
  matrix(variances, outputs)
}
