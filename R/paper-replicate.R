#' Replicate a paper
#'
#' Runs a paper's exercises again from its model and the package's data, and sets the results
#' beside the printed ones. Nothing is tuned to match them. `set.seed()` fixes the result, whatever
#' the number of threads.
#'
#' @inheritParams find_mode
#' @param name The paper. Each has a section below.
#' @param effort `"quick"`, or `"full"` for the paper's chain lengths.
#' @return A [replication][rudsge_replication].
#' @examples
#' \donttest{
#' # The other papers are estimated, which takes minutes.
#' result <- replicate_paper("qpm")
#' result$claims
#' export_tables(result, tempfile(fileext = ".md"))
#' }
#' @export
replicate_paper <- function(name, effort = "quick", threads = NULL, progress = interactive()) {
  name <- check_choice(name, replicable_papers())
  effort <- check_choice(effort, c("quick", "full"))
  thread_count(threads)
  replicate <- get(paste0("replicate_paper_", name), topenv())
  replicate(effort, threads, check_flag(progress))
}

# A paper is added by a function `replicate_paper_<name>(effort, threads, progress)` that returns
# `new_replication()`. Its section of the help page goes in a block with `@name replicate_paper`.
replicable_papers <- function() {
  sub("^replicate_paper_", "", ls(topenv(), pattern = "^replicate_paper_"))
}

# `tables` and `figures` are named lists from the two functions below, and `claims` is a list from
# `replication_claim()`. `notes` are sentences that a reader must see. `...` are further elements.
new_replication <- function(name, title, effort, tables, figures, claims, notes = character(),
                            ...) {
  claims <- replication_table(do.call(rbind, unname(claims)), "The paper's claims")
  structure(
    list(
      format_version = format_version, name = name, title = title, effort = effort,
      tables = tables, figures = figures, claims = claims, notes = notes, ...
    ),
    class = "rudsge_replication"
  )
}

# A data frame. Its text and integer columns say what a row is, and its other columns hold figures.
# `digits` are the decimals to show; the figures keep all of theirs.
replication_table <- function(table, title, note = NULL, digits = 2L) {
  rownames(table) <- NULL
  structure(table, title = title, note = note, digits = digits)
}

# `data` has the columns `panel`, `series`, `x` and `value`, and perhaps `lower` and `upper`, or a
# `style` of line. All are shown in their order of appearance. "bars" are stacked, under their sum.
# `zero` draws a line at zero, or at the number given.
replication_figure <- function(data, title, kind = c("lines", "bars", "points"), subtitle = NULL,
                               x_label = NULL, y_label = NULL, columns = NULL, zero = TRUE) {
  data <- data[names(data) %in% c("panel", "series", "style", "x", "value", "lower", "upper")]
  rownames(data) <- NULL
  list(
    data = data, title = title, kind = match.arg(kind), subtitle = subtitle, x_label = x_label,
    y_label = y_label, columns = columns, zero = zero
  )
}

# `holds` must be computed, and is NA for a claim that cannot be checked. `evidence` gives our
# figures. `reason`, what is known of the cause, is kept only if the claim does not hold.
replication_claim <- function(source, claim, holds, evidence, reason = "The cause is not known.") {
  data.frame(
    source = source, claim = claim, holds = unname(holds), evidence = evidence,
    reason = if (isTRUE(holds)) "" else reason
  )
}

# A line on the standard error stream before a long step.
announce_step <- function(progress, ...) {
  if (progress) {
    cat(..., "\n", sep = "", file = stderr())
  }
}
