# MATLAB's view of the disk. The working folder and the search path exist only in the session, and
# what `save` writes stays in memory, where a later `load` finds it.

# An absolute path with no `.` or `..` in it.
matlab_path <- function(session, name) {
  name <- chartr("\\", "/", name)
  if (!grepl("^(/|[A-Za-z]:/)", name)) name <- paste0(session$folder, "/", name)
  parts <- strsplit(name, "/", fixed = TRUE)[[1L]]
  kept <- parts[1L]
  for (part in parts[-1L][!parts[-1L] %in% c("", ".")]) {
    kept <- if (part != "..") c(kept, part) else kept[seq_len(max(length(kept) - 1L, 1L))]
  }
  paste0(paste(kept, collapse = "/"), if (length(kept) == 1L) "/")
}

# NULL if there is none. A file written for Windows may spell the name in another case.
find_matlab_file <- function(session, name, any_case = FALSE) {
  is_absolute <- grepl("^([/\\\\]|[A-Za-z]:)", name)
  for (each in c(name, if (!is_absolute) paste0(session$path, "/", name, recycle0 = TRUE))) {
    path <- matlab_path(session, each)
    if (any_case && is.null(session$written[[path]])) path <- path_in_any_case(path)
    if (has_matlab_file(session, path)) {
      return(path)
    }
  }
}

path_in_any_case <- function(path) {
  if (file.exists(path)) {
    return(path)
  }
  beside <- neighbours_of(path)
  twins <- beside[tolower(beside) == tolower(basename(path))]
  if (length(twins) == 1L) file.path(dirname(path), twins) else path
}

# What the code wrote or deleted comes before what is on the disk.
has_matlab_file <- function(session, path) {
  if (!is.null(session$written[[path]])) {
    return(!isFALSE(session$written[[path]]))
  }
  !is.null(session$sources[[path]]) || (file.exists(path) && !dir.exists(path))
}

check_matlab_file <- function(path, most) {
  if (!isTRUE(file.size(path) <= most)) {
    matlab_fail("`", basename(path), "` is over ", most / 2^20, " MB")
  }
}

# A file is read once, so that a model that keeps its session's `sources` needs it no more.
read_matlab_source <- function(session, path, read) {
  if (!is.null(session$written[[path]])) {
    session$sources[[path]] <- known_value(session$written[[path]])
  } else if (is.null(session$sources[[path]])) {
    session$sources[[path]] <- read()
  }
  session$sources[[path]]
}

# The named list of variables in a .mat file, or the numbers in a text file.
read_matlab_data <- function(session, names) {
  known_value(session$lost_folder)
  known_value(session$lost_files)
  path <- unlist(lapply(names, find_matlab_file, session = session, any_case = TRUE))[1L]
  if (is.null(path)) {
    matlab_fail("the file `", names[1L], "` is not found", kind = "file")
  }
  read_matlab_source(session, path, function() {
    check_matlab_file(path, matlab_limits$file_bytes)
    bytes <- readBin(path, "raw", file.size(path))
    if (is_mat_file(bytes)) read_mat(bytes) else read_number_table(bytes, basename(path))
  })
}

read_number_table <- function(bytes, name) {
  lines <- tryCatch(
    decode_text(bytes, name, model_text_limits),
    rudsge_error = function(error) matlab_fail(error$message)
  )
  if (any(startsWith(lines, "# name:"))) {
    matlab_fail("`", name, "` is in Octave's text format: save it with `-v7`")
  }
  lines <- trimws(sub("[%#].*", "", lines))
  fields <- strsplit(lines[nzchar(lines)], "\\s*[,;]\\s*|\\s+", perl = TRUE)
  values <- suppressWarnings(as.numeric(chartr("dD", "ee", unlist(fields))))
  if (length(unique(lengths(fields))) != 1L || any(is.na(values) & !is.nan(values))) {
    matlab_fail("`", name, "` is not a table of numbers")
  }
  size <- check_matlab_size(c(length(fields), length(fields[[1L]])))
  shaped(matrix(values, size[1L], byrow = TRUE), size)
}

with_extension <- function(name, extension) {
  if (grepl("\\.[^./\\\\]*$", name)) name else paste0(name, extension)
}

names_like <- function(names, patterns) {
  if (length(patterns) == 0L) {
    return(names)
  }
  grep(paste(utils::glob2rx(patterns), collapse = "|"), names, value = TRUE)
}

matlab_load <- function(call, ...) {
  words <- matlab_strings(list(...))
  if (length(words) == 0L || "-regexp" %in% words) matlab_fail("this `load` is not supported")
  words <- words[!startsWith(words, "-")]
  name <- words[1L]
  content <- read_matlab_data(call$frame$session, unique(c(with_extension(name, ".mat"), name)))
  if (is.list(content)) {
    content <- content[names_like(names(content), words[-1L])]
  }
  if (call$wanted > 0L) {
    return(if (is.list(content)) matlab_struct(content) else content)
  }
  if (!is.list(content)) {
    stem <- gsub("\\W", "_", tools::file_path_sans_ext(basename(chartr("\\", "/", name))))
    content <- stats::setNames(list(content), sub("^([^A-Za-z])", "X\\1", stem))
  }
  here <- list(where = call$frame$session$where, code = paste("load", name))
  for (each in names(content)) {
    value <- content[[each]]
    if (is_failure(value)) value <- as_matlab_failure(value, here)
    set_matlab_variable(call$frame, each, value)
  }
  NULL
}

matlab_save <- function(call, ...) {
  frame <- call$frame
  session <- frame$session
  words <- matlab_strings(list(...))
  options <- words[startsWith(words, "-")]
  words <- setdiff(words, options)
  path <- matlab_path(session, with_extension(c(words, "matlab")[1L], ".mat"))
  names <- names_like(union(names(frame$variables), frame$globals), words[-1L])
  content <- sapply(names, simplify = FALSE, function(name) {
    if (is_hosted(frame, name)) {
      return(hosted_structure(session$host, name))
    }
    matlab_variable(frame, name)
  })
  if (!all(grepl("^-(mat|v[0-9.]+)", options)) || !is.null(frame$lost)) {
    content <- matlab_failure("`", basename(path), "` is written in a way that is not followed")
    if (length(words) > 0L) session$written[[matlab_path(session, words[1L])]] <- content
  }
  session$written[[path]] <- content
  session$host$note(paste0(place_label(session$where), ": `save` writes no file."))
  NULL
}

# The functions whose first argument is the file that they write, and the ending that they may add.
matlab_written_endings <- c(
  fopen = "", csvwrite = "", dlmwrite = "", save = ".mat", datatomfile = ".m", xlswrite = ".xls"
)

# After a skipped statement that writes files, those that it names are unknown, or else all are.
lose_files <- function(frame, node, failure) {
  session <- frame$session
  name <- if (node$type %in% c("call", "assignment")) node$value$name
  target <- if (isTRUE(name %in% names(matlab_written_endings))) {
    tryCatch(
      matlab_string(matlab_evaluate(frame, node$value$steps[[1L]]$arguments[[1L]])),
      error = function(error) NULL
    )
  }
  if (is.null(target)) {
    session$lost_files <- failure
  } else {
    for (each in c(target, with_extension(target, matlab_written_endings[[name]]))) {
      session$written[[matlab_path(session, each)]] <- failure
    }
  }
  forget_matlab_functions(session)
}

forget_matlab_functions <- function(session) {
  session$found <- new.env(parent = emptyenv())
}

matlab_cd <- function(call, folder = NULL) {
  session <- call$frame$session
  before <- session$folder
  if (!is.null(folder)) {
    session$folder <- matlab_path(session, matlab_string(folder))
    forget_matlab_functions(session)
  }
  before
}

# A list of folders is text with a line break between them.
matlab_addpath <- function(call, ...) {
  session <- call$frame$session
  words <- as.character(unlist(strsplit(matlab_strings(list(...)), "[;\n]")))
  folders <- vapply(words[!startsWith(words, "-")], matlab_path, "", session = session)
  after <- if ("-end" %in% words) length(session$path) else 0L
  session$path <- unique(append(session$path, folders, after))
  forget_matlab_functions(session)
  NULL
}

matlab_genpath <- function(call, folder) {
  found <- level <- matlab_path(call$frame$session, matlab_string(folder))
  while (length(level) > 0L) {
    level <- list.dirs(level, recursive = FALSE)
    level <- level[!grepl("^[.@+]", basename(level))]
    found <- c(found, level)
    if (length(found) > 500L) matlab_fail("`genpath` finds over 500 folders")
  }
  paste(found, collapse = "\n")
}

# Code asks for an optimiser to learn whether MATLAB has its toolboxes, which it is taken to have.
is_file_or_function <- function(session, name) {
  optimisers <- c("fmincon", "fminsearch", "fminunc", "lsqnonlin", "simulannealbnd")
  name %in% optimisers || !is.null(find_matlab_builtin(name)) ||
    !is.null(find_matlab_file(session, name)) ||
    !is.null(find_matlab_file(session, paste0(name, ".m")))
}

# The number that `exist` gives for what is not a variable.
matlab_file_code <- function(session, name, kind) {
  known_value(session$lost_folder)
  known_value(session$lost_files)
  if (dir.exists(matlab_path(session, name))) {
    return(7)
  }
  if (kind != "dir" && is_file_or_function(session, name)) {
    return(2)
  }
  # A bare name may be another of MATLAB's many functions.
  if (kind %in% c("file", "builtin") && grepl("^\\w+$", name) && name != "OCTAVE_VERSION") {
    matlab_fail("it is not known whether MATLAB has `", name, "`")
  }
  0
}

read_matlab_table <- function(call, name) {
  content <- read_matlab_data(call$frame$session, matlab_string(name))
  if (is.list(content)) matlab_fail("`", name, "` is not a table of numbers") else content
}

matlab_file_functions <- list(
  load = matlab_load, save = matlab_save, cd = matlab_cd, chdir = matlab_cd,
  pwd = function(call) call$frame$session$folder,
  addpath = matlab_addpath, genpath = matlab_genpath,
  rmpath = function(call, ...) {
    session <- call$frame$session
    folders <- unlist(strsplit(matlab_strings(list(...)), "[;\n]"))
    session$path <- setdiff(session$path, vapply(folders, matlab_path, "", session = session))
    forget_matlab_functions(session)
    NULL
  },
  path = function(call, ...) {
    session <- call$frame$session
    before <- paste(session$path, collapse = "\n")
    if (...length() > 0L) {
      session$path <- character()
      matlab_addpath(call, ...)
    }
    before
  },
  mfilename = function(call, full = NULL) {
    stem <- tools::file_path_sans_ext(call$frame$session$where$file)
    if (is.null(full)) basename(stem) else normalizePath(stem, "/", mustWork = FALSE)
  },
  delete = function(call, ...) {
    session <- call$frame$session
    for (name in matlab_strings(list(...))) session$written[[matlab_path(session, name)]] <- FALSE
    session$host$note(paste0(place_label(session$where), ": `delete` removes no file."))
    NULL
  },
  run = function(call, name) {
    session <- call$frame$session
    name <- with_extension(matlab_string(name), ".m")
    path <- find_matlab_file(session, name, any_case = TRUE)
    if (is.null(path)) matlab_fail("the file `", name, "` is not found", kind = "file")
    found <- read_matlab_code(session, path)
    if (!is.null(found$definition)) matlab_fail("`", name, "` is not a script")
    before <- matlab_cd(call, dirname(path))
    on.exit(matlab_cd(call, before))
    run_matlab_script(call$frame, found)
    NULL
  },
  csvread = read_matlab_table, dlmread = read_matlab_table, readmatrix = read_matlab_table,
  importdata = read_matlab_table
)
