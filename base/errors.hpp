// The two ways a run can fail, and the check for faults in floorfem itself.
#pragma once

#include <stdexcept>
#include <string>

namespace floorfem {

/// The user can mend it: bad input, a mechanism, a limit. Exit status 2.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// No trustworthy result could be delivered. Exit status 3.
struct SolverError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// An internal assertion that stays on in release builds. Never for user input.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw SolverError(std::string("internal error: ") + what);
}

}  // namespace floorfem
