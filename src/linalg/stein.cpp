#include "linalg/stein.h"

#include <cmath>

#include "linalg/product.h"

namespace rudsge::linalg {
namespace {

// The terms left out are of the size of the two powers' product.
constexpr double kNegligible = 1e-17;

// Leaves out the block of zeros below the first `split` columns.
void square(Matrix& power, Matrix& work, Index split = 0) {
  const Index rest = power.rows() - split;
  const auto top = power.topLeftCorner(split, split);
  const auto bottom = power.bottomRightCorner(rest, rest);
  multiply(work.topLeftCorner(split, split), top, top);
  multiply(work.topRightCorner(split, rest), power.topRows(split), power.rightCols(rest));
  multiply(work.bottomRightCorner(rest, rest), bottom, bottom);
  work.bottomLeftCorner(rest, split).setZero();
  power.swap(work);
}

}  // namespace

bool dies_out(Matrix power, int squarings) {
  constexpr double kDiverged = 1e30;
  Matrix work = power;
  for (int done = 0; done < squarings; ++done) {
    if (const double size = magnitude(power); !(size >= kDiedOut && size < kDiverged)) {
      break;
    }
    square(power, work);
  }
  return magnitude(power) < kDiedOut;
}

bool Lyapunov::solve(const ConstView& a, Matrix& x, Index split) {
  // A root of 1 - 1e-6 dies out in 2^25 periods.
  constexpr int kMostDoublings = 25;
  const Index rest = a.rows - split;
  copy(a, power_);
  for (int doubling = 0; doubling < kMostDoublings; ++doubling) {
    multiply(work_.topRows(split), power_.topRows(split), x);
    multiply(work_.bottomRows(rest), power_.bottomRightCorner(rest, rest), x.bottomRows(rest));
    multiply_add_symmetric(x, work_, power_.transpose());
    square(power_, work_, split);
    const double size = magnitude(power_);
    if (size * size < kNegligible) {
      return true;
    }
    if (!std::isfinite(size)) {
      break;
    }
  }
  return false;
}

Sylvester::Sylvester(Index rows, Index cols)
    : left_(rows, rows),
      right_(cols, cols),
      left_work_(rows, rows),
      right_work_(cols, cols),
      work_(rows, cols) {}

bool Sylvester::solve(const ConstView& a, const ConstView& b, Matrix& x, bool stable_b) {
  const int most_doublings = stable_b ? kClearDoublings : 30;
  copy(a, left_);
  copy(b, right_);
  for (int doubling = 0; doubling < most_doublings; ++doubling) {
    multiply(work_, left_, x);
    multiply_add(x, work_, right_);
    square(left_, left_work_);
    square(right_, right_work_);
    const double right_size = magnitude(right_);
    if (magnitude(left_) * right_size < kNegligible && (!stable_b || right_size < kDiedOut)) {
      return true;
    }
  }
  return false;
}

}  // namespace rudsge::linalg
