// Reads [[beam]]: one beam, or a set of like ones on a grid.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/frame.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {

namespace {

materials::CrossSection read_beam_section(const Table& table, Draft& draft) {
  materials::CrossSection section;
  if (table.has("section") || table.has("material") || table.has("width") || table.has("height")) {
    section = read_section(table, draft.library);
  } else {
    table.require("EI", R"("17500 kNm2"; or give a section, or material, width and height)");
    table.require("mass", R"("42 kg/m")");
  }
  read_declared_values(table, section);
  return section;
}

void read_composite_action(const Table& table, Draft& draft, Member& beam) {
  const Range along{0, length(beam.line)};
  const auto above = std::ranges::find_if(draft.floor.panels, [&](const Panel& panel) {
    return draft.plan_known && !panel.layers.empty() && !parts_on(panel, beam.line).empty();
  });
  const Joined joined{
      above == draft.floor.panels.end() ? nullptr : &above->layers.back().material,
      beam.section.pieces.empty() ? nullptr : &beam.section.pieces.front().material};
  const Connection connection = read_connection(table, draft, "distance", along, joined);
  if (!table.sound()) return;
  beam.connection = place_connection(table, draft, connection, along, 1);
  if (connection.connector.name != "none" && beam.section.pieces.empty())
    table.fault(
        "connector",
        "composite action needs the beam's section; give a section, or material, width and height");
  if (is_composite(beam) && beam.lets_go)
    table.fault("lift", "connectors hold the deck down on this beam; take one of the two out");
  if (is_composite(beam) && !beam.under_deck)
    table.fault("connector", "the deck does not lie on this beam; take this out");
}

bool has_no_posts(const Table& table) {
  const Node* posts = table.node("posts");
  return posts != nullptr && posts->type == Node::Type::array && posts->children.empty();
}

/// Of a set, each beam takes the posts that are under it.
std::vector<double> posts_under(const Segment& line, const std::vector<Point>& places,
                                const Draft& draft) {
  std::vector<double> posts;
  for (const Point typed : places) {
    // A post is only a station on its beam, so one that snapping left beside it does no harm.
    const Point place = snapped(draft.snapping, typed);
    if (distance(line, place) <= 2 * typed_within)
      posts.push_back(std::clamp(station(line, place), 0.0, length(line)));
  }
  std::ranges::sort(posts);
  return posts;
}

void read_posts(const Table& table, const Draft& draft, std::vector<Member>& beams) {
  const std::vector<Point> places = table.points("posts");
  for (Member& beam : beams) {
    beam.posts = table.has("posts") ? posts_under(beam.line, places, draft)
                                    : std::vector{0, length(beam.line)};
    if (std::ranges::adjacent_find(beam.posts, [](double a, double b) {
          return b - a < typed_within / 2;
        }) != beam.posts.end())
      table.fault("posts", "two posts are in the same place; take one out");
  }
  for (const Point place : places)
    if (draft.plan_known && !beams.empty() && std::ranges::all_of(beams, [&](const Member& beam) {
          return posts_under(beam.line, {place}, draft).empty();
        }))
      table.fault("posts",
                  fmt::format("{} is not under the beam, which runs from {} to {}", written(place),
                              written(beams[0].line.from), written(beams[0].line.to)));
}

/// `ends`: one word or stiffness for both, or a list of two.
std::array<double, 2> read_end_fixity(const Table& table) {
  const std::vector<std::string> given = table.texts("ends");
  std::array<double, 2> fixity{};
  bool understood = !table.has("ends") || given.size() == 1 || given.size() == 2;
  for (int end = 0; understood && !given.empty() && end < 2; ++end) {
    const std::string& text = end == 0 ? given.front() : given.back();
    const std::string word = lowercase(trim(text));
    if (word == "continuous" || word == "fixed") {
      fixity[end] = materials::rigid;
    } else if (word != "pinned") {
      try {
        fixity[end] = parse_quantity(text, dim::rotational_stiffness);
        understood = fixity[end] >= 0 && fixity[end] < limits::magnitude;
      } catch (const InputError&) {
        understood = false;
      }
    }
  }
  if (!understood)
    table.fault(
        "ends",
        R"(write "pinned", "continuous" or a stiffness such as "5000 kNm/rad"; or a list of two, for its start and its end)");
  return fixity;
}

std::vector<Member> read_beam_set(const Table& table, const std::string& name, Draft& draft) {
  const Member kind{.section = read_beam_section(table, draft),
                    .end_fixity = read_end_fixity(table),
                    .under_deck = table.flag("under_deck", true),
                    .lets_go = table.flag("lift", false)};
  const std::vector<Segment> lines = typed_beam_lines(table, draft.typed_extent);
  std::vector<Member> beams;
  for (const Segment& typed : lines) {
    // A grid may reach past a floor that is no rectangle, and a girder may lie beside the deck.
    const Segment near = snapped(draft.snapping, typed);
    if (lines.size() > 1 && kind.under_deck && draft.plan_known &&
        length_on_floor(draft.floor, near) == 0)
      continue;
    const std::optional<Segment> line = kind.under_deck ? put_on_floor(table, typed, draft) : near;
    if (!line) continue;
    Member& beam = beams.emplace_back(kind);
    beam.line = *line;
    beam.name = lines.size() == 1 ? name : fmt::format("{}-{}", name, beams.size());
  }
  if (beams.empty() && table.sound())
    table.fault("", "none of these beams is under the floor; move them");
  read_posts(table, draft, beams);
  if (table.has("connector") || table.has("spacing") || table.has("positions"))
    for (Member& beam : beams) read_composite_action(table, draft, beam);
  if (beams.empty()) table.pass_over();
  return beams;
}

/// What is legal, but almost surely not meant.
void doubt_junction(const Floor& floor, const Junction& junction,
                    const std::vector<const Table*>& tables) {
  const auto through = std::ranges::find_if(
      junction.arms, [](const Junction::Arm& arm) { return arm.end < 0 && !arm.posted; });
  for (const Junction::Arm& arm : junction.arms) {
    const Table& table = *tables[arm.beam];
    const Member& beam = floor.beams[arm.beam];
    if (arm.end < 0) continue;
    if (!table.has("posts") && through != junction.arms.end() && junction.support < 0)
      table.warn("", fmt::format("its default post at {} props {} within its span; if it rests on "
                                 "that beam, write posts = []",
                                 written(junction.at), in_quotes(floor.beams[through->beam].name)));
    const bool held = arm.posted || (junction.support >= 0 &&
                                     (floor.supports[junction.support].line ||
                                      floor.supports[junction.support].head_stiffness[0] > 0));
    const std::vector<Junction::Arm> row = in_line_with(floor, junction, arm);
    const auto takes_moment = [&](const Junction::Arm& other) {
      return other.beam != arm.beam &&
             (other.end < 0 || floor.beams[other.beam].end_fixity[other.end] > 0);
    };
    const bool at_floors_end = row.size() == 1 && tables[arm.beam]->has("along");
    if (beam.end_fixity[arm.end] > 0 && !held && !at_floors_end &&
        std::ranges::none_of(row, takes_moment))
      table.warn(
          "ends",
          fmt::format("nothing takes a moment at {}, so this end is pinned: that needs a beam in "
                      "line whose end is not pinned, a wall, or a column with head = \"fixed\"",
                      written(junction.at)));
  }
}

}  // namespace

std::vector<Segment> typed_beam_lines(const Table& table, const Box& extent) {
  if (!table.has("along")) {
    const std::optional<Segment> line = read_line(table, extent);
    return line ? std::vector{*line} : std::vector<Segment>{};
  }
  refuse_keys(table, {"line"}, "along goes with x and y");
  const bool along_x = table.choice("along", {"x", "y"}).value_or(0) == 0;
  const char *own = along_x ? "x" : "y", *other = along_x ? "y" : "x";
  const Range whole = along_x ? extent.x : extent.y;
  const std::vector<double> ends =
      table.has(own) ? read_lengths(table, own, whole.to) : std::vector{whole.from, whole.to};
  if (!table.require(other, R"(["0 m", "6 m"] or { from = "0 m", every = "3 m" })")) return {};
  const std::vector<double> centres =
      read_lengths(table, other, (along_x ? extent.y : extent.x).to);
  if (table.sound() && (ends.size() < 2 || std::ranges::adjacent_find(ends, [](double a, double b) {
                                             return b - a <= typed_within;
                                           }) != ends.end()))
    table.fault(own, "give two or more ascending values; a beam runs from each to the next");
  std::vector<Segment> lines;
  if (!table.sound() ||
      !within_limit(table, other, centres.size() * (ends.size() - 1), limits::beams, "beams"))
    return lines;
  for (const double c : centres)
    for (int i = 1; i < count(ends); ++i)
      lines.push_back(along_x ? Segment{{ends[i - 1], c}, {ends[i], c}}
                              : Segment{{c, ends[i - 1]}, {c, ends[i]}});
  return lines;
}

void read_beams(const Table& root, Draft& draft) {
  Floor& floor = draft.floor;
  const std::vector<Table> tables = root.tables("beam");
  const std::vector<std::string> names = read_names(tables, "beam");
  std::vector<const Table*> table_of;
  std::vector<bool> resting;
  for (int t = 0; t < count(tables); ++t) {
    const Table& table = tables[t];
    const bool rests = table.flag("rests", has_no_posts(table));
    for (Member& beam : read_beam_set(table, names[t], draft)) {
      if (std::ranges::count(floor.supports, beam.name, &Support::name) > 0)
        table.fault("name", "a support has this name too; choose another");
      if (std::ranges::count(floor.beams, beam.name, &Member::name) > 0)
        table.fault("name", "another beam has this name too; choose another");
      if (floor.beams.size() > limits::beams) break;
      floor.beams.push_back(std::move(beam));
      within_limit(table, "", floor.beams.size(), limits::beams, "beams or more");
      table_of.push_back(&table);
      resting.push_back(rests);
    }
  }
  if (!root.sound()) return;
  rest_beams(resting, floor);
  std::vector<bool> met(floor.beams.size());
  for (const Junction& junction : junctions_of(floor)) {
    doubt_junction(floor, junction, table_of);
    for (const Junction::Arm& arm : junction.arms)
      met[arm.beam] = met[arm.beam] || junction.arms.size() > 1;
  }
  for (int b = 0; b < count(floor.beams); ++b) {
    const Member& beam = floor.beams[b];
    const std::vector<double> held = bearing_points(beam);
    if (held.empty() && !met[b])
      table_of[b]->fault("posts", fmt::format("the beam from {} has no post, and meets no beam, "
                                              "wall or column; give it posts, or make it a rib",
                                              written(beam.line.from)));
  }
}

}  // namespace floorfem::model::reader
