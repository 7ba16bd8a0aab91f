// Reads [[support]] and [[beam]]: what the floor rests on.
#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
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
  return support;
}

bool in_same_place(const Support& a, const Support& b) {
  if (a.line && b.line) return shared_stretch(*a.line, *b.line).has_value();
  if (a.at && b.at) return distance(*a.at, *b.at) <= same_place;
  return !a.group.empty() && a.group == b.group;
}

materials::CrossSection read_beam_section(const Table& table, Draft& draft) {
  materials::CrossSection section;
  if (table.has("material") || table.has("width") || table.has("height")) {
    const NamedMaterial* named = draft.library.material(table);
    const double width = read_size(table, "width", {0.004, 1.5});
    const double height = read_size(table, "height", {0.04, 3});
    section =
        solid_section(named != nullptr ? named->material : materials::Material{}, width, height);
  } else {
    table.require("EI", R"("17500 kNm2"; or give material, width and height)");
    table.require("mass", R"("42 kg/m")");
  }
  // A value that is asked for with its fallback can be read back, as `calibrate` does.
  const auto declared = [&](const char* key, const Dimension& dimension, double computed,
                            Sign sign) {
    const double value = table.quantity_or(key, dimension, computed, sign);
    return table.has(key) ? std::optional(value) : std::nullopt;
  };
  const materials::SectionProperties own =
      table.sound() ? properties_of(section) : materials::SectionProperties{};
  section.EI = declared("EI", dim::bending_stiffness, own.EI, Sign::positive);
  section.GA =
      says_rigid(table, "GA")
          ? materials::rigid
          : declared("GA", dim::force, own.GA > 0 ? own.GA : materials::rigid, Sign::positive);
  section.mass = declared("mass", dim::mass_per_length, own.mass, Sign::not_negative);
  expect_usual(table, "EI", section.EI.value_or(0), dim::bending_stiffness, {2e4, 1e11});
  expect_usual(table, "mass", section.mass.value_or(0), dim::mass_per_length, {1, 5000});
  return section;
}

void read_composite_action(const Table& table, Draft& draft, Member& beam) {
  const Range along{0, length(beam.line)};
  const Connection connection = read_connection(table, draft, "distance", along);
  if (!table.sound()) return;
  beam.connection = place_connection(table, draft, connection, along, 1);
  if (is_composite(beam) && beam.section.pieces.empty())
    table.fault("connector",
                "composite action needs the beam's section; give material, width and height");
}

std::vector<double> read_posts(const Table& table, const std::optional<Segment>& line,
                               const Draft& draft) {
  const std::vector<Point> places = table.points("posts");
  if (!line || !draft.plan_known) return {};
  if (!table.has("posts")) return {0, length(*line)};
  if (table.node("posts")->type == Node::Type::array && table.node("posts")->children.empty())
    table.fault("posts", "a supporting beam needs a post; one that hangs under a panel is a rib");
  std::vector<double> posts;
  for (const Point typed : places) {
    // A post is only a station on its beam, so one that snapping left beside it does no harm.
    const Point place = snapped(draft.snapping, typed);
    if (distance(*line, place) <= 2 * typed_within)
      posts.push_back(std::clamp(station(*line, place), 0.0, length(*line)));
    else
      table.fault("posts", fmt::format("{} is not under the beam, which runs from {} to {}",
                                       written(place), written(line->from), written(line->to)));
  }
  std::ranges::sort(posts);
  if (std::ranges::adjacent_find(
          posts, [](double a, double b) { return b - a < typed_within / 2; }) != posts.end())
    table.fault("posts", "two posts are in the same place; take one out");
  return posts;
}

}  // namespace

void read_supports(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("support");
  const std::vector<std::string> names = read_names(tables, "support");
  std::vector<Support>& supports = draft.floor.supports;
  for (const Table& table : tables) {
    Support support = read_support(table, draft);
    support.name = names[supports.size()];
    const auto twin = std::ranges::find_if(
        supports, [&](const Support& other) { return in_same_place(support, other); });
    if (twin != supports.end())
      table.warn("", fmt::format("this lies on {}, and both act", in_quotes(twin->name)));
    supports.push_back(std::move(support));
  }
}

void read_beams(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("beam");
  const std::vector<std::string> names = read_names(tables, "beam");
  for (const Table& table : tables) {
    Member beam{.name = names[draft.floor.beams.size()]};
    if (std::ranges::count(draft.floor.supports, beam.name, &Support::name) > 0)
      table.fault("name", "a support has this name too; choose another");
    const std::optional<Segment> line = read_line_on_floor(table, draft);
    beam.line = line.value_or(Segment{});
    beam.section = read_beam_section(table, draft);
    beam.posts = read_posts(table, line, draft);
    if (table.has("connector") || table.has("spacing")) read_composite_action(table, draft, beam);
    draft.floor.beams.push_back(std::move(beam));
  }
}

}  // namespace floorfem::model::reader
