test_that("a model that is linear in logarithms is solved exactly, at any parameters", {
  head <- c(
    "var k c; varexo e; parameters a b; a = 0.3; b = 0.9;",
    "model; k + c = exp(e) * k(-1)^a; 1 / c = b / c(+1) * a * exp(e(+1)) * k^(a - 1); end;",
    "shocks; var e; stderr 0.1; end;"
  )
  for (start in c(
    "initval; k = 0.2; c = 0.4; end;",
    "steady_state_model; k = (a * b)^(1 / (1 - a)); c = k^a - k; end;"
  )) {
    solution <- solve_model(read_mod(text = c(head, start)), order = 2, loglinear = TRUE)
    solution <- set_parameters(solution, c(a = 0.35))
    k <- (0.35 * 0.9)^(1 / 0.65)
    expect_close(solution$steady_state, log(c(k, k^0.35 - k)))
    expect_close(cbind(solution$state_effect, solution$shock_effect), c(0.35, 0.35, 1, 1))
    expect_lt(max(abs(solution$second_effect), abs(solution$risk_correction)), 1e-8)
    expect_close(solve_model(solution, loglinear = TRUE)$steady_state, solution$steady_state)
  }
})

test_that("a steady state that is not positive has no logarithm", {
  expect_rudsge_error(solve_model(nk_model(), loglinear = TRUE), "steady_state", "none: `x`")
})

test_that("a steady state that is zero but for rounding has no logarithm", {
  model <- ar_model("steady_state_model; y = 0.1 + 0.2 - 0.3; end; mu = 0;")
  expect_rudsge_error(solve_model(model, loglinear = TRUE), "steady_state", "have none: `y`")
})
