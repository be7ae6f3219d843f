#' Charts of results
#'
#' `autoplot()` returns a ggplot2 chart, and `plot()` draws it. Panels carry the long names from
#' the model file. When a result has too many variables or shocks to see, the chart shows the first
#' few, observables first, and says so. A decomposition shows its seven largest shocks and joins
#' the rest. Moments are drawn as autocorrelations.
#'
#' R's `pdf()` device, which `Rscript` and `ggsave()` use by default, has no Cyrillic. Use
#' [grDevices::cairo_pdf()] instead, as in `ggsave("chart.pdf", device = cairo_pdf)`.
#'
#' @param x,object A [result][rudsge_result], a simulation or moments.
#' @param variables,shocks The names of those to show.
#' @param history The number of past periods to show before a forecast.
#' @param ... For `plot()`, passed to `autoplot()`. Otherwise it must be empty.
#' @return A ggplot2 chart, invisibly from `plot()`.
#' @examples
#' responses <- impulse_response(paper_model("ks_baseline"), horizon = 20)
#' plot(responses, variables = c("dlnGDP", "dlnCPI"), shocks = c("e_R", "e_oil"))
#' @export
plot.rudsge_result <- function(x, ...) {
  chart <- autoplot(x, ...)
  lost_letters <- FALSE
  withCallingHandlers(print(chart), warning = function(warning) {
    # R warns once for each byte that the device cannot draw.
    if (grepl("mbcsToSbcs", conditionMessage(warning), fixed = TRUE, useBytes = TRUE)) {
      lost_letters <<- TRUE
      tryInvokeRestart("muffleWarning")
    }
  })
  if (lost_letters) {
    warn_rudsge(
      "chart", "This graphics device cannot draw some of the letters. Use `cairo_pdf()` or ",
      '`png()`, or in R Markdown `dev = "cairo_pdf"`.'
    )
  }
  invisible(chart)
}

#' @export
plot.rudsge_model <- function(x, ...) {
  in_current_format(x)
  stop_rudsge(
    "argument", "A model or a solution has no chart of its own. Draw one of its results, as in ",
    "`plot(impulse_response(x))`."
  )
}

#' @export
plot.rudsge_solution <- plot.rudsge_model

# The plain table for the chosen variables, with `panel` for their labels.
panel_table <- function(table, variables, labels) {
  table <- as.data.frame(table)
  table <- table[order(match(table$variable, variables), na.last = NA), ]
  width <- if (length(variables) > most_long_titles) 22L else 28L
  table$panel <- factor(table$variable, variables, levels(as_labels(variables, labels, width)))
  if (!is.null(table$period)) {
    table$time <- period_time(table$period)
  }
  table
}

choose_variables <- function(object, variables, most, available = object$variable) {
  choose_panels(variables, available, attr(object, "observables"), most, "variables")
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_responses <- function(object, variables = NULL, shocks = NULL, ...) {
  check_no_dots(...)
  shocks <- choose_panels(shocks, object$shock, NULL, 4L, "shocks")
  variables <- choose_variables(object, variables, if (length(shocks) == 1L) 12L else 5L)
  labels <- attr(object, "labels")
  table <- panel_table(object[object$shock %in% shocks, ], variables, labels)
  table$source <- factor(table$shock, shocks, levels(as_labels(shocks, labels, width = 20L)))
  panels <- if (length(shocks) == 1L) {
    ggplot2::facet_wrap("panel", scales = "free_y")
  } else {
    levels(table$panel) <- levels(as_labels(variables, labels, width = 16L))
    ggplot2::facet_grid(panel ~ source, scales = "free_y")
  }
  shock_note <- if (length(shocks) == 1L) paste("Shock:", labels[[shocks]])
  if (length(shocks) > 1L && any(shocks %in% variables)) {
    shock_note <- "A column for each shock"
  }
  lines <- c(
    band_layers(table),
    ggplot2::geom_line(ggplot2::aes(y = .data$value), colour = chart_colours[["blue"]])
  )
  ggplot2::ggplot(table, ggplot2::aes(.data$horizon)) +
    zero_line() +
    (if (all(table$horizon == table$horizon[1L])) point_layers(table, "value") else lines) +
    panels +
    ggplot2::scale_x_continuous("Period (1 is the shock)", breaks = whole_breaks) +
    ggplot2::labs(
      title = attr(object, "title"),
      y = c(attr(object, "unit"), "Deviation from the steady state")[1L],
      subtitle = paste(c(shock_note, band_note(table)), collapse = ". "),
      caption = panel_caption(variables, shocks)
    ) +
    chart_theme() +
    ggplot2::theme(strip.text.y = ggplot2::element_text(angle = 0, hjust = 0))
}

# Points with their bands as bars, where there is no line to draw.
point_layers <- function(table, column) {
  blue <- chart_colours[["blue"]]
  bars <- lapply(band_levels(table), function(level) {
    ggplot2::geom_linerange(band_ends(level), table, colour = blue, alpha = 0.2, linewidth = 4)
  })
  c(bars, ggplot2::geom_point(ggplot2::aes(y = .data[[column]]), table, colour = blue))
}

# Lines over time, a panel a variable.
history_chart <- function(table, column, title, notes, variables) {
  lone <- tabulate(table$panel, nlevels(table$panel))[table$panel] == 1L
  ggplot2::ggplot(table[!lone, ], ggplot2::aes(.data$time)) +
    band_layers(table[!lone, ]) +
    ggplot2::geom_line(ggplot2::aes(y = .data[[column]]), colour = chart_colours[["blue"]]) +
    list(if (any(lone)) point_layers(table[lone, ], column)) +
    ggplot2::facet_wrap("panel", scales = "free_y") +
    time_axis() +
    ggplot2::labs(
      title = title, y = NULL, caption = panel_caption(variables),
      subtitle = paste(c(notes, band_note(table)), collapse = ". ")
    ) +
    chart_theme()
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_smoothed <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 12L)
  table <- panel_table(object, variables, attr(object, "labels"))
  observed <- panel_table(attr(object, "observed"), variables, attr(object, "labels"))
  note <- if (nrow(observed) > 0L) "Points are the data"
  history_chart(table, "value", attr(object, "title"), note, variables) +
    ggplot2::geom_point(ggplot2::aes(y = .data$value), observed, size = 0.7, na.rm = TRUE)
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_forecast <- function(object, variables = NULL, history = 20, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 12L)
  table <- panel_table(object, variables, attr(object, "labels"))
  observed <- attr(object, "observed")
  recent <- utils::tail(unique(observed$period), check_count(history, min = 0L))
  observed <- panel_table(
    observed[observed$period %in% recent, ], variables, attr(object, "labels")
  )
  note <- if (nrow(observed) > 0L) "Black: the data"
  history_chart(opened_fan(table, observed), "mean", attr(object, "title"), note, variables) +
    ggplot2::geom_line(ggplot2::aes(y = .data$value), observed, na.rm = TRUE)
}

# The fan opens from the last row of the data, where a series has a value there.
opened_fan <- function(table, observed) {
  last <- observed[observed$time == max(observed$time, -Inf) & !is.na(observed$value), ]
  start <- table[match(last$variable, table$variable), ]
  start$time <- last$time
  start[grep("^(mean$|lower_|upper_)", names(start))] <- list(last$value)
  rbind(start, table)
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_simulation <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 12L, colnames(object))
  table <- panel_table(object, variables, attr(object, "labels"))
  history_chart(table, "value", "Simulation", NULL, variables)
}

#' @rdname plot.rudsge_result
#' @export
plot.rudsge_simulation <- plot.rudsge_result

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_moments <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  table <- object$table[startsWith(object$table$statistic, "autocorrelation"), ]
  table <- table[!is.na(table$value), ]
  if (nrow(table) == 0L) {
    stop_rudsge("argument", "These moments have no autocorrelation to draw. See `lags`.")
  }
  variables <- choose_variables(object, variables, 12L, table$variable)
  table <- panel_table(table, variables, attr(object, "labels"))
  table$lag <- as.integer(sub(".*_", "", table$statistic))
  ggplot2::ggplot(table, ggplot2::aes(.data$lag)) +
    zero_line() +
    point_layers(table, "value") +
    ggplot2::facet_wrap("panel") +
    ggplot2::scale_x_continuous("Lag", breaks = whole_breaks) +
    ggplot2::labs(
      title = "Autocorrelations", subtitle = band_note(table), y = NULL,
      caption = panel_caption(variables)
    ) +
    chart_theme()
}

#' @rdname plot.rudsge_result
#' @export
plot.rudsge_moments <- plot.rudsge_result

# Stacked bars of `value` by shock, along the column `position`.
stacked_chart <- function(object, table, position, variables) {
  sources <- group_sources(table$shock, table$value, attr(object, "labels"))
  table$source <- sources$group
  ggplot2::ggplot(table, ggplot2::aes(.data[[position]])) +
    stacked_layers(table, position, sources$colours) +
    ggplot2::labs(title = attr(object, "title"), y = NULL, caption = panel_caption(variables)) +
    chart_theme()
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_shock_decomposition <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 4L)
  table <- panel_table(object, variables, attr(object, "labels"))
  stacked_chart(object, table, "time", variables) +
    total_line(table) +
    ggplot2::facet_wrap("panel", scales = "free_y") +
    time_axis() +
    ggplot2::labs(subtitle = "The line is their sum")
}

#' @rdname plot.rudsge_result
#' @export
autoplot.rudsge_variance_decomposition <- function(object, variables = NULL, ...) {
  check_no_dots(...)
  variables <- choose_variables(object, variables, 12L)
  table <- panel_table(object, variables, attr(object, "labels"))
  table$horizon <- factor(table$horizon)
  levels(table$horizon)[levels(table$horizon) == "Inf"] <- "Long run"
  stacked_chart(object, table, "horizon", variables) +
    ggplot2::facet_wrap("panel") +
    ggplot2::labs(x = "Horizon")
}
