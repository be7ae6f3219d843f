#' Tables of dated series
#'
#' [read_series()] returns a long data frame with a row for each value and the columns `sheet`,
#' `series`, `period`, `value` and `cell`. `print()` lists the series in it, `plot()` draws them
#' and `as.data.frame()` gives the plain table. A choice of rows keeps the class.
#'
#' @param x,object A table of series.
#' @param n How many series to list.
#' @param series The labels of the series to draw. By default the first six.
#' @param ... Not used.
#' @return `autoplot()` returns a ggplot, which `plot()` also draws.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("period,output", "2020Q1,100", "2020Q2,92", "2020Q3,97"), file)
#' output <- read_series(file)
#' output
#' plot(output)
#' @name rudsge_series
NULL

new_series <- function(sheet, series, period, value, cell) {
  labels <- list(sheet = sheet, series = series, period = period, cell = cell)
  table <- list2DF(lapply(labels, function(text) rep_len(as.character(text), length(value))))
  table$value <- as.numeric(value)
  structure(
    table[c("sheet", "series", "period", "value", "cell")],
    class = c("rudsge_series", "data.frame")
  )
}

# How often periods such as "2015Q1" come.
series_frequency_name <- function(period) {
  forms <- c("4" = "annual", "6" = "quarterly", "7" = "monthly", "10" = "by date")
  unname(forms[as.character(nchar(period))])
}

# The start of each period, in years.
series_period_start <- function(period) {
  part <- function(from, to) {
    number <- strtoi(substr(period, from, to), 10L)
    ifelse(is.na(number), 0L, number - 1L)
  }
  months <- part(6L, 7L) * ifelse(substr(period, 5L, 5L) == "Q", 3L, 1L)
  as.integer(substr(period, 1L, 4L)) + (months + part(9L, 10L) / 31) / 12
}

# Series of one table differ at the end of their labels, so the middle is what goes.
shorten_series_label <- function(label, width) {
  long <- nchar(label) > width
  kept <- width %/% 3L
  label[long] <- paste0(
    substr(label[long], 1L, kept), "...",
    substring(label[long], nchar(label[long]) - (width - kept - 4L))
  )
  label
}

#' @rdname rudsge_series
#' @export
print.rudsge_series <- function(x, n = 10L, ...) {
  n <- check_count(n)
  if (!is.character(x[["series"]]) || !is.character(x[["period"]])) {
    print(as.data.frame(x), ...)
    return(invisible(x))
  }
  key <- paste(x$sheet, x$series, sep = "\r")
  keys <- unique(key)
  cat(count_of(length(keys), "series", "series"), ", ", count_of(nrow(x), "value"), "\n", sep = "")
  for (shown in utils::head(keys, n)) {
    part <- x[key == shown, ]
    sheet <- if (isTRUE(part$sheet[1L] != "")) paste0("[", part$sheet[1L], "] ")
    cat(sheet, shorten_series_label(part$series[1L], 150L), "\n", sep = "")
    for (periods in split(part$period, series_frequency_name(part$period))) {
      cat(
        "  ", series_frequency_name(periods[1L]), ", ", min(periods), " to ", max(periods), ", ",
        count_of(length(periods), "value"), "\n",
        sep = ""
      )
    }
  }
  if (length(keys) > n) {
    cat("... and ", length(keys) - n, " more. See `unique(x$series)`.\n", sep = "")
  }
  invisible(x)
}

#' @export
as.data.frame.rudsge_series <- function(x, ...) {
  list2DF(unclass(x)[names(x)])
}

#' @export
`[.rudsge_series` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part) && !identical(names(part), names(x))) {
    class(part) <- "data.frame"
  }
  part
}

#' @rdname rudsge_series
#' @export
autoplot.rudsge_series <- function(object, series = NULL, ...) {
  check_no_dots(...)
  if (nrow(object) == 0L) {
    stop_rudsge("data", "The table has no values to draw.")
  }
  object[c("series", "period")] <- lapply(object[c("series", "period")], as.character)
  shown <- choose_panels(series, object$series, character(), 6L, "series")
  table <- as.data.frame(object[object$series %in% shown, ])
  if (length(unique(table$sheet)) > 1L) {
    table$series <- paste0("[", table$sheet, "] ", table$series)
  }
  panels <- unique(table$series)
  titles <- stats::setNames(make.unique(shorten_series_label(panels, 120L), " "), panels)
  table$panel <- as_labels(table$series, titles, width = 48L)
  table$time <- series_period_start(table$period)
  table$frequency <- series_frequency_name(table$period)
  line <- paste(table$series, table$frequency)
  is_alone <- !line %in% line[duplicated(line)]
  ggplot2::ggplot(table, ggplot2::aes(.data$time, .data$value, colour = .data$frequency)) +
    ggplot2::geom_line(data = table[!is_alone, ]) +
    ggplot2::geom_point(data = table[is_alone, ], show.legend = FALSE) +
    ggplot2::facet_wrap("panel", ncol = min(2L, length(panels)), scales = "free") +
    ggplot2::scale_colour_manual(values = unname(chart_colours)) +
    ggplot2::labs(y = NULL, caption = panel_caption(shown)) +
    time_axis() +
    chart_theme()
}

#' @rdname rudsge_series
#' @export
plot.rudsge_series <- function(x, ...) {
  plot.rudsge_result(x, ...)
}
