prior_of <- function(row) {
  model <- ar_model(paste0("estimated_params; mu, ", row, "; end;"))
  function(x) vapply(x, function(v) exp(log_prior(write_parameters(model, c(mu = v)))), 0)
}

test_that("each prior integrates to 1 and has its stated mean and deviation", {
  rows <- list(
    "beta_pdf, 2, 0.5, 1, 4" = c(1, 4), "gamma_pdf, 2, 0.5, 1" = c(1, Inf),
    "normal_pdf, 2, 0.5" = c(-Inf, Inf), "inv_gamma1_pdf, 2, 0.5" = c(0, Inf),
    "inv_gamma2_pdf, 1.5, 0.5, 0.5" = c(0.5, Inf), "weibull_pdf, 2, 0.5, 1" = c(1, Inf),
    "uniform_pdf, 2, 0.5" = 2 + c(-0.5, 0.5) * sqrt(3)
  )
  for (row in names(rows)) {
    priors <- quietly(prior_table(ar_model(paste0("estimated_params; mu, ", row, "; end;"))))
    moment <- function(power, to = rows[[row]][2L]) {
      weighted <- function(x) x^power * exp(as.vector(cpp_log_priors(priors, matrix(x))))
      stats::integrate(weighted, rows[[row]][1L], to, rel.tol = 1e-10)$value
    }
    expect_close(c(moment(0), moment(1), moment(2)), c(1, 2, 4.25), 1e-7, label = row)
    expect_close(moment(0, to = prior_quantile(priors, 0.3)), 0.3, 1e-7, label = row)
    priors$upper <- 2.2
    expect_close(prior_mass(priors), moment(0, to = 2.2), 1e-7, label = row)
  }
})

test_that("bounds truncate without renormalising", {
  density <- prior_of("2, 1, 3, normal_pdf, 0, 1")
  expect_equal(density(c(0.5, 1, 2, 3.5)), c(0, stats::dnorm(1:2), 0))
})

test_that("a prior that does not exist is refused, with its line", {
  refused <- function(row, text) expect_rudsge_error(prior_of(row)(1), "prior", text)
  refused("beta_pdf, 0.5, 0.6", "<text>:4: The prior of `mu` cannot be so wide")
  refused("beta_pdf, 1.5, 0.1", "a mean between 0 and 1")
  refused("gamma_pdf, -1, 1", "a mean above 0")
  refused("normal_pdf, 0, inf", "positive and finite")
  refused("uniform_pdf, 0.5, 0.1, 0, 1", "disagree")
  refused("-1.5, -2, -1, gamma_pdf, 1, 1", "leaves no room")
  expect_rudsge_error(log_prior(ar_model()), "prior", "nothing to estimate")
})

test_that("third parameters that do not do what they seem to are named", {
  expect_warning(prior_of("normal_pdf, 2, 1, 0, 3")(2), "have no effect")
  expect_warning(prior_of("inv_gamma_pdf, 2, 1, 0.5")(2), "mean is therefore 2.5")
  expect_warning(prior_of("weibull_pdf, 2, 1, 0.5")(2), "its log prior differs")
})

test_that("a prior with a pole is warned of, unless a bound cuts the pole off", {
  with_prior <- function(row) ar_model(paste("estimated_params;", row, "end;"))
  note <- function(row) unbounded_prior_note(prior_table(with_prior(row)))
  # The shapes are (7.2, 0.8), (0.8, 7.2), 0.25, under 1, (1, 1) and 1.
  expect_match(note("rho, beta_pdf, 0.9, 0.1;"), "`rho` at 1.", fixed = TRUE)
  expect_match(note("rho, beta_pdf, 0.1, 0.1;"), "`rho` at 0.", fixed = TRUE)
  expect_match(note("mu, gamma_pdf, 2, 2, 1;"), "`mu` at 1.", fixed = TRUE)
  expect_match(note("stderr e, weibull_pdf, 1, 2;"), "`SE_e` at 0.", fixed = TRUE)
  expect_null(note("rho, beta_pdf, 0.5, sqrt(1 / 12);"))
  expect_null(note("mu, gamma_pdf, 0.3, 0.3;"))
  expect_null(note("rho, 0.5, 0, 0.99, beta_pdf, 0.9, 0.1;"))

  warned <- function(code) expect_warning(code, "unbounded", class = "rudsge_prior_warning")
  warned(model <- free_parameters(ar_model(), "SE_e", prior = "gamma", mean = 1, sd = 1.2))
  warned(fit <- find_mode(model, ar_data(), start = c(SE_e = 0.5), restarts = 0))
  expect_output(print(summary(fit)), "unbounded at an edge")
})

test_that("bounds that leave only a prior's far tail are refused where its mass is needed", {
  tail_model <- function(lower) {
    free_parameters(ar_model(), "mu", lower, prior = "normal", mean = 0, sd = 0.1)
  }
  evidence <- function(lower) {
    fit <- quietly(find_mode(tail_model(lower), ar_data(), threads = 1))
    marginal_likelihood(fit, renormalise = c(TRUE, FALSE))
  }
  expect_close(diff(evidence(0.6)), pnorm(-6, log.p = TRUE), 1e-6)
  expect_rudsge_error(evidence(1), "prior", "for `mu` that is nearly zero")
  expect_rudsge_error(check_priors(tail_model(1)), "prior", "nearly zero")
})

test_that("an estimated correlation does not run over a break under its other name", {
  model <- read_mod(text = "
    var a b; varexo e u; model(linear); a = e; b = u; end;
    shocks; var e = 1; var u = 1; corr e, u = 0.3; end; varobs a b;")
  data <- ts(cbind(a = sin(1:8), b = cos(1:8)), start = 2000, frequency = 4)
  broken <- function(name) {
    free_parameters(add_break(model, "2001Q1", setNames(-0.8, name)), "CC_e_u")
  }
  same <- broken("CC_e_u")
  expect_equal(posterior_function(same, data)(0.3), log_likelihood(same, data))
  expect_rudsge_error(posterior_function(broken("CC_u_e"), data), "prior", "estimated as `CC_e_u`")
})

test_that("a part of a prior that would have no effect is not passed over", {
  expect_warning(
    log_prior(ar_model("estimated_params; mu, gamma_pdf, 2, 1, 0, 3; end;")), "fourth parameter"
  )
  assigned <- quietly(ar_model(
    "steady_state_model; mu = 2; y = mu; end; estimated_params; mu, normal_pdf, 2, 1; end;"
  ))
  expect_rudsge_error(log_prior(assigned), "prior", "`steady_state_model` assigns it")
})
