#' Split a variable into the terms of an equation
#'
#' Solves one equation for a variable, and gives each other term's part in its smoothed history:
#' how much of inflation was expectations, how much demand, and how much the equation's own shock.
#' The parts add up to the variable's deviation from its steady state or growth path: after a
#' [break][add_break()], from the new one.
#'
#' A lead is what the model's agents expected at the time, not what then happened. A nonlinear
#' equation is linearised at the steady state, as the whole model is for the smoother, and the
#' result's title says so. For a [round][forecast_round] the result covers the forecast too, with
#' the round's judgement.
#'
#' @inheritParams shock_decomposition
#' @param variable The name of the variable to split.
#' @param equation The equation's number or its tag `name`. By default, the one that has `variable`
#'   alone on its left side.
#' @param groups A named list of terms to add together, such as `list(Inertia = "gap(-1)")`. A bare
#'   name stands for all its leads and lags. A term that is in no group stands alone.
#' @return A [result][rudsge_result] with columns `variable`, `term`, `period` and `value`. Its
#'   attribute `equation` has the equation's text, and [plot()][autoplot.rudsge_contributions] draws
#'   it.
#' @seealso [shock_decomposition()], which traces the same history back to shocks.
#' @examples
#' terms <- equation_decomposition(
#'   paper_model("qpm"), paper_data("qpm"), "pie",
#'   groups = list(Expectations = "pie(+1)", Inertia = "pie")
#' )
#' plot(terms)
#' @export
equation_decomposition <- function(x, ...) {
  UseMethod("equation_decomposition")
}

#' @rdname equation_decomposition
#' @export
equation_decomposition.default <- function(x, data = NULL, variable = NULL, equation = NULL,
                                           groups = NULL, level = c(68, 90), draws = 250, ...) {
  check_no_dots(...)
  model <- as_model(x)
  sample <- sample_for(x, data)
  row <- decomposed_equation(model, variable, equation)
  points <- parameter_points(x, draws, sample)
  system_at <- function(engine, theta) engine_system(engine, theta, nrow(sample$values))
  values <- at_points(points, function(engine, theta) {
    system <- system_at(engine, theta)
    inputs <- smoothed_inputs(system, filter_at(engine, theta, smooth = TRUE))
    equation_terms(system, inputs, row, variable)
  })
  system <- system_at(points$engine, points$thetas[1L, ])
  terms_result(values, system, row, variable, groups, sample, level)
}

#' @rdname equation_decomposition
#' @export
equation_decomposition.rudsge_round <- function(x, variable = NULL, equation = NULL, groups = NULL,
                                                scenario = "baseline", ...) {
  check_no_dots(...)
  round <- check_round(x)
  row <- decomposed_equation(round$model, variable, equation)
  path <- solve_again(round, round_scenarios(round, check_string(scenario), "scenario"))
  terms <- equation_terms(path$system, path$inputs, row, variable)
  terms_result(matrix(terms), path$system, row, variable, groups, round$sample)
}

# Its place among the dynamic equations.
decomposed_equation <- function(model, variable, equation) {
  check_names(check_string(variable), model$variables$name, "a variable of the model", "variable")
  rows <- equation_rows(model, "dynamic")
  found <- if (is.null(equation)) {
    left <- model$graph[model$graph$first[model$equations$node[rows]], ]
    if (isTRUE(model$in_logs)) {
      wrapped <- left$op == "exp"
      left[wrapped, ] <- model$graph[left$first[wrapped], ]
    }
    which(left$op == "variable" & left$symbol == variable & left$lag == 0L)
  } else if (is.numeric(equation)) {
    which(rows == check_count(equation, max = nrow(model$equations)))
  } else {
    tags <- model$equations$name[rows]
    known <- tags[!is.na(tags)]
    which(tags == check_names(check_string(equation), known, "an equation's name", "equation"))
  }
  if (length(found) != 1L) {
    stop_rudsge(
      "argument", count_of(length(found), "dynamic equation"), " could be meant for `", variable,
      "`. Choose one by its number or its name in `equation`.",
      if (length(found) > 0L) paste0("\n", describe_equations(model, rows[found]))
    )
  }
  found
}

# The `column` of the Jacobian and the `name` of all that stands in one equation.
equation_entries <- function(system, row) {
  entries <- system$eras[[1L]]$entries
  entries <- entries[entries$row == row, ]
  entries[order(entries$column), ]
}

# A row a period, and a column for each term but the variable's own. See R/round-system.R.
equation_terms <- function(system, inputs, row, variable) {
  entries <- equation_entries(system, row)
  own <- entries$name == variable
  slopes <- lapply(system$eras, function(era) era$jacobian[row, entries$column])
  slopes <- do.call(rbind, slopes[system$era])
  if (!any(own) || all(own) || any(slopes[, own] == 0)) {
    model <- system$engine$model
    stop_rudsge(
      "argument", "This equation does not give the current `", variable, "` from other terms:\n",
      describe_equations(model, equation_rows(model, "dynamic")[row])
    )
  }
  arguments <- t(equation_arguments(system, inputs)[entries$column, , drop = FALSE])
  -(slopes * arguments)[, !own, drop = FALSE] / slopes[, own]
}

# The deviations that the Jacobian's columns stand for, by period.
equation_arguments <- function(system, inputs) {
  engine <- system$engine
  values <- matrix(trace_inputs(system, inputs, TRUE, seq_along(engine$slots)), ncol = system$end)
  states <- values[engine$states, , drop = FALSE]
  lagged <- cbind(inputs[seq_along(engine$states)], states[, -system$end, drop = FALSE])
  news <- trace_news(system, as.matrix(inputs))
  expected <- lapply(seq_len(system$end), function(row) {
    era_at(system, row)$on_states[engine$forward, , drop = FALSE] %*% states[, row] +
      news[[row]]$foreseen
  })
  rbind(values, lagged + system$shifts, total_shocks(system, inputs), do.call(cbind, expected))
}

# `values` has a column of `equation_terms()` for each set of parameters.
terms_result <- function(values, system, row, variable, groups, sample, level = 90) {
  model <- system$engine$model
  keys <- key_grid(
    variable = variable, term = setdiff(equation_entries(system, row)$name, variable),
    period = sample_periods(sample, seq_len(system$end))
  )
  new_contributions(
    summarise_groups(keys, values, level, "term", groups),
    if (row %in% system$engine$nonlinear) "by_linearised_terms" else "by_terms", model, sample,
    equation = model$equations$text[equation_rows(model, "dynamic")[row]]
  )
}
