# estimation: a mode or a posterior, and what the options ask for from it.

run_estimation <- function(run, options, command) {
  check_estimation_options(options)
  setting <- filter_setting(run, model_of_run(run, takes_estimates = TRUE), options)
  model <- setting$model
  variables <- listed_variables(model, command)
  if (length(command$variables) == 0L && option_is_on(options, "consider_only_observed")) {
    variables <- model$observables
  }
  if (nrow(model$estimated) == 0L && option_is_on(options, "smoother")) {
    parts <- list(model = model)
  } else {
    parts <- estimate_as_asked(run, setting, options)
    run$estimates <- parameter_sets(parts)
  }
  record_estimates(run, parts$model)
  run$last_nobs <- setting$nobs
  results <- estimation_results(run, parts, setting, variables, options)
  if (!is.null(parts[["fit"]]) && !is.null(setting$means)) {
    parts$fit <- fit_with_means(parts$fit, setting$means)
  }
  c(parts, list(data = setting$data, variables = variables), results)
}

# Undoes `prefilter`, so that the fit takes and gives the data's own units. The posterior stays.
fit_with_means <- function(fit, means) {
  fit$model <- model_with_means(fit$model, means)
  fit$sample$values <- sweep(fit$sample$values, 2L, means[colnames(fit$sample$values)], "+")
  if (!is.null(fit[["continuation"]])) {
    fit$continuation$model <- model_with_means(fit$continuation$model, means)
  }
  fit
}

check_estimation_options <- function(options) {
  if (option_count(options, "order", 1L, min = 1L) > 1L) {
    stop_lacking("estimation at `order = ", options$order, "`, which needs a particle filter")
  }
  if (!isTRUE(option_value(options, "prior_trunc", 0) <= 1e-10)) {
    stop_lacking("a `prior_trunc` above 1e-10. Give bounds in `estimated_params` instead")
  }
  # A draw may have any roots, so the criterion must be all but 1.
  check_stability_criterion(1 + c(-1e-4, 1e-4), options)
}

estimate_as_asked <- function(run, setting, options) {
  model <- setting$model
  has_priors <- has_any_prior(model)
  searches <- option_is_on(options, "mode_compute", default = TRUE)
  stored <- stored_mode(run, model, options, is_whole = !searches)
  steps <- if (has_priors) option_count(options, "mh_replic", 20000L, max = 1e9) else 0L
  # With no mode to start from, Dynare stops before its sampler.
  if (!searches && (steps == 0L || is.null(stored))) {
    if (steps > 0L) {
      note_command(run, "As in Dynare, `mode_compute = 0` with no `mode_file` estimates nothing.")
    }
    return(evaluate_at_start(setting, stored, has_priors))
  }
  if (!is.null(options$mode_compute)) {
    note_command(run, "The mode is searched for by `find_mode()`, whatever `mode_compute` says.")
  }
  arguments <- list(
    model, setting$data,
    presample = setting$presample, start = stored$values, restarts = if (searches) 4L else 0L,
    threads = run$threads, progress = run$progress
  )
  fit <- if (!has_priors) {
    do.call(maximum_likelihood, c(arguments, fix_at_bounds = FALSE))
  } else if (steps == 0L) {
    do.call(find_mode, arguments)
  } else {
    do.call(estimate_model, c(arguments, chain_arguments(run, model, options, steps)))
  }
  if (searches) keep_mode_file(run, fit)
  list(
    fit = fit, parameters = stats::coef(fit), mode = fit$mode, has_priors = has_priors,
    log_posterior = fit$log_posterior, model = fit$model,
    log_data_density = if (has_priors) data_densities(run, fit)
  )
}

has_any_prior <- function(model) {
  is_flat <- prior_table(model)$shape == "flat"
  if (any(is_flat) && !all(is_flat)) {
    warn_rudsge(
      "prior", "`estimated_params` has priors, but none for ",
      name_list(model$estimated$name[is_flat]), ". A flat prior is used, where Dynare would stop."
    )
  }
  !all(is_flat)
}

chain_arguments <- function(run, model, options, steps) {
  dropped <- option_value(options, "mh_drop", 0.5)
  if (!is_number(dropped) || dropped < 0 || dropped >= 1) {
    stop_argument("mh_drop", "a share from 0 to under 1", dropped)
  }
  warmup <- floor(dropped * steps)
  if (steps - warmup < 10L) {
    stop_rudsge("argument", "`mh_replic` and `mh_drop` must leave 10 draws or more.")
  }
  note_command(run, "The sampler is `estimate_model()`'s, which adapts in the draws of `mh_drop`.")
  if (any(is.finite(c(model$estimated$lower, model$estimated$upper)))) {
    note_command(run, "The bounds in `estimated_params` hold in the chains too, unlike in Dynare.")
  }
  chains <- option_count(options, "mh_nblocks", 2L, min = 1L, max = 1000L)
  list(draws = steps - warmup, warmup = warmup, chains = chains)
}

# Dynare's figures, in which a prior that bounds truncate is not scaled up.
data_densities <- function(run, fit) {
  methods <- c("laplace", if (has_draws(fit)) "mhm")
  vapply(stats::setNames(nm = methods), function(method) {
    tryCatch(marginal_likelihood(fit, method, renormalise = FALSE), rudsge_error = function(error) {
      note_command(run, conditionMessage(error))
      NA_real_
    })
  }, 0)
}

# `mode_compute = 0` with no chains: the posterior at the stored mode, or else at the start.
evaluate_at_start <- function(setting, stored, has_priors) {
  model <- setting$model
  priors <- prior_table(model)
  values <- stored$values
  if (is.null(values)) {
    values <- estimated_values(model)
    values[] <- ifelse(is.na(priors$mean), values, priors$mean)
    values[] <- ifelse(is.na(model$estimated$start), values, model$estimated$start)
  }
  check_within_priors(priors, values)
  warn_of_stale_values(model, names(values))
  model <- write_parameters(model, values)
  height <- log_likelihood(model, setting$data, setting$presample) + log_prior(model)
  root <- tryCatch(chol(stored$hessian), error = function(error) NULL)
  list(
    parameters = values, mode = if (!is.null(stored)) values, has_priors = has_priors,
    log_posterior = height, model = model,
    std_errors = if (!is.null(root)) stats::setNames(sqrt(diag(chol2inv(root))), names(values)),
    log_data_density = if (has_priors && !is.null(root)) {
      c(laplace = height + sum(log(sqrt(2 * pi) / diag(root))))
    }
  )
}

# What `parameter_set` can name from here on, and the sets that commands take by default.
parameter_sets <- function(parts) {
  if (is.null(parts[["mode"]])) {
    return(NULL)
  }
  mode <- if (parts$has_priors) "posterior_mode" else "mle_mode"
  sets <- stats::setNames(list(parts$mode, mode, mode), c(mode, "default", "default_mode"))
  if (has_draws(parts$fit)) {
    sets$default <- "posterior_mean"
    sets$posterior_mean <- parts$parameters
    sets$posterior_median <- apply(pooled_draws(parts$fit), 2L, stats::median)
  }
  sets
}

estimation_results <- function(run, parts, setting, variables, options) {
  draws <- option_count(options, "sub_draws", 250L)
  is_sampled <- has_draws(parts$fit) && draws > 0L
  x <- if (is_sampled) parts$fit else parts$model
  level <- option_level(options, "mh_conf_sig", 0.9)
  draws <- max(2L, draws)
  smoothed <- if (is_sampled && option_is_on(options, "smoother")) {
    smooth_states(x, setting$data, c(variables, parts$model$shocks$name), level, draws)
  } else {
    smooth_states(parts$model, setting$data)
  }
  results <- list(smoothed = in_sample(smoothed, setting))
  horizon <- estimation_horizon(run, parts$model, options)
  if (horizon > 0L) {
    results$forecast <- with_data_means(forecast(
      x, setting$data, horizon,
      variables = variables, draws = draws,
      level = if (is_sampled) level else option_level(options, "conf_sig", 0.9)
    ), setting)
  }
  asked <- Filter(function(name) option_is_on(options, name), c("bayesian_irf", "moments_varendo"))
  if (length(asked) > 0L && !is_sampled) {
    note_command(run, "With no posterior draws, the estimates alone give ", name_list(asked), ".")
  }
  if ("bayesian_irf" %in% asked) {
    results$responses <- responses_for(x, variables, options, 1L, level = level, draws = draws)
  }
  if ("moments_varendo" %in% asked) {
    lags <- option_count(options, "ar", 5L, max = max_horizon)
    results$moments <- do.call(
      model_moments, c(list(x, lags, variables, level, draws), filter_arguments(options))
    )
    results$variance_decomposition <- decomposition_for(x, variables, options, level, draws)
  } else if (!is.null(options$conditional_variance_decomposition)) {
    note_command(run, "As in Dynare, `conditional_variance_decomposition` needs `moments_varendo`.")
  }
  results
}

estimation_horizon <- function(run, model, options) {
  horizon <- option_count(options, "forecast", 0L, max = max_horizon)
  if (horizon > 0L && run$script$has_known_paths && any(model$shocks$name %in% model$special)) {
    warn_rudsge(
      "unsupported", "rudsge does not have forecasts with a path for `varexo_det`, so `forecast` ",
      "is left out."
    )
    return(0L)
  }
  horizon
}

# Dynare's names for the rows of `model$estimated`.
dynare_labels <- function(rows) {
  ifelse(is.na(rows$second), rows$first, paste0("corr ", rows$first, ", ", rows$second))
}

dynare_order <- function(rows) {
  order(match(rows$kind, c("stderr", "stderr_obs", "corr", "corr_obs", "parameter")))
}

# Dynare saves each mode that it finds. Kept in memory, the file hides any from an older run.
keep_mode_file <- function(run, fit) {
  rows <- fit$model$estimated[dynare_order(fit$model$estimated), ]
  stored <- list(
    xparam1 = matlab_column(unname(fit$mode[rows$name])),
    parameter_names = matlab_column(as.list(dynare_labels(rows)))
  )
  stored$hh <- tryCatch(
    chol2inv(chol(fit$covariance[rows$name, rows$name])),
    error = function(error) NULL
  )
  session <- run$script$session
  name <- fit$model$name
  session$written[[matlab_path(session, paste0(name, "/Output/", name, "_mode.mat"))]] <- stored
}

# The `values` in a `mode_file`, and its `hessian` if it covers them all. NULL with no such file.
stored_mode <- function(run, model, options, is_whole) {
  if (is.null(options$mode_file)) {
    return(NULL)
  }
  path <- find_beside_model(run, options$mode_file, "mat", "mode_file")
  stored <- matlab_variables(run, path)
  values <- stored$xparam1
  rows <- model$estimated
  labels <- dynare_labels(rows)
  names <- trimws(as.character(unlist(stored$parameter_names)))
  if (length(names) == 0L) {
    names <- labels[dynare_order(rows)]
    note_command(run, "The `mode_file` has no names, so its values are taken in Dynare's order.")
  }
  at <- match(labels, names)
  if (!is.numeric(values) || length(values) != length(names) || all(is.na(at))) {
    stop_file(path, "has no `xparam1` for the ", count_of(nrow(rows), "estimated parameter"), ".")
  }
  if (anyNA(at)) {
    missing <- paste0("The `mode_file` has no value for ", name_list(rows$name[is.na(at)]), ".")
    if (is_whole) stop_rudsge("file", missing, " Search for the mode with `mode_compute`.")
    note_command(run, missing)
  }
  is_square <- identical(dim(stored$hh), rep(length(values), 2L))
  list(
    values = check_named_numbers(stats::setNames(values[at], rows$name)[!is.na(at)], "mode_file"),
    hessian = if (is_square && !anyNA(at)) stored$hh[at, at, drop = FALSE]
  )
}
