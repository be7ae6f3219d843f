test_that("a rule overrides an estimated parameter at each posterior draw", {
  fit <- small_fit("mh")
  y <- ar_data()$y
  # With no persistence y is its mean plus the shock, whose mean is linear in rho.
  expected <- 2 + (y[11:40] - 2) - coef(fit)[["rho"]] * (y[10:39] - 2)
  changed <- counterfactual(fit, rule = c(rho = 0), from = 11, draws = 120)
  expect_close(changed$value, c(y[1:10], expected))
})

test_that("a rule leaves the other parameters at each posterior draw", {
  fit <- small_fit("mh")
  y <- ar_data()$y
  rho <- as.vector(fit$draws[, , "rho"])
  changed <- counterfactual(fit, rule = c(mu = 3), from = 38, draws = 120)
  expect_close(changed$value[38:40], y[38:40] + colMeans(1 - outer(rho, 1:3, `^`)))
})

test_that("arguments that would have no effect are refused", {
  run <- function(...) counterfactual(ar_model(), ar_data(), ...)
  expect_rudsge_error(run(rule = c(rho = 0), from = 3, to = 5), "argument", "`to` would have no")
  expect_rudsge_error(run(replace = data.frame(e = 1), from = 3), "argument", "`from` would have")
  expect_rudsge_error(path_response(ar_model(), list(e = 1, e = 2)), "argument", "a shock twice")
})

test_that("a rule in other units is refused", {
  in_logs <- solve_model(ar_model(), loglinear = TRUE)
  expect_rudsge_error(counterfactual(ar_model(), ar_data(), rule = in_logs), "argument", "units")
})

test_that("a rule with a longer lag takes it from the history, if that reaches so far", {
  rule <- function(shock) {
    read_mod(text = sprintf("var y; varexo %1$s; model; y = 1 + 0.5 * y(-2) + %1$s; end;", shock))
  }
  run <- function(...) counterfactual(ar_model(), ar_data(), ...)
  y <- expected <- ar_data()$y
  for (t in 3:40) expected[t] <- 1 + 0.5 * expected[t - 2L] + y[t] - 2 - 0.7 * (y[t - 1L] - 2)
  expect_close(run(rule = rule("e"), from = 3)$value, expected)
  expect_rudsge_error(run(rule = rule("e")), "argument", "needs `y(-2)`")
  expect_rudsge_error(run(rule = rule("u")), "argument", "the same shocks")
  expect_rudsge_error(run(off = "e", from = 5, to = 4), "argument", "`to` is before `from`")
})
