#' What changed between two rounds
#'
#' Moves from the old baseline to the new one by changing one input at a time, in this order:
#'
#' | `source` | What changes |
#' |---|---|
#' | `parameters` | The model, and judgement on parameters. |
#' | `revised data` | Figures that the old round had, and the start of the sample. |
#' | `new data` | Figures that it lacked. Old judgement that they overtake lapses here. |
#' | `history judgement` | Judgement on history and on volatility. |
#' | `nowcasts` | Nowcasts. |
#' | `assumptions` | External assumptions. |
#' | `forecast judgement` | Conditions and given shocks. |
#'
#' The parts add up to the revision; their sizes depend on this order. If a mixture of old and new
#' inputs cannot be solved, as when old judgement names a variable that the new model lacks, that
#' step is joined to the next, under both names and with a warning.
#'
#' @param old,new [Rounds][forecast_round] of the same frequency. The old one's data may not end
#'   later than the new one's.
#' @param variables The names of the variables to compare. By default, all that both models have.
#' @return A [result][rudsge_result] with columns `variable`, `source`, `period` and `value`, over
#'   the periods that both rounds cover. Its attribute `totals` has the `old` and `new` values and
#'   the `revision`, by `variable` and `period`.
#' @examples
#' example <- example_round_inputs()
#' old <- forecast_round(example$model, head(example$data, -1))
#' new <- forecast_round(example$model, example$data, judge_assumption("oil", 2026, -20, "e_oil"))
#' plot(compare_rounds(old, new), variables = c("inflation4", "rate"))
#' @export
compare_rounds <- function(old, new, variables = NULL) {
  spans <- rbind(round_span(check_round(old)), round_span(check_round(new)))
  common <- intersect(new$model$variables$name, old$model$variables$name)
  check_comparable(old, new, spans, common)
  if (is.null(variables)) {
    variables <- setdiff(common, new$model$special)
  }
  variables <- check_selection(variables, common, "a variable of both rounds")
  periods <- max(spans[, "first"]):min(spans[, "end"])
  pick <- function(values, sample) values[variables, periods - sample$first + 1L, drop = FALSE]
  evaluate <- function(stage, end = max(spans[, "end"])) {
    stage$horizon <- end - round_span(stage)[["last"]]
    stage$expired <- "drop"
    pick(path_values(solve_again(stage, "baseline")), stage$sample)
  }
  ends <- lapply(list(old, new), function(round) pick(round$paths$baseline, round$sample))
  warn_if_not_repeated(old, ends[[1L]], evaluate(old, spans[1L, "end"]))
  warn_if_not_repeated(new, ends[[2L]], evaluate(new, spans[2L, "end"]))
  steps <- revision_steps(revision_stages(old, new), ends, evaluate)
  parts <- array(unlist(steps), c(dim(ends[[1L]]), length(steps)))
  rows <- periods - new$sample$first + 1L
  result <- contribution_result(new, parts, variables, names(steps), "by_inputs", rows)
  totals <- key_grid(variable = variables, period = sample_periods(new$sample, rows))
  totals[c("old", "new")] <- lapply(ends, function(values) as.vector(t(values)))
  totals$revision <- totals$new - totals$old
  structure(result, totals = totals)
}

round_span <- function(round) {
  last <- round$sample$first + nrow(round$sample$values) - 1L
  c(first = round$sample$first, last = last, end = last + round$horizon)
}

check_comparable <- function(old, new, spans, common) {
  problem <- if (!identical(as.integer(old$sample$frequency), as.integer(new$sample$frequency))) {
    "their data differ in frequency."
  } else if (spans[1L, "last"] > spans[2L, "last"]) {
    "the data of `old` end later than those of `new`. Swap them."
  } else if (max(spans[, "first"]) > spans[1L, "last"]) {
    "their data share no period."
  } else if (length(common) == 0L) {
    "their models share no variable."
  }
  if (!is.null(problem)) {
    stop_rudsge("argument", "The rounds cannot be compared: ", problem)
  }
}

# The inputs before the first step, and after each.
revision_stages <- function(old, new) {
  in_force <- function(round, kinds) {
    table <- round$judgement
    table[table$scenario == "baseline" & table$status == "used" & table$kind %in% kinds, ]
  }
  renewed <- character()
  stage <- function(model, sample, kinds = NULL) {
    renewed <<- c(renewed, kinds)
    left <- setdiff(names(judgement_options), renewed)
    table <- rbind(in_force(old, left), in_force(new, renewed))
    table <- table[order(table$kind, table$variable, table$period, method = "radix"), ]
    table[c("author", "reason")] <- list(character(nrow(table)))
    rownames(table) <- NULL
    list(model = model, sample = sample, judgement = table, horizon = 0L)
  }
  last <- round_span(old)[["last"]]
  kept <- sample_over(old$sample, old$sample$first:last, new$model$observables)
  revised <- sample_over(new$sample, new$sample$first:last, new$model$observables)
  before <- sample_over(old$sample, new$sample$first:last, new$model$observables)
  in_both <- (new$sample$first:last) >= old$sample$first
  revised$values[is.na(before$values) & in_both] <- NA
  list(
    start = stage(old$model, old$sample),
    parameters = stage(new$model, kept, "parameter"),
    "revised data" = stage(new$model, revised),
    "new data" = stage(new$model, new$sample),
    "history judgement" = stage(new$model, new$sample, c("history", "volatility")),
    nowcasts = stage(new$model, new$sample, "nowcast"),
    assumptions = stage(new$model, new$sample, "assumption"),
    "forecast judgement" = stage(new$model, new$sample, c("condition", "shock"))
  )
}

# With gaps where the sample has no such period or series.
sample_over <- function(sample, periods, observables) {
  rows <- match(periods, sample$first + seq_len(nrow(sample$values)) - 1L)
  sample$values <- sample$values[rows, match(observables, colnames(sample$values)), drop = FALSE]
  colnames(sample$values) <- observables
  sample$first <- periods[1L]
  sample
}

# The change at each step. The stored paths are the two ends, so that the steps add up to them.
revision_steps <- function(stages, ends, evaluate) {
  steps <- list()
  previous <- ends[[1L]]
  waiting <- character()
  for (k in seq_along(stages)[-1L]) {
    values <- if (identical(stages[[k]], stages[[length(stages)]])) {
      ends[[2L]]
    } else if (length(waiting) == 0L && identical(stages[[k]], stages[[k - 1L]])) {
      previous
    } else {
      tryCatch(evaluate(stages[[k]]), rudsge_error = identity)
    }
    waiting <- c(waiting, names(stages)[k])
    if (is.matrix(values)) {
      name <- paste(waiting, collapse = " + ")
      if (length(waiting) > 1L) {
        warn_rudsge(
          "round", "The steps `", name, "` are given as one, as old and new inputs do not fit ",
          "together between them. ", failure
        )
      }
      steps[[name]] <- values - previous
      previous <- values
      waiting <- character()
    } else {
      failure <- conditionMessage(values)
    }
  }
  steps
}
