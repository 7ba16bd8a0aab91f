// Files are whole or untouched, whatever stops the writing.
#include "output/formats/files.hpp"

#include <csignal>
#include <thread>

#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/interrupts.hpp"
#include "check.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(files)

using namespace floorfem::output;

long entries(const test::Scratch& directory) {
  return std::distance(std::filesystem::directory_iterator(directory.path()), {});
}

/// While it lives no file can grow past 100 bytes, as if the disk were full.
struct LittleRoom {
  rlimit before{};
  LittleRoom() {
    std::signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{100, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &small);
  }
  ~LittleRoom() { setrlimit(RLIMIT_FSIZE, &before); }
};

BOOST_AUTO_TEST_CASE(a_full_disk_leaves_the_old_file) {
  const test::Scratch directory;
  const std::string path = directory.path("result.json");
  replace_file(path, "o");
  append_to_file(path, "ld");
  for (const auto write : {replace_file, append_to_file}) {
    CHECK_REFUSED((LittleRoom(), write(path, std::string(1000, 'x'))), "cannot write " + path);
    BOOST_TEST(directory.read("result.json") == "old");
    BOOST_TEST(entries(directory) == 1);
  }
}

BOOST_AUTO_TEST_CASE(only_a_plain_file_is_replaced) {
  const test::Scratch directory;
  BOOST_REQUIRE(mkfifo(directory.path("pipe").c_str(), 0600) == 0);
  CHECK_REFUSED(replace_file(directory.path("pipe"), "x"), "not a plain file");
  CHECK_REFUSED(replace_file(directory.path("no/such"), "x"), "No such file");
}

BOOST_AUTO_TEST_CASE(an_interrupt_leaves_a_whole_file_and_nothing_else) {
  const std::string contents(1 << 20, 'x');
  for (int round = 0; round < 10; ++round) {
    const test::Scratch directory;
    const std::string path = directory.path("plate.vtu");
    const pid_t child = fork();
    BOOST_REQUIRE(child >= 0);
    if (child == 0) {
      std::signal(SIGINT, SIG_DFL);
      floorfem::defer_interrupts_while_writing();
      alarm(20);
      while (true) replace_file(path, contents);
    }
    for (int wait = 0; wait < 20'000 && !std::filesystem::exists(path); ++wait) {
      std::this_thread::sleep_for(std::chrono::microseconds(500 + 100 * round));
    }
    kill(child, SIGINT);
    int status = 0;
    waitpid(child, &status, 0);
    BOOST_TEST((WIFSIGNALED(status) && WTERMSIG(status) == SIGINT));
    BOOST_TEST(std::filesystem::file_size(path) == contents.size());
    BOOST_TEST(entries(directory) == 1);
  }
}

BOOST_AUTO_TEST_SUITE_END()
