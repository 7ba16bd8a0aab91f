// What every command shares: help, exit statuses, and progress on a terminal.
#include <array>

#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "program.hpp"

BOOST_AUTO_TEST_SUITE(usage)

constexpr const char* lund = "examples/lund-element.toml";

BOOST_AUTO_TEST_CASE(every_command_has_help_with_examples) {
  const test::Run general = test::floorfem({"--help"});
  BOOST_TEST(general.status == 0);
  CHECK_CONTAINS(general.out, "Exit status");
  for (const auto& command : floorfem::cli::all_commands()) {
    CHECK_CONTAINS(general.out, "  " + command.name + ' ');
    const test::Run own = test::floorfem({command.name, "--help"});
    BOOST_TEST(own.status == 0);
    CHECK_CONTAINS(own.out, "Examples:\n  floorfem " + command.name);
  }
  CHECK_CONTAINS(test::floorfem({"--version"}).out, "floorfem ");
}

BOOST_AUTO_TEST_CASE(the_manual_names_every_command_and_option) {
  const std::string manual = test::read_file(test::source_file("docs/commands.md"));
  for (const auto& command : floorfem::cli::all_commands()) {
    const auto start = manual.find("\n## " + command.name + '\n');
    BOOST_REQUIRE_MESSAGE(start != std::string::npos, "no section on " << command.name);
    std::string section = manual.substr(start, manual.find("\n## ", start + 1) - start);
    if (section.find("(#options-of-a-test)") != std::string::npos)
      section += manual.substr(manual.find("\n## Options of a test"));
    for (const auto& option : command.options) CHECK_CONTAINS(section, option.name);
  }
}

BOOST_AUTO_TEST_CASE(bad_usage_ends_with_status_2_and_its_cause) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> mistakes{
      {{}, "name a command"},
      {{"slove", lund}, "slove is not a command"},
      {{"solve"}, "MODEL"},
      {{"solve", "absent.toml", "--json"}, "absent.toml"},
      {{"solve", lund, "--fast"}, "--fast"},
      {{"solve", lund, "--threads", "0"}, "--threads takes a whole number"},
      {{"solve", lund, "--animate", "2"}, "needs --out"},
      {{"solve", lund, "--out", lund}, "not a directory"},
      {{"solve", lund, "--set", "connectors.screw.k_ser=20 kg"}, "k_ser"}};
  for (const auto& [arguments, cause] : mistakes) {
    const test::Run run = test::floorfem(arguments);
    BOOST_TEST(run.status == 2);
    BOOST_TEST(run.out == "");
    CHECK_CONTAINS(run.err, cause);
  }
}

/// Reads on until the text holds `wanted`, or the terminal is closed.
void read_until(int terminal, std::string& text, const std::string& wanted) {
  std::array<char, 256> bytes{};
  while (text.find(wanted) == std::string::npos) {
    const ssize_t size = read(terminal, bytes.data(), bytes.size());
    if (size <= 0) return;
    text.append(bytes.data(), size);
  }
}

BOOST_AUTO_TEST_CASE(long_work_shows_progress_and_wipes_it_before_the_result) {
  int terminal = 0;
  const pid_t child = forkpty(&terminal, nullptr, nullptr, nullptr);
  BOOST_REQUIRE(child >= 0);
  if (child == 0) {
    alarm(60);
    const floorfem::cli::ProgressLine progress;
    floorfem::cli::show_progress("factorising", 2, 5);
    char key = 0;
    if (read(STDIN_FILENO, &key, 1) == 1) floorfem::cli::print("the result");
    _exit(0);
  }
  std::string shown;
  read_until(terminal, shown, "factorising: 2 of 5");
  BOOST_TEST(write(terminal, "\n", 1) == 1);
  read_until(terminal, shown, "the result");
  waitpid(child, nullptr, 0);
  close(terminal);
  CHECK_CONTAINS(shown, "factorising: 2 of 5");
  CHECK_CONTAINS(shown, "\r\033[Kthe result");
}

BOOST_AUTO_TEST_SUITE_END()
