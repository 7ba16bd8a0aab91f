// A command as plain data, and the arguments that it was given.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "commands/commands.hpp"

namespace floorfem::cli {

struct Option {
  std::string name;   ///< "--fit"; without dashes it is positional: "MEASURED"
  std::string value;  ///< "KEY", for the help; empty for a flag and for a positional
  std::string help;
  bool many = false;  ///< `--fit a b` and `--fit a --fit b` both give two values
  bool required = false;
};

/// By Option::name. Options that were not given are absent.
struct Arguments {
  std::string command;
  std::map<std::string, std::vector<std::string>> given;
  /// A host program gives its model in place of MODEL, and gets text, JSON and arrays at once.
  std::optional<model::Document> model;
  bool from_host = false;

  bool has(const std::string& name) const { return given.contains(name); }
  std::optional<std::string> text(const std::string& name) const;
  std::vector<std::string> list(const std::string& name) const;
  /// Throws InputError for anything but a whole number in the range.
  std::optional<long> integer(const std::string& name, long least, long most) const;
};

/// The options that a command shares with others.
enum class Shared {
  nothing,
  results,  ///< --json, --out, --threads
  model,    ///< these, MODEL and --set
};

struct Command {
  std::string name;
  std::string summary;  ///< one line
  Shared shared = Shared::model;
  std::vector<Option> options;
  std::vector<std::string> examples;  ///< whole command lines
  std::function<commands::Outcome(const Arguments&, const Context&)> run;
};

/// In the order of --help.
std::vector<Command> all_commands();

}  // namespace floorfem::cli
