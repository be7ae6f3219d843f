# steady, resid, check, model_info and model_diagnostics.

run_steady <- function(run, options, command) {
  model <- model_of_run(run, in_levels = TRUE)
  steady <- steady_state(model, growth = option_is_on(options, "nocheck"))
  record_parameters(run, model, steady)
  list(steady_state = steady)
}

# Finding the steady state may set parameters, which later statements read.
record_parameters <- function(run, model, steady = NULL) {
  record_results(run$script, parameters(model)[model$parameters$name], steady)
}

# At the values of `steady_state_model`, or else at those of `initval` or the last `steady`.
run_resid <- function(run, options, command) {
  model <- model_of_run(run, in_levels = TRUE)
  point <- c(model$values, model$initval)[slot_names(model)]
  if (has_closed_form(model)) {
    handle <- new_engine(model)$handle
    cpp_solve(handle, numeric())
    point[] <- cpp_steady_state_details(handle)$point[seq_along(point)]
    record_results(run$script, point[model$parameters$name])
  }
  rows <- which(model$equations$role != "dynamic")
  static <- model
  static$equations <- replace(model$equations[rows, ], "role", "both")
  static$linear <- FALSE
  residuals <- cpp_held_residuals(new_engine(static)$handle, point, point)[seq_along(rows)]
  list(
    residuals = data.frame(equation = rows, name = static$equations$name, residual = residuals)
  )
}

# As in Dynare, a model with no unique solution is reported, and the run goes on. Neither the steady
# state nor the parameters that it sets are kept for later statements.
run_check <- function(run, options, command) {
  model <- model_of_run(run, in_levels = TRUE)
  engine <- new_engine(model)
  result <- cpp_solve(engine$handle, numeric())
  if (result$status %in% c("indeterminate", "explosive", "rank_failure")) {
    tryCatch(stop_status(engine, result$status), rudsge_solution_error = function(error) {
      warn_rudsge("solution", conditionMessage(error))
    })
  } else if (result$status != "ok") {
    stop_status(engine, result$status)
  }
  roots <- sorted_roots(engine, if (result$status == "ok") result$rules)
  check_stability_criterion(roots$modulus, options)
  list(
    roots = roots, forward = timed_names(engine, engine$forward, 1L),
    determinate = result$status == "ok"
  )
}

run_model_info <- function(run, options, command) {
  list(timing = variable_timing(model_of_run(run, in_levels = TRUE)))
}

# Each variable's longest lag and lead.
variable_timing <- function(model) {
  graph <- model$graph[model$graph$op == "variable", ]
  lags <- split(graph$lag, factor(graph$symbol, model$variables$name))
  data.frame(
    variable = names(lags), lag = vapply(lags, function(lag) max(0L, -lag), 0L),
    lead = vapply(lags, function(lag) max(0L, lag), 0L), row.names = NULL
  )
}

run_model_diagnostics <- function(run, options, command) {
  model <- model_of_run(run, in_levels = TRUE)
  findings <- tryCatch(
    {
      rules <- solve_at(new_engine(model))$rules
      drifting <- model$variables$name[!cpp_stationary_part(rules)$stationary]
      sprintf("A unit root reaches %s.", name_list(drifting, 40L))[length(drifting) > 0L]
    },
    rudsge_steady_state_error = conditionMessage, rudsge_solution_error = conditionMessage
  )
  list(findings = findings)
}
