test_that("periods, years and dates choose the same rows as window()", {
  data <- ts(cbind(y = 1:12, x = c(NA, 22:32) / 4), start = c(2001, 2), frequency = 4)
  expected <- data.frame(period = paste0("2002Q", 1:4), window(data, 2002, c(2002, 4)))
  expect_equal(sub_sample(data, "2002Q1", "2002Q4"), expected)
  expect_equal(sub_sample(data, 2002, 2002), expected)
  expect_equal(sub_sample(data, as.Date("2002-02-15"), "2002-12-31"), expected)
  expect_equal(sub_sample(expected[4:1, ], to = "2002Q2", series = "x"), expected[1:2, -2L])
  expect_equal(sub_sample(data, to = 2001)$x, c(NA, 5.5, 5.75))
  months <- ts(cbind(y = 1:12), start = 2001, frequency = 12)
  expect_equal(sub_sample(months, "2001Q2", "2001-05")$y, 4:5)
})

test_that("a sub-sample has the likelihood of its own rows, from data or from a fit", {
  part <- sub_sample(ar_data(), 11, 30)
  expect_close(log_likelihood(ar_model(), part), ar_log_likelihood(ar_data()$y[11:30], 0.7, 0.5))
  fit <- find_mode(free_parameters(ar_model(), "mu"), ar_data())
  expect_equal(sub_sample(fit, 11, 30), part)
})

test_that("a period that the data lack is refused", {
  data <- paper_data("shulgin")
  for (from in list("2000Q4", "2008-10", "soon", 3, NA, c("2008Q1", "2008Q2"), list("2008Q1"))) {
    expect_rudsge_error(sub_sample(data, from), "argument", "from 2001Q1 to 2014Q2")
  }
  expect_rudsge_error(sub_sample(data, "2009Q1", 2008), "argument", "comes after")
  expect_rudsge_error(sub_sample(ar_data(), to = 41), "argument", "from 1 to 40")
})

test_that("labels in a spreadsheet take the model's names, as the error advises", {
  gap <- "\u0420\u0430\u0437\u0440\u044b\u0432"
  file <- user_file(c(
    "Main figures", "", paste0("Quarter;Prices, %;", gap),
    "2006Q3;1;0,5", "2006Q4;0,25;-", "2007Q1;0;-1", "2007Q2;-0,5;2"
  ), "CP1251")
  expect_data_error(file, 'sub_sample(data, series = c(x = "label", ...))')
  labels <- c(x = gap, pie = "Prices, %")
  expect_clean_sample(sub_sample(file, series = labels))
  expect_clean_sample(sub_sample(read_series(file), series = labels))
  expect_named(sub_sample(clean_table(), series = c("pie", y = "x")), c("period", "pie", "y"))
  expect_rudsge_error(sub_sample(clean_table(), series = c("pie", pie = "x")), "argument", "differ")
})

test_that("a row number that R writes as 1e+05 is found", {
  long <- data.frame(period = 99999:100001, y = 1:3)
  expect_equal(sub_sample(long, from = 1e5)$y, 2:3)
})
