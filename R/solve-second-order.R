#' Second-order approximations
#'
#' [solve_model()], [model_moments()], [impulse_response()] and
#' [simulate()][simulate.rudsge_model] work at second order when given `order = 2` or a second-order
#' solution. [model_welfare()] always does. Paths and moments are those of the pruned solution, as
#' with Dynare's option `pruning`. Filtering, estimation, forecasts and decompositions are of first
#' order only, and refuse a second-order solution.
#'
#' @section When the approximation leaves its range:
#' A warning of class `rudsge_approximation_warning` names each variable
#'
#' * whose mean lies further from its steady state than both its first-order standard deviation and
#'   half that steady state, or
#' * that the model puts under a logarithm, a root or a fractional power, and whose mean is less
#'   than one such deviation above zero.
#'
#' The numbers are then correct as an approximation, but may say little about the model. With
#' posterior draws, one draw is checked.
#'
#' @param order The order of the approximation, 1 or 2. By default a solution's own, and else 1.
#' @examples
#' model <- read_mod(text = "
#'   var x y; varexo e;
#'   model; x = 0.8 * x(-1) + e; y = exp(x); end;
#'   initval; y = 1; end;
#'   shocks; var e; stderr 0.1; end;")
#' model_moments(model, order = 2)
#' @name second_order
NULL

approximation_order <- function(x, order = NULL) {
  if (is.null(order)) {
    return(if (inherits(x, "rudsge_solution")) x$order else 1L)
  }
  if (check_count(order) > 2L) {
    stop_rudsge(
      "unsupported", "`order = ", order, "` is not available: rudsge solves to order 1 or 2."
    )
  }
  as.integer(order)
}

# Second derivatives are taken here, so that only those who ask for them wait for them.
engine_at_order <- function(engine, order) {
  if (order == 2L) {
    engine$second_order <- cpp_new_second_order(engine$handle)
  }
  engine
}

points_at_order <- function(x, draws, order) {
  points <- parameter_points(x, draws)
  points$engine <- engine_at_order(points$engine, order)
  if (order == 2L) {
    middle <- points$thetas[ceiling(nrow(points$thetas) / 2), ]
    check_approximation_range(points$engine$model, solve_at(points$engine, middle))
  }
  points
}

second_order_mark <- "solve_model(order = 2)"

# Everything that filters data refuses a model with an entry in `unsupported`.
model_at_order <- function(model, order) {
  mark <- data.frame(
    name = second_order_mark, file = model$equations$file[1L],
    line = model$equations$line[1L]
  )
  marked <- model$unsupported$name == mark$name
  if (order == 2L && !any(marked)) {
    model$unsupported <- rbind(model$unsupported, mark)
  } else if (order == 1L && any(marked)) {
    model$unsupported <- model$unsupported[!marked, ]
  }
  model
}

add_second_order <- function(engine, solved) {
  model <- engine$model
  impulses <- cpp_covariance_root(solved$shock_covariance)
  result <- tryCatch(
    cpp_solve_second_order(engine$handle, engine$second_order, impulses),
    "std::bad_alloc" = function(error) {
      stop_rudsge("model", "At second order `", model$name, "` does not fit in memory.")
    }
  )
  if (result$status == "derivative_not_finite") {
    rows <- equation_rows(model, "dynamic")[result$equations]
    stop_rudsge(
      "steady_state", "A second derivative is not finite at the steady state:\n",
      describe_equations(model, rows),
      "\nLook for a power, between 1 and 2, of a quantity that is zero in the steady state.",
      fields = list(equations = rows)
    )
  }
  if (result$status != "ok") {
    stop_rudsge(
      "solution", "The second-order terms of `", model$name, "` do not converge. ",
      "Look in `solve_model(x, order = 1)$roots` for an unstable root very near 1.",
      fields = list(status = result$status)
    )
  }
  solved$rules <- c(solved$rules, result[names(result) != "status"])
  solved
}

is_pruned <- function(rules) {
  !is.null(rules$output_curvature)
}

# `rules_for()` at either order.
output_rules <- function(solved, variables) {
  rules <- utils::modifyList(solved$rules, rules_for(solved, variables))
  if (is_pruned(rules)) {
    rows <- match(variables, names(solved$steady_state))
    rules$output_curvature <- rules$output_curvature[, rows, drop = FALSE]
    rules$output_risk <- rules$output_risk[rows]
  }
  rules
}

path_from_steady_state <- function(rules, shocks) {
  if (is_pruned(rules)) {
    cpp_propagate_pruned(rules, shocks)
  } else {
    cpp_propagate(rules, numeric(nrow(rules$states)), shocks)
  }
}

# What a second-order solution has beyond a first-order one. `terms` names [states(-1); shocks].
second_order_fields <- function(engine, solved, terms) {
  variables <- names(solved$steady_state)
  effect <- array(
    t(solved$rules$output_curvature), c(length(variables), length(terms), length(terms)),
    list(variables, terms, terms)
  )
  shown <- c(order(engine$states), length(engine$states) + seq_len(nrow(engine$model$shocks)))
  declared <- ordinary_names(engine$model, "variables")
  list(
    risk_correction = stats::setNames(solved$rules$output_risk, variables)[declared],
    second_effect = effect[declared, shown, shown, drop = FALSE],
    fragile = check_approximation_range(engine$model, solved)
  )
}

# The coefficient of each square and each product of two terms, as in Dynare's printed rules.
product_coefficients <- function(second_effect) {
  terms <- colnames(second_effect)
  kept <- lower.tri(diag(length(terms)), diag = TRUE)
  first <- col(kept)[kept]
  second <- row(kept)[kept]
  coefficients <- matrix(second_effect, nrow(second_effect))[, kept, drop = FALSE]
  colnames(coefficients) <- paste(terms[first], terms[second], sep = "*")
  sweep(coefficients, 2L, ifelse(first == second, 2, 1), "/")
}
