# One look for every chart. The colours are Okabe and Ito's, which colour-blind readers can tell
# apart.

#' @importFrom ggplot2 autoplot .data
#' @export
ggplot2::autoplot

chart_colours <- c(
  blue = "#0072B2", orange = "#E69F00", green = "#009E73", vermilion = "#D55E00",
  sky = "#56B4E9", purple = "#CC79A7", yellow = "#F0E442"
)

# Blue and red come first, as in most papers. Bars named "Other ..." are grey.
series_colours <- function(series) {
  preferred <- c("blue", "vermilion", "green", "orange")
  palette <- c(chart_colours[union(preferred, names(chart_colours))], "black", "grey40")
  colours <- stats::setNames(rep_len(palette, length(series)), series)
  replace(colours, startsWith(series, "Other"), "grey72")
}

chart_theme <- function() {
  ggplot2::theme_minimal(base_size = 11) + ggplot2::theme(
    panel.grid.minor = ggplot2::element_blank(), legend.position = "bottom",
    legend.title = ggplot2::element_blank(), plot.title.position = "plot",
    panel.spacing = ggplot2::unit(1, "lines"), plot.margin = ggplot2::margin(6, 14, 6, 6),
    strip.clip = "off"
  )
}

# Long names as a factor in the order of appearance. Two things never share a label.
as_labels <- function(names, labels, width = 28L) {
  levels <- unique(names)
  long <- ifelse(levels %in% names(labels), labels[levels], levels)
  shared <- long %in% long[duplicated(long)]
  long[shared] <- paste0(long[shared], " (", levels[shared], ")")
  factor(names, levels, vapply(strwrap(long, width, simplify = FALSE), paste, "", collapse = "\n"))
}

# Long names of all that can be estimated. A standard deviation takes its shock's or its series'.
parameter_labels <- function(model) {
  long <- symbol_labels(model)
  long <- long[long != names(long)]
  c(
    stats::setNames(model$parameters$long_name, model$parameters$name),
    stats::setNames(sprintf("Sd: %s", long), sprintf("SE_%s", names(long))),
    stats::setNames(sprintf("Error sd: %s", long), sprintf("SE_EOBS_%s", names(long)))
  )
}

# Beyond this many panels, titles of several lines would leave no room for the curves.
most_long_titles <- 9L

# A title for each of some different names. Tables and code know a parameter by its short name.
parameter_titles <- function(names, labels, width = 24L, most = most_long_titles) {
  long <- length(names) <= most & names %in% names(labels) & c(labels, character())[names] != names
  titles <- ifelse(long, paste0(labels[names], " (", names, ")"), names)
  levels(as_labels(titles, NULL, width))
}

# With too many to see, the observables or else the first few, and a caption that says so.
choose_panels <- function(chosen, available, preferred, most, what) {
  available <- unique(available)
  check_drawable(available, what)
  if (!is.null(chosen)) {
    return(check_names(chosen, available, "in this result", what))
  }
  if (length(available) <= most) {
    return(available)
  }
  shown <- utils::head(c(intersect(preferred, available), setdiff(available, preferred)), most)
  caption <- paste0(most, " of ", length(available), " ", what, ". Choose with `", what, "`.")
  structure(shown, caption = caption)
}

check_drawable <- function(available, what) {
  if (length(available) == 0L) {
    stop_rudsge("argument", "There is nothing to draw: this result has no ", what, ".")
  }
}

panel_caption <- function(...) {
  notes <- unlist(lapply(list(...), attr, "caption"))
  if (length(notes) > 0L) paste(notes, collapse = " ")
}

band_levels <- function(table) {
  sub("^lower_", "", grep("^lower_", names(table), value = TRUE))
}

band_ends <- function(level) {
  ggplot2::aes(ymin = .data[[paste0("lower_", level)]], ymax = .data[[paste0("upper_", level)]])
}

band_layers <- function(table) {
  lapply(rev(band_levels(table)), function(level) {
    ggplot2::geom_ribbon(band_ends(level), table, fill = chart_colours[["blue"]], alpha = 0.2)
  })
}

band_note <- function(table) {
  levels <- band_levels(table)
  if (length(levels) > 0L) paste0("Bands: ", name_list(paste0(levels, "%"), quote = ""))
}

zero_line <- function() {
  ggplot2::geom_hline(yintercept = 0, colour = "grey55")
}

whole_breaks <- function(limits) {
  breaks <- pretty(limits, n = 4L)
  whole <- breaks[breaks == round(breaks)]
  if (length(whole) > 0L) whole else breaks
}

time_axis <- function() {
  ggplot2::scale_x_continuous(
    NULL,
    breaks = time_breaks, labels = time_labels, guide = ggplot2::guide_axis(check.overlap = TRUE)
  )
}

# Years, or in a short span the starts of quarters or months. Undated rows count from 1.
time_breaks <- function(limits) {
  if (limits[1L] < 1000 || floor(limits[2L]) > ceiling(limits[1L])) {
    return(whole_breaks(limits))
  }
  per_year <- c(12, 4, 2)[findInterval(diff(limits), c(0.3, 1.1)) + 1L]
  seq(floor(limits[1L] * per_year), ceiling(limits[2L] * per_year)) / per_year
}

time_labels <- function(breaks) {
  frequency <- Find(function(n) all(abs(breaks * n - round(breaks * n)) < 1e-6, na.rm = TRUE), 1:12)
  if (is.null(frequency) || frequency == 1L || min(breaks, na.rm = TRUE) < 1000) {
    return(format(breaks, trim = TRUE))
  }
  frequency <- if (frequency %in% c(2L, 4L)) 4L else 12L
  format_periods(round(breaks * frequency), frequency)
}

# Keeps the sources with the largest `size`, one for each colour, and names the rest together.
group_sources <- function(sources, size, labels, other = "other shocks") {
  totals <- sort(tapply(abs(size), sources, sum, na.rm = TRUE), decreasing = TRUE)
  shocks <- setdiff(names(totals), initial_state_label)
  # In their declared order, so that a shock keeps its colour from chart to chart.
  kept <- intersect(sources, utils::head(shocks, length(chart_colours)))
  rest <- c(
    if (length(shocks) > length(kept) && !other %in% kept) stats::setNames("grey72", other),
    if (initial_state_label %in% sources) stats::setNames("grey40", initial_state_label)
  )
  groups <- c(kept, names(rest))
  shown <- as_labels(groups, labels, width = 32L)
  list(
    group = shown[match(ifelse(sources %in% groups, sources, other), groups)],
    colours = stats::setNames(c(chart_colours[seq_along(kept)], rest), levels(shown))
  )
}

# Bars of `value` by `source`, along the column `position`.
stacked_layers <- function(table, position, colours) {
  bars <- stats::aggregate(table["value"], table[c("panel", "source", position)], sum)
  list(
    ggplot2::geom_col(ggplot2::aes(y = .data$value, fill = .data$source), bars, na.rm = TRUE),
    ggplot2::scale_fill_manual(values = colours, guide = legend_columns())
  )
}

total_line <- function(table) {
  totals <- stats::aggregate(table["value"], table[c("panel", "time")], sum)
  ggplot2::geom_line(ggplot2::aes(y = .data$value), totals)
}

legend_columns <- function() {
  ggplot2::guide_legend(ncol = 3L)
}
