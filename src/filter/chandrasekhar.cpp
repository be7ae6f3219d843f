#include "filter/chandrasekhar.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "linalg/factor.h"
#include "linalg/product.h"

namespace rudsge::filter {

using linalg::multiply;
using linalg::multiply_add;
using linalg::multiply_onto;

Chandrasekhar::Step::Step(Index observables, Index states, Index most_columns)
    : carried(states, most_columns + 1),
      middle(most_columns, most_columns),
      joint(observables + states, observables),
      inverse(observables),
      pushed(observables + states, most_columns + 1),
      scaled(most_columns, observables),
      weighted(observables, most_columns),
      solved(observables, most_columns + 1) {}

Chandrasekhar::Chandrasekhar(const StateSpace& form, const Sample& sample)
    : size_(form.observables()), states_(form.states()) {
  // Beyond about this many columns the plain filter is the faster.
  const Index affordable = size_ + states_ / 2;
  for (Index t = 0; t < sample.periods() && most_columns_ <= affordable; ++t) {
    const Index earlier = most_columns_;
    Change change{t, 0.0 * sample.values.col(t), linalg::Invertible(size_),
                  find_group(sample, t, true), find_group(sample, t, false)};
    if (t == 0 || most_columns_ > earlier) {
      changes_.push_back(std::move(change));
    }
  }
  pays_ = most_columns_ > 0 && most_columns_ <= affordable;
  if (pays_) {
    steps_.assign(2, Step(size_, states_, most_columns_));
    spread_.resize(states_, std::max(size_, most_columns_));
    gain_.resize(states_, size_);
    closed_loop_.resize(states_, states_);
    settled_means_.resize(states_, sample.periods() + 1);
    settled_errors_ = settled_solved_ = sample.values;
  }
}

Chandrasekhar::Group Chandrasekhar::find_group(const Sample& sample, Index period, bool starts) {
  Indices series;
  Indices changed;
  for (Index i = 0; i < size_; ++i) {
    const bool before = period > 0 && !std::isnan(sample.values(i, period - 1));
    const bool now = !std::isnan(sample.values(i, period));
    if (starts ? now : before) {
      (before && now ? series : changed).push_back(i);
    }
  }
  series.insert(series.end(), changed.begin(), changed.end());
  const Matrix square = Matrix::Zero(count(series), count(series));
  const Index first_column = most_columns_;
  most_columns_ += count(changed);
  return {
      series, starts ? -1.0 : 1.0,        first_column, Matrix::Zero(size_, count(changed)), square,
      square, Vector::Zero(count(series))};
}

void Chandrasekhar::begin(const StateSpace& form, const Covariances& covariances) {
  Step& start = steps_.front();
  start.rank = 0;
  start.carried.col(0).setZero();
  multiply(spread_.leftCols(size_), covariances.initial, form.dynamics.topRows(size_).transpose());
  multiply_onto(start.joint, covariances.noise.leftCols(size_), form.dynamics,
                spread_.leftCols(size_));
  first_variances_ = start.joint.diagonal();
  log_likelihood_ = 0.0;
}

bool Chandrasekhar::advance(const StateSpace& form, const Sample& sample, Index period,
                            const linalg::Invertible& earlier_inverse) {
  const Step& before = step_at(period - 1);
  Step& step = step_at(period);
  const Index rank = step.rank = before.rank;
  const auto middle = before.middle.topLeftCorner(rank, rank);
  auto pushed = step.pushed.leftCols(rank + 1);
  auto scaled = step.scaled.topRows(rank);
  multiply(pushed, form.dynamics, before.carried.leftCols(rank + 1));
  multiply(scaled, middle, pushed.topRightCorner(size_, rank).transpose());
  multiply_onto(step.joint, before.joint, pushed.rightCols(rank), scaled);
  multiply(step.weighted.leftCols(rank), earlier_inverse.matrix(), scaled.transpose());
  for (Index i = 0; i < size_; ++i) {
    const double gap = sample.values(i, period) - form.mean[i];
    pushed(i, 0) -= std::isnan(gap) ? 0.0 : gap;
  }
  linalg::copy(step.joint.topRows(size_), step.inverse.matrix());
  multiply_onto(step.middle.topLeftCorner(rank, rank), middle, scaled,
                step.weighted.leftCols(rank));
  log_determinant_ = step.inverse.invert_covariance(floor_);
  multiply(step.solved.leftCols(rank + 1), step.inverse.matrix(), pushed.topRows(size_));
  multiply_onto(step.carried.leftCols(rank + 1), pushed.bottomRows(states_),
                step.joint.bottomRows(states_), step.solved.leftCols(rank + 1), -1.0);
  return !std::isnan(log_determinant_);
}

// By a Cholesky factor, which loses half as many digits as F's inverse would.
bool Chandrasekhar::add_columns(Group& group, Index period) {
  const Index added = group.news.cols();
  const Matrix& joint = step_at(period - 1).joint;
  if (added == 0) {
    return true;
  }
  group.root = Matrix::NullaryExpr(group.root.rows(), group.root.cols(), [&](Index i, Index j) {
    return joint(group.series[i], group.series[j]);
  });
  if (linalg::cholesky(group.root, group.floor) >= 0) {
    return false;
  }
  linalg::invert_lower(group.root, group.inverse_root);
  for (Index i = 0; i < count(group.series); ++i) {
    group.news.row(group.series[i]) = group.inverse_root.col(i).tail(added);
  }
  Step& step = step_at(period);
  multiply(step.carried.middleCols(1 + step.rank, added), joint.bottomRows(states_), group.news);
  step.rank += added;
  auto middle = step.middle.topLeftCorner(step.rank, step.rank);
  middle.rightCols(added).setZero();
  middle.bottomRows(added).setZero();
  middle.diagonal().tail(added).setConstant(group.sign);
  return true;
}

// Whether the change in every state's variance is below the rounding of the first one. M may have
// both signs, so the terms are not allowed to cancel.
bool Chandrasekhar::has_settled(const Step& step, const Matrix& initial) {
  constexpr double kRounding = 1e-16;
  const auto factor = step.carried.middleCols(1, step.rank);
  auto spread = spread_.leftCols(step.rank);
  multiply(spread, factor, step.middle.topLeftCorner(step.rank, step.rank));
  for (Index i = 0; i < states_; ++i) {
    if (!(spread.row(i).cwiseProduct(factor.row(i)).cwiseAbs().sum() <=
          kRounding * initial(i, i))) {
      return false;
    }
  }
  return true;
}

// Returns the sum of the squared whitened errors. Only the mean moves now, as
//   mean = (T - G Z) mean(-1) + G (y - steady state),  with the gain G = K F^-1.
double Chandrasekhar::run_settled(const StateSpace& form, const Sample& sample) {
  const Index periods = sample.periods() - settled_from_;
  const Step& last = step_at(settled_from_ - 1);
  const auto measurement = form.dynamics.topRows(size_);
  auto errors = settled_errors_.leftCols(periods);
  auto solved = settled_solved_.leftCols(periods);
  errors = sample.values.rightCols(periods).colwise() - form.mean;
  for (Index i = 0; i < size_; ++i) {
    if (std::isnan(floor_[i])) {
      errors.row(i).setZero();
    }
  }
  multiply(gain_, last.joint.bottomRows(states_), last.inverse.matrix());
  if (states_ > 0) {
    multiply_onto(closed_loop_, form.transition(), gain_, measurement, -1.0);
  }
  settled_means_.col(0) = last.carried.col(0);
  multiply(settled_means_.middleCols(1, periods), gain_, errors);
  for (Index t = 0; t < periods; ++t) {
    multiply_add(settled_means_.col(t + 1), closed_loop_, settled_means_.col(t));
  }
  multiply_add(errors, measurement, settled_means_.leftCols(periods), -1.0);
  multiply(solved, last.inverse.matrix(), errors);
  return errors.cwiseProduct(solved).sum();
}

bool Chandrasekhar::run(const StateSpace& form, const Covariances& covariances,
                        const Sample& sample, bool remember) {
  constexpr Index kBetweenChecks = 16;
  // The recursions never correct their rounding errors. These grow with the ratio of a series'
  // first variance to that of its news, and with the data's distance from the model.
  constexpr double kLargestLoss = 2e4;
  if (!pays_) {
    return false;
  }
  remember_ = remember;
  settled_from_ = sample.periods();
  begin(form, covariances);
  auto change = changes_.begin();
  double observed = 0.0;
  double observations = 0.0;
  double squares = 0.0;
  double loss = 1.0;
  for (Index t = 0; t < settled_from_; ++t) {
    // A step takes its memory when first used, so a likelihood alone needs only two.
    if (remember && count(steps_) < t + 2) {
      steps_.emplace_back(size_, states_, most_columns_);
    }
    const Step& before = step_at(t - 1);
    const Step& step = step_at(t);
    if (change != changes_.end() && change->period == t) {
      observed = static_cast<double>((change->observed.array() == 0.0).count());
      floor_ = first_variances_ / kLargestLoss + change->observed;
      change->inverse.matrix() = before.joint.topRows(size_);
      if (std::isnan(change->inverse.invert_covariance(floor_)) ||
          !advance(form, sample, t, change->inverse) || !add_columns(change->starting, t) ||
          !add_columns(change->stopping, t)) {
        return false;
      }
      ++change;
    } else if (!advance(form, sample, t, before.inverse)) {
      return false;
    }
    if (t < sample.presample) {
      continue;
    }
    squares += step.solved.col(0).dot(step.pushed.col(0).head(size_));
    observations += observed;
    log_likelihood_ -= 0.5 * log_determinant_;
    loss =
        std::max(loss, step.inverse.matrix().diagonal().cwiseProduct(first_variances_).maxCoeff());
    if ((t + 1) % kBetweenChecks == 0 && change == changes_.end() &&
        has_settled(step, covariances.initial)) {
      settled_from_ = t + 1;
    }
  }
  if (const auto rest = static_cast<double>(sample.periods() - settled_from_); rest > 0.0) {
    squares += run_settled(form, sample);
    observations += rest * observed;
    log_likelihood_ -= 0.5 * rest * log_determinant_;
  }
  log_likelihood_ -= 0.5 * (kLogTwoPi * observations + squares);
  return loss * std::max(squares, observations) <= kLargestLoss * observations;
}

}  // namespace rudsge::filter
