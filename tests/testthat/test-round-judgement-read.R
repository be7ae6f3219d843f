judgement_file <- function(..., env = parent.frame()) {
  file <- withr::local_tempfile(fileext = ".csv", .local_envir = env)
  writeLines(enc2utf8(c(...)), file, useBytes = TRUE)
  file
}

test_that("a spreadsheet gives the same table as the constructors", {
  why <- "\u041d\u0435\u0444\u0442\u044c; =1+1"
  file <- judgement_file(
    "Judgement for March", "",
    "Period;Kind;Variable;Value;Freed shock;Anticipation;Scenario;Reason;# checked",
    "2026Q1:2026Q2;Condition;r;7,5;e_r;Damped;;;yes", ";;;;;;;;",
    paste0("2026;assumption;o;-2,25;e_o;;Low oil;\"", why, "\";")
  )
  expect_identical(read_judgement(file), judgement(
    judge_condition("r", c("2026Q1", "2026 q2"), 7.5, "e_r", anticipation = "damped"),
    scenario("Low oil", judge_assumption("o", 2026, -2.25, "e_o"), reason = why)
  ))
  expect_identical(small_round(file)$paths, small_round(read_judgement(file))$paths)
})

test_that("a table comes back from a workbook or `write.csv()` as it went", {
  skip_if_not_installed("openxlsx")
  table <- judgement(
    busy_judgement(),
    scenario("2", judge_condition("r", 2026, 1 / 4, relative = TRUE), author = "=A1")
  )
  file <- export_tables(table, withr::local_tempfile(fileext = ".xlsx"))
  expect_identical(read_judgement(file), table)
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(table, file)
  expect_identical(read_judgement(file), table)
  expect_identical(judgement(utils::read.csv(file)[-1]), table)
})

test_that("a merged cell applies to all its rows", {
  skip_if_not_installed("openxlsx")
  table <- scenario("Tax", judge_shock("e_p", "2026Q1", 1:2))
  book <- openxlsx::buildWorkbook(replace(table, "scenario", list(c("Tax", NA))))
  openxlsx::mergeCells(book, 1, cols = 10, rows = 2:3)
  file <- withr::local_tempfile(fileext = ".xlsx")
  openxlsx::saveWorkbook(book, file)
  expect_identical(read_judgement(file), table)
})

test_that("a faulty cell is named", {
  refused <- function(row, pattern,
                      header = "kind,variable,period,value,error,shock,anticipation") {
    expect_error(read_judgement(judgement_file(header, row)), pattern, class = "rudsge_error")
  }
  refused("tune,r,2026Q1,1,,,", "cell A2.*`tune`.*the kinds are")
  refused("condition,r,2026Q1,5%,,,", "cell D2.*per cent")
  refused("condition,r,2026Q1,,,,", "cell D2.*number")
  refused("condition,r,,1,,,", "cell C2")
  refused("condition,r,2026Q1,1,-1,,", "cell E2")
  refused("condition,r,2026Q1,1,,,2", "cell G2")
  refused("nowcast,r,2026Q1,1,,e_r,", "cell F2.*Leave it blank")
  refused("assumption,o,2026Q1,1,,,", "must name the `shock`")
  refused("shock,e_r,2026Q1,1,Low", "Did you mean `scenario`", "kind,variable,period,value,scenaro")
  refused("1,2", "no header", "a,b")
  expect_error(judge_shock("e", "2026Q1:2026Q3", 1:2), "3 periods", class = "rudsge_argument_error")
  expect_error(judge_nowcast("p", "2026Q1", NA), "finite", class = "rudsge_argument_error")
})

test_that("a dated series is not moved to other periods", {
  futures <- ts(c(1, 2), start = c(2026, 2), frequency = 4)
  for (period in list("2026Q1", 2026, c("2026Q3", "2026Q2"))) {
    expect_rudsge_error(judge_assumption("o", period, futures, "e_o"), "argument", "`window()`")
  }
  for (period in list("2026Q2", "2026Q2:2026Q3", as.Date(c("2026-04-01", "2026-07-01")))) {
    expect_equal(judge_assumption("o", period, futures, "e_o")$value, c(1, 2))
  }
  expect_equal(judge_condition("o", 2026, ts(3:4, start = 2026))$period, c("2026", "2027"))
  expect_equal(judge_shock("e_o", "2026Q1", ts(3:4))$period, c("2026Q1", "2026Q2"))
})

test_that("judgement on two sheets needs a choice", {
  skip_if_not_installed("openxlsx")
  tables <- list(old = judge_shock("e_o", "2026Q1", 1), new = judge_shock("e_o", "2026Q1", 2))
  file <- export_tables(tables, withr::local_tempfile(fileext = ".xlsx"))
  expect_rudsge_error(read_judgement(file), "file", "`old` and `new`")
  expect_equal(read_judgement(file, "new"), tables$new)
})
