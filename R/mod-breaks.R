#' Breaks in parameters and variances
#'
#' `add_break()` lets parameters take new values from a period on, within one likelihood. The change
#' is a surprise: before it, and after it, agents expect the values in force to last. The state is
#' carried across in levels, so a new steady state is approached gradually. The filter starts from
#' the stationary distribution of the values in force in the first period.
#'
#' A later value is a parameter of its own, named like `phi@2008Q4` in [parameters()] and in a fit.
#' It is estimated, with the same prior and bounds, if the original is.
#'
#' A slope in `observation_trends` multiplies the number of the sample's row, so a break in it makes
#' the series jump as well as bend. A warning says so. A drift in the model's equations only bends.
#'
#' `scale_shocks()` multiplies the standard deviations of shocks in given periods, such as 2020Q2.
#' Factors given twice for a period multiply.
#'
#' The likelihood and its gradient, the samplers, the smoother, decompositions, counterfactuals,
#' simulations and forecasts follow both. Responses, moments and the solution belong to one set of
#' parameters: choose it with `at_period()`, or they use that before the first break, and say so.
#'
#' @inheritParams parameters
#' @param period A period such as `"2008Q4"`, or a row number for undated data.
#' @param parameters The names of parameters, standard deviations (`SE_<shock>`) or correlations, or
#'   their new values by name. With names alone, the new values start equal to the old.
#' @param periods One or more periods.
#' @param factor The factor: one number, or one for each period.
#' @param shocks The names of the shocks. All by default.
#' @return A model. `at_period()` gives one with no breaks, or from a fit with posterior draws a fit
#'   of that model, if anything is estimated for that period.
#' @examples
#' model <- add_break(paper_model("ks_baseline"), "2014Q4", c(phi_pi = 2, phi_R = 0.7))
#' model <- scale_shocks(model, c("2008Q4", "2009Q1"), 3, shocks = "e_oil")
#' log_likelihood(model, paper_data("ks_baseline"))
#' parameters(at_period(model, "2015Q1"))["phi_pi"]
#' @export
add_break <- function(x, period, parameters) {
  model <- as_model(x)
  date <- as_model_dates(period, model, one = TRUE)
  values <- if (!is.character(parameters)) check_named_numbers(parameters)
  entries <- covariance_entries(model)
  names <- check_names(
    if (is.null(values)) parameters else names(values), c(model$parameters$name, entries$name),
    "a parameter of the model", "parameters"
  )
  names <- usual_spelling(model, names, "parameters")
  new <- paste0(names, "@", format_periods(date$index, date$frequency))
  if (any(new %in% model$breaks$name)) {
    stop_rudsge(
      "argument", "The model has ", name_list(intersect(new, model$breaks$name)), " already."
    )
  }
  warn_of_idle_values(model, names)
  warn_of_broken_trends(model, names)
  in_force <- model_in_force(model, date$index)
  if (is.null(values)) {
    values <- c(in_force$values, covariance_values(in_force, entries))[names]
  }
  names(values) <- names
  write_parameters(in_force, values) # checks the range of deviations and correlations
  model$breaks <- rbind(
    model$breaks, data.frame(name = new, of = names, date, value = unname(values))
  )
  model$breaks <- model$breaks[order(model$breaks$index), ]
  rows <- model$estimated[match(names, model$estimated$name, 0L), ]
  rows$name <- new[match(rows$name, names)]
  model$estimated <- rbind(model$estimated, rows, make.row.names = FALSE)
  model
}

#' @rdname add_break
#' @export
scale_shocks <- function(x, periods, factor, shocks = NULL) {
  model <- as_model(x)
  dates <- as_model_dates(periods, model)
  shocks <- check_selection(shocks, model$shocks$name, "a shock of the model")
  if (!is.numeric(factor) || !length(factor) %in% c(1L, nrow(dates)) ||
    !all(is.finite(factor) & factor >= 0)) {
    stop_argument("factor", "a number that is not negative, or one for each period", factor)
  }
  dates$factor <- as.numeric(factor)
  model$scales <- rbind(model$scales, merge(dates, data.frame(shock = shocks)))
  model
}

#' @rdname add_break
#' @export
at_period <- function(x, period) {
  model <- as_model(x)
  index <- as_model_dates(period, model, one = TRUE)$index
  breaks <- breaks_in_force(model, index)
  estimated <- model$estimated
  kept <- estimated$name %in% c(
    setdiff(estimated$name, c(model$breaks$name, breaks$of)), breaks$name
  )
  plain <- model_in_force(model, index)
  plain$estimated <- estimated[kept, ]
  plain$estimated$name <- sub("@.*", "", plain$estimated$name)
  if (!has_draws(x) || !any(kept)) {
    return(plain)
  }
  names <- plain$estimated$name
  x$model <- plain
  x$priors <- x$priors[kept, ]
  x$priors$name <- names
  x$mode <- stats::setNames(x$mode[kept], names)
  x$covariance <- matrix(x$covariance[kept, kept], length(names), dimnames = list(names, names))
  x$draws <- array(x$draws[, , kept], c(dim(x$draws)[1:2], length(names)), list(NULL, NULL, names))
  x$diagnostics <- x$diagnostics[kept, ]
  # These belong to the whole posterior, so no marginal likelihood follows from the part.
  x$log_posteriors[] <- x$log_posterior <- x$log_volume <- NA_real_
  x
}

# A table of `index` and `frequency`, which must be that of the model's other dates.
as_model_dates <- function(periods, model, one = FALSE, name = deparse(substitute(periods))) {
  force(name)
  dates <- if (is.atomic(periods) && length(periods) > 0L) {
    user_periods(frame_column_text(periods), dated_frequency(model))
  }
  if (is.null(dates) || anyNA(dates$index) || (one && length(periods) > 1L)) {
    stop_argument(name, paste(if (one) "a period" else "periods", 'such as "2008Q4"'), periods)
  }
  check_model_frequency(model, dates$frequency, paste0("`", name, "` is"))
  data.frame(index = as.integer(dates$index), frequency = as.integer(dates$frequency))
}

dated_frequency <- function(model) {
  frequency <- c(model$breaks$frequency, model$scales$frequency)
  if (length(frequency) > 0L && !is.na(frequency[1L])) frequency[1L]
}

check_model_frequency <- function(model, frequency, subject) {
  own <- c(model$breaks$frequency, model$scales$frequency)
  if (length(own) > 0L && !identical(own[1L], as.integer(frequency))) {
    kind <- function(frequency) if (is.na(frequency)) "undated" else frequency_words(frequency)
    stop_rudsge(
      "data", subject, " ", kind(frequency), ", but the model's breaks and scaled shocks are ",
      kind(own[1L]), ". Date them alike."
    )
  }
}

break_values <- function(model) {
  stats::setNames(as.numeric(model$breaks$value), model$breaks$name)
}

# The latest break of each parameter up to a period.
breaks_in_force <- function(model, index) {
  breaks <- model$breaks[model$breaks$index <= index, ]
  breaks[!duplicated(breaks$of, fromLast = TRUE), ]
}

# The model with the values of that period, and no dates.
model_in_force <- function(model, index) {
  breaks <- breaks_in_force(model, index)
  model$breaks <- model$scales <- NULL
  if (NROW(breaks) == 0L) model else write_parameters(
    model, stats::setNames(breaks$value, breaks$of)
  )
}

warn_of_breaks <- function(model) {
  if (NROW(model$breaks) > 0L) {
    warn_rudsge(
      "break", "This is for the parameters before the break in ",
      format_periods(model$breaks$index[1L], model$breaks$frequency[1L]),
      ". Choose a period with `at_period()`."
    )
  }
}

warn_of_broken_trends <- function(model, names) {
  nodes <- nodes_under(model$graph, model$trends$node, assignments = model$steady_state_model)
  slopes <- intersect(names, model$graph$symbol[nodes])
  if (length(slopes) > 0L) {
    warn_rudsge(
      "break", "`observation_trends` depends on ", name_list(slopes), ", so at the break the ",
      "series will jump by the change in slope times the periods since the sample began. For a ",
      "bend alone, write the trend as a variable with a drift."
    )
  }
}
