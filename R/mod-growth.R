# The test that a model with `trend_var` has a balanced growth path.

# The detrended model takes each trend's present level as 1. That is right only if another level
# would scale a residual by one factor, whatever the variables are.
warn_unbalanced_growth <- function(script) {
  program <- script$program
  for (trend in which(program$symbols$kind == "trend")) {
    unbalanced <- which(growth_imbalance(script, trend) > program$balanced_growth_tolerance)
    if (length(unbalanced) > 0L) {
      warn_in(
        program, program$equations$place[unbalanced[1L]], "The trend `",
        program$symbols$name[trend], "` does not cancel in ",
        if (length(unbalanced) > 1L) "equations " else "equation ",
        name_list(unbalanced, quote = ""), ", so there is no balanced growth path, and results ",
        "hold only while the trend is at its first level. Check the deflators, and that all terms ",
        "grow alike."
      )
    }
  }
}

# For each equation, how much that factor varies among a few arbitrary points; 0 if it is not known.
growth_imbalance <- function(script, trend) {
  program <- script$program
  kinds <- program$symbols$kind
  free <- which(kinds %in% c("variable", "shock"))
  # Points on both sides of 1, as an equation may hold `log(1 - hours)` or `log(markup - 1)`.
  factors <- lapply(c(0.2, 0.3, 0.4, 1.1, 1.2, 1.3), function(least) {
    values <- replace(script$values, kinds == "trend", 1)
    values[free] <- least + 0.5 * abs(sin(free + 10 * least))
    residuals <- function(level) {
      at_level <- replace(values, trend, level)
      cpp_evaluate_nodes(program$pool, program$trending_equations, at_level)$value
    }
    first <- residuals(1)
    ifelse(abs(first) > 1e-6, residuals(2) / first, NA)
  })
  apply(do.call(cbind, factors), 1L, function(found) {
    found <- found[is.finite(found)]
    if (length(found) > 1L) diff(range(found)) / max(abs(found)) else 0
  })
}
