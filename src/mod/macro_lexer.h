// Cuts a file into plain text and the tokens of its directives and `@{}`.
#ifndef RUDSGE_MOD_MACRO_LEXER_H
#define RUDSGE_MOD_MACRO_LEXER_H

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "mod/macro_error.h"

namespace rudsge::mod::macro {

enum class TokenKind : std::uint8_t { name, number, string, symbol, end };

struct Token {
  TokenKind kind = TokenKind::end;
  std::string_view text;  // a string keeps its quotes
  Place place;
};

// The tokens of one directive or `@{}`. The last is of kind `end`, and reading never passes it.
class Tokens {
 public:
  explicit Tokens(std::vector<Token> tokens) : tokens_(std::move(tokens)) {}

  const Token& peek(std::size_t ahead = 0) const;
  const Token& take();

  // `word` is a symbol, or a keyword in lower case.
  bool at(std::string_view word, std::size_t ahead = 0) const;
  bool accept(std::string_view word);
  void expect(std::string_view word);
  void expect_end() const;

  // Reports that the next token is not what the grammar wants.
  [[noreturn]] void fail(std::string_view wanted) const;

 private:
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
};

class Lexer {
 public:
  // `text` is UTF-8 with "\n" between lines. Both views must outlive the tokens.
  Lexer(std::string_view file, std::string_view text) : text_(text), place_{file, 1, 1} {}

  bool at_end() const { return offset_ == text_.size(); }
  const Place& place() const { return place_; }

  // At the start of a line: skips the indentation if `@#` follows it.
  bool find_directive();
  // From `@#` through the end of the line, and of the lines that continue it.
  Tokens read_directive();

  // Up to `@{` or the end of the line.
  std::string_view read_text();
  bool accept_line_end();
  // From `@{` through `}`.
  Tokens read_substitution();

 private:
  bool at(std::string_view text) const { return text_.substr(offset_, text.size()) == text; }
  std::string_view advance(std::size_t bytes);
  // The length of the run of bytes from `set` that starts `from` bytes ahead.
  std::size_t run_of(std::string_view set, std::size_t from = 0) const;
  void skip_blanks_and_comment();
  std::size_t number_length() const;
  Token read_token();

  std::string_view text_;
  std::size_t offset_ = 0;
  Place place_;
};

}  // namespace rudsge::mod::macro

#endif
