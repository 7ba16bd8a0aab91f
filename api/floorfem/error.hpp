// What floorfem's functions throw.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace floorfem {

/// One thing that is wrong with the input, or that looks wrong.
struct Remark {
  std::string code;  ///< its kind, such as "key.unknown"
  std::string message;
  std::string source;  ///< the file that it is about, or the model that gave it; may be empty
  int line = 0;        ///< 0 if it has none
  std::string key;     ///< may be empty
};

class Error : public std::runtime_error {
 public:
  enum class Cause {
    input,  ///< the user can mend it: a fault in the model, a mechanism, a limit
    solver  ///< no trustworthy result could be delivered
  };

  Error(Cause cause, const std::string& message, std::vector<Remark> faults = {})
      : std::runtime_error(message),
        cause_(cause),
        faults_(std::make_shared<const std::vector<Remark>>(std::move(faults))) {}
  Cause cause() const { return cause_; }
  /// Each line of what(), where the cause is the input.
  const std::vector<Remark>& faults() const { return *faults_; }

 private:
  Cause cause_;
  std::shared_ptr<const std::vector<Remark>> faults_;
};

}  // namespace floorfem
