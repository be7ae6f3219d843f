#include "mod/macro_environment.h"

#include <algorithm>
#include <utility>

namespace rudsge::mod::macro {

namespace {

// True when one letter added, dropped or changed, at most, turns one name into the other.
bool nearly_equal(std::string_view first, std::string_view second) {
  while (!first.empty() && !second.empty() && first.front() == second.front()) {
    first.remove_prefix(1);
    second.remove_prefix(1);
  }
  while (!first.empty() && !second.empty() && first.back() == second.back()) {
    first.remove_suffix(1);
    second.remove_suffix(1);
  }
  return first.size() <= 1 && second.size() <= 1;
}

}  // namespace

Environment::Environment(const Variables& given) : variables_(given) {
  for (const auto& [name, value] : given) {
    unread_.insert(name);
  }
}

const Value* Environment::read(const std::string& name) {
  unread_.erase(name);
  const auto found = variables_.find(name);
  return found == variables_.end() ? nullptr : &found->second;
}

const DefineFunction* Environment::function(const std::string& name) const {
  const auto found = functions_.find(name);
  return found == functions_.end() ? nullptr : found->second;
}

bool Environment::has_variable(const std::string& name) {
  names_in_file_.insert(name);
  if (unread_.count(name) > 0 && std::count(guards_.begin(), guards_.end(), name) == 0) {
    guards_.push_back(name);
  }
  return variables_.count(name) > 0;
}

void Environment::assign(const std::string& name, Value value, const Place& place) {
  if (functions_.count(name) > 0) {
    throw Error(place, backticked(name) + " is already a macro function. Choose another name.");
  }
  if (unread_.erase(name) > 0 && std::count(guards_.begin(), guards_.end(), name) == 0) {
    overwritten_.push_back({name, place.location()});
  }
  if (variables_.insert_or_assign(name, std::move(value)).second) {
    names_in_file_.insert(name);
  }
}

void Environment::define(const DefineFunction& definition, const Place& place) {
  if (variables_.count(definition.name) > 0) {
    throw Error(place,
                backticked(definition.name) + " is already a macro variable. Choose another name.");
  }
  functions_[definition.name] = &definition;
}

std::string Environment::listing(const std::vector<std::string>& names) const {
  const auto is_wanted = [&](const std::string& name) {
    return names.empty() || std::count(names.begin(), names.end(), name) > 0;
  };
  std::string text = "Macro variables and functions:";
  for (const auto& [name, value] : variables_) {
    if (is_wanted(name)) {
      text.append("\n  ").append(name).append(" = ").append(to_literal(value));
    }
  }
  for (const auto& [name, definition] : functions_) {
    if (is_wanted(name)) {
      text.append("\n  ").append(name).append("(");
      std::string_view separator;
      for (const std::string& parameter : definition->parameters) {
        text.append(std::exchange(separator, ", ")).append(parameter);
      }
      text.append(") = ").append(definition->body_text);
    }
  }
  for (const std::string& name : names) {
    if (variables_.count(name) + functions_.count(name) == 0) {
      text.append("\n  ").append(name).append(" is not defined");
    }
  }
  return text;
}

std::string Environment::suggestion(const std::string& name) const {
  const std::string wanted = to_lower(name);
  for (const auto& [known, value] : variables_) {
    const std::string candidate = to_lower(known);
    if (candidate == wanted || (wanted.size() > 2 && nearly_equal(candidate, wanted))) {
      return " Did you mean " + backticked(known) + "?";
    }
  }
  return "";
}

std::vector<UnusedDefinition> Environment::unused_definitions() const {
  std::vector<UnusedDefinition> unused = overwritten_;
  for (const std::string& name : unread_) {
    // A switch that the file only asks about has done its work, unless it was meant as "off".
    const Value& value = variables_.at(name);
    const bool is_off = value == Value::boolean(false) || value == Value::real(0);
    if (is_off || names_in_file_.count(name) == 0) {
      unused.push_back({name, std::nullopt});
    }
  }
  return unused;
}

}  // namespace rudsge::mod::macro
