#include "mod/macro_expander.h"

#include <algorithm>
#include <map>
#include <utility>
#include <variant>

#include "mod/macro_evaluator.h"
#include "mod/macro_parser.h"

namespace rudsge::mod::macro {

namespace {

// A search of the disk is slow beside a step in memory.
constexpr std::size_t kStepsPerSearch = 1000;

struct File {
  std::size_t index = 0;
  std::string text;
  Block statements;
};

class Expander {
 public:
  Expander(const Variables& given, const Host& host) : host_(host), environment_(given) {}

  Expansion expand(const std::string& path, std::string text) {
    run_file(add_file(path, std::move(text)));
    result_.unused_definitions = environment_.unused_definitions();
    const std::set<std::string>& names = environment_.names_in_file();
    result_.names_in_file.assign(names.begin(), names.end());
    return std::move(result_);
  }

 private:
  void run_file(const File& file) {
    open_files_.push_back(file.index);
    run_block(file.statements);
    open_files_.pop_back();
  }

  void run_block(const Block& block) {
    const Level level(depth_);
    for (const Statement& statement : block) {
      try {
        // The main file is a block too, but is not nested.
        if (depth_ > kMaxNesting + 1) {
          throw Fault("Blocks and includes are nested more than " + with_commas(kMaxNesting) +
                      " deep. Look for a file that includes itself.");
        }
        budget_.spend(1);
        std::visit([&](const auto& content) { this->run(content, statement.place); },
                   statement.content);
      } catch (const Fault& fault) {
        throw Error(statement.place, fault.what());
      }
    }
  }

  void run(const TextLine& line, const Place& place) {
    std::string text(line.pieces.front());
    count_output(text.size());
    for (std::size_t i = 0; i < line.substitutions.size(); ++i) {
      const std::size_t before = text.size();
      text += to_text(evaluator_.evaluate(line.substitutions[i]));
      text += line.pieces[i + 1];
      count_output(text.size() - before);
    }
    // A substituted string may hold line breaks.
    for (std::size_t start = 0; start <= text.size();) {
      if (result_.lines.size() == kMaxOutputLines) {
        throw too_much_output(kMaxOutputLines, "lines");
      }
      const std::size_t end = std::min(text.find('\n', start), text.size());
      result_.lines.push_back({text.substr(start, end - start), open_files_.back(), place.line});
      start = end + 1;
    }
  }

  void run(const DefineVariable& definition, const Place& place) {
    environment_.assign(definition.name, evaluator_.evaluate(definition.value), place);
  }

  void run(const DefineFunction& definition, const Place& place) {
    environment_.define(definition, place);
  }

  void run(const Conditional& conditional, const Place& /*place*/) {
    const std::size_t outer_guards = environment_.guard_count();
    for (const Branch& branch : conditional.branches) {
      if (is_taken(branch)) {
        run_block(branch.body);
        break;
      }
    }
    environment_.drop_guards(outer_guards);
  }

  bool is_taken(const Branch& branch) {
    if (branch.test == Branch::Test::none) {
      return true;
    }
    if (branch.test == Branch::Test::condition) {
      return evaluator_.holds(branch.condition);
    }
    budget_.spend(1);
    return environment_.has_variable(branch.condition.name) ==
           (branch.test == Branch::Test::is_defined);
  }

  void run(const Loop& loop, const Place& place) {
    const Value array = evaluator_.elements(loop.elements);
    for (const Value& element : array.items()) {
      budget_.spend(1);
      evaluator_.bind(loop.pattern, element);
      try {
        run_block(loop.body);
      } catch (Error& error) {
        error.add_trace("in the loop at " + place.text() + ", on " + backticked(abridge(element)));
        throw;
      }
    }
  }

  void run(const Action& action, const Place& place) {
    const Value argument = evaluator_.evaluate(action.argument);
    if (action.kind == Action::Kind::error) {
      throw Error(place, to_text(argument));
    }
    if (action.kind == Action::Kind::echo) {
      echo(place, to_text(argument));
    } else if (!argument.is(Type::string)) {
      throw Error(action.argument.place,
                  "A path must be a string, not " + describe(argument) + ".");
    } else if (action.kind == Action::Kind::include) {
      include(argument.text(), place);
    } else {
      add_folder(argument.text(), place);
    }
  }

  void run(const EchoVariables& request, const Place& place) {
    echo(place, environment_.listing(request.names) +
                    (request.save ? "\nThey are shown, not saved: R has no `options_`." : ""));
  }

  void echo(const Place& place, const std::string& message) {
    if (++message_count_ > kMaxMessages) {
      throw too_much_output(kMaxMessages, "messages");
    }
    count_output(message.size());
    host_.echo(place.text() + ": " + message);
  }

  void count_output(std::size_t bytes) {
    output_bytes_ += bytes;
    if (output_bytes_ > kMaxOutputBytes) {
      throw too_much_output(kMaxOutputBytes, "bytes");
    }
  }

  static Fault too_much_output(std::size_t limit, const std::string& unit) {
    return Fault("The macros give more than " + with_commas(limit) + " " + unit +
                 ". Check the bounds of the loops.");
  }

  // The host's faults concern files, and not the macro language.
  template <typename Request>
  static std::string ask_host(const Place& place, const Request& request) {
    try {
      return request();
    } catch (const Fault& fault) {
      throw Error(place, fault.what(), "file");
    }
  }

  void add_folder(const std::string& name, const Place& place) {
    budget_.spend(kStepsPerSearch);
    std::string folder =
        ask_host(place, [&] { return host_.find_folder(name, std::string(place.file)); });
    if (std::count(folders_.begin(), folders_.end(), folder) == 0) {
      folders_.push_back(std::move(folder));
      found_paths_.clear();
    }
  }

  std::string find_file(const std::string& name, const Place& place) {
    std::string& path = found_paths_[{open_files_.back(), name}];
    if (path.empty()) {
      budget_.spend(kStepsPerSearch);
      path =
          ask_host(place, [&] { return host_.find_file(name, std::string(place.file), folders_); });
    }
    return path;
  }

  // A file may include itself behind a condition, so only the depth tells an endless cycle.
  void include(const std::string& name, const Place& place) {
    const std::string path = find_file(name, place);
    if (open_files_.size() > kMaxIncludeDepth) {
      throw Error(place, "Includes are nested more than " + with_commas(kMaxIncludeDepth) +
                             " deep." + describe_cycle(path));
    }
    const bool is_new = files_.count(path) == 0;
    std::string text = is_new ? ask_host(place, [&] { return host_.read_file(path); }) : "";
    included_bytes_ += text.size();
    if (included_bytes_ > kMaxIncludedBytes) {
      throw Fault("The included files hold more than " + with_commas(kMaxIncludedBytes >> 20) +
                  " MB in all.");
    }
    try {
      run_file(is_new ? add_file(path, std::move(text)) : files_.at(path));
    } catch (Error& error) {
      error.add_trace("included at " + place.text());
      throw;
    }
  }

  std::string describe_cycle(const std::string& path) const {
    std::string chain = backticked(path);
    for (auto index = open_files_.rbegin(); index != open_files_.rend(); ++index) {
      chain.insert(0, backticked(result_.files[*index]) + " -> ");
      if (result_.files[*index] == path) {
        return " They form a cycle: " + chain + ". Remove one, or guard it with `@#ifndef`.";
      }
    }
    return "";
  }

  const File& add_file(const std::string& path, std::string text) {
    // The tree points into the map's key and text, which never move.
    auto& [name, file] = *files_.try_emplace(path).first;
    file.index = result_.files.size();
    file.text = std::move(text);
    file.statements = parse_file(name, file.text);
    result_.files.push_back(path);
    return file;
  }

  const Host& host_;
  Budget budget_;
  Environment environment_;
  Evaluator evaluator_{environment_, budget_};

  std::map<std::string, File> files_;
  std::vector<std::size_t> open_files_;
  std::vector<std::string> folders_;
  std::map<std::pair<std::size_t, std::string>, std::string> found_paths_;

  std::size_t depth_ = 0;
  std::size_t included_bytes_ = 0;
  std::size_t output_bytes_ = 0;
  std::size_t message_count_ = 0;
  Expansion result_;
};

}  // namespace

Expansion expand(const std::string& path, std::string text, const Variables& given,
                 const Host& host) {
  return Expander(given, host).expand(path, std::move(text));
}

}  // namespace rudsge::mod::macro
