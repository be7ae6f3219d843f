# Every fast path against QZ and the plain filter, and every set of kernels against R.

kernels <- cpp_kernels("")

with_kernels <- function(name, code) {
  withr::defer(cpp_kernels(kernels$in_use))
  expect_equal(cpp_kernels(name)$in_use, name)
  code
}

both_ways_of <- function(model, data, ...) {
  lapply(c(fast = TRUE, plain = FALSE), function(shortcuts) {
    withr::local_options(rudsge.shortcuts = shortcuts)
    quietly(posterior_function(model, data, ...))
  })
}

path_taken <- function(f, theta) {
  unlist(cpp_profile(environment(f)$handle, theta, 1L)[c("qz", "plain_filter")])
}

# Returns each draw's status, or "fast" where it had a density and took both shortcuts.
expect_agreement <- function(f, draws) {
  outcomes <- lapply(draws, function(theta) {
    list(fast = f$fast(theta, gradient = TRUE), plain = f$plain(theta, gradient = TRUE))
  })
  status <- function(way) vapply(outcomes, function(x) c(attr(x[[way]], "status"), "ok")[1L], "")
  expect_equal(status("fast"), status("plain"))
  ok <- status("plain") == "ok"
  value <- function(way) vapply(outcomes[ok], function(x) as.vector(x[[way]]), 0)
  expect_close(value("fast"), value("plain"), 1e-8)
  expect_identical(value("fast"), vapply(draws[ok], f$fast, 0))
  gradient_errors <- vapply(outcomes[ok], function(x) {
    slopes <- attr(x$plain, "gradient")
    max(abs(attr(x$fast, "gradient") - slopes)) / max(1, abs(slopes))
  }, 0)
  expect_lt(max(gradient_errors), 1e-6)
  took_shortcuts <- vapply(draws, function(theta) !any(path_taken(f$fast, theta)), NA)
  ifelse(ok & took_shortcuts, "fast", status("plain"))
}

prior_draws <- function(model, n) {
  priors <- prior_rows(quietly(prior_table(model)))
  withr::with_seed(1L, replicate(n, simplify = FALSE, vapply(priors, function(prior) {
    min(max(prior_quantile(prior, stats::runif(1L)), prior$lower + 1e-6), prior$upper - 1e-6)
  }, 0)))
}

for (name in kernels$available) {
  test_that(paste("the", name, "kernels multiply and invert as R does, at every edge"), {
    withr::local_seed(1L)
    sizes <- rbind(
      cbind(0:50, 7L, 1L + 0:50 %% 19L), c(5L, 0L, 3L), c(3L, 4L, 0L), c(53L, 300L, 11L)
    )
    errors <- with_kernels(name, apply(sizes, 1L, function(size) {
      a <- matrix(stats::rnorm(size[1L] * size[2L]), size[1L], size[2L])
      b <- matrix(stats::rnorm(size[2L] * size[3L]), size[2L], size[3L])
      found <- cpp_products(a, b)
      square <- diag(size[1L]) + tcrossprod(a)
      max(abs(c(
        0, found$by_columns - a %*% b, found$by_rows - a %*% b, found$doubled - 2 * a %*% b,
        found$square - square, found$inverse %*% square - diag(size[1L])
      )))
    }))
    expect_lt(max(errors), 1e-11)
  })

  test_that(paste("the", name, "kernels give the plain posterior over draws from the priors"), {
    for (paper in c("ks_baseline", "ks_banks")) {
      model <- paper_model(paper)
      f <- both_ways_of(model, paper_data(paper))
      outcomes <- with_kernels(name, expect_agreement(f, prior_draws(model, 60L)))
      expect_gt(mean(outcomes == "fast"), 0.7)
      expect_equal("indeterminate" %in% outcomes, paper == "ks_banks")
    }
  })
}

test_that("every set of kernels gives the textbook's BVAR, at every remainder of its padding", {
  y <- var_series(120L)
  for (name in kernels$available) {
    for (lags in c(1:8, 24L)) {
      fit <- with_kernels(name, fit_bvar(y, lags, prior = fixed_bvar_prior(), draws = 0))
      expect_equal(marginal_likelihood(fit), textbook_bvar(y, lags)$log_density, tolerance = 1e-8)
    }
  }
})

test_that("all kernels with fused multiply-add give the same bits", {
  skip_if_not("avx512" %in% kernels$available)
  f <- posterior_function(ks_model, ks_data)
  at_start <- function(name) with_kernels(name, f(attr(f, "start"), gradient = TRUE))
  expect_identical(at_start("avx2"), at_start("avx512"))
})

test_that("draws near a unit root and the edge of determinacy are judged as QZ judges them", {
  model <- nk_model("varobs x pie i; estimated_params; phi, 1.5, 0, 3; rho, 0.5, -2, 2; end;")
  f <- both_ways_of(model, simulate(model, 80, seed = 1))
  near_one <- 1 + c(-10^-(1:8), 0, 10^-(1:8))
  draws <- c(
    lapply(near_one, function(phi) c(phi = phi, rho = 0.6)),
    lapply(c(near_one, -near_one), function(rho) c(phi = 1.5, rho = rho))
  )
  expect_setequal(
    expect_agreement(f, draws), c("fast", "ok", "indeterminate", "explosive", "unit_root")
  )
})

test_that("the fast filter takes late starts, holes, a ragged edge and series that swap", {
  history <- unclass(simulate(ks_model, 60, seed = 1))[, ks_model$observables]
  gaps <- list(
    late = cbind(1:5, 1L), hole = cbind(7L, 2:3), edge = cbind(c(59:60, 60L), c(1L, 1L, 18L)),
    swap = cbind(1:60, rep(1:2, c(9L, 51L))), empty_first = cbind(1L, 1:18)
  )
  for (cells in gaps) {
    for (presample in c(0L, 8L)) {
      f <- both_ways_of(ks_model, replace(history, cells, NA), presample = presample)
      expect_equal(expect_agreement(f, list(attr(f$fast, "start"))), "fast")
    }
  }
})

test_that("a gain that has settled is not computed again", {
  model <- nk_model(
    "varobs x pie; estimated_params; kappa, 0.2; rho, 0.6; stderr e_g, 0.5; stderr x, 0.3; end;"
  )
  history <- unclass(simulate(model, 400, seed = 1))[, model$observables]
  work <- vapply(c(200L, 400L), function(periods) {
    f <- both_ways_of(model, replace(history[seq_len(periods), ], 1:20, NA), presample = 3)
    expect_equal(expect_agreement(f, list(attr(f$fast, "start"))), "fast")
    cpp_profile(environment(f$fast)$handle, attr(f$fast, "start"), 1L)$operations
  }, 0)
  # With two states and two series, moving the mean alone takes four 2 x 2 products.
  expect_equal(diff(work), 200 * 4 * 8)
})

test_that("turning the shortcuts off does so", {
  f <- both_ways_of(ks_model, ks_data)
  expect_equal(path_taken(f$plain, attr(f$plain, "start")), c(qz = TRUE, plain_filter = TRUE))
})

test_that("the gain may settle while a series is missing", {
  model <- nk_model(
    "varobs x pie i; estimated_params; kappa, gamma_pdf, 0.2, 0.05; rho, beta_pdf, 0.5, 0.1; end;"
  )
  data <- as.data.frame(simulate(model, 200L, seed = 1L)[, c("x", "pie", "i")])
  data$pie[20:200] <- NA
  outcomes <- expect_agreement(both_ways_of(model, data), prior_draws(model, 10L))
  expect_equal(unique(outcomes), "fast")
})
