# The results of `steady` while a file is only read. They are computed if and when they matter: to
# a later value, as the start of a later search, or because the steady state feeds on itself.

defer_steady_state <- function(script, command) {
  program <- script$program
  is_given <- !is.null(script$code) || length(program$steady_state_model$first) > 0L
  if (command == "resid" && !is_given) {
    return(invisible())
  }
  pending <- script$pending
  if (!is.null(pending) && steady_state_matters(script, model_as_it_stands(pending))) {
    try_to_settle(script)
  }
  script$pending <- NULL
  script$pending <- list2env(as.list(script), parent = emptyenv())
  kinds <- program$symbols$kind
  is_updated <- kinds == "parameter" & program$symbols$name %in% steady_state_targets(script)
  # `resid` keeps the parameters that it updates, but not the steady state.
  script$is_result <- script$is_result | is_updated | (kinds == "variable" & command == "steady")
}

settle_steady_state <- function(script) {
  engine <- new_engine(model_of_script(script$pending, script$file))
  symbols <- script$program$symbols
  point <- stats::setNames(solve_steady_state(engine)$point, slot_names(engine$model))
  point <- point[symbols$name[script$is_result]]
  point[is.nan(point)] <- NA_real_
  record_results(script, point, point)
}

# A failure will show again when the model is solved, if it still matters then.
try_to_settle <- function(script) {
  tryCatch(settle_steady_state(script), rudsge_error = function(error) NULL)
}

steady_state_matters <- function(script, model) {
  !identical(script$values, script$pending$values) || feeds_on_itself(script, model)
}

# Whether a parameter is read before it is updated, so that each `steady` may move it further.
feeds_on_itself <- function(script, model) {
  routine <- model$steady_state_code$routine
  if (!is.null(routine)) {
    return(any(routine$results$target %in% routine$graph$symbol))
  }
  program <- script$program
  block <- program$steady_state_model
  reads <- cpp_evaluate_nodes(program$pool, block$node, script$values)$reads
  first_write <- match(unlist(reads), block$first)
  any(first_write >= rep(seq_along(reads), lengths(reads)), na.rm = TRUE)
}

run_homotopy_setup <- function(script, block) {
  entries <- block$entries
  ends <- evaluate_nodes(script, entries$node, rep(entries$place, each = 2L))$value
  script$homotopy <- list(ids = entries$first, ends = matrix(ends, 2L))
}

# Moves the values of `homotopy_setup` to their ends in equal steps, with each steady state as the
# start for the next. All of Dynare's modes lead there.
follow_homotopy <- function(script, options, most_steps = 100) {
  if (is_number(options[["homotopy_mode"]])) script$uses_homotopy <- options$homotopy_mode > 0
  path <- script$homotopy
  if (!isTRUE(script$uses_homotopy) || is.null(path)) {
    return(invisible())
  }
  steps <- if (is_number(options[["homotopy_steps"]])) options$homotopy_steps else 10
  present <- replace(script$values[path$ids], is.na(script$values[path$ids]), 0)
  from <- ifelse(is.na(path$ends[1L, ]), present, path$ends[1L, ])
  for (share in seq(0, 1, length.out = min(max(steps, 1), most_steps) + 1)) {
    values <- (1 - share) * from + share * path$ends[2L, ]
    for (k in seq_along(values)) set_symbol(script, path$ids[k], values[k])
    defer_steady_state(script, "steady")
    try_to_settle(script)
  }
}

# What a command computed, as named vectors, for later statements to read.
record_results <- function(script, parameters = NULL, steady_state = NULL) {
  symbols <- script$program$symbols
  record <- function(values, kind) {
    ids <- which(symbols$kind == kind & symbols$name %in% names(values))
    script$values[ids] <- values[symbols$name[ids]]
    script$unknown[ids[!is.na(script$values[ids])]] <- list(NULL)
  }
  record(parameters, "parameter")
  record(steady_state, "variable")
  script$is_result[] <- FALSE
  script$pending <- NULL
  invisible(script)
}
