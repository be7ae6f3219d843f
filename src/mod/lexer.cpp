#include "mod/lexer.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace rudsge::mod {
namespace {

// Text pasted from a paper brings no-break, thin and zero-width spaces, and byte-order marks.
constexpr std::array<std::string_view, 5> kWideBlanks = {"\xC2\xA0", "\xE2\x80\x89", "\xE2\x80\xAF",
                                                         "\xE2\x80\x8B", "\xEF\xBB\xBF"};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
char at(std::string_view text, Offset i) { return i < text.size() ? text[i] : '\0'; }

// The length of the blank or the comment that `rest` starts with, or 0.
std::size_t gap_length(std::string_view rest) {
  const char c = rest.front();
  if (c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1A') {
    return 1;
  }
  if (c == '%' || rest.substr(0, 2) == "//") {
    return std::min(rest.find('\n'), rest.size());
  }
  if (rest.substr(0, 3) == "...") {
    return 3;
  }
  if (rest.substr(0, 2) == "/*") {
    const std::size_t close = rest.find("*/", 2);
    return close == std::string_view::npos ? 0 : close + 2;
  }
  for (const std::string_view blank : kWideBlanks) {
    if (c == blank.front() && rest.substr(0, blank.size()) == blank) {
      return blank.size();
    }
  }
  return 0;
}

std::size_t skip_digits(std::string_view rest, std::size_t i) {
  while (is_digit(at(rest, i))) {
    ++i;
  }
  return i;
}

std::size_t number_length(std::string_view rest) {
  std::size_t i = skip_digits(rest, 0);
  if (at(rest, i) == '.' && at(rest, i + 1) != '.') {
    i = skip_digits(rest, i + 1);
  }
  if (const char c = lower(at(rest, i)); c == 'e' || c == 'd') {
    const std::size_t digits = at(rest, i + 1) == '+' || at(rest, i + 1) == '-' ? i + 2 : i + 1;
    if (is_digit(at(rest, digits))) {
      i = skip_digits(rest, digits);
    }
  }
  return i;
}

// 0 if the quote is not closed on its line.
std::size_t quoted_length(std::string_view rest) {
  const std::array<char, 2> ends = {rest.front(), '\n'};
  const std::size_t close = rest.find_first_of(ends.data(), 1, ends.size());
  return at(rest, close) == rest.front() ? close + 1 : 0;
}

std::size_t sign_length(std::string_view rest) {
  if (at(rest, 1) == '=' && std::string_view("<>=!").find(rest.front()) != std::string_view::npos) {
    return 2;
  }
  std::size_t length = 1;
  while (!starts_character(at(rest, length))) {
    ++length;
  }
  return length;
}

}  // namespace

bool is_name_character(char c) { return is_letter(c) || is_digit(c); }

bool Token::is_word(std::string_view word) const {
  return kind == TokenKind::name && std::equal(text.begin(), text.end(), word.begin(), word.end(),
                                               [](char a, char b) { return lower(a) == b; });
}

double Token::number() const {
  std::string digits = to_lower(text);
  std::replace(digits.begin(), digits.end(), 'd', 'e');
  return std::strtod(digits.c_str(), nullptr);
}

Token scan_token(std::string_view text, Offset from) {
  Token token;
  token.starts_line = from == 0;
  while (from < text.size()) {
    const std::size_t gap = gap_length(text.substr(from));
    if (gap == 0) {
      break;
    }
    token.starts_line |= text.substr(from, gap).find('\n') != std::string_view::npos;
    from += gap;
  }
  token.begin = from;
  if (from >= text.size()) {
    token.starts_line = true;
    return token;
  }

  const std::string_view rest = text.substr(from);
  const char c = rest.front();
  std::size_t length = 0;
  if (is_letter(c)) {
    token.kind = TokenKind::name;
    while (is_name_character(at(rest, length))) {
      ++length;
    }
  } else if (is_digit(c) || (c == '.' && is_digit(at(rest, 1)))) {
    token.kind = TokenKind::number;
    length = number_length(rest);
  } else if (c == '\'' || c == '"' || c == '$') {
    token.kind = c == '$' ? TokenKind::tex : TokenKind::string;
    length = quoted_length(rest);
  } else if (rest.substr(0, 2) == "/*") {
    token.kind = TokenKind::open_comment;
    length = rest.size();
  }
  if (length == 0) {
    token.kind = TokenKind::sign;
    length = sign_length(rest);
  }
  token.text = rest.substr(0, length);
  return token;
}

}  // namespace rudsge::mod
