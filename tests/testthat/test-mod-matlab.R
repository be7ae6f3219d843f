test_that("harmless MATLAB is skipped with a note, and kept as data", {
  lines <- c(
    "close all", "clc", "warning off", "disp('a = 1; % not code')", "started = tic",
    "options_.nograph = 1"
  )
  expect_message(
    model <- read_with(paste0(lines, c(";", "", " % why", "", ";", ";")), "a = 1;"),
    "<text>:3: skipped `close all`", class = "rudsge_note_message"
  )
  expect_equal(vapply(model$commands, `[[`, "", "text"), lines)
  expect_length(model$notes, 6L)
  expect_equal(model$values[["a"]], 1)
})

test_that("values read MATLAB's variables, elements, fields and functions", {
  model <- read_with(
    "v = [0.5 2]; s.w = 3;", "a = v(1);", "b = s.w * gamma(4) + M_.params(1) + mean(v * a);",
    "shocks; var e; stderr v(end); end;", "initval; y = v(2); x = floor(y / 3) + eps; end;"
  )
  expect_equal(model$values, c(a = 0.5, b = 19.125))
  expect_equal(model$shock_covariance[["e", "e"]], 4)
  expect_equal(model$initval[c("y", "x")], c(y = 2, x = 2^-52))
  expect_read_error(read_with("v = [1 2];", "a = v;"), "unsupported", "1 by 2 array")
  expect_read_error(read_with("v = 1;", "a = w;"), "model", "`w` is not declared")
})

test_that("MATLAB sets parameters, covariances and initial values through Dynare's structures", {
  model <- read_with(
    "set_param_value('a', 0.5);", "M_.params(strmatch('b', M_.param_names, 'exact')) = 2 * a;",
    "M_.Sigma_e = [4 1; 1 9];", "set_shock_stderr_value('e', get_param_by_name('b'));",
    "oo_.steady_state(2) = get_shock_stderr_by_name('u');"
  )
  expect_equal(model$values, c(a = 0.5, b = 1))
  expect_equal(unname(model$shock_covariance), rbind(c(1, 1), c(1, 9)))
  expect_equal(model$initval[["x"]], 3)
})

test_that("loops and branches hold Dynare's statements", {
  model <- read_with(
    "a = 0; b = 0;", "for i = 1:3", "  a = a + i;", "  if i == 2", "    b = a;",
    "    shocks; var e = i; end;", "  else", "    shocks; var u = i; end;", "  end", "end;"
  )
  expect_equal(model$values, c(a = 6, b = 3))
  expect_equal(diag(model$shock_covariance), c(e = 2, u = 3))
  model <- read_with(
    "if 0", "stoch_simul;", "end", "for v = [7 8]", "a = v;", "stoch_simul;", "end"
  )
  expect_equal(model$values[["a"]], 7)
  expect_equal(read_with("a = 1;", "return", "a = 2;")$values[["a"]], 1)
  expect_read_error(read_with("if 1", "a = 1;"), "syntax", "has no `end`", c(3, 1))
  expect_read_error(read_with("end;"), "syntax", "closes no block", c(3, 1))
})

test_that("a skipped line is refused when a parameter hangs on it, with both named", {
  skipped <- list(
    c("v = rand;", "w = 2 * v;", "b = w;"), c("M_.params(2) = rand;"),
    c("set_param_value('b', rand);"), c("if rand > 0.5", "b = 1;", "end"),
    c("s.v = rand; s.w = 0.5;", "a = s.w; b = s.v;")
  )
  for (lines in skipped) {
    error <- expect_error(read_with("a = 0.5; b = 2;", lines), class = "rudsge_unsupported_error")
    expect_equal(list(error$line, error$parameters), list(4L, "b"))
  }
  expect_equal(read_quietly("v = rand;", "a = v;", "a = 1;")$values[["a"]], 1)
  expect_match(read_quietly("parameters c;", "c = rand(1);")$notes, "does not need `c`")
  expect_read_error(read_with("v = 1;", "load gone", "a = v;"), "file", "`gone.mat`", c(4, 1))
  expect_read_error(read_with("a = 1;", "disp(evalc('x'))"), "unsupported", "`a` and `b`")
  expect_read_error(
    read_with("M_.params(1) = rand;", "b = max(M_.params(1), 1);", "a = 0;"), "unsupported", "`b`"
  )
})

test_that("a skipped line that may change anything is refused", {
  lines <- c(
    "calibrate", "M_.Sigma_e = rand(2);", "M_.H = 1;", "options_.ramsey_policy = 1;",
    "clc; steady;", "if rand\nshocks; var e = 1; end;\nend", "options_.risky_steadystate = 1;"
  )
  for (line in lines) expect_read_error(read_with(line), "unsupported", "MATLAB")
  expect_read_error(read_with("error('no %s', 'way')"), "model", "no way", c(3, 1))
})

test_that("parameters from R hold against the file, and what is derived follows", {
  text <- c(two_parameters, "load gone", "set_param_value('a', a);", "a = 0.1; b = 2 * a;")
  model <- suppressMessages(read_mod(text = text, parameters = list(a = 0.4)))
  expect_equal(model$values, c(a = 0.4, b = 0.8))
  expect_error(read_mod(text = text, parameters = c(c = 1)), class = "rudsge_argument_error")
})

test_that("a misspelt keyword is named, not what it upsets", {
  expect_read_error(read_with("intval;", "y = 1;", "end;"), "unsupported", "`initval`?", c(3, 1))
})

test_that("any MATLAB may follow the stop", {
  model <- read_with(
    "stoch_simul;", "for i = 1:3", "  v = var(oo_.endo_simul'); s = 'it''s'; z = i;",
    "  a = grid(i); y(2) = 1;", "  data.x = [1, ...", "    2];", "end", "var(v)", "/* left open"
  )
  expect_equal(model$values, c(a = NA_real_, b = NA_real_))
  expect_true("var(v)" %in% vapply(model$commands, `[[`, "", "text"))
})

test_that("after a command, only a later model is refused for what was skipped", {
  run_all <- function(...) {
    script <- open_script(text = c(two_parameters, "a = 0.5; b = 1;", "stoch_simul;", ...))
    for (statement in script$program$statements) run_statement(script, statement)
    script
  }
  script <- run_all("v = oo_.var(1, 1);", "own_plot(v);", "a = 0.7;")
  expect_length(script$notes, 2L)
  expect_equal(model_of_script(script, NULL)$values, c(a = 0.7, b = 1))
  for (line in c("a = v;", "shocks; var e = v; end;")) {
    script <- run_all("v = oo_.var(1, 1);", line)
    expect_read_error(model_of_script(script, NULL), "unsupported", "`oo_.var`", c(5, 1))
  }
})

test_that("an assignment that misses its parameter draws a warning", {
  read_assigning <- function(...) {
    read_mod(text = c("var y; parameters alpha; model; y = alpha; end;", ...))
  }
  expect_warning(read_assigning("alpa = 1;"), "`alpha`?", fixed = TRUE)
  expect_silent(read_assigning("alph = 1;", "alpha = alph;"))
  expect_warning(model <- read_assigning("alpha = 1;", "v = 1; alpha = 2;"), "Start a new line")
  expect_equal(model$values, c(alpha = 1))
  expect_warning(read_with("c = 1;", "parameters c;"), "below the `parameters`")
})

test_that("a skipped loop may hold a command that only reports", {
  model <- read_quietly("a = 1;", "while rand > 0.5", "prior_function(function = 'f');", "end")
  expect_match(model$notes, ":5: skipped `prior_function`", all = FALSE)
  expect_read_error(read_with("while rand > 0.5", "steady;", "end"), "unsupported", "`steady` is")
})

test_that("a change to `estim_params_` is warned of, and `M_` is no misspelt parameter", {
  expect_warning(
    read_quietly("a = 0.5; b = 1;", "estim_params_.param_vals(1, 6) = 0.9;"), "`estim_params_`"
  )
  expect_no_warning(read_quietly("parameters mu;", "M_.params(1) = 0.5;"))
})

test_that("what a script in a skipped branch would set is unknown", {
  path <- local_files(
    m.mod = c(two_parameters, "b = 1;", "v = 0.5;", "if rand > 0.5, change; end", "a = v;"),
    change.m = "v = 0.9;"
  )
  expect_rudsge_error(read_mod(path), "unsupported", "leaves `a` without a value")
})

test_that("MATLAB can set the level of a `varexo_det`", {
  model <- read_mod(text = c(
    "var y; varexo e; varexo_det g; model; y = 0.5 * y(-1) + e + g; end;",
    "oo_.exo_det_steady_state(1) = 2;"
  ))
  expect_close(steady_state(model), 4)
})
