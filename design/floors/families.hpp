// The families of checks for solid floors, vibration and timber beams.
#pragma once

#include <vector>

#include "design/floors/analysed_floor.hpp"
#include "design/floors/options.hpp"

namespace floorfem::design {

/// Strength and deflection of a floor of glued timber layers.
void check_clt(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
/// Strength and deflection of a floor of concrete alone.
void check_concrete(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
/// Any floor.
void check_vibration(const AnalysedFloor& analysed, const CheckOptions& options,
                     Findings& findings);
/// Any floor: dowels, bearing and fire for its timber ribs, and every [[design.beam]].
void check_timber_beams(const AnalysedFloor& analysed, const CheckOptions& options,
                        Findings& findings);

/// Bending, shear and rolling shear of the timber layers of any floor, in one ultimate combination.
std::vector<Check> clt_strength_checks(const model::Floor& floor, const Factors& factors,
                                       const CheckOptions& options, const Effects& effects);

}  // namespace floorfem::design
