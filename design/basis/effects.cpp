// Extremes and envelopes of effects.
#include "design/basis/effects.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

/// Any rule that grows with both stresses is then worst at one of those that are left.
void keep_governing(std::vector<NormalStress>& sections) {
  std::ranges::stable_sort(sections, std::greater(), &NormalStress::bending);
  std::vector<NormalStress> kept;
  double lowest = 0, highest = 0;
  for (const NormalStress& section : sections) {
    if (kept.empty() || section.axial < lowest || section.axial > highest) kept.push_back(section);
    lowest = std::min(lowest, section.axial);
    highest = std::max(highest, section.axial);
  }
  sections = std::move(kept);
}

void raise_to_series(Peak& peak, const model::Segment& axis, const model::Series<double>& series) {
  for (int i = 0; i < count(series.values); ++i)
    raise_to(peak, {std::abs(series.values[i]), point_at(axis, series.stations[i])});
}

}  // namespace

const materials::Material& material_of(const model::Floor& floor, const PartEffects& part) {
  const model::Panel& panel = floor.panels[part.panel];
  return part.rib >= 0 ? main_material(panel.ribs[part.rib].section)
                       : panel.layers[part.layer].material;
}

const model::Connection* connection_of(const model::Floor& floor, const PartEffects& part) {
  const model::Panel& panel = floor.panels[part.panel];
  if (part.rib >= 0) return &panel.ribs[part.rib].connection;
  const auto& connection = panel.layers[part.layer].connection;
  return connection ? &*connection : nullptr;
}

PartEffects extremes_of(const model::PartForces& part) {
  PartEffects found{part.part};
  for (int i = 0; i < count(part.forces.values); ++i) {
    const model::Point at = point_at(part.axis, part.forces.stations[i]);
    const auto [top, bottom, shear] = stresses_in(part.section, part.forces.values[i]);
    const NormalStress normal{(top + bottom) / 2, std::abs(top - bottom) / 2, at};
    raise_to(found.tension, {std::max(top, bottom), at});
    raise_to(found.compression, {-std::min(top, bottom), at});
    raise_to(found.axial_tension, {normal.axial, at});
    raise_to(found.axial_compression, {-normal.axial, at});
    raise_to(found.bending, {normal.bending, at});
    raise_to(part.cross_layer ? found.rolling_shear : found.shear, {shear, at});
    if (found.rib >= 0) found.sections.push_back(normal);
  }
  keep_governing(found.sections);
  raise_to_series(found.slip, part.axis, part.slip);
  raise_to_series(found.connector_force, part.axis, part.connector_force);
  return found;
}

WholeSection extremes_of(const model::StripForces& forces) {
  WholeSection whole;
  for (const double M : forces.M.values) {
    whole.sagging_moment = std::max(whole.sagging_moment, M);
    whole.hogging_moment = std::max(whole.hogging_moment, -M);
  }
  for (const double V : forces.V.values)
    whole.shear_force = std::max(whole.shear_force, std::abs(V));
  return whole;
}

Effects envelope(Effects a, const Effects& b) {
  ensure(a.parts.size() == b.parts.size() && a.deflections.size() == b.deflections.size(),
         "effects of different floors were combined");
  for (int i = 0; i < count(a.deflections); ++i)
    a.deflections[i] = std::max(a.deflections[i], b.deflections[i]);
  if (a.whole && b.whole)
    a.whole = {std::max(a.whole->sagging_moment, b.whole->sagging_moment),
               std::max(a.whole->hogging_moment, b.whole->hogging_moment),
               std::max(a.whole->shear_force, b.whole->shear_force)};
  for (int i = 0; i < count(a.parts); ++i) {
    PartEffects& part = a.parts[i];
    for (auto peak : {&PartEffects::tension, &PartEffects::compression, &PartEffects::axial_tension,
                      &PartEffects::axial_compression, &PartEffects::bending, &PartEffects::sagging,
                      &PartEffects::hogging, &PartEffects::shear, &PartEffects::rolling_shear,
                      &PartEffects::slip, &PartEffects::connector_force})
      raise_to(part.*peak, b.parts[i].*peak);
    part.sections.insert(part.sections.end(), b.parts[i].sections.begin(),
                         b.parts[i].sections.end());
    keep_governing(part.sections);
  }
  return a;
}

}  // namespace floorfem::design
