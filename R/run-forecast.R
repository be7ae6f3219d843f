# forecast and conditional_forecast: paths from a state that is taken as known.

run_forecast <- function(run, options, command) {
  model <- model_of_run(run)
  if (any(model$shocks$name %in% model$special)) {
    stop_lacking("forecasts with `varexo_det`")
  }
  model$trends <- model$trends[0L, ]
  horizon <- option_count(options, "periods", 0L, max = max_horizon)
  origin <- origin_in_history(run, model)
  list(forecast = forecast_from_origin(
    origin, if (horizon == 0L) 5L else horizon, listed_variables(model, command),
    option_level(options, "conf_sig", 0.9)
  ))
}

# An origin has the `model`, its `solved` form, the `state`, and the `sample` that leads up to it.
origin_in_history <- function(run, model) {
  engine <- new_engine(model)
  solved <- solve_at(engine)
  list(
    model = model, solved = solved, state = historical_state(run, engine, solved),
    sample = list(first = 1L, frequency = NA_integer_, values = matrix(0, 0L, 0L))
  )
}

origin_after_data <- function(run, model, options) {
  if (option_is_on(options, "prefilter")) {
    stop_rudsge("argument", "As in Dynare, a conditional forecast cannot follow `prefilter`.")
  }
  setting <- filter_setting(run, model, options)
  sample <- sample_for(setting$model, setting$data)
  engine <- new_engine(setting$model, sample)
  state <- filter_at(engine, smooth = TRUE)$final_state
  list(model = model, solved = solve_at(engine), state = state, sample = sample)
}

run_conditional_forecast <- function(run, options, command) {
  # These three do not come from earlier commands.
  own <- command$options
  set <- option_value(own, "parameter_set", run$estimates$default_mode)
  if (is.null(set)) {
    stop_rudsge("argument", "With no `estimation` further up, it needs `parameter_set`.")
  }
  model <- at_parameter_set(run, set)
  origin <- if (set == "calibration") {
    origin_in_history(run, replace(model, "trends", list(model$trends[0L, ])))
  } else {
    origin_after_data(run, model, options)
  }
  horizon <- option_count(own, "periods", 40L, min = 1L, max = max_horizon)
  level <- option_level(own, "conf_sig", 0.8)
  controls <- check_names(
    own$controlled_varexo, model$shocks$name, "a shock of the model", "controlled_varexo"
  )
  targets <- forecast_targets(run, model, horizon, length(controls))
  if (any(colSums(is.na(targets)) %in% seq_len(nrow(targets) - 1L))) {
    pairs <- paste0("`", controls, "` moves for `", rownames(targets), "`")
    note_command(run, "Where only some variables are held, ", name_list(pairs, quote = ""), ".")
  }
  record_estimates(run, model)
  # As in Dynare, the controlled shocks are zero wherever they meet no condition.
  origin$solved$shock_covariance[model$shocks$name %in% controls, ] <- 0
  origin$solved$shock_covariance[, model$shocks$name %in% controls] <- 0
  variables <- select_variables(model, NULL)
  list(
    forecast = forecast_from_origin(origin, horizon, variables, level, targets, controls),
    unconditional = forecast_from_origin(origin, horizon, variables, level)
  )
}

# A row a constrained variable, in the order of declaration, and a column a period. NA is free.
forecast_targets <- function(run, model, horizon, controls) {
  rows <- kept_block(run$conditional_forecast_paths, "conditional_forecast_paths")
  names <- intersect(model$variables$name, rows$name)
  if (length(names) != controls) {
    stop_rudsge(
      "condition", "`controlled_varexo` has ", count_of(controls, "shock"), " for ",
      count_of(length(names), "constrained variable"), ", and the two numbers must be equal."
    )
  }
  if (any(rows$from < 1 | rows$to < rows$from | rows$to > horizon | is.infinite(rows$value))) {
    stop_rudsge(
      "condition", "`conditional_forecast_paths` must give finite values for periods from 1 to ",
      horizon, ", the forecast's `periods`."
    )
  }
  targets <- matrix(NA_real_, length(names), horizon, dimnames = list(names, NULL))
  for (k in seq_len(nrow(rows))) {
    targets[rows$name[k], rows$from[k]:rows$to[k]] <- rows$value[k]
  }
  targets
}

# Unlike `forecast()`, this meets each period's `targets` by that period's shocks alone. The k-th
# of `controls` moves when the k-th variable is constrained.
forecast_from_origin <- function(origin, horizon, variables, level, targets = NULL,
                                 controls = NULL) {
  model <- origin$model
  solved <- origin$solved
  rows <- nrow(origin$sample$values) + seq_len(horizon)
  periods <- sample_periods(origin$sample, rows)
  baseline <- baseline_path(solved, rows)
  state <- origin$state
  covariance <- diag(0, length(state))
  shocks <- length(state) + seq_len(nrow(model$shocks))
  path <- list(
    means = baseline, variances = baseline, shocks = matrix(0, length(shocks), horizon), strain = 0
  )
  for (step in seq_len(horizon)) {
    drivers <- list(
      mean = c(state, numeric(length(shocks))),
      covariance = block_diagonal(covariance, solved$shock_covariance)
    )
    held <- which(!is.na(targets[, step]))
    if (length(held) > 0L) {
      names <- rownames(targets)[held]
      drivers <- steer_drivers(
        drivers, rules_for(solved, names)$outputs, targets[held, step] - baseline[names, step],
        stats::setNames(shocks[match(controls[held], model$shocks$name)], controls[held]),
        data.frame(variable = names, period = periods[step])
      )
    }
    outputs <- solved$rules$outputs
    path$means[, step] <- baseline[, step] + outputs %*% drivers$mean
    path$variances[, step] <- pmax(rowSums((outputs %*% drivers$covariance) * outputs), 0)
    path$variances[rownames(targets)[held], step] <- 0
    path$shocks[, step] <- drivers$mean[shocks]
    state <- as.vector(solved$rules$states %*% drivers$mean)
    covariance <- solved$rules$states %*% tcrossprod(drivers$covariance, solved$rules$states)
  }
  new_result(
    mixture_table(list(path), variables, periods, level), "rudsge_forecast",
    if (is.null(targets)) "Forecast" else "Conditional forecast", model,
    observed = observed_table(origin$sample),
    shocks = if (!is.null(targets)) implied_shocks(list(path), model$shocks$name, periods)
  )
}

# Sets the drivers at the places `moving` so that `effects %*% drivers` equals `gaps`.
steer_drivers <- function(drivers, effects, gaps, moving, conditions) {
  levers <- effects[, moving, drop = FALSE]
  sizes <- pmax(apply(abs(effects), 1L, max), .Machine$double.xmin)
  if (min(svd(levers / sizes, 0L, 0L)$d) < 1e-12) {
    stop_unmet_condition(conditions, nrow(conditions), names(moving))
  }
  offsets <- diag(length(drivers$mean))
  offsets[moving, ] <- offsets[moving, ] - solve(levers, effects, tol = 0)
  mean <- as.vector(offsets %*% drivers$mean)
  mean[moving] <- mean[moving] + solve(levers, gaps, tol = 0)
  list(mean = mean, covariance = offsets %*% tcrossprod(drivers$covariance, offsets))
}

run_plot_forecast <- function(run, options, command) {
  earlier <- earlier_result(run, "conditional_forecast")
  table <- earlier$forecast
  variables <- listed_variables(model_of_run(run, in_levels = TRUE), command)
  periods <- utils::head(unique(table$period), option_count(command$options, "periods", 1e7, 1L))
  list(forecast = table[table$variable %in% variables & table$period %in% periods, ])
}

earlier_result <- function(run, name) {
  found <- Filter(function(result) result$name == name, run$results)
  if (length(found) == 0L) {
    stop_rudsge("model", "It needs `", name, "` further up in the file.")
  }
  last <- found[[length(found)]]
  if (!last$done) {
    stop_rudsge("unsupported", "It shows `", name, "` on line ", last$line, ", which was not run.")
  }
  last
}
