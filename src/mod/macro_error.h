// The macro processor's errors, and the count of work that stops a runaway file.
#ifndef RUDSGE_MOD_MACRO_ERROR_H
#define RUDSGE_MOD_MACRO_ERROR_H

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "mod/macro_limits.h"
#include "mod/text.h"

namespace rudsge::mod::macro {

// Lines and columns start at 1. A column counts characters, not bytes.
struct Location {
  std::string file;
  int line = 0;
  int column = 0;
};

// A `Location` that is cheap to copy. The expander owns the file's name.
struct Place {
  std::string_view file;
  int line = 0;
  int column = 0;

  Location location() const { return {std::string(file), line, column}; }
  std::string text() const { return std::string(file) + ":" + std::to_string(line); }
};

class Error : public std::runtime_error {
 public:
  // `kind` picks the R condition: "macro" or "file".
  Error(const Place& place, const std::string& message, std::string kind = "macro")
      : std::runtime_error(message), kind_(std::move(kind)), where_(place.location()) {}

  const std::string& kind() const { return kind_; }
  const Location& where() const { return where_; }

  // The calls, loops and includes that led here, innermost first.
  const std::vector<std::string>& trace() const { return trace_; }
  void add_trace(std::string step) { trace_.push_back(std::move(step)); }

 private:
  std::string kind_;
  Location where_;
  std::vector<std::string> trace_;
};

// Thrown by code that does not know its place in the file. The caller makes an `Error` of it.
class Fault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline std::string with_commas(std::size_t count) {
  std::string text = std::to_string(count);
  for (std::size_t end = text.size(); end > 3; end -= 3) {
    text.insert(end - 3, ",");
  }
  return text;
}

class Budget {
 public:
  void spend(std::size_t steps) {
    if (steps > left_) {
      throw Fault("The macros take more than " + with_commas(kMaxSteps) +
                  " steps. Check the bounds of the loops and ranges.");
    }
    left_ -= steps;
  }

 private:
  std::size_t left_ = kMaxSteps;
};

// Counts one level of recursion for as long as it lives.
class Level {
 public:
  explicit Level(std::size_t& depth) : depth_(depth) { ++depth_; }
  ~Level() { --depth_; }
  Level(const Level&) = delete;
  Level& operator=(const Level&) = delete;

 private:
  std::size_t& depth_;
};

}  // namespace rudsge::mod::macro

#endif
