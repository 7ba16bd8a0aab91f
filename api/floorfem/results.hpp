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

struct DesignCheck {
  std::string id;     ///< such as "timber.shear"
  std::string where;  ///< the panel or beam, if there are several
  double demand = 0, limit = 0, utilisation = 0;
};

struct Verdict {
  bool passes = false;  ///< something was checked, and nothing failed
  std::vector<DesignCheck> checks;
  std::vector<std::string> not_checked;  ///< ids
  std::string json;                      ///< all that `floorfem check --json` prints
};

}  // namespace floorfem
