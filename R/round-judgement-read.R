#' Read judgement from a spreadsheet
#'
#' Reads the table that [judgement()] describes from a workbook or a CSV file. It needs the columns
#' `kind`, `variable`, `period` and `value`, in any order; the others may be left out or blank.
#' Titles above the header and blank rows are passed over. A column with any other name is refused,
#' unless the name starts with `#`. To start such a file, pass a table of judgement to
#' [export_tables()].
#'
#' A row of kind `shock` or `volatility` names its shock under `variable`. A row of kind `parameter`
#' has the period `all` to filter history again, or `forecast` to leave it. `relative` is `yes` or
#' `no`. Several shocks are separated by commas or spaces.
#'
#' @param file The path of an `.xlsx`, `.xls` or text file.
#' @param sheet The name or position of the sheet. By default, the one with such a header.
#' @return A table of [judgement].
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c(
#'   "kind,variable,period,value,shock,reason",
#'   "condition,rate,2026Q1:2026Q2,12,e_rate,The board's guidance"
#' ), file)
#' read_judgement(file)
#' @export
read_judgement <- function(file, sheet = NULL) {
  grids <- Filter(function(grid) !is.na(judgement_header(grid)), read_grids(file, sheet))
  if (length(grids) == 0L) {
    stop_file(file, "has no header with ", name_list(names(judgement_defaults)[1:4]), ".")
  }
  if (length(grids) > 1L) {
    sheets <- name_list(vapply(grids, `[[`, "", "name"))
    stop_file(file, "has judgement on the sheets ", sheets, ". Choose one with `sheet`.")
  }
  grid <- grids[[1L]]
  grid$place <- function(i, j) paste0("cell ", grid_cell_names(grid, i, j), " of `", file, "`")
  judgement_of_grid(fill_merged_judgement(grid))
}

judgement_header <- function(grid) {
  is_header <- function(i) all(names(judgement_defaults)[1:4] %in% tolower(grid$text[i, ]))
  Position(is_header, seq_len(nrow(grid$text)))
}

# Where data are expected, its rows would pass for a long table of plain values.
holds_judgement <- function(x) {
  if (is.character(x) && length(x) == 1L && utils::file_test("-f", x)) {
    return(!all(is.na(vapply(read_grids(x), judgement_header, 0L))))
  }
  is.data.frame(x) && all(names(judgement_defaults)[1:4] %in% tolower(names(x)))
}

# A scenario's name or a reason is often merged down over its rows.
fill_merged_judgement <- function(grid) {
  for (k in seq_len(nrow(grid$merges))) {
    rows <- which(grid$rows >= grid$merges[k, 1L] & grid$rows <= grid$merges[k, 3L])
    column <- which(grid$columns == grid$merges[k, 2L])
    grid$text[rows, column] <- grid$text[rows[1L], column]
    grid$number[rows, column] <- grid$number[rows[1L], column]
  }
  grid
}

frame_judgement_grid <- function(table) {
  table <- as.data.frame(table)
  rownames(table) <- NULL
  absent <- setdiff(names(judgement_defaults)[1:4], tolower(trimws(names(table))))
  if (length(absent) > 0L) {
    stop_rudsge("argument", "A table of judgement needs the column ", name_list(absent), ".")
  }
  grid <- frame_grid(table)
  grid$place <- function(i, j) paste0("`", grid$text[1L, j], "` of the judgement's row ", i - 1L)
  grid
}

judgement_of_grid <- function(grid) {
  header <- judgement_header(grid)
  grid$text[] <- user_cell_text(grid$text, grid$number)
  columns <- judgement_columns(grid, header)
  rows <- which(seq_len(nrow(grid$text)) > header)
  rows <- rows[rowSums(grid$text[rows, columns, drop = FALSE] != "") > 0L]
  refuse <- function(faulty, name, ...) {
    row <- rows[match(TRUE, faulty)]
    if (!is.na(row)) {
      text <- if (name %in% names(columns)) grid$text[row, columns[[name]]] else ""
      place <- grid$place(row, columns[[if (name %in% names(columns)) name else "kind"]])
      stop_rudsge("judgement", "In ", place, if (nzchar(text)) paste0(" (`", text, "`)"), ": ", ...)
    }
  }
  table <- lapply(judgement_defaults, rep, length(rows))
  for (name in names(columns)) {
    cells <- cbind(rows, rep(columns[[name]], length(rows)))
    given <- !grid$text[cells] %in% c("", if (!name %in% c("variable", "scenario")) "NA")
    table[[name]][given] <- judgement_cells(grid, cells, name, refuse)[given]
  }
  table <- list2DF(table)
  table$scenario[tolower(table$scenario) == "baseline"] <- "baseline"
  check_judgement_rows(table, refuse)
  periods <- lapply(table$period, periods_in_range)
  table <- table[rep(seq_along(periods), lengths(periods)), ]
  table$period <- as.character(unlist(periods))
  rownames(table) <- NULL
  table
}

# Positions by name. A misspelt `scenario` must not put its rows in the baseline.
judgement_columns <- function(grid, header) {
  names <- sub("^freed[ _.]shocks?$|^shocks$", "shock", tolower(grid$text[header, ]))
  used <- colSums(grid$text[-seq_len(header), , drop = FALSE] != "") > 0L
  known <- names %in% names(judgement_defaults)
  # `write.csv()` puts row numbers first, and a round adds what became of each row.
  aside <- startsWith(names, "#") | names == "status" | (names == "" & seq_along(names) == 1L)
  odd <- match(TRUE, (used & !known & !aside) | (known & duplicated(names)))
  if (!is.na(odd)) {
    stop_rudsge(
      "judgement", "The column `", grid$text[header, odd], "` (column ", odd, ") of the judgement ",
      "is unknown or repeated. The columns are ", name_list(names(judgement_defaults)), ". Start ",
      "the name of any other with `#`.",
      if (!known[odd]) did_you_mean(names[odd], names(judgement_defaults))
    )
  }
  stats::setNames(which(known), names[known])
}

judgement_cells <- function(grid, cells, name, refuse) {
  text <- grid$text[cells]
  if (name %in% c("value", "error")) {
    values <- grid$number[cells]
    typed <- is.na(values)
    parsed <- parse_user_numbers(replace(text, !typed, ""), c(grid$decimal, NA_character_)[1L])
    refuse(!is.na(parsed$problem), name, "it ", stats::na.omit(parsed$problem)[1L], ".")
    return(ifelse(typed, parsed$value, values))
  }
  if (name == "relative") {
    answers <- c(yes = TRUE, true = TRUE, "1" = TRUE, no = FALSE, false = FALSE, "0" = FALSE)
    refuse(!tolower(text) %in% c(names(answers), "", "na"), name, "write `yes` or `no`.")
    return(unname(answers[tolower(text)]))
  }
  if (name %in% c("kind", "anticipation")) tolower(text) else text
}

check_judgement_rows <- function(table, refuse) {
  kinds <- names(judgement_options)
  refuse(!table$kind %in% kinds, "kind", "the kinds are ", name_list(kinds), ".")
  refuse(table$variable == "", "variable", "a name is needed.")
  refuse(table$period == "", "period", "a period is needed.")
  refuse(!is.finite(table$value), "value", "a finite number is needed.")
  refuse(!is.finite(table$error) | table$error < 0, "error", "it must be a number, 0 or more.")
  refuse(table$kind == "volatility" & table$value < 0, "value", "a factor cannot be negative.")
  refuse(
    is.na(anticipation_weights(table$anticipation)), "anticipation",
    "write `surprise`, `announced`, `damped` or a weight from 0 to 1."
  )
  refuse(
    !grepl("^(level|change|growth|annual change|sum since .+)$", tolower(table$measure)), "measure",
    "write `level`, `change`, `growth`, `annual change` or such as `sum since 2025Q4`."
  )
  for (name in judgement_options$condition) {
    reads <- vapply(judgement_options, function(options) name %in% options, NA)
    refuse(
      !reads[table$kind] & tolower(table[[name]]) != tolower(judgement_defaults[[name]]), name,
      "only rows of kind ", name_list(kinds[reads]), " take this. Leave it blank."
    )
  }
  refuse(
    table$kind == "assumption" & table$shock == "", "shock", "an assumption must name the `shock` ",
    "that brings it about, as a move of a gap and a move of a trend have different effects."
  )
  refuse(table$scenario == unjudged_label, "scenario", "this name is taken. Choose another.")
}

anticipation_weights <- function(text) {
  weights <- unname(c(surprise = 0, announced = 1, damped = 0.5)[text])
  numbers <- suppressWarnings(as.numeric(chartr(",", ".", text)))
  ifelse(is.na(weights) & numbers >= 0 & numbers <= 1, numbers, weights)
}
