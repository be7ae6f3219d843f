// The parser's cursor over the tokens, and the wording of syntax errors.
#ifndef RUDSGE_MOD_TOKEN_STREAM_H
#define RUDSGE_MOD_TOKEN_STREAM_H

#include <string>
#include <string_view>

#include "mod/lexer.h"
#include "mod/syntax.h"

namespace rudsge::mod {

class TokenStream {
 public:
  explicit TokenStream(std::string_view text) : text_(text), current_(scan_token(text, 0)) {}

  std::string_view text() const { return text_; }
  const Token& peek() const { return current_; }
  Token after(const Token& token) const { return scan_token(text_, token.end()); }
  bool at_end() const { return current_.kind == TokenKind::end_of_text; }
  // Where the last token taken ends.
  Offset previous_end() const { return previous_end_; }

  Token take();
  void seek(Offset offset);
  bool accept(std::string_view sign);
  bool accept_word(std::string_view word);

  void expect(std::string_view sign);
  Token expect_name(const std::string& what);
  std::string expect_quoted();
  void expect_semicolon();
  // Takes the bracket that matches `opening`.
  void expect_closing(const Token& opening);

  // The tokens from `begin` to the last one taken, on one line and without comments.
  std::string one_line(Offset begin) const;
  std::string verbatim(Offset begin) const;

  [[noreturn]] void fail_expected(const std::string& what) const;
  [[noreturn]] void fail_missing_semicolon() const;

 private:
  void reject_foreign_token() const;

  std::string_view text_;
  Token current_;
  Offset previous_end_ = 0;
};

}  // namespace rudsge::mod

#endif
