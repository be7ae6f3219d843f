#' Choose what is estimated, and set its priors
#'
#' `fix_parameters()` takes parameters out of the estimation. `free_parameters()` puts them in, or
#' gives those that are in a new prior, as a row of `estimated_params` would. Standard deviations
#' and correlations go by their [names][parameters], such as `SE_e`, and a value after a
#' [break][add_break] by a name such as `rho@2008Q4`.
#'
#' A parameter that is already estimated keeps its place, and any bound that is not given anew. Its
#' old prior is dropped, and with it the limits of that prior's support. One that was fixed has no
#' bounds but the natural ones: 0 for a standard deviation, -1 and 1 for a correlation.
#'
#' @param x A model, a solution or a fit. A fit stands for its model at [coef()].
#' @param parameters Names, or named values. Values are set first: they are where a fixed parameter
#'   stays, and where the search for a free one starts.
#' @param lower,upper The bounds, which truncate the prior. `-Inf` and `Inf` remove them.
#' @param prior The shape: `"flat"`, `"normal"`, `"beta"`, `"gamma"`, `"inv_gamma"` (or
#'   `"inv_gamma1"`), `"inv_gamma2"`, `"weibull"` or `"uniform"`, as described in [log_prior()].
#' @param mean,sd The prior's mean and standard deviation. A flat prior takes neither, and a uniform
#'   one takes its bounds in their place.
#' @param support The two ends of a beta prior that is not on 0 to 1.
#' @section Several parameters at once:
#' `lower`, `upper`, `prior`, `mean` and `sd` each take one value for all, a value for each in
#' order, or values named by parameter.
#' @return A model. Its table `$estimated` has a row for each estimated parameter.
#' @seealso [check_priors()], [maximum_likelihood()], [sub_sample()], [compare_fits()]
#' @examples
#' model <- paper_model("shulgin")
#' model <- fix_parameters(model, c(chi = 0, h = 0.5))
#' model <- free_parameters(model, c("k_Y", "SE_e_G"), lower = 0, upper = c(5, 1))
#' model <- free_parameters(model, "theta", prior = "beta", mean = 0.75, sd = 0.1)
#' model$estimated[c("name", "lower", "upper", "shape", "mean", "sd")]
#' @export
fix_parameters <- function(x, parameters) {
  chosen <- take_parameters(as_model(x), parameters)
  model <- chosen$model
  idle <- setdiff(chosen$rows$name, model$estimated$name)
  if (is.character(parameters) && length(idle) > 0L) {
    warn_rudsge("parameter", "Not estimated, and so fixed already: ", name_list(idle), ".")
  }
  kept <- !model$estimated$name %in% chosen$rows$name
  with_estimated_rows(model, model$estimated[kept, ])
}

#' @rdname fix_parameters
#' @export
free_parameters <- function(x, parameters, lower = NULL, upper = NULL, prior = "flat", mean = NULL,
                            sd = NULL, support = NULL) {
  chosen <- take_parameters(as_model(x), parameters)
  model <- chosen$model
  names <- chosen$rows$name
  check_can_be_estimated(model, sub("@.*", "", names))
  at <- match(names, model$estimated$name)
  rows <- model$estimated[at, ]
  rows[names(chosen$rows)] <- chosen$rows
  rows$lower <- for_each_parameter(lower, names, ifelse(is.na(at), -Inf, rows$lower), "lower")
  rows$upper <- for_each_parameter(upper, names, ifelse(is.na(at), Inf, rows$upper), "upper")
  rows$mean <- for_each_parameter(mean, names, NA_real_, "mean")
  rows$sd <- for_each_parameter(sd, names, NA_real_, "sd")
  rows <- with_prior_shapes(rows, for_each_parameter(prior, names, "flat", "prior"), support)
  rows$start <- if (is.character(parameters)) NA_real_ else unname(chosen$values)
  rows[c("scale", "file", "line")] <- list(NA_real_, "free_parameters()", NA_integer_)

  at[is.na(at)] <- nrow(model$estimated) + seq_len(sum(is.na(at)))
  model$estimated[at, ] <- rows
  model <- with_estimated_rows(model, model$estimated)
  values <- estimated_values(model)[names]
  for (k in seq_along(names)) check_freed_start(rows[k, ], values[[k]])
  # A pair that the file gave by its covariance is from now on held by its correlation.
  write_parameters(model, values[startsWith(rows$kind, "corr")])
}

with_estimated_rows <- function(model, rows) {
  rownames(rows) <- NULL
  model$estimated <- rows
  model
}

# The `model` with any `values` set, and the `rows` that say what each name stands for.
take_parameters <- function(model, parameters) {
  declared <- model$parameters$name
  known <- rbind(
    data.frame(
      name = declared, kind = rep("parameter", length(declared)), first = declared,
      second = rep(NA_character_, length(declared))
    ),
    covariance_entries(model)
  )
  later <- known[match(model$breaks$of, known$name), ]
  later$name <- as.character(model$breaks$name)
  known <- rbind(known, later)
  values <- if (!is.character(parameters)) check_named_numbers(parameters)
  names <- if (is.null(values)) parameters else names(values)
  check_names(names, known$name, "a parameter of the model", "parameters")
  rows <- known[match(names, known$name), ]
  # A correlation has two spellings, and keeps the one under which it is estimated.
  earlier <- match(estimated_identity(rows), estimated_identity(model$estimated))
  rows[!is.na(earlier), ] <- model$estimated[earlier[!is.na(earlier)], names(rows)]
  twice <- anyDuplicated(estimated_identity(rows))
  if (twice > 0L) {
    stop_rudsge("argument", "`parameters` names `", rows$name[twice], "` twice.")
  }
  if (!is.null(values)) {
    model <- set_parameters(model, values)
  }
  list(model = model, rows = rows, values = values)
}

estimated_identity <- function(rows) {
  ifelse(
    is.na(rows$second), rows$name,
    paste(
      rows$kind, pmin(rows$first, rows$second), pmax(rows$first, rows$second),
      sub("^[^@]*", "", rows$name)
    )
  )
}

# `CC_u_e` for `CC_e_u`, after a break too. NA for a name that is not a correlation's.
other_spelling <- function(model, names) {
  entries <- covariance_entries(model)
  own <- entries[match(sub("@.*", "", names), entries$name), ]
  other <- match(
    paste(own$kind, own$second, own$first), paste(entries$kind, entries$first, entries$second)
  )
  ifelse(is.na(other), NA, paste0(entries$name[other], sub("^[^@]*", "", names)))
}

check_can_be_estimated <- function(model, names) {
  derived <- intersect(names, model$steady_state_model$target)
  if (length(derived) > 0L) {
    stop_rudsge(
      "prior", name_list(derived), " cannot be estimated: `steady_state_model` computes it. ",
      "Free the parameters from which it is computed."
    )
  }
}

# `value` spread over the parameters, with `default` for those that it leaves out.
for_each_parameter <- function(value, parameters, default, name) {
  spread <- rep_len(default, length(parameters))
  if (is.null(value)) {
    return(spread)
  }
  fits <- !is.null(names(value)) || length(value) %in% c(1L, length(parameters))
  if (mode(value) != mode(default) || anyNA(value) || !fits) {
    kind <- if (is.character(default)) "string" else "number"
    stop_argument(name, paste("one", kind, "or one for each parameter"), value)
  }
  if (is.null(names(value))) {
    return(rep_len(as.vector(value), length(parameters)))
  }
  if (length(check_names(names(value), parameters, "among `parameters`", name)) < length(value)) {
    stop_rudsge("argument", "`", name, "` names a parameter twice.")
  }
  replace(spread, match(names(value), parameters), value)
}

with_prior_shapes <- function(rows, shapes, support) {
  shapes <- sub("^inv_gamma$", "inv_gamma1", sub("_pdf$", "", shapes))
  check_names(shapes, setdiff(names(prior_families), "pareto"), "a shape of prior", "prior")
  moments <- !is.na(rows$mean) | !is.na(rows$sd)
  if (any(moments & shapes == "flat")) {
    stop_rudsge(
      "argument", "The prior of ", name_list(rows$name[moments & shapes == "flat"]),
      " is flat, and takes no `mean` or `sd`. Name a shape in `prior`."
    )
  }
  by_bounds <- shapes == "uniform" & !moments
  rows$shape <- replace(shapes, shapes == "flat", NA)
  rows$p3 <- ifelse(by_bounds, rows$lower, NA_real_)
  rows$p4 <- ifelse(by_bounds, rows$upper, NA_real_)
  if (!is.null(support)) {
    two_ends <- is.numeric(support) && length(support) == 2L && all(is.finite(support))
    if (!two_ends || any(shapes != "beta")) {
      stop_argument("support", "two finite numbers, given with beta priors only", support)
    }
    rows[c("p3", "p4")] <- as.list(as.numeric(support))
  }
  rows
}

# Raises the prior's own faults too. The likelihood has no slope at a standard deviation of zero, so
# a search would never leave it.
check_freed_start <- function(row, value) {
  prior <- as_prior(as.list(row[names(row) != "line"]))
  stuck <- startsWith(row$kind, "stderr") && isTRUE(value == 0)
  warn_of_unbounded_priors(prior)
  if (stuck || !isTRUE(value >= prior$lower && value <= prior$upper)) {
    stop_rudsge(
      "prior", "`", row$name, "` stands at ", signif(value, 6L), ", where a search cannot start: ",
      "it must be inside ", prior$lower, " to ", prior$upper, ". Give it a value in `parameters`.",
      fields = list(parameter = row$name)
    )
  }
}
