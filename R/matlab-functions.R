# MATLAB's numerical functions, in three tables by how they treat traced numbers.

# The size that `zeros(2)`, `zeros(2, 3)` or `zeros([2 3])` asks for.
requested_size <- function(...) {
  size <- unlist(lapply(list(...), function(each) pin_traced(as_matlab_numbers(each))))
  if (...length() == 0L) size <- 1
  if (length(size) > 2L || any(size != round(size))) {
    matlab_fail("arrays have two dimensions here, of whole sizes")
  }
  check_matlab_size(pmax(rep_len(size, 2L), 0))
}

filled_with <- function(value) {
  function(...) {
    size <- requested_size(...)
    shaped(rep(value, prod(size)), size)
  }
}

dimension_of <- function(along) {
  if (!is.null(along)) matlab_number(along)
}

matlab_extreme <- function(op) {
  function(x, y = NULL, along = NULL) {
    if (!is.null(y) && (is.null(along) || matlab_count(y) > 0L)) {
      return(elementwise(op, x, y))
    }
    best <- matlab_reduce(op, x, dimension_of(along))
    at <- if (length(best) == 1L && !is.complex(x)) match(best, x)
    if (is.null(at)) best else matlab_outputs(best, at)
  }
}

matlab_mean <- function(x, along = NULL) {
  total <- matlab_reduce("+", x, dimension_of(along), 0)
  elementwise("/", total, matlab_count(x) / matlab_count(total))
}

matlab_variance <- function(x) {
  count <- matlab_count(x) / matlab_count(matlab_mean(x))
  gaps <- elementwise("-", x, matlab_mean(x))
  elementwise("/", matlab_reduce("+", elementwise("*", gaps, gaps)), max(count - 1, 1))
}

standardised <- function(x, mean, sd) {
  elementwise("/", elementwise("-", x, mean), sd)
}

as_row <- function(x) {
  if (min(matlab_size(x)) > 1L) matlab_fail("this function is supported for vectors only")
  matlab_row(as_matlab_numbers(x))
}

# These are made of the graph's operations, so a trace follows them.
matlab_traced_functions <- c(
  sapply(
    c(
      "exp", "log", "log10", "sqrt", "cbrt", "abs", "sign", "sin", "cos", "tan", "asin", "acos",
      "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "erf", "erfc"
    ),
    function(op) function(x) elementwise(op, x),
    simplify = FALSE
  ),
  list(
    ln = function(x) elementwise("log", x),
    log2 = function(x) elementwise("/", elementwise("log", x), log(2)),
    nthroot = function(x, n) {
      if (matlab_number(n) %% 2 == 0) {
        return(elementwise("^", x, 1 / matlab_number(n)))
      }
      size <- elementwise("^", elementwise("abs", x), 1 / matlab_number(n))
      elementwise("*", elementwise("sign", x), size)
    },
    dot = function(x, y) matlab_product(as_row(x), rearranged(as_row(y), t)),
    polyval = function(coefficients, x) {
      add_term <- function(total, next_one) elementwise("+", elementwise("*", total, x), next_one)
      Reduce(add_term, as.list(as_row(coefficients)), 0)
    },
    power = function(x, y) elementwise("^", x, y),
    not = function(x) elementwise("==", x, 0),
    and = function(x, y) matlab_operate("&", x, y),
    or = function(x, y) matlab_operate("|", x, y),
    logical = function(x) matlab_truths(x),
    normcdf = function(x, mean = 0, sd = 1) elementwise("normcdf", standardised(x, mean, sd)),
    normpdf = function(x, mean = 0, sd = 1) {
      elementwise("/", elementwise("normpdf", standardised(x, mean, sd)), sd)
    },
    logncdf = function(x, mean = 0, sd = 1) {
      elementwise("normcdf", standardised(elementwise("log", x), mean, sd))
    },
    lognpdf = function(x, mean = 0, sd = 1) {
      density <- elementwise("normpdf", standardised(elementwise("log", x), mean, sd))
      elementwise("/", density, elementwise("*", x, sd))
    },
    min = matlab_extreme("min"), max = matlab_extreme("max"),
    sum = function(x, along = NULL) matlab_reduce("+", x, dimension_of(along), 0),
    prod = function(x, along = NULL) matlab_reduce("*", x, dimension_of(along), 1),
    any = function(x, along = NULL) {
      matlab_truths(matlab_reduce("max", elementwise(">", elementwise("abs", x), 0), along, 0))
    },
    all = function(x, along = NULL) matlab_truths(matlab_reduce("min", matlab_truths(x), along, 1)),
    mean = matlab_mean, var = matlab_variance,
    std = function(x) elementwise("sqrt", matlab_variance(x)),
    norm = function(x) {
      if (min(matlab_size(x)) > 1L) matlab_fail("`norm` is supported for vectors only")
      elementwise("sqrt", matlab_reduce("+", elementwise("*", x, x), empty = 0))
    },
    inv = function(x) matlab_solve(x, identity_for(x))
  )
)

matlab_diagonal <- function(x) {
  x <- as_matlab_numbers(x)
  if (min(dim(x)) != 1L) {
    along <- seq_len(min(dim(x)))
    return(matlab_column(x[cbind(along, along)]))
  }
  size <- check_matlab_size(rep(length(x), 2L))
  shaped(replace(numeric(prod(size)), seq(1L, by = length(x) + 1L, along.with = x), x), size)
}

upside_down <- function(array) {
  array[rev(seq_len(nrow(array))), , drop = FALSE]
}

matlab_reshape <- function(x, rows, columns = NULL) {
  given <- lapply(list(rows, columns), function(each) c(pin_traced(each)))
  size <- unlist(given)
  if (!is.null(columns) && length(size) == 1L) {
    size <- ifelse(lengths(given) == 0L, matlab_count(x) / size, size)
  }
  if (length(size) != 2L || prod(size) != matlab_count(x)) {
    matlab_fail("`reshape` must keep the number of elements, in two dimensions")
  }
  rearranged(x, function(array) matrix(array, size[1L], size[2L]))
}

# A trace that has no values cannot answer this.
finiteness_test <- function(test) {
  function(x) {
    x <- as_matlab_numbers(x)
    if (isFALSE(matlab_tracing$trace$has_values)) pin_traced(x)
    rearranged(Re(x), test)
  }
}

# A trace passes these by: they move elements, or ask what does not change with the parameters. A
# draw that made a number infinite or complex would fail in the engine too.
matlab_shape_functions <- list(
  numel = function(x) matlab_count(x),
  length = function(x) if (matlab_count(x) == 0L) 0 else max(matlab_size(x)),
  ndims = function(x) 2, rows = function(x) matlab_size(x)[1L],
  columns = function(x) matlab_size(x)[2L],
  isempty = function(x) matlab_count(x) == 0L, isscalar = function(x) matlab_count(x) == 1L,
  ischar = function(x) is.character(x), iscell = function(x) is_cell(x),
  isstruct = function(x) is_struct(x), isreal = function(x) !is.list(x),
  isnumeric = function(x) is.double(x) || is.complex(x),
  isnan = finiteness_test(is.na), isinf = finiteness_test(is.infinite),
  isfinite = finiteness_test(is.finite),
  real = function(x) x, full = function(x) x, double = function(x) elementwise("+", x, 0),
  imag = function(x) filled_with(0)(matlab_row(matlab_size(x))),
  zeros = filled_with(0), ones = filled_with(1), true = filled_with(TRUE),
  false = filled_with(FALSE), "NaN" = filled_with(NaN), nan = filled_with(NaN),
  "Inf" = filled_with(Inf), inf = filled_with(Inf), cell = filled_with(list(matrix(0, 0L, 0L))),
  eye = function(...) rearranged(filled_with(0)(...), function(x) diag(1, nrow(x), ncol(x))),
  transpose = function(x) rearranged(x, t), diag = matlab_diagonal, reshape = matlab_reshape,
  flipud = function(x) rearranged(x, upside_down),
  fliplr = function(x) rearranged(x, function(array) t(upside_down(t(array)))),
  horzcat = function(...) matlab_concatenate(list(...), 2L),
  vertcat = function(...) matlab_concatenate(list(...), 1L),
  repmat = function(x, ...) {
    times <- requested_size(...)
    check_matlab_size(times * matlab_size(x))
    rearranged(x, function(array) {
      rows <- rep(seq_len(nrow(array)), times[1L])
      array[rows, rep(seq_len(ncol(array)), times[2L]), drop = FALSE]
    })
  },
  cell2mat = function(x) {
    rows <- lapply(seq_len(nrow(x)), function(row) matlab_concatenate(x[row, ], 2L))
    matlab_concatenate(rows, 1L)
  },
  num2cell = function(x) shaped(as.list(as_matlab_numbers(x)), matlab_size(x)),
  struct = function(...) {
    pairs <- matrix(list(...), 2L)
    if (...length() %% 2L == 1L || any(vapply(pairs, is_cell, NA))) {
      matlab_fail("arrays of structures are not supported")
    }
    matlab_struct(stats::setNames(pairs[2L, ], matlab_strings(pairs[1L, ])))
  },
  cell2struct = function(values, names, along = 1) {
    check_fits(is_cell(values) && matlab_size(values)[matlab_number(along)] == length(values))
    check_fits(length(matlab_strings(names)) == length(values))
    matlab_struct(stats::setNames(c(values), deblanked(matlab_strings(names))))
  },
  setfield = function(x, name, value) {
    if (!is_struct(x)) matlab_fail("it sets a field of what is not a structure")
    replace(x, matlab_string(name), list(value))
  },
  getfield = function(x, name) matlab_field(x, matlab_string(name)),
  fieldnames = function(x) matlab_column(as.list(names(whole_struct(x)))),
  isfield = function(x, name) {
    name <- matlab_string(name)
    is_struct(x) && (name %in% names(x) || name %in% names(whole_struct(x)))
  }
)

# Of Dynare's structures only some fields are here.
whole_struct <- function(x) {
  if (!is_struct(x) || isTRUE(attr(x, "is_partial"))) {
    matlab_fail("the fields of this value are not all known")
  }
  x
}

on_elements <- function(operation) {
  function(x) rearranged(as_matlab_numbers(x), operation)
}

on_vector <- function(operation) {
  function(x) {
    result <- operation(c(as_row(x)))
    if (matlab_size(x)[2L] == 1L) matlab_column(result) else matlab_row(result)
  }
}

on_square <- function(operation) {
  function(x) {
    check_matlab_work(rep(matlab_size(x)[1L], 3L))
    rearranged(as_matlab_numbers(x), operation)
  }
}

on_pairs <- function(operation) {
  function(x, y) {
    pair <- expanded_together(as_matlab_numbers(x), as_matlab_numbers(y))
    shaped(operation(pair[[1L]], pair[[2L]]), dim(pair[[1L]]))
  }
}

round_half_away <- function(x) {
  trunc(x) + sign(x) * (is.finite(x) & abs(x - trunc(x)) >= 0.5)
}

# As in MATLAB, a fraction divides what it misses by rounding error alone: `mod(0.3, 0.1)` is 0.
remainder_after <- function(to_whole, x, y) {
  times <- x / y
  divides <- y != round(y) & abs(times - round(times)) < .Machine$double.eps * abs(round(times))
  replace(x - to_whole(times) * y, which(divides), 0)
}

# These need plain numbers, and so tie a trace to the values that it was made at.
matlab_plain_functions <- list(
  pi = function() pi, eps = function() .Machine$double.eps,
  realmax = function() .Machine$double.xmax, realmin = function() .Machine$double.xmin,
  floor = on_elements(floor), ceil = on_elements(ceiling), fix = on_elements(trunc),
  round = on_elements(round_half_away), gamma = on_elements(gamma), gammaln = on_elements(lgamma),
  factorial = on_elements(factorial),
  mod = on_pairs(function(x, y) ifelse(y == 0, x, remainder_after(floor, x, y))),
  rem = on_pairs(function(x, y) remainder_after(trunc, x, y)),
  norminv = function(p, mean = 0, sd = 1) {
    elementwise("+", mean, elementwise("*", sd, on_elements(stats::qnorm)(p)))
  },
  erfinv = on_elements(function(x) sign(x) * sqrt(stats::qchisq(abs(x), 1) / 2)),
  cumsum = on_vector(cumsum), cumprod = on_vector(cumprod), diff = on_vector(diff),
  median = on_vector(function(x) if (anyNA(x)) NaN else stats::median(x)),
  sort = on_vector(function(x) sort(x, na.last = TRUE)),
  det = on_square(det), chol = on_square(chol), trace = on_square(function(x) sum(diag(x))),
  tril = on_elements(function(x) replace(x, upper.tri(x), 0)),
  triu = on_elements(function(x) replace(x, lower.tri(x), 0)),
  kron = function(x, y) {
    size <- check_matlab_size(as.numeric(matlab_size(x)) * matlab_size(y))
    shaped(kronecker(as_matlab_numbers(x), as_matlab_numbers(y)), size)
  },
  linspace = function(from, to, count = 100) {
    count <- check_matlab_size(floor(matlab_number(count)))
    from <- matlab_number(if (count == 1) to else from)
    matlab_row(seq(from, matlab_number(to), length.out = count))
  },
  find = function(x) {
    found <- which(matlab_truths(x))
    if (matlab_size(x)[1L] == 1L) matlab_row(found) else matlab_column(found)
  },
  isequal = function(x, y) {
    identical(matlab_size(x), matlab_size(y)) && all(elementwise("==", x, y))
  }
)
