// Envelopes and sums of effects.
#include "design/basis/effects.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

template <class Merge>
Effects merged(Effects a, const Effects& b, Merge merge) {
  ensure(a.parts.size() == b.parts.size() && a.deflections.size() == b.deflections.size(),
         "effects of different floors were combined");
  for (int i = 0; i < count(a.deflections); ++i)
    a.deflections[i] = merge(a.deflections[i], b.deflections[i]);
  for (auto force : {&Effects::sagging_moment, &Effects::hogging_moment, &Effects::shear_force})
    if (auto& value = a.*force) value = merge(*value, (b.*force).value_or(0));
  for (int i = 0; i < count(a.parts); ++i)
    for (auto value :
         {&PartEffects::tension, &PartEffects::compression, &PartEffects::axial_tension,
          &PartEffects::axial_compression, &PartEffects::bending, &PartEffects::shear,
          &PartEffects::rolling_shear, &PartEffects::connector_force})
      a.parts[i].*value = merge(a.parts[i].*value, b.parts[i].*value);
  return a;
}

}  // namespace

const materials::Material& material_of(const model::Floor& floor, const PartEffects& part) {
  const model::Panel& panel = floor.panels[part.panel];
  return part.rib >= 0 ? panel.ribs[part.rib].material : panel.layers[part.layer].material;
}

const model::Connection* connection_of(const model::Floor& floor, const PartEffects& part) {
  const model::Panel& panel = floor.panels[part.panel];
  if (part.rib >= 0) return &panel.ribs[part.rib].connection;
  const auto& connection = panel.layers[part.layer].connection;
  return connection ? &*connection : nullptr;
}

Effects envelope(Effects a, const Effects& b) {
  return merged(std::move(a), b, [](double x, double y) { return std::max(x, y); });
}

Effects sum(Effects a, const Effects& b) { return merged(std::move(a), b, std::plus<>()); }

}  // namespace floorfem::design
