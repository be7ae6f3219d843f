// Splits a model's text into tokens, one at a time: MATLAB lines follow other rules, so the
// parser decides where the next token starts.
#ifndef RUDSGE_MOD_LEXER_H
#define RUDSGE_MOD_LEXER_H

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "mod/text.h"

namespace rudsge::mod {

// Bytes from the start of the expanded text.
using Offset = std::size_t;

enum class TokenKind : std::uint8_t {
  name,
  number,
  string,        // 'quoted'
  tex,           // $quoted$
  sign,          // an operator, a bracket or any other single character
  open_comment,  // a `/*` that is never closed, with the rest of the text
  end_of_text
};

struct Token {
  TokenKind kind = TokenKind::end_of_text;
  std::string_view text;
  Offset begin = 0;
  bool starts_line = false;

  Offset end() const { return begin + text.size(); }
  bool is(std::string_view sign) const { return kind == TokenKind::sign && text == sign; }
  // Keywords may be written in any case; `word` is in lower case.
  bool is_word(std::string_view word) const;
  std::string unquoted() const { return std::string(text.substr(1, text.size() - 2)); }
  double number() const;
};

// The first token at or after `from`, past blanks and comments.
Token scan_token(std::string_view text, Offset from);

bool is_name_character(char c);

}  // namespace rudsge::mod

#endif
