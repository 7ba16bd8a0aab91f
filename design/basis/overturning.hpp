// Whether a floor that nothing holds down tips over its outer supports.
#pragma once

#include <optional>

#include "design/basis/actions.hpp"

namespace floorfem::design {

/// Design moments about one line.
struct Overturning {
  double tipping = 0, holding = 0;
  model::Point at;  ///< the middle of that line
};

/// Nothing where no load lies beyond the supports.
std::optional<Overturning> worst_overturning(const model::Floor& floor, const Actions& actions,
                                             const Factors& factors);

}  // namespace floorfem::design
