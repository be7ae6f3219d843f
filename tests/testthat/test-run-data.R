# Smooths `y` from files that `write()` puts beside the model, which gives back the data.
smooth_from <- function(options, write) {
  folder <- withr::local_tempdir()
  write(function(name) file.path(folder, name))
  file <- file.path(folder, "ar.mod")
  writeLines(c(
    "var y; varexo e; model; y = 1 + 0.5 * y(-1) + e; end; shocks; var e = 1; end; varobs y;",
    paste0("calib_smoother(", options, ");")
  ), file)
  smoothed <- run_mod(file)$calib_smoother$smoothed
  as.data.frame(smoothed)[smoothed$variable == "y", ]
}

test_that("a script and a dated table are found without their endings", {
  script <- function(path) {
    writeLines(c("raw = [1 10; 2 20; 4 30];", "y = raw(:, 1) / 2;"), path("d.m"))
  }
  expect_close(smooth_from("datafile = d", script)$value, c(0.5, 1, 2))
  table <- function(path) writeLines(c(",y", "2001Q3,1", "2001Q4,3", "2002Q1,2"), path("d.csv"))
  found <- smooth_from("datafile = d, first_obs = 2, nobs = 1", table)
  expect_identical(found$period, "2001Q4")
  expect_close(found$value, 3)
  expect_close(smooth_from("datafile = 'd.csv', loglinear", table)$value, log(c(1, 3, 2)))
  expect_close(smooth_from("datafile = d, loglinear, logdata", table)$value, c(1, 3, 2))
  both <- function(path) c(script(path), table(path))
  expect_rudsge_error(smooth_from("datafile = d", both), "file", "`d.m` and `d.csv`")
  expect_rudsge_error(smooth_from("datafile = other", both), "file", "`other.mat`")
  expect_rudsge_error(smooth_from("datafile = d, nobs = 4", table), "argument", "`nobs`")
  expect_rudsge_error(smooth_from("datafile = d, prefilter = 1", table), "data", "is not zero")
})

test_that("a .mat file gives the same as a table", {
  smooth <- function(observed, file) {
    run_mod(text = c(
      "var x p levels; varexo e u; model; x = e; p = u; levels = x; end;",
      "shocks; var e = 1; var u = 1; end;", paste0("varobs ", observed, ";"),
      paste0("calib_smoother(datafile = '", normalizePath(command_file(file), "/"), "');")
    ))$calib_smoother$data
  }
  expect_equal(smooth("x p", "observed.mat"), smooth("x p", "observed.csv"))
  expect_rudsge_error(smooth("levels", "observed.mat"), "data", "`level`?")
})

test_that("data that the file saves are read, and those from skipped code are not", {
  results <- run_ar("verbatim; y = [1; 3]; save made y; end;", "calib_smoother(datafile = made);")
  expect_close(results$calib_smoother$data$y, c(1, 3))
  script <- function(path) writeLines("y = no_such_function(3);", path("d.m"))
  expect_warning(try(smooth_from("datafile = d", script), silent = TRUE), "no_such_function")
})

test_that("a workbook is read by sheet and range", {
  skip_if_not_installed("openxlsx")
  book <- function(path) {
    sheets <- list(first = data.frame(y = c(7, 8)), second = data.frame(z = 1:3, y = c(2, 5, 3)))
    openxlsx::write.xlsx(sheets, path("d.xlsx"))
  }
  expect_close(smooth_from("datafile = d", book)$value, c(7, 8))
  ranged <- smooth_from("datafile = d, xls_sheet = second, xls_range = B1:B3", book)
  expect_close(ranged$value, c(2, 5))
  expect_rudsge_error(smooth_from("datafile = d, xls_sheet = third", book), "file", "`xls_sheet`")
})

test_that("a file that skipped code would have written anew is not read as it was", {
  smooth_after <- function(line) {
    path <- local_files(
      ar.mod = c(
        "var y; varexo e; model; y = e; end; shocks; var e = 1; end; varobs y;",
        "stoch_simul(periods = 200);", line, "calib_smoother(datafile = drawn);"
      ),
      drawn.m = "y = [1; 2];"
    )
    run_mod(path)$calib_smoother
  }
  expect_warning(result <- smooth_after("datatomfile('drawn', {});"), "`drawn.m` depends on it")
  expect_false(result$done)
  expect_true(smooth_after("datatomfile('other', {}); xlswrite('table', 1);")$done)
})

test_that("with a trend, the history and its decomposition start at `first_obs`", {
  data <- data.frame(period = paste0("2001Q", 1:4), y = c(9, 9, 3.3, 2.9))
  run_trend <- function(data) {
    run_ar(
      "observation_trends; y (0.1); end;", "calib_smoother(first_obs = 3); shock_decomposition;",
      "plot_shock_decomposition;",
      with = list(data = data)
    )
  }
  results <- run_trend(data)
  smoothed <- results$calib_smoother$smoothed
  expect_identical(unique(smoothed$period), c("2001Q3", "2001Q4"))
  expect_close(smoothed$value[smoothed$variable == "y"], c(3.3, 2.9))
  # The gaps are 1 and 0.5, and a share rho^2 of the first is put down to the state before it.
  parts <- results$shock_decomposition$shock_decomposition
  expect_identical(unique(parts$period), c("2001Q3", "2001Q4"))
  expect_close(parts$value[parts$shock == "initial state"], 0.49 * c(1, 0.7))
  expect_close(parts$value[parts$shock == "e"], c(1, 0.5) - 0.49 * c(1, 0.7))
  expect_equal(results$plot_shock_decomposition$shock_decomposition, parts)
  undated <- run_trend(data["y"])
  expect_equal(
    unique(undated[[2L]]$shock_decomposition$period), unique(undated[[1L]]$smoothed$period)
  )
})

test_that("a sample that Dynare would cut to the length of the last is warned of", {
  run_after <- function(...) {
    run_ar("calib_smoother(first_obs = 11);", ..., with = list(data = ar_data()))
  }
  longer <- "calib_smoother(first_obs = 1);"
  expect_warning(results <- run_after(longer), "only the first 30", class = "rudsge_data_warning")
  expect_identical(nrow(results[[2L]]$data), 40L)
  expect_no_warning(run_after("calib_smoother(first_obs = 1, nobs = 40);"))
  expect_no_warning(run_after("options_.nobs = [];", longer))
  expect_no_warning(run_after("calib_smoother(first_obs = 21);"))
})
