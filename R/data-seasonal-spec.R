#' Freeze a seasonal adjustment for later rounds
#'
#' Fixes what X-13 chose by itself: the transformation, the ARIMA model, the outliers and other
#' regressors. With it, [seasonal_adjust()] searches for nothing, so new data cannot revise the
#' history through a change of model. Outliers in the new data are not looked for either.
#'
#' By default the coefficients are estimated again and X-11 keeps its rule for choosing filters,
#' which gives the same series on the same data. Where a fresh estimation would reach another peak
#' of the likelihood, the present coefficients are kept as its starting values.
#'
#' A later round warns if X-11's rule picks other filters. `filters = TRUE` holds them, but moves
#' the series a little at once: a fixed filter serves in all of X-11's passes, and a chosen one only
#' in the last.
#'
#' @param x A result of [seasonal_adjust()].
#' @param coefficients Whether to fix the model's coefficients too.
#' @param filters Whether to fix X-11's seasonal and trend filters too.
#' @return A `rudsge_seasonal_spec`: a plain list that can be kept with [saveRDS()].
#' @examplesIf requireNamespace("seasonal", quietly = TRUE)
#' frozen <- seasonal_spec(seasonal_adjust(window(AirPassengers, end = c(1959, 12))))
#' frozen
#' seasonal_adjust(AirPassengers, spec = frozen)
#' @export
seasonal_spec <- function(x, coefficients = FALSE, filters = FALSE) {
  report <- adjustment_report(x, "x")
  spec <- report$specification
  if (check_flag(coefficients)) {
    spec$options[names(report$estimates)] <- lapply(report$estimates, function(values) {
      sprintf("%.15gf", coefficient_values(values))
    })
  } else if (!finds_same_peak(report)) {
    spec$options[names(arma_estimates(report$estimates))] <- arma_estimates(report$estimates)
  }
  if (check_flag(filters)) {
    if (spec$method != "x11") {
      stop_rudsge("argument", "`filters` is for X-11: SEATS takes its filters from the model.")
    }
    spec$filter <- spec$chosen_filters$seasonal
    spec$options$x11.trendma <- spec$chosen_filters$trend
  }
  spec
}

# X-13 marks a fixed coefficient by an "f" after it.
coefficient_values <- function(values) {
  if (is.character(values)) as.numeric(sub("f$", "", values)) else values
}

arma_estimates <- function(estimates) {
  estimates[names(estimates) != "regression.b"]
}

# X-13 starts a given model from other values than one that it chose. Its estimates are not always
# handed on, since a start near a unit root of the MA part holds later rounds there.
finds_same_peak <- function(report) {
  arma <- function(estimates) unlist(lapply(arma_estimates(estimates), coefficient_values))
  x <- unbroken_part(report$components[, "original"], "seasonal adjustment")
  again <- tryCatch(run_x13(x, report$specification), rudsge_seasonal_error = function(error) NULL)
  !is.null(again) && all(abs(arma(x13_estimates(again)) - arma(report$estimates)) < 0.01)
}

seasonal_filters <- c("msr", "s3x1", "s3x3", "s3x5", "s3x9", "s3x15", "stable")

new_seasonal_spec <- function(method, transform, arima, outliers, filter, options) {
  spec <- list(
    format_version = format_version, method = check_choice(method, c("x11", "seats")),
    transform = check_choice(transform, c("auto", "log", "none")), arima = check_string(arima),
    outliers = check_flag(outliers), filter = check_choice(filter, seasonal_filters),
    options = options
  )
  if (!grepl("^auto$|^( *[(][][0-9 ,]+[)] *[0-9]*)+$", spec$arima)) {
    stop_argument("arima", "\"auto\" or a model such as \"(0 1 1)(0 1 1)\"", arima)
  }
  if (spec$method == "seats" && spec$filter != "msr") {
    stop_rudsge("argument", "`filter` is for X-11: SEATS takes its filters from the model.")
  }
  check_x13_options(spec)
  structure(spec, class = "rudsge_seasonal_spec")
}

# seasonal drops one of two options that conflict, and says nothing.
check_x13_options <- function(spec) {
  given <- names(spec$options)
  given <- if (is.null(given)) character(length(spec$options)) else given
  unknown <- given[!grepl("^[a-z0-9]+[.][a-z0-9]+$", given) | given == "na.action"]
  if (length(unknown) > 0L) {
    stop_rudsge(
      "argument", "Unknown argument: ", name_list(sub("^$", "(unnamed)", unknown)), ".",
      did_you_mean(unknown[1L], names(formals(seasonal_adjust))),
      " Options of X-13 are named `spec.argument`, as `x11.trendma` is."
    )
  }
  ruled_by <- c(
    transform = "^transform[.](function|power)$", filter = "^x11[.]seasonalma$",
    arima = if (spec$arima == "auto") "^arima[.]" else "^arima[.]model$|^(auto|pick)mdl[.]",
    method = if (spec$method == "x11") "^seats[.]" else "^x11[.]|^seats[.]noadmiss$",
    outliers = if (!spec$outliers) "^outlier[.]"
  )
  for (argument in names(ruled_by)) {
    clash <- grep(ruled_by[[argument]], given, value = TRUE)
    if (length(clash) > 0L) {
      stop_rudsge(
        "argument", "`", clash[1L], "` conflicts with `", argument, " = ",
        describe_value(spec[[argument]]), "`. Drop it, or set `", argument, "`."
      )
    }
  }
}

check_frozen_spec <- function(spec, x, other_arguments) {
  if (!inherits(spec, "rudsge_seasonal_spec")) {
    stop_argument("spec", "a result of `seasonal_spec()`", spec)
  }
  spec <- in_current_format(spec, kind = "seasonal")
  if (length(other_arguments) > 0L) {
    stop_rudsge("argument", "`spec` fixes every option, so drop ", name_list(other_arguments), ".")
  }
  if (spec$frequency != stats::frequency(x)) {
    stop_rudsge(
      "seasonal", "`spec` is for a ", frequency_words(spec$frequency), " series, and `x` is ",
      frequency_words(stats::frequency(x)), "."
    )
  }
  spec
}

describe_filters <- function(filters) {
  paste0(sub("^s3", "3", filters$seasonal), " seasonal filter and ", filters$trend, "-term trend")
}

#' @export
print.rudsge_seasonal_spec <- function(x, ...) {
  options <- vapply(x$options, paste, "", collapse = " ")
  regressors <- x$options$regression.variables
  lines <- c(
    Method = c(x11 = "X-11", seats = "SEATS")[[x$method]],
    Transform = x$transform, ARIMA = x$arima,
    Regressors = if (is.null(regressors)) "none" else paste(regressors, collapse = ", "),
    Filters = if (x$method == "x11") describe_filters(x$chosen_filters),
    options[names(options) != "regression.variables"]
  )
  cat(paste0(format(paste0(names(lines), ":")), " ", lines), sep = "\n")
  invisible(x)
}
