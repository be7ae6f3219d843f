# The data of a command that filters, as its options choose and transform them.

# The `model` with the start that `lik_init` asks for, the `data`, whose `nobs` rows follow those
# that are `skipped`, the `presample`, and the `means` that `prefilter` took out.
filter_setting <- function(run, model, options) {
  check_no_obstacle(run, "filter")
  check_can_filter(model)
  start <- option_count(options, "lik_init", 1L, min = 1L)
  if (start > 3L) {
    stop_lacking("`lik_init = ", start, "`")
  }
  model$wide_variance <- if (start == 2L) 10
  table <- as_dated_table(
    if (is.null(run$data)) read_datafile(run, model, options) else run$data, model$observables,
    others = model$variables$name
  )
  rows <- chosen_rows(options, nrow(table$columns))
  warn_of_longer_sample(run, options, length(rows))
  values <- as.matrix(table$columns)[rows, , drop = FALSE]
  if (isTRUE(model$in_logs) && !option_is_on(options, "logdata")) {
    values <- logged_data(values)
  }
  means <- if (option_is_on(options, "prefilter")) removable_means(model, values)
  if (!is.null(means)) {
    values <- sweep(values, 2L, means)
  }
  skipped <- leading_gaps(model, options)
  if (skipped > 0L && start == 2L) {
    stop_lacking("`lik_init = 2` together with `observation_trends` and `first_obs`")
  }
  values <- rbind(matrix(NA_real_, skipped, ncol(values)), values)
  list(
    model = model, means = means, skipped = skipped, nobs = length(rows),
    data = dated_frame(values, table$periods$index[rows[1L] - skipped], table$periods$frequency),
    presample = skipped + option_count(options, "presample", 0L, max = length(rows) - 1L)
  )
}

# Dynare counts a trend's time from the file's first row, so the rows before stay, as gaps.
leading_gaps <- function(model, options) {
  if (nrow(model$trends) > 0L) option_count(options, "first_obs", 1L, min = 1L) - 1L else 0L
}

# The same deviations from the trends, for work that must start where the sample does.
without_leading_gaps <- function(model, data, skipped) {
  if (skipped == 0L) {
    return(data)
  }
  slopes <- solve_at(new_engine(model))$trends[match(model$observables, model$variables$name)]
  data[model$observables] <- Map(`-`, data[model$observables], skipped * slopes)
  data[-seq_len(skipped), , drop = FALSE]
}

# A smoothed history over the sample's own periods, and in the data's units.
in_sample <- function(smoothed, setting) {
  gaps <- unique(smoothed$period)[seq_len(setting$skipped)]
  smoothed <- smoothed[!smoothed$period %in% gaps, ]
  rownames(smoothed) <- NULL
  with_data_means(smoothed, setting)
}

# Dynare stores the length of a sample as `nobs`, which then cuts the samples of later commands.
warn_of_longer_sample <- function(run, options, rows) {
  if (is.null(options$nobs) && isTRUE(rows > run$last_nobs)) {
    warn_rudsge(
      "data", "All ", rows, " periods are used. Dynare would use only the first ", run$last_nobs,
      ", the length of the sample before. Give `nobs` to choose."
    )
  }
}

chosen_rows <- function(options, available) {
  if (length(options$first_obs) > 1L || length(options$nobs) > 1L) {
    stop_lacking("a range for `nobs` or `first_obs`. See `evaluate_forecasts()`")
  }
  first <- option_count(options, "first_obs", 1L, min = 1L, max = available)
  left <- available - first + 1L
  first - 1L + seq_len(option_count(options, "nobs", left, min = 1L, max = left))
}

logged_data <- function(values) {
  negative <- colSums(values <= 0, na.rm = TRUE) > 0L
  if (any(negative)) {
    stop_rudsge(
      "data", "`loglinear` takes the data's logarithms, but ",
      name_list(colnames(values)[negative]),
      " is not always positive. If the data are logarithms already, add `logdata`."
    )
  }
  log(values)
}

removable_means <- function(model, values) {
  if (nrow(model$trends) > 0L) {
    stop_lacking("`prefilter` together with `observation_trends`")
  }
  off_zero <- abs(steady_state(model, growth = TRUE)[model$observables]) > 1e-9
  if (any(off_zero)) {
    stop_rudsge(
      "data", "`prefilter` takes the means out of the data, but the steady state of ",
      name_list(model$observables[off_zero]), " is not zero. Drop the one or the other."
    )
  }
  means <- colMeans(values, na.rm = TRUE)
  replace(means, is.na(means), 0)
}

# Puts the means that `prefilter` took out back into a smoothed history or a forecast.
with_data_means <- function(result, setting) {
  if (is.null(setting$means)) {
    return(result)
  }
  restore <- function(table) {
    means <- unname(setting$means[table$variable])
    for (column in grep("^(value|mean|lower_.*|upper_.*)$", names(table))) {
      table[[column]] <- table[[column]] + replace(means, is.na(means), 0)
    }
    table
  }
  structure(restore(result), observed = restore(attr(result, "observed")))
}

# In a form that `as_dated_table()` takes.
read_datafile <- function(run, model, options) {
  if (is.null(options$datafile)) {
    stop_rudsge("data", "It needs the option `datafile`, or the argument `data` of `run_mod()`.")
  }
  path <- find_beside_model(run, options$datafile, c("m", "mat", "csv", "xls", "xlsx"), "datafile")
  ending <- tolower(tools::file_ext(path))
  # MATLAB code that was skipped may have written the file.
  session <- run$script$session
  doubts <- list(session$written[[path]], session$lost_files, session$lost_folder)
  lapply(Filter(is_failure, doubts), stop_unknown_data, path)
  if (ending %in% c("xls", "xlsx")) {
    return(read_sheet_range(path, option_value(options, "xls_sheet", 1L), options$xls_range))
  }
  if (!is.null(c(options$xls_sheet, options$xls_range))) {
    note_command(run, "`xls_sheet` and `xls_range` do not apply to `", basename(path), "`.")
  }
  if (ending == "csv") {
    return(path)
  }
  matlab_series(matlab_variables(run, path), path, model$observables)
}

# Dynare is run from the model's folder, and a name may leave out its ending.
find_beside_model <- function(run, name, endings, option) {
  name <- check_string(if (is_number(name)) as.character(name) else name, option)
  session <- run$script$session
  names <- if (tolower(tools::file_ext(name)) %in% endings) name else paste0(name, ".", endings)
  found <- unlist(lapply(names, find_matlab_file, session = session, any_case = TRUE))
  if (length(found) == 0L) {
    stop_rudsge(
      "file", "The `", option, "` is missing. rudsge looked for ", name_list(names), " in `",
      session$folder, "`.", if (option == "datafile") " Or give `run_mod()` the `data`."
    )
  }
  if (length(found) > 1L) {
    stop_rudsge(
      "file", "The `", option, "` may be any of ", name_list(basename(found)), ". Add its ending."
    )
  }
  found
}

read_sheet_range <- function(path, sheet, range) {
  format <- table_file_format(path)
  if (format == "text") {
    stop_file(path, "is not a workbook.")
  }
  read <- if (format == "xls") readxl::read_xls else readxl::read_xlsx
  tryCatch(
    as.data.frame(read(
      path, sheet, range,
      na = c("", "NaN", "NA"), guess_max = 1e6, progress = FALSE, .name_repair = "minimal"
    )),
    error = function(error) {
      stop_file(path, "cannot be read with this `xls_sheet` and `xls_range`: ", error$message)
    }
  )
}

# What a .mat file holds or a script leaves, by name. A value that is not known is a failure.
matlab_variables <- function(run, path) {
  session <- run$script$session
  session$steps <- 0
  read <- function() {
    if (tolower(tools::file_ext(path)) == "mat") {
      return(as.list(read_matlab_data(session, path)))
    }
    found <- read_matlab_code(session, path)
    if (!is.null(found$definition)) matlab_fail("it is a function, and not a script")
    frame <- new_matlab_frame(session)
    before <- session$folder
    on.exit(session$folder <- before)
    session$folder <- dirname(path)
    suppressWarnings(run_matlab_script(frame, found), classes = "simpleWarning")
    known_value(frame$lost)
    as.list(frame$variables)
  }
  tryCatch(read(), matlab_failure = function(failure) stop_unknown_data(failure, path))
}

stop_unknown_data <- function(failure, path) {
  if (is.null(failure$where)) {
    stop_file(path, "cannot be read, as ", failure$message, ".")
  }
  stop(matlab_refusal(failure, " `", basename(path), "` depends on it."))
}

matlab_series <- function(stored, path, names) {
  missing <- setdiff(names, names(stored))
  if (length(missing) > 0L) {
    stop_rudsge(
      "data", "`", basename(path), "` does not define ", name_list(missing), ".",
      did_you_mean(missing[1L], names(stored))
    )
  }
  series <- stored[names]
  lapply(Filter(is_failure, series), stop_unknown_data, path)
  is_vector <- vapply(series, function(x) is.numeric(x) && max(NROW(x), NCOL(x)) == length(x), NA)
  odd <- !is_vector | lengths(series) != length(series[[1L]])
  if (any(odd)) {
    stop_rudsge(
      "data", "In `", basename(path), "` the observed series must be vectors of numbers of one ",
      "length, and ", name_list(names[odd]), " is not."
    )
  }
  if (any(vapply(series, function(x) any(is.na(x) & !is.nan(x)), NA))) {
    stop_rudsge("unsupported", "Some data in `", basename(path), "` come from skipped MATLAB code.")
  }
  list2DF(lapply(series, function(x) replace(as.vector(x), is.nan(x), NA)))
}
