# `M_`, `oo_` and `options_`, as MATLAB code in a model file sees and changes them.

# With any of these Dynare would solve another model.
model_changing_options <- c(
  "discretionary_policy", "logged_steady_state", "partial_information", "ramsey_policy",
  "risky_steadystate", "steadystate_flag", "steadystate_partial"
)

# The fields of `M_` that only name and count.
naming_fields <- function(name, variables, shocks, parameters) {
  names <- function(x) structure(matlab_column(as.list(x)), holds_names = TRUE)
  list(
    fname = name, dname = name, endo_names = names(variables), exo_names = names(shocks),
    param_names = names(parameters), endo_nbr = length(variables) + 0,
    orig_endo_nbr = length(variables) + 0, exo_nbr = length(shocks) + 0,
    param_nbr = length(parameters) + 0, aux_vars = matlab_empty
  )
}

# Less `varexo_det` and the variables for expectations, which Dynare counts apart.
ordinary_ids <- function(program, kind) {
  which(program$symbols$kind == kind & !program$symbols$is_special)
}

fail_unknown_field <- function(name, field) {
  matlab_fail("`", name, ".", field, "` is not known")
}

script_host <- function(script) {
  program <- script$program
  ids <- sapply(c("variable", "shock", "parameter"), ordinary_ids, program = program,
    simplify = FALSE
  )
  names <- lapply(ids, function(each) program$symbols$name[each])
  naming <- naming_fields(model_name(script$file), names$variable, names$shock, names$parameter)
  vectors <- list(
    M_ = list(params = ids$parameter),
    oo_ = list(
      steady_state = ids$variable, exo_steady_state = ids$shock,
      exo_det_steady_state = which(is_deterministic(program, seq_along(program$symbols$name)))
    )
  )
  list(
    fields = function(name) {
      own <- c(names(vectors[[name]]), if (name == "M_") c("Sigma_e", names(naming)))
      union(own, names(script$stored[[name]]))
    },
    read = function(name, field) {
      if (!is.null(vectors[[name]][[field]])) {
        if (!is.null(script$fault)) {
          matlab_fail("skipped code further up may have changed `", name, ".", field, "`")
        }
        return(read_symbol_vector(script, vectors[[name]][[field]]))
      }
      value <- c(script$stored[[name]], if (name == "M_") naming)[[field]]
      if (name == "M_" && field == "Sigma_e") {
        value <- shaped(unchecked_covariance(script, ids$shock), rep(length(ids$shock), 2L))
      }
      if (is.null(value)) fail_unknown_field(name, field) else known_value(value)
    },
    write = function(name, field, value) {
      if (!is.null(vectors[[name]][[field]])) {
        write_symbol_vector(script, vectors[[name]][[field]], value)
      } else if (name == "M_" && field == "Sigma_e") {
        write_shock_covariance(script, ids$shock, value)
      } else {
        store_field(script, name, field, value, if (name == "M_") naming[[field]])
      }
    },
    note = function(text) add_note(script, text),
    doubt = function(failure, is_mystery = FALSE) doubt_script(script, failure, is_mystery),
    run = function(statement, skipped = NULL) run_inner_statement(script, statement, skipped)
  )
}

# A failure at the MATLAB statement that is running, or the one that `value` already is.
failure_here <- function(script, value, ...) {
  failure <- if (is_failure(value)) value else script$session$cause
  if (is.null(failure)) failure <- matlab_failure(...)
  as_matlab_failure(failure, list(where = script$session$where, code = script$session$code))
}

# As in Dynare, a parameter with no value is NaN and a variable is 0. What is unknown is NA.
read_symbol_vector <- function(script, ids) {
  if (any(script$is_result[ids])) settle_steady_state(script)
  values <- script$values[ids]
  values[is.na(values)] <- ifelse(script$program$symbols$kind[ids] == "parameter", NaN, 0)[
    is.na(values)
  ]
  matlab_column(replace(values, lengths(script$unknown[ids]) > 0L, NA_real_))
}

write_symbol_vector <- function(script, ids, value) {
  fits <- (is.double(value) || is.logical(value)) && length(value) == length(ids)
  new <- if (fits) as.numeric(value) else rep(NA_real_, length(ids))
  old <- if (fits) c(read_symbol_vector(script, ids)) else numeric(length(ids))
  is_lost <- is.na(new) & !is.nan(new)
  is_same <- (new == old) %in% TRUE | (is.na(new) & is.na(old) & is.nan(new) == is.nan(old))
  if (any(is_lost & !is_same)) {
    cause <- matlab_refusal(failure_here(script, value, "it gives values that are not all known"))
    for (id in ids[is_lost & !is_same]) set_symbol(script, id, cause)
  }
  for (k in which(!is_lost & !is_same)) {
    set_symbol(script, ids[k], if (is.nan(new[k])) NA_real_ else new[k], script$reading)
  }
}

write_shock_covariance <- function(script, ids, value) {
  is_sound <- is.double(value) && identical(matlab_size(value), rep(length(ids), 2L)) &&
    all(is.finite(value)) && all(diag(as.matrix(value)) >= 0)
  if (!is_sound) {
    return(doubt_script(script, failure_here(script, value, "it gives no covariance matrix")))
  }
  value <- as.matrix(value)
  changed <- value != unchecked_covariance(script, ids)
  place <- c(script$session$where$place, script$place)[1L]
  own <- ids[diag(changed)]
  script$variances[own] <- diag(value)[diag(changed)]
  script$variance_places[own] <- place
  # Dynare factors the upper triangle.
  cells <- which(changed & upper.tri(value), arr.ind = TRUE)
  if (nrow(cells) > 0L) {
    set_pairs(script, data.frame(
      first = ids[cells[, 1L]], second = ids[cells[, 2L]], covariance = value[cells],
      correlation = NA_real_, place = place
    ))
  }
}

# `fixed` is the field's own value, if it only names or counts.
field_changes_model <- function(name, field, value, fixed) {
  is_off <- identical(value, 0) || isFALSE(value)
  switch(name,
    M_ = field == "H" || (!is.null(fixed) && !field %in% c("fname", "dname") &&
      !identical(c(value), c(fixed))),
    options_ = field %in% model_changing_options && (!is_off || field == "steadystate_flag"),
    FALSE
  )
}

store_field <- function(script, name, field, value, fixed) {
  if (field_changes_model(name, field, value, fixed)) {
    doubt_script(script, failure_here(script, value, "it changes `", name, ".", field, "`"))
  }
  script$stored[[name]][[field]] <- value
  if (name != "options_") {
    return(invisible())
  }
  script$options[[field]] <- value
  if (field == "steadystate" && is_struct(value) && !is.null(value[["nocheck"]])) {
    script$checks_steady_state <- !isTRUE(value[["nocheck"]] != 0)
  } else {
    add_note(script, place_label(script$session$where), ": `options_.", field, "` is not applied.")
  }
}

# Skipped code may have changed the model. After a computing command it mostly draws and prints, so
# a function that is merely not known is given the benefit of the doubt.
doubt_script <- function(script, failure, is_mystery = FALSE) {
  word <- sub("(?s)\\W.*", "", failure$code, perl = TRUE)
  refusal <- matlab_refusal(
    failure, " It may change the model.", if (is_mystery) keyword_hint(word)
  )
  if (!script$has_computed) {
    stop(refusal)
  }
  if (!is_mystery && is.null(script$fault)) script$fault <- refusal
}

# One of Dynare's statements inside a MATLAB loop or branch, which may have been `skipped`.
run_inner_statement <- function(script, statement, skipped) {
  if (!is.null(skipped) && statement$effect == "data" && statement$name %in% only_reports) {
    where <- locate(script$program, statement$place)
    add_note(script, place_label(where), ": skipped `", statement$name, "`.")
  } else if (!is.null(skipped)) {
    if (statement$name != "assignment" || statement$effect != "run") {
      stop(matlab_refusal(skipped, " It decides whether `", statement$name, "` is run."))
    }
    set_symbol(script, statement$entries$first, matlab_refusal(skipped))
  } else {
    script$run_inner(statement)
  }
}
