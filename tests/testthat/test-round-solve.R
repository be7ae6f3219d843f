test_that("a scenario keeps the baseline's history and shocks, and adds its own", {
  base <- judgement(judge_nowcast("y", "2025Q4", 1, 0.1), judge_condition("p", "2026Q1", 6, "e_p"))
  round <- small_round(
    base, scenario("oil", judge_assumption("o", "2025Q4:2026Q1", -2, "e_o", relative = TRUE))
  )
  expect_identical(round$paths$baseline, small_round(base)$paths$baseline)
  effect <- brute_law()$loadings %*% (-2 * sources_of("e_o", 8) - 0.6 * sources_of("e_o", 9))
  difference <- as.data.frame(round, scenarios = "oil")$difference
  expect_equal(matrix(difference, 4, byrow = TRUE), matrix(effect, 4), tolerance = 1e-9)
})

test_that("new parameters apply from the forecast on, or to history too", {
  values <- c(hawk = 2.2, target = 3)
  round <- small_round(
    scenario("later", judge_parameter(values), judge_shock("e_r", "2026Q2", 1, "announced")),
    scenario("always", judge_parameter(values, refilter = TRUE))
  )
  changed <- small_round(model = set_parameters(round_model(), values))
  expect_equal(round_means(round, "always"), round_means(changed))
  history <- round_means(round)[, 1:7]
  steady <- c(0, 3, 5, 0)
  ahead <- brute_simulator(2.2)(
    replace(matrix(0, 4, 8), cbind(3, 3), 1), 1,
    before = history[, 6:7] - steady, last_shock = round$paths$baseline["e_y", 7]
  )
  expect_equal(round_means(round, "later"), cbind(history, ahead + steady), tolerance = 1e-9)
})

test_that("a scenario's view of history replaces the baseline's, whose conditions still hold", {
  rate <- judge_condition("r", "2026Q1", 8, "e_r")
  other <- judge_history("y", "2025Q2", 2)
  round <- small_round(rate, judge_history("y", "2025Q2", 1), scenario("hot", other))
  expect_equal(round_means(round, "hot"), round_means(small_round(rate, other)))
})

test_that("a scenario that changes nothing is warned of", {
  idle <- scenario("calm", judge_volatility("e_o", 2026, 0.5))
  expect_warning(small_round(idle), "`calm` changes no path", class = "rudsge_round_warning")
})

test_that("a scenario's nowcasts hold along with the rest of its judgement", {
  rest <- judgement(
    judge_assumption("o", "2025Q4:2026Q1", 3, "e_o"), judge_shock("e_r", "2026Q2", 1, "announced")
  )
  for (error in c(0, 0.3)) {
    rows <- judgement(judge_nowcast("p", "2025Q4:2026Q1", 6, error), rest)
    expect_close(small_round(scenario("own", rows))$paths$own, small_round(rows)$paths$baseline)
  }
  round <- small_round(
    judge_nowcast("y", "2025Q4", 1, 0.2),
    scenario("own", judge_nowcast("p", "2026Q1", 6), judge_parameter(c(hawk = 2.2)), rest)
  )
  expect_close(c(round$paths$own["p", 9L], round$paths$own["o", 8:9]), c(6, 3, 3))
})

test_that("a judged parameter replaces its breaks in the periods that it covers", {
  data <- ar_data(8L)
  ahead <- function(at, ...) {
    round <- forecast_round(add_break(ar_model(), at, c(rho = 0.9)), data, ..., horizon = 3)
    round$paths[[c(intersect("own", names(round$paths)), "baseline")[1L]]]["y", 9:11]
  }
  at_rho <- function(rho) 2 + rho^(1:3) * (data$y[8L] - 2)
  for (at in c(5, 9, 10)) {
    expect_close(ahead(at, judge_parameter(c(rho = 0.1), refilter = TRUE)), at_rho(0.1))
    expect_close(ahead(at, scenario("own", judge_parameter(c(rho = 0.1)))), at_rho(0.1))
  }
  apart <- judge_parameter(c(rho = 0.1, "rho@5" = 0.4), refilter = TRUE)
  expect_close(ahead(5, apart), at_rho(0.4))
  expect_close(ahead(5, apart, scenario("own", judge_parameter(c(rho = 0.2), TRUE))), at_rho(0.2))
})

test_that("row numbers of four digits are not taken for years", {
  data <- ar_data(1000L)
  round <- forecast_round(
    ar_model(), data, judge_volatility("e", 1001, 3), scenario("own", judge_parameter(c(rho = 0))),
    horizon = 1
  )
  expect_close(c(round$sd, round$paths$own["y", 1001L]), c(1.5, 2))
  expect_close(forecast(ar_model(), data, 2, data.frame(period = 1001, y = 3))$mean, c(3, 2.7))
})
