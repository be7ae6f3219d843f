// Adaptive random-walk Metropolis, after Roberts and Rosenthal (2009).
#ifndef RUDSGE_ESTIMATE_METROPOLIS_H
#define RUDSGE_ESTIMATE_METROPOLIS_H

#include <cstdint>
#include <vector>

#include "estimate/sampler.h"

namespace rudsge::estimate {

// With d parameters it proposes
//   0.95 N(x, 2.38^2 S / d) + 0.05 N(x, 0.1^2 H / d),
// where H is the covariance at the mode and S is learnt during warm-up, then frozen.
class Metropolis final : public Sampler {
 public:
  Metropolis(LineDensity& density, const Approximation& at_mode, std::int64_t warmup);

  void step(std::int64_t index, Position& position, Random& random) override;
  std::vector<Field> fields() override;
  bool needs_gradient() const override { return false; }

 private:
  void observe(const Vector& point);

  LineDensity& density_;
  std::int64_t warmup_;
  double size_;
  Matrix mode_root_;

  double observed_ = 0.0;
  double tuned_ = 0.0;
  double log_scale_ = 0.0;
  double accepted_ = 0.0;  // after warm-up
  Vector mean_;
  Matrix covariance_;
  Matrix learnt_root_;

  Position candidate_;
  Vector gap_;
  Vector normal_;
};

}  // namespace rudsge::estimate

#endif
