nk_history <- function() {
  model <- nk_model("varobs x pie i;")
  list(model = model, data = as.data.frame(unclass(simulate(model, nsim = 12, seed = 1))))
}

term_path <- function(terms, name) terms$value[terms$term == name]

test_that("terms are their coefficients times the history, and a lead is an expectation", {
  case <- nk_history()
  terms <- equation_decomposition(case$model, case$data, "pie")
  expect_setequal(terms$term, c("pie(+1)", "x", "u"))
  expect_close(term_path(terms, "x"), 0.2 * case$data$x)
  expect_close(term_path(terms, "u"), case$data$u)
  # Three series reveal the three shocks, so agents' expectation is the filter's forecast.
  expected <- forecast(case$model, case$data[1:9, ], horizon = 1, variables = "pie")$mean
  expect_close(term_path(terms, "pie(+1)")[9L], 0.99 * expected)
  expect_close(as.vector(tapply(terms$value, terms$period, sum)), case$data$pie, 1e-9)
  expect_no_match(attr(terms, "title"), "linearised")
})

test_that("any variable of an equation can be solved for", {
  case <- nk_history()
  terms <- equation_decomposition(case$model, case$data, "pie", equation = 3)
  expect_close(term_path(terms, "i"), case$data$i / 1.5)
})

test_that("a nonlinear equation is linearised, and the title says so", {
  model <- read_mod(text = "
    var y a; varexo e; model; a = 1 + 0.5 * a(-1) + e; y = a^2 * a(-2); end;
    initval; a = 2; y = 8; end; shocks; var e; stderr 1; end; varobs a;")
  a <- c(2.5, 1, 3, 2.2, 1.4)
  terms <- equation_decomposition(model, data.frame(a = a), "y")
  expect_close(term_path(terms, "a"), 8 * (a - 2))
  expect_close(term_path(terms, "a(-2)")[3:5], 4 * (a[1:3] - 2))
  expect_match(attr(terms, "title"), "linearised")
})

test_that("long leads, lagged shocks and groups add up in a large model", {
  model <- paper_model("qpm")
  data <- paper_data("qpm")
  variables <- c("pie", "rs", "imp_nie", "rs_3y")
  smoothed <- smooth_states(model, data, variables)
  steady <- steady_state(model)
  for (variable in variables) {
    terms <- equation_decomposition(model, data, variable)
    deviation <- smoothed$value[smoothed$variable == variable] - steady[[variable]]
    expect_close(as.vector(tapply(terms$value, terms$period, sum)), deviation, 1e-9)
  }
  expect_s3_class(ggplot2::ggplot_build(autoplot(terms)), "ggplot_built")
  groups <- list(Inertia = "pie", Expectations = "pie(+1)")
  terms <- equation_decomposition(model, data, "pie", "Phillips curve (2)", groups)
  expect_setequal(terms$term, c("Inertia", "Expectations", "z_gap", "d_gap", "e_pie"))
  expect_close(term_path(terms, "Inertia")[5L], sum(1:4 / 40 * (data$pie[1:4] - 4)))
})

test_that("an unclear request is refused", {
  case <- nk_history()
  refused <- function(pattern, ...) {
    expect_error(
      equation_decomposition(case$model, case$data, ...), pattern,
      class = "rudsge_argument_error"
    )
  }
  refused("`variable` must be one string")
  refused("Did you mean `pie`", "pi")
  refused("does not give the current `g`", "g", equation = 2)
  refused("not an equation's name", "x", equation = "IS")
  refused("from 1 to 5", "x", equation = 6)
  refused("Unknown argument", "x", colour = 1)
  twice <- read_mod(text = "
    var a b; varexo e; model; a = e; a = 2 * b; end; shocks; var e = 1; end; varobs a;")
  expect_error(equation_decomposition(twice, data.frame(a = 1:3), "a"), "2 dynamic equations")
})

test_that("after a break the terms have the new coefficients and the new steady state", {
  y <- ar_data(8L)$y
  data <- data.frame(period = 2001:2008, y = y)
  model <- scale_shocks(add_break(ar_model(), "2005", c(rho = 0.2, mu = 3)), "2003", 2)
  terms <- equation_decomposition(model, data, "y", equation = 1)
  expect_close(term_path(terms, "y(-1)")[-1L], c(0.7 * (y[1:3] - 2), 0.2 * (y[4:7] - 3)))
  expect_close(as.vector(tapply(terms$value, terms$period, sum)), y - rep(2:3, each = 4L), 1e-9)
})

test_that("with posterior draws a term has bands, under each draw's own break", {
  data <- data.frame(period = 1981:2020, ar_data())
  model <- add_break(ar_model("estimated_params; rho, beta_pdf, 0.5, 0.2; end;"), "2001", "rho")
  fit <- suppressWarnings(withr::with_seed(1L, estimate_model(model, data, 50, progress = FALSE)))
  terms <- equation_decomposition(fit, variable = "y", equation = 1)
  expected <- rep(coef(fit)[c("rho", "rho@2001")], c(19L, 20L)) * (data$y[-40L] - 2)
  expect_close(term_path(terms, "y(-1)")[-1L], unname(expected))
  expect_true(all(terms$upper_90 > terms$lower_90))
})

test_that("a model in logarithms finds its variable's equation", {
  model <- read_mod(text = c(
    "var a c; varexo e; model; log(a) = 0.7 * log(a(-1)) + e; c = a^0.5; end;",
    "initval; a = 1; c = 1; end; shocks; var e; stderr 0.5; end; varobs a;"
  ))
  data <- data.frame(a = c(0.3, -0.2, 0.4))
  terms <- equation_decomposition(solve_model(model, loglinear = TRUE), data, "c")
  expect_close(term_path(terms, "a"), 0.5 * data$a)
})
