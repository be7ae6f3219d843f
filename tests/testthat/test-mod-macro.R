expand_text <- function(..., define = list()) {
  expand_macros(text = c(...), define = define)$lines
}

# tools/reference/macros.R makes the stored expansions. Dynare drops empty lines from them.
expect_as_dynare <- function(name, define = list()) {
  path <- test_path("macros", name)
  ours <- expand_macros(paste0(path, ".mod"), define = define)$lines
  dynare <- readLines(paste0(path, ".expanded"), encoding = "UTF-8", warn = FALSE)
  expect_identical(ours[nzchar(ours)], dynare[nzchar(dynare)], info = name)
}

expect_macro_error <- function(text, message, place = NULL) {
  error <- expect_error(expand_text(text), class = "rudsge_macro_error")
  expect_match(conditionMessage(error), message, fixed = TRUE)
  if (!is.null(place)) {
    expect_equal(c(error$line, error$column), place, info = message)
  }
}

test_that("expressions have the values that Dynare gives them", {
  for (name in c("reals", "strings", "arrays")) {
    expect_as_dynare(name)
  }
})

test_that("directives act as in Dynare", {
  for (name in c("definitions", "conditions", "loops", "layout", "includes")) {
    expect_as_dynare(name)
  }
})

test_that("`define` acts as Dynare's -D", {
  define <- list(
    lags = 4L, banks = TRUE, rule = "taylor", weights = c(0.25, 0.75),
    sectors = c("oil", "goods"), mixed = list(1, list("a"), numeric(), FALSE)
  )
  expect_silent(expect_as_dynare("given", define))
  expect_identical(expand_text("@{a + b}", define = c(a = 1, b = 2)), "3")
  expect_identical(expand_text("@{a}", define = list(a = "\u044f")), "\u044f")
  pairs <- list(pairs = list(1:2, 3:4))
  expect_identical(expand_text("@{[a*b for (a, b) in pairs]}", define = pairs), "[2, 12]")
})

test_that("arguments are worked out in the caller's scope", {
  # Dynare 5.3 gives 0 for the first, and fails on the others.
  minus <- "@#define minus(x, y) = x - y"
  expect_identical(expand_text(minus, "@#define x = 1", "@#define y = 5", "@{minus(y, x)}"), "4")
  expect_identical(expand_text(minus, "@#define less(z) = minus(z, 1)", "@{less(3)}"), "2")
  even <- "@#define even(n) = n == 0 || !even(n - 1)"
  expect_identical(expand_text(even, "@{even(10)} @{even(7)}"), "true false")
})

test_that("the arcsine and the normal law agree with R", {
  # Dynare 5.3's macro `asin` gives the arctangent.
  lines <- expand_text("@{asin(0.3)}", "@{normpdf(0.5)}", "@{normcdf(-2, 1, 0.5)}")
  expected <- c(asin(0.3), stats::dnorm(0.5), stats::pnorm(-2, 1, 0.5))
  expect_equal(as.numeric(lines) / expected, rep(1, 3L), tolerance = 1e-13)
})

test_that("strings are measured and cut in characters", {
  lines <- expand_text('@#define s = "\u0412\u0412\u041f"', "@{length(s)} @{s[3]} @{empty(s)}")
  expect_identical(lines, "3 \u041f false")
})

test_that("text without macros passes unchanged", {
  text <- c("var y;", "", "  // a @ b", "")
  expect_identical(
    expand_macros(text = text),
    list(lines = text, file = rep("<text>", 4L), line = 1:4)
  )
})

test_that("every line keeps its origin", {
  text <- c(
    "@#define a = [1, \\\\", "2]", "@#for i in a", "x@{i}", "@#endfor", "@{1 +", "1}", "end"
  )
  expect_identical(expand_macros(text = text)$line, c(4L, 4L, 6L, 8L))

  result <- expand_macros(test_path("macros", "includes.mod"))
  expect_identical(
    paste0(basename(result$file), ":", result$line),
    c(
      rep(c("sector.inc:1", "leaf.inc:2"), 2L), "includes.mod:5", rep("countdown.inc:2", 3L),
      "includes.mod:9"
    )
  )
})

test_that("`@#echo` and `@#echomacrovars` give messages", {
  expect_message(
    expand_text("", '@#echo "lags: " + (string) 4'), "<text>:2: lags: 4",
    class = "rudsge_macro_message"
  )
  definitions <- c('@#define a = ["x", 1]', "@#define b", "@#define f(x, y) = x*y // area")
  expect_message(
    expand_text(definitions, "@#echomacrovars"), 'a = ["x", 1]\n  b = 1\n  f(x, y) = x*y\n',
    fixed = TRUE
  )
  expect_message(
    expand_text(definitions, "@#echomacrovars(save) b c"),
    ":\n  b = 1\n  c is not defined\nThey are shown, not saved"
  )
  expect_message(try(expand_text('@#echo "before"', '@#error "stop"'), silent = TRUE), "before")
})

test_that("a definition with no effect gives a warning", {
  default <- c("@#ifndef lags", "@#define lags = 1", "@#endif")
  expect_warning(
    expand_text(default, "@{lags}", define = list(lag = 4)),
    "`lag` in `define` has no effect: the model never reads it. Did you mean `lags`",
    class = "rudsge_macro_warning"
  )
  expect_warning(
    lines <- expand_text("", "@#define lags = 1", "@{lags}", define = list(lags = 4)),
    "<text>:2 sets it before anything reads it",
    class = "rudsge_macro_warning"
  )
  expect_identical(lines, c("", "1"))
  expect_warning(
    expand_text(default, "@#define lags = 2", "@{lags}", define = list(lags = 4)), "<text>:4 sets"
  )
  expect_warning(expand_text("@#for i in 1:2", "@#endfor", define = list(i = 4)), "<text>:1 sets")
  expect_warning(expand_text("@#ifdef a", "@#endif", define = list(a = FALSE)), "count as defined")
})

test_that("a definition that is read or asked about gives none", {
  define <- list(a = 4)
  expect_silent(expand_text("@#define a = a + 1", define = define))
  expect_silent(expand_text("@#ifdef a", "x", "@#endif", define = define))
  expect_silent(expand_text("@#if defined(a)", "@#define a = true", "@#endif", define = define))
})

test_that("bad arguments are refused", {
  refused <- list(
    list(1), list(a = 1, 2), list(`a b` = 1), list(a = 1, a = 2), list(a = NA), list(a = NULL),
    list(a = factor("x")), list(a = sum), list(a = diag(2L)), list(a = list(1, NA)), "a=1",
    list(a = Reduce(function(inner, i) list(inner), 1:60, 1)), list(a = strrep("x", 2e6))
  )
  for (define in refused) {
    expect_error(expand_text("x", define = define), "`define", class = "rudsge_argument_error")
  }
  expect_error(expand_macros(), class = "rudsge_argument_error")
  expect_error(expand_macros("a.mod", text = "x"), class = "rudsge_argument_error")
  expect_error(expand_macros(text = 1), class = "rudsge_argument_error")
})

test_that("slips in directives are reported at their place", {
  expect_macro_error("@#define a = 1;", "takes no semicolon", c(1, 15))
  expect_macro_error("@#define a = 1 % note", "Only `//`", c(1, 16))
  expect_macro_error("@#define a = 1 /* note */", "Only `//`", c(1, 16))
  expect_macro_error("@#define a = 'x'", "double quotes", c(1, 14))
  expect_macro_error("@#define a = @{b}", "without `@{}`", c(1, 14))
  expect_macro_error("@#define true = 1", "word of the macro language", c(1, 10))
  expect_macro_error(c("@#define a = [1, \\\\", "  2 3]"), "Expected `,` or `]`", c(2, 5))
  expect_macro_error("@#define a = 1 \\\\ + 2", "two backslashes", c(1, 16))
  expect_macro_error(c('@#define a = "x', '@#define b = "y"'), "no closing `\"`")
  expect_macro_error(c("@#if a = 1", "@#endif"), "write `==`", c(1, 8))
  expect_macro_error("  @#defin a", "`@#defin` is not a directive", c(1, 3))
  expect_macro_error(c("x = @{a;", "y = 1;"), "no closing `}`", c(1, 5))
  expect_macro_error("@{2^3^2}", "ambiguous", c(1, 6))
  expect_macro_error("@{1d2}", "found `d2`", c(1, 4))
  expect_macro_error(c("@#ifdef a && b", "@#endif"), "takes one name")
  expect_macro_error(c("@#for 1 in [1]", "@#endfor"), "needs a name", c(1, 7))
  expect_macro_error(c("@#if false", "@{1 +}", "@#endif"), "Expected a value", c(2, 6))
})

test_that("blocks must match", {
  expect_macro_error(c("", "@#if 1", "x"), "no `@#endif`", c(2, 1))
  expect_macro_error("@#endfor", "no `@#for` before it", c(1, 1))
  expect_macro_error(c("@#for i in 1:2", "@#endif"), "`@#endfor` for the block from line 1")
  expect_macro_error(c("@#if 1", "@#else", "@#else", "@#endif"), "cannot follow", c(3, 1))
  expect_macro_error(c("@#if 1", "@#else if 2", "@#endif"), "one word", c(2, 8))
})

test_that("faults in values are reported at their place", {
  expect_macro_error(c("@#define lags = 1", "\u044f\u044f @{lag}"), "Did you mean `lags`", c(2, 6))
  expect_macro_error('@{"a" + 1}', "cannot combine the string `\"a\"` with the real `1`", c(1, 7))
  expect_macro_error("@{true | false}", "write `||`", c(1, 8))
  expect_macro_error(c("@#define v = 1:3", "@{v[4]}"), "index 4 is outside", c(2, 3))
  expect_macro_error(c("@#define v = 1:3", "@{v[1.5]}"), "whole number")
  expect_macro_error(c("@#define t = (1, 2)", "@{t[1]}"), "Only arrays and strings")
  expect_macro_error(c('@#if "yes"', "@#endif"), "boolean or a real", c(1, 6))
  expect_macro_error(c("@#for i in 3", "@#endfor"), "runs over an array", c(1, 12))
  expect_macro_error(c("@#for (i, j) in [1]", "@#endfor"), "tuple of length 2", c(1, 7))
  expect_macro_error('@{(real) "1 a"}', "Cannot convert")
  expect_macro_error("@{(bool) [1, 2]}", "exactly one element")
  expect_macro_error("@{max(1)}", "takes 2 arguments, not 1")
  expect_macro_error('@{sum(["a"])}', "acts on reals")
  expect_macro_error("@{[1]^0}", "whole number from 1")
  expect_macro_error('@{1:"a"}', "made of reals")
  expect_macro_error("@{f(1)}", "no macro function `f`")
  expect_macro_error(c("@#define f(x) = x", "@{f(1, 2)}"), "takes 1 argument, not 2")
  expect_macro_error(c("@#define f(x) = x", "@#define f = 1"), "already a macro function")
  expect_macro_error(c("@#define f = 1", "@#define f(x) = x"), "already a macro variable")
  expect_macro_error("@#include 1", "must be a string", c(1, 11))
  expect_macro_error(c("", ' @#error "no " + "banks"'), "<text>:2:2: no banks", c(2, 2))
})

test_that("an error shows its line, and the calls and loops that led to it", {
  expect_macro_error(
    c("@#define f(x) = x + 1", '@#for i in [1, "a"]', "@{f(i)}", "@#endfor"),
    paste(
      "@#define f(x) = x + 1", "                  ^", "in `f`, called at <text>:3",
      'in the loop at <text>:2, on `"a"`',
      sep = "\n  "
    ),
    c(1, 19)
  )
})

test_that("runaway macros are stopped", {
  repeated <- function(count, ...) c(paste0("@#for i in 1:", count), ..., "@#endfor")
  too_large <- "more than 1,000,000 elements"
  expect_macro_error("@{1:1e12}", too_large)
  expect_macro_error("@{1e17:2e17}", too_large)
  expect_macro_error("@{(1:10)^30}", too_large)
  expect_macro_error(c('@#define s = "a"', repeated(99, "@#define s = s + s")), too_large)
  expect_macro_error(c("@#define a = 1", repeated(99, "@#define a = [a, a]")), too_large)
  expect_macro_error(c("@#define a = 1", repeated(999, "@#define a = [a]")), "200 deep")
  expect_macro_error(c("@#define f(x) = f(x)", "@{f(1)}"), "calls itself")
  expect_macro_error(repeated(1e5, repeated(1e5)), "20,000,000 steps")
  expect_macro_error("@{[]^1e300}", "20,000,000 steps")
  expect_macro_error(repeated(1e5, rep("x", 11L)), "1,000,000 lines")
  expect_macro_error(repeated(1e5, strrep("x", 1000L)), "50,000,000 bytes")
  expect_macro_error(paste0("@{", strrep("(", 1e4), "}"), "200 deep")
  expect_macro_error(paste0("@{", strrep("-", 1e4), "1}"), "200 deep")
  expect_macro_error(paste0("@{", strrep("1+", 1e4), "1}"), "1,000 operations")
  expect_macro_error(rep("@#if 1", 1e4), "200 deep")
  suppressMessages(expect_macro_error(repeated(1e5, "@#echo i"), "10,000 messages"))
})

test_that("a large model is within the limits", {
  lines <- expand_text("@#for (i, j) in (1:300)^2 when i != j", "x_@{i}_@{j}", "@#endfor")
  expect_length(lines, 300L * 299L)
  expect_identical(lines[length(lines)], "x_300_299")
})

test_that("misused macro values are named, with advice", {
  slips <- c(
    "length(1)" = "acts on an array, a tuple or a string",
    "sum(1)" = "`sum` acts on an array",
    "f" = "`f` is a macro function",
    "1 ~= 2" = "Write `!` for",
    "1 in 2" = "Its right side must be an array or a tuple",
    "[1] + 2" = "put it in square brackets",
    "[1] / [2]" = "`/` cannot combine",
    "-[1]" = "The sign `-` needs a real",
    "-(1:100)" = "17, ..."
  )
  for (slip in names(slips)) {
    lines <- c("@#define f(x) = x", paste("@#define v =", slip))
    expect_rudsge_error(read_mod(text = lines), "macro", slips[[slip]])
  }
})
