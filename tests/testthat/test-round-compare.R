later_data <- rbind(round_data, data.frame(period = "2025Q4", p = NA, r = 7.9))
later_data$p[c(5, 7)] <- c(5.4, 5.6)

test_that("a revision is split in the stated order, and adds up", {
  old_rows <- list(
    history = judge_history("y", "2024Q4", 1, 0.2),
    nowcast = judge_nowcast("p", "2025Q3", 5:6, 0.1),
    assumption = judge_assumption("o", 2026, -2, "e_o"),
    condition = judge_condition("r", "2025Q4:2026Q2", 7.5, "e_r", anticipation = "damped")
  )
  new_rows <- list(
    history = judge_volatility("e_p", "2025Q1", 2), nowcast = judge_nowcast("p", "2025Q4", 5.5),
    assumption = judge_assumption("o", 2026, 1, "e_o"),
    condition = judge_shock("e_p", "2026Q3", 1, "announced")
  )
  model <- set_parameters(round_model(), c(hawk = 2))
  revised <- round_data
  revised$p[5] <- 5.4
  mixed <- function(k) {
    rows <- c(new_rows[seq_len(k)], old_rows[seq_len(4) > k])
    suppressMessages(small_round(rows, model = model, data = later_data, expired = "drop"))
  }
  rounds <- c(
    list(small_round(old_rows), small_round(old_rows, model = model)),
    list(small_round(old_rows, model = model, data = revised)), lapply(0:4, mixed)
  )
  means <- lapply(rounds, function(round) round_means(round)[, 1:15])
  revision <- compare_rounds(rounds[[1]], rounds[[8]])
  sources <- unique(revision$source)
  expect_identical(sources, c(
    "parameters", "revised data", "new data", "history judgement", "nowcasts", "assumptions",
    "forecast judgement"
  ))
  for (k in 1:7) {
    step <- summed_parts(revision[revision$source == sources[k], ])
    expect_gt(max(abs(step)), 0.01)
    expect_lt(max(abs(step - (means[[k + 1]] - means[[k]]))), 1e-9)
  }
  expect_lt(max(abs(summed_parts(revision) - (means[[8]] - means[[1]]))), 1e-9)
  expect_equal(attr(revision, "totals")$revision, as.vector(t(means[[8]] - means[[1]])))
})

test_that("what has not changed explains nothing", {
  round <- small_round(busy_judgement())
  expect_true(all(compare_rounds(round, round)$value == 0))
  shorter <- compare_rounds(small_round(), small_round(data = round_data[-1, ], horizon = 4))
  expect_identical(unique(shorter$source[shorter$value != 0]), "revised data")
  expect_identical(range(shorter$period), c("2024Q2", "2026Q3"))
})

test_that("steps that cannot be solved apart are joined, with a warning", {
  other <- read_mod(text = "var p; varexo e_p; model; p = 2 + 0.5 * p(-1) + e_p; end;
    shocks; var e_p; stderr 1; end; varobs p;")
  old <- small_round(judge_history("y", "2025Q1", 1))
  new <- small_round(model = other, data = later_data)
  expect_warning(revision <- compare_rounds(old, new), "as one", class = "rudsge_round_warning")
  expect_match(revision$source[1], "parameters + revised data + new data + history", fixed = TRUE)
  expect_equal(summed_parts(revision)[1, ], round_means(new)[1, 1:15] - round_means(old)[2, ])
  expect_error(compare_rounds(new, old), "Swap", class = "rudsge_argument_error")
})

test_that("an old announcement need not reach a break beyond its own horizon", {
  model <- add_break(ar_model(), 14, c(rho = 0.9))
  data <- ar_data(10L)
  old <- forecast_round(model, head(data, -1L), judge_shock("e", 11, 1, "announced"), horizon = 3)
  change <- quietly(compare_rounds(old, forecast_round(model, data, horizon = 6)))
  surprise <- data$y[10L] - 2 - 0.7 * (data$y[9L] - 2)
  expect_close(sum(change$value[change$period == 12L]), 0.49 * surprise - 0.7)
})
