// What must hold for the verdict on any floor. FLOORFEM_FLOORS sets how many are tried.
#include <cstdlib>
#include <map>
#include <random>

#include <fmt/ranges.h>

#include "analysis/checked_floors.hpp"
#include "base/numbers.hpp"
#include "check.hpp"
#include "model/turn.hpp"

BOOST_AUTO_TEST_SUITE(verdict_properties)

using namespace floorfem;
using namespace test;
using model::Point;

/// How a floor is laid on the plan, and in which order the file lists its parts.
struct Drawing {
  double angle = 0;
  bool mirrored = false, reversed = false;
  Point shift;

  std::string at(double x, double y) const {
    const Point p =
        shift + model::from_axes({x, mirrored ? -y : y}, {std::cos(angle), std::sin(angle)});
    return fmt::format("['{:.12f} m', '{:.12f} m']", p.x, p.y);
  }
  std::string line(Point a, Point b) const {
    return fmt::format("line = [{}, {}]", at(a.x, a.y), at(b.x, b.y));
  }
  std::string list(std::vector<std::string> entries) const {
    if (reversed) std::ranges::reverse(entries);
    return fmt::format("[{}]", fmt::join(entries, ", "));
  }
  std::string box(model::Range x, model::Range y) const {
    return list({at(x.from, y.from), at(x.to, y.from), at(x.to, y.to), at(x.from, y.to)});
  }
};

enum class Build { clt, joists, composite, slab };
enum class Carried { one_span, two_spans, overhang, beam, columns };

struct RandomFloor {
  Build build = Build::clt;
  Carried carried = Carried::one_span;
  double span = 0, second = 0, width = 0, depth = 0;
  bool edition_2025 = false, hole = false;
};

RandomFloor random_floor(int seed) {
  std::mt19937 random(seed);
  const auto between = [&](double low, double high) {
    return std::lerp(low, high, static_cast<double>(random() % 101) / 100);
  };
  RandomFloor floor{static_cast<Build>(seed % 4),
                    static_cast<Carried>(seed % 5),
                    between(3, 5),
                    between(2, 3),
                    0.6 * std::round(between(3, 5)),
                    between(0.8, 1.2),
                    random() % 2 == 0};
  const bool has_ribs = floor.build == Build::joists || floor.build == Build::composite;
  if (floor.carried == Carried::columns && has_ribs) floor.carried = Carried::beam;
  floor.second = floor.carried == Carried::overhang ? floor.second / 3
                 : floor.carried == Carried::one_span || floor.carried == Carried::columns
                     ? 0
                     : floor.second;
  return floor;
}

std::string build_up(const RandomFloor& floor, const Drawing& drawing) {
  if (floor.build == Build::clt)
    return fmt::format("{}\nangle = '{:.14f} rad'",
                       clt(fmt::format("{0:.0f}-20-30-20-{0:.0f}", 35 * floor.depth)),
                       drawing.angle);
  if (floor.build == Build::slab)
    return fmt::format("layers = [{{ material = 'C30/37', thickness = '{:.0f} mm' }}]",
                       180 * floor.depth);
  const bool joisted = floor.build == Build::joists;
  std::vector<std::string> ribs;
  for (int i = 0; 0.6 * i + 0.3 < floor.width; ++i)
    ribs.push_back(fmt::format(
        "{{ {}, height = '{:.0f} mm', {} }}",
        drawing.line({0, 0.6 * i + 0.3}, {floor.span + floor.second, 0.6 * i + 0.3}),
        240 * floor.depth,
        joisted ? "material = 'C24', width = '45 mm', connector = 'screw', spacing = '150 mm'"
                : "material = 'GL30c', width = '90 mm', connector = 'plate', spacing = '150 mm'"));
  return fmt::format(
      "layers = [{{ {} }}]\nribs = {}",
      joisted ? "material = 'P5', thickness = '22 mm'" : "material = 'C30/37', thickness = '60 mm'",
      drawing.list(ribs));
}

model::Document file_of(const RandomFloor& floor, const Drawing& drawing) {
  const double L = floor.span, end = L + floor.second, B = floor.width;
  const auto wall = [&](double x) { return "{ " + drawing.line({x, 0}, {x, B}) + " }"; };
  std::vector<std::string> supports{wall(0)}, beams;
  if (floor.carried == Carried::columns)
    for (const double y : {0.3, B - 0.3})
      supports.push_back(fmt::format("{{ bearing = '200 mm', at = {}, angle = '{:.14f} rad' }}",
                                     drawing.at(L - 0.1, y), drawing.angle));
  else if (floor.carried == Carried::beam)
    beams.push_back("{ material = 'GL30c', width = '140 mm', height = '360 mm', " +
                    drawing.line({L, 0}, {L, B}) + " }");
  else
    supports.push_back(wall(L));
  if (floor.carried == Carried::two_spans || (floor.carried == Carried::beam && floor.second > 0))
    supports.push_back(wall(end));
  return model::Document::parse(
      fmt::format(R"(format = 1
    support = {}
    beam = {}
    connectors.screw = {{ k_ser = "1.2 kN/mm", resistance = "2 kN" }}
    connectors.plate = {{ k_ser = "15 kN/mm", resistance = "20 kN" }}
    design = {{ permanent = "0.8 kN/m2", imposed = "2 kN/m2", vibration = {{ method = "{}" }}, fire = {{ duration = "15 min" }} }}
    [[panel]]
    outline = {}
    openings = {}
    {})",
                  drawing.list(supports), drawing.list(beams), floor.edition_2025 ? "2025" : "2004",
                  drawing.box({0, end}, {0, B}),
                  floor.hole ? "[{ outline = " + drawing.box({1, 1.3}, {0.45, 0.75}) + " }]" : "[]",
                  build_up(floor, drawing)),
      "random.toml");
}

std::map<std::string, double> utilisations(const design::Findings& findings) {
  std::map<std::string, double> all;
  for (const design::Check& check : findings.checks)
    all[check.id] = std::max(all[check.id], utilisation(check));
  return all;
}

int floors_to_try() {
  const char* given = std::getenv("FLOORFEM_FLOORS");  // NOLINT(concurrency-mt-unsafe)
  return given != nullptr ? std::stoi(given) : 10;
}

BOOST_AUTO_TEST_CASE(the_drawing_changes_nothing) {
  for (int seed = 0; seed < floors_to_try(); ++seed) {
    const RandomFloor floor = random_floor(seed);
    const design::Findings plain = findings_in(file_of(floor, {}));
    const Drawing drawing{
        seed % 3 == 0 ? pi / 2 : 0.7 * seed, seed % 2 == 0, seed % 7 < 4, {12.5, -3.0 * seed}};
    const design::Findings moved = findings_in(file_of(floor, drawing));
    BOOST_TEST_CONTEXT("floor " << seed) {
      BOOST_TEST(verdict(moved) == verdict(plain));
      BOOST_TEST(moved.checks.size() == plain.checks.size());
      std::map<std::string, double> found = utilisations(moved);
      // Within 2 % of itself, or for a check that is little used, half a point.
      for (const auto& [id, expected] : utilisations(plain))
        BOOST_TEST(std::abs(found[id] - expected) <= std::max(0.02 * expected, 0.005),
                   id << ": " << found[id] << " for " << expected);
    }
  }
}

/// Vibration has other criteria above and below its limit of frequency, and the rules for bars
/// appear only when they are broken.
bool may_give_way(const std::string& id) {
  return id == "vibration.velocity" || id == "vibration.acceleration" || id.ends_with("_spacing");
}

BOOST_AUTO_TEST_CASE(nothing_that_is_added_removes_a_check_and_more_load_is_no_better) {
  for (int seed = 0; seed < floors_to_try(); ++seed) {
    RandomFloor floor = random_floor(seed + 10);
    model::Document document = file_of(floor, {});
    if (floor.build == Build::slab)
      document.assign("design.concrete={ spacing = '120 mm', top_spacing = '120 mm' }");
    const std::map<std::string, double> before = utilisations(findings_in(document));
    if (seed % 3 == 0) document.assign("design.imposed=3 kN/m2");
    if (seed % 3 == 1) {
      document.assign(
          "load=[{ case = 'safe', force = '5 kN', at = ['1.4 m', '0.8 m'], footprint = '0.3 m' }, "
          "{ case = 'wall', line_load = '1 kN/m', x = '2 m' }]");
      document.assign("design.imposed_cases=['safe', 'wall']");
    }
    floor.hole = true;
    std::map<std::string, double> after =
        utilisations(findings_in(seed % 3 == 2 ? file_of(floor, {}) : document));
    for (const auto& [id, earlier] : before) {
      if (may_give_way(id)) continue;
      BOOST_TEST(after.contains(id), "floor " << seed << " has lost " << id);
      // A load may change the mesh, and with it a stress by as much as turning does.
      if (seed % 3 != 2 && !id.starts_with("vibration"))
        BOOST_TEST(after[id] >= earlier - std::max(0.02 * earlier, 0.005),
                   "floor " << seed << ", " << id << ": " << after[id] << " after " << earlier);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
