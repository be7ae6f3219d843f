# Builds the pkgdown site in build/site, from the installed package. pkgdown takes Markdown pages
# only from a project's root, so it runs on a copy in which the manual's pages stand there.

copy <- tempfile("site")
dir.create(copy)
parts <- c("DESCRIPTION", "NAMESPACE", "_pkgdown.yml", "man", "vignettes", "inst")
stopifnot(file.copy(parts, copy, recursive = TRUE))

pages <- c(Sys.glob(c("*.md", "docs/*.md")), "data-raw/README.md")
names(pages) <- replace(basename(pages), length(pages), "observables.md")
for (name in names(pages)) {
  lines <- sub("data-raw/README.md)", "observables.md)", readLines(pages[[name]]), fixed = TRUE)
  lines <- gsub("\\]\\((\\.\\./|docs/)*([[:alpha:]-]+)\\.md", "](\\2.html", lines)
  lines <- sub("](vignettes)", "](articles/index.html)", lines, fixed = TRUE)
  writeLines(lines, file.path(copy, name))
}

# Or it would look the package up in public registries.
options(pkgdown.internet = FALSE)
destination <- file.path(getwd(), "build", "site")
# pkgdown follows a vignette's `read_chunk()` from the working folder.
setwd(file.path(copy, "vignettes"))
pkgdown::build_site(
  copy,
  override = list(destination = destination),
  install = FALSE, new_process = FALSE, preview = FALSE
)
