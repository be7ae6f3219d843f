quarterly_ar <- stats::ts(ar_data(), end = c(2016, 3), frequency = 4)
outlook_given <- function(conditions, data = quarterly_ar, ...) {
  forecast(ar_model(), data, 4, conditions, ...)
}

test_that("conditions are matched by date, in any form", {
  path <- stats::ts(c(3, NA, 1), start = 2017, frequency = 4)
  expected <- outlook_given(list(y = path))
  expect_equal(expected$mean[c(2L, 4L)], c(3, 1))
  file <- withr::local_tempfile(fileext = ".csv")
  writeLines(c("period,y", "2016Q3,", "2016Q4,", "2017Q1,3", "2017Q2,", "2017Q3,1"), file)
  forms <- list(
    file, stats::ts(cbind(y = c(3, NA, 1)), start = 2017, frequency = 4),
    data.frame(period = c("2017Q3", "2017Q1"), y = c(1, 3)),
    data.frame(period = as.Date(c("2017-01-01", "2017-07-01")), y = c(3, 1)),
    data.frame(variable = "y", period = c("2017Q1", "2017Q3"), value = c(3, 1))
  )
  for (form in forms) {
    expect_equal(outlook_given(form), expected)
  }
  undated <- list(
    cbind(y = c(NA, 3, NA, 1)), data.frame(period = c(42, 44), y = c(3, 1)),
    list(y = stats::ts(c(3, NA, 1), start = 42))
  )
  for (form in undated) {
    expect_equal(outlook_given(form, ar_data())$mean, expected$mean)
  }
})

test_that("empty conditions give the plain forecast", {
  expect_equal(outlook_given(data.frame(period = "2017Q1", y = NA)), outlook_given(NULL))
  expect_warning(outlook_given(NULL, shocks = "e"), class = "rudsge_condition_warning")
})

test_that("a condition with no place in the forecast is refused", {
  at <- function(period) data.frame(period = period, y = 1)
  expect_rudsge_error(outlook_given(at("2016Q3")), "condition", "`y` in 2016Q3 is outside")
  expect_rudsge_error(outlook_given(at("2017Q4")), "condition", "Raise `horizon`")
  expect_rudsge_error(outlook_given(at("2017-01")), "data", "monthly but the data are quarterly")
  expect_rudsge_error(outlook_given(data.frame(y = 1)), "data", "starts in 2016Q4")
  expect_rudsge_error(outlook_given(at(1), ar_data()), "condition", "period 1 is outside")
  expect_rudsge_error(outlook_given(cbind(at("2017Q1"), yy = 1)), "argument", "`yy`")
  expect_rudsge_error(outlook_given(at("2017Q1"), shocks = "u"), "argument", "`u`")
  expect_rudsge_error(outlook_given(at(c("2017Q1", "2017Q1"))), "data", "`conditions` cannot")
  expect_rudsge_error(outlook_given(data.frame(period = "2017Q1", y = Inf)), "data", "Inf")
})

test_that("a bare number is refused with an example of a dated condition", {
  expect_rudsge_error(
    forecast(two_series(), clean_table(), conditions = c(x = 1)), "argument", 'period = "2007Q3"'
  )
})

test_that("a table of judgement does not pass for plain conditions", {
  rise <- judge_condition("r", "2025Q4", 1, "e_r", measure = "change")
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(rise, file)
  for (conditions in list(rise, file)) {
    expect_rudsge_error(
      forecast(round_model(), round_data, 4, conditions), "argument", "`forecast_round()`"
    )
  }
  utils::write.csv(rise[c("variable", "period", "value")], file)
  expect_equal(forecast(round_model(), round_data, 1, file, variables = "r")$mean, 1)
})

test_that("undated series keep their own numbers, in the data and in the conditions alike", {
  for (start in c(0, 3)) {
    data <- stats::ts(ar_data(10L), start = start)
    result <- forecast(ar_model(), data, 3, list(y = stats::ts(5, start = start + 11)))
    expect_equal(result$period, start + 10:12)
    expect_close(result$mean[2:3], c(5, 2 + 0.7 * 3))
  }
})
