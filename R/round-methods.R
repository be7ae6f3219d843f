#' The paths of a round
#'
#' `as.data.frame()` gives every variable's smoothed history and forecast. The scenarios are
#' `"baseline"`, those that the judgement names, and `"no judgement"`: the model and data alone.
#'
#' `plot()` and `autoplot()` draw the baseline's fan chart or, given `scenarios`, their paths beside
#' the baseline's. `summary()` gives the [round_table()] of each scenario, one below another.
#'
#' @param x,object A [round][forecast_round].
#' @param variables The names of the variables to show. Shocks may be named too.
#' @param scenarios The names of the scenarios to show, or `TRUE` for all. The baseline by default,
#'   and all for `summary()`.
#' @param history Whether the table includes history; for a chart, how many periods of it.
#' @param difference Whether to draw the scenarios as differences from the baseline.
#' @param language `"en"` or `"ru"`.
#' @param row.names,optional Not used.
#' @param ... For `plot()`, passed to `autoplot()`, and for `summary()`, to [round_table()].
#'   Otherwise it must be empty.
#' @return The table has the columns `scenario`, `variable`, `period`, `part` (`"history"` or
#'   `"forecast"`), `mean` and `difference` from the baseline, and for the baseline's forecast `sd`
#'   and bands such as `lower_90` and `upper_90`.
#' @examples
#' example <- example_round_inputs()
#' round <- forecast_round(example$model, example$data, judge_history("gap", "2025Q2", 2))
#' head(as.data.frame(round, variables = "gap", scenarios = TRUE))
#' plot(round, variables = c("gap", "rate"), scenarios = "no judgement")
#' @name rudsge_round
NULL

#' @rdname rudsge_round
#' @export
as.data.frame.rudsge_round <- function(x, row.names = NULL, optional = FALSE, ..., # nolint
                                       variables = NULL, scenarios = "baseline", history = TRUE) {
  # `data.frame()` passes `stringsAsFactors`. A misspelt `scenarios` must not give the baseline.
  do.call(check_no_dots, replace(list(...), "stringsAsFactors", NULL))
  x <- in_current_format(x)
  variables <- round_variables(x, variables)
  scenarios <- round_scenarios(x, scenarios)
  past <- nrow(x$sample$values)
  rows <- (if (check_flag(history)) 1L else past + 1L):(past + x$horizon)
  table <- key_grid(scenario = scenarios, variable = variables, period = rows)
  cells <- function(paths) as.vector(t(paths[variables, rows, drop = FALSE]))
  table$part <- ifelse(table$period > past, "forecast", "history")
  table$mean <- unlist(lapply(x$paths[scenarios], cells), use.names = FALSE)
  table$difference <- table$mean - cells(x$paths$baseline)
  step <- ifelse(table$scenario == "baseline" & table$period > past, table$period - past, NA)
  table$sd <- x$sd[cbind(match(table$variable, rownames(x$sd)), step)]
  table$period <- sample_periods(x$sample, table$period)
  bands <- lapply(band_probabilities(x$level), function(p) table$mean + stats::qnorm(p) * table$sd)
  cbind(table, bands)
}

#' @rdname rudsge_round
#' @export
summary.rudsge_round <- function(object, ..., scenarios = TRUE) {
  tables <- lapply(round_scenarios(check_round(object), scenarios), function(name) {
    cbind(scenario = name, round_table(object, ..., scenario = name))
  })
  do.call(rbind, tables)
}

round_variables <- function(round, variables) {
  if (is.null(variables)) {
    return(ordinary_names(round$model, "variables"))
  }
  check_names(variables, rownames(round$paths$baseline), "a variable or shock of the model")
}

round_scenarios <- function(round, scenarios, name = deparse(substitute(scenarios))) {
  force(name)
  if (isTRUE(scenarios)) {
    return(names(round$paths))
  }
  scenarios <- if (is.character(scenarios)) user_text(scenarios) else scenarios
  check_names(scenarios, names(round$paths), "a scenario of this round", name)
}

#' @export
print.rudsge_round <- function(x, ...) {
  x <- in_current_format(x)
  past <- nrow(x$sample$values)
  span <- sample_periods(x$sample, c(1L, past, past + 1L, past + x$horizon))
  cat(
    "Forecast round `", x$name, "` with the model `", x$model$name, "`\n",
    "Data: ", span[1L], " to ", span[2L], ". Forecast: ", span[3L], " to ", span[4L], ".\n",
    "Judgement: ", count_of(sum(x$judgement$status == "used"), "value"), ". Scenarios: ",
    name_list(names(x$paths)), ".\n",
    "The bands ", if (x$certain) "take" else "do not take", " conditions as certain, and leave ",
    "out the uncertainty about parameters.\n",
    sep = ""
  )
  rows <- past + seq_len(min(x$horizon, 8L))
  shown <- x$paths$baseline[utils::head(x$model$observables, 10L), rows, drop = FALSE]
  colnames(shown) <- sample_periods(x$sample, rows)
  print(zapsmall(shown, 10L), digits = 3L)
  writeLines(sprintf("Warning: %s", x$warnings))
  invisible(x)
}
