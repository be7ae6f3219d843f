test_that("the growth model with full depreciation has its closed form", {
  model <- read_mod(text = "
    var k c; varexo e; parameters alpha beta; alpha = 0.3; beta = 0.95;
    model;
      1 / c = beta / c(+1) * alpha * exp(e(+1)) * k^(alpha - 1);
      c + k = exp(e) * k(-1)^alpha;
    end;
    initval; k = 3; c = 0.01; end;")
  k <- (0.3 * 0.95)^(1 / 0.7)
  solution <- solve_model(model)
  expect_close(steady_state(model), c(k, k^0.3 - k), 1e-13)
  expect_close(solution$state_effect[, "k(-1)"], 0.3 * c(1, k^-0.7 - 1), 1e-12)
  expect_close(solution$shock_effect[, "e"], steady_state(model), 1e-12)
  expect_close(solution$roots$modulus[1:2], c(0.3, 1 / (0.3 * 0.95)), 1e-10)
  expect_output(print(solution), "Largest stable root: 0.3")
  expect_named(as.data.frame(solution), c("variable", "term", "value"))
})

test_that("every function's derivative equals a central difference", {
  functions <- c(
    "exp", "log", "log10", "sqrt", "cbrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan",
    "sinh", "cosh", "tanh", "asinh", "atanh", "erf", "erfc", "normcdf", "normpdf"
  )
  formulas <- c(paste0(functions, "(x)"), "acosh(1 + x)", "x^x", "max(x, 1 - x)", "min(x, 1 - x)")
  names <- paste0("y", seq_along(formulas))
  model <- read_mod(text = c(
    paste("var x", paste(names, collapse = " "), "; varexo e; parameters a; a = 0.4;"),
    "model; x = a + e;", paste(names, "=", formulas, ";"), "end; initval; x = 0.5; end;"
  ))
  at <- function(a) steady_state(set_parameters(model, c(a = a)))
  expect_close(solve_model(model)$shock_effect, (at(0.4 + 1e-6) - at(0.4 - 1e-6)) / 2e-6, 1e-8)
})

test_that("the steady state is found from far away and in any units", {
  model <- function(start) {
    read_mod(text = c(
      "var k c y; varexo e; parameters a; a = 2000; model;",
      "1 / c = 0.99 / c(+1) * (0.33 * y(+1) / k + 0.975);",
      "y = a * exp(e) * k(-1)^0.33; k = 0.975 * k(-1) + y - c; end;",
      sprintf("initval; k = %g; c = %g; y = %g; end;", start[1L], start[2L], start[3L])
    ))
  }
  k <- (0.33 * 2000 / (1 / 0.99 - 0.975))^(1 / 0.67)
  for (start in list(c(1, 1, 1), c(1e9, 10, 1e3), c(1e4, 1e7, 1e7))) {
    expect_equal(steady_state(model(start))[["k"]], k, tolerance = 1e-10)
    expect_s3_class(solve_model(model(start)), "rudsge_solution")
  }
})

test_that("a unit root leaves a steady state near the initial values, and solves", {
  model <- read_mod(text = "
    var p y; varexo e; model; p = p(-1) + e; exp(y) = 2 * p; end;
    initval; p = 1; y = 0.6; end;")
  steady <- steady_state(model)
  expect_equal(exp(steady[["y"]]), 2 * steady[["p"]])
  expect_lt(abs(steady[["p"]] - 1), 0.1)
  expect_close(solve_model(model)$state_effect, c(1, 1 / steady[["p"]]))
})

test_that("a variable that only expectations determine is solved", {
  # Today's equations alone say nothing of `p`.
  model <- read_mod(text = "
    var p m x; varexo e; model(linear);
    m = 0.5 * m(-1) + e; x = p - p(-1) + m; p(+1) = 2 * p + x; end;")
  solution <- solve_model(model)
  root <- (3 - sqrt(5)) / 2
  expect_close(solution$state_effect["p", "p(-1)"], root, 1e-12)
  expect_close(solution$shock_effect["p", "e"], 1 / (root + 0.5 - 3), 1e-12)
})

test_that("a model with no dynamics, or no shocks, is solved", {
  static <- read_mod(text = "var y; varexo e; model; y = 1 + 2 * e; end;")
  expect_equal(solve_model(static)$shock_effect[[1L]], 2)
  calm <- read_mod(text = "var y; model; y = 0.5 * y(-1) + 1; end;")
  expect_equal(solve_model(calm)$steady_state, c(y = 2))
})

test_that("a higher order is refused by name", {
  expect_rudsge_error(solve_model(nk_model(), order = 3), "unsupported", "`order = 3`")
})

test_that("a linear model whose growth itself drifts has no steady state", {
  model <- read_mod(text = "
    var y g; varexo e; model(linear); y = y(-1) + g; g = g(-1) + 1 + e; end;")
  expect_error(steady_state(model), class = "rudsge_steady_state_error")
})

test_that("an expectation is a state under its own name, and no variable of the results", {
  model <- read_mod(text = "
    var y x; varexo e; model; x = 0.5 * x(-1) + e; y = 3 * EXPECTATION(-2)(x(+1)); end;
    shocks; var e = 1; end; varobs x;")
  for (order in 1:2) {
    solution <- solve_model(model, order)
    expect_equal(unique(as.data.frame(solution)$variable), c("y", "x"))
    expect_equal(
      solution$state_effect["y", ],
      c("x(-1)" = 0, "EXPECTATION(-2)(x(+1))(+1)" = 0, "EXPECTATION(-2)(x(+1))" = 3)
    )
  }
  expect_equal(unique(smooth_states(model, cbind(x = sin(1:5)))$variable), c("y", "x", "e"))
})

test_that("a level that drifts has its growth in the solution, and no mean or welfare", {
  model <- read_mod(text = "
    var y x; varexo e; model(linear); y = y(-1) + x; x = 1 + 0.5 * x(-1) + e; end;
    shocks; var e = 1; end;")
  rules <- as.data.frame(solve_model(model))
  expect_close(rules$value[rules$term == "growth"], c(2, 0))
  expect_warning(cycles <- model_moments(model, hp_filter = 1600), "unit root leaves `y`")
  expect_equal(cycles$mean, c(y = NA, x = 2))
  expect_warning(welfare <- model_welfare(model, "y"), class = "rudsge_unit_root_warning")
  expect_equal(welfare$value, rep(NA_real_, 3L))
})
