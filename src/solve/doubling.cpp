#include "solve/doubling.h"

#include <cmath>

#include "linalg/product.h"

namespace rudsge::solve {

using linalg::kDiedOut;
using linalg::multiply;
using linalg::multiply_add;
using linalg::multiply_onto;

namespace {

// Where QZ would take seconds, the doubling takes on roots near the unit circle too.
bool is_large(const Matrix& rule) { return rule.rows() + rule.cols() >= 200; }

// Whether all roots are under the limit, by powers. Like QZ, which it stands in for, it allocates.
bool has_stable_roots(const linalg::ConstView& transition) {
  constexpr int kSquarings = 26;
  Matrix power(transition.rows, transition.cols);
  linalg::copy(transition, power);
  return linalg::dies_out(power / kStabilityLimit, kSquarings);
}

}  // namespace

Doubling::Doubling(const model::Structure& structure)
    : driven_(structure.driven_states),
      exogenous_(count(structure.states) - driven_),
      coupling_(count(structure.forward)),
      sylvester_(count(structure.forward), exogenous_) {
  const Index states = count(structure.states);
  const Index forward = count(structure.forward);
  const Index width = structure.rule_width();
  usual_shift_.resize(forward, 0);
  // Any numbers do that bear no relation to the model's.
  generic_shift_ = Matrix::NullaryExpr(forward, driven_, [](Index i, Index j) {
    return 0.3 * std::sin(static_cast<double>((i + 1) * (j + 2) * (i + j + 3)));
  });
  found_shift_ = generic_shift_;
  right_side_ = today_ = RowMatrix::Zero(structure.size(), width + forward);
  state_rows_.resize(states, width + forward);
  forward_rows_.resize(forward, width + forward);
  blocks_ = next_blocks_ = Matrix::Zero(driven_ + forward, driven_ + forward);
  x_e_.resize(forward, driven_);
  e_y_.resize(driven_, forward);
  joined_.resize(forward, driven_ + forward);
  rule_.resize(forward, states);
  anticipation_.resize(forward, forward);
  on_exogenous_.resize(forward, exogenous_);
  x_states_ = expected_ = Matrix::Zero(forward, width);
}

bool Doubling::invert_coupling(const linalg::ConstView& x, const linalg::ConstView& y) {
  multiply(coupling_.matrix(), x, y, -1.0);
  coupling_.matrix().diagonal().array() += 1.0;
  return coupling_.invert();
}

bool Doubling::converge() {
  constexpr double kDiverged = 1e30;
  constexpr double kNegligible = 1e-16;
  const Index forward = rule_.rows();
  for (int doubling = 0; doubling <= linalg::kClearDoublings; ++doubling) {
    const auto e = blocks_.topLeftCorner(driven_, driven_);
    const auto y = blocks_.topRightCorner(driven_, forward);
    const auto x = blocks_.bottomLeftCorner(forward, driven_);
    const auto f = blocks_.bottomRightCorner(forward, forward);
    const double e_size = linalg::magnitude(e);
    const double f_size = linalg::magnitude(f);
    if ((e_size < kDiedOut || is_large(rule_)) && f_size < kDiedOut &&
        e_size * f_size < kNegligible) {
      rule_.leftCols(driven_) = x;
      return true;
    }
    if (!(e_size + f_size < kDiverged) || !invert_coupling(x, y)) {
      break;
    }
    multiply(x_e_, x, e);
    multiply(joined_.leftCols(driven_), coupling_.matrix(), x_e_);
    multiply(joined_.rightCols(forward), coupling_.matrix(), f);
    multiply(e_y_, e, y);
    auto next_e = next_blocks_.topLeftCorner(driven_, driven_);
    multiply(next_e, e, e);
    multiply_add(next_e, e_y_, joined_.leftCols(driven_));
    multiply_onto(next_blocks_.topRightCorner(driven_, forward), y, e_y_,
                  joined_.rightCols(forward));
    multiply_onto(next_blocks_.bottomLeftCorner(forward, driven_), x, f, joined_.leftCols(driven_));
    multiply(next_blocks_.bottomRightCorner(forward, forward), f, joined_.rightCols(forward));
    blocks_.swap(next_blocks_);
  }
  return false;
}

// The rule R on the exogenous states z = D z(-1) obeys  R = X_z + A (X E_z + R D),
// where A = F (I - X Y)^-1 is the effect of tomorrow on today.
bool Doubling::add_exogenous() {
  const Index forward = rule_.rows();
  const auto x = rule_.leftCols(driven_);
  if (!invert_coupling(x, state_rows_.topRightCorner(driven_, forward))) {
    return false;
  }
  multiply(anticipation_, forward_rows_.rightCols(forward), coupling_.matrix());
  multiply(rule_.rightCols(exogenous_), x, state_rows_.block(0, driven_, driven_, exogenous_));
  const auto persistence = state_rows_.block(driven_, driven_, exogenous_, exogenous_);
  const auto solve_rule = [&](bool if_clearly_stable) {
    multiply_onto(on_exogenous_, forward_rows_.middleCols(driven_, exogenous_), anticipation_,
                  rule_.rightCols(exogenous_));
    return sylvester_.solve(anticipation_, persistence, on_exogenous_, if_clearly_stable);
  };
  if (!solve_rule(true) &&
      !(is_large(rule_) && has_stable_roots(persistence) && solve_rule(false))) {
    return false;
  }
  rule_.rightCols(exogenous_) = on_exogenous_;
  return true;
}

// Works on f(+1) - `shift` s in place of f(+1).
bool Doubling::solve_factored(const model::Structure& structure, const Matrix& shift,
                              const linalg::SparseLu& lu, RowMatrix& rules) {
  const Index width = structure.rule_width();
  const Index forward = rule_.rows();
  lu.solve(right_side_, today_);
  gather_rows(today_, structure.states, 0, state_rows_);
  gather_rows(today_, structure.forward, 0, forward_rows_);
  forward_rows_.leftCols(shift.cols()) -= shift;
  blocks_.topLeftCorner(driven_, driven_) = state_rows_.topLeftCorner(driven_, driven_);
  blocks_.topRightCorner(driven_, forward) = state_rows_.topRightCorner(driven_, forward);
  blocks_.bottomLeftCorner(forward, driven_) = forward_rows_.leftCols(driven_);
  blocks_.bottomRightCorner(forward, forward) = forward_rows_.rightCols(forward);
  if (!converge() || !add_exogenous()) {
    return false;
  }

  // f(+1) = rule s, and s itself moves with f(+1).
  multiply(x_states_, rule_, state_rows_.leftCols(width));
  multiply(expected_, coupling_.matrix(), x_states_);
  multiply_onto(rules, today_.leftCols(width), today_.rightCols(forward), expected_);
  if (linalg::magnitude(blocks_.topLeftCorner(driven_, driven_)) < kDiedOut) {
    return true;
  }
  Matrix transition(count(structure.states), driven_);
  gather_rows(rules, structure.states, 0, transition);
  return has_stable_roots(transition.topRows(driven_));
}

bool Doubling::solve(const LinearSystem& system, linalg::SparseLu& lu, RowMatrix& rules) {
  system.write_right_side(right_side_);
  // The equations may not fix today's variables until expectations depend on them.
  for (const Matrix* shift : {&usual_shift_, &generic_shift_}) {
    if (system.factor(*shift, lu)) {
      return solve_factored(system.structure, *shift, lu, rules);
    }
  }
  return false;
}

bool Doubling::refine(const LinearSystem& system, const Matrix& expectation, linalg::SparseLu& lu,
                      RowMatrix& rules) {
  found_shift_ = expectation.leftCols(driven_);
  return system.factor(found_shift_, lu) &&
         solve_factored(system.structure, found_shift_, lu, rules);
}

}  // namespace rudsge::solve
