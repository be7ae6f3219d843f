#' @importFrom generics forecast
#' @export
generics::forecast

#' Forecast
#'
#' Forecasts every variable from the period after the data's last row, in the data's units. The
#' bands hold the uncertainty about future shocks and about the state at the end of the sample.
#' With posterior draws they hold that about the parameters too: they are the exact quantiles of the
#' mixture of the draws' normal forecasts, so no random numbers are used.
#'
#' @section Conditions:
#' `conditions` is dated like [the data][rudsge_data], with a column for any variable, observed or
#' not, and `NA` where it is free. If the data are undated, undated rows follow theirs. The whole
#' path is imposed at once, so a late condition also moves earlier periods. Every shock is a
#' surprise to the model's agents.
#'
#' By default the forecast is the normal distribution given the data and the conditions: all future
#' shocks move, and the state at the end of the sample is revised. With `shocks`, only those move,
#' by as little as meets the conditions. The last state and the other shocks keep their means and
#' their uncertainty, which the chosen shocks offset so that the conditions always hold.
#'
#' With posterior draws the conditions are imposed at each draw. They do not reweight the draws.
#' For announced paths, averages and tables of [judgement], see [forecast_round()].
#'
#' A condition that is outside the forecast, or that the shocks cannot meet, raises a
#' `rudsge_condition_error`. One that needs a surprise of over 10 standard deviations gives a
#' warning.
#'
#' @inheritParams rudsge_result
#' @inheritParams log_likelihood
#' @param object A model, a solution or a fit.
#' @param horizon The number of periods.
#' @param conditions Future values to impose, in the data's units.
#' @param shocks The names of the shocks that may move to meet the conditions. All by default.
#' @param ... Must be empty.
#' @param measurement_error Whether the observables include their measurement errors. Their bands
#'   and conditions are then about the figures to be published rather than the model's variables.
#' @return A [result][rudsge_result] with columns `variable`, `period`, `mean`, `sd` and bands such
#'   as `lower_68` and `upper_68`. With conditions, its attribute `shocks` is a table of the mean
#'   shocks that meet them: `shock`, `period` and `value`.
#' @examples
#' model <- paper_model("ks_baseline")
#' data <- paper_data("ks_baseline")
#' plot(forecast(model, data, horizon = 12), variables = c("dlnGDP", "dlnCPI"))
#'
#' # The central bank holds its rate at 10% for two quarters
#' held <- data.frame(period = c("2016Q4", "2017Q1"), lnMIACR = log(1.1))
#' outlook <- forecast(model, data, horizon = 12, conditions = held, shocks = "e_R")
#' plot(outlook, variables = c("lnMIACR", "dlnCPI"))
#' @export
forecast.rudsge_model <- function(object, data = NULL, horizon = 8, conditions = NULL,
                                  shocks = NULL, ..., variables = NULL, level = c(68, 90),
                                  draws = 250, measurement_error = FALSE) {
  check_no_dots(...)
  model <- as_model(object)
  sample <- sample_for(object, data)
  horizon <- check_count(horizon, max = max_horizon)
  variables <- select_variables(model, variables)
  level <- check_levels(level)
  measurement_error <- check_flag(measurement_error)
  conditions <- as_conditions(conditions, model$variables$name, sample, horizon)
  shocks <- check_moving_shocks(shocks, model$shocks$name, conditions)
  points <- parameter_points(object, draws, sample)
  outputs <- union(variables, conditions$variable)
  ahead <- if (has_changes_ahead(model, sample, horizon)) {
    parameter_points(object, draws, extended_sample(sample, horizon))$engine
  }
  paths <- lapply(seq_len(nrow(points$thetas)), function(i) {
    theta <- points$thetas[i, ]
    if (!is.null(ahead)) {
      return(
        changing_path(points$engine, ahead, theta, outputs, measurement_error, conditions, shocks)
      )
    }
    system <- forecast_system(points$engine, theta, outputs, horizon, measurement_error)
    normal_path(system, horizon, conditions, shocks)
  })
  periods <- sample_periods(sample, nrow(sample$values) + seq_len(horizon))
  new_result(
    mixture_table(paths, variables, periods, level), "rudsge_forecast",
    if (nrow(conditions) > 0L) "Conditional forecast" else "Forecast", model,
    observed = observed_table(sample), shocks = implied_shocks(paths, model$shocks$name, periods)
  )
}

#' @rdname forecast.rudsge_model
#' @export
forecast.rudsge_solution <- forecast.rudsge_model

#' @rdname forecast.rudsge_model
#' @export
forecast.rudsge_fit <- forecast.rudsge_model

# The model at the end of its sample, as a system for `normal_path()`.
forecast_system <- function(engine, theta, variables, horizon, measurement_error) {
  filtered <- filter_at(engine, theta, smooth = TRUE)
  rows <- nrow(engine$sample$values) + seq_len(horizon)
  solved_system(engine$model, solve_at(engine, theta), filtered, variables, rows, measurement_error)
}

solved_system <- function(model, solved, filtered, variables, rows, measurement_error) {
  shocks <- model$shocks$name
  system <- list(
    rules = rules_for(solved, variables),
    mean = baseline_path(solved, rows)[variables, , drop = FALSE],
    state = filtered$final_state, state_covariance = filtered$final_covariance,
    shock_covariance = structure(solved$shock_covariance, dimnames = list(shocks, shocks))
  )
  if (!measurement_error) {
    return(system)
  }
  # The errors are further shocks, which reach no state.
  observables <- model$observables
  rules <- system$rules
  system$rules <- list(
    outputs = cbind(rules$outputs, outer(variables, observables, "==")),
    states = cbind(rules$states, matrix(0, nrow(rules$states), length(observables)))
  )
  names <- c(shocks, paste("error in", observables))
  system$shock_covariance <- structure(
    block_diagonal(solved$shock_covariance, solved$measurement_covariance),
    dimnames = list(names, names)
  )
  system
}

block_diagonal <- function(first, second) {
  rbind(
    cbind(first, matrix(0, nrow(first), ncol(second))),
    cbind(matrix(0, nrow(second), ncol(first)), second)
  )
}

# The equal mixture of results of `normal_path()`, by step within variable: its `mean` and `sd`, and
# its parts' `means` and `deviations`, a column each.
path_mixture <- function(paths, variables) {
  cells <- function(part) {
    do.call(cbind, lapply(paths, function(path) as.vector(t(path[[part]][variables, ]))))
  }
  means <- cells("means")
  variances <- cells("variances")
  mean <- rowMeans(means)
  list(
    mean = mean, sd = sqrt(rowMeans(variances + (means - mean)^2)), means = means,
    deviations = sqrt(variances)
  )
}

# That mixture as the table of a forecast.
mixture_table <- function(paths, variables, periods, level) {
  warn_of_strain(stats::median(vapply(paths, `[[`, 0, "strain")))
  mixture <- path_mixture(paths, variables)
  bands <- lapply(band_probabilities(level), mixture_quantile, mixture$means, mixture$deviations)
  cbind(key_grid(variable = variables, period = periods), mixture[c("mean", "sd")], bands)
}

implied_shocks <- function(paths, names, periods) {
  if (is.null(paths[[1L]]$shocks)) {
    return(NULL)
  }
  mean <- Reduce(`+`, lapply(paths, `[[`, "shocks")) / length(paths)
  table <- key_grid(shock = names, period = periods[seq_len(ncol(mean))])
  table$value <- as.vector(t(mean[seq_along(names), , drop = FALSE]))
  table
}

# For each row, of the equal mixture of its columns' normals. It lies between their own quantiles.
mixture_quantile <- function(probability, means, deviations) {
  ends <- cpp_row_quantiles(means + stats::qnorm(probability) * deviations, c(0, 1))
  lower <- ends[, 1L]
  upper <- ends[, 2L]
  for (halving in seq_len(if (ncol(means) > 1L) 26L else 0L)) {
    middle <- (lower + upper) / 2
    short <- rowMeans(matrix(stats::pnorm(middle, means, deviations), nrow(means))) < probability
    lower[short] <- middle[short]
    upper[!short] <- middle[!short]
  }
  (lower + upper) / 2
}
