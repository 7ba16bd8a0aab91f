// Where the 1 kN load is tried, and what is taken from the modes.
#include "analysis/plate_dynamics.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {

namespace {

/// Of the points that lie farthest from the supports, the one nearest to their middle.
model::Point softest_of(std::vector<design::FreePoint> points) {
  constexpr double as_far = 0.999;  // but for the grid's rounding
  double farthest = 0;
  for (const design::FreePoint& point : points) farthest = std::max(farthest, point.distance);
  std::erase_if(points, [&](const auto& point) { return point.distance < as_far * farthest; });
  model::Point centre;
  for (const design::FreePoint& point : points) centre = centre + (1.0 / count(points)) * point.at;
  return std::min_element(points.begin(), points.end(),
                          [&](const auto& a, const auto& b) {
                            return distance(a.at, centre) < distance(b.at, centre);
                          })
      ->at;
}

}  // namespace

solver::Result solve_for_vibration(model::Floor floor, const std::vector<design::Bay>& bays) {
  floor.analysis.modes = std::max(floor.analysis.modes, model::Analysis{}.modes);
  floor.analysis.modes_below.reset();
  floor.cases.clear();
  floor.probes.clear();
  const std::vector<design::FreePoint> grid = design::grid_points(floor);
  for (const model::Panel& panel : floor.panels)
    for (const design::Bay& bay : bays) {
      std::vector<design::FreePoint> points;
      for (const design::FreePoint& point : grid)
        if (contains(bay.x, point.at.x) && point.distance > model::same_place &&
            contains(panel, point.at))
          points.push_back(point);
      if (points.empty()) continue;
      floor.cases.push_back({fmt::format("1 kN, place {}", floor.cases.size() + 1),
                             {{.shape = model::Patch::Shape::point,
                               .intensity = 1e3,
                               .at = softest_of(points),
                               .footprint = 0.1}}});
    }
  return solver::solve_plate(floor);
}

std::optional<design::PlateDynamics> plate_dynamics(const solver::Result& plate) {
  design::PlateDynamics dynamics;
  for (const solver::Mode& mode : plate.modes) {
    if (!is_vertical(mode)) continue;
    if (dynamics.frequencies.empty()) dynamics.modal_mass = mode.modal_mass;
    dynamics.frequencies.push_back(mode.frequency);
  }
  if (dynamics.frequencies.empty()) return std::nullopt;
  dynamics.frequency = dynamics.frequencies.front();
  for (const solver::CaseResult& loaded : plate.cases)
    if (loaded.max_deflection > dynamics.point_deflection) {
      dynamics.point_deflection = loaded.max_deflection;
      dynamics.at = loaded.max_at;
    }
  return dynamics;
}

}  // namespace floorfem::analysis
