test_that("parameters are set by name, on a copy", {
  model <- nk_model()
  changed <- set_parameters(model, list(phi = 2, kappa = 0.1))
  expect_equal(parameters(changed), c(beta = 0.99, kappa = 0.1, phi = 2, rho = 0.6))
  expect_equal(parameters(model)[["phi"]], 1.5)
  expect_s3_class(set_parameters(solve_model(model), c(phi = 2)), "rudsge_solution")
})

test_that("deviations and correlations have Dynare's names", {
  model <- nk_model("varobs x pie; estimated_params; stderr e_u, 0.3; stderr x, 0.1; end;")
  expect_equal(parameters(model)[c("SE_e_u", "SE_EOBS_x")], c(SE_e_u = 0.3, SE_EOBS_x = 0.1))
  changed <- set_parameters(model, c(SE_e_g = 2, CC_e_u_e_g = 0.5, SE_EOBS_pie = 3))
  expect_equal(changed$shock_covariance["e_g", c("e_u", "e_g")], c(e_u = 0.3, e_g = 4))
  expect_equal(diag(changed$measurement_covariance), c(x = 0.01, pie = 9))
})

test_that("a given covariance stays, until its correlation is set", {
  model <- set_parameters(nk_model("shocks; var e_u, e_g = 0.06; end;"), c(SE_e_u = 0.6))
  expect_equal(model$shock_covariance["e_u", "e_g"], 0.06)
  model <- set_parameters(set_parameters(model, c(CC_e_g_e_u = 0.5)), c(SE_e_u = 1))
  expect_equal(model$shock_covariance["e_u", "e_g"], 0.25)
})

test_that("parameters() shows what steady_state_model computes, and can be set back", {
  values <- parameters(ks_model)
  expect_equal(values[["beta"]], (1.04 * 1.015 / 1.075)^0.25)
  values[["eta_C"]] <- 0.8
  expect_silent(changed <- set_parameters(ks_model, values))
  expect_equal(parameters(changed)[["gamma_C"]], 1 - 0.35 * (10 / 9)^-0.2)
})

test_that("a value that would have no effect gives a warning", {
  expect_warning(set_parameters(ks_model, c(beta = 0.9)), class = "rudsge_parameter_warning")
  model <- ar_model("parameters r s; r = 0.25; s = 2 * r; rho = s;")
  expect_warning(set_parameters(model, c(r = 0.1)), "`rho` will not follow `r`")
  expect_silent(set_parameters(model, c(r = 0.1, s = 0.2, rho = 0.2)))
})

test_that("bad values are refused by name", {
  model <- nk_model()
  expect_rudsge_error(set_parameters(model, c(kapa = 1)), "argument", "Did you mean `kappa`?")
  expect_rudsge_error(set_parameters(model, 1), "argument", "a name for each")
  expect_rudsge_error(set_parameters(model, c(phi = NaN)), "argument", "`phi`")
  expect_rudsge_error(set_parameters(model, c(phi = 1, phi = 2)), "argument", "twice")
  expect_rudsge_error(set_parameters(model, c(SE_e_u = -1)), "argument", "at least 0")
  expect_rudsge_error(set_parameters(model, c(CC_e_u_e_g = 2)), "argument", "from -1 to 1")
  expect_rudsge_error(parameters("model.mod"), "argument", "read_mod()")
})

test_that("a shock's level from `initval` does not follow a parameter, with a warning", {
  model <- read_mod(text = "
    var y; varexo g; parameters level slope; level = 1; slope = 2;
    model; y = slope * g; end; initval; g = level; y = slope; end;")
  expect_warning(
    moved <- set_parameters(model, c(level = 3)), "`g` will not follow `level`",
    class = "rudsge_parameter_warning"
  )
  expect_equal(steady_state(moved), c(y = 2))
  expect_no_warning(set_parameters(model, c(slope = 3)))
})

test_that("a correlation that is set to its old value holds when a deviation moves", {
  model <- read_mod(text = "
    var y; varexo e u; model; y = e + u; end; shocks; var e = 1; var u = 1; var e, u = 0.5; end;")
  expect_close(set_parameters(model, c(SE_e = 2, CC_e_u = 0.5))$shock_covariance, c(4, 1, 1, 1))
  expect_close(set_parameters(model, c(SE_e = 2))$shock_covariance, c(4, 0.5, 0.5, 1))
})
