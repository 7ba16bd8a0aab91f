// A command as plain data, and the arguments that it was given.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace floorfem::cli {

/// What a command returns. InputError and SolverError become the last two.
enum class Exit { done = 0, failed = 1, bad_input = 2, no_result = 3 };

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

  bool has(const std::string& name) const { return given.contains(name); }
  std::optional<std::string> text(const std::string& name) const;
  std::vector<std::string> list(const std::string& name) const;
  /// Throws InputError for anything but a whole number in the range.
  std::optional<long> integer(const std::string& name, long least, long most) const;
};

/// The options that a command shares with others. --threads is applied, and the directory of
/// --out is tried, before the command runs.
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
  std::function<Exit(const Arguments&)> run;
};

/// In the order of --help.
std::vector<Command> commands();

}  // namespace floorfem::cli
