#' A forecast against what happened
#'
#' Scores one forecast on data that came later. To judge a model over many origins, see
#' [evaluate_forecasts()].
#'
#' @param object A result of [forecast()][forecast.rudsge_model].
#' @param data The outcomes: see [rudsge_data]. They are matched by name and period, so they may
#'   hold the history too. Undated rows are counted from the sample's start, unless a `period`
#'   column or the start of a `ts` says otherwise.
#' @param variables The names of the series to score. By default the forecast's observables.
#' @param ... Must be empty.
#' @return A data frame with a row for each `variable`: the number `n` of periods scored, and the
#'   mean (`bias`), mean absolute value (`mae`) and root mean square (`rmse`) of actual less
#'   forecast. For each band, such as `coverage_68`, the per cent of outcomes inside it.
#' @examples
#' outlook <- forecast(paper_model("ks_baseline"), paper_data("ks_baseline"), horizon = 8)
#' later <- paper_data("ks_baseline", to = "2018Q3")
#' accuracy(outlook, later, variables = c("dlnGDP", "dlnCPI"))
#' @export
accuracy.rudsge_forecast <- function(object, data = NULL, variables = NULL, ...) {
  check_no_dots(...)
  if (is.null(data)) {
    stop_rudsge("argument", "`data` is needed: the outcomes that the forecast is scored against.")
  }
  known <- unique(object$variable)
  variables <- check_names(
    if (is.null(variables)) intersect(attr(object, "observables"), known) else variables,
    known, "a variable of this forecast", "variables"
  )
  outcomes <- as_dated_table(data, variables, others = known)
  periods <- outcome_periods(outcomes, data, attr(object, "observed"))
  table <- as.data.frame(object)[object$variable %in% variables, ]
  cells <- cbind(match(table$period, periods), match(table$variable, variables))
  table$actual <- as.matrix(outcomes$columns)[cells]
  scored <- table[!is.na(table$actual), ]
  if (nrow(scored) == 0L) {
    stop_rudsge(
      "data", "The data (", periods[1L], " to ", periods[length(periods)], ") have no value in ",
      "the forecast's periods (", table$period[1L], " to ", table$period[nrow(table)], ")."
    )
  }
  do.call(rbind, lapply(variables, function(name) {
    outcome_scores(name, scored[scored$variable == name, ])
  }))
}

# Undated rows with no numbers of their own count from the sample's start, and the history that
# they then hold shows whether that is right.
outcome_periods <- function(outcomes, data, observed) {
  index <- outcomes$periods$index
  if (!is.numeric(observed$period) || !are_unnumbered(outcomes$periods, data)) {
    return(format_periods(index, outcomes$periods$frequency))
  }
  counted <- index + observed$period[1L] - 1L
  cells <- cbind(match(observed$period, counted), match(observed$variable, names(outcomes$columns)))
  same <- abs(as.matrix(outcomes$columns)[cells] - observed$value) <= 1e-8 * abs(observed$value)
  if (isTRUE(mean(same, na.rm = TRUE) <= 0.5)) {
    warn_rudsge(
      "data", "`data` is undated, so its first row is taken as period ", counted[1L], ", but it ",
      "does not hold the forecast's history. If it starts later, give it a `period` column."
    )
  }
  counted
}

outcome_scores <- function(name, rows) {
  errors <- rows$actual - rows$mean
  scores <- data.frame(
    variable = name, n = nrow(rows), bias = mean(errors), mae = mean(abs(errors)),
    rmse = sqrt(mean(errors^2))
  )
  for (level in band_levels(rows)) {
    band <- rows[paste0(c("lower_", "upper_"), level)]
    inside <- rows$actual >= band[[1L]] & rows$actual <= band[[2L]]
    scores[[paste0("coverage_", level)]] <- 100 * mean(inside)
  }
  scores
}
