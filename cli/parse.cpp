#include "cli/parse.hpp"

#include <algorithm>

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
  if (option.many) added->expected(1, -1)->allow_extra_args();
  // --set takes one value at a time, so that it can stand before the model file.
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
    app.parse(argc, argv);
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
