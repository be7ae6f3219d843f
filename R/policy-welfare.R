#' Welfare
#'
#' Welfare is a variable of the model with an equation such as `W = log(c) + beta * W(+1);`. It is
#' always approximated to [second order][second_order].
#'
#' *Unconditional* welfare is its mean. *Conditional* welfare is its value when the states are at
#' the steady state and today's shocks are zero, but shocks are expected from tomorrow.
#'
#' The consumption equivalent is the lasting rise in steady-state consumption, in per cent, that
#' would add as much to the welfare of `baseline` as a move to `x` does. It is solved from the
#' model's own welfare equation, with the other arguments of utility held at their steady state.
#' That equation may take utility from a variable defined as in `U = log(c);`.
#'
#' @inheritParams rudsge_result
#' @param variable The name of the welfare variable.
#' @param baseline The model, solution or fit to compare `x` with. A fit stands for its model at
#'   [coef()].
#' @param consumption The name of the consumption variable, or `"exp(c)"` if `c` is its logarithm.
#' @param conditional Whether to compare conditional welfare rather than unconditional.
#' @return `model_welfare()` gives a [result][rudsge_result] with columns `variable`, `measure`
#'   (`steady_state`, `conditional` or `unconditional`) and `value`. `consumption_equivalent()`
#'   gives a number.
#' @examples
#' model <- read_mod(text = "
#'   var c W; varexo e; parameters rho; rho = 0.9;
#'   model; c = 1 - rho + rho * c(-1) + e; W = log(c) + 0.99 * W(+1); end;
#'   initval; c = 1; end;
#'   shocks; var e; stderr 0.02; end;")
#' model_welfare(model, "W")
#' consumption_equivalent(set_parameters(model, c(rho = 0.5)), model, "W", "c")
#' @export
model_welfare <- function(x, variable, level = c(68, 90), draws = 250) {
  model <- as_model(x)
  variable <- check_names(variable, model$variables$name, "a variable of the model")
  values <- at_points(points_at_order(x, draws, 2L), function(engine, theta) {
    welfare_measures(solve_at(engine, theta), variable)
  })
  keys <- key_grid(variable = variable, measure = c("steady_state", "conditional", "unconditional"))
  table <- cbind(keys, summarise_points(values, level))
  warn_of_unit_roots(unique(table$variable[is.na(table$value)]))
  new_result(table, "rudsge_welfare", "Welfare at second order", model)
}

# A row a measure and a column a variable.
welfare_measures <- function(solved, variables) {
  rules <- output_rules(solved, variables)
  impulses <- cpp_covariance_root(solved$shock_covariance)
  moments <- cpp_pruned_moments(rules, impulses, 0L, first_order_spread = TRUE)
  steady <- lasting_levels(solved)[variables]
  rbind(steady, steady + rules$output_risk, ifelse(moments$stationary, steady + moments$shift, NA))
}

#' @rdname model_welfare
#' @export
consumption_equivalent <- function(x, baseline, variable, consumption, conditional = FALSE) {
  models <- list(as_model(x), as_model(baseline))
  measure <- if (check_flag(conditional)) "conditional" else "unconditional"
  block <- welfare_block(models[[2L]], check_string(variable), consumption)
  levels <- vapply(models, welfare_level, 0, variable, measure)
  equivalent_of_gain(models[[2L]], block, levels[1L] - levels[2L])
}

# Out of logarithms if the model is `loglinear`: the mean of a logarithm would count welfare's own
# variance as a loss.
welfare_level <- function(model, variable, measure) {
  welfare <- model_welfare(model, variable)
  value <- welfare$value[welfare$measure == measure]
  if (!isTRUE(model$in_logs) || is.na(value)) {
    return(value)
  }
  steady <- welfare$value[welfare$measure == "steady_state"]
  deviation <- if (measure == "conditional") 0 else moments_of(
    solve_at(new_engine(model)), variable, 0L
  )[, 2L]
  exp(steady) * (1 + value - steady + deviation^2 / 2)
}

# The dated variables of each dynamic equation, outside `STEADY_STATE()`, as rows of the graph.
equation_leaves <- function(model) {
  graph <- model$graph
  lapply(model$equations$node[equation_rows(model, "dynamic")], function(root) {
    nodes <- nodes_under(graph, root, closed = "steady_state")
    nodes[graph$op[nodes] == "variable"]
  })
}

# The equations that turn consumption into welfare, and the variables between the two.
welfare_block <- function(model, variable, consumption) {
  graph <- model$graph
  check_names(variable, model$variables$name, "a variable of the model")
  name <- sub("^exp\\((.*)\\)$", "\\1", check_string(consumption))
  check_names(name, setdiff(model$variables$name, variable), "a variable in utility", "consumption")
  leaves <- equation_leaves(model)
  symbols <- lapply(leaves, function(nodes) graph$symbol[nodes])
  holds <- function(symbol) vapply(symbols, function(found) symbol %in% found, NA)
  left <- graph$first[model$equations$node[equation_rows(model, "dynamic")]]
  defined <- ifelse(graph$op[left] == "variable" & graph$lag[left] %in% 0L, graph$symbol[left], NA)
  rows <- which(vapply(symbols, function(found) sum(found == variable) > 1L, NA))
  if (length(rows) > 1L) {
    rows <- rows[defined[rows] %in% variable]
  }
  if (length(rows) != 1L) {
    stop_rudsge(
      "model", "A consumption equivalent needs one equation such as `", variable,
      " = utility + beta * ", variable, "(+1);`."
    )
  }
  # Otherwise utility is a variable of its own.
  between <- if (!holds(name)[rows]) which(holds(name) & defined %in% symbols[[rows]])
  if (!holds(name)[rows] && length(between) != 1L) {
    stop_rudsge(
      "model", "It is not clear how `", name, "` enters `", variable, "`:\n",
      describe_equations(model, equation_rows(model, "dynamic")[rows]),
      "\nWrite utility out in this equation."
    )
  }
  # An `EXPECTATION` of consumption is part of the equation that it is written in.
  is_term <- defined %in% intersect(model$special, unlist(symbols[c(rows, between)]))
  between <- union(between, which(is_term & holds(name) & !duplicated(defined, fromLast = TRUE)))
  held <- setdiff(defined[holds(name)], c(variable, name, defined[between]))
  warn_of_held_utility(intersect(held, symbols[[rows]]), name, variable)
  in_logs <- name != consumption
  check_consumption_units(model, name, in_logs)
  list(
    variable = variable, consumption = name, in_logs = in_logs, rows = c(rows, between),
    between = defined[between]
  )
}

# Nothing tells a part of utility from one of its other arguments, such as hours.
warn_of_held_utility <- function(held, name, variable) {
  if (length(held) > 0L) {
    warn_rudsge(
      "welfare", "The consumption equivalent holds ", name_list(held), " fixed as `", name,
      "` rises. If that is a part of utility, write it out in the equation for `", variable, "`."
    )
  }
}

check_consumption_units <- function(model, name, in_logs) {
  graph <- model$graph
  exponents <- graph$first[graph$op == "exp"]
  if (!in_logs && name %in% graph$symbol[exponents]) {
    stop_rudsge(
      "argument", "The model has `exp(", name, ")`, so `", name, "` looks like a logarithm. ",
      "Give `consumption = \"exp(", name, ")\"`."
    )
  }
  twice <- graph$symbol[graph$first[exponents[graph$op[exponents] == "exp"]]]
  if (isTRUE(model$in_logs) && name %in% twice) {
    stop_rudsge(
      "argument", "`", name, "` looks like a logarithm already. Give the model without `loglinear`."
    )
  }
}

# In per cent. NA, with a warning, if no level of consumption gives the gain.
equivalent_of_gain <- function(model, block, gain) {
  if (is.na(gain)) {
    return(NA_real_)
  }
  engine <- new_engine(model)
  point <- stats::setNames(cpp_solve(engine$handle, numeric())$point, slot_names(model))
  residuals <- function(held) cpp_held_residuals(engine$handle, point, held)[block$rows]
  at_rest <- residuals(point)
  welfare <- point[[block$variable]]
  raised <- if (isTRUE(model$in_logs)) log(max(exp(welfare) + gain, 0)) else welfare + gain
  shortfall <- function(log_scale) {
    held <- point
    steady <- point[[block$consumption]]
    held[block$consumption] <- if (block$in_logs) steady + log_scale else steady * exp(log_scale)
    held[block$variable] <- raised
    # Utility is the left side of its equation, so its residual is what utility has to give up.
    for (k in rev(seq_along(block$between))) {
      held[block$between[k]] <- point[block$between[k]] - (residuals(held) - at_rest)[k + 1L]
    }
    (residuals(held) - at_rest)[1L]
  }
  for (reach in 10^seq(-3, 1, by = 0.25)) {
    if (isTRUE(shortfall(-reach) * shortfall(reach) <= 0 && shortfall(reach) != shortfall(0))) {
      return(100 * expm1(stats::uniroot(shortfall, c(-reach, reach), tol = 1e-15)$root))
    }
  }
  warn_rudsge(
    "welfare", "No lasting change in `", block$consumption, "` moves `", block$variable, "` by ",
    signif(gain, 4L), ", so there is no consumption equivalent."
  )
  NA_real_
}
