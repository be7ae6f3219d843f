#' Read a model file
#'
#' Reads a model written in Dynare's `.mod` language. A file is a script: its statements are
#' carried out in order, and the model is returned as it stands before the first `stoch_simul`,
#' `estimation`, `osr`, `calib_smoother`, `identification`, `method_of_moments` or
#' `shock_decomposition`, or else at the file's end. That command and all that follows it are kept
#' as data and change nothing. Declarations, `model` and `steady_state_model` hold for the whole
#' file wherever they stand, as in Dynare.
#'
#' @section What is read:
#' | Part | Details |
#' |---|---|
#' | Text | Macro directives; `//`, `%` and `/* */` comments; keywords in any case. |
#' | Declarations | `var`, `varexo`, `varexo_det`, `parameters`, with TeX and long names. |
#' | | `change_type`, declarations in passing, `trend_var`, `log_trend_var` and deflators. |
#' | | A trend that does not cancel gives a warning, where Dynare stops. |
#' | Timing | Leads and lags, on shocks too; `predetermined_variables`; `diff()`; `EXPECTATION()`. |
#' | Values | Assignments to parameters; `load_params_and_steady_state`. |
#' | `model` | `linear`; `#` locals; tags, with `[static]` and `[dynamic]`; `STEADY_STATE()`. |
#' | `steady_state_model` | Variables, temporaries and parameter updates. |
#' | `initval`, `endval` | Values may read earlier entries or a `steady`; `homotopy_setup`. |
#' | `shocks` | `stderr`, variances, covariances, `corr`, measurement errors; `Sigma_e`. |
#' | Estimation | `varobs`; `estimated_params` with its `_init` and `_bounds` blocks. |
#'
#' The operators are `+ - * / ^ < > <= >= == !=`. `-a^b` is `-(a^b)`, and `a^b^c` needs brackets.
#' The functions are `exp`, `log`, `ln`, `log10`, `sqrt`, `cbrt`, `abs`, `sign`, `min`, `max`,
#' `erf`, `erfc`, `normcdf` and `normpdf` (with 1 or 3 arguments), and `sin`, `cos` and `tan` with
#' their inverse and hyperbolic forms. Options of `model` that only choose how Dynare computes
#' (`use_dll`, `block`, `bytecode`, `cutoff` and the like) are accepted.
#'
#' Several `model`, `initval` and `shocks` blocks add up. A second `estimated_params` block
#' replaces the first, as in Dynare 5, with a warning. An estimated quantity that the file gives
#' no value takes its start, or else its prior mean.
#'
#' `observation_trends` adds `slope * t` to an observed variable, with `t` at 1 in the data's first
#' row. Smoothed values, forecasts and simulations of that variable include it.
#'
#' @section MATLAB:
#' A line that starts with no keyword or declared name is MATLAB, as is a `verbatim` block. rudsge
#' carries out a subset itself: matrices, text, cells, structures, branches and loops, function
#' files, `eval`, `load`, `set_param_value`, `fzero` and `fsolve`. It starts no program and writes
#' no file. Any other statement is skipped with a note, and what it might have set becomes unknown.
#' If the model needs an unknown value, the error names the line and the parameters.
#'
#' The same subset serves a file `NAME_steadystate.m` beside `NAME.mod`, calls in
#' `steady_state_model`, and an `external_function` that amounts to a formula.
#'
#' @section What is kept as data:
#' Commands, with their options and lists of variables, and blocks such as `histval`,
#' `optim_weights`, `conditional_forecast_paths`, `shock_groups` and deterministic shocks.
#' [run_mod()] carries them out.
#'
#' `deterministic_trends`, `filter_initial_state`, `heteroskedastic_shocks`,
#' `dsample` and `varexobs` are kept too. They would change a filter's result, so a model that has
#' them can be solved but not filtered or estimated.
#'
#' @section What is refused:
#' These raise a `rudsge_unsupported_error`, since the model would mean something else without
#' them.
#'
#' * `var(log)`, and statements that edit a model, such as `model_replace`.
#' * `adl()`, and VAR and PAC expectations.
#' * `ramsey_model`, `ramsey_policy` and `discretionary_policy`.
#' * OccBin, and the tags `mcp`, `bind` and `relax`.
#' * `initval_file`, `dsge_prior_weight`, and priors written as `name.prior()`.
#'
#' @param file The path of a `.mod` file, in any encoding.
#' @param text The model's text instead of a file: one string, or one string a line.
#' @param define A named list of macro variables, as with Dynare's `-D` option.
#' @param parameters Named values for parameters. They take the place of any that the file assigns
#'   or loads, and what the file computes from them follows. A steady state that sets one of them
#'   overrides it, with a warning.
#' @param steady_state An R function to use in place of the file's steady state. It takes the named
#'   vector of parameters, and returns named values for variables and for any parameters that it
#'   sets. A variable that it leaves out keeps its `initval`. Such a model cannot be estimated.
#' @return A `rudsge_model`: a list of plain R data, which can be saved. Among its elements are
#'   the data frames `variables`, `shocks`, `parameters`, `equations` and `estimated`, the
#'   parameters' `values`, `shock_covariance`, `observables` and `commands`.
#' @seealso [rudsge_error] for the errors, which give the file, the line and the column.
#' @examples
#' model <- read_mod(text = "
#'   var y (long_name = 'Output gap');
#'   varexo e;
#'   parameters rho;
#'   rho = 0.9;
#'   model(linear);
#'     y = rho * y(-1) + e;
#'   end;
#'   shocks;
#'     var e; stderr 0.01;
#'   end;
#'   stoch_simul(irf = 20) y;
#' ")
#' model
#' model$equations$text
#' @export
read_mod <- function(file = NULL, text = NULL, define = list(), parameters = NULL,
                     steady_state = NULL) {
  script <- open_script(file, text, define, parameters, steady_state)
  run_until_stop(script)
  model <- model_of_script(script, file)
  warn_misspelt_assignments(script)
  warn_of_overridden_values(model, names(parameters))
  if (length(model$notes) > 0L) {
    message(rudsge_condition("note", "message", format_notes(model$notes), "\n"))
  }
  model
}

# A file parsed and checked, with none of its statements carried out yet.
open_script <- function(file = NULL, text = NULL, define = list(), parameters = NULL,
                        steady_state = NULL) {
  if (!is.null(steady_state) && !is.function(steady_state)) {
    stop_argument("steady_state", "a function of the parameters", steady_state)
  }
  expanded <- expand_macros(file = file, text = text, define = define)
  if (length(expanded$lines) == 0L) {
    expanded <- list(lines = "", file = c(file, "<text>")[1L], line = 1L)
  }
  program <- parse_mod(inline_external_functions(expanded, file))
  tryCatch(
    {
      check_parsed(program)
      check_structure(program)
    },
    rudsge_error = function(error) {
      check_misspelt_keywords(program)
      stop(error)
    }
  )
  if (length(parameters) > 0L) {
    parameters <- check_named_numbers(parameters)
    known <- declared_names(program, "parameter")
    check_names(names(parameters), known, "a parameter of the model", "parameters")
  }
  new_script(program, file, parameters, find_steady_state_code(program, file, steady_state))
}

# The first computing command may stand inside a MATLAB loop.
run_until_stop <- function(script) {
  callCC(function(stop_reading) {
    script$run_inner <- function(statement) {
      if (script$has_ended) stop_reading(NULL)
      if (statement$effect == "stop") stop_reading(lift_steady_state_check(script, statement))
      run_statement(script, statement)
      if (statement$name %in% c("steady", "resid")) defer_steady_state(script, statement$name)
    }
    lapply(script$program$statements, script$run_inner)
  })
}

format_notes <- function(notes, most = 5L) {
  more <- if (length(notes) > most) paste("and", length(notes) - most, "more, in `$notes`.")
  paste(c(utils::head(notes, most), more), collapse = "\n")
}

# `expanded` is the result of expand_macros().
parse_mod <- function(expanded) {
  text <- paste(expanded$lines, collapse = "\n")
  program <- cpp_parse_mod(text)
  program$source <- index_source(expanded, text)
  program$statements <- group_matlab(program)
  program
}

statements_before_stop <- function(program) {
  statements <- all_statements(program)
  statements[cumsum(vapply(statements, `[[`, "", "effect") == "stop") == 0L]
}

declared_names <- function(program, kinds = c("variable", "shock", "parameter")) {
  program$symbols$name[program$symbols$kind %in% kinds]
}
