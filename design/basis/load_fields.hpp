// The parts of the plan that the even imposed load may or may not lie on.
#pragma once

#include <vector>

#include "design/basis/bays.hpp"

namespace floorfem::design {

/// A unit pressure on each bay. Where a beam that carries it runs on over a support, the bay is
/// divided there, so that the beam's spans are loaded one by one too. So is one that reaches past
/// its walls.
std::vector<model::LoadCase> load_fields(const model::Floor& floor, const std::vector<Bay>& bays);

}  // namespace floorfem::design
