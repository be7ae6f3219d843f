#' @importFrom generics accuracy
#' @export
generics::accuracy

#' The accuracy of recursive forecasts
#'
#' Sums up [evaluate_forecasts()] by model, series and horizon. To score part of the sample, choose
#' its rows first. Each comparison with the benchmark uses only the origins that both have.
#'
#' The test is Diebold and Mariano's (1995) of equal squared errors, two-sided, with the
#' small-sample correction and the t distribution of Harvey, Leybourne and Newbold (1997). At
#' horizon `h` it allows correlation between origins up to `h - 1` periods apart. It is `NA` if
#' there are no more than `h` origins or if that estimate of the variance is not positive. It is not
#' meant for models of which one nests the other.
#'
#' @param object The result of [evaluate_forecasts()], or for the charts its accuracy too.
#' @param benchmark The name of the model to compare with. By default the first simple benchmark,
#'   or the first model if there is none or it has no forecast among these rows.
#' @param level The coverage of the bands to check, in per cent.
#' @param measure The column to draw.
#' @param variables The names of the series to draw.
#' @param ... For the chart of an evaluation, passed to that of its accuracy. Otherwise it must be
#'   empty.
#' @return A [result][rudsge_result] with a row for each `model`, `variable` and `horizon`:
#'
#' | Column | Holds |
#' |---|---|
#' | `n` | The number of forecasts scored. |
#' | `bias`, `mae`, `rmse` | The mean, mean absolute and root mean square of actual less forecast. |
#' | `relative_rmse` | The RMSE over the benchmark's: under 1 is better. |
#' | `dm_statistic`, `dm_p_value` | The test: a negative statistic favours this model. |
#' | `log_score` | The mean log predictive density: higher is better. |
#' | `coverage_68`, ... | The per cent of outcomes inside each central band. |
#' @references Diebold, F. X. and Mariano, R. S. (1995). Comparing predictive accuracy. *Journal of
#'   Business and Economic Statistics* 13(3), 253-263.
#'
#' Harvey, D., Leybourne, S. and Newbold, P. (1997). Testing the equality of prediction mean squared
#'   errors. *International Journal of Forecasting* 13(2), 281-291.
#' @examples
#' data <- paper_data("ks_baseline")[c("period", "dlnCPI", "lnMIACR")]
#' contest <- evaluate_forecasts(c("ar1", "mean"), data, origins = 20:42, horizon = 4, threads = 1)
#' accuracy(contest[contest$period < "2015Q1", ], benchmark = "mean")
#' plot(accuracy(contest), measure = "log_score")
#' @export
accuracy.rudsge_evaluation <- function(object, benchmark = NULL, level = c(68, 90), ...) {
  check_no_dots(...)
  level <- check_levels(level)
  table <- as.data.frame(object)[!is.na(object$error), ]
  if (nrow(table) == 0L) {
    stop_rudsge("data", "No forecast has an actual value to be scored against.")
  }
  if (is.null(benchmark)) {
    benchmark <- c(intersect(attr(object, "benchmark"), table$model), table$model)[1L]
  }
  benchmark <- check_choice(benchmark, unique(table$model))
  case <- paste(match(table$variable, table$variable), table$horizon, table$origin)
  is_benchmark <- table$model == benchmark
  table$rival <- table$error[is_benchmark][match(case, case[is_benchmark])]
  table$time <- table$origin
  if (is.character(table$origin)) {
    table$time <- parse_periods(table$origin)$index
  }
  in_order <- function(x) factor(x, unique(x))
  groups <- split(table, list(table$horizon, in_order(table$variable), in_order(table$model)), TRUE)
  structure(
    do.call(rbind, lapply(unname(groups), accuracy_row, level)),
    class = c("rudsge_accuracy", "rudsge_result", "data.frame"),
    title = paste("Forecast accuracy, against", benchmark), labels = attr(object, "labels"),
    benchmark = benchmark
  )
}

accuracy_row <- function(rows, level) {
  pairs <- rows[!is.na(rows$rival), ]
  test <- diebold_mariano(pairs$error^2 - pairs$rival^2, pairs$time, rows$horizon[1L])
  coverage <- lapply(level, function(level) 100 * mean(abs(rows$pit - 0.5) <= level / 200))
  list2DF(c(
    rows[1L, c("model", "variable", "horizon")],
    list(
      n = nrow(rows), bias = mean(rows$error), mae = mean(abs(rows$error)),
      rmse = sqrt(mean(rows$error^2)),
      relative_rmse = sqrt(sum(pairs$error^2) / sum(pairs$rival^2)),
      dm_statistic = test[1L], dm_p_value = test[2L], log_score = mean(rows$log_score)
    ),
    stats::setNames(coverage, paste0("coverage_", level))
  ))
}

# The statistic and its p-value. Origins may be unevenly spaced, so overlap is judged by `time`.
diebold_mariano <- function(differences, time, horizon) {
  n <- length(differences)
  centred <- differences - mean(differences)
  overlap <- abs(outer(time, time, "-")) < horizon
  variance <- sum(centred * (overlap %*% centred)) / n^2
  if (n <= horizon || !(variance > 1e-12 * mean(differences^2) / n)) {
    return(c(NA_real_, NA_real_))
  }
  # With evenly spaced origins this is (n + 1 - 2h + h (h - 1) / n) / n.
  correction <- 1 - mean(overlap)
  statistic <- mean(differences) * sqrt(correction / variance)
  c(statistic, 2 * stats::pt(-abs(statistic), n - 1L))
}

#' @export
print.rudsge_evaluation <- function(x, ...) {
  problems <- attr(x, "problems")
  listed <- function(what, names) if (length(names) > 0L) paste0(what, ": ", name_list(names), ".")
  NextMethod()
  writeLines(c(
    listed("Given", attr(x, "given")), listed("Cumulated", attr(x, "cumulate")),
    if (nrow(problems) > 0L) {
      paste0(
        count_of(sum(problems$failed), "fit"), " failed and there were ",
        count_of(sum(!problems$failed), "warning"), ": see `attr(x, \"problems\")`."
      )
    },
    "See `accuracy()` for a summary."
  ))
  invisible(x)
}

#' @export
print.rudsge_accuracy <- function(x, ...) {
  if (nrow(x) == 0L) {
    return(NextMethod())
  }
  table <- as.data.frame(x)
  benchmark <- attr(x, "benchmark")
  own <- table$model == benchmark
  stars <- c("**", "* ", "  ")[findInterval(table$dm_p_value, c(0.05, 0.1)) + 1L]
  cells <- ifelse(
    own, sprintf("%.3g  ", table$rmse),
    paste0(sprintf("%.2f", table$relative_rmse), ifelse(is.na(stars), "  ", stars))
  )
  horizons <- sort(unique(table$horizon))
  lines <- unique(table[order(match(table$variable, table$variable), !own), c("variable", "model")])
  shown <- matrix("", nrow(lines), length(horizons))
  dimnames(shown) <- list(paste(format(lines$variable), lines$model), paste0(horizons, "  "))
  key <- function(rows) paste(rows$variable, rows$model, sep = "\n")
  shown[cbind(match(key(table), key(lines)), match(table$horizon, horizons))] <- cells
  cat("RMSE by horizon: that of `", benchmark, "`, and the others' relative to it\n", sep = "")
  print(shown, quote = FALSE, right = TRUE)
  cat("Diebold-Mariano: ** p < 0.05, * p < 0.1. More in `as.data.frame()`.\n")
  invisible(x)
}

#' @rdname accuracy.rudsge_evaluation
#' @export
autoplot.rudsge_accuracy <- function(object, measure = "relative_rmse", variables = NULL, ...) {
  check_no_dots(...)
  measure <- check_choice(measure, setdiff(names(object), c("model", "variable", "horizon")))
  variables <- choose_variables(object, variables, 12L)
  table <- panel_table(object, variables, attr(object, "labels"))
  models <- union(setdiff(table$model, attr(object, "benchmark")), table$model)
  table$model <- factor(table$model, models)
  colours <- series_colours(models)
  colours[models == attr(object, "benchmark")] <- "grey45"
  names <- c(
    relative_rmse = "RMSE relative to the benchmark", rmse = "RMSE", log_score = "Mean log score"
  )
  ggplot2::ggplot(table, ggplot2::aes(.data$horizon, .data[[measure]], colour = .data$model)) +
    list(if (length(unique(table$horizon)) > 1L) ggplot2::geom_line(na.rm = TRUE)) +
    ggplot2::geom_point(size = 1, na.rm = TRUE) +
    ggplot2::scale_colour_manual(values = colours) +
    ggplot2::scale_x_continuous("Periods ahead", breaks = whole_breaks) +
    ggplot2::facet_wrap("panel", scales = "free_y") +
    ggplot2::labs(
      title = attr(object, "title"), caption = panel_caption(variables),
      y = if (measure %in% names(names)) names[[measure]] else chartr("_", " ", measure)
    ) +
    chart_theme()
}

#' @rdname accuracy.rudsge_evaluation
#' @export
autoplot.rudsge_evaluation <- function(object, ...) {
  autoplot(accuracy(object), ...)
}
