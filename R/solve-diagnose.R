# Turns the status of an engine's last evaluation into an error that speaks of the model.

stop_status <- function(engine, status, theta = numeric()) {
  date <- engine$timeline$dates[cpp_current_regime(engine$handle) - 1L]
  tryCatch(explain_status(engine, status, theta), rudsge_error = function(error) {
    if (length(date) > 0L && !inherits(error, "rudsge_likelihood_error")) {
      period <- format_periods(date, engine$sample$frequency)
      error$message <- paste0("With the parameters from ", period, " on: ", error$message)
    }
    stop(error)
  })
}

explain_status <- function(engine, status, theta) {
  switch(status,
    invalid_covariance = stop_rudsge(
      "model", "The covariance matrix of the shocks or of the measurement errors is not positive ",
      "semi-definite. Check the correlations, and that no covariance is too large for its ",
      "variances."
    ),
    no_steady_state = stop_no_steady_state(engine),
    derivative_not_finite = stop_derivative(engine),
    singular_model = stop_singular_model(engine),
    unit_root = stop_unit_root(engine, theta),
    singular_likelihood = stop_singular_likelihood(engine),
    stop_blanchard_kahn(engine, status)
  )
}

stop_no_steady_state <- function(engine) {
  model <- engine$model
  details <- cpp_steady_state_details(engine$handle)
  block <- model$steady_state_model
  failed <- match(FALSE, is.finite(details$assigned))
  label <- steady_state_label(model)
  if (details$rejected || (!is.na(failed) && is.na(block$node[failed]))) {
    stop_rudsge(
      "steady_state", label, " gives no steady state at these parameters: ",
      if (details$rejected) {
        "its solver finds no root, or it reports a failure."
      } else {
        paste0("`", block$target[failed], "` is ", details$assigned[failed], ".")
      }
    )
  }
  if (!is.na(failed)) {
    stop_at(
      "steady_state", block[failed, ], "`steady_state_model` gives `", block$target[failed],
      "` the value ", details$assigned[failed], ". Look for a division by zero, a log or power of ",
      "a negative number, or a parameter that has no value yet."
    )
  }
  rows <- equation_rows(model, "static")
  residuals <- details$residuals
  if (!all(is.finite(residuals))) {
    point <- stats::setNames(details$point, slot_names(model))
    rows <- rows[!is.finite(residuals)]
    stop_rudsge(
      "steady_state", "At the ", if (nrow(block) > 0L) "steady state" else "initial values",
      " these equations are not finite:\n",
      describe_equations(model, rows, vapply(rows, values_in_equation, "", model, point)),
      "\nLook for a log, power or division at zero. A variable that `",
      if (nrow(block) > 0L) "steady_state_model" else "initval", "` leaves out is 0.",
      fields = list(equations = rows)
    )
  }
  excess <- abs(residuals) / details$limits
  worst <- order(excess, decreasing = TRUE)[seq_len(max(1L, sum(excess > 1)))]
  stop_rudsge(
    "steady_state",
    if (nrow(block) > 0L) {
      paste(label, "does not solve the model. These equations do not hold:\n")
    } else {
      "No steady state was found from `initval`. At the best point these equations do not hold:\n"
    },
    describe_equations(model, rows[worst], paste("residual", signif(residuals[worst], 4L))),
    if (nrow(block) == 0L) "\nTry closer initial values, or write a `steady_state_model` block.",
    fields = list(equations = rows[worst], residuals = residuals[worst])
  )
}

values_in_equation <- function(row, model, point) {
  nodes <- nodes_under(model$graph, model$equations$node[row])
  values <- point[intersect(model$graph$symbol[nodes], names(point))]
  values <- values[order(is.finite(values) & values > 0)]
  paste("with", name_list(paste(names(values), "=", signif(values, 4L)), most = 6L, quote = ""))
}

# The Jacobian's entries, with the name of each one's column.
jacobian_entries <- function(engine) {
  entries <- as.data.frame(cpp_jacobian(engine$handle))
  current <- seq_along(engine$slots)
  entries$name <- c(
    timed_names(engine, current), timed_names(engine, engine$states, -1L),
    engine$model$shocks$name, timed_names(engine, engine$forward, 1L)
  )[entries$column]
  shocks <- rep(NA, nrow(engine$model$shocks))
  entries$variable <- c(current, engine$states, shocks, engine$forward)[entries$column]
  entries$lag <- rep(
    c(0L, -1L, 0L, 1L), lengths(list(current, engine$states, shocks, engine$forward))
  )[entries$column]
  entries
}

stop_derivative <- function(engine) {
  entries <- jacobian_entries(engine)
  entries <- entries[!is.finite(entries$value), ]
  rows <- equation_rows(engine$model, "dynamic")[entries$row]
  stop_rudsge(
    "steady_state", "The model cannot be linearised at its steady state:\n",
    describe_equations(
      engine$model, rows, paste0("the derivative by `", entries$name, "` is ", entries$value)
    ),
    "\nLook for a root or a power of a quantity that is zero in the steady state.",
    fields = list(equations = unique(rows))
  )
}

# The system is singular at every root, so any number shows which equations and variables are.
stop_singular_model <- function(engine) {
  entries <- jacobian_entries(engine)
  entries <- entries[!is.na(entries$variable), ]
  size <- length(engine$slots)
  cells <- rowsum(entries$value * 0.7342^entries$lag, entries$row + size * (entries$variable - 1L))
  system <- matrix(0, size, size)
  system[as.integer(rownames(cells))] <- cells
  parts <- svd(system / pmax(apply(abs(system), 1L, max), .Machine$double.xmin))
  null <- parts$d <= max(1e-10 * parts$d[1L], parts$d[size])
  involved <- function(vectors) {
    found <- which(rowSums(vectors[, null, drop = FALSE]^2) > 1e-12)
    found[found <= nrow(engine$model$variables)]
  }
  rows <- equation_rows(engine$model, "dynamic")[involved(parts$u)]
  variables <- engine$model$variables$name[involved(parts$v)]
  stop_rudsge(
    "solution", "The linearised model is singular: it does not determine ", name_list(variables),
    ". These equations repeat one another, or say nothing at the steady state:\n",
    describe_equations(engine$model, rows),
    "\nAn equation may follow from the others, as by Walras' law, while another is missing.",
    fields = list(status = "singular_model", equations = rows, variables = variables)
  )
}

stop_blanchard_kahn <- function(engine, status) {
  roots <- sorted_roots(engine)
  stable <- sum(roots$modulus < stable_modulus)
  forward <- timed_names(engine, engine$forward, 1L)
  show <- function(moduli) {
    moduli <- ifelse(moduli > 1e12, Inf, signif(moduli, 5L))
    if (length(moduli) == 0L) "none" else name_list(moduli, most = 8L, quote = "")
  }
  verdict <- switch(status,
    indeterminate = c(
      "the model has many stable solutions (indeterminacy)",
      paste(
        "a policy rule that is too weak, or a lead where a lag belongs: a stock is dated when it",
        "is chosen, so capital in production is `k(-1)`"
      )
    ),
    explosive = c(
      "the model has no stable solution",
      "an explosive process, or the timing of a stock: capital in production is `k(-1)`"
    ),
    rank_failure = c(
      "the rank condition does not hold, so there is no unique stable solution",
      "one block of the model that is explosive while another is indeterminate"
    )
  )
  stop_rudsge(
    "solution", "The Blanchard-Kahn conditions fail: ", verdict[1L], ". It has ",
    count_of(nrow(roots) - stable, "root"), " outside the unit circle for ",
    count_of(length(forward), "forward-looking variable"), ".",
    "\n  Forward-looking: ", if (length(forward) > 0L) name_list(forward, most = 40L) else "none",
    "\n  Moduli outside, smallest first: ", show(roots$modulus[seq_len(nrow(roots)) > stable]),
    "\n  Moduli inside, largest first: ", show(rev(roots$modulus[seq_len(stable)])),
    "\nLook for ", verdict[2L], ".",
    fields = list(status = status, roots = roots, forward = forward)
  )
}
