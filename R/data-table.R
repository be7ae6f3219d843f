# Users' data in any form as one dated table.

# A list of `columns`, a data frame of numbers with a row for every period in order, and `periods`,
# with their `index` and `frequency`.
#   observables   the series to take, in this order; NULL takes all under their own names
#   others        names of other things, which a difference of case must not turn into observables
#   frequency     that of bare dates, where the caller knows it; by default their spacing tells
as_dated_table <- function(data, observables = NULL, others = NULL, frequency = NULL) {
  wanted <- list(names = observables, others = others, frequency = frequency)
  if (stats::is.ts(data)) {
    return(ts_as_dated_table(data, wanted))
  }
  if (is_series_list(data)) {
    return(list_as_dated_table(data, wanted))
  }
  table <- user_table(user_grid(data, observables), observables)
  if (nrow(table$text) == 0L) {
    stop_rudsge("data", "The data have no rows.")
  }
  convert <- if (is.null(table$long)) wide_as_dated_table else long_as_dated_table
  dated <- convert(table, wanted)
  if (is.na(dated$periods$frequency)) {
    warn_of_dropped_rows(data)
  }
  dated
}

# Rows taken from inside undated data, as by `na.omit()`, leave a trace in the rows' numbers.
warn_of_dropped_rows <- function(data) {
  omitted <- if (is.matrix(data)) attr(data, "na.action")
  kept <- attr(data, "row.names")
  if (!is.null(omitted)) {
    kept <- setdiff(seq_len(nrow(data) + length(omitted)), omitted)
  }
  steps <- if (is.integer(kept) && !"period" %in% colnames(data)) diff(kept)
  if (all(steps > 0L) && any(steps == 1L) && any(steps > 1L)) {
    warn_rudsge(
      "data", "The data have no periods, and their row numbers jump after ", kept[steps > 1L][1L],
      ". The rows are taken to follow one another. Keep a gap as NA rather than dropping its row."
    )
  }
}

new_dated_table <- function(values, names, first, frequency) {
  columns <- lapply(stats::setNames(seq_along(names), names), function(j) values[, j])
  index <- as.integer(first) + seq_len(nrow(values)) - 1L
  list(columns = list2DF(columns), periods = list(index = index, frequency = frequency))
}

ts_as_dated_table <- function(data, wanted) {
  check_ts_frequency(data)
  periods <- if (has_dates(data)) {
    list(index = ts_index(data), frequency = as.integer(stats::frequency(data)))
  } else {
    list(index = ts_index(data) - as.integer(stats::frequency(data)) + 1L, frequency = NA_integer_)
  }
  # A lone series has no name to match, and there is no doubt what it is.
  if (is.null(dim(data)) && length(wanted$names) == 1L) {
    data <- matrix(data, dimnames = list(NULL, wanted$names))
  }
  table <- table_under_row(frame_grid(matrix_as_frame(data)), 1L)
  dated_columns(table, choose_columns(table, wanted), seq_len(NROW(data)), periods)
}

is_series_list <- function(data) {
  is.list(data) && !is.object(data) &&
    any(vapply(data, inherits, NA, c("ts", "zoo", "data.frame")))
}

list_as_dated_table <- function(data, wanted) {
  if (is.null(names(data)) || !all(nzchar(names(data)))) {
    stop_rudsge("data", "Every series in a list needs a name, as in `list(y = output)`.")
  }
  chosen <- match_series_names(names(data), wanted, "series")
  series <- Map(as_time_series, data[chosen], names(data)[chosen])
  frequencies <- vapply(series, stats::frequency, 0)
  odd <- match(TRUE, frequencies != frequencies[1L])
  if (!is.na(odd)) {
    kinds <- paste0("`", names(series), "` is ", frequency_words(frequencies))
    stop_rudsge(
      "data", "In the data ", kinds[1L], " and ", kinds[odd], ". Bring them to one frequency, as ",
      "with `to_quarterly()`."
    )
  }
  dated <- vapply(series, has_dates, NA)
  if (any(dated) && !all(dated)) {
    stop_rudsge("data", name_list(names(series)[!dated]), " has no dates. Give `ts()` a `start`.")
  }
  span <- do.call(seq, as.list(range(unlist(lapply(series, ts_index)))))
  values <- matrix(unlist(lapply(series, ts_at, span)), length(span))
  colnames(values) <- names(chosen)
  ts_as_dated_table(indexed_ts(values, span[1L], frequencies[[1L]]), wanted)
}

wide_as_dated_table <- function(table, wanted) {
  dates <- find_user_dates(table, wanted)
  columns <- choose_columns(table, wanted, dates$columns)
  rows <- rows_of_data(table, dates, columns)
  check_row_widths(table, rows)
  check_repeated_headers(table, setdiff(seq_len(max(rows)), rows), columns)
  periods <- list(index = dates$index[rows], frequency = dates$frequency)
  repeated <- periods$index[anyDuplicated(periods$index)]
  if (length(repeated) > 0L) {
    all <- format_periods(unique(periods$index[duplicated(periods$index)]), periods$frequency)
    stop_rudsge(
      "data", "The data have more than one row for ", name_list(all, 6L, quote = ""), ": see ",
      table$place(rows[periods$index == repeated][1:2], dates$column), ".", daily_hint(dates)
    )
  }
  check_no_skips(periods)
  dated_columns(table, columns, rows, periods)
}

daily_hint <- function(dates) {
  if (isTRUE(dates$daily)) " Turn daily or weekly data into quarters with `to_quarterly()`."
}

dated_columns <- function(table, columns, rows, periods) {
  order <- order(periods$index)
  cells <- cbind(rows[order], rep(columns, each = length(rows)))
  values <- user_numbers(
    table, cells, rep(names(columns), each = length(rows)),
    rep(periods$index[order], length(columns)), periods$frequency
  )
  values <- matrix(values, length(rows))
  new_dated_table(values, names(columns), min(periods$index), periods$frequency)
}

# A series with no row for a period that another series has is missing there.
long_as_dated_table <- function(table, wanted) {
  column <- table$long
  labels <- table$text[, column[["series"]]]
  has_value <- holds_number(table, column[["value"]])
  nameless <- match(TRUE, labels == "" & has_value)
  if (!is.na(nameless)) {
    stop_rudsge("data", "No series is named in ", table$place(nameless, column[["series"]]), ".")
  }
  # A note has a single cell, and a repeated header is no series either.
  found <- setdiff(labels[rowSums(filled_cells(table)) > 1L], c("", table$names[column]))
  chosen <- match_series_names(found, wanted, "series")
  table <- table_rows(table, which(labels %in% found[chosen]))
  dates <- find_user_dates(table, list(names = table$names[column], frequency = wanted$frequency))
  if (is.null(dates$column)) {
    stop_rudsge("data", "A table of series and values needs a column `period` too.")
  }
  rows <- rows_of_data(table, dates, column[["value"]])
  check_row_widths(table, rows)
  series <- match(table$text[rows, column[["series"]]], found[chosen])
  index <- dates$index[rows]
  twice <- anyDuplicated(paste(series, index))
  if (twice > 0L) {
    both <- rows[series == series[twice] & index == index[twice]][1:2]
    stop_rudsge(
      "data", "The data have more than one row for `", names(chosen)[series[twice]], "` in ",
      format_periods(index[twice], dates$frequency), ": see ", table$place(both, dates$column), ".",
      daily_hint(dates)
    )
  }
  check_no_skips(list(index = index, frequency = dates$frequency))
  values <- matrix(NA_real_, diff(range(index)) + 1L, length(chosen))
  values[cbind(index - min(index) + 1L, series)] <- user_numbers(
    table, cbind(rows, column[["value"]]), names(chosen)[series], index, dates$frequency
  )
  new_dated_table(values, names(chosen), min(index), dates$frequency)
}

# Without the blank rows, notes and rows of units, which have neither a period nor a number.
rows_of_data <- function(table, dates, columns) {
  if (is.null(dates$column)) {
    return(undated_rows(table))
  }
  undated <- which(is.na(dates$index))
  text <- dates$text[undated]
  is_data <- holds_number(table_rows(table, undated), columns) |
    grepl(paste0("^", period_year_pattern, ".{0,6}$"), text)
  row <- undated[is_data][1L]
  if (!is.na(row) || length(undated) == length(dates$index)) {
    stop_at_period(table, dates, if (is.na(row)) 1L else row)
  }
  which(!is.na(dates$index))
}

stop_at_period <- function(table, dates, row) {
  place <- table$place(row, dates$column)
  if (dates$text[row] == "") {
    stop_rudsge("data", "The period is missing in ", place, ". Date the row, or delete it.")
  }
  stop_rudsge(
    "data", "The period `", dates$text[row], "` in ", place, " cannot be read, or is of another ",
    "kind than the rest. Write periods alike, as `2006Q1`, `2006-01`, `2006` or `2006-01-31`."
  )
}

undated_rows <- function(table) {
  before <- match(TRUE, diff(table$rows) > 1L)
  if (!is.na(before)) {
    stop_rudsge(
      "data", "The data have no periods, so the empty row after ", table$place(before, 1L),
      " may or may not be a gap. Write NA in it, delete it, or add a column `period`."
    )
  }
  seq_len(nrow(table$text))
}

check_no_skips <- function(periods) {
  index <- sort(unique(periods$index))
  before <- which(diff(index) > 1L)
  if (length(before) > 0L) {
    from <- format_periods(index[before] + 1L, periods$frequency)
    to <- format_periods(index[before + 1L] - 1L, periods$frequency)
    skipped <- ifelse(from == to, from, paste(from, "to", to))
    stop_rudsge(
      "data", "The data skip ", name_list(skipped, quote = ""),
      ". Give every period a row, with NA for a gap."
    )
  }
}
