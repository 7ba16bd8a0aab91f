// An unstructured grid as plain arrays: all that the VTK module needs to know.
#pragma once

#include <string>
#include <vector>

#include "solver/results.hpp"

namespace floorfem::output {

struct GridArray {
  std::string name;
  int components = 1;
  std::vector<double> values;
};

struct Grid {
  solver::Body body;
  std::vector<GridArray> point_data;  ///< a viewer colours by the first with one component
  std::vector<GridArray> field_data;
  bool single_precision = false;  ///< enough for a picture
};

/// The module's one function. It leaves `text` empty if it fails.
extern "C" void floorfem_write_vtu(const Grid& grid, std::string& text);

}  // namespace floorfem::output
