// Reads [[support]] and [[column]].
#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

/// The group's name, though the file may give its tag. Points and curves count their tags apart,
/// and a tag that both use means the curves.
std::string read_mesh_group(const Table& table, const Draft& draft) {
  std::string given(trim(table.text("group")));
  std::vector<std::string> names;
  const ImportedMesh::Group* tagged = nullptr;
  for (const Panel& panel : draft.floor.panels) {
    if (!panel.mesh) continue;
    for (const ImportedMesh::Group& group : panel.mesh->groups) {
      names.push_back(group.name);
      if (std::ranges::count(group.tags, given) > 0 && (tagged == nullptr || tagged->edges.empty()))
        tagged = &group;
    }
  }
  if (tagged != nullptr && std::ranges::count(names, given) == 0) return tagged->name;
  if (draft.plan_known)
    find_named(table, "group", given, names, "physical group of lines or points");
  return given;
}

/// A group of points takes whole stiffnesses, as a single point does.
bool is_point_group(const Floor& floor, const std::string& name) {
  for (const Panel& panel : floor.panels)
    if (panel.mesh)
      for (const ImportedMesh::Group& group : panel.mesh->groups)
        if (group.name == name) return group.edges.empty();
  return false;
}

void read_springs(const Table& table, bool at_point, Support& support) {
  const Dimension& spring = at_point ? dim::stiffness : dim::line_stiffness;
  support.vertical_stiffness =
      table.optional_quantity("vertical_stiffness", spring, Sign::positive);
  expect_usual(table, "vertical_stiffness", support.vertical_stiffness.value_or(0), spring,
               {1e4, 1e12});
  support.horizontal_stiffness =
      table.optional_quantity("horizontal_stiffness", spring, Sign::not_negative);
  support.rotational_stiffness = table.optional_quantity(
      "rotational_stiffness", at_point ? dim::rotational_stiffness : dim::line_rotational_stiffness,
      Sign::not_negative);
}

Point read_axis(const Table& table) {
  const double angle = table.quantity_or("angle", dim::angle, 0);
  return {std::cos(angle), std::sin(angle)};
}

Support read_support(const Table& table, const Draft& draft) {
  Support support;
  if (table.has("at")) {
    refuse_keys(table, {"x", "y", "line", "group"}, "at already says where");
    support.at = read_place(table, draft);
  } else if (table.has("group")) {
    refuse_keys(table, {"x", "y", "line"}, "group already says where");
    support.group = read_mesh_group(table, draft);
  } else {
    support.line = read_line_on_floor(table, draft);
  }
  const bool at_point = table.has("at") || is_point_group(draft.floor, support.group);
  if (at_point) {
    support.bearing = table.quantity_or("bearing", dim::size, support.bearing, Sign::not_negative);
    expect_usual(table, "bearing", support.bearing, dim::size, {0.01, 2});
    support.axis = read_axis(table);
  } else if (support.line) {
    support.wall = table.quantity_or("bearing", dim::size, 0, Sign::not_negative);
    expect_usual(table, "bearing", support.wall, dim::size, {0.01, 2});
  } else {
    refuse_keys(table, {"bearing"},
                "this goes with a point, a line or a group of points; give the wall as a line");
  }
  if (const auto type = table.choice("type", {"vertical", "simple", "pinned", "clamped"}))
    support.type = static_cast<SupportType>(*type);
  read_springs(table, at_point, support);
  support.lets_go = table.flag("lift", false);
  if (support.lets_go && (support.type > SupportType::simple ||
                          support.rotational_stiffness > 0.0 || support.horizontal_stiffness > 0.0))
    table.fault("lift",
                "a support that lets go can hold nothing else; make it \"simple\" or \"vertical\", "
                "without other springs");
  return support;
}

bool in_same_place(const Support& a, const Support& b) {
  if (a.line && b.line) return shared_stretch(*a.line, *b.line).has_value();
  if (a.at && b.at) return distance(*a.at, *b.at) <= same_place;
  return !a.group.empty() && a.group == b.group;
}

void add_support(const Table& table, const Support& support, std::vector<Support>& supports) {
  const auto twin = std::ranges::find_if(
      supports, [&](const Support& other) { return in_same_place(support, other); });
  if (twin != supports.end())
    table.warn("", fmt::format("this lies on {}, and both act", in_quotes(twin->name)));
  supports.push_back(support);
}

/// The floor is braced, so the head does not sway: EA / L, and 3 or 4 EI / L where it is fixed.
Support read_column(const Table& table, Draft& draft) {
  const materials::CrossSection section = read_section(table, draft.library);
  const double height = read_size(table, "length", {0.3, 20});
  const bool fixed_head = table.choice("head", {"pinned", "fixed"}) == 1,
             fixed_foot = table.choice("foot", {"pinned", "fixed"}) == 1;
  Support column{.type = SupportType::vertical, .axis = read_axis(table)};
  column.bearing = table.quantity_or(
      "bearing", dim::size, std::sqrt(breadth(section) * depth(section)), Sign::not_negative);
  column.lets_go = table.flag("lift", false);
  if (column.lets_go && fixed_head)
    table.fault("lift", "a fixed head cannot let go; make it \"pinned\"");
  if (!table.sound()) return column;
  const materials::SectionProperties own = properties_of(section);
  column.vertical_stiffness = own.EA / height;
  const double factor = !fixed_head ? 0 : fixed_foot ? 4 : 3;
  column.head_stiffness = {factor * own.EI / height, factor * own.EI_sideways / height};
  return column;
}

}  // namespace

std::vector<Point> typed_columns(const Table& table, const Box& extent) {
  if (table.has("at")) {
    refuse_keys(table, {"x", "y"}, "at already says where");
    const Node& given = *table.node("at");
    if (!given.children.empty() && !given.children[0].node->children.empty())
      return table.points("at");
    const std::optional<Point> at = table.point("at");
    return at ? std::vector{*at} : std::vector<Point>{};
  }
  for (const char* key : {"x", "y"})
    table.require(key, R"(["0 m", "6 m"] or { from = "0 m", every = "6 m" }; or give at)");
  if (!table.has("x") || !table.has("y")) return {};
  const std::vector<double> xs = read_lengths(table, "x", extent.x.to),
                            ys = read_lengths(table, "y", extent.y.to);
  std::vector<Point> places;
  if (within_limit(table, "x", xs.size() * ys.size(), limits::beams, "columns"))
    for (const double x : xs)
      for (const double y : ys) places.push_back({x, y});
  return places;
}

void read_columns(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("column");
  const std::vector<std::string> names = read_names(tables, "column");
  std::vector<Support>& supports = draft.floor.supports;
  for (int t = 0; t < count(tables) && supports.size() <= limits::entries; ++t) {
    const Table& table = tables[t];
    Support column = read_column(table, draft);
    const std::vector<Point> places = typed_columns(table, draft.typed_extent);
    const size_t before = supports.size();
    for (const Point typed : places) {
      // A grid may reach past a floor that is no rectangle.
      if (!table.has("at") && draft.plan_known &&
          !on_floor(draft.floor, snapped(draft.snapping, typed)))
        continue;
      column.at = put_on_floor(table, "at", typed, draft);
      column.name = places.size() == 1
                        ? names[t]
                        : fmt::format("{}-{}", names[t], supports.size() - before + 1);
      if (std::ranges::count(supports, column.name, &Support::name) > 0)
        table.fault("name", "a support has this name too; choose another");
      add_support(table, column, supports);
    }
    if (table.sound() && supports.size() == before)
      table.fault("x", "no point of this grid is on the floor; move it");
    within_limit(table, "", supports.size(), limits::entries, "supports or more");
  }
}

void read_supports(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("support");
  const std::vector<std::string> names = read_names(tables, "support");
  std::vector<Support>& supports = draft.floor.supports;
  for (const Table& table : tables) {
    Support support = read_support(table, draft);
    support.name = names[supports.size()];
    add_support(table, support, supports);
  }
}

}  // namespace floorfem::model::reader
