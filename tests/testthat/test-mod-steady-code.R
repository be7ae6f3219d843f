# k solves k^3 + k = a, which is 2 at a = 10, and `g` is set to k / 2.
cubic_model <- c(
  "var k y; varexo e; parameters a rho g; a = 10; rho = 0.5;",
  "model; k^3 + k = a * exp(y); y = rho * y(-1) + g * e; end;", "shocks; var e; stderr 0.1; end;",
  "varobs k; estimated_params; a, normal_pdf, 10, 1; rho, beta_pdf, 0.5, 0.1; end;"
)

read_cubic <- function(...) {
  suppressMessages(read_mod(local_files(m.mod = cubic_model, m_steadystate.m = c(
    "function [ys, params, check] = m_steadystate(ys, exo, M_, options_)",
    "for i = 1:M_.param_nbr", "  eval([M_.param_names{i} ' = M_.params(' int2str(i) ');']);", "end",
    "check = 0; params = M_.params; y = 0;", ..., "params(3) = k / 2;",
    "for i = 1:M_.orig_endo_nbr", "  eval(['ys(i) = ' M_.endo_names{i} ';']);", "end"
  ))))
}

solvers <- c(
  "k = fzero(@(k) k^3 + k - a, 1, optimset('TolX', options_.unheard_of));",
  "z = fsolve(@(z) [z(1) * z(2) + z(1) - a, z(2) - z(1)^2], [1 1]); k = z(1);",
  "k = csolve(@(k, p) k * fzero(@(q) q - k^2, 1) + k - p, 1, [], 1e-6, 100, a);",
  "r = sqrt(a^2 / 4 + 1 / 27); z = [0 1; 1 1] \\ cbrt(a / 2 + [r; -r]); k = [1 2] * z;"
)

test_that("a steady-state file is followed at other parameters, without the file", {
  for (solver in solvers) {
    model <- unserialize(serialize(read_cubic(solver), NULL))
    expect_equal(steady_state(model), c(k = 2, y = 0))
    moved <- set_parameters(model, c(a = 30))
    expect_equal(steady_state(moved), c(k = 3, y = 0))
    expect_equal(parameters(moved)[["g"]], 1.5)
    expect_equal(solve_model(moved)$shock_effect[["k", "e"]], 30 * 1.5 / 28)
  }
})

test_that("its posterior and gradient are those of the same model in closed form", {
  data <- ts(cbind(k = 2 + sin(1:30) / 10), start = 2000, frequency = 4)
  closed <- read_mod(text = c(
    cubic_model, "steady_state_model; r = sqrt(a^2 / 4 + 1 / 27);",
    "k = cbrt(a / 2 + r) + cbrt(a / 2 - r); y = 0; g = k / 2; end;"
  ))
  theta <- c(a = 11, rho = 0.6)
  expected <- posterior_function(closed, data)(theta, gradient = TRUE)
  for (solver in solvers) {
    expect_equal(posterior_function(read_cubic(solver), data)(theta, gradient = TRUE), expected)
  }
})

test_that("a failure that the file reports rejects the draw, and another branch is traced anew", {
  data <- ts(cbind(k = 2 + sin(1:30) / 10), start = 2000, frequency = 4)
  guarded <- read_cubic(solvers[4L], "if a > 12 || rho < 0.1, check = 1; return; end")
  posterior <- posterior_function(guarded, data)
  expect_true(is.finite(posterior(c(a = 11, rho = 0.5))))
  expect_equal(c(posterior(c(a = 13, rho = 0.5))), -Inf)
  expect_rudsge_error(
    steady_state(set_parameters(guarded, c(a = 13))), "steady_state", "reports a failure"
  )
  forked <- read_cubic("if a < 20, k = 2; else k = 3; end")
  expect_equal(steady_state(set_parameters(forked, c(a = 30)))[["k"]], 3)
  expect_rudsge_error(posterior_function(forked, data), "unsupported", "m_steadystate.m:6")
})

test_that("the older form of the file changes parameters through the global", {
  model <- read_mod(local_files(m.mod = cubic_model, m_steadystate.m = c(
    "function [ys, check] = m_steadystate(ys, exo)", "global M_",
    "for i = 1:size(M_.param_names, 1)",
    "  eval([deblank(M_.param_names(i, :)) ' = M_.params(i);']);", "end",
    "ys = [fzero('gap', 1, [], a); 0]; check = 0; set_param_value('g', 7);"
  ), gap.m = c("function r = gap(k, a)", "r = k^3 + k - a;")))
  expect_equal(steady_state(model), c(k = 2, y = 0))
  expect_equal(parameters(model)[["g"]], 7)
})

test_that("`steady_state_model` may call functions, and comes before a file", {
  model <- read_mod(local_files(
    m.mod = c(cubic_model, "steady_state_model;", "[k, g] = both(", "a); // c", "y = LN(1); end;"),
    both.m = c("function [k, g] = both(a)", "k = fzero(@(k) k^3 + k - a, 1); g = k / 2;"),
    m_steadystate.m = "error('not this')"
  ))
  expect_equal(steady_state(set_parameters(model, c(a = 30))), c(k = 3, y = 0))
})

test_that("code that fails, or gives a wrong steady state, is named", {
  expect_read_error(read_cubic("k = lsqnonlin(@f, 1);"), "unsupported", "m_steadystate.m:6")
  expect_rudsge_error(steady_state(read_cubic("k = 1;")), "steady_state", "does not solve")
  expect_rudsge_error(steady_state(read_cubic("k = log(-a);")), "steady_state", "complex")
})

test_that("an R function gives the steady state, but cannot be estimated through", {
  model <- read_mod(text = cubic_model, steady_state = function(p) {
    k <- uniroot(function(k) k^3 + k - p[["a"]], c(0, 9), tol = 1e-14)$root
    c(k = k, g = k / 2)
  })
  moved <- set_parameters(model, c(a = 30))
  expect_equal(steady_state(moved), c(k = 3, y = 0))
  expect_equal(parameters(moved)[["g"]], 1.5)
  data <- ts(cbind(k = 2 + sin(1:30) / 10), start = 2000, frequency = 4)
  expect_rudsge_error(posterior_function(model, data), "unsupported", "cannot call R")
  expect_rudsge_error(
    read_mod(text = cubic_model, steady_state = function(p) c(kk = 1)), "argument", "`kk`"
  )
})

test_that("an integral in steady-state code is taken anew at other parameters", {
  model <- read_cubic(
    "k = fzero(@(k) integral(@(s) (3 * s .^ 2 + 1) / a, 0, k) - 1, 1);",
    "if length(M_.aux_vars) > 0, k = 0; end"
  )
  expect_equal(steady_state(set_parameters(model, c(a = 30))), c(k = 3, y = 0))
  expect_rudsge_error(
    posterior_function(model, data.frame(k = c(2, 2.1))), "unsupported", "cannot be followed"
  )
})

test_that("code that fills in a missing parameter follows it once it has a value", {
  model <- read_mod(local_files(
    m.mod = "var y; varexo e; parameters a b; model; y = b + e; end;",
    m_steadystate.m = c(
      "function [ys, params, check] = m_steadystate(ys, exo, M_, options_)",
      "params = M_.params; check = 0; ys = params(1);", "if isnan(ys), ys = 1; end",
      "params(2) = ys;"
    )
  ))
  expect_equal(steady_state(model), c(y = 1))
  expect_equal(steady_state(set_parameters(model, c(a = 5))), c(y = 5))
})

test_that("code with `varargin`, whose flag is a comparison, rejects values that raise it", {
  model <- read_mod(local_files(
    m.mod = "var y; varexo e; parameters a; a = 2; model; y = 3 * a + e; end;",
    m_steadystate.m = c(
      "function [ys, params, check] = m_steadystate(ys, exo, M_, varargin)",
      "params = M_.params; ys = (2 + numel(varargin)) * params(1); check = ys > 10;"
    )
  ))
  expect_equal(steady_state(set_parameters(model, c(a = 3))), c(y = 9))
  expect_rudsge_error(steady_state(set_parameters(model, c(a = 4))), "steady_state", "a failure")
})
