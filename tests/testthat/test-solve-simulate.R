test_that("a simulation obeys the model's equations", {
  history <- simulate(ar_model(), nsim = 30, seed = 1)
  y <- history[, "y"] - 2
  expect_close(y[-1L], 0.7 * y[-30L] + attr(history, "shocks")[-1L, "e"], 1e-13)
  expect_equal(as.data.frame(history), data.frame(variable = "y", period = 1:30, value = y + 2))
  expect_output(print(history), "30 periods")
})

test_that("a long simulation has the theoretical moments, plus the measurement error", {
  model <- nk_model("varobs x; shocks; corr e_u, e_g = 0.5; var x; stderr 2; end;")
  expected <- model_moments(model)$covariance
  scale <- tcrossprod(sqrt(diag(expected)))
  clean <- simulate(model, nsim = 1e5, seed = 1, measurement_error = FALSE)
  expect_close(stats::cov(clean[, ]) / scale, expected / scale, 0.03)
  expect_close(stats::var(simulate(model, 1e5, seed = 1)[, "x"] - clean[, "x"]), 4, 0.02)
})

test_that("a seed repeats the draw and leaves R's stream alone", {
  set.seed(3)
  expected <- stats::runif(1L)
  set.seed(3)
  expect_identical(simulate(ar_model(), seed = 1), simulate(ar_model(), seed = 1))
  expect_identical(stats::runif(1L), expected)
  expect_rudsge_error(simulate(ar_model(), periods = 10), "argument", "`periods`")
})

test_that("a simulation has only the declared variables", {
  lines <- c(
    "var y x; varexo e; model; x = 0.5 * x(-1) + e; y = EXPECTATION(-1)(x); end;",
    "shocks; var e = 1; end; stoch_simul(order = 1, periods = 120, nograph, noprint);"
  )
  history <- run_mod(local_files(m.mod = lines))$stoch_simul$simulation
  expect_equal(colnames(history), c("y", "x"))
  expect_close(history[-1L, "y"], 0.5 * history[-120L, "x"])
})
