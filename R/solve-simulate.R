#' Simulate a model
#'
#' Draws normal shocks and runs the rules from the steady state, pruned at
#' [second order][second_order].
#'
#' @inheritParams second_order
#' @param object A model, a solution or a fit. A fit is simulated at [coef()].
#' @param nsim The number of periods to return.
#' @param seed A seed for this call alone, or `NULL` to go on with R's stream.
#' @param ... Must be empty.
#' @param burn The number of periods to run first and drop.
#' @param measurement_error Whether the observables get their measurement errors.
#' @param start The first period, such as `"2001Q1"`. It places the model's [breaks][add_break()],
#'   and dates name the rows.
#' @return A `rudsge_simulation`: a matrix with a row a period and a column a variable, in levels,
#'   that serves as `data` elsewhere. Its attribute `shocks` holds the shocks. `as.data.frame()`
#'   gives the columns `variable`, `period` and `value`.
#' @examples
#' model <- paper_model("ks_baseline")
#' history <- simulate(model, nsim = 60, seed = 1)
#' log_likelihood(model, history)
#' @importFrom stats simulate
#' @export
simulate.rudsge_model <- function(object, nsim = 200, seed = NULL, ..., burn = 100,
                                  measurement_error = TRUE, order = NULL, start = 1) {
  check_no_dots(...)
  model <- as_model(object)
  nsim <- check_count(nsim, max = 1e7)
  burn <- check_count(burn, min = 0L, max = 1e7)
  measurement_error <- check_flag(measurement_error)
  start <- as_model_dates(start, model, one = TRUE)
  empty <- matrix(
    NA_real_, nsim, length(model$observables), dimnames = list(NULL, model$observables)
  )
  sample <- list(first = start$index, frequency = start$frequency, values = empty)
  spans <- simulation_spans(new_engine(model, sample), approximation_order(object, order), burn)
  if (!is.null(seed)) {
    seed <- check_count(seed, min = -.Machine$integer.max, max = .Machine$integer.max)
    restore_stream <- keep_random_stream()
    on.exit(restore_stream())
    set.seed(seed)
  }
  paths <- simulated_history(model, spans, burn, measurement_error)
  paths <- structure(
    paths[, select_variables(model, NULL), drop = FALSE], shocks = attr(paths, "shocks")
  )
  rownames(paths) <- if (!is.na(sample$frequency)) sample_periods(sample)
  structure(
    paths,
    class = c("rudsge_simulation", "matrix", "array"),
    labels = stats::setNames(model$variables$long_name, model$variables$name),
    observables = model$observables
  )
}

#' @rdname simulate.rudsge_model
#' @export
simulate.rudsge_solution <- simulate.rudsge_model

#' @rdname simulate.rudsge_model
#' @export
simulate.rudsge_fit <- simulate.rudsge_model

# A row a period after the burn-in, with the `shocks` as an attribute.
simulated_history <- function(model, spans, burn, measurement_error = TRUE) {
  draw_all <- function(part) {
    do.call(cbind, lapply(spans, function(span) draw_normal(span[[part]], length(span$rows))))
  }
  shocks <- draw_all("shock_covariance")
  paths <- simulated_levels(spans, shocks, burn)
  dimnames(paths) <- list(NULL, model$variables$name)
  spans <- spans[-1L]
  if (measurement_error && any(unlist(lapply(spans, `[[`, "measurement_covariance")) != 0)) {
    paths[, model$observables] <- paths[, model$observables] + t(draw_all("measurement_covariance"))
  }
  rownames(shocks) <- model$shocks$name
  structure(paths, shocks = t(shocks[, burn + seq_len(nrow(paths)), drop = FALSE]))
}

# The first span is the burn-in, at the first period's parameters and with no shock scaled.
simulation_spans <- function(engine, order, burn, theta = numeric()) {
  spans <- spans_at(engine, theta)
  first <- cpp_regime(engine$handle, engine$timeline$stretches$setting[1L], integer())
  spans <- c(list(replace(spans[[1L]], "shock_covariance", first["shock_covariance"])), spans)
  spans[[1L]]$rows <- seq_len(burn) - burn
  if (order == 2L) {
    if (NROW(engine$model$breaks) > 0L) {
      stop_rudsge("unsupported", "A model with breaks can be simulated only at first order.")
    }
    solved <- solve_at(engine_at_order(engine, order))
    check_approximation_range(engine$model, solved)
    spans[[1L]]$rules <- solved$rules
  }
  spans
}

# A row a period, after the burn-in.
simulated_levels <- function(spans, shocks, burn) {
  baseline <- history_baseline(spans[-1L])
  rules <- spans[[1L]]$rules
  deviations <- if (is_pruned(rules)) {
    path_from_steady_state(rules, shocks)
  } else {
    spans <- lapply(spans, function(span) replace(span, "rows", list(span$rows + burn)))
    history_deviations(if (burn > 0L) spans else spans[-1L], numeric(nrow(rules$states)), shocks)
  }
  t(baseline + deviations[, burn + seq_len(ncol(baseline)), drop = FALSE])
}

draw_normal <- function(covariance, periods) {
  size <- nrow(covariance)
  cpp_covariance_root(covariance) %*% matrix(stats::rnorm(size * periods), size, periods)
}

# Returns a function that puts R's random stream back as it is now.
keep_random_stream <- function() {
  if (!exists(".Random.seed", globalenv(), inherits = FALSE)) {
    stats::runif(1L)
  }
  state <- get(".Random.seed", globalenv())
  function() assign(".Random.seed", state, globalenv()) # nolint: object_name_linter.
}

#' @export
print.rudsge_simulation <- function(x, ...) {
  cat(
    "Simulation of ", count_of(ncol(x), "variable"), " over ", count_of(nrow(x), "period"), "\n",
    sep = ""
  )
  print(x[seq_len(min(nrow(x), 6L)), seq_len(min(ncol(x), 7L)), drop = FALSE], digits = 4L)
  invisible(x)
}

#' @export
as.data.frame.rudsge_simulation <- function(x, ...) {
  cbind(
    key_grid(
      variable = colnames(x), period = if (is.null(rownames(x))) seq_len(nrow(x)) else rownames(x)
    ),
    value = as.vector(x)
  )
}
