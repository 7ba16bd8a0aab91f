// Starts a program, and collects what it prints.
#include "program.hpp"

#include <utility>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace test {

Run run(const std::vector<std::string>& command, const std::string& directory) {
  const Scratch streams;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, 1, streams.write("out", "").c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_addopen(&actions, 2, streams.write("err", "").c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_addchdir_np(&actions,
                                       directory.empty() ? FLOORFEM_SOURCE_DIR : directory.c_str());
  std::vector<std::string> words = command;
  std::vector<char*> argv(words.size() + 1, nullptr);
  for (std::size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();

  pid_t child = 0;
  const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot start " + command[0]);
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams.read("out"),
          streams.read("err")};
}

Run floorfem(std::vector<std::string> arguments, const std::string& directory) {
  arguments.insert(arguments.begin(), FLOORFEM_PROGRAM);
  return run(arguments, directory);
}

::floorfem::output::Json floorfem_json(std::vector<std::string> arguments, int status) {
  arguments.emplace_back("--json");
  const Run result = floorfem(std::move(arguments));
  if (result.status != status) {
    throw std::runtime_error("exit status " + std::to_string(result.status) + ": " + result.err);
  }
  return ::floorfem::output::parse_json(result.out);
}

}  // namespace test
