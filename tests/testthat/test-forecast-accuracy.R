simple_contest <- evaluate_forecasts(c("mean", "ar1"), contest_data(50L), 15:49, 3, threads = 1)

errors_of <- function(contest, model, horizon) {
  contest[contest$model == model & contest$horizon == horizon & contest$variable == "x", ]
}

test_that("the measures and the test equal their formulas", {
  table <- accuracy(simple_contest, level = 80)
  for (h in 1:3) {
    own <- errors_of(simple_contest, "ar1", h)
    rival <- errors_of(simple_contest, "mean", h)$error
    row <- errors_of(table, "ar1", h)
    n <- 36L - h
    expect_equal(row$n, n)
    expect_close(row$relative_rmse, sqrt(mean(own$error^2) / mean(rival^2)))
    expect_close(row$coverage_80, 100 * mean(abs(own$error) < stats::qnorm(0.9) * own$sd))
    expect_close(row$log_score, mean(stats::dnorm(own$error, 0, own$sd, log = TRUE)))
    loss <- own$error^2 - rival^2
    gamma <- stats::acf(loss, h - 1L, "covariance", plot = FALSE)$acf
    statistic <- mean(loss) / sqrt((2 * sum(gamma) - gamma[1L]) / n)
    expect_close(row$dm_statistic, statistic * sqrt((n + 1 - 2 * h + h * (h - 1) / n) / n))
  }
})

test_that("forecasts that do not overlap get the paired t test", {
  spaced <- simple_contest[endsWith(simple_contest$origin, "Q1"), ]
  for (h in c(1L, 3L)) {
    squares <- lapply(c("ar1", "mean"), function(model) errors_of(spaced, model, h)$error^2)
    peer <- stats::t.test(squares[[1L]], squares[[2L]], paired = TRUE)
    row <- errors_of(accuracy(spaced), "ar1", h)
    expect_close(c(row$dm_statistic, row$dm_p_value), c(peer$statistic, peer$p.value))
  }
})

test_that("models are compared on the origins that both have", {
  late <- simple_contest$origin >= "2008Q1"
  ragged <- accuracy(simple_contest[late | simple_contest$model == "mean", ])
  expect_equal(ragged$relative_rmse, accuracy(simple_contest[late, ])$relative_rmse)
  expect_true(all(is.na(ragged$dm_statistic[ragged$model == "mean"])))
  expect_rudsge_error(accuracy(simple_contest, "ar2"), "argument", "`benchmark`")
})

test_that("the table and the chart show the relative errors", {
  table <- accuracy(simple_contest)
  expect_output(print(table), sprintf("x   ar1 +%.2f", errors_of(table, "ar1", 1L)$relative_rmse))
  expect_setequal(ggplot2::layer_data(autoplot(simple_contest))$y, table$relative_rmse)
})

test_that("a contest without its benchmark's rows is still scored, and says against what", {
  alone <- accuracy(simple_contest[simple_contest$model == "ar1", ])
  expect_equal(unique(alone$relative_rmse), 1)
  expect_output(print(alone), "that of `ar1`")
  expect_output(print(alone[0L, ]), "0 rows")
})
