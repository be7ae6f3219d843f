growing_model <- function(equation, head = "model;", share = 0.7) {
  read_mod(text = c(
    "var g; varexo e; parameters a b;", paste0("a = 0.3; b = ", share, ";"),
    "trend_var(growth_factor = g) A; var(deflator = A) k;",
    "log_trend_var(log_growth_factor = g - 1) L; var(log_deflator = L) p;",
    head, "g = 1.02 + 0.5 * (g(-1) - 1.02) + e;", "p = 0.4 * p(+1) + 0.6 * L;", equation, "end;",
    "initval; g = 1; k = 1; p = 1; end; shocks; var e = 1; end;"
  ))
}

test_that("an equation in which a trend does not cancel is named", {
  for (equation in c("k = 0.5 * k(-1) + 1;", "k = k(-1)^a;", "log(k) = a * log(A);")) {
    expect_warning(
      growing_model(equation), "<text>:8:1: The trend `A` does not cancel in equation 3,",
      class = "rudsge_model_warning"
    )
  }
  expect_warning(growing_model("k = A * p;"), "`L` does not cancel", class = "rudsge_model_warning")
})

test_that("equations of any degree in a trend are balanced", {
  balanced <- c(
    "k = 0.5 * k(-2) + A(+1);", "1 / k = 0.5 / k(+1) + 1 / A;", "log(k) = log(A) + p - L;",
    "k / k(-1) = g * (A / k)^a;", "k = A * log(2 - g);"
  )
  for (equation in balanced) {
    expect_silent(growing_model(equation))
  }
})

test_that("balance is judged at the file's parameters and tolerance", {
  production <- "k = k(-1)^a * A^b;"
  expect_silent(growing_model(production))
  expect_warning(growing_model(production, share = 0.699), class = "rudsge_model_warning")
  expect_silent(growing_model(production, "model(balanced_growth_test_tol = 0.1);", share = 0.699))
})
