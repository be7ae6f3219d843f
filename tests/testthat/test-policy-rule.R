search_rule <- function(..., starts = 2, threads = 1) {
  withr::with_seed(1L, optimal_rule(..., starts = starts, threads = threads))
}

test_that("a loss is minimised where its closed form is", {
  rule <- search_rule(offset_model(), "phi", c(y = 1, i = 1))
  expect_close(coef(rule), offset_best, 1e-5)
  expect_equal(c(rule$value, rule$baseline), offset_loss(c(offset_best, 0.2)), tolerance = 1e-10)
  expect_equal(parameters(rule$model), coef(rule))
  edges <- unlist(as.data.frame(rule)[c("flat_from", "flat_to")], use.names = FALSE)
  expect_equal(offset_loss(edges) - rule$value, rep(rule$gain / 100, 2L), tolerance = 1e-3)
  expect_output(print(rule), "2 of 2 searches")
})

test_that("the rule is Dynare's `osr`", {
  expected <- utils::read.csv(test_path("reference", "osr.csv"))
  weights <- diag(c(10000, 2000, 3000))
  dimnames(weights) <- rep(list(c("p", "c", "r")), 2L)
  weights["p", "c"] <- 500
  rule <- search_rule(example_model("policy"), c("phi_p", "phi_y"), weights)
  expect_close(coef(rule), expected$value[1:2], 1e-4)
  expect_close(rule$value, expected$value[3L])
})

test_that("welfare is maximised where its closed form is", {
  rule <- search_rule(offset_model(), list(phi = c(0, 1)), "W", consumption = "c")
  expect_close(coef(rule), offset_best, 1e-4)
  expect_close(rule$value, 10 * (log(2) - offset_loss(offset_best)), 1e-10)
  expect_close(rule$consumption_equivalent, 100 * expm1(rule$gain / 10), 1e-10)

  # The discounted problem is linear-quadratic, so Riccati's equation gives its rule.
  value <- 1
  for (step in 1:200) value <- 1 + 0.9 * value * 0.81 / (1 + value)
  rule <- search_rule(offset_model(), list(phi = c(0, 1)), "W", conditional = TRUE)
  expect_close(coef(rule), 0.9 * value / (1 + value), 1e-4)
})

test_that("the search's objective is what the model's own functions give", {
  for (name in c("policy", "long_leads")) {
    model <- example_model(name)
    variable <- utils::tail(model$variables$name, 1L)
    cost <- function(objective, conditional = FALSE) {
      problem <- policy_problem(model, "beta", policy_aim(model, objective, 2L, conditional))
      evaluate_rules(problem, model$values["beta"])$cost
    }
    welfare <- model_welfare(model, variable)$value
    expect_close(-c(cost(variable, TRUE), cost(variable)), welfare[2:3], 1e-11)
    variance <- model_moments(model, order = 2)$sd[[variable]]^2
    expect_close(cost(stats::setNames(2, variable)), 2 * variance, 1e-11)
  }
  rule <- search_rule(solve_model(offset_model(), order = 2), list(phi = c(0, 1)), c(c = 1))
  expect_equal(rule$criterion, "second_order_loss")
})

test_that("bounds hold, and the threads do not change the result", {
  bounds <- list(phi_p = c(1.1, 3), phi_y = c(0, 1), rho_r = c(0, 0.9))
  rule <- search_rule(example_model("policy"), bounds, "W")
  expect_true(all(coef(rule) >= rule$table$lower & coef(rule) <= rule$table$upper))
  expect_gte(rule$value, max(rule$profile$value, na.rm = TRUE) - 1e-9)
  expect_identical(search_rule(example_model("policy"), bounds, "W", threads = 2), rule)
  capped <- search_rule(offset_model(), list(phi = c(0, 0.3)), c(y = 1, i = 1))
  expect_identical(coef(capped), c(phi = 0.3))
})

test_that("the rule keeps its margin from indeterminacy, even from an indeterminate start", {
  model <- read_mod(text = "
    var p x; varexo e; parameters phi; phi = 0.5;
    model(linear); phi * p = p(+1) + e; x = phi * e; end;
    shocks; var e; stderr 1; end;")
  expect_warning(
    rule <- search_rule(model, list(phi = c(0, 3)), c(x = 1), margin = 0.05), "margin",
    class = "rudsge_rule_warning"
  )
  expect_close(coef(rule), 1 / 0.95, 1e-5)
  expect_true(is.na(rule$baseline))
  expect_gt(rule$counts[["indeterminate"]], 0)
  expect_rudsge_error(
    search_rule(model, list(phi = c(0, 0.9)), c(x = 1)), "solution", "indeterminate"
  )
})

test_that("the search follows a slanting edge to the best point on it", {
  model <- read_mod(text = "
    var p x; varexo e; parameters a b c d; a = 2; b = 0; c = 0; d = 0;
    model(linear);
      (a + b + c + d) * p = p(+1) + e; x = (1 + a^2 + 2 * b^2 + 4 * c^2 + 4 * d^2) * e;
    end;
    shocks; var e; stderr 1; end;")
  bounds <- list(a = c(0, 3), b = c(0, 3), c = c(0, 3), d = c(0, 3))
  rule <- quietly(search_rule(model, bounds, c(x = 1), starts = 1))
  expect_close(coef(rule), 1.01 * c(4, 2, 1, 1) / 8, 1e-3)
})

test_that("a flat or endless objective is reported", {
  expect_warning(search_rule(nk_model(), list(phi = c(2, 3)), c(u = 1)), "does not move with `phi`")
  expect_warning(search_rule(nk_model(), "phi", c(pie = 1)), "Give bounds")
})

test_that("bad arguments are named", {
  model <- example_model("policy")
  refused <- function(text, ...) expect_rudsge_error(optimal_rule(model, ...), "argument", text)
  refused("Did you mean `phi_p`", "phi_pp", "W")
  refused("`parameters$phi_p`", list(phi_p = c(3, 1)), "W")
  refused("twice", c("phi_p", "phi_p"), "W")
  refused("named list of bounds", c(phi_p = 2), "W")
  refused("`objective`", "phi_p", c(1, 2))
  refused("negative", "phi_p", c(p = -1))
  refused("finite matrix", "phi_p", diag(2))
  refused("not to a loss", "phi_p", c(p = 1), conditional = TRUE)
  refused("order = 2", "phi_p", "W", order = 1)
  refused("`margin`", "phi_p", "W", margin = -1)
  expect_rudsge_error(optimal_rule(example_model("growth"), "chi", "c"), "argument", "`chi`")
})

test_that("a unit root outside the loss does not move the rule, and one inside is refused", {
  with_level <- nk_model("var p; model(linear); p = p(-1) + pie; end;")
  loss <- c(pie = 1, i = 1)
  rule <- search_rule(with_level, list(phi = c(1.05, 6)), loss)
  variances <- function(phi) {
    sum(diag(model_moments(set_parameters(nk_model(), c(phi = phi)))$covariance)[names(loss)])
  }
  best <- stats::optimize(variances, c(1.05, 6), tol = 1e-8)
  expect_close(c(coef(rule), rule$value), unlist(best), 1e-5)
  expect_error(search_rule(with_level, list(phi = c(1.05, 6)), c(p = 1)), class = "rudsge_error")
})

test_that("a coefficient may be bounded on one side", {
  search_within <- function(range) {
    coef(search_rule(offset_model(), list(phi = range), c(y = 1, i = 1)))
  }
  expect_close(search_within(c(0.1, Inf)), offset_best, 1e-5)
  expect_equal(quietly(search_within(c(-Inf, 0.3))), c(phi = 0.3))
})
