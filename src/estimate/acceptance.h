// Metropolis acceptance, and the tuning of a random walk by it.
#ifndef RUDSGE_ESTIMATE_ACCEPTANCE_H
#define RUDSGE_ESTIMATE_ACCEPTANCE_H

#include <algorithm>
#include <cmath>

namespace rudsge::estimate {

// A ratio that is not finite comes from a point with no density.
inline double acceptance_probability(double log_ratio) {
  return std::isfinite(log_ratio) ? std::exp(std::min(0.0, log_ratio)) : 0.0;
}

// The change in the log length of the steps that steers the acceptance rate to its optimum in
// `size` dimensions. It fades with `tuned`, the number of this change.
inline double log_scale_change(double acceptance, double size, double tuned) {
  const double optimum = 0.234 + 0.206 / size;
  return (acceptance - optimum) * std::pow(tuned + 10.0, -0.6);
}

}  // namespace rudsge::estimate

#endif
