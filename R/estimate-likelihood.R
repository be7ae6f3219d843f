#' Maximum likelihood
#'
#' Sets aside the model's priors, keeps their bounds and the limits of their supports, and maximises
#' the likelihood with the search of [find_mode()].
#'
#' The curvature at a bound gives no standard error. So by default a parameter that ends on a bound
#' is fixed there, and the search runs again, until none does. A parameter that has no effect on the
#' likelihood, as an indexation has none once its stickiness is zero, is fixed too, at its value in
#' `x`. A warning lists both kinds. They do not count in [logLik()]'s degrees of freedom.
#'
#' Standard errors come from the inverse Hessian, and take the fixed parameters as known.
#'
#' The fit's model has no priors either. To sample under the priors from these estimates, give
#' [estimate_model()] the original model and `start = coef(fit)`.
#'
#' @inheritParams find_mode
#' @param start Named values to start from. By default the search starts at the current parameters,
#'   and also at the file's initial values if it has any.
#' @param fix_at_bounds Whether to fix such parameters and search again.
#' @return A [fit][rudsge_fit] with one more element, `fixed`: a table of each `parameter` that was
#'   fixed, its `value`, the `reason`, the `search` after which that was done, and the `slope` of
#'   the log likelihood in it at the end.
#' @seealso [free_parameters()], [sub_sample()], [compare_fits()]
#' @examples
#' model <- read_mod(text = "
#'   var y; varexo e; parameters rho1 rho2; rho1 = 0.5; rho2 = 0.1;
#'   model(linear); y = rho1 * y(-1) + rho2 * y(-2) + e; end;
#'   shocks; var e; stderr 1; end;
#'   varobs y;")
#' model <- free_parameters(model, c("rho1", "rho2", "SE_e"), lower = 0)
#' fit <- suppressWarnings(maximum_likelihood(model, data.frame(y = as.vector(lh - mean(lh)))))
#' fit
#' @export
maximum_likelihood <- function(x, data = NULL, presample = 0, start = NULL, fix_at_bounds = TRUE,
                               annealing = 0, restarts = 4, threads = NULL,
                               progress = interactive()) {
  whole <- without_priors(estimation_problem(x, data, presample, missing(presample)))
  fix_at_bounds <- check_flag(fix_at_bounds)
  search <- function(problem, start) {
    search_mode(problem, start, annealing, restarts, new_workers(threads), check_flag(progress))
  }
  likelihood <- posterior_closure(whole)
  given <- estimated_values(whole$model)
  fit <- search(whole, start)
  fixed <- data.frame(
    parameter = character(), value = numeric(), reason = character(), search = integer()
  )
  point <- fit$mode
  while (fix_at_bounds) {
    more <- parameters_to_fix(fit, point, given, likelihood)
    if (nrow(more) %in% c(0L, length(fit$mode))) break
    fixed <- rbind(fixed, cbind(more, search = max(0L, fixed$search) + 1L))
    point[more$parameter] <- more$value
    free <- !whole$priors$name %in% fixed$parameter
    problem <- whole
    problem$model <- write_parameters(whole$model, point)
    problem$model <- with_estimated_rows(problem$model, problem$model$estimated[free, ])
    problem$priors <- prior_table(problem$model)
    fit <- search(problem, point[free])
    point[free] <- fit$mode
  }
  gradient <- attr(likelihood(point, gradient = TRUE), "gradient")
  fixed$slope <- unname(gradient[match(fixed$parameter, names(point))])
  fit$fixed <- fixed
  class(fit) <- c("rudsge_likelihood_fit", class(fit))
  notes <- likelihood_notes(fit)
  if (length(notes) > 0L) {
    warn_rudsge("mode", paste(notes, collapse = "\n"), fields = fit[c("on_bound", "flat", "fixed")])
  }
  fit
}

without_priors <- function(problem) {
  rows <- problem$model$estimated
  rows[c("lower", "upper")] <- problem$priors[c("lower", "upper")]
  rows$shape <- NA_character_
  rows[c("mean", "sd", "p3", "p4")] <- NA_real_
  problem$model$estimated <- rows
  problem$priors <- prior_table(problem$model)
  problem
}

# `point` and `given` cover all that was estimated at first, as `likelihood` does.
parameters_to_fix <- function(fit, point, given, likelihood) {
  unchanged_at <- function(name, value, tolerance) {
    isTRUE(abs(likelihood(replace(point, name, value)) - fit$log_posterior) < tolerance)
  }
  rows <- lapply(prior_rows(fit$priors)[union(fit$on_bound, fit$flat)], function(prior) {
    name <- prior$name
    value <- point[[name]]
    ends <- c(prior$lower, prior$upper)
    probes <- c(given[[name]], pmin(pmax(value + c(-1, 1) * prior$spread, ends[1L]), ends[2L]))
    if (all(vapply(probes, unchanged_at, NA, name = name, tolerance = 1e-8))) {
      return(data.frame(parameter = name, value = given[[name]], reason = "no effect"))
    }
    if (name %in% fit$on_bound) {
      side <- which.min(abs(ends - value))
      # The bound itself may have no likelihood, as at a unit root.
      value <- if (unchanged_at(name, ends[side], 1e-3)) ends[side] else value
      data.frame(parameter = name, value = value, reason = c("lower bound", "upper bound")[side])
    }
  })
  do.call(rbind, c(list(data.frame()), unname(rows)))
}

likelihood_notes <- function(fit) {
  fixed <- fit$fixed
  inward <- fixed$slope * ifelse(fixed$reason == "upper bound", -1, 1)
  inward[fixed$reason == "no effect"] <- abs(inward[fixed$reason == "no effect"])
  restless <- fixed$parameter[which(inward * pmax(abs(fixed$value), 0.1) > 1e-2)]
  items <- sprintf("`%s` = %s (%s)", fixed$parameter, signif(fixed$value, 6L), fixed$reason)
  c(
    if (nrow(fixed) > 0L) paste0("Fixed during the search: ", name_list(items, 40L, ""), "."),
    if (length(restless) > 0L) {
      paste0(
        "After the later searches the likelihood would rise if ", name_list(restless),
        " moved. Use `free_parameters()` on this fit, and search again."
      )
    },
    sub("the posterior", "the likelihood", sub("The mode", "The maximum", mode_notes(fit)))
  )
}

likelihood_heading <- function(fit) {
  c(
    sub("^Posterior mode", "Maximum likelihood estimates", fit_heading(fit)[1L]),
    paste("Log likelihood:", sprintf("%.4f", fit$log_posterior))
  )
}

#' @export
print.rudsge_likelihood_fit <- function(x, ...) {
  x <- in_current_format(x)
  writeLines(likelihood_heading(x))
  print(cbind(estimate = x$mode, "std. error" = trusted_errors(x)), digits = 4L)
  writeLines(as.character(likelihood_notes(x)))
  invisible(x)
}

#' @export
summary.rudsge_likelihood_fit <- function(object, ...) {
  described <- NextMethod()
  described$heading <- likelihood_heading(object)
  described$without_priors <- TRUE
  described$notes <- likelihood_notes(object)
  described
}
