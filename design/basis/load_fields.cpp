// Cuts each bay square to its beams, at the supports that they pass a moment over, and where it
// reaches past the ends of its walls.
#include "design/basis/load_fields.hpp"

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

std::vector<double> continuous_at(const model::Member& beam) {
  std::vector<double> stations;
  const std::vector<BeamSpan> spans = spans_of(beam);
  for (int i = 1; i < count(spans); ++i) stations.push_back(spans[i].along.from);
  for (int end = 0; end < 2; ++end)
    if (beam.end_fixity[end] > 0) stations.push_back(end * length(beam.line));
  return stations;
}

model::LoadCase left_of_cut(const model::LoadCase& field, const model::Segment& cut) {
  constexpr double sliver = 1e-6;
  model::LoadCase part{field.name};
  for (const model::Patch& patch : field.forces)
    if (model::Polygon cell = left_part(patch.window, cut); area(cell) > sliver)
      part.forces.push_back({.intensity = 1, .window = std::move(cell)});
  return part;
}

void divide(const model::Floor& floor, const model::Segment& cut,
            std::vector<model::LoadCase>& fields) {
  constexpr double least_area = 0.1;  // m2; the load on less changes nothing
  for (int f = count(fields) - 1; f >= 0; --f) {
    model::LoadCase left = left_of_cut(fields[f], cut),
                    right = left_of_cut(fields[f], {cut.to, cut.from});
    if (std::min(total_load(floor, left), total_load(floor, right)) < least_area) continue;
    fields[f] = std::move(left);
    fields.push_back(std::move(right));
  }
}

}  // namespace

std::vector<model::LoadCase> load_fields(const model::Floor& floor, const std::vector<Bay>& bays) {
  std::vector<model::LoadCase> all;
  const std::vector<model::Segment> overhung = overhung_sides(floor);
  for (const Bay& bay : bays) {
    std::vector<model::LoadCase> fields{{"imposed"}};
    for (const model::Polygon& cell : bay.cells)
      fields[0].forces.push_back({.intensity = 1, .window = cell});
    for (const model::Segment& side : overhung) divide(floor, side, fields);
    const std::vector<model::Point> corners = corners_in(floor, bay);
    for (const model::Member& beam : floor.beams) {
      constexpr double nearby = 0.6;  // of the span: it touches the bay, or lies under its purlins
      if (distance(beam.line, bay.softest) > nearby * bay.carried_span &&
          std::ranges::none_of(
              corners, [&](model::Point p) { return distance(beam.line, p) < nearby * bay.span; }))
        continue;
      for (const double at : continuous_at(beam)) {
        const model::Point p = point_at(beam.line, at);
        divide(floor, {p, p + left_of(direction(beam.line))}, fields);
      }
    }
    all.insert(all.end(), fields.begin(), fields.end());
  }
  return all;
}

}  // namespace floorfem::design
