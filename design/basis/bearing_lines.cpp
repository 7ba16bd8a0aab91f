// Gathers walls, columns, beams and the groups of imported meshes.
#include "design/basis/bearing_lines.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

void add_group_lines(const model::ImportedMesh& mesh, const model::Support& support, int index,
                     std::vector<BearingLine>& lines) {
  for (const model::ImportedMesh::Group& group : mesh.groups) {
    if (group.name != support.group) continue;
    for (const auto& [a, b] : group.edges) lines.push_back({{mesh.nodes[a], mesh.nodes[b]}, index});
    for (const int node : group.points)
      lines.push_back({{mesh.nodes[node], mesh.nodes[node]}, index, -1, support.bearing});
  }
}

}  // namespace

std::vector<BearingLine> bearing_lines(const model::Floor& floor) {
  std::vector<BearingLine> lines;
  for (int s = 0; s < count(floor.supports); ++s) {
    const model::Support& support = floor.supports[s];
    if (support.line) lines.push_back({*support.line, s, -1, support.wall});
    if (support.at && !support.under_beam)
      lines.push_back({{*support.at, *support.at}, s, -1, support.bearing});
    for (const model::Panel& panel : floor.panels)
      if (panel.mesh) add_group_lines(*panel.mesh, support, s, lines);
  }
  for (int b = 0; b < count(floor.beams); ++b)
    if (floor.beams[b].under_deck) lines.push_back({floor.beams[b].line, -1, b});
  return lines;
}

std::optional<double> distance_ahead(const std::vector<BearingLine>& lines, model::Point from,
                                     model::Point direction) {
  std::optional<double> nearest;
  for (const BearingLine& bearing : lines) {
    const model::Point run = bearing.line.to - bearing.line.from, start = bearing.line.from - from;
    const double slant = cross(direction, run);
    if (std::abs(slant) <= model::same_place) continue;
    const double ahead = cross(start, run) / slant;
    if (ahead > 0 && ahead < nearest.value_or(2 * ahead) &&
        distance(bearing.line, from + ahead * direction) <= 2 * model::same_place)
      nearest = ahead;
  }
  return nearest;
}

std::vector<model::Point> footholds(const model::Floor& floor) {
  std::vector<model::Point> places;
  for (const BearingLine& bearing : bearing_lines(floor)) {
    if (bearing.support < 0) continue;
    if (is_column(bearing)) places.push_back(bearing.line.from);
    for (const model::Panel& panel : floor.panels)
      for (const model::Segment& part :
           is_column(bearing) ? std::vector<model::Segment>{} : parts_on(panel, bearing.line))
        places.insert(places.end(), {part.from, part.to});
  }
  for (const model::Member& beam : floor.beams) {
    for (const double post : beam.posts) places.push_back(point_at(beam.line, post));
    for (const model::Rest& rest : beam.rests)
      if (rest.support >= 0) places.push_back(point_at(beam.line, rest.at));
  }
  return places;
}

}  // namespace floorfem::design
