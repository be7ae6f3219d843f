test_that("the likelihood of an autoregression has its closed form", {
  y <- ar_data()$y
  expect_close(log_likelihood(ar_model(), ar_data()), ar_log_likelihood(y, 0.7, 0.5), 1e-13)
  expect_close(
    log_likelihood(ar_model(), ar_data(), presample = 3),
    ar_log_likelihood(y, 0.7, 0.5) - ar_log_likelihood(y[1:3], 0.7, 0.5), 1e-13
  )
  expect_rudsge_error(log_likelihood(ar_model(), ar_data(), 40), "argument", "from 0 to 39")
})

for (name in c("correlated", "open_economy", "leads_lags", "forward")) {
  test_that(paste("the filter, smoother and forecast equal a brute-force normal on", name), {
    model <- example_model(name)
    data <- example_data(name)[1:22, ]
    exact <- condition_on(joint_law(model, 25L), model, data)
    expect_close(log_likelihood(model, data), exact$log_density, 1e-10)
    sorted <- exact$table[order(match(exact$table$name, exact$table$name)), ]
    expect_close(smooth_states(model, data)$value, sorted$mean[sorted$period <= 22L], 1e-9)
    ahead <- sorted[sorted$period > 22L & sorted$name %in% model$variables$name, ]
    outlook <- forecast(model, data, horizon = 3)
    expect_close(outlook$mean, ahead$mean, 1e-9)
    expect_close(outlook$upper_90, ahead$mean + stats::qnorm(0.95) * ahead$sd, 1e-7)
  })
}

test_that("the baseline model's likelihood equals a brute-force normal density", {
  # Stacked from autocovariances, which the responses give.
  horizon <- 1500L
  responses <- impulse_response(ks_model, horizon, variables = ks_model$observables)
  responses <- aperm(array(responses$value, c(horizon, 18L, 18L)), c(2L, 3L, 1L))
  covariance <- 0
  for (lag in 0:42) {
    later <- matrix(responses[, , (1L + lag):horizon], 18L)
    block <- tcrossprod(later, matrix(responses[, , 1:(horizon - lag)], 18L))
    places <- outer(1:43, 1:43, "-") == lag
    covariance <- covariance + places %x% block + if (lag > 0L) t(places) %x% t(block) else 0
  }
  noise <- diag(ks_model$measurement_covariance)[ks_model$observables]
  root <- chol(covariance + diag(rep(ifelse(is.na(noise), 0, noise), 43L)))
  gaps <- t(ks_data[ks_model$observables]) - steady_state(ks_model)[ks_model$observables]
  white <- backsolve(root, as.vector(gaps), transpose = TRUE)
  expected <- sum(stats::dnorm(white, log = TRUE)) - sum(log(diag(root)))
  expect_close(log_likelihood(ks_model, ks_data), expected, 1e-10)
})

test_that("a fit's presample holds for its own data only", {
  y <- ar_data()$y
  fit <- find_mode(bounded_model(), ar_data(), presample = 4, threads = 1)
  exact <- function(y) ar_log_likelihood(y, coef(fit)[["rho"]], coef(fit)[["SE_e"]])
  expect_close(log_likelihood(fit), exact(y) - exact(y[1:4]))
  expect_close(log_likelihood(fit, presample = 0), exact(y))
  expect_close(log_likelihood(fit, ar_data()), exact(y))
})
