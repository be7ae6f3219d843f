#include "model/newton.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "linalg/factor.h"
#include "linalg/product.h"

namespace rudsge::model {
namespace {

constexpr double kExact = 1e-15;
constexpr double kAcceptable = 1e-9;
// Dynare takes a start with residuals under this for the steady state.
constexpr double kDynareTolerance = 6e-6;

}  // namespace

Newton::Newton(const Graph& graph, const System& system)
    : size_(system.size),
      pattern_(system.pattern),
      residuals_(graph, system.residuals),
      scales_(graph, system.scales),
      jacobian_(graph, system.jacobian),
      lu_(size_),
      weights_(size_),
      residual_(size_),
      trial_residual_(size_),
      step_(size_),
      next_step_(size_),
      start_(system.first + size_),
      trial_(system.first + size_) {
  for (const EquationBlock& block : triangular_blocks(size_, pattern_)) {
    blocks_.emplace_back(graph, system, block);
  }
  if (blocks_.size() > 1) {
    Indices all(size_);
    std::iota(all.begin(), all.end(), 0);
    whole_.emplace_back(graph, system, EquationBlock{all, all});
  }
}

bool Newton::factor(const Vector& point) {
  const Vector& values = jacobian_.evaluate(point);
  lu_.clear();
  for (Index k = 0; k < values.size(); ++k) {
    lu_.add(pattern_[k].row, pattern_[k].column, values[k]);
  }
  return values.allFinite() && lu_.factor();
}

// Puts the equations on one scale, so that none decides the merit by its units alone.
void Newton::weigh_equations(const Vector& point) {
  const Vector& values = jacobian_.evaluate(point);
  const auto variables = point.tail(size_);
  weights_.setZero();
  for (Index k = 0; k < values.size(); ++k) {
    const double size =
        std::abs(values[k]) * std::max(1.0, std::abs(variables[pattern_[k].column]));
    weights_[pattern_[k].row] = std::max(weights_[pattern_[k].row], size);
  }
  weights_ = weights_.unaryExpr(
      [](double size) { return size > 0.0 && std::isfinite(size) ? 1.0 / size : 1.0; });
}

double Newton::merit(const Vector& point, Vector& residuals) {
  residuals = residuals_.evaluate(point).head(size_);
  return residuals.cwiseProduct(weights_).squaredNorm();
}

bool Newton::is_root(const Vector& point, double tolerance) {
  const auto residuals = residuals_.evaluate(point).head(size_).array();
  return residuals.allFinite() &&
         (residuals.abs() <= tolerance * scales_.evaluate(point).head(size_).array()).all();
}

// `keep_signs` steps in the variables' logarithms, where powers and products are nearly linear.
bool Newton::damped_newton(Vector& point, bool keep_signs) {
  constexpr int kMostSteps = 200;
  constexpr double kShortestStep = 1e-10;
  constexpr double kSettled = 1e-10;
  for (int iteration = 0; iteration < kMostSteps && factor(point); ++iteration) {
    residual_ = residuals_.evaluate(point).head(size_);
    lu_.solve(residual_, step_);
    const auto values = point.tail(size_).array();
    const auto units = values.unaryExpr([keep_signs](double x) {
      return keep_signs && x != 0.0 ? std::abs(x) : std::max(std::abs(x), 1.0);
    });
    const double distance = (step_.array() / units).matrix().norm();
    if (distance < kSettled) {
      point.tail(size_) -= step_;
      // Small residuals alone prove nothing: 1/c is small wherever c runs off to infinity.
      return is_root(point, kAcceptable);
    }
    // A step is good if the next one, on the same Jacobian, would be shorter (Deuflhard's test).
    double length = keep_signs ? std::min(1.0, 1.0 / distance) : 1.0;
    for (; length > kShortestStep; length *= 0.5) {
      trial_ = point;
      trial_.tail(size_) -= length * step_;
      if (keep_signs) {
        trial_.tail(size_) =
            (values == 0.0)
                .select(trial_.tail(size_), values * (-length * step_.array() / values).exp());
      }
      trial_residual_ = residuals_.evaluate(trial_).head(size_);
      lu_.solve(trial_residual_, next_step_);
      if ((next_step_.array() / units).matrix().norm() <= (1.0 - 0.25 * length) * distance) {
        break;
      }
    }
    if (length <= kShortestStep) {
      break;
    }
    point = trial_;
  }
  return false;
}

// Copes with a singular Jacobian, as a unit root gives. Rarely needed, so it may allocate.
bool Newton::levenberg_marquardt(Vector& point) {
  constexpr int kMostSteps = 500;
  constexpr double kLargestDamping = 1e12;
  const Vector from = point;
  const Vector units = point.tail(size_).cwiseAbs().cwiseMax(1.0);
  const Vector floor = Vector::Zero(size_);
  Matrix jacobian(size_, size_);
  Matrix normal(size_, size_);
  Matrix root(size_, size_);
  weigh_equations(point);
  double best = merit(point, residual_);
  double damping = 1e-3;
  for (int iteration = 0; iteration < kMostSteps && damping < kLargestDamping && best > 0.0;
       ++iteration) {
    const Vector& values = jacobian_.evaluate(point);
    jacobian.setZero();
    for (Index k = 0; k < values.size(); ++k) {
      const Entry entry = pattern_[k];
      jacobian(entry.row, entry.column) = values[k] * weights_[entry.row] * units[entry.column];
    }
    linalg::multiply(normal, jacobian.transpose(), jacobian);
    const Vector slope = jacobian.transpose() * residual_.cwiseProduct(weights_);
    for (; damping < kLargestDamping; damping *= 5.0) {
      root = normal;
      root.diagonal().array() += damping;
      if (linalg::cholesky(root, floor) >= 0) {
        continue;
      }
      step_ = slope;
      linalg::solve_cholesky(root, step_);
      trial_ = point;
      trial_.tail(size_) -= step_.cwiseProduct(units);
      if (const double value = merit(trial_, trial_residual_); value < best) {
        best = value;
        point = trial_;
        residual_ = trial_residual_;
        damping = std::max(0.1 * damping, 1e-14);
        break;
      }
    }
    if (is_root(point, kExact)) {
      break;
    }
  }
  return settle(point, from);
}

// Whether a search that began at `from` has ended at a root, which is then made exact.
bool Newton::settle(Vector& point, const Vector& from) {
  constexpr double kFarthest = 1e9;
  const Vector units = from.tail(size_).cwiseAbs().cwiseMax(1.0);
  const bool ran_off = !(linalg::largest(point.tail(size_).cwiseQuotient(units)) <= kFarthest);
  if (!ran_off && !factor(point)) {
    return is_root(point, kAcceptable);
  }
  // Where the Jacobian is regular, Newton's steps settle only at a true root.
  start_ = point;
  if (damped_newton(point)) {
    return true;
  }
  // Steps that go on while an equation flattens, as exp(-y) does, are chasing a root at infinity.
  constexpr double kFlattened = 1e20;
  weigh_equations(point);
  const Vector last_weights = weights_;
  point = start_;
  weigh_equations(point);
  const bool flattens = (last_weights.array() > kFlattened * weights_.array()).any();
  return !ran_off && !flattens && is_root(point, 1e3 * kExact);
}

// Leaves `point` as it is unless it finds a root.
bool Newton::descend(std::vector<TrustRegion>& blocks, Vector& point) {
  Vector moved = point;
  const bool found = !blocks.empty() &&
                     std::all_of(blocks.begin(), blocks.end(),
                                 [&](TrustRegion& block) { return block.descend(moved); }) &&
                     is_root(moved, kDynareTolerance) && settle(moved, point);
  if (found) {
    point = moved;
  }
  return found;
}

bool Newton::solve(Vector& point) {
  if (is_root(point, 0.0)) {
    return true;
  }
  if (residuals_.outputs().allFinite()) {
    start_ = point;
    if (damped_newton(point)) {
      return true;
    }
    point = start_;
    if (jacobian_.evaluate(point).allFinite()) {
      return solve_from(point);
    }
  }
  return is_root(point, kDynareTolerance) || descend(blocks_, point) || solve_from_elsewhere(point);
}

// Zeros are mostly values that were left out, so they are the first to be replaced.
bool Newton::solve_from_elsewhere(Vector& point) {
  constexpr int kStarts = 12;
  constexpr double kGoldenRatio = 0.6180339887498949;
  double spread = 0.0;
  for (int attempt = 0; attempt < kStarts; ++attempt) {
    Vector other = point;
    for (Index i = point.size() - size_; i < point.size(); ++i) {
      spread = std::fmod(spread + kGoldenRatio, 1.0);
      if (point[i] == 0.0 || !std::isfinite(point[i]) || attempt >= kStarts / 2) {
        other[i] = attempt == 0 ? 1.0 : (attempt % 3 == 0 ? 10.0 : 1.0) * (0.05 + 0.9 * spread);
      }
    }
    if (descend(blocks_, other) || damped_newton(other, true)) {
      point = other;
      return true;
    }
  }
  return false;
}

bool Newton::solve_from(Vector& point) {
  const Vector first = point;
  if (descend(blocks_, point) || levenberg_marquardt(point)) {
    return true;
  }
  // Rounded values can leave a unit root's equations a little at odds, with no exact root.
  Vector other = first;
  if ((is_root(other, kDynareTolerance) && !factor(other)) || descend(whole_, other)) {
    point = other;
    return true;
  }
  // Initial values are often in the wrong units.
  for (const double scale : {1.0, 1e1, 1e-1, 1e2, 1e4, 1e6}) {
    Vector scaled = first;
    scaled.tail(size_) *= scale;
    if (damped_newton(scaled, true)) {
      point = scaled;
      return true;
    }
  }
  return false;
}

bool Newton::solve_transposed(const Vector& point, Vector& weights, Vector& multipliers) {
  if (!factor(point)) {
    return false;
  }
  lu_.solve_transposed(weights, multipliers.head(size_));
  return true;
}

}  // namespace rudsge::model
