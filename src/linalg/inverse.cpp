#include "linalg/inverse.h"

#include <cmath>
#include <limits>

#include "linalg/dispatch.h"

namespace rudsge::linalg {

Invertible::Invertible(Index size)
    : size_(size), step_(padded(size)), lines_(step_ / kPadding * size + 1), pivots_(size) {}

bool Invertible::invert() {
  const Index size = size_;
  auto values = matrix();
  for (Index k = 0; k < size; ++k) {
    Index best = k;
    double top = 0.0;
    for (Index j = k; j < size; ++j) {
      if (const double candidate = std::abs(values(k, j)); candidate > top) {
        top = candidate;
        best = j;
      }
    }
    if (!(top > 0.0)) {
      return false;
    }
    pivots_[k] = best;
    if (best != k) {
      values.col(k).swap(values.col(best));
    }
    kernels->eliminate(values.data(), step_, size, k);
  }
  for (Index k = size - 1; k >= 0; --k) {
    if (pivots_[k] != k) {
      values.row(k).swap(values.row(pivots_[k]));
    }
  }
  return true;
}

double Invertible::invert_covariance(const Vector& floor) {
  constexpr double kSafeRange = 1e100;
  const Index size = size_;
  auto values = matrix();
  for (Index k = 0; k < size; ++k) {
    if (std::isnan(floor[k])) {
      values.row(k).setZero();
      values.col(k).setZero();
    }
  }
  // Logarithms are dear, so the pivots are multiplied for as long as that is safe.
  double log_determinant = 0.0;
  double pending = 1.0;
  for (Index k = 0; k < size; ++k) {
    if (std::isnan(floor[k])) {
      continue;
    }
    if (!(values(k, k) > floor[k])) {
      return std::numeric_limits<double>::quiet_NaN();
    }
    pending *= values(k, k);
    if (pending > kSafeRange || pending < 1.0 / kSafeRange) {
      log_determinant += std::log(pending);
      pending = 1.0;
    }
    kernels->eliminate(values.data(), step_, size, k);
  }
  return log_determinant + std::log(pending);
}

}  // namespace rudsge::linalg
