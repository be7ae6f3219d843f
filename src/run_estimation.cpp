// Chains and batches of particles, each on a copy of the posterior and a random stream of its own.
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "engine.h"
#include "estimate/chain.h"
#include "estimate/particles.h"
#include "parallel.h"
#include "read_tasks.h"

using namespace rudsge;

namespace {

estimate::ChainState state_of(const Rcpp::List& chain) {
  const Rcpp::List fields = chain["state"];
  estimate::ChainState state;
  if (fields.size() == 0) {
    return state;
  }
  const Rcpp::CharacterVector names(Rf_getAttrib(fields, R_NamesSymbol));
  require(names.size() == fields.size());
  for (R_xlen_t i = 0; i < fields.size(); ++i) {
    state[Rcpp::as<std::string>(names[i])] = Rcpp::as<std::vector<double>>(fields[i]);
  }
  return state;
}

}  // namespace

// Each chain has a `seed` and a `state`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_advance_chains(SEXP handle, const Rcpp::List& chains, const Rcpp::List& plan,
                              double seconds, int threads, const Rcpp::Function& progress) {
  const estimate::Posterior& shared = posterior_of(handle);
  estimate::ChainSettings settings{
      as_theta(shared, plan["mode"]), as_square(shared, plan["covariance"]),
      Rcpp::as<int>(plan["warmup"]),  Rcpp::as<int>(plan["draws"]),
      Rcpp::as<int>(plan["thin"]),    std::nullopt};
  if (Rcpp::as<std::string>(plan["method"]) == "nuts") {
    settings.nuts = {
        Rcpp::as<double>(plan["target_acceptance"]), Rcpp::as<int>(plan["max_depth"]),
        read_each(plan["peaks"], [&](const Rcpp::List& peak) {
          return estimate::Peak{as_theta(shared, peak["centre"]), as_square(shared, peak["root"])};
        })};
  }
  require(settings.thin > 0);
  const std::vector<estimate::Seed> streams = seeds_of(chains);
  const std::vector<estimate::ChainState> states = read_each(chains, state_of);
  std::vector<estimate::Segment> segments(streams.size());
  const auto sample = [&](std::size_t i, estimate::Monitor& monitor) {
    estimate::Posterior posterior = shared;
    segments[i] =
        estimate::advance_chain(posterior, settings, streams[i], states[i], seconds, monitor);
  };
  run_tasks(segments.size(), threads, sample, progress);

  Rcpp::List result;
  for (estimate::Segment& segment : segments) {
    result.push_back(Rcpp::List::create(Rcpp::Named("state") = segment.state,
                                        Rcpp::Named("draws") = segment.draws,
                                        Rcpp::Named("statuses") = r_counts(segment.statuses)));
    segment = {};
  }
  return result;
}

// Each batch has `thetas`, a column a particle. With no `moves` they are evaluated. Else it also
// has `log_bases`, `log_posteriors`, a `seed`, and in `half` the number of its mutation.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_move_particles(SEXP handle, SEXP earlier_handle, const Rcpp::List& batches,
                              const Rcpp::List& stage, int threads,
                              const Rcpp::Function& progress) {
  const estimate::Posterior& shared = posterior_of(handle);
  std::optional<estimate::Posterior> shared_earlier;
  if (Rf_isNull(earlier_handle) == FALSE) {
    shared_earlier.emplace(posterior_of(earlier_handle));
    require(shared_earlier->size() == shared.size());
  }
  const int moves = stage["moves"];
  const double temperature = stage["temperature"];
  std::vector<estimate::Particles> particles = read_each(batches, [&](const Rcpp::List& batch) {
    const Matrix thetas = as_matrix(batch["thetas"]);
    const auto densities = [&](const char* name) {
      Vector values = moves > 0 ? as_vector(batch[name]) : Vector(thetas.cols());
      require(thetas.rows() == shared.size() && values.size() == thetas.cols());
      return values;
    };
    return estimate::Particles{thetas, densities("log_bases"), densities("log_posteriors")};
  });
  std::vector<estimate::Mutation> mutations;
  std::vector<estimate::Seed> streams;
  Indices halves;
  if (moves > 0) {
    mutations = read_each(stage["shapes"], [&](const Rcpp::List& shape) {
      return estimate::Mutation{as_theta(shared, shape["centre"]), as_square(shared, shape["root"]),
                                as_square(shared, shape["inverse_root"]),
                                Rcpp::as<double>(stage["reach"]), moves};
    });
    streams = seeds_of(batches);
    halves = read_each(batches, [&](const Rcpp::List& batch) {
      return as_indices(batch["half"], count(mutations)).at(0);
    });
  }

  std::vector<std::int64_t> accepted(particles.size());
  std::vector<StatusCounts> statuses(particles.size());
  const auto work = [&](std::size_t i, estimate::Monitor& monitor) {
    estimate::Posterior posterior = shared;
    std::optional<estimate::Posterior> earlier = shared_earlier;
    const estimate::Bridge bridge{posterior, earlier ? &*earlier : nullptr, temperature};
    posterior.reset_counts();
    if (moves > 0) {
      estimate::Random random(streams[i]);
      accepted[i] =
          estimate::mutate_particles(bridge, mutations[halves[i]], particles[i], random, monitor);
    } else {
      estimate::evaluate_particles(bridge, particles[i], monitor);
    }
    statuses[i] = posterior.counts();
  };
  run_tasks(particles.size(), threads, work, progress);

  Rcpp::List result(particles.size());
  for (Index i = 0; i < count(particles); ++i) {
    result[i] =
        Rcpp::List::create(Rcpp::Named("thetas") = r_matrix(particles[i].thetas),
                           Rcpp::Named("log_bases") = r_vector(particles[i].log_bases),
                           Rcpp::Named("log_posteriors") = r_vector(particles[i].log_posteriors),
                           Rcpp::Named("accepted") = static_cast<double>(accepted[i]),
                           Rcpp::Named("statuses") = r_counts(statuses[i]));
  }
  return result;
}
