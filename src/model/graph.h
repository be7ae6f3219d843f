// An expression graph in which equal expressions are one node.
#ifndef RUDSGE_MODEL_GRAPH_H
#define RUDSGE_MODEL_GRAPH_H

#include <cstddef>
#include <cstdint>
#include <functional>
#include <unordered_map>
#include <vector>

#include "mod/operation.h"

namespace rudsge::model {

using mod::Operation;

// Operands always have smaller ids than the nodes that use them.
using NodeId = std::int32_t;
// A place in the vector of parameters, shocks and variables at which tapes are evaluated.
using Slot = std::int32_t;

struct Node {
  enum class Kind : std::uint8_t {
    number,
    input,  // a parameter, or a steady-state value
    timed,  // a variable or shock at a lead or lag
    operation
  };

  Kind kind = Kind::number;
  Operation operation = Operation::add;
  NodeId first = -1;
  NodeId second = -1;
  Slot slot = -1;
  std::int32_t lag = 0;
  double value = 0.0;

  bool operator==(const Node& other) const;
};

inline bool is_timed(const Node& node) { return node.kind == Node::Kind::timed; }

class Graph {
 public:
  Graph() = default;
  // From what `nodes` gave. Every node keeps its id.
  explicit Graph(const std::vector<Node>& nodes);

  NodeId number(double value);
  NodeId input(Slot slot);
  NodeId timed(Slot slot, std::int32_t lag);
  // Folds constants and drops terms that are 0 or factors that are 1.
  NodeId apply(Operation operation, NodeId first, NodeId second = -1);

  Node operator[](NodeId id) const { return nodes_[id]; }
  const std::vector<Node>& nodes() const { return nodes_; }
  bool is_number(NodeId id, double value) const;

  // The roots and all that they use, operands first.
  std::vector<NodeId> closure(const std::vector<NodeId>& roots) const;

  // Rebuilds the roots with each input or timed leaf replaced.
  std::vector<NodeId> substitute(const std::vector<NodeId>& roots,
                                 const std::function<NodeId(NodeId)>& replace);
  // The roots with every lead and lag at its steady state.
  std::vector<NodeId> at_steady_state(const std::vector<NodeId>& roots);

 private:
  struct Hash {
    std::size_t operator()(const Node& node) const;
  };

  NodeId intern(const Node& node);
  NodeId simplify(Operation operation, NodeId first, NodeId second);

  std::vector<Node> nodes_;
  std::unordered_map<Node, NodeId, Hash> ids_;
};

}  // namespace rudsge::model

#endif
