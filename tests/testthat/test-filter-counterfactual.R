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

test_that("an observation trend bends under a rule, and follows its own breaks", {
  model <- ar_model("parameters g; g = 0.1; observation_trends; y (g); end;")
  data <- ar_data(10L) + 0.1 * 1:10
  bent <- counterfactual(model, data, rule = c(g = 0.3), from = 7)
  expect_close(bent$difference, c(numeric(6L), 0.2 * 1:4))
  broken <- quietly(add_break(model, 5, c(g = 0.2)))
  for (from in c(3, 5, 8)) {
    expect_close(counterfactual(broken, data, rule = c(rho = 0.7), from = from)$value, data$y)
  }
})

test_that("a rule finds an expectation by its term, in whatever order they are written", {
  with_terms <- function(terms) {
    read_mod(text = c(
      "var x z y; varexo e u; model; x = 0.5 * x(-1) + e; z = 0.9 * z(-1) + u; y =", terms,
      "; end; shocks; var e = 1; var u = 1; end; varobs x z;"
    ))
  }
  model <- with_terms("EXPECTATION(-2)(x) + 2 * EXPECTATION(-1)(z)")
  run <- function(terms, from) {
    counterfactual(model, cbind(x = sin(1:6), z = cos(1:6)), rule = with_terms(terms), from = from)
  }
  for (from in 1:3) {
    same <- run("2 * EXPECTATION(-1)( z ) + EXPECTATION(-2)(x)", from)
    expect_close(same$difference, numeric(18L))
  }
  expect_rudsge_error(run("EXPECTATION(-1)(x * z)", 3), "argument", "needs `EXPECTATION(-1)(x*z)`")
})

test_that("under a wide start a rule begins only where there is a state", {
  model <- replace(ar_model(), "wide_variance", 10)
  run <- function(from) counterfactual(model, ar_data(), rule = c(rho = 0.7), from = from)
  expect_close(run(2)$difference, numeric(40L))
  expect_rudsge_error(run(1), "unsupported", "lik_init = 2")
})
