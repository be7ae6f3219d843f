#include <algorithm>
#include <limits>
#include <utility>

#include "bvar/conditionals.h"
#include "bvar/hierarchy.h"
#include "estimate/acceptance.h"

namespace rudsge::bvar {
namespace {

struct State {  // NOLINT(bugprone-exception-escape): Armadillo's moves may allocate
  arma::vec hyper;
  Conjugate posterior;
  double log_posterior = 0.0;
};

class Walk {
 public:
  Walk(const Hierarchy& hierarchy, const arma::mat& proposal_root, estimate::Random& random)
      : hierarchy_(hierarchy),
        root_(proposal_root),
        random_(random),
        evidence_(hierarchy.specification),
        normal_(count(hierarchy.priors)),
        size_(static_cast<double>(std::max<Index>(normal_.size(), 1))) {
    current_.hyper = hierarchy.specification.start;
    complete(carried_forward(hierarchy.specification));
    // Chains start further apart than the posterior's spread, so that R-hat means something.
    for (int attempt = 0; attempt < 200; ++attempt) {
      propose(1.5 * std::pow(0.97, attempt));
      if (std::isfinite(candidate_.log_posterior)) {
        std::swap(current_, candidate_);
        break;
      }
    }
  }

  const State& state() const { return current_; }

  void complete(const arma::mat& values) {
    evidence_.complete(values);
    evaluate(current_);
  }

  // Returns whether it moved.
  bool step(bool tune) {
    const double log_jacobian = propose(std::exp(log_scale_) * 2.38 / std::sqrt(size_));
    const double log_ratio = candidate_.log_posterior - current_.log_posterior + log_jacobian;
    const double acceptance = estimate::acceptance_probability(log_ratio);
    if (tune) {
      tuned_ += 1.0;
      log_scale_ += estimate::log_scale_change(acceptance, size_, tuned_);
    }
    const bool moved = random_.uniform() < acceptance;
    if (moved) {
      std::swap(current_, candidate_);
    }
    return moved;
  }

 private:
  void evaluate(State& state) {
    state.log_posterior = hierarchy_.log_prior(state.hyper);
    if (std::isfinite(state.log_posterior)) {
      state.log_posterior += evidence_.evaluate(state.hyper, state.posterior);
    }
  }

  // Returns the change in the sum of the logarithms.
  double propose(double length) {
    random_.fill_normal(normal_);
    const arma::vec move = length * root_ * arma::vec(normal_.data(), root_.n_cols);
    candidate_.hyper = current_.hyper;
    candidate_.hyper(hierarchy_.free) %= arma::exp(move);
    evaluate(candidate_);
    return arma::accu(move);
  }

  const Hierarchy& hierarchy_;
  const arma::mat& root_;
  estimate::Random& random_;
  Evidence evidence_;
  Vector normal_;
  double size_;
  double log_scale_ = 0.0;
  double tuned_ = 0.0;
  State current_;
  State candidate_;
};

void append(const arma::mat& values, double*& place) {
  place = std::copy(values.begin(), values.end(), place);
}

}  // namespace

double run_chain(const Hierarchy& hierarchy, const ChainSettings& settings,
                 const estimate::Seed& seed, ChainOutput output, estimate::Monitor& monitor) {
  const Specification& specification = hierarchy.specification;
  const bool has_gaps = specification.values.has_nan();
  const std::int64_t steps = hierarchy.free.empty() ? 0 : settings.thin;
  estimate::Random random(seed);
  Walk walk(hierarchy, settings.proposal_root, random);
  const State& state = walk.state();
  double moves = 0.0;
  for (std::int64_t draw = -settings.warmup; draw < settings.draws && !monitor.cancelled();
       ++draw) {
    for (std::int64_t step = 0; step < steps && !monitor.cancelled(); ++step) {
      moves += walk.step(draw < 0) && draw >= 0 ? 1.0 : 0.0;
    }
    monitor.advance();
    if (draw < 0 && !has_gaps) {
      continue;
    }
    const Parameters parameters = draw_parameters(specification, state.posterior, random);
    if (draw >= 0) {
      append(state.hyper(hierarchy.free), output.hyper);
      append(parameters.coefficients, output.coefficients);
      append(parameters.covariance, output.covariance);
      *output.log_posterior++ = state.log_posterior;
    }
    if (has_gaps) {
      walk.complete(Gaps(specification, state.hyper, parameters).draw(random));
    }
  }
  return steps == 0 ? std::numeric_limits<double>::quiet_NaN()
                    : moves / static_cast<double>(settings.draws * steps);
}

}  // namespace rudsge::bvar
