#' The log posterior as a function
#'
#' For any optimiser or sampler. The function can be saved, or sent to another R process.
#'
#' @inheritParams log_likelihood
#' @param ... Must be empty.
#' @return A function `f(theta, gradient = FALSE)` that gives the log likelihood plus the log prior.
#'   `theta` holds every estimated parameter: by name, or unnamed in the order of
#'   `estimated_params`. With `gradient = TRUE` the exact gradient is the attribute `gradient`.
#'   With unit roots or trends it comes from central differences instead.
#'   Where there is no density the value is `-Inf`, and its attribute `status` says why. The
#'   function's own attributes `start`, `lower` and `upper` hold the current values and the bounds.
#' @examples
#' f <- posterior_function(paper_model("ks_baseline"), paper_data("ks_baseline"))
#' f(attr(f, "start"))
#' head(attr(f(attr(f, "start"), gradient = TRUE), "gradient"))
#' @export
posterior_function <- function(x, data = NULL, ..., presample = 0) {
  check_no_dots(...)
  problem <- estimation_problem(x, data, presample, missing(presample))
  priors <- problem$priors
  structure(
    posterior_closure(problem),
    start = estimated_values(problem$model),
    lower = stats::setNames(priors$lower, priors$name),
    upper = stats::setNames(priors$upper, priors$name)
  )
}

# Apart, so that the function keeps nothing but the problem and its engine.
posterior_closure <- function(problem) {
  handle <- problem_engine(problem)$handle
  expected <- problem$priors$name
  function(theta, gradient = FALSE) {
    if (!is.double(theta) || !identical(names(theta), expected)) {
      theta <- check_theta(theta, expected)
    }
    if (!cpp_engine_is_alive(handle)) {
      handle <<- problem_engine(problem)$handle
    }
    cpp_posterior(handle, theta, check_flag(gradient))
  }
}

check_theta <- function(theta, expected) {
  if (is.matrix(theta)) {
    # One row of a matrix of draws keeps its names.
    theta <- drop(unclass(theta))
  }
  if (!is.numeric(theta) || (is.null(names(theta)) && length(theta) != length(expected))) {
    stop_argument(
      "theta", paste(count_of(length(expected), "number"), "for", name_list(expected)), theta
    )
  }
  if (!is.null(names(theta))) {
    check_names(names(theta), expected, "an estimated parameter", "theta")
    if (length(theta) != length(expected) || anyDuplicated(names(theta)) > 0L) {
      stop_rudsge("argument", "`theta` must name each of ", name_list(expected), " once.")
    }
    theta <- theta[expected]
  }
  stats::setNames(as.numeric(theta), expected)
}

# All that defines a posterior. A fit has the same four parts.
estimation_problem <- function(x, data, presample, default_presample) {
  model <- as_model(x)
  sample <- sample_for(x, data)
  if (default_presample && is.null(data)) {
    presample <- x$presample
  }
  priors <- prior_table(model)
  warn_of_stale_values(model, priors$name)
  list(
    model = model, sample = sample, presample = check_presample(presample, sample), priors = priors
  )
}

problem_engine <- function(problem) {
  new_engine(problem$model, problem$sample, problem$presample, problem$priors)
}
