// Between R's vectors and Eigen's. Positions arrive from R, and leave for it, counted from 1.
#ifndef RUDSGE_CONVERT_H
#define RUDSGE_CONVERT_H

#include <Rcpp.h>

#include "linalg/matrix.h"
#include "model/status.h"

namespace rudsge {

inline Vector as_vector(const Rcpp::NumericVector& values) {
  return Eigen::Map<const Vector>(values.begin(), values.size());
}

inline Matrix as_matrix(const Rcpp::NumericMatrix& values) {
  return Eigen::Map<const Matrix>(values.begin(), values.nrow(), values.ncol());
}

// A model is plain data that anyone can edit, so nothing in it is trusted to be in range.
inline void require(bool holds) {
  if (!holds) {
    Rcpp::stop("its parts do not fit together");
  }
}

inline Indices as_indices(const Rcpp::IntegerVector& positions, Index size) {
  Indices result;
  for (const int position : positions) {
    require(position >= 1 && position <= size);
    result.push_back(position - 1);
  }
  return result;
}

inline Rcpp::NumericVector r_vector(const Vector& values) {
  return {values.data(), values.data() + values.size()};
}

inline Rcpp::NumericMatrix r_matrix(const Matrix& values) {
  return {static_cast<int>(values.rows()), static_cast<int>(values.cols()), values.data()};
}

inline Rcpp::IntegerVector r_positions(const Indices& indices) {
  Rcpp::IntegerVector result(count(indices));
  for (Index i = 0; i < count(indices); ++i) {
    result[i] = static_cast<int>(indices[i] + 1);
  }
  return result;
}

inline Rcpp::NumericVector r_counts(const StatusCounts& counts) {
  Rcpp::NumericVector result(counts.begin(), counts.end());
  result.names() = Rcpp::CharacterVector(kStatusNames.begin(), kStatusNames.end());
  return result;
}

}  // namespace rudsge

#endif
