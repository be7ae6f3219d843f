#' A round's summary table
#'
#' The variables down and the periods or years across, ready for [export_tables()]. A year is shown
#' only if the round covers all of it.
#'
#' @param round A [round][forecast_round].
#' @param scenario The name of a scenario.
#' @param variables The names of the variables. The observables by default.
#' @param by `"period"` or `"year"`.
#' @param yearly How a year is formed from its periods: `"mean"`, `"last"` or `"sum"`, named by
#'   variable. The mean by default.
#' @param history The number of past periods, or years, to show.
#' @param difference Whether to give the scenario's difference from the baseline.
#' @return A data frame with the columns `variable` and `label`, and one for each period.
#' @examples
#' example <- example_round_inputs()
#' round <- forecast_round(example$model, example$data)
#' round_table(round, c("inflation4", "growth"), by = "year", yearly = c(inflation4 = "last"))
#' @export
round_table <- function(round, variables = NULL, by = "period", yearly = NULL,
                        scenario = "baseline", history = 2, difference = FALSE) {
  model <- check_round(round)$model
  variables <- if (is.null(variables)) model$observables else round_variables(round, variables)
  values <- round$paths[[round_scenarios(round, check_string(scenario), "scenario")]]
  if (check_flag(difference)) {
    values <- values - round$paths$baseline
  }
  values <- table_columns(
    values[variables, , drop = FALSE], round, check_choice(by, c("period", "year")),
    yearly_rules(round, yearly)[variables], check_count(history, min = 0L)
  )
  data.frame(
    variable = variables, label = unname(symbol_labels(round$model)[variables]), values,
    row.names = NULL, check.names = FALSE
  )
}

yearly_rules <- function(round, yearly) {
  rules <- stats::setNames(rep("mean", nrow(round$paths$baseline)), rownames(round$paths$baseline))
  if (length(yearly) > 0L) {
    check_names(names(yearly), names(rules), "a variable of the model", "names(yearly)")
    rules[names(yearly)] <- vapply(yearly, check_choice, "", c("mean", "last", "sum"), "yearly")
  }
  rules
}

# The columns of `values` begin at the period `first`. The result's attribute `ahead` says of each
# of its own columns whether it reaches into the forecast.
table_columns <- function(values, round, by, rules, history, first = round$sample$first) {
  frequency <- round$sample$frequency
  if (by == "year" && is.na(frequency)) {
    stop_rudsge("argument", 'Undated data have no years. Use `by = "period"`.')
  }
  size <- if (by == "year") frequency else 1L
  index <- first + seq_len(ncol(values)) - 1L
  columns <- Filter(function(at) length(at) == size, split(seq_along(index), index %/% size))
  ahead <- vapply(columns, function(at) index[at[size]] > round_span(round)[["last"]], NA)
  shown <- seq_along(columns) > sum(!ahead) - history
  cells <- lapply(columns[shown], function(at) {
    sums <- rowSums(values[, at, drop = FALSE])
    ifelse(rules == "last", values[, at[size]], sums / ifelse(rules == "mean", size, 1L))
  })
  names <- names(cells)
  if (by == "period") {
    names <- format_periods(as.integer(names), frequency)
  }
  cells <- matrix(as.numeric(unlist(cells)), nrow(values), dimnames = list(rownames(values), names))
  structure(cells, ahead = unname(ahead[shown]))
}
