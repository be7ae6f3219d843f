#include "mod/macro_lexer.h"

#include <algorithm>

namespace rudsge::mod::macro {

namespace {

constexpr std::string_view kBlanks = " \t";
constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kNameCharacters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";

std::string advice_on(const Token& token) {
  if (token.text == ";") {
    return " A directive takes no semicolon.";
  }
  if (token.text == "%" || token.text == "/*") {
    return " Only `//` starts a comment after a directive.";
  }
  if (token.text == "'") {
    return " Macro strings take double quotes.";
  }
  if (token.text == "=") {
    return " To compare, write `==`.";
  }
  if (token.text == "~") {
    return " Write `!` for \"not\" and `!=` for \"differs from\".";
  }
  if (token.text == "@") {
    return " Within a macro expression, write a variable's name without `@{}`.";
  }
  if (token.text == "\\") {
    return " To continue a directive, end the line with two backslashes.";
  }
  return "";
}

}  // namespace

const Token& Tokens::peek(std::size_t ahead) const {
  return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

const Token& Tokens::take() {
  const Token& token = peek();
  ++next_;
  return token;
}

bool Tokens::at(std::string_view word, std::size_t ahead) const {
  const std::string_view text = peek(ahead).text;
  return text.size() == word.size() && to_lower(text) == word;
}

bool Tokens::accept(std::string_view word) {
  const bool found = at(word);
  next_ += found ? 1 : 0;
  return found;
}

void Tokens::expect(std::string_view word) {
  if (!accept(word)) {
    fail(backticked(word));
  }
}

void Tokens::expect_end() const {
  if (peek().kind != TokenKind::end) {
    fail(tokens_.back().text.empty() ? "the end of the directive" : "`}`");
  }
}

void Tokens::fail(std::string_view wanted) const {
  // A string may span lines, but one that does so before a slip has most likely lost its end.
  for (const Token& token : tokens_) {
    if (token.kind == TokenKind::string && token.text.find('\n') != std::string_view::npos) {
      throw Error(token.place, "This string has no closing `\"` on its line.");
    }
  }
  const Token& found = peek();
  throw Error(found.place,
              "Expected " + std::string(wanted) + ", but found " +
                  (found.text.empty() ? "the end of the line" : backticked(found.text)) + "." +
                  advice_on(found));
}

std::string_view Lexer::advance(std::size_t bytes) {
  const std::string_view passed = text_.substr(offset_, bytes);
  offset_ += passed.size();
  for (const char byte : passed) {
    if (byte == '\n') {
      ++place_.line;
      place_.column = 1;
    } else if (starts_character(byte)) {
      ++place_.column;
    }
  }
  return passed;
}

std::size_t Lexer::run_of(std::string_view set, std::size_t from) const {
  const std::size_t start = offset_ + from;
  return std::min(text_.find_first_not_of(set, start), text_.size()) - start;
}

bool Lexer::find_directive() {
  const std::size_t indentation = run_of(kBlanks);
  const bool found = text_.substr(offset_ + indentation, 2) == "@#";
  advance(found ? indentation : 0);
  return found;
}

void Lexer::skip_blanks_and_comment() {
  advance(run_of(kBlanks));
  if (at("//")) {
    advance(text_.find('\n', offset_) - offset_);
  }
}

Tokens Lexer::read_directive() {
  advance(2);
  std::vector<Token> tokens;
  while (true) {
    skip_blanks_and_comment();
    const Place start = place_;
    if (at("\\\\")) {
      advance(2);
      skip_blanks_and_comment();
      if (!accept_line_end()) {
        throw Error(start,
                    "Only a `//` comment may follow the two backslashes that continue a line.");
      }
    } else if (accept_line_end()) {
      tokens.push_back({TokenKind::end, "", start});
      return Tokens(std::move(tokens));
    } else {
      tokens.push_back(read_token());
    }
  }
}

std::string_view Lexer::read_text() {
  const std::string_view rest = text_.substr(offset_);
  std::size_t length = rest.find_first_of("@\n");
  while (length != std::string_view::npos && rest[length] == '@' &&
         rest.substr(length, 2) != "@{") {
    length = rest.find_first_of("@\n", length + 1);
  }
  return advance(length);
}

bool Lexer::accept_line_end() {
  const bool found = at_end() || at("\n");
  advance(found ? 1 : 0);
  return found;
}

Tokens Lexer::read_substitution() {
  const Place opening = place_;
  advance(2);
  std::vector<Token> tokens;
  while (true) {
    advance(run_of(" \t\n"));
    if (at_end() || (place_.line > opening.line && (at("@") || at(";")))) {
      throw Error(opening, "This `@{` has no closing `}`.");
    }
    if (at("}")) {
      const Place closing = place_;
      tokens.push_back({TokenKind::end, advance(1), closing});
      return Tokens(std::move(tokens));
    }
    tokens.push_back(read_token());
  }
}

// 0 where no number starts.
std::size_t Lexer::number_length() const {
  std::size_t length = run_of(kDigits);
  if (run_of(".", length) > 0) {
    const std::size_t decimals = run_of(kDigits, length + 1);
    length += length + decimals > 0 ? 1 + decimals : 0;
  }
  if (length > 0 && run_of("eE", length) == 1) {
    const std::size_t mark = run_of("+-", length + 1) == 1 ? 2 : 1;
    const std::size_t exponent = run_of(kDigits, length + mark);
    length += exponent > 0 ? mark + exponent : 0;
  }
  return length;
}

Token Lexer::read_token() {
  const Place start = place_;
  if (const std::size_t length = number_length(); length > 0) {
    return {TokenKind::number, advance(length), start};
  }
  if (const std::size_t length = run_of(kNameCharacters); length > 0) {
    return {TokenKind::name, advance(length), start};
  }
  if (at("\"")) {
    const std::size_t closing = text_.find('"', offset_ + 1);
    if (closing == std::string_view::npos) {
      throw Error(start, "This string has no closing `\"`.");
    }
    return {TokenKind::string, advance(closing + 1 - offset_), start};
  }
  // `/*` is no operator: as one token it gets a better message.
  for (const std::string_view symbol : {"==", "!=", "<=", ">=", "&&", "||", "/*"}) {
    if (at(symbol)) {
      return {TokenKind::symbol, advance(2), start};
    }
  }
  std::size_t length = 1;
  while (offset_ + length < text_.size() && !starts_character(text_[offset_ + length])) {
    ++length;
  }
  return {TokenKind::symbol, advance(length), start};
}

}  // namespace rudsge::mod::macro
