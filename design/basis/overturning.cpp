// Statics about each side of the convex hull of the supports.
#include "design/basis/overturning.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/basis/combinations.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

using model::Point;
using model::Segment;

double lever_of(const Segment& edge, Point p) {
  return std::max(cross(direction(edge), p - edge.from), 0.0);
}

double line_moment(const Segment& edge, const Segment& line) {
  constexpr int steps = 100;
  double sum = 0;
  for (int i = 0; i < steps; ++i)
    sum += lever_of(edge, line.from + (i + 0.5) / steps * (line.to - line.from));
  return sum * length(line) / steps;
}

double area_moment(const Segment& edge, const model::Polygon& polygon,
                   const model::Polygon& region) {
  const model::Polygon part = left_part(region.empty() ? polygon : clip(polygon, region), edge);
  return area(part) > square(model::same_place) ? area(part) * lever_of(edge, centroid(part)) : 0;
}

/// Of what lies on the left of the edge.
double moment_of(const model::Floor& floor, const model::Patch& patch, const Segment& edge) {
  if (patch.shape == model::Patch::Shape::point) return patch.intensity * lever_of(edge, patch.at);
  double sum = 0;
  for (int p = 0; p < count(floor.panels); ++p) {
    const model::Panel& panel = floor.panels[p];
    if (patch.shape == model::Patch::Shape::line) {
      for (const Segment& part : parts_on(panel, patch.line)) sum += line_moment(edge, part);
    } else if (patch.panel < 0 || patch.panel == p) {
      sum += area_moment(edge, panel.outline, region_of(patch));
      for (const model::Polygon& opening : panel.openings)
        sum -= area_moment(edge, opening, region_of(patch));
    }
  }
  return patch.intensity * sum;
}

double moment_of(const model::Floor& floor, const model::LoadCase& load_case, const Segment& edge) {
  double sum = 0, weight = 0;
  for (const model::Patch& patch : load_case.forces) sum += moment_of(floor, patch, edge);
  if (!load_case.self_weight) return sum;
  for (int p = 0; p < count(floor.panels); ++p) {
    weight += moment_of(
        floor, model::Patch{.intensity = mass_per_area(floor.panels[p]), .panel = p}, edge);
    for (const model::Member& rib : floor.panels[p].ribs)
      weight += mass_per_length(rib.section) * line_moment(edge, rib.line);
  }
  for (const model::Member& beam : floor.beams)
    weight += mass_per_length(beam.section) * line_moment(edge, beam.line);
  return sum + floor.analysis.gravity * weight;
}

double imposed_moment(const model::Floor& floor, const Actions& actions, const Segment& edge) {
  const double of_pressure = moment_of(floor, model::Patch{.intensity = 1}, edge);
  double instead = 0;
  for (const model::LoadCase& alternative : actions.alternatives)
    instead = std::max(instead, moment_of(floor, alternative, edge));
  for (const model::Panel& panel : floor.panels)
    for (const Point corner : panel.outline)
      instead = std::max(instead, actions.concentrated * lever_of(edge, corner));
  return std::max(actions.pressure * of_pressure, actions.partitions * of_pressure + instead);
}

}  // namespace

std::optional<Overturning> worst_overturning(const model::Floor& floor, const Actions& actions,
                                             const Factors& factors) {
  const model::Polygon hull = convex_hull(footholds(floor));
  if (hull.size() < 2) return std::nullopt;
  std::optional<Overturning> worst;
  for (const Segment& inward : sides(hull))
    for (int leading = -1; leading < count(actions.others); ++leading) {
      const Segment outward{inward.to, inward.from};
      const LoadCombination combination = equilibrium(factors, leading);
      Overturning here{factors.gamma_G_dst * moment_of(floor, actions.permanent, outward) +
                           combination.imposed * imposed_moment(floor, actions, outward),
                       factors.gamma_G_stb * moment_of(floor, actions.permanent, inward),
                       0.5 * (inward.from + inward.to)};
      for (int i = 0; i < count(actions.others); ++i)
        here.tipping +=
            combination.others[i] * std::max(moment_of(floor, actions.others[i], outward) -
                                                 moment_of(floor, actions.others[i], inward),
                                             0.0);
      if (here.tipping > 0 &&
          (!worst || here.tipping * worst->holding > worst->tipping * here.holding))
        worst = here;
    }
  return worst;
}

}  // namespace floorfem::design
