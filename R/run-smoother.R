# calib_smoother and shock_decomposition, and the sets of parameters that they can be run at.

run_calib_smoother <- function(run, options, command) {
  set <- option_value(command$options, "parameter_set", "calibration")
  keep_options(run, list(parameter_set = set))
  setting <- filter_setting(run, at_parameter_set(run, set), options)
  # A calibration leaves the `corr` rows as they are, for a later estimation.
  record <- if (set == "calibration") record_parameters else record_estimates
  record(run, setting$model)
  run$last_nobs <- setting$nobs
  list(
    smoothed = in_sample(smooth_states(setting$model, setting$data), setting),
    variables = listed_variables(setting$model, command), model = setting$model, data = setting$data
  )
}

run_shock_decomposition <- function(run, options, command) {
  if (option_is_on(options, "init_state")) {
    stop_lacking("`init_state = 1`")
  }
  set <- option_value(options, "parameter_set", run$estimates$default)
  if (is.null(set)) {
    stop_rudsge("argument", "With no `estimation` further up, it needs `parameter_set`.")
  }
  setting <- filter_setting(run, at_parameter_set(run, set), options)
  c(decomposition_parts(run, setting, options, command), setting[c("model", "data")])
}

run_plot_decomposition <- function(run, options, command) {
  earlier <- earlier_result(run, "shock_decomposition")
  decomposition_parts(run, earlier, earlier$options, command)
}

decomposition_parts <- function(run, setting, options, command) {
  model <- setting$model
  skipped <- leading_gaps(model, options)
  result <- shock_decomposition(
    model, without_leading_gaps(model, setting$data, skipped), listed_variables(model, command),
    groups = chosen_groups(run, command$options$use_shock_groups, model$shocks$name)
  )
  periods <- sample_periods(sample_for(model, setting$data))
  result$period <- periods[skipped + match(result$period, unique(result$period))]
  list(shock_decomposition = result)
}

# As in Dynare, the shocks that are in no group make up `Others`.
chosen_groups <- function(run, name, shocks) {
  if (is.null(name)) {
    return(NULL)
  }
  name <- if (isTRUE(name)) "default" else as.character(name)
  groups <- kept_block(run$shock_groups[[name]], paste0("shock_groups(name = ", name, ")"))
  others <- setdiff(shocks, unlist(groups))
  if (length(others) > 0L) {
    groups$Others <- c(groups[["Others"]], others)
  }
  groups
}

at_parameter_set <- function(run, set) {
  from_estimation <- c("posterior_mode", "posterior_mean", "posterior_median", "mle_mode")
  check_choice(set, c("calibration", "prior_mean", "prior_mode", from_estimation), "parameter_set")
  model <- model_of_run(run, takes_estimates = set != "calibration")
  if (set == "calibration") {
    return(model)
  }
  if (set == "prior_mode") {
    stop_lacking("`parameter_set = prior_mode`")
  }
  values <- if (set == "prior_mean") {
    priors <- prior_table(model)
    check_named_numbers(stats::setNames(priors$mean, priors$name), "prior_mean")
  } else {
    run$estimates[[set]]
  }
  if (is.null(values)) {
    stop_rudsge("argument", "No `estimation` further up gives `parameter_set = ", set, "`.")
  }
  write_parameters(model, values)
}

# Makes a model's parameters, variances and correlations those of the script.
record_estimates <- function(run, model) {
  script <- run$script
  # What is estimated but not calibrated has no place in the script until now.
  complete_estimated(script)
  record_parameters(run, model)
  names <- script$program$symbols$name
  is_declared <- script$program$symbols$kind %in% c("variable", "shock")
  for (family in c("shock", "measurement")) {
    covariance <- model[[paste0(family, "_covariance")]]
    ids <- which(is_declared & names %in% rownames(covariance))
    ids <- ids[!is.na(script$variances[ids])]
    script$variances[ids] <- covariance[cbind(names[ids], names[ids])]
    own <- names[script$pairs$first] %in% rownames(covariance)
    cells <- cbind(names[script$pairs$first], names[script$pairs$second])[own, , drop = FALSE]
    script$pairs$covariance[own] <- covariance[cells]
    script$pairs$correlation[own] <- covariance_over(
      model, family, family_members(model, family)
    )$correlation[cells]
  }
}
