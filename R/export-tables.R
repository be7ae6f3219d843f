#' Write tables to Markdown, LaTeX or a workbook
#'
#' Text stays text in every format: it is escaped in Markdown and LaTeX, and is never a formula in
#' a workbook. Files are in UTF-8.
#'
#' Markdown has pipe tables, as read by Pandoc and GitHub. LaTeX is a fragment for `\input`, and
#' needs the packages `booktabs` and `longtable`, and for Cyrillic a font that has it. A workbook
#' has a sheet for each table, with the numbers unrounded, and needs the R package openxlsx.
#'
#' @param x A [replication][rudsge_replication], any result that has an `as.data.frame()` method,
#'   or a named list of such results. A table's name in the list, its attributes `title` and `note`,
#'   and the periods of a `ts` are written with it.
#' @param file The path to write. With `NULL` the lines are returned.
#' @param format `"markdown"`, `"latex"` or `"xlsx"`. By default the file's ending decides (`.md`,
#'   `.tex` or `.xlsx`), and with no file it is Markdown.
#' @param digits The decimals to show. By default those of a replication's table, or else four
#'   significant digits.
#' @param overwrite Whether to replace a file that exists.
#' @return The path, invisibly, or with no file the lines.
#' @examples
#' printed <- head(paper_table("ks", 3))
#' writeLines(export_tables(printed))
#' export_tables(list("Table 3" = printed), tempfile(fileext = ".tex"))
#' @export
export_tables <- function(x, file = NULL, format = NULL, digits = NULL, overwrite = FALSE) {
  format <- export_format(file, format)
  if (!is.null(digits)) {
    digits <- check_count(digits, min = 0L, max = 15L)
  }
  overwrite <- check_flag(overwrite)
  tables <- exportable_tables(x, digits)
  if (format == "xlsx") {
    return(write_whole_file(file, overwrite, function(path) write_table_workbook(tables, path)))
  }
  render <- if (format == "latex") latex_table else markdown_table
  lines <- utils::head(unlist(lapply(unname(tables), function(table) c(render(table), ""))), -1L)
  if (is.null(file)) {
    return(lines)
  }
  write_whole_file(file, overwrite, function(path) writeLines(lines, path, useBytes = TRUE))
}

export_format <- function(file, format) {
  endings <- c(md = "markdown", tex = "latex", xlsx = "xlsx")
  implied <- if (!is.null(file)) unname(endings[tolower(tools::file_ext(check_string(file)))])
  if (is.null(format) && identical(implied, NA_character_)) {
    stop_argument("file", "a path that ends in .md, .tex or .xlsx, unless `format` is given", file)
  }
  format <- if (is.null(format)) c(implied, "markdown")[1L] else check_choice(format, endings)
  if (format == "xlsx" && is.null(file)) {
    stop_rudsge("argument", "A workbook needs a `file` to be written to.")
  }
  format
}

# A named list, each with `columns` (numbers or UTF-8 text), `title`, `note` and `digits`.
exportable_tables <- function(x, digits) {
  if (inherits(x, "rudsge_replication")) {
    tables <- replication_tables(x)
    return(Map(exportable_table, tables, names(tables), MoreArgs = list(digits = digits)))
  }
  if (!is.list(x) || is.object(x)) {
    return(list(Table = exportable_table(x, "Table", digits)))
  }
  if (length(names(x)) == 0L || anyNA(names(x)) || !all(nzchar(names(x)))) {
    stop_argument("x", "a table, or a list of tables with a name for each", x)
  }
  # Results of one kind share a title, and only the user's names tell them apart.
  Map(function(table, name) exportable_table(table, name, digits, label = name), x, names(x))
}

exportable_table <- function(table, name, digits, label = NULL) {
  joined <- function(parts, between) {
    export_text(if (length(parts) > 0L) paste(parts, collapse = between))
  }
  list(
    columns = exportable_columns(table, name),
    title = joined(union(label, attr(table, "title", exact = TRUE)), ": "),
    note = joined(attr(table, "note", exact = TRUE), " "),
    digits = c(digits, attr(table, "digits", exact = TRUE))[1L]
  )
}

# `as.data.frame()` drops the dates of a plain `ts`.
with_ts_periods <- function(frame, table) {
  if (!stats::is.ts(table) || "period" %in% names(frame)) {
    return(frame)
  }
  known <- stats::frequency(table) %in% ts_frequencies
  cbind(period = if (known) ts_periods(table) else format(as.vector(stats::time(table))), frame)
}

exportable_columns <- function(table, name) {
  frame <- if (is.object(table) || is.matrix(table)) {
    tryCatch(as.data.frame(table), error = function(error) NULL)
  }
  flat <- vapply(frame, function(column) is.atomic(column) && NCOL(column) == 1L, NA)
  if (length(flat) == 0L || !all(flat)) {
    stop_argument(name, "a table whose columns hold numbers or text", table)
  }
  frame <- with_ts_periods(frame, table)
  named <- is.character(attr(frame, "row.names"))
  columns <- lapply(c(if (named) list(" " = rownames(frame)), frame), function(column) {
    if (is.numeric(column)) {
      return(as.vector(column))
    }
    export_text(if (is.logical(column)) c("no", "yes")[column + 1L] else column)
  })
  stats::setNames(columns, export_text(names(columns)))
}

# Control characters cannot stand in a workbook, and mean something in the other formats.
export_text <- function(text) {
  text <- as.character(text)
  # In a C locale, UTF-8 from a script or a file carries no mark.
  unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  Encoding(text[unmarked]) <- "UTF-8"
  text <- iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "byte")
  gsub("[\001-\037\177]+", " ", text)
}

# The old file stays as it was unless the new one is complete.
write_whole_file <- function(file, overwrite, write) {
  if (dir.exists(file) || !dir.exists(dirname(file))) {
    stop_rudsge("file", "Cannot write `", file, "`: it is a folder, or its folder does not exist.")
  }
  if (file.exists(file) && !overwrite) {
    stop_rudsge("file", "`", file, "` exists. Set `overwrite = TRUE` to replace it.")
  }
  draft <- tempfile("draft", dirname(file))
  on.exit(unlink(draft))
  if (!suppressWarnings(file.create(draft))) {
    stop_rudsge("file", "Cannot write in the folder `", dirname(file), "`.")
  }
  write(draft)
  if (!suppressWarnings(file.rename(draft, file))) {
    stop_rudsge("file", "Cannot replace `", file, "`. Close any program that has it open.")
  }
  invisible(file)
}
