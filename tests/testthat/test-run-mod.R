test_that("results come in order, under the values at their own lines", {
  results <- run_ar("steady;", "mu = 3;", "steady;", "shocks; var e = 1; end;", "stoch_simul;")
  expect_s3_class(results, "rudsge_run")
  expect_close(c(results[[1L]]$steady_state, results[[2L]]$steady_state), c(2, 3))
  expect_close(results$stoch_simul$responses$value[1L], 1)
  expect_identical(as.data.frame(results)$line, c(4L, 6L, 8L))
  expect_identical(as.data.frame(results$steady), data.frame(variable = "y", value = 2))
  expect_s3_class(autoplot(results), "ggplot")
  expect_rudsge_error(plot(results$steady), "argument", "nothing to draw")
  expect_output(print(run_ar()), "no commands")
})

test_that("printing has Dynare's tables, unless `noprint` is in force", {
  shown <- paste(utils::capture.output(run_mod(command_file("simulation.mod"))), collapse = "\n")
  for (heading in c(
    "RESIDUALS", "Equation 1 [Euler]", "STEADY-STATE RESULTS", "EIGENVALUES", "(correction)",
    "POLICY AND TRANSITION FUNCTIONS", "THEORETICAL MOMENTS (HP filter, lambda = 1600)",
    "MATRIX OF CORRELATIONS", "CONDITIONAL VARIANCE DECOMPOSITION", "changing no number: `nograph`"
  )) {
    expect_match(shown, heading, fixed = TRUE)
  }
  results <- run_ar("stoch_simul(noprint);", "stoch_simul;", "stoch_simul(print, nofunctions);")
  expect_no_match(utils::capture.output(results[[2L]]), "MOMENTS")
  expect_output(print(results[[3L]]), "MOMENTS")
  expect_no_match(utils::capture.output(results[[3L]]), "POLICY")
})

test_that("what rudsge lacks is named, and the rest goes on", {
  lacking <- c(
    "stoch_simul(order = 3);" = "`order = 3`", "identification;" = "`identification` was not run",
    "perfect_foresight_solver;" = "perfect-foresight",
    "stoch_simul(partial_information);" = "`partial_information`",
    "stoch_simul(hp_fliter = 1);" = "Did you mean `hp_filter`"
  )
  for (line in names(lacking)) {
    expect_warning(
      results <- run_curved(line, "steady;"), lacking[[line]],
      class = "rudsge_unsupported_warning"
    )
    expect_identical(as.data.frame(results)$done, c(FALSE, TRUE))
    expect_error(
      run_curved(line, with = list(unsupported = "stop")), class = "rudsge_unsupported_error"
    )
  }
  expect_warning(results <- run_ar("stoch_simul(spectral_density);"), "`spectral_density`")
  expect_true(results$stoch_simul$done)
})

test_that("a command that would depend on one that was not run is not run either", {
  done <- function(...) as.data.frame(quietly(run_ar(..., with = list(data = ar_data()))))$done
  expect_identical(done("steady;", "estimation(dsge_var = 1);", "steady;"), c(TRUE, FALSE, FALSE))
  expect_identical(done("smoother2histval;", "forecast;", "stoch_simul;"), c(FALSE, FALSE, TRUE))
  expect_identical(done("stoch_simul;", "dsample 5;", "calib_smoother;"), c(TRUE, FALSE))
  expect_identical(done("stoch_simul;", "rho = no_such_function(1);", "steady;"), c(TRUE, FALSE))
  expect_identical(done("stoch_simul;", "ramsey_model;", "stoch_simul;"), c(TRUE, FALSE, FALSE))
})

test_that("a failure names the command and keeps the results before it", {
  expect_warning(results <- run_ar("rho = 2;", "check;"), "Blanchard-Kahn")
  expect_false(results$check$determinate)
  error <- expect_rudsge_error(
    run_ar("steady;", "rho = 2;", "stoch_simul;"), "solution", ":6: `stoch_simul` failed"
  )
  expect_named(error$results, "steady")
  expect_rudsge_error(run_ar("stoch_simul(irf = -1);"), "argument", "`irf` must be")
  expect_rudsge_error(run_ar(with = list(unsupported = TRUE)), "argument", "`unsupported`")
})

test_that("`resid` takes the static equations at the values that stand", {
  results <- run_mod(text = c(
    "var y z; varexo e; parameters a;",
    "model; [static] y = a; [dynamic] y = y(-1) + e; z = 2 * y(+1); end;",
    "steady_state_model; a = 3; y = 4; z = 1; end;", "resid;", "model_diagnostics;", "model_info;"
  ))
  expect_close(results$resid$residuals$residual, c(1, -7))
  expect_match(results$model_diagnostics$findings, "does not solve")
  expect_identical(results$model_info$timing$lead, c(1L, 0L))
  expect_output(print(results), "Both (1): y", fixed = TRUE)
})

test_that("MATLAB loops run their commands, and assignments to `options_` apply", {
  results <- run_ar(
    "options_.irf = 2;", "for k = 1:3", "set_param_value('rho', k / 10);", "stoch_simul;", "end",
    "return", "steady;"
  )
  expect_named(results, rep("stoch_simul", 3L))
  expect_close(sapply(results, function(x) x$responses$value), rbind(0.5, 0.05 * 1:3))
  expect_length(attr(results, "notes"), 0L)
  expect_warning(run_ar("options_.Harvey_scale_factor = 5;", "steady;"), "Harvey_scale_factor")
})

test_that("a later command that cannot be read is named", {
  expect_warning(run_ar("stoch_simul;", "stoch_simul(irf = 2) z;"), "`z` is not declared")
})

test_that("after a skipped call of `steady`, MATLAB does not read the old steady state", {
  results <- run_ar(
    "stoch_simul(irf = 0);", "verbatim;", "set_param_value('mu', 3); steady;",
    "if oo_.steady_state(1) ~= 3, error('stale'), end", "end;"
  )
  expect_match(attr(results, "notes"), "may have changed `oo_.steady_state`", all = FALSE)
})

test_that("an assignment that does not reach the model is warned of once, as by `read_mod()`", {
  warnings <- capture_warnings(results <- run_ar("s = 2; mu = 5;", "steady;", "stoch_simul;"))
  expect_length(warnings, 1L)
  expect_match(warnings, ":4:8: This does not set the parameter `mu`")
  expect_equal(results$steady$steady_state, c(y = 2))
  expect_warning(run_ar("for k = 3:4, mu = k;", "steady;", "end"), "does not set the parameter")
  expect_no_warning(
    run_ar("for k = 3:4, mu = k; set_param_value('mu', mu);", "steady;", "end", "s = 1; rho = 0;")
  )
})

test_that("a given parameter that the steady state overrides is warned of once", {
  lines <- c("steady_state_model; mu = 3; y = mu; end;", "steady;", "check;")
  warnings <- capture_warnings(run_ar(lines, with = list(parameters = c(mu = 9, rho = 0.1))))
  expect_length(warnings, 1L)
  expect_match(warnings, "assigns `mu`, and overrides")
})

test_that("a run keeps the notes on its model", {
  results <- run_ar("steady_state_model; y = 7; end;", "steady(nocheck);", "check;")
  expect_identical(attr(results, "notes"), "As the file asks, its steady state is not checked.")
})

test_that("an option is off at `false`, and refuses several values", {
  expect_close(run_ar("stoch_simul(loglinear = false);")$stoch_simul$moments$mean, 2)
  expect_rudsge_error(run_ar("stoch_simul(hp_filter = [1 2]);"), "argument", "`hp_filter`")
  expect_rudsge_error(
    run_ar("options_.hp_filter = NaN;", "stoch_simul;"), "argument", "`hp_filter`"
  )
})

test_that("`options_` takes names as cells or rows, and empty text unsets them", {
  shocks_under <- function(value) {
    results <- run_mod(text = c(
      "var y; varexo e uu; model; y = e + uu; end; shocks; var e = 1; var uu = 1; end;",
      "stoch_simul(irf_shocks = (uu));", paste0("options_.irf_shocks = ", value, ";"),
      "stoch_simul;"
    ))
    unique(results[[2L]]$responses$shock)
  }
  expect_identical(shocks_under("{'e'}"), "e")
  for (value in c("char('e', 'uu')", "''", "{}")) {
    expect_identical(shocks_under(value), c("e", "uu"))
  }
})

test_that("an option that rudsge lacks stays in force too", {
  done <- function(...) as.data.frame(quietly(run_ar(..., with = list(data = ar_data()))))$done
  expect_identical(
    done("stoch_simul(partial_information);", "stoch_simul;", "steady;"), c(FALSE, FALSE, TRUE)
  )
  estimation <- c("estimated_params; rho, 0.5; end;", "estimation(mode_compute = 0);")
  expect_identical(done("options_.qz_criterium = 0.6;", "check;", estimation), c(FALSE, FALSE))
  expect_identical(done("options_.qz_criterium = 0.8;", "check;", estimation), c(TRUE, FALSE))
  expect_identical(done("options_.qz_criterium = 1 - 1e-6;", "check;", estimation), c(TRUE, TRUE))
})

test_that("a changed copy of `M_` or `options_` applies, and a restored one is warned of", {
  results <- run_ar(
    "m = M_; m.params(1) = 0.2; M_ = m;", "o = options_; o.irf = 2; options_ = o;", "stoch_simul;"
  )
  expect_close(results$stoch_simul$responses$value, c(0.5, 0.1))
  expect_warning(
    run_ar("old = options_;", "stoch_simul(hp_filter = 9);", "options_ = old;", "stoch_simul;"),
    "stay in force: `hp_filter`", class = "rudsge_unsupported_warning"
  )
})

test_that("each option or block that would give other numbers keeps its command from running", {
  trend <- "observation_trends; y (0.1); end;"
  curved <- "var z; model; z = y^2; end;"
  lacking <- c(
    "calib_smoother(lik_init = 4);", "calib_smoother(nobs = [10:12]);",
    paste(trend, "calib_smoother(prefilter = 1);"),
    paste(trend, "calib_smoother(lik_init = 2, first_obs = 3);"),
    "calib_smoother(parameter_set = prior_mode);", "shock_decomposition(init_state = 1);",
    "estimation(order = 2);", "estimation(prior_trunc = 0.01);",
    "stoch_simul(one_sided_hp_filter = 1600);", "options_.irf = rand;\nstoch_simul;",
    paste(curved, "histval; y(0) = 1; end; stoch_simul(loglinear, periods = 200);"),
    "varexo_det d; forecast;", "data(file = other); calib_smoother;"
  )
  for (line in lacking) {
    results <- quietly(run_ar(line, with = list(data = ar_data())))
    expect_false(results[[length(results)]]$done, label = line)
  }
})

test_that("a script that is not known ends the run there, and keeps what came before", {
  results <- quietly(run_ar("steady;", "recalibrate;", "histval; y(0) = 1; end;", "forecast;"))
  expect_identical(as.data.frame(results)$done, c(TRUE, FALSE))
  expect_rudsge_error(run_ar("recalibrate;", "steady;"), "unsupported", "may change the model")
})

test_that("`model_diagnostics` names the variables that a unit root reaches", {
  expect_length(run_ar("model_diagnostics;")$model_diagnostics$findings, 0L)
  findings <- run_ar("rho = 1;", "model_diagnostics;")$model_diagnostics$findings
  expect_identical(findings, "A unit root reaches `y`.")
})
