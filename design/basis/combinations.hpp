// The combinations of EN 1990 for permanent loads G, the imposed load Q and other variable actions.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/factors.hpp"

namespace floorfem::design {

/// Each variable load acts only where it does harm.
struct LoadCombination {
  std::string name;                         ///< "6.10b"
  double permanent = 1, imposed = 0;        ///< the factors on G and Q
  Duration duration = Duration::permanent;  ///< of its shortest load, which sets k_mod
  double shrinkage = 0;                     ///< the factor on the shrinkage of concrete
  std::optional<double> favourable;         ///< on all of G where it helps, if that is less
  double by_bay = 0;                        ///< a further factor on G, in each bay where it harms
  std::vector<double> others;               ///< as Factors::other_actions; may be empty for none
  bool concentrated = false;                ///< Q_k is its imposed load
};

/// 6.10, or 6.10a and 6.10b, with each variable action leading in turn, and again without the
/// shorter ones; then G alone. The last two can govern timber through their lower k_mod.
std::vector<LoadCombination> ultimate_combinations(const Factors& factors);

/// `leading` is one of the other actions, or negative for the imposed load.
LoadCombination characteristic(const Factors& factors, int leading = -1);
LoadCombination frequent(const Factors& factors, int leading = -1);
LoadCombination quasi_permanent(const Factors& factors);
/// Against tipping and lifting (EQU).
LoadCombination equilibrium(const Factors& factors, int leading = -1);

inline double combine(const LoadCombination& combination, double G, double Q) {
  return combination.permanent * G + combination.imposed * Q;
}

}  // namespace floorfem::design
