test_that("MATLAB code gives what Octave gives", {
  cases <- readLines(test_path("matlab", "cases.txt"))
  expected <- lapply(strsplit(readLines(test_path("reference", "matlab.txt")), " "), as.numeric)
  for (k in seq_along(cases)) {
    result <- as_matlab_numbers(matlab_result(cases[k]))
    expect_equal(c(dim(result), result), expected[[k]], tolerance = 1e-12, label = cases[k])
  }
})

test_that("comments, continuations and rows follow MATLAB's rules and Dynare's", {
  expect_equal(matlab_result(c("r = [1 2 % one", "3 4]; // two")), rbind(1:2, 3:4))
  expect_equal(matlab_result(c("r = 1 + ... more", "2 /* and", "*/ + 3;")), 6)
  expect_equal(matlab_result("r = ['50%', '//']; % it's text"), "50%//")
  expect_equal(matlab_result(c("verbatim;", "r = 1;", "%{", "r = 2;", "%}", "end;")), 1)
})

test_that("the normal and log-normal distributions are R's", {
  expect_equal(
    c(matlab_result("r = [normcdf(1, 2, 3), normpdf(1, 2, 3), norminv(0.1, 2, 3)];")),
    c(pnorm(1, 2, 3), dnorm(1, 2, 3), qnorm(0.1, 2, 3))
  )
  expect_equal(
    c(matlab_result("r = [logncdf(2, 1, 3), lognpdf(2, 1, 3)];")),
    c(plnorm(2, 1, 3), dlnorm(2, 1, 3))
  )
})

test_that("`fzero` takes a formula in `x`, as in MATLAB", {
  expect_equal(matlab_result("x = 5; r = fzero('x^2 - 2', [0 2]);"), sqrt(2))
})

test_that("what the subset lacks is unknown, never a wrong number", {
  cases <- c(
    "r = abs(sqrt(-1));", "r = real((-8)^(1/3));", "r = 2i;", "r = [1 2i];", "r = rand;",
    "r = zeros(2, 2, 2);", "r = [1 2] * [3 4];", "r = [1 2; 3];", "r = inv([1 1; 1 1]);",
    "r = 1:3; r = r(4);", "r = 1:3; r = r(0);", "r = std([1 2], 1);", "r = 1; r += 1;",
    "r = fzero(@(x) x^2 + 1, 1);", "r = fzero(@(x) 1 / x, [-1 2]);",
    "r = fsolve(@(x) exp(-x), 1);", "r = 1; try, r = eig(2); catch, r = 3; end",
    "r = 1; if rand > 0.5, r = 2; end", "r = 0; for i = 1:3, if rand, break, end, r = i; end",
    "r = sprintf('%d,%d', [], 3);", "r = sprintf('%.3d', 5);",
    "r = zeros(1e5);", "r = 1:1e9;", "r = 1; r(1e9) = 1;", "r = repmat('a', 1e4, 1e4);",
    paste0("r = ", strrep("(", 500), "1", strrep(")", 500), ";")
  )
  for (case in cases) expect_error(matlab_result(case), class = "matlab_failure", label = case)
})

test_that("code that would run for ever is refused", {
  expect_read_error(
    read_with("v = ones(1000);", "while true, v = v + 1; end"), "unsupported", "steps", c(4, 13)
  )
  expect_read_error(read_with("f = @(g) g(g); f(f);"), "unsupported", "nested over 20")
  expect_read_error(read_with("s = 'eval(s)'; eval(s);"), "unsupported", "nested over 20")
  expect_read_error(read_with(rep("if 1", 99), rep("end", 99)), "syntax", "has no `end`")
})
