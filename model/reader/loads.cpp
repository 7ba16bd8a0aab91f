// Reads [[load]] and [[mass]].
#include <algorithm>

#include <fmt/core.h>

#include "base/text.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

/// A key that gives a force or a mass, and so says how it is spread.
struct PatchKey {
  std::string_view key;
  Patch::Shape shape;
  Dimension dimension;
  Range usual;
};

constexpr std::array<PatchKey, 6> patch_keys{
    {{"pressure", Patch::Shape::area, dim::pressure, {20, 1e5}},
     {"line_load", Patch::Shape::line, dim::line_load, {20, 5e5}},
     {"force", Patch::Shape::point, dim::force, {20, 2e6}},
     {"per_area", Patch::Shape::area, dim::mass_per_area, {2, 3000}},
     {"per_length", Patch::Shape::line, dim::mass_per_length, {1, 10000}},
     {"mass", Patch::Shape::point, dim::mass, {0.05, 50000}}}};

void read_patch_area(const Table& table, const Draft& draft, Patch& patch) {
  patch.panel = read_panel_choice(table, draft);
  const std::optional<Range> x = table.range("x");
  const std::optional<Range> y = table.range("y");
  if (!x && !y) return;
  patch.box = Box{x.value_or(draft.extent.x), y.value_or(draft.extent.y)};
  Patch unit_patch = patch;
  unit_patch.intensity = 1;
  if (draft.plan_known && total(draft.floor, unit_patch) <= same_place * same_place)
    table.fault(
        x ? "x" : "y",
        fmt::format("the patch {} covers no part of {}; move it", written(*patch.box),
                    patch.panel < 0 ? "the floor, which lies within " + written(draft.extent)
                                    : "its panel"));
}

Patch read_patch(const Table& table, std::string_view key, Sign sign, const Draft& draft) {
  const PatchKey& kind = *std::ranges::find(patch_keys, key, &PatchKey::key);
  Patch patch{.shape = kind.shape, .intensity = table.quantity(key, kind.dimension, sign)};
  expect_usual(table, key, patch.intensity, kind.dimension, kind.usual);
  const std::string reason = fmt::format("this does not go with {}", key);
  switch (kind.shape) {
    case Patch::Shape::area:
      refuse_keys(table, {"at", "footprint", "line"}, reason);
      read_patch_area(table, draft, patch);
      break;
    case Patch::Shape::line:
      refuse_keys(table, {"at", "footprint", "panel"}, reason);
      patch.line = read_line_on_floor(table, draft).value_or(Segment{});
      break;
    case Patch::Shape::point:
      refuse_keys(table, {"x", "y", "line", "panel"}, reason);
      patch.at = read_place(table, draft).value_or(Point{});
      patch.footprint = table.quantity_or("footprint", dim::size, 0.1, Sign::not_negative);
      expect_usual(table, "footprint", patch.footprint, dim::size, {0.005, 5});
      break;
  }
  return patch;
}

/// `as_mass` is true, or the share of the load that counts.
void count_as_mass(const Table& table, Patch force, Floor& floor) {
  const Node* given = table.node("as_mass");
  const double share = given != nullptr && given->type == Node::Type::boolean
                           ? static_cast<double>(table.flag("as_mass", false))
                           : table.quantity_or("as_mass", dim::number, 0, Sign::not_negative);
  if (share > 1) table.fault("as_mass", "write true, or a share of at most 1, such as \"30 %\"");
  if (share == 0) return;
  if (force.intensity < 0) table.fault("as_mass", "an upward load cannot count as a mass");
  force.intensity *= share / floor.analysis.gravity;
  force.of_a_load = true;
  floor.masses.push_back(force);
}

LoadCase& case_of(const Table& table, std::vector<LoadCase>& cases) {
  table.require("case", "\"imposed\"");
  const std::string name = read_name(table, "case", "");
  if (lowercase(name) == cases.front().name)
    table.fault("case",
                "this case is the structure's own weight and takes no other load; name "
                "another, such as \"finishes\"");
  const auto found = std::ranges::find(cases, name, &LoadCase::name);
  if (found != cases.end()) return *found;
  if (cases.size() == limits::cases + 1)
    within_limit(table, "case", cases.size(), limits::cases, "load cases or more");
  return cases.emplace_back(LoadCase{.name = name});
}

}  // namespace

void read_loads(const Table& root, Draft& draft) {
  Floor& floor = draft.floor;
  floor.cases.push_back({.name = "self-weight", .self_weight = true});
  const std::vector<Table> tables = root.tables("load");
  read_names(tables, "load");
  for (const Table& table : tables) {
    LoadCase& load_case = case_of(table, floor.cases);
    const std::string_view kind =
        one_of(table, {"pressure", "line_load", "force", "strain", "temperature", "moisture"},
               "each [[load]] has one of pressure, line_load, force, strain, temperature and "
               "moisture");
    if (kind.empty()) {
      for (const char* key : {"x", "y", "line", "at", "footprint", "as_mass", "panel", "layer",
                              "ribs", "material", "strain_across"})
        table.has(key);
    } else if (std::ranges::count(patch_keys, kind, &PatchKey::key) > 0) {
      load_case.forces.push_back(read_patch(table, kind, Sign::any, draft));
      count_as_mass(table, load_case.forces.back(), floor);
    } else {
      for (const ImposedStrain& strain : read_strains(table, kind, draft))
        load_case.strains.push_back(strain);
    }
  }
  if (is_free(floor) && !tables.empty())
    tables.front().warn("", "the floor has no support, so only its modes are computed");
}

void read_masses(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("mass");
  read_names(tables, "mass");
  for (const Table& table : tables) {
    const std::string_view kind = one_of(table, {"per_area", "per_length", "mass"},
                                         "each [[mass]] has one of per_area, per_length and mass");
    if (kind.empty())
      for (const char* key : {"x", "y", "line", "at", "footprint", "panel"}) table.has(key);
    else
      draft.floor.masses.push_back(read_patch(table, kind, Sign::not_negative, draft));
  }
}

}  // namespace floorfem::model::reader
