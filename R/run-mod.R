#' Run a model file's commands
#'
#' Carries out a `.mod` file from top to bottom, as Dynare would. Each command sees the parameters,
#' `shocks` and `initval` as they stand at its line, the estimates of an earlier `estimation` or
#' `osr`, and the options of earlier commands, which stay in force but for `order`.
#'
#' @section Results:
#' Each command's result is a list with its `name`, `file` and `line`, whether it was `done`, its
#' `notes`, and these parts, as far as its options ask for them.
#'
#' | Command | Parts |
#' |---|---|
#' | `steady`, `resid` | `steady_state`; `residuals` |
#' | `check` | `roots`, `forward`, `determinate` |
#' | `model_info`, `model_diagnostics` | `timing`; `findings` |
#' | `stoch_simul` | `solution`, `moments`, `variance_decomposition`, `responses`, `simulation` |
#' | `osr` | `rule`, and the parts of `stoch_simul` |
#' | `estimation` | `fit`, `parameters`, `log_posterior`, `log_data_density`, `model`, `data` |
#' | ... and on request | `forecast`, `responses`, `moments`, `variance_decomposition` |
#' | `estimation`, `calib_smoother` | `smoothed` |
#' | `shock_decomposition` | `shock_decomposition` |
#' | `forecast`, `conditional_forecast` | `forecast`; also `unconditional` |
#' | `write_latex_*` | `latex`, and the `path` that it was written to |
#'
#' The parts are the package's usual objects, such as those of [solve_model()], [model_moments()],
#' [impulse_response()] and [estimate_model()]. Nothing is drawn until you call `plot()`.
#'
#' `model` and `data` are as the command used them: less the means after `prefilter`, in logarithms
#' after `loglinear`. A `fit` has the means put back, but stays in logarithms, as must its new data.
#'
#' @section What is not carried out:
#' An option that changes no number, such as `nograph` or `mode_compute = 4`, gets a note. A command
#' that rudsge lacks, or one with an option that rudsge lacks, is not run: a
#' `rudsge_unsupported_warning` names it, and the other commands go on unless they would depend on
#' it. The same warning names an option that asks only for further output, such as `filtered_vars`.
#'
#' Any other failure stops the run. The error's field `results` then holds what came before it.
#'
#' @inheritParams read_mod
#' @inheritParams find_mode
#' @param data [Data][rudsge_data] to use in place of every `datafile`.
#' @param output The folder for the files of `write_latex_*`. By default a temporary one.
#' @param unsupported `"warn"` to go on past what rudsge lacks, or `"stop"` for an error there.
#' @param x,object The result of `run_mod()`, or one of its elements.
#' @param ... For `plot()`, the arguments of [plot.rudsge_result()].
#' @return A `rudsge_run`: a list with the result of each command, in order and named by command. A
#'   name may repeat. `as.data.frame()` gives a row for each command. `plot()` draws the main chart
#'   of a command, or of the last command that has one.
#' @examples
#' results <- run_mod(text = "
#'   var y x; varexo e; parameters beta rho; beta = 0.9; rho = 0.5;
#'   model(linear); y = beta * y(+1) + x; x = rho * x(-1) + e; end;
#'   shocks; var e; stderr 1; end;
#'   check;
#'   stoch_simul(order = 1, irf = 12, hp_filter = 1600) y;
#' ")
#' results
#' results$stoch_simul$moments$sd
#' plot(results$stoch_simul)
#' @export
run_mod <- function(file = NULL, text = NULL, define = list(), parameters = NULL,
                    steady_state = NULL, data = NULL, output = NULL, unsupported = "warn",
                    threads = NULL, progress = interactive()) {
  run <- new.env(parent = emptyenv())
  run$stops <- check_choice(unsupported, c("warn", "stop")) == "stop"
  run$output <- if (is.null(output)) tempfile("rudsge") else check_string(output)
  thread_count(threads)
  run$threads <- threads
  run$progress <- check_flag(progress)
  run$script <- open_script(file, text, define, parameters, steady_state)
  run$script$run_inner <- function(statement) take_statement(run, statement)
  run$file <- file
  run$data <- data
  run$given <- names(parameters)
  run$options <- run$results <- list()
  # Why a kind of work cannot be done from here on: "model", "filter" or "history".
  run$obstacles <- list()
  tryCatch(
    for (statement in run$script$program$statements) take_statement(run, statement),
    rudsge_error = function(error) {
      error$results <- results_of_run(run)
      stop(error)
    }
  )
  results_of_run(run)
}

results_of_run <- function(run) {
  structure(
    run$results,
    names = vapply(run$results, `[[`, "", "name"), class = "rudsge_run",
    notes = union(run$script$notes, run$model_notes)
  )
}

take_statement <- function(run, statement) {
  if (run$script$has_ended) {
    return(invisible())
  }
  name <- command_name(statement)
  if (!name %in% names(latex_writers)) {
    commands <- length(run$results)
    take_values(run, statement)
    # The assignments in a MATLAB loop are recorded only after the commands inside it.
    if (length(run$results) > commands) warn_misspelt_assignments(run$script)
  }
  if (name %in% names(command_blocks)) {
    keep_block(run, statement)
  } else if (statement$effect == "filter") {
    block_run(run, statement, "filter", paste0("`", name, "`"))
  } else if (statement$effect != "run" && !name %in% c("matlab", preparing_statements)) {
    if (!name %in% names(latex_writers)) warn_misspelt_assignments(run$script)
    result <- carry_out(run, statement, name)
    run$results <- c(run$results, list(result))
  }
}

# Dynare's tables of definitions, parameters and priors are MATLAB functions.
command_name <- function(statement) {
  called <- sub("\\s*(\\(\\s*\\))?\\s*;?\\s*$", "", statement$text)
  if (statement$name == "matlab" && called %in% names(latex_writers)) called else statement$name
}

# What the reader refuses ends the run only if no command has had its turn.
take_values <- function(run, statement) {
  if (!is.null(run$obstacles$model)) {
    return(invisible())
  }
  tryCatch(run_statement(run$script, statement), rudsge_unsupported_error = function(error) {
    if (run$stops || length(run$results) == 0L) stop(error)
    warn_rudsge("unsupported", conditionMessage(error), "\nThe file is not followed from here on.")
    run$obstacles$model <- paste0("the statement on line ", statement_place(run, statement)$line)
  })
}

statement_place <- function(run, statement) {
  locate(run$script$program, statement$place)
}

# Only a later command that meets the obstacle speaks of it.
block_run <- function(run, statement, work, what) {
  if (is.null(run$obstacles[[work]])) {
    run$obstacles[[work]] <- paste(what, "on line", statement_place(run, statement)$line)
  }
}

check_no_obstacle <- function(run, work) {
  if (!is.null(run$obstacles[[work]])) {
    stop_rudsge(
      "unsupported", "Its results would depend on ", run$obstacles[[work]],
      ", which was not carried out."
    )
  }
}

stop_lacking <- function(...) {
  stop_rudsge("unsupported", "rudsge does not have ", ..., ".")
}

carry_out <- function(run, statement, name) {
  where <- statement_place(run, statement)
  place <- paste0(where$file, ":", where$line, ": `", name, "`")
  run$notes <- character()
  parts <- tryCatch(
    withCallingHandlers(
      c(list(done = TRUE), command_parts(run, statement, name)),
      rudsge_warning = function(warning) relay_warning(run, warning, place)
    ),
    rudsge_error = function(error) {
      if (run$stops || !inherits(error, "rudsge_unsupported_error")) {
        error$message <- paste0(place, " failed. ", error$message)
        error[setdiff(names(where), names(error))] <- where[setdiff(names(where), names(error))]
        stop(error)
      }
      note_command(run, conditionMessage(error))
      warn_rudsge("unsupported", place, " was not run. ", conditionMessage(error), fields = where)
      work <- work_that_needs(name)
      if (!is.null(work)) block_run(run, statement, work, paste0("`", name, "`"))
      list(done = FALSE)
    }
  )
  head <- list(name = name, file = where$file, line = where$line, notes = run$notes)
  structure(c(head, Filter(Negate(is.null), parts)), class = "rudsge_command")
}

# The steps of a command may give the same warning. It is raised once, with the command's place.
relay_warning <- function(run, warning, place) {
  text <- conditionMessage(warning)
  if (run$stops && inherits(warning, "rudsge_unsupported_warning")) {
    stop_rudsge("unsupported", text)
  }
  if (!text %in% run$notes) {
    note_command(run, text)
    warning$message <- paste0(place, ": ", text)
    warning(warning)
  }
  invokeRestart("muffleWarning")
}

note_command <- function(run, ...) {
  run$notes <- union(run$notes, paste0(...))
}

command_parts <- function(run, statement, name) {
  if (statement$effect == "unread") {
    stop_rudsge("unsupported", "It cannot be read. ", statement$arguments)
  }
  command <- known_commands()[[name]]
  if (is.null(command)) {
    keep_options(run, statement$options[names(statement$options) %in% "periods"])
    stop_lacking(lacking_feature(name))
  }
  take_assigned_options(run)
  options <- options_in_force(run, statement, command)
  check_no_obstacle(run, "model")
  given <- list(name = name, variables = statement$arguments, options = statement$options)
  parts <- command$carry_out(run, options, given)
  c(parts, list(options = options))
}

# The model as it stands now. Unless `in_levels`, it follows the options that choose its solution.
model_of_run <- function(run, in_levels = FALSE, takes_estimates = FALSE) {
  run$script$takes_estimates <- takes_estimates
  model <- model_of_script(run$script, run$file)
  run$model_notes <- union(run$model_notes, setdiff(model$notes, run$script$notes))
  warn_of_overridden_values(model, run$given)
  run$given <- setdiff(run$given, model$steady_state_model$target)
  if (in_levels) {
    return(model)
  }
  if (option_is_on(run$options, "partial_information")) {
    stop_lacking("the option `partial_information`")
  }
  if (option_is_on(run$options, "loglinear")) model_in_logs(model) else model
}

listed_variables <- function(model, command) {
  select_variables(model, if (length(command$variables) > 0L) command$variables)
}
