// The messages of errors.
#include "base/errors.hpp"

namespace floorfem {

namespace {

std::string one_to_a_line(const Notices& faults) {
  std::string text;
  for (const Notice& fault : faults) text += (text.empty() ? "" : "\n") + to_text(fault);
  return text;
}

}  // namespace

InputError::InputError(Notices faults)
    : std::runtime_error(one_to_a_line(faults)),
      faults_(std::make_shared<const Notices>(std::move(faults))) {}

InputError::InputError(const std::string& message, const std::string& code)
    : InputError(Notices{{.code = code, .message = message}}) {}

std::string out_of_memory_message(const std::bad_alloc& error) {
  const bool has_detail = dynamic_cast<const OutOfMemory*>(&error) != nullptr;
  return "out of memory" + (has_detail ? std::string(": ") + error.what() : "") +
         "; try a larger analysis.mesh_size or fewer modes";
}

}  // namespace floorfem
