// The values of the macro language. They never change, so copies share their contents.
#ifndef RUDSGE_MOD_MACRO_VALUE_H
#define RUDSGE_MOD_MACRO_VALUE_H

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rudsge::mod::macro {

enum class Type : std::uint8_t { boolean, real, string, tuple, array };

// The makers throw a `Fault` for a value that is too large or too deep.
class Value {
 public:
  Value() = default;
  static Value boolean(bool truth);
  static Value real(double number);
  static Value string(std::string text);
  static Value tuple(std::vector<Value> items);
  static Value array(std::vector<Value> items);

  Type type() const { return type_; }
  bool is(Type type) const { return type_ == type; }
  bool has_items() const { return is(Type::tuple) || is(Type::array); }

  double number() const { return number_; }  // 0 or 1 for a boolean
  const std::string& text() const;           // strings only
  const std::vector<Value>& items() const;   // tuples and arrays only

  // 1, plus the characters and elements held at all levels.
  std::size_t size() const;

 private:
  struct Contents;
  static Value sequence(Type type, std::vector<Value> items);

  Type type_ = Type::boolean;
  double number_ = 0;
  std::shared_ptr<const Contents> contents_;
};

// Gathers elements, and refuses too many before they fill the memory.
class ItemList {
 public:
  void add(Value item);
  const std::vector<Value>& items() const { return items_; }
  std::vector<Value> take() { return std::move(items_); }

 private:
  std::vector<Value> items_;
  std::size_t size_ = 0;
};

// Values of different types are unequal, as in Dynare: `true == 1` is false.
bool operator==(const Value& left, const Value& right);

// What `@{}` writes.
std::string to_text(const Value& value);
// The same, with strings in quotes.
std::string to_literal(const Value& value);
// A literal cut short, for messages.
std::string abridge(const Value& value);
// "the string `"a"`", for messages.
std::string describe(const Value& value);

// A boolean, or a real that is not zero.
bool truth_of(const Value& value);

std::vector<std::string_view> characters_of(std::string_view text);

}  // namespace rudsge::mod::macro

#endif
