# The `shocks` block: variances and covariances of shocks and of measurement errors.

reset_shocks <- function(script) {
  script$variances <- rep(NA_real_, length(script$values))
  script$variance_places <- script$variances
  # `correlation` is NA for a pair that was given as a covariance.
  script$pairs <- data.frame(
    first = integer(), second = integer(), covariance = double(), correlation = double(),
    place = double()
  )
  script$shock_inputs <- list()
  # Whether a `varexo_det` has been given values for the periods ahead.
  script$has_known_paths <- FALSE
}

# SE_e, CC_e_u, SE_EOBS_y or CC_EOBS_y_c; a parameter keeps its name.
quantity_names <- function(program, first, second) {
  names <- program$symbols$name
  kinds <- program$symbols$kind[first]
  source <- ifelse(kinds == "variable", "EOBS_", "")
  is_pair <- !is.na(second)
  result <- sprintf("SE_%s%s", source, names[first])
  result[is_pair] <- sprintf("CC_%s%s_%s", source, names[first], names[second])[is_pair]
  result[kinds == "parameter"] <- names[first][kinds == "parameter"]
  result
}

# Equal for rows that speak of the same thing, in whichever order they name a pair.
quantity_keys <- function(rows) {
  paste(pmin(rows$first, rows$second, na.rm = TRUE), pmax(rows$first, rows$second))
}

describe_quantities <- function(program, rows, single, pair) {
  names <- paste0("`", program$symbols$name, "`")
  result <- ifelse(
    is.na(rows$second), paste(single, "of", names[rows$first]),
    paste(pair, "of", names[rows$first], "and", names[rows$second])
  )
  is_parameter <- program$symbols$kind[rows$first] == "parameter"
  ifelse(is_parameter, paste("parameter", names[rows$first]), result)
}

check_pairs <- function(program, rows) {
  names <- program$symbols$name
  kinds <- program$symbols$kind
  stop_at_first(
    program, rows$place, rows$first == rows$second,
    "This row names `", names[rows$first], "` twice. It needs two different names."
  )
  stop_at_first(
    program, rows$place, kinds[rows$first] != kinds[rows$second],
    "`", names[rows$first], "` and `", names[rows$second], "` cannot be correlated: one is a ",
    "shock, and the other a variable with a measurement error."
  )
}

# As in Dynare, a block sets its variances first, and a covariance stays as it is when a later
# block changes a variance.
run_shocks <- function(script, block) {
  if (isTRUE(block$options$overwrite)) {
    reset_shocks(script)
  }
  entries <- block$entries
  rows <- list2DF(entries[c("kind", "first", "second", "place")])
  is_path <- rows$kind == "deterministic"
  if (any(is_deterministic(script$program, rows$first[is_path]))) script$has_known_paths <- TRUE
  rows <- rows[!is_path, ]
  result <- evaluate_nodes(script, entries$node, rows$place)
  rows$value <- result$value
  check_shock_rows(script$program, rows)
  script$shock_inputs[quantity_keys(rows)] <- Map(
    list, name = quantity_names(script$program, rows$first, rows$second), inputs = result$inputs
  )

  own <- rows[is.na(rows$second), ]
  script$variances[own$first] <- ifelse(own$kind == "stderr", own$value^2, own$value)
  script$variance_places[own$first] <- own$place
  pairs <- rows[!is.na(rows$second), ]
  if (nrow(pairs) > 0L) {
    pairs$correlation <- ifelse(pairs$kind == "corr", pairs$value, NA_real_)
    pairs$covariance <- pairs$value * ifelse(pairs$kind == "corr", pair_scales(script, pairs), 1)
    set_pairs(script, pairs)
  }
  warn_of_moved_correlations(script, own)
}

warn_of_moved_correlations <- function(script, own) {
  pairs <- script$pairs
  rows <- pmin(match(pairs$first, own$first), match(pairs$second, own$first), na.rm = TRUE)
  for (i in which(has_moved(script, pairs) & !is.na(rows))) {
    warn_in(
      script$program, own$place[rows[i]], "As in Dynare, the ",
      describe_quantities(script$program, pairs[i, ], "", "covariance"), " stays at ",
      signif(pairs$covariance[i], 6L), " when a variance changes, so their correlation is no ",
      "longer ", pairs$correlation[i], ". To keep it, repeat the `corr` row in this block."
    )
  }
}

# Whether a variance has changed since a `corr` row gave the pair its covariance.
has_moved <- function(script, pairs) {
  scales <- pair_scales(script, pairs)
  !is.na(pairs$correlation) & abs(pairs$covariance - pairs$correlation * scales) > 1e-12 * scales
}

is_deterministic <- function(program, ids) {
  program$symbols$kind[ids] == "shock" & program$symbols$is_special[ids]
}

# The product of each pair's standard deviations.
pair_scales <- function(script, pairs) {
  scales <- sqrt(script$variances[pairs$first]) * sqrt(script$variances[pairs$second])
  replace(scales, is.na(scales), 0)
}

set_pairs <- function(script, pairs) {
  pairs <- rbind(script$pairs, pairs[names(script$pairs)])
  script$pairs <- pairs[!duplicated(quantity_keys(pairs), fromLast = TRUE), ]
}

check_shock_rows <- function(program, rows) {
  check_pairs(program, rows)
  refuse <- function(faulty, ...) {
    stop_at_first(
      program, rows$place, faulty, "The ",
      describe_quantities(
        program, rows, ifelse(rows$kind == "stderr", "standard deviation", "variance"),
        ifelse(rows$kind == "corr", "correlation", "covariance")
      ), ...
    )
  }
  refuse(duplicated(quantity_keys(rows)), " is set twice in this block.")
  refuse(!is.finite(rows$value^2), " is ", rows$value, ". It must be a finite number.")
  refuse(rows$kind == "variance" & rows$value < 0, " is ", rows$value, ". It cannot be negative.")
  for (i in which(rows$kind == "stderr" & rows$value < 0)) {
    warn_in(
      program, rows$place[i], "This standard deviation is ", rows$value[i], ". As in Dynare, only ",
      "its square counts, so responses are to a positive shock."
    )
  }
  for (i in which(is_deterministic(program, rows$first) & rows$value != 0)) {
    warn_in(
      program, rows$place[i], "`", program$symbols$name[rows$first[i]], "` is declared with ",
      "`varexo_det`, but this row makes it a random shock. Declare it with `varexo`."
    )
  }
  refuse(
    rows$kind == "corr" & abs(rows$value) > 1, " is ", rows$value, ". It must lie in [-1, 1]."
  )
}

# The variables that have a measurement error, in the order of `varobs`.
measured_with_error <- function(script) {
  program <- script$program
  own <- which(!is.na(script$variances))
  columns <- c("first", "second", "place")
  rows <- rbind(script$pairs[columns], script$estimated[columns])
  ids <- c(own, rows$first, rows$second)
  places <- c(script$variance_places[own], rows$place, rows$place)
  stop_at_first(
    program, places, program$symbols$kind[ids] == "variable" & !ids %in% script$observables,
    "`", program$symbols$name[ids], "` is a variable, so this row gives it a measurement error, ",
    "but it is not observed. List it in `varobs`, or name a shock here."
  )
  intersect(script$observables, ids)
}

unchecked_covariance <- function(script, ids) {
  variances <- script$variances[ids]
  covariance <- diag(replace(variances, is.na(variances), 0), length(ids))
  pairs <- script$pairs[script$pairs$first %in% ids & script$pairs$second %in% ids, ]
  cells <- cbind(match(pairs$first, ids), match(pairs$second, ids))
  covariance[both_ways(cells)] <- pairs$covariance
  covariance
}

# The covariance and correlation matrices of the symbols `ids`.
covariance_matrices <- function(script, ids) {
  names <- script$program$symbols$name[ids]
  covariance <- unchecked_covariance(script, ids)
  correlation <- diag(1, length(ids))
  dimnames(covariance) <- dimnames(correlation) <- list(names, names)

  pairs <- script$pairs[script$pairs$first %in% ids, ]
  scales <- pair_scales(script, pairs)
  moved <- has_moved(script, pairs)
  # Dynare goes back to the `corr` rows only when it puts estimates into this matrix.
  if (script$takes_estimates && any(script$estimated$first %in% ids)) {
    pairs$covariance[moved] <- (pairs$correlation * scales)[moved]
  } else {
    pairs$correlation[moved] <- NA_real_
  }
  implied <- pmin(pmax(ifelse(scales > 0, pairs$covariance / scales, 0), -1), 1)
  cells <- both_ways(cbind(match(pairs$first, ids), match(pairs$second, ids)))
  covariance[cells] <- pairs$covariance
  correlation[cells] <- ifelse(is.na(pairs$correlation), implied, pairs$correlation)
  check_semi_definite(script, covariance, pairs)
  list(covariance = covariance, correlation = correlation)
}

# Dynare reads these fields only when it puts estimates into a covariance matrix.
warn_of_assigned_correlations <- function(script, model) {
  kinds <- setdiff(model$estimated$kind, "parameter")
  fields <- ifelse(endsWith(kinds, "_obs"), "Correlation_matrix_ME", "Correlation_matrix")
  for (field in intersect(fields, names(script$stored$M_))) {
    warn_rudsge(
      "model", "rudsge does not apply `M_.", field, "`, which Dynare would use in the estimation. ",
      "Give the correlations in a `shocks` block."
    )
  }
}

check_semi_definite <- function(script, covariance, pairs, tolerance = 1e-10) {
  program <- script$program
  pairs <- pairs[pairs$covariance != 0, ]
  if (nrow(pairs) == 0L) {
    return(invisible())
  }
  scales <- pair_scales(script, pairs)
  stop_at_first(
    program, pairs$place, abs(pairs$covariance) > scales * (1 + tolerance),
    "The ", describe_quantities(program, pairs, "", "covariance"), " is ", pairs$covariance,
    ", beyond the product of their standard deviations, ", scales,
    ". The covariance matrix is not positive semi-definite."
  )
  linked <- rownames(covariance) %in% program$symbols$name[c(pairs$first, pairs$second)]
  spectrum <- eigen(stats::cov2cor(covariance[linked, linked]), symmetric = TRUE)
  lowest <- sum(linked)
  if (spectrum$values[lowest] < -tolerance) {
    at_fault <- rownames(covariance)[linked][abs(spectrum$vectors[, lowest]) > 1e-6]
    place <- max(pairs$place[program$symbols$name[pairs$first] %in% at_fault], pairs$place[1L])
    stop_in(
      program, place, "model", "The covariance matrix is not positive semi-definite: the ",
      "correlations of ", name_list(at_fault), " cannot all hold at once."
    )
  }
}
