# Work on the user's `future` plan, or else on this process's threads. Every task brings its own
# random stream, so where it runs never changes its result.

# A forked process shares its parent's connections to the workers, and must leave them alone.
# A plan's only worker may be this very process, where threads do better.
has_future_plan <- function() {
  !is_forked() && isNamespaceLoaded("future") &&
    (future::nbrOfWorkers() > 1L || future::nbrOfFreeWorkers(background = TRUE) > 0L)
}

# Where one estimation does its work. Once a worker has failed it, it stays in this process.
new_workers <- function(threads) {
  list2env(list(threads = thread_count(threads), on_plan = has_future_plan()))
}

# `problems` is a list, and a worker builds their engines anew.
new_pool <- function(workers, problems) {
  list(workers = workers, problems = problems, engines = lapply(problems, problem_engine))
}

# `work(engines, tasks, settings, threads, report)` returns a list with an element for each task.
share_tasks <- function(pool, work, tasks, settings, report) {
  workers <- pool$workers
  results <- vector("list", length(tasks))
  if (workers$on_plan && length(tasks) > 0L) {
    groups <- split(seq_along(tasks), seq_along(tasks) %% min(future::nbrOfWorkers(), 100L))
    done <- call_on_plan(work_alone, lapply(groups, function(group) {
      list(pool$problems, work, tasks[group], settings, getOption("rudsge.shortcuts"))
    }))
    for (k in which(lengths(done) > 0L)) {
      results[groups[[k]]] <- done[[k]]
    }
    workers$on_plan <- all(lengths(done) > 0L)
  }
  left <- lengths(results) == 0L
  if (any(left)) {
    results[left] <- work(pool$engines, tasks[left], settings, workers$threads, report)
  }
  results
}

work_alone <- function(problems, work, tasks, settings, shortcuts) {
  before <- options(rudsge.shortcuts = shortcuts)
  on.exit(options(before))
  work(lapply(problems, problem_engine), tasks, settings, 1L, function(done) NULL)
}

# The value of `f` for each list of arguments. After a worker fails no more calls are sent, a
# warning is given, and those left undone are NULL. `needs` has further `globals` and `packages`.
call_on_plan <- function(f, arguments, report = function(done) NULL, needs = list()) {
  # A backend may draw random numbers here to name or start its workers.
  restore_stream <- keep_random_stream()
  on.exit(restore_stream())
  fault <- NULL
  attempt <- function(code) {
    tryCatch(code, error = function(error) {
      fault <<- c(fault, conditionMessage(error))
      NULL
    })
  }
  futures <- values <- vector("list", length(arguments))
  done <- 0
  for (i in seq_along(arguments)) {
    job <- list(f, arguments[[i]], getNamespaceVersion("rudsge"))
    futures[i] <- list(attempt(future::future(
      quote(do.call(.rudsge_call, .rudsge_job, quote = TRUE)),
      substitute = FALSE, seed = NULL, packages = c("rudsge", needs$packages),
      globals = c(list(.rudsge_call = call_in_release, .rudsge_job = job), needs$globals)
    )))
    if (!is.null(fault)) break
    # A call is sent only when a worker is free. A scheduler may have infinitely many.
    done <- max(0, i - future::nbrOfWorkers())
    report(done)
  }
  for (i in which(!vapply(futures, is.null, NA))) {
    values[i] <- list(attempt(future::value(futures[[i]])))
    if (is.null(fault)) report(max(done, i))
  }
  if (!is.null(fault)) {
    warn_rudsge(
      "worker", "A worker of the `future` plan failed. What was finished is kept, and the rest ",
      "runs on this machine. Call `future::plan()` again to restart the workers. The fault was: ",
      fault[1L]
    )
  }
  values
}

call_in_release <- function(f, arguments, release) {
  here <- getNamespaceVersion("rudsge")
  if (here != release) {
    stop_rudsge("worker", "It has rudsge ", here, " and not ", release, ".")
  }
  do.call(f, arguments, quote = TRUE)
}

# What a worker lacks to run the user's own functions.
needs_of_functions <- function(functions) {
  found <- lapply(unname(functions), function(f) {
    future::getGlobalsAndPackages(quote(.rudsge_user()), list2env(list(.rudsge_user = f)))
  })
  globals <- do.call(c, lapply(found, function(x) unclass(x$globals)))
  list(
    globals = globals[!duplicated(names(globals))],
    packages = unique(unlist(lapply(found, `[[`, "packages")))
  )
}
