#' Errors and warnings
#'
#' Every error that rudsge raises has the class `rudsge_error` and a subclass, so that a script can
#' catch it with [tryCatch()]. Warnings have the class `rudsge_warning` and a subclass, which
#' [suppressWarnings()] takes as `classes`. A few conditions have two subclasses.
#'
#' @section Errors:
#' | Subclass | Cause |
#' |---|---|
#' | `rudsge_argument_error` | An argument of the wrong type, size or value. |
#' | `rudsge_file_error` | A file that is missing or cannot be read. |
#' | `rudsge_macro_error` | A fault in a macro directive, or `@#error`. |
#' | `rudsge_syntax_error` | A slip in a `.mod` file. |
#' | `rudsge_model_error` | A model that is incomplete or contradicts itself. |
#' | `rudsge_unsupported_error` | A feature that rudsge lacks, or a program that is missing. |
#' | `rudsge_steady_state_error` | No steady state, or an equation that is not finite there. |
#' | `rudsge_solution_error` | No unique stable solution. |
#' | `rudsge_data_error` | Data that cannot be matched to the model or to dates. |
#' | `rudsge_likelihood_error` | A singular likelihood, or an unexpected unit root. |
#' | `rudsge_condition_error` | A forecast's condition that is out of range or cannot be met. |
#' | `rudsge_prior_error` | A prior that does not exist, or that excludes the start. |
#' | `rudsge_seasonal_error` | A seasonal adjustment that X-13 could not make as asked. |
#' | `rudsge_access_error` | A publisher's site that refuses access, or sends a challenge page. |
#' | `rudsge_download_error` | A download that failed or timed out. |
#' | `rudsge_service_error` | An error inside a service's reply. |
#' | `rudsge_cache_error` | A download that the cache lacks when offline, or cannot keep. |
#' | `rudsge_judgement_error` | A round's judgement that is malformed or repeated. |
#' | `rudsge_format_error` | An object that is damaged or [from a newer release][rudsge_format]. |
#' | `rudsge_estimation_error` | A search or a sampler that cannot go on. |
#' | `rudsge_checkpoint_error` | A checkpoint that is damaged, of another run, or not writable. |
#' | `rudsge_worker_error` | Another release on a `future` worker. The caller gets a warning. |
#'
#' Errors from reading a model file carry the fields `file`, `line` and `column`.
#'
#' @section Warnings:
#' | Subclass | Cause |
#' |---|---|
#' | `rudsge_macro_warning` | An idle `define`, or an include that Dynare finds elsewhere. |
#' | `rudsge_model_warning` | A likely slip in a `.mod` file, such as a shock in no equation. |
#' | `rudsge_unsupported_warning` | A command or an option that [run_mod()] passes over. |
#' | `rudsge_parameter_warning` | A change to a parameter that has less effect than it seems. |
#' | `rudsge_solution_warning` | A file's `check` command finds no unique stable solution. |
#' | `rudsge_unit_root_warning` | Unit or explosive roots spoil a moment or a decomposition. |
#' | `rudsge_approximation_warning` | A second-order approximation leaves its range. |
#' | `rudsge_break_warning` | A result is for the parameters before a break. |
#' | `rudsge_data_warning` | Data that are empty, left out or in doubt. |
#' | `rudsge_scale_warning` | Data far from the model's units. It is a data warning too. |
#' | `rudsge_cell_warning` | A table's cells, in the field `cells`, are left out or in doubt. |
#' | `rudsge_seasonal_warning` | A doubt about a seasonal adjustment. |
#' | `rudsge_cache_warning` | A download that cannot be kept. |
#' | `rudsge_prior_warning` | A prior that is improper, unbounded, or not what it seems. |
#' | `rudsge_mode_warning` | A mode that was not reached, is on a bound, or is flat. |
#' | `rudsge_convergence_warning` | Draws that should [not be relied on][rudsge_fit]. |
#' | `rudsge_checkpoint_warning` | A save failed, and the run goes on. |
#' | `rudsge_worker_warning` | A `future` worker failed, and the work goes on here. |
#' | `rudsge_comparison_warning` | Fits whose likelihoods cannot be compared. |
#' | `rudsge_condition_warning` | Conditions need huge shocks, or `shocks` has none to meet. |
#' | `rudsge_evaluation_warning` | Fits in a forecast contest failed, or saw later data. |
#' | `rudsge_round_warning` | A round does not repeat or compare, or a scenario changes nothing. |
#' | `rudsge_announcement_warning` | A path is announced for too long to be believed. |
#' | `rudsge_rule_warning` | A doubt about an optimal rule. |
#' | `rudsge_welfare_warning` | A gain in welfare has no consumption equivalent, or one in doubt. |
#' | `rudsge_chart_warning` | The graphics device cannot draw some letters. |
#'
#' @examples
#' tryCatch(
#'   read_mod(text = "var y; varexo e; model; y = 0.5 * y(-1) + e end;"),
#'   rudsge_syntax_error = function(error) error$column
#' )
#' @name rudsge_error
NULL

# `...` is pasted into the message; `fields` become elements of the condition.
rudsge_condition <- function(kind, type, ..., fields = list()) {
  structure(
    c(list(message = paste0(...), call = NULL), fields),
    class = c(paste0("rudsge_", kind, "_", type), paste0("rudsge_", type), type, "condition")
  )
}

stop_rudsge <- function(kind, ..., fields = list()) {
  stop(rudsge_condition(kind, "error", ..., fields = fields))
}

warn_rudsge <- function(kind, ..., fields = list()) {
  warning(rudsge_condition(kind, "warning", ..., fields = fields))
}

# "`a`, `b` and `c`", cut after `most` items.
name_list <- function(names, most = 12L, quote = "`") {
  items <- paste0(quote, names, quote)
  if (length(items) > most) {
    items <- c(items[seq_len(most)], paste(length(items) - most, "more"))
  }
  if (length(items) < 2L) {
    return(paste(items, collapse = ""))
  }
  paste(paste(items[-length(items)], collapse = ", "), "and", items[length(items)])
}

count_of <- function(n, noun, plural = paste0(noun, "s")) {
  paste(with_commas(n), if (n == 1) noun else plural)
}

# For whole numbers. R would warn if the user's decimal mark were a comma too.
with_commas <- function(n) {
  format(n, big.mark = ",", decimal.mark = ".", scientific = FALSE, trim = TRUE)
}

# " Did you mean `x`?" when one of `known` is close to `name`, else "".
did_you_mean <- function(name, known) {
  if (length(known) == 0L) {
    return("")
  }
  distance <- utils::adist(name, known, ignore.case = TRUE)[1L, ]
  if (min(distance) > max(1L, nchar(name) %/% 3L)) {
    return("")
  }
  paste0(" Did you mean `", known[which.min(distance)], "`?")
}

# An error at a place in a model file. `where` has `file`, `line` and perhaps `column`.
stop_at <- function(kind, where, ..., source_line = NULL) {
  column <- if (isTRUE(where$column > 0L)) where$column else NA_integer_
  place <- paste(c(where$file, where$line, column[!is.na(column)]), collapse = ":")
  stop_rudsge(
    kind, place, ": ", ..., point_at(source_line, column),
    fields = list(file = where$file, line = where$line, column = column)
  )
}

# The line, cut to a window around the column, with a caret under it.
point_at <- function(source_line, column) {
  if (length(source_line) != 1L || is.na(source_line) || is.na(column)) {
    return("")
  }
  from <- max(1L, column - 60L)
  shown <- chartr("\t", " ", substr(source_line, from, from + 95L))
  paste0("\n  ", shown, "\n  ", strrep(" ", column - from), "^")
}
