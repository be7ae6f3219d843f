white_noise <- set_parameters(ar_model(), c(rho = 0))
mean_only <- maximum_likelihood(free_parameters(white_noise, "mu", -10, 10), ar_data())
with_lag <- maximum_likelihood(free_parameters(ar_model(), c("mu", "rho")), ar_data())

test_that("the table holds the closed forms, and fixed values where a fit has no estimate", {
  y <- ar_data()$y
  table <- compare_fits(mean_only, lag = with_lag)
  rows <- as.data.frame(table)
  expect_identical(rows$fit, rep(c("mean_only", "lag"), each = 2L))
  expect_identical(rows$status, c("estimated", "fixed", "estimated", "estimated"))
  expect_close(rows$estimate, c(mean(y), 0, coef(with_lag)), 1e-6)
  expect_equal(rows$std.error[1:2], c(0.5 / sqrt(40), NA), tolerance = 1e-5)

  peak <- sum(stats::dnorm(y, mean(y), 0.5, log = TRUE))
  expect_close(
    unlist(glance(table)[1L, c("logLik", "log_marginal_likelihood", "AIC", "BIC")]),
    c(peak, peak + log(0.5 * sqrt(2 * pi / 40) / 20), 2 - 2 * peak, log(40) - 2 * peak), 1e-6
  )
  expect_identical(glance(table)$log_marginal_likelihood[2L], NA_real_)
  expect_length(table$notes, 0L)
  expect_identical(compare_fits(list(mean_only = mean_only, lag = with_lag)), table)
  expect_output(print(table), "0 (fixed)", fixed = TRUE)
  expect_equal(ggplot2::layer_data(autoplot(table), 2L)$x, rows$estimate)
})

test_that("other data and a bound are flagged", {
  capped <- quietly(find_mode(free_parameters(white_noise, c(mu = 0), upper = 1), ar_data(20L)))
  expect_warning(
    table <- compare_fits(
      mean_only, capped, maximum_likelihood(mean_only, presample = 1), with_lag
    ),
    "not all on the same data",
    class = "rudsge_comparison_warning"
  )
  expect_identical(glance(table)$probability, rep(NA_real_, 4L))
  expect_identical(glance(table)$data, c(1L, 2L, 3L, 1L))
  expect_identical(glance(table)$fit[3L], "fit 3")
  expect_output(print(table), "not all on the same data")
  row <- tidy(table)[tidy(table)$fit == "capped" & tidy(table)$term == "mu", ]
  expect_identical(list(row$status, row$std.error), list("on bound", NA_real_))
})

test_that("model probabilities follow from the exact marginal likelihoods and the prior odds", {
  y <- ar_data()$y
  fit_with <- function(centre, data = ar_data()) {
    find_mode(free_parameters(white_noise, "mu", prior = "normal", mean = centre, sd = 0.3), data)
  }
  # The two evidences differ only through the sample mean, which is normal around the prior's.
  evidence <- stats::dnorm(mean(y), c(2, 2.5), sqrt(0.3^2 + 0.5^2 / 40))
  fits <- list(low = fit_with(2), high = fit_with(2.5))
  expect_close(glance(compare_fits(fits))$probability, evidence / sum(evidence), 1e-6)
  weighted <- compare_fits(fits, prior_odds = c(high = 3, low = 1))
  expect_close(glance(weighted)$probability, evidence * c(1, 3) / sum(evidence * c(1, 3)), 1e-6)
  expect_output(print(weighted), "Probability")
  apart <- quietly(compare_fits(c(fits, list(short = fit_with(2, ar_data(20L))))))
  expect_equal(glance(apart)$probability, c(evidence / sum(evidence), NA), tolerance = 1e-6)
  expect_rudsge_error(compare_fits(fits, prior_odds = c(low = 1, hi = 2)), "argument", "`high`")
  expect_rudsge_error(compare_fits(fits, prior_odds = 1:0), "argument", "positive")
})

test_that("a diffuse likelihood is not weighed against a stationary one", {
  fits <- lapply(c(stationary = 0.7, walk = 1), function(rho) {
    model <- free_parameters(set_parameters(ar_model(), c(rho = rho)), "SE_e", 0.1, 2)
    find_mode(model, ar_data())
  })
  expect_warning(table <- compare_fits(fits), "unit roots", class = "rudsge_comparison_warning")
  expect_identical(glance(table)$probability, rep(NA_real_, 2L))
})

test_that("anything but distinctly named fits is refused", {
  expect_rudsge_error(compare_fits(), "argument", "at least one fit")
  expect_rudsge_error(compare_fits(with_lag, white_noise), "argument", "`white_noise` must be")
  expect_rudsge_error(compare_fits(a = with_lag, a = mean_only), "argument", "Two fits are called")
})

test_that("a correlation is one term, however each fit spells it", {
  model <- read_mod(text = "
    var a b; varexo e u; model(linear); a = e; b = u; end;
    shocks; var e = 1; var u = 1; corr e, u = 0.3; end; varobs a b;")
  data <- simulate(model, 60, seed = 1)
  fits <- lapply(c("CC_e_u", "CC_u_e"), function(name) {
    find_mode(free_parameters(model, name), data, threads = 1)
  })
  rows <- tidy(compare_fits(fits))
  expect_equal(rows$term, rep("CC_e_u", 2L))
  expect_equal(rows$status, rep("estimated", 2L))
  expect_close(rows$std.error, sqrt(vapply(fits, vcov, 0)))
})

test_that("fits are rivals only if their diffuse starts take the same from the data", {
  walk <- read_mod(text = "
    var y; varexo e; parameters a b; a = 1; b = 0; model(linear); y = a * y(-1) + b * y(-2) + e;
    end; shocks; var e = 1; end; varobs y; estimated_params; stderr e, gamma_pdf, 1, 0.2; end;")
  shares <- function(other, presample = 0) {
    fits <- lapply(list(walk, other), find_mode, cbind(y = sin(1:12)), presample, threads = 1)
    compare_fits(fits)$fits$probability
  }
  twice <- update(walk, a = 2, b = -1)
  for (other in list(twice, add_break(update(walk, a = 0.5), 6, c(a = 1)))) {
    expect_warning(found <- shares(other), class = "rudsge_comparison_warning")
    expect_equal(found, c(NA_real_, NA_real_))
  }
  expect_equal(sum(shares(twice, presample = 2)), 1)
  expect_equal(shares(add_break(walk, 12, c(a = 1 - 1e-5))), c(0.5, 0.5), tolerance = 1e-4)
})
