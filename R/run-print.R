# A run's results, laid out under the headings that Dynare prints.

#' @rdname run_mod
#' @export
print.rudsge_run <- function(x, ...) {
  if (length(x) == 0L) {
    cat("The file has no commands. `read_mod()` gives its model.\n")
  }
  for (result in x) {
    print(result)
    cat("\n")
  }
  notes <- attr(x, "notes")
  print_notes(c(
    utils::head(notes, 5L),
    if (length(notes) > 5L) paste(length(notes) - 5L, "more are in `attr(x, \"notes\")`.")
  ))
  invisible(x)
}

#' @export
as.data.frame.rudsge_run <- function(x, ...) {
  field <- function(name, type) unname(vapply(x, `[[`, type, name))
  data.frame(
    command = field("name", ""), file = field("file", ""), line = field("line", 0L),
    done = field("done", NA),
    notes = unname(vapply(x, function(result) paste(result$notes, collapse = " "), ""))
  )
}

#' @export
as.data.frame.rudsge_command <- function(x, ...) {
  parts <- c(
    "fit", "rule", chart_parts, "moments", "solution", "residuals", "roots", "timing"
  )
  name <- intersect(parts, names(x))[1L]
  if (!is.null(x[["steady_state"]])) {
    data.frame(variable = names(x$steady_state), value = as.vector(x$steady_state))
  } else if (is.na(name)) {
    as.data.frame.rudsge_run(list(x))
  } else {
    as.data.frame(x[[name]])
  }
}

chart_parts <- c("responses", "shock_decomposition", "forecast", "smoothed", "simulation")

#' @rdname run_mod
#' @export
autoplot.rudsge_command <- function(object, ...) {
  name <- intersect(chart_parts, names(object))[1L]
  if (is.na(name)) {
    stop_rudsge("argument", "This result of `", object$name, "` has nothing to draw.")
  }
  autoplot(object[[name]], ...)
}

#' @rdname run_mod
#' @export
autoplot.rudsge_run <- function(object, ...) {
  drawn <- Filter(function(result) any(chart_parts %in% names(result)), unclass(object))
  if (length(drawn) == 0L) {
    stop_rudsge("argument", "No command of this run has anything to draw.")
  }
  autoplot(drawn[[length(drawn)]], ...)
}

#' @rdname run_mod
#' @export
plot.rudsge_command <- plot.rudsge_result

#' @rdname run_mod
#' @export
plot.rudsge_run <- plot.rudsge_result

#' @export
print.rudsge_command <- function(x, ...) {
  cat("== ", x$name, " (", basename(x$file), ":", x$line, ")", sep = "")
  cat(if (!x$done) ": not run", "\n", sep = "")
  if (x$done && !option_is_on(x$options, "noprint")) {
    for (name in intersect(names(part_printers), names(x))) {
      part_printers[[name]](x[[name]], x)
    }
  }
  main_parts <- c("solution", "moments", "variance_decomposition", "fit", chart_parts)
  held <- intersect(main_parts, names(x))
  if (length(held) > 0L) {
    cat("\nThe result holds ", name_list(paste0("$", held)), ".\n", sep = "")
  }
  print_notes(x$notes)
  invisible(x)
}

print_notes <- function(notes) {
  for (note in notes) {
    lines <- strsplit(note, "\n", fixed = TRUE)[[1L]]
    writeLines(c(strwrap(paste("Note:", lines[1L]), exdent = 2L), lines[-1L]))
  }
}

# A table with Dynare's fixed decimals. A large one is cut, since the result holds all of it.
print_section <- function(title, table, digits = 4L, most = c(200L, 40L)) {
  table <- as.matrix(table)
  if (length(table) == 0L) {
    return(invisible())
  }
  shown <- table[seq_len(min(nrow(table), most[1L])), seq_len(min(ncol(table), most[2L])),
    drop = FALSE
  ]
  cat("\n", title, "\n", sep = "")
  shown[] <- sprintf("%.*f", digits, round(shown, digits) + 0)
  print(shown, quote = FALSE, right = TRUE)
  if (length(shown) < length(table)) {
    cat("... cut from ", nrow(table), " rows and ", ncol(table), " columns.\n", sep = "")
  }
}

print_roots <- function(roots, result) {
  table <- as.matrix(roots)
  table[!is.finite(table) | abs(table) > 1e12] <- Inf
  dimnames(table) <- list(rep("", nrow(table)), c("Modulus", "Real", "Imaginary"))
  print_section("EIGENVALUES", table)
  cat(
    "\n", count_of(sum(roots$modulus > stable_modulus), "eigenvalue"),
    " larger than 1 in modulus for ", count_of(length(result$forward), "forward-looking variable"),
    ".\nThe Blanchard-Kahn conditions ", if (result$determinate) "hold." else "do not hold.", "\n",
    sep = ""
  )
}

print_policy <- function(solution, result) {
  model <- solution$model
  cat(
    "\nMODEL SUMMARY\n", count_of(nrow(model$variables), "variable"),
    if (isTRUE(model$in_logs)) " in logarithms", ", ", count_of(nrow(model$shocks), "shock"), ", ",
    count_of(ncol(solution$state_effect), "state"), "; order ", solution$order, "\n",
    sep = ""
  )
  print_section("MATRIX OF COVARIANCE OF EXOGENOUS SHOCKS", model$shock_covariance, 6L)
  if (option_is_on(result$options, "nofunctions")) {
    return(invisible())
  }
  rules <- t(rule_coefficients(solution)[result$variables, , drop = FALSE])
  if (solution$order == 2L) {
    rules[1L, ] <- rules[1L, ] + rules[2L, ]
    rownames(rules)[2L] <- "(correction)"
  }
  rownames(rules)[1L] <- "Constant"
  kept <- rowSums(abs(rules) >= 1e-6) > 0L
  print_section("POLICY AND TRANSITION FUNCTIONS", rules[kept, , drop = FALSE], 6L)
}

print_moment_tables <- function(moments, result) {
  title <- sub("^([^(]*)", "\\U\\1", moments_title(moments), perl = TRUE)
  print_section(title, cbind(
    Mean = moments$mean, "Std. dev." = moments$sd, Variance = moments$sd^2,
    Skewness = moments$skewness, Kurtosis = moments$kurtosis
  ))
  moving <- !is.na(diag(moments$correlation))
  if (!option_is_on(result$options, "nocorr")) {
    print_section("MATRIX OF CORRELATIONS", moments$correlation[moving, moving, drop = FALSE])
  }
  print_section("COEFFICIENTS OF AUTOCORRELATION", moments$autocorrelation[moving, , drop = FALSE])
}

print_shares <- function(shares, result) {
  for (horizon in sort(unique(shares$horizon))) {
    title <- if (is.finite(horizon)) {
      paste0("CONDITIONAL VARIANCE DECOMPOSITION (in per cent), period ", horizon)
    } else {
      "VARIANCE DECOMPOSITION (in per cent)"
    }
    print_section(title, wide_table(shares[shares$horizon == horizon, ], "shock", "value"), 2L)
  }
}

# A row a variable, from a result in which `column` runs fastest.
wide_table <- function(table, column, value) {
  names <- list(unique(table$variable), unique(table[[column]]))
  matrix(table[[value]], length(names[[1L]]), byrow = TRUE, dimnames = names)
}

print_estimates <- function(values, result) {
  cat("\nESTIMATION RESULTS\n")
  if (is.null(result[["fit"]])) {
    print_section("Not searched for:", cbind(Value = values, "Std. error" = result$std_errors))
    label <- if (result$has_priors) "Log posterior:" else "Log likelihood:"
    cat(label, sprintf("%.4f\n", result$log_posterior))
  } else {
    described <- summary(result$fit, level = option_level(result$options, "mh_conf_sig", 0.9))
    # The command's notes have these already.
    described$notes <- setdiff(described$notes, unlist(strsplit(result$notes, "\n", fixed = TRUE)))
    print(described)
  }
  densities <- result$log_data_density
  methods <- c(laplace = "Laplace approximation", mhm = "modified harmonic mean")[names(densities)]
  cat(sprintf("Log data density as in Dynare (%s): %.4f\n", methods, densities), sep = "")
}

# In the order of printing. Each takes a part and the whole result.
part_printers <- list(
  steady_state = function(steady, result) {
    print_section("STEADY-STATE RESULTS", cbind(Value = steady), 6L, most = c(1000L, 1L))
  },
  residuals = function(table, result) {
    if (option_is_on(result$options, "non_zero")) {
      table <- table[is.na(table$residual) | abs(table$residual) > 1e-8, ]
    }
    names <- ifelse(is.na(table$name), "", paste0(" [", table$name, "]"))
    values <- stats::setNames(table$residual, sprintf("Equation %d%s", table$equation, names))
    print_section("RESIDUALS OF THE STATIC EQUATIONS", cbind(Residual = values), 6L, c(1000L, 1L))
  },
  roots = print_roots,
  timing = function(table, result) {
    kinds <- c("Static", "Backward-looking", "Forward-looking", "Both")
    groups <- split(table$variable, factor(1L + (table$lag > 0L) + 2L * (table$lead > 0L), 1:4))
    lines <- paste0(kinds, " (", lengths(groups), "): ", vapply(groups, toString, ""))
    writeLines(strwrap(lines, exdent = 2L))
  },
  findings = function(findings, result) {
    writeLines(if (length(findings) > 0L) findings else "No problem was found.")
  },
  rule = function(rule, result) {
    cat("\nOPTIMAL SIMPLE RULE\n")
    print(rule)
  },
  parameters = print_estimates, solution = print_policy, moments = print_moment_tables,
  variance_decomposition = print_shares,
  forecast = function(table, result) {
    print_section(toupper(attr(table, "title")), t(wide_table(table, "period", "mean")))
  },
  path = function(path, result) cat("Written to ", path, "\n", sep = "")
)
