test_that("declarations keep their order, TeX names and long names", {
  model <- read_mod(text = c(
    "VAR y $\\hat y$ (long_name = '\u0412\u044b\u043f\u0443\u0441\u043a, %', sector = 'real'),",
    "  x; /* a comment; over",
    "two lines */ VarExo e; % another",
    "parameters b, a $\\alpha$; // and another",
    "Model(Linear, use_dll, cutoff = 1e-12); y = a * x; END;",
    "model; x = b * e; end;"
  ))
  expect_equal(model$variables, data.frame(
    name = c("y", "x"), tex_name = c("\\hat y", "x"),
    long_name = c("\u0412\u044b\u043f\u0443\u0441\u043a, %", "x")
  ))
  expect_equal(Encoding(model$variables$long_name[1L]), "UTF-8")
  expect_equal(model$values, c(b = NA_real_, a = NA_real_))
  expect_true(model$linear)
  expect_equal(model$equations$text, c("y = a * x", "x = b * e"))
})

test_that("numbers and precedence follow Dynare", {
  expected <- c(
    "1d-3" = 0.001, ".5" = 0.5, "2.E2" = 200, "1.5D+1" = 15, "-2^2" = -4, "2^-1" = 0.5,
    "2^-1*3" = 1.5, "2^-3^2" = 2^-9, "8/4/2" = 1, "5-2-1" = 2, "2*-3" = -6, "- -+2" = 2,
    "1+1<3" = 1, "0==2<1" = 1, "3>2>1" = 0, "2!=2" = 0, "2>=2" = 1, "3<=2" = 0, "-Inf" = -Inf,
    "NaN" = NA, "2*pi" = 2 * pi
  )
  expect_equal(vapply(names(expected), value_of, 0), expected)
  expect_read_error(value_of("2^3^2"), "syntax", "`(a^b)^c`", c(3, 8))
})

test_that("functions agree with R's", {
  same <- c(
    "exp", "log", "log10", "sqrt", "abs", "sign", "sin", "cos", "tan", "asin", "acos", "atan",
    "sinh", "cosh", "tanh", "asinh", "atanh"
  )
  for (name in same) {
    expect_equal(value_of(paste0(name, "(0.3)")), do.call(name, list(0.3)))
  }
  expected <- c(
    "LN(3)" = log(3), "acosh(2)" = acosh(2), "cbrt(-8)" = -2, "min(1, 2)" = 1, "Max(1, 2)" = 2,
    "erf(0.3)" = 2 * pnorm(0.3 * sqrt(2)) - 1, "erfc(0.3)" = 2 * pnorm(-0.3 * sqrt(2)),
    "normcdf(0.3)" = pnorm(0.3), "normcdf(0.3, 1, 2)" = pnorm(0.3, 1, 2),
    "normpdf(0.3)" = dnorm(0.3), "normpdf(0.3, 1, 2)" = dnorm(0.3, 1, 2)
  )
  expect_equal(vapply(names(expected), value_of, 0), expected)
})

test_that("reading stops at the first computing command", {
  model <- read_with(
    "a = 1;", "stoch_simul;", "a = 2;", "varobs y;", "estimated_params; b, 0.5; end;",
    "shocks; var e; stderr sizes(i); end;", "endval; y = 1; end;", "estimation(datafile = d);"
  )
  expect_equal(model$values, c(a = 1, b = NA))
  expect_equal(model$observables, character())
  expect_equal(nrow(model$estimated), 0L)
  expect_equal(
    vapply(model$commands, `[[`, "", "name"),
    c("stoch_simul", "assignment", "varobs", "estimated_params", "shocks", "endval", "estimation")
  )
})

test_that("timing conventions hold for the whole file", {
  model <- read_with("stoch_simul;", "predetermined_variables y;")
  expect_equal(first_residual(model), sample_value("y", -1) - 0.45 * sample_value("y", -2) - 0.11)
})

test_that("a file gives the model its name, and errors point past macros", {
  file <- file.path(withr::local_tempdir(), "small.mod")
  writeLines(c(
    "var y;", "model;", "@#if slip", "y = z;", "@#else", "y = 1;", "@#endif", "end;"
  ), file)
  model <- read_mod(file, define = list(slip = FALSE))
  expect_equal(model$name, "small")
  expect_equal(model$file, normalizePath(file, winslash = "/"))
  expect_equal(model$equations$line, 6L)
  expect_read_error(read_mod(file, define = list(slip = TRUE)), "model", "small.mod:4:5", c(4, 5))

  file.create(sub(".mod", "_steadystate.m", file, fixed = TRUE))
  expect_read_error(read_mod(file, define = list(slip = FALSE)), "unsupported", "_steadystate.m")
})

test_that("long sums are read, and deep nesting is an error", {
  expect_equal(value_of(paste(1:20000, collapse = " + ")), sum(1:20000))
  terms <- paste0(1:5000, " * x(-", 1:5000 %% 1001, ")", collapse = " + ")
  expect_equal(
    first_residual(read_equation(paste0("y = ", terms, ";"))),
    1.3 - sum(1:5000 * sample_value("x", -(1:5000 %% 1001)))
  )
  expect_equal(value_of(paste0(strrep("(", 400), 1, strrep(")", 400))), 1)
  for (opening in c("(", "-", "exp(", "2^-")) {
    expect_read_error(value_of(strrep(opening, 1e5)), "syntax", "nested")
  }
  expect_read_error(read_with(paste0("steady(a = ", strrep("(", 1e5))), "syntax", "nested")
  expect_read_error(read_equation("y = x(-1001);"), "model", "at most 1000")
  expect_read_error(read_equation("y = x(99999999999999999999);"), "model", "at most 1000")
})

test_that("a file cut off anywhere gives a model or a classed error", {
  text <- paste(
    "var y $y$ (long_name='y'); varexo e; parameters a; z = 2\na = z/4; /* c */",
    "model; #w = a; [name='n'] y = w*y(-1) + e; end; steady_state_model; y = 0; end;",
    "shocks; var e; stderr 1; var e; periods 1; values 2; end; varobs y; histval; y(0) = 1; end;",
    "estimated_params; a, beta_pdf, .5, .1; end; estimation(optim=('a',[1 2])) y; disp(y');"
  )
  outcomes <- vapply(0:nchar(text), function(size) {
    cut <- substr(text, 1L, size)
    tryCatch(class(suppressMessages(read_mod(text = cut))), rudsge_error = function(e) "error")
  }, "")
  expect_setequal(outcomes, c("error", "rudsge_model"))
})

test_that("a given parameter that the steady state overrides is warned of", {
  text <- c(two_parameters, "steady_state_model; b = 3; y = 0; x = 0; end;")
  expect_warning(
    read_mod(text = text, parameters = c(a = 0.5, b = 1)), "assigns `b`",
    class = "rudsge_parameter_warning"
  )
  expect_no_warning(read_mod(text = text, parameters = c(a = 0.5)))
})

test_that("rarer slips in a file are named", {
  slips <- c(
    "model; # z = 1; end; var z;" = "`z` is already a `#` local",
    "model; z|q = 1; end;" = "`e`, `x` or `p` after the bar",
    "change_type(shock) a;" = "`var`, `varexo` or `parameters`",
    "varobs y\nstoch_simul(irf = 0);" = "A semicolon is missing",
    "forecast y\nsteady;" = "A semicolon is missing",
    "var z; model; z = EXPECTATION(y); end;" = "An expectation reads",
    "var z; model; z = adl(y, 1); end;" = "the operator `adl`",
    "a = b(-1);" = "Leads and lags exist only in the `model` block",
    "trend_var(growth_factor = a) T; b = T;" = "`T` is a trend",
    "trend_var(growth_factor = a) T; steady_state_model; T = 1; end;" = "`T` is a trend",
    "trend_var(growth_factor = a) T; var z; model; z = STEADY_STATE(T); end;" = "no steady state",
    "verbatim; z = 1;" = "`verbatim` block has no `end;`",
    "var z; model; [name = 'p', name = 'q'] z = y; end;" = "The tag `name` is given twice",
    "var z; model; [static, dynamic] z = y; end;" = "both `static` and `dynamic`",
    "stoch_simul(irf = 1, irf = 2);" = "The option `irf` is given twice",
    "shocks('all'); end;" = "`all` is not an option of `shocks`",
    "Sigma_e = [a; 0 1];" = "a number, or an expression in brackets"
  )
  for (slip in names(slips)) {
    expect_error(read_with(slip), slips[[slip]], fixed = TRUE, class = "rudsge_error")
  }
})

test_that("a block that cannot be read after the first computing command is passed over whole", {
  model <- read_with("a = 0.5; stoch_simul;", "shocks; var e = ; end;", "var z; model; z = y; end;")
  expect_equal(model$variables$name, c("y", "x", "z"))
})
