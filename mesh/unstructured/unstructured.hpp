// The mesh of a panel of any shape.
#pragma once

#include "mesh/sizing/layout.hpp"

namespace floorfem::mesh {

/// On panel 0, through Gmsh. It has a node at or beside each spot, but is not
/// yet graded toward them, and has no edge strips.
Mesh unstructured_mesh(const model::Panel& panel, const Layout& layout);

}  // namespace floorfem::mesh
