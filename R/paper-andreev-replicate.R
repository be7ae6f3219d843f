#' @section Andreev, Peiris, Shirobokov and Tsomocos (2020):
#' `"andreev"` estimates [the model][andreev] four times: with endogenous and exogenous frictions,
#' and with and without the exchange-rate rule. Each has two chains. With full effort a chain
#' has the paper's 1,000,000 Metropolis steps, the first half being warm-up. With quick effort it
#' has 1,000 draws by NUTS, after 500 of warm-up. It then optimises the seven coefficients of
#' Table 5 in both cases, from 8 or 4 starts.
#'
#' The tables are `facts`, `table1` to `table13` (but for 6 and 8) and `table5_flatness`. The
#' figures are `figure1` and `figure4` to `figure8`. Moments and shares of variance are given both
#' at the printed estimates, which tests the model, and at ours. `$estimates` has our four modes
#' and means, for [set_parameters()]. See `vignette("andreev")`.
#' @name replicate_paper
NULL

replicate_paper_andreev <- function(effort, threads, progress) {
  plan <- andreev_plan(effort)
  andreev_replication(andreev_runs(plan, threads, progress), plan, effort)
}

# The chains, and the starts and bounds of the search for a rule.
andreev_plan <- function(effort) {
  list(
    sampler = if (effort == "full") {
      list(method = "mh", warmup = 500000, draws = 5000, thin = 100)
    } else {
      # Short steps make for fewer divergences.
      list(
        method = "nuts", warmup = 500, draws = 1000, thin = 1,
        control = list(target_acceptance = 0.95)
      )
    },
    starts = if (effort == "full") 8L else 4L, bounds = andreev_rule_bounds
  )
}

# A list by policy rule, then by case.
andreev_runs <- function(plan, threads, progress) {
  runs <- lapply(c(main = FALSE, exchange_rate = TRUE), function(exchange_rate) {
    lapply(stats::setNames(nm = c("endogenous", "exogenous")), function(case) {
      andreev_estimate(case, exchange_rate, plan$sampler, threads, progress)
    })
  })
  for (case in names(runs$main)) {
    runs$main[[case]]$rule <- andreev_search_rule(runs$main[[case]], plan, threads, progress)
  }
  runs
}

# The paper computes Tables 4 and 7 at the mode, but Tables 12 and 13 at the mean.
andreev_estimate <- function(case, exchange_rate, sampler, threads, progress) {
  label <- paste0(case, " frictions", if (exchange_rate) " and the exchange-rate rule")
  announce_step(progress, "Estimating with ", label)
  switches <- list(exogenous = case == "exogenous", exchange_rate_rule = exchange_rate)
  data <- paper_data("andreev")
  fit <- andreev_noting(paste("Estimation with", label), do.call(estimate_model, c(
    list(paper_model("andreev", switches), data, threads = threads, progress = progress), sampler
  )))
  without_gdp <- find_mode(
    paper_model("andreev", c(switches, no_gdp_response = TRUE)), data,
    threads = threads, progress = FALSE
  )
  printed <- paper_model("andreev", c(switches, posterior_means = exchange_rate))
  list(
    case = case, printed = printed, fit = fit, without_gdp = marginal_likelihood(without_gdp),
    ours = set_parameters(printed, if (exchange_rate) stats::coef(fit) else fit$mode)
  )
}

# The value of `code`, with its warnings in `$notes`. They are raised again with their `subject`.
andreev_noting <- function(subject, code) {
  notes <- character()
  result <- withCallingHandlers(code, rudsge_warning = function(condition) {
    condition$message <- paste0(subject, ": ", chartr("\n", " ", conditionMessage(condition)))
    notes <<- c(notes, condition$message)
    warning(condition)
    invokeRestart("muffleWarning")
  })
  result$notes <- notes
  result
}

andreev_replication <- function(runs, plan, effort) {
  tables <- append(andreev_tables(runs), andreev_rule_tables(runs$main), after = 5L)
  history <- do.call(rbind, lapply(runs$main, andreev_history))
  claims <- c(
    andreev_fact_claims(tables$facts), andreev_table_claims(tables),
    andreev_posterior_claims(tables$table2, "Table 2"),
    andreev_posterior_claims(tables$table10, "Table 10"),
    andreev_estimate_claims(tables), andreev_share_claims(tables$table4, history),
    andreev_productivity_claims(runs$main$endogenous$printed), andreev_oil_claims(runs$main),
    andreev_welfare_claims(tables$table5, runs$main)
  )
  new_replication(
    "andreev", "Andreev, Peiris, Shirobokov and Tsomocos (2020)", effort, tables,
    andreev_figures(runs$main, history), claims, andreev_notes(runs, plan),
    plan = plan,
    estimates = lapply(runs, lapply, function(run) {
      list(mode = run$fit$mode, mean = stats::coef(run$fit))
    })
  )
}

# The largest difference from Table 2, and the series that it comes from.
andreev_smoothing_note <- function(run) {
  data <- paper_data("andreev")
  data$rate_obs <- NA_real_
  blind <- suppressWarnings(
    find_mode(run$printed, data, threads = 1L, progress = FALSE), classes = "rudsge_data_warning"
  )
  sprintf(
    paste(
      "With endogenous frictions our mode of `rho_i` is %.2f, against a printed %.2f.",
      "It is %.2f if our series for the interest rate is left out."
    ),
    run$fit$mode[["rho_i"]], parameters(run$printed)[["rho_i"]], blind$mode[["rho_i"]]
  )
}

andreev_notes <- function(runs, plan) {
  steps <- plan$sampler$warmup + plan$sampler$draws * plan$sampler$thin
  warnings <- lapply(unlist(runs, recursive = FALSE), function(run) {
    c(run$fit$notes, run$rule$notes)
  })
  c(
    paste0(
      "Each estimation has two chains of ", with_commas(steps),
      " steps, by ", toupper(plan$sampler$method), ". The paper's have 1,000,000, by MH."
    ),
    "The printed equations are corrected, and the data are not the authors': see `?andreev`.",
    andreev_smoothing_note(runs$main$endogenous),
    unlist(lapply(runs$main, andreev_search_notes), use.names = FALSE),
    "The paper's plots could not be compared. Claims about figures are those of its text.",
    paste(
      "Left out: Figure 2 and Table 6, whose data on borrowers and collateral the package lacks;",
      "Figure 3, a diagram; and Table 8, the calibration, which is an input."
    ),
    unlist(warnings, use.names = FALSE)
  )
}
