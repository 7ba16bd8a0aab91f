// One --vary: the key that a sweep changes, and the values that it takes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace floorfem::analysis {

inline constexpr int most_variants = 50'000;

struct SweepAxis {
  std::string name;                 ///< what stands before the equals sign
  std::vector<std::string> keys;    ///< they all take the same value
  std::vector<std::string> labels;  ///< each value, as Document::set takes it
  std::vector<double> values;       ///< in SI units; empty unless all are quantities of one kind
  std::string unit;                 ///< of the first value, as typed
  double unit_size = 1;
};

inline bool is_span(const SweepAxis& axis) { return axis.name == "span"; }

/// "KEY=FROM:TO:STEP" or "KEY=A,B,C". Spans come out ascending. Throws InputError.
SweepAxis parse_axis(std::string_view text);

}  // namespace floorfem::analysis
