#' A forecast round
#'
#' Filters the data with [judgement] on history and nowcasts, imposes assumptions and conditions,
#' and runs every scenario. The round holds its model, data and judgement as plain data, so it can
#' be [saved and repeated][save_round], [decomposed][shock_decomposition],
#' [compared][compare_rounds] with another and [reported][report_round].
#'
#' The forecast starts in the period after the data's last row. That row may be ragged: give
#' nowcasts for its gaps. Judgement that is out of range, or that no freed shock can meet, raises a
#' `rudsge_condition_error` that names it.
#'
#' The bands are those of the first-order solution at one set of parameters (for a fit, [coef()]).
#' They hold the uncertainty about future shocks and the last state, less what nowcasts tell. They
#' leave out measurement error and the uncertainty about parameters.
#'
#' @inheritParams rudsge_result
#' @inheritParams log_likelihood
#' @param ... [Judgement][judgement]: tables, lists of them, or paths of spreadsheets. They may also
#'   be given as `judgement`. Names in a list are not read: only [scenario()] makes a scenario.
#' @param judgement As `...`.
#' @param horizon The number of periods to forecast.
#' @param name The round's name in reports. By default its first period of forecast.
#' @param certain Whether assumptions and conditions are taken as certain in the bands. By default
#'   they move the centre and leave the width. If `TRUE`, their freed shocks offset all chance, and
#'   past values within an average or a change count as known.
#' @param expired What to do with judgement that the data have overtaken: `"refuse"` it, or `"drop"`
#'   it, as when the last round's table is carried forward.
#' @return A `rudsge_round`: a list with the inputs `model`, `sample` and `judgement` (with each
#'   row's `status`); the `warnings` it gave; and `shocks`, the future shocks of each scenario, with
#'   their `size` in standard deviations. For the paths, see [rudsge_round].
#' @examples
#' example <- example_round_inputs()
#' round <- forecast_round(
#'   example$model, example$data,
#'   judge_nowcast("inflation", "2026Q1", 6, error = 0.3, reason = "Weekly prices"),
#'   judge_assumption("oil", 2026, -5, shock = "e_oil", reason = "Futures"),
#'   scenario("Tighter policy", judge_condition(
#'     "rate", "2026Q1:2026Q4", 1, shock = "e_rate", anticipation = "damped", relative = TRUE
#'   ))
#' )
#' round
#' plot(round, variables = c("inflation4", "rate"))
#' @export
forecast_round <- function(x, data = NULL, ..., judgement = NULL, horizon = 12, name = NULL,
                           level = c(50, 70, 90), certain = FALSE, expired = "refuse") {
  model <- as_model(x)
  # A fit needs no data, so it is easy to put judgement in their place.
  if (inherits(x, "rudsge_fit") && holds_judgement(data)) {
    stop_rudsge("argument", "`data` is a table of judgement. Pass it by name: `judgement = `.")
  }
  sample <- sample_for(x, data)
  parts <- list(..., judgement)
  misspelt <- nzchar(names(parts)) & !vapply(parts, is.list, NA)
  do.call(check_no_dots, parts[which(misspelt)])
  if (is.null(name)) {
    name <- as.character(sample_periods(sample, nrow(sample$values) + 1L))
  }
  round <- list(
    format_version = format_version, name = user_text(check_string(name)),
    model = model, sample = sample, judgement = judgement(unname(parts)),
    horizon = check_count(horizon, max = 400L), level = check_levels(level),
    certain = check_flag(certain), expired = check_choice(expired, c("refuse", "drop"))
  )
  warnings <- character()
  round <- withCallingHandlers(run_round(round), rudsge_warning = function(warning) {
    if (warning$message %in% warnings) invokeRestart("muffleWarning")
    warnings <<- c(warnings, warning$message)
  })
  unused <- round$judgement[round$judgement$status != "used", ]
  if (nrow(unused) > 0L) {
    unused <- name_list(describe_judgement(unused), 6L, "")
    message("Overtaken by the data, and not used: the ", unused, ".")
  }
  structure(
    c(round, list(warnings = warnings, release = unname(getNamespaceVersion("rudsge")))),
    class = "rudsge_round"
  )
}

check_round <- function(round, name = deparse(substitute(round))) {
  if (!inherits(round, "rudsge_round")) {
    stop_argument(name, "a round from `forecast_round()` or `read_round()`", round)
  }
  in_current_format(round, name)
}

#' Save, read and repeat a round
#'
#' One file holds a round's model, data, judgement and results. It refers to no other file, and a
#' round uses no random numbers. `repeat_round()` works the results out again from the inputs, and
#' warns if they differ from the stored ones by more than 1e-8, as they might under a later release.
#'
#' @param round A [round][forecast_round].
#' @param file The path of an `.rds` file.
#' @param overwrite Whether to replace a file that exists.
#' @return `save_round()` gives the path, invisibly. The others give a round.
#' @examples
#' example <- example_round_inputs()
#' file <- save_round(forecast_round(example$model, example$data), tempfile(fileext = ".rds"))
#' identical(repeat_round(read_round(file)), read_round(file))
#' @export
save_round <- function(round, file, overwrite = FALSE) {
  check_round(round)
  write_whole_file(check_string(file), check_flag(overwrite), function(path) saveRDS(round, path))
}

#' @rdname save_round
#' @export
read_round <- function(file) {
  if (!utils::file_test("-f", check_string(file))) {
    stop_file(file, "does not exist.")
  }
  round <- tryCatch(suppressWarnings(readRDS(file)), error = function(error) NULL)
  if (!inherits(round, "rudsge_round")) {
    stop_file(file, "is damaged, or was not written by `save_round()`.")
  }
  check_round(round, file)
}

#' @rdname save_round
#' @export
repeat_round <- function(round) {
  again <- suppressWarnings(run_round(check_round(round)), classes = "rudsge_warning")
  warn_if_not_repeated(round, unlist(round[c("paths", "sd")]), unlist(again[c("paths", "sd")]))
  again
}

warn_if_not_repeated <- function(round, stored, again) {
  same_size <- length(stored) == length(again)
  if (!same_size || any(abs(stored - again) > 1e-8 * pmax(1, abs(stored)))) {
    warn_rudsge(
      "round", "The round `", round$name, "` does not repeat its stored results",
      if (same_size) paste(": they differ by up to", signif(max(abs(stored - again)), 3L)),
      ". It was edited, or rudsge has changed since release ", round$release, "."
    )
  }
}

#' Inputs for trying out a round
#'
#' A small gap model of an oil exporter, and quarterly data for 2016 to 2025 that are simulated from
#' it. They describe no real economy. The last figure for growth is left out, as a ragged edge.
#'
#' @return A list with `model` and `data`.
#' @examples
#' tail(example_round_inputs()$data)
#' @export
example_round_inputs <- function() {
  folder <- system.file("examples", package = "rudsge", mustWork = TRUE)
  list(
    model = read_mod(file.path(folder, "gap_model.mod")),
    data = utils::read.csv(file.path(folder, "gap_model.csv"))
  )
}
