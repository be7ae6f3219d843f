from_2020 <- function(..., frequency = 4) ts(c(...), start = 2020, frequency = frequency)

test_that("indices chain to a level", {
  index <- from_2020(110, 100, 50, 200, 120, NA)
  level <- from_2020(110, 110, 55, 110, 132, NA)
  expect_equal(index_to_level(index), level)
  expect_equal(index_to_level(index - 100, unit = "percent"), level)
  expect_equal(index_to_level(index, base = 2020), level / 0.9625)
  expect_rudsge_error(index_to_level(index, base = 2021), "data", "base year 2021")
  expect_rudsge_error(index_to_level(from_2020(101, NA, 102)), "data", "no value for 2020Q2")
  expect_rudsge_error(index_to_level(index / 100), "data", "near 100")
  expect_warning(index_to_level(index, unit = "percent"), class = "rudsge_data_warning")
})

test_that("year-to-date totals start afresh each year", {
  totals <- ts(c(5, 9, 2, NA, 7, 11), start = c(2019, 3), frequency = 4)
  expect_equal(as.numeric(ytd_to_flow(totals)), c(NA, 4, 2, NA, NA, 4))
  monthly <- from_2020(NA, cumsum(1:7)[-1L], frequency = 12)
  expect_equal(ytd_to_flow(monthly, quarterly = TRUE), from_2020(6, 15, NA))
})

test_that("deflation matches periods, not positions", {
  prices <- ts(c(50, 100, 200), start = 2019)
  nominal <- from_2020(10, 30, 40, frequency = 1)
  expect_equal(deflate(nominal, prices), from_2020(10, 15, NA, frequency = 1))
  expect_equal(deflate(nominal, prices, base = 2021), from_2020(20, 30, NA, frequency = 1))
  expect_rudsge_error(deflate(from_2020(1, 2), prices), "data", "`prices` is yearly")
  expect_rudsge_error(deflate(ts(1, start = 1990), prices), "data", "share no period")
  expect_rudsge_error(deflate(nominal, prices - 50), "data", "is 0 in 2019")
})

test_that("growth comes in the unit asked for", {
  x <- from_2020(100 * 1.02^(0:4))
  expect_equal(growth_rate(x), ts(rep(log(1.02), 4L), start = c(2020, 2), frequency = 4))
  expect_equal(growth_rate(x, unit = "percent")[1L], 2)
  expect_equal(growth_rate(x, unit = "log_percent", annualise = TRUE)[1L], 400 * log(1.02))
  expect_equal(growth_rate(x, 4, "percent")[1L], 100 * (1.02^4 - 1))
  expect_rudsge_error(growth_rate(from_2020(1, -1)), "data", "-1 in 2020Q2")
  expect_rudsge_error(growth_rate(x, 5), "data", "too few")
})

test_that("the Hodrick-Prescott trend solves its least-squares problem", {
  for (case in list(list(log(UKgas), 1600), list(Nile, 6.25), list(log(AirPassengers), 129600))) {
    x <- case[[1L]]
    unit <- diag(length(x))
    design <- rbind(unit, sqrt(case[[2L]]) * diff(unit, differences = 2L))
    filtered <- hp_filter(x)
    expect_close(filtered[, "trend"], qr.solve(design, c(x, numeric(length(x) - 2L))))
    expect_close(rowSums(filtered), x)
    expect_equal(tsp(filtered), tsp(x))
  }
  expect_equal(as.numeric(hp_filter(from_2020(NA, 1, 2, 3))[, "cycle"]), c(NA, 0, 0, 0))
  expect_rudsge_error(hp_filter(from_2020(1, NA, 2, 3)), "data", "2020Q2")
  expect_rudsge_error(hp_filter(Nile, -1), "argument", "`lambda`")
})

test_that("a series with no dates is not taken to be yearly in silence", {
  x <- c(1, 3, 2, 5, 4)
  expect_warning(hp_filter(ts(x)), "`lambda`, which is now 6.25", class = "rudsge_data_warning")
  expect_warning(growth_rate(ts(x), annualise = TRUE), "yearly", class = "rudsge_data_warning")
  expect_silent(hp_filter(ts(x), lambda = 1600))
  expect_silent(hp_filter(ts(x, frequency = 4)))
  expect_silent(growth_rate(ts(x, start = 2020), annualise = TRUE))
})
