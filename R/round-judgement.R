#' Judgement for a forecast round
#'
#' Judgement is one plain table with a row for each value. These functions make its rows,
#' `judgement()` joins them, and [read_judgement()] reads the same table from a spreadsheet.
#'
#' | Function | `kind` | What it says |
#' |---|---|---|
#' | `judge_history()` | `history` | A past value of a variable or a shock. |
#' | `judge_volatility()` | `volatility` | A factor on a shock's standard deviation. |
#' | `judge_nowcast()` | `nowcast` | An estimate of a figure that is not yet published. |
#' | `judge_assumption()` | `assumption` | An external path, and the shock that brings it about. |
#' | `judge_condition()` | `condition` | The forecaster's view of a future value. |
#' | `judge_shock()` | `shock` | A future shock, in its own units. |
#' | `judge_parameter()` | `parameter` | Another value of a parameter. |
#'
#' History and nowcasts are further observations, so they revise the gaps and trends of the past.
#' A nowcast gives way once the data hold its figure. Assumptions, conditions and shocks change the
#' forecast only. Volatility and parameters act as [scale_shocks()] and [set_parameters()] do, and
#' the round keeps a record of them. A parameter's value also replaces those of its
#' [breaks][add_break()] in the periods that it covers. To keep one when history is filtered again,
#' give it too, by a name such as `phi@2008Q4`.
#'
#' @section Which shocks move:
#' A condition frees the shocks in `shock` in the periods that it covers; `"e(-1)"` frees `e` one
#' period earlier. With no `shock`, every shock is freed from the first period of the forecast on.
#' Conditions that free the same shocks with the same anticipation are met together, by the most
#' likely values of those shocks given what all other judgement does. One shock for each value thus
#' exogenises the variable, and an assumption about oil is never bent to help a view on inflation.
#'
#' @section Scenarios:
#' `scenario()` names a set of changes to the baseline. A scenario keeps the baseline's history and
#' shocks, not its paths: if the baseline fixes inflation, cheaper oil still moves it. To hold a
#' path, restate it with `value = 0, relative = TRUE`. Its own shocks are added to the baseline's. A
#' scenario with history, volatility, nowcasts or refiltered parameters first repeats the baseline
#' with them. Every row given to `scenario()` takes its name, so it can join other scenarios.
#'
#' @param variable The name of a variable (or a shock, for history). An assumption or a condition
#'   may be a linear combination, such as `"rate - inflation"`.
#' @param period Periods such as `"2026Q1"`, a range such as `"2026Q1:2026Q4"`, or the first of as
#'   many periods as there are values. In quarterly or monthly data a year, `2026`, stands for the
#'   average over that year.
#' @param value The values, in the model's units. A `ts` must be dated like `period`.
#' @param error The standard deviation of the judgement's own error. With 0 it holds exactly.
#' @param shock The names of the shocks to free; for `judge_shock()` and `judge_volatility()`, of
#'   the one to set.
#' @param anticipation `"surprise"`, `"announced"` (known from the first period of the forecast),
#'   `"damped"` (a shock `k` periods ahead has the weight `0.5^k`), or another weight from 0 to 1.
#' @param measure What `value` is: the `"level"`; the `"change"` on the period before; `"growth"`,
#'   that change at an annual rate; the `"annual change"` on a year before; or `"sum since 2025Q4"`,
#'   the sum over the periods after that one, which turns growth rates into a level.
#' @param relative Whether `value` is a difference from the baseline. Only in a scenario.
#' @param factor What to multiply the shock's standard deviation by.
#' @param values Parameters, as in [set_parameters()].
#' @param refilter Whether history is filtered again with the new values. Otherwise, which only a
#'   scenario allows, they apply from the first period of the forecast.
#' @param author,reason Who made the judgement, and why. In `scenario()` they fill the rows that
#'   have none.
#' @param name The scenario's name.
#' @param ... Tables of judgement, lists of them, or paths of spreadsheets.
#' @return A data frame with the columns `kind`, `variable`, `period`, `value`, `error`, `shock`,
#'   `anticipation`, `measure`, `relative`, `scenario`, `author` and `reason`.
#' @examples
#' judgement(
#'   judge_history("gap", "2025Q2", 1.5, error = 0.3, reason = "Surveys show labour shortages"),
#'   judge_condition("rate", "2026Q1:2026Q2", 12, shock = "e_rate", author = "Policy division"),
#'   scenario("Tax rise", judge_shock("e_price", "2026Q3", 2, anticipation = "announced"))
#' )
#' @export
judgement <- function(...) {
  parts <- lapply(list(...), function(part) {
    if (is.data.frame(part)) {
      judgement_of_grid(frame_judgement_grid(part))
    } else if (is.character(part) && length(part) == 1L) {
      read_judgement(part)
    } else if (is.null(part) || (is.list(part) && !is.object(part))) {
      do.call(judgement, as.list(part))
    } else {
      stop_argument("judgement", "a table of judgement, a list of them or a file's path", part)
    }
  })
  table <- do.call(rbind, c(list(list2DF(lapply(judgement_defaults, `[`, 0L))), unname(parts)))
  rownames(table) <- NULL
  table
}

judgement_defaults <- list(
  kind = "", variable = "", period = "", value = NA_real_, error = 0, shock = "",
  anticipation = "surprise", measure = "level", relative = FALSE, scenario = "baseline",
  author = "", reason = ""
)

# The columns that each kind reads, beside those that all do.
judgement_options <- local({
  path <- c("error", "shock", "anticipation", "measure", "relative")
  list(
    history = "error", volatility = NULL, nowcast = "error", assumption = path, condition = path,
    shock = "anticipation", parameter = NULL
  )
})

#' @rdname judgement
#' @export
scenario <- function(name, ..., author = "", reason = "") {
  table <- judgement(...)
  if (!nzchar(trimws(check_string(name))) || nrow(table) == 0L) {
    stop_rudsge("argument", "A scenario needs a `name` and at least one change.")
  }
  table$scenario <- name
  table$author[table$author == ""] <- check_string(author)
  table$reason[table$reason == ""] <- check_string(reason)
  judgement(table)
}

#' @rdname judgement
#' @export
judge_history <- function(variable, period, value, error = 0, author = "", reason = "") {
  judgement_rows("history", variable, period, value, author, reason, error = error)
}

#' @rdname judgement
#' @export
judge_volatility <- function(shock, period, factor, author = "", reason = "") {
  judgement_rows("volatility", check_string(shock), period, factor, author, reason)
}

#' @rdname judgement
#' @export
judge_nowcast <- function(variable, period, value, error = 0, author = "", reason = "") {
  judgement_rows("nowcast", variable, period, value, author, reason, error = error)
}

#' @rdname judgement
#' @export
judge_assumption <- function(variable, period, value, shock, error = 0, anticipation = "surprise",
                             measure = "level", relative = FALSE, author = "", reason = "") {
  table <- judge_condition(
    variable, period, value, if (!missing(shock)) shock, error, anticipation, measure, relative,
    author, reason
  )
  judgement(replace(table, "kind", "assumption"))
}

#' @rdname judgement
#' @export
judge_condition <- function(variable, period, value, shock = NULL, error = 0,
                            anticipation = "surprise", measure = "level", relative = FALSE,
                            author = "", reason = "") {
  if (!is.null(shock) && (!is.character(shock) || anyNA(shock))) {
    stop_argument("shock", "a character vector of names", shock)
  }
  judgement_rows(
    "condition", variable, period, value, author, reason,
    error = error, shock = paste(shock, collapse = ", "), anticipation = anticipation,
    measure = check_string(measure), relative = check_flag(relative)
  )
}

#' @rdname judgement
#' @export
judge_shock <- function(shock, period, value, anticipation = "surprise", author = "", reason = "") {
  judgement_rows(
    "shock", check_string(shock), period, value, author, reason,
    anticipation = anticipation
  )
}

#' @rdname judgement
#' @export
judge_parameter <- function(values, refilter = FALSE, author = "", reason = "") {
  values <- check_named_numbers(values)
  judgement(data.frame(
    kind = "parameter", variable = names(values),
    period = if (check_flag(refilter)) "all" else "forecast", value = unname(values),
    author = check_string(author), reason = check_string(reason)
  ))
}

judgement_rows <- function(kind, variable, period, value, author, reason, ...) {
  if (!is.numeric(value) || length(value) == 0L || !all(is.finite(value))) {
    stop_argument("value", "one or more finite numbers", value)
  }
  period <- spread_periods(period, length(value))
  check_own_dates(value, period)
  varying <- list(value = as.vector(value), ...)
  for (name in names(varying)) {
    if (!length(varying[[name]]) %in% c(1L, length(period)) || anyNA(varying[[name]])) {
      rule <- paste("one value, or one for each of", count_of(length(period), "period"))
      stop_argument(name, rule, varying[[name]])
    }
  }
  judgement(data.frame(
    kind = kind, variable = check_string(variable), period = period, varying,
    author = check_string(author), reason = check_string(reason)
  ))
}

# Values go to `period` by position, so any dates that they bring must agree with it.
check_own_dates <- function(value, period) {
  if (!stats::is.ts(value) || !has_dates(value)) {
    return(invisible())
  }
  given <- user_periods(period, stats::frequency(value))$index
  if (length(given) != length(value) || !identical(as.integer(given), ts_index(value))) {
    stop_rudsge(
      "argument", "The values are a `ts` that is not dated like `period` (",
      name_list(period, 4L, ""), "). Cut it with `window()`, or drop its dates with `as.vector()`."
    )
  }
}

# Ranges written out, and a lone period continued for `count` values.
spread_periods <- function(period, count) {
  if (!is.atomic(period) || length(period) == 0L || anyNA(period)) {
    stop_argument("period", 'one or more periods, such as "2026Q1"', period)
  }
  period <- unlist(lapply(frame_column_text(period), periods_in_range))
  if (length(period) > 1L || count == 1L) {
    return(period)
  }
  first <- parse_periods(period)
  if (is.na(first$index) || is_date_text(period)) {
    stop_argument("period", 'a period for each value, or a first one such as "2026Q1"', period)
  }
  as.character(format_periods(first$index + seq_len(count) - 1L, first$frequency))
}

is_date_text <- function(text) {
  grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}$", text)
}

# "2026Q1:2026Q3" as its three periods. Anything else is one period, in the standard form.
periods_in_range <- function(text) {
  ends <- trimws(strsplit(text, ":|\\.\\.|\u2013| - ")[[1L]])
  ends <- if (length(ends) == 2L) vapply(ends, standard_judgement_period, "")
  parsed <- if (length(ends) == 2L && !any(is_date_text(ends))) parse_periods(ends)
  if (is.null(parsed) || !diff(parsed$index) %in% 0:1000) {
    return(standard_judgement_period(text))
  }
  as.character(format_periods(parsed$index[1L]:parsed$index[2L], parsed$frequency))
}

# Fractions of years stay unread: among them 2026 would mean a first quarter, and here it is a year.
standard_judgement_period <- function(text) {
  if (grepl("^[0-9]*([.,][0-9]+)?$", text)) text else standard_period_text(text)
}
