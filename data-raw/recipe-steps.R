# The steps that the recipes share. They read and compute with the package's public functions.

# A researcher's workbook, with scratch work beside its tables that the reader leaves out with a
# warning. A value that we need and lose that way still stops the recipe, as a gap.
read_compiled <- function(file, sheet) {
  suppressWarnings(read_series(file, sheet), classes = "rudsge_cell_warning")
}

# The series whose label ends in `label`. Where stacked blocks repeat a label, the `block`-th.
labelled <- function(table, label, block = NULL) {
  pattern <- paste0("(^|/ )", label, "( \\[from [A-Z0-9]+\\])?$")
  found <- grep(pattern, unique(table$series), ignore.case = TRUE, value = TRUE)
  if (!is.null(block)) found <- stats::na.omit(found[block])
  if (length(found) != 1L) {
    stop("Expected one series `", label, "`, and found ", length(found), ".", call. = FALSE)
  }
  table[table$series == found, ]
}

# An item of the national accounts: its `real` and `nominal` segments, the older first. Outside
# these years the same rows hold the compiler's own splices, which must not be used.
accounts_item <- function(label, real_sheet, nominal_sheet) {
  segments <- function(sheet, blocks) {
    list(
      window(as.ts(labelled(sheet, label, blocks[1L])), 2003, c(2011, 4)),
      window(as.ts(labelled(sheet, label, blocks[2L])), 2011)
    )
  }
  item <- list(real = segments(real_sheet, c(2L, 4L)), nominal = segments(nominal_sheet, 1:2))

  # The blocks do not name their price year: it is the one where real equals nominal.
  total <- function(x, year) sum(window(x, year, c(year, 4)))
  ratios <- mapply(total, item$real, c(2008, 2016)) / mapply(total, item$nominal, c(2008, 2016))
  if (!isTRUE(all(abs(ratios - 1) < 1e-4))) {
    stop("`", label, "` is not in the prices of 2008 and 2016.", call. = FALSE)
  }
  item
}

# The item in the prices of 2003, 2008 and 2016, for the samples that start in 2001.
real_since_2001 <- function(label, real_sheet, nominal_sheet) {
  oldest <- window(as.ts(labelled(real_sheet, label, block = 1L)), 2001, c(2008, 4))
  c(list(oldest), accounts_item(label, real_sheet, nominal_sheet)$real)
}

# Multiplicative X-11 on 2001-2019: wider than the sample, so that the filters are two-sided in it,
# but short of the pandemic. Later quarters take the seasonal factors of 2019. The ARIMA model is
# fixed, since an automatic choice is fragile on nine years.
adjust <- function(x, filter = "msr") {
  x <- stats::na.omit(window(x, start = max(tsp(x)[1L], 2001)))
  known <- window(x, end = min(tsp(x)[2L], 2019.75))
  adjusted <- seasonal_adjust(known, transform = "log", arima = "(0 1 1)(0 1 1)", filter = filter)
  factors <- as.vector(known) / as.vector(adjusted)
  x / c(factors, rep_len(utils::tail(factors, 4L), length(x) - length(known)))
}

# Seasonal patterns differ between price bases, so each segment is adjusted alone. Every change is
# taken within one segment, the newest that has it.
linked_growth <- function(segments, filter = "msr") {
  growth_rate(chain_link(lapply(segments, adjust, filter), overlap = "period"))
}

deflator_growth <- function(item) {
  linked_growth(Map(`/`, item$nominal, item$real))
}

# The Bank of Russia dates a stock by the first day of the next month.
closing_stock <- function(x) {
  to_quarterly(x, "end", opening = TRUE)
}

log_gross_rate <- function(per_cent) {
  log1p(to_quarterly(per_cent) / 100)
}

# `older`, with the values of `newer` from `first` to `last` in place of its own.
overlay <- function(older, newer, first, last) {
  older <- window(older, end = max(tsp(older)[2L], tsp(newer)[2L]), extend = TRUE)
  window(older, first, last) <- window(newer, first, last)
  older
}
