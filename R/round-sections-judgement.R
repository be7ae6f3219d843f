# A report's list of judgement: a table for each scenario, and a line for each run of periods.

judgement_section <- function(brief) {
  round <- brief$round
  table <- round$judgement
  tables <- lapply(intersect(c("baseline", table$scenario), table$scenario), function(name) {
    judgement_listing(brief, table[table$scenario == name, ], in_words(name, brief$words))
  })
  cautions <- if (length(round$warnings) > 0L) {
    c(paste("##", brief$words[["cautions"]]), report_text(round$warnings))
  }
  start <- section_start(brief, "judgement", if (nrow(table) == 0L) "no_judgement")
  c(list(start), tables, as.list(cautions))
}

judgement_listing <- function(brief, table, title) {
  words <- brief$words
  alike <- do.call(paste, table[setdiff(names(table), c("period", "value"))])
  index <- vapply(table$period, function(period) parse_periods(period)$index, 0)
  follows <- alike[-1L] == alike[-nrow(table)] & diff(index) %in% 1
  lines <- lapply(split(table, cumsum(c(TRUE, !follows))), function(run) {
    row <- run[1L, ]
    periods <- periods_in_language(unique(run$period[c(1L, nrow(run))]), words)
    if (row$kind == "parameter") {
      periods <- words[[paste0("row:", row$period)]]
    }
    shown <- function(values) marks_in_language(sprintf("%.6g", values), words)
    values <- if (all(run$value == row$value)) row$value else run$value
    values <- paste(shown(values), collapse = "; ")
    c(
      judgement_in_words(brief, row), paste(periods, collapse = " \u2013 "),
      paste0(values, if (row$error > 0) paste0(" (\u00b1", shown(row$error), ")")),
      row$author, row$reason
    )
  })
  listing <- as.data.frame(do.call(rbind, unname(lines)))
  names(listing) <- words[c("what", "period", "value", "author", "reason")]
  structure(listing, title = title, words = words, widths = c(30L, 13L, 12L, 18L, 27L))
}

judgement_in_words <- function(brief, row) {
  words <- brief$words
  labels <- symbol_labels(brief$round$model)
  label <- function(names) ifelse(names %in% names(labels), labels[names], names)
  measure <- tolower(row$measure)
  since <- periods_in_language(substring(row$measure, 11L), words)
  shocks <- source_labels(setdiff(strsplit(row$shock, "[,; ]+")[[1L]], ""), labels, words)
  averaged <- row$kind %in% path_kinds && diff(judgement_span(row, brief$round$sample)) > 0L
  notes <- c(
    words[paste0("row:", c(measure, row$anticipation, row$status))],
    if (startsWith(measure, "sum since")) sprintf(words[["sum_since"]], since),
    words[c("average", "relative")][c(averaged, row$relative)],
    if (!grepl("[a-z]", row$anticipation)) sprintf(words[["weight"]], row$anticipation),
    if (length(shocks) > 0L) sprintf(words[["through"]], paste(shocks, collapse = ", "))
  )
  notes <- notes[!is.na(notes)]
  paste0(
    words[[paste0("row:", row$kind)]], ": ", label(row$variable),
    if (length(notes) > 0L) paste0(" (", paste(notes, collapse = "; "), ")")
  )
}
