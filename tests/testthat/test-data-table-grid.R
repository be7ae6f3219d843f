russian_lines <- c(
  "Данные для модели;;", ";;", "Период;PIE;X", "2 кв. 2007;-0,5;2", "1 кв. 2007;0;-1", ";;",
  "4 кв. 2006;0,25;…", "3 кв. 2006;1;0,5", "Источник: расчеты, 2024;;"
)

test_that("a Russian spreadsheet's file gives the clean likelihood in any encoding", {
  for (encoding in c("UTF-8", "CP1251", "UTF-16")) {
    expect_clean_sample(user_file(russian_lines, encoding))
  }
  path <- user_file(c(paste0("\ufeff", russian_lines[1L]), russian_lines[-1L]))
  expect_identical(log_likelihood(two_series(), path), log_likelihood(two_series(), clean_table()))
  undecoded <- user_file(russian_lines, "CP1251")
  expect_clean_sample(utils::read.csv2(undecoded, header = FALSE, colClasses = "character"))
})

test_that("the sheet that holds the series is read", {
  skip_if_not_installed("openxlsx")
  path <- withr::local_tempfile(fileext = ".xlsx")
  dated <- within(clean_table(), period <- seq(as.Date("2006-07-01"), by = "quarter", length = 4L))
  about <- data.frame(name = c("x", "pie"), meaning = c("gap", "inflation"))
  openxlsx::write.xlsx(list(about = about, data = dated), path, startRow = 3L, startCol = 2L)
  expect_clean_sample(path)
  openxlsx::write.xlsx(list(old = dated, new = dated), path, overwrite = TRUE)
  expect_data_error(path, "the sheets `old` and `new`")
  openxlsx::write.xlsx(list(data = within(dated, x <- "soon")), path, overwrite = TRUE)
  expect_data_error(path, "cell B2 on sheet `data`")
})

test_that("numbers may come as text or factors, unless they are in doubt", {
  with_x <- function(...) within(clean_table(), x <- c(...))
  expect_clean_sample(with_x("0,5", "-", "\u22121", " 2 "))
  expect_clean_sample(with_x(factor(c("5e-1", "#N/A", "-1.", "+2"))))
  expect_data_error(with_x("0.5", "5%", "1", "2"), "per cent or as a fraction")
  expect_data_error(with_x("1,234", "1", "1", "2"), "mark for thousands")
  for (text in c("#DIV/0!", "0.52)", "(0.5)", "1e999", "0x1A", "TRUE")) {
    expect_data_error(with_x("1", text, "1", "2"), paste0("is `", text, "`"))
  }
})

test_that("a table that read_series() has read is the same data", {
  path <- user_file(c("Период;pie;gap", russian_lines[4:8]))
  expect_equal(as_dated_table(read_series(path)), as_dated_table(path))
})

test_that("a failed formula in a workbook is no gap, but #N/A is", {
  with_cell <- function(value) {
    skip_if_not_installed("openxlsx")
    path <- withr::local_tempfile(fileext = ".xlsx")
    table <- data.frame(period = paste0("2006Q", 1:3), y = c(1, value, 3))
    openxlsx::write.xlsx(table, path, keepNA = TRUE)
    as_dated_table(path)$columns$y
  }
  expect_equal(with_cell(NA), c(1, NA, 3))
  expect_rudsge_error(with_cell(Inf), "data", "#NUM!")
})

test_that("columns that are absent, unnamed or hold several values are refused", {
  expect_rudsge_error(sub_sample(data.frame()), "data", "no columns")
  file <- local_table_text(c("period,a,", "2020Q1,1,5", "2020Q2,2,7"))
  expect_rudsge_error(sub_sample(file), "data", "no name")
  nested <- data.frame(period = c("2020Q1", "2020Q2"), a = I(matrix(1:4, 2L)))
  expect_rudsge_error(sub_sample(nested), "data", "several values")
})
