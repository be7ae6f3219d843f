#' Report a forecast round
#'
#' `report_round()` writes a report for a board, in English or Russian: the key points, the forecast
#' by year and period, fan charts, gaps and trends, decompositions, scenarios, what changed since
#' the last round, and every judgement with its author and reason. A workbook holds its tables,
#' unrounded. Names, labels and reasons stay text in every format.
#'
#' To change the layout, start from the R Markdown template with
#' `rmarkdown::draft("report.Rmd", "forecast-round", "rudsge")`, and pass the edited file as
#' `template`. It takes its sections from `report_sections()`. Keep the files that it names, such as
#' a logo or a `reference_docx`, in its folder or below.
#'
#' A model may bring its own defaults for the arguments from `variables` to `labels`, and a `note`
#' for the first page, as lists in `model$report$en` and `model$report$ru`. `paper_model("qpm")`
#' does, with Russian labels for its main variables and shocks.
#'
#' Documents need the package rmarkdown and Pandoc. PDF also needs XeLaTeX, and one of the fonts
#' Arial, Liberation Sans and DejaVu Sans. A round's warnings are listed in English.
#'
#' @inheritParams round_table
#' @param file The path to write, ending in `.html`, `.docx`, `.pdf` or `.xlsx`.
#' @param previous The last round, for the section on what changed.
#' @param language `"en"` or `"ru"`.
#' @param ... Passed to `report_sections()`.
#' @param template The path of an R Markdown file to use in place of the package's.
#' @param overwrite Whether to replace a file that exists.
#' @param variables The variables of the tables and fan charts. The first four also get key points,
#'   decompositions, scenarios and revisions. By default the first six observables.
#' @param gaps The unobserved variables to chart. By default up to six whose names have `gap`,
#'   `trend`, `bar` or `potential` in them.
#' @param groups Groups of shocks, as in [shock_decomposition()].
#' @param equations The variables to split by the terms of their own equations: their names, or a
#'   list by variable of [groups of terms][equation_decomposition].
#' @param labels Labels, named by variable or shock, in place of the model's long names.
#' @param summary The forecaster's own opening paragraphs, as plain text.
#' @param digits The decimals in tables.
#' @return `report_round()` gives the path, invisibly. `report_sections()` gives a named list of
#'   sections. Each is a list of Markdown text, data frames and ggplot2 charts, and knitr prints it.
#' @examples
#' example <- example_round_inputs()
#' round <- forecast_round(example$model, example$data, judge_assumption("oil", 2026, -9, "e_oil"))
#' names(report_sections(round))
#' \donttest{
#' if (requireNamespace("rmarkdown", quietly = TRUE) && rmarkdown::pandoc_available()) {
#'   report_round(round, tempfile(fileext = ".html"), variables = c("inflation4", "rate"))
#' }
#' }
#' @export
report_round <- function(round, file, previous = NULL, language = "en", ..., template = NULL,
                         overwrite = FALSE) {
  formats <- c(html = "html_document", docx = "word_document", pdf = "pdf_document", xlsx = "xlsx")
  format <- unname(formats[tolower(tools::file_ext(check_string(file)))])
  if (is.na(format)) {
    stop_argument("file", "a path that ends in .html, .docx, .pdf or .xlsx", file)
  }
  overwrite <- check_flag(overwrite)
  # In a C locale knitr would write Cyrillic as <U+0410>.
  locale <- Sys.getlocale("LC_CTYPE")
  on.exit(Sys.setlocale("LC_CTYPE", locale))
  for (name in c("C.UTF-8", "en_US.UTF-8", ".UTF-8")) {
    if (!l10n_info()[["UTF-8"]]) suppressWarnings(Sys.setlocale("LC_CTYPE", name))
  }
  if (interactive()) {
    message("Writing `", file, "` ...")
  }
  sections <- report_sections(round, previous, language, ...)
  if (format == "xlsx") {
    if (!is.null(template)) stop_argument("template", "left out for a workbook", template)
    return(export_tables(report_workbook(sections, round), file, overwrite = overwrite))
  }
  write_whole_file(file, overwrite, function(path) {
    render_report(sections, language, format, template, path)
  })
}

report_workbook <- function(sections, round) {
  tables <- Filter(is.data.frame, unlist(unname(lapply(sections, unclass)), recursive = FALSE))
  names(tables) <- vapply(tables, function(table) attr(table, "title"), "")
  c(tables, list(paths = as.data.frame(round, scenarios = TRUE), judgement = round$judgement))
}

# In a folder of its own, so that nothing but the report is left beside it.
render_report <- function(sections, language, format, template, path) {
  check_can_render(format)
  own <- !is.null(template)
  if (!own) {
    template <- system.file(
      "rmarkdown", "templates", "forecast-round", "skeleton", "skeleton.Rmd",
      package = "rudsge", mustWork = TRUE
    )
  }
  if (!utils::file_test("-f", check_string(template))) {
    stop_file(template, "does not exist.")
  }
  folder <- tempfile("report")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  source <- file.path(folder, "report.Rmd")
  file.copy(template, source, copy.mode = FALSE)
  if (own) {
    copy_template_resources(template, folder)
  }
  # Unless the user has asked for that, a missing LaTeX package must not start a download.
  before <- options(tinytex.install_packages = getOption("tinytex.install_packages", FALSE))
  on.exit(options(before), add = TRUE)
  made <- rmarkdown::render(
    source, format,
    params = list(sections = sections, language = language), quiet = TRUE,
    knit_root_dir = dirname(normalizePath(template)), envir = new.env(parent = globalenv())
  )
  if (!file.copy(made, path, overwrite = TRUE)) {
    stop_rudsge("file", "Cannot write the report in `", dirname(path), "`.")
  }
}

# Such as a logo, or Word's house style. Pandoc looks for them beside the copy that it renders.
copy_template_resources <- function(template, folder) {
  for (path in rmarkdown::find_external_resources(template)$path) {
    if (!grepl("^(/|[A-Za-z]:)|(^|[/\\\\])\\.\\.[/\\\\]", path)) {
      dir.create(dirname(file.path(folder, path)), recursive = TRUE, showWarnings = FALSE)
      file.copy(file.path(dirname(template), path), file.path(folder, path), copy.mode = FALSE)
    }
  }
}

check_can_render <- function(format) {
  if (!requireNamespace("rmarkdown", quietly = TRUE) || !rmarkdown::pandoc_available("2.8")) {
    stop_rudsge(
      "unsupported", 'A report needs `install.packages("rmarkdown")` and Pandoc 2.8 or later.'
    )
  }
  if (format == "pdf_document" && !nzchar(Sys.which("xelatex")) && !tinytex_is_installed()) {
    stop_rudsge(
      "unsupported", "A PDF needs XeLaTeX. Install TeX Live or TinyTeX, or write .docx or .html."
    )
  }
}

tinytex_is_installed <- function() {
  requireNamespace("tinytex", quietly = TRUE) && nzchar(tinytex::tinytex_root(error = FALSE))
}
