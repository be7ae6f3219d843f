# Runs R code for many independent tasks. Threads cannot, as they may not call R.

# For each task, the `value` of `work(task, threads)` or its `failure`, and its `warnings`.
# `functions` are the user's own that `work` calls.
run_in_processes <- function(tasks, threads, progress, work, functions = list()) {
  processes <- process_count(threads)
  streams <- lapply(sample.int(.Machine$integer.max, tasks, replace = TRUE), seeded_stream)
  runs <- vector("list", tasks)
  with_progress(progress, "Fitting", tasks, function(report) {
    report(0)
    if (has_future_plan()) {
      calls <- lapply(seq_len(tasks), function(i) list(work, i, streams[[i]], 1L))
      runs <<- call_on_plan(run_task, calls, report, needs_of_functions(functions))
    }
    left <- which(lengths(runs) == 0L)
    # Batches let progress be shown. They take tasks from all over, so that they last about as long.
    # Within one, each task has its own process, as a few fits take far longer than the rest.
    size <- processes * if (progress) 4L else 16L
    for (batch in split(left, seq_along(left) %% ceiling(length(left) / size))) {
      runs[batch] <<- parallel::mclapply(
        batch, function(i) run_task(work, i, streams[[i]], if (processes > 1L) 1L else threads),
        mc.cores = processes, mc.preschedule = FALSE, mc.set.seed = FALSE
      )
      report(sum(lengths(runs) > 0L))
    }
    report(tasks)
  })
  lost <- list(failure = "Its process ended early, perhaps for lack of memory.")
  lapply(runs, function(run) if (is.list(run)) run else lost)
}

run_task <- function(work, task, stream, threads) {
  on_stream(stream, with_problems_kept(work(task, threads)))$value
}

process_count <- function(threads) {
  count <- thread_count(threads)
  if (.Platform$OS.type == "windows") {
    return(1L)
  }
  if (count > 0L) {
    return(count)
  }
  set <- threads_set()
  if (is.na(set)) RcppParallel::defaultNumThreads() else set
}

with_problems_kept <- function(code) {
  warnings <- character()
  keep <- function(warning) {
    warnings <<- union(warnings, conditionMessage(warning))
    tryInvokeRestart("muffleWarning")
  }
  result <- tryCatch(
    list(value = withCallingHandlers(code, warning = keep)),
    error = function(error) list(failure = conditionMessage(error))
  )
  c(result, list(warnings = warnings))
}
