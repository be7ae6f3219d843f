#' Optimal simple rules
#'
#' Chooses parameters within bounds to maximise [welfare][model_welfare] at second order, or to
#' minimise a weighted sum of variances and covariances, as Dynare's `osr` does.
#'
#' Each search is an evolution strategy (CMA-ES). The first starts from the model's own rule if that
#' solves, and the others from random rules that do. [set.seed()] fixes the result, whatever the
#' number of threads.
#'
#' A rule must have a unique stable solution, and keep it when any one coefficient moves, within its
#' bounds, by `margin` times its size (or by `margin`, if its size is below 1). A warning says when
#' this holds the optimum back.
#'
#' @inheritParams model_welfare
#' @inheritParams parameters
#' @param parameters A named list of bounds, such as `list(phi = c(1, 5))`, or names alone for no
#'   bounds.
#' @param objective The name of the welfare variable. Or, for a loss, a named vector of weights on
#'   variances, or a matrix of weights on covariances in which every cell counts.
#' @param consumption For the welfare gain as a [consumption_equivalent()]: the name of the
#'   consumption variable, or `"exp(c)"` if `c` is its logarithm.
#' @param conditional Whether to maximise conditional welfare rather than unconditional.
#' @param order For a loss, the order of its variances: by default a solution's own, and else 1.
#'   Welfare is always of order 2.
#' @param starts The number of searches.
#' @param margin The distance to keep from rules with no unique stable solution.
#' @param threads The number of threads. By default RcppParallel's setting.
#' @param progress Whether to show the time that has passed.
#' @return A `rudsge_rule`: a list with
#'
#' * `parameters`, the best coefficients, which [coef()] gives too, and `model`, which has them;
#' * the objective's `value`, its `baseline` under the model's own rule (`NA` if that does not
#'   solve), the `gain`, and its `consumption_equivalent` in per cent;
#' * `table`, which `as.data.frame()` gives: each coefficient's `baseline`, best `value` and bounds,
#'   and the range from `flat_from` to `flat_to` over which it alone can move at a cost below
#'   `tolerance`. That is 1% of the gain, or 0.1% of the objective if nothing is gained;
#' * `profile`, the objective along each coefficient, which [plot()][plot.rudsge_rule] draws;
#' * `searches`, where each search ended, and `counts` of the rules tried, by status;
#' * `fragile`, the variables for which a [second-order approximation][second_order] leaves its
#'   range.
#' @examples
#' model <- read_mod(text = "
#'   var x p i u; varexo e; parameters phi_p phi_x; phi_p = 1.5; phi_x = 0.5;
#'   model(linear);
#'     x = 0.5 * x(+1) + 0.5 * x(-1) - 0.2 * (i - p(+1));
#'     p = 0.5 * p(+1) + 0.5 * p(-1) + 0.1 * x + u;
#'     i = phi_p * p + phi_x * x;
#'     u = 0.5 * u(-1) + e;
#'   end;
#'   shocks; var e; stderr 0.3; end;")
#' bounds <- list(phi_p = c(0, 5), phi_x = c(0, 3))
#' rule <- optimal_rule(model, bounds, c(p = 1, x = 0.5, i = 0.2), starts = 2, threads = 1)
#' rule
#' plot(rule)
#' @export
optimal_rule <- function(x, parameters, objective, consumption = NULL, conditional = FALSE,
                         order = NULL, starts = 8, margin = 0.01, threads = NULL,
                         progress = interactive()) {
  model <- model_at_order(as_model(x), 1L)
  table <- coefficient_table(model, parameters)
  conditional <- check_flag(conditional)
  order <- rule_order(x, order, is.character(objective), conditional || !is.null(consumption))
  aim <- policy_aim(model, objective, order, conditional)
  block <- if (!is.null(consumption)) welfare_block(model, objective, consumption)
  if (!is_number(margin) || margin < 0 || margin >= 1) {
    stop_argument("margin", "a number from 0 to under 1", margin)
  }
  check_has_variance(model)
  warn_of_breaks(model)
  problem <- policy_problem(model, table$parameter, aim)
  seeds <- stream_seeds(check_count(starts, max = 1e4))
  threads <- thread_count(threads)
  found <- with_progress(check_flag(progress), "Searching for the rule", NA, function(report) {
    cpp_search_rules(problem$engine$handle, problem$goal, table, margin, seeds, threads, report)
  })
  rule <- best_rule(problem, table, found)
  rule$model <- write_parameters(model, rule$parameters)
  if (!is.null(block)) {
    rule$consumption_equivalent <- equivalent_of_gain(
      model, block, gain_in_levels(rule, model, objective, conditional)
    )
  }
  if (order == 2L) {
    rule$fragile <- suppressWarnings(
      solve_model(rule$model, order = 2L)$fragile,
      classes = "rudsge_break_warning"
    )
  }
  structure(c(rule, aim, list(format_version = format_version)), class = "rudsge_rule")
}

# A `loglinear` model's own `gain` is in the logarithm of welfare.
gain_in_levels <- function(rule, model, variable, conditional) {
  if (!isTRUE(model$in_logs) || is.na(rule$gain)) {
    return(rule$gain)
  }
  measure <- if (conditional) "conditional" else "unconditional"
  diff(suppressWarnings(
    vapply(list(model, rule$model), welfare_level, 0, variable, measure),
    classes = "rudsge_warning"
  ))
}

rule_order <- function(x, order, is_welfare, has_welfare_options) {
  if (!is_welfare && has_welfare_options) {
    stop_rudsge("argument", "`conditional` and `consumption` apply to welfare, not to a loss.")
  }
  if (is_welfare && !is.null(order) && approximation_order(x, order) == 1L) {
    stop_rudsge("argument", "Welfare needs `order = 2`: at first order risk costs nothing.")
  }
  if (is_welfare) 2L else approximation_order(x, order)
}

best_rule <- function(problem, table, found) {
  field <- function(name) do.call(rbind, lapply(found, `[[`, name))
  costs <- field("cost")[, 1L]
  counts <- colSums(field("counts"))
  if (!any(is.finite(costs))) {
    stop_no_rule(counts[counts > 0])
  }
  best <- found[[which.min(costs)]]
  baseline <- evaluate_rules(problem, table$baseline)$cost
  gain <- if (is.finite(baseline)) baseline - best$cost else NA_real_
  tolerance <- if (isTRUE(gain > 1e-9 * abs(best$cost))) gain / 100 else abs(best$cost) / 1000
  table$value <- best$rule
  profile <- rule_profile(problem, table)
  table <- cbind(table, flat_ranges(problem, table, profile, best$cost + tolerance))
  warn_of_rule(best, table, profile)
  as_objective <- function(cost) ifelse(is.finite(cost), problem$sign * cost, NA_real_)
  ends <- field("rule")
  ends[!is.finite(costs), ] <- NA
  colnames(ends) <- table$parameter
  list(
    parameters = stats::setNames(best$rule, table$parameter), value = as_objective(best$cost),
    baseline = as_objective(baseline), gain = gain, consumption_equivalent = NA_real_,
    table = table[c("parameter", "baseline", "value", "lower", "upper", "flat_from", "flat_to")],
    tolerance = tolerance,
    profile = cbind(profile[c("parameter", "at", "status")], value = as_objective(profile$cost)),
    searches = data.frame(
      value = as_objective(costs), converged = field("converged"), at_margin = field("at_margin"),
      ends,
      check.names = FALSE
    ),
    counts = counts[counts > 0]
  )
}

stop_no_rule <- function(counts) {
  labels <- ifelse(names(counts) == "ok", "inside the margin", status_words(names(counts)))
  stop_rudsge(
    "solution", "No rule within the bounds has a unique stable solution and a finite objective. ",
    "Of those tried: ", paste0(labels, ", ", counts, collapse = "; "), ". ",
    "Change the bounds, or give the model a rule that solves with `set_parameters()`.",
    fields = list(counts = counts)
  )
}

warn_of_rule <- function(best, table, profile) {
  ran_off <- abs(table$value - table$start) > 100 * table$spread
  if (any(ran_off)) {
    warn_rudsge(
      "rule", "The objective goes on improving, or is flat, as ",
      name_list(table$parameter[ran_off]), " run off. Give bounds in `parameters`."
    )
  } else if (!best$converged) {
    warn_rudsge("rule", "The best search did not converge. Try narrower bounds or more `starts`.")
  } else if (!best$at_margin && min(profile$cost) < best$cost - 1e-7 * abs(best$cost)) {
    warn_rudsge(
      "rule", "Another value of `", profile$parameter[which.min(profile$cost)], "` does better, ",
      "though it may lack the `margin`. See `plot(rule)`, and try more `starts`."
    )
  }
  if (best$at_margin) {
    warn_rudsge(
      "rule", "The best rule lies at the `margin` kept from rules with no unique stable ",
      "solution, so it depends on that margin. See `plot(rule, type = \"determinacy\")`."
    )
  }
  moves <- abs(profile$cost - best$cost) > 1e-11 * abs(best$cost) & is.finite(profile$cost)
  idle <- setdiff(table$parameter, profile$parameter[moves])
  if (length(idle) > 0L) {
    warn_rudsge(
      "rule", "The objective does not move with ", name_list(idle), ": any value is as good as ",
      "the one reported.",
      fields = list(parameters = idle)
    )
  }
}

rule_objective_name <- function(rule) {
  switch(rule$criterion,
    first_order_loss = "Loss",
    second_order_loss = "Second-order loss",
    unconditional_welfare = "Unconditional welfare",
    conditional_welfare = "Conditional welfare"
  )
}

#' @export
print.rudsge_rule <- function(x, ...) {
  x <- in_current_format(x)
  show <- function(value) format(value, digits = 7L)
  cat("Optimal rule for `", x$model$name, "`\n", sep = "")
  cat(rule_objective_name(x), ": ", show(x$value), sep = "")
  if (is.na(x$baseline)) {
    cat(". It has no value under the model's own rule.\n")
  } else {
    cat(", against ", show(x$baseline), " under the model's own rule\n", sep = "")
  }
  if (!is.na(x$consumption_equivalent)) {
    cat("The gain is worth ", signif(x$consumption_equivalent, 3L), "% of consumption.\n", sep = "")
  }
  print(x$table, digits = 4L, row.names = FALSE)
  near <- sum(abs(x$searches$value - x$value) <= x$tolerance, na.rm = TRUE)
  cat(
    "From flat_from to flat_to, one coefficient costs less than ", signif(x$tolerance, 3L), ".\n",
    near, " of ", count_of(nrow(x$searches), "search", "searches"), " came that near the best.\n",
    sep = ""
  )
  print_fragile(x$fragile)
  invisible(x)
}

#' @export
as.data.frame.rudsge_rule <- function(x, ...) {
  x <- in_current_format(x)
  x$table
}

#' @export
coef.rudsge_rule <- function(object, ...) {
  object <- in_current_format(object)
  object$parameters
}
