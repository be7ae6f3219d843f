hostile_labels <- c(
  markup = "<script>alert(1)</script> <b>&amp;", tex = "\\input{absent} $x^2$ 100% #1 \\(y\\) ~",
  markdown = "[a](b) *c* _d_ | @e `r stop()` \\[z\\]", formula = "=SUM(A1) %s {x} --- \"q\"",
  russian = "\u0418\u043d\u0444\u043b\u044f\u0446\u0438\u044f"
)

hostile_report <- function(ending, language, env = parent.frame()) {
  text <- as.list(hostile_labels)
  round <- small_round(
    judge_history("y", "2025Q1", 1, author = text$formula, reason = text$tex),
    scenario(text$markdown, judge_shock("e_p", "2026Q1", 1), reason = text$markup),
    name = text$markup
  )
  report_round(
    round, withr::local_tempfile(fileext = ending, .local_envir = env),
    small_round(name = text$tex), language,
    variables = "p", labels = c(p = text$formula, y = text$russian, e_p = text$tex),
    groups = stats::setNames(list("e_y"), text$markdown), summary = unname(hostile_labels)
  )
}

expect_labels_kept <- function(text, language) {
  text <- gsub("[ \n]+", " ", paste(text, collapse = " "))
  for (label in c(hostile_labels, report_words(language)[c("title", "changes", "judgement")])) {
    testthat::expect_true(grepl(label, text, fixed = TRUE), label = label)
  }
}

skip_without_pandoc <- function() {
  testthat::skip_on_cran()
  testthat::skip_if_not_installed("rmarkdown")
  testthat::skip_if_not(rmarkdown::pandoc_available("2.8"))
}

test_that("labels stay text in HTML, even in a C locale", {
  skip_without_pandoc()
  withr::local_locale(c(LC_CTYPE = "C"))
  page <- xml2::read_html(hostile_report(".html", "ru"), encoding = "UTF-8", options = "HUGE")
  expect_identical(Sys.getlocale("LC_CTYPE"), "C")
  find <- function(path) xml2::xml_find_all(page, path)
  expect_labels_kept(xml2::xml_text(find("//body//*[self::p or self::h1]")), "ru")
  expect_true(all(hostile_labels[c("tex", "formula")] %in% xml2::xml_text(find("//td"))))
  expect_length(find("//a | //b | //code | //*[contains(@class, 'math')]"), 0L)
  expect_false(any(grepl("alert", xml2::xml_text(find("//script")))))
  expect_identical(substr(xml2::xml_attr(find("//img"), "src"), 1L, 14L), rep("data:image/png", 4L))
})

test_that("labels stay text in Word", {
  skip_without_pandoc()
  file <- hostile_report(".docx", "en")
  document <- xml2::read_xml(unz(file, "word/document.xml"))
  expect_labels_kept(xml2::xml_text(xml2::xml_find_all(document, "//w:p")), "en")
  expect_length(xml2::xml_find_all(document, "//m:oMath | //w:hyperlink"), 0L)
  expect_length(xml2::xml_find_all(document, "//w:drawing"), 4L)
})

test_that("labels stay text in PDF", {
  skip_without_pandoc()
  skip_if_not(all(nzchar(Sys.which(c("xelatex", "pdftotext")))), "needs XeLaTeX and pdftotext")
  # XeTeX aborts if it inherits the address sanitizer.
  withr::local_envvar(LD_PRELOAD = NA)
  file <- hostile_report(".pdf", "ru")
  text <- system2("pdftotext", c("-enc UTF-8", shQuote(file), "-"), stdout = TRUE)
  Encoding(text) <- "UTF-8"
  expect_labels_kept(text, "ru")
})

test_that("a workbook has the tables unrounded, and no formula", {
  skip_if_not_installed("openxlsx")
  file <- hostile_report(".xlsx", "en")
  listed <- read_judgement(file, "judgement")
  expect_identical(listed$reason, unname(hostile_labels[c("tex", "markup")]))
  years <- readxl::read_excel(file, "By year", skip = 2, n_max = 1)
  expect_identical(years$Indicator, hostile_labels[["formula"]])
  expect_equal(years$`2026*`, round_table(small_round(listed), "p", "year")$`2026`)
  parts <- utils::unzip(file, list = TRUE)$Name
  for (sheet in grep("worksheets/sheet.*xml$", parts, value = TRUE)) {
    expect_length(xml2::xml_find_all(xml2::read_xml(unz(file, sheet)), "//d1:f"), 0L)
  }
})

test_that("the report's figures are the round's", {
  old <- small_round()
  new <- small_round(busy_judgement())
  sections <- report_sections(new, old, variables = "r", yearly = c(r = "last"))
  rate <- function(round, ...) round_means(round, ...)[3, 12]
  point <- sprintf("year)**: %.1f in 2025; %.1f in 2026", round_means(new)[3, 8], rate(new))
  expect_match(sections$opening[[3]], point, fixed = TRUE)
  expect_equal(sections$scenarios[[3]]$`2026*`, rate(new, "hawk") - rate(new))
  changes <- sections$changes[[3]]$`2026*`
  expect_equal(changes[c(1, length(changes) - 1:0)], c(rate(old), rate(new) - rate(old), rate(new)))
  expect_equal(sum(head(changes, -2)), rate(new))
  expect_identical(sections$judgement[[2]]$Value[3], "5; 5.2 (\u00b10.1)")
})

test_that("every word has both languages, with the same blanks", {
  blanks <- function(language) lengths(strsplit(paste(report_words(language), ""), "%s"))
  expect_identical(blanks("ru"), blanks("en"))
  expect_gt(mean(has_cyrillic(report_words("ru"))), 0.9)
})

test_that("bad choices are refused before anything is written", {
  round <- small_round()
  file <- withr::local_tempfile(fileext = ".html")
  refused <- function(...) expect_error(report_round(round, ...), class = "rudsge_argument_error")
  refused(sub("html$", "txt", file))
  refused(file, language = "de")
  refused(file, varables = "p")
  refused(file, labels = c(q = "Q"))
  refused(file, yearly = c(p = "median"))
  expect_false(file.exists(file))
})

test_that("the projection model's report is in Russian throughout, and choices override its own", {
  round <- forecast_round(paper_model("qpm"), paper_data("qpm"), horizon = 4)
  sections <- report_sections(round, language = "ru")
  expect_true(all(has_cyrillic(sections$outlook[[2]][[1]])))
  for (chart in c(sections$gaps[2], sections$drivers[2:3])) {
    legend <- ggplot2::ggplot_build(chart)$plot$scales$get_scales("fill")
    legend <- if (!is.null(legend)) legend$get_labels()
    expect_true(all(has_cyrillic(c(levels(chart$data$panel), legend))))
  }
  own <- report_sections(round, labels = c(pie4 = "CPI"), equations = list(), gaps = character())
  expect_identical(own$outlook[[2]][1, 1], "CPI (end of year)")
  expect_equal(own$outlook[[2]]$`2026*`[1], round_table(round, "pie4")$`2026Q4`)
  expect_match(own$opening[[2]], "calibration that is not the Bank")
  expect_identical(lengths(own[c("gaps", "drivers")]), c(gaps = 0L, drivers = 2L))
})

test_that("a template finds the pictures and the house style beside it", {
  skip_without_pandoc()
  withr::local_dir(withr::local_tempdir())
  dir.create("house/art", recursive = TRUE)
  withr::with_png("house/art/logo.png", plot(1), width = 200, height = 200)
  writeLines("Style", "house/style.md")
  rmarkdown::pandoc_convert("style.md", "docx", output = "style.docx", wd = "house")
  writeLines(c(
    "---", "title: Own", "params: {sections: null, language: en}",
    "output: {word_document: {reference_docx: style.docx}}", "---", "![](art/logo.png)"
  ), "house/own.Rmd")
  before <- list.files("house", recursive = TRUE)
  report_round(small_round(), "own.docx", variables = "p", template = "house/own.Rmd")
  expect_length(grep("media/.*png$", utils::unzip("own.docx", list = TRUE)$Name), 1L)
  expect_identical(list.files("house", recursive = TRUE), before)
  expect_rudsge_error(report_round(small_round(), "a.html", template = "no.Rmd"), "file", "exist")
})

test_that("a report can look back to a round whose forecast is long past", {
  old <- small_round(data = round_data[1:2, ], horizon = 1)
  changes <- report_sections(small_round(), old, variables = "r")$changes
  revision <- round_means(small_round())[3, 1:3] - round_means(old)[3, ]
  expect_equal(ggplot2::layer_data(changes[[2L]], 2L)$y, revision)
})

test_that("a report lists the round's warnings, and splits the equations that are named", {
  round <- quietly(small_round(judge_condition("o", "2025Q4", 100, "e_o")))
  sections <- report_sections(round, variables = "p", equations = "o")
  expect_output(print(sections$judgement), "standard deviations in 2025Q4")
  expect_equal(ggplot2::layer_data(sections$drivers[[3L]], 3L)$y[8L], 100)
})
