// Places a test's sensors on the floor.
#include "validation/comparison/placement.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/plan.hpp"
#include "validation/comparison/load_curves.hpp"

namespace floorfem::validation {
namespace {

using Places = std::map<std::string, model::Point>;

/// Letter case and separators aside. With `by_number`, "3" also finds the one probe that ends in 3:
/// gauges are numbered so, but the node numbers of a shape have nothing to do with probes.
const model::Probe* probe_named(const model::Floor& floor, const std::string& name,
                                bool by_number) {
  const auto plain = [](const std::string& text) {
    std::string letters = lowercase(text);
    std::erase_if(letters, [](char c) { return c == ' ' || c == '-' || c == '_'; });
    return letters;
  };
  std::vector<const model::Probe*> alike, numbered;
  for (const model::Probe& probe : floor.probes) {
    if (probe.name == name) return &probe;
    if (plain(probe.name) == plain(name)) alike.push_back(&probe);
    if (by_number && probe.name.substr(probe.name.find_last_not_of("0123456789") + 1) == name)
      numbered.push_back(&probe);
  }
  if (alike.empty()) alike = numbered;
  return alike.size() == 1 ? alike[0] : nullptr;
}

/// A probe that is found joins the places.
std::optional<model::Point> place_of(const model::Floor& floor, const std::string& name,
                                     bool is_gauge, Places& places, Placement& placement) {
  if (const auto found = places.find(name); found != places.end()) return found->second;
  const model::Probe* probe = probe_named(floor, name, is_gauge);
  if (probe == nullptr) return std::nullopt;
  if (probe != probe_named(floor, name, false))
    placement.notes.push_back(
        fmt::format("Gauge {} is taken as the probe {}.", name, in_quotes(probe->name)));
  placement.measured.points.push_back({name, probe->at});
  return places[name] = probe->at;
}

bool is_on_floor(const model::Floor& floor, model::Point at) {
  return std::any_of(floor.panels.begin(), floor.panels.end(),
                     [&](const model::Panel& panel) { return contains(panel, at); });
}

std::string some_names(const std::set<std::string>& names) {
  constexpr int most = 5;
  std::vector<std::string> shown;
  for (const std::string& name : names)
    if (count(shown) < most) shown.push_back(in_quotes(name));
  if (count(names) > most) shown.push_back(fmt::format("{} more", count(names) - most));
  return word_list(shown, "and");
}

std::string floor_extent(const model::Floor& floor) {
  const model::Box box = bounds(floor);
  return fmt::format("the floor lies within x = {:g} to {:g} m and y = {:g} to {:g} m", box.x.from,
                     box.x.to, box.y.from, box.y.to);
}

void place_shapes(const model::Floor& floor, Places& places, Placement& placement) {
  std::set<std::string> unknown, outside, used;
  for (MeasuredMode& mode : placement.measured.modes) {
    std::erase_if(mode.shape, [&](const ShapeValue& value) {
      const auto at = place_of(floor, value.point, false, places, placement);
      const bool usable = at && is_on_floor(floor, *at);
      (usable ? used : at ? outside : unknown).insert(value.point);
      return !usable;
    });
    const bool moves = std::any_of(mode.shape.begin(), mode.shape.end(),
                                   [](const ShapeValue& v) { return v.value != 0.0; });
    if (!mode.shape.empty() && (mode.shape.size() < 2 || !moves)) {
      placement.notes.push_back(fmt::format(
          "The shape of mode {} is not used: it needs vertical motion, and two points or more.",
          mode.name));
      mode.shape.clear();
    }
  }
  if (outside.size() > used.size())
    throw InputError(fmt::format(
        "{} of the {} measured points are off the floor ({}); {}. Give the points in the model's "
        "coordinates, or place them with --vertical, --origin, --turn, --mirror and --unit",
        outside.size(), outside.size() + used.size(), some_names(outside), floor_extent(floor)));
  if (!outside.empty())
    placement.notes.push_back(
        "Points off the floor are left out of the shapes: " + some_names(outside) + ".");
  if (!unknown.empty())
    placement.notes.push_back(fmt::format(
        "The shapes lack the places of the points {}, which are left out. Add a file with their "
        "geometry (dataset 15 or 2411, or columns point, x and y), or probes of those names.",
        some_names(unknown)));
}

std::string load_case_for(const model::Floor& floor, const MeasuredDeflection& deflection) {
  std::vector<std::string> names, applied;
  for (const model::LoadCase& loaded : floor.cases) {
    if (loaded.name == deflection.load_case) return loaded.name;
    names.push_back(in_quotes(loaded.name));
    if (!loaded.self_weight) applied.push_back(loaded.name);
  }
  for (const model::LoadCase& loaded : floor.cases)
    if (lowercase(loaded.name) == lowercase(deflection.load_case)) return loaded.name;
  if (deflection.load_case.empty() && applied.size() == 1) return applied[0];
  throw InputError(deflection.load_case.empty()
                       ? "the deflections need a column \"case\" that names " +
                             word_list(names, "or")
                       : fmt::format("the model has no load case {}; it has {}",
                                     in_quotes(deflection.load_case), word_list(names, "and")));
}

void place_deflections(const model::Floor& floor, Places& places, Placement& placement) {
  if (!placement.measured.deflections.empty() && is_free(floor))
    throw InputError("deflections were measured, but the model has no supports");
  std::set<std::string> unknown, outside;
  std::string assumed_case;
  for (MeasuredDeflection& deflection : placement.measured.deflections) {
    if (deflection.load_case.empty()) assumed_case = load_case_for(floor, deflection);
    deflection.load_case = load_case_for(floor, deflection);
    if (deflection.kind != Reading::at_gauge) continue;
    const auto at = place_of(floor, deflection.gauge, true, places, placement);
    if (!at || !is_on_floor(floor, *at)) (at ? outside : unknown).insert(deflection.gauge);
  }
  if (!unknown.empty())
    throw InputError(fmt::format(
        "no place is known for the gauge {}; add a [[probe]] of that name to the model, or "
        "columns x and y to the measurements",
        some_names(unknown)));
  if (!outside.empty())
    throw InputError(
        fmt::format("the gauge {} is off the floor; {}", some_names(outside), floor_extent(floor)));
  if (!assumed_case.empty())
    placement.notes.push_back("Deflections that name no load case are taken as of " +
                              in_quotes(assumed_case) + ".");
}

/// Readings far apart are steps of the load or of time, which one load case cannot stand for.
void check_repeated_gauges(Placement& placement) {
  constexpr double same_load = 0.2;  // of the case's largest deflection
  std::map<std::string, double> largest;
  std::map<std::pair<std::string, std::string>, std::vector<double>> readings;
  for (const MeasuredDeflection& read : placement.measured.deflections) {
    largest[read.load_case] = std::max(largest[read.load_case], std::abs(read.value));
    readings[{read.load_case, read.gauge}].push_back(read.value);
  }
  std::set<std::string> repeated;
  for (const auto& [where, values] : readings) {
    const auto [low, high] = std::ranges::minmax(values);
    if (high - low > same_load * largest[where.first])
      throw InputError(fmt::format(
          "the gauge {} reads both {:g} and {:g} mm in the case {}; give each step of the load its "
          "own case, add a column load (kN), or keep the rows of one step",
          in_quotes(where.second), 1e3 * low, 1e3 * high, in_quotes(where.first)));
    if (values.size() > 1) repeated.insert(where.second);
  }
  if (!repeated.empty())
    placement.notes.push_back(
        "Read more than once in a load case, and counted each time: " + some_names(repeated) + ".");
}

[[noreturn]] void refuse_empty(const Measurements& measurements) {
  std::string message =
      fmt::format("{}: no natural frequencies or deflections to compare; found {}",
                  word_list(measurements.files, "and"), contents(measurements));
  if (!measurements.modes.empty())
    message += ". Add a table with the columns mode and frequency";
  else if (!measurements.points.empty())
    message += ". Add the file with the mode shapes (dataset 55 or 2414)";
  for (const std::string& note : measurements.notes) message += "\n" + note;
  throw InputError(message);
}

Places places_in(const Measurements& measurements) {
  Places places;
  for (const MeasuredPoint& point : measurements.points) places[point.name] = point.at;
  return places;
}

}  // namespace

Placement place_measurements(const model::Floor& floor, const Measurements& measurements) {
  Placement placement{measurements, measurements.notes};
  std::erase_if(placement.measured.modes, [&](const MeasuredMode& mode) {
    if (!mode.frequency)
      placement.notes.push_back("Mode " + mode.name + " lacks a frequency, and is left out.");
    return !mode.frequency;
  });
  if (placement.measured.modes.empty() && measurements.deflections.empty())
    refuse_empty(measurements);
  Places places = places_in(measurements);
  place_shapes(floor, places, placement);
  if (std::ranges::any_of(placement.measured.modes, [](const MeasuredMode& mode) {
        return !mode.order_known && mode.shape.empty();
      }))
    placement.notes.emplace_back(
        "A record may miss a mode, so without shapes only its first is paired. To pair the others, "
        "fill in "
        "\"model mode\" in the modes.csv of `floorfem identify --out DIR`, and give that file.");
  place_deflections(floor, places, placement);
  split_curves(floor, placement);
  check_repeated_gauges(placement);
  return placement;
}

model::Floor with_gauges(model::Floor floor, const Measurements& placed) {
  const Places places = places_in(placed);
  for (const MeasuredDeflection& deflection : placed.deflections)
    floor.probes.push_back({deflection.gauge, deflection.kind == Reading::at_gauge
                                                  ? places.at(deflection.gauge)
                                                  : floor.panels[0].outline[0]});
  add_curve_cases(placed, floor);
  return floor;
}

int case_index(const model::Floor& floor, const std::string& name) {
  for (int c = 0; c < count(floor.cases); ++c)
    if (floor.cases[c].name == name) return c;
  return -1;
}

}  // namespace floorfem::validation
