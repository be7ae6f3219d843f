# A table from `exportable_tables()` in each format.

# Every cell as text, with the header first. `escape` is applied to all but numbers.
shown_cells <- function(table, escape) {
  unname(Map(function(column, name) {
    text <- if (is.character(column)) {
      escape(column)
    } else if (is.integer(column)) {
      as.character(column)
    } else if (is.null(table$digits)) {
      # Large numbers keep their whole part.
      large <- abs(column) >= 1000 & !is.na(column)
      sprintf("%.*g", ifelse(large, 15L, 4L), ifelse(large, round(column), column))
    } else {
      sprintf("%.*f", table$digits, round(column, table$digits) + 0)
    }
    c(escape(name), replace(text, is.na(column), ""))
  }, table$columns, names(table$columns)))
}

# Any ASCII punctuation may take a backslash. Only that which no dialect reads is left bare.
escape_markdown <- function(text) {
  text <- gsub("([][\\\\`*_{}<>#|~^$&@!\"':+=])", "\\\\\\1", trimws(text), perl = TRUE)
  # Runs of these become dashes and ellipses, and at the start they open a list.
  text <- gsub("([-.])(?=\\1)|^(-)", "\\\\\\1\\2", text, perl = TRUE)
  sub("^(\\(?[[:alnum:]]+)([.)])(?= |$)", "\\1\\\\\\2", text, perl = TRUE)
}

markdown_table <- function(table) {
  cells <- shown_cells(table, escape_markdown)
  # Pandoc shares out a wide table's width by the lengths of the rules.
  widths <- vapply(cells, function(column) min(max(nchar(column), 3L), 40L), 0L)
  numeric <- vapply(table$columns, is.numeric, NA)
  rules <- paste0(ifelse(numeric, "", ":"), strrep("-", widths), ifelse(numeric, ":", ""))
  rows <- paste("|", do.call(paste, c(cells, sep = " | ")), "|")
  c(
    if (length(table$title) > 0L) c(paste0("**", escape_markdown(table$title), "**"), ""),
    rows[1L], paste0("|", paste(rules, collapse = "|"), "|"), rows[-1L],
    if (length(table$note) > 0L) c("", escape_markdown(table$note))
  )
}

# Brackets and stars are braced, or the line break before a row would read them as its options.
escape_latex <- function(text) {
  special <- c(
    "\\" = "\\textbackslash{}", "~" = "\\textasciitilde{}", "^" = "\\textasciicircum{}",
    "<" = "\\textless{}", ">" = "\\textgreater{}", "|" = "\\textbar{}", "`" = "\\textasciigrave{}",
    "[" = "{[}", "]" = "{]}", "*" = "{*}", "\"" = "{\\char34}",
    stats::setNames(nm = c("#", "$", "%", "&", "_", "{", "}"))
  )
  bare <- special == names(special)
  special[bare] <- paste0("\\", special[bare])
  escaped <- vapply(strsplit(text, ""), function(characters) {
    found <- match(characters, names(special))
    paste(ifelse(is.na(found), characters, special[found]), collapse = "")
  }, "")
  gsub("-(?=-)", "-{}", escaped, perl = TRUE)
}

latex_table <- function(table) {
  cells <- shown_cells(table, escape_latex)
  numeric <- vapply(table$columns, is.numeric, NA)
  cells[numeric] <- lapply(cells[numeric], function(x) c(x[1L], sub("^-", "$-$", x[-1L])))
  # Columns of sentences wrap, and share most of the line.
  long <- !numeric & vapply(cells, function(column) max(nchar(column)), 0L) > 40L
  layout <- ifelse(numeric, "r", "l")
  layout[long] <- sprintf("p{%.2f\\linewidth}", 0.66 / sum(long))
  rows <- paste(do.call(paste, c(cells, sep = " & ")), "\\\\")
  head <- c("\\toprule", rows[1L], "\\midrule")
  c(
    sprintf("\\noindent\\textbf{%s}\\par", escape_latex(table$title)),
    paste0("\\begin{longtable}{", paste(layout, collapse = ""), "}"),
    head, "\\endfirsthead", head, "\\endhead", rows[-1L], "\\bottomrule", "\\end{longtable}",
    if (length(table$note) > 0L) c("", paste0("{\\small ", escape_latex(table$note), "}"))
  )
}

write_table_workbook <- function(tables, path) {
  if (!requireNamespace("openxlsx", quietly = TRUE)) {
    stop_rudsge("unsupported", 'Writing a workbook needs `install.packages("openxlsx")`.')
  }
  book <- openxlsx::createWorkbook(creator = "")
  sheets <- workbook_sheet_names(names(tables))
  for (i in seq_along(tables)) {
    openxlsx::addWorksheet(book, sheets[i])
    write_table_sheet(book, i, tables[[i]])
  }
  openxlsx::saveWorkbook(book, path, overwrite = TRUE)
}

# Excel allows 31 characters, forbids some, and ignores case.
workbook_sheet_names <- function(names) {
  names <- substr(gsub("[][\\\\/:*?'\"<>&]", "_", export_text(names), perl = TRUE), 1L, 31L)
  while ((twice <- anyDuplicated(tolower(names))) > 0L) {
    names[twice] <- paste0(substr(names[twice], 1L, 24L), "_", twice)
  }
  names
}

# Plain character vectors are written as strings, whatever they start with.
write_table_sheet <- function(book, sheet, table) {
  columns <- table$columns
  rows <- length(columns[[1L]])
  text <- c(unlist(Filter(is.character, columns)), names(columns), table$title, table$note)
  if (rows > 1e6 || max(nchar(text), na.rm = TRUE) > 32767L) {
    stop_rudsge("argument", "A sheet holds a million rows, and a cell 32,767 characters, at most.")
  }
  header <- 1L + 2L * length(table$title)
  put <- function(values, row, column = 1L) {
    if (is.character(values)) {
      # A workbook reads `_x0041_` as the letter A.
      values <- gsub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", values, perl = TRUE)
    }
    if (length(values) > 0L) {
      openxlsx::writeData(book, sheet, values, startCol = column, startRow = row)
    }
  }
  put(table$title, 1L)
  put(table$note, header + rows + 2L)
  for (j in seq_along(columns)) {
    put(names(columns)[j], header, j)
    # A sheet has no infinity, such as the horizon of the long run, and would show an error.
    infinite <- which(is.infinite(columns[[j]]))
    put(replace(columns[[j]], c(infinite, which(is.na(columns[[j]]))), NA), header + 1L, j)
    for (i in infinite) put(as.character(columns[[j]][i]), header + i, j)
  }
  style <- function(rows, columns, ...) {
    openxlsx::addStyle(book, sheet, openxlsx::createStyle(...), rows, columns, gridExpand = TRUE)
  }
  style(unique(c(1L, header)), seq_along(columns), textDecoration = "bold")
  if (!is.null(table$digits)) {
    figures <- which(vapply(columns, is.double, NA))
    style(header + seq_len(rows), figures, numFmt = sprintf("%.*f", table$digits, 0))
  }
  widths <- vapply(shown_cells(table, identity), function(column) max(nchar(column)), 0L)
  openxlsx::setColWidths(book, sheet, seq_along(columns), pmin(widths + 3L, 60L))
}
