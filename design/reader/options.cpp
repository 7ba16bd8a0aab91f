// Reads the sub-tables of [design] for CLT, concrete slabs, vibration and timber beams.

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "design/reader/beam_details.hpp"
#include "design/reader/number_within.hpp"
#include "design/reader/settings.hpp"
#include "design/vibration/rules.hpp"
#include "model/document/table.hpp"

namespace floorfem::design {

namespace {

CltOptions read_clt(const model::Table& table) {
  return {.net_section = table.choice("section", {"gamma", "net"}) == 1,
          .k_sys = number_within(table, "k_sys", 1, 1.2).value_or(1)};
}

Bars read_bars(const model::Table& table, const char* diameter, const char* spacing,
               double usual_diameter) {
  const Bars bars{
      table.quantity_or(diameter, model::dim::size, usual_diameter, model::Sign::positive),
      table.optional_quantity(spacing, model::dim::size, model::Sign::positive)};
  if (bars.diameter < 0.004 || bars.diameter > 0.040)
    table.fault(diameter, "give a bar diameter from 4 to 40 mm");
  if (bars.spacing && *bars.spacing <= bars.diameter)
    table.fault(spacing, "the spacing is from centre to centre, so it must exceed the diameter");
  return bars;
}

ConcreteOptions read_concrete(const model::Table& table) {
  ConcreteOptions options;
  options.bottom = read_bars(table, "diameter", "spacing", options.bottom.diameter);
  options.top = read_bars(table, "top_diameter", "top_spacing", options.bottom.diameter);
  options.cover = table.optional_quantity("cover", model::dim::size, model::Sign::positive);
  options.f_yk = table.quantity_or("f_yk", model::dim::stress, options.f_yk, model::Sign::positive);
  if (options.f_yk < 400e6 || options.f_yk > 600e6)
    table.warn("f_yk", "EN 1992-1-1 covers bars from 400 to 600 MPa");
  options.rough_interface = table.choice("interface", {"smooth", "rough"}) == 1;
  return options;
}

/// 4 or "IV".
std::optional<int> read_level(const model::Table& table, VibrationMethod method) {
  const model::Node* node = table.node("level");
  if (node == nullptr) return std::nullopt;
  const int levels = performance_levels(method);
  if (model::try_number(node->text)) return table.integer("level", 1, levels);
  const auto place =
      table.choice("level", {level_numerals().begin(), level_numerals().begin() + levels});
  return place ? std::optional(*place + 1) : std::nullopt;
}

void warn_of_unused_keys(const model::Table& table, bool of_2004) {
  const auto foreign =
      of_2004 ? std::vector{"level",   "building",          "long_walk", "floating_layer",
                            "joisted", "walking_frequency", "build_up",  "acceleration_limit"}
              : std::vector{"b"};
  for (const char* key : foreign)
    if (table.has(key))
      table.warn(key, of_2004
                          ? "the 2004 rules do not use it; add method = \"2025\" or \"2021-draft\""
                          : "only the 2004 rules use it");
}

VibrationOptions read_vibration(const model::Table& table) {
  const auto positive = [&](const char* key, const model::Dimension& dimension) {
    return table.optional_quantity(key, dimension, model::Sign::positive);
  };
  constexpr model::Dimension stiffness_per_width{
      {1, 2, -2}, "a bending stiffness per width", "kNm2/m", "4200"};
  VibrationOptions options;
  const auto method = table.choice("method", {"2004", "2021-draft", "2025", "uk", "austria",
                                              "CSA-O86", "US-mass-timber", "none"});
  options.wanted = method != 7;
  if (method && options.wanted) options.method = static_cast<VibrationMethod>(*method);
  const bool of_2004 = method.value_or(0) == 0 || options.method == VibrationMethod::uk;
  options.level = read_level(table, options.method.value_or(VibrationMethod::edition_2025));
  if (const auto building = table.choice("building", {"multi-family", "single-family", "other"}))
    options.building = static_cast<Building>(*building);
  options.long_walk = table.flag("long_walk", false);
  options.floating_layer = table.flag("floating_layer", false);
  if (const auto basis = table.choice("basis", {"formulas", "plate"}))
    options.basis = static_cast<VibrationBasis>(*basis);
  options.strutting = table.flag("strutting", false);
  options.k_amp = number_within(table, "k_amp", 1, 2);
  for (const char* key : {"strutting", "k_amp"})
    if (table.has(key) && options.method != VibrationMethod::uk)
      table.warn(key, "only method = \"uk\" uses it");
  if (table.has("joisted")) options.joisted = table.flag("joisted", false);
  options.damping = number_within(table, "damping", 0.001, 0.1);
  options.build_up = number_within(table, "build_up", 0.1, 1);
  options.imposed_share = number_within(table, "imposed_share", 0, 1);
  options.b = number_within(table, "b", 10, 500);
  options.walking_frequency = positive("walking_frequency", model::dim::frequency);
  if (options.walking_frequency &&
      (*options.walking_frequency < 1 || *options.walking_frequency > 3))
    table.fault("walking_frequency", "give a pace from 1 to 3 Hz");
  options.width_is_span = table.has("width") && lowercase(table.node("width")->text) == "span";
  if (!options.width_is_span) options.width = positive("width", model::dim::length);
  options.EI_L = positive("EI_L", stiffness_per_width);
  options.EI_T = positive("EI_T", stiffness_per_width);
  options.limits = {.frequency = positive("frequency_limit", model::dim::frequency),
                    .deflection = positive("deflection_limit", model::dim::size),
                    .velocity = positive("velocity_limit", model::dim::velocity),
                    .acceleration = positive("acceleration_limit", model::dim::acceleration)};
  if (of_2004 && options.limits.velocity)
    table.fault("velocity_limit", "the 2004 rules set this limit through b: give b");
  if (options.method && limits_span(*options.method)) {
    for (const std::string& key : table.keys())
      if (key != "method" && key != "EI_L" && key != "imposed_share")
        table.warn(key, "a limit on the span does not use it");
  } else if (options.wanted) {
    warn_of_unused_keys(table, of_2004);
  }
  return options;
}

}  // namespace

CheckOptions read_check_options(const model::Table& design, const model::Floor& floor) {
  return {.clt = read_clt(design.table("clt")),
          .concrete = read_concrete(design.table("concrete")),
          .vibration = read_vibration(design.table("vibration")),
          .ends = read_beam_ends(design),
          .fire = read_fire(design.table("fire")),
          .beams = read_separate_beams(design, floor)};
}

}  // namespace floorfem::design
