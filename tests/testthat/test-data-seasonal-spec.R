test_that("a saved specification gives the same series, and searches for nothing on new data", {
  skip_if_not_installed("seasonal")
  earlier <- replace(window(seasonal_level, end = c(2018, 4)), 20L, 140)
  adjusted <- seasonal_adjust(earlier)
  path <- withr::local_tempfile()
  saveRDS(seasonal_spec(adjusted), path)
  spec <- readRDS(path)
  expect_true("ao2012.4" %in% spec$options$regression.variables)
  expect_close(seasonal_adjust(earlier, spec = spec), adjusted, 1e-5)
  later <- replace(seasonal_level, c(20L, 46L), c(140, 90))
  kept <- c("transform", "arima", "options")
  expect_equal(seasonal_spec(quietly(seasonal_adjust(later, spec = spec)))[kept], spec[kept])
  expect_output(print(spec), "Regressors: .*ao2012.4")
})

test_that("a model whose likelihood has two peaks is frozen at the one that was found", {
  skip_if_not_installed("seasonal")
  # X-13 chooses (1 0 1)(0 1 0), and when given that model finds coefficients of the other sign.
  adjusted <- quietly(seasonal_adjust(UKgas))
  again <- quietly(seasonal_adjust(UKgas, spec = seasonal_spec(adjusted)))
  expect_close(again / adjusted, rep(1, length(UKgas)), 1e-5)
  expect_null(seasonal_spec(adjust_by_airline(UKgas))$options$arima.ma)
})

test_that("a session's decimal comma does not reach X-13", {
  adjust <- function() {
    first <- adjust_by_airline(UKgas, x11.sigmalim = c(1.75, 2.75))
    as.vector(seasonal_adjust(UKgas, spec = seasonal_spec(first, coefficients = TRUE)))
  }
  expect_identical(withr::with_options(list(OutDec = ","), adjust()), adjust())
})

test_that("coefficients and filters can be held too", {
  earlier <- adjust_by_airline(window(UKgas, end = c(1980, 4)))
  later <- seasonal_adjust(UKgas, spec = seasonal_spec(earlier, TRUE, TRUE))
  estimates <- function(x) as.numeric(sub("f$", "", unlist(summary(x)$estimates)))
  expect_close(estimates(later), estimates(earlier))
  expect_equal(seasonal_spec(later)$filter, seasonal_spec(earlier)$chosen_filters$seasonal)
  expect_close(seasonal_adjust(UKgas, spec = seasonal_spec(later, TRUE)), later)
})

test_that("a later round says when X-11 chooses other filters", {
  spec <- seasonal_spec(adjust_by_airline(seasonal_level))
  spec$chosen_filters$seasonal <- "s3x1"
  expect_warning(seasonal_adjust(seasonal_level, spec = spec), "not the 3x1 seasonal filter")
  expect_rudsge_error(seasonal_adjust(AirPassengers, spec = spec), "seasonal", "for a quarterly")
  expect_rudsge_error(seasonal_adjust(UKgas, "seats", spec = spec), "argument", "drop `method`")
})

test_that("no option is ignored", {
  fails <- function(text, ...) expect_rudsge_error(seasonal_adjust(UKgas, ...), "argument", text)
  fails("`filter` is for X-11", method = "seats", filter = "s3x3")
  fails("`x11.trendma` conflicts", method = "seats", x11.trendma = 5)
  fails("`seats.qmax` conflicts", seats.qmax = 20)
  fails("`outlier.types` conflicts", outliers = FALSE, outlier.types = "all")
  fails("`automdl.maxdiff` conflicts", arima = "(0 1 1)", automdl.maxdiff = c(1, 1))
  fails("Did you mean `filter`?", fitler = "s3x3")
  fails("`arima` must be", arima = "airline")
  fails("`spec` must be", spec = list())
})
