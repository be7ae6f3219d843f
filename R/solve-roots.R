# The roots of the linearised model, at an engine's last evaluation.

# As in Dynare, a root below this modulus is stable.
stable_modulus <- 1 + 1e-6

# `rules` are those of `cpp_solve()`, if it found any. They spare a large model the QZ.
sorted_roots <- function(engine, rules = NULL) {
  is_large <- length(engine$states) + length(engine$forward) >= 200L
  roots <- if (is_large && !is.null(rules)) roots_from_rules(engine, rules)
  if (is.null(roots)) {
    roots <- as.data.frame(cpp_roots(engine$handle)[c("modulus", "real", "imaginary")])
  }
  roots <- roots[order(roots$modulus), ]
  rownames(roots) <- NULL
  roots
}

# The stable roots are those of the states' transition. The others are the inverses of those of the
# effect that tomorrow's forward-looking variables have on today's. NULL if that cannot be found.
roots_from_rules <- function(engine, rules) {
  states <- engine$states
  forward <- engine$forward
  size <- nrow(rules)
  entries <- cpp_jacobian(engine$handle)
  jacobian <- matrix(0, size, size + ncol(rules) + length(forward))
  cells <- rowsum(entries$value, entries$row + size * (entries$column - 1L))
  jacobian[as.integer(rownames(cells))] <- cells
  leads <- jacobian[, size + ncol(rules) + seq_along(forward), drop = FALSE]
  today <- jacobian[, seq_len(size), drop = FALSE]
  today[, states] <- today[, states] + leads %*% rules[forward, seq_along(states), drop = FALSE]
  effect <- if (length(forward) == 0L) {
    leads
  } else {
    tryCatch(solve(today, -leads, tol = 0), error = function(error) NaN)
  }
  if (!all(is.finite(effect))) {
    return(NULL)
  }
  stable <- eigenvalues(rules[states, seq_along(states), drop = FALSE])
  inverses <- eigenvalues(effect[forward, , drop = FALSE])
  roots <- c(stable, replace(1 / inverses, inverses == 0, Inf))
  data.frame(modulus = Mod(roots), real = Re(roots), imaginary = Im(roots))
}

eigenvalues <- function(x) {
  if (length(x) == 0L) numeric() else eigen(x, symmetric = FALSE, only.values = TRUE)$values
}
