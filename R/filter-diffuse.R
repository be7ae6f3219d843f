# What the diffuse start of unit roots means for a sample.

# Orthonormal columns that span the states' directions with a unit root.
unit_root_basis <- function(rules) {
  size <- nrow(rules$states)
  part <- cpp_stationary_part(
    list(outputs = diag(1, size, ncol(rules$states)), states = rules$states)
  )
  stable <- nrow(part$states)
  if (stable == size) {
    return(matrix(0, size, 0L))
  }
  whole <- qr.Q(qr(part$outputs[, seq_len(stable), drop = FALSE]), complete = TRUE)
  whole[, (stable + 1L):size, drop = FALSE]
}

# How each diffuse direction moves the observables: an array by observable, period and direction. An
# observable's unit is the size of its rule, so that one tolerance serves all.
diffuse_loadings <- function(model, sample) {
  spans <- spans_at(new_engine(model, sample), numeric())
  basis <- unit_root_basis(spans[[1L]]$rules)
  names <- colnames(sample$values)
  sizes <- apply(abs(rules_for(spans[[1L]], names)$outputs), 1L, max, 0) + 1e-4
  no_shocks <- matrix(0, nrow(model$shocks), nrow(sample$values))
  directions <- if (is.null(model$wide_variance)) ncol(basis) else 0L
  paths <- lapply(seq_len(directions), function(k) {
    history_deviations(spans, basis[, k], no_shocks, names, shifts = FALSE) / sizes
  })
  array(as.numeric(unlist(paths)), c(length(names), ncol(no_shocks), directions))
}

diffuse_tolerance <- 1e-8

# `unknown` marks, by period and observable, what the periods before cannot predict at all. `used`
# counts the directions that each period's data fix.
diffuse_phase <- function(model, sample) {
  loadings <- diffuse_loadings(model, sample)
  unknown <- array(FALSE, dim(sample$values), dimnames(sample$values))
  used <- integer(nrow(unknown))
  open <- diag(dim(loadings)[3L])
  for (row in seq_along(used)) {
    if (ncol(open) == 0L) break
    whole <- matrix(loadings[, row, ], ncol(unknown))
    left <- whole %*% open / pmax(1, sqrt(rowSums(whole^2)))
    unknown[row, ] <- sqrt(rowSums(left^2)) > diffuse_tolerance
    seen <- unknown[row, ] & !is.na(sample$values[row, ])
    if (any(seen)) {
      parts <- svd(left[seen, , drop = FALSE], nu = 0L, nv = ncol(open))
      used[row] <- sum(parts$d > diffuse_tolerance)
      open <- open %*% parts$v[, seq_len(ncol(open)) > used[row], drop = FALSE]
    }
  }
  list(unknown = unknown, used = used)
}
