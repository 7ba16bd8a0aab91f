// The list of commands. Each is defined in NAME_command.cpp.
#include "cli/command.hpp"

namespace floorfem::cli {

std::vector<Command> commands() {
  std::vector<Command> all;
  return all;
}

}  // namespace floorfem::cli
