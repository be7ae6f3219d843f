#' The log prior
#'
#' The sum of the log prior densities of the estimated parameters, at their current values.
#'
#' Priors follow Dynare: a row gives the mean and standard deviation of the parameter itself,
#' and the third and fourth parameters move its support.
#'
#' | Shape | Support | Notes |
#' |---|---|---|
#' | `beta_pdf` | third (0) to fourth (1) | |
#' | `gamma_pdf`, `weibull_pdf` | above the third (0) | |
#' | `inv_gamma_pdf`, `inv_gamma1_pdf` | above the third (0) | The square is inverse gamma. |
#' | `inv_gamma2_pdf` | above the third (0) | The parameter is inverse gamma. |
#' | `normal_pdf` | any | The third and fourth have no effect. |
#' | `uniform_pdf` | third to fourth | Or give the mean and deviation. |
#' | none | any | Flat, with log density 0, for maximum likelihood. |
#'
#' As in Dynare 5, the third parameter of an inverse gamma moves its mean too. A warning says so.
#'
#' Bounds truncate a prior, and outside them the result is `-Inf`. As in Dynare the density is not
#' renormalised; [marginal_likelihood()] does that. Standard deviations are bounded at 0 and
#' correlations at -1 and 1. Dynare also cuts off the outer 1e-10 of each tail (`prior_trunc`);
#' rudsge does not.
#'
#' A beta, gamma or Weibull prior that is wide for its mean has an infinite density at an edge.
#' Estimation warns of it, unless a bound cuts that edge off. [free_parameters()] sets and changes
#' priors from R, and [check_priors()] finds the share of them where the model does not solve.
#'
#' @inheritParams parameters
#' @return A number.
#' @examples
#' log_prior(paper_model("ks_baseline"))
#' @export
log_prior <- function(x) {
  model <- as_model(x)
  sum(cpp_log_priors(prior_table(model), t(estimated_values(model))))
}

estimated_values <- function(model) {
  rows <- model$estimated
  c(
    model$values, covariance_values(model, estimated_moments(model)), break_values(model)
  )[rows$name]
}

# A row for each estimated parameter. With z = (x - shift) / scale, `a` and `b` are the shape
# parameters of z, as src/estimate/prior.h lists them.
prior_table <- function(model) {
  rows <- model$estimated
  if (nrow(rows) == 0L) {
    stop_rudsge("prior", "The model has nothing to estimate. Add an `estimated_params` block.")
  }
  overwritten <- match(TRUE, rows$name %in% model$steady_state_model$target)
  if (!is.na(overwritten)) {
    stop_at(
      "prior", rows[overwritten, ], "`", rows$name[overwritten],
      "` is estimated, but `steady_state_model` assigns it."
    )
  }
  check_spelling_of_breaks(model)
  priors <- lapply(seq_len(nrow(rows)), function(k) as_prior(as.list(rows[k, ])))
  columns <- lapply(stats::setNames(nm = names(priors[[1L]])), function(n) sapply(priors, `[[`, n))
  with_spreads(as.data.frame(columns), estimated_values(model))
}

# An estimated value holds up to the next break of the same name, and would run over any other.
check_spelling_of_breaks <- function(model) {
  if (NROW(model$breaks) == 0L) {
    return()
  }
  other <- other_spelling(model, model$breaks$of)
  k <- match(TRUE, other %in% sub("@.*", "", model$estimated$name))
  if (!is.na(k)) {
    stop_rudsge(
      "prior", "`", model$breaks$name[k], "` is a break in the correlation that is estimated as `",
      other[k], "`. Give `add_break()` that name."
    )
  }
}

as_prior <- function(row) {
  refuse <- function(...) stop_at("prior", row, "The prior of `", row$name, "` ", ...)
  shape <- if (is.na(row$shape)) "flat" else row$shape
  form <- c(a = 0, b = 0, shift = 0, scale = 1)
  given <- prior_families[[shape]]$form(row, refuse)
  form[names(given)] <- given
  prior <- c(list(name = row$name, shape = shape), as.list(form))
  ends <- prior_quantile(prior, c(0, 1))
  natural <- switch(sub("_obs", "", row$kind), stderr = c(0, Inf), corr = c(-1, 1), c(-Inf, Inf))
  prior$lower <- max(row$lower, ends[1L], natural[1L], na.rm = TRUE)
  prior$upper <- min(row$upper, ends[2L], natural[2L], na.rm = TRUE)
  if (!(prior$lower < prior$upper)) {
    refuse(
      "leaves no room: its bounds and support run from ", prior$lower, " to ", prior$upper, "."
    )
  }
  by_ends <- shape == "uniform" && is.na(row$mean)
  prior$mean <- if (by_ends) mean(ends) else row$mean + prior$shift * startsWith(shape, "inv_")
  prior$sd <- if (by_ends) diff(ends) / sqrt(12) else row$sd
  prior
}

prior_quantile <- function(prior, p) {
  prior$shift + prior$scale * prior_families[[prior$shape]]$quantile(p, prior$a, prior$b)
}

prior_probability <- function(prior, x) {
  prior_families[[prior$shape]]$probability((x - prior$shift) / prior$scale, prior$a, prior$b)
}

# The prior's probability between its bounds, or for a flat prior the distance between them.
prior_mass <- function(prior) {
  diff(prior_probability(prior, c(prior$lower, prior$upper)))
}

truncated_prior_probability <- function(prior, x) {
  (prior_probability(prior, x) - prior_probability(prior, prior$lower)) / prior_mass(prior)
}

truncated_prior_quantile <- function(prior, p) {
  p <- prior_probability(prior, prior$lower) + p * prior_mass(prior)
  pmin(pmax(if (prior$shape == "flat") p else prior_quantile(prior, p), prior$lower), prior$upper)
}

improper_priors <- function(priors) {
  priors$name[priors$shape == "flat" & is.infinite(priors$upper - priors$lower)]
}

warn_of_improper_priors <- function(priors) {
  improper <- improper_priors(priors)
  if (length(improper) > 0L) {
    warn_rudsge(
      "prior", "With no prior and no two bounds for ", name_list(improper),
      ", the posterior may not be a distribution."
    )
  }
}

check_proper_priors <- function(priors, subject) {
  improper <- improper_priors(priors)
  if (length(improper) > 0L) {
    stop_rudsge("prior", subject, " needs a prior, or two bounds, for ", name_list(improper), ".")
  }
  remote <- vapply(prior_rows(priors), is_cut_to_far_tail, NA)
  if (any(remote)) {
    stop_rudsge(
      "prior", subject, " needs the prior's mass within its bounds, and for ",
      name_list(priors$name[remote]), " that is nearly zero. Move the prior or the bounds."
    )
  }
}

# The mass is a difference of two probabilities, and would be lost in their rounding.
is_cut_to_far_tail <- function(prior) {
  prior$shape != "flat" && prior_mass(prior) <= 1e-12 * prior_probability(prior, prior$upper)
}

log_prior_mass <- function(priors) {
  sum(log(vapply(prior_rows(priors), prior_mass, 0)))
}

# A bound inside the support cuts a pole off. A shape that is 1 but for rounding has none.
unbounded_prior_note <- function(priors) {
  is_beta <- priors$shape == "beta"
  steep <- is_beta | priors$shape %in% c("gamma", "weibull")
  at_lower <- steep & priors$a < 1 - 1e-8 & priors$lower <= priors$shift
  at_upper <- is_beta & priors$b < 1 - 1e-8 & priors$upper >= priors$shift + priors$scale
  edges <- c(
    sprintf("`%s` at %g", priors$name, priors$lower)[at_lower],
    sprintf("`%s` at %g", priors$name, priors$upper)[at_upper]
  )
  if (length(edges) > 0L) {
    paste0(
      "The prior density is unbounded at an edge: ", name_list(edges, quote = ""), ". It can pull ",
      "the mode there whatever the data say, and spoil the Laplace approximation. Give a smaller ",
      "standard deviation, or a bound short of the edge."
    )
  }
}

warn_of_unbounded_priors <- function(priors) {
  note <- unbounded_prior_note(priors)
  if (!is.null(note)) warn_rudsge("prior", note)
}

prior_rows <- function(priors) {
  lapply(stats::setNames(seq_len(nrow(priors)), priors$name), function(k) as.list(priors[k, ]))
}

# A typical distance for each parameter. A flat prior has none, so the value's own size stands in.
with_spreads <- function(priors, values) {
  middle <- vapply(prior_rows(priors), function(p) diff(prior_quantile(p, c(0.16, 0.84))) / 2, 0)
  vague <- priors$shape %in% c("flat", "uniform")
  own_size <- ifelse(vague, pmax(abs(values), 0.1, na.rm = TRUE), Inf)
  priors$spread <- unname(pmin(middle, own_size, (priors$upper - priors$lower) / 3))
  priors
}
