// The strength of one rib or beam.
#pragma once

#include "design/basis/check.hpp"
#include "design/basis/effects.hpp"
#include "design/floors/options.hpp"

namespace floorfem::design {

/// The [[design.beam]] that has the name of this beam, or of its set; or null.
const SeparateBeam* details_of(const model::Member& beam, const CheckOptions& options);

/// Its own; for a beam that is given by its stiffness alone, that of its [[design.beam]].
materials::CrossSection section_of(const model::Member& member, const CheckOptions& options);

/// By the rules for its material. `part` is a rib or a beam.
std::vector<Check> member_checks(const model::Floor& floor, const CheckOptions& options,
                                 const Factors& factors, const PartEffects& part,
                                 const Effects& effects, Findings& findings);

}  // namespace floorfem::design
