// A floor in other axes.
#pragma once

#include "model/floor.hpp"

namespace floorfem::model {

/// The coordinates of a point in axes whose x runs along this unit vector; and back.
inline Point in_axes(Point p, Point axis) { return {dot(p, axis), cross(axis, p)}; }
inline Point from_axes(Point p, Point axis) { return p.x * axis + p.y * left_of(axis); }

/// All its places and directions likewise. The rows of connectors between layers cannot turn: they
/// follow the nearer of the new axes, and any zones stay as they are. An imported mesh stays too.
Floor in_axes(Floor floor, Point axis);

}  // namespace floorfem::model
