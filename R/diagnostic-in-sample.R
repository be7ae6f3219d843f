#' In-sample forecasts
#'
#' Forecasts from each past period, with the state filtered from the data up to that period only,
#' beside a forecast of no change. The parameters stay as they are (for a fit, at [coef()]), so if
#' they were chosen with these data in view the errors flatter the model. [evaluate_forecasts()]
#' estimates them again at each origin. No forecast foresees a [break][add_break()] or a change of
#' variances after its origin.
#'
#' An observable is scored against the data, and "no change" is its last published value. Any other
#' variable is scored against its smoothed value, and "no change" is its filtered value at the
#' origin. For annual inflation made from observed quarterly inflation, both are the data. For an
#' output gap, both are the model's own estimates. A level of which the data show only the changes
#' is refused. One that they fix only later is left out at the earlier origins, with a warning.
#'
#' @inheritParams evaluate_forecasts
#' @inheritParams rudsge_result
#' @inheritParams log_likelihood
#' @param origins The last period of data for each forecast, or row numbers. By default every
#'   period from the fifth to the last but one.
#' @param variables The names of the variables to score or to draw. The observables by default.
#' @param object The result, for `autoplot()`, which draws each forecast beside the outcome.
#' @param ... Must be empty.
#' @return As from [evaluate_forecasts()], for the two models `"model"` and `"no change"`. The
#'   second has no density. [accuracy()][accuracy.rudsge_evaluation] sums it up.
#' @examples
#' forecasts <- in_sample_forecasts(
#'   paper_model("qpm"), paper_data("qpm"),
#'   origins = seq(8, 40, by = 4), variables = c("pie4", "rs")
#' )
#' accuracy(forecasts)
#' plot(forecasts)
#' @export
in_sample_forecasts <- function(x, data = NULL, origins = NULL, horizon = 8, variables = NULL) {
  model <- as_model(x)
  sample <- sample_for(x, data)
  horizon <- check_count(horizon, max = max_horizon)
  variables <- if (is.null(variables)) model$observables else select_variables(model, variables)
  last <- nrow(sample$values)
  if (is.null(origins)) {
    origins <- sample_periods(sample, min(5L, last - 1L):(last - 1L))
  }
  rows <- origin_rows(origins, sample)
  engine <- new_engine(model, sample)
  outcomes <- known_history(engine, variables)
  check_levels_anchored(engine, outcomes)
  table <- do.call(rbind, lapply(rows, function(row) {
    steps <- seq_len(min(horizon, last - row))
    score_in_sample(model, sample, row, outcomes[row + steps, , drop = FALSE])
  }))
  table <- without_loose_levels(table, engine, outcomes, rows)
  table <- table[order(table$model != "model", match(table$variable, variables)), ]
  rownames(table) <- NULL
  history <- key_grid(variable = variables, period = sample_periods(sample))
  new_result(
    table, c("rudsge_in_sample", "rudsge_evaluation"), "In-sample forecasts", model,
    benchmark = "no change", problems = data.frame(), history = cbind(history, value = c(outcomes))
  )
}

# A column for each variable: the data of an observable, and the smoothed path of any other.
known_history <- function(engine, variables) {
  values <- t(smoothed_history(engine, numeric())$levels)
  colnames(values) <- engine$model$variables$name
  values[, colnames(engine$sample$values)] <- engine$sample$values
  values[, variables, drop = FALSE]
}

has_unit_root <- function(engine) {
  any(abs(sorted_roots(engine)$modulus - 1) < 1e-6)
}

# A level of which the data show only the changes has an arbitrary base, which moves with the
# sample. The sign of it is that any one observation of that level is as likely as any other.
are_levels_loose <- function(model, sample, outcomes, row) {
  likelihood_with <- function(name, value) {
    added <- matrix(NA_real_, nrow(sample$values), 1L, dimnames = list(NULL, name))
    sample$variances <- cbind(0 * sample$values, 1)
    sample$values <- cbind(sample$values, replace(added, row, value))
    filter_at(new_engine(model, sample))$log_likelihood
  }
  vapply(colnames(outcomes), function(name) {
    known <- c(stats::na.omit(outcomes[, name]), if (all(is.na(outcomes[, name]))) 0)
    shift <- 10 * (1 + diff(range(known)))
    abs(likelihood_with(name, known[1L]) - likelihood_with(name, known[1L] + shift)) < 1e-3
  }, NA)
}

check_levels_anchored <- function(engine, outcomes) {
  hidden <- setdiff(colnames(outcomes), engine$model$observables)
  if (length(hidden) == 0L || !has_unit_root(engine)) {
    return(invisible())
  }
  loose <- are_levels_loose(engine$model, engine$sample, outcomes[, hidden, drop = FALSE], 1L)
  if (any(loose)) {
    stop_rudsge(
      "argument", "The data do not fix the level of `", hidden[loose][1L], "`, so its forecasts ",
      "cannot be scored. Choose its growth in `variables`, or observe the level."
    )
  }
}

# Before a series starts, a forecast of a level that only it fixes sets out from an arbitrary base.
without_loose_levels <- function(table, engine, outcomes, rows) {
  sample <- engine$sample
  starts <- apply(!is.na(sample$values), 2L, match, x = TRUE)
  early <- rows[rows < max(starts, 0L, na.rm = TRUE)]
  if (length(early) == 0L || !has_unit_root(engine)) {
    return(table)
  }
  dropped <- logical(nrow(table))
  for (row in early) {
    past <- replace(sample, "values", list(sample$values[seq_len(row), , drop = FALSE]))
    loose <- colnames(outcomes)[are_levels_loose(engine$model, past, outcomes, row)]
    dropped <- dropped | (table$origin == sample_periods(sample, row) & table$variable %in% loose)
  }
  if (any(dropped)) {
    warn_rudsge(
      "data", "Forecasts of ", name_list(unique(table$variable[dropped])), " are left out at ",
      count_of(length(unique(table$origin[dropped])), "origin"), " where the data do not yet fix ",
      "the level."
    )
  }
  table[!dropped, ]
}

# `actual` has a row for each step after the origin `row`.
score_in_sample <- function(model, sample, row, actual) {
  variables <- colnames(actual)
  steps <- nrow(actual)
  sample$values <- sample$values[seq_len(row), , drop = FALSE]
  engine <- new_engine(model, sample)
  path <- normal_path(forecast_system(engine, numeric(), variables, steps, TRUE), steps)
  origin <- sample_periods(sample, row)
  keys <- key_grid(variable = variables, origin = origin, horizon = seq_len(steps))
  keys$period <- sample_periods(sample, row + keys$horizon)
  scores <- mixture_scores(list(path), variables, as.vector(actual))
  latest <- apply(known_history(engine, variables), 2L, function(x) rev(c(NA, x[!is.na(x)]))[1L])
  unchanged <- replace(scores, c("sd", "log_score", "pit"), NA_real_)
  unchanged$mean <- rep(unname(latest), each = steps)
  unchanged$error <- unchanged$actual - unchanged$mean
  rbind(cbind(model = "model", keys, scores), cbind(model = "no change", keys, unchanged))
}

#' @rdname in_sample_forecasts
#' @export
autoplot.rudsge_in_sample <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 9L)
  labels <- attr(object, "labels")
  table <- as.data.frame(object)
  # Each line sets out from the value known at its origin.
  starts <- table[table$model == "no change" & table$horizon == 1L, ]
  starts$period <- starts$origin
  table <- panel_table(rbind(starts, table[table$model == "model", ]), variables, labels)
  history <- panel_table(attr(object, "history"), variables, labels)
  ggplot2::ggplot(table, ggplot2::aes(.data$time)) +
    ggplot2::geom_line(
      ggplot2::aes(y = .data$mean, group = .data$origin),
      colour = chart_colours[["blue"]], alpha = 0.6, linewidth = 0.35, na.rm = TRUE
    ) +
    ggplot2::geom_line(ggplot2::aes(y = .data$value), history, linewidth = 0.6, na.rm = TRUE) +
    ggplot2::facet_wrap("panel", scales = "free_y") +
    time_axis() +
    ggplot2::labs(
      title = attr(object, "title"), y = NULL, caption = panel_caption(variables),
      subtitle = "Black: the outcome. Blue: the model's forecasts"
    ) +
    chart_theme()
}
