for (method in samplers) {
  test_that(paste(method, "recovers a posterior and its evidence, known by quadrature"), {
    set.seed(1)
    draws <- c(mh = 60000, nuts = 10000, smc = 5000)[[method]]
    fit <- estimate_model(bounded_model(), ar_data(15L), draws, method = method, threads = 2)
    exact <- bounded_posterior(15L)
    expect_posterior(fit, exact)
    expect_lt(abs(marginal_likelihood(fit, "mhm") - exact$log_evidence), 0.02)
    expect_lt(max(fit$diagnostics$rhat), 1.01)
    expect_equal(fit$method, method)
    if (method == "smc") {
      expect_identical(marginal_likelihood(fit), marginal_likelihood(fit, "smc"))
      expect_evidence(fit, exact$log_evidence, 0.03)
    } else {
      expect_close(fit$sampler$acceptance, rep(if (method == "mh") 0.36 else 0.8, 2L), 0.06)
    }
  })

  test_that(paste(method, "recovers a posterior that the edge of determinacy cuts"), {
    set.seed(1)
    draws <- c(mh = 20000, nuts = 4000, smc = 2000)[[method]]
    fit <- estimate_model(edge_model(), edge_data, draws, method = method, threads = 2)
    exact <- edge_posterior()
    expect_posterior(fit, exact)
    expect_gt(fit$sampler$statuses[["indeterminate"]], 0)
    # The prior is not rescaled to the part that solves, which is under two thirds.
    expect_lt(abs(marginal_likelihood(fit, "mhm") - exact$log_evidence), 0.15)
    if (method == "smc") {
      expect_evidence(fit, exact$log_evidence, 0.03)
      expect_close(fit$sampler$prior_share, stats::pnorm(1 / 3), 0.03)
    }
    if (method == "nuts") {
      expect_equal(fit$sampler$divergences, c(0, 0))
      expect_gt(min(fit$sampler$edge_hits), 100)
    }
  })

  test_that(paste("set.seed() fixes the draws of", method, "on one thread or two"), {
    run <- function(seed, threads) small_fit(method, seed, annealing = 50, threads = threads)
    fit <- run(1, 1)
    expect_identical(run(1, 2), fit)
    expect_false(identical(run(2, 2)$draws, fit$draws))
    expect_false(identical(fit$draws[, 1L, ], fit$draws[, 2L, ]))
    skip_on_os("windows")
    forked <- parallel::mccollect(parallel::mcparallel(run(1, 2)$draws))[[1L]]
    expect_identical(forked, fit$draws)
  })
}

# Simulation-based calibration: parameters from the prior and data from them. If a sampler is
# right, the true value's rank among its draws is uniform.
test_that("all three samplers are calibrated", {
  skip_on_cran()
  model <- bounded_model()
  ranks <- withr::with_seed(1L, replicate(100L, {
    rho <- stats::qbeta(stats::runif(1L, stats::pbeta(0.1, 3, 2), stats::pbeta(0.8, 3, 2)), 3, 2)
    sigma <- 1 / stats::rgamma(1L, 2.0625, rate = 0.53125)
    y <- 2 + as.vector(stats::arima.sim(list(ar = rho), 12L, sd = sigma, n.start = 200L))
    problem <- quietly(estimation_problem(model, data.frame(y), 0, FALSE))
    setup <- sampling_setup(1L, FALSE, NULL, 5)
    mode <- mode_of(problem, NULL, 0L, 0L, setup)
    pool <- new_pool(setup$workers, list(problem))
    plans <- list(
      sampling_plan("mh", 49, 1, 500, 30, list()), sampling_plan("nuts", 49, 1, 100, 3, list()),
      sampling_plan("smc", 49, 1, NULL, 1, list())
    )
    vapply(plans, function(plan) {
      run <- list(plan = plan, mode = mode, share = 0, stream = seeded_stream(sample.int(1e9, 1L)))
      run <- finish_run(run, pool, setup, problem)
      result <- if (plan$method == "smc") particle_results(run) else chain_results(run, 2L)
      # The likelihood's rank also catches a sampler that ignores the data.
      fits <- ar_log_likelihood(y, c(rho, result$draws[, , 1L]), c(sigma, result$draws[, , 2L]))
      c(rowSums(t(result$draws[, 1L, ]) < c(rho, sigma)), sum(fits[-1L] < fits[1L]))
    }, numeric(3L))
  }))
  p_values <- apply(ranks, 1:2, function(rank) {
    stats::chisq.test(tabulate(rank %/% 10L + 1L, 5L))$p.value
  })
  expect_gt(min(p_values), 0.01 / length(p_values))
})

test_that("thinning keeps every so many draws of the same chain", {
  run <- function(...) {
    set.seed(1)
    quietly(estimate_model(bounded_model(), ar_data(), warmup = 100, threads = 2, ...))$draws
  }
  expect_identical(run(draws = 20, thin = 3), run(draws = 60)[1:20 * 3L, , ])
})

test_that("failed proposals are counted, and short chains are distrusted", {
  model <- nk_model("varobs x; estimated_params; phi, normal_pdf, 1.1, 0.3; end;")
  set.seed(1)
  expect_warning(
    fit <- estimate_model(model, simulate(model, 5), draws = 50, threads = 2),
    class = "rudsge_convergence_warning"
  )
  expect_equal(sum(fit$sampler$statuses), 2 * 1050)
  expect_gt(fit$sampler$statuses[["indeterminate"]], 0)
  expect_gt(min(fit$draws), 1)
  expect_output(print(fit), "no density: indeterminate")
})

test_that("progress is shown on request", {
  shown <- utils::capture.output(
    invisible(
      quietly(estimate_model(bounded_model(), ar_data(), 50, threads = 2, progress = TRUE))
    ),
    type = "message"
  )
  expect_match(
    paste(shown, collapse = ""), "Sampling [==============================] 100%", fixed = TRUE
  )
})

test_that("Ctrl-C stops the chains and leaves R working", {
  skip_on_cran()
  skip_on_os("windows")
  child <- callr::r_bg(function(model, data) {
    outcome <- tryCatch(
      rudsge::estimate_model(model, data, 1e4, thin = 1e5, threads = 2, progress = TRUE),
      interrupt = function(condition) "interrupted"
    )
    list(outcome, rudsge::log_likelihood(model, data))
  }, list(bounded_model(), ar_data()))
  withr::defer(child$kill())
  shown <- ""
  while (child$is_alive() && !grepl("Sampling", shown)) {
    child$poll_io(1000L)
    shown <- paste0(shown, child$read_error())
  }
  child$interrupt()
  child$wait(60000L)
  expect_equal(child$get_result(), list("interrupted", log_likelihood(bounded_model(), ar_data())))
})

test_that("bad settings are refused before any work", {
  refused <- function(text, ...) {
    expect_rudsge_error(estimate_model(bounded_model(), ar_data(), ...), "argument", text)
  }
  refused("`method`", method = "gibbs")
  refused("`chains`", chains = 0)
  refused("`threads`", threads = -2)
  refused("larger `thin`", draws = 1e9)
  refused("SMC has no `warmup`", method = "smc", warmup = 100)
  refused("SMC has no `warmup` or `thin`", method = "smc", thin = 2)
  refused('not a setting of "mh"', control = list(max_depth = 5))
  refused("Did you mean `max_depth`", method = "nuts", control = list(maxdepth = 5))
  refused("`max_depth`", method = "nuts", control = list(max_depth = 50))
  refused("`ess_share`", method = "smc", control = list(ess_share = 1))
  refused("`control`", method = "nuts", control = list(0.9))
  refused("`checkpoint_every`", checkpoint_every = -1)
})

test_that("a parameter with only an upper bound has its truncated normal posterior", {
  model <- ar_model("rho = 0; estimated_params; mu, 1, -Inf, 2.1, normal_pdf, 1.5, 1; end;")
  mu <- 2.1 - (1:4000 - 0.5) / 2000
  kernel <- exp(ar_log_likelihood(ar_data(10L)$y, 0, 0.5, mu)) * stats::dnorm(mu, 1.5, 1)
  for (method in samplers) {
    draws <- if (method == "mh") 20000 else 4000
    fit <- small_fit(method, draws = draws, model = model, data = ar_data(10L))
    expect_posterior(fit, by_quadrature(data.frame(mu), kernel, 1 / 2000))
  }
})
