// Reads a Gmsh mesh file (MSH 2.2 and 4.1, ASCII or binary) as data. Nothing in it is ever run.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

/// One connected, flat mesh, and the plan that it covers.
struct MeshedPlan {
  ImportedMesh mesh;
  /// Anticlockwise. A curved cell side becomes three straight ones around the same area.
  Polygon outline;
  std::vector<Polygon> openings;  ///< likewise
};

/// `scale` is the length, in metres, of one unit of the file. Throws InputError, led by the
/// file's name and, where the fault has one, its line.
MeshedPlan read_msh(const std::string& path, double scale);

/// The same, from the bytes of a file that messages call `name`.
MeshedPlan parse_msh(std::string_view bytes, const std::string& name, double scale);

}  // namespace floorfem::model
