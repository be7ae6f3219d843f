break_model <- function() {
  read_mod(text = "
    var x pie i; varexo e_x e_i; parameters phi rho target;
    phi = 1.5; rho = 0.6; target = 1;
    model(linear);
      x = 0.5 * x(+1) + 0.3 * x(-1) - 0.2 * (i - pie(+1)) + e_x;
      pie = 0.1 * target + 0.5 * pie(+1) + 0.4 * pie(-1) + 0.1 * x;
      i = rho * i(-1) + (1 - rho) * (target + phi * (pie - target)) + e_i;
    end;
    shocks; var e_x; stderr 0.5; var e_i; stderr 0.2; var pie; stderr 0.1; end; varobs pie i;
    estimated_params; phi, 1.5, 1, 5; rho, 0.6, 0, 1; target, 1; stderr e_x, 0.5, 0, 5; end;")
}

later_values <- c(phi = 2.5, target = 2, SE_e_x = 1)

broken_model <- function() {
  scale_shocks(add_break(break_model(), "2003Q1", later_values), c("2002Q2", "2004Q1"), 3, "e_i")
}

break_data <- function() {
  data <- simulate(broken_model(), 16, seed = 2, start = "2001Q1")[, c("pie", "i")]
  data.frame(period = rownames(data), replace(data, c(5L, 25L), NA), row.names = NULL)
}

# The joint law that `condition_on()` takes, from each period's own decision rules, in levels.
dated_law <- function(models, scales, memory = 400L) {
  solutions <- lapply(models, solve_model)[c(rep(1L, memory), seq_along(models))]
  scales <- c(rep(1, memory), scales)
  mean <- solutions[[1L]]$steady_state
  loadings <- matrix(0, 3L, 2L * length(solutions))
  law <- list(name = rep(names(mean), length(models)), period = rep(seq_along(models), each = 3L))
  for (t in seq_along(solutions)) {
    rules <- solutions[[t]]
    mean <- rules$steady_state + drop(rules$state_effect %*% (mean - rules$steady_state))
    loadings <- rules$state_effect %*% loadings
    loadings[, 2L * t - 1:0] <- rules$shock_effect %*% (
      sqrt(rules$model$shock_covariance) * c(1, scales[t])
    )
    if (t > memory) {
      law$mean <- c(law$mean, mean)
      law$loadings <- rbind(law$loadings, loadings)
    }
  }
  law
}

by_name <- function(table) table[order(match(table$name, c("x", "pie", "i"))), ]

test_that("a break that changes nothing gives the plain likelihood", {
  data <- break_data()
  idle <- scale_shocks(add_break(break_model(), "2003Q1", c("phi", "SE_e_i")), "2002Q1", 1)
  expect_close(log_likelihood(idle, data), log_likelihood(break_model(), data), 1e-12)
  expect_equal(parameters(idle)[c("phi@2003Q1", "SE_e_i@2003Q1")], c(1.5, 0.2), ignore_attr = TRUE)
  later <- add_break(break_model(), "2030Q1", c(phi = 0))
  expect_close(log_likelihood(later, data), log_likelihood(break_model(), data), 1e-12)
  earlier <- add_break(break_model(), "1990Q1", later_values)
  expected <- log_likelihood(set_parameters(break_model(), later_values), data)
  expect_close(log_likelihood(earlier, data), expected, 1e-12)
})

test_that("the likelihood, smoother and forecast through breaks equal a brute-force normal", {
  before <- break_model()
  after <- set_parameters(before, later_values)
  models <- rep(list(before, after, set_parameters(after, c(target = 0))), c(8L, 10L, 3L))
  scales <- replace(rep(1, 21L), c(6L, 13L, 17L), c(3, 3, 2))
  exact <- condition_on(dated_law(models, scales), before, break_data())
  model <- scale_shocks(add_break(broken_model(), "2005Q3", c(target = 0)), "2005Q1", 2, "e_i")
  expect_close(log_likelihood(model, break_data()), exact$log_density, 1e-10)
  past <- by_name(exact$table[exact$table$period <= 16L, ])
  expect_close(smooth_states(model, break_data(), c("x", "pie", "i"))$value, past$mean, 1e-9)
  ahead <- by_name(exact$table[exact$table$period > 16L, ])
  outlook <- forecast(model, break_data(), 5)
  expect_close(c(outlook$mean, outlook$sd), c(ahead$mean, ahead$sd), 1e-8)
  expect_rudsge_error(
    forecast(model, break_data(), 5, data.frame(period = "2005Q1", i = 2)), "unsupported", "2005Q2"
  )

  parts <- shock_decomposition(model, break_data(), "pie")
  steady <- rep(1:2, each = 8L)
  expect_close(tapply(parts$value, parts$period, sum) + steady, past$mean[past$name == "pie"], 1e-9)
  expect_equal(parts$value[parts$shock == "parameter breaks"] != 0, steady == 2L)
})

test_that("the gradient through breaks equals central differences", {
  model <- add_break(broken_model(), "2004Q1", c(phi = 2, rho = 0.3))
  for (presample in c(0L, 10L)) {
    f <- posterior_function(model, break_data(), presample = presample)
    theta <- attr(f, "start")
    expect_length(theta, 9L)
    expect_close(f(theta), log_likelihood(model, break_data(), presample))
    expect_close(attr(f(theta, gradient = TRUE), "gradient"), numeric_gradient(f, theta), 1e-6)
  }
})

test_that("parameters on both sides of a break are recovered", {
  truth <- add_break(break_model(), 601, later_values)
  data <- simulate(truth, 1200, seed = 1)
  start <- add_break(break_model(), 601, names(later_values))
  set.seed(1)
  fit <- quietly(estimate_model(start, data, draws = 400, warmup = 400, restarts = 0, threads = 2))
  errors <- (coef(fit) - parameters(truth)[names(coef(fit))]) / sqrt(diag(fit$covariance))
  expect_lt(max(abs(errors)), 3.5)
  expect_gt(fit$mode[["phi@601"]] - fit$mode[["phi"]], 0.5)

  late <- at_period(fit, 700)
  expect_equal(coef(late)[["phi"]], coef(fit)[["phi@601"]])
  expect_true("lower_68" %in% names(impulse_response(late, 2, draws = 5)))
  expect_warning(impulse_response(fit, 2, draws = 5), "before the break in 601")
})

test_that("further observations of variables and shocks condition the history", {
  model <- example_model("open_economy")
  data <- example_data("open_economy")[1:10, ]
  sample <- as_sample(data, model)
  hidden <- c(setdiff(model$variables$name, model$observables)[1L], model$shocks$name[1L])
  data[hidden] <- list(replace(rep(NA, 10L), 4L, 0.01), replace(rep(NA, 10L), 7L, 0.02))
  sample$values <- cbind(sample$values, as.matrix(data[hidden]))
  sample$variances <- 0 * sample$values
  sample$variances[4L, hidden[1L]] <- sample$variances[7L, hidden[2L]] <- 1e-4
  watched <- model
  watched$observables <- colnames(sample$values)
  noisy <- c(rownames(model$measurement_covariance), hidden)
  watched$measurement_covariance <- structure(
    block_diagonal(model$measurement_covariance, diag(1e-4, 2L)), dimnames = list(noisy, noisy)
  )
  exact <- condition_on(joint_law(model, 10L), watched, data)
  history <- smoothed_history(new_engine(model, sample), numeric())
  expect_close(history$log_likelihood, exact$log_density)
  expect_close(rbind(history$levels, history$shocks), exact$table$mean)
})

test_that("breaks that make no sense are refused, and a bad regime is dated", {
  model <- break_model()
  expect_rudsge_error(add_break(model, "soon", "phi"), "argument", "such as \"2008Q4\"")
  expect_rudsge_error(add_break(model, "2003Q1", "phy"), "argument", "Did you mean `phi`")
  expect_rudsge_error(add_break(model, "2003Q1", c(SE_e_x = -1)), "argument", "at least 0")
  expect_rudsge_error(add_break(broken_model(), "2003Q1", "phi"), "argument", "already")
  expect_rudsge_error(scale_shocks(model, "2003Q1", -1), "argument", "not negative")
  expect_rudsge_error(log_likelihood(broken_model(), break_data()[-1L]), "data", "Date them alike")
  weak <- add_break(model, "2003Q1", c(phi = 0))
  expect_rudsge_error(log_likelihood(weak, break_data()), "solution", "from 2003Q1 on")
})

test_that("a counterfactual with nothing changed returns the data", {
  data <- break_data()
  for (rule in list(NULL, c(rho = 0.6), broken_model())) {
    same <- counterfactual(
      broken_model(), data, rule = rule, from = "2002Q1", variables = c("pie", "i")
    )
    seen <- !is.na(unlist(data[-1L]))
    expect_close(same$value[seen], unlist(data[-1L])[seen], 1e-10)
  }
})

test_that("switching a shock off takes out its contribution, and replacing one adds a response", {
  model <- broken_model()
  data <- break_data()
  parts <- shock_decomposition(model, data)
  expect_close(
    counterfactual(model, data, off = "e_i")$difference, -parts$value[parts$shock == "e_i"]
  )
  smoothed <- smooth_states(model, data, "e_x")$value
  raised <- data.frame(period = c("2003Q3", "2004Q1"), e_x = smoothed[c(11L, 13L)] + c(1, -2))
  moved <- counterfactual(model, data, replace = raised, variables = "x")
  fed <- path_response(at_period(model, "2003Q3"), list(e_x = c(1, 0, -2)), 6, "x")
  expect_close(moved$difference, c(numeric(10L), fed$value))
  one <- impulse_response(at_period(model, "2003Q3"), 6, "x", "e_x")$value
  expect_close(fed$value, one - 2 * c(0, 0, one[1:4]))
  expect_s3_class(ggplot2::ggplot_build(autoplot(moved)), "ggplot_built")
  expect_s3_class(ggplot2::ggplot_build(autoplot(fed)), "ggplot_built")
  expect_rudsge_error(counterfactual(model, data, from = "1999Q1"), "argument", "2001Q1 to 2004Q4")
})

test_that("another rule takes over from the levels that history has reached", {
  data <- break_data()
  history <- matrix(smooth_states(break_model(), data)$value, 16L)
  rules <- solve_model(set_parameters(break_model(), c(phi = 3, target = 0)))
  expected <- history[, 1:3]
  for (t in 9:16) {
    expected[t, ] <- rules$steady_state + rules$shock_effect %*% history[t, 4:5] +
      rules$state_effect %*% (expected[t - 1L, ] - rules$steady_state)
  }
  for (rule in list(c(phi = 3, target = 0), rules$model)) {
    other <- counterfactual(break_model(), data, rule = rule, from = "2003Q1")
    expect_close(other$difference, expected - history[, 1:3])
  }
})

test_that("a correlation breaks under either of its names", {
  model <- read_with(
    "a = 0; b = 0; shocks; var e = 1; var u = 1; corr e, u = 0.1; end; varobs y x;",
    "estimated_params; corr e, u, normal_pdf, 0, 0.3; end;"
  )
  expect_identical(add_break(model, 5, c(CC_u_e = 0.8)), add_break(model, 5, c(CC_e_u = 0.8)))
  expect_identical(add_break(model, 5, "CC_u_e")$estimated$name, c("CC_e_u", "CC_e_u@5"))
  both <- c(CC_e_u = 0.2, CC_u_e = 0.5)
  expect_rudsge_error(add_break(model, 5, both), "argument", "the same correlation")
  expect_rudsge_error(set_parameters(model, both), "argument", "the same correlation")
})

test_that("a break in an observation trend warns of its jump", {
  model <- ar_model(
    "parameters g yearly; yearly = 0.4; steady_state_model; g = yearly / 4; y = mu; end;",
    "observation_trends; y (g); end;"
  )
  expect_no_warning(add_break(model, 3, c(mu = 1)))
  expect_warning(broken <- add_break(model, 3, c(yearly = 0.8)), class = "rudsge_break_warning")
  expect_close(simulate(update(broken, SE_e = 0), 4), 2 + c(0.1, 0.2, 0.6, 0.8))
})

test_that("a period for which a fit estimates nothing gives a model", {
  model <- free_parameters(add_break(ar_model(), 9, "mu"), "mu@9", lower = 0, upper = 4)
  withr::local_seed(1L)
  fit <- quietly(estimate_model(model, ar_data(), draws = 20, warmup = 20, threads = 1))
  expect_close(impulse_response(at_period(fit, 1), 3)$value, 0.5 * 0.7^(0:2))
})
