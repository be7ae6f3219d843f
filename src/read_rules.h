// Reads first-order decision rules from R.
#ifndef RUDSGE_READ_RULES_H
#define RUDSGE_READ_RULES_H

#include <Rcpp.h>

#include "convert.h"
#include "solve/dynamics.h"

namespace rudsge {

inline solve::Dynamics as_dynamics(const Rcpp::List& rules) {
  solve::Dynamics dynamics{as_matrix(rules["outputs"]), as_matrix(rules["states"])};
  require(dynamics.shocks() >= 0 && dynamics.output_rules.cols() == dynamics.state_rules.cols());
  return dynamics;
}

}  // namespace rudsge

#endif
