# Numerals that stand for periods only because of where they are.

# Bare numbers are periods where a heading says so, or where they cycle under a row of years.
read_numbered_periods <- function(cells) {
  is_number <- cells$type == "number"
  spellings <- list(
    date_heading = date_number_text,
    month_heading = function(number) month.abb[match(number, 1:12)],
    quarter_heading = function(number) paste0("Q", number)
  )
  for (heading in names(spellings)) {
    found <- which(cells_with_word(cells, heading) & rowSums(is_number) == 0L, arr.ind = TRUE)
    for (k in which(!duplicated(found[, 2L]))) {
      at <- which(is_number & col(is_number) == found[k, 2L] & row(is_number) > found[k, 1L])
      text <- spellings[[heading]](cells$value[at])
      unread <- at[is.na(parse_period_cells(text)$kind)]
      if (4L * length(unread) <= length(at) && all(in_total_row(cells, unread))) {
        cells <- set_cell_periods(cells, at, text)
      }
    }
  }
  read_cycling_numbers(cells, spellings)
}

# A row of totals may sum the quarters' numbers too.
in_total_row <- function(cells, at) {
  (rowSums(cells_with_word(cells, "total")) > 0L)[row(cells$type)[at]]
}

read_cycling_numbers <- function(cells, spellings) {
  is_number <- cells$type == "number"
  has_years <- rowSums(cells_of_type(cells, "either", "period") & cells$kind %in% "year") > 1L
  for (i in which(c(FALSE, has_years[-length(has_years)]) & rowSums(is_number) > 4L)) {
    at <- which(is_number & row(is_number) == i)
    number <- cells$value[at]
    size <- max(number)
    if (size %in% c(4, 12) && all(diff(number) %% size == 1) && any(diff(number) < 0)) {
      cells <- set_cell_periods(cells, at, spellings[[if (size == 4) 3L else 2L]](number))
    }
  }
  cells
}

# An Excel serial, 201501 or 20150112.
date_number_text <- function(number) {
  text <- sub("^([0-9]{4})([0-9]{2})([0-9]{2})?$", "\\1-\\2-\\3", sprintf("%.15g", number))
  is_serial <- number >= 10000 & number < 80000
  text[is_serial] <- format(as.Date(floor(number[is_serial]), origin = "1899-12-30"))
  sub("-$", "", text)
}

# "1.01, 1.04, 1.07" in an unlabelled row that opens a table are the firsts of months.
read_firsts_of_months <- function(cells) {
  is_number <- cells$type == "number"
  counts <- rowSums(is_number)
  is_label <- cells$type == "text" & !cells_with_word(cells, "corner_heading") &
    !cells_with_word(cells, "date_heading")
  opens <- c(0L, counts[-length(counts)]) == 0L & c(counts[-1L], 0L) > 0L
  is_bare <- rowSums(is_label | (cells$type != "number" & !is.na(cells$year))) == 0L
  for (i in which(counts > 2L & opens & is_bare)) {
    at <- i + (which(is_number[i, ]) - 1L) * nrow(is_number)
    month <- match(round(cells$value[at], 6L), round(1 + 1:12 / 100, 6L))
    if (!anyNA(month) && all(diff(month) %% 12L %in% c(1L, 3L, 6L))) {
      cells <- set_cell_periods(cells, at, paste(1L, month.abb[month]))
    }
  }
  cells
}

# Roman numerals that go on to XII are months, not quarters.
read_roman_months <- function(cells) {
  month <- array(match(cells$text, as.character(utils::as.roman(1:12))), dim(cells$text))
  is_late <- !is.na(month) & month > 4L
  rows <- which(rowSums(is_late) > 1L)
  columns <- which(colSums(is_late & month == 12L) > 0L & colSums(cells$text == "XIII") == 0L)
  at <- which(!is.na(month) & (row(month) %in% rows | col(month) %in% columns))
  set_cell_periods(cells, at, month.abb[month[at]])
}
