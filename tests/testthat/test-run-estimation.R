estimation <- quietly(run_command_file("estimation.mod"))
ar_priors <- "estimated_params; rho, beta_pdf, 0.5, 0.2; stderr e, inv_gamma_pdf, 1, 2; end;"

test_that("the smoother at the calibration and at the priors' means agrees with Dynare", {
  expect_as_dynare(estimation, "estimation", 1L)
  expect_as_dynare(estimation, "estimation", 7L)
})

test_that("the mode agrees with Dynare, and later commands use it", {
  expect_s3_class(estimation[[2L]]$fit, "rudsge_fit")
  expect_as_dynare(estimation, "estimation", 2L, keys = "log_posterior")
  for (step in 2:4) expect_as_dynare(estimation, "estimation", step, tolerance = 1e-4)
})

test_that("a mode file and a wide start give Dynare's posterior, smoother and decomposition", {
  expect_null(estimation[[5L]][["fit"]])
  for (step in 5:6) expect_as_dynare(estimation, "estimation", step)
})

test_that("under a wide start the gradient is that of differences", {
  result <- estimation[[5L]]
  f <- quietly(posterior_function(result$model, result$data))
  theta <- result$parameters
  slopes <- vapply(seq_along(theta), function(k) {
    step <- 1e-6 * (seq_along(theta) == k)
    (f(theta + step) - f(theta - step)) / 2e-6
  }, 0)
  expect_close(attr(f(theta, gradient = TRUE), "gradient"), slopes, 1e-5)
  expect_rudsge_error(
    quietly(forecast_round(result$model, result$data)), "unsupported", "`lik_init = 2`"
  )
})

test_that("maximum likelihood in logarithms with a trend agrees with Dynare", {
  results <- quietly(run_command_file("likelihood.mod"))
  expect_s3_class(results$estimation$fit, "rudsge_likelihood_fit")
  expect_as_dynare(results, "likelihood", 1L, keys = "log_posterior")
  expect_as_dynare(results, "likelihood", 1L, tolerance = 1e-4, keys = "^mode|^smoothed .* 4$")
  expect_as_dynare(results, "likelihood", 2L, tolerance = 1e-4)
})

test_that("chains follow the options, and their mean carries on", {
  withr::local_seed(1L)
  results <- quietly(run_ar(
    ar_priors, "estimation(mh_replic = 1000, mh_drop = 0.2, mh_nblocks = 3, mh_jscale = 0.5,",
    "bayesian_irf, irf = 3, smoother, forecast = 2, moments_varendo, sub_draws = 20,",
    "mh_conf_sig = 0.8);", "stoch_simul;", "calib_smoother(parameter_set = posterior_median);",
    with = list(data = ar_data(), threads = 1)
  ))
  result <- results$estimation
  expect_identical(dim(result$fit$draws), c(800L, 3L, 2L))
  expect_identical(result$fit$sampler$warmup, 200L)
  expect_match(result$notes, "`mh_jscale`", all = FALSE)
  expect_equal(result$responses, impulse_response(result$fit, 3, level = 80, draws = 20))
  expect_contains <- function(part) {
    expect_true("upper_80" %in% names(as.data.frame(result[[part]])))
  }
  lapply(c("smoothed", "forecast", "moments", "variance_decomposition"), expect_contains)
  means <- coef(result$fit)
  expect_close(results$stoch_simul$responses$value, means[["SE_e"]] * means[["rho"]]^(0:2))
  expect_close(
    parameters(results$calib_smoother$model)[["rho"]], stats::median(result$fit$draws[, , "rho"])
  )
  expect_output(print(result), "modified harmonic mean")
})

test_that("`mode_compute = 0` with no mode file gives the posterior at the start", {
  data <- ar_data()
  result <- run_ar(ar_priors, "estimation(mode_compute = 0);", with = list(data = data))$estimation
  expect_equal(result$parameters, c(rho = 0.5, SE_e = 1))
  expect_close(result$log_posterior - log_prior(result$model), ar_log_likelihood(data$y, 0.5, 1))
  expect_output(print(result), "Not searched for")
})

test_that("shock groups add up their shocks, and the rest are `Others`", {
  lines <- readLines(command_file("estimation.mod"))
  results <- quietly(run_mod(text = c(
    lines[!grepl("^(calib|estimation|stoch|shock_dec)", lines)],
    "shock_groups(name = sides); 'Demand side' = e_x, e_g; end;",
    "shock_decomposition(parameter_set = calibration) x;",
    "plot_shock_decomposition(use_shock_groups = sides) x;"
  ), data = command_file("observed.csv")))
  parts <- lapply(results, function(x) with(x$shock_decomposition, split(value, shock)))
  expect_setequal(names(parts[[2L]]), c("Demand side", "Others", "initial state"))
  expect_close(parts[[2L]]$`Demand side`, parts[[1L]]$e_x + parts[[1L]]$e_g)
  expect_close(parts[[2L]]$Others, parts[[1L]]$e_p)
})

test_that("the mode file that Dynare would write holds this run's mode, and not an older one", {
  path <- local_files(ar.mod = c(
    "var y; varexo e; parameters rho; model; y - 2 = rho * (y(-1) - 2) + e; end; varobs y;",
    ar_priors, "estimation(mh_replic = 0);",
    "estimation(mode_compute = 0, mode_file = 'ar/Output/ar_mode');"
  ))
  folder <- file.path(dirname(path), "ar", "Output")
  dir.create(folder, recursive = TRUE)
  file.copy(command_file("stored_mode.mat"), file.path(folder, "ar_mode.mat"))
  results <- run_mod(path, data = ar_data(), threads = 1)
  for (part in c("parameters", "log_posterior", "log_data_density")) {
    expect_equal(results[[2L]][[part]], results[[1L]][[part]])
  }
})

test_that("a mode file with no names is in Dynare's order, and one with gaps needs a search", {
  from_file <- function(values, options = "mode_compute = 0") {
    run_ar(
      ar_priors, "verbatim;", values, "save old xparam1 parameter_names", "end;",
      paste0("estimation(mode_file = old, mh_replic = 0, ", options, ");"),
      with = list(data = ar_data(), threads = 1)
    )$estimation
  }
  expect_equal(from_file("xparam1 = [0.4; 0.6];")$parameters, c(rho = 0.6, SE_e = 0.4))
  expect_rudsge_error(from_file("xparam1 = 0.4;"), "file", "2 estimated parameters")
  partial <- "xparam1 = 0.6; parameter_names = {'rho'};"
  expect_rudsge_error(from_file(partial), "file", "no value for `SE_e`")
  expect_match(from_file(partial, "mode_compute = 4")$notes, "no value for `SE_e`", all = FALSE)
})

test_that("with nothing to estimate, `smoother` runs at the calibration", {
  data <- ar_data()
  smoothed <- run_ar("estimation(smoother);", with = list(data = data))$estimation$smoothed
  gaps <- data$y - 2
  expect_close(smoothed$value[smoothed$variable == "e"][-1L], gaps[-1L] - 0.7 * gaps[-40L])
})

test_that("an estimation warns of a missing prior, and of a value that will not follow", {
  evaluate <- function(...) {
    run_ar(..., "estimation(mode_compute = 0, mh_replic = 0);", with = list(data = ar_data()))
  }
  expect_warning(
    evaluate("estimated_params; rho, beta_pdf, 0.5, 0.2; mu, 2, 0, 4; end;"), "none for `mu`",
    class = "rudsge_prior_warning"
  )
  expect_warning(
    evaluate("shocks; var e; stderr rho; end;", "estimated_params; rho, 0.5; end;"),
    "`SE_e` will not follow `rho`"
  )
})

test_that("an estimation gives no forecast that leaves out the path of a `varexo_det`", {
  estimate <- function(...) {
    run_mod(data = data.frame(y = c(1, -1, 2)), text = c(
      "var y; varexo e; varexo_det g; model; y = 0.5 * y(-1) + e + g; end; varobs y;",
      "shocks; var e = 1; end;", ..., "estimation(smoother, forecast = 2);"
    ))$estimation
  }
  expect_close(estimate()$forecast$mean, c(1, 0.5))
  for (block in c("shocks", "mshocks")) {
    path <- paste0(block, "; var g; periods 1; values 2; end;")
    expect_warning(result <- estimate(path), "varexo_det", class = "rudsge_unsupported_warning")
    expect_null(result$forecast)
  }
})

test_that("a fit made with `prefilter` takes and gives the data's own units", {
  data <- ar_data() + 8
  centre <- mean(data$y)
  for (block in c("", "steady_state_model; y = 0; z = 1; end;")) {
    result <- quietly(run_mod(text = c(
      "var y z; varexo e; parameters rho; rho = 0.5;",
      "model; y = rho * y(-1) + e; z = 1 + y - STEADY_STATE(y); end;", block,
      "shocks; var e; stderr 0.5; end; varobs y; estimated_params; rho, beta_pdf, 0.5, 0.2; end;",
      "estimation(prefilter = 1, mh_replic = 200, forecast = 1, sub_draws = 0);"
    ), data = data, threads = 1))$estimation
    fit <- result$fit
    rho <- coef(fit)[["rho"]]
    gap <- rho * (data$y[40L] - centre)
    expect_close(steady_state(fit), c(centre, 1))
    expect_close(forecast(fit$model, data, 1)$mean, c(centre + gap, 1 + gap))
    expect_close(forecast(fit$model, data, 1)$mean, result$forecast$mean)
    expect_close(forecast(fit, horizon = 1)$mean, forecast(fit, data, 1)$mean)
    expect_close(log_likelihood(fit$model, data), ar_log_likelihood(data$y, rho, 0.5, centre))
    longer <- quietly(extend_fit(fit, 10, threads = 1))
    last <- set_parameters(fit$model, c(rho = longer$draws[110L, 1L, 1L][[1L]]))
    expect_close(longer$log_posteriors[110L, 1L], log_likelihood(last, data) + log_prior(last))
  }
})
