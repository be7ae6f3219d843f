// Solving at given parameters, and what R needs to explain a failure.
#include "convert.h"
#include "engine.h"

using namespace rudsge;

namespace {

Rcpp::List describe(const estimate::Regime& regime, Status status) {
  const solve::FirstOrder& solver = regime.solver();
  return Rcpp::List::create(
      Rcpp::Named("status") = status_name(status),
      Rcpp::Named("point") = r_vector(solver.steady_state().point()),
      Rcpp::Named("growth") = r_vector(solver.steady_state().growth()),
      Rcpp::Named("trends") = r_vector(solver.steady_state().trends()),
      Rcpp::Named("rules") = r_matrix(status == Status::ok ? Matrix(solver.rules()) : Matrix()),
      Rcpp::Named("shock_covariance") = r_matrix(regime.form().shock_covariance),
      Rcpp::Named("measurement_covariance") = r_matrix(regime.form().measurement_covariance));
}

}  // namespace

// The regime that fails, or else the last in the sample.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_solve(SEXP handle, const Rcpp::NumericVector& theta) {
  estimate::Posterior& posterior = posterior_of(handle);
  estimate::Likelihood& likelihood = posterior.likelihood();
  const Status status = likelihood.solve(as_theta(posterior, theta));
  return describe(likelihood.regimes()[likelihood.current()], status);
}

// The functions below describe the handle's last evaluation.

// [[Rcpp::export(rng = false)]]
int cpp_current_regime(SEXP handle) {
  return static_cast<int>(posterior_of(handle).likelihood().current() + 1);
}

// `state_level` is the point that the regime's state deviates from, at the given times.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_regime(SEXP handle, const Rcpp::IntegerVector& position,
                      const Rcpp::IntegerVector& times) {
  const std::vector<estimate::Regime>& regimes = posterior_of(handle).likelihood().regimes();
  const estimate::Regime& regime = regimes[as_indices(position, count(regimes)).at(0)];
  Matrix levels(regime.form().states(), times.size());
  for (Index t = 0; t < levels.cols(); ++t) {
    Vector level = Vector::Zero(levels.rows());
    regime.add_state_level(times[t], 1.0, level);
    levels.col(t) = level;
  }
  Rcpp::List result = describe(regime, Status::ok);
  result["state_level"] = r_matrix(levels);
  return result;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_steady_state_details(SEXP handle) {
  const model::SteadyState& steady = solver_of(handle).steady_state();
  return Rcpp::List::create(
      Rcpp::Named("point") = r_vector(steady.point()),
      Rcpp::Named("rejected") = steady.is_rejected(),
      Rcpp::Named("assigned") = r_vector(steady.assigned()),
      Rcpp::Named("residuals") = r_vector(steady.residuals()),
      Rcpp::Named("limits") = r_vector(model::kSteadyStateTolerance * steady.scales()));
}

// Columns count through [y; s(-1); e; f(+1)].
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_jacobian(SEXP handle) {
  const solve::FirstOrder& solver = solver_of(handle);
  const model::Structure& structure = solver.structure();
  Indices rows;
  Indices columns;
  for (const model::Entry entry : structure.current) {
    rows.push_back(entry.row);
    columns.push_back(entry.column);
  }
  for (const model::Entry entry : structure.outer) {
    rows.push_back(entry.row);
    columns.push_back(structure.size() + entry.column);
  }
  return Rcpp::List::create(Rcpp::Named("row") = r_positions(rows),
                            Rcpp::Named("column") = r_positions(columns),
                            Rcpp::Named("value") = r_vector(solver.jacobian()));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_roots(SEXP handle) {
  const linalg::OrderedQz roots = solver_of(handle).judge().roots;
  return Rcpp::List::create(Rcpp::Named("modulus") = r_vector(roots.modulus),
                            Rcpp::Named("real") = r_vector(roots.real),
                            Rcpp::Named("imaginary") = r_vector(roots.imaginary),
                            Rcpp::Named("stable") = static_cast<int>(roots.inside));
}
