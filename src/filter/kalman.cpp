#include "filter/kalman.h"

#include <cmath>

#include "linalg/factor.h"
#include "linalg/product.h"

namespace rudsge::filter {

using linalg::multiply;
using linalg::multiply_add;
using linalg::multiply_add_symmetric;

Kalman::Kalman(const StateSpace& form, Index periods)
    : steps_(periods),
      state_(form.states()),
      covariance_(form.states(), form.states()),
      prediction_(form.dynamics.rows()),
      joint_(form.dynamics.rows(), form.dynamics.rows()),
      root_(form.measurement_covariance),
      error_(form.mean),
      first_variances_(form.mean),
      floor_(form.mean),
      by_state_(form.states()),
      by_prediction_(form.dynamics.rows()),
      weighted_error_(form.mean),
      full_gain_(form.states(), form.observables()),
      by_spread_(form.dynamics) {
  singularity_.covariance = root_;
}

// A missing observable is made an independent unit variable whose weight is then set to zero.
bool Kalman::whiten(const Sample& sample, Index period, Step& step) {
  // An error's variance, given the errors before it, is rounding below these shares of its whole
  // variance and of the observable's unconditional one.
  constexpr double kOfOwnVariance = 1e-11;
  constexpr double kOfFirstVariance = 1e-14;
  const Index size = root_.rows();
  const auto values = sample.values.col(period);
  root_ = joint_.topLeftCorner(size, size);
  floor_ = (kOfOwnVariance * root_.diagonal()).cwiseMax(kOfFirstVariance * first_variances_);
  for (Index i = 0; i < size; ++i) {
    if (std::isnan(values[i])) {
      root_.row(i).setZero();
      root_.col(i).setZero();
      root_(i, i) = 1.0;
      floor_[i] = error_[i] = 0.0;
    }
  }
  if (const Index failed = linalg::cholesky(root_, floor_); failed >= 0) {
    singularity_.period = period;
    singularity_.observable = failed;
    singularity_.covariance = joint_.topLeftCorner(size, size);
    return false;
  }
  linalg::invert_lower(root_, step.whitener);
  double log_density = 0.0;
  for (Index i = 0; i < size; ++i) {
    if (std::isnan(values[i])) {
      step.whitener(i, i) = 0.0;
    } else {
      log_density -= 0.5 * kLogTwoPi + std::log(root_(i, i));
    }
  }
  multiply(step.surprise, step.whitener, error_);
  if (period >= sample.presample) {
    log_likelihood_ +=
        log_density - (unknown_.size() > 0 ? 0.0 : 0.5 * step.surprise.squaredNorm());
  }
  return true;
}

bool Kalman::advance(const Span& span, const Sample& sample, Index period, Step& step) {
  const StateSpace& form = span.form;
  const Index observables = form.observables();
  const Index states = form.states();
  // A step takes its memory when first used, so a likelihood alone needs only one.
  step.spread.resize(observables + states, states);
  step.gain.resize(states, observables);
  step.surprise.resize(observables);
  step.previous_state = state_;

  multiply(prediction_, form.dynamics, state_);
  multiply(step.spread, form.dynamics, covariance_);
  joint_ = span.noise;
  multiply_add_symmetric(joint_, step.spread, form.dynamics.transpose());
  if (period == 0) {
    first_variances_ = joint_.diagonal().head(observables);
  }
  error_ = sample.values.col(period) - form.mean - static_cast<double>(period + 1) * span.slope -
           prediction_.head(observables);
  if (!whiten(sample, period, step)) {
    return false;
  }

  multiply(step.gain, joint_.bottomLeftCorner(states, observables), step.whitener.transpose());
  state_ = prediction_.tail(states);
  multiply_add(state_, step.gain, step.surprise);
  covariance_ = joint_.bottomRightCorner(states, states);
  multiply_add_symmetric(covariance_, step.gain, step.gain.transpose(), -1.0);
  if (unknown_.size() > 0) {
    if (period > 0 && period == sample.presample) {
      log_likelihood_ -= unknown_.estimate().log_density;
    }
    step.by_start = unknown_.observe(form, step.whitener, step.gain, step.surprise);
  }
  return true;
}

// Moves everything to the estimate of a diffuse start.
void Kalman::settle_start(bool remember) {
  const UnknownStart::Estimate start = unknown_.estimate();
  log_likelihood_ += start.log_density;
  multiply(initial_state_, start_basis_, start.mean);
  multiply_add(state_, unknown_.effect(), start.mean);
  multiply_add_symmetric(covariance_, linalg::product_of(unknown_.effect(), start.covariance),
                         unknown_.effect().transpose());
  for (Index t = 0; remember && t < count(steps_); ++t) {
    multiply_add(steps_[t].surprise, steps_[t].by_start, start.mean);
  }
}

bool Kalman::run(const std::vector<Span>& spans, const Matrix& initial_covariance,
                 const DiffuseStart& diffuse, const Sample& sample, bool remember) {
  log_likelihood_ = 0.0;
  state_.setZero();
  initial_state_ = state_;
  covariance_ = initial_covariance;
  start_basis_ = diffuse.basis;
  unknown_.reset(diffuse);
  for (const Span& span : spans) {
    state_ += span.shift;
    for (Index t = span.from; t < span.to; ++t) {
      if (!advance(span, sample, t, steps_[remember ? t : 0])) {
        return false;
      }
    }
  }
  if (unknown_.size() > 0) {
    settle_start(remember);
  }
  return true;
}

// The disturbance smoother. A score is the gradient of the log likelihood by the predicted [y; s].
Smoothed Kalman::smooth(const std::vector<Span>& spans, const Matrix& initial_covariance) const {
  Smoothed smoothed{initial_state_, Matrix(spans.front().form.shocks(), count(steps_)),
                    Vector::Zero(prediction_.size())};
  Vector& score = smoothed.first_score;
  Vector by_state = Vector::Zero(state_.size());
  for (auto span = spans.rbegin(); span != spans.rend(); ++span) {
    const StateSpace& form = span->form;
    const Matrix to_shocks = linalg::product_of(form.shock_covariance, form.loading.transpose());
    for (Index t = span->to - 1; t >= span->from; --t) {
      const Step& step = steps_[t];
      Vector unexplained = step.surprise;
      multiply_add(unexplained, step.gain.transpose(), by_state, -1.0);
      multiply(score.head(form.observables()), step.whitener.transpose(), unexplained);
      score.tail(form.states()) = by_state;
      multiply(smoothed.shocks.col(t), to_shocks, score);
      multiply(by_state, form.dynamics.transpose(), score);
    }
  }
  multiply_add(smoothed.initial_state, initial_covariance, by_state);
  return smoothed;
}

// A period's steps in reverse. `joint_` now holds the gradient by the joint covariance.
void Kalman::pull_back_step(const Step& step, const StateSpace& form, double weight, Span& by_span,
                            Matrix& by_covariance) {
  const Index observables = form.observables();
  const Index states = form.states();
  auto by_errors = joint_.topLeftCorner(observables, observables);
  auto by_cross = joint_.bottomLeftCorner(states, observables);
  auto by_forecast = by_prediction_.head(observables);
  multiply(weighted_error_, step.whitener.transpose(), step.surprise);
  multiply(full_gain_, step.gain, step.whitener);
  multiply(error_, full_gain_.transpose(), by_state_);

  multiply(by_cross, by_covariance, full_gain_, -1.0);
  multiply(by_errors, full_gain_.transpose(), by_cross, -1.0);
  multiply_add(by_errors, step.whitener.transpose(), step.whitener, -0.5 * weight);
  by_forecast = 0.5 * weight * weighted_error_ - error_;
  multiply_add(by_errors, by_forecast, weighted_error_.transpose(), 0.5);
  multiply_add(by_errors, weighted_error_, by_forecast.transpose(), 0.5);
  multiply_add(by_cross, by_state_, weighted_error_.transpose(), 0.5);
  joint_.topRightCorner(observables, states) = by_cross.transpose();
  joint_.bottomRightCorner(states, states) = by_covariance;
  by_span.noise += joint_;

  by_forecast = weight * weighted_error_ - error_;
  by_prediction_.tail(states) = by_state_;
  by_span.form.mean += by_forecast;
  multiply_add(by_span.form.dynamics, by_prediction_, step.previous_state.transpose());
  multiply_add(by_span.form.dynamics, joint_, step.spread, 2.0);
  multiply(by_state_, form.dynamics.transpose(), by_prediction_);
  multiply(by_spread_, joint_, form.dynamics);
  by_covariance.setZero();
  multiply_add_symmetric(by_covariance, form.dynamics.transpose(), by_spread_);
}

void Kalman::pull_back(const std::vector<Span>& spans, const Sample& sample,
                       std::vector<Span>& by_spans, Matrix& by_covariance) {
  by_covariance.setZero();
  by_state_.setZero();
  for (Index i = count(spans) - 1; i >= 0; --i) {
    Span& by_span = by_spans[i];
    by_span.form.set_zero();
    by_span.noise.setZero();
    for (Index t = spans[i].to - 1; t >= spans[i].from; --t) {
      pull_back_step(steps_[t], spans[i].form, t >= sample.presample ? 1.0 : 0.0, by_span,
                     by_covariance);
    }
    by_span.shift = by_state_;
  }
}

}  // namespace rudsge::filter
