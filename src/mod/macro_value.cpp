#include "mod/macro_value.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <utility>

#include "mod/macro_error.h"

namespace rudsge::mod::macro {

struct Value::Contents {
  std::string text;
  std::vector<Value> items;
  std::size_t size = 0;
  std::size_t depth = 0;
};

namespace {

void check_size(std::size_t size) {
  if (size > kMaxValueSize) {
    throw Fault("This value would hold more than " + with_commas(kMaxValueSize) +
                " elements or characters. Check the bounds of the ranges and loops that build it.");
  }
}

// Dynare keeps 15 significant digits. The sign of a NaN depends on the processor, so it is dropped.
std::string format_real(double number) {
  if (std::isnan(number)) {
    return "nan";
  }
  if (std::isinf(number)) {
    return number > 0 ? "inf" : "-inf";
  }
  std::array<char, 32> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.15g", number);
  return buffer.data();
}

void write(const Value& value, std::string_view quote, std::string& out) {
  if (value.is(Type::boolean)) {
    out += value.number() != 0 ? "true" : "false";
  } else if (value.is(Type::real)) {
    out += format_real(value.number());
  } else if (value.is(Type::string)) {
    out.append(quote).append(value.text()).append(quote);
  } else {
    out += value.is(Type::array) ? '[' : '(';
    std::string_view separator;
    for (const Value& item : value.items()) {
      out += std::exchange(separator, ", ");
      write(item, quote, out);
    }
    out += value.is(Type::array) ? ']' : ')';
  }
}

}  // namespace

Value Value::boolean(bool truth) {
  Value value;
  value.number_ = truth ? 1 : 0;
  return value;
}

Value Value::real(double number) {
  Value value;
  value.type_ = Type::real;
  value.number_ = number;
  return value;
}

Value Value::string(std::string text) {
  const std::size_t size = text.size();
  check_size(size);
  Value value;
  value.type_ = Type::string;
  value.contents_ = std::make_shared<const Contents>(Contents{std::move(text), {}, size, 0});
  return value;
}

Value Value::tuple(std::vector<Value> items) { return sequence(Type::tuple, std::move(items)); }

Value Value::array(std::vector<Value> items) { return sequence(Type::array, std::move(items)); }

Value Value::sequence(Type type, std::vector<Value> items) {
  std::size_t size = 0;
  std::size_t depth = 1;
  for (const Value& item : items) {
    size += item.size();
    check_size(size);
    depth = std::max(depth, item.has_items() ? item.contents_->depth + 1 : 1);
  }
  if (depth > kMaxNesting) {
    throw Fault("Arrays and tuples are nested more than " + with_commas(kMaxNesting) +
                " deep. To lengthen an array, write `a + [x]`.");
  }
  Value value;
  value.type_ = type;
  value.contents_ = std::make_shared<const Contents>(Contents{{}, std::move(items), size, depth});
  return value;
}

const std::string& Value::text() const { return contents_->text; }

const std::vector<Value>& Value::items() const { return contents_->items; }

std::size_t Value::size() const { return contents_ ? 1 + contents_->size : 1; }

void ItemList::add(Value item) {
  size_ += item.size();
  check_size(size_);
  items_.push_back(std::move(item));
}

bool operator==(const Value& left, const Value& right) {
  if (left.type() != right.type()) {
    return false;
  }
  if (left.has_items()) {
    return left.items() == right.items();
  }
  return left.is(Type::string) ? left.text() == right.text() : left.number() == right.number();
}

std::string to_text(const Value& value) {
  std::string text;
  write(value, "", text);
  return text;
}

std::string to_literal(const Value& value) {
  std::string text;
  write(value, "\"", text);
  return text;
}

std::string abridge(const Value& value) {
  std::string text = to_literal(value);
  std::size_t end = 60;
  if (text.size() <= end) {
    return text;
  }
  while (end > 0 && !starts_character(text[end])) {
    --end;
  }
  return text.substr(0, end) + "...";
}

std::string describe(const Value& value) {
  static constexpr std::array<std::string_view, 5> names{"boolean", "real", "string", "tuple",
                                                         "array"};
  return "the " + std::string(names[static_cast<std::size_t>(value.type())]) + " " +
         backticked(abridge(value));
}

bool truth_of(const Value& value) {
  if (!value.is(Type::boolean) && !value.is(Type::real)) {
    throw Fault("A condition must be a boolean or a real, not " + describe(value) + ".");
  }
  return value.number() != 0;
}

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  std::size_t start = 0;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    if (end == text.size() || starts_character(text[end])) {
      characters.push_back(text.substr(start, end - start));
      start = end;
    }
  }
  return characters;
}

}  // namespace rudsge::mod::macro
