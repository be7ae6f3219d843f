read_estimated <- function(rows, ..., before = "") {
  read_with(paste("varobs y x;", before), "estimated_params;", rows, "end;", ...)
}

test_that("every form of row fills the right fields", {
  fields <- c("start", "lower", "upper", "mean", "sd", "p3", "p4", "scale")
  forms <- list(
    "a;" = c(NA, -Inf, Inf, NA, NA, NA, NA, NA),
    "a, 1/2;" = c(0.5, -Inf, Inf, NA, NA, NA, NA, NA),
    "a, , 0, 1;" = c(NA, 0, 1, NA, NA, NA, NA, NA),
    "a, normal_pdf, 1, 2;" = c(NA, -Inf, Inf, 1, 2, NA, NA, NA),
    "a, 3, gamma_pdf, 1, inf, -1;" = c(3, -Inf, Inf, 1, Inf, -1, NA, NA),
    "a, 3, , 9, uniform_pdf, , , 2, 8;" = c(3, -Inf, 9, NA, NA, 2, 8, NA),
    "a, 3, -Inf, 4, normal_pdf, 1, 2, , NaN, 0.3;" = c(3, -Inf, 4, 1, 2, NA, NA, 0.3)
  )
  for (row in names(forms)) {
    expect_equal(unlist(read_estimated(row)$estimated[fields], use.names = FALSE), forms[[row]])
  }
  expect_identical(read_estimated("a, 1;")$estimated$shape, NA_character_)
  for (row in c("a, 1, 0;", "a, 1, 0, beta_pdf, 1, 2;", "a, beta_pdf, 1;")) {
    expect_read_error(read_estimated(row), "syntax", "number of fields", c(5, 1))
  }
})

test_that("shapes are read in any case", {
  shapes <- c(
    BETA_PDF = "beta", Gamma_pdf = "gamma", normal_pdf = "normal", uniform_pdf = "uniform",
    inv_gamma_pdf = "inv_gamma1", inv_gamma1_pdf = "inv_gamma1", inv_gamma2_pdf = "inv_gamma2",
    weibull_pdf = "weibull"
  )
  shape_of <- function(word) read_estimated(paste("a,", word, ", 0.5, 0.1;"))$estimated$shape
  expect_equal(vapply(names(shapes), shape_of, ""), shapes)
  expect_read_error(shape_of("invgamma_pdf"), "syntax", "Did you mean `inv_gamma_pdf`?")
})

test_that("estimated quantities get Dynare's names, and values where they had none", {
  model <- read_estimated(before = "a = 0.9; shocks; var e = 4; end;", c(
    "a, 0.1, beta_pdf, 0.5, 0.1;", "b, uniform_pdf, , , 2, 4;", "stderr e, 7;",
    "stderr u, inv_gamma_pdf, 3, inf;", "corr u, e, 0.5;", "stderr y, 0.1;", "stderr x, 0.2;",
    "corr y, x, normal_pdf, -0.5, 0.1;"
  ))
  expect_equal(
    model$estimated$name,
    c("a", "b", "SE_e", "SE_u", "CC_u_e", "SE_EOBS_y", "SE_EOBS_x", "CC_EOBS_y_x")
  )
  expect_equal(
    model$estimated$kind,
    rep(c("parameter", "stderr", "corr", "stderr_obs", "corr_obs"), c(2, 2, 1, 2, 1))
  )
  expect_equal(model$values, c(a = 0.9, b = 3))
  expect_equal(c(model$shock_covariance), c(4, 3, 3, 9))
  expect_equal(c(model$measurement_covariance), c(0.01, -0.01, -0.01, 0.04))
})

test_that("a calibrated correlation is scaled by an estimated standard deviation", {
  model <- read_estimated("stderr u, 3;", before = "shocks; var e = 4; corr e, u = 0.5; end;")
  expect_equal(c(model$shock_covariance), c(4, 3, 3, 9))
})

test_that("starts and bounds can be given later", {
  rows <- c("a, 0.1;", "b, normal_pdf, 0, 1;", "stderr e;", "stderr u;", "corr e, u;")
  model <- read_estimated(
    rows, "estimated_params_init(use_calibration); corr u, e, 0.2; end;",
    "estimated_params_bounds; b, -1, 1; end;",
    before = "a = 0.9; b = 0.8; shocks; var e = 4; end;"
  )
  expect_equal(model$estimated$start, c(0.1, 0.8, 2, NA, 0.2))
  expect_equal(model$estimated$lower, c(-Inf, -1, -Inf, -Inf, -Inf))
  expect_equal(model$estimated$upper, c(Inf, 1, Inf, Inf, Inf))
})

test_that("rows that contradict each other or the model are errors", {
  expect_read_error(read_estimated(c("a, 1;", "a, 2;")), "model", "estimated twice", c(6, 1))
  expect_read_error(read_estimated("corr e, u; corr u, e;"), "model", "estimated twice")
  expect_read_error(read_estimated("a, 1, 2, 0;"), "model", "above its upper bound")
  expect_read_error(read_estimated("e, 1;"), "model", "`e` is a shock")
  expect_read_error(read_estimated("stderr e, -1;"), "model", "cannot start at -1")
  expect_read_error(read_with("estimated_params; stderr y, 1; end;"), "model", "not observed")
})

test_that("rows that have no effect draw a warning", {
  expect_warning(read_estimated("a;", "estimated_params_init; b, 1; end;"), "no effect")
  expect_warning(read_estimated("a;", "steady_state_model; a = 1; end;"), "overwrites it")
  expect_warning(model <- read_estimated("a;", "estimated_params; b; end;"), "replaces")
  expect_equal(model$estimated$name, "b")
})

test_that("a prior that reads another estimated parameter is warned of", {
  read_row <- function(row) {
    read_with("a = 0.5; b = 1;", "estimated_params; a, normal_pdf, a, 1;", row, "end;")
  }
  expect_warning(read_row("b, normal_pdf, 2 * a, 1;"), "take `a` as calibrated")
  expect_no_warning(read_row("b, a, normal_pdf, b, 1;"))
})
