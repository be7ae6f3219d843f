# The figures of Andreev et al. The paper's plots could not be compared, so the panels are the
# variables that its text discusses.

andreev_data_figure <- function() {
  data <- paper_data("andreev_series")
  series <- andreev_series()
  # An index cannot be chained back across a missing change.
  index <- function(growth) {
    log_level <- -rev(cumsum(rev(c(growth[-1L], 0))))
    100 * exp(log_level - log_level[data$period == "2013Q4"])
  }
  values <- c(
    lapply(data[series$name[1:5]], index), 100 * data["npl_to_loans"],
    400 * data[c("cpi", "interest_rate")]
  )
  units <- c(rep("index", 5L), "% of loans", "% a year", "% a year")
  long <- key_grid(panel = paste0(series$label, ", ", units), x = period_time(data$period))
  replication_figure(
    cbind(long, series = "Data", value = unlist(values, use.names = FALSE)),
    "Figure 1: the data", subtitle = "The indices are real, with 2013Q4 = 100.", columns = 3L,
    zero = FALSE
  )
}

andreev_shock_labels <- c(
  e_oil = "Oil price", e_tfp = "Productivity", e_mon = "Monetary policy", e_rfor = "Foreign rate",
  e_beta = "Discount factor", e_inv = "Investment", error = "Measurement error",
  "initial state" = "Other: initial state"
)

# Each observable's history by source, at our mode. The error is zero where a value is missing.
andreev_history <- function(run) {
  data <- paper_data("andreev")
  parts <- as.data.frame(shock_decomposition(run$ours, data, run$ours$observables))
  errors <- stats::aggregate(parts["value"], parts[c("period", "variable")], sum)
  observed <- as.matrix(data.frame(data, row.names = "period"))[as.matrix(errors[1:2])]
  errors$value <- ifelse(is.na(observed), 0, observed - errors$value)
  cbind(case = run$case, rbind(parts, cbind(errors, shock = "error")))
}

andreev_history_figure <- function(history, shown, number) {
  series <- andreev_series()
  history$at <- match(history$variable, series$observable)
  history <- history[series$short[history$at] %in% shown, ]
  history <- history[order(history$at, match(history$shock, names(andreev_shock_labels))), ]
  replication_figure(
    data.frame(
      panel = paste0(series$label[history$at], ", ", history$case),
      series = unname(andreev_shock_labels[history$shock]),
      x = period_time(history$period), value = 100 * history$value
    ),
    paste0("Figure ", number, ": historical decomposition"), "bars", columns = 2L,
    subtitle = "At our modes. The line is the data, or its smoothed value where that is missing.",
    y_label = "Change on the quarter less its mean, % or points"
  )
}

andreev_response_labels <- c(
  GDP = "GDP", Y = "Domestic output", l = "Hours", w = "Real wage", K = "Capital",
  p_K = "Price of capital", c_N = "Domestic consumption", c_T = "Imported consumption",
  G = "Government spending", Q = "Real exchange rate", B_f = "Foreign bonds",
  e_w = "Equity of firms", e_b = "Equity of banks", mu_s = "Secured loans",
  mu_u = "Unsecured loans", i_u = "Unsecured rate", i_b = "Policy rate", cpi = "CPI inflation",
  npl = "NPL", d = "Deposits"
)

# In per cent of the steady state, or in points for rates. A fit also gives 90% bands.
andreev_responses <- function(x, shock, variables = names(andreev_response_labels)) {
  rows <- impulse_response(x, 20L, variables, shock, level = 90)
  is_rate <- rows$variable %in% c("i_u", "i_b", "cpi", "npl")
  scale <- 100 / ifelse(is_rate, 1, steady_state(as_model(x))[rows$variable])
  band <- function(name) if (has_draws(x)) scale * rows[[name]] else NA_real_
  data.frame(
    variable = rows$variable, panel = unname(andreev_response_labels[rows$variable]),
    x = rows$horizon, value = scale * rows$value, lower = band("lower_90"), upper = band("upper_90")
  )
}

andreev_response_figure <- function(run, shock, title) {
  rows <- rbind(
    cbind(andreev_responses(run$fit, shock), series = "Our posterior, with 90% bands"),
    cbind(andreev_responses(run$printed, shock), series = "At the printed mode")
  )
  replication_figure(
    rows, title, x_label = "Quarter", columns = 4L,
    subtitle = "Endogenous frictions. A rise in the real exchange rate is a depreciation.",
    y_label = "% of the steady state; points for rates and NPL"
  )
}

andreev_dutch_disease_figure <- function(runs) {
  panels <- c(printed = "At the printed mode", fit = "Our posterior, 90% bands")
  keys <- key_grid(source = names(panels), case = names(runs))
  rows <- Map(function(source, case) {
    responses <- andreev_responses(runs[[case]][[source]], "e_oil", "GDP")
    responses$panel <- panels[[source]]
    cbind(responses, series = paste("Frictions:", case))
  }, keys$source, keys$case)
  replication_figure(
    do.call(rbind, rows), "Figure 8: GDP after a rise in the oil price",
    x_label = "Quarter", y_label = "% of the steady state"
  )
}

andreev_figures <- function(runs, history) {
  run <- runs$endogenous
  list(
    figure1 = andreev_data_figure(),
    figure4 = andreev_history_figure(history, c("gdp", "cons", "cpi", "rate"), 4L),
    figure5 = andreev_history_figure(history, c("oil", "loans", "dep", "npl"), 5L),
    figure6 = andreev_response_figure(run, "e_tfp", "Figure 6: a rise in productivity"),
    figure7 = andreev_response_figure(run, "e_oil", "Figure 7: a rise in the oil price"),
    figure8 = andreev_dutch_disease_figure(runs)
  )
}
