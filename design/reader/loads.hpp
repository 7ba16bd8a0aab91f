// Reads the loads of [design], and the anchors that hold the floor down.
#pragma once

#include <vector>

#include "design/basis/settings.hpp"
#include "model/document/table.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

void read_design_loads(const model::Table& design, const model::Floor& floor, Settings& settings);

std::vector<HoldingDown> read_holding_down(const model::Table& design, const model::Floor& floor);

}  // namespace floorfem::design
