// Readers for the parts of the [design] table. Faults are collected in the table's Reading.
#pragma once

#include "design/composite_details.hpp"
#include "design/settings.hpp"
#include "model/floor.hpp"
#include "model/table.hpp"

namespace floorfem::design {

/// Its own keys, and the sub-tables factors, limits and long_term.
Settings read_settings(const model::Table& design, const model::Floor& floor);

/// The sub-tables screws, slab and lifting.
CompositeDetails read_composite_details(const model::Table& design, const model::Floor& floor);

}  // namespace floorfem::design
