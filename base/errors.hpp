// The ways a run can fail, and the check for faults in floorfem itself.
#pragma once

#include <memory>
#include <new>
#include <stdexcept>
#include <string>

#include "base/notice.hpp"

namespace floorfem {

/// The user can mend it: bad input, a mechanism, a limit. Exit status 2.
class InputError : public std::runtime_error {
 public:
  /// what() has a line for each.
  explicit InputError(Notices faults);
  explicit InputError(const std::string& message, const std::string& code = "input");
  const Notices& faults() const { return *faults_; }

 private:
  std::shared_ptr<const Notices> faults_;  // an exception must copy without throwing
};

/// No trustworthy result could be delivered. Exit status 3.
struct SolverError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The work does not fit into this machine's memory. Exit status 3, as for any std::bad_alloc.
class OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(const std::string& detail)
      : detail_(std::make_shared<const std::string>(detail)) {}
  const char* what() const noexcept override { return detail_->c_str(); }

 private:
  std::shared_ptr<const std::string> detail_;
};

/// What to tell the user.
std::string out_of_memory_message(const std::bad_alloc& error);

/// The caller asked for the work to stop. Nothing that catches a failure catches this.
struct Cancelled : std::exception {
  const char* what() const noexcept override { return "cancelled"; }
};

/// An internal assertion that stays on in release builds. Never for user input.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw SolverError(std::string("internal error: ") + what);
}

}  // namespace floorfem
