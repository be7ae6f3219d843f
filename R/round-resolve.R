# A table of judgement against a model and its data. It gains these columns:
#   first, last   the periods covered, counted from the data's first
#   weight        of anticipation
#   status        "used", "replaced by data" or "expired"
#   terms         for a path: a table of `variable`, `row` and `weight`, whose sum is the value
#   freed         for a path: a table of `shock` and `lag`

path_kinds <- c("assumption", "condition")

resolve_judgement <- function(table, model, sample, horizon, expired) {
  past <- nrow(sample$values)
  table$weight <- anticipation_weights(table$anticipation)
  table$status <- rep("used", nrow(table))
  table$first <- table$last <- rep(NA_integer_, nrow(table))
  table$terms <- table$freed <- vector("list", nrow(table))
  for (i in seq_len(nrow(table))) {
    row <- as.list(table[i, ])
    check_judgement_place(row)
    if (row$kind == "parameter") next
    row[c("first", "last")] <- table[i, c("first", "last")] <- as.list(judgement_span(row, sample))
    table$status[i] <- judgement_status(row, sample, past + horizon, expired)
    if (row$kind %in% path_kinds) {
      table$freed[[i]] <- freed_shocks(row, model)
      table$terms[[i]] <- if (table$status[i] == "used") judgement_terms(row, model, sample) else NA
    } else {
      check_judged_name(row, model)
    }
  }
  check_judged_once(table)
  table
}

describe_judgement <- function(rows) {
  nouns <- c(
    history = "judgement on", volatility = "volatility of", nowcast = "nowcast of",
    assumption = "assumption on", condition = "condition on", shock = "shock",
    parameter = "parameter"
  )
  paste0(
    nouns[rows$kind], " `", rows$variable, "`",
    ifelse(rows$kind == "parameter", "", paste0(" in ", rows$period)),
    ifelse(rows$scenario == "baseline", "", paste0(" (scenario `", rows$scenario, "`)"))
  )
}

stop_judgement <- function(row, ..., kind = "judgement") {
  stop_rudsge(
    kind, "The ", describe_judgement(row), " ", ...,
    fields = as.list(row)[c("variable", "period", "scenario")]
  )
}

check_judgement_place <- function(row) {
  if (row$relative && row$scenario == "baseline") {
    stop_judgement(row, "is relative to the baseline, so it belongs in a scenario.")
  }
  if (row$kind != "parameter") {
    return(invisible())
  }
  if (!row$period %in% c("all", "forecast")) {
    stop_judgement(row, "needs the period `all`, to filter history again, or `forecast`.")
  }
  if (row$period == "forecast" && row$scenario == "baseline") {
    stop_judgement(
      row, "may leave history as it is only in a scenario. Put it in one, or set ",
      "`refilter = TRUE` (the period `all`)."
    )
  }
}

# The first and the last row of the sample that a period covers.
judgement_span <- function(row, sample, period = row$period) {
  frequency <- sample$frequency
  parsed <- if (is.na(frequency)) {
    list(index = if (grepl("^[0-9]{1,9}$", period)) as.integer(period) else NA, frequency = NA)
  } else if (is_date_text(period)) {
    periods_of_dates(period, frequency)
  } else {
    parse_periods(period)
  }
  index <- rep(parsed$index, 2L)
  if (isTRUE(parsed$frequency < frequency) && row$kind %in% c(path_kinds, "volatility")) {
    parts <- frequency %/% parsed$frequency
    index <- parsed$index * parts + c(0L, parts - 1L)
  } else if (!identical(as.integer(parsed$frequency), as.integer(frequency))) {
    index <- NA
  }
  if (anyNA(index)) {
    stop_judgement(
      row, if (period != row$period) paste0("sums from `", period, "`, which "),
      "is not dated like the data, whose last period is ",
      sample_periods(sample, nrow(sample$values)), "."
    )
  }
  as.integer(index - sample$first + 1L)
}

judgement_status <- function(row, sample, end, expired) {
  past <- nrow(sample$values)
  range <- switch(row$kind,
    history = c(1L, past), nowcast = , volatility = c(1L, end), c(past + 1L, end)
  )
  if (row$last < range[1L] && expired == "drop") {
    return("expired")
  }
  if (row$last < range[1L] || row$last > range[2L]) {
    stop_judgement(
      row, "is outside its range, ", paste(sample_periods(sample, range), collapse = " to "),
      ", and would have no effect. ", advice_on_range(row, range),
      kind = "condition"
    )
  }
  if (!is_published(row, sample)) {
    return("used")
  }
  if (row$kind == "history" && expired != "drop") {
    stop_judgement(row, "is on a figure that the data hold. Change it there, or leave a gap.")
  }
  "replaced by data"
}

is_published <- function(row, sample) {
  row$kind %in% c("history", "nowcast") && row$variable %in% colnames(sample$values) &&
    row$last <= nrow(sample$values) && !is.na(sample$values[row$last, row$variable])
}

advice_on_range <- function(row, range) {
  if (row$last > range[2L]) {
    if (row$kind == "history") "Make it a nowcast or a condition." else "Raise `horizon`."
  } else {
    paste0(
      if (range[1L] > 1L) "Within the data's periods, give a nowcast or judgement on history. ",
      'To carry an old table forward, set `expired = "drop"`.'
    )
  }
}

check_judged_name <- function(row, model) {
  what <- switch(row$kind, history = c("variable", "shock"), nowcast = "variable", "shock")
  known <- unlist(list(variable = model$variables$name, shock = model$shocks$name)[what])
  check_judged_names(row, row$variable, known, paste(what, collapse = " or "))
}

check_judged_names <- function(row, names, known, what) {
  unknown <- setdiff(names, known)
  if (length(unknown) > 0L) {
    stop_judgement(
      row, "names `", unknown[1L], "`, which is not a ", what, " of the model.",
      did_you_mean(unknown[1L], known)
    )
  }
}

# Rows with the same key say the same kind of thing about the same cell.
judgement_keys <- function(table) {
  family <- ifelse(table$kind %in% c("history", "nowcast", path_kinds), "value", table$kind)
  weight <- ifelse(table$kind == "shock", table$weight, "")
  paste(family, table$variable, table$first, table$last, tolower(table$measure), weight, sep = "\n")
}

check_judged_once <- function(table) {
  table <- table[table$status == "used", ]
  twice <- match(TRUE, duplicated(paste(judgement_keys(table), table$scenario)))
  if (!is.na(twice)) {
    stop_judgement(table[twice, ], "repeats another row of the judgement. Keep one of them.")
  }
}

freed_shocks <- function(row, model) {
  items <- setdiff(strsplit(row$shock, "[,; ]+")[[1L]], "")
  lagged <- grepl("^.+\\(-[0-9]{1,3}\\)$", items)
  freed <- data.frame(shock = items, lag = integer(length(items)))
  freed$shock[lagged] <- sub("\\(.*", "", items[lagged])
  freed$lag[lagged] <- as.integer(sub(".*\\(-([0-9]+)\\)", "\\1", items[lagged]))
  check_judged_names(row, freed$shock, model$shocks$name, "shock")
  freed[order(match(freed$shock, model$shocks$name), freed$lag), ]
}

judgement_terms <- function(row, model, sample) {
  year <- sample$frequency
  measure <- tolower(row$measure)
  if (is.na(year) && measure %in% c("growth", "annual change")) {
    stop_judgement(
      row, "has the measure `", measure, "`, but undated data have no years. Date them, or use ",
      "`change`."
    )
  }
  in_time <- do.call(rbind, lapply(row$first:row$last, function(at) {
    if (startsWith(measure, "sum since")) {
      since <- standard_judgement_period(substring(row$measure, 11L))
      base <- judgement_span(row, sample, since)[2L]
      if (base >= row$first) stop_judgement(row, "must come after the period that it sums from.")
      return(cbind((base + 1L):at, 1))
    }
    switch(measure,
      level = cbind(at, 1), change = cbind(at - 0:1, c(1, -1)),
      growth = cbind(at - 0:1, c(year, -year)), cbind(at - c(0L, year), c(1, -1))
    )
  }))
  if (min(in_time[, 1L]) < 1L) {
    stop_judgement(row, "reaches back before the data.", kind = "condition")
  }
  weights <- combination_weights(row, model)
  data.frame(
    variable = rep(match(names(weights), model$variables$name), each = nrow(in_time)),
    row = as.vector(in_time[, 1L]),
    weight = as.vector(outer(in_time[, 2L], weights)) / (row$last - row$first + 1L)
  )
}

# "rate - 0.5 * (a + b)" as named weights. The text is parsed and never evaluated.
combination_weights <- function(row, model) {
  known <- model$variables$name
  quoted <- gsub("(?<![\\w.])([A-Za-z_]\\w*)", "`\\1`", row$variable, perl = TRUE)
  weights <- tryCatch(linear_weights(str2lang(quoted)), error = function(error) NULL)
  if (is.null(names(weights)) || !all(nzchar(names(weights)) & is.finite(weights))) {
    stop_judgement(row, "must be on a variable, or a linear combination such as `a - b / 4`.")
  }
  check_judged_names(row, names(weights), known, "variable")
  weights
}

# A constant has no name. NULL stands for anything that is not linear.
linear_weights <- function(node) {
  if (is.name(node)) {
    return(stats::setNames(1, as.character(node)))
  }
  if (!is.call(node)) {
    return(if (is.numeric(node)) node)
  }
  parts <- lapply(as.list(node)[-1L], linear_weights)
  if (any(lengths(parts) == 0L)) {
    return(NULL)
  }
  last <- parts[[length(parts)]]
  constant <- vapply(parts, function(part) is.null(names(part)), NA)
  parts[constant] <- lapply(parts[constant], sum)
  switch(as.character(node[[1L]])[1L],
    "(" = last, "+" = unlist(parts), "-" = c(unlist(parts[-length(parts)]), -last),
    "*" = if (any(constant)) parts[[1L]] * parts[[2L]],
    "/" = if (constant[2L]) parts[[1L]] / parts[[2L]]
  )
}
