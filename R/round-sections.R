# What a report says. Each section is made from a `brief`: the round, and the choices of its author.

#' @rdname report_round
#' @export
report_sections <- function(round, previous = NULL, language = "en", ..., variables = NULL,
                            gaps = NULL, groups = NULL, equations = NULL, yearly = NULL,
                            labels = NULL, summary = NULL, digits = 1) {
  check_no_dots(...)
  round <- check_round(round)
  words <- report_words(language)
  usual <- usual_report_choices(round$model, language)
  round <- with_labels(with_labels(round, usual$labels), labels)
  model <- round$model
  if (!is.null(summary) && (!is.character(summary) || anyNA(summary))) {
    stop_argument("summary", "a character vector of paragraphs", summary)
  }
  if (is.null(variables)) variables <- usual$variables
  if (is.null(gaps)) gaps <- usual$gaps
  if (is.null(groups)) groups <- usual$groups
  if (is.null(equations)) equations <- usual$equations
  brief <- list(
    round = round, language = language, words = words, note = usual$note,
    variables = select_variables(model, variables),
    rules = yearly_rules(round, c(usual$yearly, yearly)),
    digits = check_count(digits, min = 0L, max = 10L),
    by = if (round$sample$frequency %in% seq_len(round$horizon)[-1L]) "year" else "period"
  )
  brief$main <- utils::head(brief$variables, 4L)
  if (!is.null(previous)) {
    common <- intersect(brief$main, check_round(previous)$model$variables$name)
    brief$revision <- compare_rounds(previous, round, if (length(common) > 0L) common)
  }
  sections <- list(
    opening = opening_section(brief, summary), outlook = outlook_section(brief),
    uncertainty = uncertainty_section(brief), gaps = gaps_section(brief, gaps),
    drivers = drivers_section(brief, groups, equations), scenarios = scenarios_section(brief),
    changes = changes_section(brief, previous), judgement = judgement_section(brief)
  )
  sections <- lapply(sections, function(items) {
    structure(Filter(length, as.list(items)), class = "rudsge_section")
  })
  structure(sections, title = brief$words[["title"]])
}

usual_report_choices <- function(model, language) {
  hidden <- setdiff(model$variables$name, model$observables)
  guessed <- list(
    variables = utils::head(model$observables, 6L),
    gaps = utils::head(grep("gap|trend|bar|potential", hidden, value = TRUE), 6L)
  )
  utils::modifyList(guessed, as.list(model[["report"]][[language]]))
}

with_labels <- function(round, labels) {
  if (length(labels) == 0L) {
    return(round)
  }
  if (!is.character(labels) || anyNA(labels)) {
    stop_argument("labels", "a named character vector", labels)
  }
  known <- names(symbol_labels(round$model))
  check_names(names(labels), known, "a variable or shock", "names(labels)")
  for (part in c("variables", "shocks")) {
    at <- match(round$model[[part]]$name, names(labels))
    round$model[[part]]$long_name[!is.na(at)] <- user_text(labels)[at[!is.na(at)]]
  }
  round
}

# A heading, and a paragraph made of the words with these `keys`.
section_start <- function(brief, heading, keys = NULL, ...) {
  text <- if (length(keys) > 0L) sprintf(paste(brief$words[keys], collapse = " "), ...)
  paste(c(paste("#", brief$words[[heading]]), report_text(text)), collapse = "\n\n")
}

brief_columns <- function(brief, values, by = brief$by, history = 2L) {
  table_columns(values, brief$round, by, brief$rules[rownames(values)], history)
}

indicator_labels <- function(brief, variables, by = brief$by) {
  rules <- brief$rules[variables]
  marks <- ifelse(by == "year" & rules != "mean", paste0(" (", brief$words[rules], ")"), "")
  paste0(symbol_labels(brief$round$model)[variables], marks)
}

# `values` comes from `table_columns()`.
figures_table <- function(brief, title, labels, values, note = NULL, most = 9L) {
  kept <- seq_len(min(ncol(values), most))
  periods <- periods_in_language(colnames(values), brief$words)
  table <- data.frame(labels, unname(values[, kept, drop = FALSE]))
  periods <- paste0(periods, ifelse(attr(values, "ahead"), "*", ""))
  names(table) <- c(brief$words[["indicator"]], periods[kept])
  structure(
    table,
    title = title, note = note, digits = brief$digits, words = brief$words, widths = 34L
  )
}

opening_section <- function(brief, summary) {
  round <- brief$round
  words <- brief$words
  past <- nrow(round$sample$values)
  span <- periods_in_language(sample_periods(round$sample, past + c(0L, 1L, round$horizon)), words)
  values <- brief_columns(brief, round$paths$baseline[brief$main, , drop = FALSE], history = 0L)
  periods <- periods_in_language(colnames(values), words)
  figures <- vapply(brief$main, function(name) {
    cells <- paste0(numbers_in_language(values[name, ], brief$digits, words), words[["in_period"]])
    path <- paste(utils::head(sprintf(cells, periods), 3L), collapse = "; ")
    paste0(path, ".", revision_point(name, brief))
  }, "")
  labels <- report_text(indicator_labels(brief, brief$main))
  c(
    report_text(sprintf(words[["intro"]], round$name, span[1L], span[2L], span[3L])),
    report_text(brief$note),
    section_start(brief, "key_points"), report_text(user_text(as.character(summary))),
    paste0("- **", labels, "**: ", figures, collapse = "\n")
  )
}

outlook_section <- function(brief) {
  words <- brief$words
  values <- brief$round$paths$baseline[brief$variables, , drop = FALSE]
  table <- function(by, title, notes) {
    columns <- brief_columns(brief, values, by, history = 1L + (by == "year"))
    labels <- indicator_labels(brief, brief$variables, by)
    figures_table(brief, words[[title]], labels, columns, notes)
  }
  quarterly <- isTRUE(brief$round$sample$frequency == 4L)
  list(
    section_start(brief, "outlook"),
    if (brief$by == "year") table("year", "by_year", words[["year_note"]]),
    table("period", if (quarterly) "by_quarter" else "by_period", words[["forecast_note"]])
  )
}

# Under a heading that says what it shows.
brief_chart <- function(brief, object, ...) {
  autoplot(object, ..., language = brief$language) + ggplot2::labs(title = NULL)
}

uncertainty_section <- function(brief) {
  keys <- c(if (brief$round$certain) "bands_certain" else "bands_free", "bands_omit")
  pages <- split(brief$variables, (seq_along(brief$variables) - 1L) %/% 6L)
  charts <- lapply(pages, function(some) brief_chart(brief, brief$round, variables = some))
  c(list(section_start(brief, "uncertainty", keys)), unname(charts))
}

gaps_section <- function(brief, gaps) {
  if (length(gaps) == 0L) {
    return(NULL)
  }
  round <- brief$round
  check_names(gaps, round$model$variables$name, "a variable of the model")
  list(
    section_start(brief, "gaps", "gaps_text"),
    brief_chart(
      brief, round,
      variables = gaps, history = 40L,
      scenarios = if (unjudged_label %in% names(round$paths)) unjudged_label
    )
  )
}

drivers_section <- function(brief, groups, equations) {
  by_shocks <- shock_decomposition(brief$round, brief$main, groups)
  if (is.character(equations)) {
    equations <- stats::setNames(vector("list", length(equations)), equations)
  }
  if (length(equations) > 0L && (!is.list(equations) || is.null(names(equations)))) {
    stop_argument("equations", "names of variables, or a list of groups by variable", equations)
  }
  by_terms <- Map(function(variable, terms) {
    split <- equation_decomposition(brief$round, variable, groups = terms)
    autoplot(split, language = brief$language)
  }, names(equations), equations, USE.NAMES = FALSE)
  c(
    list(section_start(brief, "drivers", "drivers_text")),
    list(autoplot(by_shocks, language = brief$language)), by_terms
  )
}

scenarios_section <- function(brief) {
  round <- brief$round
  words <- brief$words
  names <- setdiff(names(round$paths), c("baseline", unjudged_label))
  if (length(names) == 0L) {
    return(NULL)
  }
  tables <- lapply(names, function(name) {
    differences <- (round$paths[[name]] - round$paths$baseline)[brief$main, , drop = FALSE]
    rows <- round$judgement[round$judgement$scenario == name, ]
    reasons <- sub("([^.!?])$", "\\1.", setdiff(rows$reason, ""))
    history <- words[[if (any(changes_history(rows))) "refiltered" else "not_refiltered"]]
    figures_table(
      brief, sprintf(words[["scenario_table"]], name), indicator_labels(brief, brief$main),
      brief_columns(brief, differences, history = 0L), paste(c(reasons, history), collapse = " ")
    )
  })
  chart <- brief_chart(brief, round, variables = brief$main, scenarios = names, history = 8L)
  c(list(section_start(brief, "scenarios"), chart), tables)
}
