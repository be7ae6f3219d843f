# Builds the observables of Andreev, Peiris, Shirobokov and Tsomocos (2020). ?andreev describes
# each series, and README.md the files read.

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
here <- dirname(normalizePath(gsub("~+~", " ", script, fixed = TRUE)))
for (steps in c("recipe.R", "recipe-steps.R")) source(file.path(here, steps))
arguments <- read_arguments()
raw <- function(publisher, name) file.path(arguments$folder, publisher, "raw", name)

# National accounts, in the prices of 2003, 2008 and 2016.
accounts <- raw("rosstat", "gdp_use_segments_2020q3.xlsx")
real <- read_compiled(accounts, "Сцепка в пост. ценах")
nominal <- read_compiled(accounts, "Сцепка номинальных")
segments <- function(label) real_since_2001(label, real, nominal)

# The first change in inflation needs the prices of 2000Q4, so this adjustment starts earlier.
prices <- index_to_level(
  get_series("cpi", from = 2000, to = 2019, file = raw("rosstat", "ipc_mes_2025_11.xlsx"))
)
adjusted_prices <- seasonal_adjust(
  to_quarterly(prices), transform = "log", arima = "(0 1 1)(0 1 1)"
)

# Stocks at the quarter's end, over the prices of its last month.
real_growth <- function(stock) {
  growth_rate(adjust(deflate(window(stock, 2001, c(2019, 4), extend = TRUE), closing_prices)))
}
closing_prices <- to_quarterly(prices, "end")
total <- function(table, ...) {
  Reduce(`+`, lapply(c(...), function(label) closing_stock(labelled(table, label))))
}
review <- function(id) {
  series <- suppressWarnings(
    get_series(id, file = raw("cbr", "bank_review.xlsx")), classes = "rudsge_cell_warning"
  )
  to_quarterly(series, "end", whole = FALSE)
}

firms <- review("loans_firms_review")
corporate <- total(read_series(raw("cbr", "kep_2021_04.xlsx"), "2.3 "), "до 1 года", "свыше 1 года")
loans <- overlay(real_growth(corporate), real_growth(firms), c(2008, 2), c(2019, 4))
window(loans, c(2006, 4), c(2006, 4)) <- NA # the definition widens on 1 January 2007

# The ratio ends before its break in January 2019.
overdue <- window(review("loans_firms_overdue_review") / firms, end = c(2018, 4))
deposits <- total(
  read_series(raw("cbr", "monetary_agg.xlsx"), "Денежные агрегаты"),
  "Переводные депозиты домашних хозяйств", "Другие депозиты домашних хозяйств"
)
urals <- to_quarterly(labelled(read_series(raw("world", "urals_2001_2024.xlsx")), "urals"))

# The series of the paper's Table 1.
series <- list(
  gdp_growth = linked_growth(segments("валовой внутренний продукт"), filter = "s3x1"),
  cons_growth = linked_growth(segments("домашних хозяйств")),
  oil_growth = growth_rate(deflate(urals, read_series(raw("world", "us_gdpdef.csv")))),
  loans_growth = loans,
  dep_growth = real_growth(deposits),
  npl_to_loans = adjust(overdue),
  cpi = growth_rate(adjusted_prices, unit = "percent") / 100,
  interest_rate = to_quarterly(labelled(read_series(raw("cbr", "miacr_daily.csv")), "value")) / 400
)
in_sample <- function(series, with_gaps) quarterly_table(series, c(2001, 2), c(2018, 2), with_gaps)

# Equations (64) to (71): changes, less their means over the sample.
observables <- in_sample(with(series, list(
  gdp_obs = gdp_growth, cons_obs = cons_growth, oil_obs = oil_growth, loans_obs = loans_growth,
  dep_obs = dep_growth, cpi_obs = diff(cpi), rate_obs = diff(interest_rate),
  npl_obs = diff(npl_to_loans)
)), with_gaps = c("loans_obs", "npl_obs"))
observables[-1L] <- lapply(observables[-1L], function(x) x - mean(x, na.rm = TRUE))

tables <- list(
  andreev_observables = observables,
  andreev_series = in_sample(series, with_gaps = c("loans_growth", "npl_to_loans"))
)
write_or_check(tables, file.path(dirname(here), "inst", "extdata"), arguments$check)
