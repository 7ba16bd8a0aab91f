// Solves one model for the combinations of loads, and reduces what it gives to plain effects.
#pragma once

#include "base/notice.hpp"
#include "design/basis/actions.hpp"
#include "design/basis/effects.hpp"

namespace floorfem::analysis {

/// `aged` is the floor with its effective moduli, where the long term is wanted. The model must
/// apply to the floor. Its warnings are added to `warnings`. Each step of `refinement` halves the
/// plate's elements.
design::ModelEffects model_effects(model::Theory theory, const model::Floor& floor,
                                   const model::Floor* aged, const design::Actions& actions,
                                   const design::Factors& factors, Notices& warnings,
                                   int refinement = 0);

/// Of what a fire leaves of a floor, under the frequent or else the quasi-permanent loads.
design::Effects effects_in_fire(model::Theory theory, const model::Floor& burnt,
                                design::Actions actions, const design::Factors& factors,
                                bool quasi_permanent);

}  // namespace floorfem::analysis
