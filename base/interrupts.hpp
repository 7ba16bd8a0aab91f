// Keeps Ctrl-C and its like from ending the program in the middle of a file.
#pragma once

namespace floorfem {

/// Installs the handlers, the only ones in floorfem. This affects the whole process, so it is for
/// a program to call, once, and not for the library. A signal that is ignored stays ignored.
void defer_interrupts_while_writing();

/// While any of these lives, on any thread, such a signal waits. Without the handlers it does
/// nothing.
class Uninterrupted {
 public:
  Uninterrupted();
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted();
};

}  // namespace floorfem
