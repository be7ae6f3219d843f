# Builds the observables of Kreptsev and Seleznev (2017). ?paper_data describes each series, and
# README.md the files read.

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
here <- dirname(normalizePath(gsub("~+~", " ", script, fixed = TRUE))) # how Rscript passes a space
source(file.path(here, "recipe.R"))
source(file.path(here, "recipe-steps.R"))
arguments <- read_arguments()
rosstat <- function(name) file.path(arguments$folder, "rosstat", "raw", name)
cbr <- function(name) file.path(arguments$folder, "cbr", "raw", name)
world <- function(name) file.path(arguments$folder, "world", "raw", name)

# National accounts.
accounts <- rosstat("gdp_use_segments_2020q3.xlsx")
real <- read_compiled(accounts, "Сцепка в пост. ценах")
nominal <- read_compiled(accounts, "Сцепка номинальных")
item <- function(label) accounts_item(label, real, nominal)
gdp <- item("валовой внутренний продукт")
households <- item("домашних хозяйств")
government <- item("государственного управления")
investment <- item("валовое накопление основного капитала")
exports <- item("экспорт")
imports <- item("импорт")

# Prices, wages and the exchange rate.
cpi <- index_to_level(get_series("cpi", from = 2001, file = rosstat("ipc_mes_2025_11.xlsx")))
inflation <- growth_rate(adjust(to_quarterly(cpi)))
wage <- as.ts(get_series("wage_quarterly", file = rosstat("tab1_zpl_2025_09.xlsx")))
roubles_per_dollar <- get_series("usd_rub_average", file = cbr("exchange_rate.xlsx"))

# Reserves and exports, in millions of dollars. A ratio needs the published levels, so the two
# segments of exports are not rescaled; in 2011 they differ by 1.2% at most.
reserves <- closing_stock(labelled(read_series(cbr("reserves_monthly.csv")), "in_res"))
rouble_exports <- overlay(exports$nominal[[1L]], exports$nominal[[2L]], 2011, c(2020, 3))
dollar_exports <- 1000 * rouble_exports / to_quarterly(roubles_per_dollar)

# Bank capital and loans, from the Review of the Banking Sector. Outside its years the loans are
# those to all corporate clients.
review <- function(sheet, label) {
  closing_stock(labelled(read_compiled(cbr("bank_review.xlsx"), sheet), label, block = 1L))
}
firms <- review("Assets", "кредиты, предоставленные нефинансовым организациям")
capital <- review("Liabilities", "фонды и прибыль кредитных организаций - всего")
corporate <- read_series(cbr("kep_2021_04.xlsx"), "2.3 ")
maturity <- function(label) closing_stock(labelled(corporate, label))
loans <- overlay(
  growth_rate(adjust(maturity("до 1 года") + maturity("свыше 1 года"))),
  growth_rate(adjust(firms)), c(2008, 2), c(2019, 4)
)
window(loans, c(2006, 4), c(2006, 4)) <- NA # the definition widens on 1 January 2007

# Bank rates: the IFS lending rate, continued by the Bank's rate up to one year.
loan_rate <- overlay(
  as.ts(labelled(read_series(cbr("ifs_monthly.csv")), "Interest Rates, Lending Rate")),
  as.ts(labelled(read_series(cbr("panel_2015_2025.xlsx")), "CREDYORS")), 2017, c(2020, 12)
)
deposit_rate <- get_series("deposit_rate_households_1_3y", file = cbr("deposit_rates.xlsx"))

us_deflator <- read_series(world("us_gdpdef.csv"))
urals <- labelled(read_series(world("urals_2001_2024.xlsx")), "urals")

series <- list(
  # GDP's first-quarter dip deepens from 15% to 21% in 2012-2015. The default filter lags behind
  # and leaves spikes that Rosstat's own adjusted series does not have.
  dlnGDP = linked_growth(gdp$real, filter = "s3x1"),
  dlnConsumption = linked_growth(households$real),
  dlnInvestment = linked_growth(investment$real),
  dlnExport = linked_growth(exports$real),
  dlnGov_consumption = linked_growth(government$real),
  dlnWage = growth_rate(adjust(wage)) - inflation,
  lnMIACR = log_gross_rate(labelled(read_series(cbr("miacr_daily.csv")), "value")),
  dlnP_GDP = deflator_growth(gdp),
  dlnCPI = inflation,
  dlnP_im = deflator_growth(imports),
  dlnP_ex = deflator_growth(exports),
  dlnP_inv = deflator_growth(investment),
  dRes2Export = diff(reserves) / dollar_exports,
  dlnExch = growth_rate(to_quarterly(roubles_per_dollar, "end")),
  lnFED = log_gross_rate(read_series(world("us_fedfunds.csv"))),
  dlnGDP_US = growth_rate(read_series(world("us_gdpc1.csv"))),
  dlnGDP_DEF_US = growth_rate(us_deflator),
  dlnOil = growth_rate(deflate(to_quarterly(urals), us_deflator)),
  dlnLoan = loans,
  dlnCapital = growth_rate(adjust(capital)),
  lnLoanRate = log_gross_rate(loan_rate),
  lnDepRate = log_gross_rate(deposit_rate)
)

foreign <- series[c("lnFED", "dlnGDP_US", "dlnGDP_DEF_US")]
tables <- list(
  ks_observables = quarterly_table(
    series, c(2006, 1), c(2016, 3), with_gaps = c("dlnLoan", "dlnCapital", "lnDepRate")
  ),
  ks_later = quarterly_table(series, c(2016, 4), c(2020, 3), with_gaps = "dlnCapital"),
  ks_foreign = quarterly_table(foreign, c(1974, 1), c(2008, 4))
)
write_or_check(tables, file.path(dirname(here), "inst", "extdata"), arguments$check)
