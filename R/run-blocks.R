# Blocks and statements that later commands read. Their values are those at their own line.

# Each gives what the run keeps, from the block's `rows` and a `values` matrix with a column a row.
command_blocks <- list(
  histval = function(rows, values) cbind(rows, period = values[1L, ], value = values[2L, ]),
  optim_weights = function(rows, values) cbind(rows, weight = values[1L, ]),
  osr_params_bounds = function(rows, values) {
    cbind(rows, lower = values[1L, ], upper = values[2L, ])
  },
  conditional_forecast_paths = function(rows, values) {
    cbind(rows, from = values[1L, ], to = values[2L, ], value = values[3L, ])
  },
  shock_groups = function(rows, values) split(rows$name, factor(rows$kind, unique(rows$kind))),
  osr_params = NULL, periods = NULL
)

keep_block <- function(run, statement) {
  name <- statement$name
  if (name == "periods") {
    return(keep_options(run, list(periods = suppressWarnings(as.numeric(statement$arguments)))))
  }
  if (name == "osr_params") {
    return(run$osr_params <- statement$arguments)
  }
  if (!is.null(run$obstacles$model)) {
    return(invisible())
  }
  kept <- tryCatch(block_contents(run$script, statement), rudsge_error = identity)
  if (name == "shock_groups") {
    run$shock_groups[[as.character(option_value(statement$options, "name", "default"))]] <- kept
  } else {
    run[[name]] <- kept
  }
  if (name == "histval") {
    run$obstacles$history <- NULL
    run$script$stored$M_[history_fields] <- NULL
  }
}

block_contents <- function(script, block) {
  entries <- block$entries
  program <- script$program
  if (block$effect == "unread") {
    stop_in(program, block$place, "syntax", block$arguments)
  }
  stop_at_first(program, entries$place, nzchar(entries$shape), entries$shape, kind = "syntax")
  if (length(entries$place) == 0L) {
    stop_in(program, block$place, "model", "The `", block$name, "` block is empty.")
  }
  fields <- length(entries$node) %/% length(entries$place)
  values <- evaluate_nodes(script, entries$node, rep(entries$place, each = fields))$value
  rows <- data.frame(
    name = program$symbols$name[entries$first], second = program$symbols$name[entries$second],
    kind = entries$kind
  )
  kept <- command_blocks[[block$name]](rows, matrix(values, fields))
  if (block$name != "shock_groups") check_block_rows(program, block, kept)
  kept
}

# A second row for the same thing is most often a slip for another name or period.
check_block_rows <- function(program, block, rows) {
  key <- paste(rows$name, rows$second, rows[["period"]])
  is_repeat <- if (block$name == "conditional_forecast_paths") {
    overlaps <- outer(key, key, "==") & outer(rows$from, rows$to, "<=") &
      outer(rows$to, rows$from, ">=") & outer(rows$value, rows$value, "!=")
    rowSums(overlaps & lower.tri(overlaps), na.rm = TRUE) > 0L
  } else {
    duplicated(key) & !duplicated(rows)
  }
  stop_at_first(
    program, block$entries$place, is_repeat,
    "`", block$name, "` has given this entry of `", rows$name, "` another value already."
  )
  left_out <- setdiff(program$symbols$name[ordinary_ids(program, "variable")], rows$name)
  check_all_values(program, block, left_out)
}

# A block's fault is raised by the command that reads it.
kept_block <- function(kept, name, is_needed = TRUE) {
  if (inherits(kept, "error")) {
    stop(kept)
  }
  if (is.null(kept) && is_needed) {
    stop_rudsge("model", "It needs `", name, "` further up in the file.")
  }
  kept
}

# Where Dynare keeps the values of `histval`.
history_fields <- c("endo_histval", "exo_histval")

# NULL for none. MATLAB code may empty the history, but not write another.
history_rows <- function(run) {
  check_no_obstacle(run, "history")
  stored <- run$script$stored$M_
  for (field in intersect(history_fields, names(stored))) {
    if (!identical(stored[[field]], matlab_empty)) {
      stop_lacking("a history that is assigned to `M_.", field, "`. Write a `histval` block")
    }
  }
  if (is.null(stored[["endo_histval"]])) kept_block(run$histval, "histval", is_needed = FALSE)
}

# The states' deviations from the steady state in period 0. As in Dynare, a state that a `histval`
# block leaves out is at 0, and not at its steady state.
historical_state <- function(run, engine, solved) {
  rows <- history_rows(run)
  if (is.null(rows)) {
    return(numeric(length(engine$states)))
  }
  model <- engine$model
  if (any(rows$period > 0 | !is.finite(rows$value))) {
    stop_rudsge("model", "`histval` takes finite values, for periods 0, -1 and so on.")
  }
  symbols <- slot_names(model)[engine$slots[engine$states]]
  lags <- engine$lags[engine$states]
  keys <- paste0(symbols, "(", lags, ")")
  given <- rev(stats::setNames(rows$value, paste0(rows$name, "(", rows$period, ")")))
  levels <- ifelse(keys %in% names(given), given[keys], 0)
  logged <- isTRUE(model$in_logs) & symbols %in% ordinary_names(model, "variables")
  if (any(logged & levels <= 0)) {
    stop_rudsge(
      "model", "Under `loglinear`, `histval` must give a positive value to ",
      name_list(keys[logged & levels <= 0]), "."
    )
  }
  levels[logged] <- log(levels[logged])
  growth <- c(solved$growth - solved$trends, 0 * model$initval[model$shocks$name])[symbols]
  steady <- c(solved$steady_state, model$initval[model$shocks$name])[symbols] + growth * lags
  left_out <- keys[!keys %in% names(given) & steady != 0]
  if (length(left_out) > 0L) {
    warn_rudsge(
      "model", "`histval` leaves out ", name_list(left_out), ", which as in Dynare is then 0, ",
      "and not the steady state."
    )
  }
  unname(levels - steady)
}
