# Faults in a parsed file that do not depend on any value.

check_parsed <- function(program) {
  error <- program$error
  if (!is.null(error)) {
    hint <- did_you_mean(error$misspelt, error$candidates)
    stop_in(program, error$place, error$kind, error$message, hint)
  }
  check_all_declared(program)
  for (i in seq_along(program$warnings$text)) {
    warn_in(program, program$warnings$place[i], program$warnings$text[i])
  }
}

check_all_declared <- function(program, most = 10L) {
  is_first <- !duplicated(program$undeclared$text)
  names <- program$undeclared$text[is_first]
  places <- program$undeclared$place[is_first]
  if (length(names) == 0L) {
    return(invisible())
  }
  shown <- seq_len(min(length(names), most))
  hints <- vapply(shown, function(i) undeclared_hint(program, names[i], places[i]), "")
  if (length(names) == 1L) {
    stop_in(program, places, "model", "`", names, "` is not declared.", hints)
  }
  where <- locate(program, places[shown])
  stop_in(
    program, places[1L], "model", length(names), " names are not declared:",
    paste0("\n* `", names[shown], "` (", where$file, ":", where$line, ").", hints, collapse = ""),
    if (length(names) > most) paste0("\n* and ", length(names) - most, " more.")
  )
}

undeclared_hint <- function(program, name, place) {
  symbols <- program$symbols
  same <- which(symbols$name == name & symbols$kind != "scalar")
  if (any(symbols$kind[same] == "temporary")) {
    return(" It is a temporary, which only later lines of `steady_state_model` can read.")
  }
  if (any(grepl(paste0("^\\s*#\\s*", name, "\\s*="), program$source$lines))) {
    return(" It is a `#` local, which only later lines of the `model` block can read.")
  }
  assigned <- unlist(lapply(program$statements, function(statement) {
    if (name %in% target_names(statement$node)) statement$place
  }))
  if (any(c(symbols$place[same], assigned) > place)) {
    return(" It is defined further down: move that above its first use.")
  }
  if (length(assigned) > 0L) {
    return(" It has a value, but the model sees only names listed in `parameters`.")
  }
  hint <- did_you_mean(name, setdiff(symbols$name, name))
  if (nzchar(hint)) hint else " Add it to `var`, `varexo` or `parameters`."
}

check_structure <- function(program) {
  equations <- program$equations
  if (length(equations$node) == 0L) {
    stop_in(program, 0, "model", "There are no equations. Write them between `model;` and `end;`.")
  }
  check_model_size(program)
  check_equation_count(program)
  early <- program$early_reads
  stop_at_first(
    program, early$place, nzchar(early$text), "`steady_state_model` reads `", early$text,
    "` before it gives it a value. Assign it further up in the block."
  )
  symbols <- program$symbols
  unused <- which(symbols$kind == "variable" & !is_in_dynamic_model(program))
  if (length(unused) > 0L) {
    stop_in(
      program, symbols$place[unused[1L]], "model", appear_nowhere(symbols$name[unused], "variable"),
      " Is another name written in its place?"
    )
  }
  unused <- which(symbols$kind == "shock" & !is_in_dynamic_model(program))
  if (length(unused) > 0L) {
    warn_in(program, symbols$place[unused[1L]], appear_nowhere(symbols$name[unused], "shock"))
  }
}

is_in_dynamic_model <- function(program) {
  seq_along(program$symbols$name) %in% program$in_dynamic_model
}

appear_nowhere <- function(names, noun) {
  several <- length(names) > 1L
  paste0(
    "The ", noun, if (several) "s", " ", name_list(names), " appear", if (!several) "s",
    " in no equation."
  )
}

check_equation_count <- function(program) {
  roles <- program$equations$role
  places <- program$equations$place
  if (sum(roles == "static") != sum(roles == "dynamic")) {
    stop_in(
      program, places[roles != "both"][1L], "model", "The model has ",
      count_of(sum(roles == "static"), "`[static]` equation"), " and ",
      count_of(sum(roles == "dynamic"), "`[dynamic]` equation"), ". They must come in pairs."
    )
  }
  is_variable <- program$symbols$kind == "variable"
  count <- sum(roles != "static")
  if (count == sum(is_variable)) {
    return(invisible())
  }
  for (statement in all_statements(program)) {
    if (statement$name == "planner_objective" && count < sum(is_variable)) {
      stop_in(
        program, statement$place, "unsupported", "rudsge does not support optimal policy under ",
        "a `planner_objective`. Close the model with a policy rule."
      )
    }
  }
  unused <- program$symbols$name[is_variable & !is_in_dynamic_model(program)]
  stop_in(
    program, places[1L], "model", "The model has ", count_of(count, "equation"), " for ",
    count_of(sum(is_variable), "variable"), ", and the two numbers must be equal.",
    if (length(unused) > 0L) paste0(" ", appear_nowhere(unused, "variable"))
  )
}

# Far above real use: the solver's matrices are dense, and its time grows with the cube of `system`.
mod_limits <- c(variable = 5000L, shock = 2000L, parameter = 50000L, system = 5000L)

check_model_size <- function(program) {
  symbols <- program$symbols
  for (kind in c("variable", "shock", "parameter")) {
    places <- symbols$place[symbols$kind == kind]
    stop_at_first(
      program, places, seq_along(places) > mod_limits[[kind]],
      "The model is too large: it has over ", count_of(mod_limits[[kind]], kind), "."
    )
  }
}

# Each period of a lead or a lag beyond the first adds a variable to the system that is solved.
check_system_size <- function(model) {
  graph <- model$graph[model$graph$op %in% c("variable", "shock"), ]
  is_variable <- graph$op == "variable"
  added <- function(periods) sum(pmax(tapply(periods, graph$symbol, max), 0))
  size <- nrow(model$variables) + added(-graph$lag - is_variable) +
    added(graph$lag * is_variable - 1)
  if (size > mod_limits[["system"]]) {
    stop_rudsge(
      "model", "The model is too large: with its leads and lags it has ",
      count_of(size, "variable"), ", and the limit is ",
      with_commas(mod_limits[["system"]]), "."
    )
  }
}
