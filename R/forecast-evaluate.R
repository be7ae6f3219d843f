#' Evaluate forecasts out of sample
#'
#' At each origin, fits every model to the data up to that period, forecasts, and compares with
#' what followed. [accuracy()][accuracy.rudsge_evaluation] sums up the result. A fit that fails is
#' reported, and the rest go on.
#'
#' @section What a fit sees:
#' A fit is handed no row after its origin, and its search starts from the file's initial values or
#' the prior means, never from earlier estimates. Only the `given` series enter the forecast, which
#' foresees no [break][add_break()] or change of variances after the origin. Later knowledge can
#' still come in with what you supply:
#'
#' * Data that were revised, or seasonally adjusted over the whole sample, whose two-sided filter
#'   puts later quarters into earlier ones. The test is then not a real-time one.
#' * Priors and calibrated values that were chosen with the whole sample in view. For measurement
#'   errors that are shares of the data's variances, see `error_shares` in [contender_dsge()].
#'
#' @section Parallel work:
#' Fits run side by side: on the `future` plan if one is set, and else in forked processes. On
#' Windows, which cannot fork, they then run in turn and each uses the threads. Each has its own
#' random stream, so neither the plan nor `threads` changes the result.
#'
#' @inheritParams find_mode
#' @param models A named list of [contenders][contender_dsge]: models, BVARs, functions, or simple
#'   benchmarks such as `"ar1"`.
#' @param data The series: see [rudsge_data].
#' @param origins The last period of each fit's sample, such as `c("2010Q4", "2011Q1")`, or row
#'   numbers.
#' @param horizon The number of periods to forecast. Those past the data's end are left out.
#' @param variables The series to score. By default those that all the models forecast, less
#'   `given`.
#' @param given Series whose true future values are imposed as [conditions][forecast.rudsge_model],
#'   over the whole horizon, on each model that observes them. Simple benchmarks do not use them.
#' @param cumulate Growth rates to score in levels: as their sum since the origin.
#' @return A [result][rudsge_result] with a row for each `model`, `variable`, `origin` and
#'   `horizon`. It has the `period`; the forecast's `mean` and `sd`; the `actual` value; the `error`
#'   (actual less mean); the log predictive density `log_score`; and `pit`, the forecast's
#'   probability of a value below the actual one. Densities include measurement errors. The
#'   attribute `problems` lists each failure and warning, by model and origin.
#' @examples
#' data <- paper_data("ks_baseline")
#' contest <- evaluate_forecasts(
#'   list(ar1 = "ar1", no_change = "random_walk"), data,
#'   origins = data$period[20:42], horizon = 4,
#'   variables = c("dlnGDP", "lnMIACR"), cumulate = "dlnGDP", threads = 1
#' )
#' accuracy(contest)
#' plot(contest)
#' @export
evaluate_forecasts <- function(models, data, origins, horizon = 8, variables = NULL, given = NULL,
                               cumulate = NULL, threads = NULL, progress = interactive()) {
  contenders <- as_contenders(models)
  plan <- contest_plan(contenders, data, variables, given, cumulate)
  plan$horizon <- check_count(horizon, max = max_horizon)
  rows <- origin_rows(origins, plan$sample)
  warn_of_error_shares(contenders, plan$sample, rows)
  tasks <- key_grid(model = names(contenders), row = rows)
  runs <- run_in_processes(nrow(tasks), threads, check_flag(progress), function(i, threads) {
    score_origin(contenders[[tasks$model[i]]], plan, tasks$row[i], threads)
  }, functions = Filter(is.function, lapply(contenders, `[[`, "fit")))
  problems <- contest_problems(runs, tasks$model, sample_periods(plan$sample, tasks$row))
  table <- do.call(rbind, Map(function(run, model) {
    if (!is.null(run$value)) cbind(model = model, run$value)
  }, runs, tasks$model))
  table <- table[order(match(table$model, tasks$model), match(table$variable, plan$variables)), ]
  rownames(table) <- NULL
  simple <- vapply(contenders, function(contender) contender$kind == "simple", NA)
  structure(
    table,
    class = c("rudsge_evaluation", "rudsge_result", "data.frame"), title = "Recursive forecasts",
    labels = contest_labels(contenders, plan), given = plan$given, cumulate = plan$cumulate,
    benchmark = names(contenders)[which.max(simple)], problems = problems
  )
}

# The data as a `sample`, and the checked names.
contest_plan <- function(contenders, data, variables, given, cumulate) {
  series <- lapply(contenders, `[[`, "series")
  open <- vapply(contenders, function(x) is.null(x$series) && x$kind != "simple", NA)
  needed <- if (!any(open) && length(unlist(series)) > 0L) unique(unlist(series))
  dated <- as_dated_table(data, needed)
  values <- as.matrix(dated$columns)
  names <- colnames(values)
  given <- if (!is.null(given)) check_names(given, names, "a series that the models use")
  shared <- Reduce(intersect, Filter(length, series), names)
  variables <- check_selection(
    variables, setdiff(shared, given), "a series that every model forecasts and that is not `given`"
  )
  if (length(variables) == 0L) {
    stop_rudsge("argument", "There is nothing to score: the models share no series but `given`.")
  }
  list(
    sample = list(
      first = dated$periods$index[1L], frequency = dated$periods$frequency, values = values
    ),
    variables = variables, given = given,
    cumulate = if (!is.null(cumulate)) check_names(cumulate, variables, "a scored series")
  )
}

origin_rows <- function(origins, sample) {
  if (!is.atomic(origins) || length(origins) == 0L || anyNA(origins)) {
    stop_argument("origins", "periods of the data, or row numbers", origins)
  }
  last <- nrow(sample$values)
  rows <- if (is.numeric(origins) && all(origins %in% seq_len(last)) && !counts_late(sample)) {
    origins
  } else {
    periods <- user_periods(frame_column_text(origins), sample$frequency)
    same <- identical(as.integer(periods$frequency), as.integer(sample$frequency))
    (periods$index - sample$first + 1L) * if (same) 1L else NA
  }
  wrong <- match(FALSE, rows %in% seq_len(last - 1L))
  if (!is.na(wrong)) {
    span <- sample_periods(sample, c(1L, last))
    stop_rudsge(
      "argument", "The origin `", format(origins[wrong]), "` is not a period of the data (",
      span[1L], " to ", span[2L], ") with another after it to score."
    )
  }
  sort(unique(as.integer(rows)))
}

# Periods that are counted from beyond 1 would be mistaken for row numbers.
counts_late <- function(sample) {
  is.na(sample$frequency) && sample$first != 1L
}

# The only place where a contender meets the data.
score_origin <- function(contender, plan, row, threads) {
  values <- plan$sample$values
  steps <- seq_len(min(plan$horizon, nrow(values) - row))
  periods <- sample_periods(plan$sample, row + steps)
  past <- as.data.frame(values[seq_len(row), , drop = FALSE])
  if (!is.na(plan$sample$frequency) || counts_late(plan$sample)) {
    past <- cbind(period = sample_periods(plan$sample, seq_len(row)), past)
  }
  future <- values[row + steps, , drop = FALSE]
  task <- list(
    past = past, given = future[, plan$given, drop = FALSE], variables = plan$variables,
    threads = threads
  )
  paths <- lapply(contender_systems(contender, task), function(system) {
    known <- intersect(plan$given, rownames(system$mean))
    conditions <- key_grid(step = steps, variable = known)
    conditions$period <- periods[conditions$step]
    conditions$value <- as.vector(t(future[, known]))
    system <- with_running_sums(system, plan$cumulate)
    normal_path(system, length(steps), conditions[!is.na(conditions$value), ])
  })
  future[, plan$cumulate] <- vapply(plan$cumulate, function(j) cumsum(future[, j]), steps + 0)
  table <- key_grid(
    variable = plan$variables, origin = sample_periods(plan$sample, row), horizon = steps
  )
  table$period <- periods[table$horizon]
  cbind(table, mixture_scores(paths, plan$variables, as.vector(future[, plan$variables])))
}

mixture_scores <- function(paths, variables, actual) {
  mixture <- path_mixture(paths, variables)
  if (!all(is.finite(c(mixture$mean, mixture$sd)))) {
    stop_rudsge("estimation", "The forecast is not finite.")
  }
  at_actual <- function(f, ...) {
    matrix(f(actual, mixture$means, mixture$deviations, ...), length(actual))
  }
  densities <- at_actual(stats::dnorm, log = TRUE)
  top <- apply(densities, 1L, max)
  data.frame(
    mean = mixture$mean, sd = mixture$sd, actual = actual, error = actual - mixture$mean,
    log_score = ifelse(is.finite(top), top + log(rowMeans(exp(densities - top))), top),
    pit = rowMeans(at_actual(stats::pnorm))
  )
}

contest_problems <- function(runs, models, origins) {
  messages <- lapply(runs, function(run) c(run$warnings, run$failure))
  task <- rep(seq_along(runs), lengths(messages))
  failed <- vapply(runs, function(run) !is.null(run$failure), NA)
  problems <- data.frame(
    model = models[task], origin = origins[task],
    failed = failed[task] & !duplicated(task, fromLast = TRUE),
    message = as.character(unlist(messages))
  )
  first <- problems[match(TRUE, problems$failed), ]
  example <- paste0("`", first$model, "` at ", first$origin, ": ", first$message)
  if (all(failed)) {
    stop_rudsge("estimation", "Every fit failed. The first was ", example)
  }
  if (any(failed)) {
    warn_rudsge(
      "evaluation", sum(failed), " of ", length(failed), " fits failed and are left out: see ",
      "`attr(x, \"problems\")`. The first was ", example
    )
  }
  problems
}

contest_labels <- function(contenders, plan) {
  known <- do.call(rbind, lapply(unname(contenders), function(x) x$model$variables))
  labels <- stats::setNames(nm = plan$variables)
  found <- intersect(plan$variables, known$name)
  labels[found] <- known$long_name[match(found, known$name)]
  labels[plan$cumulate] <- paste0(labels[plan$cumulate], ", cumulated")
  labels
}
