test_that("by default no more cores are used than CRAN's checks allow", {
  count <- function(limit, setting = NA, threads = NULL) {
    variables <- c("_R_CHECK_LIMIT_CORES_" = limit, RCPP_PARALLEL_NUM_THREADS = setting)
    withr::with_envvar(variables, thread_count(threads))
  }
  expect_identical(c(count(NA), count("false"), count(NA, "8")), rep(-1L, 3L))
  expect_identical(c(count("TRUE"), count("warn", "8"), count("TRUE", "1")), c(2L, 2L, 1L))
  expect_identical(count("TRUE", threads = 3), 3L)
})
