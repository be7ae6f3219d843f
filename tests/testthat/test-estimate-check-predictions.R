noise <- set_parameters(ar_model(), c(rho = 0))

expect_p_values <- function(checked, exact, draws) {
  errors <- sqrt(exact * (1 - exact) / draws)
  testthat::expect_lt(max(abs(checked$p_value - exact) / errors), 3.5)
}

test_that("at known parameters the p-values are the normal and chi-squared ones, with gaps", {
  y <- c(2.4, NA, 1.1, 2.9, NA, NA, 2.2, 2.6, NA, 1.9)
  checked <- withr::with_seed(1L, {
    check_predictions(noise, data.frame(y = y), c("mean", "sd"), 1000, burn = 0)
  })
  y <- y[!is.na(y)]
  expect_equal(checked$observed, c(mean(y), stats::sd(y)))
  expect_p_values(checked, c(
    stats::pnorm(2, mean(y), 0.5 / sqrt(6)), 1 - stats::pchisq(5 * stats::var(y) / 0.25, 5)
  ), 1000)
  expect_close(checked$upper_95[1L], stats::qnorm(0.975, 2, 0.5 / sqrt(6)), 0.03)
})

test_that("a fit's simulations hold the doubt about its parameters, and miss what it misses", {
  model <- free_parameters(noise, "mu", prior = "normal", mean = 1.5, sd = 0.1)
  y <- ar_data()$y
  set.seed(1)
  fit <- estimate_model(model, ar_data(), 2000, thin = 5, presample = 4, threads = 2)
  checked <- check_predictions(fit, draws = 1000, burn = 0)
  variance <- 1 / (1 / 0.1^2 + 36 / 0.5^2)
  centre <- variance * (1.5 / 0.1^2 + sum(y[-1:-4]) / 0.5^2)
  spread <- sqrt(variance + 0.5^2 / 36)
  expect_equal(checked$observed[c(1L, 3L)], c(mean(y[5:40]), stats::cor(y[5:39], y[6:40])))
  expect_close(
    unlist(checked[1L, c("lower_95", "value", "upper_95")]),
    stats::qnorm(c(0.025, 0.5, 0.975), centre, spread), 0.015
  )
  expect_lt(checked$p_value[3L], 0.01)
  expect_output(print(checked), "Outside the 95% band")
  expect_s3_class(ggplot2::ggplot_build(autoplot(checked[2:3, ])), "ggplot_built")
})

test_that("a random walk is checked by its changes, and pairs by their correlation", {
  model <- read_mod(text = "
    var y w; varexo e u; model(linear); y = y(-1) + e; w = e + u; end;
    shocks; var e; stderr 1; var u; stderr 1; end; varobs y w;")
  data <- simulate(model, 200, seed = 1)
  checked <- withr::with_seed(1L, check_predictions(model, data, "correlation", 100, burn = 0))
  expect_identical(checked$variable, "diff(y), w")
  expect_equal(checked$observed, stats::cor(diff(data[, "y"]), data[-1L, "w"]))
  expect_close(checked$value, sqrt(0.5), 0.02)
})

test_that("a user's statistic is used, and a bad one is refused", {
  check <- function(...) check_predictions(noise, ar_data(10L), ..., burn = 0)
  checked <- withr::with_seed(1L, check(list(largest = max), 1000))
  expect_p_values(checked, 1 - stats::pnorm(max(ar_data(10L)$y), 2, 0.5)^10, 1000)
  expect_rudsge_error(check(list(ends = range)), "argument", "`statistics$ends(y)` must be one")
  expect_rudsge_error(check(list(max)), "argument", "named list of functions")
  expect_rudsge_error(check("skew"), "argument", "not a statistic")
  expect_rudsge_error(check("correlation", 20), "argument", "needs two series")
})

test_that("unit roots start where the data do, if differences do not remove their start", {
  walk <- read_mod(text = "
    var y; varexo e; parameters a b; a = 1; b = 0; model(linear); y = a * y(-1) + b * y(-2) + e;
    end; shocks; var e; stderr 0.01; end; varobs y;")
  check <- function(model, y) {
    withr::with_seed(1L, quietly(check_predictions(model, cbind(y = y), "mean", draws = 40)))
  }
  line <- check(update(walk, a = 2, b = -1), 100 + 3 * 1:6)
  expect_close(c(line$lower_95, line$upper_95), c(3, 3), 0.02)
  fall <- 100 * c(1, 1, 1, 0.5^(1:3))
  expect_close(check(add_break(walk, 4, c(a = 0.5)), fall)$value, mean(fall), 1e-3)
})
