// The one form that the likelihood, the smoother and forecasts use.
#ifndef RUDSGE_FILTER_STATE_SPACE_H
#define RUDSGE_FILTER_STATE_SPACE_H

#include "linalg/matrix.h"

namespace rudsge::filter {

constexpr double kLogTwoPi = 1.8378770664093454836;

//   [y; s] = [mean; 0] + dynamics s(-1) + loading e + [measurement error; 0]
// The observables y stand on the lagged state, so they need not be states themselves.
// A gradient by these matrices has the same shape.
struct StateSpace {
  StateSpace(Index observables, Index states, Index shocks)
      : mean(Vector::Zero(observables)),
        dynamics(Matrix::Zero(observables + states, states)),
        loading(Matrix::Zero(observables + states, shocks)),
        shock_covariance(Matrix::Zero(shocks, shocks)),
        measurement_covariance(Matrix::Zero(observables, observables)) {}

  Index observables() const { return mean.size(); }
  Index states() const { return dynamics.cols(); }
  Index shocks() const { return loading.cols(); }
  auto transition() const { return dynamics.bottomRows(states()); }

  void set_zero() {
    mean.setZero();
    dynamics.setZero();
    loading.setZero();
    shock_covariance.setZero();
    measurement_covariance.setZero();
  }

  // The states after these do not depend on them.
  Index driven_states = 0;
  Vector mean;
  Matrix dynamics;
  Matrix loading;
  Matrix shock_covariance;
  Matrix measurement_covariance;
};

struct Sample {
  Matrix values;  // a column a period, NaN where missing
  // The leading periods that inform the state but do not count in the likelihood.
  Index presample = 0;

  Index periods() const { return values.cols(); }
};

}  // namespace rudsge::filter

#endif
