#' Several fits side by side
#'
#' A table of the estimates, standard errors and likelihoods of several fits.
#'
#' A parameter that one fit estimates and another holds fixed is shown at its fixed value. No
#' standard error is given where a mode is on a bound or the likelihood is flat. The log likelihood,
#' AIC and BIC are at the mode, which with priors is not the likelihood's maximum. The log marginal
#' likelihood is [marginal_likelihood()]'s default, and `NA` where that is not defined. With flat
#' priors it depends on the distance between their bounds.
#'
#' Likelihoods compare models only on the same data, so fits on different data raise a
#' `rudsge_comparison_warning`. Posterior model probabilities are shared out among the fits that
#' have the same data. They are `NA` for a fit that has no such rival, if one of the rivals has no
#' marginal likelihood, or if they disagree on the observables' unit roots at the start, as diffuse
#' likelihoods of different sizes cannot be compared. A `presample` that covers the diffuse periods
#' makes them comparable.
#'
#' @param ... Fits, or one list of them. Their names head the columns.
#' @param prior_odds Positive numbers in proportion to the models' prior probabilities, in the fits'
#'   order or by their names. Equal by default.
#' @return A `rudsge_comparison`, a list of
#'   * `estimates`: columns `fit`, `term`, `estimate`, `std.error` and `status` (`"estimated"`,
#'     `"fixed"`, `"on bound"` or `"flat"`). `as.data.frame()` and `tidy()` give this table, and
#'     `plot()` draws it with two standard errors on each side.
#'   * `fits`: a row for each fit, which `glance()` gives. Fits with the same number in its column
#'     `data` share their data, and their `probability` adds up to 1.
#'   * `notes`: reasons for doubt.
#' @examples
#' model <- read_mod(text = "
#'   var y; varexo e; parameters rho1 rho2; rho1 = 0.5; rho2 = 0;
#'   model(linear); y = rho1 * y(-1) + rho2 * y(-2) + e; end;
#'   shocks; var e; stderr 1; end;
#'   varobs y;
#'   estimated_params; rho1, 0.5, -2, 2; stderr e, 1, 0, 5; end;")
#' data <- data.frame(y = as.vector(lh - mean(lh)))
#' compare_fits(
#'   "AR(1)" = maximum_likelihood(model, data),
#'   "AR(2)" = maximum_likelihood(free_parameters(model, "rho2", lower = -1, upper = 1), data)
#' )
#' @export
compare_fits <- function(..., prior_odds = NULL) {
  fits <- labelled_fits(list(...), as.list(substitute(list(...)))[-1L])
  terms <- Reduce(with_terms_of_fit, fits, character())
  stacked <- function(describe, ...) {
    do.call(rbind, unname(Map(cbind, fit = names(fits), lapply(fits, describe, ...))))
  }
  overall <- stacked(overall_of_fit)
  counted <- lapply(fits, function(fit) {
    values <- fit$sample$values
    list(values[, order(colnames(values)), drop = FALSE], as.integer(fit$presample))
  })
  same <- vapply(counted, function(one) Position(function(x) identical(x, one), counted), 0L)
  overall$data <- match(same, unique(same))
  mixed <- differ_in_unit_roots(fits, overall$data)
  weights <- overall$log_marginal_likelihood + log(check_prior_odds(prior_odds, names(fits)))
  overall$probability <- stats::ave(replace(weights, mixed, NA), overall$data, FUN = odds_to_shares)
  unlike <- c(
    if (any(overall$data > 1L)) {
      "The fits are not all on the same data. Compare likelihoods only where `data` is the same."
    },
    if (any(mixed)) {
      paste(
        name_list(names(fits)[mixed]), "disagree on which observables have unit roots, or how",
        "many, so their likelihoods cannot be compared. A `presample` can leave their starts out."
      )
    }
  )
  if (length(unlike) > 0L) {
    warn_rudsge("comparison", paste(unlike, collapse = "\n"))
  }
  notes <- c(
    unlike,
    sprintf("The search for `%s` did not converge.", names(fits)[!overall$converged]),
    unlist(Map(function(fit, label) {
      if (has_draws(fit)) sprintf("`%s`: %s", label, as.character(chain_notes(fit)))
    }, fits, names(fits)), use.names = FALSE)
  )
  structure(
    list(estimates = stacked(estimates_of_fit, terms), fits = overall, notes = notes),
    class = "rudsge_comparison",
    labels = unlist(lapply(unname(fits), function(fit) parameter_labels(fit$model)))
  )
}

check_prior_odds <- function(odds, labels) {
  if (is.null(odds)) {
    return(1)
  }
  ordered <- if (is.null(names(odds))) odds else odds[labels]
  valid <- is.numeric(odds) && length(odds) == length(labels)
  if (!valid || !all(is.finite(ordered) & ordered > 0)) {
    stop_argument("prior_odds", paste("a positive number for each of", name_list(labels)), odds)
  }
  unname(ordered)
}

odds_to_shares <- function(log_odds) {
  odds <- exp(log_odds - max(log_odds))
  if (length(odds) > 1L) odds / sum(odds) else NA_real_
}

# For each fit, whether those on its data differ in what the diffuse start takes from the periods
# that count.
differ_in_unit_roots <- function(fits, data) {
  roots <- vapply(fits, function(fit) {
    phase <- diffuse_phase(fit$model, fit$sample)
    taken <- phase$unknown & !is.na(fit$sample$values) & row(phase$unknown) > fit$presample
    cells <- paste(colnames(taken)[col(taken)], row(taken), phase$used[row(taken)])
    toString(sort(cells[taken]))
  }, "")
  vapply(data, function(own) length(unique(roots[data == own])) > 1L, NA)
}

# An unnamed fit takes the name of its variable, or else its number.
labelled_fits <- function(fits, calls) {
  if (length(fits) == 1L && is.list(fits[[1L]]) && !is.object(fits[[1L]])) {
    fits <- fits[[1L]]
    calls <- vector("list", length(fits))
  }
  if (length(fits) == 0L) {
    stop_rudsge("argument", "`compare_fits()` needs at least one fit.")
  }
  labels <- ifelse(vapply(calls, is.name, NA), as.character(calls), paste("fit", seq_along(fits)))
  named <- !names(fits) %in% c("", NA)
  labels[named] <- names(fits)[named]
  if (anyDuplicated(labels) > 0L) {
    stop_rudsge("argument", "Two fits are called `", labels[anyDuplicated(labels)], "`.")
  }
  for (k in which(!vapply(fits, inherits, NA, "rudsge_fit"))) {
    if (is_bvar(fits[[k]])) {
      stop_rudsge(
        "argument", "`", labels[k], "` is a BVAR, whose likelihood leaves out the first rows. ",
        "Compare it with a model by `evaluate_forecasts()`."
      )
    }
    stop_argument(labels[k], "a fit, such as one from `find_mode()`", fits[[k]])
  }
  stats::setNames(Map(in_current_format, fits, labels), labels)
}

# Every parameter, standard deviation and correlation, estimated or not.
every_value <- function(x) {
  model <- as_model(x)
  values <- c(parameters(model), covariance_values(model, covariance_entries(model)))
  values[!duplicated(names(values))]
}

with_terms_of_fit <- function(terms, fit) {
  own <- c(names(fit$mode), fit[["fixed"]]$parameter)
  union(terms, own[!other_spelling(fit$model, own) %in% terms])
}

estimates_of_fit <- function(fit, terms) {
  values <- every_value(fit)
  other <- other_spelling(fit$model, terms)
  own <- ifelse(other %in% c(names(fit$mode), fit$model$breaks$name), other, terms)
  terms <- terms[own %in% names(values)]
  own <- own[own %in% names(values)]
  status <- ifelse(own %in% names(fit$mode), "estimated", "fixed")
  if (!has_draws(fit)) {
    status[own %in% fit$flat] <- "flat"
    status[own %in% fit$on_bound] <- "on bound"
  }
  data.frame(
    term = terms, estimate = unname(values[own]), std.error = unname(trusted_errors(fit)[own]),
    status = status
  )
}

overall_of_fit <- function(fit) {
  span <- as.character(sample_periods(fit$sample, c(fit$presample + 1L, nrow(fit$sample$values))))
  likelihood <- stats::logLik(fit)
  data.frame(
    glance(fit)[c("method", "parameters", "nobs", "logLik", "log_marginal_likelihood")],
    AIC = stats::AIC(likelihood), BIC = stats::BIC(likelihood), from = span[1L], to = span[2L],
    converged = fit$converged
  )
}

#' @export
print.rudsge_comparison <- function(x, digits = 4L, ...) {
  digits <- check_count(digits, max = 15L)
  rows <- x$estimates
  fits <- x$fits
  shown <- function(value, digits) trimws(formatC(value, digits = digits, format = "fg"))
  beside <- ifelse(rows$status == "estimated", shown(rows$std.error, 2L), rows$status)
  terms <- unique(rows$term)
  table <- matrix("", length(terms), nrow(fits), dimnames = list(terms, fits$fit))
  table[cbind(rows$term, rows$fit)] <- paste0(shown(rows$estimate, digits), " (", beside, ")")
  figures <- c(
    "Log likelihood" = "logLik", "Log marginal" = "log_marginal_likelihood",
    AIC = "AIC", BIC = "BIC"
  )
  table <- rbind(
    table, "", do.call(rbind, lapply(figures, function(name) sprintf("%.2f", fits[[name]]))),
    Probability = if (!all(is.na(fits$probability))) sprintf("%.3f", fits$probability),
    Parameters = fits$parameters, From = fits$from, To = fits$to,
    data = if (any(fits$data > 1L)) fits$data
  )
  cat("Estimates (standard errors)\n")
  print(table, quote = FALSE, right = TRUE)
  writeLines(x$notes)
  invisible(x)
}

#' @export
as.data.frame.rudsge_comparison <- function(x, ...) {
  x$estimates
}

#' @export
tidy.rudsge_comparison <- function(x, ...) {
  check_no_dots(...)
  x$estimates
}

#' @export
glance.rudsge_comparison <- function(x, ...) {
  check_no_dots(...)
  x$fits
}

#' @export
autoplot.rudsge_comparison <- function(object, ...) {
  check_no_dots(...)
  rows <- object$estimates
  terms <- unique(rows$term)
  rows$term <- factor(rows$term, terms, parameter_titles(terms, attr(object, "labels")))
  rows$fit <- factor(rows$fit, rev(object$fits$fit))
  reach <- ggplot2::aes(
    xmin = .data$estimate - 2 * .data$std.error, xmax = .data$estimate + 2 * .data$std.error
  )
  blue <- chart_colours[["blue"]]
  ggplot2::ggplot(rows, ggplot2::aes(.data$estimate, .data$fit)) +
    ggplot2::geom_linerange(reach, rows[!is.na(rows$std.error), ], colour = blue) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$status), colour = blue) +
    ggplot2::scale_shape_manual(values = c(estimated = 16, fixed = 4, "on bound" = 1, flat = 2)) +
    ggplot2::scale_x_continuous(guide = ggplot2::guide_axis(check.overlap = TRUE)) +
    ggplot2::facet_wrap("term", scales = "free_x") +
    ggplot2::labs(title = "Estimates, with two standard errors on each side", x = NULL, y = NULL) +
    chart_theme()
}

#' @export
plot.rudsge_comparison <- function(x, ...) {
  plot.rudsge_result(x, ...)
}
