test_that("the region of determinacy is that of the Taylor principle", {
  model <- read_mod(text = "
    var x p i; varexo e; parameters phi_p phi_x; phi_p = 1.5; phi_x = 0.5;
    model(linear);
      x = x(+1) - (i - p(+1)) + e; p = 0.9 * p(+1) + 0.2 * x; i = phi_p * p + phi_x * x;
    end;")
  region <- determinacy_region(model, list(phi_p = c(0.03, 2.03), phi_x = c(0, 2)), points = 11)
  expect_equal(region$status, ifelse(region$phi_p + region$phi_x / 2 > 1, "ok", "indeterminate"))
  expect_equal(nrow(ggplot2::layer_data(autoplot(region))), 121L)
  expect_rudsge_error(determinacy_region(model, c("phi_p", "phi_x")), "argument", "finite bounds")
})

test_that("a rule and its region say that they are for the parameters before a break", {
  model <- read_mod(text = "
    var y i; varexo e; parameters phi a; phi = 0.2; a = 0.9;
    model(linear); y = a * y(-1) - i + e; i = phi * y(-1); end; shocks; var e = 1; end;")
  model <- add_break(model, "2005Q1", c(a = 0.2))
  bounds <- list(phi = c(0, 1), a = c(0, 1))
  expect_warning(determinacy_region(model, bounds, 2), class = "rudsge_break_warning")
  for (order in 1:2) {
    warnings <- capture_warnings(
      rule <- optimal_rule(model, bounds[1L], c(y = 1, i = 1), order = order, threads = 1)
    )
    expect_length(warnings, 1L)
    expect_match(warnings, "before the break in 2005Q1")
    best <- optimize(function(phi) (1 + phi^2) / (1 - (0.9 - phi)^2), 0:1, tol = 1e-8)$minimum
    expect_close(coef(rule), best, 1e-4)
  }
})
