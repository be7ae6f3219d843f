# The `conditions` of a forecast as a table, for any kind of model.

# A row for each given value, in order of time: `variable`, `step` (1 is the period after the
# sample), `period` and `value`. `sample` has `first`, `frequency` and `values`.
as_conditions <- function(conditions, variables, sample, horizon) {
  table <- data.frame(variable = character(), step = integer(), value = numeric())
  if (!is.null(conditions)) {
    dated <- read_conditions(conditions, sample)
    check_names(names(dated$columns), variables, "a variable of the model", "conditions")
    steps <- condition_steps(conditions, dated$periods, sample)
    table <- key_grid(step = steps, variable = names(dated$columns))[c("variable", "step")]
    table$value <- as.vector(t(as.matrix(dated$columns)))
    table <- table[!is.na(table$value), ]
  }
  table$period <- sample_periods(sample, nrow(sample$values) + table$step)
  rownames(table) <- NULL
  check_conditions_in_range(table, sample, horizon)
  table[c("variable", "step", "period", "value")]
}

read_conditions <- function(conditions, sample) {
  frequency <- if (!is.na(sample$frequency)) sample$frequency
  if (stats::is.ts(conditions) && is.null(colnames(conditions))) {
    stop_rudsge("argument", "A series in `conditions` needs a name, as in `list(y = path)`.")
  }
  if (is.numeric(conditions) && !is.object(conditions) && is.null(dim(conditions))) {
    first <- deparse(sample_periods(sample, nrow(sample$values) + 1L), control = NULL)
    rule <- paste0("a table with periods, such as `data.frame(period = ", first, ", y = 1)`")
    stop_argument("conditions", rule, conditions)
  }
  if (holds_judgement(conditions)) {
    stop_rudsge(
      "argument", "`conditions` is a table of judgement, whose kinds, shocks, measures and ",
      "scenarios only `forecast_round()` reads. Use that, or give a column for each variable."
    )
  }
  tryCatch(
    as_dated_table(with_skipped_periods(conditions, frequency), frequency = frequency),
    rudsge_error = function(error) {
      error$message <- paste0("`conditions` cannot be read. ", error$message)
      stop(error)
    }
  )
}

# Data may skip no period, but conditions may: the periods in between are free.
with_skipped_periods <- function(table, frequency) {
  if (!is.data.frame(table) || !"period" %in% names(table) || nrow(table) < 2L) {
    return(table)
  }
  periods <- user_periods(frame_column_text(table$period), frequency)
  if (anyNA(periods$index) || diff(range(periods$index)) > max_horizon) {
    return(table)
  }
  skipped <- setdiff(seq(min(periods$index), max(periods$index)), periods$index)
  table <- as.data.frame(table)
  if (length(skipped) > 0L) {
    added <- nrow(table) + seq_along(skipped)
    table <- table[c(seq_len(nrow(table)), rep(1L, length(skipped))), , drop = FALSE]
    table[added, !names(table) %in% c("series", "variable")] <- NA
    table$period <- format_periods(c(periods$index, skipped), periods$frequency)
    rownames(table) <- NULL
  }
  table
}

condition_steps <- function(conditions, periods, sample) {
  last <- sample$first + nrow(sample$values) - 1L
  # Row numbers of four digits are read as years.
  if (is.na(sample$frequency) && periods$frequency %in% 1L && last >= 999L) {
    return(periods$index - last)
  }
  if (!identical(as.integer(periods$frequency), as.integer(sample$frequency))) {
    kind <- function(frequency) if (is.na(frequency)) "undated" else frequency_words(frequency)
    stop_rudsge(
      "data", "`conditions` is ", kind(periods$frequency), " but the data are ",
      kind(sample$frequency), ". Date it like the data: the forecast starts in ",
      describe_period(sample, nrow(sample$values) + 1L), "."
    )
  }
  if (are_unnumbered(periods, conditions)) periods$index else periods$index - last
}

# Undated rows with no numbers of their own.
are_unnumbered <- function(periods, table) {
  is.na(periods$frequency) && periods$index[1L] == 1L && !"period" %in% colnames(table)
}

check_conditions_in_range <- function(table, sample, horizon) {
  row <- match(TRUE, table$step < 1L | table$step > horizon)
  if (is.na(row)) {
    return(invisible())
  }
  span <- sample_periods(sample, nrow(sample$values) + c(1L, horizon))
  stop_rudsge(
    "condition", describe_condition(table[row, ]), " is outside the forecast, which runs from ",
    span[1L], " to ", span[2L], ". ",
    if (table$step[row] < 1L) "Put past values in `data`." else "Raise `horizon`, or drop it.",
    fields = as.list(table[row, c("variable", "period")])
  )
}

describe_condition <- function(row) {
  paste0(
    "The condition on `", row$variable, "` in ", if (is.numeric(row$period)) "period ", row$period
  )
}

# The names of the shocks that may move, or NULL if all may, and the last state too.
check_moving_shocks <- function(shocks, known, conditions) {
  if (is.null(shocks)) {
    return(NULL)
  }
  shocks <- check_names(shocks, known, "a shock of the model")
  if (nrow(conditions) == 0L) {
    warn_rudsge("condition", "`shocks` has no effect, as there are no `conditions` to meet.")
  }
  shocks
}
