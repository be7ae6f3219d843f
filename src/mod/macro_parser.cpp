#include "mod/macro_parser.h"

#include <map>
#include <utility>

#include "mod/macro_lexer.h"

namespace rudsge::mod::macro {

namespace {

const std::map<std::string_view, Action::Kind> kActions{{"include", Action::Kind::include},
                                                        {"includepath", Action::Kind::include_path},
                                                        {"echo", Action::Kind::echo},
                                                        {"error", Action::Kind::error}};

Statement parse_text_line(Lexer& lexer) {
  const Place place = lexer.place();
  TextLine line;
  line.pieces.push_back(lexer.read_text());
  while (!lexer.accept_line_end()) {
    Tokens tokens = lexer.read_substitution();
    line.substitutions.push_back(parse_expression(tokens));
    tokens.expect_end();
    line.pieces.push_back(lexer.read_text());
  }
  return {place, std::move(line)};
}

// The source from the next token through the last.
std::string_view remaining_text(const Tokens& tokens) {
  std::size_t last = 0;
  while (tokens.peek(last + 1).kind != TokenKind::end) {
    ++last;
  }
  const char* start = tokens.peek().text.data();
  const std::string_view tail = tokens.peek(last).text;
  return {start, static_cast<std::size_t>(tail.data() - start) + tail.size()};
}

DefineFunction parse_function(Tokens& tokens, std::string name) {
  std::vector<std::string> parameters;
  while (!tokens.accept(")")) {
    if (!parameters.empty() && !tokens.accept(",")) {
      tokens.fail("`,` or `)`");
    }
    parameters.push_back(parse_name(tokens));
  }
  tokens.expect("=");
  const std::string_view text = remaining_text(tokens);
  return {std::move(name), std::move(parameters), parse_expression(tokens), text};
}

Statement parse_define(Tokens& tokens, const Place& place) {
  std::string name = parse_name(tokens);
  if (tokens.accept("(")) {
    return {place, parse_function(tokens, std::move(name))};
  }
  Expression value;
  if (tokens.peek().kind == TokenKind::end) {
    value.place = place;
    value.value = Value::real(1);
  } else {
    tokens.expect("=");
    value = parse_expression(tokens);
  }
  return {place, DefineVariable{std::move(name), std::move(value)}};
}

EchoVariables parse_echo_variables(Tokens& tokens) {
  EchoVariables echo;
  if (tokens.accept("(")) {
    tokens.expect("save");
    tokens.expect(")");
    echo.save = true;
  }
  while (tokens.peek().kind != TokenKind::end) {
    echo.names.push_back(parse_name(tokens));
  }
  return echo;
}

Branch parse_branch(Tokens& tokens, const std::string& word) {
  Branch branch;
  if (word == "else") {
    if (tokens.at("if")) {
      throw Error(tokens.peek().place, "Write `@#elseif` as one word.");
    }
    return branch;
  }
  branch.condition = parse_expression(tokens);
  branch.test = Branch::Test::condition;
  if (word == "ifdef" || word == "ifndef") {
    if (branch.condition.kind != Expression::Kind::variable) {
      throw Error(branch.condition.place,
                  backticked("@#" + word) + " takes one name. Use `@#if` for a condition.");
    }
    branch.test = word == "ifdef" ? Branch::Test::is_defined : Branch::Test::is_undefined;
  }
  return branch;
}

class FileParser {
 public:
  FileParser(std::string_view file, std::string_view text) : lexer_(file, text) {}

  Block parse() {
    while (!lexer_.at_end()) {
      const bool is_directive = lexer_.find_directive();
      const Place place = lexer_.place();
      try {
        if (is_directive) {
          Tokens tokens = lexer_.read_directive();
          directive(tokens, place);
          tokens.expect_end();
        } else {
          add(parse_text_line(lexer_));
        }
      } catch (const Fault& fault) {
        throw Error(place, fault.what());
      }
    }
    if (!open_.empty()) {
      throw Error(open_.back().place, "This block has no " + wanted_end() + " in its file.");
    }
    return std::move(top_);
  }

 private:
  void directive(Tokens& tokens, const Place& place) {
    const std::string word = to_lower(tokens.take().text);
    if (word == "define") {
      add(parse_define(tokens, place));
    } else if (const auto action = kActions.find(word); action != kActions.end()) {
      add({place, Action{action->second, parse_expression(tokens)}});
    } else if (word == "echomacrovars") {
      add({place, parse_echo_variables(tokens)});
    } else if (word == "if" || word == "ifdef" || word == "ifndef") {
      Conditional conditional;
      conditional.branches.push_back(parse_branch(tokens, word));
      open({place, std::move(conditional)});
    } else if (word == "elseif" || word == "else") {
      std::vector<Branch>& branches = innermost<Conditional>(word, place).branches;
      if (branches.back().test == Branch::Test::none) {
        throw Error(place, backticked("@#" + word) + " cannot follow `@#else`.");
      }
      branches.push_back(parse_branch(tokens, word));
    } else if (word == "for") {
      Loop loop;
      loop.elements = parse_loop_header(tokens, loop.pattern);
      open({place, std::move(loop)});
    } else if (word == "endif") {
      close<Conditional>(word, place);
    } else if (word == "endfor") {
      close<Loop>(word, place);
    } else if (word == "line") {
      // Dynare leaves these marks in the expansions that it saves, and skips them when it reads
      // one.
      parse_expression(tokens);
      parse_expression(tokens);
    } else {
      throw Error(place, backticked("@#" + word) +
                             " is not a directive. There are define, if, ifdef, ifndef, elseif, "
                             "else, endif, for, endfor, include, includepath, echo, echomacrovars "
                             "and error.");
    }
  }

  void add(Statement&& statement) {
    Block* block = &top_;
    if (!open_.empty()) {
      auto& content = open_.back().content;
      auto* loop = std::get_if<Loop>(&content);
      block = loop != nullptr ? &loop->body : &std::get<Conditional>(content).branches.back().body;
    }
    block->push_back(std::move(statement));
  }

  void open(Statement&& statement) {
    if (open_.size() == kMaxNesting) {
      throw Error(statement.place, "Blocks are nested more than " + with_commas(kMaxNesting) +
                                       " deep. Look for a missing `@#endif` or `@#endfor`.");
    }
    open_.push_back(std::move(statement));
  }

  template <typename Content>
  void close(const std::string& word, const Place& place) {
    innermost<Content>(word, place);
    Statement statement = std::move(open_.back());
    open_.pop_back();
    add(std::move(statement));
  }

  // The open block that the directive `word` belongs to.
  template <typename Content>
  Content& innermost(const std::string& word, const Place& place) {
    if (open_.empty()) {
      throw Error(place, backticked("@#" + word) + " has no " +
                             (word == "endfor" ? "`@#for`" : "`@#if`") + " before it in its file.");
    }
    auto* content = std::get_if<Content>(&open_.back().content);
    if (content == nullptr) {
      throw Error(place, "Expected " + wanted_end() + " for the block from line " +
                             std::to_string(open_.back().place.line) + ", but found " +
                             backticked("@#" + word) + ".");
    }
    return *content;
  }

  std::string wanted_end() const {
    return std::holds_alternative<Loop>(open_.back().content) ? "`@#endfor`" : "`@#endif`";
  }

  Lexer lexer_;
  Block top_;
  std::vector<Statement> open_;
};

}  // namespace

Block parse_file(std::string_view file, std::string_view text) {
  return FileParser(file, text).parse();
}

}  // namespace rudsge::mod::macro
