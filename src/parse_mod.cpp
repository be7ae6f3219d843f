// Hands a parsed model file to R. Symbols and nodes are numbered from 1 there.
#include <Rcpp.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "mod/keywords.h"
#include "mod/parser.h"
#include "utf8.h"

namespace {

namespace mod = rudsge::mod;
using Rcpp::Named;
using rudsge::utf8;
using Reach = mod::ExpressionPool::Reach;

int r_index(int id) { return id == mod::kNone ? NA_INTEGER : id + 1; }
// A place goes to R as the number of bytes before it.
double r_place(mod::Offset where) { return static_cast<double>(where); }

// One vector from a field of each item.
template <typename Vector, typename Items, typename Field>
Vector column(const Items& items, Field field) {
  Vector result(items.size());
  R_xlen_t i = 0;
  for (const auto& item : items) {
    result[i++] = field(item);
  }
  return result;
}

template <typename Item>
Rcpp::CharacterVector strings(const std::vector<Item>& items, std::string Item::*field) {
  return column<Rcpp::CharacterVector>(items, [&](const Item& item) { return utf8(item.*field); });
}

template <typename Item>
Rcpp::IntegerVector indices(const std::vector<Item>& items, int Item::*field) {
  return column<Rcpp::IntegerVector>(items, [&](const Item& item) { return r_index(item.*field); });
}

template <typename Item>
Rcpp::NumericVector places(const std::vector<Item>& items) {
  return column<Rcpp::NumericVector>(items, [](const Item& item) { return r_place(item.where); });
}

// A list of numbers alone, or of strings alone, becomes a vector.
Rcpp::RObject wrap_value(const mod::OptionValue& value) {
  using Kind = mod::OptionValue::Kind;
  const auto all_are = [&](Kind kind) {
    return std::all_of(value.items.begin(), value.items.end(),
                       [&](const mod::OptionValue& item) { return item.kind == kind; });
  };
  if (value.kind == Kind::flag) {
    return Rcpp::wrap(true);
  }
  if (value.kind == Kind::number) {
    return Rcpp::wrap(value.number);
  }
  if (value.kind == Kind::text) {
    return Rcpp::wrap(utf8(value.text));
  }
  if (all_are(Kind::number)) {
    return Rcpp::wrap(
        column<Rcpp::NumericVector>(value.items, [](const auto& item) { return item.number; }));
  }
  if (all_are(Kind::text)) {
    return Rcpp::wrap(strings(value.items, &mod::OptionValue::text));
  }
  return Rcpp::wrap(column<Rcpp::List>(value.items, wrap_value));
}

// `node` has the fields of the first entry, then those of the second, and so on.
Rcpp::List wrap_entries(const std::vector<mod::Entry>& entries) {
  std::vector<int> nodes;
  for (const mod::Entry& entry : entries) {
    nodes.insert(nodes.end(), entry.nodes.begin(), entry.nodes.end());
  }
  return Rcpp::List::create(Named("kind") = strings(entries, &mod::Entry::kind),
                            Named("first") = indices(entries, &mod::Entry::first),
                            Named("second") = indices(entries, &mod::Entry::second),
                            Named("node") = column<Rcpp::IntegerVector>(nodes, r_index),
                            Named("shape") = strings(entries, &mod::Entry::shape),
                            Named("place") = places(entries));
}

Rcpp::List wrap_statement(const mod::Statement& statement) {
  auto options = column<Rcpp::List>(
      statement.options, [](const mod::Option& option) { return wrap_value(option.value); });
  options.names() = strings(statement.options, &mod::Option::name);
  return Rcpp::List::create(
      Named("name") = statement.name, Named("effect") = statement.effect,
      Named("options") = options, Named("arguments") = utf8(statement.arguments),
      Named("entries") = wrap_entries(statement.entries), Named("text") = utf8(statement.text),
      Named("place") = r_place(statement.where));
}

Rcpp::List wrap_symbols(const std::vector<mod::Symbol>& symbols) {
  const auto kind = [](const mod::Symbol& symbol) { return utf8(symbol_kind_name(symbol.kind)); };
  return Rcpp::List::create(Named("name") = strings(symbols, &mod::Symbol::name),
                            Named("kind") = column<Rcpp::CharacterVector>(symbols, kind),
                            Named("tex_name") = strings(symbols, &mod::Symbol::tex_name),
                            Named("long_name") = strings(symbols, &mod::Symbol::long_name),
                            Named("is_special") = column<Rcpp::LogicalVector>(
                                symbols, [](const auto& each) { return each.is_special; }),
                            Named("place") = places(symbols));
}

Rcpp::CharacterVector wrap_tags(const mod::Equation& equation) {
  using Tag = std::pair<std::string, std::string>;
  Rcpp::CharacterVector tags = strings(equation.tags, &Tag::second);
  tags.names() = strings(equation.tags, &Tag::first);
  return tags;
}

Rcpp::List wrap_equations(const std::vector<mod::Equation>& equations) {
  return Rcpp::List::create(Named("node") = indices(equations, &mod::Equation::node),
                            Named("role") = strings(equations, &mod::Equation::role),
                            Named("text") = strings(equations, &mod::Equation::text),
                            Named("tags") = column<Rcpp::List>(equations, wrap_tags),
                            Named("place") = places(equations));
}

std::string_view node_name(const mod::PoolNode& node, const mod::SymbolTable& symbols) {
  if (node.kind == mod::NodeKind::operation) {
    return operation_name(node.operation);
  }
  if (node.kind == mod::NodeKind::symbol) {
    return symbol_kind_name(symbols[node.symbol].kind);
  }
  return node.kind == mod::NodeKind::number ? "number" : "steady_state";
}

// The nodes that the equations and steady_state_model use, under their numbers in the pool.
Rcpp::List wrap_graph(const mod::Program& program) {
  std::vector<int> roots;
  roots.reserve(program.equations.size() + program.steady_state_model.size());
  for (const mod::Equation& equation : program.equations) {
    roots.push_back(equation.node);
  }
  for (const auto* entries :
       {&program.steady_state_model, &program.observation_trends, &program.auxiliaries}) {
    for (const mod::Entry& entry : *entries) {
      roots.push_back(entry.nodes.front());
    }
  }
  const std::vector<int> ids = program.pool.reachable(roots, Reach::everything);
  std::vector<mod::PoolNode> nodes(ids.size());
  std::transform(ids.begin(), ids.end(), nodes.begin(), [&](int id) { return program.pool[id]; });
  const auto name = [&](const mod::PoolNode& node) {
    return utf8(node_name(node, program.symbols));
  };
  const auto value = [](const mod::PoolNode& node) {
    return node.kind == mod::NodeKind::number ? node.value : NA_REAL;
  };
  return Rcpp::List::create(
      Named("id") = column<Rcpp::IntegerVector>(ids, r_index),
      Named("op") = column<Rcpp::CharacterVector>(nodes, name),
      Named("first") = indices(nodes, &mod::PoolNode::first),
      Named("second") = indices(nodes, &mod::PoolNode::second),
      Named("value") = column<Rcpp::NumericVector>(nodes, value),
      Named("symbol") = indices(nodes, &mod::PoolNode::symbol),
      Named("lag") = column<Rcpp::IntegerVector>(nodes, [](const auto& node) { return node.lag; }));
}

Rcpp::IntegerVector symbols_in_dynamic_model(const mod::Program& program) {
  std::vector<int> roots;
  for (const mod::Equation& equation : program.equations) {
    if (equation.role != "static") {
      roots.push_back(equation.node);
    }
  }
  return column<Rcpp::IntegerVector>(program.pool.reachable(roots, Reach::outside_steady_state),
                                     [&](int id) { return r_index(program.pool[id].symbol); });
}

Rcpp::List wrap_mentions(const std::vector<mod::Mention>& mentions) {
  return Rcpp::List::create(Named("text") = strings(mentions, &mod::Mention::text),
                            Named("place") = places(mentions));
}

Rcpp::List wrap_error(const mod::ParseError& error) {
  return Rcpp::List::create(Named("kind") = error.kind, Named("message") = utf8(error.what()),
                            Named("place") = r_place(error.where),
                            Named("misspelt") = utf8(error.misspelt),
                            Named("candidates") = utf8(error.candidates));
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_parse_mod(const std::string& text) {
  mod::Program program = mod::parse_program(text);
  Rcpp::List result = Rcpp::List::create(
      Named("symbols") = wrap_symbols(program.symbols.all()), Named("graph") = wrap_graph(program),
      Named("equations") = wrap_equations(program.equations), Named("linear") = program.linear,
      Named("in_dynamic_model") = symbols_in_dynamic_model(program),
      Named("observation_trends") = wrap_entries(program.observation_trends),
      Named("steady_state_model") = wrap_entries(program.steady_state_model),
      Named("steady_state_code") = wrap_mentions(program.steady_state_code),
      Named("auxiliaries") = wrap_entries(program.auxiliaries),
      Named("statements") = column<Rcpp::List>(program.statements, wrap_statement),
      Named("undeclared") = wrap_mentions(program.undeclared),
      Named("early_reads") = wrap_mentions(program.early_reads),
      Named("warnings") = wrap_mentions(program.warnings), Named("error") = R_NilValue,
      Named("pool") = R_NilValue);
  result["trending_equations"] = column<Rcpp::IntegerVector>(program.trending_equations, r_index);
  result["balanced_growth_tolerance"] = program.balanced_growth_tolerance;
  if (program.error) {
    result["error"] = wrap_error(*program.error);
  }
  result["pool"] =
      Rcpp::XPtr<mod::ExpressionPool>(new mod::ExpressionPool(std::move(program.pool)));
  return result;
}

// The value of each node, NA for an empty field, and the symbols that it read. `values` has an
// element for each symbol of the program that `pool` came with.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_evaluate_nodes(SEXP pool, const Rcpp::IntegerVector& nodes,
                              const Rcpp::NumericVector& values) {
  const Rcpp::XPtr<mod::ExpressionPool> expressions(pool);
  Rcpp::NumericVector results(nodes.size(), NA_REAL);
  Rcpp::List reads(nodes.size());
  for (R_xlen_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i] != NA_INTEGER) {
      const int node = nodes[i] - 1;
      const auto evaluation = expressions->evaluate(node, values.begin());
      // A written `nan` means "no value"; a computed one stays NaN, and is a fault.
      const bool is_blank =
          (*expressions)[node].kind == mod::NodeKind::number && std::isnan(evaluation.value);
      results[i] = is_blank ? NA_REAL : evaluation.value;
      reads[i] = column<Rcpp::IntegerVector>(evaluation.symbols_read, r_index);
    }
  }
  return Rcpp::List::create(Named("value") = results, Named("reads") = reads);
}

// [[Rcpp::export(rng = false)]]
Rcpp::CharacterVector cpp_keywords() { return strings(mod::all_keywords(), &mod::Keyword::name); }
