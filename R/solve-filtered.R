# Second moments of filtered series, as integrals of the spectral density.

# NULL for no filter. Else its `band` of frequencies, its squared `gain`, a `label` and the `grid`.
series_filter <- function(hp_filter = NULL, bandpass = NULL, grid = NULL) {
  if (!is.null(hp_filter) && !is.null(bandpass)) {
    stop_rudsge("argument", "Give `hp_filter` or `bandpass`, not both.")
  }
  filter <- if (!is.null(hp_filter)) {
    hodrick_prescott_filter(hp_filter)
  } else if (!is.null(bandpass)) {
    bandpass_filter(bandpass)
  }
  if (is.null(grid)) {
    return(filter)
  }
  if (is.null(filter)) {
    stop_rudsge("argument", "`grid` applies only with `hp_filter` or `bandpass`.")
  }
  c(filter, list(grid = check_count(grid, min = 4L, max = 1e6)))
}

hodrick_prescott_filter <- function(lambda) {
  if (!is_number(lambda) || !is.finite(lambda) || lambda <= 0) {
    stop_argument("hp_filter", "a positive number, such as 1600", lambda)
  }
  list(
    band = c(0, pi), label = paste0("HP filter, lambda = ", format(lambda, scientific = FALSE)),
    gain = function(frequency) (1 - 1 / (1 + 16 * lambda * sin(frequency / 2)^4))^2
  )
}

bandpass_filter <- function(periods) {
  if (!is_pair_of_bounds(periods) || periods[1L] < 2 || !is.finite(periods[2L])) {
    rule <- "the shortest and the longest period to keep, from 2 on, such as c(6, 32)"
    stop_argument("bandpass", rule, periods)
  }
  list(
    band = 2 * pi / rev(as.vector(periods)), gain = function(frequency) 1,
    label = paste("band-pass filter,", periods[1L], "to", periods[2L], "periods")
  )
}

# The `covariance` and `autocovariance` as from `cpp_moments()`, and the variances `by_shock`.
filtered_moments <- function(rules, impulses, lags, filter) {
  integrate <- function(nodes) {
    weights <- nodes$weight * filter$gain(nodes$frequency)
    spectral_sums(rules, impulses, lags, nodes$frequency, weights)
  }
  if (!is.null(filter$grid) && !has_endless_cycle(rules, filter$band)) {
    return(integrate(even_frequencies(filter$band, filter$grid)))
  }
  coarse <- integrate(gauss_frequencies(filter$band, 4L))
  for (panels in 2L^(3:10)) {
    fine <- integrate(gauss_frequencies(filter$band, panels))
    variances <- diag(fine$covariance)
    errors <- cbind(variances, fine$autocovariance) -
      cbind(diag(coarse$covariance), coarse$autocovariance)
    if (all(abs(errors) <= 1e-8 * variances + 1e-22 * max(variances))) {
      return(fine)
    }
    coarse <- fine
  }
  stop_rudsge(
    "solution", "The filtered variances do not converge. Look in `solve_model(x)$roots` for a ",
    "complex or negative root on the unit circle, which the filter does not remove."
  )
}

# A root on the unit circle that the filter keeps. A sum over a grid would not show that it makes a
# variance infinite. The filter removes those at 1, which rounding may move a little.
has_endless_cycle <- function(rules, band) {
  roots <- eigenvalues(rules$states[, seq_len(nrow(rules$states)), drop = FALSE])
  frequency <- abs(Arg(roots[Mod(roots) > 2 - stable_modulus]))
  any(frequency > max(band[1L] - 1e-6, 1e-3) & frequency < band[2L] + 1e-6)
}

# Those of `size` equally spaced points on the circle that lie in the band, each with its mirror
# image. Every filter here removes frequency zero.
even_frequencies <- function(band, size) {
  steps <- seq_len(size %/% 2L)
  frequency <- 2 * pi * steps / size
  kept <- frequency >= band[1L] * (1 - 1e-12) & frequency <= band[2L] * (1 + 1e-12)
  list(frequency = frequency[kept], weight = ifelse(2L * steps == size, 1, 2)[kept] / size)
}

# Gauss-Legendre nodes on equal panels, from the eigenvalues of the Jacobi matrix.
gauss_frequencies <- function(band, panels, nodes = 16L) {
  k <- seq_len(nodes - 1L)
  jacobi <- matrix(0, nodes, nodes)
  jacobi[both_ways(cbind(k, k + 1L))] <- k / sqrt(4 * k^2 - 1)
  rule <- eigen(jacobi, symmetric = TRUE)
  width <- diff(band) / panels
  places <- outer((rule$values + 1) / 2, seq_len(panels) - 1L, "+")
  list(
    frequency = band[1L] + width * as.vector(places),
    weight = rep(rule$vectors[1L, ]^2, panels) * width / pi
  )
}

spectral_sums <- function(rules, impulses, lags, frequencies, weights) {
  states <- seq_len(nrow(rules$states))
  shocks <- length(states) + seq_len(nrow(impulses))
  transition <- rules$states[, states, drop = FALSE]
  to_states <- rules$states[, shocks, drop = FALSE] %*% impulses
  from_states <- rules$outputs[, states, drop = FALSE]
  impact <- rules$outputs[, shocks, drop = FALSE] %*% impulses
  size <- nrow(impact)
  sums <- list(
    covariance = matrix(0, size, size), autocovariance = matrix(0, size, lags),
    by_shock = 0 * impact
  )
  for (k in seq_along(frequencies)) {
    transfer <- impact
    if (length(states) > 0L) {
      shift <- diag(exp(1i * frequencies[k]), length(states))
      transfer <- transfer + from_states %*% solve(shift - transition, to_states)
    }
    power <- weights[k] * Mod(transfer)^2
    sums$covariance <- sums$covariance + weights[k] * tcrossprod(cbind(Re(transfer), Im(transfer)))
    sums$autocovariance <- sums$autocovariance +
      outer(rowSums(power), cos(frequencies[k] * seq_len(lags)))
    sums$by_shock <- sums$by_shock + power
  }
  sums
}
