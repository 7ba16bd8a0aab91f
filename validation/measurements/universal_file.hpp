// A Universal File as it is written, before the test's frame is known.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "validation/measurements/coordinate_systems.hpp"
#include "validation/measurements/function_dataset.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

struct UniversalNode {
  std::string name;
  Vector3 coordinates{};
  int position_system = 0, motion_system = 0;
};

struct UniversalMode {
  MeasuredMode mode;    ///< without its shape
  bool scalar = false;  ///< the first component is the vertical motion itself
  std::vector<std::pair<std::string, std::array<std::complex<double>, 3>>> motions;
};

struct UniversalFile {
  std::string source;
  /// From dataset 164: a value in the file is this many times its SI value.
  std::optional<double> length_factor;
  double force_factor = 1;
  CoordinateSystems systems;
  std::vector<UniversalNode> nodes;
  std::vector<UniversalMode> modes;
  std::vector<Function> functions;
  std::map<std::string, int> remarks;  ///< how often each applies
};

/// Its first line that is not blank is the delimiter, -1.
bool is_universal_file(std::string_view bytes);
/// `bytes` is not decoded, since it may hold binary records and its columns count bytes.
UniversalFile read_universal_file(std::string_view bytes, const std::string& source,
                                  const TestSetup& setup);

}  // namespace floorfem::validation
