#include "model/trust_region.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "linalg/factor.h"
#include "linalg/product.h"
#include "linalg/sparse_lu.h"

namespace rudsge::model {
namespace {

// Newton's step, or where the Jacobian is singular nearly the shortest least-squares one.
Vector full_step(const Matrix& jacobian, const std::vector<Entry>& pattern, const Vector& residuals,
                 linalg::SparseLu& lu) {
  const Index size = residuals.size();
  Vector step = Vector::Zero(size);
  lu.clear();
  for (const Entry entry : pattern) {
    lu.add(entry.row, entry.column, jacobian(entry.row, entry.column));
  }
  if (lu.factor()) {
    lu.solve(residuals, step);
    return step;
  }
  Matrix root(size, size);
  linalg::multiply(root, jacobian.transpose(), jacobian);
  root.diagonal().array() += 1e-12;
  if (linalg::cholesky(root, Vector::Zero(size)) < 0) {
    step = jacobian.transpose() * residuals;
    linalg::solve_cholesky(root, step);
  }
  return step;
}

// The point at `radius` on the path from 0 through the steepest-descent minimum to `full`.
Vector dogleg(const Vector& full, const Vector& steepest, double radius) {
  if (full.norm() <= radius) {
    return full;
  }
  if (steepest.norm() >= radius) {
    return steepest * (radius / steepest.norm());
  }
  const Vector leg = full - steepest;
  const double along = steepest.dot(leg);
  const double room = radius * radius - steepest.squaredNorm();
  return steepest + leg * (room / (along + std::sqrt(along * along + leg.squaredNorm() * room)));
}

}  // namespace

TrustRegion::TrustRegion(const Graph& graph, const System& system, const EquationBlock& block) {
  std::unordered_map<Index, Index> position;
  for (const Index column : block.columns) {
    position.emplace(column, count(slots_));
    slots_.push_back(system.first + column);
  }
  std::vector<NodeId> residuals;
  std::vector<NodeId> derivatives;
  for (const Index row : block.rows) {
    auto entry = std::partition_point(system.pattern.begin(), system.pattern.end(),
                                      [row](const Entry& each) { return each.row < row; });
    for (; entry != system.pattern.end() && entry->row == row; ++entry) {
      if (const auto found = position.find(entry->column); found != position.end()) {
        pattern_.push_back({count(residuals), found->second});
        derivatives.push_back(system.jacobian[entry - system.pattern.begin()]);
      }
    }
    residuals.push_back(system.residuals[row]);
  }
  residuals_ = Tape(graph, residuals);
  jacobian_ = Tape(graph, derivatives);
}

Matrix TrustRegion::jacobian_at(const Vector& point) {
  Matrix jacobian = Matrix::Zero(count(slots_), count(slots_));
  const Vector& values = jacobian_.evaluate(point);
  for (Index k = 0; k < values.size(); ++k) {
    jacobian(pattern_[k].row, pattern_[k].column) = values[k];
  }
  return jacobian;
}

// Steps are measured in units in which the Jacobian's columns have length 1 at the most.
bool TrustRegion::descend(Vector& point) {
  constexpr int kMostSteps = 150;
  constexpr double kSolved = 1e-13;
  const Index size = count(slots_);
  Vector residuals = residuals_.evaluate(point);
  if (!residuals.allFinite()) {
    return false;
  }
  linalg::SparseLu lu(size);
  Vector lengths = Vector::Zero(size);
  Vector values(size);
  double radius = 0.0;
  for (int iteration = 0; iteration < kMostSteps && residuals.norm() > kSolved; ++iteration) {
    Matrix jacobian = jacobian_at(point);
    if (!jacobian.allFinite()) {
      return iteration > 0;
    }
    for (Index i = 0; i < size; ++i) {
      const double length = jacobian.col(i).norm();
      lengths[i] = std::max(iteration == 0 && length == 0.0 ? 1.0 : length, lengths[i]);
      jacobian.col(i) /= lengths[i];
      values[i] = point[slots_[i]];
    }
    const double extent = std::max(values.cwiseProduct(lengths).norm(), 1.0);
    radius = iteration == 0 ? extent : radius;
    const Vector full = full_step(jacobian, pattern_, residuals, lu);
    const Vector slope = jacobian.transpose() * residuals;
    const Vector steepest = slope * (slope.squaredNorm() / (jacobian * slope).squaredNorm());
    const auto move = [&](const Vector& step) {
      for (Index i = 0; i < size; ++i) {
        point[slots_[i]] = values[i] - step[i] / lengths[i];
      }
    };
    for (double gain = 0.0; !(gain > 1e-4);) {
      const Vector step = dogleg(full, steepest, radius);
      const double predicted = residuals.norm() - (residuals - jacobian * step).norm();
      if (!(predicted > 0.0) || !(step.norm() > 1e-15 * extent)) {
        move(Vector::Zero(size));
        return true;
      }
      move(step);
      gain = (residuals.norm() - residuals_.evaluate(point).norm()) / predicted;
      radius = gain >= 0.5   ? std::max(radius, 2.0 * step.norm())
               : gain >= 0.1 ? radius
                             : 0.5 * step.norm();
    }
    residuals = residuals_.outputs();
  }
  return true;
}

}  // namespace rudsge::model
