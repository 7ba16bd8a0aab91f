// Writes to the terminal, around the line of progress.
#include "cli/console.hpp"

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <thread>

#include <fmt/core.h>
#include <unistd.h>

#include "base/context.hpp"
#include "output/formats/files.hpp"
#include "output/formats/text.hpp"

namespace floorfem::cli {
namespace {

/// A thread of its own draws the line, since one factorisation can be silent for a minute.
struct Terminal {
  std::mutex mutex;
  std::condition_variable wake;
  std::thread drawer;
  std::string task;
  long done = 0, total = 0;
  bool drawn = false, finished = false;
} terminal;

void erase_progress() {
  if (terminal.drawn) std::fputs("\r\033[K", stderr);
  terminal.drawn = false;
}

void draw_progress_until_finished() {
  using namespace std::chrono;
  const auto start = steady_clock::now();
  std::unique_lock lock(terminal.mutex);
  for (auto pause = 1000ms; !terminal.wake.wait_for(lock, pause, [] { return terminal.finished; });
       pause = 200ms) {
    if (terminal.task.empty()) continue;
    std::string line = output::printable(terminal.task);
    if (terminal.total > 0) line += fmt::format(": {} of {}", terminal.done, terminal.total);
    const auto elapsed = duration_cast<seconds>(steady_clock::now() - start).count();
    // Wrapping is off meanwhile, so that a narrow terminal keeps it on one line.
    std::fputs(fmt::format("\r\033[?7l{} ({} s)\033[K\033[?7h", line, elapsed).c_str(), stderr);
    terminal.drawn = true;
  }
  erase_progress();
}

}  // namespace

void print(std::string_view text) { print_exactly(output::printable_lines(text)); }

void print_exactly(std::string_view text) {
  const std::scoped_lock lock(terminal.mutex);
  erase_progress();
  terminal.task.clear();
  output::write_stdout(text);
}

void tell(std::string_view message) {
  const std::scoped_lock lock(terminal.mutex);
  erase_progress();
  std::fputs((output::printable_lines(message) + '\n').c_str(), stderr);
}

void show_progress(std::string_view task, long done, long total) {
  const std::scoped_lock lock(terminal.mutex);
  terminal.task = task;
  terminal.done = done;
  terminal.total = total;
}

ProgressLine::ProgressLine() {
  if (isatty(STDERR_FILENO) != 0) terminal.drawer = std::thread(draw_progress_until_finished);
}

ProgressLine::~ProgressLine() {
  if (!terminal.drawer.joinable()) return;
  {
    const std::scoped_lock lock(terminal.mutex);
    terminal.finished = true;
  }
  terminal.wake.notify_one();
  terminal.drawer.join();
}

}  // namespace floorfem::cli
