// How the slab's underside moves over the width of a member.
#pragma once

#include <array>

#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// Coefficients of Legendre polynomials across the width.
struct Underside {
  std::array<LinearForm, 4> w;
  std::array<LinearForm, 3> left, along;
  bool has_width = true;  ///< false at a sharp corner of the panel, where only the means are known
};

/// Across the member at a place on its centre line. Where it sticks out past the panel's edge,
/// the slab is taken to run on straight. Its gap turns with the slab sideways, and half of it
/// along.
Underside underside_at(const PlateModel& plate, const model::Member& member,
                       const mesh::Place& centre);

/// The same for the top face of the lower flange.
Underside flange_top_at(const PlateModel& plate, const model::Member& rib,
                        const mesh::Place& centre);

}  // namespace floorfem::solver
