# The period of each value, from those of its row, its column and its title.

# One axis may give the year and the other the month. Two that disagree give nothing.
cross_periods <- function(down, across) {
  is_part <- function(parts) !parts$kind %in% c(NA, "year")
  from_across <- is.na(down$kind) | is_part(across)
  parts <- list2DF(Map(function(a, b) replace(a, from_across, b[from_across]), down, across))
  parts$year <- ifelse(is.na(down$year), across$year, down$year)
  clash <- (down$year != across$year) %in% TRUE | (is_part(down) & is_part(across))
  parts$kind[clash] <- "ambiguous"
  parts
}

# A note such as "2) ноябрь 2025 г. в % к декабрю 2024 г." says that its value is for another month.
redate_by_notes <- function(parts, marks, notes) {
  notes <- notes[!names(notes) %in% names(notes)[duplicated(names(notes))]]
  if (!any(marks %in% names(notes))) {
    return(parts)
  }
  given <- parse_period_cells(period_before_comparison(notes))
  given <- take_periods(given, match(marks, names(notes)))
  at <- which(given$year == parts$year & given$kind != "year" & !is.na(parts$kind))
  parts[at, ] <- given[at, ]
  parts
}

# A list of dates that are all the first of evenly spaced months is a list of months, quarters or
# years. Those under a title that speaks of stocks are left as dates. So are those typed as
# 01.04.2020: that is how the Bank of Russia dates a stock at the end of the quarter before.
coarsen_listed_dates <- function(parts, typed, titles) {
  at <- which(parts$kind == "day")
  steps <- diff(sort(unique(parts$year[at] * 12L + parts$last[at])))
  size <- min(steps, 12L)
  is_list <- all(
    length(steps) > 1L, parts$day[at] == 1L, steps %in% c(size, size + 1L),
    grepl("^[0-9]{4}", typed), !grepl(table_word("stock"), fold_cell_text(titles), perl = TRUE)
  )
  if (!is_list) {
    return(parts)
  }
  kind <- c("1" = "month", "3" = "quarter", "12" = "year")[as.character(size)]
  if (!is.na(kind) && (size == 1L || all(parts$last[at] %% size == 1L))) {
    parts[at, ] <- period_parts(
      length(at), kind, parts$year[at], parts$last[at], parts$last[at] + size - 1L
    )
  }
  parts
}

# A stock "at the beginning of the month" is dated the 1st, as the Bank of Russia dates it.
date_opening_stocks <- function(parts, labels) {
  distinct <- unique(labels[parts$kind == "month"])
  folded <- gsub(" ", "", fold_cell_text(distinct), fixed = TRUE)
  is_stock <- labels %in% distinct[grepl(table_word("opening_stock"), folded, perl = TRUE)]
  at <- which(is_stock & parts$kind == "month")
  parts$kind[at] <- "day"
  parts$day[at] <- 1L
  parts
}

# Runs of months are never passed off as months. Each goes to a series of its own, "year to date"
# or "3 months ending", dated by its last month. Returns `parts` and `suffix` for the values `at`,
# in which the first quarter and the year of a cumulative table come twice, so that both its annual
# and its year-to-date series are whole.
resolve_spans <- function(parts, group) {
  if (!any(parts$kind == "span")) {
    return(list(at = seq_along(group), parts = parts, suffix = character(length(group))))
  }
  within <- function(found) group %in% group[found]
  size <- parts$last - parts$first + 1L
  is_span <- parts$kind == "span"
  from_january <- parts$first == 1L & parts$kind != "day"
  is_cumulative <- within(is_span & from_january & !size %in% c(3L, 12L))
  is_quarter <- is_span & size == 3L & parts$last %% 3L == 0L & !(is_cumulative & from_january)
  parts$kind[is_quarter] <- "quarter"
  parts$kind[is_span & size == 12L & from_january & !is_cumulative] <- "year"
  parts$kind[is_span & size == 1L] <- "month"

  only_cumulative <- is_cumulative & stats::ave(as.numeric(from_january), group) > 0.9
  to_date <- from_january & (parts$kind == "span" | only_cumulative)
  by_quarter <- only_cumulative & !within(parts$last %% 3L != 0L)
  twice <- which(to_date & (size == 12L | (parts$kind == "quarter" & !by_quarter)))
  whole <- take_periods(parts, twice)
  whole$kind[size[twice] == 12L] <- "year"

  suffix <- ifelse(parts$kind == "span", paste(size, "months ending"), "")
  suffix[to_date] <- "year to date"
  parts$kind[suffix != ""] <- ifelse(by_quarter, "quarter", "month")[suffix != ""]
  list(
    at = c(twice, seq_along(size)), parts = list2DF(Map(c, whole, parts)),
    suffix = c(character(length(twice)), suffix)
  )
}
