// Reads values from the arguments.
#include "cli/command.hpp"

#include <charconv>

#include <fmt/core.h>

#include "base/errors.hpp"

namespace floorfem::cli {

std::optional<std::string> Arguments::text(const std::string& name) const {
  const auto values = list(name);
  if (values.empty()) return std::nullopt;
  return values.back();
}

std::vector<std::string> Arguments::list(const std::string& name) const {
  return has(name) ? given.at(name) : std::vector<std::string>{};
}

std::optional<long> Arguments::integer(const std::string& name, long least, long most) const {
  const auto digits = text(name);
  if (!digits) return std::nullopt;
  long value = 0;
  const char* end = digits->data() + digits->size();
  const auto [stop, error] = std::from_chars(digits->data(), end, value);
  if (error != std::errc() || stop != end || value < least || value > most) {
    throw InputError(fmt::format("{} takes a whole number from {} to {}, not \"{}\"", name, least,
                                 most, *digits));
  }
  return value;
}

}  // namespace floorfem::cli
