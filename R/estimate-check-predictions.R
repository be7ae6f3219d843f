#' Posterior predictive checks
#'
#' Asks whether data from the fitted model look like the real ones. At each of `draws` posterior
#' draws it [simulates][simulate.rudsge_model] a sample with the data's dates, gaps and measurement
#' errors, and sets the data's statistics beside those of the simulations. A model or a mode stands
#' for one set of parameters. A fit's presample is left out.
#'
#' `p_value` is the share of simulations whose statistic is above the data's, with ties halved. Near
#' 0 or 1 it shows something that the model cannot reproduce. As the data also shaped the posterior,
#' a middling value proves little.
#'
#' An observable with a unit root or a trend is replaced by its changes, and named like `diff(y)`.
#' Where these still depend on the start, as with a second unit root or a break, the unit roots
#' start at their smoothed values.
#'
#' @inheritParams rudsge_result
#' @inheritParams log_likelihood
#' @param statistics Some of `"mean"`, `"sd"`, `"autocorrelation"` (at one lag) and `"correlation"`
#'   (of each pair), or a named list of functions. Each takes one series, with its gaps as `NA`, and
#'   gives one number.
#' @param draws The number of simulations. `set.seed()` fixes them.
#' @param level The coverage of the band, in per cent.
#' @param burn The number of periods that each simulation runs from the steady state before the
#'   sample. Raise it for roots above 0.998.
#' @param object The result, for `autoplot()`, which draws up to 12 rows, the worst first.
#' @param ... Must be empty.
#' @return A [result][rudsge_result] with a row for each `statistic` and `variable`: the `observed`
#'   figure, the simulations' mean `value`, a band such as `lower_95` to `upper_95`, and `p_value`.
#' @seealso [check_learning()], [check_priors()]
#' @examples
#' model <- read_mod(text = "
#'   var y; varexo e; model(linear); y = e; end; shocks; var e; stderr 1; end; varobs y;
#'   estimated_params; stderr e, inv_gamma_pdf, 1, 2; end;")
#' set.seed(1)
#' fit <- estimate_model(model, data.frame(y = as.vector(lh - mean(lh))), 2000, threads = 2)
#' checked <- check_predictions(fit, draws = 100)
#' checked
#' plot(checked)
#' @export
check_predictions <- function(x, data = NULL,
                              statistics = c("mean", "sd", "autocorrelation", "correlation"),
                              draws = 250, level = 95, burn = 1000) {
  model <- as_model(x)
  sample <- sample_for(x, data)
  statistics <- check_statistics(statistics)
  draws <- check_count(draws, min = 20L, max = 1e5)
  burn <- check_count(burn, min = 0L, max = 1e6)
  level <- check_one_level(level)
  points <- parameter_points(x, draws, sample)
  drifting <- drifting_observables(model, sample)
  unseen <- is.na(sample$values) | row(sample$values) <= if (is.null(data)) x$presample else 0L
  measure <- function(values) {
    predictive_statistics(differenced_series(replace(values, unseen, NA), drifting), statistics)
  }
  observed <- measure(sample$values)
  is_anchored <- start_outlasts_differences(model, sample)
  simulated <- vapply(rep_len(seq_len(nrow(points$thetas)), draws), function(k) {
    spans <- simulation_spans(points$engine, 1L, burn, points$thetas[k, ])
    if (is_anchored) {
      start <- filter_at(points$engine, points$thetas[k, ], smooth = TRUE)$initial_state
      spans <- with_unit_roots_at(spans, start)
    }
    measure(simulated_history(model, spans, burn)[, colnames(sample$values), drop = FALSE])
  }, observed)
  predictions_result(observed, matrix(simulated, length(observed)), level, model)
}

series_statistics <- list(
  mean = function(x) mean(x, na.rm = TRUE),
  sd = function(x) stats::sd(x, na.rm = TRUE),
  autocorrelation = function(x) paired_correlations(cbind(x[-1L], x[-length(x)]))[1L, 2L]
)

# NA where too few rows are shared, or a series is constant.
paired_correlations <- function(values) {
  correlations <- suppressWarnings(stats::cor(rbind(values, NA), use = "pairwise.complete.obs"))
  replace(correlations, crossprod(!is.na(values)) < 3L, NA)
}

# A list of functions, in which the correlation of pairs is NULL.
check_statistics <- function(statistics) {
  if (is.character(statistics)) {
    names <- check_names(statistics, c(names(series_statistics), "correlation"), "a statistic")
    return(stats::setNames(series_statistics[names], names))
  }
  named <- length(unique(setdiff(names(statistics), c("", NA)))) == max(1L, length(statistics))
  if (!is.list(statistics) || !named || !all(vapply(statistics, is.function, NA))) {
    stop_argument("statistics", "names of statistics, or a named list of functions", statistics)
  }
  statistics
}

# The observables that have no constant mean at the end of the sample.
drifting_observables <- function(model, sample) {
  solved <- solve_at(new_engine(model, sample))
  drifts <- !cpp_stationary_part(solved$rules)$stationary | abs(solved$growth) > 1e-10
  intersect(colnames(sample$values), model$variables$name[drifts])
}

# As with a second unit root, or a break that changes what a level does.
start_outlasts_differences <- function(model, sample) {
  loadings <- diffuse_loadings(model, sample)
  any(abs(loadings - loadings[, rep(1L, ncol(loadings)), , drop = FALSE]) > diffuse_tolerance)
}

# The burn-in draws only the stationary part of the state, and `state` gives the rest.
with_unit_roots_at <- function(spans, state) {
  rules <- spans[[1L]]$rules
  projection <- tcrossprod(unit_root_basis(rules))
  spans[[1L]]$rules$states <- rules$states - projection %*% rules$states
  spans[[2L]]$shift <- as.vector(projection %*% state)
  spans
}

differenced_series <- function(values, names) {
  at <- match(names, colnames(values))
  values[, at] <- values[, at] - values[c(NA, seq_len(nrow(values) - 1L)), at]
  colnames(values)[at] <- sprintf("diff(%s)", names)
  values
}

# One vector, with the `statistic` and `variable` of each element as attributes.
predictive_statistics <- function(values, statistics) {
  figures <- Map(function(statistic, name) {
    if (is.null(statistic)) {
      pairs <- outer(colnames(values), colnames(values), paste, sep = ", ")
      return(stats::setNames(paired_correlations(values), pairs)[upper.tri(pairs)])
    }
    vapply(colnames(values), function(series) {
      figure <- statistic(unname(values[, series]))
      if (!is.numeric(figure) || length(figure) != 1L) {
        stop_argument(paste0("statistics$", name, "(", series, ")"), "one number", figure)
      }
      as.numeric(figure)
    }, 0)
  }, statistics, names(statistics))
  structure(
    as.numeric(unlist(figures)),
    statistic = rep(names(figures), lengths(figures)),
    variable = as.character(unlist(lapply(figures, names)))
  )
}

predictions_result <- function(observed, simulated, level, model) {
  known <- is.finite(observed + rowSums(simulated))
  table <- data.frame(attributes(observed)[c("statistic", "variable")], observed = c(observed))
  if (!any(known)) {
    stop_rudsge(
      "argument", "None of the `statistics` has a finite value on these data. A function must ",
      "allow for gaps, and a correlation needs two series."
    )
  }
  rownames(simulated) <- paste(table$statistic, "of", table$variable)
  figures <- summarise_points(unname(simulated[known, , drop = FALSE]), level)
  table[names(figures)] <- figures[match(seq_along(known), which(known)), ]
  table$p_value <- unname(rowMeans(sign(simulated - table$observed) + 1) / 2)
  new_result(
    table, "rudsge_prediction_check", "The data beside simulations from the model", model,
    simulated = simulated
  )
}

# The rows that have a verdict, the worst first.
worst_predictions <- function(x) {
  table <- as.data.frame(x)
  band <- table[grep("^(lower|upper)_", names(table))]
  table$outside <- table$observed < band[[1L]] | table$observed > band[[2L]]
  distance <- abs(table$observed - table$value) / (band[[2L]] - band[[1L]] + 1e-300)
  table[order(!table$outside, -abs(table$p_value - 0.5), -distance, na.last = NA), ]
}

#' @export
print.rudsge_prediction_check <- function(x, n = 10L, ...) {
  n <- check_count(n)
  table <- worst_predictions(x)
  writeLines(c(attr(x, "title"), paste0(
    "Outside the ", band_levels(x), "% band: ", sum(table$outside), " of ",
    count_of(nrow(table), "statistic"), ". The worst come first."
  )))
  print(utils::head(table[names(x)], n), digits = 3L, row.names = FALSE)
  if (nrow(x) > min(n, nrow(table))) {
    cat("... and", nrow(x) - min(n, nrow(table)), "more. See `as.data.frame()`.\n")
  }
  invisible(x)
}

#' @rdname check_predictions
#' @export
autoplot.rudsge_prediction_check <- function(object, ...) {
  check_no_dots(...)
  rows <- utils::head(worst_predictions(object), 12L)
  names <- paste(rows$statistic, "of", rows$variable)
  # A correlation's two series keep their short names, for lack of room.
  series <- as_labels(rows$variable, attr(object, "labels"), width = 200L)
  rows$panel <- as_labels(paste(rows$statistic, "of", series), NULL, width = 24L)
  simulated <- attr(object, "simulated")[names, , drop = FALSE]
  table <- data.frame(panel = rows$panel[row(simulated)], value = as.vector(simulated))
  ggplot2::ggplot(table, ggplot2::aes(.data$value)) +
    ggplot2::geom_histogram(bins = 25L, fill = chart_colours[["sky"]]) +
    ggplot2::geom_vline(ggplot2::aes(xintercept = .data$observed), rows, linewidth = 0.7) +
    ggplot2::facet_wrap("panel", scales = "free") +
    ggplot2::scale_x_continuous(NULL, n.breaks = 4L) +
    ggplot2::scale_y_continuous(NULL, breaks = NULL) +
    ggplot2::labs(
      title = attr(object, "title"), subtitle = "The line is the data's figure",
      caption = if (nrow(object) > 12L) {
        paste0("The worst 12 of ", nrow(object), ". Choose rows for others.")
      }
    ) +
    chart_theme()
}
