// The whole program, for main() and for the Python package's own command.
#pragma once

namespace floorfem::cli {

/// Gives the exit status. It takes over the signals and the heap of the process.
int run_program(int argc, const char* const* argv);

}  // namespace floorfem::cli
