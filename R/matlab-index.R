# Reading and writing parts of MATLAB arrays. The subscript ":" stands for a whole dimension.

matlab_positions <- function(subscript, extent, may_grow = FALSE) {
  if (identical(subscript, ":")) {
    return(seq_len(extent))
  }
  subscript <- pin_traced(subscript)
  positions <- if (is.logical(subscript)) which(subscript) else c(as_matlab_numbers(subscript))
  if (anyNA(positions) || any(positions < 1 | positions != round(positions))) {
    matlab_fail("an index is not a positive whole number")
  }
  if (!may_grow && any(positions > extent)) {
    matlab_fail("the index ", max(positions), " is beyond the array's ", extent)
  }
  positions
}

check_subscripts <- function(subscripts) {
  if (!length(subscripts) %in% 1:2) {
    matlab_fail("arrays have two dimensions here, and take one or two indices")
  }
}

matlab_part <- function(x, subscripts) {
  if (length(subscripts) == 0L || (is.object(x) && all(vapply(subscripts, identical, NA, 1)))) {
    return(x)
  }
  check_subscripts(subscripts)
  # Dynare 4 held names as rows of text and later releases as cells: `names(i, :)` is the old way.
  if (isTRUE(attr(x, "holds_names")) && identical(subscripts[-1L], list(":"))) {
    return(padded_rows(unlist(x)[matlab_positions(subscripts[[1L]], length(x))]))
  }
  rearranged(x, function(array) {
    if (length(subscripts) == 1L) {
      return(linear_part(array, subscripts[[1L]]))
    }
    rows <- matlab_positions(subscripts[[1L]], nrow(array))
    columns <- matlab_positions(subscripts[[2L]], ncol(array))
    check_matlab_size(c(length(rows), length(columns)))
    array[rows, columns, drop = FALSE]
  })
}

linear_part <- function(array, subscript) {
  subscript <- pin_traced(subscript)
  part <- array[matlab_positions(subscript, length(array))]
  size <- matlab_size(subscript)
  is_along <- min(size) == 1L && min(dim(array)) == 1L && length(array) != 1L
  dim(part) <- if (identical(subscript, ":")) {
    c(length(part), 1L)
  } else if (is_along || is.logical(subscript)) {
    is_row <- if (is_along) nrow(array) == 1L else size[1L] == 1L
    if (is_row) c(1L, length(part)) else c(length(part), 1L)
  } else {
    size
  }
  part
}

# `x{...}`, as a list of values.
matlab_contents <- function(x, subscripts) {
  if (is.character(x) && identical(subscripts, list(1))) {
    return(list(x))
  }
  if (!is_cell(x)) {
    matlab_fail("it uses braces on what is not a cell array")
  }
  attr(x, "holds_names") <- NULL
  lapply(matlab_part(x, subscripts), known_value)
}

grown_to <- function(array, size) {
  if (all(size == dim(array))) {
    return(array)
  }
  check_matlab_size(size)
  filler <- if (is.list(array)) list(matlab_empty) else vector(typeof(array), 1L)
  grown <- matrix(filler, size[1L], size[2L])
  grown[seq_len(nrow(array)), seq_len(ncol(array))] <- array
  grown
}

# `x(...) = value`.
with_matlab_part <- function(x, subscripts, value) {
  check_subscripts(subscripts)
  is_new <- identical(x, matlab_empty)
  array <- as_matlab_array(x)
  new <- if (is_cell(x) && !is_cell(value)) matlab_row(list(value)) else as_matlab_array(value)
  if (is_new) array <- new[0L, 0L, drop = FALSE]
  if (is.list(new) && !is.list(array)) {
    matlab_fail("it puts cells in an array of numbers")
  }
  write <- if (length(subscripts) == 1L) with_elements else with_rectangle
  array <- write(array, subscripts, new)
  if (is.character(value) && (is_new || is.character(x))) {
    return(text_of_codes(array))
  }
  shaped(array, dim(array))
}

check_fits <- function(fits) {
  if (!fits) matlab_fail("the two sides of the assignment differ in size")
}

with_elements <- function(array, subscripts, new) {
  positions <- matlab_positions(subscripts[[1L]], length(array), may_grow = TRUE)
  check_fits(length(new) %in% c(1L, length(positions)))
  last <- max(positions, 0)
  if (last > length(array)) {
    check_fits(min(dim(array)) <= 1L)
    is_column <- ncol(array) == 1L && nrow(array) > 1L
    if (length(array) == 0L) dim(array) <- c(0L, 0L)
    array <- grown_to(array, if (is_column) c(last, 1L) else c(1L, last))
  }
  array[positions] <- new
  array
}

with_rectangle <- function(array, subscripts, new) {
  extents <- dim(array)
  if (all(extents == 0L)) {
    is_whole <- vapply(subscripts, identical, NA, ":")
    extents <- if (all(is_whole) || min(dim(new)) > 1L) dim(new) else rep(length(new), 2L)
  }
  rows <- matlab_positions(subscripts[[1L]], extents[1L], may_grow = TRUE)
  columns <- matlab_positions(subscripts[[2L]], extents[2L], may_grow = TRUE)
  size <- check_matlab_size(c(length(rows), length(columns)))
  check_fits(length(new) == 1L || identical(size[size != 1L], dim(new)[dim(new) != 1L]))
  array <- grown_to(array, pmax(dim(array), c(max(rows, 0), max(columns, 0))))
  array[rows, columns] <- new
  array
}

# `x(...) = []`.
without_matlab_part <- function(x, subscripts) {
  check_subscripts(subscripts)
  rearranged(x, function(array) {
    kept <- function(k, extent) setdiff(seq_len(extent), matlab_positions(subscripts[[k]], extent))
    if (length(subscripts) == 1L) {
      rest <- array[kept(1L, length(array))]
      if (length(rest) == length(array)) {
        return(array)
      }
      return(if (ncol(array) == 1L && nrow(array) > 1L) matrix(rest) else matrix(rest, 1L))
    }
    if (identical(subscripts[[2L]], ":")) {
      return(array[kept(1L, nrow(array)), , drop = FALSE])
    }
    check_fits(identical(subscripts[[1L]], ":"))
    array[, kept(2L, ncol(array)), drop = FALSE]
  })
}

matlab_field <- function(x, name) {
  if (!is_struct(x)) {
    matlab_fail("it reads the field `", name, "` of what is not a structure")
  }
  if (is.null(x[[name]])) {
    matlab_fail("the field `", name, "` is not known")
  }
  known_value(x[[name]])
}
