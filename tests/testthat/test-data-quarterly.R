working_days <- function(from, to) {
  days <- seq(as.Date(from), as.Date(to), by = "day")
  days <- days[as.POSIXlt(days)$wday %in% 1:5]
  data.frame(period = days, value = as.numeric(format(days, "%j")))
}

test_that("months make quarters only in threes", {
  x <- ts(c(1:7, NA, 9:12), start = c(2020, 3), frequency = 12)
  quarters <- function(...) ts(c(...), start = 2020, frequency = 4)
  expect_equal(to_quarterly(x), quarters(NA, 3, 6, NA, NA))
  expect_equal(to_quarterly(x, "sum"), quarters(NA, 9, 18, NA, NA))
  expect_equal(to_quarterly(x, "end"), quarters(NA, 4, 7, NA, NA))
  expect_equal(to_quarterly(x, "end", opening = TRUE), quarters(NA, 5, NA, 11, NA))
  expect_equal(to_quarterly(x, "end", whole = FALSE), quarters(1, 4, 7, 10, NA))
  expect_rudsge_error(to_quarterly(x, whole = FALSE), "argument", "a mean needs every part")
  expect_rudsge_error(to_quarterly(window(x, end = c(2020, 5))), "data", "no complete quarter")
  expect_rudsge_error(to_quarterly(ts(1:3, start = 2020)), "data", "is yearly")
  expect_rudsge_error(to_quarterly(x, "last"), "argument", "`how`")
})

test_that("days make quarters, whatever their order", {
  x <- working_days("2023-01-09", "2023-12-29")
  by_quarter <- function(f) as.vector(tapply(x$value, quarters(x$period), f))
  backwards <- x[rev(seq_len(nrow(x))), ]
  expect_equal(as.numeric(to_quarterly(backwards)), by_quarter(mean))
  expect_equal(as.numeric(to_quarterly(backwards, "sum")), by_quarter(sum))
  expect_equal(as.numeric(to_quarterly(backwards, "end")), by_quarter(max))
})

test_that("a ragged edge or a long gap leaves its quarter missing, and a holiday does not", {
  missing <- function(x, ...) which(is.na(to_quarterly(x, ...)))
  expect_equal(missing(working_days("2023-04-04", "2023-12-28")), c(1L, 3L))
  expect_equal(missing(working_days("2023-04-04", "2023-12-28"), "end", whole = FALSE), 3L)
  x <- working_days("2023-01-02", "2023-12-29")
  expect_length(missing(x[!x$value %in% 121:129, ]), 0L)
  expect_equal(missing(x[!x$value %in% 121:150, ]), 2L)
  expect_length(missing(x[!x$value %in% 121:150, ], max_gap = 40), 0L)
  fridays <- x[as.POSIXlt(x$period)$wday == 5L, ]
  expect_equal(missing(fridays[-nrow(fridays), ]), 4L)
})

test_that("a stock from the catalog is not moved back a second time", {
  file <- local_table_text(c(
    "Дата;Международные резервы", paste0("01.0", 2:7, ".2020;", c(11, 12, 13, 14, 15, 16))
  ))
  reserves <- get_series("reserves", file = file)
  expected <- ts(c(13, 16), start = 2020, frequency = 4) # the stocks on 1 April and 1 July
  expect_equal(to_quarterly(reserves, "end"), expected)
  expect_equal(to_quarterly(read_series(file), "end", opening = TRUE), expected)
  expect_rudsge_error(to_quarterly(reserves[-1L, ], "end", opening = TRUE), "argument", "second")
})

test_that("a rate listed by its changes is sent to `every_day`, not to `max_gap`", {
  file <- local_table_text(c(
    "Дата;Ключевая ставка", "20.12.2020;4", "01.03.2021;7", "26.04.2021;9"
  ))
  expect_rudsge_error(to_quarterly(get_series("key_rate", file = file)), "data", "`every_day")
  daily <- get_series("key_rate", from = 2021, file = file, every_day = TRUE)
  expect_equal(to_quarterly(daily)[1L], (59 * 4 + 31 * 7) / 90)
})
