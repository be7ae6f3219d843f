test_that("a result prints briefly, and turns into a plain table", {
  responses <- impulse_response(nk_model())
  expect_length(utils::capture.output(print(responses)), 13L)
  expect_setequal(names(attributes(as.data.frame(responses))), c("names", "row.names", "class"))
  expect_identical(class(as.data.frame(responses)), "data.frame")
})

test_that("rows of a result are a result, and columns are a table", {
  responses <- impulse_response(nk_model())
  rows <- subset(responses, shock == "e_u")
  expect_s3_class(rows, "rudsge_responses")
  expect_equal(attr(rows, "labels"), attr(responses, "labels"))
  expect_identical(class(responses[c("shock", "value")]), "data.frame")
})

test_that("summaries turn into data frames, and maximum likelihood shows no priors", {
  model <- bounded_model()
  fit <- maximum_likelihood(model, ar_data(), threads = 1)
  bvar <- quietly(fit_bvar(ar_data(), lags = 1, draws = 0, threads = 1))
  for (x in list(model, fit, bvar)) {
    expect_identical(as.data.frame(summary(x)), as.data.frame(x))
  }
  expect_false(any(grepl("prior|marginal|mode ", utils::capture.output(summary(fit)))))
})

test_that("a round's decomposition prints from the start of its forecast", {
  parts <- shock_decomposition(forecast_round(two_series(), clean_table()))
  expect_match(utils::capture.output(parts)[3L], "2007Q3")
  expect_match(utils::capture.output(parts[parts$period < "2007Q3", ])[3L], "2006Q3")
})

test_that("print takes a number of digits, and all the rows", {
  responses <- impulse_response(ar_model(), 12)
  expect_output(print(responses[5L, ], digits = 1), "0.1$")
  expect_length(capture.output(print(responses, n = Inf)), 14L)
})

test_that("bands are R's quantiles, with ties, infinities and gaps too", {
  values <- rbind(
    c(0.3, -1, 2.5, 7, 0.1), rep(0.1, 5L), c(1, 2, 3, Inf, Inf), c(-Inf, 0, 1, 2, 3), rep(Inf, 5L)
  )
  probabilities <- c(0, 0.05, 0.5, 0.84, 1)
  expected <- t(apply(values, 1L, stats::quantile, probabilities, names = FALSE))
  expect_equal(cpp_row_quantiles(values, probabilities), expected)
  expect_equal(cpp_row_quantiles(rbind(c(1, NA, 2)), 0.5), matrix(NA_real_))
})
