#' A paper's replication
#'
#' [replicate_paper()] returns a `rudsge_replication`. It is plain data, and survives [saveRDS()].
#'
#' | Element | Holds |
#' |---|---|
#' | `tables` | Named data frames, with our figures beside the printed ones. |
#' | `figures` | Named charts, each with the numbers that it shows in `$data`. |
#' | `claims` | Whether each statement `holds` (or `NA`), the `evidence`, and the `reason` if not. |
#' | `notes` | Departures from the paper, and reasons for doubt. |
#'
#' [export_tables()] writes the tables and the claims to Markdown, LaTeX or a workbook.
#'
#' @param x,object A replication.
#' @param figure The name of a figure. By default `autoplot()` gives the first, and `plot()` draws
#'   them all.
#' @param table The name of a table, or `"claims"`.
#' @param ... Must be empty.
#' @return `as.data.frame()` gives the chosen table, or by default every table's figures in long
#'   form: `table`, `row`, `column` and `value`. `autoplot()` gives a ggplot2 chart.
#' @examples
#' \donttest{
#' result <- replicate_paper("qpm")
#' result
#' plot(result, "responses")
#' }
#' @name rudsge_replication
NULL

#' @export
print.rudsge_replication <- function(x, ...) {
  listing <- function(heading, titles) {
    if (length(titles) > 0L) c("", heading, paste0("  ", format(names(titles)), "  ", titles))
  }
  wrapped <- function(heading, lines) {
    if (length(lines) > 0L) c("", heading, strwrap(lines, indent = 2L, exdent = 4L))
  }
  claims <- x$claims
  failed <- claims[claims$holds %in% FALSE, ]
  tally <- paste0(
    "Of ", count_of(nrow(claims), "claim"), " (see `$claims`): ", sum(claims$holds %in% TRUE),
    " upheld, ", nrow(failed), " not, ", sum(is.na(claims$holds)), " unchecked."
  )
  writeLines(c(
    paste0(x$title, ", replicated with ", x$effort, " effort"),
    listing("Tables, in `$tables`:", vapply(x$tables, attr, "", "title")),
    listing("Figures, for `plot()`:", vapply(x$figures, `[[`, "", "title")),
    "", tally,
    wrapped("Not upheld:", sprintf("%s: %s", failed$source, failed$claim)),
    wrapped("Notes:", x$notes)
  ))
  invisible(x)
}

replication_tables <- function(x) {
  c(x$tables, list(claims = x$claims))
}

#' @rdname rudsge_replication
#' @export
as.data.frame.rudsge_replication <- function(x, ..., table = NULL) {
  # `data.frame()` passes these. A table's name given without `table =` must not be passed over.
  do.call(check_no_dots, replace(list(...), c("row.names", "optional", "stringsAsFactors"), NULL))
  if (!is.null(table)) {
    tables <- replication_tables(x)
    return(list2DF(c(tables[[check_choice(table, names(tables))]])))
  }
  long <- Map(function(table, name) {
    figures <- vapply(table, is.double, NA)
    rows <- if (all(figures)) rownames(table) else do.call(paste, c(table[!figures], sep = ", "))
    keys <- key_grid(table = name, column = names(table)[figures], row = rows)
    cbind(keys[c("table", "row", "column")], value = as.numeric(unlist(table[figures])))
  }, x$tables, names(x$tables))
  do.call(rbind, unname(long))
}

#' @rdname rudsge_replication
#' @export
plot.rudsge_replication <- function(x, figure = NULL, ...) {
  check_no_dots(...)
  chosen <- check_selection(figure, names(x$figures), "a figure of this replication")
  if (length(chosen) > 1L && grDevices::dev.interactive(orNone = TRUE)) {
    asked <- grDevices::devAskNewPage(TRUE)
    on.exit(grDevices::devAskNewPage(asked))
  }
  for (name in chosen) {
    chart <- print(autoplot(x, name))
  }
  invisible(chart)
}

#' @rdname rudsge_replication
#' @export
autoplot.rudsge_replication <- function(object, figure = names(object$figures)[1L], ...) {
  check_no_dots(...)
  figure <- object$figures[[check_choice(figure, names(object$figures))]]
  data <- figure$data
  wide <- identical(figure$columns, 1L)
  columns <- c(figure$columns, ceiling(sqrt(length(unique(data$panel)))))[1L]
  data$panel <- as_labels(data$panel, NULL, width = 76L %/% columns)
  data$series <- factor(data$series, unique(data$series))
  whole <- is.numeric(data$x) && diff(range(data$x)) >= 3
  breaks <- if (wide) function(limits) unique(round(pretty(limits, 8L))) else whole_breaks
  ggplot2::ggplot(data, ggplot2::aes(.data$x, .data$value)) +
    list(if (!isFALSE(figure$zero)) reference_line(figure$zero)) +
    figure_layers(data, figure$kind) +
    list(if (whole) ggplot2::scale_x_continuous(breaks = breaks)) +
    ggplot2::facet_wrap("panel", scales = "free_y", ncol = figure$columns) +
    ggplot2::labs(
      title = figure$title, subtitle = figure$subtitle, x = figure$x_label, y = figure$y_label
    ) +
    chart_theme() +
    list(if (nlevels(data$series) == 1L) ggplot2::theme(legend.position = "none"))
}

reference_line <- function(at) {
  ggplot2::geom_hline(yintercept = if (isTRUE(at)) 0 else at, colour = "grey55")
}

figure_layers <- function(data, kind) {
  colours <- series_colours(levels(data$series))
  by_colour <- ggplot2::aes(colour = .data$series)
  if (!is.null(data$style)) {
    by_colour <- ggplot2::aes(
      colour = .data$series, linetype = factor(.data$style, unique(.data$style))
    )
  }
  legend <- ggplot2::guide_legend(nrow = ceiling(length(colours) / 3))
  bounds <- ggplot2::aes(ymin = .data$lower, ymax = .data$upper, fill = .data$series)
  banded <- if (!is.null(data$lower)) data[!is.na(data$lower), ]
  list(
    if (NROW(banded) > 0L) ggplot2::geom_ribbon(bounds, banded, alpha = 0.2, show.legend = FALSE),
    switch(kind,
      lines = ggplot2::geom_line(by_colour, na.rm = TRUE),
      points = ggplot2::geom_point(by_colour, na.rm = TRUE),
      bars = list(
        ggplot2::geom_col(ggplot2::aes(fill = .data$series)),
        ggplot2::geom_line(data = stats::aggregate(data["value"], data[c("panel", "x")], sum))
      )
    ),
    # Newer versions of ggplot2 warn of a manual scale that no layer uses.
    if (kind != "bars") ggplot2::scale_colour_manual(values = colours, guide = legend),
    if (kind == "bars" || NROW(banded) > 0L) {
      ggplot2::scale_fill_manual(values = colours, guide = legend)
    }
  )
}
