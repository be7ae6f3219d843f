# Runs the tests on an instrumented copy of the package, and prints the per cent of lines that they
# reach in each part. The lines that they miss go to build/coverage/missed.csv.

output <- file.path(getwd(), "build", "coverage")
copy <- file.path(output, "rudsge")
installed <- file.path(output, "library")
unlink(output, recursive = TRUE)
parts <- c("DESCRIPTION", "NAMESPACE", "R", "data-raw", "inst", "src", "tests", "tools")
files <- system2("git", c("ls-files", parts), stdout = TRUE)
for (folder in unique(dirname(file.path(copy, files)))) dir.create(folder, FALSE, recursive = TRUE)
stopifnot(file.copy(files, file.path(copy, files)))

# Instrumented workers are slow to start, so some of their tests may fail. `make test` judges them.
run_tests <- bquote({
  Sys.setenv(NOT_CRAN = "true", PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  testthat::test_dir(
    .(file.path(copy, "tests", "testthat")),
    package = "rudsge", load_package = "installed", reporter = "summary", stop_on_failure = FALSE
  )
  # A worker that a test kills may leave its counts half written.
  for (trace in list.files(.(installed), "^covr_trace", full.names = TRUE)) {
    tryCatch(readRDS(trace), error = function(error) unlink(trace))
  }
})

# Unoptimised Eigen is too slow for the samplers' tests. "-r" leaves out the libraries' headers.
options(
  covr.flags = c(CXX17FLAGS = "-O1 -w --coverage", LDFLAGS = "--coverage"), covr.gcov_args = "-r"
)
coverage <- covr::package_coverage(
  copy,
  type = "none", code = deparse(run_tests), install_path = installed
)

lines <- stats::aggregate(value ~ line + filename, covr::tally_coverage(coverage), max)
reached <- lines$value > 0
part <- sub("(?<=^R/)([a-z]+).*|/[^/]*\\.(cpp|h)$", "\\1", lines$filename, perl = TRUE)
language <- ifelse(startsWith(part, "R/"), "R", "C++")
for (groups in list(part, language)) print(round(100 * tapply(reached, groups, mean), 1L))
utils::write.csv(
  lines[!reached, c("filename", "line")], file.path(output, "missed.csv"),
  row.names = FALSE
)
