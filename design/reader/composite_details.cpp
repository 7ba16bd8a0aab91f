// [design.screws], [design.slab] and [design.lifting].
#include <algorithm>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/reader/settings.hpp"

namespace floorfem::design {

namespace {

constexpr double one_degree = pi / 180;

InclinedScrew read_screws(const model::Table& table) {
  const auto size = [&](const char* key) {
    return table.quantity(key, model::dim::size, model::Sign::positive);
  };
  const InclinedScrew screw{
      .diameter = size("diameter"),
      .core_diameter = size("core_diameter"),
      .penetration = size("penetration"),
      .angle = table.quantity("angle", model::dim::angle),
      .f_u = table.quantity("f_u", model::dim::stress, model::Sign::positive)};
  if (!table.sound()) return screw;
  if (screw.core_diameter >= screw.diameter)
    table.fault("core_diameter", "the core must be thinner than the thread's diameter");
  if (screw.angle < 29.999 * one_degree || screw.angle > 60.001 * one_degree)
    table.fault("angle",
                "the rules for screws in tension cover 30 to 60 deg to the grain; for "
                "other screws give the connector a resistance");
  return screw;
}

SlabBars read_slab_bars(const model::Table& table, const model::Floor& floor) {
  const auto size = [&](const char* key) {
    return table.quantity(key, model::dim::size, model::Sign::positive);
  };
  SlabBars bars{.diameter = size("diameter"), .spacing = size("spacing"), .height = size("height")};
  bars.f_yk = table.quantity_or("f_yk", model::dim::stress, bars.f_yk, model::Sign::positive);
  if (!table.sound()) return bars;
  if (bars.spacing <= bars.diameter) table.fault("spacing", "the bars would overlap");
  for (const model::Panel& panel : floor.panels)
    if (is_slab_on_ribs(panel) &&
        (bars.height < bars.diameter / 2 ||
         bars.height > std::ranges::find(panel.layers, false, &model::Layer::floating)->thickness -
                           bars.diameter / 2)) {
      table.fault("height",
                  "the bars must lie inside the slab; the height is that of their "
                  "centre above its underside");
      break;
    }
  return bars;
}

Lifting read_lifting(const model::Table& table) {
  const auto positive = [&](const char* key, const model::Dimension& dimension) {
    return table.optional_quantity(key, dimension, model::Sign::positive);
  };
  Lifting lifting{
      .sling_angle = table.quantity("sling_angle", model::dim::angle, model::Sign::not_negative),
      .anchor_tension = positive("anchor_tension", model::dim::force),
      .anchor_shear = positive("anchor_shear", model::dim::force),
      .eye_resistance = positive("eye_resistance", model::dim::force),
      .loop_diameter = positive("loop_diameter", model::dim::size),
      .loop_embedment = positive("loop_embedment", model::dim::size)};
  lifting.loop_f_yk = positive("loop_f_yk", model::dim::stress).value_or(lifting.loop_f_yk);
  lifting.load_factor = positive("load_factor", model::dim::number).value_or(lifting.load_factor);
  lifting.carrying_anchors =
      table.integer("carrying_anchors", 2, 4).value_or(lifting.carrying_anchors);
  if (lifting.sling_angle > 60.001 * one_degree)
    table.fault("sling_angle", "give the angle from the vertical, at most 60 deg");
  if (lifting.load_factor < 1) table.fault("load_factor", "it must be at least 1");
  if (lifting.anchor_tension && lifting.sling_angle > 0) table.require("anchor_shear", "\"20 kN\"");
  if (lifting.anchor_shear) table.require("anchor_tension", "\"20 kN\"");
  if (lifting.loop_diameter) table.require("loop_embedment", "\"800 mm\"");
  if (lifting.loop_embedment) table.require("loop_diameter", "\"16 mm\"");
  return lifting;
}

}  // namespace

CompositeDetails read_composite_details(const model::Table& design, const model::Floor& floor) {
  const model::Table screws = design.table("screws"), slab = design.table("slab");
  const model::Table lifting = design.table("lifting");
  CompositeDetails details;
  if (screws.exists()) details.screws = read_screws(screws);
  if (slab.exists()) details.slab = read_slab_bars(slab, floor);
  if (lifting.exists()) details.lifting = read_lifting(lifting);

  if (screws.exists() && !has_connectors(floor))
    screws.fault("", "the floor has no connectors: take this table out");
  if (slab.exists() && std::none_of(floor.panels.begin(), floor.panels.end(), is_slab_on_ribs))
    slab.fault("", "no panel is a concrete slab on ribs: take this table out");
  return details;
}

}  // namespace floorfem::design
