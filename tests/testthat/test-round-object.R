test_that("a round is plain data, and repeats exactly from its file", {
  round <- small_round(busy_judgement(), name = "March")
  types <- rapply(unclass(round), typeof, how = "unlist")
  expect_true(all(types %in% c("character", "double", "integer", "logical")))
  file <- save_round(round, withr::local_tempfile(fileext = ".rds"))
  expect_identical(repeat_round(read_round(file)), round)
  expect_error(save_round(round, file), "exists", class = "rudsge_file_error")
  expect_identical(small_round(judgement = round$judgement)$paths, round$paths)
  expect_output(print(round), "`March`.*2025Q4 to 2027Q3.*`hawk`")
})

test_that("an edited, damaged or newer round does not pass", {
  round <- small_round(busy_judgement())
  edited <- round
  edited$judgement$value[1] <- 2
  expect_warning(repeat_round(edited), "does not repeat", class = "rudsge_round_warning")
  file <- withr::local_tempfile(lines = "not a round")
  expect_error(read_round(file), "damaged", class = "rudsge_file_error")
  saveRDS(replace(round, "format_version", 99L), file)
  expect_error(read_round(file), "newer release", class = "rudsge_error")
})

test_that("a misspelt argument is not taken for judgement", {
  expect_error(small_round(horizn = 4), "horizn", class = "rudsge_argument_error")
  expect_error(small_round(4), "table of judgement", class = "rudsge_argument_error")
})

test_that("undated and monthly data have rounds too", {
  dated <- round_means(small_round(judge_condition("r", "2026Q1", 8:7, "e_r")))
  undated <- small_round(judge_condition("r", 9, 8:7, "e_r"), data = round_data[-1])
  expect_identical(round_means(undated), dated)
  monthly <- ts(round_data[-1], start = c(2025, 5), frequency = 12)
  expect_identical(
    round_means(small_round(judge_condition("r", "2026-01", 8:7, "e_r"), data = monthly)), dated
  )
  expect_length(report_sections(undated, undated), 8L)
})

test_that("a table's years are means, ends or sums of whole years", {
  round <- small_round()
  means <- round_means(round)
  table <- round_table(round, c("y", "p", "r"), "year", c(p = "last", r = "sum"), history = 1)
  expect_named(table, c("variable", "label", "2024", "2025", "2026"))
  expect_equal(table$`2026`, c(mean(means[1, 9:12]), means[2, 12], sum(means[3, 9:12])))
  expect_equal(unlist(round_table(round, "r")[-(1:2)], use.names = FALSE), means[3, 6:15])
})

test_that("a misspelt choice of scenario does not give the baseline", {
  round <- small_round(busy_judgement())
  expect_rudsge_error(as.data.frame(round, scenario = "hawk"), "argument", "`scenario`")
  expect_identical(data.frame(round), as.data.frame(round))
})

test_that("judgement in the place of a fit's data is not read as the data", {
  model <- round_model("end; estimated_params; hawk, normal_pdf, 1.6, 0.1;")
  fit <- quietly(find_mode(model, round_data, threads = 1))
  nowcasts <- judgement(judge_nowcast("p", "2025Q4", 5), judge_nowcast("r", "2025Q4", 7))
  expect_rudsge_error(forecast_round(fit, nowcasts), "argument", "`judgement = `")
  expect_equal(round_means(forecast_round(fit, judgement = nowcasts))[2:3, 8], c(5, 7))
})

test_that("a scenario's table of differences follows the shock's own process", {
  example <- example_round_inputs()
  round <- forecast_round(
    example$model, example$data, judge_shock("e_oil", "2026Q1", 1),
    scenario("dear", judge_shock("e_oil", "2026Q1", 2))
  )
  table <- round_table(round, "oil", "year", scenario = "dear", history = 1, difference = TRUE)
  expect_equal(unlist(table[c("2025", "2026")], use.names = FALSE), c(0, mean(2 * 0.8^(0:3))))
})

test_that("a summary has the table of each scenario", {
  round <- small_round(scenario("own", judge_shock("e_r", "2026Q1", 1)))
  table <- summary(round, variables = "r", by = "year")
  expect_identical(table$scenario, c("baseline", "own"))
  expect_close(table[["2026"]], vapply(round$paths, function(path) mean(path["r", 9:12]), 0))
})

test_that("the variables added for expectations are shown only on request", {
  model <- read_mod(text = c(
    "var y; varexo e; model; y = 0.5 * y(-1) + 0.2 * EXPECTATION(-1)(y) + e; end;",
    "shocks; var e; stderr 1; end; varobs y;"
  ))
  round <- forecast_round(model, ar_data(8L) - 2)
  expect_setequal(c(as.data.frame(round)$variable, compare_rounds(round, round)$variable), "y")
  expect_setequal(as.data.frame(round, variables = "AUX_EXPECT_1")$variable, "AUX_EXPECT_1")
})
