// Limits on input, well above real use. Input past them is refused before memory is taken.
#pragma once

namespace floorfem::model::limits {

inline constexpr long freedoms = 4'000'000;
inline constexpr int modes = 500;
inline constexpr long connectors = 1'000'000;

}  // namespace floorfem::model::limits
