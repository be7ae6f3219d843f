ar_fit <- function(data = ar_data()) {
  find_mode(ar_model("estimated_params; rho, beta_pdf, 0.5, 0.2; end;"), data, threads = 1)
}

test_that("fitted values of an autoregression are its one-step predictions, across a gap too", {
  y <- replace(ar_data()$y, 10L, NA)
  fit <- ar_fit(ts(y, start = c(2001, 2), frequency = 4))
  rho <- coef(fit)[["rho"]]
  expected <- 2 + rho * (c(NA, y[-40L]) - 2)
  expected[11L] <- 2 + rho^2 * (y[9L] - 2)
  expect_equal(as.vector(fitted(fit)), expected)
  expect_equal(as.vector(residuals(fit)), y - expected)
  expect_equal(tsp(residuals(fit)), c(2001.25, 2011, 4))
  expect_equal(predict(fit, horizon = 3), forecast(fit, horizon = 3))
})

test_that("the fitted value at a break is at the new parameters, as in the likelihood", {
  y <- ar_data()$y
  model <- add_break(free_parameters(ar_model(), "rho", 0, 0.99), "2005Q1", c(mu = 4))
  fit <- quietly(find_mode(model, ts(y, start = 2000, frequency = 4), threads = 1))
  mu <- rep(c(2, 4), each = 20L)[-1L]
  expect_close(fitted(fit)[-1L], mu + coef(fit)[["rho"]] * (y[-40L] - mu))
  expect_close(
    sum(dnorm(residuals(fit)[-1L], 0, 0.5, log = TRUE)), log_likelihood(fit, presample = 1)
  )
})

test_that("periods with no data do not count as observations", {
  fit <- ar_fit(data.frame(y = c(ar_data()$y, NA, NA)))
  expect_equal(BIC(fit), BIC(ar_fit()))
  expect_identical(nobs(fit), 40L)
})

test_that("a BVAR's fitted values are its regressors times its coefficients", {
  data <- ks_data[c("period", "dlnGDP", "dlnCPI", "lnMIACR")]
  fit <- fit_bvar(data, lags = 2, exogenous = "lnMIACR", draws = 0)
  y <- as.matrix(data[2:3])
  expected <- cbind(1, data$lnMIACR[-(1:2)], embed(y, 3L)[, -(1:2)]) %*% fit$coefficients
  expect_close(fitted(fit)[-(1:2), ], expected)
  expect_close(residuals(fit)[-(1:2), ], y[-(1:2), ] - expected)
  expect_true(all(is.na(fitted(fit)[1:2, ])))
  expect_equal(rownames(confint(fit)), names(coef(fit)))
})

test_that("confint() gives a posterior's quantiles, not a normal approximation", {
  set.seed(1)
  fit <- estimate_model(ar_fit(), draws = 2000, threads = 1)
  expect_close(confint(fit, "rho", 0.9), quantile(fit$draws, c(0.05, 0.95)))
  expect_equal(dimnames(confint(fit, 1)), list("rho", c("2.5 %", "97.5 %")))
  expect_equal(colnames(confint(fit, level = 0.999)), c("0.05 %", "99.95 %"))
  expect_rudsge_error(confint(fit, level = 90), "argument", "a fraction")
  expect_rudsge_error(confint(fit, "rh"), "argument", "Did you mean `rho`?")
  expect_rudsge_error(confint(fit, 2), "argument", "`parm`")
  expect_rudsge_error(forecast(fit, 8), "argument", "`horizon = 8`")
})

test_that("a series with a unit root has no prediction until the data fix its start", {
  model <- read_mod(text = "
    var y x z; varexo e u v;
    model(linear); y = 2 * y(-1) - y(-2) + e; x = x(-1) + u; z = 0.5 * z(-1) + v; end;
    shocks; var e = 1; var u = 1; var v = 1; end; varobs y x z;
    estimated_params; stderr e, gamma_pdf, 1, 0.2; end;")
  data <- cbind(y = c(50, 53, 55, 58, 60), x = c(NA, NA, 100, 101, 99), z = c(NA, 1, 2, 0, 1))
  expected <- c(NA, NA, 56, 57, 61, NA, NA, NA, 100, 101, NA, 0, 0.5, 1, 0)
  expect_equal(as.vector(fitted(find_mode(model, data, threads = 1))), expected)
})
