read_external <- function(call, ...) {
  read_mod(local_files(
    m.mod = c(
      "var y x; varexo e; parameters a; a = 0.5; // \u00e9",
      "external_function(name = f, nargs = 2);",
      paste("model; y = ", call, ";"), "x = a * x(-1) + e; end;", "initval; y = 1; end;"
    ),
    f.m = c("function [v, slope] = f(p, q)", ..., "slope = [];")
  ))
}

test_that("an external function gives the rules of its formula, with nested calls and leads", {
  body <- c("v = -0.1;", "for k = 1:2", "  v = v + exp(p / k) * max(q, -1)^k;", "end")
  model <- read_external(c("f(x(+1) - x(-1),\n  f(x, min(a, 2)))"), body)
  formula <- function(p, q) sprintf("(-0.1 + exp(%s) * %s + exp((%s) / 2) * %s^2)", p, q, p, q)
  by_hand <- read_external(formula("x(+1) - x(-1)", formula("x", "a")))
  for (part in c("steady_state", "state_effect", "shock_effect", "second_effect")) {
    expect_equal(solve_model(model, 2)[[part]], solve_model(by_hand, 2)[[part]], tolerance = 1e-12)
  }
  expect_equal(model$equations$line, c(3L, 5L))
})

test_that("an external function that is no formula is refused at its call", {
  bodies <- c(
    "if p > 0, v = p; else, v = q; end", "v = floor(p);", "v = [p q];", "v = p * rand;",
    "global M_; v = M_.params(1);", "v = p; for k = 1:30, v = v * v; end",
    "v = p * q; if ~isfinite(v), v = 0; end", "v = p * q; v(isnan(v)) = 0;"
  )
  for (body in bodies) {
    expect_read_error(read_external("f(x, a)", body), "unsupported", "into a formula", c(3, 13))
  }
})
