# Whether a second-order approximation stays where it can be trusted.

# Warns of the variables that leave their range, and returns their table, worst first.
check_approximation_range <- function(model, solved) {
  impulses <- cpp_covariance_root(solved$shock_covariance)
  moments <- cpp_pruned_moments(solved$rules, impulses, 0L, first_order_spread = TRUE)
  steady <- unname(solved$steady_state)
  table <- data.frame(
    variable = written_names(model, names(solved$steady_state)), steady_state = steady,
    mean = steady + moments$shift, sd = sqrt(pmax(diag(moments$covariance), 0))
  )
  # A premium that is zero and still at first order has nothing to be measured against.
  yardstick <- pmax(table$sd, abs(steady) / 2)
  has_scale <- yardstick > 1e-9 * max(table$sd[moments$stationary], 1e-3)
  excess <- ifelse(has_scale, abs(moments$shift) / yardstick, 0)
  nears_zero <- table$variable %in% positive_variables(model) & steady > 0 & table$mean < table$sd
  table$cause <- ifelse(excess > 1, "mean", "sign")
  worst <- order(excess, decreasing = TRUE)
  table <- table[worst[(moments$stationary & (excess > 1 | nears_zero))[worst]], ]
  rownames(table) <- NULL
  if (nrow(table) > 0L) {
    warn_of_fragile(table)
  }
  table
}

# Those that stand alone under a logarithm, a root or a power that is not known to be whole.
positive_variables <- function(model) {
  graph <- model$graph
  exponent <- graph$second
  exponent <- ifelse(graph$op[exponent] %in% "negate", graph$first[exponent], exponent)
  value <- ifelse(
    graph$op[exponent] %in% "number", graph$value[exponent], model$values[graph$symbol[exponent]]
  )
  is_fractional <- graph$op == "^" & !(value == round(value)) %in% TRUE
  arguments <- graph$first[graph$op %in% c("log", "log10", "sqrt") | is_fractional]
  unique(graph$symbol[arguments][graph$op[arguments] == "variable"])
}

warn_of_fragile <- function(table) {
  shown <- utils::head(table, 5L)
  lines <- paste0(
    "  `", shown$variable, "` has steady state ", signif(shown$steady_state, 3L), ", mean ",
    signif(shown$mean, 3L), " and first-order standard deviation ", signif(shown$sd, 3L),
    ifelse(shown$cause == "sign", ", yet must stay positive", ""), "\n"
  )
  warn_rudsge(
    "approximation", "The second-order approximation leaves its range:\n",
    paste(lines, collapse = ""),
    if (nrow(table) > 5L) paste0("  and so for ", name_list(table$variable[-(1:5)]), "\n"),
    "Treat its means, welfare and paths as fragile. See whether they hold with smaller shocks.",
    fields = list(variables = table$variable, fragile = table)
  )
}

print_fragile <- function(table) {
  if (NROW(table) > 0L) {
    cat(
      "Fragile: the approximation leaves its range for ", name_list(table$variable, most = 5L),
      ". See `$fragile`.\n",
      sep = ""
    )
  }
}
