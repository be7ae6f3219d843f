// Decompositions from LAPACK, for the paths where robustness counts for more than speed.
#ifndef RUDSGE_LINALG_DECOMPOSE_H
#define RUDSGE_LINALG_DECOMPOSE_H

#include <optional>
#include <vector>

#include "linalg/matrix.h"

namespace rudsge::linalg {

// The roots of det(A - root B) = 0, with those of modulus below a limit first.
struct OrderedQz {
  Matrix basis;  // orthogonal; its first `inside` columns span the subspace of those roots
  Index inside = 0;
  Vector modulus;
  Vector real;
  Vector imaginary;
  bool singular = false;  // a root is 0/0, so every number is a root
};

std::optional<OrderedQz> ordered_qz(const Matrix& a, const Matrix& b, double limit);

// The first `inside` columns of the basis are the combinations of states that no unit root reaches.
std::optional<OrderedQz> split_unit_roots(const ConstView& transition);

// Of a square matrix, with singular values up to `threshold` taken for zero.
struct Subspaces {
  Matrix inverse;  // Moore and Penrose's
  Matrix left_null;
  Matrix right_null;
  double log_determinant = 0.0;  // of the rest
};

// All is NaN if the matrix is not finite.
Subspaces subspaces(const Matrix& matrix, double threshold);

}  // namespace rudsge::linalg

#endif
