#' Smoothed variables and shocks
#'
#' The expected path of every variable and shock given the whole sample. Variables are in levels
#' and free of measurement error. Shocks are in their own units, as deviations from their means.
#' With posterior draws the bands show how this expectation varies with the parameters; they leave
#' out the uncertainty that remains at known parameters.
#'
#' @inheritParams rudsge_result
#' @param data The observables: see [rudsge_data]. A fit's own by default.
#' @param variables The names of the variables and shocks to report. All by default.
#' @return A [result][rudsge_result] with columns `variable`, `period` and `value`. A shock's rows
#'   have its name under `variable`.
#' @examples
#' smoothed <- smooth_states(paper_model("ks_baseline"), paper_data("ks_baseline"))
#' plot(smoothed, variables = c("dlnGDP", "e_oil"))
#' @export
smooth_states <- function(x, data = NULL, variables = NULL, level = c(68, 90), draws = 250) {
  if (is_bvar(x)) {
    return(bvar_smoothed(x, data, variables, level, draws))
  }
  model <- as_model(x)
  sample <- sample_for(x, data)
  known <- c(model$variables$name, model$shocks$name)
  if (is.null(variables)) {
    variables <- c(select_variables(model, NULL), model$shocks$name)
  }
  variables <- check_selection(variables, known, "a variable or shock of the model")
  values <- at_points(parameter_points(x, draws, sample), function(engine, theta) {
    history <- smoothed_history(engine, theta)
    t(rbind(history$levels, history$shocks)[match(variables, known), , drop = FALSE])
  })
  keys <- key_grid(variable = variables, period = sample_periods(sample))
  new_result(
    cbind(keys, summarise_points(values, level)), "rudsge_smoothed", "Smoothed history", model,
    observed = observed_table(sample)
  )
}

observed_table <- function(sample) {
  table <- key_grid(variable = colnames(sample$values), period = sample_periods(sample))
  table$value <- as.vector(sample$values)
  table
}

#' Historical shock decomposition
#'
#' Splits each smoothed variable's deviation from its steady state into the contributions of the
#' smoothed shocks and of the state before the sample, which is named `"initial state"`. The
#' contributions add up to that deviation. After a [break][add_break()] the deviation is from the
#' new steady state, and `"parameter breaks"` is what remains of the distance from the old.
#'
#' For a [round][forecast_round] it covers the forecast too, with the round's judgement.
#'
#' @inheritParams rudsge_result
#' @inheritParams log_likelihood
#' @param x A model, a solution, a fit or a round.
#' @param variables The names of the variables to split. All by default, or a round's observables.
#' @param scenario The name of one of a round's scenarios.
#' @param ... Passed to the method, where it must be empty.
#' @param groups A named list of shocks to add up, such as `list(Abroad = c("e_oil", "e_fx"))`.
#'   A shock that is in no group stands alone.
#' @return A [result][rudsge_result] with columns `variable`, `shock`, `period` and `value`.
#' @examples
#' model <- paper_model("ks_baseline")
#' plot(shock_decomposition(model, paper_data("ks_baseline"), variables = "dlnGDP"))
#' @export
shock_decomposition <- function(x, ...) {
  UseMethod("shock_decomposition")
}

#' @rdname shock_decomposition
#' @export
shock_decomposition.default <- function(x, data = NULL, variables = NULL, level = c(68, 90),
                                        draws = 250, groups = NULL, ...) {
  check_no_dots(...)
  if (is_bvar(x)) {
    return(bvar_contributions(x, data, variables, level, draws, groups))
  }
  model <- as_model(x)
  sample <- sample_for(x, data)
  variables <- select_variables(model, variables)
  sources <- c(
    model$shocks$name, initial_state_label, if (NROW(model$breaks) > 0L) "parameter breaks"
  )
  values <- at_points(parameter_points(x, draws, sample), function(engine, theta) {
    smoothed <- filter_at(engine, theta, smooth = TRUE)
    spans <- with_opening(spans_at(engine, theta), engine, smoothed)
    history_contributions(spans, smoothed, variables, length(sources))
  })
  keys <- key_grid(variable = variables, shock = sources, period = sample_periods(sample))
  new_result(
    summarise_groups(keys, values, level, "shock", groups), "rudsge_shock_decomposition",
    "Contributions to the deviation from the steady state", model
  )
}

# No shock can have this name.
initial_state_label <- "initial state"

# An array by period, source and variable. The shocks come first, then the initial state and breaks.
history_contributions <- function(spans, smoothed, variables, sources) {
  shocks <- smoothed$shocks
  paths <- lapply(seq_len(sources), function(source) {
    is_start <- source == nrow(shocks) + 1L
    history_deviations(
      spans, smoothed$initial_state * is_start, shocks * (row(shocks) == source), variables,
      shifts = source == nrow(shocks) + 2L, opens = is_start
    )
  })
  aperm(array(unlist(paths), c(nrow(paths[[1L]]), ncol(shocks), length(paths))), c(2L, 3L, 1L))
}

# The same under constant rules.
contributions <- function(rules, smoothed) {
  span <- list(rules = rules, rows = seq_len(ncol(smoothed$shocks)), shift = 0)
  history_contributions(list(span), smoothed, NULL, nrow(smoothed$shocks) + 1L)
}
