# A contender at one origin. A `task` has the data frame `past`; the future of the `given` series, a
# row a step; the `variables` to score; and `threads`.

# Equally likely systems for `normal_path()`, with the data's series as outputs and means by step.
contender_systems <- function(contender, task) {
  systems <- switch(contender$kind,
    simple = list(benchmark_system(contender$method, task$past[task$variables])),
    dsge = refit_dsge(contender, task),
    bvar = refit_bvar(contender, task),
    returned_systems(contender$fit(task$past), task)
  )
  outputs <- rownames(as.matrix(systems[[1L]]$mean))
  check_names(task$variables, outputs, "a series that this model forecasts", "variables")
  lapply(systems, function(system) {
    system$mean <- matrix(system$mean, length(outputs), nrow(task$given), dimnames = list(outputs))
    system
  })
}

returned_systems <- function(x, task) {
  if (inherits(x, "rudsge_bvar")) {
    return(fitted_bvar_systems(x, bvar_sample_for(x, task$past), task$given))
  }
  if (inherits(x, "rudsge_fit")) {
    return(observable_systems(x, sample_for(x, task$past), task))
  }
  contender_systems(as_contender(x, "the function's value"), task)
}

observable_systems <- function(x, sample, task) {
  points <- parameter_points(x, 250L, sample)
  lapply(seq_len(nrow(points$thetas)), function(i) {
    forecast_system(
      points$engine, points$thetas[i, ], colnames(sample$values), nrow(task$given), TRUE
    )
  })
}

refit_dsge <- function(contender, task) {
  model <- contender$model
  past <- task$past
  for (name in names(contender$shares)) {
    enough <- sum(!is.na(past[[name]])) >= 4L
    variance <- if (enough) stats::var(past[[name]], na.rm = TRUE) else 0
    past[[name]][!enough] <- NA
    deviation <- sqrt(contender$shares[[name]] * variance)
    model <- write_parameters(model, stats::setNames(deviation, paste0("SE_EOBS_", name)))
  }
  if (nrow(model$estimated) == 0L) {
    return(observable_systems(model, sample_for(model, past), task))
  }
  fixed <- list(model, past, threads = task$threads, progress = FALSE)
  fit <- do.call(find_mode, c(fixed, contender$options))
  observable_systems(fit, fit$sample, task)
}

refit_bvar <- function(contender, task) {
  past <- task$past
  levels <- contender$levels
  for (name in if (!is.null(levels)) check_names(levels, names(past), "a series in the data")) {
    if (anyNA(past[[name]])) {
      stop_rudsge("data", "`", name, "` has a gap, so it has no level. Drop it from `levels`.")
    }
    past[[name]] <- contender$base + cumsum(past[[name]])
  }
  options <- with_crisis_so_far(contender$options, past)
  fit <- do.call(fit_bvar, c(list(past, threads = task$threads, progress = FALSE), options))
  last <- unlist(past[nrow(past), levels, drop = FALSE])
  lapply(fitted_bvar_systems(fit, fit$sample, task$given), with_changes, last)
}

# The options of `fit_bvar()` without the crisis periods to come, and what the prior says of them.
with_crisis_so_far <- function(options, past) {
  later <- are_after(options$crisis, past)
  if (!any(later)) {
    return(options)
  }
  options$crisis <- options$crisis[!later]
  prior <- options$prior
  if (inherits(prior, "rudsge_bvar_prior")) {
    if (all(later)) {
      prior[c("crisis_scale", "crisis_decay")] <- list(NULL)
    } else if (!is.null(names(prior$crisis_scale))) {
      kept <- prior$crisis_scale[!are_after(names(prior$crisis_scale), past)]
      prior["crisis_scale"] <- list(if (length(kept) > 0L) kept)
    }
    options$prior <- prior
  }
  options
}

# Periods that cannot be read count as past, for the fit to refuse.
are_after <- function(periods, past) {
  if (length(periods) == 0L) {
    return(logical())
  }
  last <- if (is.null(past[["period"]])) nrow(past) else past$period[nrow(past)]
  if (is.numeric(last)) {
    index <- suppressWarnings(as.numeric(as.character(periods)))
  } else {
    dated <- parse_periods(last)
    index <- user_periods(frame_column_text(periods), dated$frequency)$index
    last <- dated$index
  }
  !is.na(index) & index > last
}

fitted_bvar_systems <- function(fit, sample, given) {
  names <- as.character(colnames(sample$exogenous))
  if (!all(names %in% colnames(given)) || anyNA(given[, names])) {
    stop_rudsge("argument", "The future of ", name_list(names), " must be `given`, with no gap.")
  }
  specification <- bvar_specification(fit, sample)
  # A fit made on later data must not foresee its crisis, which is put off beyond the forecast.
  later <- specification$crisis >= nrow(sample$values)
  specification$crisis[later] <- specification$crisis[later] + nrow(given)
  lapply(bvar_points(fit, 250L), function(point) {
    bvar_forecast_system(specification, point, given[, names, drop = FALSE])
  })
}

# Each of the `outputs` becomes its own sum since the origin.
with_running_sums <- function(system, outputs) {
  for (name in outputs) {
    system <- with_remembered_output(system, name, weight = 1)
    system$mean[name, ] <- cumsum(system$mean[name, ])
  }
  system
}

# Each output that is named in `last`, its value at the origin, becomes its change.
with_changes <- function(system, last) {
  for (name in names(last)) {
    system <- with_remembered_output(system, name, weight = -1)
    system$mean[name, ] <- diff(c(last[[name]], system$mean[name, ]))
  }
  system
}

# Adds to an output `weight` times a new state, which holds the last level: the new output for a
# sum, and the old one for a change.
with_remembered_output <- function(system, name, weight) {
  row <- match(name, rownames(system$mean))
  rules <- lapply(system$rules, function(rules) cbind(numeric(nrow(rules)), rules))
  level <- replace(rules$outputs[row, ], 1L, max(weight, 0))
  rules$outputs[row, 1L] <- weight
  system$rules <- list(outputs = rules$outputs, states = rbind(level, rules$states))
  system$state <- c(0, system$state)
  system$state_covariance <- block_diagonal(matrix(0), system$state_covariance)
  system
}
