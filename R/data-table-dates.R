# Which columns of a user's table date its rows, and what they say.

# The `index` of each row (NA if it has none) and the `frequency`; the `column` that gave them and
# its `text`; and all the `columns` that are about dates. Undated rows have no `column`.
find_user_dates <- function(table, wanted) {
  free <- which(!fold_cell_text(table$names) %in% fold_cell_text(as.character(wanted$names)))
  text <- function(j) user_cell_text(table$text[, j], table$number[, j])
  headed <- dating_columns(table$names, free)
  dated <- function(j, periods, cells = text(j), also = NULL) {
    c(periods, list(column = j, text = cells, columns = c(headed, j, also)))
  }
  read <- lapply(headed, function(j) user_periods(text(j), wanted$frequency))
  fits <- vapply(read, function(periods) mean(!is.na(periods$index)) >= 0.3, NA)
  # Quarters or months say more than a year beside them.
  best <- match(TRUE, fits & vapply(read, function(p) isTRUE(p$frequency > 1L), NA))
  if (!is.na(best)) {
    return(dated(headed[best], read[[best]]))
  }
  free <- free[vapply(free, may_hold_periods, NA, table)]
  pair <- year_and_part(lapply(free, text), table$names[free])
  if (!is.null(pair)) {
    return(dated(free[pair$part], user_periods(pair$text), pair$text, free[pair$year]))
  }
  unheaded <- Find(function(j) looks_like_periods(text(j)), setdiff(free, headed))
  is_dated <- fits & vapply(read, function(p) !is.na(p$frequency), NA)
  is_distinct <- vapply(read, function(p) anyDuplicated(p$index, incomparables = NA) == 0L, NA)
  column <- c(headed[is_dated & is_distinct], unheaded, headed[is_dated], headed[fits], headed)[1L]
  if (is.na(column)) {
    return(list(index = seq_len(nrow(table$text)), frequency = NA_integer_))
  }
  periods <- user_periods(text(column), wanted$frequency)
  # Counted periods are put in order, which would be wrong for quarters 3, 4, 1, 2.
  if (is.na(periods$frequency) && names_part_of_year(table$names[column]) &&
    is.unsorted(periods$index, na.rm = TRUE)) {
    stop_rudsge("data", "The column `", table$names[column], "` has no year beside it. Add one.")
  }
  dated(column, periods)
}

names_part_of_year <- function(name) {
  is_table_word(name, "quarter") || is_table_word(name, "month_heading")
}

# Those of `free` whose names say that they date the rows, the most telling first.
dating_columns <- function(names, free) {
  names <- fold_cell_text(names[free])
  # The vocabulary also has words that are as likely the name of a series.
  known <- !names %in% c("data", "dt", "annual") & nchar(names) > 2L & (
    is_table_word(names, "date_heading") | is_table_word(names, "year") |
      is_table_word(names, "quarter") | is_table_word(names, "month_heading")
  )
  free[known][order(match(names[known], c("period", "date", "quarter", "month")))]
}

# Spares the columns of measurements a parse.
may_hold_periods <- function(j, table) {
  number <- table$number[, j]
  all(number >= 1 & (number == round(number) | number > 1800), na.rm = TRUE)
}

# For a column with no telling name. Numbers count only if they run from one period to the next.
# Other text counts if it has years in it, so that periods in an unknown form are not passed over.
looks_like_periods <- function(text) {
  text <- text[text != ""]
  is_number <- grepl("^[-+]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?$", text)
  if (length(text) == 0L || (length(text) > 1L && all(text == text[1L]))) {
    return(FALSE)
  }
  periods <- user_periods(text)
  if (mean(is_number) > 0.5) {
    return(periods_run_on(periods))
  }
  has_year <- grepl(paste0("(?<![0-9.,])", period_year_pattern, "(?![0-9])"), text, perl = TRUE)
  mean(!is.na(periods$index) | (has_year & nchar(text) < 30L)) > 0.5
}

periods_run_on <- function(periods) {
  steps <- diff(sort(unique(periods$index)))
  # Repeated years, beside quarters that were not recognised, must not pass for undated rows.
  needed <- if (periods$frequency %in% 1L) 1L else length(periods$index) / 2
  !is.na(periods$frequency) && !isTRUE(periods$daily) &&
    mean((periods$index %/% periods$frequency) %in% 1800:2199) > 0.7 &&
    length(steps) >= needed && mean(steps == 1L) > 0.7
}

# Among `columns` of text, one of years and one of quarters or months, and their joint `text`.
year_and_part <- function(columns, names) {
  mostly <- function(found, text) any(found) && mean(found[text != ""]) > 0.5
  for (year in seq_along(columns)) {
    years <- columns[[year]]
    if (!mostly(is_year_cell(years), years)) {
      next
    }
    for (part in seq_along(columns)[-year]) {
      parts <- parts_of_year(columns[[part]], names[part])
      if (mostly(!is.na(parts), columns[[part]])) {
        return(list(year = year, part = part, text = join_year_part(years, parts, columns[[part]])))
      }
    }
  }
  NULL
}

# "2006", perhaps with the Russian word after it.
is_year_cell <- function(text) {
  grepl(paste0("^", period_year_pattern, " ?(", table_word("year"), "[.]?)?$"), text, perl = TRUE)
}

# A year is often written once, beside its first row. What cannot be read keeps its own words.
join_year_part <- function(years, parts, part_text) {
  years <- carry_forward(replace(years, years == "" & seq_along(years) > 1L, NA))
  known <- !is.na(parts) & is_year_cell(years)
  unread <- ifelse(part_text == "", "", paste(sub("^$", "no year", years), "and", part_text))
  ifelse(known, paste0(substr(years, 1L, 4L), parts), unread)
}

# "Q1" or "-01", else NA. A bare number counts only under a name that says which it is.
parts_of_year <- function(text, name) {
  is_bare <- grepl("^[0-9]{1,2}$", text)
  if (is_table_word(name, "quarter") || is_table_word(name, "quarter_heading")) {
    text[is_bare] <- paste0("Q", as.integer(text[is_bare]))
  } else if (is_table_word(name, "month_heading")) {
    text[is_bare] <- month.abb[match(as.integer(text[is_bare]), 1:12)]
  }
  parts <- parse_period_cells(text)
  known <- is.na(parts$year) & parts$kind %in% c("quarter", "month")
  parts$year <- 2000L
  ifelse(known, substring(format_period_cells(parts), 5L), NA)
}

# As `parse_periods()`, for periods written in any form. `daily` marks several dates in a month.
user_periods <- function(text, frequency = NULL) {
  standard <- standard_period_text(text)
  periods <- parse_periods(standard)
  kept <- standard[!is.na(periods$index)]
  # A spreadsheet may show the date of a quarter as a month.
  by_months <- periods$frequency %in% 12L && length(unique(kept)) > 2L &&
    all(diff(periods$index[!is.na(periods$index)]) %% 3L == 0L)
  if (length(kept) > 0L && (by_months || all(nchar(kept) == 10L))) {
    dates <- ifelse(is.na(periods$index), NA, substr(paste0(standard, "-01"), 1L, 10L))
    periods <- periods_of_dates(dates, frequency)
    periods$daily <- anyDuplicated(substr(unique(kept), 1L, 7L)) > 0L
  }
  periods
}

# In the forms that rudsge prints, or as it was.
standard_period_text <- function(text) {
  if (all(grepl("^([0-9]{4}(Q[1-4]|-[0-9]{2}(-[0-9]{2})?)?)?$", text))) {
    return(text)
  }
  is_number <- grepl("^[0-9]+([.,:][0-9]+)?$", text) & !grepl("^[0-9]{1,2}[.][0-9]{4}$", text)
  if (any(is_number)) {
    text[is_number] <- periods_in_numbers(text[is_number])
  }
  # Quarters with a short year, to the form that the parser knows: 2Q06.
  text <- sub("^([0-9]{2})[ :-]?[Qq]([1-4])$", "\\2Q\\1", text)
  text <- sub("^[Qq]([1-4])[ '/-]+([0-9]{2})$", "\\1Q\\2", text)
  slashed <- grepl("^[0-9]{1,2}/[0-9]{1,2}/([0-9]{2}){1,2}( .*)?$", text)
  if (any(slashed)) {
    text[slashed] <- dates_with_slashes(text[slashed])
  }
  standard <- format_period_cells(parse_period_cells(text))
  ifelse(is.na(standard), text, standard)
}

# Codes such as 20061 and 200601, fractions of years, and Excel's serial numbers.
periods_in_numbers <- function(text) {
  all_are <- function(...) all(grepl(paste0("^", period_year_pattern, ..., "$"), text))
  year <- substr(text, 1L, 4L)
  number <- as.numeric(chartr(",:", "..", text))
  month <- "(0[1-9]|1[0-2])"
  # One year of 2006.1 to 2006.4 could as well be months.
  if (all_are("[.,:][1-4]") && length(unique(year)) > 1L) {
    return(paste0(year, "Q", substring(text, 6L)))
  }
  if (all_are("[1-4]") && any(abs(diff(number)) == 1)) {
    return(paste0(year, "Q", substring(text, 5L)))
  }
  if (all_are(month, "([0-3][0-9])?")) {
    return(sub("-$", "", sub("^(....)(..)", "\\1-\\2-", text)))
  }
  if (all_are("([.,][0-9]+)?")) {
    return(fractions_of_years(text, number))
  }
  # A long simulation counts its periods into the thousands.
  is_count <- min(number) < 20000 && any(abs(diff(number)) == 1)
  is_serial <- !is_count & number >= 3000 & number < 80000
  replace(text, is_serial, format(as.Date("1899-12-30") + floor(number[is_serial])))
}

fractions_of_years <- function(text, number) {
  for (frequency in ts_frequencies) {
    index <- round(number * frequency)
    if (all(abs(number - index / frequency) < 0.001)) {
      return(format_periods(as.integer(index), frequency))
    }
  }
  text
}

# 01/04/2006 is 1 April or 4 January. A model's data have one row to a month at most, which
# usually leaves one reading. If not, the text stays as it is and is refused.
dates_with_slashes <- function(text) {
  groups <- capture_cell_groups(text, "^([0-9]+)/([0-9]+)/([0-9]+)")
  year <- full_period_year(groups[, 3L])
  readings <- lapply(list(1:2, 2:1), function(order) {
    as.Date(paste(year, groups[, order[1L]], groups[, order[2L]]), "%Y %m %d")
  })
  possible <- Filter(function(dates) {
    !anyNA(dates) && anyDuplicated(format(unique(dates), "%Y-%m")) == 0L
  }, readings)
  periods <- unique(lapply(possible, parse_periods))
  if (length(periods) == 1L) format(possible[[1L]]) else text
}
