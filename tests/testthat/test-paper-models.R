banks_with <- function(...) paper_model("ks_banks", define = list(...))

ks_banks <- banks_with()
ks_models <- list(baseline = ks_model, banks = ks_banks)

on_impact <- function(model, shock, variables) {
  responses <- impulse_response(model, horizon = 1, shocks = shock)
  responses$value[match(variables, responses$variable)]
}

expect_walras_law <- function(model) {
  testthat::expect_lt(abs(steady_state(model)[["walras_residual"]]), 1e-12)
  residuals <- impulse_response(model, variables = "walras_residual")$value
  testthat::expect_length(residuals, 40L * nrow(model$shocks))
  testthat::expect_lt(max(abs(residuals)), 1e-12)
}

for (version in names(ks_models)) {
  name <- paste0("ks_", version)
  model <- ks_models[[version]]

  test_that(paste("Walras' law holds in", name, "at any parameters"), {
    checked <- paper_model(name, define = list(walras_check = TRUE))
    expect_walras_law(checked)
    expect_walras_law(set_parameters(checked, c(eta_C = 1.4, eta_I = 0.6, h = 0.3, k_I = 1)))
  })

  test_that(paste(name, "stands at Table 3's means, or at the prior means"), {
    printed <- paper_table("ks", 3)
    printed <- printed[printed$model == version, ]
    expect_identical(model$estimated$name, printed$parameter)
    expect_equal(unname(parameters(model)[printed$parameter]), printed$mean)
    at_priors <- parameters(paper_model(name, define = list(prior_means = TRUE)))
    expect_equal(unname(at_priors[printed$parameter]), model$estimated$mean)
  })

  test_that(paste(name, "matches an independent solution of the paper's equations"), {
    path <- file.path(Sys.getenv("RUDSGE_REFERENCE"), "ks", paste0("irf_", version, ".csv"))
    skip_if_not(file.exists(path), "RUDSGE_REFERENCE does not name the reference responses")
    reference <- utils::read.csv(path)
    both <- merge(reference, impulse_response(model), by = c("shock", "variable", "horizon"))
    expect_equal(nrow(both), nrow(reference))
    expect_close(both$value.y, both$value.x, 1e-9)
  })
}

test_that("measurement errors are the paper's shares of the data's variances", {
  for (name in c("ks_baseline", "ks_banks", "ks_foreign")) {
    model <- paper_model(name)
    variances <- diag(model$measurement_covariance)
    expect_setequal(names(variances), setdiff(names(paper_data(name)), c("period", "dlnOil")))
    shares <- variances / vapply(paper_data(name)[names(variances)], stats::var, 0, na.rm = TRUE)
    halves <- c("dRes2Export", "dlnLoan", "dlnCapital")
    expect_close(shares, ifelse(names(shares) %in% halves, 0.5, 0.1), 1e-4)
  }
})

test_that("without their frictions, entrepreneurs and banks leave the baseline's responses", {
  baseline <- parameters(ks_model)
  # The spreads cannot be zero, since the elasticities that give them would be infinite.
  gap <- function(spread) {
    nested <- set_parameters(ks_banks, c(
      baseline[c(ks_model$estimated$name, "delta")],
      mu = 0, k_K = 0, k_b = 0, k_D = 0,
      loan_rate_target = 0.075 + spread, deposit_rate_target = 0.075 - spread
    ))
    responses <- lapply(
      list(nested, ks_model), impulse_response,
      shocks = ks_model$shocks$name, variables = ks_model$observables
    )
    max(abs(responses[[1L]]$value - responses[[2L]]$value))
  }
  expect_lt(gap(1e-5), 3e-5)
  expect_equal(gap(1e-4) / gap(1e-5), 10, tolerance = 0.02)
})

test_that("the loan contract meets its targets, by numerical integration over projects", {
  usual <- c(mu = 0.2, default_rate = 0.007, equity_ratio = 0.5)
  for (targets in list(usual, c(0, 0.001, 0.3), c(0.4, 0.03, 0.6))) {
    names(targets) <- names(usual)
    steady <- as.list(steady_state(set_parameters(ks_banks, targets)))
    density <- function(x) stats::dlnorm(x, -steady$sigma_omega^2 / 2, steady$sigma_omega)
    failing <- function(f) stats::integrate(f, 0, steady$omega_bar, rel.tol = 1e-12)$value
    expect_close(failing(density), targets[["default_rate"]], 1e-10)

    capital <- steady$q * steady$K_bar
    recovered <- (1 - targets[["mu"]]) * failing(function(x) x * density(x)) * steady$R_k * capital
    repaid <- (1 - failing(density)) * steady$R_en * steady$b
    expect_close(repaid + recovered, steady$R_b * steady$b, 1e-10)
    expect_close(steady$n / capital, targets[["equity_ratio"]], 1e-12)
  }
})

test_that("without monitoring costs, capital is expected to earn the loan rate", {
  spread <- impulse_response(set_parameters(ks_banks, c(mu = 0)), variables = "spread")
  expect_close(spread$value, numeric(880L), 1e-12)
})

test_that("Walras' law holds under the other calibrations", {
  expect_walras_law(banks_with(
    walras_check = TRUE, literal_rate_costs = TRUE, policy_rate_parity = TRUE,
    target_contract_rate = TRUE, no_fixed_cost = TRUE, prior_means = TRUE
  ))
  expect_walras_law(set_parameters(banks_with(walras_check = TRUE), c(delta = 0.1)))
})

test_that("the literal rate costs are the default ones without their elasticities", {
  values <- as.list(parameters(ks_banks))
  literal <- banks_with(literal_rate_costs = TRUE)
  scaled <- c(k_b = values$k_b * values$eps_b, k_D = values$k_D * values$eps_D_ss)
  expect_close(
    impulse_response(set_parameters(literal, scaled))$value, impulse_response(ks_banks)$value
  )
  pass_through <- function(model) on_impact(model, "e_R", "R_D") / on_impact(model, "e_R", "R")
  expect_gt(pass_through(literal), 0.98)
  expect_lt(pass_through(ks_banks), 0.5)
})

test_that("each other switch meets its own target", {
  contract <- steady_state(banks_with(target_contract_rate = TRUE))
  expect_close(contract[["R_en"]]^4, 1.125)
  expect_close(steady_state(ks_banks)[["R_b"]]^4, 1.125)

  parity <- as.list(steady_state(banks_with(policy_rate_parity = TRUE)))
  expect_close(parity$R_nfa * parity$g_E, parity$R)

  no_cost <- parameters(banks_with(no_fixed_cost = TRUE))
  expect_close(no_cost[["fixed_cost"]], 0)
  expect_close(parameters(set_parameters(ks_banks, no_cost["delta"]))[["fixed_cost"]], 0)
})

test_that("the readings of the debt coefficient differ by powers of steady-state debt", {
  values <- as.list(parameters(ks_model))
  powers <- c(level = 1, label = 2)
  for (reading in names(powers)) {
    model <- paper_model("ks_baseline", define = list(debt_reading = reading))
    model <- set_parameters(model, c(phi_nfa = values$phi_nfa / values$d_star_ss^powers[[reading]]))
    expect_close(impulse_response(model)$value, impulse_response(ks_model)$value)
  }
  expect_rudsge_error(banks_with(debt_reading = "other"), "macro", "relative, level, label")
})

test_that("the foreign block alone behaves as it does inside the full model", {
  foreign <- paper_model("ks_foreign")
  expect_identical(parameters(banks_with(foreign_only = TRUE)), parameters(foreign))
  fixed <- setdiff(foreign$estimated$name, ks_banks$estimated$name)
  expect_identical(fixed, grep("star", foreign$estimated$name, value = TRUE))
  expect_length(fixed, 10L)
  expect_equal(unname(parameters(foreign)[foreign$estimated$name]), foreign$estimated$mean)

  values <- parameters(foreign)[foreign$estimated$name] * 1.1
  moments <- lapply(list(foreign, ks_banks), function(model) {
    model_moments(set_parameters(model, values), variables = foreign$observables)
  })
  # These two attributes list each whole model, so only the block's part of them can agree.
  expect_equal(moments[[1L]], moments[[2L]], ignore_attr = c("labels", "observables"))
  labels <- lapply(moments, attr, "labels")
  expect_identical(labels[[1L]], labels[[2L]][names(labels[[1L]])])
  expect_identical(intersect(ks_banks$observables, foreign$variables$name), foreign$observables)
})
