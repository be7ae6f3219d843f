#' Data for a model
#'
#' Functions that take `data` accept a `ts` (yearly, quarterly or monthly), a zoo or xts object, a
#' named list of those, a matrix, a data frame, or the path of a CSV file or an Excel workbook. Data
#' enter as they are: nothing is demeaned or rescaled.
#'
#' @section Tables:
#' A table has a column for each series, or a row for each with the periods across, or the columns
#' `series` (or `variable`), `period` and `value`, as from [read_series()]. Titles, notes and blank
#' rows are passed over. A text file may be in UTF-8, UTF-16 or Windows-1251, with commas,
#' semicolons or tabs. Of a workbook, the one sheet that names the series is read.
#'
#' Series are matched to the model's `varobs` by name, and others are left aside. Letter case does
#' not matter unless it tells two of the model's variables, or two columns, apart. The titles that
#' [read_series()] puts before a label may be left out. [sub_sample()] renames series.
#'
#' Numbers may have a decimal comma and spaces in thousands. `NA`, an empty cell, a dash or dots
#' mark a gap, as does `#N/A`. A failed formula such as `#DIV/0!` is refused, and so is text such as
#' `5%`, which may stand for 5 or 0.05.
#'
#' @section Periods:
#' Rows are dated by a column named `period`, `date`, `quarter`, `month`, `year` or `time` (or so in
#' Russian), by a column of years beside one of quarters or months, or else by any column or row
#' names that hold periods. These may be written as `2006Q1`, `2006 q1`, `Q1 2006`, `2006-01`,
#' `Jan 2006`, `2006` or `2006.25`, in Russian words, as dates, or as Excel's serial numbers. A date
#' stands for the period that it falls in.
#'
#' Dated rows may come in any order, but no period may be repeated or skipped. Undated rows are
#' taken in order and numbered from 1, or from the `start` of a `ts`.
#'
#' @section Units:
#' A warning of class `rudsge_scale_warning` (and `rudsge_data_warning`) names each series whose
#' standard deviation is over 20 times, or under a twentieth of, the model's, or whose mean is over
#' 10 standard deviations from it, as when per cent is given for fractions. A series passes if it
#' suits the model at the priors' medians, has a unit root, or has fewer than eight values.
#'
#' @param data The observables: see [rudsge_data].
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("A title", "Quarter;Output gap", "2024 q1;0,5", "2024 q2;-", "2024 q3;1"), file)
#' sub_sample(file, series = c(y = "Output gap"))
#' @name rudsge_data
NULL

# A list of `values` (a row a period, a column an observable), the `first` period and `frequency`.
as_sample <- function(data, model) {
  sample <- read_sample(data, model)
  warn_of_empty_series(sample)
  sample
}

read_sample <- function(data, model) {
  check_can_filter(model)
  table <- as_dated_table(data, model$observables, others = model$variables$name)
  values <- matrix(
    unlist(table$columns, use.names = FALSE), nrow(table$columns),
    dimnames = list(NULL, model$observables)
  )
  list(first = table$periods$index[1L], frequency = table$periods$frequency, values = values)
}

warn_of_empty_series <- function(sample) {
  empty <- colnames(sample$values)[colSums(!is.na(sample$values)) == 0L]
  if (length(empty) > 0L) {
    warn_rudsge("data", "The data hold no value at all for ", name_list(empty), ".")
  }
}

# A fit brings its own data.
sample_for <- function(x, data) {
  model <- as_model(x)
  if (is_number(data) && is.null(attributes(data))) {
    stop_rudsge(
      "argument", "`data` must be a table or a `ts`, not ", data, ". If that is meant for another ",
      "argument, name it, as in `horizon = ", data, "`."
    )
  }
  if (!is.null(data)) {
    sample <- as_sample(data, model)
    warn_of_scale(sample, model)
    return(sample)
  }
  if (!inherits(x, "rudsge_fit")) {
    stop_rudsge("argument", "`data` is needed: only a fit brings its own.")
  }
  in_current_format(x)$sample
}

sample_periods <- function(sample, rows = seq_len(nrow(sample$values))) {
  format_periods(sample$first + rows - 1L, sample$frequency)
}

describe_period <- function(sample, row) {
  paste0(if (is.na(sample$frequency)) "period ", sample_periods(sample, row))
}

check_can_filter <- function(model) {
  if (length(model$observables) == 0L) {
    stop_rudsge("model", "The model observes nothing. List the series in the data with `varobs`.")
  }
  row <- match(FALSE, model$trends$target %in% model$observables)
  if (!is.na(row)) {
    stop_at(
      "model", model$trends[row, ], "`", model$trends$target[row],
      "` has a trend in `observation_trends`, but is not in `varobs`."
    )
  }
  if (second_order_mark %in% model$unsupported$name) {
    stop_rudsge(
      "unsupported", "This model comes from `", second_order_mark, "`, and rudsge filters data at ",
      "first order only. Use `solve_model(x, order = 1)`, or the model as it was read."
    )
  }
  if (nrow(model$unsupported) > 0L) {
    stop_at(
      "unsupported", model$unsupported[1L, ], "`", model$unsupported$name[1L],
      "` changes the likelihood, and rudsge does not have it."
    )
  }
}
