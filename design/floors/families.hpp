// The families of checks. Each accounts for one kind of member, connection or support of any floor:
// it checks each that there is, or lists it as not checked.
#pragma once

#include "design/floors/analysed_floor.hpp"
#include "design/floors/design_input.hpp"

namespace floorfem::design {

/// Of the bays, of a deck between its beams, and of each beam. A concrete slab has its own.
void check_deflections(const AnalysedFloor& analysed, Findings& findings);
/// The layers of timber, and those of concrete that work with something else.
void check_layers(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
/// Strength and deflection of a floor of concrete alone.
void check_concrete(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
/// Bending, buckling and shear of the ribs and the supporting beams.
void check_members(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
/// The connectors between parts, and the joints between panels.
void check_casting(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
void check_connections(const AnalysedFloor& analysed, const CompositeDetails& details,
                       Findings& findings);
/// The deck from rib to rib.
void check_deck(const AnalysedFloor& analysed, const std::optional<SlabBars>& bars,
                Findings& findings);
/// Dowels, notches and bearing of timber ribs, beams and panels.
void check_ends(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings);
/// Each [[design.beam]] that the model does not have.
void check_separate_beams(const AnalysedFloor& analysed, const CheckOptions& options,
                          Findings& findings);
/// Design reactions, uplift and overturning.
void check_supports(const AnalysedFloor& analysed, Findings& findings);
void check_vibration(const AnalysedFloor& analysed, const CheckOptions& options,
                     Findings& findings);

/// Solves what a fire leaves of the floor, with the model that decides.
using SolveBurnt = std::function<Effects(const model::Floor&, const Actions&)>;
void check_fire(const AnalysedFloor& analysed, const DesignInput& input, const SolveBurnt& solve,
                Findings& findings);

}  // namespace floorfem::design
