#include "policy/evolution.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "linalg/factor.h"
#include "linalg/product.h"

namespace rudsge::policy {
namespace {

struct Candidate {
  Vector normal;  // the draw
  Vector move;    // the draw shaped by the covariance
  double value;
};

// The normal distribution that candidates come from, in spreads, with Hansen's default rates.
class Strategy {
 public:
  Strategy(Vector mean, double step)
      : size_(static_cast<double>(mean.size())),
        mean_(std::move(mean)),
        step_(step),
        weights_(static_cast<Index>(3.0 + 1.5 * std::log(size_))),
        covariance_(Matrix::Identity(mean_.size(), mean_.size())),
        root_(covariance_),
        normal_path_(Vector::Zero(mean_.size())),
        move_path_(normal_path_) {
    for (Index i = 0; i < weights_.size(); ++i) {
      weights_[i] =
          std::log((static_cast<double>(weights_.size()) + 0.5) / static_cast<double>(i + 1));
    }
    weights_ /= weights_.sum();
  }

  Index population() const { return 2 * weights_.size(); }
  double reach() const { return step_ * std::sqrt(covariance_.diagonal().maxCoeff()); }
  void shrink() { step_ *= 0.5; }

  Vector draw(Candidate& candidate, estimate::Random& random) const {
    candidate.normal.resize(mean_.size());
    random.fill_normal(candidate.normal);
    candidate.move = linalg::product_of(root_, candidate.normal);
    return mean_ + step_ * candidate.move;
  }

  // From candidates sorted best first. False once the covariance is singular.
  bool learn(const std::vector<Candidate>& ranked) {
    const double mass = 1.0 / weights_.squaredNorm();
    const double step_rate = (mass + 2.0) / (size_ + mass + 5.0);
    const double path_rate = (4.0 + mass / size_) / (size_ + 4.0 + 2.0 * mass / size_);
    const double by_path = 2.0 / (std::pow(size_ + 1.3, 2) + mass);
    const double by_moves = 2.0 * (mass - 2.0 + 1.0 / mass) / (std::pow(size_ + 2.0, 2) + mass);
    Vector normal = Vector::Zero(mean_.size());
    covariance_ *= 1.0 - by_path - by_moves;
    for (Index i = 0; i < weights_.size(); ++i) {
      normal += weights_[i] * ranked[i].normal;
      covariance_ += by_moves * weights_[i] * square(ranked[i].move);
    }
    const Vector move = linalg::product_of(root_, normal);
    const auto follow = [mass](Vector& path, double rate, const Vector& latest) {
      path = (1.0 - rate) * path + std::sqrt(rate * (2.0 - rate) * mass) * latest;
    };
    follow(normal_path_, step_rate, normal);
    follow(move_path_, path_rate, move);
    covariance_ += by_path * square(move_path_);
    mean_ += step_ * move;
    const double usual_length =
        std::sqrt(size_) * (1.0 - 0.25 / size_ + 1.0 / (21.0 * size_ * size_));
    step_ *= std::exp(step_rate / (1.0 + step_rate) * (normal_path_.norm() / usual_length - 1.0));
    root_ = covariance_;
    return linalg::cholesky(root_, Vector::Zero(mean_.size())) < 0;
  }

 private:
  static Matrix square(const Vector& move) { return linalg::product_of(move, move.transpose()); }

  double size_;
  Vector mean_;
  double step_;
  Vector weights_;
  Matrix covariance_;
  Matrix root_;
  Vector normal_path_;
  Vector move_path_;
};

// The search runs over all numbers, folded into the box. The fold is a parabola near a bound, so
// that a minimum on a bound is a smooth one. Coordinates are in spreads.
class Fold {
 public:
  explicit Fold(const Box& box) : box_(box) {}

  Vector into_box(const Vector& free) const {
    Vector point(free.size());
    for (Index k = 0; k < free.size(); ++k) {
      const double low = box_.lower[k] / box_.spread[k] - kBend;
      const double high = box_.upper[k] / box_.spread[k] + kBend;
      double x = free[k];
      if (std::isfinite(high - low)) {
        x = low + std::abs(std::remainder(x - low, 2.0 * (high - low)));
      } else if (x < low || x > high) {
        x = 2.0 * std::clamp(x, low, high) - x;
      }
      const double above = std::max(0.0, 2.0 * kBend - (x - low));
      const double below = std::max(0.0, 2.0 * kBend - (high - x));
      point[k] = box_.spread[k] * (x + (above * above - below * below) / (4.0 * kBend));
    }
    return box_.clamp(point);
  }

  Vector from_box(const Vector& point) const {
    Vector free = point.cwiseQuotient(box_.spread);
    const auto unbend = [](double gap) {
      return gap < kBend ? gap + kBend - 2.0 * std::sqrt(kBend * gap) : 0.0;
    };
    for (Index k = 0; k < point.size(); ++k) {
      free[k] += unbend((box_.upper[k] - point[k]) / box_.spread[k]) -
                 unbend((point[k] - box_.lower[k]) / box_.spread[k]);
    }
    return free;
  }

 private:
  static constexpr double kBend = 0.05;
  const Box& box_;
};

}  // namespace

Minimum evolve(const std::function<double(const Vector&)>& function, const Box& box,
               const Vector& start, double step, estimate::Random& random,
               estimate::Monitor& monitor) {
  constexpr double kSameValue = 1e-12;
  constexpr double kSamePoint = 1e-9;
  constexpr double kRunaway = 1e6;
  constexpr int kMostRedraws = 4;
  const Index size = start.size();
  const Index patience = 40 + 15 * size;
  const Fold fold(box);
  Strategy strategy(fold.from_box(start), step);
  std::vector<Candidate> candidates(strategy.population());
  Minimum best{start, function(start), false};
  double milestone = best.value;
  Index stalled = 0;
  for (Index generation = 0; generation < 500 + 250 * size && !monitor.cancelled(); ++generation) {
    for (Candidate& candidate : candidates) {
      for (int draw = 0; draw <= kMostRedraws; ++draw) {
        const Vector point = fold.into_box(strategy.draw(candidate, random));
        candidate.value = function(point);
        monitor.advance();
        if (candidate.value < best.value) {
          best = {point, candidate.value, false};
        }
        if (std::isfinite(candidate.value)) {
          break;
        }
      }
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.value < b.value; });
    const double noise = kSameValue * std::abs(best.value);
    if (best.value < milestone - 100.0 * noise || std::isinf(milestone)) {
      milestone = best.value;
      stalled = 0;
    }
    const double range = candidates.back().value - candidates.front().value;
    if (range <= noise || ++stalled > patience || strategy.reach() < kSamePoint) {
      best.converged = std::isfinite(best.value);
      break;
    }
    if (std::isinf(candidates.front().value)) {
      strategy.shrink();
    } else if (!strategy.learn(candidates) || strategy.reach() > kRunaway) {
      break;
    }
  }
  return best;
}

}  // namespace rudsge::policy
