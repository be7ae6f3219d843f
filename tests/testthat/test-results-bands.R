test_that("bands are R's quantiles, with ties, infinities and gaps too", {
  values <- rbind(
    c(0.3, -1, 2.5, 7, 0.1), rep(0.1, 5L), c(1, 2, 3, Inf, Inf), c(-Inf, 0, 1, 2, 3), rep(Inf, 5L)
  )
  probabilities <- c(0, 0.05, 0.5, 0.84, 1)
  expected <- t(apply(values, 1L, stats::quantile, probabilities, names = FALSE))
  expect_equal(cpp_row_quantiles(values, probabilities), expected)
  expect_equal(cpp_row_quantiles(rbind(c(1, NA, 2)), 0.5), matrix(NA_real_))
})
