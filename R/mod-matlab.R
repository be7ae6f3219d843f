# The MATLAB in a model file. Dynare turns a file into one MATLAB script, so a loop or a branch may
# hold Dynare's own statements.

# Each MATLAB statement becomes one of the program's, with its tree as `node`. Dynare's statements
# inside a loop or a branch move into that tree.
group_matlab <- function(program) {
  statements <- program$statements
  is_matlab <- vapply(statements, `[[`, "", "name") == "matlab"
  if (!any(is_matlab)) {
    return(statements)
  }
  places <- vapply(statements, `[[`, 0, "place")
  texts <- replace(vapply(statements, `[[`, "", "text"), !is_matlab, "dynare")
  if (sum(nchar(texts, "bytes")) > matlab_limits$code_bytes) {
    stop_in(
      program, places[is_matlab][1L], "unsupported", "The file has over ",
      matlab_limits$code_bytes / 2^20, " MB of MATLAB code. Keep data in a file for `load`."
    )
  }
  tokens <- matlab_tokens(texts)
  tokens$kind[!is_matlab[tokens$piece] & tokens$kind == "name"] <- "dynare"
  places <- places[tokens$piece] + tokens$offset
  cursor <- matlab_cursor(tokens, c(locate(program, places), list(place = places)))
  cursor$statements <- statements
  blank <- statements[[which(is_matlab)[1L]]]
  lapply(parse_matlab(cursor), function(node) {
    if (node$type == "dynare") {
      return(node$statement)
    }
    c(replace(blank, c("text", "place"), list(node$code, node$where$place)), list(node = node))
  })
}

# The program's statements, each followed by those of Dynare's that are inside it.
all_statements <- function(program) {
  unlist(lapply(program$statements, function(statement) {
    inner <- flatten_matlab(unlist(statement$node$bodies, recursive = FALSE))
    c(list(statement), Filter(Negate(is.null), lapply(inner, `[[`, "statement")))
  }), recursive = FALSE)
}

run_matlab_statement <- function(script, statement) {
  node <- statement$node
  frame <- script$session$base
  script$reading <- parameters_behind(script, node$names)
  outcome <- run_matlab(frame, list(node))
  if (is_failure(outcome)) {
    if (outcome$kind == "error" || (outcome$kind == "limit" && !script$has_computed)) {
      stop(matlab_refusal(outcome))
    }
    script$session$steps <- 0
    skip_matlab(frame, node, outcome)
  }
  script$has_ended <- identical(outcome, "return")
  record_matlab_names(script, node)
}

# What the statement assigned and read, for later warnings.
record_matlab_names <- function(script, node) {
  for (each in flatten_matlab(list(node))) {
    for (target in each$targets) {
      script$variable_inputs[[target$name]] <- script$reading
      if (identical(target, whole_variable("options_"))) script$replaces_options <- TRUE
      if (each$type == "assignment") script$assigned_at[[target$name]] <- each$where$place
    }
  }
  script$names_read <- union(script$names_read, setdiff(node$names, target_names(node)))
}

# The parameters that MATLAB's variables of these names are, or were computed from.
parameters_behind <- function(script, names) {
  symbols <- script$program$symbols
  own <- which(symbols$kind == "parameter" & symbols$name %in% names)
  unique(c(own, unlist(script$variable_inputs[intersect(names, names(script$variable_inputs))])))
}

# MATLAB code in one of Dynare's values, where declared names stand for Dynare's own values.
evaluate_matlab_value <- function(script, id, place) {
  program <- script$program
  code <- program$symbols$name[id]
  base <- script$session$base
  node <- parse_matlab_text(code, locate(program, place))[[1L]]
  frame <- new_matlab_frame(script$session)
  frame$globals <- base$globals
  frame$lost <- base$lost
  is_declared <- program$symbols$kind %in% c("variable", "shock", "parameter")
  for (name in node$names) {
    own <- which(is_declared & program$symbols$name == name)
    value <- if (length(own) > 0L) known_symbol(script, own, place) else base$variables[[name]]
    if (!is.null(value)) frame$variables[[name]] <- value
  }
  script$session$where <- node$where
  script$names_read <- union(script$names_read, node$names)
  value <- tryCatch(
    suppressWarnings(
      matlab_number(matlab_evaluate(frame, if (node$type == "call") node$value else node)),
      classes = "simpleWarning"
    ),
    error = function(error) as_matlab_failure(error, node)
  )
  if (is_failure(value)) {
    stop_matlab_value(program, value, node, place)
  }
  script$inputs[id] <- list(parameters_behind(script, node$names))
  value
}

stop_matlab_value <- function(program, failure, node, place) {
  name <- node$code
  is_own <- failure$kind == "undefined" && identical(failure$where, node$where)
  if (is_own && identical(node$names, name)) {
    hint <- undeclared_hint(program, name, place)
    stop_in(program, place, "model", "`", name, "` is not declared.", hint)
  }
  stop(matlab_refusal(failure, if (is_own) did_you_mean(node$names[1L], matlab_function_names())))
}

matlab_function_names <- function() {
  c(names(matlab_traced_functions), names(matlab_plain_functions))
}

# `intval;` is valid MATLAB, and upsets all that follows it.
keyword_hint <- function(word) {
  if (tolower(word) %in% cpp_keywords()) {
    " Dynare takes all that follows MATLAB code on a line as MATLAB: start a new line here."
  } else if (nchar(word) > 2L) {
    did_you_mean(word, cpp_keywords())
  } else {
    ""
  }
}

is_unknown_call <- function(node) {
  word <- node$names[1L]
  isTRUE(node$type %in% c("call", "unparsed")) && length(node$targets) == 0L &&
    !is.na(word) && !word %in% harmless_matlab_functions && is.null(find_matlab_builtin(word))
}

check_misspelt_keywords <- function(program) {
  for (statement in statements_before_stop(program)) {
    word <- statement$node$names[1L]
    if (is_unknown_call(statement$node) && nzchar(keyword_hint(word))) {
      stop_in(
        program, statement$place, "unsupported", "This is not a statement of the model language, ",
        "and no MATLAB that rudsge knows.", keyword_hint(word)
      )
    }
  }
}

# `alhpa = 0.3;` is valid MATLAB, so Dynare passes over it and leaves `alpha` without a value.
# Each assignment is looked at once.
warn_misspelt_assignments <- function(script) {
  symbols <- script$program$symbols
  is_parameter <- symbols$kind == "parameter"
  unset <- symbols$name[is_parameter & is.na(script$values)]
  places <- script$assigned_at
  script$assigned_at <- list()
  if (!is.null(places[["estim_params_"]])) {
    warn_in(
      script$program, places[["estim_params_"]],
      "rudsge does not apply `estim_params_`. Make this change in `estimated_params`."
    )
  }
  for (name in setdiff(names(places), dynare_structures)) {
    place <- places[[name]]
    id <- which(is_parameter & symbols$name == name)
    value <- script$session$base$variables[[name]]
    if (any(symbols$place[id] < place)) {
      if (!identical(value, script$values[id]) && is.na(script$given[id])) {
        warn_in(
          script$program, place, "This does not set the parameter `", name, "`: as in Dynare, all ",
          "that follows MATLAB code on a line is MATLAB. Start a new line here."
        )
      }
      next
    }
    hint <- if (name %in% unset) {
      " Move the assignment below the `parameters` statement."
    } else if (!name %in% script$names_read && length(id) == 0L) {
      did_you_mean(name, setdiff(unset, steady_state_targets(script)))
    }
    if (isTRUE(nzchar(hint))) {
      warn_in(
        script$program, place, "`", name,
        "` is not a declared parameter here, so this assignment does not reach the model.", hint
      )
    }
  }
}

steady_state_targets <- function(script) {
  symbols <- script$program$symbols
  if (is.null(script$code)) symbols$name[script$program$steady_state_model$first] else symbols$name
}
