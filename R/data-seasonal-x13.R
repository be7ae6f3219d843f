# The run of X-13 and what is read from it. All that calls the seasonal package is here.

seasonality_level <- 0.01

require_x13 <- function(installed = requireNamespace("seasonal", quietly = TRUE)) {
  if (!installed) {
    stop_rudsge(
      "seasonal", "Seasonal adjustment needs the package seasonal, which brings X-13 with it. ",
      "Run `install.packages(\"seasonal\")`."
    )
  }
}

x13_arguments <- function(spec, positive) {
  # NULL turns off what seasonal does by default.
  arguments <- c(
    list(
      transform.function = if (positive) spec$transform else "none",
      regression.aictest = NULL, outlier = if (spec$outliers) ""
    ),
    if (spec$arima != "auto") list(arima.model = spec$arima),
    # With `noadmiss`, SEATS would replace a model that it cannot decompose.
    if (spec$method == "x11") list(x11.seasonalma = spec$filter) else list(seats.noadmiss = "no")
  )
  arguments[names(spec$options)] <- spec$options
  arguments
}

run_x13 <- function(x, spec) {
  require_x13()
  # seasonal writes numbers with the session's decimal mark, and X-13 reads "1,5" as two of them.
  before <- options(OutDec = ".")
  on.exit(options(before))
  fail <- function(...) {
    stop_rudsge(
      "seasonal", "X-13 could not adjust `x` (", ts_span(x), "): ", paste(c(...), collapse = " "),
      "\nCheck the series and the options, or try another `arima` model",
      if (spec$method == "seats") " or `method = \"x11\"`", "."
    )
  }
  # seasonal's messages repeat what `x13_fault()` finds.
  fit <- tryCatch(
    suppressMessages(do.call(seasonal::seas, c(list(quote(x)), x13_arguments(spec, all(x > 0))))),
    error = function(error) fail(trimws(conditionMessage(error)))
  )
  fault <- x13_fault(fit, x)
  if (!is.null(fault)) {
    fail(fault, x13_messages(fit, "warning"))
  }
  fit
}

# seasonal returns normally from each of these.
x13_fault <- function(fit, x) {
  seats_model <- x13_entry(fit, "seatsmdl")
  if (length(fit$err$error) > 0L) {
    x13_messages(fit, "error")
  } else if (identical(x13_entry(fit, "converged"), "no")) {
    "the estimation did not converge."
  } else if (!"final" %in% colnames(fit$data)) {
    "it gave no adjusted series."
  } else if (!all(is.finite(ts_at(fit$data[, "final"], ts_index(x))))) {
    "the adjusted series does not cover every period."
  } else if (!is.na(seats_model) && seats_model != x13_entry(fit, "arimamdl")) {
    paste0("SEATS put the model ", seats_model, " in place of ", x13_entry(fit, "arimamdl"), ".")
  }
}

# An entry of X-13's table of diagnostics, or NA.
x13_entry <- function(fit, name) {
  unname(fit$udg[name])
}

x13_messages <- function(fit, kind) {
  trimws(gsub("(<[^>]*>|&nbsp;|NOTE:|\\s)+", " ", as.character(unlist(fit$err[[kind]]))))
}

# Named as the options that would set them.
x13_estimates <- function(fit) {
  model <- fit$model
  estimates <- list(
    regression.b = model$regression[["b"]], arima.ar = model$arima[["ar"]],
    arima.ma = model$arima[["ma"]]
  )
  estimates[lengths(estimates) > 0L]
}

x13_report <- function(fit, x, spec) {
  diagnostics <- x13_diagnostics(fit)
  list(
    specification = resolved_spec(fit, x, spec), diagnostics = diagnostics,
    seasonal = identical(x13_entry(fit, "f2.idseasonal"), "yes") ||
      isTRUE(diagnostics["qs_original", "p_value"] < seasonality_level),
    estimates = x13_estimates(fit),
    warnings = x13_messages(fit, "warning"), notes = x13_messages(fit, "note")
  )
}

# `spec` with X-13's choices in place of its searches.
resolved_spec <- function(fit, x, spec) {
  if (spec$method == "x11") {
    spec$chosen_filters <- list(
      seasonal = seasonal_filter_used(fit, x, spec),
      trend = as.integer(c(spec$options$x11.trendma, x13_entry(fit, "finaltrendma"))[1L])
    )
  }
  searches <- "^(outlier|automdl|pickmdl)[.]|^regression[.](aictest|aicdiff|pvaictest)$"
  spec$options[grep(searches, names(spec$options))] <- NULL
  spec$options$regression.variables <- fit$model$regression$variables
  spec$transform <- seasonal::transformfunction(fit)
  spec$arima <- x13_entry(fit, "arimamdl")
  spec$outliers <- FALSE
  spec$frequency <- stats::frequency(x)
  spec
}

# With too few years for a moving average X-11 uses the stable filter, yet reports the other.
seasonal_filter_used <- function(fit, x, spec) {
  reported <- if (spec$filter == "msr") paste0("s", x13_entry(fit, "sfmsr")) else spec$filter
  if (spec$filter == "stable" || length(x) >= 5L * stats::frequency(x)) {
    return(reported)
  }
  stable <- run_x13(x, replace(spec, "filter", "stable"))
  if (!identical(stable$data[, "seasonal"], fit$data[, "seasonal"])) {
    return(reported)
  }
  if (spec$filter != "msr") {
    stop_rudsge(
      "seasonal", "`x` (", ts_span(x), ") is too short for the filter \"", spec$filter,
      "\": X-11 would use \"stable\" in its place. Ask for that, or for a shorter filter."
    )
  }
  "stable"
}

x13_diagnostics <- function(fit) {
  # An entry is a statistic and perhaps its p-value, which X-11's own tests give in per cent.
  tests <- data.frame(
    row.names = c("qs_original", "qs_adjusted", "stable", "moving", "m7", "q"),
    entry = c("qsori", "qssadj", "f2.fsd8", "f2.msf", "f3.m07", "f3.q"),
    unit = c(1, 1, 100, 100, NA, NA),
    test = c(
      "QS: seasonality in the original", "QS: seasonality left after adjustment",
      "F: stable seasonality", "F: moving seasonality",
      "M7: moving against stable (good under 1)", "Q: overall quality (good under 1)"
    )
  )
  numbers <- strsplit(trimws(x13_entry(fit, tests$entry)), " +")
  number <- function(i) suppressWarnings(as.numeric(vapply(numbers, `[`, "", i)))
  tests$statistic <- number(1L)
  tests$p_value <- number(2L) / tests$unit
  tests[!is.na(x13_entry(fit, tests$entry)), c("test", "statistic", "p_value")]
}

# A column a component, over the periods of `x`. SEATS leaves out those that its model lacks.
x13_components <- function(fit, x, transform) {
  tables <- c(adjusted = "final", trend = "trend", seasonal = "adjustfac", irregular = "irregular")
  vapply(tables, function(table) {
    if (table %in% colnames(fit$data)) {
      replace(ts_at(fit$data[, table], ts_index(x)), is.na(x), NA)
    } else {
      ifelse(is.na(as.numeric(x)), NA_real_, as.numeric(transform == "log"))
    }
  }, numeric(length(x)))
}
