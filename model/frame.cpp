// Intersects the centre lines.
#include "model/frame.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "base/numbers.hpp"
#include "model/geometry/polygons.hpp"
#include "model/geometry/snap.hpp"

namespace floorfem::model {

namespace {

/// Three lines through one typed point may miss each other by this much.
constexpr double one_junction = 2 * typed_within;

bool is_parallel(const Segment& a, const Segment& b) {
  constexpr double one_degree = 0.0175;
  return std::abs(cross(direction(a), direction(b))) < one_degree;
}

std::vector<Point> meeting_places(const Floor& floor) {
  std::vector<Point> places;
  const auto add = [&](std::optional<Point> p) {
    if (p && std::ranges::none_of(places,
                                  [&](Point known) { return distance(known, *p) <= one_junction; }))
      places.push_back(*p);
  };
  for (const Member& beam : floor.beams)
    for (const Point end : {beam.line.from, beam.line.to}) add(end);
  for (int b = 0; b < count(floor.beams); ++b) {
    const Segment& line = floor.beams[b].line;
    for (int other = 0; other < b; ++other)
      if (!is_parallel(line, floor.beams[other].line))
        add(meeting_point(line, floor.beams[other].line));
    for (const Support& support : floor.supports) {
      if (support.at && distance(line, *support.at) <= one_junction) add(support.at);
      if (support.line && !is_parallel(line, *support.line))
        add(meeting_point(line, *support.line));
    }
  }
  return places;
}

/// A beam that ends within the width of a wall or a column rests on it.
int support_at(const Floor& floor, const Junction& junction) {
  const bool ends =
      std::ranges::any_of(junction.arms, [](const Junction::Arm& arm) { return arm.end >= 0; });
  int wall = -1;
  for (int s = 0; s < count(floor.supports); ++s) {
    const Support& support = floor.supports[s];
    if (support.at && distance(*support.at, junction.at) <= one_junction) return s;
    if (support.line && wall < 0 && distance(*support.line, junction.at) <= one_junction) wall = s;
  }
  for (int s = 0; ends && wall < 0 && s < count(floor.supports); ++s) {
    const Support& support = floor.supports[s];
    const Segment place =
        support.line.value_or(Segment{support.at.value_or(Point{}), support.at.value_or(Point{})});
    const double reach = support.line ? support.wall / 2 : support.at ? support.bearing / 2 : -1;
    const bool crossed = std::ranges::any_of(junction.arms, [&](const Junction::Arm& arm) {
      const Segment& line = floor.beams[arm.beam].line;
      return support.line ? meeting_point(line, place).has_value()
                          : distance(line, place.from) <= one_junction;
    });
    if (!crossed && distance(place, junction.at) <= reach + one_junction) wall = s;
  }
  return wall;
}

}  // namespace

std::vector<Junction> junctions_of(const Floor& floor) {
  std::vector<Junction> junctions;
  for (const Point at : meeting_places(floor)) {
    Junction& junction = junctions.emplace_back(Junction{at});
    for (int b = 0; b < count(floor.beams); ++b) {
      const Member& beam = floor.beams[b];
      if (distance(beam.line, at) > one_junction) continue;
      const double along = station(beam.line, at), span = length(beam.line);
      const int end = along <= one_junction ? 0 : along >= span - one_junction ? 1 : -1;
      junction.arms.push_back(
          {b, end < 0 ? along : end * span, end, std::ranges::any_of(beam.posts, [&](double post) {
             return std::abs(post - along) <= one_junction;
           })});
    }
    junction.support = support_at(floor, junction);
  }
  return junctions;
}

void rest_beams(const std::vector<bool>& resting, Floor& floor) {
  for (const Junction& junction : junctions_of(floor)) {
    const auto merit = [&](const Junction::Arm& arm) {
      const Member& beam = floor.beams[arm.beam];
      return std::tuple(arm.posted && arm.end < 0, arm.end < 0, arm.posted, !resting[arm.beam],
                        properties_of(beam.section).EI / cube(length(beam.line)));
    };
    const Junction::Arm carrier = std::ranges::max(junction.arms, {}, merit);
    for (const Junction::Arm& arm : junction.arms) {
      if (!resting[arm.beam] || arm.posted) continue;
      std::vector<Rest>& rests = floor.beams[arm.beam].rests;
      if (junction.support >= 0) {
        rests.push_back({.at = arm.at, .support = junction.support});
        Support& support = floor.supports[junction.support];
        support.under_beam = support.at.has_value();
      } else if (arm.beam != carrier.beam) {
        rests.push_back({.at = arm.at, .beam = carrier.beam});
      }
    }
  }
  for (Member& beam : floor.beams) std::ranges::sort(beam.rests, {}, &Rest::at);
}

std::vector<Junction::Arm> in_line_with(const Floor& floor, const Junction& junction,
                                        const Junction::Arm& arm) {
  std::vector<Junction::Arm> arms = junction.arms;
  std::erase_if(arms, [&](const Junction::Arm& other) {
    return !is_parallel(floor.beams[arm.beam].line, floor.beams[other.beam].line);
  });
  return arms;
}

std::vector<double> bearing_points(const Member& beam) {
  std::vector<double> points = beam.posts;
  for (const Rest& rest : beam.rests) points.push_back(rest.at);
  std::ranges::sort(points);
  return points;
}

}  // namespace floorfem::model
