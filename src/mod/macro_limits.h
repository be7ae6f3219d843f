// Where the macro processor gives up, so that a runaway file ends in an error and not in a crash.
#ifndef RUDSGE_MOD_MACRO_LIMITS_H
#define RUDSGE_MOD_MACRO_LIMITS_H

#include <cstddef>

namespace rudsge::mod::macro {

// These three bound the use of the stack.
constexpr std::size_t kMaxNesting = 200;  // of brackets, of arrays, of blocks and includes together
constexpr std::size_t kMaxIncludeDepth = 50;
constexpr std::size_t kMaxEvaluationDepth = 1'000;  // operations within operations, across calls

// These bound time and memory.
constexpr std::size_t kMaxValueSize = 1'000'000;  // elements and characters, at all levels
constexpr std::size_t kMaxSteps = 20'000'000;     // directives, operations and elements handled
constexpr std::size_t kMaxIncludedBytes = 1 << 24;
constexpr std::size_t kMaxOutputLines = 1'000'000;
constexpr std::size_t kMaxOutputBytes = 50'000'000;
constexpr std::size_t kMaxMessages = 10'000;

}  // namespace rudsge::mod::macro

#endif
