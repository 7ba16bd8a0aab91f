// The handlers never change once they are set. They share one atomic word with the writers, and
// whichever finds a signal waiting and nobody writing ends the process.
#include "base/interrupts.hpp"

#include <atomic>
#include <csignal>
#include <initializer_list>

#include <unistd.h>

namespace floorfem {

namespace {

/// The number of writers times this, plus the signal that waits, if any.
constexpr int one_writer = 256;
std::atomic<int> writers_and_signal = 0;

void end_by(int signal) {
  std::signal(signal, SIG_DFL);
  kill(getpid(), signal);
}

void on_interrupt(int signal) {
  int state = writers_and_signal;
  while (!writers_and_signal.compare_exchange_weak(state, state - state % one_writer + signal)) {
  }
  if (state < one_writer) end_by(signal);
}

}  // namespace

void defer_interrupts_while_writing() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;
    action.sa_handler = on_interrupt;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);
  }
}

Uninterrupted::Uninterrupted() {
  // With a signal waiting the process is about to end, and no further file is begun.
  for (int state = 0; !writers_and_signal.compare_exchange_weak(state, state + one_writer);)
    while (state % one_writer != 0) pause();
}

Uninterrupted::~Uninterrupted() {
  const int state = writers_and_signal -= one_writer;
  if (state > 0 && state < one_writer) end_by(state);
}

}  // namespace floorfem
