# The model object: plain R data, built from a script as it stands.

model_of_script <- function(script, file) {
  if (!is.null(script$fault)) stop(script$fault)
  model <- model_as_it_stands(script, file)
  if (!is.null(script$pending) && steady_state_matters(script, model)) {
    try_to_settle(script)
    model <- model_as_it_stands(script, file)
  }
  is_given <- !is.null(script$code) || nrow(model$steady_state_model) > 0L
  if (is_given && !model$checks_steady_state) {
    model$notes <- c(model$notes, "As the file asks, its steady state is not checked.")
  }
  if (!script$has_tested_growth) warn_unbalanced_growth(script)
  script$has_tested_growth <- TRUE
  if (script$takes_estimates) warn_of_assigned_correlations(script, model)
  check_values_known(script, model)
}

# Code that finds no steady state at these parameters may find one at others.
model_as_it_stands <- function(script, file = script$file) {
  model <- untraced_model(list2env(as.list(script), parent = emptyenv()), file)
  if (is.null(model$steady_state_code)) {
    return(model)
  }
  tryCatch(trace_steady_state(model), rudsge_steady_state_error = function(error) {
    model$steady_state_code$session$sources <- as.list(error$sources)
    model
  })
}

# Raises the error behind the first value that is unknown and needed, and notes the others.
check_values_known <- function(script, model) {
  symbols <- script$program$symbols
  ids <- which(lengths(script$unknown) > 0L)
  names <- symbols$name[ids]
  code <- model$steady_state_code
  is_needed <- ifelse(
    symbols$kind[ids] == "parameter",
    names %in% c(used_parameters(model), model$estimated$name) |
      (!is.null(code) & is.null(code$routine)),
    symbols$kind[ids] == "shock" | is.null(code)
  )
  is_needed <- is_needed &
    (!names %in% model$steady_state_model$target | is_read_first(model, names))
  # Dynare's own NaN, unlike the result of skipped MATLAB, gives way to an estimation's start.
  is_started <- !is.na(model$values[names]) &
    vapply(script$unknown[ids], inherits, NA, "rudsge_model_error")
  is_needed <- is_needed & !is_started
  messages <- vapply(script$unknown[ids], conditionMessage, "")
  if (any(is_needed)) {
    error <- script$unknown[[ids[is_needed][1L]]]
    error$parameters <- names[is_needed & messages == error$message]
    error$message <- paste0(
      error$message, "\nThat leaves ", name_list(error$parameters), " without a value.",
      if (any(error$parameters %in% names(model$values))) " `read_mod(parameters = )` can give one."
    )
    stop(error)
  }
  for (message in unique(messages[!is_started])) {
    model$notes <- c(model$notes, paste0(
      "The model does not need ", name_list(names[messages == message]),
      ", for which there is no value. ", sub("(?s)\n.*", "", message, perl = TRUE)
    ))
  }
  model
}

is_read_first <- function(model, names) {
  names %in% model$steady_state_code$routine$graph$symbol
}

untraced_model <- function(script, file) {
  program <- script$program
  kinds <- program$symbols$kind
  named_values <- function(ids) stats::setNames(script$values[ids], program$symbols$name[ids])
  complete_estimated(script)
  shocks <- covariance_matrices(script, which(kinds == "shock"))
  errors <- covariance_matrices(script, measured_with_error(script))
  start_auxiliaries(script)
  initval <- named_values(c(which(kinds == "variable"), which(kinds == "shock")))
  structure(
    list(
      format_version = format_version,
      name = model_name(file),
      file = if (is.null(file)) NA_character_ else enc2utf8(normalizePath(file, winslash = "/")),
      variables = declaration_table(program, "variable"),
      shocks = declaration_table(program, "shock"),
      parameters = declaration_table(program, "parameter"),
      values = named_values(which(kinds == "parameter")),
      graph = graph_table(program),
      equations = equation_table(program),
      tags = program$equations$tags,
      linear = program$linear,
      steady_state_model = assignment_table(program, steady_state_entries(script)),
      steady_state_code = code_in_session(script),
      checks_steady_state = script$checks_steady_state,
      special = program$symbols$name[program$symbols$is_special],
      trends = assignment_table(program, program$observation_trends),
      initval = replace(initval, is.na(initval), 0),
      shock_covariance = shocks$covariance,
      measurement_covariance = errors$covariance,
      shock_correlation = shocks$correlation,
      measurement_correlation = errors$correlation,
      fixed_covariances = fixed_covariance_table(script),
      observables = program$symbols$name[script$observables],
      estimated = estimated_table(script),
      computed_from = computed_from(script),
      unsupported = unsupported_table(program),
      commands = command_list(program),
      notes = script$notes
    ),
    class = "rudsge_model"
  )
}

# The variables for expectations follow whatever gives the others.
steady_state_entries <- function(script) {
  entries <- script$program$steady_state_model
  if (!is.null(script$code)) {
    entries <- lapply(entries, `[`, 0L)
  } else if (length(entries$first) == 0L) {
    return(entries)
  }
  Map(c, entries, script$program$auxiliaries)
}

start_auxiliaries <- function(script) {
  entries <- script$program$auxiliaries
  for (i in seq_along(entries$first)) {
    values <- replace(script$values, is.na(script$values), 0)
    value <- cpp_evaluate_nodes(script$program$pool, entries$node[i], values)$value
    script$values[entries$first[i]] <- if (is.finite(value)) value else 0
  }
}

model_name <- function(file) {
  if (is.null(file)) "model" else enc2utf8(tools::file_path_sans_ext(basename(file)))
}

declaration_table <- function(program, kind) {
  symbols <- program$symbols
  list2DF(lapply(symbols[c("name", "tex_name", "long_name")], `[`, symbols$kind == kind))
}

graph_rows <- function(program, nodes) {
  match(nodes, program$graph$id)
}

graph_table <- function(program) {
  graph <- program$graph
  list2DF(list(
    op = graph$op,
    first = graph_rows(program, graph$first),
    second = graph_rows(program, graph$second),
    value = graph$value,
    symbol = program$symbols$name[graph$symbol],
    lag = graph$lag
  ))
}

# `roots` and the rows of the graph under them, nearest first. The walk ends at an operator in
# `closed`, and goes on from a symbol that `assignments` sets to its formula.
nodes_under <- function(graph, roots, closed = character(), assignments = NULL) {
  nodes <- frontier <- roots
  while (length(frontier) > 0L) {
    frontier <- frontier[!graph$op[frontier] %in% closed]
    assigned <- assignments$node[assignments$target %in% graph$symbol[frontier]]
    frontier <- setdiff(c(graph$first[frontier], graph$second[frontier], assigned), c(nodes, NA))
    nodes <- c(nodes, frontier)
  }
  nodes
}

equation_table <- function(program) {
  equations <- program$equations
  list2DF(c(
    list(
      node = graph_rows(program, equations$node),
      role = equations$role,
      name = vapply(equations$tags, function(tags) unname(tags["name"]), ""),
      text = equations$text
    ),
    locate(program, equations$place)
  ))
}

assignment_table <- function(program, entries) {
  list2DF(c(
    list(target = program$symbols$name[entries$first], node = graph_rows(program, entries$node)),
    locate(program, entries$place)
  ))
}

# When a standard deviation is estimated, Dynare holds a `corr` row's correlation, but a
# `var a, b = ` row's covariance. These are the pairs of the second kind.
fixed_covariance_table <- function(script) {
  pairs <- script$pairs
  is_estimated <- quantity_keys(pairs) %in% quantity_keys(script$estimated)
  pairs <- pairs[is.na(pairs$correlation) & pairs$covariance != 0 & !is_estimated, ]
  names <- script$program$symbols$name
  data.frame(first = names[pairs$first], second = names[pairs$second])
}

# A variable's `initval` only starts a search, but a shock's is its level in the steady state.
computed_from <- function(script) {
  symbols <- script$program$symbols
  is_fixed <- symbols$kind %in% c("parameter", "shock")
  inputs <- c(script$inputs[is_fixed], lapply(script$shock_inputs, `[[`, "inputs"))
  names(inputs) <- c(symbols$name[is_fixed], vapply(script$shock_inputs, `[[`, "", "name"))
  lapply(inputs[lengths(inputs) > 0L], function(ids) symbols$name[sort(ids)])
}

unsupported_table <- function(program) {
  statements <- Filter(function(each) each$effect == "filter", statements_before_stop(program))
  where <- locate(program, vapply(statements, `[[`, 0, "place"))
  data.frame(name = vapply(statements, `[[`, "", "name"), file = where$file, line = where$line)
}

# Every statement that the rest of the object does not account for.
command_list <- function(program) {
  statements <- all_statements(program)
  is_applied <- vapply(statements, function(statement) {
    statement$effect == "run" && !"deterministic" %in% statement$entries$kind
  }, NA)
  is_applied[seq_along(statements) > length(statements_before_stop(program))] <- FALSE
  statements <- statements[!is_applied]
  where <- locate(program, vapply(statements, `[[`, 0, "place"))
  lapply(seq_along(statements), function(i) {
    statement <- statements[[i]]
    c(
      statement[c("name", "options", "arguments")],
      list(file = where$file[i], line = where$line[i], text = statement$text)
    )
  })
}
