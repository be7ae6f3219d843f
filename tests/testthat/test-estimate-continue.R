test_that("extended chains equal longer ones, draw for draw", {
  for (method in c("mh", "nuts")) {
    saved <- unserialize(serialize(small_fit(method, draws = 500, thin = 2), NULL))
    longer <- quietly(extend_fit(quietly(extend_fit(saved, 33, threads = 1)), threads = 2))
    whole <- small_fit(method, draws = 1066, thin = 2)
    parts <- setdiff(names(whole), "continuation")
    expect_identical(unclass(longer)[parts], unclass(whole)[parts])
  }
})

test_that("an extended SMC fit has more particles and the same evidence", {
  fit <- small_fit("smc", draws = 500)
  longer <- extend_fit(fit, 1500, threads = 2)
  expect_equal(dim(longer$draws), c(2000L, 2L, 2L))
  expect_posterior(longer, bounded_posterior(40L))
  evidence <- c("log_evidence", "log_evidence_se")
  expect_identical(longer$sampler[evidence], fit$sampler[evidence])
})

test_that("an updated fit has the posterior and the evidence of the longer sample", {
  exact <- bounded_posterior(40L)
  early <- ar_data()[1:30, , drop = FALSE]
  for (method in c("nuts", "smc")) {
    fit <- small_fit(method, draws = 2000, data = early)
    updated <- update_fit(fit, ar_data(), 2000, threads = 2)
    expect_posterior(updated, exact)
    expect_evidence(updated, exact$log_evidence, 0.06)
    expect_equal(nobs(updated), 40L)
    expect_equal(updated$mode, find_mode(bounded_model(), ar_data())$mode, tolerance = 1e-5)
  }
  expect_lt(nrow(updated$sampler$stages), nrow(fit$sampler$stages))
})

test_that("an update follows revised data through several stages", {
  fit <- small_fit("smc", draws = 2000, data = 2 + (ar_data()[1:30, , drop = FALSE] - 2) / 2)
  updated <- update_fit(fit, ar_data(), threads = 2)
  expect_gt(nrow(updated$sampler$stages), 3L)
  expect_posterior(updated, bounded_posterior(40L))
  expect_evidence(updated, bounded_posterior(40L)$log_evidence, 0.2)
})

test_that("new quarters may come alone if they are dated, and an update can be resumed", {
  data <- data.frame(period = paste0(rep(2001:2010, each = 4L), "Q", 1:4), ar_data())
  fit <- small_fit("smc", data = data[1:36, ])
  update <- function(rows, ...) {
    withr::with_seed(1L, quietly(update_fit(fit, data[rows, ], threads = 2, ...)))
  }
  expect_identical(update(37:40), update(1:40))
  expect_rudsge_error(update(38:40), "data", "2001Q1 to 2009Q4, and the new data are 2010Q2")
  expect_rudsge_error(update(1:30), "data", "whole longer sample")
  expect_rudsge_error(update_fit(small_fit("smc"), ar_data(4L)), "data", "with their dates")

  file <- withr::local_tempfile()
  expect_equal(interrupted_after(1L, update(1:40, checkpoint = file)), "interrupted")
  expect_identical(suppressMessages(update(1:40, checkpoint = file)), update(1:40))
  expect_rudsge_error(small_fit("smc", data = data, checkpoint = file), "checkpoint", "same fit")
})

test_that("only a whole fit with draws can be continued", {
  fit <- small_fit("mh")
  expect_rudsge_error(extend_fit(find_mode(fit)), "argument", "a fit with draws")
  expect_rudsge_error(update_fit(bounded_model(), ar_data()), "argument", "a fit with draws")
  expect_rudsge_error(extend_fit(fit, 0), "argument", "`draws`")
  fit$draws <- fit$draws[-1L, , ]
  expect_rudsge_error(extend_fit(fit), "argument", "cannot be extended")
})

test_that("a new period with a ragged edge is no empty series", {
  fit <- list(model = two_series(), sample = as_sample(clean_table(), two_series()))
  longer <- expect_silent(longer_sample(fit, data.frame(period = "2007Q3", x = NA, pie = 1)))
  expect_equal(longer$values[5L, ], c(x = NA, pie = 1))
})

test_that("the wrong call for more work names the right one", {
  mode <- find_mode(bounded_model(), ar_data(), threads = 1)
  expect_rudsge_error(extend_fit(mode), "argument", "is a mode")
  expect_rudsge_error(update(mode, ar_data()), "argument", "`update_fit()`")
  bvar <- quietly(fit_bvar(ar_data(), lags = 1, draws = 0, threads = 1))
  expect_rudsge_error(compare_fits(mode, bvar), "argument", "`evaluate_forecasts()`")
})

test_that("one period's part of a posterior has no evidence, and cannot be carried on", {
  data <- ts(ar_data(), start = 2000, frequency = 4)
  fit <- small_fit("mh", model = add_break(bounded_model(), "2005Q1", "rho"), data = data)
  part <- at_period(fit, "2006Q1")
  expect_rudsge_error(marginal_likelihood(part), "argument", "Use the whole fit")
  expect_rudsge_error(extend_fit(part), "argument", "Use the whole fit")
  expect_rudsge_error(update_fit(part, data), "argument", "Use the whole fit")
  expect_rudsge_error(summary(fit, level = c(90, 90)), "argument", "one number")
})

test_that("a chain's damaged state is an error, though a worker thread meets it", {
  fit <- small_fit("mh")
  fit$continuation$run$state[[2L]]$state$line <- NULL
  expect_rudsge_error(extend_fit(fit, threads = 2), "format", "damaged")
})
