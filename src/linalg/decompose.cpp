#include "linalg/decompose.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>

#include "linalg/armadillo.h"
#include "linalg/product.h"

namespace rudsge::linalg {
namespace {

arma::mat to_arma(const Matrix& matrix) {
  return {matrix.data(), static_cast<arma::uword>(matrix.rows()),
          static_cast<arma::uword>(matrix.cols())};
}

Matrix to_eigen(const arma::mat& matrix) {
  return Eigen::Map<const Matrix>(matrix.memptr(), static_cast<Index>(matrix.n_rows),
                                  static_cast<Index>(matrix.n_cols));
}

// Reads the roots off the quasi-triangular pair. A 2 x 2 block holds a complex pair.
void read_roots(const Matrix& s, const Matrix& t, OrderedQz& result) {
  constexpr double kZero = 1e-11;
  const double s_zero = kZero * largest(s);
  const double t_zero = kZero * largest(t);
  const Index size = s.rows();
  result.real.setZero(size);
  result.imaginary.setZero(size);
  for (Index i = 0; i < size; ++i) {
    if (i + 1 < size && s(i + 1, i) != 0.0) {
      const Index j = i + 1;
      const double leading = t(i, i) * t(j, j);
      const double centre =
          (s(i, i) * t(j, j) + s(j, j) * t(i, i) - s(j, i) * t(i, j)) / (2.0 * leading);
      const double product = (s(i, i) * s(j, j) - s(i, j) * s(j, i)) / leading;
      result.real[i] = result.real[j] = centre;
      result.imaginary[i] = std::sqrt(std::max(0.0, product - centre * centre));
      result.imaginary[j] = -result.imaginary[i];
      result.singular = result.singular || (largest(s.block(i, i, 2, 2)) <= s_zero &&
                                            largest(t.block(i, i, 2, 2)) <= t_zero);
      ++i;
    } else {
      result.singular =
          result.singular || (std::abs(s(i, i)) <= s_zero && std::abs(t(i, i)) <= t_zero);
      result.real[i] = t(i, i) == 0.0 ? std::numeric_limits<double>::infinity() : s(i, i) / t(i, i);
    }
  }
  result.modulus = (result.real.array().square() + result.imaginary.array().square()).sqrt();
}

}  // namespace

std::optional<OrderedQz> ordered_qz(const Matrix& a, const Matrix& b, double limit) {
  OrderedQz result;
  if (a.size() == 0) {
    return result;
  }
  arma::mat s;
  arma::mat t;
  arma::mat q;
  arma::mat z;
  // Armadillo sorts by the unit circle alone, so the limit goes into B.
  const bool sorted = arma::qz(s, t, q, z, to_arma(a), to_arma(limit * b), "iuc");
  // Sorting fails on a singular pencil, which the unsorted form still shows.
  if (!sorted && !arma::qz(s, t, q, z, to_arma(a), to_arma(limit * b), "none")) {
    return std::nullopt;
  }
  read_roots(to_eigen(s), to_eigen(t) / limit, result);
  if (!sorted && !result.singular) {
    return std::nullopt;
  }
  result.basis = to_eigen(z);
  result.inside = (result.modulus.array() < limit).count();
  return result;
}

// The stable subspace of the transpose gives the combinations that evolve on their own.
std::optional<OrderedQz> split_unit_roots(const ConstView& transition) {
  constexpr double kUnitRoot = 1.0 - 1e-6;
  Matrix transposed(transition.cols, transition.rows);
  copy(transition.transpose(), transposed);
  return ordered_qz(transposed, Matrix::Identity(transition.rows, transition.rows), kUnitRoot);
}

Subspaces subspaces(const Matrix& matrix, double threshold) {
  arma::mat left;
  arma::vec values;
  arma::mat right;
  if (matrix.size() == 0 || !arma::svd(left, values, right, to_arma(matrix))) {
    constexpr double kNan = std::numeric_limits<double>::quiet_NaN();
    const Matrix none(matrix.rows(), 0);
    return {Matrix::Constant(matrix.rows(), matrix.rows(), kNan), none, none, kNan};
  }
  const Vector sizes = to_eigen(values);
  const Index rank = (sizes.array() > threshold).count();
  const Matrix u = to_eigen(left);
  const Matrix v = to_eigen(right);
  const Matrix scaled = v.leftCols(rank) * sizes.head(rank).cwiseInverse().asDiagonal();
  return {product_of(scaled, u.leftCols(rank).transpose()), u.rightCols(u.cols() - rank),
          v.rightCols(v.cols() - rank), sizes.head(rank).array().log().sum()};
}

}  // namespace rudsge::linalg
