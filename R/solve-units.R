# The same model in other units.

# Each variable stands for its own logarithm.
model_in_logs <- function(model) {
  if (isTRUE(model$in_logs)) {
    return(model)
  }
  levels <- steady_state(model)
  variables <- names(levels)
  # A search finds a zero only to within rounding.
  lacking <- variables[levels <= min(1e-10, 1e-13 * max(1, abs(levels)))]
  if (length(lacking) > 0L) {
    stop_rudsge(
      "steady_state", "`loglinear` needs a positive steady state for every variable, and these ",
      "have none: ", name_list(lacking), ". Write the model in levels that are ",
      "positive, or define the logarithms that you want as variables.",
      fields = list(variables = lacking)
    )
  }
  model <- with_variables_wrapped(model, variables, "exp")
  if (has_closed_form(model)) {
    model <- with_variables_reassigned(model, variables, "log")
  } else {
    model$initval[variables] <- log(levels)
  }
  model$linear <- FALSE
  model$in_logs <- TRUE
  model
}

# Each variable that `means` names stands for itself plus its mean.
model_with_means <- function(model, means) {
  variables <- names(means)
  numbers <- nrow(model$graph) + seq_along(means)
  constants <- graph_nodes(model$graph, "number", first = rep(NA_integer_, length(means)))
  constants$value <- unname(means)
  model$graph <- rbind(model$graph, constants, make.row.names = FALSE)
  model <- with_variables_wrapped(model, variables, "-", numbers)
  if (has_closed_form(model)) {
    return(with_variables_reassigned(model, variables, "+", numbers))
  }
  model$initval[variables] <- model$initval[variables] + means
  model
}

has_closed_form <- function(model) {
  nrow(model$steady_state_model) > 0L || !is.null(model$steady_state_code)
}

# The equations move to a copy of the graph with `op` around each of `variables`. `seconds` has the
# node of each one's second operand, if `op` takes two.
with_variables_wrapped <- function(model, variables, op, seconds = NA_integer_) {
  graph <- model$graph
  is_wrapped <- graph$op == "variable" & graph$symbol %in% variables
  rows <- nrow(graph) + cumsum(1L + is_wrapped)
  copy <- graph[rep(seq_len(nrow(graph)), 1L + is_wrapped), ]
  copy$first <- rows[copy$first]
  copy$second <- rows[copy$second]
  wrappers <- graph_nodes(graph, op, first = rows[is_wrapped] - 1L)
  wrappers$second <- seconds[match(graph$symbol[is_wrapped], variables)]
  copy[rows[is_wrapped] - nrow(graph), ] <- wrappers
  model$graph <- rbind(graph, copy, make.row.names = FALSE)
  model$equations$node <- rows[model$equations$node]
  model
}

# `steady_state_model` goes on working in the old units, on the rows as they were, and then applies
# `op` to each of `variables`.
with_variables_reassigned <- function(model, variables, op, seconds = NA_integer_) {
  graph <- model$graph
  leaves <- nrow(graph) + seq_along(variables)
  results <- graph_nodes(graph, op, first = leaves)
  results$second <- seconds
  model$graph <- rbind(
    graph, graph_nodes(graph, "variable", symbol = variables), results,
    make.row.names = FALSE
  )
  block <- model$steady_state_model
  added <- block[rep(max(nrow(block), 1L), length(variables)), ]
  added[c("target", "node")] <- list(variables, leaves + length(variables))
  model$steady_state_model <- rbind(block, added, make.row.names = FALSE)
  model
}

graph_nodes <- function(graph, op, first = NA_integer_, symbol = NA_character_) {
  nodes <- graph[rep(NA_integer_, max(length(first), length(symbol))), ]
  nodes[c("op", "first", "symbol", "lag")] <- list(op, first, symbol, 0L)
  nodes
}
