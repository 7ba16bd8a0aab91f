// Runs one command, and turns its outcome into an exit status.
#include "cli/program.hpp"

#include <csignal>
#include <exception>
#include <filesystem>
#include <new>

#include "base/blas.hpp"
#include "base/errors.hpp"
#include "base/interrupts.hpp"
#include "base/memory.hpp"
#include "cli/console.hpp"
#include "cli/parse.hpp"

namespace floorfem::cli {
namespace {

enum class Exit { done = 0, failed = 1, bad_input = 2, no_result = 3 };

constexpr long most_threads = 1024;

Exit exit_of(commands::Outcome::Status status) {
  using Status = commands::Outcome::Status;
  if (status == Status::done) return Exit::done;
  return status == Status::failed ? Exit::failed : Exit::no_result;
}

/// A heap that never shrinks would double the memory that a long record takes.
bool reads_a_long_file(const Arguments& arguments) {
  constexpr std::uintmax_t long_file = 20'000'000;
  for (const char* name : {"FILE", "MEASURED", "--damping-from"})
    for (const std::string& file : arguments.list(name))
      if (std::error_code none; std::filesystem::file_size(file, none) > long_file && !none)
        return true;
  return false;
}

Exit run_command_line(int argc, const char* const* argv) {
  const std::vector<Command> all = all_commands();
  const auto parsed = parse(all, argc, argv);
  if (const auto* help = std::get_if<std::string>(&parsed)) {
    print(*help);
    return Exit::done;
  }
  const auto& [command, arguments] = std::get<Invocation>(parsed);
  if (command->name != "serve" && !reads_a_long_file(arguments)) keep_heap_warm();
  const ProgressLine progress;
  const Context context{
      .threads = static_cast<int>(arguments.integer("--threads", 1, most_threads).value_or(0)),
      .on_progress = show_progress,
      .on_warning = [](const Notice& warning) { tell("warning: " + to_text(warning)); },
      .on_remark = tell};
  const commands::Outcome outcome = command->run(arguments, context);
  if (arguments.has("--json")) {
    print_exactly(output::to_text(outcome.json));
  } else {
    print(outcome.text);
    if (outcome.report) tell("\nThe report is " + *outcome.report);
  }
  return exit_of(outcome.status);
}

Exit fail(Exit status, const std::string& message) {
  tell("error: " + message);
  return status;
}

}  // namespace

int run_program(int argc, const char* const* argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is then an error like a full disk
  defer_interrupts_while_writing();
  forbid_blas_workers();
  Exit status = Exit::done;
  try {
    status = run_command_line(argc, argv);
  } catch (const InputError& error) {
    status = fail(Exit::bad_input, error.what());
  } catch (const std::bad_alloc& error) {
    status = fail(Exit::no_result, out_of_memory_message(error));
  } catch (const std::exception& error) {
    status = fail(Exit::no_result, error.what());
  }
  return static_cast<int>(status);
}

}  // namespace floorfem::cli
