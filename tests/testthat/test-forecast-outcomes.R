test_that("a forecast is scored on the periods that the outcomes share with it", {
  y <- ts(ar_data()$y, start = 2000, frequency = 4)
  outlook <- forecast(ar_model(), window(y, end = c(2008, 4)), horizon = 6)
  errors <- y[37:40] - 2 - 0.7^(1:4) * (y[36L] - 2)
  deviations <- 0.5 * sqrt(cumsum(0.49^(0:3)))
  scores <- accuracy(outlook, y)
  expect_close(
    unlist(scores[c("n", "bias", "mae", "rmse", "coverage_68")]),
    c(
      4, mean(errors), mean(abs(errors)), sqrt(mean(errors^2)),
      100 * mean(abs(errors) < qnorm(0.84) * deviations)
    )
  )
  expect_equal(accuracy(outlook, window(y, start = 2009)), scores)
  expect_rudsge_error(accuracy(outlook, window(y, end = 2005)), "data", "(2009Q1 to 2010Q2)")
  expect_rudsge_error(accuracy(outlook), "argument", "`data` is needed")
})

test_that("undated outcomes are matched by their own numbers, or from the sample's start", {
  data <- ar_data()
  bias <- mean(data$y[11:13] - 2 - 0.7^(1:3) * (data$y[10L] - 2))
  scored <- function(past, outcomes) accuracy(forecast(ar_model(), past, 3), outcomes)$bias
  past <- head(data, 10L)
  expect_close(scored(past, data), bias)
  expect_close(scored(past, window(ts(data), start = 11)), bias)
  expect_close(scored(ts(past, start = 3), ts(data, start = 3)), bias)
  expect_close(scored(cbind(period = 3:12, past), data), bias)
  expect_warning(scored(past, tail(data, 30L)), "history", class = "rudsge_data_warning")
})
