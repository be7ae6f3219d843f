# Charts of rounds and their decompositions.

#' @rdname rudsge_round
#' @export
plot.rudsge_round <- function(x, ...) {
  plot.rudsge_result(x, ...)
}

#' @rdname rudsge_round
#' @export
autoplot.rudsge_round <- function(object, variables = NULL, scenarios = NULL, history = 16,
                                  difference = FALSE, language = "en", ...) {
  check_no_dots(...)
  object <- in_current_format(object)
  words <- report_words(language)
  known <- if (is.null(variables)) object$model$variables$name else rownames(object$paths$baseline)
  variables <- choose_panels(variables, known, object$model$observables, 9L, "variables")
  scenarios <- union("baseline", if (!is.null(scenarios)) round_scenarios(object, scenarios))
  if (check_flag(difference) && length(scenarios) == 1L) {
    stop_rudsge("argument", "`difference` needs `scenarios` other than the baseline.")
  }
  table <- as.data.frame(object, variables = as.vector(variables), scenarios = scenarios)
  table <- panel_table(table, variables, symbol_labels(object$model))
  data_end <- sample_periods(object$sample, nrow(object$sample$values))
  table <- table[in_chart_window(table$period, data_end, history), ]
  fan <- length(scenarios) == 1L
  layers <- if (fan) fan_layers(table, words) else scenario_layers(table, difference, words)
  title <- if (fan) "fan_title" else if (difference) "difference_title" else "scenarios"
  round_chart(table, data_end, layers, words) +
    ggplot2::labs(title = words[[title]], caption = panel_caption(variables))
}

in_chart_window <- function(periods, data_end, history) {
  parse_periods(periods)$index > parse_periods(data_end)$index - check_count(history, min = 0L)
}

# Panels over time, with the forecast shaded.
round_chart <- function(table, data_end, layers, words) {
  frequency <- max(1L, parse_periods(data_end)$frequency, na.rm = TRUE)
  edge <- period_time(data_end) + 0.5 / frequency
  shade <- ggplot2::annotate("rect", xmin = edge, xmax = Inf, ymin = -Inf, ymax = Inf, alpha = 0.07)
  ggplot2::ggplot(table, ggplot2::aes(.data$time)) +
    list(if (max(table$time) > edge) shade) +
    layers +
    ggplot2::facet_wrap("panel", scales = "free", ncol = chart_columns(nlevels(table$panel))) +
    time_axis() +
    # With a hyphen, as `pdf()` draws a true minus sign as dots.
    ggplot2::scale_y_continuous(NULL, labels = function(breaks) {
      format(breaks, trim = TRUE, decimal.mark = words[["decimal"]])
    }) +
    chart_theme()
}

chart_columns <- function(panels) {
  if (panels > 6L) 3L else min(panels, 2L)
}

fan_layers <- function(table, words) {
  ahead <- table$part == "forecast"
  # The fan opens from the last period of history.
  fan <- table[table$time >= max(table$time[!ahead], min(table$time)), ]
  bounds <- grep("^(lower|upper)_", names(fan))
  fan[is.na(fan$sd), bounds] <- fan$mean[is.na(fan$sd)]
  line <- ggplot2::aes(y = .data$mean)
  levels <- paste0(band_levels(table), "%", collapse = ", ")
  list(
    band_layers(fan),
    ggplot2::geom_line(line, table[!ahead, ], linewidth = 0.6),
    ggplot2::geom_line(line, fan, colour = chart_colours[["blue"]], linewidth = 0.8),
    ggplot2::labs(subtitle = sprintf(words[["bands"]], levels))
  )
}

scenario_layers <- function(table, difference, words) {
  names <- unique(table$scenario)
  labels <- as_labels(names, stats::setNames(in_words(names, words), names), width = 36L)
  table$line <- labels[match(table$scenario, names)]
  colours <- chart_colours[c("vermilion", "blue", "green", "orange", "purple", "sky")]
  others <- rep_len(colours, length(names) - 1L)
  # When the colours come round again, the dashes change.
  dashes <- 1L + (seq_along(others) - 1L) %/% length(colours)
  column <- if (difference) "difference" else "mean"
  line <- ggplot2::aes(y = .data[[column]], colour = .data$line, linetype = .data$line)
  list(
    ggplot2::geom_line(line, table, linewidth = 0.7),
    ggplot2::geom_line(line, table[table$scenario == "baseline", ], linewidth = 0.7),
    ggplot2::scale_colour_manual(values = c("black", unname(others)), guide = legend_columns()),
    ggplot2::scale_linetype_manual(values = c(1L, dashes), guide = legend_columns())
  )
}

#' Charts of decompositions and revisions
#'
#' Stacked bars, with a line for their sum and the forecast shaded. Beyond the seven largest, the
#' parts are joined.
#'
#' @param object A result of [equation_decomposition()], [compare_rounds()] or a round's
#'   [shock_decomposition()].
#' @param variables The names of the variables to show.
#' @param history The number of past periods to show. By default 16 before a forecast, else all.
#' @param language `"en"` or `"ru"`.
#' @param ... Must be empty.
#' @return A ggplot2 chart.
#' @examples
#' example <- example_round_inputs()
#' autoplot(shock_decomposition(forecast_round(example$model, example$data), "rate"), history = 8)
#' @export
autoplot.rudsge_contributions <- function(object, variables = NULL, history = NULL, language = "en",
                                          ...) {
  check_no_dots(...)
  words <- report_words(language)
  variables <- choose_variables(object, variables, 4L)
  table <- panel_table(object, variables, attr(object, "labels"))
  table$source <- table[[contribution_columns[[attr(object, "topic")]]]]
  ahead <- any(in_chart_window(table$period, attr(object, "data_end"), 0L))
  if (ahead && is.null(history)) {
    history <- 16L
  }
  if (!is.null(history)) {
    table <- table[in_chart_window(table$period, attr(object, "data_end"), history), ]
  }
  if (nrow(table) == 0L) {
    stop_rudsge("argument", "`history` leaves no period of this result to draw. Raise it.")
  }
  sizes <- tapply(abs(table$value), table$source, sum)
  table <- table[sizes[table$source] >= 1e-9 * max(sizes), ]
  labels <- source_labels(unique(table$source), attr(object, "labels"), words)
  sources <- group_sources(table$source, table$value, labels, words[["other"]])
  table$source <- sources$group
  layers <- list(stacked_layers(table, "time", sources$colours), total_line(table))
  round_chart(table, attr(object, "data_end"), layers, words) + ggplot2::labs(
    title = words[[attr(object, "topic")]], caption = panel_caption(variables),
    subtitle = paste(words[c("sum_line", if (ahead) "shaded")], collapse = " ")
  )
}

# A term such as `gap(-1)` takes its variable's label.
source_labels <- function(sources, labels, words) {
  family <- untimed_names(sources)
  timed <- trimws(paste(labels[family], substring(sources, nchar(family) + 1L)))
  stats::setNames(ifelse(family %in% names(labels), timed, in_words(sources, words)), sources)
}
