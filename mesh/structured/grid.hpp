// The tensor grid of a rectangular panel.
#pragma once

#include <optional>

#include "mesh/sizing/layout.hpp"

namespace floorfem::mesh {

/// On panel 0, with its edge strips and graded toward its spots. None unless the panel is a
/// rectangle, at any angle, without openings and with all its lines along its sides.
std::optional<Mesh> tensor_grid(const model::Panel& panel, const Layout& layout);

}  // namespace floorfem::mesh
