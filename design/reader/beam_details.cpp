// Reads dowels, bearings, the fire and [[design.beam]].
#include "design/reader/beam_details.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/text.hpp"
#include "design/reader/number_within.hpp"
#include "materials/classes.hpp"
#include "model/document/table.hpp"

namespace floorfem::design {

namespace {

constexpr model::Dimension minutes{{0, 0, 1}, "a time", "min", "60"};

double required_size(const model::Table& table, const char* key) {
  return table.quantity(key, model::dim::size, model::Sign::positive);
}

int required_count(const model::Table& table, const char* key) {
  table.require(key, "2");
  return table.integer(key, 1, 100).value_or(1);
}

double diameter_within(const model::Table& table, int least, int most, const char* clause) {
  const double diameter = required_size(table, "diameter");
  if (diameter > 0 && (1e3 * diameter < least - 1e-9 || 1e3 * diameter > most + 1e-9))
    table.fault("diameter", fmt::format("EN 1995-1-1, {} holds for diameters from {} to {} mm",
                                        clause, least, most));
  return diameter;
}

Dowels read_dowels(const model::Table& table) {
  return {.diameter = diameter_within(table, 6, 30, "8.6"),
          .count = required_count(table, "count"),
          .slot = required_size(table, "slot"),
          .f_u = table.quantity_or("f_u", model::dim::stress, Dowels().f_u, model::Sign::positive),
          .loaded_edge =
              table.optional_quantity("loaded_edge", model::dim::size, model::Sign::positive),
          .cover = table.quantity_or("cover", model::dim::size, 0, model::Sign::not_negative)};
}

BearingScrews read_bearing_screws(const model::Table& table) {
  const BearingScrews screws{
      .diameter = diameter_within(table, 6, 12, "8.7.2"),
      .core_diameter = required_size(table, "core_diameter"),
      .length = required_size(table, "length"),
      .along = required_count(table, "along"),
      .across = required_count(table, "across"),
      .f_y = table.quantity("f_y", model::dim::stress, model::Sign::positive),
      .plate_thickness = required_size(table, "plate_thickness"),
      .plate_f_y = table.quantity_or("plate_f_y", model::dim::stress, BearingScrews().plate_f_y,
                                     model::Sign::positive)};
  if (!table.sound()) return screws;
  if (screws.core_diameter >= screws.diameter)
    table.fault("core_diameter", "the core must be thinner than the thread's diameter");
  if (screws.length < 7 * screws.diameter)
    table.fault("length", "a screw needs a tip and six diameters of thread");
  return screws;
}

Bearing read_bearing(const model::Table& table) {
  Bearing bearing{
      .length = required_size(table, "length"),
      .end_distance =
          table.quantity_or("end_distance", model::dim::size, 0, model::Sign::not_negative),
      .k_c90 = number_within(table, "k_c90", 1, 4),
      .reaction = table.optional_quantity("reaction", model::dim::force, model::Sign::positive)};
  if (table.has("screws")) bearing.screws = read_bearing_screws(table.table("screws"));
  return bearing;
}

GypsumBoards read_gypsum(const model::Table& table) {
  table.require("type", "\"F\"");
  const GypsumBoards boards{
      .type_F = table.choice("type", {"A", "F"}) == 1,
      .thickness = required_size(table, "thickness"),
      .layers = table.integer("layers", 1, 2).value_or(1),
      .open_joints = table.flag("open_joints", false),
      .fall_off = table.optional_quantity("fall_off", minutes, model::Sign::positive)};
  if (table.sound() && (boards.thickness < 0.009 || boards.thickness > 0.03))
    table.fault("thickness", "give that of one board, from 9 to 30 mm");
  return boards;
}

SeparateBeam read_separate_beam(const model::Table& table, std::string name,
                                const model::Floor& floor) {
  name = table.optional_text("name").value_or(std::move(name));
  const bool is_modelled = std::ranges::any_of(
      floor.beams, [&](const model::Member& beam) { return is_named(beam.name, name); });
  const bool has_section =
      !is_modelled || table.has("width") || table.has("height") || table.has("class");
  const auto line_load = [&](const char* key) {
    return table.optional_quantity(key, model::dim::line_load, model::Sign::not_negative);
  };
  SeparateBeam beam{
      .name = name,
      .width = has_section ? required_size(table, "width") : 0,
      .height = has_section ? required_size(table, "height") : 0,
      .span = is_modelled && !table.has("span")
                  ? 0
                  : table.quantity("span", model::dim::length, model::Sign::positive),
      .carries = table.quantity_or("carries", model::dim::length, 0, model::Sign::not_negative),
      .permanent = line_load("permanent").value_or(0),
      .imposed = line_load("imposed").value_or(0),
      .self_weight = line_load("self_weight"),
      .ends = read_beam_ends(table)};
  if (!is_modelled && !table.has("carries") && !table.has("permanent") && !table.has("imposed"))
    table.fault("",
                "the beam has no load: give the width of floor that it `carries`, or "
                "`permanent` and `imposed` line loads");
  if (!has_section || !table.require("class", "\"GL30c\"")) return beam;
  const std::string given = table.text("class");
  const auto timber = materials::find_class(given);
  if (timber && is_timber(*timber))
    beam.material = *timber;
  else
    table.fault("class", fmt::format("{} is not a timber class, such as \"GL30c\" or \"C24\"",
                                     in_quotes(given)));
  return beam;
}

}  // namespace

BeamEnds read_beam_ends(const model::Table& owner) {
  BeamEnds ends;
  if (owner.has("dowels")) ends.dowels = read_dowels(owner.table("dowels"));
  if (owner.has("bearing")) ends.bearing = read_bearing(owner.table("bearing"));
  if (const model::Table notch = owner.table("notch"); notch.exists())
    ends.notch = {required_size(notch, "depth"),
                  notch.quantity("distance", model::dim::size, model::Sign::not_negative),
                  number_within(notch, "slope", 0, 100).value_or(0)};
  return ends;
}

std::optional<Fire> read_fire(const model::Table& fire) {
  if (!fire.exists()) return std::nullopt;

  constexpr model::Dimension charring{{0, 1, -1}, "a charring rate", "mm/min", "0.7"};
  return Fire{
      .duration = fire.quantity("duration", minutes, model::Sign::positive),
      .charring_rate = fire.optional_quantity("charring_rate", charring, model::Sign::positive),
      .quasi_permanent = fire.choice("combination", {"frequent", "quasi-permanent"}) == 1,
      .top_exposed = fire.integer("sides", 3, 4) == 4,
      .layers_fall = fire.flag("layers_fall", true),
      .zero_strength_layer = fire.optional_quantity("zero_strength_layer", model::dim::size,
                                                    model::Sign::not_negative),
      .boards =
          fire.has("gypsum") ? std::optional(read_gypsum(fire.table("gypsum"))) : std::nullopt};
}

std::vector<SeparateBeam> read_separate_beams(const model::Table& design,
                                              const model::Floor& floor) {
  std::vector<SeparateBeam> beams;
  for (const model::Table& table : design.tables("beam")) {
    SeparateBeam beam = read_separate_beam(table, fmt::format("beam {}", beams.size() + 1), floor);
    for (const SeparateBeam& earlier : beams)
      if (earlier.name == beam.name) table.fault("name", "another beam has this name: change one");
    beams.push_back(std::move(beam));
  }
  return beams;
}

}  // namespace floorfem::design
