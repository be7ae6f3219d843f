#include "model/model.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <unordered_map>
#include <utility>

#include "model/derivative.h"

namespace rudsge::model {
namespace {

std::vector<Assignment> compose(Graph& graph, std::vector<Assignment> composed,
                                const std::vector<Assignment>& assignments) {
  std::unordered_map<Slot, NodeId> assigned;
  for (const Assignment& assignment : composed) {
    assigned[assignment.target] = assignment.value;
  }
  const auto latest = [&](NodeId leaf) {
    const Slot slot = graph[leaf].slot;
    const auto found = assigned.find(slot);
    return found == assigned.end() ? graph.input(slot) : found->second;
  };
  for (const Assignment& assignment : assignments) {
    const NodeId value = graph.substitute({assignment.value}, latest).front();
    assigned[assignment.target] = value;
    composed.push_back({assignment.target, value});
  }
  return composed;
}

System static_system(Graph& graph, const std::vector<Equation>& equations, Index first,
                     Index size) {
  System system{first, size, {}, {}, {}, {}};
  for (const Equation& equation : equations) {
    const std::vector<NodeId> sides = graph.at_steady_state({equation.left, equation.right});
    system.residuals.push_back(graph.apply(Operation::subtract, sides[0], sides[1]));
    system.scales.push_back(
        graph.apply(Operation::max, graph.number(1.0), graph.apply(Operation::abs, sides[0])));
  }
  const auto is_unknown = [first](const Node& leaf) { return leaf.slot >= first; };
  for (Index row = 0; row < size; ++row) {
    for (const Partial& partial : differentiate(graph, system.residuals[row], is_unknown)) {
      system.pattern.push_back({row, graph[partial.leaf].slot - first});
      system.jacobian.push_back(partial.derivative);
    }
  }
  return system;
}

// Rewrites a linear system with any leads and lags as one with a single lead and lag.
class Linearisation {
 public:
  explicit Linearisation(Model& model) : model_(model) {
    for (Index i = 0; i < model.layout.variables; ++i) {
      const auto slot = static_cast<Slot>(model.layout.first_variable() + i);
      positions_[{slot, 0}] = i;
      model.structure.origins.push_back({slot, 0});
    }
  }

  void add(Index row, Slot slot, Index lag, NodeId derivative) {
    const bool is_shock = slot < model_.layout.first_variable();
    if (is_shock && lag == 0) {
      terms_.push_back({Block::shock, row, slot - model_.layout.parameters, derivative});
    } else if (is_shock && lag > 0) {
      return;  // Its expectation is zero.
    } else if (lag == 0) {
      terms_.push_back({Block::current, row, position(slot, 0), derivative});
    } else if (lag < 0) {
      terms_.push_back({Block::lag, row, position(slot, lag + 1), derivative});
    } else {
      terms_.push_back({Block::lead, row, position(slot, lag - 1), derivative});
    }
  }

  void finish() {
    Structure& structure = model_.structure;
    // Defining an added variable may add the next one, so the list grows as it is read.
    for (Index i = model_.layout.variables; i < structure.size(); ++i) {
      const Origin origin = structure.origins[i];
      terms_.push_back({Block::current, i, i, model_.graph.number(-1.0)});
      add(i, origin.slot, origin.lag, model_.graph.number(1.0));
    }
    structure.shocks = model_.layout.shocks;
    structure.states = columns_of(Block::lag);
    const std::vector<bool> exogenous = find_exogenous();
    structure.driven_states =
        std::stable_partition(structure.states.begin(), structure.states.end(),
                              [&](Index i) { return !exogenous[i]; }) -
        structure.states.begin();
    structure.forward = columns_of(Block::lead);
    std::stable_partition(terms_.begin(), terms_.end(),
                          [](const Term& term) { return term.block == Block::current; });
    std::vector<NodeId> derivatives;
    for (const Term& term : terms_) {
      (term.block == Block::current ? structure.current : structure.outer)
          .push_back({term.row, column_of(term)});
      derivatives.push_back(term.derivative);
    }
    model_.jacobian = model_.graph.at_steady_state(derivatives);
  }

 private:
  enum class Block : std::uint8_t { current, lag, shock, lead };
  struct Term {
    Block block;
    Index row;
    Index column;
    NodeId derivative;
  };

  Index position(Slot slot, Index lag) {
    const auto [place, is_new] = positions_.try_emplace({slot, lag}, model_.structure.size());
    if (is_new) {
      model_.structure.origins.push_back({slot, lag});
    }
    return place->second;
  }

  // A variable is exogenous if an equation with no lead gives it from exogenous ones and its past.
  std::vector<bool> find_exogenous() const {
    const Index size = model_.structure.size();
    std::vector<std::vector<Term>> rows(size);
    for (const Term& term : terms_) {
      if (term.block != Block::shock) {
        rows[term.row].push_back(term);
      }
    }
    std::vector<bool> exogenous(size, false);
    for (bool grew = true; grew;) {
      grew = false;
      for (const std::vector<Term>& row : rows) {
        const auto own = std::find_if(row.begin(), row.end(), [&](const Term& term) {
          return term.block == Block::current && !exogenous[term.column];
        });
        const auto is_given = [&](const Term& term) {
          return term.block != Block::lead &&
                 (term.column == own->column || exogenous[term.column]);
        };
        if (own != row.end() && std::all_of(row.begin(), row.end(), is_given)) {
          exogenous[own->column] = grew = true;
        }
      }
    }
    return exogenous;
  }

  Indices columns_of(Block block) const {
    Indices columns;
    for (const Term& term : terms_) {
      if (term.block == block) {
        columns.push_back(term.column);
      }
    }
    std::sort(columns.begin(), columns.end());
    columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
    return columns;
  }

  Index column_of(const Term& term) const {
    const Structure& structure = model_.structure;
    const auto rank = [&](const Indices& among) {
      return std::find(among.begin(), among.end(), term.column) - among.begin();
    };
    switch (term.block) {
      case Block::lag:
        return rank(structure.states);
      case Block::shock:
        return count(structure.states) + term.column;
      case Block::lead:
        return structure.rule_width() + rank(structure.forward);
      case Block::current:
        break;
    }
    return term.column;
  }

  Model& model_;
  std::map<std::pair<Slot, Index>, Index> positions_;
  std::vector<Term> terms_;
};

void add_dynamic_part(Model& model, const std::vector<Equation>& equations) {
  Graph& graph = model.graph;
  Linearisation system(model);
  for (Index row = 0; row < count(equations); ++row) {
    const NodeId residual =
        graph.apply(Operation::subtract, equations[row].left, equations[row].right);
    std::vector<NodeId> derivatives;
    for (const Partial& partial : differentiate(graph, residual, is_timed)) {
      const Node leaf = graph[partial.leaf];
      system.add(row, leaf.slot, leaf.lag, partial.derivative);
      derivatives.push_back(partial.derivative);
    }
    const std::vector<NodeId> used = graph.closure(derivatives);
    if (std::any_of(used.begin(), used.end(), [&](NodeId id) { return is_timed(graph[id]); })) {
      model.nonlinear_equations.push_back(row);
    }
  }
  system.finish();
}

}  // namespace

Model::Model(Definition definition)
    : graph(std::move(definition.graph)),
      layout(definition.layout),
      source(std::make_shared<Source>(Source{graph.nodes(), definition.dynamic_equations, layout})),
      checks_steady_state(definition.checks_steady_state),
      guesses(definition.routine.guesses),
      conditions(definition.routine.conditions) {
  trends = definition.trends;
  closed_form = compose(graph, definition.routine.results, definition.steady_state);
  statics =
      static_system(graph, definition.static_equations, layout.first_variable(), layout.variables);
  std::vector<Equation> solved;
  for (const NodeId residual : definition.routine.residuals) {
    solved.push_back({graph.number(0.0), residual});
  }
  implicit = static_system(graph, solved, layout.size(), count(solved));
  add_dynamic_part(*this, definition.dynamic_equations);
}

}  // namespace rudsge::model
