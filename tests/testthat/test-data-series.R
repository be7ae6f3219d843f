two_series <- function() {
  new_series(
    "A", c("output", "output", "output", "rate"), c("2011", "2011Q1", "2011Q2", "2011-02-01"),
    c(9, 4, 5, 7), c("B2", "C2", "D2", "B5")
  )
}

test_that("a choice of rows keeps the class, and a choice of columns drops it", {
  series <- two_series()
  expect_named(series, c("sheet", "series", "period", "value", "cell"))
  expect_s3_class(series[1:2, ], "rudsge_series")
  expect_identical(class(series[c("period", "value")]), "data.frame")
  expect_identical(class(as.data.frame(series)), "data.frame")
})

test_that("print lists each series with its periods", {
  expect_output(print(two_series()), "2 series, 4 values.*quarterly, 2011Q1 to 2011Q2, 2 values")
  expect_output(print(two_series(), n = 1L), "and 1 more")
  expect_output(print(two_series()[0L, ]), "0 series")
})

test_that("the chart puts each period at its start", {
  expect_equal(autoplot(two_series())$data$time, 2011 + c(0, 0, 3, 1) / 12)
  expect_equal(autoplot(two_series(), series = "rate")$data$value, 7)
  expect_error(autoplot(two_series(), series = "rat"), class = "rudsge_argument_error")
  expect_error(autoplot(two_series()[0L, ]), class = "rudsge_data_error")
})

test_that("a table whose periods were made dates or factors still shows its values", {
  series <- two_series()[4L, ]
  for (convert in list(as.Date, factor)) {
    series$period <- convert("2011-02-01")
    expect_output(print(series), "rate 2011-02-01 +7")
    expect_equal(autoplot(series)$data$time, 2011 + 1 / 12)
  }
})

test_that("labels that the device cannot draw give one warning", {
  # CRAN's checks make an error of the warning that users get.
  withr::local_envvar("_R_CHECK_MBCS_CONVERSION_FAILURE_" = NA)
  skip_if_not(l10n_info()[["UTF-8"]])
  withr::local_pdf(NULL)
  series <- new_series("", "ВВП", c("2011", "2012"), 1:2, "")
  expect_lte(length(capture_warnings(plot(series))), 1L)
})

test_that("one label on two sheets is drawn as two series", {
  series <- new_series(rep(c("A", "B"), each = 2L), "output", c("2011", "2012"), 1:4, "")
  expect_equal(unique(autoplot(series)$data$series), c("[A] output", "[B] output"))
})
