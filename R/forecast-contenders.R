#' Models for a forecast contest
#'
#' What [evaluate_forecasts()] fits at each origin. An element of its `models` may be:
#'
#' | Element | At each origin |
#' |---|---|
#' | A model, a solution or a fit | As `contender_dsge()` with its defaults. |
#' | `contender_dsge()` | The model at its mode, or as calibrated if it estimates nothing. |
#' | `contender_bvar()`, `"bvar"` | [fit_bvar()] at the mode, as with `draws = 0`. |
#' | A BVAR fit | The same, with that fit's series, lags and prior. |
#' | `"ar1"`, `"ar2"`, ... | An autoregression of each series with a constant, by least squares. |
#' | `"random_walk"`, `"mean"` | Each series' last value, or its mean so far. |
#' | A function | Is called with the data so far, as a data frame. |
#'
#' A function may return any of these. A fit that it returns is used as it is, with its posterior
#' draws if it has any.
#'
#' Forecasts at a mode, and those of the simple benchmarks, leave out the uncertainty about
#' parameters.
#'
#' @param model A model, a solution or a fit. The values of its estimated parameters are not used.
#' @param error_shares Shares, such as 0.1, named by observable. At each origin these series'
#'   measurement errors get that share of their variance so far. A series is left out until it has
#'   four values.
#' @param variables The series of the BVAR. All in the data by default.
#' @param levels Changes in logs that the BVAR takes as log levels. It still forecasts the changes.
#' @param base The log level of each of those before the first row. The sum-of-coefficients prior
#'   depends on it, and vanishes near zero.
#' @param ... Passed to [find_mode()] or [fit_bvar()]. A BVAR's `exogenous` series must be `given`
#'   in the contest, and a `crisis` period counts once it is past. With `draws` its forecasts
#'   include the uncertainty about parameters.
#' @return A `rudsge_contender`. `as.data.frame()` gives its `kind` and its `series`, with `NA` for
#'   all in the data.
#' @examples
#' contender_dsge(paper_model("ks_baseline"), error_shares = c(dlnGDP = 0.1), restarts = 2)
#' contender_bvar(c("dlnGDP", "dlnCPI", "lnMIACR"), levels = "dlnGDP", lags = 2)
#' @export
contender_dsge <- function(model, ..., error_shares = NULL) {
  fit <- if (inherits(model, "rudsge_fit")) model
  model <- as_model(model)
  check_can_filter(model)
  if (NROW(fit[["fixed"]]) > 0L) {
    stop_rudsge(
      "argument", "This fit fixed ", name_list(fit$fixed$parameter), " with later data in view. ",
      "Pass a function in its place, such as `function(data) maximum_likelihood(model, data)`."
    )
  }
  options <- contender_options(list(...), find_mode, "find_mode")
  if (!is.null(error_shares)) {
    error_shares <- check_named_numbers(error_shares)
    check_names(names(error_shares), model$observables, "an observable", "error_shares")
    estimated <- paste0("SE_EOBS_", names(error_shares)) %in% model$estimated$name
    if (any(error_shares < 0 | estimated)) {
      stop_argument("error_shares", "at least 0, for errors that are not estimated", error_shares)
    }
  }
  if (nrow(model$estimated) > 0L) {
    model <- write_parameters(model, first_guesses(model, !is.null(fit)))
    options$presample <- c(options$presample, fit$presample)[1L]
  } else if (length(options) > 0L) {
    stop_rudsge("argument", name_list(names(options)), " has no use: the model estimates nothing.")
  }
  new_contender("dsge", model$observables, model = model, options = options, shares = error_shares)
}

#' @rdname contender_dsge
#' @export
contender_bvar <- function(variables = NULL, ..., levels = NULL, base = log(100)) {
  series <- check_series_names(variables)
  levels <- check_series_names(levels)
  if (!is.null(series) && !is.null(levels)) {
    check_names(levels, series, "in `variables`")
  }
  if (!is_number(base) || !is.finite(base)) {
    stop_argument("base", "one number", base)
  }
  options <- contender_options(list(...), fit_bvar, "fit_bvar")
  options <- utils::modifyList(list(variables = series, draws = 0L), options)
  outside <- intersect(levels, options$exogenous)
  if (length(outside) > 0L) {
    stop_rudsge("argument", name_list(outside), " cannot be in both `levels` and `exogenous`.")
  }
  needed <- if (!is.null(series)) c(series, options$exogenous)
  new_contender("bvar", needed, options = options, levels = levels, base = base)
}

contender_of_bvar <- function(fit) {
  contender_bvar(
    colnames(fit$sample$values),
    lags = fit$lags, prior = fit$prior, exogenous = colnames(fit$sample$exogenous),
    crisis = format_periods(fit$crisis, fit$sample$frequency)
  )
}

new_contender <- function(kind, series = NULL, ...) {
  structure(list(kind = kind, series = series, ...), class = "rudsge_contender")
}

contender_options <- function(options, callee, name) {
  if (length(options) > 0L) {
    allowed <- setdiff(names(formals(callee)), c("x", "data", "variables", "threads", "progress"))
    given <- if (is.null(names(options))) "(unnamed)" else sub("^$", "(unnamed)", names(options))
    check_names(given, allowed, paste0("an option to pass to `", name, "()`"), "...")
  }
  options
}

# The current values may be estimates from the whole sample, so they are the last resort.
first_guesses <- function(model, is_fit) {
  priors <- prior_table(model)
  guesses <- ifelse(is.na(model$estimated$start), priors$mean, model$estimated$start)
  if (is_fit && anyNA(guesses)) {
    stop_rudsge(
      "argument", "The only start for ", name_list(priors$name[is.na(guesses)]), " is the fit's ",
      "estimate, which has seen later data. Pass the model in place of the fit."
    )
  }
  stats::setNames(ifelse(is.na(guesses), estimated_values(model), guesses), priors$name)
}

#' @export
print.rudsge_contender <- function(x, ...) {
  what <- if (x$kind == "dsge") paste0("The model `", x$model$name, "`") else "A BVAR"
  series <- if (is.null(x$series)) "all series" else name_list(x$series, 6L)
  cat(what, ", to be fitted at each origin to ", series, "\n", sep = "")
  invisible(x)
}

#' @export
as.data.frame.rudsge_contender <- function(x, ...) {
  data.frame(kind = x$kind, series = if (is.null(x$series)) NA_character_ else x$series)
}

as_contenders <- function(models) {
  if (is.object(models) || is.function(models)) {
    models <- list(model = models)
  }
  if (!is.vector(models) || length(models) == 0L) {
    stop_argument("models", "a named list", models)
  }
  labels <- if (is.null(names(models))) character(length(models)) else names(models)
  for (i in which(labels %in% c("", NA))) {
    labels[i] <- contender_name(models[[i]], i)
  }
  if (anyDuplicated(labels) > 0L) {
    stop_rudsge("argument", "Two `models` are named `", labels[anyDuplicated(labels)], "`.")
  }
  stats::setNames(Map(as_contender, models, paste0("models$", labels)), labels)
}

contender_name <- function(x, position) {
  if (is.character(x) && length(x) == 1L) x else paste0("model", position)
}

as_contender <- function(x, name) {
  if (inherits(x, "rudsge_contender")) {
    x
  } else if (inherits(x, "rudsge_bvar")) {
    contender_of_bvar(check_bvar(x, name))
  } else if (inherits(x, c("rudsge_model", "rudsge_solution", "rudsge_fit"))) {
    contender_dsge(x)
  } else if (is.function(x)) {
    new_contender("function", fit = x)
  } else if (identical(unname(x), "bvar")) {
    contender_bvar()
  } else if (is.character(x) && isTRUE(grepl("^(ar[1-9][0-9]?|random_walk|mean)$", x))) {
    new_contender("simple", method = unname(x))
  } else {
    stop_argument(name, 'a model, a function, "bvar", "ar1", "random_walk" or "mean"', x)
  }
}

# A file's measurement errors are often one share of each series' variance in some long sample.
warn_of_error_shares <- function(contenders, sample, rows) {
  for (name in names(Filter(function(x) x$kind == "dsge", contenders))) {
    errors <- diag(contenders[[name]]$model$measurement_covariance, names = TRUE)
    errors <- errors[errors > 0 & names(errors) %in% colnames(sample$values)]
    errors <- errors[!names(errors) %in% names(contenders[[name]]$shares)]
    last <- Find(function(last) {
      past <- sample$values[seq_len(last), names(errors), drop = FALSE]
      shares <- errors / apply(past, 2L, stats::var, na.rm = TRUE)
      alike <- abs(shares / stats::median(shares, na.rm = TRUE) - 1) < 1e-3
      sum(alike, na.rm = TRUE) > max(2, length(errors) / 2)
    }, if (length(errors) > 2L) seq(rows[1L] + 1L, nrow(sample$values)))
    if (!is.null(last)) {
      warn_rudsge(
        "evaluation", "The measurement errors of `", name, "` are a share of the data's variances ",
        "up to ", describe_period(sample, last), ", which earlier origins cannot know. Use ",
        "`contender_dsge()` with `error_shares`."
      )
    }
  }
}
