# Threads, random streams and progress for the work that runs outside R.

process <- new.env()

.onLoad <- function(libname, pkgname) {
  process$id <- Sys.getpid()
}

# Newer versions of RcppParallel also know of a fork that came before rudsge was loaded.
is_forked <- function() {
  is_child <- get0("isProcessForkedChild", asNamespace("RcppParallel"), inherits = FALSE)
  Sys.getpid() != process$id || (!is.null(is_child) && is_child())
}

# RcppParallel's thread pool does not survive a fork.
thread_count <- function(threads) {
  threads <- if (is.null(threads)) default_threads() else check_count(threads, max = 1024L)
  if (is_forked()) 1L else threads
}

# -1 leaves the choice to RcppParallel, which does not know that CRAN's checks allow two cores.
default_threads <- function() {
  if (tolower(Sys.getenv("_R_CHECK_LIMIT_CORES_")) %in% c("", "false")) {
    return(-1L)
  }
  min(2L, threads_set(), na.rm = TRUE)
}

# By `RcppParallel::setThreadOptions()`, or NA.
threads_set <- function() {
  set <- strtoi(Sys.getenv("RCPP_PARALLEL_NUM_THREADS"), 10L)
  if (isTRUE(set > 0L)) set else NA_integer_
}

# A column for each stream, from R's generator.
stream_seeds <- function(streams) {
  matrix(sample.int(.Machine$integer.max, 8L * streams, replace = TRUE), 8L, streams)
}

# R's random stream as `set.seed()` would leave it, as plain data. The session's own is not moved.
seeded_stream <- function(seed) {
  force(seed)
  restore_stream <- keep_random_stream()
  on.exit(restore_stream())
  set.seed(seed)
  get(".Random.seed", globalenv())
}

# The `value` of `code` on a stream, and the `stream` that it leaves.
on_stream <- function(stream, code) {
  force(stream)
  restore_stream <- keep_random_stream()
  on.exit(restore_stream())
  assign(".Random.seed", stream, globalenv()) # nolint: object_name_linter.
  list(value = code, stream = get(".Random.seed", globalenv()))
}

# Calls `work(report)`, where `report(done)` redraws a line on the standard error stream, and tells
# progressr if the user has loaded it.
with_progress <- function(show, label, total, work) {
  started <- proc.time()[["elapsed"]]
  drawn <- ""
  on.exit(if (nzchar(drawn)) cat("\n", file = stderr()))
  signal <- progress_signaller(label, total, environment())
  work(function(done) {
    signal(done)
    elapsed <- proc.time()[["elapsed"]] - started
    line <- if (show) progress_line(label, done, total, elapsed) else ""
    if (line != drawn) {
      cat("\r", formatC(line, width = -nchar(drawn)), sep = "", file = stderr())
      drawn <<- line
    }
  })
}

progress_signaller <- function(label, total, frame) {
  if (is.na(total) || is_forked() || !isNamespaceLoaded("progressr")) {
    return(function(done) NULL)
  }
  signal <- progressr::progressor(100L, message = label, envir = frame)
  told <- 0
  function(done) {
    reached <- floor(100 * done / total)
    if (reached > told) {
      signal(label, amount = reached - told)
      told <<- reached
    }
  }
}

progress_line <- function(label, done, total, elapsed) {
  if (is.na(total)) {
    return(paste0(label, ": ", round(elapsed), " s"))
  }
  share <- done / total
  filled <- floor(30 * share)
  time <- if (share == 1) {
    paste0(" in ", round(elapsed), " s")
  } else if (share > 0 && elapsed > 1) {
    paste0(", ", ceiling(elapsed * (1 - share) / share), " s left")
  }
  paste0(
    label, " [", strrep("=", filled), strrep(" ", 30 - filled), "] ", floor(100 * share), "%", time
  )
}
