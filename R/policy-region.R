# The surroundings of a rule: its objective along each coefficient, and where the model solves.

#' Where a model has a unique stable solution
#'
#' Solves the model on a grid of two parameters, with the others held at their values.
#'
#' @inheritParams parameters
#' @param parameters A named list with finite bounds for two parameters.
#' @param points The number of values of each.
#' @return A [result][rudsge_result] with a column for each parameter and then `status`: `"ok"`,
#'   `"indeterminate"`, `"explosive"`, or another reason why the model does not solve.
#' @examples
#' model <- read_mod(text = "
#'   var x p i; varexo e; parameters phi_p phi_x; phi_p = 1.5; phi_x = 0.5;
#'   model(linear);
#'     x = x(+1) - (i - p(+1)) + e; p = 0.9 * p(+1) + 0.2 * x; i = phi_p * p + phi_x * x;
#'   end;")
#' plot(determinacy_region(model, list(phi_p = c(0, 2), phi_x = c(0, 2)), points = 21))
#' @export
determinacy_region <- function(x, parameters, points = 41) {
  model <- as_model(x)
  table <- coefficient_table(model, parameters)
  if (nrow(table) != 2L || !all(is.finite(table$upper - table$lower))) {
    stop_argument("parameters", "a named list with finite bounds for two parameters", parameters)
  }
  points <- check_count(points, min = 2L, max = 1000L)
  warn_of_breaks(model)
  axes <- Map(seq, table$lower, table$upper, length.out = points)
  grid <- expand.grid(stats::setNames(axes, table$parameter), KEEP.OUT.ATTRS = FALSE)
  aim <- list(criterion = "determinacy", weights = matrix(0, 0L, 0L))
  status <- evaluate_rules(policy_problem(model, table$parameter, aim), t(grid))$status
  new_result(
    cbind(grid, status), "rudsge_determinacy", "Where the model has a unique stable solution",
    model,
    rule = table$baseline, parameter_labels = parameter_labels(model)
  )
}

status_words <- function(status) {
  ifelse(status == "ok", "unique and stable", chartr("_", " ", status))
}

# The bounds, or where there is none a stretch beyond the best value.
rule_window <- function(table) {
  reach <- 2 * pmax(1, abs(table$value))
  list(
    from = ifelse(is.finite(table$lower), table$lower, table$value - reach),
    to = ifelse(is.finite(table$upper), table$upper, table$value + reach)
  )
}

# The best rule with coefficient `moved[j]` at `at[j]`, for each j.
evaluate_moves <- function(problem, table, moved, at) {
  rules <- matrix(table$value, nrow(table), length(at))
  rules[cbind(moved, seq_along(at))] <- at
  evaluate_rules(problem, rules)
}

rule_profile <- function(problem, table) {
  window <- rule_window(table)
  axes <- lapply(seq_len(nrow(table)), function(k) {
    sort(unique(c(seq(window$from[k], window$to[k], length.out = 61L), table$value[k])))
  })
  moved <- rep(seq_along(axes), lengths(axes))
  at <- unlist(axes)
  data.frame(parameter = table$parameter[moved], at, evaluate_moves(problem, table, moved, at))
}

# How far each coefficient can go each way before the cost passes `limit` or the window ends.
flat_ranges <- function(problem, table, profile, limit) {
  moved <- rep(seq_len(nrow(table)), 2L)
  brackets <- mapply(moved, rep(c(-1, 1), each = nrow(table)), FUN = function(k, side) {
    line <- profile[profile$parameter == table$parameter[k], ]
    line <- line[side * (line$at - table$value[k]) >= 0, ]
    line <- line[order(side * line$at), ]
    beyond <- match(TRUE, line$cost[-1L] > limit)
    line$at[if (is.na(beyond)) rep(nrow(line), 2L) else beyond + 0:1]
  })
  for (halving in seq_len(16L)) {
    middle <- colMeans(brackets)
    is_beyond <- evaluate_moves(problem, table, moved, middle)$cost > limit
    brackets[cbind(1L + is_beyond, seq_along(moved))] <- middle
  }
  ends <- matrix(brackets[1L, ], ncol = 2L)
  data.frame(flat_from = ends[, 1L], flat_to = ends[, 2L])
}
