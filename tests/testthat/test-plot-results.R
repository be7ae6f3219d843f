drawn <- function(result, ...) {
  withr::local_pdf(NULL)
  chart <- testthat::expect_silent(plot(result, ...))
  ggplot2::ggplot_build(chart)
}

test_that("charts show their result, under long names", {
  responses <- impulse_response(ks_model, 8)
  one <- drawn(responses, variables = c("lnMIACR", "C"), shocks = "e_R")
  expect_equal(as.character(one$layout$layout$panel[2L]), "Consumption")
  chosen <- responses[responses$shock == "e_R" & responses$variable == "lnMIACR", ]
  expect_equal(one$data[[2L]]$y[1:8], chosen$value)
  expect_match(drawn(responses)$plot$labels$caption, "5 of 66 variables.*4 of 18 shocks")
  expect_rudsge_error(plot(responses, variables = "GDPP"), "argument", "Did you mean `GDP`?")
})

test_that("a fan chart runs on from the data, on a scale of years", {
  fan <- drawn(forecast(ks_model, ks_data, 4), variables = "dlnCPI", history = 2)
  expect_equal(fan$data[[3L]]$x, 2016.5 + 0:4 / 4)
  expect_equal(fan$data[[3L]]$y[1L], ks_data$dlnCPI[43L])
  expect_equal(fan$data[[4L]]$y, ks_data$dlnCPI[42:43])
})

test_that("joining the small shocks keeps a decomposition's total", {
  parts <- shock_decomposition(ks_model, ks_data, variables = "dlnGDP")
  chart <- drawn(parts)
  expect_length(unique(chart$data[[1L]]$fill), 9L)
  bars <- chart$plot$layers[[1L]]$data
  expect_close(tapply(bars$value, bars$time, sum), chart$data[[2L]]$y)
})

test_that("every other result draws", {
  model <- nk_model("varobs x; estimated_params; rho, beta_pdf, 0.5, 0.2; kappa, 0.2, 0, 2; end;")
  data <- simulate(model, 30, seed = 1)
  fit <- withr::with_seed(1L, quietly(estimate_model(model, data, 200, threads = 2)))
  results <- list(
    data, fit, quietly(find_mode(fit)), smooth_states(fit), variance_decomposition(fit, c(1, Inf)),
    forecast(fit), impulse_response(fit, 5)
  )
  for (result in results) {
    expect_gt(nrow(drawn(result)$layout$layout), 1L)
  }
})

test_that("a forecast of one period is drawn, on an axis of quarters", {
  outlook <- forecast(two_series(), clean_table(), 1, variables = c("x", "i"))
  chart <- drawn(outlook, history = 2)
  expect_equal(chart$data[[6L]]$y, outlook$mean[2L])
  expect_equal(chart$data[[5L]]$ymax, outlook$upper_90[2L])
  labels <- chart$layout$panel_params[[1L]]$x$get_labels()
  expect_equal(labels[!is.na(chart$layout$panel_params[[1L]]$x$breaks)], paste0("2007Q", 1:3))
  expect_equal(drawn(outlook, history = 0)$data[[6L]]$y, outlook$mean)
  expect_equal(time_labels(2007 + 0:1 / 12), c("2007-01", "2007-02"))
})

test_that("moments draw their autocorrelations, and a model says what to draw", {
  expect_equal(drawn(model_moments(ar_model(), lags = 3))$data[[2L]]$y, 0.7^(1:3))
  expect_rudsge_error(plot(model_moments(ar_model(), lags = 0)), "argument", "`lags`")
  expect_rudsge_error(plot(ar_model()), "argument", "impulse_response")
  expect_rudsge_error(plot(solve_model(ar_model())), "argument", "impulse_response")
})

test_that("charts of parameters and of checks carry long names", {
  model <- bounded_model()
  model$parameters$long_name[1L] <- "Inertia"
  model$shocks$long_name <- "News"
  model$variables$long_name <- "Output"
  fit <- small_fit("mh", model = model)
  panels <- function(result, ...) {
    layout <- drawn(result, ...)$layout
    toString(layout$layout[[names(layout$facet$params$facets)]])
  }
  likelihood <- maximum_likelihood(model, ar_data(), threads = 1)
  for (result in list(fit, likelihood, compare_fits(fit), check_priors(model, 100))) {
    expect_match(panels(result), "Inertia (rho), Sd: News (SE_e)", fixed = TRUE)
  }
  expect_match(panels(fit, type = "trace"), "Inertia (rho)", fixed = TRUE)
  expect_match(panels(check_predictions(fit, draws = 40)), "mean of Output")
  expect_equal(panels(check_responses(model)), "Output\nafter News")
  expect_equal(parameter_titles(letters[1:10], c(a = "Long")), letters[1:10])
  expect_equal(parameter_titles("a", NULL), "a")
  expect_match(autoplot(likelihood)$labels$title, "standard errors")
})

test_that("a shock keeps its colour whatever its size", {
  colours <- function(sizes) group_sources(c("a", "b"), sizes, NULL)$colours
  expect_identical(colours(c(1, 2)), colours(c(2, 1)))
})

test_that("a device with no Cyrillic gives one warning that names a better one", {
  skip_on_cran()
  skip_if_not(l10n_info()[["UTF-8"]])
  model <- ar_model()
  model$variables$long_name <- "\u0412\u0412\u041f"
  withr::local_pdf(withr::local_tempfile(), encoding = "ISOLatin1")
  expect_warning(plot(impulse_response(model, 3)), "cairo_pdf", class = "rudsge_chart_warning")
})

test_that("responses on impact alone are points, and a result with no rows says so", {
  impact <- impulse_response(ar_model(), 1)
  expect_equal(drawn(impact)$data[[2L]]$y, 0.5)
  for (result in list(impact, variance_decomposition(ar_model()), check_responses(ar_model()))) {
    expect_rudsge_error(plot(result[0L, ]), "argument", "nothing to draw")
  }
})

test_that("a round's charts keep their minus signs on the default PDF device", {
  round <- small_round(judge_assumption("o", 2026, -2, "e_o"))
  for (result in list(round, shock_decomposition(round, "o"))) {
    labels <- drawn(result, variables = "o")$layout$panel_params[[1L]]$y$get_labels()
    expect_match(labels, "^-[0-9]", all = FALSE)
  }
})

test_that("no two scenarios are drawn alike", {
  oil <- function(k) scenario(letters[k], judge_shock("e_o", "2026Q1", k))
  round <- small_round(lapply(1:8, oil))
  lines <- drawn(round, variables = "o", scenarios = TRUE, difference = TRUE)$data[[2L]]
  expect_equal(nrow(unique(lines[c("colour", "linetype")])), 9L)
  expect_equal(max(lines$y), 8)
  expect_rudsge_error(plot(round, difference = TRUE), "argument", "`scenarios`")
})

test_that("the early rows of a decomposition are all drawn", {
  parts <- equation_decomposition(round_model(), round_data, "o")
  early <- parts[parts$period <= "2024Q2", ]
  expect_equal(drawn(early)$data[[2L]]$y, as.vector(summed_parts(early)))
  expect_rudsge_error(plot(early, history = 2), "argument", "`history`")
})
