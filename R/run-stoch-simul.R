# stoch_simul, and osr, which ends with one.

run_stoch_simul <- function(run, options, command) {
  model <- model_of_run(run)
  variables <- listed_variables(model, command)
  order <- simulation_order(run, model, options)
  periods <- option_count(options, "periods", 0L)
  solution <- solve_model(model, order)
  check_stability_criterion(solution$roots$modulus, options)
  record_parameters(run, model)
  parts <- list(solution = solution, variables = variables)
  if (!any(diag(model$shock_covariance) > 0)) {
    note_command(run, "No shock has a variance, so there are no moments or responses.")
    return(parts)
  }
  if (periods > 0L) {
    parts$simulation <- simulate_from_history(run, solution, options, periods)
  }
  if (!option_is_on(options, "nomoments")) {
    parts$moments <- if (periods > 0L) {
      simulated_moments(parts$simulation, variables, order, options)
    } else {
      theoretical_moments(run, solution, variables, options)
    }
    parts$variance_decomposition <- decomposition_for(model, variables, options)
    note_decomposition(run, parts, order)
  }
  parts$responses <- responses_for(model, variables, options, order)
  if (order == 2L && !is.null(parts$responses)) {
    note_command(
      run, "The responses are the exact mean of what Dynare averages over `replic` paths."
    )
  }
  parts
}

# A linear model has the same solution at every order. Dynare tells by the equations as written,
# and so keeps to first order under `loglinear` too.
simulation_order <- function(run, model, options) {
  order <- option_count(options, "order", 2L, min = 1L)
  if (order == 1L || option_is_on(options, "linear")) {
    return(1L)
  }
  forms <- c(list(model), if (isTRUE(model$in_logs)) list(model_of_run(run, in_levels = TRUE)))
  if (any(vapply(forms, function(form) length(new_engine(form)$nonlinear) == 0L, NA))) {
    return(1L)
  }
  if (order > 2L) {
    stop_lacking(
      "`order = ", order, "`: it solves to first or second order, and not to third or higher"
    )
  }
  order
}

check_stability_criterion <- function(moduli, options) {
  criterion <- option_value(options, "qz_criterium", stable_modulus)
  if (!is_number(criterion)) {
    stop_argument("qz_criterium", "a number", criterion)
  }
  if (any((moduli < criterion) != (moduli < stable_modulus), na.rm = TRUE)) {
    stop_lacking("a `qz_criterium` that counts other roots as stable than 1 + 1e-6 does")
  }
}

# The arguments `hp_filter`, `bandpass` and `grid` that the options stand for.
filter_arguments <- function(options) {
  if (option_is_on(options, "one_sided_hp_filter")) {
    stop_lacking("the option `one_sided_hp_filter`")
  }
  band <- option_value(options, "bandpass_filter")
  arguments <- Filter(Negate(is.null), list(
    hp_filter = if (option_is_on(options, "hp_filter")) options$hp_filter,
    bandpass = if (isTRUE(band)) c(6, 32) else band
  ))
  if (length(arguments) > 1L) {
    stop_rudsge(
      "argument", "Give `hp_filter` or `bandpass_filter`, not both. Each stays in force from ",
      "earlier commands, and `options_.hp_filter = 0;` ends the first."
    )
  }
  if (length(arguments) > 0L) {
    arguments$grid <- option_value(options, "filtered_theoretical_moments_grid", 512)
  }
  arguments
}

# Without `pruning`, Dynare joins the second-order mean to first-order variances.
theoretical_moments <- function(run, solution, variables, options) {
  lags <- option_count(options, "ar", 5L, max = max_horizon)
  filter <- do.call(series_filter, filter_arguments(options))
  solved <- solve_at(engine_at_order(new_engine(solution$model), solution$order))
  if (solution$order == 1L || (option_is_on(options, "pruning") && is.null(filter))) {
    values <- moments_of(solved, variables, lags, filter)
  } else {
    note_command(run, "The means are of second order, and the other moments of first order.")
    impulses <- cpp_covariance_root(solved$shock_covariance)
    second <- cpp_pruned_moments(output_rules(solved, variables), impulses, 0L, TRUE)
    solved$rules <- solved$rules[c("outputs", "states")]
    values <- moments_of(solved, variables, lags, filter)
    values[, 1L] <- ifelse(second$stationary, solved$steady_state[variables] + second$shift, NA)
  }
  new_moments(matrix(values), variables, lags, 90, solution$order, filter)
}

# `x` is a model or a fit, and `...` goes to `variance_decomposition()`.
decomposition_for <- function(x, variables, options, ...) {
  is_whole <- !option_is_on(options, "nodecomposition")
  horizon <- c(option_value(options, "conditional_variance_decomposition"), if (is_whole) Inf)
  if (length(horizon) > 0L) {
    filter <- if (is_whole) filter_arguments(options)
    do.call(variance_decomposition, c(list(x, horizon, variables, ...), filter))
  }
}

note_decomposition <- function(run, parts, order) {
  if (is.null(parts$variance_decomposition)) {
    return(invisible())
  }
  if (order == 2L || !is.null(parts$simulation)) {
    note_command(run, "The variance shares are the theoretical ones of the first-order solution.")
  }
  if (any(parts$solution$model$measurement_covariance != 0)) {
    note_command(run, "The moments and variance shares leave out the measurement errors.")
  }
}

# Dynare gives no response to a shock that has no variance.
responses_for <- function(x, variables, options, order, ...) {
  model <- as_model(x)
  horizon <- option_count(options, "irf", 40L, max = max_horizon)
  shocks <- check_selection(
    option_value(options, "irf_shocks"), model$shocks$name, "a shock of the model", "irf_shocks"
  )
  shocks <- intersect(model$shocks$name[diag(model$shock_covariance) > 0], shocks)
  if (horizon == 0L || length(shocks) == 0L) {
    return(NULL)
  }
  relative <- option_is_on(options, "relative_irf")
  impulse_response(
    x, horizon, variables, shocks, ...,
    order = order, size = if (relative) c(100, 0.01)[order] else 1, relative = relative
  )
}

run_osr <- function(run, options, command) {
  if (option_count(options, "order", 1L, min = 1L) > 1L) {
    note_command(run, "As in Dynare, `osr` works at first order, whatever `order` says.")
  }
  model <- model_of_run(run)
  rule <- optimal_rule(
    model, osr_bounds(run), osr_weights(kept_block(run$optim_weights, "optim_weights")),
    order = 1L, margin = 0, threads = run$threads, progress = run$progress
  )
  record_results(run$script, rule$parameters)
  options$order <- 1L
  c(list(rule = rule), run_stoch_simul(run, options, command))
}

osr_bounds <- function(run) {
  names <- kept_block(run$osr_params, "osr_params")
  bounds <- coefficient_bounds(names)
  rows <- kept_block(run$osr_params_bounds, "osr_params_bounds", is_needed = FALSE)
  if (!is.null(rows)) {
    check_names(rows$name, names, "in `osr_params`", "osr_params_bounds")
    bounds[rows$name] <- Map(c, rows$lower, rows$upper)
  }
  bounds
}

osr_weights <- function(rows) {
  names <- union(rows$name, rows$second)
  weights <- matrix(0, length(names), length(names), dimnames = list(names, names))
  weights[cbind(rows$name, rows$second)] <- rows$weight
  weights
}
