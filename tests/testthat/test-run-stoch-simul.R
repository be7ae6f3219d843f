simulation <- run_mod(command_file("simulation.mod"))

test_that("a script of steady states and simulations agrees with Dynare at every step", {
  expect_named(simulation, c("resid", "steady", "check", rep("stoch_simul", 6L), "forecast"))
  for (step in 1:9) expect_as_dynare(simulation, "simulation", step)
})

test_that("options stay in force for later commands, but for the order", {
  expect_identical(simulation[[5L]]$solution$order, 2L)
  expect_identical(ncol(simulation[[5L]]$moments$autocorrelation), 2L)
  expect_null(simulation[[5L]]$responses)
  expect_identical(simulation[[7L]]$moments$filter, "HP filter, lambda = 1600")
  expect_null(simulation[[8L]]$moments$filter)
})

test_that("`pruning` gives second-order variances, and without it only the mean is", {
  results <- run_curved("stoch_simul(irf = 0);", "stoch_simul(pruning);")
  variance <- 0.01 / 0.36
  expect_close(results[[1L]]$moments$mean, c(0, 1 + variance / 2))
  expect_close(results[[1L]]$moments$sd^2, c(variance, variance))
  expect_match(results[[1L]]$notes, "other moments of first order", all = FALSE)
  expect_close(results[[2L]]$moments$sd^2, c(variance, variance + variance^2 / 2))
})

test_that("relative responses at second order are to a hundredth of a unit", {
  responses <- run_curved("stoch_simul(irf = 2, relative_irf) y;")$stoch_simul$responses
  expect_close(responses$value, c(0.01, 0.008) + c(0.01, 0.008)^2 / 2)
})

test_that("a linear model is solved at first order, whatever the order", {
  expect_identical(run_ar("stoch_simul(order = 3);")$stoch_simul$solution$order, 1L)
})

test_that("what the options switch off is left out", {
  result <- run_ar("stoch_simul(irf = 0, nodecomposition, ar = 0);")$stoch_simul
  expect_null(result$responses)
  expect_null(result$variance_decomposition)
  expect_close(result$moments$sd, 0.5 / sqrt(0.51))
  expect_null(run_ar("stoch_simul(nomoments);")$stoch_simul$moments)
  still <- run_ar("shocks; var e = 0; end;", "stoch_simul;")$stoch_simul
  expect_match(still$notes, "No shock has a variance")
})

test_that("a `qz_criterium` is accepted only if it sorts the roots as ours does", {
  expect_true(run_ar("stoch_simul(qz_criterium = 0.99);")$stoch_simul$done)
  expect_warning(run_ar("stoch_simul(qz_criterium = 0.5);"), "qz_criterium")
})

test_that("osr finds Dynare's rule, and later commands use it", {
  withr::local_seed(1L)
  results <- quietly(run_mod(text = c(
    readLines(test_path("models", "policy.mod")),
    "optim_weights; p 10000; c 2000; r 3000; p, c 500; end;", "osr_params phi_p phi_y;",
    "osr(irf = 0) p;", "stoch_simul(order = 1) p c r;",
    "osr_params_bounds; phi_p, 1.3, 2; phi_y, 0, 1; end;", "osr;"
  ), threads = 1))
  expected <- utils::read.csv(test_path("reference", "osr.csv"))$value
  expect_close(c(coef(results[[1L]]$rule), results[[1L]]$rule$value), expected, 1e-3)
  variances <- results$stoch_simul$moments$covariance
  expect_close(sum(diag(variances) * c(1e4, 2e3, 3e3)) + 500 * variances["p", "c"], expected[3L])
  expect_close(coef(results[[3L]]$rule)[["phi_p"]], 1.3, 1e-6)
  expect_rudsge_error(run_ar("osr_params rho;", "osr;"), "model", "needs `optim_weights`")
})

test_that("the options of Dynare 4's `stoch_simul` run, and `linear` means first order", {
  result <- run_curved("stoch_simul(dr_algo = 0, simul, simul_seed = 3, linear);")$stoch_simul
  expect_equal(result$moments$mean, c(x = 0, y = 1))
  expect_match(result$notes, "`simul_seed`", all = FALSE)
})

test_that("a linear model stays at first order under `loglinear`", {
  expect_close(run_ar("stoch_simul(loglinear);")$stoch_simul$moments$mean, log(2))
})

test_that("a filter stays in force, with its band", {
  results <- run_ar("stoch_simul(bandpass_filter = [4 20]);", "stoch_simul(bandpass_filter);")
  expect_equal(results[[2L]]$moments$sd, results[[1L]]$moments$sd)
  filters <- c("stoch_simul(hp_filter = 100);", "stoch_simul(bandpass_filter = [4 20]);")
  expect_rudsge_error(run_ar(filters), "argument", "stays in force")
  ended <- run_ar(filters[1L], "options_.hp_filter = 0;", filters[2L])
  expect_equal(ended[[2L]]$moments$sd, results[[1L]]$moments$sd)
})
