#include "bvar/evidence.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <stdexcept>

#include "linalg/dispatch.h"

namespace rudsge::bvar {
namespace {

constexpr auto kPadding = static_cast<uword>(linalg::kPadding);

// The logarithm of Gamma(n / 2). Threads cannot call `std::lgamma`, which writes to a global.
double log_gamma_of_half(uword n) {
  double total = n % 2 == 1 ? 0.5 * std::log(arma::datum::pi) : 0.0;
  for (; n > 2; n -= 2) {
    total += std::log(0.5 * static_cast<double>(n - 2));
  }
  return total;
}

}  // namespace

Evidence::Evidence(const Specification& specification)
    : specification_(specification),
      lag_weights_(arma::pow(arma::regspace(1.0, static_cast<double>(specification.lags)),
                             0.5 * specification.lag_decay)),
      diagonal_(specification.regressors() + specification.series()),
      direction_(specification.periods() + diagonal_.n_elem),
      column_(static_cast<uword>(linalg::padded(static_cast<linalg::Size>(diagonal_.n_elem))),
              arma::fill::zeros) {
  pending_.zeros(column_.n_elem, direction_.n_elem);
  write_dummies();
  arma::mat rows(specification.periods(), diagonal_.n_elem);
  uword settled = 0;
  for (uword t = specification.lags; t < specification.periods(); ++t) {
    const bool scaled =
        !specification.crisis.empty() && static_cast<int>(t) >= specification.crisis.front();
    if (scaled || touches_gap(specification, t)) {
      loose_periods_.push_back(t);
    } else {
      rows.row(settled++) = observation(specification.values, t).t();
    }
  }
  if (arma::mat basis; settled > 0 && !arma::qr_econ(basis, settled_, rows.head_rows(settled))) {
    throw std::runtime_error("the QR decomposition of the data failed");
  }
  arma::inplace_trans(settled_);
  loose_.set_size(diagonal_.n_elem, loose_periods_.size());
  complete(specification.values);

  const uword observed = specification.periods() - specification.lags;
  for (uword j = 0; j < specification.series(); ++j) {
    const uword before = specification.series() + 2 + dummies_.n_cols - j;
    constant_ += log_gamma_of_half(before + observed) - log_gamma_of_half(before) -
                 0.5 * static_cast<double>(observed) * std::log(arma::datum::pi);
  }
}

void Evidence::complete(const arma::mat& values) {
  for (uword i = 0; i < loose_.n_cols; ++i) {
    loose_.col(i) = observation(values, loose_periods_[i]);
  }
}

arma::vec Evidence::observation(const arma::mat& values, uword period) const {
  return arma::join_cols(regressors_at(specification_, values, period),
                         values.col(period) - specification_.own_lag % values.col(period - 1));
}

// A series that has stood at its initial mean: alone, and then all together with the other terms.
void Evidence::write_dummies() {
  const Specification& spec = specification_;
  const arma::vec initial = arma::mean(spec.values.head_cols(spec.lags), 1);
  dummies_.set_size(diagonal_.n_elem, 0);
  if (std::isfinite(spec.start[kMu])) {
    dummies_.zeros(diagonal_.n_elem, spec.series());
    dummies_.rows(spec.terms(), spec.regressors() - 1) =
        arma::repmat(arma::diagmat(initial), spec.lags, 1);
    dummy_tightness_.assign(spec.series(), kMu);
  }
  if (std::isfinite(spec.start[kDelta])) {
    const arma::vec together =
        arma::join_cols(arma::mean(spec.deterministic.head_cols(spec.lags), 1),
                        arma::repmat(initial, spec.lags, 1), (1.0 - spec.own_lag) % initial);
    dummies_.insert_cols(dummies_.n_cols, together);
    dummy_tightness_.push_back(kDelta);
  }
}

arma::mat Evidence::weighted_dummies(const arma::vec& hyper) const {
  arma::mat result = dummies_;
  for (uword i = 0; i < result.n_cols; ++i) {
    result.col(i) *= 1.0 / hyper[dummy_tightness_[i]];
  }
  return result;
}

void Evidence::stage(const arma::mat& observations, uword column, double weight) {
  const double* const values = observations.colptr(column);
  std::transform(values, values + observations.n_rows, pending_.colptr(column),
                 [weight](double value) { return weight * value; });
}

// Householder steps that add the outer products of the staged observations to root root'.
void Evidence::absorb(arma::mat& root, uword observations, bool triangular) {
  const uword size = root.n_rows;
  for (uword j = 0; j < size && observations > 0; ++j) {
    const uword active = triangular ? std::min(j + 1, observations) : observations;
    double* const column = root.colptr(j);
    double squares = column[j] * column[j];
    for (uword i = 0; i < active; ++i) {
      squares += pending_.at(j, i) * pending_.at(j, i);
    }
    const double length = std::sqrt(squares);
    const double head = column[j] + length;
    const double by_head = 1.0 / head;
    for (uword i = 0; i < active; ++i) {
      direction_[i] = by_head * pending_.at(j, i);
    }
    // The kernel takes whole vectors. Rows do not mix, so the finished ones among them do no harm.
    const uword top = (j + 1) / kPadding * kPadding;
    std::copy(column + top, column + size, column_.begin() + top);
    linalg::kernels->reflect({column_.memptr() + top, pending_.memptr() + top,
                              static_cast<linalg::Size>(pending_.n_rows), direction_.memptr(),
                              head / length, static_cast<linalg::Size>(pending_.n_rows - top),
                              static_cast<linalg::Size>(active)});
    // The reflection leaves a negative diagonal.
    column[j] = length;
    std::transform(column_.begin() + j + 1, column_.begin() + size, column + j + 1, std::negate());
  }
}

void Evidence::write_prior(const arma::vec& hyper, Conjugate& prior) {
  const Specification& spec = specification_;
  diagonal_.head(spec.terms()) = 1.0 / arma::sqrt(spec.deterministic_variance);
  for (uword j = 0; j < spec.series(); ++j) {
    const double deviation = std::sqrt(hyper[kPsi + j]);
    diagonal_[spec.regressors() + j] = deviation;
    for (uword lag = 0; lag < spec.lags; ++lag) {
      diagonal_[spec.terms() + lag * spec.series() + j] =
          deviation * lag_weights_[lag] / hyper[kLambda];
    }
  }
  prior.root = arma::diagmat(diagonal_);
  prior.freedom = static_cast<double>(spec.series() + 2 + dummies_.n_cols);
  for (uword i = 0; i < dummies_.n_cols; ++i) {
    stage(dummies_, i, 1.0 / hyper[dummy_tightness_[i]]);
  }
  absorb(prior.root, dummies_.n_cols, false);
}

// Turns the prior into the posterior, and returns the log marginal likelihood.
double Evidence::add_data(const arma::vec& hyper, Conjugate& prior) {
  double value = constant_ - log_constant(prior);
  for (uword i = 0; i < settled_.n_cols; ++i) {
    stage(settled_, i, 1.0);
  }
  absorb(prior.root, settled_.n_cols, true);
  for (uword i = 0; i < loose_.n_cols; ++i) {
    const double volatility = Volatility(specification_, hyper, loose_periods_[i]).value;
    stage(loose_, i, 1.0 / volatility);
    value -= static_cast<double>(specification_.series()) * std::log(volatility);
  }
  absorb(prior.root, loose_.n_cols, false);
  prior.freedom += static_cast<double>(specification_.periods() - specification_.lags);
  return value + log_constant(prior);
}

// The part of the distribution's integral that the hyperparameters move.
double Evidence::log_constant(const Conjugate& conjugate) const {
  const auto series = static_cast<double>(specification_.series());
  double value = 0.0;
  for (uword j = 0; j < conjugate.root.n_rows; ++j) {
    const double power = j < specification_.regressors() ? series : conjugate.freedom;
    value -= power * std::log(conjugate.root.at(j, j));
  }
  return value;
}

// Minus the derivative of `log_constant` by the log weight of each observation that it holds.
arma::vec Evidence::leverages(const Conjugate& conjugate, const arma::mat& observations) const {
  arma::mat whitened;
  arma::solve(whitened, arma::trimatl(conjugate.root), observations,
              arma::solve_opts::fast + arma::solve_opts::no_approx);
  arma::vec powers(diagonal_.n_elem, arma::fill::value(conjugate.freedom));
  powers.head(specification_.regressors()).fill(static_cast<double>(specification_.series()));
  return arma::square(whitened).t() * powers;
}

double Evidence::evaluate(const arma::vec& hyper, Conjugate& posterior) {
  write_prior(hyper, posterior);
  return add_data(hyper, posterior);
}

double Evidence::evaluate(const arma::vec& hyper, Conjugate& posterior, arma::vec& gradient) {
  const Specification& spec = specification_;
  gradient.zeros(hyper.n_elem);
  write_prior(hyper, posterior);
  const Conjugate prior = posterior;
  const double value = add_data(hyper, posterior);
  if (!std::isfinite(value)) {
    return value;
  }
  const arma::mat rows = arma::join_rows(arma::diagmat(diagonal_), weighted_dummies(hyper));
  const arma::vec by_weight = leverages(prior, rows) - leverages(posterior, rows);
  for (uword j = spec.terms(); j < diagonal_.n_elem; ++j) {
    gradient[kPsi + (j - spec.terms()) % spec.series()] += 0.5 * by_weight[j];
    gradient[kLambda] -= j < spec.regressors() ? by_weight[j] : 0.0;
  }
  for (uword i = 0; i < dummies_.n_cols; ++i) {
    gradient[dummy_tightness_[i]] -= by_weight[diagonal_.n_elem + i];
  }
  if (!spec.crisis.empty()) {
    const arma::vec unscaled = leverages(posterior, loose_);
    for (uword i = 0; i < loose_.n_cols; ++i) {
      const Volatility volatility(spec, hyper, loose_periods_[i]);
      const double size = volatility.value;
      const double slope =
          (unscaled[i] / (size * size) - static_cast<double>(spec.series())) / size;
      gradient[volatility.scale] += slope * volatility.by_log_scale;
      gradient[spec.decay()] += slope * volatility.by_log_decay;
    }
  }
  return value;
}

}  // namespace rudsge::bvar
