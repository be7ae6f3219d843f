# A round's history and forecast, split by shock, and the result that holds such parts.

# nolint start: object_name_linter. The generic is in another file.
#' @rdname shock_decomposition
#' @export
shock_decomposition.rudsge_round <- function(x, variables = NULL, groups = NULL,
                                             scenario = "baseline", ...) {
  # nolint end
  check_no_dots(...)
  round <- check_round(x)
  model <- round$model
  variables <- if (is.null(variables)) model$observables else select_variables(model, variables)
  owners <- part_owners(model$shocks$name, groups, "a shock of the model")
  path <- solve_again(round, round_scenarios(round, check_string(scenario), "scenario"))
  system <- path$system
  moved <- length(system$eras) > 1L
  others <- c(initial_state_label, if (moved) "parameter breaks")
  check_group_names(names(groups), others)
  sources <- c(union(names(groups), owners), others)
  of_inputs <- c(
    rep(initial_state_label, nrow(system$shifts)),
    rep(owners, system$end * length(system$weights))
  )
  kept <- match(variables, system$variables)
  is_move <- moved & seq_along(sources) == length(sources)
  inputs <- path$inputs * outer(match(of_inputs, sources), seq_along(sources), "==")
  parts <- trace_inputs(system, inputs, is_move, kept)
  contribution_result(round, parts, variables, sources, "by_shocks")
}

# `parts` is an array by variable, period and source; `topic` is a name of `contribution_columns`.
contribution_result <- function(round, parts, variables, sources, topic,
                                rows = seq_len(dim(parts)[2L])) {
  table <- key_grid(variable = variables, sources, period = sample_periods(round$sample, rows))
  names(table)[2L] <- contribution_columns[[topic]]
  table$value <- as.vector(aperm(parts, c(2L, 3L, 1L)))
  new_contributions(table, topic, round$model, round$sample)
}

# By the key of its title among the report's words, what a decomposition calls its parts.
contribution_columns <- c(
  by_shocks = "shock", by_terms = "term", by_linearised_terms = "term", by_inputs = "source"
)

# A table that reaches into the forecast starts printing there, as its early history says little.
#' @export
print.rudsge_contributions <- function(x, ...) {
  ahead <- in_chart_window(x$period, attr(x, "data_end"), 0L)
  if (!any(ahead) || all(ahead)) {
    return(NextMethod())
  }
  shown <- x[ahead, ]
  shown$value <- zapsmall(shown$value, 12L)
  attr(shown, "title") <- paste0(attr(x, "title"), ": the rows of the forecast")
  print.rudsge_result(shown, ...)
  invisible(x)
}

new_contributions <- function(table, topic, model, sample, ...) {
  new_result(
    table, "rudsge_contributions", report_words("en")[[topic]], model,
    topic = topic, data_end = sample_periods(sample, nrow(sample$values)), ...
  )
}
