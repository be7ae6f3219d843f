level_model <- "var y; varexo e; parameters a b; a = 4; model; y^2 = a + e; end;"

test_that("a value may read what `steady` found", {
  model <- read_mod(text = c(level_model, "initval; y = -1; end; steady;", "b = y;", "a = 9;"))
  expect_equal(model$values, c(a = 9, b = -2))
  model <- read_mod(
    text = c(level_model, "initval; y = 1; end; steady;", "b = oo_.steady_state(1);")
  )
  expect_equal(model$values[["b"]], 2)
  update <- "b = 1; steady_state_model; b = 2 * a; y = sqrt(a); end;"
  expect_equal(read_mod(text = c(level_model, update, "steady; a = b;"))$values[["a"]], 8)
  expect_equal(read_mod(text = c(level_model, update, "a = b; steady;"))$values[["a"]], 1)
})

test_that("a parameter that feeds on itself moves with each `steady`, as in Dynare", {
  update <- "steady_state_model; a = 4 * a; y = sqrt(a); end;"
  expect_equal(steady_state(read_mod(text = c(level_model, update))), c(y = 4))
  expect_equal(steady_state(read_mod(text = c(level_model, update, "steady; steady;"))), c(y = 16))
})

test_that("a homotopy ends at its last values, on the branch where it began", {
  lines <- c(
    "var y; parameters a; a = 0; model; (y - a)^2 = 1; end; initval; y = 1; end;",
    "homotopy_setup; a, 5; end;"
  )
  model <- read_mod(text = c(lines, "steady(homotopy_mode = 1);"))
  expect_equal(c(model$values, steady_state(model)), c(a = 5, y = 6))
  expect_equal(steady_state(read_mod(text = c(lines, "steady;"))), c(y = 1))
})

test_that("`nocheck` and `diffuse_filter` lift the check of a given steady state, with a note", {
  drift <- "var y; varexo e; model; y = y(-1) * exp(0.1 + e); end; steady_state_model; y = 1; end;"
  expect_rudsge_error(steady_state(read_mod(text = drift)), "steady_state", "does not solve")
  for (line in c("steady(nocheck);", "estimation(diffuse_filter);")) {
    expect_message(model <- read_mod(text = c(drift, line)), "not checked")
    expect_equal(steady_state(model), c(y = 1))
  }
})

test_that("each command leaves for later lines what it leaves in Dynare", {
  lines <- c(level_model, "b = 1; initval; y = 1; end; steady_state_model; b = 3; y = 2; end;")
  # The values of `y` and `b` after the command, in Dynare 5.3.
  left <- list(check = c(1, 1), model_diagnostics = c(1, 1), resid = c(1, 3), steady = c(2, 3))
  for (command in names(left)) {
    text <- c(lines, paste0(command, ";"), "parameters c d; c = y; d = b;")
    expect_equal(unname(read_mod(text = text)$values[c("c", "d")]), left[[command]])
    model <- run_mod(text = c(text, "stoch_simul;"))$stoch_simul$solution$model
    expect_equal(unname(model$values[c("c", "d")]), left[[command]])
  }
})

test_that("a steady-state file that feeds on itself moves with each `steady` too", {
  model <- read_mod(local_files(
    m.mod = c(level_model, "steady; steady;"),
    m_steadystate.m = c(
      "function [ys, params, check] = m_steadystate(ys, exo, M_, options_)",
      "params = M_.params; params(1) = 4 * params(1); ys = sqrt(params(1)); check = 0;"
    )
  ))
  expect_equal(steady_state(model), c(y = 16))
})
