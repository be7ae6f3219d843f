test_that("separators and encodings do not change the result", {
  rows <- c("Дата|\"Ставка; % \"\"в год\"\"\"", "Январь 2012|\"5,25\"", "Февраль 2012|\"1 005,5\"")
  for (separator in c(",", ";", "\t")) {
    for (encoding in c("UTF-8", "UTF-16LE", "CP1251")) {
      series <- read_series(local_table_text(gsub("|", separator, rows, fixed = TRUE), encoding))
      expect_equal(series$series[1L], "Ставка; % \"в год\"")
      expect_equal(values_labelled(series), c("2012-01" = 5.25, "2012-02" = 1005.5))
    }
  }
})

test_that("HTML is known by its content, with spans and raised marks", {
  series <- read_series(local_table_text(fileext = ".xls", encoding = "CP1251", c(
    "<html><meta charset='windows-1251'><table><tr><th rowspan=2>Дата<th colspan=2>Резервы",
    "<tr><th>валюта<th>золото<br>в слитках", "<tr><td>01.02.2012<td>1&nbsp;200<td>30,5<sup>1</sup>",
    "</table></html>"
  )))
  expect_equal(series$series, c("Резервы / валюта", "Резервы / золото в слитках"))
  expect_equal(series$value, c(1200, 30.5))
  expect_equal(series$cell, c("B3", "C3"))
})

test_that("XML records are rows", {
  series <- read_series(local_table_text(c(
    "<?xml version='1.0'?><List><Row Date='10.01.2012'><Value>31,5</Value></Row>",
    "<Row Date='11.01.2012'><Value>32,5</Value></Row></List>"
  )))
  expect_equal(values_labelled(series, "Value"), c("2012-01-10" = 31.5, "2012-01-11" = 32.5))
})

test_that("a workbook is known by its content, and its dates by their format", {
  add_dates <- function(book) {
    openxlsx::writeData(book, 1L, t(c(40909, 40940)), 2L, 1L, colNames = FALSE)
    openxlsx::addStyle(book, 1L, openxlsx::createStyle(numFmt = "dd.mm.yyyy"), 1L, 2L)
    openxlsx::addStyle(book, 1L, openxlsx::createStyle(numFmt = "mmmm yyyy"), 1L, 3L)
  }
  renamed <- withr::local_tempfile(fileext = ".csv")
  file.copy(local_workbook(c("||", "a|1.5|2.5"), edit = add_dates), renamed)
  expect_equal(values_labelled(read_series(renamed)), c("2012-02" = 2.5, "2012-01-01" = 1.5))
})

test_that("a raised digit in a workbook is a mark", {
  raise <- function(book) {
    runs <- '<si><r><t>7,5</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>12</t></r></si>'
    book$sharedStrings[grep("raised", book$sharedStrings)] <- runs
  }
  series <- read_series(local_workbook(c("|2011|2012", "a|6.5|raised"), edit = raise))
  expect_equal(series$value, c(6.5, 7.5))
})

test_that("an .xls workbook is read", {
  grid <- read_grids(readxl::readxl_example("datasets.xls"), "mtcars")[[1L]]
  expect_equal(grid$number[-1L, 1L], datasets::mtcars$mpg)
})

test_that("an .xls sheet is read although a merged range runs past its last column", {
  original <- readxl::readxl_example("deaths.xls")
  grid <- read_grids(original, 1L)[[1L]]
  expect_equal(grid$merges, read_grids(paste0(original, "x"), 1L)[[1L]]$merges)

  bytes <- readBin(original, "raw", file.size(original))
  record <- grepRaw(as.raw(c(0xe5, 0L, 2L + 8L * nrow(grid$merges), 0L)), bytes, fixed = TRUE)
  bytes[record + 12L] <- as.raw(200L)
  path <- withr::local_tempfile(fileext = ".xls")
  writeBin(bytes, path)
  widened <- read_grids(path, 1L)[[1L]]
  expect_equal(widened$merges[1L, 4L], 201L)
  expect_equal(widened$text, grid$text)
})

test_that("a reply of the data service is dated by its `dt`", {
  row <- '{"element_id": %d, "obs_val": %s, "dt": "Май 2012", "date": "2012-06-01T00:00:00"}'
  rows <- paste(sprintf(row, 1:2, c("5.125", "7.5")), collapse = ",")
  series <- read_series(local_table_text(c('{"RawData": [', rows, "]}")))
  expect_equal(values_labelled(series, "element 1"), c("2012-05" = 5.125))
  expect_error(read_series(local_table_text('{"a": [1')), "JSON", class = "rudsge_file_error")
})

test_that("a cell in the far corner of a sheet adds one row and one column", {
  far <- function(book) openxlsx::writeData(book, 1L, "end", 16384L, 1048576L)
  path <- local_workbook(c("|2011|2012", "a|6.5|7.5"), edit = far)
  grid <- read_grids(path)[[1L]]
  expect_equal(dim(grid$text), c(3L, 4L))
  expect_equal(grid_cell_names(grid, 3L, 4L), "XFD1048576")
  expect_equal(read_series(path)$value, c(6.5, 7.5))
})

test_that("sheets are chosen by name or position", {
  path <- local_workbook(c("|2011|2012", "a|6.5|7.5"), sheet = "1.1 ")
  expect_equal(read_series(path, "1.1"), read_series(path, 1))
  expect_error(read_series(path, "2"), "It has `1.1 `", class = "rudsge_argument_error")
  expect_error(read_series(path, 1.5), class = "rudsge_argument_error")
  expect_error(read_series(path, TRUE), class = "rudsge_argument_error")
})

test_that("files that cannot be read say why", {
  refuses <- function(bytes, reason) {
    path <- withr::local_tempfile(fileext = ".xlsx")
    writeBin(if (is.raw(bytes)) bytes else charToRaw(bytes), path)
    expect_error(read_series(path), reason, class = "rudsge_file_error")
  }
  compound <- as.raw(c(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, integer(600L)))
  refuses(raw(), "is empty")
  refuses(readBin(local_workbook("a|1"), "raw", 900L), "damaged")
  refuses(compound, "save it again")
  refuses(c(compound, as.raw(rbind(utf8ToInt("EncryptedPackage"), 0L))), "password")
  refuses("<html><body><p>Access denied</p></body></html>", "no table")
  refuses("date,a\n2012,\"1\n2013,2", "row 2")
  refuses(paste0(strrep("a,", 4000L), strrep("\n1", 4000L)), "over the limit")
  expect_error(read_series(tempfile()), "does not exist", class = "rudsge_file_error")
})

test_that("Excel's line `sep=` names the separator, and keeps the rows' numbers", {
  series <- read_series(local_table_text(c("sep=,", "date,a;b", "2020Q1,1.5", "2020Q2,2.5")))
  expect_equal(values_labelled(series, "^a;b$"), c("2020Q1" = 1.5, "2020Q2" = 2.5))
  expect_equal(series$cell, c("B3", "B4"))
})
