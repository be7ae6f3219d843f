#include "estimate/sampler.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "linalg/factor.h"

namespace rudsge::estimate {

Status LineDensity::evaluate(Position& position, bool with_gradient) {
  transform_.from_line(position.line, position.theta, position.slopes);
  position.log_posterior = with_gradient ? posterior_.evaluate(position.theta, position.gradient)
                                         : posterior_.evaluate(position.theta);
  const Status status =
      transform_.is_inside(position.theta) ? posterior_.status() : Status::outside_prior;
  if (status != Status::ok) {
    position.log_target = -std::numeric_limits<double>::infinity();
    return status;
  }
  position.log_target = position.log_posterior + position.slopes.array().log().sum();
  for (Index k = 0; with_gradient && k < size(); ++k) {
    position.gradient[k] = position.gradient[k] * position.slopes[k] +
                           transform_.log_slope_derivative(k, position.line[k]);
  }
  return status;
}

Approximation approximate(const Vector& mode, const Matrix& covariance,
                          const std::vector<Prior>& priors) {
  const Transform transform = Transform::of_bounds(priors);
  Vector theta = mode;
  for (Index k = 0; k < theta.size(); ++k) {
    const auto [lower, upper] = priors[k].bounds();
    const double margin = std::min(std::sqrt(covariance(k, k)), 0.25 * (upper - lower));
    theta[k] = std::clamp(theta[k], lower + margin, upper - margin);
  }
  Approximation result;
  result.centre = transform.to_line(theta);
  Vector slopes(theta.size());
  transform.from_line(result.centre, theta, slopes);
  const Vector to_line = slopes.cwiseInverse();
  result.covariance = to_line.asDiagonal() * covariance * to_line.asDiagonal();
  linalg::semidefinite_root(result.covariance, result.root);
  return result;
}

}  // namespace rudsge::estimate
