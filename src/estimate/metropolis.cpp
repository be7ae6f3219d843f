#include "estimate/metropolis.h"

#include <cmath>
#include <utility>

#include "linalg/factor.h"
#include "linalg/product.h"

namespace rudsge::estimate {

Metropolis::Metropolis(LineDensity& density, const Approximation& at_mode, std::int64_t warmup)
    : density_(density),
      warmup_(warmup),
      size_(static_cast<double>(density.size())),
      mode_root_(at_mode.root),
      mean_(at_mode.centre),
      covariance_(at_mode.covariance),
      learnt_root_(at_mode.root),
      candidate_(density.size()),
      gap_(density.size()),
      normal_(density.size()) {}

std::vector<Field> Metropolis::fields() {
  return {{"observed", observed_}, {"tuned", tuned_}, {"log_scale", log_scale_},
          {"accepted", accepted_}, {"mean", mean_},   {"covariance", covariance_},
          {"root", learnt_root_}};
}

void Metropolis::step(std::int64_t index, Position& position, Random& random) {
  constexpr double kFixedShare = 0.05;
  const bool learnt = random.uniform() >= kFixedShare;
  random.fill_normal(normal_);
  candidate_.line = position.line;
  linalg::multiply_add(candidate_.line, learnt ? learnt_root_ : mode_root_, normal_,
                       (learnt ? std::exp(log_scale_) * 2.38 : 0.1) / std::sqrt(size_));
  density_.evaluate(candidate_, false);
  const double acceptance = acceptance_probability(candidate_.log_target - position.log_target);
  const bool warming = index < warmup_;
  if (random.uniform() < acceptance) {
    std::swap(position, candidate_);
    accepted_ += warming ? 0.0 : 1.0;
  }
  // In case the covariance is far off, or the posterior far from normal.
  if (warming && learnt) {
    tuned_ += 1.0;
    log_scale_ += log_scale_change(acceptance, size_, tuned_);
  }
  // The first steps only come in from the scattered start.
  if (warming && index > warmup_ / 10) {
    observe(position.line);
  }
}

void Metropolis::observe(const Vector& point) {
  constexpr double kRefresh = 50.0;
  observed_ += 1.0;
  // A random walk needs about 10 d^2 steps to know the covariance better than the mode does.
  const double weight = 10.0 * size_ * size_ + 100.0 + observed_;
  gap_ = point - mean_;
  mean_ += gap_ / weight;
  linalg::multiply_add(covariance_, gap_, gap_.transpose(), 1.0 / weight);
  covariance_ *= 1.0 - 1.0 / weight;
  if (std::fmod(observed_, kRefresh) == 0.0) {
    linalg::semidefinite_root(covariance_, learnt_root_);
  }
}

}  // namespace rudsge::estimate
