// How deep the standard fire chars wood, bare or behind gypsum boards.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/factors.hpp"
#include "design/basis/timber_details.hpp"

namespace floorfem::design {

inline constexpr double minute = 60;

struct Charring {
  double depth = 0;
  double start = 0;  ///< when it began
  std::vector<Step> steps;
};

/// EN 1995-1-2, 3.4.3. `glue_lines` are the depths at which a charred ply falls off, ascending.
Charring charring(const Fire& fire, double rate, const std::vector<double>& glue_lines = {});

/// The layer under the char that is taken to have no strength: 4.2.2, for beams and boards.
double zero_strength_layer(const Fire& fire, const Charring& charred);

/// The same for CLT of this depth, by the Swedish CLT handbook. Nothing where it has no value.
std::optional<double> clt_zero_strength_layer(int plies, double depth, bool protected_face,
                                              bool in_compression);

/// The strengths are the 20 % fractiles, with neither k_mod nor a partial factor.
Factors factors_in_fire(Factors factors, double k_fi);

/// k_fi, from the 5 % to the 20 % fractile: table 2.1.
inline double fractile_factor(materials::Kind kind) {
  return kind == materials::Kind::lvl ? 1.1 : kind == materials::Kind::glulam ? 1.15 : 1.25;
}

}  // namespace floorfem::design
