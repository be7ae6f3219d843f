# estimated_params, estimated_params_init and estimated_params_bounds.

estimated_fields <- c("start", "lower", "upper", "mean", "sd", "p3", "p4", "scale")

no_estimated_rows <- function() {
  fields <- sapply(estimated_fields, function(field) double(), simplify = FALSE)
  data.frame(
    kind = character(), first = integer(), second = integer(), shape = character(),
    place = double(), fields
  )
}

# A block's rows, with their fields evaluated.
estimated_rows <- function(script, entries) {
  program <- script$program
  rows <- list2DF(entries[c("kind", "first", "second", "shape", "place")])
  check_pairs(program, rows)
  places <- rep(rows$place, each = length(estimated_fields))
  fields <- matrix(
    evaluate_nodes(script, entries$node, places)$value,
    ncol = length(estimated_fields), byrow = TRUE, dimnames = list(NULL, estimated_fields)
  )
  rows <- cbind(rows, fields)
  rows$lower[is.na(rows$lower)] <- -Inf
  rows$upper[is.na(rows$upper)] <- Inf
  rows$label <- describe_quantities(program, rows, "standard deviation", "correlation")
  stop_at_first(
    program, rows$place, rows$lower > rows$upper, "The lower bound of the ", rows$label, ", ",
    rows$lower, ", is above its upper bound, ", rows$upper, "."
  )
  rows
}

run_estimated_params <- function(script, block) {
  program <- script$program
  rows <- estimated_rows(script, block$entries)
  stop_at_first(
    program, rows$place, duplicated(quantity_keys(rows)),
    "The ", rows$label, " is estimated twice. Remove one of its rows."
  )
  names <- quantity_names(program, rows$first, rows$second)
  stop_at_first(
    program, rows$place, duplicated(names),
    "Two estimated quantities would be called `", names, "`. Rename a parameter or a shock."
  )
  if (nrow(script$estimated) > 0L && !isTRUE(block$options$overwrite)) {
    warn_in(
      program, block$place, "This `estimated_params` block replaces the one before it, as in ",
      "Dynare 5. To estimate the rows of both, join them in one block."
    )
  }
  for (i in which(rows$kind == "parameter" & rows$first %in% program$steady_state_model$first)) {
    warn_in(
      program, rows$place[i], "The ", rows$label[i],
      " is estimated, but `steady_state_model` overwrites it."
    )
  }
  warn_of_linked_rows(script, block$entries, rows)
  script$estimated <- rows
}

# Dynare refuses these, as they read like a prior or a bound that moves with another estimate.
warn_of_linked_rows <- function(script, entries, rows) {
  program <- script$program
  reads <- cpp_evaluate_nodes(program$pool, entries$node, script$values)$reads
  for (i in seq_len(nrow(rows))) {
    # A start, the first field, is only a number anyway.
    fields <- (i - 1L) * length(estimated_fields) + seq_along(estimated_fields)[-1L]
    others <- intersect(unlist(reads[fields]), rows$first[-i][rows$kind[-i] == "parameter"])
    if (length(others) > 0L) {
      warn_in(
        program, rows$place[i], "The prior or bounds of the ", rows$label[i], " take ",
        name_list(program$symbols$name[others]), " as calibrated, and will not follow its estimate."
      )
    }
  }
}

run_estimated_params_init <- function(script, block) {
  script$use_calibration <- script$use_calibration || isTRUE(block$options$use_calibration)
  amend_estimated(script, block, "start")
}

run_estimated_params_bounds <- function(script, block) {
  amend_estimated(script, block, c("lower", "upper"))
}

amend_estimated <- function(script, block, fields) {
  rows <- estimated_rows(script, block$entries)
  stop_at_first(
    script$program, rows$place, duplicated(quantity_keys(rows)),
    "The ", rows$label, " is listed twice in `", block$name, "`."
  )
  at <- match(quantity_keys(rows), quantity_keys(script$estimated))
  for (i in which(is.na(at))) {
    warn_in(
      script$program, rows$place[i], "The ", rows$label[i], " is not in an `estimated_params` ",
      "block above, so this row has no effect."
    )
  }
  script$estimated[at[!is.na(at)], fields] <- rows[!is.na(at), fields]
}

# What the file gives each row's quantity outside estimated_params, or NA.
calibrated_values <- function(script, rows) {
  pairs <- script$pairs[match(quantity_keys(rows), quantity_keys(script$pairs)), ]
  correlations <- ifelse(
    is.na(pairs$correlation), pairs$covariance / pair_scales(script, pairs), pairs$correlation
  )
  values <- ifelse(rows$kind == "parameter", script$values[rows$first], correlations)
  values[rows$kind == "stderr"] <- sqrt(script$variances[rows$first[rows$kind == "stderr"]])
  replace(values, is.nan(values), NA_real_)
}

# Settles the starts, and gives a value to each estimated quantity that has none.
complete_estimated <- function(script) {
  rows <- script$estimated
  if (nrow(rows) == 0L) {
    return(invisible())
  }
  calibrated <- calibrated_values(script, rows)
  if (script$use_calibration) {
    rows$start <- ifelse(is.na(rows$start), calibrated, rows$start)
    script$estimated <- rows
  }
  centre <- ifelse(rows$shape == "uniform" & is.na(rows$mean), (rows$p3 + rows$p4) / 2, rows$mean)
  rows$value <- ifelse(is.na(rows$start), centre, rows$start)
  rows <- rows[is.na(calibrated) & !is.na(rows$value), ]
  stop_at_first(
    script$program, rows$place,
    !is.finite(rows$value^2) | (rows$kind == "stderr" & rows$value < 0) |
      (rows$kind == "corr" & abs(rows$value) > 1),
    "The ", rows$label, " cannot start at ", rows$value, ". Give it another initial value."
  )

  parameters <- rows[rows$kind == "parameter", ]
  script$values[parameters$first] <- parameters$value
  deviations <- rows[rows$kind == "stderr", ]
  script$variances[deviations$first] <- deviations$value^2
  script$variance_places[deviations$first] <- deviations$place
  complete_correlations(script, rows[rows$kind == "corr", ], deviations$first)
}

# Adds the estimated correlations, and rescales those whose standard deviations are new.
complete_correlations <- function(script, rows, rescaled) {
  rows$correlation <- rows$value
  rows$covariance <- rows$value * pair_scales(script, rows)
  set_pairs(script, rows)
  pairs <- script$pairs
  stale <- !is.na(pairs$correlation) & (pairs$first %in% rescaled | pairs$second %in% rescaled)
  script$pairs$covariance[stale] <- (pairs$correlation * pair_scales(script, pairs))[stale]
}

estimated_table <- function(script) {
  program <- script$program
  rows <- script$estimated
  is_error <- program$symbols$kind[rows$first] == "variable"
  list2DF(c(
    list(
      name = quantity_names(program, rows$first, rows$second),
      kind = replace(rows$kind, is_error, paste0(rows$kind[is_error], "_obs")),
      first = program$symbols$name[rows$first],
      second = program$symbols$name[rows$second]
    ),
    rows[c("start", "lower", "upper")],
    list(shape = replace(rows$shape, !nzchar(rows$shape), NA_character_)),
    rows[c("mean", "sd", "p3", "p4", "scale")],
    locate(program, rows$place)[c("file", "line")]
  ))
}
