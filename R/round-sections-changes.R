# What a report says of the revision since the last round.

changes_section <- function(brief, previous) {
  if (is.null(previous)) {
    return(NULL)
  }
  # An old round may end before the new one's forecast starts.
  overlap <- round_span(previous)[["end"]] > round_span(brief$round)[["last"]]
  c(
    list(section_start(brief, "changes", "changes_text", previous$name)),
    list(brief_chart(brief, brief$revision, history = if (overlap) 4L)),
    lapply(intersect(brief$main, brief$revision$variable), revision_table, brief)
  )
}

# Rows for the old value, each source that moved it, the revision and the new value.
revision_columns <- function(variable, brief, history) {
  totals <- attr(brief$revision, "totals")
  totals <- totals[totals$variable == variable, ]
  parts <- as.data.frame(brief$revision[brief$revision$variable == variable, ])
  values <- matrix(parts$value, ncol = nrow(totals), byrow = TRUE)
  rownames(values) <- in_words(unique(parts$source), brief$words)
  values <- values[rowSums(abs(values)) > 1e-9, , drop = FALSE]
  values <- rbind(old = totals$old, values, revision = totals$revision, new = totals$new)
  table_columns(
    values, brief$round, brief$by, rep(brief$rules[[variable]], nrow(values)), history,
    first = parse_periods(totals$period)$index[1L]
  )
}

revision_table <- function(variable, brief) {
  values <- revision_columns(variable, brief, history = 1L)
  labels <- rownames(values)
  is_total <- labels %in% c("old", "revision", "new")
  labels <- ifelse(is_total, brief$words[labels], paste0("\u00a0\u00a0\u00a0", labels))
  title <- paste0(brief$words[["revision"]], ": ", indicator_labels(brief, variable))
  structure(figures_table(brief, title, labels, values), digits = brief$digits + 1L)
}

# A sentence on the first year of the forecast, if its revision shows at the report's precision.
revision_point <- function(variable, brief) {
  values <- if (variable %in% brief$revision$variable) revision_columns(variable, brief, 0L)
  if (length(values) == 0L || round(values["revision", 1L], brief$digits) == 0) {
    return("")
  }
  sources <- setdiff(rownames(values), c("old", "revision", "new"))
  largest <- sources[which.max(abs(values[sources, 1L]))]
  figures <- values[c("revision", largest), 1L]
  figures <- numbers_in_language(figures, brief$digits, brief$words, signed = TRUE)
  period <- periods_in_language(colnames(values)[1L], brief$words)
  paste("", sprintf(brief$words[["revision_point"]], period, figures[1L], largest, figures[2L]))
}
