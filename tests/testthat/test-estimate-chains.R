# A regression on eight correlated series, whose posterior is normal and known.
test_that("NUTS learns a metric and recovers a correlated normal posterior", {
  size <- 8L
  loadings <- 0.9^abs(outer(1:size, 1:size, "-"))
  means <- apply(loadings, 1L, function(row) paste0(row, " * b", 1:size, collapse = " + "))
  model <- read_mod(text = c(
    sprintf("var y%1$d; varexo e%1$d; parameters b%1$d; b%1$d = 0;", 1:size),
    "model;", sprintf("y%1$d = %2$s + e%1$d;", 1:size, means), "end;",
    "shocks;", sprintf("var e%d = 0.01;", 1:size), "end;", "varobs", paste0("y", 1:size), ";",
    "estimated_params;", sprintf("b%d, normal_pdf, 0, 1;", 1:size), "end;"
  ))
  y <- stats::setNames(1:size / 10, paste0("y", 1:size))
  covariance <- solve(crossprod(loadings) / 0.01 + diag(size))
  centre <- covariance %*% crossprod(loadings, y) / 0.01

  problem <- quietly(estimation_problem(model, as.data.frame(t(y)), 0, FALSE))
  setup <- sampling_setup(2L, FALSE, NULL, 5)
  set.seed(1)
  fit <- run_sampler(problem, sampling_plan("nuts", 3000, 2, NULL, 1, list()), setup, function() {
    mode <- mode_of(problem, NULL, 0L, 0L, setup)
    mode$covariance <- diag(size)
    list(mode = mode)
  })
  white <- backsolve(chol(covariance), t(pooled_draws(fit)) - c(centre), transpose = TRUE)
  expect_lt(max(abs(rowMeans(white))), 0.06)
  expect_close(stats::cov(t(white)), diag(size), 0.1)
  root <- matrix(fit$continuation$run$state[[1L]]$state$root, size)
  expect_close(eigen(solve(covariance, tcrossprod(root)))$values, rep(1, size), 0.1)
  expect_gt(min(fit$diagnostics$ess_bulk), 4000)
})

test_that("NUTS jumps between two separate modes in the right proportion", {
  run <- function(...) small_fit("nuts", 1, 4000, model = two_mode_model(), ...)
  fit <- run()
  exact <- two_mode_posterior()
  expect_equal(fit$sampler$peaks, 2L)
  expect_gt(min(fit$sampler$jumps), 1000)
  expect_close(mean(fit$draws > 0), sum(exact$weight[exact$grid$a > 0]), 0.02)
  expect_posterior(fit, exact)
  expect_true(mean(run(control = list(jumps = FALSE))$draws > 0) %in% 0:1)
})

test_that("divergences and trajectories that are cut short are counted", {
  # A funnel: the smaller the deviation, the more tightly the mean is held.
  funnel <- ar_model(
    "rho = 0; estimated_params; mu, normal_pdf, 2, 1; stderr e, gamma_pdf, 0.3, 0.3; end;"
  )
  run <- function(...) {
    small_fit("nuts", 1, 2000, model = funnel, data = ar_data(1L), control = list(...))$sampler
  }
  long <- run(target_acceptance = 0.5)
  short <- run(target_acceptance = 0.99, max_depth = 2)
  expect_gt(sum(long$divergences), 10 + sum(short$divergences))
  expect_lt(max(short$step_size), min(long$step_size))
  expect_gt(min(short$max_depth_hits), 1000)
  # In a funnel a few trajectories are long by chance. On a regular posterior none is.
  expect_equal(small_fit("nuts", draws = 2000)$sampler$max_depth_hits, c(0, 0))
})

test_that("draws do not depend on where segments end, on a model of real size too", {
  skip_on_cran()
  problem <- estimation_problem(ks_model, ks_data, 0, FALSE)
  theta <- estimated_values(ks_model)
  mode <- list(mode = theta, covariance = diag((0.01 * theta)^2))
  pool <- new_pool(new_workers(2L), list(problem))
  for (method in c("mh", "nuts")) {
    control <- if (method == "nuts") list(max_depth = 2) else list()
    plan <- sampling_plan(method, 10, 1, 0, 1, control)
    draws <- lapply(c(0, Inf), function(seconds) {
      run <- list(plan = plan, mode = mode, peaks = list(), share = 0, stream = seeded_stream(1L))
      run <- finish_run(run, pool, sampling_setup(2L, FALSE, NULL, seconds), problem)
      chain_results(run, length(theta))
    })
    expect_identical(draws[[1L]], draws[[2L]])
    expect_gt(draws[[1L]]$sampler$acceptance, 0)
  }
})

test_that("a fit's size is set by the draws that it keeps", {
  size <- function(...) length(serialize(small_fit("mh", ...), NULL))
  expect_equal(size(draws = 100, thin = 50), size(draws = 100))
  expect_equal(size(draws = 1100) - size(draws = 100), 1000 * 2 * 3 * 8)
})
