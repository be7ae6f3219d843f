test_that("judgement that can have no effect is refused by name", {
  refused <- function(rows, text) expect_error(small_round(rows), text, class = "rudsge_error")
  refused(judge_condition("r", "2028Q1", 8), "`r` in 2028Q1 is outside.*2025Q4 to 2027Q3")
  refused(judge_assumption("o", "2025Q3", 8, "e_o"), "`o` in 2025Q3 is outside")
  refused(judge_condition("r", 2027, 8), "`r` in 2027 is outside")
  refused(judge_history("y", "2025Q4", 1), "`y` in 2025Q4 is outside")
  refused(judge_history("y", "2023Q4", 1), "`y` in 2023Q4 is outside")
  refused(judge_history("r", "2024Q4", 1), "the data hold")
  refused(judge_history("y", 2024, 1), "not dated like the data")
  refused(judge_shock("e_r", "2026-01", 1), "not dated like the data")
  refused(judge_condition("r", c(2026, 2026.25), 8), "2026.25 is not dated like the data")
  refused(judge_shock("e_rr", "2026Q1", 1), "Did you mean `e_r`")
  refused(judge_condition("r", "2026Q1", 1, "y"), "`y`, which is not a shock")
  refused(judge_condition("r", "2026Q1", 1, relative = TRUE), "belongs in a scenario")
  refused(judge_parameter(c(hawk = 2)), "only in a scenario")
  refused(judge_condition("r", "2026Q1", 1, measure = "sum since 2026Q1"), "must come after")
  refused(list(judge_nowcast("r", "2026Q1", 8), judge_condition("r", "2026-02-01", 7)), "repeats")
  for (text in c("r * p", "r - 1", "log(r)", "stop('run')", "1 / r", "r / 0", "(", "2")) {
    refused(judge_condition(text, "2026Q1", 1), "linear combination")
  }
})

test_that("an old table is carried forward on request", {
  rows <- judge_condition("r", "2025Q3:2025Q4", 8, "e_r")
  expect_message(round <- small_round(rows, expired = "drop"), "`r` in 2025Q3")
  expect_identical(round$judgement$status, c("expired", "used"))
  expect_identical(round$paths, small_round(rows[2, ])$paths)
})

test_that("a sum from an unreadable period blames that period", {
  summed <- judge_condition("p", "2026Q1", 1, measure = "sum since spring")
  expect_rudsge_error(small_round(summed), "judgement", "sums from `spring`, which is not dated")
})

test_that("a combination may have sums and brackets", {
  round <- small_round(judge_condition("(r + 2 * (p - y)) / (1 + 3)", "2026Q1", 4))
  expect_equal(sum(round_means(round)[, 9] * c(-0.5, 0.5, 0.25, 0)), 4)
  expect_rudsge_error(small_round(judge_condition("(r + 2) * 3", 2026, 4)), "judgement", "linear")
})

test_that("undated data have no annual measures", {
  for (measure in c("growth", "annual change")) {
    expect_rudsge_error(
      forecast_round(ar_model(), ar_data(), judge_condition("y", 41, 1, measure = measure)),
      "judgement", "undated data have no years"
    )
  }
})
