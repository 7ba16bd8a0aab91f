// The sub-tables of [design] about timber beams.
#pragma once

#include "design/floors/options.hpp"
#include "model/document/table.hpp"

namespace floorfem::design {

/// The tables `dowels`, `notch` and `bearing` inside `owner`.
BeamEnds read_beam_ends(const model::Table& owner);
std::optional<Fire> read_fire(const model::Table& fire);
std::vector<SeparateBeam> read_separate_beams(const model::Table& design,
                                              const model::Floor& floor);

}  // namespace floorfem::design
