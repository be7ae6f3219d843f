# A round's history: the filter with judgement on parameters, volatility, the past and nowcasts.

judged_model <- function(model, rows, sample) {
  values <- judged_parameters(rows[rows$period == "all", ])
  if (length(values) > 0L) {
    model <- set_parameters(model, with_later_values(model, values))
  }
  for (i in which(rows$kind == "volatility")) {
    periods <- model_periods(sample, max(rows$first[i], 1L):rows$last[i])
    model <- scale_shocks(model, periods, rows$value[i], rows$variable[i])
  }
  model
}

# A value for all periods holds after the parameter's breaks too, but for those that are given.
with_later_values <- function(model, values) {
  of <- match(model$breaks$of, usual_spelling(model, names(values), "values"))
  later <- stats::setNames(values[of], model$breaks$name)[!is.na(of)]
  c(values, later[!names(later) %in% names(values)])
}

# The values hold over the whole forecast, in place of any break that the model has there.
with_forecast_values <- function(model, values, sample) {
  past <- nrow(sample$values)
  replaced <- model$breaks$index >= sample$first + past &
    model$breaks$of %in% usual_spelling(model, names(values), "values")
  model$estimated <- model$estimated[!model$estimated$name %in% model$breaks$name[replaced], ]
  model$breaks <- model$breaks[!replaced, ]
  add_break(model, model_periods(sample, past + 1L), values)
}

# For `add_break()` and `scale_shocks()`, which would take a row number of four digits for a year.
model_periods <- function(sample, rows) {
  periods <- sample_periods(sample, rows)
  if (is.na(sample$frequency)) sprintf("%09d", periods) else periods
}

judged_parameters <- function(rows) {
  stats::setNames(rows$value, rows$variable)[rows$kind == "parameter"]
}

# The sample with `rows` as further observations, in columns that have no measurement error.
judged_sample <- function(sample, rows) {
  sample <- extended_sample(sample, max(0L, rows$last - nrow(sample$values)))
  names <- unique(rows$variable)
  cells <- cbind(rows$last, ncol(sample$values) + match(rows$variable, names))
  further <- matrix(NA_real_, nrow(sample$values), length(names), dimnames = list(NULL, names))
  sample$values <- replace(cbind(sample$values, further), cells, rows$value)
  sample$variances <- replace(array(0, dim(sample$values)), cells, rows$error^2)
  sample
}

past_observations <- function(rows, sample) {
  rows[rows$kind %in% c("history", "nowcast") & rows$last <= nrow(sample$values), ]
}

filter_judged <- function(model, sample, rows) {
  engine <- new_engine(model, judged_sample(sample, rows))
  tryCatch(filter_at(engine, smooth = TRUE), rudsge_likelihood_error = function(error) {
    exact <- rows[rows$error == 0, ]
    if (nrow(exact) > 0L) {
      error$message <- paste0(
        error$message, "\nExact judgement counts as data, and may follow from them: see the ",
        name_list(describe_judgement(exact), 6L, ""), ". Drop it, or give it an `error`."
      )
    }
    stop(error)
  })
}

# Nowcasts beyond the data share their periods with assumptions, so they are met along with them.
# The filter is linear in its observations, and one run for each gives the gain, history included.
nowcast_gain <- function(system, inputs, rows, sample) {
  known <- past_observations(rows, sample)
  nowcasts <- rows[rows$kind == "nowcast" & rows$last > system$past, ]
  if (nrow(nowcasts) == 0L) {
    return(NULL)
  }
  nowcasts$terms <- Map(function(variable, row) {
    data.frame(variable = match(variable, system$variables), row = row, weight = 1)
  }, nowcasts$variable, nowcasts$last, USE.NAMES = FALSE)
  expected <- value_of_terms(nowcasts$terms, round_levels(system, inputs))
  sizes <- pmax(1, abs(expected))
  gain <- vapply(seq_along(expected), function(k) {
    nowcasts$value <- replace(expected, k, expected[k] + sizes[k])
    filtered <- filter_judged(system$engine$model, sample, rbind(known, nowcasts))
    (smoothed_inputs(system, filtered) - inputs) / sizes[k]
  }, inputs)
  list(rows = nowcasts, gain = matrix(gain, length(inputs)))
}

# An observation with an error is taken in silence even if the data leave it nothing to move.
check_history_moved <- function(rows, judged, unjudged) {
  for (i in which(rows$kind %in% c("history", "nowcast") & rows$error > 0)) {
    at <- function(paths) paths[rows$variable[i], rows$last[i]]
    if (abs(at(judged) - at(unjudged)) < 1e-11 * abs(rows$value[i] - at(unjudged))) {
      stop_judgement(
        rows[i, ], "has no effect: the data and the model fix that value, at ",
        signif(at(unjudged), 6L), ".",
        kind = "condition"
      )
    }
  }
}
