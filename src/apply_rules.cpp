// Paths and moments from decision rules.
#include "convert.h"
#include "linalg/factor.h"
#include "read_rules.h"
#include "solve/dynamics.h"
#include "solve/moments.h"

using namespace rudsge;

// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix cpp_covariance_root(const Rcpp::NumericMatrix& covariance) {
  Matrix root;
  require(covariance.nrow() == covariance.ncol() &&
          linalg::semidefinite_root(as_matrix(covariance), root));
  return r_matrix(root);
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix cpp_propagate(const Rcpp::List& rules, const Rcpp::NumericVector& state,
                                  const Rcpp::NumericMatrix& shocks) {
  const solve::Dynamics dynamics = as_dynamics(rules);
  require(state.size() == dynamics.states() && shocks.nrow() == dynamics.shocks());
  return r_matrix(solve::propagate(dynamics, as_vector(state), as_matrix(shocks)));
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix cpp_forecast_variances(const Rcpp::List& rules,
                                           const Rcpp::NumericMatrix& state_covariance,
                                           const Rcpp::NumericMatrix& shock_covariance,
                                           int horizon) {
  const solve::Dynamics dynamics = as_dynamics(rules);
  require(state_covariance.nrow() == dynamics.states() &&
          shock_covariance.nrow() == dynamics.shocks());
  return r_matrix(solve::forecast_variances(dynamics, as_matrix(state_covariance),
                                            as_matrix(shock_covariance), horizon));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_stationary_part(const Rcpp::List& rules) {
  const solve::StationaryPart part = solve::stationary_part(as_dynamics(rules));
  return Rcpp::List::create(Rcpp::Named("outputs") = r_matrix(part.dynamics.output_rules),
                            Rcpp::Named("states") = r_matrix(part.dynamics.state_rules),
                            Rcpp::Named("stationary") = part.stationary);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_moments(const Rcpp::List& rules, const Rcpp::NumericMatrix& impulses, int lags) {
  const solve::Dynamics dynamics = as_dynamics(rules);
  require(impulses.nrow() == dynamics.shocks());
  const solve::Moments moments = solve::moments(dynamics, as_matrix(impulses), lags);
  return Rcpp::List::create(Rcpp::Named("covariance") = r_matrix(moments.covariance),
                            Rcpp::Named("autocovariance") = r_matrix(moments.autocovariance));
}
