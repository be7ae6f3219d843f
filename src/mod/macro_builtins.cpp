#include "mod/macro_builtins.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>

#include "mod/macro_error.h"

namespace rudsge::mod::macro {

namespace {

using Arguments = std::vector<Value>;

const std::map<std::string_view, double (*)(double)> kFunctionsOfOneReal{
    {"exp", [](double x) { return std::exp(x); }},
    {"log", [](double x) { return std::log(x); }},
    {"ln", [](double x) { return std::log(x); }},
    {"log10", [](double x) { return std::log10(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"asin", [](double x) { return std::asin(x); }},
    {"acos", [](double x) { return std::acos(x); }},
    {"atan", [](double x) { return std::atan(x); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"cbrt", [](double x) { return std::cbrt(x); }},
    {"sign", [](double x) { return x > 0 ? 1.0 : (x < 0 ? -1.0 : 0.0); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"trunc", [](double x) { return std::trunc(x); }},
    {"round", [](double x) { return std::round(x); }},
    {"erf", [](double x) { return std::erf(x); }},
    {"erfc", [](double x) { return std::erfc(x); }},
    {"gamma", [](double x) { return std::tgamma(x); }},
    {"lgamma", [](double x) { return std::lgamma(x); }}};

const std::map<std::string_view, double (*)(double, double)> kFunctionsOfTwoReals{
    {"max", [](double x, double y) { return std::max(x, y); }},
    {"min", [](double x, double y) { return std::min(x, y); }},
    {"mod", [](double x, double y) { return std::fmod(x, y); }}};

const std::map<std::string_view, Type> kTypeTests{{"isboolean", Type::boolean},
                                                  {"isreal", Type::real},
                                                  {"isstring", Type::string},
                                                  {"istuple", Type::tuple},
                                                  {"isarray", Type::array}};

const std::map<std::string_view, Type> kCasts{{"bool", Type::boolean},
                                              {"real", Type::real},
                                              {"string", Type::string},
                                              {"tuple", Type::tuple},
                                              {"array", Type::array}};

void check_count(std::string_view name, const Arguments& arguments, bool fits,
                 std::string_view wanted) {
  if (!fits) {
    throw Fault(backticked(name) + " takes " + std::string(wanted) + ", not " +
                std::to_string(arguments.size()) + ".");
  }
}

const Value& only_argument(std::string_view name, const Arguments& arguments) {
  check_count(name, arguments, arguments.size() == 1, "1 argument");
  return arguments.front();
}

double real_for(std::string_view name, const Value& value) {
  if (!value.is(Type::real)) {
    throw Fault(backticked(name) + " acts on reals, not on " + describe(value) + ".");
  }
  return value.number();
}

double normal_law(std::string_view name, const Arguments& arguments) {
  const bool is_standard = arguments.size() == 1;
  check_count(name, arguments, is_standard || arguments.size() == 3, "1 or 3 arguments");
  const double mean = is_standard ? 0 : real_for(name, arguments[1]);
  const double deviation = is_standard ? 1 : real_for(name, arguments[2]);
  const double z = (real_for(name, arguments[0]) - mean) / deviation;
  constexpr double kRootTwoPi = 2.5066282746310005024;
  return name == "normpdf" ? std::exp(-z * z / 2) / (deviation * kRootTwoPi)
                           : std::erfc(-z / std::sqrt(2.0)) / 2;
}

std::size_t length_of(std::string_view name, const Value& value) {
  if (value.has_items()) {
    return value.items().size();
  }
  if (!value.is(Type::string)) {
    throw Fault(backticked(name) + " acts on an array, a tuple or a string, not on " +
                describe(value) + ".");
  }
  return characters_of(value.text()).size();
}

double sum_of(const Value& value) {
  if (!value.is(Type::array)) {
    throw Fault("`sum` acts on an array, not on " + describe(value) + ".");
  }
  double sum = 0;
  for (const Value& item : value.items()) {
    sum += real_for("sum", item);
  }
  return sum;
}

// The number that a cast to `type`, a boolean or a real, finds in a value.
double number_in(const Value& value, Type type) {
  if (value.has_items()) {
    if (value.items().size() == 1) {
      return number_in(value.items().front(), type);
    }
  } else if (value.is(Type::string)) {
    const std::string text = to_lower(value.text());
    if (type == Type::boolean && (text == "true" || text == "false")) {
      return text == "true" ? 1 : 0;
    }
    char* end = nullptr;
    const double number = std::strtod(text.c_str(), &end);
    if (!text.empty() && *end == '\0') {
      return number;
    }
  } else {
    return value.number();
  }
  throw Fault("Cannot convert " + describe(value) + " to a " +
              (type == Type::real ? "real" : "boolean") +
              (value.has_items() ? ": it must have exactly one element." : "."));
}

}  // namespace

std::optional<Value> call_builtin(const std::string& name, const Arguments& arguments) {
  if (const auto found = kFunctionsOfOneReal.find(name); found != kFunctionsOfOneReal.end()) {
    return Value::real(found->second(real_for(name, only_argument(name, arguments))));
  }
  if (const auto found = kFunctionsOfTwoReals.find(name); found != kFunctionsOfTwoReals.end()) {
    check_count(name, arguments, arguments.size() == 2, "2 arguments");
    const double first = real_for(name, arguments[0]);
    return Value::real(found->second(first, real_for(name, arguments[1])));
  }
  if (const auto found = kTypeTests.find(name); found != kTypeTests.end()) {
    return Value::boolean(only_argument(name, arguments).is(found->second));
  }
  if (name == "normpdf" || name == "normcdf") {
    return Value::real(normal_law(name, arguments));
  }
  if (name == "length") {
    return Value::real(static_cast<double>(length_of(name, only_argument(name, arguments))));
  }
  // Dynare's manual has the first name, and its preprocessor the second.
  if (name == "empty" || name == "isempty") {
    return Value::boolean(length_of(name, only_argument(name, arguments)) == 0);
  }
  if (name == "sum") {
    return Value::real(sum_of(only_argument(name, arguments)));
  }
  return std::nullopt;
}

std::optional<Type> find_cast(std::string_view name) {
  const auto found = kCasts.find(name);
  return found == kCasts.end() ? std::nullopt : std::optional<Type>(found->second);
}

Value cast(const Value& value, Type type) {
  if (type == Type::boolean) {
    return Value::boolean(number_in(value, type) != 0);
  }
  if (type == Type::real) {
    return Value::real(number_in(value, type));
  }
  if (type == Type::string) {
    return Value::string(to_text(value));
  }
  std::vector<Value> items = value.has_items() ? value.items() : std::vector<Value>{value};
  return type == Type::tuple ? Value::tuple(std::move(items)) : Value::array(std::move(items));
}

}  // namespace rudsge::mod::macro
