// The program: runs one command, and turns its outcome into an exit status.
#include <csignal>
#include <exception>
#include <new>

#include "base/errors.hpp"
#include "base/heap.hpp"
#include "base/parallel.hpp"
#include "cli/console.hpp"
#include "cli/deliver.hpp"
#include "cli/parse.hpp"

namespace floorfem::cli {
namespace {

constexpr long most_threads = 1024;

Exit run_command_line(int argc, const char* const* argv) {
  const std::vector<Command> all = commands();
  const auto parsed = parse(all, argc, argv);
  if (const auto* help = std::get_if<std::string>(&parsed)) {
    print(*help);
    return Exit::done;
  }
  const auto& [command, arguments] = std::get<Invocation>(parsed);
  if (const auto threads = arguments.integer("--threads", 1, most_threads)) {
    set_thread_count(static_cast<int>(*threads));
  }
  check_out_directory(arguments);
  const ProgressLine progress;
  return command->run(arguments);
}

Exit fail(Exit status, const char* message) {
  tell(std::string("error: ") + message);
  return status;
}

}  // namespace
}  // namespace floorfem::cli

int main(int argc, char** argv) {
  using floorfem::cli::Exit;
  using floorfem::cli::fail;
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is then an error like a full disk
  floorfem::keep_heap_warm();
  Exit status = Exit::done;
  try {
    status = floorfem::cli::run_command_line(argc, argv);
  } catch (const floorfem::InputError& error) {
    status = fail(Exit::bad_input, error.what());
  } catch (const std::bad_alloc&) {
    status = fail(Exit::no_result, "out of memory; try a larger analysis.mesh_size or fewer modes");
  } catch (const std::exception& error) {
    status = fail(Exit::no_result, error.what());
  }
  return static_cast<int>(status);
}
