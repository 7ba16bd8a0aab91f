// The strength of layers of timber.
#pragma once

#include "design/basis/check.hpp"
#include "design/basis/effects.hpp"
#include "design/floors/options.hpp"

namespace floorfem::design {

/// Bending, shear and rolling shear of the timber layers of any floor, in one combination.
std::vector<Check> timber_layer_checks(const model::Floor& floor, const Factors& factors,
                                       const CltOptions& options, const Effects& effects);

}  // namespace floorfem::design
