// Where the 1 kN load is tried, and what is taken from the modes.
#include "analysis/plate_dynamics.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/numbers.hpp"
#include "design/basis/load_places.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {

namespace {

using model::Point;

/// On the ribs of each section that lie nearest to the softest point, and on each rib that ends in
/// the bay, as beside a stair. The outermost ribs are left out: nobody walks on the very edge.
std::vector<Point> places_on_spanning_ribs(const model::Floor& floor, const design::Bay& bay) {
  struct Tried {
    const model::Member* rib;
    Point at;
  };
  std::vector<Tried> all;
  for (const model::Panel& panel : floor.panels)
    for (const model::Member& rib : panel.ribs) {
      const Point at = nearest_on(rib.line, bay.softest);
      if (design::runs_along(rib, bay.axis) && contains(bay, at) && panels_at(floor, at) > 0 &&
          std::abs(dot(at - bay.softest, bay.axis)) < bay.span / 4)
        all.push_back({&rib, at});
    }
  const auto away = [&](const Tried& tried) { return distance(tried.at, bay.softest); };
  std::ranges::stable_sort(all, {}, away);
  std::vector<Point> places;
  for (const Tried& tried : all) {
    constexpr double as_long = 0.05, as_near = 1e-3;
    const Tried& nearest = *std::ranges::find_if(all, [&](const Tried& other) {
      return other.rib->section == tried.rib->section &&
             std::abs(length(other.rib->line) / length(tried.rib->line) - 1) < as_long;
    });
    if (away(tried) <= away(nearest) + as_near) places.push_back(tried.at);
  }
  return places;
}

std::vector<Point> walking_places(const model::Floor& floor, const design::Bay& bay,
                                  double footprint) {
  std::vector<Point> places = places_on_spanning_ribs(floor, bay);
  if (!places.empty()) return places;
  if (panels_at(floor, bay.softest) > 0) return {bay.softest};
  return design::places_in(floor, bay, footprint);
}

}  // namespace

model::Floor with_walking_loads(model::Floor floor, const std::vector<design::Bay>& bays) {
  constexpr double foot = 0.1;
  floor.analysis.modes = std::max(floor.analysis.modes, model::Analysis{}.modes);
  floor.analysis.modes_below.reset();
  floor.cases.clear();
  for (const design::Bay& bay : bays)
    for (const Point at : walking_places(floor, bay, foot)) {
      const bool on_rib = std::ranges::any_of(
          floor.panels, [&](const model::Panel& panel) { return rib_at(panel, at) >= 0; });
      floor.cases.push_back({fmt::format("1 kN, place {}", floor.cases.size() + 1),
                             {{.shape = model::Patch::Shape::point,
                               .intensity = 1e3,
                               .at = at,
                               .footprint = on_rib ? 0 : foot}}});
      floor.probes.push_back({floor.cases.back().name, at, on_rib});
    }
  return floor;
}

std::optional<design::PlateDynamics> plate_dynamics(const solver::Result& plate) {
  const auto first = std::ranges::find_if(plate.modes, is_vertical);
  if (first == plate.modes.end()) return std::nullopt;
  const auto peak =
      std::ranges::max_element(first->deflection, {}, [](double w) { return std::abs(w); });
  design::PlateDynamics dynamics{.frequency = first->frequency,
                                 .modal_mass = first->modal_mass,
                                 .mode_peak = plate.mesh.nodes[peak - first->deflection.begin()]};
  for (int c = 0; c < count(plate.cases); ++c) {
    const solver::CaseResult& loaded = plate.cases[c];
    const double under_load = loaded.probes[count(loaded.probes) - count(plate.cases) + c];
    if (under_load <= dynamics.point_deflection) continue;
    dynamics.point_deflection = under_load;
    dynamics.at = loaded.max_at;
  }
  return dynamics;
}

}  // namespace floorfem::analysis
