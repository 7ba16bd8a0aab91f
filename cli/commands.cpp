// The list of commands. Each is defined in NAME_command.cpp.
#include "cli/command.hpp"

namespace floorfem::cli {

Command new_command();
Command solve_command();
Command check_command();
Command response_command();
Command sweep_command();
Command compare_command();
Command calibrate_command();
Command validate_command();

std::vector<Command> commands() {
  return {new_command(),   solve_command(),   check_command(),     response_command(),
          sweep_command(), compare_command(), calibrate_command(), validate_command()};
}

}  // namespace floorfem::cli
