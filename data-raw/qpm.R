# Builds the observables of the quarterly projection model. ?qpm describes each series, and
# README.md the files read.

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
here <- dirname(normalizePath(gsub("~+~", " ", script, fixed = TRUE)))
for (steps in c("recipe.R", "recipe-steps.R")) source(file.path(here, steps))
arguments <- read_arguments()
raw <- function(publisher, name) file.path(arguments$folder, publisher, "raw", name)
world <- function(name, sheet = NULL) read_compiled(raw("world", name), sheet)

# Per cent a year, from the quarter's mean.
growth <- function(x) growth_rate(to_quarterly(x), unit = "log_percent", annualise = TRUE)

# The sample runs through 2020 and 2022, so X-11 sees all of it and sets their outliers aside.
adjust_since_2011 <- function(x, transform = "log") {
  x <- stats::na.omit(window(x, start = max(tsp(x)[1L], 2011)))
  seasonal_adjust(x, transform = transform, arima = "(0 1 1)(0 1 1)")
}
adjusted_growth <- function(x) growth(adjust_since_2011(x))

# One series from sheets that hold a month each.
rows_as_one <- function(table) {
  table$sheet <- table$series <- "joined"
  table
}

# National accounts and prices. Before 2011 the trade series are the compiler's own splices.
accounts <- function(id) as.ts(get_series(id, file = raw("rosstat", "vvp_kvartal_2025.xlsx")))
nominal_gdp <- accounts("gdp_nominal")
uses <- read_compiled(raw("rosstat", "gdp_use_real_2021q2.xlsx"), "quarterly")
trade_growth <- function(label) growth(adjust(window(as.ts(labelled(uses, label)), 2011)))
latest_prices <- read_compiled(raw("rosstat", "ipc_spr_2026_03.xlsx"), sprintf(
  "%02d%d", c(12L, 1:3), c(2025L, 2026L, 2026L, 2026L)
))
on_last_month <- grepl("/ Все товары и услуги /.*к предыдущему месяцу$", latest_prices$series)
cpi <- index_to_level(overlay(
  as.ts(get_series("cpi", from = 2010, file = raw("rosstat", "ipc_mes_2025_11.xlsx"))),
  as.ts(rows_as_one(latest_prices[on_last_month, ])), c(2025, 12), c(2026, 3)
))

bank <- function(id, name) get_series(id, file = raw("cbr", name))
dollar <- bank("usd_rub", "usd_rub_2014_2026.xlsx")

# New credit, in millions of roubles. Loans in other currencies are taken to be in dollars: their
# change in dollars, at the quarter's mean rate, is free of revaluation.
loans <- read_compiled(raw("cbr", "balance_odc.xlsx"), "Кредиты")
debt <- function(currency) {
  borrowers <- c("нефинансовым организациям", "населению \\(домашним хозяйствам\\)")
  Reduce(`+`, lapply(paste0("^Кредиты и займы, предоставленные ", borrowers), function(label) {
    stock <- labelled(loans, paste(label, "/", currency))
    to_quarterly(stock, "end", opening = TRUE, whole = FALSE)
  }))
}
new_credit <- diff(debt("в рублях")) +
  diff(debt("в иностранной валюте") / to_quarterly(dollar, "end")) * to_quarterly(dollar)

# The federal budget, published as totals since January.
totals <- world("ru_fedbud_ytd_extract.csv")
items <- world("ru_budget_2008_2024.xlsx", "месяц")
budget_growth <- function(table, label) {
  adjusted_growth(ytd_to_flow(labelled(table, label), quarterly = TRUE))
}

# The longer Urals file is the sounder one where the two overlap.
panel <- world("ru_panel_urals_2015_2025.xlsx", "factor data")
urals <- overlay(
  as.ts(labelled(world("urals_2001_2024.xlsx"), "urals")), as.ts(labelled(panel, "URALS")),
  c(2024, 10), c(2025, 12)
)

output <- world("wb_gem_gdp_real_sa.xlsx", "quarterly")
output_of <- function(label) as.ts(labelled(output, paste0("^", label)))
rest_of_world <- output_of("World \\(WBG members\\)") - output_of("United States") -
  output_of("China") - output_of("Russian Federation")
currencies <- world("fx_monthly.csv")

# FRED-QD dates a quarter by its last month.
fred <- new.env()
load(raw("world", "fred_qd.rda"), fred)
assume(rownames(fred$fred_qd)[1L] == "1959-03-01", "FRED-QD does not start in 1959Q1.")
us_wage <- ts(fred$fred_qd$CES0600000008, start = 1959, frequency = 4L)

series <- list(
  g_y = growth(accounts("gdp_real_2021_sa")),
  g_x = trade_growth("export_real"),
  g_m = trade_growth("import_real"),
  pie = adjusted_growth(to_quarterly(cpi)),
  pie_tar = to_quarterly(bank("inflation_target", "keyrate_infl.xlsx")),
  rs = to_quarterly(bank("ruonia", "ruonia.xlsx")),
  g_s = growth(dollar),
  g_oil_exp = growth(urals),
  g_oil_brent = growth(world("brent_monthly.csv")),
  g_y_us = growth(world("us_gdpc1.csv")),
  g_y_ez = growth(world("ea_gdp_real.csv")),
  g_y_cn = growth(output_of("China")),
  g_y_row = growth(rest_of_world),
  pie_us = growth(world("us_cpiaucsl.csv")),
  pie_ez = adjusted_growth(to_quarterly(world("ea_hicp_2025base.csv"))),
  pie_cn = growth(labelled(world("wb_gem_cpi_sa.xlsx", "monthly"), "^China")),
  rs_us = to_quarterly(world("us_fedfunds.csv")),
  rs_ez = to_quarterly(world("euribor_3m.csv")),
  rs_cn = to_quarterly(world("cn_rate_3m.csv")),
  g_s_ez = growth(labelled(currencies, "Euro / Exchange rate")),
  g_s_cn = growth(labelled(currencies, "China / Exchange rate")),
  g_w_us = growth(us_wage),
  ncr = adjust_since_2011(100 * new_credit / (1000 * nominal_gdp), transform = "none"),
  rs_loan = to_quarterly(labelled(read_series(raw("cbr", "panel_2015_2025.xlsx")), "CREDYORS")),
  # The exchange was shut for some weeks of 2022Q1.
  rs_ofz = to_quarterly(bank("ofz_3y", "zcyc.csv"), max_gap = 31L),
  g_or = budget_growth(totals, "oilgas_revenue"),
  g_nor = budget_growth(totals, "nonoilgas_revenue"),
  g_ir = budget_growth(items, "Связанные с импортом"),
  g_spend = budget_growth(totals, "expenditure"),
  g_ie = budget_growth(items, "Обслуживание государственного и муниципального долга"),
  g_ngdp = adjusted_growth(nominal_gdp)
)

complete <- c("pie", "rs", "g_s", "g_oil_exp", "g_oil_brent", "rs_us", "rs_loan", "g_or", "g_spend")
tables <- list(
  qpm_observables = quarterly_table(
    series, c(2015, 1), c(2025, 4), with_gaps = setdiff(names(series), complete)
  ),
  qpm_later = quarterly_table(series, c(2026, 1), c(2026, 2), with_gaps = names(series))
)
write_or_check(tables, file.path(dirname(here), "inst", "extdata"), arguments$check)
