#' Choose periods and series
#'
#' Reads data as the estimation does, and gives the chosen periods and series as a plain table. Use
#' it to see what was read from a spreadsheet, and to give its columns the model's names.
#'
#' A model that is estimated from a later period starts afresh, from its stationary distribution. To
#' let the earlier rows inform the state, keep them and use `presample` instead.
#'
#' @param data Data in any [form][rudsge_data], or a fit, which stands for its own data.
#' @param from,to The first and the last period, such as `"2008Q4"`, or row numbers for undated
#'   data. A year, as in `to = 2008`, is taken whole. By default, the ends of the data.
#' @param series The names of the series to keep. By default all, which must then all hold numbers.
#'   `c(y = "Output gap")` keeps that series and calls it `y`.
#' @return A data frame with a column `period`, if the data are dated, and one for each series.
#' @examples
#' head(sub_sample(paper_data("shulgin"), from = "2008Q4", series = c("s_obs", rate = "ir_obs")))
#' @export
sub_sample <- function(data, from = NULL, to = NULL, series = NULL) {
  if (inherits(data, "rudsge_fit")) {
    data <- in_current_format(data)
    data <- dated_frame(data$sample$values, data$sample$first, data$sample$frequency)
  }
  table <- as_dated_table(data, if (!is.null(series)) check_names(series, series, "a series"))
  if (any(nzchar(names(series)))) {
    table$columns <- renamed_series(table$columns, series)
  }
  periods <- table$periods
  first <- if (is.null(from)) min(periods$index) else min(periods_named(from, periods, "from"))
  last <- if (is.null(to)) max(periods$index) else max(periods_named(to, periods, "to"))
  if (first > last) {
    stop_rudsge("argument", "`from`, ", format(from), ", comes after `to`, ", format(to), ".")
  }
  rows <- periods$index >= first & periods$index <= last
  dated_frame(table$columns[rows, , drop = FALSE], first, periods$frequency)
}

renamed_series <- function(columns, series) {
  names <- ifelse(names(series) %in% c("", NA), series, names(series))
  if (anyDuplicated(c("period", names)) > 0L) {
    stop_argument("series", "given names that differ from one another and from `period`", names)
  }
  stats::setNames(columns[series], names)
}

dated_frame <- function(values, first, frequency) {
  values <- data.frame(values, row.names = NULL, check.names = FALSE)
  if (is.na(frequency)) {
    return(values)
  }
  cbind(period = format_periods(first + seq_len(nrow(values)) - 1L, frequency), values)
}

# The indices of the data's periods that `value` stands for.
periods_named <- function(value, periods, name) {
  frequency <- periods$frequency
  index <- if (is.atomic(value) && length(value) == 1L && !is.na(value)) {
    if (is.na(frequency)) value else dated_indices(value, frequency)
  }
  index <- periods$index[periods$index %in% index]
  if (length(index) == 0L) {
    ends <- format_periods(range(periods$index), frequency)
    stop_argument(name, paste("a period of the data, from", ends[1L], "to", ends[2L]), value)
  }
  index
}

dated_indices <- function(value, frequency) {
  if (grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}", format(value))) {
    return(periods_of_dates(format(value), frequency)$index)
  }
  parsed <- parse_periods(value)
  if (!isTRUE(parsed$frequency <= frequency)) {
    return(NA)
  }
  parts <- frequency %/% parsed$frequency
  parsed$index * parts + seq_len(parts) - 1L
}
