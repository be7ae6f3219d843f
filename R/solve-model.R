#' The steady state
#'
#' The steady state comes from the file's `steady_state_model` block or from steady-state code (see
#' [read_mod()]), and is checked against the equations, to Dynare's tolerance of 1e-5 (relative, for
#' a left side above 1), unless the file says `steady(nocheck)`. Without either, damped Newton steps
#' start from `initval`. If they stall, a trust region is tried block by block, then
#' Levenberg-Marquardt, and other starts if the equations are not finite at `initval`. A unit root
#' leaves many steady states, and the one found is near `initval`.
#'
#' @inheritParams parameters
#' @param growth Whether to give the growth path, `level + growth * t`, of a linear model in levels
#'   that drift. Such a model has no steady state, but can be solved, filtered and forecast.
#' @return A named vector over the declared variables. With `growth` it is the level at time 0,
#'   which is arbitrary for a variable with a unit root, and its attribute `growth` holds each
#'   variable's rise in a period.
#' @examples
#' steady_state(paper_model("ks_baseline"))[c("dlnGDP", "dlnCPI", "lnMIACR")]
#' @export
steady_state <- function(x, growth = FALSE) {
  growth <- check_flag(growth)
  engine <- new_engine(as_model(x))
  result <- solve_steady_state(engine)
  warn_of_breaks(engine$model)
  variables <- engine$model$variables$name
  declared <- ordinary_names(engine$model, "variables")
  if (!growth && any(result$growth != 0)) {
    stop_rudsge(
      "steady_state", "No steady state was found, as ", name_list(variables[result$growth != 0]),
      " would drift for ever. `steady_state(x, growth = TRUE)` gives the growth path."
    )
  }
  structure(
    stats::setNames(result$point, slot_names(engine$model))[declared],
    growth = if (growth) stats::setNames(result$growth, variables)[declared]
  )
}

# The result of `cpp_solve()`, which may have failed after the steady state.
solve_steady_state <- function(engine) {
  result <- cpp_solve(engine$handle, numeric())
  if (result$status %in% c("invalid_covariance", "no_steady_state")) {
    stop_status(engine, result$status)
  }
  result
}

#' Solve a model
#'
#' Finds the stable decision rules of the model linearised around its steady state:
#' `y - steady_state = state_effect %*% (states - their steady state) + shock_effect %*% shocks`.
#' A root counts as stable up to a modulus of 1 + 1e-6, as in Dynare, so unit roots are allowed.
#'
#' At order 2, with `z` for the states' deviations and the shocks, variable `i` also gets
#' `risk_correction[i] + z %*% second_effect[i, , ] %*% z / 2`. See [second_order].
#'
#' @inheritParams parameters
#' @param order The order of the approximation, 1 or 2. Left out, a solution keeps its own.
#' @param loglinear Whether to approximate in the logarithms of all the variables, which must have
#'   positive steady states. Every result of that solution is then in logarithms, and so must be any
#'   data that are given with it. A solution in logarithms stays in them.
#' @return A `rudsge_solution`: a list with `steady_state`; the matrices `state_effect` and
#'   `shock_effect`, with a row for each variable and columns such as `k(-1)` and `e`; the `roots`
#'   (`modulus`, `real`, `imaginary`); the `order`; and the `model`. At order 2 it also has
#'   `risk_correction`, the array `second_effect`, and `fragile`, a table of the variables for which
#'   the approximation leaves its range. If levels drift it has their `growth`, and the rules are
#'   for deviations from the path `steady_state + growth * t`.
#'
#'   An expectation that was formed earlier is a state, named as the file writes it.
#'   `EXPECTATION(-2)(x)(+1)` is the value that this term will have in the next period.
#' @examples
#' model <- read_mod(text = "
#'   var y x; varexo e; parameters beta rho; beta = 0.9; rho = 0.5;
#'   model(linear); y = beta * y(+1) + x; x = rho * x(-1) + e; end;
#'   shocks; var e; stderr 1; end;")
#' solve_model(model)
#' @export
solve_model <- function(x, order = 1, loglinear = FALSE) {
  model <- as_model(x)
  if (check_flag(loglinear)) {
    model <- model_in_logs(model)
  }
  order <- approximation_order(x, if (!missing(order)) order)
  warn_of_breaks(model)
  engine <- engine_at_order(new_engine(model), order)
  solved <- solve_at(engine)
  states <- timed_names(engine, engine$states, shift = -1L)
  effects <- solved$rules$outputs
  dimnames(effects) <- list(engine$model$variables$name, c(states, engine$model$shocks$name))
  declared <- ordinary_names(model, "variables")
  effects <- effects[declared, , drop = FALSE]
  solution <- list(
    format_version = format_version, model = model_at_order(model, order), order = order,
    steady_state = solved$steady_state[declared],
    state_effect = effects[, states[base::order(engine$states)], drop = FALSE],
    shock_effect = effects[, engine$model$shocks$name, drop = FALSE],
    roots = sorted_roots(engine, solved$first_order)
  )
  if (anyNA(lasting_levels(solved))) {
    solution$growth <- model_growth(solved)[declared]
  }
  if (order == 2L) {
    solution <- c(solution, second_order_fields(engine, solved, colnames(effects)))
  }
  structure(solution, class = "rudsge_solution")
}

# The rules for the declared variables and for the states, each on [states(-1); shocks]. They are
# of the order that `engine_at_order()` set.
solve_at <- function(engine, theta = numeric()) {
  result <- cpp_solve(engine$handle, theta)
  if (result$status != "ok") {
    stop_status(engine, result$status)
  }
  solved <- as_solved(engine, result)
  if (is.null(engine$second_order)) solved else add_second_order(engine, solved)
}

# `growth` is each variable's rise in a period, with the part that `trends` adds to its observation.
as_solved <- function(engine, result) {
  variables <- engine$model$variables$name
  list(
    steady_state = stats::setNames(utils::tail(result$point, length(variables)), variables),
    growth = stats::setNames(result$growth + result$trends, variables), trends = result$trends,
    rules = list(
      outputs = result$rules[seq_along(variables), , drop = FALSE],
      states = result$rules[engine$states, , drop = FALSE]
    ),
    first_order = result$rules, shock_covariance = result$shock_covariance,
    measurement_covariance = result$measurement_covariance
  )
}

# The model's own growth, without that of `observation_trends`.
model_growth <- function(solved) {
  solved$growth - solved$trends
}

# The steady state, or NA for a level that drifts, whose origin is arbitrary.
lasting_levels <- function(solved) {
  replace(solved$steady_state, abs(model_growth(solved)) > 1e-10, NA)
}

#' @export
print.rudsge_solution <- function(x, ...) {
  x <- in_current_format(x)
  states <- ncol(x$state_effect)
  cat(
    c("First", "Second")[x$order], "-order solution of `", x$model$name, "`",
    if (isTRUE(x$model$in_logs)) " in logarithms", ": ",
    count_of(length(x$steady_state), "variable"),
    ", ", count_of(states, "state"), ", ", count_of(ncol(x$shock_effect), "shock"), "\n",
    sep = ""
  )
  if (states > 0L) {
    cat("Largest stable root:", format(x$roots$modulus[states], digits = 6L), "\n")
  }
  if (nrow(x$roots) > states) {
    cat("Smallest unstable root:", format(x$roots$modulus[states + 1L], digits = 6L), "\n")
  }
  rules <- rule_coefficients(x)
  if (nrow(rules) <= 12L && ncol(rules) <= 10L) {
    print(zapsmall(rules, 12L), digits = 4L)
  } else {
    fields <- c("state_effect", "shock_effect", "risk_correction", "second_effect")
    fields <- paste0("$", intersect(fields, names(x)))
    cat("The rules are in ", name_list(fields), ", or use `as.data.frame()`.\n", sep = "")
  }
  print_fragile(x$fragile)
  invisible(x)
}

# A row a variable and a column a term of its polynomial.
rule_coefficients <- function(x) {
  cbind(
    steady_state = x$steady_state, growth = x$growth, risk_correction = x$risk_correction,
    x$state_effect, x$shock_effect, if (x$order == 2L) product_coefficients(x$second_effect)
  )
}

#' @export
as.data.frame.rudsge_solution <- function(x, ...) {
  x <- in_current_format(x)
  rules <- rule_coefficients(x)
  data.frame(
    variable = rep(rownames(rules), each = ncol(rules)),
    term = rep(colnames(rules), nrow(rules)), value = as.vector(t(rules))
  )
}
