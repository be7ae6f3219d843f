// Letters and quotes, for the macro processor and the parser alike. All text is UTF-8.
#ifndef RUDSGE_MOD_TEXT_H
#define RUDSGE_MOD_TEXT_H

#include <algorithm>
#include <string>
#include <string_view>

namespace rudsge::mod {

constexpr bool starts_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

// Of ASCII letters alone, whatever the locale.
constexpr char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

inline std::string to_lower(std::string_view text) {
  std::string result(text);
  std::transform(result.begin(), result.end(), result.begin(), lower);
  return result;
}

inline std::string backticked(std::string_view text) { return "`" + std::string(text) + "`"; }

}  // namespace rudsge::mod

#endif
