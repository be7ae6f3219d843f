// Second-order rules, and the paths and moments that follow from them.
#include <cmath>
#include <numeric>

#include "convert.h"
#include "engine.h"
#include "read_rules.h"
#include "solve/second_order.h"

using namespace rudsge;

namespace {

solve::Pruned as_pruned(const Rcpp::List& rules) {
  const auto quadratic = [&](const char* curvature, const char* risk, const Matrix& linear) {
    solve::Quadratic part{as_matrix(rules[curvature]), as_vector(rules[risk])};
    require(part.curvature.rows() == linear.cols() * linear.cols() &&
            part.curvature.cols() == linear.rows() && part.risk.size() == linear.rows());
    return part;
  };
  const solve::Dynamics linear = as_dynamics(rules);
  return {linear, quadratic("output_curvature", "output_risk", linear.output_rules),
          quadratic("state_curvature", "state_risk", linear.state_rules)};
}

// The equations that have a second derivative that is not finite.
Indices broken_equations(const model::Hessian& hessian) {
  Indices rows;
  for (const model::Hessian::Block& block : hessian.blocks) {
    for (const model::Hessian::Cell& cell : block.cells) {
      if (!std::isfinite(hessian.tape.outputs()[cell.output])) {
        rows.push_back(block.row);
        break;
      }
    }
  }
  return rows;
}

}  // namespace

// Takes the second derivatives, for use with this handle alone.
// [[Rcpp::export(rng = false)]]
SEXP cpp_new_second_order(SEXP handle) {
  return Rcpp::XPtr<solve::SecondOrder>(new solve::SecondOrder(solver_of(handle)));
}

// Goes on from the handle's last evaluation, which must have succeeded.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_solve_second_order(SEXP handle, SEXP second_handle,
                                  const Rcpp::NumericMatrix& impulses) {
  const solve::FirstOrder& first = solver_of(handle);
  solve::SecondOrder& second = *Rcpp::XPtr<solve::SecondOrder>(second_handle);
  require(impulses.nrow() == first.structure().shocks);
  const Status status = second.solve(first, as_matrix(impulses));
  if (status != Status::ok) {
    return Rcpp::List::create(
        Rcpp::Named("status") = status_name(status),
        Rcpp::Named("equations") = r_positions(broken_equations(second.hessian())));
  }
  Indices declared(first.source().layout.variables);
  std::iota(declared.begin(), declared.end(), 0);
  const solve::Pruned rules = second.rules(first, declared);
  return Rcpp::List::create(Rcpp::Named("status") = status_name(status),
                            Rcpp::Named("output_curvature") = r_matrix(rules.outputs.curvature),
                            Rcpp::Named("output_risk") = r_vector(rules.outputs.risk),
                            Rcpp::Named("state_curvature") = r_matrix(rules.states.curvature),
                            Rcpp::Named("state_risk") = r_vector(rules.states.risk));
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix cpp_propagate_pruned(const Rcpp::List& rules,
                                         const Rcpp::NumericMatrix& shocks) {
  const solve::Pruned pruned = as_pruned(rules);
  require(shocks.nrow() == pruned.linear.shocks());
  return r_matrix(solve::propagate(pruned, as_matrix(shocks)));
}

// With `first_order_spread`, only the mean is of second order, which is much less work.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_pruned_moments(const Rcpp::List& rules, const Rcpp::NumericMatrix& impulses,
                              int lags, bool first_order_spread) {
  const solve::StationaryPruned part = solve::stationary_part(as_pruned(rules));
  const Matrix root = as_matrix(impulses);
  require(root.rows() == part.rules.linear.shocks());
  const solve::Moments moments = first_order_spread ? solve::moments(part.rules.linear, root, lags)
                                                    : solve::moments(part.rules, root, lags);
  return Rcpp::List::create(Rcpp::Named("stationary") = part.stationary,
                            Rcpp::Named("shift") = r_vector(solve::mean_shift(part.rules, root)),
                            Rcpp::Named("covariance") = r_matrix(moments.covariance),
                            Rcpp::Named("autocovariance") = r_matrix(moments.autocovariance));
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_held_residuals(SEXP handle, const Rcpp::NumericVector& point,
                                       const Rcpp::NumericVector& held) {
  const model::Source& source = solver_of(handle).source();
  require(point.size() == source.layout.size() && held.size() == point.size());
  return r_vector(model::held_residuals(source, as_vector(point), as_vector(held)));
}
