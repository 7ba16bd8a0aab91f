// Draws the beam's parts as bars.
#include "solver/recovery/beam_body.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "model/turn.hpp"
#include "solver/recovery/beam_forces.hpp"

namespace floorfem::solver {

MovingBody draw_beam(const model::Strip& strip, const BeamModel& beam) {
  MovingBody moving;
  for (int p = 0; p < count(strip.parts); ++p) {
    const model::StripPart& given = strip.parts[p];
    const BeamPart& part = beam.parts[p];
    moving.body.parts.push_back(given.name);
    for (const model::Range band : given.y) {
      Bar bar{strip.axis, length(band), depth(given.section), given.top, {}};
      for (int i = 3 * part.first; i <= 3 * part.last; ++i) {
        const double x =
            std::lerp(beam.line.stations[i / 3], beam.line.stations[(i + 2) / 3], i % 3 / 3.0);
        bar.sections.push_back({.at = from_axes({x, middle(band)}, strip.axis),
                                .w = deflection_at(beam.line, x),
                                .beta = term(part.beta[i]),
                                .u = term(part.u[i])});
      }
      add_bar(moving, bar);
    }
  }
  return moving;
}

std::vector<Field> beam_fields(const model::Strip& strip, const BeamModel& beam,
                               const AlongSpan& along) {
  std::vector<FieldValues> values;
  for (int p = 0; p < count(strip.parts); ++p) {
    const BeamPart& part = beam.parts[p];
    const PartAlongSpan& source = along.parts[p];
    for (size_t band = 0; band < strip.parts[p].y.size(); ++band)
      for (int i = 3 * part.first; i <= 3 * part.last; ++i) {
        // Node i of a cubic field is in element i / 3, and AlongSpan holds each element's end
        // twice.
        const int element = i / 3, own = points_per_element * element + i % 3;
        const int after = std::min(own, points_per_element * part.last - 1);
        const int before = i % 3 == 0 ? std::max(own - 1, points_per_element * part.first) : own;
        const auto mean = [&](const std::vector<double>& v) { return (v[before] + v[after]) / 2; };
        FieldValues point{mean(source.slip), mean(source.connector_force), mean(source.stress_top),
                          mean(source.stress_bottom)};
        point[strip.parts[p].cross_layer ? field_rolling_shear : field_shear_stress] =
            mean(source.shear_stress);
        const double members = count(strip.parts[p].y);
        set_forces(point,
                   {mean(source.N) / members, mean(source.M) / members, mean(source.V) / members});
        values.insert(values.end(), bar_corners, point);
      }
  }
  return as_fields(values);
}

}  // namespace floorfem::solver
