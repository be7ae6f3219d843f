test_that("a known pattern is removed, by either method and in either form", {
  for (method in c("x11", "seats")) {
    adjusted <- adjust_by_airline(seasonal_level, method = method, transform = "log")
    expect_close(adjusted, wandering_level, 0.006)
    expect_true(summary(adjusted)$seasonal)
    expect_equal(summary(adjusted)$specification$method, method)
  }
  additive <- adjust_by_airline(wandering_level - 110 + c(-9, 0, 3, 6))
  expect_lt(max(abs(additive - (wandering_level - 110))), 0.6)
  expect_equal(summary(additive)$specification$transform, "none")
})

test_that("the X-11 tables of a stored X-12 run on AirPassengers match", {
  skip_if_not_installed("seasonal")
  path <- file.path(Sys.getenv("RUDSGE_DATA"), "world", "raw", "x12_airpassengers_tables.csv")
  skip_if_not(file.exists(path), "RUDSGE_DATA does not name the folder of published files")
  stored <- utils::read.csv(path)[1:144, ]
  adjusted <- seasonal_adjust(AirPassengers, arima = "(1 1 0)(0 1 1)", x11.excludefcst = "yes")
  expect_close(summary(adjusted)$components, unlist(stored[c("a1", "d11", "d12", "d10", "d13")]))
  expect_equal(summary(adjusted)$specification$chosen_filters, list(seasonal = "s3x3", trend = 9L))
  options <- list(x11.excludefcst = "yes", x11.save = c("c17", "d8"))
  spec <- new_seasonal_spec("x11", "auto", "(1 1 0)(0 1 1)", TRUE, "msr", options)
  tables <- run_x13(AirPassengers, spec)$series
  expect_close(c(tables$c17, tables$d8), c(stored$c17, stored$d8))
})

test_that("missing ends stay missing, and a gap is refused", {
  padded <- ts(c(NA, seasonal_level, NA), end = 2020, frequency = 4)
  expect_equal(as.numeric(adjust_by_airline(padded)), c(NA, adjust_by_airline(seasonal_level), NA))
  expect_rudsge_error(adjust_by_airline(replace(seasonal_level, 6L, NA)), "data", "2009Q2")
})

test_that("no seasonality, or some left, is said", {
  expect_warning(adjusted <- adjust_by_airline(wandering_level), "shows no seasonality")
  expect_false(summary(adjusted)$seasonal)
  expect_warning(
    adjust_by_airline(window(UKgas, 1965, 1978), filter = "stable"), "still seasonal",
    class = "rudsge_seasonal_warning"
  )
})

test_that("a failure or a change of method is an error", {
  skip_if_not_installed("seasonal")
  fails <- function(code, text) expect_rudsge_error(code, "seasonal", text)
  fails(adjust_by_airline(window(seasonal_level, 2018)), "needs 3 years")
  fails(adjust_by_airline(seasonal_level, filter = "s3x15"), "needs 20 years")
  fails(adjust_by_airline(window(seasonal_level, 2016), filter = "s3x9"), "would use \"stable\"")
  fails(adjust_by_airline(seasonal_level * 0 + 1), "could not adjust")
  fails(adjust_by_airline(seasonal_level, x11.nonsense = 1), "could not adjust")
  fails(adjust_by_airline(seasonal_level, series.span = "2010.1,"), "every period")
  fails(
    adjust_by_airline(AirPassengers, method = "seats", arima.ma = c("0.3f", "-0.6f")),
    "no adjusted series"
  )
  fails(
    seasonal_adjust(AirPassengers, "seats", arima = "(2 1 1)(0 2 0)", outliers = FALSE),
    "in place of (2 1 1)(0 2 0)"
  )
  expect_rudsge_error(adjust_by_airline(-seasonal_level, transform = "log"), "data", "no logarithm")
})

test_that("a missing package is named", {
  expect_rudsge_error(require_x13(installed = FALSE), "seasonal", "install.packages(\"seasonal\")")
})

test_that("three years get the stable filter and say so, and four keep the one asked for", {
  filter_used <- function(end, ...) {
    adjusted <- adjust_by_airline(window(seasonal_level, end = c(end, 4)), ...)
    summary(adjusted)$specification$chosen_filters$seasonal
  }
  expect_equal(filter_used(2010), "stable")
  expect_equal(filter_used(2011, filter = "s3x3"), "s3x3")
})

test_that("a component that the model of SEATS lacks is neutral", {
  skip_if_not_installed("seasonal")
  for (transform in c("log", "none")) {
    adjusted <- quietly(seasonal_adjust(wandering_level, "seats", transform, "(0 1 1)"))
    expect_close(adjusted, wandering_level, 1e-8)
    expect_setequal(summary(adjusted)$components[, "seasonal"], if (transform == "log") 1 else 0)
  }
  expect_rudsge_error(seasonal_spec(adjusted, filters = TRUE), "argument", "for X-11")
})
