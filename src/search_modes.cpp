// Searches for modes and peaks, each on a copy of the posterior.
#include <cstddef>
#include <optional>
#include <vector>

#include "engine.h"
#include "estimate/mode.h"
#include "estimate/peaks.h"
#include "parallel.h"
#include "read_tasks.h"

using namespace rudsge;

// Each search has a `start`, a number of evaluations for `annealing`, and a `seed`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_find_modes(SEXP handle, const Rcpp::List& searches, bool rough, int threads,
                          const Rcpp::Function& progress) {
  const estimate::Posterior& shared = posterior_of(handle);
  const std::vector<Vector> starts = read_each(
      searches, [&](const Rcpp::List& search) { return as_theta(shared, search["start"]); });
  const std::vector<int> annealing = read_each(
      searches, [](const Rcpp::List& search) { return Rcpp::as<int>(search["annealing"]); });
  const std::vector<estimate::Seed> streams = seeds_of(searches);
  std::vector<estimate::Mode> modes(streams.size());
  const auto search = [&](std::size_t i, estimate::Monitor& monitor) {
    estimate::Posterior posterior = shared;
    modes[i] = estimate::find_mode(posterior, starts[i], annealing[i], rough, streams[i], monitor);
  };
  run_tasks(modes.size(), threads, search, progress);

  Rcpp::List result;
  for (const estimate::Mode& mode : modes) {
    result.push_back(Rcpp::List::create(Rcpp::Named("theta") = r_vector(mode.theta),
                                        Rcpp::Named("log_posterior") = mode.log_posterior,
                                        Rcpp::Named("converged") = mode.converged,
                                        Rcpp::Named("gradient") = r_vector(mode.gradient),
                                        Rcpp::Named("hessian") = r_matrix(mode.hessian)));
  }
  return result;
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix cpp_promising_starts(SEXP handle, const Rcpp::NumericVector& mode,
                                         const Rcpp::Function& progress) {
  estimate::Posterior& posterior = posterior_of(handle);
  const Vector centre = as_theta(posterior, mode);
  Matrix starts;
  const auto probe = [&](std::size_t /*task*/, estimate::Monitor& monitor) {
    starts = estimate::promising_starts(posterior, centre, monitor);
  };
  run_tasks(1, 1, probe, progress);
  return r_matrix(starts);
}

// The peaks on the line that hold a fair share of the mass. Searches start to each side of the mode
// in each parameter, and from the columns of `starts`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_find_peaks(SEXP handle, const Rcpp::NumericVector& mode,
                          const Rcpp::NumericMatrix& covariance, const Rcpp::NumericMatrix& starts,
                          int threads, const Rcpp::Function& progress) {
  using estimate::LineDensity;
  using estimate::Monitor;
  // Rough heights are a poor guide to mass, so more peaks are measured than are kept.
  constexpr double kFallInHeight = 12.0;
  constexpr double kFallInMass = 7.0;
  constexpr std::size_t kMostMeasured = 8;
  constexpr std::size_t kMostKept = 5;
  const estimate::Posterior& shared = posterior_of(handle);
  const Index size = shared.size();
  const Matrix thetas = as_matrix(starts);
  require(thetas.rows() == size);
  const auto search = [&](Index tasks, const auto& work) {
    std::vector<std::optional<estimate::Peak>> results(tasks);
    const auto task = [&](std::size_t i, Monitor& monitor) {
      estimate::Posterior posterior = shared;
      LineDensity density(posterior);
      results[i] = work(static_cast<Index>(i), density, monitor);
    };
    run_tasks(results.size(), threads, task, progress);
    std::vector<estimate::Peak> found;
    for (const std::optional<estimate::Peak>& result : results) {
      if (result) {
        found.push_back(*result);
      }
    }
    return found;
  };
  const estimate::Approximation near =
      estimate::approximate(as_theta(shared, mode), as_square(shared, covariance), shared.priors());
  std::vector<estimate::Peak> peaks = search(1, [&](Index, LineDensity& density, Monitor& monitor) {
    return estimate::measure_peak(density, near.centre, near.root, monitor);
  });
  if (peaks.empty()) {
    return {};
  }
  const estimate::Peak home = peaks.front();
  peaks = search(2 * size + thetas.cols(), [&](Index i, LineDensity& density, Monitor& monitor) {
    return i < 2 * size
               ? estimate::climb_aside(density, home, i / 2, i % 2 == 0 ? -1.0 : 1.0, monitor)
               : estimate::climb(density, density.transform().to_line(thetas.col(i - 2 * size)),
                                 home.root, monitor);
  });
  peaks = estimate::distinct_peaks(peaks, home.root, kFallInHeight, kMostMeasured);
  peaks = search(count(peaks), [&](Index i, LineDensity& density, Monitor& monitor) {
    return estimate::measure_peak(density, peaks[i].centre, home.root, monitor);
  });
  peaks.push_back(home);

  Rcpp::List result;
  for (const estimate::Peak& peak :
       estimate::distinct_peaks(peaks, home.root, kFallInMass, kMostKept)) {
    result.push_back(Rcpp::List::create(Rcpp::Named("centre") = r_vector(peak.centre),
                                        Rcpp::Named("root") = r_matrix(peak.root),
                                        Rcpp::Named("log_mass") = peak.log_weight));
  }
  return result;
}
