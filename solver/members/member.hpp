// A member in a System: its section, and its own nodes along its line.
#pragma once

#include <array>
#include <vector>

#include "materials/cross_section.hpp"
#include "materials/rib_bed.hpp"
#include "model/geometry/geometry.hpp"

namespace floorfem::solver {

/// The freedoms of one cross-section, in the terms of elements/rib.hpp. One that the member does
/// not have is negative.
struct MemberNode {
  model::Point at;
  int w = -1, beta = -1, u = -1, v = -1, psi = -1, twist = -1;
  int slip = -1;        ///< against the panel above; none where the connector is rigid
  int lower_slip = -1;  ///< of a lower flange against it
  int under = -1;       ///< the node of the mesh that it hangs on, if it does
  std::array<int, materials::misfits> misfits{};  ///< of a rib, against the slab
};

struct MemberLine {
  materials::SectionProperties section;
  std::vector<double> stations;  ///< the elements' ends, from the member's start
  /// In order: at the stations, and for a rib also in the middle of each element. Where a rib is
  /// cut there are two.
  std::vector<MemberNode> nodes;
  double underside_lift = 0;  ///< of a rib: see materials::RibBed
  std::vector<int> starts;    ///< of a rib: the first of the three nodes of each element
};

}  // namespace floorfem::solver
