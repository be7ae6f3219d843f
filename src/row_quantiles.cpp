// Quantiles of many short rows, which `apply()` and `quantile()` take seconds over.
#include <Rcpp.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

// As `quantile(type = 7)`. A row with a missing value gives missing quantiles.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix cpp_row_quantiles(const Rcpp::NumericMatrix& values,
                                      const Rcpp::NumericVector& probabilities) {
  Rcpp::NumericMatrix result(values.nrow(), static_cast<int>(probabilities.size()));
  std::vector<double> row(values.ncol());
  for (int i = 0; i < values.nrow(); ++i) {
    for (int j = 0; j < values.ncol(); ++j) {
      row[j] = values(i, j);
    }
    const bool missing =
        row.empty() || std::any_of(row.begin(), row.end(), [](double x) { return std::isnan(x); });
    if (!missing) {
      std::sort(row.begin(), row.end());
    }
    for (int k = 0; k < result.ncol(); ++k) {
      if (missing) {
        result(i, k) = NA_REAL;
        continue;
      }
      const double place = probabilities[k] * static_cast<double>(row.size() - 1);
      const auto below = static_cast<std::size_t>(place);
      const double low = row.at(below);
      const double high = row[std::min(below + 1, row.size() - 1)];
      const double share = place - std::floor(place);
      // No difference is taken, which would be NaN between infinities.
      result(i, k) = share == 0.0 || low == high ? low : (1.0 - share) * low + share * high;
    }
  }
  return result;
}
