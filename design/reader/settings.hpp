// Readers for the parts of the [design] table. Faults are collected in the table's Reading.
#pragma once

#include "design/basis/composite_details.hpp"
#include "design/basis/settings.hpp"
#include "design/floors/options.hpp"
#include "model/document/table.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

/// Its own keys, and the sub-tables factors, limits and long_term. `own_annexes` is [annexes].
Settings read_settings(const model::Table& design, const model::Table& own_annexes,
                       const model::Floor& floor);

/// The sub-tables screws, slab and lifting.
CompositeDetails read_composite_details(const model::Table& design, const model::Floor& floor);

/// The sub-tables clt, concrete, vibration, dowels, bearing, fire and beam.
CheckOptions read_check_options(const model::Table& design, const model::Floor& floor);

}  // namespace floorfem::design
