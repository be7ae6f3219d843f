test_that("welfare has its closed form", {
  variance <- 0.01 / 0.36
  risk <- variance / 2 * (20 - 1 / (1 - 0.95 * 0.64))
  welfare <- model_welfare(asset_model(), "P")
  expect_equal(welfare$measure, c("steady_state", "conditional", "unconditional"))
  expect_close(welfare$value, 20 + c(0, risk, 10 * variance), 1e-12)
  expect_rudsge_error(model_welfare(asset_model(), "W"), "argument", "`W`")
})

test_that("the consumption equivalent inverts the model's own utility", {
  saving <- offset_loss(0.2) - offset_loss(0.5)
  equivalent <- function(model, consumption = "c") {
    consumption_equivalent(set_parameters(model, c(phi = 0.5)), model, "W", consumption)
  }
  expect_close(equivalent(offset_model()), 100 * expm1(saving), 1e-10)
  power <- offset_model("W = -1 / c + 0.9 * W(+1);")
  expect_close(equivalent(power), 100 * (1 / (1 - saving) - 1), 1e-10)
  apart <- offset_model("U = -1 / c; W = U + 0.9 * W(+1);", "U")
  expect_close(equivalent(apart), equivalent(power), 1e-10)
  split <- offset_model("U = log(c); W = U + log(c) + 0.9 * W(+1);", "U")
  expect_warning(equivalent(split), "holds `U` fixed", class = "rudsge_welfare_warning")
  relative <- offset_model("W = log(c / STEADY_STATE(c)) + 0.9 * W(+1);")
  expect_close(equivalent(relative), 100 * expm1(saving), 1e-10)
  logs <- offset_model("exp(lc) = c; W = -1 / exp(lc) + 0.9 * W(+1);", "lc")
  expect_close(equivalent(logs, "exp(lc)"), equivalent(power), 1e-10)
  expect_rudsge_error(equivalent(logs, "lc"), "argument", "exp(lc)")
  expect_rudsge_error(equivalent(logs), "model", "how `c` enters `W`")
  expect_rudsge_error(equivalent(offset_model("W = log(c);")), "model", "W(+1)")
})

test_that("welfare is found by its own equation, and a gain may be beyond any consumption", {
  model <- read_mod(text = "
    var c W change; varexo e; parameters gift; gift = 0;
    model;
      c = 1 + e; change = W - W(-1); W = gift - 1 / c + 0.9 * W(+1);
    end;
    initval; c = 1; W = -10; end; shocks; var e; stderr 0.01; end;")
  worth <- function(gift) consumption_equivalent(update(model, gift = gift), model, "W", "c")
  expect_close(worth(0.2), 25)
  expect_warning(expect_identical(worth(2), NA_real_), class = "rudsge_welfare_warning")
})

test_that("a consumption equivalent is the same in logarithms, and through an expectation", {
  with_utility <- function(utility, rho = 0.9) {
    read_mod(text = c(
      "var c W; varexo e; parameters rho; rho =", rho, "; model; c = 1 - rho + rho * c(-1) + e;",
      "W = 1 +", utility, "+ 0.9 * W(+1); end; initval; c = 1; W = 10; end;",
      "shocks; var e; stderr 0.02; end;"
    ))
  }
  # The mean of log(c) is minus half the variance of c.
  expected <- 100 * expm1(0.02^2 / 2 * (1 / (1 - 0.9^2) - 1 / (1 - 0.5^2)))
  logs <- function(...) solve_model(with_utility(...), loglinear = TRUE)
  calm <- logs("log(c)", 0.5)
  expect_close(consumption_equivalent(calm, with_utility("log(c)"), "W", "c"), expected)
  expect_close(consumption_equivalent(calm, logs("log(c)"), "W", "exp(c)"), expected)
  withr::local_seed(1L)
  rule <- optimal_rule(
    logs("log(c)"), list(rho = c(0.5, 0.95)), "W", "exp(c)", starts = 1, threads = 1
  )
  expect_close(rule$consumption_equivalent, expected, 1e-6)
  split <- with_utility("(log(c) + EXPECTATION(-1)(log(c))) / 2")
  expect_close(consumption_equivalent(update(split, rho = 0.5), split, "W", "c"), expected)
  twice <- logs("log(exp(c))")
  expect_rudsge_error(consumption_equivalent(twice, twice, "W", "exp(c)"), "argument", "already")
})
