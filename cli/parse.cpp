// Describes the commands to CLI11, and takes back what it parsed.
#include "cli/parse.hpp"

#include <algorithm>
#include <filesystem>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/core.h>

#include "base/errors.hpp"
#include "output/formats/version.hpp"

namespace floorfem::cli {
namespace {

constexpr const char* general_help = R"(Examples:
  floorfem new composite > floor.toml
  floorfem solve floor.toml --out out
  floorfem check floor.toml
  floorfem COMMAND --help

Exit status: 0 done; 1 a check or validation case failed; 2 bad input or usage;
3 no trustworthy result.)";

std::vector<Option> all_options(const Command& command) {
  std::vector<Option> options = command.options;
  if (command.shared == Shared::model) {
    options.insert(options.begin(), {.name = "MODEL", .help = "The model file", .required = true});
    options.push_back({"--set", "KEY=VALUE", "Replace a value of the model file; may be repeated"});
  }
  if (command.shared != Shared::nothing) {
    options.push_back({"--json", "", "Print the result as JSON, in SI units"});
    options.push_back({"--out", "DIR", "Write files into this directory"});
    options.push_back({"--threads", "N", "Use at most this many threads (default: every core)"});
  }
  return options;
}

void add_option(CLI::App& app, const Option& option) {
  if (option.name.starts_with('-') && option.value.empty()) {
    app.add_flag(option.name)->description(option.help)->disable_flag_override();
    return;
  }
  CLI::Option* added = app.add_option(option.name)->description(option.help);
  added->type_name(option.value)->required(option.required);
  if (option.many && !option.name.starts_with('-')) added->expected(1, -1)->allow_extra_args();
  // A named option takes one value at a time, so that it can stand before the model file.
  if (option.many || option.name == "--set") added->take_all();
}

void add_command(CLI::App& app, const Command& command) {
  CLI::App* added = app.add_subcommand(command.name, command.summary)->group("Commands");
  for (const Option& option : all_options(command)) add_option(*added, option);
  std::string examples = "Examples:";
  for (const std::string& example : command.examples) examples += "\n  " + example;
  added->footer(examples);
}

Arguments arguments_of(const CLI::App& app, const Command& command) {
  Arguments arguments{.command = command.name};
  for (const Option& option : all_options(command)) {
    const CLI::Option* parsed = app.get_option(option.name);
    if (parsed->count() > 0) arguments.given[option.name] = parsed->results();
  }
  return arguments;
}

/// `--vary a=1 b=2 floor.toml` gives --vary two values and leaves the file. An option that takes
/// many values stops at the first word that cannot be one: it names a file, or lacks the "=" that
/// the option's values have. Each value gets the option's name before it.
std::vector<std::string> with_single_values(const Command& command,
                                            std::vector<std::string> words) {
  const auto is_value_of = [](const Option& option, const std::string& word) {
    std::error_code ignored;
    if (word.starts_with('-') || std::filesystem::exists(word, ignored)) return false;
    if (word.find('=') != std::string::npos) return true;
    // A bare key, unless it is a file that is missing.
    return option.value.find("[=") != std::string::npos && word.find('/') == std::string::npos &&
           !word.ends_with(".toml") && !word.ends_with(".csv");
  };
  for (size_t i = 0; i < words.size(); ++i)
    for (const Option& option : command.options) {
      if (!option.many || !option.name.starts_with('-')) continue;
      if (words[i] != option.name && !words[i].starts_with(option.name + '=')) continue;
      const size_t next = words[i] == option.name ? i + 2 : i + 1;
      if (next < words.size() && is_value_of(option, words[next]))
        words.insert(words.begin() + static_cast<long>(next), option.name);
    }
  return words;
}

}  // namespace

std::variant<Invocation, std::string> parse(const std::vector<Command>& commands, int argc,
                                            const char* const* argv) {
  CLI::App app("Deflections, modes and design checks of timber, composite and concrete floors",
               "floorfem");
  app.get_formatter()->column_width(28);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->label("Positionals", "Arguments");
  app.get_formatter()->label("REQUIRED", "");
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", "floorfem " + output::version(), "Print the version");
  app.require_subcommand(0, 1);
  for (const Command& command : commands) add_command(app, command);
  app.footer(general_help);

  const std::string first = argc > 1 ? argv[1] : "";
  const auto chosen = std::find_if(commands.begin(), commands.end(),
                                   [&](const Command& command) { return command.name == first; });
  std::string no_command = first.empty() ? "name a command:" : first + " is not a command; try";
  for (const Command& command : commands) no_command += ' ' + command.name + ',';
  no_command += " or --help";
  try {
    std::vector<std::string> words(argv + 1, argv + argc);
    if (chosen != commands.end()) words = with_single_values(*chosen, std::move(words));
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));  // CLI11 reads from the back
  } catch (const CLI::CallForHelp&) {
    return app.help();
  } catch (const CLI::CallForVersion& version) {
    return std::string(version.what()) + '\n';
  } catch (const CLI::ParseError& error) {
    if (chosen == commands.end()) throw InputError(no_command);
    throw InputError(fmt::format("{}\nSee floorfem {} --help", error.what(), first));
  }
  if (chosen == commands.end()) throw InputError(no_command);
  return Invocation{&*chosen, arguments_of(*app.get_subcommand(first), *chosen)};
}

}  // namespace floorfem::cli
