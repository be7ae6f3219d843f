test_that("a forecast from `histval` in logarithms has Dynare's means", {
  results <- run_mod(command_file("simulation.mod"))
  expect_as_dynare(results, "simulation", 10L, keys = "^forecast|^upper . 1")
})

test_that("a forecast has the bands of an AR(1), and five periods by default", {
  outlook <- run_ar("histval; y(0) = 3; end;", "forecast(conf_sig = 0.8);")$forecast$forecast
  expect_close(outlook$mean, 2 + 0.7^(1:5))
  expect_close(outlook$upper_80 - outlook$mean, stats::qnorm(0.9) * 0.5 * sqrt(cumsum(0.49^(0:4))))
  expect_close(run_ar("forecast;")$forecast$forecast$mean, rep(2, 5L))
})

test_that("conditional forecasts with gaps agree with Dynare", {
  results <- run_mod(command_file("paths.mod"))
  expect_as_dynare(results, "paths", 3L)
  expect_as_dynare(results, "paths", 4L, keys = "^forecast|^upper . 1")
  # Dynare's 10,000 paths leave a standard error of up to 0.012 in a band.
  expect_as_dynare(results, "paths", 5L, tolerance = 0.04)
})

test_that("a state that `histval` leaves out is zero, with a warning", {
  text <- c(
    "var y; varexo e; model; y = 1 + 0.3 * y(-1) + 0.2 * y(-2) + e; end;",
    "histval; y(0) = 4; end;", "forecast(periods = 1);"
  )
  expect_warning(results <- run_mod(text = text), "leaves out `y(-1)`", fixed = TRUE)
  expect_close(results$forecast$forecast$mean, 2.2)
})

test_that("faults in the blocks are raised by the command that reads them", {
  expect_length(run_ar("histval; z(0) = 1; end;", "steady;"), 1L)
  expect_rudsge_error(run_ar("histval; z(0) = 1; end;", "forecast;"), "syntax", "`z` is not")
  expect_rudsge_error(run_ar("histval; y(1) = 1; end;", "forecast;"), "model", "periods 0, -1")
  command <-
    "conditional_forecast(parameter_set = calibration, controlled_varexo = e, periods = 2);"
  paths <- function(rows) paste("conditional_forecast_paths; var y;", rows, "end;")
  expect_rudsge_error(run_ar(command), "model", "needs `conditional_forecast_paths`")
  expect_rudsge_error(run_ar(paths("periods 3; values 1;"), command), "condition", "from 1 to 2")
  expect_rudsge_error(run_ar(paths("periods 1 2; values 1;"), command), "syntax", "a number")
  results <- run_ar(
    paths("periods 1 2; values 1 -1;"), command, "plot_conditional_forecast(periods = 1) y;"
  )
  expect_close(attr(results[[1L]]$forecast, "shocks")$value, c(-1, -2.3))
  expect_close(results[[2L]]$forecast$mean, 1)
})

test_that("MATLAB code may empty the history, and one that it writes is not passed over", {
  block <- "histval; y(0) = 3; end;"
  first_mean <- function(...) run_ar(..., "forecast;")$forecast$forecast$mean[1L]
  expect_close(first_mean(block, "M_.endo_histval = [];"), 2)
  expect_close(first_mean("M_.endo_histval = 5;", block), 2.7)
  for (line in c("M_.endo_histval = 5;", "M_.endo_histval(1) = 5;")) {
    expect_warning(
      expect_null(first_mean(block, line)), "`M_.endo_histval`",
      class = "rudsge_unsupported_warning"
    )
  }
})

test_that("a block may not give one entry two values, or leave out a required one", {
  twice <- "another value already"
  expect_rudsge_error(run_ar("histval; y(0) = 1; y(0) = 3; end;", "forecast;"), "model", twice)
  expect_close(run_ar("histval; y(0) = 3; y(0) = 3; end; forecast;")[[1L]]$forecast$mean[1L], 2.7)
  expect_rudsge_error(
    run_ar("optim_weights; y 1; y 2; end; osr_params rho; osr;"), "model", twice
  )
  expect_rudsge_error(run_ar(
    "conditional_forecast_paths; var y; periods 1:2, 2; values 1, 3; end;",
    "conditional_forecast(parameter_set = calibration, controlled_varexo = e);"
  ), "model", twice)
  expect_rudsge_error(
    run_curved("histval(all_values_required); x(0) = 1; end;", "forecast;"), "model", "for `y`"
  )
})
