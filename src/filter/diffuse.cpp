#include "filter/diffuse.h"

#include <algorithm>
#include <cmath>

#include "linalg/decompose.h"
#include "linalg/inverse.h"
#include "linalg/product.h"
#include "linalg/stein.h"

namespace rudsge::filter {

using linalg::product_of;

std::optional<DiffuseStart> diffuse_start(const StateSpace& form, Covariances& covariances) {
  const Index states = form.states();
  const std::optional<linalg::OrderedQz> schur = linalg::split_unit_roots(form.transition());
  if (!schur || schur->inside == states) {
    return std::nullopt;
  }
  const auto stable = schur->basis.leftCols(schur->inside);
  const auto rest = schur->basis.rightCols(states - schur->inside);
  const auto within = [](const linalg::ConstView& basis, const linalg::ConstView& matrix) {
    return product_of(basis.transpose(), product_of(matrix, basis));
  };
  const auto noise = covariances.noise.bottomRightCorner(states, states);
  Matrix stationary = within(stable, noise);
  linalg::Invertible step_back(rest.cols());
  step_back.matrix() = within(rest, form.transition());
  if (!linalg::Lyapunov(stable.cols()).solve(within(stable, form.transition()), stationary) ||
      !step_back.invert()) {
    return std::nullopt;
  }
  const double typical = covariances.noise.diagonal().mean();
  DiffuseStart start{product_of(rest, step_back.matrix()), typical > 0.0 ? typical : 1.0};
  covariances.initial = within(stable.transpose(), stationary);
  linalg::multiply_add_symmetric(covariances.initial, start.basis, start.basis.transpose(),
                                 start.variance);
  return start;
}

void UnknownStart::reset(const DiffuseStart& start) {
  effect_ = start.basis;
  variance_ = start.variance;
  root_.setZero(size() + 1, size() + 1);
  scale_ = 0.0;
}

Matrix UnknownStart::observe(const StateSpace& form, const Matrix& whitener, const Matrix& gain,
                             const Vector& surprise) {
  const Matrix predicted = product_of(form.dynamics, effect_);
  Matrix on_errors = -product_of(whitener, predicted.topRows(form.observables()));
  scale_ = std::max(scale_, linalg::largest(whitener) * linalg::largest(predicted));
  linalg::multiply_onto(effect_, predicted.bottomRows(form.states()), gain, on_errors);
  // Givens rotations keep the digits that cross products of large levels would lose.
  Vector row(size() + 1);
  for (Index i = 0; i < on_errors.rows(); ++i) {
    row.head(size()) = on_errors.row(i);
    row[size()] = surprise[i];
    for (Index k = 0; k <= size(); ++k) {
      const double length = std::hypot(root_(k, k), row[k]);
      const double cosine = length > 0.0 ? root_(k, k) / length : 1.0;
      const double sine = length > 0.0 ? row[k] / length : 0.0;
      for (Index j = k; j <= size(); ++j) {
        const double kept = root_(j, k);
        root_(j, k) = cosine * kept + sine * row[j];
        row[j] = cosine * row[j] - sine * kept;
      }
    }
  }
  return on_errors;
}

UnknownStart::Estimate UnknownStart::estimate() const {
  constexpr double kUnseen = 1e-10;
  const linalg::Subspaces spaces =
      linalg::subspaces(root_.topLeftCorner(size(), size()).transpose(), kUnseen * scale_);
  const Vector errors = root_.row(size()).head(size());
  const double squares = std::pow(root_(size(), size()), 2) +
                         product_of(spaces.left_null.transpose(), errors).squaredNorm();
  return {-0.5 * squares - spaces.log_determinant, -product_of(spaces.inverse, errors),
          product_of(spaces.inverse, spaces.inverse.transpose()) -
              variance_ * product_of(spaces.right_null, spaces.right_null.transpose())};
}

}  // namespace rudsge::filter
