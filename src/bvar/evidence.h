// The closed-form marginal likelihood of Giannone, Lenza and Primiceri (2015), and the posterior of
// the coefficients given the hyperparameters.
#ifndef RUDSGE_BVAR_EVIDENCE_H
#define RUDSGE_BVAR_EVIDENCE_H

#include <vector>

#include "bvar/specification.h"

namespace rudsge::bvar {

// Write an observation as [x; y - b'x], with b the prior mean. Then the prior is a diagonal matrix
// diag(1 / Omega, Psi), each observation adds its outer product, and the Cholesky factor of the sum
// holds the whole normal-inverse-Wishart posterior.
struct Conjugate {  // NOLINT(bugprone-exception-escape): Armadillo's moves may allocate
  arma::mat root;   // lower triangular, regressors first
  double freedom = 0.0;
};

// The factor is updated by reflections and the cross products are never formed, so series in levels
// with more regressors than rows keep their digits. Copy it for a thread.
class Evidence {
 public:
  explicit Evidence(const Specification& specification);

  // Takes the data with their gaps filled. Data with gaps need this before `evaluate`.
  void complete(const arma::mat& values);

  double evaluate(const arma::vec& hyper, Conjugate& posterior);
  // The gradient is by the logarithm of each hyperparameter.
  double evaluate(const arma::vec& hyper, Conjugate& posterior, arma::vec& gradient);

 private:
  arma::vec observation(const arma::mat& values, uword period) const;
  void write_dummies();
  void write_prior(const arma::vec& hyper, Conjugate& prior);
  double add_data(const arma::vec& hyper, Conjugate& prior);
  double log_constant(const Conjugate& conjugate) const;
  arma::vec leverages(const Conjugate& conjugate, const arma::mat& observations) const;
  arma::mat weighted_dummies(const arma::vec& hyper) const;
  void stage(const arma::mat& observations, uword column, double weight);
  void absorb(arma::mat& root, uword observations, bool triangular);

  const Specification& specification_;
  arma::vec lag_weights_;
  arma::mat dummies_;  // observations are columns
  std::vector<uword> dummy_tightness_;
  arma::mat settled_;  // the triangular factor of the observations that never change
  arma::mat loose_;    // those with a gap or a crisis scale
  std::vector<uword> loose_periods_;
  double constant_ = 0.0;
  arma::vec diagonal_;
  // Room for `absorb`. The rows of `pending_` and `column_` are padded with zeros.
  arma::mat pending_;
  arma::vec direction_;
  arma::vec column_;
};

}  // namespace rudsge::bvar

#endif
