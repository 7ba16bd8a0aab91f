// Takes the stiffness out of the concrete, and lays its weight on what carries it.
#include "model/casting.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::model {

namespace {

bool is_wet(const Layer& layer) { return layer.floating || is_cast(layer.material); }

bool bears_load(const Panel& panel, const Member& rib) {
  constexpr double parallel = 0.1;  // blocking carries no formwork
  return std::abs(cross(direction(rib.line), main_direction(panel))) < parallel;
}

/// The share of a pressure on the panel that each rib takes, as a width.
std::vector<double> nearest_widths(const Panel& panel) {
  constexpr int along = 24, across = 2000;
  const Point axis = main_direction(panel), side = left_of(axis);
  const Range x = extent_along(panel, axis), y = extent_along(panel, side);
  std::vector<double> widths(panel.ribs.size());
  std::vector<int> carrying;
  for (int r = 0; r < count(panel.ribs); ++r)
    if (bears_load(panel, panel.ribs[r])) carrying.push_back(r);
  if (carrying.empty()) carrying.push_back(0);
  int inside = 0;
  for (int i = 0; i < along; ++i)
    for (int j = 0; j < across; ++j) {
      const Point p = std::lerp(x.from, x.to, (i + 0.5) / along) * axis +
                      std::lerp(y.from, y.to, (j + 0.5) / across) * side;
      if (!contains(panel, p)) continue;
      ++inside;
      ++widths[std::ranges::min(carrying, {},
                                [&](int r) { return distance(panel.ribs[r].line, p); })];
    }
  for (int r = 0; r < count(widths); ++r)
    widths[r] *= area(panel) / std::max(inside, 1) / length(panel.ribs[r].line);
  return widths;
}

/// The weight joins that of the ribs, since a load on so soft a slab would dent it beside them.
/// Other pressures become line loads, which give the ribs their right forces.
void lay_on_ribs(Floor& floor, int index) {
  Panel& panel = floor.panels[index];
  const double before = mass_per_area(panel);
  const std::vector<double> widths = nearest_widths(panel);
  panel.ceiling = 0;
  for (Layer& layer : panel.layers) layer.material.density = 0;
  const double taken_off = before - mass_per_area(panel);
  for (int r = 0; r < count(widths); ++r)
    panel.ribs[r].section.mass = mass_per_length(panel.ribs[r].section) + taken_off * widths[r];
  for (LoadCase& load_case : floor.cases) {
    double pressure = 0;
    for (Patch& patch : load_case.forces)
      if (patch.shape == Patch::Shape::area && patch.panel == index && region_of(patch).empty())
        pressure += std::exchange(patch.intensity, 0);
    for (int r = 0; r < count(widths); ++r)
      if (pressure * widths[r] != 0)
        load_case.forces.push_back({.shape = Patch::Shape::line,
                                    .intensity = pressure * widths[r],
                                    .line = panel.ribs[r].line});
  }
}

}  // namespace

bool is_cast(const materials::Material& material) {
  return material.kind == materials::Kind::concrete || material.strengths.f_ck ||
         (material.isotropic && material.density > materials::densest_wood &&
          material.E < materials::stiff_as_metal);
}

bool has_cast_layer(const Panel& panel) {
  return std::ranges::any_of(
      panel.layers, [](const Layer& layer) { return !layer.floating && is_cast(layer.material); });
}

bool can_stand_wet(const Panel& panel) {
  return !is_wet(panel.layers.back()) ||
         (!panel.ribs.empty() && std::ranges::none_of(panel.ribs, [](const Member& rib) {
           return is_cast(main_material(rib.section));
         }));
}

Strip while_wet(Strip strip) {
  for (StripPart& part : strip.parts)
    if (part.ribs.empty() && is_cast(part.material)) scale_stiffness(part, wet_stiffness);
  strip.propped = true;
  return strip;
}

Floor while_wet(Floor floor) {
  for (int p = 0; p < count(floor.panels); ++p) {
    Panel& panel = floor.panels[p];
    if (!has_cast_layer(panel)) continue;
    for (Layer& layer : panel.layers)
      if (is_wet(layer)) scale_moduli(layer.material, wet_stiffness);
    if (is_wet(panel.layers.back())) lay_on_ribs(floor, p);
  }
  floor.construction.propped = true;
  return floor;
}

}  // namespace floorfem::model
