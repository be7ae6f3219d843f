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
