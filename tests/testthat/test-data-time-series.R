dated_rows <- function(period, value = seq_along(period), ...) {
  structure(data.frame(period, value, ...), class = c("rudsge_series", "data.frame"))
}

test_that("rows become a ts by their periods, with gaps kept", {
  expect_equal(
    as.ts(dated_rows(c("2021Q1", "2020Q2", "2020Q3"))),
    ts(c(2, 3, NA, 1), start = c(2020, 2), frequency = 4)
  )
  expect_equal(as.ts(dated_rows(c("2020", "2021"))), ts(1:2, start = 2020))
  monthly <- ts(1:3, start = c(2020, 12), frequency = 12)
  expect_equal(as.ts(dated_rows(c("2020-12", "2021-01", "2021-02"))), monthly)
  expect_equal(as.ts(dated_rows(c("2020-12-31", "2021-01-29", "2021-02-26"))), monthly)
  expect_equal(
    as.ts(dated_rows(as.Date(c("2020-01-01", "2020-04-01")))), ts(1:2, start = 2020, frequency = 4)
  )
})

test_that("a frequency is chosen only when there is no doubt", {
  mixed <- dated_rows(c("2020", "2020Q1", "2020Q2"))
  expect_rudsge_error(as.ts(mixed), "data", "mixes yearly and quarterly")
  expect_equal(as.ts(mixed, frequency = 4), ts(2:3, start = 2020, frequency = 4))
  expect_equal(to_quarterly(mixed), as.ts(mixed, frequency = 4))
  expect_rudsge_error(as.ts(mixed, frequency = 12), "data", "must be monthly")
})

test_that("what is not one series is refused", {
  fails <- function(x, text) expect_rudsge_error(as_time_series(x), "data", text)
  fails(dated_rows(c("2020", "2020"), series = c("a", "b")), 'x[x$series == "a", ]')
  fails(dated_rows(c("2020", "2021"), sheet = c("1", "2")), 'x[x$sheet == "1", ]')
  fails(dated_rows(c("2020", "2020")), "different values for 2020")
  fails(dated_rows(c("2020", "soon")), "Row 2 of `x` has the period `soon`")
  fails(dated_rows(c("2020-01-09", "2020-01-10")), "Use `to_quarterly()` first")
  fails(ts(cbind(a = 1:2, b = 1:2)), "`a` and `b`")
  fails(ts(c(1, Inf), start = 2020), "infinite in 2021")
  fails(ts(c(NA, NA)), "no values")
  fails(ts(1:9, frequency = 7), "not 7")
  expect_rudsge_error(as_time_series(1:3), "argument", "a `ts`")
})

test_that("values that are text or all missing are refused", {
  frame <- function(value) data.frame(period = c("2020", "2021"), value = value)
  expect_rudsge_error(growth_rate(ts(c("1", "2"), start = 2020)), "data", "must hold numbers")
  expect_rudsge_error(growth_rate(frame(factor(c(10, 5)))), "argument", "must be numbers")
  expect_rudsge_error(growth_rate(frame(NA)), "data", "no values")
})
