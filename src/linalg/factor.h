// Factorisations of small dense matrices, in place and without allocation.
#ifndef RUDSGE_LINALG_FACTOR_H
#define RUDSGE_LINALG_FACTOR_H

#include "linalg/matrix.h"

namespace rudsge::linalg {

// Replaces a symmetric matrix, given by its lower triangle, by its lower Cholesky factor.
// Returns the first column whose pivot is not above its `floor`, or -1 if there is none.
Index cholesky(Matrix& matrix, const Vector& floor);

// The lower Cholesky factor of a covariance that may be singular: a component that the earlier
// ones explain gets a zero column. False if the matrix is not positive semi-definite.
bool semidefinite_root(const Matrix& covariance, Matrix& root);

// Overwrites b with the solution of  root root' x = b.
void solve_cholesky(const Matrix& root, Vector& b);

// Writes the inverse of a lower triangular matrix.
void invert_lower(const Matrix& lower, Matrix& inverse);

}  // namespace rudsge::linalg

#endif
