test_that("a BVAR in levels equals a fit by hand, scored in changes or in sums", {
  data <- contest_data()
  data[c("x", "i")] <- data[c("x", "i")] / 100
  in_levels <- transform(data, x = 3 + cumsum(x), i = 3 + cumsum(i))
  fit <- quietly(fit_bvar(in_levels[1:24, ], lags = 2, draws = 0))
  outlook <- forecast(fit, NULL, 3, in_levels[25:27, c("period", "i")], variables = c("x", "pie"))
  run <- function(...) {
    bvar <- contender_bvar(levels = c("x", "i"), base = 3, lags = 2)
    evaluate_forecasts(bvar, data, 24, 3, given = "i", threads = 1, ...)
  }
  sums <- run(cumulate = "x")
  expect_close(sums$error, unlist(in_levels[25:27, c("x", "pie")]) - outlook$mean, 1e-6)
  expect_close(sums$sd, outlook$sd, 1e-6)
  expect_close(run()$mean[1:3], diff(c(in_levels$x[24L], outlook$mean[1:3])), 1e-6)
})

test_that("a change's spread is that of a difference", {
  system <- benchmark_system("random_walk", data.frame(y = c(0, 2, 4)))
  system$mean <- matrix(0, 1L, 3L, dimnames = list("y"))
  # The walk's level is in its state, so only the first change starts from elsewhere.
  expect_close(normal_path(with_changes(system, c(y = 0)), 3L)$variances, rep(4, 3L))
})

test_that("a BVAR fit lends its settings and none of its data", {
  data <- contest_data()
  run <- function(data) {
    fit <- quietly(fit_bvar(data, 1, exogenous = "i", crisis = c("2002Q1", "2007Q1"), draws = 0))
    evaluate_forecasts(fit, data, 20, 2, given = "i", threads = 1)
  }
  changed <- data
  changed[21:30, c("x", "pie")] <- 3 * changed[21:30, c("x", "pie")]
  expect_identical(run(changed)[c("mean", "sd")], run(data)[c("mean", "sd")])
  fit <- quietly(fit_bvar(data[1:20, ], 1, exogenous = "i", crisis = "2002Q1", draws = 0))
  outlook <- forecast(fit, NULL, 2, data[21:22, c("period", "i")])
  expect_close(c(run(data)$mean, run(data)$sd), c(outlook$mean, outlook$sd))
  expect_rudsge_error(evaluate_forecasts(fit, data, 20, threads = 1), "estimation", "`given`")
})

test_that("parameters that the whole sample fixed at a bound do not reach earlier origins", {
  model <- read_mod(text = "
    var y; varexo e; parameters rho; rho = 0; model(linear); y = rho * y(-1) + e; end; varobs y;
    estimated_params; rho, 0, -0.1, 0.1; stderr e, 1, 0.1, 10; end;")
  data <- data.frame(y = sin(1:30 / 4))
  fit <- quietly(maximum_likelihood(model, data, threads = 1))
  expect_rudsge_error(evaluate_forecasts(fit, data, 20), "argument", "fixed `rho` with later data")
  refit <- function(data) maximum_likelihood(model, data, threads = 1)
  contest <- evaluate_forecasts(refit, data, 20, horizon = 1, threads = 1)
  expect_equal(contest$mean, 0.1 * data$y[20L])
})

test_that("a BVAR by name or from a function forecasts as its own fit does", {
  data <- contest_data()
  fit <- function(data) fit_bvar(data, draws = 0, threads = 1)
  contest <- evaluate_forecasts(list("bvar", own = fit), data, 28, horizon = 2, threads = 1)
  direct <- forecast(fit(data[1:28, ]), horizon = 2)
  expect_equal(contest$mean, rep(direct$mean, 2L))
  expect_equal(contest$sd, rep(direct$sd, 2L))
  expect_output(print(contender_bvar()), "A BVAR, to be fitted at each origin to all series")
})

test_that("a fit's own estimate is never the start of an earlier search", {
  fit <- quietly(find_mode(nk_model("varobs x; estimated_params; rho; end;"), contest_data()))
  expect_rudsge_error(contender_dsge(fit), "argument", "has seen later data")
})

test_that("a BVAR knows nothing of a crisis after its origin", {
  data <- contest_data()[c("period", "x")]
  scales <- c("2004Q2" = 3, "2005Q4" = 5)
  fit_to <- function(rows, known) {
    prior <- bvar_prior(
      psi = "ar1", crisis_scale = if (known > 0L) scales[seq_len(known)],
      crisis_decay = if (known > 0L) 0.5
    )
    crisis <- names(scales)[seq_len(known)]
    quietly(fit_bvar(data[seq_len(rows), ], 1, crisis = crisis, prior = prior, draws = 0))
  }
  fit <- fit_to(30L, 2L)
  spread <- function(x, origin) evaluate_forecasts(list(x), data, origin, 2, threads = 1)$sd
  expect_close(spread(fit, 16), forecast(fit_to(16L, 0L), horizon = 2)$sd)
  expect_close(spread(fit, 22), forecast(fit_to(22L, 1L), horizon = 2)$sd)
  calm <- sqrt(fit$residual_covariance[1L] * c(1, 1 + fit$coefficients[2L]^2))
  expect_close(spread(function(past) fit, 17), calm)
})

test_that("undated crisis periods are compared as numbers", {
  options <- with_crisis_so_far(list(crisis = c("9", "100")), data.frame(y = 1:20))
  expect_identical(options$crisis, "9")
})

test_that("a contender lists its series, and an exogenous one has no levels", {
  table <- as.data.frame(contender_bvar("x", exogenous = "i"))
  expect_identical(table, data.frame(kind = "bvar", series = c("x", "i")))
  expect_rudsge_error(contender_bvar(exogenous = "i", levels = "i"), "argument", "in both")
})
