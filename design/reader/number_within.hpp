// Reading a factor that makes sense in a range only.
#pragma once

#include <optional>
#include <string_view>

#include <fmt/core.h>

#include "model/document/table.hpp"

namespace floorfem::design {

inline std::optional<double> number_within(const model::Table& table, std::string_view key,
                                           double least, double most) {
  const auto value = table.optional_quantity(key, model::dim::number);
  if (!value || (*value >= least && *value <= most)) return value;
  table.fault(key, fmt::format("{:g} is outside the range from {:g} to {:g}", *value, least, most));
  return std::nullopt;
}

}  // namespace floorfem::design
