awkward <- c(
  "=1+1", "+SUM(A1)", "@cell", "a|b", "<script>x</script>", "**bold** _it_ `code`", "$x^2$ ~y~",
  "[link](page) ![i](f)", "\\input{secret} 50% & #1", "a -- b ... &amp; \"q\" 'r'", "- item",
  "1. first", "\u0412\u0412\u041f", "_x0041_"
)
awkward_table <- structure(
  data.frame(awkward, seq_along(awkward) / 3, fix.empty.names = FALSE),
  names = c("=name <b>", "x_1"), title = "*Title* <i>", note = "1. A $note$"
)

test_that("Pandoc reads the Markdown and the LaTeX back as the same text", {
  skip_if(!nzchar(Sys.which("pandoc")))
  for (format in c("markdown", "gfm", "latex")) {
    file <- withr::local_tempfile(fileext = if (format == "latex") ".tex" else ".md")
    export_tables(awkward_table, file, digits = 1)
    html <- system2("pandoc", c("-f", format, "-t html --wrap=none --ascii", file), stdout = TRUE)
    page <- xml2::read_html(paste(html, collapse = "\n"))
    text <- function(path) xml2::xml_text(xml2::xml_find_all(page, path))
    # LaTeX has no straight quotes in text, and Pandoc knows neither its backtick nor its bar.
    kept <- format != "latex" | !grepl("['`|]", awkward)
    expect_equal(utils::tail(text("//td[1]"), length(awkward))[kept], awkward[kept])
    expect_equal(utils::tail(text("//td[2]"), 1L), "4.7")
    expect_equal(text("//th")[1:2], names(awkward_table))
    expect_true("1. A $note$" %in% trimws(text("//p")))
    expect_length(text("//td//*[not(self::span)]"), 0L)
  }
})

test_that("a workbook holds text as text and numbers unrounded", {
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  export_tables(list("a/b" = awkward_table, "A_B" = data.frame(x = c(NA, 1L))), file, digits = 1)
  expect_equal(readxl::excel_sheets(file), c("a_b", "A_B_2"))
  back <- readxl::read_xlsx(file, skip = 2L, n_max = length(awkward))
  expect_equal(c(back), c(awkward_table))
  folder <- withr::local_tempdir()
  sheet <- xml2::read_xml(utils::unzip(file, "xl/worksheets/sheet1.xml", exdir = folder))
  expect_length(xml2::xml_find_all(sheet, "//*[local-name() = 'f']"), 0L)
})

test_that("numbers, gaps, flags and row names are shown plainly", {
  table <- data.frame(x = c(-1e-4, NA, 123456.7), ok = c(TRUE, NA, FALSE), row.names = letters[1:3])
  expect_equal(
    export_tables(table)[3:5], c("| a | -0.0001 | yes |", "| b |  |  |", "| c | 123457 | no |")
  )
  expect_equal(export_tables(table, digits = 2)[3L], "| a | 0.00 | yes |")
  expect_length(export_tables(table[0L, ]), 2L)
  expect_match(export_tables(impulse_response(ar_model(), 2))[1L], "Responses to shocks")
})

test_that("no file is lost, and bad input is named", {
  file <- withr::local_tempfile(lines = "mine", fileext = ".md")
  expect_rudsge_error(export_tables(awkward_table, file), "file", "`overwrite = TRUE`")
  expect_rudsge_error(export_tables(list(a = 1), file, overwrite = TRUE), "argument", "`a`")
  expect_equal(readLines(file), "mine")
  expect_rudsge_error(export_tables(awkward_table, file.path(file, "a.md")), "file", "folder")
  expect_rudsge_error(export_tables(awkward_table, "a.doc"), "argument", ".md, .tex or .xlsx")
  expect_rudsge_error(export_tables(awkward_table, format = "xlsx"), "argument", "`file`")
  expect_rudsge_error(export_tables(list(awkward_table)), "argument", "a name for each")
})

test_that("a list's names and a series' periods are written", {
  responses <- impulse_response(ar_model(), 1)
  lines <- export_tables(list(Before = responses, After = responses))
  expect_equal(sub("\\\\: Responses.*", "", lines[c(1L, 7L)]), c("**Before", "**After"))
  series <- ts(cbind(a = c(9999.7, 0.123456)), start = c(2020, 4), frequency = 4)
  expect_equal(export_tables(series)[3:4], c("| 2020Q4 | 10000 |", "| 2021Q1 | 0.1235 |"))
  expect_match(export_tables(ts(1:2, start = 2020, frequency = 2))[4L], "2020.5", fixed = TRUE)
})

test_that("a workbook shows an infinite number as such, and not as an error", {
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  export_tables(data.frame(horizon = c(4, Inf, NaN, -Inf)), file)
  back <- readxl::read_xlsx(file, col_types = "list")
  expect_equal(back$horizon, list(4, "Inf", NA, "-Inf"))
  sheet <- xml2::read_xml(unz(file, "xl/worksheets/sheet1.xml"))
  expect_length(xml2::xml_find_all(sheet, "//d1:c[@t = 'e']"), 0L)
})
