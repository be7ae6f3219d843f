# Carries out a file's statements in order. The script is an environment; its vectors have an
# element for each symbol.

# `given` has the parameters' values that hold whatever the file says, and `code` is from
# `find_steady_state_code()`. Whoever runs the statements sets `script$run_inner` to a function of
# a statement, which gets those of Dynare's statements that a MATLAB loop or branch reaches.
new_script <- function(program, file = NULL, given = NULL, code = NULL) {
  symbols <- program$symbols
  script <- new.env(parent = emptyenv())
  script$program <- program
  script$file <- file
  script$code <- code
  script$given <- rep(NA_real_, length(symbols$name))
  is_given <- symbols$kind == "parameter" & symbols$name %in% names(given)
  script$given[is_given] <- given[symbols$name[is_given]]
  script$values <- script$given
  # The error that explains why a symbol has no value, to be raised if the value is needed.
  script$unknown <- vector("list", length(symbols$name))
  # The parameters that each symbol, and each of MATLAB's variables, was computed from.
  script$inputs <- script$unknown
  script$variable_inputs <- script$assigned_at <- list()
  # Symbols that Dynare would by now have overwritten with the result of a `steady`.
  script$is_result <- logical(length(symbols$name))
  script$observables <- integer()
  script$estimated <- no_estimated_rows()
  script$use_calibration <- script$has_computed <- script$has_ended <- FALSE
  script$checks_steady_state <- TRUE
  script$has_tested_growth <- FALSE
  # Whether the next model is one that the estimated parameters will be written into.
  script$takes_estimates <- TRUE
  script$notes <- script$names_read <- character()
  # What MATLAB has assigned to fields of `options_`, and to any other field that is only kept.
  script$options <- list()
  script$stored <- list(M_ = list(), oo_ = list(), options_ = list())
  script$session <- new_matlab_session(home_folder(file), script_host(script))
  list2env(as.list(given), script$session$base$variables)
  reset_shocks(script)
  script
}

add_note <- function(script, ...) {
  if (length(script$notes) < 1000L) script$notes <- union(script$notes, paste0(...))
}

# After a computing command, a fault in a block waits for the next model that is asked for.
run_statement <- function(script, statement) {
  if (script$has_ended) {
    return(invisible())
  }
  script$place <- statement$place
  if (statement$name == "matlab") {
    run_matlab_statement(script, statement)
  } else if (statement$effect %in% c("run", "unread") && script$has_computed) {
    tryCatch(run_values(script, statement), rudsge_error = function(error) {
      add_note(script, "Skipped: ", conditionMessage(error))
      if (is.null(script$fault)) script$fault <- error
    })
  } else if (statement$effect %in% c("run", "unread")) {
    run_values(script, statement)
  } else if (statement$effect == "stop") {
    script$has_computed <- TRUE
    script$session$steps <- 0
    script$stored[c("oo_", "options_")] <- list(list(), list())
  } else if (statement$name == "steady") {
    follow_homotopy(script, statement$options)
  } else if (statement$name == "mshocks") {
    script$has_known_paths <- TRUE
  }
  lift_steady_state_check(script, statement)
  invisible()
}

# A model with unit roots may be linearised at a point that does not solve its static equations.
lift_steady_state_check <- function(script, statement) {
  options <- statement$options
  is_lifted <- isTRUE(options[["nocheck"]]) || isTRUE(options[["diffuse_filter"]]) ||
    statement$name == "unit_root_vars"
  if (is_lifted) script$checks_steady_state <- FALSE
}

run_values <- function(script, statement) {
  run <- switch(statement$name,
    assignment = run_assignment,
    initval = ,
    endval = run_initval,
    homotopy_setup = run_homotopy_setup,
    shocks = run_shocks,
    varobs = run_varobs,
    estimated_params = run_estimated_params,
    estimated_params_init = run_estimated_params_init,
    estimated_params_bounds = run_estimated_params_bounds,
    load_params_and_steady_state = run_saved_values
  )
  if (is.null(run)) {
    return(invisible())
  }
  if (statement$effect == "unread") {
    stop_in(script$program, statement$place, "syntax", statement$arguments)
  }
  run(script, statement)
}

# A symbol's value, for the statement at `place`.
known_symbol <- function(script, id, place) {
  symbols <- script$program$symbols
  if (symbols$kind[id] == "scalar") {
    return(evaluate_matlab_value(script, id, place))
  }
  if (script$is_result[id]) settle_steady_state(script)
  if (!is.null(script$unknown[[id]])) stop(script$unknown[[id]])
  if (is.na(script$values[id])) {
    stop_in(
      script$program, place, "model", "This value reads the ", symbols$kind[id], " `",
      symbols$name[id], "`, which has no value yet. Give it one further up."
    )
  }
  script$values[id]
}

# The `value` of each node, NA for an empty field, and the parameters that were its `inputs`.
evaluate_nodes <- function(script, nodes, places) {
  program <- script$program
  kinds <- program$symbols$kind
  values <- script$values
  result <- cpp_evaluate_nodes(program$pool, nodes, values)
  read <- as.integer(unlist(result$reads))
  open <- which((is.na(values[read]) | script$is_result[read]) & !duplicated(read))
  if (length(open) > 0L) {
    read_at <- rep(places, lengths(result$reads))
    found <- vapply(open, function(k) known_symbol(script, read[k], read_at[k]), 0)
    result <- cpp_evaluate_nodes(program$pool, nodes, replace(script$values, read[open], found))
  }
  stop_at_first(
    program, places, is.nan(result$value),
    "This value is not a number. Look for 0/0, or a logarithm, root or power of a negative number."
  )
  inputs <- lapply(result$reads, function(ids) {
    unique(c(ids[kinds[ids] == "parameter"], unlist(script$inputs[ids[kinds[ids] == "scalar"]])))
  })
  list(value = result$value, inputs = inputs)
}

# `value` is a number, or the error that keeps it from being known.
set_symbol <- function(script, id, value, inputs = NULL) {
  if (!is.na(script$given[id])) {
    value <- script$given[id]
    inputs <- NULL
  }
  if (id %in% inputs) {
    inputs <- union(setdiff(inputs, id), script$inputs[[id]])
  }
  script$inputs[id] <- list(inputs)
  script$unknown[id] <- list(if (is.list(value)) value)
  script$values[id] <- if (is.list(value)) NA_real_ else value
  script$is_result[id] <- FALSE
}

# As in Dynare, this sets MATLAB's variable of the same name too.
run_assignment <- function(script, statement) {
  entry <- statement$entries
  id <- entry$first
  result <- tryCatch(evaluate_nodes(script, entry$node, entry$place), rudsge_error = function(e) {
    list(value = e)
  })
  set_symbol(script, id, result$value, result$inputs[[1L]])
  name <- script$program$symbols$name[id]
  copy <- if (is.na(script$values[id])) NaN else script$values[id]
  if (!is.null(script$unknown[[id]])) {
    copy <- as_matlab_failure(
      matlab_failure("the value of `", name, "` is not known"),
      list(where = locate(script$program, entry$place), code = statement$text)
    )
  }
  set_matlab_variable(script$session$base, name, copy)
  script$assigned_at[[name]] <- script$variable_inputs[[name]] <- NULL
}

run_initval <- function(script, block) {
  program <- script$program
  entries <- block$entries
  names <- program$symbols$name
  settable <- which(program$symbols$kind %in% c("variable", "shock"))
  left_out <- setdiff(settable, c(entries$first, program$auxiliaries$first))
  check_all_values(program, block, names[left_out])
  script$values[settable[is.na(script$values[settable]) & !lengths(script$unknown[settable])]] <- 0
  initial_value <- function(i) {
    result <- evaluate_nodes(script, entries$node[i], entries$place[i])
    if (!is.finite(result$value)) {
      stop_in(
        program, entries$place[i], "model", "The initial value of `", names[entries$first[i]],
        "` is ", result$value,
        ". It must be finite; a variable that has no entry further up counts as 0."
      )
    }
    result
  }
  for (i in seq_along(entries$first)) {
    result <- tryCatch(initial_value(i), rudsge_error = function(error) list(value = error))
    set_symbol(script, entries$first[i], result$value, result$inputs[[1L]])
  }
}

check_all_values <- function(program, block, left_out) {
  if (isTRUE(block$options$all_values_required) && length(left_out) > 0L) {
    stop_in(
      program, block$place, "model", "`", block$name, "(all_values_required)` gives no value for ",
      name_list(left_out), "."
    )
  }
}

# The file that `save_params_and_steady_state` writes has a name and a value on each line.
run_saved_values <- function(script, statement) {
  program <- script$program
  name <- c(statement$arguments, names(statement$options), "")[1L]
  path <- if (nzchar(name)) find_matlab_file(list(folder = home_folder(script$file)), name, TRUE)
  if (is.null(path)) {
    stop_in(program, statement$place, "file", "Cannot find the file `", name, "`.")
  }
  words <- unlist(strsplit(trimws(read_text_lines(path)), "\\s+"))
  is_name <- seq_along(words) %% 2L == 1L
  values <- suppressWarnings(as.numeric(words[!is_name]))
  if (length(words) %% 2L == 1L || any(is.na(values) & !is.nan(values))) {
    stop_in(program, statement$place, "file", "`", name, "` is not a list of names and values.")
  }
  symbols <- program$symbols
  is_declared <- symbols$kind %in% c("variable", "shock", "parameter")
  ids <- match(words[is_name], replace(symbols$name, !is_declared, NA))
  for (k in which(!is.na(ids))) {
    set_symbol(script, ids[k], if (is.nan(values[k])) NA_real_ else values[k])
  }
  if (anyNA(ids)) {
    warn_in(
      program, statement$place, "`", name, "` gives values for ",
      name_list(words[is_name][is.na(ids)]), ", which the model does not have."
    )
  }
}

run_varobs <- function(script, statement) {
  entries <- statement$entries
  if (length(script$observables) > 0L) {
    stop_in(
      script$program, statement$place, "model",
      "This is the second `varobs`. List all the observed variables in one."
    )
  }
  stop_at_first(
    script$program, entries$place, duplicated(entries$first),
    "`", statement$arguments, "` is listed twice in `varobs`."
  )
  script$observables <- entries$first
}
