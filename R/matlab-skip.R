# A MATLAB statement that cannot be carried out is skipped with a note, and whatever it might have
# changed becomes unknown. Only the use of an unknown value is an error.

# These show, draw or set up something, and change no number.
harmless_matlab_functions <- c(
  "annotation", "area", "axes", "axis", "bar", "beep", "box", "clc", "clf", "close", "colorbar",
  "colormap", "collect_latex_files", "contour", "dbclear", "dbstop", "diary", "dir", "disp",
  "display", "disp_verbose", "drawnow", "dynare_version", "dyntable", "echo", "fclose", "fflush",
  "figure", "fill", "format", "fprintf", "grid", "hist", "histogram", "hold", "home", "legend",
  "line", "ls", "mesh", "mkdir", "more", "orient", "pause", "pkg", "plot", "print", "printf",
  "profile", "rand", "randn", "rehash", "rmdir", "rng", "saveas", "savefig", "scatter", "set",
  "set_dynare_seed", "sgtitle", "shg", "skipline", "subplot", "suptitle", "surf", "text", "tic",
  "title", "toc", "warning", "warning_config", "who", "whos", "write_latex_definitions",
  "write_latex_parameter_table", "write_latex_prior_table", "xlabel", "xlim", "xlswrite", "ylabel",
  "ylim", "zlabel"
)

# These may set any variable; those, any parameter; and the last, anything at all.
matlab_variable_setters <- c("eval", "evalc", "evalin", "assignin", "load", "run", "feval")
matlab_parameter_setters <- c("eval", "evalc", "evalin", "run", "feval", "set_param_value")
matlab_model_setters <- c(
  "dynare", "dynare_estimation", "set_all_parameters", "set_parameters", "set_shock_stderr_value",
  "set_shocks_param", "steady", "stoch_simul"
)
matlab_file_writers <- c(
  "!", "system", "unix", "dos", "copyfile", "movefile", "csvwrite", "dlmwrite", "writematrix",
  "fopen", "save", "delete", "unzip", "urlwrite", "websave", "datatomfile", "writecell",
  "writetable", "xlswrite"
)

# The function that a statement such as `f(x)` or `f x` calls, or NULL.
called_name <- function(frame, node) {
  name <- if (node$type == "call" && node$value$type == "reference") node$value$name
  if (!is.null(name) && is.null(matlab_variable(frame, name)) && !is_hosted(frame, name)) name
}

is_harmless_call <- function(frame, node) {
  name <- called_name(frame, node)
  !is.null(name) && name %in% harmless_matlab_functions &&
    is.null(find_matlab_function(frame, name))
}

# Whether the statement might jump out of the loop or the function around it, which must then be
# skipped as a whole. A `return` from the model file only ends it.
may_leave <- function(frame, node, in_loop = FALSE) {
  if (node$type == "jump") {
    return(if (node$jump == "return") frame$session$calls > 0L else !in_loop)
  }
  inner <- unlist(node$bodies, recursive = FALSE)
  in_loop <- in_loop || node$type %in% c("for", "while")
  any(vapply(inner, may_leave, NA, frame = frame, in_loop = in_loop))
}

skip_matlab <- function(frame, node, failure) {
  session <- frame$session
  reason <- if (!is_harmless_call(frame, node)) paste0(", as ", describe_failure(failure, node))
  # A solver's trial points may fail in ways that are no news.
  if (!isTRUE(session$is_quiet)) {
    session$host$note(paste0(place_label(node$where), ": skipped `", node$code, "`", reason, "."))
  }
  if (!is.null(reason)) {
    session$last_failure <- failure
    session$failures <- session$failures + 1
  }
  # Skipping takes longer than most statements do.
  session$steps <- session$steps + 10
  is_simple <- node$type %in% c("assignment", "call")
  if (is_simple && lose_precisely(frame, node, failure)) {
    node$targets <- NULL
    node$names <- setdiff(node$names, "set_param_value")
  }
  lose_effects(frame, frame, list(node), failure, new.env())
}

place_label <- function(where) {
  paste0(basename(where$file), ":", where$line)
}

describe_failure <- function(failure, node) {
  if (identical(failure$where, node$where)) {
    return(failure$message)
  }
  paste0("at ", place_label(failure$where), " ", failure$message)
}

# Where the target of `M_.params(i) = x`, `s.a = x` or `set_param_value(name, x)` can be worked out,
# the rest stays known. False if it cannot.
lose_precisely <- function(frame, node, failure) {
  session <- frame$session
  session$cause <- failure
  on.exit(session$cause <- NULL)
  attempt <- function() {
    if (identical(called_name(frame, node), "set_param_value")) {
      name <- matlab_evaluate(frame, node$value$steps[[1L]]$arguments[[1L]])
      set_matlab_parameter(session, matlab_string(name), failure)
      return(TRUE)
    }
    for (target in node$targets) {
      is_element <- is_hosted(frame, target$name) && length(target$steps) == 2L &&
        target$steps[[2L]]$type == "("
      assign_matlab_target(frame, target, if (is_element) NA_real_ else failure)
    }
    !"set_param_value" %in% node$names
  }
  tryCatch(attempt(), error = function(error) {
    as_matlab_failure(error, node)
    FALSE
  })
}

lose_variables <- function(frame, failure) {
  frame$lost <- failure
  for (name in setdiff(c(names(frame$variables), frame$globals), dynare_structures)) {
    set_matlab_variable(frame, name, failure)
  }
}

# Makes unknown all that the statements might set, in the files that they call too. `scope` is the
# frame that they would run in, and `seen` holds the functions already looked at.
lose_effects <- function(frame, scope, nodes, failure, seen) {
  for (node in flatten_matlab(nodes)) {
    if (node$type == "dynare") {
      frame$session$host$run(node$statement, skipped = failure)
      next
    }
    if (node$type == "global") scope$globals <- union(scope$globals, node$declared)
    for (target in node$targets) lose_target(scope, target, failure)
    names <- Filter(function(name) is.null(matlab_variable(scope, name)), node$names)
    lose_through_builtins(scope, node, names, failure)
    for (name in setdiff(names, c(names(seen), dynare_structures))) {
      seen[[name]] <- TRUE
      lose_through_file(frame, scope, name, failure, seen)
    }
  }
}

lose_target <- function(scope, target, failure) {
  step <- if (length(target$steps) > 0L) target$steps[[1L]]
  if (is_hosted(scope, target$name) && identical(step$type, ".") &&
    step$arguments[[1L]]$type == "constant") {
    scope$session$host$write(target$name, step$arguments[[1L]]$value, failure)
  } else {
    set_matlab_variable(scope, target$name, failure)
  }
}

lose_through_builtins <- function(scope, node, names, failure) {
  session <- scope$session
  # `x = load(file)` sets `x` alone.
  if (node$type != "call") names <- setdiff(names, "load")
  if (any(names %in% matlab_variable_setters)) lose_variables(scope, failure)
  if (any(names %in% c("assignin", "evalin"))) lose_variables(session$base, failure)
  # A function that declares no global cannot reach Dynare's structures through `eval`.
  setters <- if (is_hosted(scope, "M_")) matlab_parameter_setters else "set_param_value"
  if (is.null(node$bodies) && any(names %in% setters)) session$host$write("M_", "params", failure)
  if (any(names %in% matlab_file_writers) || startsWith(node$code, "!")) {
    lose_files(scope, node, failure)
  }
  if (any(names %in% c("cd", "chdir", "addpath"))) session$lost_folder <- failure
  if (any(names %in% matlab_model_setters)) {
    session$host$doubt(failure)
  } else if (has_unknown_effect(scope, node)) {
    session$host$doubt(failure, is_mystery = TRUE)
  }
}

has_unknown_effect <- function(scope, node) {
  called <- called_name(scope, node)
  if (is.null(called)) {
    return(node$type == "unparsed" && length(node$targets) == 0L && !startsWith(node$code, "!"))
  }
  !called %in% c(harmless_matlab_functions, matlab_file_writers) &&
    is.null(find_or_fail(scope, called))
}

# A file that cannot be read gives the failure.
find_or_fail <- function(frame, name) {
  tryCatch(find_matlab_function(frame, name), matlab_failure = identity)
}

lose_through_file <- function(frame, scope, name, failure, seen) {
  found <- find_or_fail(scope, name)
  if (is_failure(found)) {
    frame$session$host$doubt(failure, is_mystery = TRUE)
  } else if (!is.null(found$script)) {
    lose_effects(frame, scope, found$script, failure, seen)
  } else if (!is.null(found$definition)) {
    inputs <- sapply(as.character(found$definition$head$inputs), function(name) failure,
      simplify = FALSE
    )
    inner <- new_matlab_frame(frame$session, found$functions, inputs)
    lose_effects(frame, inner, found$definition$body, failure, seen)
  }
}

# Runs statements as a whole piece of code. Gives the jump that ended it, or the failure that did.
run_matlab <- function(frame, nodes) {
  withCallingHandlers(
    tryCatch(execute_matlab_body(frame, nodes), matlab_failure = identity),
    simpleWarning = function(warning) invokeRestart("muffleWarning")
  )
}

# The error for a failure that a number depends on. `...` ends the message.
matlab_refusal <- function(failure, ..., kind = NULL) {
  if (is.null(kind)) {
    kind <- switch(failure$kind, file = "file", value = , error = "model", "unsupported")
  }
  opening <- if (failure$kind == "error") {
    "This MATLAB code stops with an error: "
  } else {
    "rudsge cannot carry out this MATLAB code, as "
  }
  tryCatch(
    stop_at(
      kind, failure$where, opening, sub("\\.?\\s*$", ".", failure$message), ...,
      "\n  ", failure$code
    ),
    rudsge_error = identity
  )
}
