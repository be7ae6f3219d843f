toy_replication <- function() {
  lines <- data.frame(panel = "GDP", series = rep(c("b", "a"), each = 4L), x = 1:4, value = 1:8)
  new_replication(
    "toy", "A toy", "quick",
    tables = list(table1 = replication_table(
      data.frame(name = "rho", horizon = 1:2, ours = c(0.5, 0.25), printed = c(0.4, NA)), "Roots"
    )),
    figures = list(
      lines = replication_figure(transform(lines, lower = 0, upper = 9), "Lines"),
      bars = replication_figure(lines, "Bars", "bars")
    ),
    claims = list(
      replication_claim("Table 1", "It is small.", TRUE, "0.5", "Never shown."),
      replication_claim("Table 1", "It is negative.", FALSE, "0.5", "Other data.")
    ),
    notes = "The data differ."
  )
}

test_that("a replication lists its parts and the claims that fail", {
  result <- toy_replication()
  expect_equal(result$claims$reason, c("", "Other data."))
  expect_output(print(result), "table1  Roots.*1 upheld, 1 not.*It is negative.*The data differ")
  expect_equal(as.data.frame(result), data.frame(
    table = "table1", row = c("rho, 1", "rho, 2"), column = rep(c("ours", "printed"), each = 2L),
    value = c(0.5, 0.25, 0.4, NA)
  ))
  expect_equal(as.data.frame(result, table = "claims")$holds, c(TRUE, FALSE))
  expect_equal(data.frame(result), as.data.frame(result))
  expect_rudsge_error(as.data.frame(result, "claims"), "argument", "unnamed")
  expect_true("| rho | 2 | 0.25 |  |" %in% export_tables(result))
})

test_that("figures show their data", {
  result <- toy_replication()
  expect_equal(ggplot2::layer_data(autoplot(result), 3L)$y, 1:8)
  expect_equal(ggplot2::layer_data(autoplot(result, "bars"), 3L)$y, c(6, 8, 10, 12))
  withr::local_pdf(NULL)
  expect_s3_class(expect_silent(plot(result)), "ggplot")
  expect_rudsge_error(plot(result, "line"), "argument", "Did you mean `lines`?")
})

test_that("an unknown paper is refused", {
  expect_rudsge_error(replicate_paper("nobody"), "argument", "`name`")
})

test_that("a bad effort or number of threads is refused before any work", {
  expect_rudsge_error(replicate_paper("ks", "fast"), "argument", "`effort`")
  expect_rudsge_error(replicate_paper("ks", threads = 0), "argument", "`threads`")
})

test_that("full effort has the papers' chain lengths", {
  steps <- function(plan) with(plan$sampler, c(warmup, warmup + draws * thin))
  expect_equal(steps(ks_plan("full")), c(3e5, 4e5))
  expect_equal(steps(andreev_plan("full")), c(5e5, 1e6))
})
