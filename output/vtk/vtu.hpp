// Grids as VTU files.
#pragma once

#include <string>
#include <vector>

#include "output/vtk/grid.hpp"

namespace floorfem::output {

/// Array names may be any text. A value that is not finite throws SolverError.
void write_vtu(const std::string& path, Grid grid);

/// The plan of a plate's mesh at z = 0, for values at its nodes. Each panel is a part.
solver::Body flat_body(const mesh::Mesh& mesh);

GridArray vector_array(std::string name, const std::vector<solver::Vector3>& vectors,
                       double factor = 1);

}  // namespace floorfem::output
