// A solved model as files for ParaView. Its result must hold the body.
#pragma once

#include <string>

#include "output/vtk/grid.hpp"

namespace floorfem::output {

/// Modes, displacements and fields on the undeformed body.
Grid result_grid(const solver::Result& result);
void write_result_vtu(const std::string& path, const solver::Result& result);

/// modes.pvd, with one step for each mode, and cycle.pvd, one period of the mode with this index.
/// Their steps, already warped, go into DIRECTORY/frames.
void write_animations(const std::string& directory, const solver::Result& result, int cycled_mode);

/// STEM.pvd, with the result's cases as its steps; at most 60, evenly chosen. Each has its value of
/// `marks` under the name `mark`.
void write_steps(const std::string& directory, const char* stem, const solver::Result& result,
                 const char* mark, const std::vector<double>& marks);

/// Takes away the files of write_animations, and no others.
void remove_animations(const std::string& directory);

/// The longer side of the box around its plan.
double plan_extent(const solver::Body& body);

/// The largest of all the components, in size.
double largest_component(const std::vector<solver::Vector3>& vectors);

}  // namespace floorfem::output
