#include "mod/token_stream.h"

namespace rudsge::mod {

Token TokenStream::take() {
  const Token token = current_;
  if (!at_end()) {
    seek(token.end());
  }
  return token;
}

void TokenStream::seek(Offset offset) {
  previous_end_ = offset;
  current_ = scan_token(text_, offset);
}

bool TokenStream::accept(std::string_view sign) {
  const bool found = current_.is(sign);
  if (found) {
    take();
  }
  return found;
}

bool TokenStream::accept_word(std::string_view word) {
  const bool found = current_.is_word(word);
  if (found) {
    take();
  }
  return found;
}

void TokenStream::expect(std::string_view sign) {
  if (!accept(sign)) {
    fail_expected(backticked(sign));
  }
}

Token TokenStream::expect_name(const std::string& what) {
  if (current_.kind != TokenKind::name) {
    fail_expected(what);
  }
  return take();
}

std::string TokenStream::expect_quoted() {
  if (current_.kind == TokenKind::string) {
    return take().unquoted();
  }
  // It may run over several lines, if what follows shows that no quote was forgotten.
  const Offset begin = current_.end();
  const Offset close = current_.is("'") ? text_.find('\'', begin) : std::string_view::npos;
  const Token next = close == std::string_view::npos ? Token() : scan_token(text_, close + 1);
  if (!next.is(",") && !next.is(")") && !next.is("]")) {
    fail_expected("quoted text");
  }
  seek(close + 1);
  return std::string(text_.substr(begin, close - begin));
}

void TokenStream::expect_semicolon() {
  if (accept(";")) {
    return;
  }
  reject_foreign_token();
  if (current_.is(")") || current_.is("]")) {
    throw ParseError("syntax", current_.begin,
                     "This " + backticked(current_.text) + " has no opening bracket.");
  }
  if (current_.starts_line || current_.is_word("end")) {
    fail_missing_semicolon();
  }
  if (current_.is(",") && after(current_).kind == TokenKind::number) {
    throw ParseError("syntax", current_.begin,
                     "A comma cannot stand here. Write decimals with a point, as in `0.5`.");
  }
  const bool is_operand =
      current_.kind == TokenKind::name || current_.kind == TokenKind::number || current_.is("(");
  fail_expected(is_operand ? "an operator or a semicolon" : "a semicolon");
}

void TokenStream::expect_closing(const Token& opening) {
  const std::string_view closing = opening.is("(") ? ")" : "]";
  if (accept(closing)) {
    return;
  }
  if (at_end() || current_.is(";") || current_.is("=")) {
    throw ParseError("syntax", opening.begin,
                     "This " + backticked(opening.text) + " is never closed. Add " +
                         backticked(closing) + " where it should end.");
  }
  fail_expected(backticked(closing));
}

std::string TokenStream::one_line(Offset begin) const {
  std::string line;
  Offset end = begin;
  for (Token token = scan_token(text_, begin); token.begin < previous_end_; token = after(token)) {
    if (token.begin > end && !line.empty()) {
      line += ' ';
    }
    line += token.text;
    end = token.end();
  }
  return line;
}

std::string TokenStream::verbatim(Offset begin) const {
  return std::string(text_.substr(begin, previous_end_ - begin));
}

void TokenStream::fail_expected(const std::string& what) const {
  reject_foreign_token();
  if (at_end()) {
    throw ParseError("syntax", previous_end_, "Expected " + what + ", but the file ends here.");
  }
  throw ParseError("syntax", current_.begin,
                   "Expected " + what + ", but found " + backticked(current_.text) + ".");
}

void TokenStream::fail_missing_semicolon() const {
  throw ParseError("syntax", previous_end_, "A semicolon is missing here.");
}

// Tokens that are wrong wherever they stand are better named for what they are.
void TokenStream::reject_foreign_token() const {
  std::string message;
  if (current_.kind == TokenKind::open_comment) {
    message = "This comment is never closed. Add `*/` where it should end.";
  } else if (current_.is("'") || current_.is("\"") || current_.is("$")) {
    message = "This " + backticked(current_.text) + " is not closed on its line.";
  } else if (current_.kind == TokenKind::sign &&
             static_cast<unsigned char>(current_.text.front()) >= 0x80U) {
    message = "The character " + backticked(current_.text) +
              " may stand only in comments and quoted text. If it looks like a Latin letter, a "
              "minus or a quote, type it again in ASCII.";
  } else {
    return;
  }
  throw ParseError("syntax", current_.begin, message);
}

}  // namespace rudsge::mod
