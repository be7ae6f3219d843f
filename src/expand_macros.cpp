// R's entry to the macro processor.
#include <Rcpp.h>

#include <string>
#include <utility>
#include <vector>

#include "mod/macro_expander.h"
#include "utf8.h"

namespace {

namespace macro = rudsge::mod::macro;
using rudsge::utf8;

// R has checked the value, and has made a list of every array.
macro::Value to_value(SEXP value) {
  switch (TYPEOF(value)) {
    case LGLSXP:
      return macro::Value::boolean(Rcpp::as<bool>(value));
    case STRSXP:
      return macro::Value::string(Rcpp::as<std::string>(value));
    case VECSXP: {
      macro::ItemList items;
      for (SEXP item : Rcpp::List(value)) {
        items.add(to_value(item));
      }
      return macro::Value::array(items.take());
    }
    default:
      return macro::Value::real(Rcpp::as<double>(value));
  }
}

macro::Variables to_variables(const Rcpp::List& define) {
  macro::Variables variables;
  for (R_xlen_t i = 0; i < define.size(); ++i) {
    const Rcpp::CharacterVector names(Rf_getAttrib(define, R_NamesSymbol));
    variables[Rcpp::as<std::string>(names[i])] = to_value(define[i]);
  }
  return variables;
}

// R's functions answer with a string, or with the error that they met.
template <typename... Arguments>
std::string ask(const Rcpp::List& host, const char* name, const Arguments&... arguments) {
  const Rcpp::Function function = host[name];
  const Rcpp::RObject answer = function(utf8(arguments)...);
  if (answer.inherits("error")) {
    throw macro::Fault(Rcpp::as<std::string>(Rcpp::List(answer)["message"]));
  }
  return Rcpp::as<std::string>(answer);
}

Rcpp::List wrap_unused(const std::vector<macro::UnusedDefinition>& definitions) {
  Rcpp::List unused;
  for (const auto& [name, place] : definitions) {
    Rcpp::List entry = Rcpp::List::create(Rcpp::Named("name") = name);
    if (place) {
      entry["file"] = utf8(place->file);
      entry["line"] = place->line;
    }
    unused.push_back(entry);
  }
  return unused;
}

// As R's `stop_at()` takes it.
Rcpp::List wrap_macro_error(const macro::Error& error) {
  return Rcpp::List::create(
      Rcpp::Named("kind") = error.kind(), Rcpp::Named("message") = utf8(error.what()),
      Rcpp::Named("file") = utf8(error.where().file), Rcpp::Named("line") = error.where().line,
      Rcpp::Named("column") = error.where().column);
}

Rcpp::List wrap_expansion(const macro::Expansion& expansion) {
  const Rcpp::CharacterVector files = utf8(expansion.files);
  Rcpp::CharacterVector lines(expansion.lines.size());
  Rcpp::CharacterVector file(lines.size());
  Rcpp::IntegerVector line(lines.size());
  for (R_xlen_t i = 0; i < lines.size(); ++i) {
    const macro::OutputLine& output = expansion.lines[i];
    lines[i] = utf8(output.text);
    file[i] = files[static_cast<R_xlen_t>(output.file)];
    line[i] = output.line;
  }
  return Rcpp::List::create(Rcpp::Named("lines") = lines, Rcpp::Named("file") = file,
                            Rcpp::Named("line") = line,
                            Rcpp::Named("unused") = wrap_unused(expansion.unused_definitions),
                            Rcpp::Named("names_in_file") = utf8(expansion.names_in_file));
}

}  // namespace

// `files` holds R's `find_file`, `find_folder` and `read_file`. All strings are UTF-8.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_expand_macros(const std::string& path, const std::string& text,
                             const Rcpp::List& define, const Rcpp::List& files) {
  std::vector<std::string> messages;
  macro::Host host;
  host.find_file = [&](const auto&... arguments) { return ask(files, "find_file", arguments...); };
  host.find_folder = [&](const auto&... arguments) {
    return ask(files, "find_folder", arguments...);
  };
  host.read_file = [&](const std::string& name) { return ask(files, "read_file", name); };
  host.echo = [&](const std::string& message) { messages.push_back(message); };

  Rcpp::List result;
  try {
    result = wrap_expansion(macro::expand(path, text, to_variables(define), host));
  } catch (const macro::Error& error) {
    result["error"] = wrap_macro_error(error);
    result["trace"] = utf8(error.trace());
  } catch (const macro::Fault& fault) {  // only the values in `define` have no place in a file
    result["define_fault"] = utf8(fault.what());
  }
  result["messages"] = utf8(messages);
  return result;
}
