# The covariance at `lag` of an AR(1) with innovations of 0.5, after a filter with this `gain`.
filtered_ar <- function(rho, gain, band = c(0, pi), lag = 0) {
  density <- function(w) gain(w)^2 * cos(lag * w) * 0.25 / (1 - 2 * rho * cos(w) + rho^2) / pi
  stats::integrate(density, band[1L], band[2L], rel.tol = 1e-11)$value
}

hp_gain <- function(w) 6400 * (1 - cos(w))^2 / (1 + 6400 * (1 - cos(w))^2)

test_that("filtered moments are the integrals of the spectrum", {
  moments <- model_moments(ar_model(), hp_filter = 1600)
  expect_close(moments$sd^2, filtered_ar(0.7, hp_gain))
  expect_close(moments$autocorrelation[, 3L] * moments$sd^2, filtered_ar(0.7, hp_gain, lag = 3))
  expect_close(moments$mean, 2)
  expect_output(print(moments), "HP filter, lambda = 1600")
  expect_close(
    model_moments(ar_model(), bandpass = c(6, 32))$sd^2,
    filtered_ar(0.7, function(w) 1, 2 * pi / c(32, 6))
  )
})

test_that("a filter gives a random walk moments and shares", {
  model <- read_mod(text = c(
    "var w y; varexo e u; model; w = w(-1) + e; y = w + u; end;",
    "shocks; var e; stderr 0.5; var u; stderr 0.5; end;"
  ))
  parts <- c(filtered_ar(1, hp_gain), filtered_ar(0, hp_gain))
  expect_close(model_moments(model, hp_filter = 1600)$sd^2, cumsum(parts))
  shares <- variance_decomposition(model, c(1, Inf), "y", hp_filter = 1600)
  expect_close(shares$value, as.vector(rbind(50, 100 * parts / sum(parts))))
})

test_that("filters that make no sense are refused", {
  model <- ar_model()
  expect_rudsge_error(model_moments(model, hp_filter = 0), "argument", "`hp_filter`")
  expect_rudsge_error(model_moments(model, bandpass = c(32, 6)), "argument", "`bandpass`")
  expect_rudsge_error(model_moments(model, hp_filter = 1, bandpass = 2:3), "argument", "not both")
  expect_rudsge_error(model_moments(model, grid = 512), "argument", "`grid`")
  expect_rudsge_error(model_moments(model, hp_filter = 1, order = 2), "unsupported", "first order")
  expect_rudsge_error(
    variance_decomposition(model, 4, hp_filter = 1), "argument", "`horizon = Inf`"
  )
})

test_that("a grid gives no number for a variance that a seasonal unit root makes infinite", {
  model <- read_mod(text = "
    var y x; varexo e; model(linear); y = -y(-1) + e; x = e; end; shocks; var e = 1; end;")
  expect_rudsge_error(
    model_moments(model, hp_filter = 1600, grid = 512), "solution", "do not converge"
  )
  cycle <- function(frequency) (1 - 1 / (1 + 6400 * (1 - cos(frequency))^2))^2
  expect_close(
    model_moments(model, variables = "x", hp_filter = 1600, grid = 512)$covariance,
    stats::integrate(cycle, 0, pi, rel.tol = 1e-10)$value / pi, 1e-7
  )
})
