// The thread of one screw in timber, pulled out or pushed in: EN 1995-1-1, (8.38) to (8.40).
#pragma once

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::design {

struct Withdrawal {
  double f_axk = 0, F_axRk = 0;
};

/// `angle` is between the screw and the grain.
inline Withdrawal withdrawal_capacity(double diameter, double l_ef, double angle,
                                      double density_k) {
  const double f_axk = 0.52e6 * std::pow(1e3 * diameter, -0.5) * std::pow(1e3 * l_ef, -0.1) *
                       std::pow(density_k, 0.8);
  const double k_d = std::min(diameter / 0.008, 1.0);
  return {f_axk, f_axk * diameter * l_ef * k_d /
                     (1.2 * square(std::cos(angle)) + square(std::sin(angle)))};
}

}  // namespace floorfem::design
