for (name in c(small_models, "ks_baseline", "ks_banks", "ks_foreign")) {
  test_that(paste("the gradient equals central differences on", name), {
    for (presample in c(0L, 3L)) {
      f <- quietly(
        posterior_function(example_model(name), example_data(name), presample = presample)
      )
      theta <- attr(f, "start")
      gradient <- attr(f(theta, gradient = TRUE), "gradient")
      expect_named(gradient, names(theta))
      expect_close(gradient, numeric_gradient(f, theta), 2e-5)
    }
  })
}

test_that("the posterior is the likelihood plus the prior, matched by name", {
  f <- posterior_function(ks_model, ks_data)
  theta <- attr(f, "start")
  expect_length(theta, 46L)
  expect_equal(f(rev(theta)), log_likelihood(ks_model, ks_data) + log_prior(ks_model))
  expect_equal(f(unname(theta)), f(theta))
  expect_equal(f(posterior::as_draws_matrix(t(rev(theta)))), f(theta))
  expect_equal(f(cbind(rev(theta))), f(theta))
  expect_equal(unserialize(serialize(f, NULL))(theta), f(theta))
  expect_rudsge_error(f(theta[-1L]), "argument", "must name each")
  expect_rudsge_error(f(1:3), "argument", "46 numbers")
})

test_that("a point with no density has a status", {
  model <- nk_model("varobs x; estimated_params; phi, normal_pdf, 1.5, 1; rho, 0.5, 0, 2; end;")
  f <- posterior_function(model, simulate(model, 10, seed = 1))
  status <- function(phi, rho) attr(f(c(phi = phi, rho = rho), gradient = TRUE), "status")
  expect_equal(
    c(status(0.5, 0.5), status(2, 1.5), status(2, 1), status(2, 3), status(NaN, 0.5)),
    c("indeterminate", "explosive", "unit_root", "outside_prior", "outside_prior")
  )
  expect_equal(as.vector(f(c(phi = 0.5, rho = 0.5))), -Inf)
})
