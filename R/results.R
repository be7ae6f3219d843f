#' Results and their bands
#'
#' Responses, decompositions, smoothed histories and forecasts are long data frames with a class
#' of their own, so that they `print()` briefly and [plot()][plot.rudsge_result] well.
#' `print()` takes the number of rows `n` and of `digits`. `as.data.frame()` gives the plain table.
#'
#' A model, a solution, or a fit from [find_mode()] stands for one set of parameters. With a fit
#' from [estimate_model()] the result is computed at `draws` evenly spaced posterior draws: `value`
#' is its mean, and columns such as `lower_68` and `upper_68` bound its central bands.
#'
#' @param x A model, a solution or a fit.
#' @param variables The names of the variables to report. All by default.
#' @param level The coverage of the bands, in per cent.
#' @param draws How many of a fit's posterior draws to use.
#' @examples
#' responses <- impulse_response(example_round_inputs()$model, horizon = 4, shocks = "e_rate")
#' responses
#' subset(as.data.frame(responses), variable == "gap")
#' @name rudsge_result
NULL

# An engine, and the parameter vectors that `x` stands for, a row each.
parameter_points <- function(x, draws, sample = NULL) {
  model <- as_model(x)
  draws <- check_count(draws, min = 2L)
  if (is.null(sample)) {
    warn_of_breaks(model)
  }
  if (!has_draws(x)) {
    return(list(engine = new_engine(model, sample), thetas = matrix(0, 1L, 0L)))
  }
  x <- in_current_format(x)
  list(engine = new_engine(model, sample, priors = x$priors), thetas = spaced_draws(x, draws))
}

# A column for each point. `compute(engine, theta)` returns the same number of values each time.
at_points <- function(points, compute) {
  first <- compute(points$engine, points$thetas[1L, ])
  values <- matrix(first, length(first), nrow(points$thetas))
  for (i in seq_len(nrow(points$thetas))[-1L]) {
    values[, i] <- compute(points$engine, points$thetas[i, ])
  }
  values
}

band_probabilities <- function(level) {
  stats::setNames(
    as.vector(rbind(0.5 - level / 200, 0.5 + level / 200)),
    paste0(c("lower_", "upper_"), rep(level, each = 2L))
  )
}

# The column `value` and, over several points, the bands.
summarise_points <- function(values, level) {
  probabilities <- band_probabilities(check_levels(level))
  summary <- data.frame(value = rowMeans(values))
  if (ncol(values) > 1L) {
    summary[names(probabilities)] <- as.data.frame(cpp_row_quantiles(values, probabilities))
  }
  summary
}

# Every combination, with the last argument running fastest.
key_grid <- function(...) {
  rev(expand.grid(rev(list(...)), KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE))
}

new_result <- function(table, class, title, model, ...) {
  structure(
    table,
    class = c(class, "rudsge_result", "data.frame"), title = title,
    labels = symbol_labels(model), observables = model$observables, ...
  )
}

symbol_labels <- function(model) {
  symbols <- rbind(model$variables, model$shocks)
  stats::setNames(symbols$long_name, symbols$name)
}

result_notes <- function(x) {
  attributes(x)[setdiff(names(attributes(x)), c("names", "row.names", "class"))]
}

select_variables <- function(model, variables) {
  if (is.null(variables)) {
    return(ordinary_names(model, "variables"))
  }
  check_selection(variables, model$variables$name, "a variable of the model")
}

# The rules with only the chosen variables as outputs.
rules_for <- function(solved, variables) {
  rows <- match(variables, names(solved$steady_state))
  list(outputs = solved$rules$outputs[rows, , drop = FALSE], states = solved$rules$states)
}

#' @export
print.rudsge_result <- function(x, n = 10L, ..., digits = NULL) {
  n <- if (identical(n, Inf)) nrow(x) else check_count(n)
  digits <- if (is.null(digits)) 4L else check_count(digits, max = 22L)
  cat(attr(x, "title"), "\n", sep = "")
  print(utils::head(as.data.frame(x), n), digits = digits, row.names = FALSE)
  if (nrow(x) > n) {
    cat(
      "... and ", count_of(nrow(x) - n, "more row"), ". See `plot()` and `as.data.frame()`.\n",
      sep = ""
    )
  }
  invisible(x)
}

#' @export
as.data.frame.rudsge_result <- function(x, ...) {
  attributes(x)[names(result_notes(x))] <- NULL
  class(x) <- "data.frame"
  x
}

# A choice of rows is still a result. A choice of columns is a plain table.
#' @export
`[.rudsge_result` <- function(x, ...) {
  part <- NextMethod()
  if (!is.data.frame(part)) {
    return(part)
  }
  if (!identical(names(part), names(x))) {
    return(as.data.frame.rudsge_result(part))
  }
  attributes(part)[names(result_notes(x))] <- result_notes(x)
  part
}
