// The compiled model behind an R handle.
#ifndef RUDSGE_ENGINE_H
#define RUDSGE_ENGINE_H

#include <Rcpp.h>

#include <vector>

#include "estimate/posterior.h"
#include "linalg/matrix.h"

namespace rudsge {

estimate::Posterior& posterior_of(SEXP handle);

inline const solve::FirstOrder& solver_of(SEXP handle) {
  return posterior_of(handle).likelihood().solver();
}

std::vector<estimate::Prior> as_priors(const Rcpp::List& table);

// Checks that there is a value for each estimated parameter.
Vector as_theta(const estimate::Posterior& posterior, const Rcpp::NumericVector& theta);

}  // namespace rudsge

#endif
