// Turns each place of a floor.
#include "model/turn.hpp"

#include <cmath>
#include <utility>

namespace floorfem::model {

Floor in_axes(Floor floor, Point axis) {
  if (axis == Point{1, 0}) return floor;
  const auto turn = [&](Point& p) { p = in_axes(p, axis); };
  const auto turn_line = [&](Segment& line) {
    line = {in_axes(line.from, axis), in_axes(line.to, axis)};
  };
  const auto turn_ring = [&](Polygon& ring) {
    for (Point& p : ring) turn(p);
  };
  const auto turn_patches = [&](std::vector<Patch>& patches) {
    for (Patch& patch : patches) {
      patch.window = region_of(patch);
      patch.box.reset();
      turn_ring(patch.window);
      turn_line(patch.line);
      turn(patch.at);
      turn(patch.axis);
    }
  };
  for (Panel& panel : floor.panels) {
    turn_ring(panel.outline);
    for (Polygon& opening : panel.openings) turn_ring(opening);
    for (Member& rib : panel.ribs) turn_line(rib.line);
    for (Layer& layer : panel.flange) layer.angle -= std::atan2(axis.y, axis.x);
    for (Layer& layer : panel.layers) {
      layer.angle -= std::atan2(axis.y, axis.x);
      if (layer.connection && !layer.connection->connector.continuous &&
          std::abs(axis.y) > std::abs(axis.x))
        std::swap(layer.connection->spacing, layer.connection->row_spacing);
    }
  }
  for (Support& support : floor.supports) {
    if (support.line) turn_line(*support.line);
    if (support.at) turn(*support.at);
    turn(support.axis);
  }
  for (Member& beam : floor.beams) turn_line(beam.line);
  for (LoadCase& load_case : floor.cases) turn_patches(load_case.forces);
  turn_patches(floor.masses);
  for (Probe& probe : floor.probes) turn(probe.at);
  return floor;
}

}  // namespace floorfem::model
