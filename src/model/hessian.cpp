#include "model/hessian.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "model/derivative.h"

namespace rudsge::model {
namespace {

std::vector<NodeId> residuals_of(Graph& graph, const Source& source) {
  std::vector<NodeId> residuals;
  residuals.reserve(source.equations.size());
  for (const Equation& equation : source.equations) {
    residuals.push_back(graph.apply(Operation::subtract, equation.left, equation.right));
  }
  return residuals;
}

// Appends the item if the list lacks it.
Index place_in(Indices& list, Index item) {
  const Index place = std::find(list.begin(), list.end(), item) - list.begin();
  if (place == count(list)) {
    list.push_back(item);
  }
  return place;
}

}  // namespace

Hessian::Hessian(const Source& source) {
  Graph graph(source.nodes);
  std::unordered_map<NodeId, Index> term_of;
  const auto term = [&](NodeId leaf) {
    const auto [place, is_new] = term_of.try_emplace(leaf, count(terms));
    if (is_new) {
      terms.push_back({graph[leaf].slot, graph[leaf].lag});
    }
    return place->second;
  };

  const std::vector<NodeId> residuals = residuals_of(graph, source);
  std::vector<NodeId> derivatives;
  for (Index row = 0; row < count(residuals); ++row) {
    Block block{row, {}, {}};
    std::unordered_set<NodeId> seen;
    for (const Partial& first : differentiate(graph, residuals[row], is_timed)) {
      seen.insert(first.leaf);
      for (const Partial& second : differentiate(graph, first.derivative, is_timed)) {
        if (seen.count(second.leaf) > 0) {
          block.cells.push_back({place_in(block.terms, term(first.leaf)),
                                 place_in(block.terms, term(second.leaf)), count(derivatives)});
          derivatives.push_back(second.derivative);
        }
      }
    }
    if (!block.cells.empty()) {
      blocks.push_back(std::move(block));
    }
  }
  const std::vector<NodeId> at_rest = graph.at_steady_state(derivatives);
  tape = Tape(graph, at_rest);
}

Vector held_residuals(const Source& source, const Vector& point, const Vector& held) {
  Graph graph(source.nodes);
  const auto offset = static_cast<Slot>(point.size());
  const std::vector<NodeId> roots = graph.substitute(residuals_of(graph, source), [&](NodeId id) {
    return is_timed(graph[id]) ? graph.input(offset + graph[id].slot) : id;
  });
  Vector both(point.size() + held.size());
  both << point, held;
  return Tape(graph, roots).evaluate(both);
}

}  // namespace rudsge::model
