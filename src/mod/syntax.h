// What the parser makes of a file: its symbols, its equations, and a script of statements.
#ifndef RUDSGE_MOD_SYNTAX_H
#define RUDSGE_MOD_SYNTAX_H

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "mod/expression_pool.h"
#include "mod/lexer.h"
#include "mod/symbol_table.h"

namespace rudsge::mod {

// It points into the expanded text: only R knows which file and line that came from.
struct ParseError : std::runtime_error {
  ParseError(std::string condition, Offset place, const std::string& message)
      : std::runtime_error(message), kind(std::move(condition)), where(place) {}

  // Lets the message end with the candidate that is nearest to `word`.
  ParseError suggesting(std::string_view word, std::vector<std::string> among) const {
    ParseError error = *this;
    error.misspelt = word;
    error.candidates = std::move(among);
    return error;
  }

  std::string kind;  // "syntax", "model" or "unsupported"
  Offset where;
  std::string misspelt;
  std::vector<std::string> candidates;
};

struct OptionValue {
  enum class Kind : std::uint8_t { flag, number, text, list };
  Kind kind = Kind::flag;
  double number = 0.0;
  std::string text;
  std::vector<OptionValue> items;
};

struct Option {
  std::string name;
  OptionValue value;
  Offset where = 0;
};

// An assignment, or a row of a block.
struct Entry {
  // In shocks "stderr", "variance", "covariance", "corr" or "deterministic"; in estimated_params
  // "parameter", "stderr" or "corr".
  std::string kind;
  int first = kNone;  // symbols
  int second = kNone;
  std::vector<int> nodes;  // `kNone` for an empty field
  std::string shape;       // of a prior
  Offset where = 0;
};

struct Statement {
  // The keyword in lower case, or "assignment" or "matlab".
  std::string name;
  // "run": sets values. "data": is only kept. "filter": is kept, and would change a filter's
  // result. "stop": computes with the model as it stands. "unread": follows the stop, and could
  // not be parsed; its one argument says why.
  std::string effect;
  std::vector<Option> options;
  std::vector<std::string> arguments;
  std::vector<Entry> entries;
  std::string text;
  Offset where = 0;
};

struct Equation {
  int node = kNone;
  std::string role = "both";
  std::vector<std::pair<std::string, std::string>> tags;
  std::string text;
  Offset where = 0;
};

struct Mention {
  std::string text;
  Offset where = 0;
};

// Declarations and equations hold for the whole file, wherever they stand, as in Dynare.
struct Program {
  SymbolTable symbols;
  ExpressionPool pool;
  std::vector<Equation> equations;
  bool linear = false;
  // The node of each equation with the trends' present levels still in it, to test that they
  // cancel.
  std::vector<int> trending_equations;
  double balanced_growth_tolerance = 1e-6;
  std::vector<Entry> steady_state_model;
  // The block's text instead, if it calls MATLAB functions.
  std::vector<Mention> steady_state_code;
  std::vector<Entry> auxiliaries;  // the steady state of each variable for an `EXPECTATION`
  std::vector<Entry> observation_trends;
  std::vector<Statement> statements;

  std::vector<Mention> undeclared;
  // Variables that steady_state_model reads before it sets them. A Ramsey problem does that with
  // its instruments, and deserves another message, so these wait for the end of the file.
  std::vector<Mention> early_reads;
  std::vector<Mention> warnings;
  // What came before an error is kept, since its cause may lie there: a misspelt keyword, say.
  std::optional<ParseError> error;
};

}  // namespace rudsge::mod

#endif
