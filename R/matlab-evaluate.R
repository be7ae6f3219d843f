# The values of MATLAB expressions. A `session` is one run of MATLAB, and a `frame` holds the
# variables of its base workspace or of one call of a function.

dynare_structures <- c("M_", "oo_", "options_")

# The `host` keeps Dynare's structures. It is a list of functions: `fields(name)`,
# `read(name, field)`, `write(name, field, value)`, `note(text)`, `doubt(failure)` for skipped code
# that may have changed anything, and `run(statement)` for Dynare's own statements.
new_matlab_session <- function(folder, host) {
  session <- list2env(
    list(
      host = host, folder = folder, path = character(), steps = 0, calls = 0L, trying = 0L,
      failures = 0,
      globals = new.env(parent = emptyenv()), kept = new.env(parent = emptyenv()),
      found = new.env(parent = emptyenv()), sources = list(), written = list()
    ),
    parent = emptyenv()
  )
  session$base <- new_matlab_frame(session)
  session$base$globals <- dynare_structures
  session
}

new_matlab_frame <- function(session, functions = list(), variables = list()) {
  frame <- new.env(parent = emptyenv())
  frame$session <- session
  frame$functions <- functions
  frame$variables <- list2env(variables, new.env(parent = emptyenv()))
  frame
}

variable_store <- function(frame, name) {
  if (!is.null(frame$globals) && name %in% frame$globals) frame$session$globals else frame$variables
}

# NULL if there is none.
matlab_variable <- function(frame, name) {
  variable_store(frame, name)[[name]]
}

is_hosted <- function(frame, name) {
  name %in% dynare_structures && name %in% frame$globals
}

hosted_structure <- function(host, name) {
  fields <- sapply(host$fields(name), simplify = FALSE, function(field) {
    tryCatch(host$read(name, field), matlab_failure = identity)
  })
  structure(matlab_struct(fields), is_partial = TRUE)
}

set_matlab_variable <- function(frame, name, value) {
  if (!is_hosted(frame, name)) {
    return(assign(name, value, envir = variable_store(frame, name)))
  }
  host <- frame$session$host
  if (!is_struct(value) && !is_failure(value)) {
    matlab_fail("`", name, "` must stay a structure")
  }
  # A copy of the structure may have gained fields. One from a file has many that are not kept here.
  gained <- if (isTRUE(attr(value, "is_partial"))) names(value)
  for (field in union(host$fields(name), gained)) {
    host$write(name, field, tryCatch(matlab_field(known_value(value), field), error = identity))
  }
}

count_matlab_steps <- function(session, steps) {
  session$steps <- session$steps + steps
  if (session$steps > matlab_limits$steps) {
    matlab_fail("it takes over ", count_of(matlab_limits$steps, "step"), kind = "limit")
  }
}

# Large arrays count as many steps, which bounds time and memory.
counted <- function(frame, value) {
  size <- if (is.character(value)) sum(nchar(value, "bytes")) else length(value)
  if (is.list(value)) size <- size + count_inner_cells(value)
  if (size > 20L) count_matlab_steps(frame$session, size / matlab_limits$elements_a_step)
  value
}

# Cells and fields may share their contents, so `c = {c, c}` in a loop grows at no cost until read.
count_inner_cells <- function(x) {
  count <- 0
  x <- list(x)
  for (level in 0:matlab_limits$nesting) {
    x <- Filter(function(each) is_cell(each) || is_struct(each), x[vapply(x, is.list, NA)])
    if (length(x) == 0L) {
      return(count)
    }
    if (level > 0L && (count <- count + sum(lengths(x))) > matlab_limits$inner_cells) {
      matlab_fail("a value holds over ", count_of(matlab_limits$inner_cells, "nested cell"))
    }
    x <- unlist(x, recursive = FALSE, use.names = FALSE)
  }
  matlab_fail("its cells or structures are nested more than ", matlab_limits$nesting, " deep")
}

matlab_evaluate <- function(frame, node) {
  switch(node$type,
    constant = node$value,
    reference = {
      values <- evaluate_reference(frame, node, 1L)
      if (length(values) == 0L) matlab_fail("`", node$name, "` gives no value")
      values[[1L]]
    },
    chain = {
      value <- matlab_evaluate(frame, node$operands[[1L]])
      for (k in seq_along(node$operators)) {
        right <- matlab_evaluate(frame, node$operands[[k + 1L]])
        value <- matlab_operate(node$operators[k], value, right)
        if (length(value) > 1L) counted(frame, value)
      }
      value
    },
    signed = evaluate_signed(node$sign, counted(frame, matlab_evaluate(frame, node$operand))),
    short_circuit = evaluate_short_circuit(frame, node),
    range = counted(frame, evaluate_range(frame, node)),
    matrix = ,
    cell = counted(frame, evaluate_matrix(frame, node)),
    handle = new_matlab_handle(frame, node),
    end = if (is.null(frame$end)) matlab_fail("`end` stands outside an index") else frame$end,
    matlab_fail(node$reason)
  )
}

evaluate_signed <- function(sign, x) {
  switch(sign,
    "-" = if (is.double(x) && !anyNA(x)) -x else elementwise("negate", x),
    "+" = elementwise("+", x, 0),
    elementwise("==", x, 0)
  )
}

# A traced left side may be otherwise at other parameters, so both sides are traced.
evaluate_short_circuit <- function(frame, node) {
  is_or <- node$operators[1L] == "||"
  value <- !is_or
  for (operand in node$operands) {
    if (!is.complex(value) && value == is_or) break
    right <- matlab_condition(matlab_evaluate(frame, operand))
    value <- matlab_operate(if (is_or) "|" else "&", value, right)
  }
  value
}

# True if there are elements and none is zero.
matlab_condition <- function(x) {
  if (is.logical(x) && length(x) == 1L) {
    return(x)
  }
  if (is.double(x) && length(x) == 1L && !is.na(x)) {
    return(x[[1L]] != 0)
  }
  x <- as_matlab_numbers(x)
  if (length(x) == 0L) {
    return(FALSE)
  }
  matlab_truths(matlab_reduce("min", matlab_column(matlab_truths(x))))
}

evaluate_range <- function(frame, node) {
  ends <- vapply(node$operands, function(each) matlab_number(matlab_evaluate(frame, each)), 0)
  if (length(ends) > 3L || anyNA(ends)) {
    matlab_fail("its range is not well formed")
  }
  matlab_range(ends[1L], if (length(ends) == 3L) ends[2L] else 1, ends[length(ends)])
}

evaluate_matrix <- function(frame, node) {
  rows <- lapply(node$rows, function(row) {
    values <- evaluate_arguments(frame, row)
    if (node$type == "cell") {
      return(matlab_row(values))
    }
    if (length(values) == 0L) matlab_empty else matlab_concatenate(values, 2L)
  })
  if (length(rows) == 0L) {
    return(if (node$type == "cell") matrix(list(), 0L, 0L) else matlab_empty)
  }
  matlab_concatenate(rows, 1L)
}

# `c{:}` gives several arguments. `indexed` is the array whose size `end` refers to.
evaluate_arguments <- function(frame, nodes, indexed = NULL) {
  if (!is.null(indexed)) {
    size <- if (length(nodes) == 1L) matlab_count(indexed) else c(matlab_size(indexed), 1)
    outer <- frame$end
    on.exit(frame$end <- outer)
  }
  values <- lapply(seq_along(nodes), function(k) {
    if (!is.null(indexed)) frame$end <- as.numeric(size[min(k, 3L)])
    node <- nodes[[k]]
    if (node$type == "reference") {
      evaluate_reference(frame, node, 1L)
    } else {
      list(matlab_evaluate(frame, node))
    }
  })
  c(list(), unlist(values, recursive = FALSE))
}

field_name <- function(frame, step) {
  matlab_string(matlab_evaluate(frame, step$arguments[[1L]]))
}

# A list of values: `wanted` results of a call, or all the contents that braces pick.
evaluate_reference <- function(frame, node, wanted) {
  steps <- node$steps
  value <- matlab_variable(frame, node$name)
  if (!is.null(value)) {
    values <- list(known_value(value))
  } else if (is_hosted(frame, node$name)) {
    host <- frame$session$host
    if (length(steps) == 0L || steps[[1L]]$type != ".") {
      values <- list(hosted_structure(host, node$name))
    } else {
      values <- list(host$read(node$name, field_name(frame, steps[[1L]])))
      steps <- steps[-1L]
    }
  } else {
    has_arguments <- length(steps) > 0L && steps[[1L]]$type == "("
    values <- call_matlab(
      frame, node$name, if (has_arguments) evaluate_arguments(frame, steps[[1L]]$arguments), wanted
    )
    if (has_arguments) steps <- steps[-1L]
  }
  for (step in steps) {
    if (length(values) != 1L) matlab_fail("it indexes what is not one value")
    values <- follow_step(frame, values[[1L]], step, wanted)
  }
  values
}

follow_step <- function(frame, x, step, wanted) {
  if (step$type == ".") {
    return(list(matlab_field(x, field_name(frame, step))))
  }
  if (inherits(x, "matlab_handle") && step$type == "(") {
    return(call_matlab_handle(frame, x, evaluate_arguments(frame, step$arguments), wanted))
  }
  subscripts <- evaluate_arguments(frame, step$arguments, x)
  if (step$type == "{") {
    return(counted(frame, matlab_contents(x, subscripts)))
  }
  list(counted(frame, matlab_part(x, subscripts)))
}

assign_matlab_target <- function(frame, target, value, is_deletion = FALSE) {
  steps <- target$steps
  name <- target$name
  if (length(steps) == 0L) {
    return(set_matlab_variable(frame, name, value))
  }
  if (is_hosted(frame, name)) {
    if (steps[[1L]]$type != ".") matlab_fail("`", name, "` is not an array")
    host <- frame$session$host
    field <- field_name(frame, steps[[1L]])
    old <- function() {
      if (steps[[2L]]$type != "." || field %in% host$fields(name)) {
        return(host$read(name, field))
      }
      structure(matlab_struct(), is_partial = TRUE)
    }
    return(host$write(name, field, with_value_at(frame, old(), steps[-1L], value, is_deletion)))
  }
  old <- matlab_variable(frame, name)
  if (is.null(old)) old <- if (is.null(frame$lost)) matlab_empty else frame$lost
  set_matlab_variable(frame, name, with_value_at(frame, old, steps, value, is_deletion))
}

# `x` with `value` at the end of the `steps`. `x` is evaluated only if a part of it is kept.
with_value_at <- function(frame, x, steps, value, is_deletion) {
  if (length(steps) == 0L) {
    return(value)
  }
  step <- steps[[1L]]
  inner <- function(old) with_value_at(frame, old, steps[-1L], value, is_deletion)
  x <- counted(frame, known_value(x))
  if (step$type == ".") {
    if (identical(x, matlab_empty)) x <- matlab_struct()
    if (!is_struct(x)) matlab_fail("it sets a field of what is not a structure")
    name <- field_name(frame, step)
    x[[name]] <- inner(if (is.null(x[[name]])) matlab_empty else x[[name]])
    return(x)
  }
  subscripts <- evaluate_arguments(frame, step$arguments, x)
  if (step$type == "{") {
    if (matlab_count(x) == 0L) x <- matrix(list(), 0L, 0L)
    content <- inner(matlab_contents(x, subscripts)[[1L]])
    return(counted(frame, with_matlab_part(x, subscripts, matlab_row(list(content)))))
  }
  if (length(steps) > 1L) matlab_fail("arrays of structures are not supported")
  if (is_deletion) {
    return(without_matlab_part(x, subscripts))
  }
  counted(frame, with_matlab_part(x, subscripts, known_value(value)))
}
