// The make-up of panels and floors.
#include "design/basis/floor_kind.hpp"

#include <algorithm>

namespace floorfem::design {

namespace {

int members_of(const model::Panel& panel, bool (*kind)(const materials::Material&)) {
  int members = 0;
  for (const model::Layer& layer : panel.layers) members += kind(layer.material) ? 1 : 0;
  for (const model::Member& rib : panel.ribs) members += kind(main_material(rib.section)) ? 1 : 0;
  return members;
}

bool is_solid(const model::Panel& panel, bool (*kind)(const materials::Material&)) {
  return panel.ribs.empty() &&
         std::all_of(panel.layers.begin(), panel.layers.end(), [&](const model::Layer& layer) {
           return kind(layer.material) &&
                  (!layer.connection || is_rigid(layer.connection->connector));
         });
}

}  // namespace

bool acts_as_concrete(const materials::Material& material) {
  return material.kind == materials::Kind::concrete ||
         (material.kind == materials::Kind::custom && material.strengths.f_ck);
}

bool acts_as_timber(const materials::Material& material) {
  return is_wood(material) ||
         (material.kind == materials::Kind::custom && !acts_as_concrete(material) &&
          (!material.isotropic || material.strengths.f_m || material.k_def));
}

FloorKind kind_of(const model::Floor& floor) {
  const auto all_solid = [&](bool (*kind)(const materials::Material&)) {
    return std::all_of(floor.panels.begin(), floor.panels.end(),
                       [&](const model::Panel& panel) { return is_solid(panel, kind); });
  };
  if (all_solid(acts_as_timber)) return FloorKind::clt;
  return all_solid(acts_as_concrete) ? FloorKind::concrete : FloorKind::built_up;
}

bool acts_as_steel(const materials::Material& material) {
  return material.kind == materials::Kind::steel || material.strengths.f_y.has_value();
}

bool is_composite(const model::Panel& panel) {
  const size_t concrete = members_of(panel, acts_as_concrete);
  return concrete > 0 && concrete < panel.layers.size() + panel.ribs.size();
}

bool is_slab_on_ribs(const model::Panel& panel) {
  const auto top = std::ranges::find(panel.layers, false, &model::Layer::floating);
  return top != panel.layers.end() && acts_as_concrete(top->material) && !panel.ribs.empty();
}

bool has_connectors(const model::Floor& floor) {
  for (const model::Panel& panel : floor.panels) {
    for (const model::Member& rib : panel.ribs)
      if (is_spring(rib.connection.connector)) return true;
    for (const auto* layers : {&panel.layers, &panel.flange})
      for (const model::Layer& layer : *layers)
        if (layer.connection && is_spring(layer.connection->connector)) return true;
  }
  return std::ranges::any_of(
      floor.beams, [](const model::Member& beam) { return is_spring(beam.connection.connector); });
}

}  // namespace floorfem::design
