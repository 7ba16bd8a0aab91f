// Reads the method of footfall, its rooms, corridors and crowds, and their limits.
#include "model/footfall_keys.hpp"

#include <algorithm>
#include <array>
#include <numbers>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/geometry/polygons.hpp"
#include "model/plan.hpp"

namespace floorfem::model {
namespace {

const std::vector<std::string>& footfall_methods() {
  static const std::vector<std::string> names{"CCIP-016", "AISC-DG11", "US-mass-timber",
                                              "SCI-P354"};
  return names;
}

const std::vector<std::string>& weightings() {
  static const std::vector<std::string> names{"Wb", "Wg", "Wk", "Wm"};
  return names;
}

Range read_beats(const Table& table, const char* key, Range usual, Range allowed, const char* why) {
  const std::vector<double> given = table.quantities(key, dim::frequency, Sign::positive);
  if (given.empty()) return usual;
  const Range beats{given.front(), given.back()};
  if (given.size() > 2 || length(beats) < 0 || !contains(allowed, beats.from) ||
      !contains(allowed, beats.to))
    table.fault(
        key,
        fmt::format(
            R"(give one frequency or a range, such as ["1.5 Hz", "2 Hz"], between {:g} and {:g} Hz{})",
            allowed.from, allowed.to, why));
  return beats;
}

/// What the table leaves out stays as in `walking`.
Walking read_walking(const Table& table, Walking walking, FootfallMethod method) {
  walking.frequency = read_beats(table, "walking_frequency", walking.frequency, {1, 2.8},
                                 ", where the forces of walking are known");
  if (table.has("walking_length"))
    walking.length = table.quantity("walking_length", dim::length, Sign::positive);
  walking.stride = table.quantity_or("stride", dim::length, walking.stride, Sign::positive);
  if (table.has("stride") && walking.stride > 1.5)
    table.warn("stride", "one step is about 0.7 m long");
  if (table.has("walks")) walking.walks = table.quantity("walks", dim::number, Sign::positive);
  if (method == FootfallMethod::aisc_dg11 && table.has("walking_frequency"))
    table.warn("walking_frequency", "AISC-DG11 takes the pace from the floor's own frequency");
  return walking;
}

/// Design Guide 11 limits the peak acceleration, on a curve of the shape of the base curve.
FootfallLimits read_limits(const Table& table, FootfallLimits limits, FootfallMethod method) {
  constexpr std::array share_of_gravity{0.005, 0.005, 0.015, 0.05};
  std::optional<double> peak =
      table.optional_quantity("acceleration_limit", dim::acceleration, Sign::positive);
  if (const auto use = table.choice("occupancy", {"office", "home", "shop", "outdoor"}))
    peak = share_of_gravity.at(*use) * standard_gravity;
  if (peak) limits.factor = *peak / (std::numbers::sqrt2 * perceived_acceleration);
  if (table.has("limit")) limits.factor = table.quantity("limit", dim::number, Sign::positive);
  if (table.has("dose_limit"))
    limits.dose = table.quantity("dose_limit", dim::number, Sign::positive);
  for (const char* key : {"occupancy", "acceleration_limit"}) {
    if (!table.has(key)) continue;
    if (method != FootfallMethod::aisc_dg11)
      table.fault(key, "only method = \"AISC-DG11\" has it; give `limit`, a response factor");
    else if (table.has("limit") || (table.has("occupancy") && table.has("acceleration_limit")))
      table.fault(key, "give one of limit, occupancy and acceleration_limit");
  }
  return limits;
}

Polygon read_region(const Table& table, const Floor& floor) {
  const bool drawn = table.has("outline");
  Polygon outline = without_repeats(table.points("outline"), same_place);
  const std::optional<Range> x = table.range("x"), y = table.range("y");
  if (drawn == (table.has("x") || table.has("y"))) {
    table.fault("", R"(give its place as x = ["0 m", "4 m"] and y, or as an outline)");
  } else if (!drawn) {
    const Box whole = bounds(floor);
    outline = rectangle({x.value_or(whole.x), y.value_or(whole.y)});
  }
  if (!table.sound()) return {};
  if (outline.size() < 3 || self_crossing(outline)) {
    table.fault(drawn ? "outline" : "", "it must enclose an area, and not cross itself");
    return {};
  }
  if (area(outline) < 0) std::ranges::reverse(outline);
  double covered = 0;
  for (const Panel& panel : floor.panels) covered += common_area(panel, {.outline = outline});
  constexpr double least_area = 0.01;
  if (covered < least_area)
    table.fault("", "it lies on no panel; move it onto the floor");
  else if (covered < area(outline) / 2)
    table.warn("", "most of it lies off the floor; check its place");
  return outline;
}

template <class Named>
std::string read_own_name(const Table& table, const char* kind, const std::vector<Named>& others) {
  std::string name =
      table.optional_text("name").value_or(fmt::format("{} {}", kind, others.size() + 1));
  if (trim(name).empty() || name.find_first_of("\r\n") != std::string::npos)
    table.fault("name", "give a name of one line");
  if (std::ranges::count(others, name, &Named::name) > 0)
    table.fault("name", in_quotes(name) + " is used twice; give each its own name");
  return name;
}

/// By default a room feels its own walkers, and those of every corridor.
std::vector<int> read_walkers(const Table& table, int own, const std::vector<Space>& spaces) {
  std::vector<int> walkers;
  for (int s = 0; s < count(spaces) && !table.has("walkers"); ++s)
    if (s == own || !spaces[s].is_room) walkers.push_back(s);
  for (const std::string& name : table.texts("walkers")) {
    const auto named = std::ranges::find(spaces, name, &Space::name);
    if (named == spaces.end())
      table.fault("walkers", "no room or corridor is named " + in_quotes(name));
    else if (std::ranges::count(walkers, named - spaces.begin()) == 0)
      walkers.push_back(static_cast<int>(named - spaces.begin()));
  }
  if (walkers.empty() && table.sound())
    table.fault("walkers", "name at least one room or corridor");
  return walkers;
}

void read_spaces(const Table& response, const Floor& floor, ResponseSettings& settings) {
  constexpr int most_spaces = 200;
  std::vector<Table> tables = response.tables("room");
  const int rooms = count(tables);
  for (const Table& corridor : response.tables("corridor")) tables.push_back(corridor);
  if (count(tables) > most_spaces)
    response.fault("room", fmt::format("give at most {} rooms and corridors", most_spaces));
  if (rooms == 0 && !tables.empty())
    response.fault("corridor", "nobody sits in a corridor; add a [[response.room]] that feels it");
  std::vector<Space>& spaces = settings.spaces;
  for (const Table& table : tables) {
    const bool is_room = count(spaces) < rooms;
    spaces.push_back({.name = read_own_name(table, is_room ? "room" : "corridor", spaces),
                      .outline = read_region(table, floor),
                      .walking = read_walking(table, settings.walking, settings.method),
                      .is_room = is_room,
                      .limits = is_room ? read_limits(table, settings.limits, settings.method)
                                        : FootfallLimits{}});
  }
  for (int r = 0; r < rooms; ++r) {
    spaces[r].walkers = read_walkers(tables[r], r, spaces);
    for (const int s : spaces[r].walkers)
      if (spaces[r].limits.dose && !spaces[s].walking.walks)
        tables[r].fault("dose_limit", fmt::format("a dose needs the number of `walks` in {}",
                                                  in_quotes(spaces[s].name)));
  }
  if (rooms == 0 && settings.limits.dose && !settings.walking.walks)
    response.fault("dose_limit", "a dose needs the number of `walks`");
}

Crowd read_crowd(const Table& table, const Floor& floor, const std::vector<Crowd>& others) {
  constexpr int most_harmonics = 6, harmonics_of_jumping = 4;
  table.require("frequency", R"(["2 Hz", "2.75 Hz"])");
  Crowd crowd{read_own_name(table, "crowd", others),
              read_region(table, floor),
              table.quantity("pressure", dim::pressure, Sign::positive),
              read_beats(table, "frequency", {2, 2}, {0.5, 5}, ""),
              table.quantities("coefficients", dim::number, Sign::not_negative),
              table.optional_quantity("acceleration_limit", dim::acceleration, Sign::positive)};
  const std::optional<double> contact =
      table.optional_quantity("contact", dim::number, Sign::positive);
  if (table.has("contact") == table.has("coefficients"))
    table.fault("",
                "give either coefficients = [1.5, 0.6, 0.1], one for each harmonic, or the share "
                "of each beat with `contact`");
  else if (contact.value_or(0) > 1)
    table.fault("contact", "give the share of each beat that the feet are on the floor, at most 1");
  else if (!contact && table.sound() &&
           (count(crowd.coefficients) > most_harmonics ||
            std::ranges::none_of(crowd.coefficients, [](double a) { return a > 0; })))
    table.fault("coefficients",
                fmt::format("give one to {}, of which one is above zero", most_harmonics));
  for (int n = 1; contact && n <= harmonics_of_jumping; ++n)
    crowd.coefficients.push_back(jumping_coefficient(n, *contact));
  return crowd;
}

}  // namespace

const std::string& name_of(FootfallMethod method) {
  return footfall_methods().at(static_cast<int>(method));
}

const std::string& name_of(Weighting weighting) {
  return weightings().at(static_cast<int>(weighting));
}

double jumping_coefficient(int n, double contact) {
  const double apart = 1 - square(2 * n * contact);
  return std::abs(apart) < 1e-6 ? pi / 2 : 2 * std::abs(std::cos(n * pi * contact) / apart);
}

void read_footfall(const Table& response, const Floor& floor, ResponseSettings& settings) {
  settings.method =
      static_cast<FootfallMethod>(response.choice("method", footfall_methods()).value_or(0));
  settings.weighting =
      static_cast<Weighting>(response.choice("weighting", weightings()).value_or(0));
  if (settings.method == FootfallMethod::sci_p354 && settings.weighting > Weighting::Wg)
    response.fault("weighting", "SCI-P354 has \"Wb\" and \"Wg\"");
  Walking usual;
  if (settings.method == FootfallMethod::sci_p354) usual.frequency = {1.8, 2.2};
  if (settings.method == FootfallMethod::us_mass_timber) usual.stride = 0.762;  // 2.5 ft
  usual.transient_modes_below =
      response.optional_quantity("transient_modes_below", dim::frequency, Sign::positive);
  settings.walking = read_walking(response, usual, settings.method);
  settings.limits = read_limits(response, {}, settings.method);
  settings.edge_margin =
      response.quantity_or("edge_margin", dim::length, settings.edge_margin, Sign::positive);
  read_spaces(response, floor, settings);
  for (const Table& table : response.tables("crowd"))
    settings.crowds.push_back(read_crowd(table, floor, settings.crowds));
}

}  // namespace floorfem::model
