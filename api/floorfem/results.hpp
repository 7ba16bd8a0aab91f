// What solving a model gives, in SI units (m, N, kg, Hz). Deflections are positive downward.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace floorfem {

struct Deflections {
  double largest = 0;                    ///< in size, with its sign
  std::map<std::string, double> probes;  ///< by name
};

/// By one level of theory.
struct Prediction {
  double mass = 0;
  std::vector<double> frequencies;           ///< ascending, without rigid-body motions
  std::map<std::string, Deflections> cases;  ///< by name
};

struct Results {
  std::optional<Prediction> hand, beam, plate;  ///< present where they ran
  std::vector<std::string> notes;               ///< such as why one of them was left out
  std::vector<std::string> warnings;
};

}  // namespace floorfem
