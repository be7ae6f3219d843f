#include "solve/moments.h"

#include <optional>
#include <stdexcept>
#include <utility>

#include "linalg/decompose.h"
#include "linalg/product.h"
#include "linalg/stein.h"
#include "solve/forms.h"

namespace rudsge::solve {

StationaryPart stationary_part(const Dynamics& dynamics) {
  constexpr double kNoLoading = 1e-9;
  const Index states = dynamics.states();
  const Index shocks = dynamics.shocks();
  // At this size the powers cost far less than the decomposition.
  if (states >= 100 && linalg::dies_out(dynamics.transition(), linalg::kClearDoublings)) {
    return {dynamics, std::vector<bool>(dynamics.outputs(), true),
            Matrix::Identity(states, states)};
  }
  const std::optional<linalg::OrderedQz> schur = linalg::split_unit_roots(dynamics.transition());
  if (!schur) {
    throw std::runtime_error("the Schur decomposition of the transition matrix failed");
  }
  StationaryPart part{dynamics, std::vector<bool>(dynamics.outputs(), true), schur->basis};
  const Index kept = schur->inside;
  if (kept == states) {
    return part;
  }

  const auto stable = schur->basis.leftCols(kept);
  Matrix drivers = Matrix::Zero(states + shocks, kept + shocks);
  drivers.topLeftCorner(states, kept) = stable;
  drivers.bottomRightCorner(shocks, shocks).setIdentity();
  part.dynamics.output_rules = product_of(dynamics.output_rules, drivers);
  part.dynamics.state_rules =
      product_of(stable.transpose(), product_of(dynamics.state_rules, drivers));
  const Matrix loading =
      product_of(dynamics.output_rules.leftCols(states), schur->basis.rightCols(states - kept));
  for (Index i = 0; i < dynamics.outputs(); ++i) {
    const double size = linalg::largest(dynamics.output_rules.row(i));
    part.stationary[i] = linalg::largest(loading.row(i)) <= kNoLoading * (size + 1e-4);
  }
  return part;
}

std::optional<Matrix> driver_covariance(const Matrix& state_rules, const Matrix& impulses) {
  const Index states = state_rules.rows();
  const Index shocks = impulses.rows();
  const Matrix impact = product_of(state_rules.rightCols(shocks), impulses);
  Matrix state_covariance = product_of(impact, impact.transpose());
  if (!linalg::Lyapunov(states).solve(state_rules.leftCols(states), state_covariance)) {
    return std::nullopt;
  }
  Matrix drivers = Matrix::Zero(states + shocks, states + shocks);
  drivers.topLeftCorner(states, states) = state_covariance;
  drivers.bottomRightCorner(shocks, shocks) = product_of(impulses, impulses.transpose());
  return drivers;
}

Matrix stationary_driver_covariance(const Matrix& state_rules, const Matrix& impulses) {
  std::optional<Matrix> drivers = driver_covariance(state_rules, impulses);
  if (!drivers) {
    throw std::runtime_error("the states' variance does not converge");
  }
  return *std::move(drivers);
}

Moments moments(const Dynamics& dynamics, const Matrix& impulses, Index lags) {
  const Index states = dynamics.states();
  const Matrix drivers = stationary_driver_covariance(dynamics.state_rules, impulses);
  const Matrix with_outputs = product_of(drivers, dynamics.output_rules.transpose());

  Moments result{Matrix::Zero(dynamics.outputs(), dynamics.outputs()),
                 Matrix(dynamics.outputs(), lags)};
  linalg::multiply_add_symmetric(result.covariance, dynamics.output_rules, with_outputs);
  Matrix state_with_past = product_of(dynamics.state_rules, with_outputs);
  for (Index lag = 0; lag < lags; ++lag) {
    result.autocovariance.col(lag) = dynamics.output_rules.leftCols(states)
                                         .cwiseProduct(state_with_past.transpose())
                                         .rowwise()
                                         .sum();
    state_with_past = product_of(dynamics.transition(), state_with_past);
  }
  return result;
}

}  // namespace rudsge::solve
