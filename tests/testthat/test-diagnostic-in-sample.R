test_that("an autoregression's forecasts and errors match the closed form", {
  y <- ar_data(12L)$y
  scored <- in_sample_forecasts(ar_model(), data.frame(y = y), horizon = 3)
  expect_equal(unique(scored$origin), 5:11)
  own <- scored[scored$model == "model", ]
  expect_close(own$mean, 2 + 0.7^own$horizon * (y[own$origin] - 2))
  expect_close(own$sd, 0.5 * sqrt((1 - 0.49^own$horizon) / 0.51))
  expect_equal(own$actual, y[own$period])
  unchanged <- scored[scored$model == "no change", ]
  expect_equal(unchanged$error, y[own$period] - y[own$origin])
  summary <- accuracy(scored)
  expect_equal(summary$rmse[summary$model == "no change"][1L], sqrt(mean(diff(y[5:12])^2)))
  expect_output(print(summary), "that of `no change`")
  expect_output(print(scored), "In-sample forecasts")
  expect_s3_class(ggplot2::ggplot_build(autoplot(scored)), "ggplot_built")
})

test_that("a forecast starts from the filtered state, and sees no later data", {
  hidden <- nk_model("varobs pie;")
  data <- data.frame(pie = ar_data(10L)$y - 2)
  run <- function(data) in_sample_forecasts(hidden, data, 6, horizon = 2, variables = "x")
  scored <- run(data)
  past <- data[1:6, , drop = FALSE]
  filtered <- smooth_states(hidden, past, "x")$value[6L]
  expect_close(scored$mean, c(forecast(hidden, past, 2, variables = "x")$mean, filtered, filtered))
  expect_close(scored$actual[1:2], smooth_states(hidden, data, "x")$value[7:8])
  data$pie[7:10] <- 0
  expect_identical(run(data)$mean, scored$mean)
})

test_that("a gap is not scored, and no change carries the last published value over it", {
  data <- data.frame(y = c(2.5, 1.5, NA, 3, NA))
  scored <- in_sample_forecasts(ar_model(), data, origins = 3)
  expect_close(scored$mean, c(2 - 0.5 * 0.7^(2:3), 1.5, 1.5))
  expect_equal(scored$actual, c(3, NA, 3, NA))
})

test_that("an origin with nothing after it is refused", {
  expect_error(in_sample_forecasts(ar_model(), ar_data(), 40), class = "rudsge_argument_error")
  expect_error(in_sample_forecasts(ar_model(), ar_data(1L)), class = "rudsge_error")
})

test_that("a break counts once it is past, and levels follow their growth path", {
  data <- data.frame(period = 2001:2006, y = c(2, 3, 1, 4, 2, 5))
  broken <- add_break(ar_model(), "2004", c(mu = 3))
  scored <- in_sample_forecasts(broken, data, c("2003", "2004"), horizon = 1)
  expect_close(scored$mean[1:2], c(2 - 0.7, 3 + 0.7))
  drifting <- read_mod(text = "
    var y; varexo e; model(linear); y = y(-1) + 0.5 + e; end; shocks; var e = 1; end; varobs y;")
  expect_close(in_sample_forecasts(drifting, data, "2003", 3)$mean[1:3], 1 + 0.5 * 1:3)
})

test_that("a hidden level is scored only if the data fix it", {
  walk <- function(observed) {
    read_mod(text = c(
      "var trend y growth; varexo e u;",
      "model(linear); trend = trend(-1) + e; y = trend + u; growth = y - y(-1); end;",
      "shocks; var e = 1; var u = 1; end;", paste("varobs", observed, ";")
    ))
  }
  data <- data.frame(y = cumsum(ar_data(8L)$y - 2), growth = ar_data(8L)$y - 2)
  scored <- in_sample_forecasts(walk("y"), data, 6, 1, "trend")
  expect_close(scored$mean[1L], scored$mean[2L])
  expect_error(
    in_sample_forecasts(walk("growth"), data, 6, 1, "trend"), "do not fix the level of `trend`",
    class = "rudsge_argument_error"
  )
})

test_that("the default origins are rows, wherever the periods are counted from", {
  for (first in c(3L, 101L, 2001L)) {
    data <- data.frame(period = first + 0:11, y = ar_data(12L)$y)
    scored <- in_sample_forecasts(ar_model(), data, horizon = 1)
    expect_equal(as.integer(unique(scored$origin)), first + 4:10)
  }
})

test_that("a level is not scored before the data fix it", {
  model <- read_mod(text = c(
    "var x l; varexo e u; model(linear); x = 0.5 * x(-1) + e; l = l(-1) + 0.1 + u; end;",
    "shocks; var e; stderr 1; var u; stderr 1; end; varobs x l;"
  ))
  data <- data.frame(x = sin(1:10), l = c(rep(NA, 6L), 1000 + cos(1:4)))
  expect_warning(
    forecasts <- in_sample_forecasts(model, data, horizon = 1), "`l` are left out at 2 origins",
    class = "rudsge_data_warning"
  )
  expect_close(forecasts$mean[forecasts$model == "model"], c(data$x[5:9] / 2, data$l[7:9] + 0.1))
})
