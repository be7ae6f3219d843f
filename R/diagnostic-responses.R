#' Check the signs and shapes of responses
#'
#' Three tests of a calibration: that each response has the expected sign, that it fades, and that
#' it does not come in waves. The responses are those of [impulse_response()] at one set of
#' parameters (for a fit, [coef()]).
#'
#' A response's *peak* is its value of largest size, and gives its sign. A *swing* is a stretch of
#' one sign, measured by its largest size. The default limits are a rule of thumb for quarterly
#' gap models. A level with a unit root is not meant to fade: check its gap or its growth.
#'
#' @inheritParams rudsge_result
#' @param signs The expected signs: a list by shock of 1 or -1 by variable, such as
#'   `list(e_rate = c(gap = -1, inflation = -1))`.
#' @param variables,shocks The names of those to check. With neither, the pairs in `signs` if it is
#'   given. Otherwise the default is all.
#' @param fade_after,fade_to From each horizon in `fade_after` on, a response may be at most the
#'   matching share of its peak.
#' @param swings The largest shares of the peak for the second and the third largest swing.
#' @param horizon The number of periods to look at.
#' @param object The result, for `autoplot()`, which draws up to 16 responses, failures first.
#' @param ... Must be empty.
#' @return A [result][rudsge_result] with a row for each `shock` and `variable`. It has the `peak`
#'   and its `peak_horizon`; the shares `left_20`, `left_40`, `second_swing` and `third_swing`; and
#'   the verdicts `right_sign`, `fades` and `no_waves`. A verdict is `NA` if no sign is expected or
#'   nothing responds. The lack of a response counts as a wrong sign.
#' @examples
#' checked <- check_responses(paper_model("qpm"), list(
#'   e_rs = c(y_gap = -1, pie4 = -1, z_gap = -1, rs_ofz = 1), e_d = c(pie4 = 1, rs = 1)
#' ))
#' checked
#' plot(checked)
#' @export
check_responses <- function(x, signs = NULL, variables = NULL, shocks = NULL,
                            fade_after = c(20, 40), fade_to = c(0.1, 0.01), swings = c(0.4, 0.05),
                            horizon = 80) {
  model <- as_model(x)
  horizon <- check_count(horizon, max = max_horizon)
  check_shape_limits(fade_after, fade_to, swings, horizon)
  table <- response_pairs(model, signs, variables, shocks)
  # Every variable's response shows how large a rounding error can be.
  responses <- impulse_response(model, horizon, shocks = unique(table$shock), order = 1)
  noise <- 1e-11 * tapply(abs(responses$value), responses$shock, max)[table$shock]
  starts <- responses[responses$horizon == 1L, ]
  columns <- match(paste(table$shock, table$variable), paste(starts$shock, starts$variable))
  paths <- matrix(responses$value, horizon)[, columns, drop = FALSE]
  paths[abs(paths) <= rep(noise, each = horizon)] <- 0
  shapes <- t(apply(paths, 2L, response_shape, fade_after))
  within <- function(names, limits) colSums(t(shapes[, names, drop = FALSE]) > limits) == 0
  table <- cbind(
    table[c("shock", "variable")], shapes,
    right_sign = sign(shapes[, "peak"]) == table$sign,
    fades = within(paste0("left_", fade_after), fade_to),
    no_waves = within(c("second_swing", "third_swing"), swings)
  )
  rownames(table) <- NULL
  table$peak_horizon <- as.integer(table$peak_horizon)
  colnames(paths) <- paste(table$shock, table$variable)
  new_result(table, "rudsge_response_check", "Signs and shapes of responses", model, paths = paths)
}

check_shape_limits <- function(fade_after, fade_to, swings, horizon) {
  are_shares <- function(x, n) is.numeric(x) && length(x) == n && isTRUE(all(x >= 0 & x <= 1))
  valid <- is.numeric(fade_after) && length(fade_after) > 0L && !anyDuplicated(fade_after)
  if (!valid || !all(fade_after %in% seq_len(horizon))) {
    stop_argument("fade_after", paste0("different horizons from 1 to ", horizon), fade_after)
  }
  if (!are_shares(fade_to, length(fade_after))) {
    stop_argument("fade_to", "a share from 0 to 1 for each of `fade_after`", fade_to)
  }
  if (!are_shares(swings, 2L)) {
    stop_argument("swings", "two shares from 0 to 1", swings)
  }
}

# The `shock`, `variable` and expected `sign` of each response to check.
response_pairs <- function(model, signs, variables, shocks) {
  expected <- if (!is.null(signs)) expected_signs(model, signs)
  if (!is.null(signs) && is.null(variables) && is.null(shocks)) {
    return(expected)
  }
  pairs <- key_grid(
    shock = check_selection(shocks, model$shocks$name, "a shock of the model"),
    variable = select_variables(model, variables)
  )
  at <- match(paste(expected$shock, expected$variable), paste(pairs$shock, pairs$variable))
  if (anyNA(at)) {
    left <- expected[is.na(at), ]
    stop_rudsge(
      "argument", "`signs` has the response of `", left$variable[1L], "` to `", left$shock[1L],
      "`, which `variables` or `shocks` leaves out."
    )
  }
  pairs$sign <- replace(rep(NA_real_, nrow(pairs)), at, expected$sign)
  pairs
}

expected_signs <- function(model, signs) {
  if (!is.list(signs) || is.null(names(signs)) || anyDuplicated(names(signs))) {
    stop_argument("signs", "a list that names each shock once", signs)
  }
  check_names(names(signs), model$shocks$name, "a shock of the model", "signs")
  do.call(rbind, unname(Map(function(values, shock) {
    name <- paste0("signs$", shock)
    values <- check_named_numbers(values, name)
    check_names(names(values), model$variables$name, "a variable of the model", name)
    if (!all(values %in% c(-1, 1))) {
      stop_argument(name, "1 or -1 for each variable", values)
    }
    data.frame(shock = shock, variable = names(values), sign = unname(values))
  }, signs, names(signs))))
}

response_shape <- function(path, fade_after) {
  size <- abs(path)
  top <- if (any(size > 0)) max(size) else NA_real_
  runs <- rle(sign(path[size > 0]))$lengths
  swings <- vapply(split(size[size > 0], rep(seq_along(runs), runs)), max, 0)
  swings <- c(sort(unname(swings), decreasing = TRUE), 0, 0, 0)
  left <- rev(cummax(rev(size)))[fade_after]
  c(
    peak = path[which.max(size)], peak_horizon = match(top, size),
    stats::setNames(left / top, paste0("left_", fade_after)),
    second_swing = swings[2L] / top, third_swing = swings[3L] / top
  )
}

response_faults <- c(right_sign = "wrong sign", fades = "slow to fade", no_waves = "waves")

# What is wrong with each response, or "".
describe_response_faults <- function(x) {
  failed <- !as.matrix(as.data.frame(x)[names(response_faults)])
  vapply(seq_len(nrow(x)), function(i) toString(response_faults[which(failed[i, ])]), "")
}

#' @export
print.rudsge_response_check <- function(x, n = 10L, ...) {
  n <- check_count(n)
  table <- as.data.frame(x)
  tally <- vapply(table[names(response_faults)], function(passed) {
    passed <- passed[!is.na(passed)]
    if (length(passed) == 0L) "not checked" else paste(sum(passed), "of", length(passed))
  }, "")
  headings <- format(c("Right sign:", "Fading:", "No waves:"))
  writeLines(c(attr(x, "title"), paste(" ", headings, tally)))
  table$fault <- describe_response_faults(x)
  failed <- table[nzchar(table$fault), !names(table) %in% c(names(response_faults), "peak_horizon")]
  if (nrow(failed) > 0L) {
    shares <- vapply(failed, is.double, NA) & names(failed) != "peak"
    failed[shares] <- round(failed[shares], 3L)
    print(utils::head(failed, n), digits = 3L, row.names = FALSE)
  }
  if (nrow(failed) > n) {
    cat("... and", nrow(failed) - n, "more. See `as.data.frame()`.\n")
  }
  invisible(x)
}

#' @rdname check_responses
#' @export
autoplot.rudsge_response_check <- function(object, ...) {
  check_no_dots(...)
  check_drawable(object$variable, "responses")
  faults <- describe_response_faults(object)
  shown <- utils::head(order(!nzchar(faults)), 16L)
  pairs <- as.data.frame(object)[shown, ]
  paths <- attr(object, "paths")[, paste(pairs$shock, pairs$variable), drop = FALSE]
  table <- key_grid(pair = seq_along(shown), horizon = seq_len(nrow(paths)))
  table$value <- as.vector(paths)
  titles <- paste(pairs$variable, "after", pairs$shock)
  if (length(shown) <= most_long_titles) {
    long <- function(names) as_labels(names, attr(object, "labels"), width = 24L)
    titles <- paste0(long(pairs$variable), "\nafter ", long(pairs$shock))
  }
  titles <- trimws(paste0(titles, "\n", faults[shown]))
  table$panel <- factor(titles, titles)[table$pair]
  table$verdict <- ifelse(nzchar(faults[shown]), "Fails", "Passes")[table$pair]
  colours <- c(Passes = chart_colours[["blue"]], Fails = chart_colours[["vermilion"]])
  ggplot2::ggplot(table, ggplot2::aes(.data$horizon, .data$value, colour = .data$verdict)) +
    zero_line() +
    ggplot2::geom_line() +
    ggplot2::scale_colour_manual(values = colours) +
    ggplot2::facet_wrap("panel", scales = "free_y") +
    ggplot2::labs(
      title = attr(object, "title"), x = "Period (1 is the shock)", y = NULL,
      caption = if (nrow(object) > 16L) paste0("16 of ", nrow(object), ". Choose rows for others.")
    ) +
    chart_theme()
}
