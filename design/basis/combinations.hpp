// The combinations of EN 1990 for permanent loads G and one imposed load Q.
#pragma once

#include <string>
#include <vector>

#include "design/basis/factors.hpp"

namespace floorfem::design {

struct LoadCombination {
  std::string name;                         ///< "6.10b"
  double permanent = 1, imposed = 0;        ///< the factors on G and Q
  Duration duration = Duration::permanent;  ///< of its shortest load, which sets k_mod
  double shrinkage = 0;                     ///< the factor on the shrinkage of concrete
};

/// 6.10, or 6.10a and 6.10b; then G alone, which can govern timber through its lower k_mod.
std::vector<LoadCombination> ultimate_combinations(const Factors& factors);

LoadCombination characteristic(const Factors& factors);
LoadCombination frequent(const Factors& factors);
LoadCombination quasi_permanent(const Factors& factors);

inline double combine(const LoadCombination& combination, double G, double Q) {
  return combination.permanent * G + combination.imposed * Q;
}

}  // namespace floorfem::design
