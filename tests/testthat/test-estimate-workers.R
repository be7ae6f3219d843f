skip_on_cran()
skip_if_not_installed("future")

local_plan <- function(..., frame = parent.frame()) {
  future::plan(...)
  withr::defer(future::plan("sequential"), frame)
}

# Two R processes, reached through sockets on this machine. Returns their ids.
local_cluster <- function(frame = parent.frame()) {
  cluster <- parallel::makePSOCKcluster(c("localhost", "localhost"), master = "localhost")
  ids <- unlist(parallel::clusterCall(cluster, Sys.getpid))
  withr::defer(tools::pskill(ids), frame)
  withr::defer(for (node in cluster) try(close(node$con), silent = TRUE), frame)
  local_plan(future::cluster, workers = cluster, frame = frame)
  ids
}

contest <- function(models) {
  withr::with_seed(1L, evaluate_forecasts(models, ar_data(), 30:33, 2, threads = 2))
}

test_that("a cluster gives the local results, even when a worker is killed", {
  fits <- lapply(samplers, small_fit, annealing = 20)
  # A function of the user's, which needs one of their variables and draws random numbers.
  assign("shrinkage", 0.5, globalenv())
  withr::defer(rm("shrinkage", envir = globalenv()))
  guess <- eval(bquote(function(past) {
    warning("Run by ", Sys.getpid())
    set_parameters(.(ar_model()), c(rho = shrinkage * stats::runif(1L)))
  }), globalenv())
  models <- list(guess = guess, dsge = bounded_model())
  forecasts <- contest(models)

  ids <- local_cluster()
  # Here no sampler may run in this process.
  with_hook("cpp_advance_chains", function() stop("local"), {
    with_hook(c("cpp_move_particles", "cpp_find_modes"), function() stop("local"), {
      expect_identical(lapply(samplers, small_fit, annealing = 20), fits)
    })
  })
  remote <- contest(models)
  expect_identical(remote$mean, forecasts$mean)
  expect_true(all(attr(remote, "problems")$message %in% paste("Run by", ids)))

  # The worker dies before the third segment.
  run <- function() {
    set.seed(1)
    estimate_model(
      bounded_model(), ar_data(), 1000, thin = 50, checkpoint_every = 0.02, threads = 2
    )
  }
  calls <- 0L
  kill <- function() if ((calls <<- calls + 1L) == 3L) tools::pskill(ids[1L], tools::SIGKILL)
  expect_warning(
    broken <- with_hook("advance_chains", kill, run()), class = "rudsge_worker_warning"
  )
  expect_warning(remote <- contest(models), class = "rudsge_worker_warning")
  expect_identical(remote$mean, forecasts$mean)
  future::plan("sequential")
  expect_identical(broken, run())
})

test_that("a worker that dies in the middle of a call loses only that call", {
  ids <- local_cluster()
  work <- function(k) if (k == 2L) tools::pskill(Sys.getpid(), tools::SIGKILL) else k
  environment(work) <- globalenv()
  expect_warning(values <- call_on_plan(work, list(list(1L), list(2L))), "runs on this machine")
  expect_equal(values, list(1L, NULL))
})

test_that("a forked plan does not hang after threads have run, and gives the same draws", {
  skip_if_not(future::supportsMulticore())
  fits <- lapply(samplers, small_fit)
  forecasts <- contest(list(bounded_model()))
  local_plan(future::multicore, workers = 2L)
  expect_identical(lapply(samplers, small_fit), fits)
  expect_identical(contest(list(bounded_model())), forecasts)
  expect_identical(future::value(future::future(small_fit("smc"), seed = NULL)), fits[[3L]])
})

test_that("progressr hears of the progress", {
  skip_if_not_installed("progressr")
  heard <- 0
  listen <- function(condition) if (condition$type == "update") heard <<- heard + condition$amount
  withr::local_options(progressr.enable = TRUE)
  progressr::with_progress(
    withCallingHandlers(small_fit("smc"), progression = listen), progressr::handler_void()
  )
  expect_equal(heard, 100)
})

test_that("a plan counts if it has a worker other than this process", {
  local_plan(future::multisession, workers = 1L)
  expect_false(has_future_plan())
  cluster <- parallel::makePSOCKcluster("localhost", master = "localhost")
  withr::defer(parallel::stopCluster(cluster))
  local_plan(future::cluster, workers = cluster)
  expect_true(has_future_plan())
})

test_that("progress moves as results come in, when there are workers to spare", {
  local_cluster()
  heard <- numeric()
  call_on_plan(identity, list(list(1L), list(2L)), function(done) heard <<- c(heard, done))
  expect_equal(heard, c(0, 0, 1, 2))
})

test_that("sending work leaves the random stream where it was", {
  withr::local_seed(1L)
  before <- .Random.seed
  call_on_plan(identity, list(list(1L)), function(done) stats::runif(1L))
  expect_identical(.Random.seed, before)
})

test_that("a worker gets the variables of the user's functions, and must have this release", {
  assign("shrinkage", 0.5, globalenv())
  withr::defer(rm("shrinkage", envir = globalenv()))
  own <- eval(quote(function(x) shrinkage * x), globalenv())
  expect_identical(needs_of_functions(list(own, own))$globals$shrinkage, 0.5)
  expect_rudsge_error(call_in_release(identity, list(1L), "0.0.1"), "worker", "and not 0.0.1")
})
