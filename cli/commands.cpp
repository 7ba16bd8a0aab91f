// The list of commands. Each is defined in NAME_command.cpp.
#include "cli/command.hpp"

namespace floorfem::cli {

Command response_command();
Command solve_command();
Command check_command();
Command sweep_command();
Command new_command();
Command compare_command();
Command calibrate_command();
Command validate_command();

std::vector<Command> commands() {
  std::vector<Command> all;
  all.push_back(solve_command());
  all.push_back(check_command());
  all.push_back(sweep_command());
  all.push_back(new_command());
  all.push_back(response_command());
  all.push_back(compare_command());
  all.push_back(calibrate_command());
  all.push_back(validate_command());
  return all;
}

}  // namespace floorfem::cli
