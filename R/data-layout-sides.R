# The axis that runs down a table: the period and the label of each row.

read_side_axis <- function(panel, rows, columns, as_labels) {
  cells <- panel$cells
  section <- panel$titles$section[rows]
  is_stub <- columns$is_stub[columns$sides]
  lines <- t(cells$source[rows, columns$sides, drop = FALSE])
  axis <- read_axis(cells, lines, may_date = is_stub, as_labels = as_labels)

  is_alone <- panel$role[rows] == "period"
  column <- max.col(cells$type[rows[is_alone], , drop = FALSE] != "", "first")
  axis$parts[is_alone, ] <- cell_periods(cells, rows[is_alone] + (column - 1L) * nrow(cells$type))
  axis$text[, is_alone] <- ""
  headings <- cells$text[panel$role == "header", columns$sides, drop = FALSE]
  names_series <- colSums(array(is_user_heading(headings, "series"), dim(headings))) > 0L
  text <- side_label_text(axis, is_stub, is_alone, section, names_series)
  axis$labels <- join_labels(split(text, row(text)), length(rows))
  axis$parts <- fill_years(axis$parts, paste(section, axis$labels))

  # Labelled rows take the period that heads them, or that stands beside the first of them.
  is_dated <- !is.na(axis$parts$kind)
  above <- carry_forward(ifelse(is_dated, seq_along(rows), NA_integer_))
  is_blank <- colSums(array(cells$type[c(lines)] != "", dim(lines)) & is_stub) == 0L
  is_beside <- is_blank & colSums(text != "" & !is_stub) > 0L
  is_under <- is_alone[above] & (axis$labels != "" | all(is_alone[is_dated]))
  inherits <- which(!is_dated & !axis$unclear & (is_under | is_beside))
  axis$parts[inherits, ] <- take_periods(axis$parts, above[inherits])

  main <- columns$sides[which.max(rowSums(text != ""))]
  indent <- c(cells$indent[rows, main], integer(length(rows)))
  for (at in split(which(!is_dated), paste(section, above)[!is_dated])) {
    axis$labels[at] <- qualify_labels(axis$labels[at], indent[at])
  }
  axis
}

# Where no period comes twice, a column of text that varies holds comments, unless its heading says
# that it names series. Elsewhere an outer label holds until the next one. Numbering goes where a
# row has words.
side_label_text <- function(axis, is_stub, is_alone, section, names_series) {
  text <- axis$text
  is_worded <- array(has_letters(text), dim(text))
  text[!is_worded & (colSums(is_worded) > 0L)[col(text)]] <- ""
  if (all(text == "")) {
    return(text)
  }
  dated <- which(!is.na(axis$parts$kind) & !is_alone)
  periods <- do.call(group_numbers, c(list(section), fill_years(axis$parts, "")))[dated]
  is_list <- length(dated) > ncol(text) / 2 && sum(duplicated(periods)) <= length(dated) / 10
  for (level in which(!is_stub)) {
    inner <- colSums(text[-seq_len(level), , drop = FALSE] != "") > 0L | !is.na(axis$parts$kind)
    if (is_list && !names_series[level] && length(unique(text[level, dated])) > 1L) {
      text[level, dated] <- ""
    } else {
      is_held <- text[level, ] == "" & inner & duplicated(section)
      text[level, ] <- carry_forward(replace(text[level, ], is_held, NA))
    }
  }
  text
}
