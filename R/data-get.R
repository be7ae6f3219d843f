#' Rosstat and Bank of Russia series by name
#'
#' Takes a series of [series_catalog()] from its publisher, from the cache of earlier downloads, or
#' from a file that you saved. The clients are tested on saved replies and a local server. They
#' have not met the live services.
#'
#' Values are as published, with three exceptions. An exchange rate is for one unit of the
#' currency. Rates from before the redenomination of 1998 are divided by 1000. A stock that the
#' Bank of Russia dates by the first day of a month is given for the month that has just ended.
#'
#' @section Options:
#' | Option | Default | Meaning |
#' |---|---|---|
#' | `rudsge.cache_dir` | `tools::R_user_dir("rudsge", "cache")` | See [cached_downloads()]. |
#' | `rudsge.max_age` | 12 | Hours for which a download is used again. 0 always downloads. |
#' | `rudsge.offline`, `rudsge.as_of` | `FALSE`, `NULL` | The defaults of these arguments. |
#' | `rudsge.timeout` | 120 | Seconds allowed for one request. |
#' | `rudsge.retries` | 3 | Further tries after a time-out, a refusal or a busy server. |
#' | `rudsge.retry_wait` | 1 | Seconds before the first of them. The wait doubles each time. |
#' | `rudsge.ca_file` | the system's | Certificates to trust. Verification is always on. |
#' | `rudsge.cbr_url` | `"https://www.cbr.ru"` | The address of a mirror of the Bank's site. |
#' | `rudsge.rosstat_url` | `"https://rosstat.gov.ru"` | The same for Rosstat's. |
#'
#' A server's `Retry-After` is obeyed for up to a minute.
#'
#' @section Errors:
#' A challenge page or HTTP 403 is a `rudsge_access_error`; any other failure to get a reply is a
#' `rudsge_download_error`; a reply that holds an error or is damaged is a `rudsge_service_error`.
#' None is cached, and none falls back on an old download. `rudsge_cache_error` says that the
#' cache lacks what `offline` or `as_of` needs, and `rudsge_data_error` that a file does not hold
#' exactly one such series. Dates with no data give a warning and no rows.
#'
#' @param id An `id` of [series_catalog()].
#' @param from,to The first and last period wanted: a `Date`, or `2015`, `"2015Q1"`, `"2015-01"`
#'   or `"2015-01-12"`. A period that they cover in part is included. `NULL` sets no limit.
#' @param file A saved workbook, table or service reply to read instead of downloading.
#' @param every_day For the exchange rates and policy rates, which are published only for some
#'   days: whether to give the rate in force on each calendar day, weekends and holidays too. It is
#'   not carried past the last published rate.
#' @param offline Whether to take the newest download in the cache, however old, and never connect.
#' @param as_of A date or a time (`POSIXct`). Takes the newest download made by then, and never
#'   connects. A date runs to its end in the session's time zone.
#' @return A series as from [read_series()], oldest first, with `id` as its label. The attributes
#'   `title`, `unit`, `dating` (as in the catalog), `file` (the one that was read) and `downloaded`
#'   (its time) describe it.
#' @examples
#' reply <- tempfile(fileext = ".xml")
#' writeLines('<ValCurs ID="R01375">
#'   <Record Date="06.03.2021"><Nominal>10</Nominal><Value>100,5</Value></Record>
#'   <Record Date="10.03.2021"><Nominal>1</Nominal><Value>10,25</Value></Record>
#' </ValCurs>', reply) # made-up rates, in the form of the Bank's reply
#' get_series("cny_rub", file = reply)
#' get_series("cny_rub", from = "2021-03-08", file = reply, every_day = TRUE)
#' @export
get_series <- function(id, from = NULL, to = NULL, file = NULL, every_day = FALSE,
                       offline = getOption("rudsge.offline", FALSE),
                       as_of = getOption("rudsge.as_of")) {
  entry <- catalog_entry(id)
  span <- wanted_span(from, to)
  check_flag(offline)
  if (check_flag(every_day) && entry$dating != "in force") {
    stop_rudsge("argument", "`every_day` is for rates that stay in force, and `", id, "` is not.")
  }
  if (!is.null(file) && !missing(as_of) && !is.null(as_of)) {
    stop_rudsge("argument", "`as_of` chooses a download, so it cannot go with `file`.")
  }
  source <- if (is.null(file)) {
    download_source(entry, span, offline, check_as_of(as_of))
  } else {
    list(rows = read_catalog_file(entry, check_string(file)), path = file)
  }
  rows <- rows_in_span(if (every_day) rates_in_force(source$rows) else source$rows, span)
  if (nrow(rows) == 0L) {
    warn_no_values(entry, source$rows, every_day)
  }
  structure(
    new_series(rows$sheet, rep(id, nrow(rows)), rows$period, rows$value, rows$cell),
    title = entry$title_en, unit = entry$unit, dating = entry$dating, file = source$path,
    downloaded = source$downloaded
  )
}

# The first and last day of each period. NA for text that is not a period.
period_days <- function(text) {
  months <- c(12L, 3L, 1L, 0L)[match(
    gsub("[0-9]", "9", text), c("9999", "9999Q9", "9999-99", "9999-99-99")
  )]
  year <- suppressWarnings(as.integer(substr(text, 1L, 4L)))
  part <- suppressWarnings(as.integer(substr(text, 6L, 7L)))
  month <- ifelse(months == 12L, 1L, (part - 1L) * months + 1L)
  first <- as.Date(ifelse(months == 0L, text, paste0(year, "-", month, "-01")), "%Y-%m-%d")
  after <- year * 12L + month - 1L + months
  last <- as.Date(sprintf("%d-%d-01", after %/% 12L, after %% 12L + 1L), "%Y-%m-%d") - 1L
  last[months %in% 0L | is.na(first)] <- first[months %in% 0L | is.na(first)]
  list(first = first, last = last, months = months)
}

check_period <- function(value, name) {
  text <- if (inherits(value, c("Date", "POSIXt"))) format(value, "%Y-%m-%d") else value
  days <- if (is.atomic(text) && length(text) == 1L) period_days(toupper(trimws(text)))
  if (is.null(days) || is.na(days$first) || days$first < as.Date("1900-01-01")) {
    stop_argument(name, 'a `Date`, or a period such as 2015, "2015Q1" or "2015-01-12"', value)
  }
  days
}

wanted_span <- function(from, to) {
  span <- c(
    check_period(if (is.null(from)) 1900L else from, "from")$first,
    check_period(if (is.null(to)) 9998L else to, "to")$last
  )
  if (span[1L] > span[2L]) {
    stop_rudsge("argument", "`from` (", format(from), ") is after `to` (", format(to), ").")
  }
  span
}

check_as_of <- function(as_of) {
  if (is.null(as_of) || (inherits(as_of, "POSIXct") && length(as_of) == 1L && !is.na(as_of))) {
    return(as_of)
  }
  as.POSIXct(paste(check_period(as_of, "as_of")$last, "23:59:59")) + 0.999
}

rows_in_span <- function(rows, span) {
  days <- period_days(rows$period)
  rows[days$last >= span[1L] & days$first <= span[2L], ]
}

rates_in_force <- function(rows) {
  if (nrow(rows) == 0L) {
    return(rows)
  }
  set <- as.Date(rows$period)
  days <- seq(set[1L], max(set), by = "day")
  rows <- rows[findInterval(days, set), ]
  rows$period <- format(days)
  rows
}

warn_no_values <- function(entry, rows, every_day) {
  warn_rudsge(
    "data", "`", entry$id, "` has no values for these dates.",
    if (nrow(rows) > 0L) {
      paste0(" What was read runs from ", rows$period[1L], " to ", rows$period[nrow(rows)], ".")
    },
    if (entry$dating == "in force" && !every_day) {
      " For the rate in force on weekends and holidays, use `every_day = TRUE`."
    }
  )
}

# The dates to ask a service for. A month more at each end catches the rate in force on the first
# day and the stock that closes the last month. Tomorrow's exchange rate is published today.
service_span <- function(entry, span) {
  if (entry$client == "workbook") {
    return(NULL)
  }
  span <- c(period_days(format(span[1L], "%Y-%m"))$first, span[2L]) + c(-31L, 31L)
  span <- pmin(pmax(span, as.Date("1992-01-01")), moscow_date(Sys.time()) + 1L)
  if (entry$client == "json") {
    years <- period_days(format(span, "%Y"))
    span <- c(years$first[1L], years$last[2L])
  }
  span
}

# A list of the series' `rows`, the `path` that holds them and the time it was `downloaded`.
download_source <- function(entry, span, offline, as_of) {
  if (entry$client == "file") {
    stop_rudsge(
      "argument", "`", entry$id, "` has no address to download from. Save ", entry$address,
      " and pass it as `file`."
    )
  }
  base <- publisher_url(entry$source)
  folder <- cache_folder(base, entry$table)
  span <- service_span(entry, span)
  connect <- !offline && is.null(as_of)
  hours <- download_option("max_age", 12, check_duration, unit = "hours")
  kept <- find_in_cache(
    folder, span,
    earliest = if (connect) as.numeric(Sys.time()) - 3600 * hours else -Inf,
    latest = if (is.null(as_of)) Inf else as_of + 5e-4
  )
  if (!is.null(kept)) {
    return(c(list(rows = read_catalog_file(entry, kept$path)), kept[c("path", "downloaded")]))
  }
  if (!connect) {
    stop_not_cached(entry$id, folder, as_of)
  }
  download_afresh(entry, base, folder, span)
}

# A download enters the cache only once it has been read as the series.
download_afresh <- function(entry, base, folder, span) {
  request <- if (entry$client != "workbook") {
    cbr_request(entry$client, base, entry$address, span)
  } else if (nzchar(entry$link)) {
    list(url = find_linked_file(base, entry$address, entry$link))
  } else {
    list(url = paste0(base, entry$address))
  }
  bytes <- fetch_reply(request)$content
  name <- switch(entry$client,
    workbook = sub(".*/", "", request$url),
    json = "reply.json",
    "reply.xml"
  )
  scratch <- tempfile("download-")
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE))
  file <- file.path(scratch, cache_file_name(Sys.time(), span, name))
  writeBin(bytes, file)
  rows <- read_downloaded_file(entry, file, request$url)
  stored <- nrow(rows) > 0L && store_in_cache(folder, file)
  list(
    rows = rows, path = if (stored) file.path(folder, basename(file)),
    downloaded = list_cache(scratch)$downloaded
  )
}
