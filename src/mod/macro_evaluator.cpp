#include "mod/macro_evaluator.h"

#include <utility>

#include "mod/macro_builtins.h"
#include "mod/macro_operators.h"

namespace rudsge::mod::macro {

using Kind = Expression::Kind;

Value Evaluator::evaluate(const Expression& expression, Variables* locals) {
  const Level level(depth_);
  try {
    if (depth_ > kMaxEvaluationDepth) {
      throw Fault("Calls and operations are nested more than " + with_commas(kMaxEvaluationDepth) +
                  " deep. Look for a macro function that calls itself without end.");
    }
    budget_.spend(1);
    return compute(expression, locals);
  } catch (const Fault& fault) {
    throw Error(expression.place, fault.what());
  }
}

bool Evaluator::holds(const Expression& condition, Variables* locals) {
  try {
    return truth_of(evaluate(condition, locals));
  } catch (const Fault& fault) {
    throw Error(condition.place, fault.what());
  }
}

Value Evaluator::elements(const Expression& expression, Variables* locals) {
  Value array = evaluate(expression, locals);
  if (!array.is(Type::array)) {
    throw Error(expression.place, "A loop runs over an array, not over " + describe(array) +
                                      ". Write `[a, b]` or `1:n`, or in `define` a list.");
  }
  return array;
}

void Evaluator::bind(const Pattern& pattern, const Value& element, Variables* locals) {
  // An array serves as a tuple here, because values from R hold no tuples.
  if (pattern.is_tuple &&
      (!element.has_items() || element.items().size() != pattern.names.size())) {
    throw Error(pattern.place, "These names need a tuple of length " +
                                   std::to_string(pattern.names.size()) + ", not " +
                                   describe(element) + ".");
  }
  budget_.spend(pattern.names.size());
  for (std::size_t i = 0; i < pattern.names.size(); ++i) {
    const Value& value = pattern.is_tuple ? element.items()[i] : element;
    if (locals != nullptr) {
      (*locals)[pattern.names[i]] = value;
    } else {
      environment_.assign(pattern.names[i], value, pattern.place);
    }
  }
}

Value Evaluator::compute(const Expression& expression, Variables* locals) {
  const std::string& name = expression.name;
  switch (expression.kind) {
    case Kind::literal:
      return expression.value;
    case Kind::variable:
      return variable(name, locals);
    case Kind::defined:
      return Value::boolean((locals != nullptr && locals->count(name) > 0) ||
                            environment_.has_variable(name) ||
                            environment_.function(name) != nullptr);
    case Kind::subscript: {
      const Value whole = evaluate(expression.operands[0], locals);
      budget_.spend(whole.is(Type::string) ? whole.size() : 0);
      return charged(subscript(whole, operands(expression, locals, 1)));
    }
    case Kind::call:
      return call(expression, locals);
    case Kind::unary:
      return apply_unary(name, evaluate(expression.operands[0], locals));
    case Kind::binary:
      return binary(expression, locals);
    case Kind::cast:
      return cast(charged(evaluate(expression.operands[0], locals)), expression.target);
    case Kind::range: {
      const std::vector<Value> parts = operands(expression, locals);
      return charged(make_range(parts[0], parts[1], parts[2]));
    }
    case Kind::tuple:
      return Value::tuple(operands(expression, locals));
    case Kind::array:
      return Value::array(operands(expression, locals));
    case Kind::filter:
    case Kind::map:
      break;
  }
  return comprehension(expression, locals);
}

// Handling a value costs in proportion to its size.
Value Evaluator::charged(Value value) {
  budget_.spend(value.size() - 1);
  return value;
}

std::vector<Value> Evaluator::operands(const Expression& expression, Variables* locals,
                                       std::size_t from) {
  std::vector<Value> values;
  values.reserve(expression.operands.size() - from);
  for (std::size_t i = from; i < expression.operands.size(); ++i) {
    values.push_back(evaluate(expression.operands[i], locals));
  }
  return values;
}

Value Evaluator::variable(const std::string& name, const Variables* locals) {
  if (locals != nullptr) {
    if (const auto found = locals->find(name); found != locals->end()) {
      return found->second;
    }
  }
  if (const Value* value = environment_.read(name)) {
    return *value;
  }
  if (environment_.function(name) != nullptr) {
    throw Fault(backticked(name) + " is a macro function. Give it arguments in parentheses.");
  }
  throw Fault("The macro variable " + backticked(name) + " is not defined." +
              environment_.suggestion(name) + " Set it with `@#define`, or pass it in `define`.");
}

Value Evaluator::binary(const Expression& expression, Variables* locals) {
  const std::string_view symbol = expression.name;
  const Expression& first = expression.operands[0];
  const Expression& second = expression.operands[1];
  if (symbol == "&&") {
    return Value::boolean(holds(first, locals) && holds(second, locals));
  }
  if (symbol == "||") {
    return Value::boolean(holds(first, locals) || holds(second, locals));
  }
  const Value left = charged(evaluate(first, locals));
  const Value right = charged(evaluate(second, locals));
  Value result = apply_binary(symbol, left, right, budget_);
  return symbol == "*" ? charged(std::move(result)) : result;
}

Value Evaluator::call(const Expression& expression, Variables* locals) {
  const std::string& name = expression.name;
  const std::vector<Value> arguments = operands(expression, locals);
  const DefineFunction* function = environment_.function(name);
  if (function == nullptr) {
    const std::string builtin = to_lower(name);
    for (const Value& argument : arguments) {
      budget_.spend(builtin == "sum" || argument.is(Type::string) ? argument.size() : 0);
    }
    if (const std::optional<Value> result = call_builtin(builtin, arguments)) {
      return *result;
    }
    throw Fault("There is no macro function " + backticked(name) +
                ". Set it with `@#define`, or for an element of an array write square brackets.");
  }
  if (arguments.size() != function->parameters.size()) {
    throw Fault(backticked(name) + " takes " + std::to_string(function->parameters.size()) +
                (function->parameters.size() == 1 ? " argument" : " arguments") + ", not " +
                std::to_string(arguments.size()) + ".");
  }
  Variables parameters;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    parameters[function->parameters[i]] = arguments[i];
  }
  try {
    return evaluate(function->body, &parameters);
  } catch (Error& error) {
    error.add_trace("in " + backticked(name) + ", called at " + expression.place.text());
    throw;
  }
}

Value Evaluator::comprehension(const Expression& expression, Variables* locals) {
  const Value source = elements(expression.operands[0], locals);
  ItemList results;
  for (const Value& element : source.items()) {
    bind(expression.pattern, element, locals);
    if (holds(expression.operands[1], locals)) {
      results.add(expression.kind == Kind::map ? evaluate(expression.operands[2], locals)
                                               : element);
    }
  }
  return Value::array(results.take());
}

}  // namespace rudsge::mod::macro
