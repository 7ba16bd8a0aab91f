// Searches of the index that the other parts of this folder share.
#pragma once

#include <vector>

#include "mesh/query/locate.hpp"

namespace floorfem::mesh {

/// Every cell that may reach into the box, ascending.
/// A `panel` that is not negative keeps that panel's alone.
std::vector<int> cells_near(const Mesh& mesh, const Index& index, const model::Box& box,
                            int panel = -1);

/// The place of `p` in each cell that holds it, in the order of the cells. Where none does, the
/// nearest place, if `p` is off the mesh by no more than `reach` or a curved edge explains.
std::vector<Place> places_of(const Mesh& mesh, const Index& index, Point p, int panel = -1,
                             double reach = model::same_place);

}  // namespace floorfem::mesh
