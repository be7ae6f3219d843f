test_that("years over quarters are read with or without merged ranges", {
  rows <- c(
    "К содержанию", "Выпуск1) (в ценах 2011г.)", "2011||20122)|",
    "III квартал|IV квартал|I квартал|II квартал", "10.5|11.5|12.5|",
    "1) Первое примечание.", "2) Второе примечание."
  )
  merged <- read_series(local_workbook(rows, c("A3:B3", "C3:D3")))
  expect_equal(values_labelled(merged), c("2011Q3" = 10.5, "2011Q4" = 11.5, "2012Q1" = 12.5))
  expect_equal(merged$cell, c("A5", "B5", "C5"))
  expect_equal(unique(merged$series), "Выпуск (в ценах 2011г.)")
  expect_equal(read_table_rows(rows)[-1L], merged[-1L])
})

test_that("a year may stand in the middle of its quarters, or after them", {
  expected <- c("2011Q3" = 1, "2011Q4" = 2, "2012Q1" = 3, "2012Q2" = 4)
  middle <- read_table_rows("||2011||2012", "|III|IV|I|II", "a|1|2|3|4")
  expect_equal(values_labelled(middle), expected)
  after <- read_table_rows("|Q3|Q4|2011|Q1|Q2|2012", "a|1|2|9|3|4|8")
  expect_equal(values_labelled(after), c("2011" = 9, "2012" = 8, expected))
  numbered <- read_table_rows("|2011||2012|||", "|3|4|1|2|3|4", "a|1.0|2.0|3.0|4.0||")
  expect_equal(values_labelled(numbered), expected)
})

test_that("months that start over without a new year are not dated", {
  expect_warning(
    series <- read_table_rows("|2011|||", "|ноябрь|декабрь|январь|февраль", "a|5|6|7|8"),
    "D3 .* and E3",
    class = "rudsge_cell_warning"
  )
  expect_equal(values_labelled(series), c("2011-11" = 5, "2011-12" = 6))
})

test_that("years run across and months down, and a note may name another month", {
  series <- read_table_rows(
    "Цены", "|2011|2012", "к предыдущему месяцу", "октябрь|100.4|100.7", "ноябрь|100.1|100.2",
    "декабрь|100.9|", "к декабрю предыдущего года", "декабрь|107.5|104,182)",
    "1) общее примечание. 2) ноябрь 2012 г. в % к декабрю 2011 г."
  )
  expect_length(values_labelled(series, "месяцу$"), 5L)
  expect_equal(values_labelled(series, "года$"), c("2011-12" = 107.5, "2012-11" = 104.18))
})

test_that("years run down beside annual, quarterly and monthly columns, under one header", {
  series <- read_series(local_workbook(c(
    "|Год|Кварталы / Quarters||Янв.|Фев.", "|Year|I|II|Jan.|Feb.", "1.1. Выпуск, млрд рублей",
    "/ Output, bln rubles", "2011|40|9|11|2|3", "20123)|…|12|…|4|1 005,51)",
    "в % к предыдущему периоду", "2012||101||99|", "1.2. Ввод", "2012|7||||"
  ), "C1:D1"))
  expect_equal(values_labelled(series, "рублей$"), c(
    "2011" = 40, "2011Q1" = 9, "2011Q2" = 11, "2012Q1" = 12, "2011-01" = 2, "2011-02" = 3,
    "2012-01" = 4, "2012-02" = 1005.5
  ))
  expect_equal(values_labelled(series, "^1.1.*периоду$"), c("2012Q1" = 101, "2012-01" = 99))
  expect_equal(values_labelled(series, "^1.2. Ввод$"), c("2012" = 7))
})

test_that("years, quarters and months are stacked in one column", {
  series <- read_table_rows(
    "|Экспорт||Импорт|", "|всего|в % к прошлому году|всего|в % к прошлому году",
    "2011 г.|50|х|30|х", "2012 год", "I   квартал 2012 г.|14|104|8|98", "январь|4|103|2|97"
  )
  expect_equal(values_labelled(series, "Имп.*всего$"), c("2011" = 30, "2012Q1" = 8, "2012-01" = 2))
  expect_equal(values_labelled(series, "Экспорт.*году$"), c("2012Q1" = 104, "2012-01" = 103))
})

test_that("a year heads labelled rows, and opening stocks are dated the 1st", {
  series <- read_table_rows(
    "Кредиты (на начало периода)", "|Янв.|Фев.", "2011", "до 1 года|1.5|2.5", "свыше 1 года|3|4",
    "2012", "до 1 года / up to 1 year|5|"
  )
  expect_equal(
    values_labelled(series, "до 1"), c("2011-01-01" = 1.5, "2011-02-01" = 2.5, "2012-01-01" = 5)
  )
})

test_that("totals from January are never months", {
  series <- read_series(local_workbook(c(
    "||Север|Юг", "2011|101 январь|5|1", "|102 февраль|6|1", "|M3_4 январь-февраль|11|2",
    "|24 март|7|1", "|105 январь-март|18|3", "2012|101 январь|8|1"
  ), "A2:A6"))
  expect_equal(
    values_labelled(series, "Север$"), c("2011-01" = 5, "2011-02" = 6, "2011-03" = 7, "2012-01" = 8)
  )
  expect_equal(values_labelled(series, "Север / year to date"), c("2011-02" = 11, "2011-03" = 18))

  budget <- read_table_rows("|Год|I квартал|I полугодие|9 месяцев", "2011|40|8|19|29")
  expect_equal(values_labelled(budget, "value"), c("2011" = 40))
  expect_equal(
    values_labelled(budget, "to date"), c("2011Q1" = 8, "2011Q2" = 19, "2011Q3" = 29, "2011Q4" = 40)
  )
})

test_that("a rolling window is a quarter only where it is one", {
  series <- read_table_rows(
    "|декабрь 2011 - февраль 20121)|январь  - март 20121)2)|февраль - апрель 2012",
    "Страна|6.1|6.2|6.3"
  )
  expect_equal(values_labelled(series, "Страна$"), c("2012Q1" = 6.2))
  expect_equal(values_labelled(series, "3 months ending"), c("2012-02" = 6.1, "2012-04" = 6.3))
})

test_that("the sheet's name or the title gives what the header lacks", {
  weekly <- local_workbook(c("|на 9 января **|16 января", "Хлеб|100.1|100.2"), sheet = "2012")
  expect_equal(values_labelled(read_series(weekly)), c("2012-01-09" = 100.1, "2012-01-16" = 100.2))
  rows <- c("Цены за май 2012 г.1)", "Товар|Код товара|к апрелю|к декабрю", "Хлеб|17|100.5|102.5")
  monthly <- read_series(local_workbook(rows, sheet = "0522012"))
  expect_equal(monthly$series, c("Цены / Хлеб / к апрелю", "Цены / Хлеб / к декабрю"))
  expect_equal(monthly$period, c("2012-05", "2012-05"))
  expect_error(read_series(local_workbook(rows, sheet = "2013")), class = "rudsge_data_error")
})

test_that("the base of a comparison does not date a value", {
  series <- read_table_rows(
    "|Май 2012 г.|Май 2012 г. в % к|", "||апрелю 2012 г.|2011 г.", "Хлеб|25.5|101.5|108.5"
  )
  expect_equal(series$period, rep("2012-05", 3L))
  expect_length(unique(series$series), 3L)
})

test_that("labels that repeat take their section or their parent", {
  series <- read_table_rows(
    "Кредиты, млн руб.|01.01.2012|01.02.2012**", "Фирмам|10|11", "  в рублях|7|8", "Семьям|5|6",
    "  в рублях|4|5", "|Прирост за месяц", "Фирмам|-|10"
  )
  expect_equal(
    values_labelled(series, "^Кредиты, млн руб. / Семьям / в рублях$"),
    c("2012-01-01" = 4, "2012-02-01" = 5)
  )
  expect_equal(values_labelled(series, "Прирост за месяц / Фирмам"), c("2012-02-01" = 10))
})

test_that("tables are stacked, continued and set side by side", {
  stacked <- read_table_rows(
    "Выпуск", "|2010|2011", "a|1.5|2.5", "|2012|2013", "a|3.5|4.5", "|2013|2014", "a|5.5|6.5", "",
    "Ставки", "Дата|1 день|6 месяцев", "10.01.2012|7|8", "11.01.2012|9|10"
  )
  expect_equal(values_labelled(stacked, "a$"), stats::setNames(1:4 + 0.5, 2010:2013))
  expect_equal(values_labelled(stacked, "from B7"), c("2013" = 5.5, "2014" = 6.5))
  expect_equal(values_labelled(stacked, "^Ставки / 6 м"), c("2012-01-10" = 8, "2012-01-11" = 10))
  beside <- read_table_rows("date|a||date|b", "2012Q1|1||2012-05|3", "2012Q2|2||2012-06|4")
  expect_equal(values_labelled(beside, "b"), c("2012-05" = 3, "2012-06" = 4))
})

test_that("lists keep their keys and leave out comments, codes and dates of publication", {
  long <- read_table_rows("date|land|rate", "2012Q1|N|1", "2012Q2|N|2", "2012Q1|S|3", "2012Q2|S|4")
  expect_equal(values_labelled(long, "^S / rate$"), c("2012Q1" = 3, "2012Q2" = 4))
  daily <- read_table_rows(
    "№|unit|DT|rate|remark|updated", "1|1|11.01.2012|5,5|late|12.01.2012",
    "2|1|10.01.2012|5,25|early|11.01.2012"
  )
  expect_equal(daily$series, c("unit", "unit", "rate", "rate"))
  expect_equal(values_labelled(daily, "rate"), c("2012-01-10" = 5.25, "2012-01-11" = 5.5))
  terms <- read_table_rows("Дата|7|30", "11.2012|5.5|6.5", "10.2012|5.1|6.1")
  expect_equal(values_labelled(terms, "30"), c("2012-10" = 6.1, "2012-11" = 6.5))
})

test_that("values that look like years stay values", {
  across <- read_table_rows("|2010|2011|2012", "А|1|2|3", "a|1990|2040|2015", "b|1991|7.5|8.5")
  expect_equal(values_labelled(across, "^a"), c("2010" = 1990, "2011" = 2040, "2012" = 2015))
  down <- read_table_rows("period|a", "2012Q1|2001", "2012Q2|2002", "2012Q3|2003")
  expect_equal(down$value, 2001:2003)
  marked <- read_table_rows("|2010|2011|20121|2013", "a|5|6|7|9")
  expect_equal(marked$period, as.character(2010:2013))
})

test_that("evenly spaced firsts are months or quarters, unless they date stocks", {
  periods <- function(...) read_table_rows(...)$period
  quarters <- c("2012-01-01|1", "2012-04-01|2", "2012-07-01|3")
  expect_equal(periods("date|a", quarters), c("2012Q1", "2012Q2", "2012Q3"))
  expect_equal(periods("Остатки на дату", "date|a", quarters), substr(quarters, 1L, 10L))
  expect_equal(periods("date|a", "01.01.2012|1", "01.02.2012|2", "01.03.2012|3")[1L], "2012-01-01")
})

test_that("firsts that stay dates give the same quarters to the transforms and to a model", {
  typed <- read_table_rows("date|a", "01.01.2020|1", "01.04.2020|2", "01.07.2020|3")
  expect_equal(typed$period, c("2020-01-01", "2020-04-01", "2020-07-01"))
  expect_equal(as.ts(typed), ts(1:3, start = 2020, frequency = 4))
  expect_equal(sub_sample(typed), data.frame(period = paste0("2020Q", 1:3), a = 1:3))
})

test_that("x names a series in a header or among labels, and is a gap among values", {
  down <- read_table_rows("Trade", "date|X|Y", "2020Q1|1|5", "2020Q2|3|x")
  expect_equal(values_labelled(down, "X$"), c("2020Q1" = 1, "2020Q2" = 3))
  expect_equal(values_labelled(down, "Y$"), c("2020Q1" = 5))
  across <- read_table_rows("|2019|2020|2021", "y|x|5|6", "x|1|2|3")
  expect_equal(across$series, c("y", "y", "x", "x", "x"))
  long <- read_table_rows("period|series|v", "2020Q1|y|1", "2020Q2|y|2", "2020Q1|x|3", "2020Q2|x|4")
  expect_equal(values_labelled(long, "^x"), c("2020Q1" = 3, "2020Q2" = 4))
  suppressed <- expect_silent(read_table_rows("date|a|b", "2020Q1|x|1", "2020Q2|x|2"))
  expect_equal(suppressed$series, c("b", "b"))
})

test_that("series that follow one another in a list are not joined", {
  rows <- c("2020Q1|old|1", "2020Q2|old|2", "2020Q3|new|30", "2020Q4|new|40")
  series <- read_table_rows("period|series|value", rows)
  expect_equal(values_labelled(series, "^new"), c("2020Q3" = 30, "2020Q4" = 40))
  expect_equal(read_table_rows("period|comment|a", rows)$series, rep("a", 4L))
})

test_that("a row of totals does not turn numbered quarters into years", {
  rows <- c("year|quarter|y", "2019|3|1.5", "|4|2.5", "2020|1|3.5", "|2|4.5", "Total|10|12")
  expect_warning(series <- read_table_rows(rows), "C6", class = "rudsge_cell_warning")
  expect_equal(series$period, c("2019Q3", "2019Q4", "2020Q1", "2020Q2"))
  expect_equal(series$value, c(1.5, 2.5, 3.5, 4.5))
})

test_that("numerals in a header may be months or their first days", {
  romans <- read_table_rows("|III|IV|V|VI", "2012|1.5|2.5|3.5|4.5")
  expect_equal(romans$period, sprintf("2012-%02d", 3:6))
  firsts <- read_table_rows("Год|1.01|1.04|1.07", "2011|5|6|7", "2012|8||")
  expect_equal(firsts$period, c("2011-01-01", "2011-04-01", "2011-07-01", "2012-01-01"))
  indices <- read_table_rows("|2011|2012|2013", "a|1.01|1.02|1.03", "b|5|6|7")
  expect_equal(unname(values_labelled(indices, "a")), c(1.01, 1.02, 1.03))
})

test_that("months down the side are labels when the header has whole periods", {
  series <- read_table_rows("|2020Q1|2020Q2", "March|1.5|2.5", "June|3.5|4.5")
  expect_equal(values_labelled(series, "June"), c("2020Q1" = 3.5, "2020Q2" = 4.5))
})
