// From the command line to a command and its arguments.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "cli/command.hpp"

namespace floorfem::cli {

struct Invocation {
  const Command* command = nullptr;
  Arguments arguments;
};

/// What to run, or the text that --help or --version asked for. Throws InputError for bad usage.
std::variant<Invocation, std::string> parse(const std::vector<Command>& commands, int argc,
                                            const char* const* argv);

}  // namespace floorfem::cli
