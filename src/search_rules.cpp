// Policy rules: their objective at given coefficients, and searches for the best.
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "convert.h"
#include "engine.h"
#include "parallel.h"
#include "policy/search.h"

using namespace rudsge;

namespace {

policy::Objective as_objective(SEXP handle, const Rcpp::List& list) {
  const solve::FirstOrder& solver = solver_of(handle);
  const model::Layout& layout = solver.source().layout;
  const auto criteria = static_cast<Index>(policy::Criterion::conditional_welfare) + 1;
  policy::Goal goal{
      static_cast<policy::Criterion>(as_indices(list["criterion"], criteria).at(0)),
      as_indices(list["variables"], layout.variables),
      as_matrix(list["weights"]),
      as_indices(list["slots"], layout.parameters),
      as_vector(list["start"]),
      as_matrix(list["impulses"]),
      Rcpp::as<bool>(list["shortcuts"]) ? solve::Method::doubling_then_qz : solve::Method::qz};
  require(goal.start.size() == layout.size() && goal.impulses.rows() == layout.shocks &&
          goal.weights.rows() == count(goal.variables) &&
          goal.weights.cols() == count(goal.variables) &&
          (goal.criterion == policy::Criterion::determinacy || !goal.variables.empty()));
  return {solver, std::move(goal)};
}

Index coefficient_count(const Rcpp::List& goal) {
  return Rcpp::IntegerVector(goal["slots"]).size();
}

}  // namespace

// `rules` has a column of coefficients for each rule.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_evaluate_rules(SEXP handle, const Rcpp::List& goal,
                              const Rcpp::NumericMatrix& rules) {
  policy::Objective objective = as_objective(handle, goal);
  const Matrix points = as_matrix(rules);
  require(points.rows() == coefficient_count(goal));
  std::vector<std::string> statuses;
  Vector costs(points.cols());
  for (Index j = 0; j < points.cols(); ++j) {
    Rcpp::checkUserInterrupt();
    const policy::Outcome outcome = objective.evaluate(points.col(j));
    statuses.emplace_back(status_name(outcome.status));
    costs[j] = outcome.cost;
  }
  return Rcpp::List::create(Rcpp::Named("status") = statuses,
                            Rcpp::Named("cost") = r_vector(costs));
}

// `seeds` has a column for each search. The first starts from the given rule.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_search_rules(SEXP handle, const Rcpp::List& goal, const Rcpp::List& box,
                            double margin, const Rcpp::IntegerMatrix& seeds, int threads,
                            const Rcpp::Function& progress) {
  const policy::Objective shared = as_objective(handle, goal);
  const auto column = [&](const char* name) {
    Vector values = as_vector(box[name]);
    require(values.size() == coefficient_count(goal) && values.size() > 0);
    return values;
  };
  const policy::Search search{
      {column("lower"), column("upper"), column("spread")}, margin, column("start")};
  const estimate::Seed words(seeds.begin(), seeds.end());
  const Index length = seeds.nrow();
  std::vector<policy::Found> results(seeds.ncol());
  const auto task = [&](std::size_t i, estimate::Monitor& monitor) {
    policy::Objective objective = shared;
    const auto first = words.begin() + static_cast<Index>(i) * length;
    results[i] = policy::find_rule(objective, search, i == 0, {first, first + length}, monitor);
  };
  run_tasks(results.size(), threads, task, progress);

  Rcpp::List list;
  for (const policy::Found& found : results) {
    list.push_back(Rcpp::List::create(Rcpp::Named("start") = r_vector(found.start),
                                      Rcpp::Named("rule") = r_vector(found.minimum.point),
                                      Rcpp::Named("cost") = found.minimum.value,
                                      Rcpp::Named("converged") = found.minimum.converged,
                                      Rcpp::Named("at_margin") = found.at_margin,
                                      Rcpp::Named("counts") = r_counts(found.counts)));
  }
  return list;
}
