// What floorfem's functions throw.
#pragma once

#include <stdexcept>
#include <string>

namespace floorfem {

class Error : public std::runtime_error {
 public:
  enum class Cause {
    input,  ///< the user can mend it: a fault in the model, a mechanism, a limit
    solver  ///< no trustworthy result could be delivered
  };

  Error(Cause cause, const std::string& message) : std::runtime_error(message), cause_(cause) {}
  Cause cause() const { return cause_; }

 private:
  Cause cause_;
};

}  // namespace floorfem
