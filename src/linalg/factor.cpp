#include "linalg/factor.h"

#include <cmath>

namespace rudsge::linalg {
namespace {

// Takes the earlier columns of a Cholesky factor out of column `j`, and returns its pivot.
double reduce_column(Matrix& matrix, Index j) {
  const Index below = matrix.rows() - j;
  for (Index k = 0; k < j; ++k) {
    matrix.col(j).tail(below) -= matrix(j, k) * matrix.col(k).tail(below);
  }
  matrix.col(j).head(j).setZero();
  return matrix(j, j);
}

}  // namespace

Index cholesky(Matrix& matrix, const Vector& floor) {
  for (Index j = 0; j < matrix.cols(); ++j) {
    const double pivot = reduce_column(matrix, j);
    if (!(pivot > floor[j])) {
      return j;
    }
    matrix.col(j) *= 1.0 / std::sqrt(pivot);
  }
  return -1;
}

bool semidefinite_root(const Matrix& covariance, Matrix& root) {
  constexpr double kRounding = 1e-13;
  root = covariance;
  for (Index j = 0; j < root.cols(); ++j) {
    const double pivot = reduce_column(root, j);
    const double floor = kRounding * covariance(j, j);
    if (pivot > floor) {
      root.col(j) /= std::sqrt(pivot);
      continue;
    }
    for (Index i = j; i < root.rows(); ++i) {
      if (!(root(i, j) * root(i, j) <= floor * covariance(i, i))) {
        return false;
      }
    }
    root.col(j).setZero();
  }
  return true;
}

void solve_cholesky(const Matrix& root, Vector& b) {
  b = root.triangularView<Eigen::Lower>().solve(b);
  b = root.transpose().triangularView<Eigen::Upper>().solve(b);
}

void invert_lower(const Matrix& lower, Matrix& inverse) {
  const Index size = lower.rows();
  inverse.setIdentity(size, size);
  for (Index j = size - 1; j >= 0; --j) {
    for (Index k = j + 1; k < size; ++k) {
      inverse.col(j).tail(size - k) -= lower(k, j) * inverse.col(k).tail(size - k);
    }
    inverse.col(j) *= 1.0 / lower(j, j);
  }
}

}  // namespace rudsge::linalg
