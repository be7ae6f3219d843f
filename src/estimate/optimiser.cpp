#include "estimate/optimiser.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "linalg/factor.h"
#include "linalg/product.h"

namespace rudsge::estimate {
namespace {

class QuasiNewton {
 public:
  QuasiNewton(const BoxProblem& problem, Vector point, Monitor& monitor)
      : problem_(problem),
        monitor_(monitor),
        point_(std::move(point)),
        gradient_(point_.size()),
        value_(problem.function(point_, &gradient_)) {
    forget_curvature();
  }

  const Vector& point() const { return point_; }
  double value() const { return value_; }

  void forget_curvature() { curvature_ = problem_.spread.array().pow(-2.0).matrix().asDiagonal(); }

  // Takes the true curvature, raised until it is positive definite.
  void measure_curvature() {
    const Matrix measured = hessian(problem_, point_, monitor_);
    const Vector ridge = problem_.spread.array().pow(-2.0);
    const Vector floor = Vector::Zero(point_.size());
    forget_curvature();
    for (int power = -8; power <= 8; ++power) {
      Matrix raised = measured;
      raised.diagonal() += std::pow(10.0, power) * ridge;
      if (Matrix root = raised; linalg::cholesky(root, floor) < 0) {
        curvature_ = raised;
        break;
      }
    }
  }

  // Steps until none helps. Returns the fall that the quadratic model still promises.
  double descend(double no_fall = 1e-11) {
    constexpr int kMostSteps = 2000;
    double promised = 0.0;
    for (int step = 0; step < kMostSteps && !monitor_.cancelled(); ++step) {
      const Vector direction = newton_direction();
      promised = -0.5 * gradient_.dot(direction);
      if (promised < no_fall || !line_search(direction)) {
        break;
      }
    }
    return promised;
  }

 private:
  bool pushes_out(Index k, double move) const {
    const double margin = 1e-12 * problem_.spread[k];
    return move < 0.0 ? point_[k] <= problem_.lower[k] + margin
                      : point_[k] >= problem_.upper[k] - margin;
  }

  // The Newton step in the coordinates that are not held against a side of the box.
  Vector newton_direction() {
    const Index size = point_.size();
    const Vector floor = Vector::Zero(size);
    Vector direction = -gradient_;
    Vector downhill = direction;
    Matrix reduced = curvature_;
    std::vector<bool> held(size, false);
    for (bool first = true;; first = false) {
      bool more_held = false;
      for (Index k = 0; k < size; ++k) {
        if (!held[k] && pushes_out(k, direction[k])) {
          held[k] = more_held = true;
          reduced.row(k).setZero();
          reduced.col(k).setZero();
          reduced(k, k) = 1.0;
          downhill[k] = 0.0;
        }
      }
      if (!first && !more_held) {
        return direction;
      }
      Matrix root = reduced;
      if (linalg::cholesky(root, floor) >= 0) {
        forget_curvature();
        return downhill.cwiseProduct(problem_.spread.cwiseAbs2());
      }
      direction = downhill;
      linalg::solve_cholesky(root, direction);
    }
  }

  bool line_search(const Vector& direction) {
    constexpr int kMostHalvings = 40;
    constexpr double kEnoughFall = 1e-4;
    Vector trial_gradient(point_.size());
    const double move = linalg::largest(direction.cwiseQuotient(problem_.spread));
    double length = std::min(1.0, reach_ / move);
    for (int halving = 0; halving < kMostHalvings; ++halving, length *= 0.5) {
      const Vector trial =
          (point_ + length * direction).cwiseMax(problem_.lower).cwiseMin(problem_.upper);
      const double value = problem_.function(trial, &trial_gradient);
      monitor_.advance();
      if (value < value_ + kEnoughFall * std::min(0.0, gradient_.dot(trial - point_))) {
        reach_ = std::max(1.0, 2.0 * length * move);
        learn(trial - point_, trial_gradient - gradient_);
        point_ = trial;
        gradient_ = trial_gradient;
        value_ = value;
        return true;
      }
    }
    return false;
  }

  // The BFGS update, with Powell's damping to keep the matrix positive definite.
  void learn(const Vector& step, Vector change) {
    constexpr double kLeastShare = 0.2;
    Vector expected(step.size());
    linalg::multiply(expected, curvature_, step);
    const double believed = step.dot(expected);
    if (const double seen = step.dot(change); seen < kLeastShare * believed) {
      const double mix = (1.0 - kLeastShare) * believed / (believed - seen);
      change = mix * change + (1.0 - mix) * expected;
    }
    linalg::multiply_add(curvature_, expected, expected.transpose(), -1.0 / believed);
    linalg::multiply_add(curvature_, change, change.transpose(), 1.0 / step.dot(change));
  }

  const BoxProblem& problem_;
  Monitor& monitor_;
  Vector point_;
  Vector gradient_;
  double value_;
  Matrix curvature_;
  double reach_ = 1.0;  // the longest move to try, in spreads
};

}  // namespace

void minimise_roughly(const BoxProblem& problem, Vector& point, Monitor& monitor, double no_fall) {
  QuasiNewton search(problem, point, monitor);
  if (std::isfinite(search.value())) {
    search.descend(no_fall);
    point = search.point();
  }
}

bool minimise(const BoxProblem& problem, Vector& point, Monitor& monitor) {
  constexpr int kMostRounds = 12;
  constexpr double kNoGain = 1e-8;
  constexpr double kConverged = 1e-5;
  QuasiNewton search(problem, point, monitor);
  if (!std::isfinite(search.value())) {
    return false;
  }
  double promised = search.descend();
  // A learnt curvature can stall the steps short of the minimum, so measure it and go on.
  for (int round = 0; round < kMostRounds && !monitor.cancelled(); ++round) {
    const double before = search.value();
    search.measure_curvature();
    promised = search.descend();
    if (promised >= kConverged) {
      search.forget_curvature();
      search.descend();
    }
    if (before - search.value() < kNoGain) {
      break;
    }
  }
  point = search.point();
  return promised < kConverged;
}

Matrix hessian(const BoxProblem& problem, const Vector& point, const Monitor& monitor) {
  const Index size = point.size();
  Matrix result = Matrix::Zero(size, size);
  Vector centre(size);
  if (!std::isfinite(problem.function(point, &centre))) {
    return result;
  }
  for (Index k = 0; k < size && !monitor.cancelled(); ++k) {
    double width = 0.0;
    for (const double side : {-1.0, 1.0}) {
      Vector moved = point;
      Vector gradient(size);
      moved[k] = std::clamp(point[k] + side * problem.step * problem.spread[k], problem.lower[k],
                            problem.upper[k]);
      if (std::isfinite(problem.function(moved, &gradient))) {
        result.col(k) += side * (gradient - centre);
        width += std::abs(moved[k] - point[k]);
      }
    }
    result.col(k) *= width > 0.0 ? 1.0 / width : 0.0;
  }
  return 0.5 * (result + result.transpose());
}

}  // namespace rudsge::estimate
