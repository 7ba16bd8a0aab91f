// Rigid supports that hold the same place, so that statics cannot say what each carries.
#pragma once

#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/floor.hpp"

namespace floorfem::solver {

/// A warning for each such pair. Walls that only meet or cross do not count.
Notices support_overlaps(const model::Floor& floor);

}  // namespace floorfem::solver
