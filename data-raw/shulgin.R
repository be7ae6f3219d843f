# Builds the observables of Shulgin (2017). ?shulgin describes each series, and README.md the files
# read.

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
here <- dirname(normalizePath(gsub("~+~", " ", script, fixed = TRUE)))
for (steps in c("recipe.R", "recipe-steps.R")) source(file.path(here, steps))
arguments <- read_arguments()
raw <- function(publisher, name) file.path(arguments$folder, publisher, "raw", name)
first <- c(2001, 1)
last <- c(2014, 2)

# The trend is fitted to the paper's sample alone, so the fall of late 2014 does not bend it.
cycle_of <- function(x) hp_filter(window(x, first, last), lambda = 1600)[, "cycle"]

# National accounts, in the prices of 2003, 2008 and 2016, each adjusted alone and then linked.
accounts <- raw("rosstat", "gdp_use_segments_2020q3.xlsx")
real <- read_compiled(accounts, "Сцепка в пост. ценах")
nominal <- read_compiled(accounts, "Сцепка номинальных")
volume <- function(label, filter = "msr") {
  chain_link(lapply(real_since_2001(label, real, nominal), adjust, filter), overlap = "period")
}

# Inflation in 2001Q1 needs the prices of 2000Q4.
cpi <- get_series("cpi", from = 2000, to = 2019, file = raw("rosstat", "ipc_mes_2025_11.xlsx"))
prices <- seasonal_adjust(
  to_quarterly(index_to_level(cpi)), transform = "log", arima = "(0 1 1)(0 1 1)"
)

commodities <- read_compiled(raw("world", "wb_pinksheet_monthly.xlsx"), "Monthly Indices")
rouble <- labelled(read_series(raw("cbr", "bis_neer.csv")), "value")
reserves <- labelled(read_series(raw("cbr", "reserves_monthly.csv")), "in_res")
rate <- get_series("refinancing_rate", file = raw("cbr", "policy_rates.xlsx"), every_day = TRUE)

# The paper adjusts every series. These are adjusted over its sample alone, for the same reason.
in_sample <- function(x) adjust(window(x, first, last))
series <- list(
  c_obs = log(volume("домашних хозяйств")),
  y_obs = log(volume("валовой внутренний продукт", filter = "s3x1")),
  pi_obs = growth_rate(prices, unit = "percent") / 100,
  px_obs = log(in_sample(to_quarterly(labelled(commodities, "Total Index")))),
  ystar_obs = log(as.ts(read_series(raw("world", "ea_gdp_real.csv")))),
  g_obs = log(volume("государственного управления")),
  s_obs = log(in_sample(1 / to_quarterly(rouble))),
  ir_obs = log(in_sample(closing_stock(reserves))),
  i_obs = to_quarterly(rate) / 400
)

tables <- list(shulgin_observables = quarterly_table(lapply(series, cycle_of), first, last))
write_or_check(tables, file.path(dirname(here), "inst", "extdata"), arguments$check)
