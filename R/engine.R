# The bridge from a model, which is plain data, to its compiled form. An engine is a cache: it is
# built for a call and never saved.

# `sample` comes from `as_sample()`. With `priors`, the engine is a function of the estimated
# parameters, in their order; without, it takes no parameters.
new_engine <- function(model, sample = NULL, presample = 0L, priors = NULL) {
  model <- with_current_trace(model, is_estimated = !is.null(priors))
  check_trace_follows(model, c(priors$name, model$breaks$name))
  check_parameters_known(model)
  check_system_size(model)
  timeline <- sample_timeline(model, sample)
  engine <- tryCatch(
    cpp_new_engine(engine_specification(model, sample, timeline, presample, priors)),
    "std::bad_alloc" = function(error) {
      stop_rudsge("model", "The model `", model$name, "` is too large for this machine's memory.")
    },
    error = function(error) {
      if (inherits(error, "rudsge_error")) stop(error)
      stop_rudsge(
        "model", "The model object is damaged (", conditionMessage(error), "). ",
        "Read it again with `read_mod()`."
      )
    }
  )
  if (model$linear && length(engine$nonlinear) > 0L) {
    stop_rudsge(
      "model", "The model is declared `model(linear)`, but this is not linear:\n",
      describe_equations(model, equation_rows(model, "dynamic")[engine$nonlinear]),
      "\nMend the equation, or write `model;`."
    )
  }
  if (!is.null(priors) && !is.null(sample)) {
    fix_unit_roots(engine$handle, model, priors)
  }
  c(engine, list(model = model, sample = sample, timeline = timeline))
}

# A unit root that is still there at typical values of the estimated parameters is the model's own.
fix_unit_roots <- function(handle, model, priors) {
  typical <- prior_centres(priors, model) * ifelse(priors$shape == "flat", 0.99, 1)
  if (!cpp_fix_unit_roots(handle, typical)) {
    cpp_fix_unit_roots(handle, estimated_values(model)[priors$name])
  }
}

# The engine's vector of parameters, shocks and variables.
slot_names <- function(model) {
  c(model$parameters$name, model$shocks$name, model$variables$name)
}

# Rows of `model$equations`. The static ones are followed by those tagged `dynamic`, which the
# steady state must satisfy too.
equation_rows <- function(model, form) {
  role <- model$equations$role
  if (form == "dynamic") {
    which(role != "static")
  } else {
    c(which(role != "dynamic"), which(role == "dynamic"))
  }
}

engine_specification <- function(model, sample, timeline, presample, priors) {
  graph <- model$graph
  slots <- slot_names(model)
  temporaries <- setdiff(model$steady_state_model$target, slots)
  graph$slot <- match(graph$symbol, c(slots, temporaries))
  sides <- function(form) {
    nodes <- model$equations$node[equation_rows(model, form)]
    list(left = graph$first[nodes], right = graph$second[nodes])
  }
  observables <- observed_names(model, sample)
  block <- model$steady_state_model[!is.na(model$steady_state_model$node), ]
  list(
    layout = c(
      parameters = nrow(model$parameters), shocks = nrow(model$shocks),
      variables = nrow(model$variables), temporaries = length(temporaries)
    ),
    graph = graph,
    dynamic = sides("dynamic"),
    static = sides("static"),
    routine = routine_specification(model),
    assignments = list(target = match(block$target, c(slots, temporaries)), node = block$node),
    checks_steady_state = !isFALSE(model$checks_steady_state),
    trends = list(target = match(model$trends$target, slots), node = as.integer(model$trends$node)),
    settings = lapply(c(-Inf, timeline$dates), function(index) {
      setting_specification(model_in_force(model, index), length(observables))
    }),
    stretches = timeline$stretches,
    observables = match(observables, c(model$variables$name, model$shocks$name)),
    targets = estimation_targets(model, priors$name, timeline$dates),
    priors = if (is.null(priors)) list(shape = character()) else priors,
    data = if (is.null(sample)) matrix(0, length(observables), 0L) else t(sample$values),
    presample = presample, wide_variance = max(0, model$wide_variance),
    shortcuts = check_flag(getOption("rudsge.shortcuts", TRUE), "options(rudsge.shortcuts)")
  )
}

# Series beyond the model's own have no measurement error here.
setting_specification <- function(model, series) {
  further <- character(series - length(model$observables))
  list(
    start = c(model$values, model$initval)[slot_names(model)],
    shocks = covariance_over(model, "shock", model$shocks$name),
    measurement_errors = covariance_over(model, "measurement", c(model$observables, further))
  )
}

# The covariance and correlation of the shocks or the measurement errors, over the given names.
# The correlation is NA for a pair that the file gave by its covariance, which stays fixed.
covariance_over <- function(model, family, names) {
  widen <- function(part, diagonal) {
    given <- model[[paste0(family, part)]]
    known <- intersect(names, rownames(given))
    full <- diag(diagonal, length(names))
    dimnames(full) <- list(names, names)
    full[known, known] <- given[known, known]
    full
  }
  correlation <- widen("_correlation", 1)
  fixed <- as.matrix(model$fixed_covariances[model$fixed_covariances$first %in% names, ])
  correlation[both_ways(fixed)] <- NA
  list(covariance = widen("_covariance", 0), correlation = correlation)
}

both_ways <- function(pairs) {
  cbind(c(pairs[, 1L], pairs[, 2L]), c(pairs[, 2L], pairs[, 1L]))
}

# A value holds from its own break, or from the start, up to the next break of that parameter.
estimation_targets <- function(model, names, dates) {
  rows <- model$estimated[match(names, model$estimated$name), ]
  kind <- unname(
    c(parameter = 1L, stderr = 2L, corr = 2L, stderr_obs = 3L, corr_obs = 3L)[rows$kind]
  )
  among <- list(model$parameters$name, model$shocks$name, model$observables)
  position <- function(symbols) {
    vapply(seq_along(kind), function(k) match(symbols[k], among[[kind[k]]]), integer(1L))
  }
  breaks <- model$breaks
  from <- c(breaks$index, -Inf)[match(names, breaks$name, NROW(breaks) + 1L)]
  until <- vapply(seq_along(names), function(k) {
    min(breaks$index[breaks$of == sub("@.*", "", names[k]) & breaks$index > from[k]], Inf)
  }, 0)
  starts <- c(-Inf, dates)
  list(
    first_setting = findInterval(from, starts, left.open = TRUE) + 1L,
    last_setting = findInterval(until, starts, left.open = TRUE),
    kind = kind, first = position(rows$first),
    second = position(ifelse(is.na(rows$second), rows$first, rows$second))
  )
}

used_parameters <- function(model) {
  routine <- model$steady_state_code$routine
  # An R function may read any parameter, but need not.
  fixed <- if (is.null(model$steady_state_code$fun)) names(routine$fixed)
  used <- c(model$graph$symbol[model$graph$op == "parameter"], routine$graph$symbol, fixed)
  intersect(model$parameters$name, used)
}

check_parameters_known <- function(model) {
  needed <- setdiff(used_parameters(model), model$steady_state_model$target)
  unknown <- needed[is.na(model$values[needed])]
  if (length(unknown) > 0L) {
    stop_rudsge(
      "model", "No value is given for ", name_list(unknown), ". ",
      "Assign one in the file, or with `set_parameters()`.",
      fields = list(parameters = unknown)
    )
  }
}

# The name of each element of the solver's vector, such as `k` or `k(-2)`, `shift` periods on.
timed_names <- function(engine, positions, shift = 0L) {
  internal <- slot_names(engine$model)[engine$slots[positions]]
  names <- written_names(engine$model, internal)
  # The term `EXPECTATION(-k)(x)` is its variable k periods ago.
  is_term <- names != internal
  lag <- engine$lags[positions] + shift
  lag[is_term] <- lag[is_term] - as.integer(sub("^[^(]*\\(([^)]*)\\).*", "\\1", names[is_term]))
  paste0(names, ifelse(lag == 0L, "", sprintf("(%+d)", lag)))
}

# A variable that stands for an `EXPECTATION` goes by that term, as its number means nothing outside
# its own model. Its equation comes after the file's.
written_names <- function(model, names) {
  is_term <- names %in% intersect(model$special, model$variables$name)
  defined <- model$graph$symbol[model$graph$first[model$equations$node]]
  texts <- rev(model$equations$text)[match(names[is_term], rev(defined))]
  replace(names, is_term, gsub("\\s", "", texts))
}

# One indented line for each row of `model$equations`, with a note where one is given.
describe_equations <- function(model, rows, notes = NULL, most = 6L) {
  shown <- utils::head(seq_along(rows), most)
  equations <- model$equations[rows[shown], ]
  text <- ifelse(
    nchar(equations$text) > 70L, paste0(substr(equations$text, 1L, 67L), "..."), equations$text
  )
  lines <- paste0(
    "  equation ", rows[shown],
    ifelse(is.na(equations$name), "", paste0(" [", equations$name, "]")),
    " at ", basename(equations$file), ":", equations$line, ": ", text,
    if (!is.null(notes)) paste0("\n    ", notes[shown])
  )
  paste(
    c(lines, if (length(rows) > most) paste("  and", length(rows) - most, "more")), collapse = "\n"
  )
}
