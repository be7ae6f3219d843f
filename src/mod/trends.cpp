// Rewrites a model with `trend_var` and `var(deflator = )` in its stationary variables.
#include <cstdlib>

#include "mod/parse_state.h"

namespace rudsge::mod {

int shift_expression(Program& program, int node, int periods) {
  const auto shifted = [&](const PoolNode& leaf) {
    return program.symbols[leaf.symbol].kind == SymbolKind::parameter ? 0 : leaf.lag + periods;
  };
  return program.pool.retime({node}, shifted).front();
}

namespace {

// The trend `lag` periods away, with its present level taken as 1.
int relative_level(Program& program, const Trend& trend, int lag) {
  const Operation up = trend.in_logs ? Operation::add : Operation::multiply;
  const Operation down = trend.in_logs ? Operation::subtract : Operation::divide;
  int level = program.pool.number(trend.in_logs ? 0.0 : 1.0);
  for (int step = 0; step < std::abs(lag); ++step) {
    const int growth = shift_expression(program, trend.node, lag > 0 ? step + 1 : -step);
    level = program.pool.operation(lag > 0 ? up : down, level, growth);
    check_size(program.pool, program.symbols[trend.symbol].where);
  }
  return level;
}

}  // namespace

void remove_trends(ParseState& state, std::vector<int>& roots) {
  Program& program = state.program;
  ExpressionPool& pool = program.pool;
  const auto rewrite = [&](std::vector<int>& nodes, const Trend& trend,
                           const std::function<int(int)>& at_lag) {
    nodes = pool.replace_symbols(nodes, [&](const PoolNode& leaf) {
      check_size(pool, program.symbols[trend.symbol].where);
      return leaf.symbol == trend.symbol ? at_lag(leaf.lag)
                                         : pool.symbol(leaf.symbol, leaf.lag, leaf.version);
    });
  };
  // A deflator may hold variables that were declared earlier with deflators of their own.
  for (auto each = state.deflators.rbegin(); each != state.deflators.rend(); ++each) {
    rewrite(roots, *each, [&](int lag) {
      const int deflator = shift_expression(program, each->node, lag);
      return pool.operation(each->in_logs ? Operation::add : Operation::multiply,
                            pool.symbol(each->symbol, lag), deflator);
    });
  }
  program.trending_equations = roots;
  for (auto each = state.trends.rbegin(); each != state.trends.rend(); ++each) {
    rewrite(roots, *each, [&](int lag) { return relative_level(program, *each, lag); });
    rewrite(program.trending_equations, *each, [&](int lag) {
      return pool.operation(each->in_logs ? Operation::add : Operation::multiply,
                            pool.symbol(each->symbol), relative_level(program, *each, lag));
    });
  }
  for (const int id : pool.reachable(roots, ExpressionPool::Reach::everything)) {
    if (const int symbol = pool[id].symbol;
        symbol != kNone && program.symbols[symbol].kind == SymbolKind::trend) {
      throw ParseError("model", program.symbols[symbol].where,
                       "The trend " + backticked(program.symbols[symbol].name) +
                           " has no steady state, so it cannot stand in `STEADY_STATE()`.");
    }
  }
}

}  // namespace rudsge::mod
