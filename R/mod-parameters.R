#' Read and change parameters
#'
#' Standard deviations and correlations have Dynare's names: `SE_<shock>`, `CC_<shock>_<shock>`,
#' and for measurement errors `SE_EOBS_<variable>` and `CC_EOBS_<variable>_<variable>`.
#' `parameters()` lists those that are estimated. `set_parameters()` takes any of them.
#'
#' As in Dynare, an assignment such as `beta = 1 / (1 + r);` is carried out once, when the file is
#' read. A new `r` does not move `beta`, and `set_parameters()` warns of that. To tie the two,
#' assign `beta` in `steady_state_model` or make it a `#` local. Values in `shocks`, and a shock's
#' level in `initval`, do not follow either.
#'
#' @param x A model, a solution or a fit. A fit stands for its model at [coef()].
#' @param values A named numeric vector, or a named list of numbers.
#' @return `parameters()` gives a named vector: the declared parameters, as `steady_state_model`
#'   updates them, then the estimated standard deviations and correlations. `set_parameters()`
#'   gives a changed copy: a solution for a solution, otherwise a model.
#' @examples
#' model <- paper_model("ks_baseline")
#' parameters(model)[c("phi_R", "phi_pi")]
#' hawkish <- set_parameters(model, c(phi_pi = 2.5))
#' @export
parameters <- function(x) {
  model <- as_model(x)
  values <- model$values
  updated <- intersect(names(values), model$steady_state_model$target)
  if (length(updated) > 0L) {
    # An unknown parameter spreads to those computed from it, and is no error here.
    model$values[is.na(values)] <- Inf
    point <- cpp_solve(new_engine(model)$handle, numeric())$point[match(updated, names(values))]
    values[updated] <- ifelse(is.finite(point), point, NA_real_)
  }
  c(values, covariance_values(model, estimated_moments(model)), break_values(model))
}

#' @rdname parameters
#' @export
set_parameters <- function(x, values) {
  model <- as_model(x)
  values <- check_named_numbers(values)
  entries <- covariance_entries(model)
  check_names(
    names(values), c(model$parameters$name, entries$name, model$breaks$name),
    "a parameter of the model", "values"
  )
  names(values) <- usual_spelling(model, names(values), "values")
  before <- c(parameters(model)[model$parameters$name], covariance_values(model, entries))
  changed <- values[is.na(before[names(values)]) | values != before[names(values)]]
  warn_of_idle_values(model, names(changed))
  # Even at its old value, a correlation takes the place of a covariance that the file fixed.
  pairs <- if (NROW(model$fixed_covariances) > 0L) entries$name[!is.na(entries$second)]
  model <- write_parameters(model, values[names(values) %in% c(names(changed), pairs)])
  if (inherits(x, "rudsge_solution")) solve_model(model, order = x$order) else model
}

as_model <- function(x, name = deparse(substitute(x))) {
  if (!inherits(x, c("rudsge_model", "rudsge_solution", "rudsge_fit"))) {
    stop_argument(name, "a model from `read_mod()`, a solution or a fit", x)
  }
  x <- in_current_format(x, name)
  if (inherits(x, "rudsge_model")) x else x$model
}

# The estimated standard deviations and correlations, before any break.
estimated_moments <- function(model) {
  rows <- model$estimated
  rows[rows$kind != "parameter" & !rows$name %in% model$breaks$name, ]
}

# Every standard deviation and correlation that can be set, in the form of `model$estimated`.
covariance_entries <- function(model) {
  entries_over <- function(names, infix, suffix) {
    first <- rep(names, length(names))
    second <- rep(names, each = length(names))
    own <- first == second
    data.frame(
      name = as.character(ifelse(
        own, paste0("SE_", infix, first), paste0("CC_", infix, first, "_", second)
      )),
      kind = as.character(ifelse(own, paste0("stderr", suffix), paste0("corr", suffix))),
      first = first, second = as.character(ifelse(own, NA, second))
    )
  }
  entries <- rbind(
    entries_over(model$shocks$name, "", ""), entries_over(model$observables, "EOBS_", "_obs")
  )
  entries[!entries$name %in% model$parameters$name, ]
}

# A correlation has two names. That under which it is estimated or has a break comes first.
usual_spelling <- function(model, names, argument) {
  known <- c(model$estimated$name, model$breaks$of, names)
  entries <- covariance_entries(model)
  entries <- entries[match(known, entries$name, 0L), ]
  entries <- entries[!is.na(entries$second), ]
  keys <- quantity_keys(entries)
  usual <- entries$name[match(keys, keys)][match(names, entries$name)]
  usual <- ifelse(is.na(usual), names, usual)
  if (anyDuplicated(usual) > 0L) {
    twins <- names[usual == usual[anyDuplicated(usual)]]
    stop_rudsge("argument", name_list(twins), " in `", argument, "` are the same correlation.")
  }
  usual
}

covariance_family <- function(kind) {
  ifelse(endsWith(kind, "_obs"), "measurement", "shock")
}

family_members <- function(model, family) {
  if (family == "shock") {
    model$shocks$name
  } else {
    union(model$observables, rownames(model$measurement_covariance))
  }
}

covariance_values <- function(model, entries) {
  values <- stats::setNames(numeric(nrow(entries)), entries$name)
  for (family in unique(covariance_family(entries$kind))) {
    pair <- covariance_over(model, family, family_members(model, family))
    deviations <- sqrt(diag(pair$covariance))
    table <- ifelse(
      is.na(pair$correlation), pair$covariance / outer(deviations, deviations), pair$correlation
    )
    diag(table) <- deviations
    rows <- covariance_family(entries$kind) == family
    second <- ifelse(is.na(entries$second), entries$first, entries$second)
    values[rows] <- table[cbind(entries$first, second)[rows, , drop = FALSE]]
  }
  values
}

write_parameters <- function(model, values) {
  declared <- intersect(names(values), model$parameters$name)
  model$values[declared] <- values[declared]
  later <- model$breaks$name %in% names(values)
  if (any(later)) {
    model$breaks$value[later] <- values[model$breaks$name[later]]
  }
  entries <- covariance_entries(model)
  entries <- entries[entries$name %in% names(values), ]
  for (family in unique(covariance_family(entries$kind))) {
    own <- entries[covariance_family(entries$kind) == family, ]
    model <- write_covariance(model, family, own, values[own$name])
  }
  model
}

write_covariance <- function(model, family, entries, values) {
  is_deviation <- is.na(entries$second)
  invalid <- ifelse(is_deviation, values < 0, abs(values) > 1)
  if (any(invalid)) {
    rule <- if (is_deviation[invalid][1L]) "at least 0" else "from -1 to 1"
    stop_argument(entries$name[invalid][1L], rule, unname(values[invalid][1L]))
  }
  pair <- covariance_over(model, family, family_members(model, family))
  deviations <- sqrt(diag(pair$covariance, names = TRUE))
  deviations[entries$first[is_deviation]] <- values[is_deviation]
  places <- cbind(entries$first, entries$second)[!is_deviation, , drop = FALSE]
  pair$correlation[both_ways(places)] <- values[!is_deviation]
  fixed <- model$fixed_covariances
  freed <- paste(fixed$first, fixed$second) %in% apply(both_ways(places), 1L, paste, collapse = " ")
  model$fixed_covariances <- fixed[!freed, ]
  model[[paste0(family, "_correlation")]] <- ifelse(
    is.na(pair$correlation), pair$covariance / outer(deviations, deviations), pair$correlation
  )
  model[[paste0(family, "_covariance")]] <- ifelse(
    is.na(pair$correlation), pair$covariance, pair$correlation * outer(deviations, deviations)
  )
  model
}

warn_of_idle_values <- function(model, moved) {
  warn_of_overridden_values(model, moved)
  warn_of_stale_values(model, moved)
}

warn_of_overridden_values <- function(model, names) {
  overridden <- intersect(names, model$steady_state_model$target)
  if (length(overridden) > 0L) {
    warn_rudsge(
      "parameter", steady_state_label(model), " assigns ", name_list(overridden),
      ", and overrides a value set here."
    )
  }
}

# Of values that the file computed once from parameters that now move.
warn_of_stale_values <- function(model, moved) {
  reached <- character()
  repeat {
    follows <- vapply(model$computed_from, function(from) any(from %in% c(moved, reached)), NA)
    found <- setdiff(names(model$computed_from)[follows], c(moved, reached))
    if (length(found) == 0L) break
    reached <- c(reached, found)
  }
  unused <- setdiff(model$parameters$name, used_parameters(model))
  stale <- setdiff(reached, c(unused, model$steady_state_model$target))
  if (length(stale) > 0L) {
    sources <- intersect(moved, unlist(model$computed_from[reached]))
    warn_rudsge(
      "parameter", name_list(stale), " will not follow ", name_list(sources),
      ": as in Dynare, an assignment in the file is carried out only once. ",
      "To tie them, use `steady_state_model` or a `#` local.",
      fields = list(parameters = stale)
    )
  }
}
