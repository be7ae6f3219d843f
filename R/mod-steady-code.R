# A steady state that code gives: a file NAME_steadystate.m, a `steady_state_model` block that calls
# MATLAB functions, or an R function. The code is run once under a trace, and the model keeps the
# resulting graph for the engine, along with all that is needed to trace it again.

# NULL if the model has no such code. As in Dynare, the block comes before the file.
find_steady_state_code <- function(program, file, given) {
  if (!is.null(given)) {
    return(list(label = "The function `steady_state`", fun = given))
  }
  block <- program$steady_state_code
  if (length(block$text) > 0L) {
    tokens <- matlab_tokens(block$text)
    cursor <- matlab_cursor(tokens, locate(program, block$place + tokens$offset))
    return(list(label = "`steady_state_model`", nodes = parse_matlab(cursor)))
  }
  if (is.null(file) || length(program$steady_state_model$first) > 0L) {
    return(NULL)
  }
  name <- paste0(tools::file_path_sans_ext(basename(file)), "_steadystate.m")
  path <- file.path(home_folder(file), name)
  if (file.exists(path)) list(label = paste0("`", name, "`"), file = path)
}

steady_state_label <- function(model) {
  c(model$steady_state_code$label, "`steady_state_model`")[1L]
}

home_folder <- function(file) {
  normalizePath(if (is.null(file)) "." else dirname(file), winslash = "/")
}

# The code, with what it can see of the model file's own MATLAB session.
code_in_session <- function(script) {
  session <- script$session
  if (!is.null(script$code)) {
    c(script$code, list(session = list(
      folder = session$folder, path = session$path, written = session$written, sources = list(),
      lost_folder = session$lost_folder, lost_files = session$lost_files,
      globals = as.list(session$globals)
    )))
  }
}

steady_state_host <- function(structures, record) {
  list(
    fields = function(name) names(structures[[name]]),
    read = function(name, field) {
      value <- structures[[name]][[field]]
      if (is.null(value)) fail_unknown_field(name, field) else known_value(value)
    },
    write = function(name, field, value) {
      if (field == "Sigma_e" && !identical(value, structures$M_$Sigma_e)) {
        matlab_fail("it changes the shocks' covariance", kind = "limit")
      }
      structures[[name]][[field]] <<- value
    },
    note = function(text) record$notes <- union(record$notes, text),
    doubt = function(failure, is_mystery = FALSE) {
      stop(matlab_refusal(failure, " It may change the steady state."))
    }
  )
}

ordinary_names <- function(model, table) {
  setdiff(model[[table]]$name, model$special)
}

# Gives the values of the variables and the parameters by name. `record` gets the `session`, and the
# `notes` on what was skipped.
run_steady_state_matlab <- function(model, code, record) {
  variables <- ordinary_names(model, "variables")
  shocks <- ordinary_names(model, "shocks")
  given <- replace(model$values, is.na(model$values), NaN)
  parameters <- traced_inputs("parameter", unname(given), names(given))
  levels <- matlab_column(unname(model$initval[variables]))
  exogenous <- matlab_column(unname(model$initval[c(shocks, setdiff(model$shocks$name, shocks))]))
  host <- steady_state_host(list(
    M_ = c(naming_fields(model$name, variables, shocks, names(given)), list(
      params = matlab_column(parameters),
      Sigma_e = shaped(model$shock_covariance[shocks, shocks], rep(length(shocks), 2L))
    )),
    oo_ = list(steady_state = levels, exo_steady_state = exogenous),
    options_ = list(debug = FALSE, ramsey_policy = FALSE, solve_tolf = 6e-6, solve_tolx = 4e-11)
  ), record)
  session <- record$session <- new_matlab_session(code$session$folder, host)
  list2env(code$session[names(code$session) != "globals"], session)
  list2env(code$session$globals, session$globals)
  values <- if (is.null(code$file)) {
    inputs <- c(stats::setNames(as.list(parameters), names(given)), as.list(model$initval))
    frame <- new_matlab_frame(session, variables = inputs)
    execute_matlab_body(frame, code$nodes)
    lapply(mget(c(variables, names(given)), frame$variables), known_value)
  } else {
    call_steady_state_file(session, code$file, list(levels, exogenous), variables, names(given))
  }
  if (!all(lengths(values) == 1L & !vapply(values, is.list, NA))) {
    matlab_fail("it gives a variable or a parameter something other than one number")
  }
  unlist(lapply(values, as_matlab_numbers))
}

# Since Dynare 4.6 the function is `[ys, params, check] = f(ys, exo, M_, options_)`. Before, it was
# `[ys, check] = f(ys, exo)`, and changed parameters in the global `M_`.
call_steady_state_file <- function(session, file, arguments, variables, parameters) {
  host <- session$host
  found <- read_matlab_code(session, file)
  head <- found$definition$head
  if (length(head$outputs) == 0L) {
    matlab_fail("it does not start with a function that gives `[ys, params, check]`")
  }
  is_old <- length(head$outputs) < 3L || length(head$inputs) < 3L
  wanted <- min(length(head$outputs), if (is_old) 2L else 3L)
  arguments <- c(arguments, lapply(c("M_", "options_"), hosted_structure, host = host))
  if (!"varargin" %in% head$inputs) arguments <- utils::head(arguments, length(head$inputs))
  results <- call_matlab_function(session, found, arguments, wanted, flag = head$outputs[wanted])
  if (wanted > 1L) check_steady_state_flag(known_value(results[[wanted]]))
  levels <- as_matlab_numbers(known_value(results[[1L]]))
  updated <- known_value(if (is_old) host$read("M_", "params") else results[[2L]])
  tryCatch(check_known_elements(updated), error = function(error) stop(session$last_failure))
  if (length(levels) < length(variables) || length(updated) != length(parameters)) {
    matlab_fail(
      "it gives ", length(levels), " and ", length(updated), " values for ",
      count_of(length(variables), "variable"), " and ", count_of(length(parameters), "parameter")
    )
  }
  stats::setNames(as.list(c(levels[seq_along(variables)], updated)), c(variables, parameters))
}

check_steady_state_flag <- function(flag) {
  is_clear <- elementwise("==", matlab_condition(flag), 0)
  if (Re(is_clear) == 0) {
    matlab_fail("it reports a failure in its last result", kind = "value")
  }
  trace <- matlab_tracing$trace
  if (is.complex(is_clear)) trace$conditions <- c(trace$conditions, traced_nodes(is_clear))
}

run_steady_state_function <- function(model, code) {
  values <- tryCatch(code$fun(model$values), error = function(error) {
    stop_rudsge("steady_state", code$label, " fails: ", conditionMessage(error))
  })
  values <- check_named_numbers(values, "steady_state()")
  variables <- ordinary_names(model, "variables")
  known <- c(variables, names(model$values))
  check_names(names(values), known, "a variable or a parameter of the model", "steady_state()")
  # The function may read any parameter.
  inputs <- traced_inputs("parameter", unname(model$values), names(model$values))
  pin_traced(inputs)
  replace(c(model$initval[variables], stats::setNames(inputs, names(model$values))),
    names(values), values
  )
}

stop_steady_state_code <- function(code, failure) {
  is_value <- failure$kind %in% c("value", "error")
  if (is.null(failure$where)) {
    stop_rudsge(
      if (is_value) "steady_state" else "unsupported", code$label, " gives no steady state: ",
      failure$message, "."
    )
  }
  stop(matlab_refusal(
    failure, " The steady state depends on it.", kind = if (is_value) "steady_state"
  ))
}

# The model with its code traced at its own parameters.
trace_steady_state <- function(model) {
  code <- model$steady_state_code
  trace <- new_trace()
  record <- new.env()
  values <- with_trace(trace, {
    if (is.null(code$fun)) {
      found <- tryCatch(
        suppressWarnings(run_steady_state_matlab(model, code, record), classes = "simpleWarning"),
        error = function(error) {
          refusal <- tryCatch(
            stop_steady_state_code(code, as_matlab_failure(error, list())),
            rudsge_error = identity
          )
          refusal$sources <- record$session$sources
          stop(refusal)
        }
      )
      code$session[c("sources", "written")] <- list(record$session$sources, list())
      found
    } else {
      run_steady_state_function(model, code)
    }
  })
  nodes <- stats::setNames(with_trace(trace, traced_nodes(values)), names(values))
  results <- nodes[!(trace$op[nodes] == "parameter" & trace$symbol[nodes] == names(nodes))]
  code$routine <- routine_of_trace(trace, results, model)
  model$steady_state_code <- code
  model$notes <- union(model$notes, record$notes)
  block <- model$steady_state_model
  model$steady_state_model <- rbind(
    data.frame(
      target = names(results), node = NA_integer_, file = c(code$file, model$file)[1L],
      line = NA_integer_, column = NA_integer_
    ),
    block[!is.na(block$node), ]
  )
  model
}

# `fixed` names the parameters whose values are built into the graph, each with the place that did
# so, and `solved_from` those that the solvers' roots depend on.
routine_of_trace <- function(trace, results, model) {
  kept <- which(traced_closure(trace, c(results, trace$residuals, trace$conditions)))
  rows <- function(nodes) match(nodes, kept)
  places <- vapply(trace$pinned, function(pin) {
    if (is.null(pin$where)) "" else place_label(pin$where)
  }, "")
  fixed <- unlist(lapply(unique(places), function(place) {
    names <- traced_parameters(trace, unlist(lapply(trace$pinned[places == place], `[[`, "nodes")))
    stats::setNames(rep(place, length(names)), names)
  }))
  list(
    graph = list2DF(list(
      op = trace$op[kept], first = rows(trace$first[kept]), second = rows(trace$second[kept]),
      value = trace$value[kept], symbol = trace$symbol[kept], lag = integer(length(kept))
    )),
    results = list(target = names(results), node = rows(results)),
    residuals = rows(trace$residuals), conditions = rows(trace$conditions), guesses = trace$guesses,
    fixed = fixed[!duplicated(names(fixed))],
    solved_from = traced_parameters(trace, trace$residuals),
    values = model$values, shock_covariance = model$shock_covariance
  )
}

reads_covariance <- function(code) {
  text <- c(unlist(Filter(is.character, code$session$sources)), unlist(code$nodes))
  any(grepl("Sigma_e|get_shock_stderr", text))
}

# The model with a trace that holds at its parameters. An estimation needs no new start for solvers.
with_current_trace <- function(model, is_estimated = FALSE) {
  code <- model$steady_state_code
  if (is.null(code)) {
    return(model)
  }
  routine <- code$routine
  # The code may have asked `isnan` of a parameter that had no value then.
  unset <- names(which(is.na(routine$values)))
  watched <- setdiff(
    c(names(routine$fixed), if (!is_estimated) routine$solved_from, unset),
    unset[is.infinite(model$values[unset])]
  )
  holds <- !is.null(routine) && identical(model$values[watched], routine$values[watched]) &&
    (identical(model$shock_covariance, routine$shock_covariance) || !reads_covariance(code))
  if (holds) model else trace_steady_state(model)
}

# The engine alone is to move these quantities, as in an estimation.
check_trace_follows <- function(model, names) {
  code <- model$steady_state_code
  names <- sub("@.*", "", names)
  fixed <- code$routine$fixed
  stuck <- intersect(names, names(fixed))
  cause <- if (length(stuck) == 0L) {
    stuck <- if (!is.null(code) && reads_covariance(code)) setdiff(names, names(model$values))
    "it reads the shocks' covariance"
  } else if (is.null(code$fun)) {
    paste0("at ", fixed[[stuck[1L]]], " it branches on, rounds or loops over a value from them")
  } else {
    "compiled code cannot call R"
  }
  if (length(stuck) > 0L) {
    stop_rudsge(
      "unsupported", code$label, " cannot be followed while ", name_list(stuck), " move",
      if (length(stuck) == 1L) "s", ", as ", cause, ". Write the steady state as formulas, with ",
      "`fsolve` or `fzero` for what has none, or leave it to `initval`.",
      fields = list(parameters = stuck)
    )
  }
}

routine_specification <- function(model) {
  routine <- model$steady_state_code$routine
  if (is.null(routine)) {
    return(list())
  }
  slots <- c(slot_names(model), seq_along(routine$guesses))
  routine$graph$slot <- match(routine$graph$symbol, slots)
  routine$results$target <- match(routine$results$target, slots)
  routine
}
