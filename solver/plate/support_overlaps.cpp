// Compares each pair of rigid walls, columns and posts.
#include "solver/plate/support_overlaps.hpp"

#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "solver/members/restraint.hpp"

namespace floorfem::solver {
namespace {

/// A wall, or as a line without length, a column or the post of a beam.
struct RigidPlace {
  std::string name;
  model::Segment line;
  double reach = 0;  ///< half a column's bearing
};

std::vector<RigidPlace> rigid_places(const model::Floor& floor) {
  std::vector<RigidPlace> places;
  for (const model::Support& support : floor.supports) {
    if (!std::isinf(restraint_of(support).vertical) || support.under_beam) continue;
    if (support.line) places.push_back({support.name, *support.line});
    if (support.at)
      places.push_back({support.name, {*support.at, *support.at}, support.bearing / 2});
  }
  for (const model::Member& beam : floor.beams)
    for (const double post : beam.posts) {
      const model::Point at = point_at(beam.line, post);
      places.push_back({beam.name, {at, at}});
    }
  return places;
}

bool bears_on(const RigidPlace& column, const RigidPlace& other) {
  return column.reach > 0 && distance(other.line, column.line.from) < column.reach + other.reach;
}

bool hold_one_place(const RigidPlace& a, const RigidPlace& b) {
  if (length(a.line) > 0 && length(b.line) > 0) return shared_stretch(a.line, b.line).has_value();
  return bears_on(a, b) || bears_on(b, a);
}

}  // namespace

Notices support_overlaps(const model::Floor& floor) {
  const std::vector<RigidPlace> places = rigid_places(floor);
  Notices warnings;
  for (int i = 0; i < count(places); ++i)
    for (int j = 0; j < i; ++j)
      if (hold_one_place(places[i], places[j]))
        warnings.push_back(
            {"supports.overlap",
             fmt::format("{} and {} are both rigid and hold the same place, so only the sum of "
                         "their reactions "
                         "can be trusted; remove one, or give it a vertical_stiffness",
                         places[j].name, places[i].name)});
  return warnings;
}

}  // namespace floorfem::solver
