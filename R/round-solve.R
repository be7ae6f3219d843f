# From a round's inputs to its paths. A solved path is the result of `meet_conditions()` with its
# `system` and, for a baseline, the `filtered` state.

unjudged_label <- "no judgement"

round_rows <- function(round) {
  table <- resolve_judgement(
    round$judgement[names(judgement_defaults)], round$model, round$sample, round$horizon,
    round$expired
  )
  structure(table[table$status == "used", ], status = table$status)
}

solve_baseline <- function(model, sample, end, rows, weights = rows$weight) {
  model <- judged_model(model, rows, sample)
  filtered <- filter_judged(model, sample, past_observations(rows, sample))
  system <- round_system(model, sample, end, weights)
  inputs <- smoothed_inputs(system, filtered)
  nowcasts <- nowcast_gain(system, inputs, rows, sample)
  c(meet_conditions(system, inputs, rows, nowcasts), list(system = system, filtered = filtered))
}

changes_history <- function(rows) {
  rows$kind %in% c("history", "nowcast", "volatility") | rows$period == "all"
}

solve_scenario <- function(round, rows, name, baseline) {
  if (name == unjudged_label) {
    return(solve_baseline(round$model, round$sample, baseline$system$end, rows[0L, ]))
  }
  own <- rows[rows$scenario == name, ]
  relative <- which(own$relative)
  own$value[relative] <- own$value[relative] +
    value_of_terms(own$terms[relative], round_levels(baseline$system, baseline$inputs))
  refilters <- changes_history(own)
  if (any(refilters)) {
    # A scenario's parameter replaces the baseline's values of it after a break too.
    replaced <- rows$kind == "parameter" &
      sub("@.*", "", rows$variable) %in% own$variable[own$period == "all"]
    merged <- rbind(own[refilters, ], rows[rows$scenario == "baseline" & !replaced, ])
    merged <- merged[!duplicated(judgement_keys(merged)), ]
    baseline <- solve_baseline(round$model, round$sample, baseline$system$end, merged, rows$weight)
  }
  system <- baseline$system
  own <- own[!refilters, ]
  if (any(own$kind == "parameter")) {
    model <- with_forecast_values(system$engine$model, judged_parameters(own), round$sample)
    system <- round_system(model, round$sample, system$end, rows$weight)
  }
  nowcasts <- if (nrow(own) > 0L && name %in% baseline$rows$scenario) {
    held_nowcasts(system, baseline, merged, name, round$sample)
  }
  c(meet_conditions(system, baseline$inputs, own, nowcasts), list(system = system))
}

# A scenario's own nowcasts are met in its `baseline`, and must answer the rest of its judgement.
held_nowcasts <- function(system, baseline, rows, name, sample) {
  all <- nowcast_gain(system, smoothed_inputs(system, baseline$filtered), rows, sample)
  own <- all$rows$scenario == name
  rows <- all$rows[own, ]
  rows$value <- value_of_terms(rows$terms, round_levels(baseline$system, baseline$inputs))
  list(rows = rows, gain = all$gain[, own, drop = FALSE])
}

scenario_names <- function(round) {
  used <- round$judgement[round$judgement$status == "used", ]
  c(union("baseline", used$scenario), if (any(used$scenario == "baseline")) unjudged_label)
}

# The solved paths of the named scenarios, the baseline first.
solve_round <- function(round, names, rows = round_rows(round)) {
  end <- nrow(round$sample$values) + round$horizon
  own <- rows[rows$scenario == "baseline", ]
  baseline <- solve_baseline(round$model, round$sample, end, own, rows$weight)
  others <- lapply(stats::setNames(nm = setdiff(names, "baseline")), function(name) {
    solve_scenario(round, rows, name, baseline)
  })
  c(list(baseline = baseline), others)
}

# For what is worked out later from a finished round, which has given its warnings.
solve_again <- function(round, name) {
  suppressWarnings(solve_round(round, name)[[name]], classes = "rudsge_warning")
}

# Variables in their units and then shocks, by name and period.
path_values <- function(path) {
  system <- path$system
  values <- rbind(round_levels(system, path$inputs), total_shocks(system, path$inputs))
  structure(values, dimnames = list(c(system$variables, system$shocks), NULL))
}

# The round with its results.
run_round <- function(round) {
  rows <- round_rows(round)
  round$judgement$status <- attr(rows, "status")
  paths <- solve_round(round, scenario_names(round), rows)
  round$paths <- lapply(paths, path_values)
  own <- rows[rows$scenario == "baseline", ]
  check_history_moved(own, round$paths$baseline, round$paths[[unjudged_label]])
  warn_of_idle_scenarios(round$paths)
  round$sd <- round_deviations(paths$baseline, round$certain)
  round$shocks <- do.call(rbind, unname(Map(future_shock_table, paths, names(paths))))
  round
}

warn_of_idle_scenarios <- function(paths) {
  for (name in setdiff(names(paths), c("baseline", unjudged_label))) {
    if (all(abs(paths[[name]] - paths$baseline) <= 1e-12 * max(abs(paths$baseline)))) {
      warn_rudsge("round", "The scenario `", name, "` changes no path: it equals the baseline.")
    }
  }
}

future_shock_table <- function(path, name) {
  system <- path$system
  rows <- forecast_rows(system)
  table <- key_grid(weight = system$weights, row = rows, shock = system$shocks)
  shock <- match(table$shock, system$shocks)
  value <- path$inputs[input_places(system, table$row, match(table$weight, system$weights), shock)]
  deviation <- shock_deviations(system)[cbind(shock, table$row - system$past)]
  table <- data.frame(
    scenario = name, shock = table$shock, period = sample_periods(system$engine$sample, table$row),
    anticipation = table$weight, value = value, size = ifelse(deviation > 0, value / deviation, NA)
  )
  table <- table[abs(value) > 1e-10 * deviation, ]
  rownames(table) <- NULL
  table
}
