#' Counterfactual histories
#'
#' `counterfactual()` runs the sample again from the smoothed initial state, with chosen smoothed
#' shocks switched off or replaced, or under another policy rule. All else that was smoothed stays,
#' measurement errors too, so with no change it returns the data.
#'
#' `path_response()` feeds a given path of shocks to the model at its steady state. Each is a
#' surprise.
#'
#' @inheritParams smooth_states
#' @param off The names of the shocks to set to zero between `from` and `to`.
#' @param replace Values for shocks, in their own units: a table dated like `data`, with `NA` where
#'   the smoothed value stays.
#' @param rule Named values of parameters, which hold from `from` to the end of the sample whatever
#'   its breaks. Or another model with the same shocks and units, at its own parameters. The change
#'   is a surprise, and is believed to last. An observation trend goes on from the level it has at
#'   `from`.
#' @param from,to Periods of the sample, by default its first and its last. Both apply to `off`, and
#'   `from` to `rule`.
#' @param variables The names of the variables to report. All by default.
#' @return `counterfactual()` gives a [result][rudsge_result] with columns `variable`, `period`,
#'   `actual` (the data, or else the smoothed value), `value` (the counterfactual) and their
#'   `difference`. Its bands are those of the difference, laid around `actual`. `path_response()`
#'   gives a result like that of [impulse_response()].
#' @examples
#' model <- paper_model("ks_baseline")
#' calm <- counterfactual(model, paper_data("ks_baseline"), off = "e_oil", from = "2014Q3")
#' plot(calm, variables = c("dlnGDP", "dlnExch"))
#' plot(path_response(model, list(e_R = c(1, 1, -2)), horizon = 12), variables = "dlnCPI")
#' @export
counterfactual <- function(x, data = NULL, off = NULL, replace = NULL, rule = NULL, from = NULL,
                           to = NULL, variables = NULL, level = c(68, 90), draws = 250) {
  model <- as_model(x)
  sample <- sample_for(x, data)
  variables <- select_variables(model, variables)
  periods <- nrow(sample$values)
  check_span_is_used(from, to, off, replace, rule)
  from <- sample_row(from, sample, 1L)
  to <- sample_row(to, sample, periods)
  if (to < from) {
    stop_rudsge("argument", "`to` is before `from`.")
  }
  given <- given_shocks(model, sample, off, replace, from:to)
  rule <- check_rule(rule, model, variables)
  values <- at_points(parameter_points(x, draws, sample), function(engine, theta) {
    history <- smoothed_history(engine, theta)
    shocks <- ifelse(is.na(given), history$shocks, given)
    levels <- history_baseline(history$spans) +
      history_deviations(history$spans, history$initial_state, shocks)
    if (!is.null(rule)) {
      other <- rule_engine(rule, engine, theta, from)
      levels[variables, from:periods] <-
        levels_under_rule(other, engine, history, levels, shocks, from)[variables, ]
    }
    actual <- t(history$levels[variables, , drop = FALSE])
    c(actual, t(levels[variables, , drop = FALSE]) - actual)
  })
  table <- key_grid(variable = variables, period = sample_periods(sample))
  cells <- seq_len(nrow(table))
  observed <- as.vector(sample$values[, match(variables, model$observables)])
  table$actual <- ifelse(is.na(observed), rowMeans(values[cells, , drop = FALSE]), observed)
  difference <- summarise_points(values[-cells, , drop = FALSE], level)
  table <- cbind(table, difference + table$actual, difference = difference$value)
  new_result(table, "rudsge_counterfactual", "Counterfactual history", model)
}

check_span_is_used <- function(from, to, off, replace, rule) {
  idle <- c(from = !is.null(from) && is.null(rule), to = !is.null(to))
  if (any(idle) && is.null(off) && !(is.null(replace) && is.null(rule))) {
    stop_rudsge(
      "argument", name_list(names(idle)[idle]), " would have no effect: `replace` has its own ",
      "dates, and a `rule` holds to the end of the sample."
    )
  }
}

sample_row <- function(period, sample, default, name = deparse(substitute(period))) {
  if (is.null(period)) {
    return(default)
  }
  frequency <- if (!is.na(sample$frequency)) sample$frequency
  date <- if (is.atomic(period) && length(period) == 1L) user_periods(
    frame_column_text(period), frequency
  )
  row <- date$index - sample$first + 1L
  if (!isTRUE(row %in% seq_len(nrow(sample$values))) ||
    !identical(as.integer(date$frequency), as.integer(sample$frequency))) {
    span <- sample_periods(sample, c(1L, nrow(sample$values)))
    stop_argument(name, paste("a period from", span[1L], "to", span[2L]), period)
  }
  row
}

# By shock and period, NA where the smoothed value stays.
given_shocks <- function(model, sample, off, replace, rows) {
  shocks <- model$shocks$name
  given <- matrix(NA_real_, length(shocks), nrow(sample$values), dimnames = list(shocks))
  if (!is.null(off)) {
    given[check_names(off, shocks, "a shock of the model"), rows] <- 0
  }
  if (!is.null(replace)) {
    frequency <- if (!is.na(sample$frequency)) sample$frequency
    table <- as_dated_table(with_skipped_periods(replace, frequency), frequency = frequency)
    names <- check_names(names(table$columns), shocks, "a shock of the model", "replace")
    periods <- format_periods(table$periods$index, table$periods$frequency)
    rows <- vapply(periods, sample_row, 0, sample, name = "replace")
    values <- t(as.matrix(table$columns))
    given[names, rows] <- ifelse(is.na(values), given[names, rows], values)
  }
  given
}

check_rule <- function(rule, model, variables) {
  if (is.null(rule)) {
    return(NULL)
  }
  if (!inherits(rule, c("rudsge_model", "rudsge_solution", "rudsge_fit"))) {
    rule <- check_named_numbers(rule)
    check_names(names(rule), model$parameters$name, "a parameter of the model", "rule")
    warn_of_idle_values(model, names(rule))
    return(rule)
  }
  rule <- as_model(rule)
  if (!setequal(rule$shocks$name, model$shocks$name)) {
    stop_rudsge("argument", "The model in `rule` must have the same shocks as `x`.")
  }
  if (isTRUE(rule$in_logs) != isTRUE(model$in_logs)) {
    stop_rudsge("argument", "Only one of `x` and `rule` is `loglinear`, so their units differ.")
  }
  check_names(variables, rule$variables$name, "a variable of the model in `rule`")
  rule
}

# For the rows from `from` on, which it counts from 1.
rule_engine <- function(rule, engine, theta, from) {
  model <- rule
  if (is.numeric(rule)) {
    model <- write_parameters(engine$model, replace(theta, names(rule), rule))
    model$breaks <- model$breaks[!model$breaks$of %in% names(rule), ]
  }
  sample <- engine$sample
  rows <- from:nrow(sample$values)
  values <- matrix(
    NA_real_, length(rows), length(model$observables), dimnames = list(NULL, model$observables)
  )
  new_engine(
    model, list(first = sample$first + from - 1L, frequency = sample$frequency, values = values)
  )
}

# The other model takes over from the levels that history has reached, matched by name.
levels_under_rule <- function(other, engine, history, levels, shocks, from) {
  spans <- spans_at(other, numeric())
  first <- history$spans[[1L]]
  trends <- trend_slopes(history$spans)
  earlier <- rbind(levels - trends * col(trends), shocks + engine$model$initval[rownames(shocks)])
  rownames(earlier) <- written_names(engine$model, rownames(earlier))
  symbols <- written_names(other$model, slot_names(other$model)[other$slots[other$states]])
  rows <- from - 1L + other$lags[other$states]
  if (from == 1L || any(rows - symbols %in% rownames(shocks) <= 0L)) {
    check_no_wide_start(engine$model)
  }
  state <- earlier[cbind(match(symbols, rownames(earlier)), ifelse(rows > 0L, rows, NA))]
  initial <- match(timed_names(other, other$states, from - 1L), timed_names(engine, engine$states))
  state[rows <= 0L] <- (history$initial_state + first$state_level[, 1L])[initial[rows <= 0L]]
  if (anyNA(state)) {
    stop_rudsge(
      "argument", "The model in `rule` needs ",
      name_list(timed_names(other, other$states[is.na(state)], -1L)),
      " at the start, which the history of `x` does not give. Try a later `from`."
    )
  }
  own <- shocks[other$model$shocks$name, from:ncol(shocks), drop = FALSE]
  # An observation trend goes on from where it stands at `from`, at the other model's slope.
  slopes <- trend_slopes(spans)
  reached <- trends[match(rownames(slopes), rownames(trends)), from]
  history_baseline(spans) + (from - 1L) * (slopes - slopes[, 1L] + reached) +
    history_deviations(spans, state - spans[[1L]]$state_level[, 1L], own)
}

# Of `observation_trends`, by variable and period.
trend_slopes <- function(spans) {
  do.call(cbind, lapply(spans, function(span) {
    outer(stats::setNames(span$trends, names(span$steady_state)), rep(1, length(span$rows)))
  }))
}

#' @rdname counterfactual
#' @param shocks A named list, a data frame or a matrix of shocks in their own units, from the first
#'   period on. Those left out, and all later ones, are zero.
#' @param horizon The number of periods.
#' @export
path_response <- function(x, shocks, horizon = 40, variables = NULL, level = c(68, 90),
                          draws = 250) {
  model <- as_model(x)
  horizon <- check_count(horizon, max = max_horizon)
  variables <- select_variables(model, variables)
  shocks <- as.list(if (is.matrix(shocks)) as.data.frame(shocks) else shocks)
  path <- matrix(0, nrow(model$shocks), horizon, dimnames = list(model$shocks$name))
  given <- check_names(names(shocks), model$shocks$name, "a shock of the model", "shocks")
  if (length(given) < length(shocks)) {
    stop_rudsge("argument", "`shocks` names a shock twice.")
  }
  for (name in given) {
    values <- shocks[[name]]
    if (!is.numeric(values) || !all(is.finite(values)) || length(values) > horizon) {
      stop_argument(paste0("shocks$", name), "finite numbers, no more than `horizon`", values)
    }
    path[name, seq_along(values)] <- values
  }
  points <- points_at_order(x, draws, approximation_order(x))
  values <- at_points(points, function(engine, theta) {
    rules <- output_rules(solve_at(engine, theta), variables)
    t(path_from_steady_state(rules, path) - path_from_steady_state(rules, 0 * path))
  })
  keys <- key_grid(shock = "given path", variable = variables, horizon = seq_len(horizon))
  result <- new_result(
    cbind(keys, summarise_points(values, level)), "rudsge_responses",
    "Responses to a path of shocks", model
  )
  attr(result, "labels")["given path"] <- name_list(symbol_labels(model)[given], quote = "")
  result
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_counterfactual <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 12L)
  table <- panel_table(object, variables, attr(object, "labels"))
  note <- "Black: actual. Blue: counterfactual"
  history_chart(table, "value", attr(object, "title"), note, variables) +
    ggplot2::geom_line(ggplot2::aes(y = .data$actual))
}
