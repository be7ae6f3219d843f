# While steady-state code runs, every operation on a parameter is recorded in an expression graph,
# so that the engine can repeat the code at other values without R. A traced number is complex: its
# real part is the value and its imaginary part the node, or 0 for a constant. Indexing and joining
# thus need no code of their own.

matlab_tracing <- new.env(parent = emptyenv())

traced_comparisons <- c("<", ">", "<=", ">=", "==", "!=")

# Without `has_values`, the inputs are NaN and stand for any number.
new_trace <- function(has_values = TRUE) {
  list2env(
    list(
      op = character(), first = integer(), second = integer(), value = double(),
      symbol = character(), has_values = has_values,
      # Solvers' unknowns with the nodes that they make zero, nodes that must hold, and nodes whose
      # values are built into the trace, by the place that did so.
      guesses = double(), residuals = integer(), conditions = integer(), pinned = list()
    ),
    parent = emptyenv()
  )
}

# While the trace is paused, traced numbers count as plain ones.
with_trace <- function(trace, code, is_paused = FALSE) {
  before <- mget(c("trace", "is_on"), matlab_tracing, ifnotfound = list(NULL, FALSE))
  list2env(list(trace = trace, is_on = !is_paused), matlab_tracing)
  on.exit(list2env(before, matlab_tracing))
  code
}

is_tracing <- function() {
  isTRUE(matlab_tracing$is_on)
}

add_traced_nodes <- function(op, value, first = NA, second = NA, symbol = NA) {
  trace <- matlab_tracing$trace
  ids <- length(trace$op) + seq_along(value)
  if (length(trace$op) + length(value) > matlab_limits$traced_operations) {
    matlab_fail(
      "it takes over ", count_of(matlab_limits$traced_operations, "operation"), kind = "limit"
    )
  }
  trace$op[ids] <- op
  trace$value[ids] <- value
  trace$first[ids] <- as.integer(first)
  trace$second[ids] <- as.integer(second)
  trace$symbol[ids] <- symbol
  ids
}

traced_inputs <- function(op, values, names) {
  complex(real = values, imaginary = add_traced_nodes(op, values, symbol = names))
}

node_of <- function(x) {
  # R may spread a missing value to both parts.
  replace(Im(x), is.na(Im(x)), 0)
}

# Constants get nodes too.
traced_nodes <- function(x) {
  nodes <- node_of(x)
  nodes[nodes == 0] <- add_traced_nodes("number", Re(x)[nodes == 0])
  as.integer(nodes)
}

# `result` is the operation's value on `x`, or on `x` and `y` of the same size.
traced_result <- function(result, op, x, y = NULL) {
  moves <- node_of(x) != 0 | (if (is.null(y)) FALSE else node_of(y) != 0)
  if (!is_tracing() || !any(moves)) {
    return(result)
  }
  first <- traced_nodes(x[moves])
  second <- if (is.null(y)) NA else traced_nodes(y[moves])
  nodes <- numeric(length(result))
  nodes[moves] <- add_traced_nodes(op, result[moves], first, second)
  result[] <- complex(real = result, imaginary = nodes)
  result
}

# The plain value, for a use that the graph cannot follow. The trace then holds only as long as the
# parameters behind it stay as they are.
pin_traced <- function(x) {
  if (is_cell(x)) {
    x[] <- lapply(x, pin_traced)
  }
  if (!is.complex(x)) {
    return(x)
  }
  trace <- matlab_tracing$trace
  nodes <- node_of(x)[node_of(x) != 0]
  if (length(nodes) == 0L) {
    return(Re(x))
  }
  if (is_tracing()) {
    trace$pinned[[length(trace$pinned) + 1L]] <- list(nodes = nodes, where = trace$where)
  }
  if (all(trace$op[nodes] %in% traced_comparisons)) Re(x) != 0 else Re(x)
}

# Whether each node is one of the `roots` or is used by one.
traced_closure <- function(trace, roots) {
  is_used <- logical(length(trace$op))
  while (length(roots) > 0L) {
    is_used[roots] <- TRUE
    roots <- unique(c(trace$first[roots], trace$second[roots]))
    roots <- roots[!is.na(roots) & !is_used[roots]]
  }
  is_used
}

# The parameters that the nodes depend on, through solvers too.
traced_parameters <- function(trace, roots) {
  is_used <- traced_closure(trace, roots)
  if (any(trace$op[is_used] == "unknown")) {
    is_used <- is_used | traced_closure(trace, trace$residuals)
  }
  trace$symbol[is_used & trace$op == "parameter"]
}
