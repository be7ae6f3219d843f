#include "mod/macro_expression.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "mod/macro_builtins.h"

namespace rudsge::mod::macro {

namespace {

using Kind = Expression::Kind;

// Dynare's order, loosest first. Signs and casts bind between `*` and `^`.
const std::map<std::string_view, int> kPrecedences{
    {"||", 1}, {"&&", 2}, {"==", 3}, {"!=", 3}, {"<", 4}, {">", 4},
    {"<=", 4}, {">=", 4}, {"in", 5}, {":", 6},  {"|", 7}, {"&", 8},
    {"+", 9},  {"-", 9},  {"*", 10}, {"/", 10}, {"^", 12}};
constexpr int kPrefixPrecedence = 11;

bool is_reserved(std::string_view name) {
  const std::string word = to_lower(name);
  return find_cast(word) || word == "true" || word == "false" || word == "inf" || word == "nan" ||
         word == "in" || word == "for" || word == "when";
}

Expression make(Kind kind, const Place& place, std::string name = "") {
  Expression expression;
  expression.kind = kind;
  expression.place = place;
  expression.name = std::move(name);
  return expression;
}

Expression literal(const Place& place, Value value) {
  Expression expression = make(Kind::literal, place);
  expression.value = std::move(value);
  return expression;
}

void attach(Expression& parent, Expression&& operand) {
  parent.height = std::max(parent.height, operand.height + 1);
  if (parent.height > kMaxEvaluationDepth) {
    throw Error(parent.place, "This expression chains more than " +
                                  with_commas(kMaxEvaluationDepth) +
                                  " operations. Split it over several `@#define` lines.");
  }
  parent.operands.push_back(std::move(operand));
}

Pattern to_pattern(const Expression& written) {
  Pattern pattern{{}, written.kind == Kind::tuple, written.place};
  const auto add = [&](const Expression& part) {
    if (part.kind != Kind::variable) {
      throw Error(part.place, "A loop needs a name, or a tuple of names, before `in`.");
    }
    pattern.names.push_back(part.name);
  };
  if (pattern.is_tuple) {
    std::for_each(written.operands.begin(), written.operands.end(), add);
  } else {
    add(written);
  }
  return pattern;
}

class Parser {
 public:
  explicit Parser(Tokens& tokens) : tokens_(tokens) {}

  // Reads the operators that bind tighter than `above`.
  Expression expression(int above = 0) {
    const Level level(depth_);
    if (depth_ > kMaxNesting) {
      throw Error(tokens_.peek().place, "This expression is nested more than " +
                                            with_commas(kMaxNesting) +
                                            " deep. Split it over several `@#define` lines.");
    }
    Expression left = operand();
    while (true) {
      const auto found = kPrecedences.find(to_lower(tokens_.peek().text));
      if (found == kPrecedences.end() || found->second <= above) {
        return left;
      }
      left = infix(std::move(left), found->first, found->second);
    }
  }

  // `pattern in array`, as a comprehension that still lacks its condition.
  Expression loop(Kind kind) {
    Expression result = make(kind, tokens_.peek().place);
    result.pattern = to_pattern(expression(kPrecedences.at("in")));
    tokens_.expect("in");
    attach(result, expression());
    return result;
  }

 private:
  Expression infix(Expression&& left, std::string_view symbol, int precedence) {
    const bool is_range = symbol == ":";
    Expression result =
        make(is_range ? Kind::range : Kind::binary, tokens_.take().place, std::string(symbol));
    attach(result, std::move(left));
    attach(result, expression(precedence));
    if (is_range && tokens_.accept(":")) {
      attach(result, expression(precedence));
    } else if (is_range) {
      result.operands.insert(result.operands.begin() + 1, literal(result.place, Value::real(1)));
    }
    if ((is_range || symbol == "^" || symbol == "in") && tokens_.at(symbol)) {
      throw Error(tokens_.peek().place,
                  "A chain of " + backticked(symbol) + " is ambiguous. Add parentheses.");
    }
    return result;
  }

  Expression operand() {
    const Token& token = tokens_.peek();
    if (token.kind == TokenKind::string) {
      tokens_.take();
      return literal(token.place,
                     Value::string(std::string(token.text.substr(1, token.text.size() - 2))));
    }
    if (token.kind == TokenKind::number || tokens_.at("inf") || tokens_.at("nan")) {
      const std::string digits(tokens_.take().text);
      return literal(token.place, Value::real(std::strtod(digits.c_str(), nullptr)));
    }
    if (tokens_.at("true") || tokens_.at("false")) {
      return literal(token.place, Value::boolean(to_lower(tokens_.take().text) == "true"));
    }
    if (token.kind == TokenKind::name && !is_reserved(token.text)) {
      return named();
    }
    if (tokens_.accept("-") || tokens_.accept("+") || tokens_.accept("!")) {
      return prefixed(make(Kind::unary, token.place, std::string(token.text)));
    }
    if (tokens_.accept("(")) {
      return parenthesised(token.place);
    }
    if (tokens_.accept("[")) {
      return bracketed(token.place);
    }
    tokens_.fail("a value");
  }

  Expression prefixed(Expression&& prefix) {
    attach(prefix, expression(kPrefixPrecedence));
    return std::move(prefix);
  }

  Expression named() {
    const bool is_test = tokens_.at("defined");
    const Token& token = tokens_.take();
    Expression result = make(Kind::variable, token.place, std::string(token.text));
    if (is_test) {
      tokens_.expect("(");
      result = make(Kind::defined, token.place, parse_name(tokens_));
      tokens_.expect(")");
    } else if (tokens_.accept("(")) {
      result.kind = Kind::call;
      if (!tokens_.accept(")")) {
        attach(result, expression());
        rest_of_list(result, ")");
      }
    } else if (tokens_.accept("[") && !tokens_.accept("]")) {
      attach(result, Expression(result));
      result.kind = Kind::subscript;
      attach(result, expression());
      rest_of_list(result, "]");
    }
    return result;
  }

  void rest_of_list(Expression& list, std::string_view closing) {
    while (tokens_.accept(",")) {
      attach(list, expression());
    }
    if (!tokens_.accept(closing)) {
      tokens_.fail("`,` or " + backticked(closing));
    }
  }

  Expression parenthesised(const Place& place) {
    if (const std::optional<Type> target = find_cast(to_lower(tokens_.peek().text))) {
      Expression prefix = make(Kind::cast, place);
      prefix.target = *target;
      tokens_.take();
      tokens_.expect(")");
      return prefixed(std::move(prefix));
    }
    Expression tuple = make(Kind::tuple, place);
    if (tokens_.accept(")")) {
      return tuple;
    }
    Expression first = expression();
    if (tokens_.accept(")")) {
      return first;
    }
    attach(tuple, std::move(first));
    if (tokens_.at(")", 1)) {
      tokens_.accept(",");
    }
    rest_of_list(tuple, ")");
    return tuple;
  }

  Expression bracketed(const Place& place) {
    Expression result = make(Kind::array, place);
    if (tokens_.accept("]")) {
      return result;
    }
    Expression first = expression();
    if (tokens_.accept("for")) {
      result = loop(Kind::map);
      attach(result, tokens_.accept("when") ? expression() : literal(place, Value::boolean(true)));
      attach(result, std::move(first));
      tokens_.expect("]");
    } else if (first.kind == Kind::binary && first.name == "in" && tokens_.accept("when")) {
      result.kind = Kind::filter;
      result.pattern = to_pattern(first.operands[0]);
      attach(result, std::move(first.operands[1]));
      attach(result, expression());
      tokens_.expect("]");
    } else {
      attach(result, std::move(first));
      rest_of_list(result, "]");
    }
    return result;
  }

  Tokens& tokens_;
  std::size_t depth_ = 0;
};

}  // namespace

Expression parse_expression(Tokens& tokens) { return Parser(tokens).expression(); }

Expression parse_loop_header(Tokens& tokens, Pattern& pattern) {
  Expression filter = Parser(tokens).loop(Kind::filter);
  pattern = filter.pattern;
  if (!tokens.accept("when")) {
    return std::move(filter.operands.front());
  }
  attach(filter, parse_expression(tokens));
  return filter;
}

std::string parse_name(Tokens& tokens) {
  const Token& token = tokens.peek();
  if (token.kind != TokenKind::name) {
    tokens.fail("a name");
  }
  if (is_reserved(token.text) || tokens.at("defined")) {
    throw Error(token.place,
                backticked(token.text) + " is a word of the macro language. Choose another name.");
  }
  return std::string(tokens.take().text);
}

}  // namespace rudsge::mod::macro
