square <- function(names, ...) matrix(c(...), length(names), dimnames = list(names, names))
read_shocks <- function(rows, ...) read_with("varobs x y;", paste("shocks;", rows, "end;"), ...)

test_that("a block sets its variances before its correlations", {
  model <- read_shocks("corr u, e = 0.5; var e = 4; var u; stderr 3;")
  expect_equal(model$shock_covariance, square(c("e", "u"), 4, 3, 3, 9))
  expect_equal(model$shock_correlation, square(c("e", "u"), 1, 0.5, 0.5, 1))
  expect_equal(dim(model$measurement_covariance), c(0L, 0L))
  expect_equal(nrow(model$fixed_covariances), 0L)
})

test_that("covariances give correlations, for measurement errors too", {
  model <- read_shocks("var y = 4; var x = 1; var y, x = -0.5;")
  expect_equal(model$measurement_covariance, square(c("x", "y"), 1, -0.5, -0.5, 4))
  expect_equal(model$measurement_correlation, square(c("x", "y"), 1, -0.25, -0.25, 1))
  expect_equal(model$fixed_covariances, data.frame(first = "y", second = "x"))
})

test_that("a correlation outlives a zero variance", {
  model <- read_shocks("var e = 1; corr e, u = 0.3;")
  expect_equal(model$shock_covariance, square(c("e", "u"), 1, 0, 0, 0))
  expect_equal(model$shock_correlation["u", "e"], 0.3)
})

test_that("blocks add up unless one overwrites", {
  rows <- "var e = 1; var u = 1; corr e, u = 0.5; var y = 2;"
  expect_warning(added <- read_shocks(rows, "shocks; var e = 4; end;"), "stays at 0.5")
  expect_equal(added$shock_correlation["e", "u"], 0.25)
  expect_equal(added$shock_covariance, square(c("e", "u"), 4, 0.5, 0.5, 1))
  expect_equal(added$measurement_covariance, square("y", 2))
  replaced <- read_shocks(rows, "shocks(overwrite); var e = 4; end;")
  expect_equal(replaced$shock_covariance, square(c("e", "u"), 4, 0, 0, 0))
  expect_equal(dim(replaced$measurement_covariance), c(0L, 0L))
  expect_equal(read_shocks("")$shock_covariance, square(c("e", "u"), 0, 0, 0, 0))
})

test_that("impossible moments are errors", {
  expect_read_error(read_shocks("var e = -1;"), "model", "variance of `e` is -1", c(4, 13))
  expect_warning(squared <- read_shocks("var e; stderr -2;"), "only its square counts")
  expect_equal(squared$shock_covariance[["e", "e"]], 4)
  expect_read_error(read_shocks("var e = inf;"), "model", "finite")
  expect_read_error(read_shocks("corr e, u = 1.1;"), "model", "[-1, 1]")
  expect_read_error(read_shocks("var e = 1; var e; stderr 1;"), "model", "set twice")
  expect_read_error(read_shocks("corr e, e = 1;"), "model", "names `e` twice")
  expect_read_error(read_shocks("corr e, y = 0.1;"), "model", "cannot be correlated")
  expect_read_error(read_shocks("var e = 1; var u = 1; var e, u = 2;"), "model", "semi-definite")
  expect_read_error(read_with("shocks; var y = 1; end;"), "model", "not observed", c(3, 13))
})

test_that("correlations must hold together, whatever the scales", {
  read_three <- function(last) {
    read_mod(text = c(
      "var y; varexo e u v; model; y = e + u + v; end;",
      "shocks; var e = 1e-14; var u = 1; var v = 1e6; corr e, u = 1; corr u, v = 1;",
      paste0("corr e, v = ", last, "; end;")
    ))
  }
  expect_equal(read_three(1)$shock_covariance["v", "e"], 1e-4)
  expect_read_error(read_three(0.9), "model", "`e`, `u` and `v` cannot all hold")
})

test_that("a later variance moves a correlation, until estimates are put in", {
  # The variance of y is 4 + 1 and twice the covariance.
  variances <- function(...) {
    results <- quietly(run_mod(data = data.frame(y = c(1, -2, 3)), text = c(
      "var y; varexo e u; model; y = e + u; end; varobs y;",
      "shocks; var e = 1; var u = 1; corr e, u = 0.5; end;", ...
    )))
    unname(unlist(lapply(results, function(result) result$moments$covariance)))
  }
  later <- "shocks; var e = 4; end;"
  expect_close(variances(later, "stoch_simul;"), 6)
  expect_close(variances("M_.Sigma_e(1, 1) = 4;", "stoch_simul;"), 6)
  expect_close(variances("shocks; var e = 4; corr e, u = 0.5; end;", "stoch_simul;"), 7)
  expect_close(variances(
    later, "estimated_params; stderr u, 1; end;", "calib_smoother; stoch_simul;",
    "estimation(mode_compute = 0); stoch_simul;"
  ), c(6, 7))
  expect_no_warning(read_shocks("var u = 1; corr e, u = 0.5;", "shocks; var u = 2; end;"))
})

test_that("a variance for a deterministic shock is warned of", {
  text <- "var y; varexo_det g; model; y = g; end; shocks; var g = 1; end;"
  expect_warning(read_mod(text = text), "makes it a random shock", class = "rudsge_model_warning")
})

test_that("correlations that MATLAB assigns are warned of where Dynare would use them", {
  assigned <- "M_.Correlation_matrix(1, 2) = 0.5;"
  expect_no_warning(read_quietly(assigned, "estimated_params; a, 0.5; end;"))
  expect_warning(
    read_quietly(assigned, "estimated_params; stderr e, 1; end;"), "`M_.Correlation_matrix`"
  )
})
