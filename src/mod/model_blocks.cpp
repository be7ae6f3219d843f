// The blocks whose expressions stay in the model: model and steady_state_model.
#include <algorithm>

#include "mod/keywords.h"
#include "mod/parse_state.h"

namespace rudsge::mod {
namespace {

void parse_local(ParseState& state) {
  const Token name = state.tokens.expect_name("the name of a local");
  const std::string text(name.text);
  if (state.program.symbols.find_declared(text) != kNone || !can_be_declared(text)) {
    throw ParseError("model", name.begin,
                     backticked(text) + " is already declared, so it cannot name a `#` local.");
  }
  state.tokens.expect("=");
  const int node = parse_expression(state, Scope::model);
  state.tokens.expect_semicolon();
  if (!state.locals.emplace(text, node).second) {
    throw ParseError("model", name.begin, "The local " + backticked(text) + " is defined twice.");
  }
}

void parse_tag(ParseState& state, Equation& equation) {
  TokenStream& tokens = state.tokens;
  const Token name = tokens.expect_name("a tag such as `name`");
  const std::string key = to_lower(name.text);
  std::string value;
  if (tokens.accept("=")) {
    value = tokens.expect_quoted();
  }
  if (key == "mcp" || key == "bind" || key == "relax") {
    refuse(name.begin, "occasionally binding constraints, here the tag " + backticked(key));
  }
  if ((key == "endogenous" || key == "exogenous" || key == "parameter") &&
      state.program.symbols.find_declared(value) == kNone) {
    const SymbolKind kind = key == "endogenous"  ? SymbolKind::variable
                            : key == "exogenous" ? SymbolKind::shock
                                                 : SymbolKind::parameter;
    declare(state, {TokenKind::name, value, name.begin, false}, kind);
  }
  if (std::any_of(equation.tags.begin(), equation.tags.end(),
                  [&](const auto& tag) { return tag.first == key; })) {
    throw ParseError("syntax", name.begin, "The tag " + backticked(key) + " is given twice.");
  }
  if (key == "static" || key == "dynamic") {
    if (equation.role != "both") {
      throw ParseError("syntax", name.begin, "An equation cannot be both `static` and `dynamic`.");
    }
    equation.role = key;
  }
  equation.tags.emplace_back(key, value);
}

void parse_equation(ParseState& state) {
  TokenStream& tokens = state.tokens;
  ExpressionPool& pool = state.program.pool;
  Equation equation;
  while (tokens.peek().is("[")) {
    const Token opening = tokens.take();
    do {
      parse_tag(state, equation);
    } while (tokens.accept(","));
    tokens.expect_closing(opening);
  }
  equation.where = tokens.peek().begin;
  const int left = parse_expression(state, Scope::model);
  const int right = tokens.accept("=") ? parse_expression(state, Scope::model) : pool.number(0.0);
  if (tokens.peek().is("=")) {
    throw ParseError("syntax", tokens.peek().begin,
                     "This is the equation's second `=`. Is a semicolon missing before it?");
  }
  equation.node = pool.operation(Operation::subtract, left, right);
  equation.text = tokens.one_line(equation.where);
  tokens.expect_semicolon();
  state.program.equations.push_back(std::move(equation));
}

int steady_state_target(SymbolTable& symbols, const Token& name) {
  if (const int id = symbols.find_declared(name.text); id != kNone) {
    if (symbols[id].kind == SymbolKind::trend) {
      throw ParseError("model", name.begin,
                       backticked(name.text) + " is a trend: it has no value.");
    }
    if (symbols[id].kind == SymbolKind::shock) {
      throw ParseError("model", name.begin,
                       "`steady_state_model` cannot set the shock " + backticked(name.text) +
                           ". Give its value in `initval`.");
    }
    return id;
  }
  const int id = symbols.find_temporary(name.text);
  return id == kNone ? symbols.add(name, SymbolKind::temporary) : id;
}

// Keeps the block as MATLAB code if it calls a function that the model language lacks.
bool accept_steady_state_code(ParseState& state) {
  TokenStream ahead = state.tokens;
  const Offset begin = ahead.peek().begin;
  std::string code;
  bool is_matlab = false;
  while (!ahead.at_end() && !ahead.peek().is_word("end")) {
    const Token token = ahead.take();
    const bool is_name = token.kind == TokenKind::name;
    const bool is_declared = state.program.symbols.find_declared(token.text) != kNone;
    const bool is_builtin = is_name && is_reserved(token.text) && !is_declared;
    is_matlab |= token.is("[") || (is_name && ahead.peek().is("(") && !ahead.peek().starts_line &&
                                   !is_builtin && !is_declared);
    code.resize(token.begin - begin, ' ');
    code += is_builtin ? to_lower(token.text) : std::string(token.text);
  }
  if (!is_matlab || !ahead.accept_word("end")) {
    return false;
  }
  ahead.expect_semicolon();
  state.tokens = ahead;
  state.program.steady_state_code.push_back({code, begin});
  return true;
}

}  // namespace

void parse_model(ParseState& state, Statement& block) {
  // All but the first and the last only choose how Dynare computes.
  parse_block_head(
      state.tokens, block,
      {"linear", "use_dll", "block", "bytecode", "cutoff", "mfs", "static_mfs", "no_static",
       "differentiate_forward_vars", "parallel_local_files", "balanced_growth_test_tol"});
  for (const Option& option : block.options) {
    state.program.linear |= option.name == "linear";
    if (option.name == "balanced_growth_test_tol") {
      state.program.balanced_growth_tolerance = option.value.number;
    }
  }
  while (state.continues_block(block)) {
    if (state.tokens.accept("#")) {
      parse_local(state);
    } else {
      parse_equation(state);
    }
  }
}

void parse_steady_state_model(ParseState& state, Statement& block) {
  TokenStream& tokens = state.tokens;
  parse_block_head(tokens, block, {});
  const bool is_code = accept_steady_state_code(state);
  if (state.program.steady_state_code.size() + (state.program.steady_state_model.empty() ? 0 : 1) >
          1 ||
      (!is_code && !state.program.steady_state_code.empty())) {
    refuse(block.where, "several `steady_state_model` blocks of which one calls MATLAB",
           "Join them in one.");
  }
  while (!is_code && state.continues_block(block)) {
    const Token name = tokens.expect_name("a name");
    tokens.expect("=");
    Entry entry;
    entry.where = name.begin;
    entry.nodes = {parse_expression(state, Scope::steady_state_model)};
    tokens.expect_semicolon();
    entry.first = steady_state_target(state.program.symbols, name);
    ++state.steady_state_assignments[entry.first];
    state.program.steady_state_model.push_back(entry);
  }
}

void parse_observation_trends(ParseState& state, Statement& block) {
  Program& program = state.program;
  parse_block_head(state.tokens, block, {});
  while (state.continues_block(block)) {
    Entry entry;
    entry.where = state.tokens.peek().begin;
    entry.first = state.take_symbol({SymbolKind::variable}, "`observation_trends`");
    state.tokens.expect("(");
    entry.nodes = {parse_expression(state, Scope::value)};
    state.tokens.expect(")");
    state.tokens.expect_semicolon();
    for (const int id : program.pool.reachable(entry.nodes, ExpressionPool::Reach::everything)) {
      const int symbol = program.pool[id].symbol;
      if (symbol != kNone && program.symbols[symbol].kind != SymbolKind::parameter) {
        throw ParseError("model", entry.where, "A trend may use only parameters and numbers.");
      }
    }
    for (const Entry& earlier : program.observation_trends) {
      if (earlier.first == entry.first) {
        throw ParseError("model", entry.where, "This variable has a trend already.");
      }
    }
    program.observation_trends.push_back(entry);
  }
}

// `predetermined_variables` may follow the model, so this waits for the end of the file.
void complete_equations(ParseState& state) {
  Program& program = state.program;
  program.equations.insert(program.equations.end(), state.auxiliary_equations.begin(),
                           state.auxiliary_equations.end());
  std::vector<int> roots;
  roots.reserve(program.equations.size());
  for (const Equation& equation : program.equations) {
    roots.push_back(equation.node);
  }
  roots = program.pool.retime(roots, [&](const PoolNode& node) {
    return program.symbols[node.symbol].predetermined ? node.lag - 1 : node.lag;
  });
  remove_trends(state, roots);
  for (std::size_t i = roots.size() - state.auxiliary_equations.size(); i < roots.size(); ++i) {
    Entry entry;
    entry.where = program.equations[i].where;
    entry.first = program.pool[program.pool[roots[i]].first].symbol;
    // No read in `steady_state_model` has this version, so these see the block's last values.
    entry.nodes = program.pool.replace_symbols(
        {program.pool[roots[i]].second},
        [&](const PoolNode& node) { return program.pool.symbol(node.symbol, 0, -1); });
    program.auxiliaries.push_back(entry);
  }
  for (std::size_t i = 0; i < roots.size(); ++i) {
    Equation& equation = program.equations[i];
    equation.node = equation.role == "static"
                        ? program.pool.retime({roots[i]}, [](const PoolNode&) { return 0; }).front()
                        : roots[i];
  }
}

}  // namespace rudsge::mod
