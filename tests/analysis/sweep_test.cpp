// Sweeps: their axes, rows and span tables.
#include "analysis/sweep.hpp"

#include <algorithm>
#include <numeric>

#include "base/numbers.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(sweeps)

using namespace floorfem;
using namespace floorfem::analysis;
using Labels = std::vector<std::string>;

Sweep sweep_of(const std::string& example, const Labels& varied,
               std::optional<SweepWork> work = {}) {
  auto document = model::Document::load(test::source_file("examples/" + example + ".toml"));
  document.set("analysis.models", "hand");
  std::vector<SweepAxis> axes;
  for (const std::string& text : varied) axes.push_back(parse_axis(text));
  return plan_sweep(document, axes, work);
}

std::vector<SweepRow> all_rows(const Sweep& sweep) {
  std::vector<int> all(sweep.variants);
  std::iota(all.begin(), all.end(), 0);
  return run_variants(sweep, all);
}

BOOST_AUTO_TEST_CASE(ranges_and_lists_as_people_type_them) {
  for (const char* text :
       {"span=4.1 m:4.3 m:0.1 m", "span = 4.1:4.3:0.1m", "span=4,1 m:4,35 m:100 mm",
        "span=4.3,4.1,4.2 m", "span=4,1 m; 4,2 m; 4,3 m"}) {
    BOOST_TEST((parse_axis(text).labels == Labels{"4.1 m", "4.2 m", "4.3 m"}), text);
    BOOST_TEST((parse_axis(text).values == std::vector{4.1, 4.2, 4.3}), text);
  }
  BOOST_TEST((parse_axis("k=C24, C30/37").labels == Labels{"C24", "C30/37"}));
  BOOST_TEST((parse_axis("k=2004,2021-draft").labels == Labels{"2004", "2021-draft"}));
  BOOST_TEST((parse_axis("k=[0 m, 2 m],[0 m, 3 m]").labels == Labels{"[0 m, 2 m]", "[0 m, 3 m]"}));
  BOOST_TEST(parse_axis("k=-0.3:0.3:0.1").labels.at(3) == "0");
  BOOST_TEST((parse_axis("a.b,c=1:3:1").keys == Labels{"a.b", "c"}));
}

BOOST_AUTO_TEST_CASE(bad_sweeps_are_refused_before_they_run) {
  const std::vector<std::pair<Labels, std::string>> cases = {
      {{"span"}, "KEY=FROM:TO:STEP"},
      {{"span="}, "empty"},
      {{"span=4 m:8 m"}, "FROM:TO:STEP"},
      {{"span=8:4:1 m"}, "upward"},
      {{"span=4:8:0 m"}, "above zero"},
      {{"span=0:8:1 m"}, "above zero"},
      {{"span=4:8:1"}, "unit"},
      {{"span=4 m:8 kN:1 m"}, "same kind"},
      {{"span=4,5 m,5,5 m"}, "semicolons"},
      {{"span=4 m,4000 mm"}, "twice"},
      {{"span=1:9:1e-12 m"}, "limit"},
      {{"span=1:9:0.001 m", "design.imposed=1:9:1 kPa"}, "limit"},
      {{"span=4,5 m", "support.2.x=4,5 m"}, "both change support.2.x"},
      {{"span=4,5 m", "span=6,7 m"}, "both change"},
      {{"design.imposd=1,2 kPa"}, "imposed"},
      {{"panel.layers.1.thickness=20,30"}, "thickness"}};
  for (const auto& one : cases) CHECK_REFUSED(sweep_of("clt-design", one.first), one.second);
}

BOOST_AUTO_TEST_CASE(a_new_span_moves_all_but_keeps_the_overhang) {
  const auto document = model::Document::parse(R"(
    format = 1
    support = [{ x = "1 m" }, { x = "5 m" }, { line = [["7 m", "0 m"], ["7 m", "2 m"]] }]
    load = [{ case = "q", pressure = "1 kPa", x = ["2 m", "4 m"], y = ["1 m", "2 m"] },
            { case = "p", force = "1 kN", at = ["7.5 m", "1 m"] }]
    probe = [{ name = "x", at = ["3000 mm", "1.5 m"] }]
    design = { span = "3 m" }
    [[panel]]
    outline = [["0 m", "0 m"], ["8 m", "0 m"], ["8 m", "2 m"], ["0 m", "2 m"]]
    layers = [{ material = "C30/37", thickness = "80 mm" }]
    [[panel.ribs]]
    material = "C24"
    width = "90 mm"
    height = "200 mm"
    y = ["1 m"]
    connector = "T12"
    spacing = "100 mm"
    zones = [{ x = ["2 m", "4 m"], spacing = "200 mm" }])");
  const SpanChange change = span_change(document, model::read_floor(document).floor);
  BOOST_TEST(change.span == 4);
  const model::Document longer = with_span(document, change, 6);
  for (const auto& [key, value] :
       std::vector<std::pair<std::string, double>>{{"support.1.x", 1},
                                                   {"support.2.x", 7},
                                                   {"support.3.line.2.1", 10},
                                                   {"panel.outline.1.1", 0},
                                                   {"panel.outline.3.1", 11},
                                                   {"panel.outline.3.2", 2},
                                                   {"load.q.x.1", 2.5},
                                                   {"load.q.y.2", 2},
                                                   {"load.p.at.1", 10.5},
                                                   {"probe.at.1", 4},
                                                   {"probe.at.2", 1.5},
                                                   {"panel.ribs.zones.x.2", 5.5},
                                                   {"panel.ribs.spacing", 0.1},
                                                   {"design.span", 4.5}})
    CHECK_ABSOLUTE(model::parse_quantity(longer.find(key)->text).value, value, 1e-12);
}

BOOST_AUTO_TEST_CASE(results_follow_beam_theory) {
  const Sweep sweep = sweep_of("start/slab", {"span=3:9:1.5 m"}, SweepWork::results);
  for (const SweepRow& row : all_rows(sweep)) {
    const auto found = std::ranges::find_if(row.results, [](const auto& result) {
      return result.first == "hand.cases.imposed.probes.centre";
    });
    BOOST_REQUIRE(found != row.results.end());
    const double L = 3 + 1.5 * row.variant, EI = 33e9 * cube(0.22) / 12;
    CHECK_RELATIVE(found->second, 5 * 2e3 * std::pow(L, 4) / (384 * EI), 1e-9);
    BOOST_TEST((row.status == RowStatus::done));
  }
}

BOOST_AUTO_TEST_CASE(every_passing_interval_is_found_whatever_the_order_of_the_keys) {
  // Tables 11 and 25 of the example's source: only C30 passes again above the gap.
  const std::string spans = "span=5.32:5.82:0.1 m", classes = "materials.board.class=C24,C30";
  for (const Labels& varied : {Labels{spans, classes}, Labels{classes, spans}}) {
    const Sweep sweep = sweep_of("clt-design", varied);
    const std::vector<SpanLine> table = span_table(sweep, all_rows(sweep));
    BOOST_REQUIRE(table.size() == 2);
    BOOST_REQUIRE(table[0].intervals.size() == 1);
    BOOST_TEST(table[0].intervals[0].to == 5.32);
    BOOST_REQUIRE(table[1].intervals.size() == 2);
    BOOST_TEST(table[1].intervals[0].to == 5.42);
    BOOST_TEST((table[1].intervals[0].limited_by == "vibration.acceleration"));
    BOOST_TEST(table[1].intervals[1].from == 5.62);
    BOOST_TEST((table[1].intervals[1].limited_by == "deflection.instantaneous"));
  }
}

BOOST_AUTO_TEST_CASE(a_variant_that_fails_is_a_row) {
  const auto rows = all_rows(sweep_of("clt-design", {"panel.layers.1.thickness=-10,40 mm"}));
  BOOST_TEST((rows.at(0).status == RowStatus::error));
  BOOST_TEST(rows[0].reason.find("thickness") != std::string::npos);
  BOOST_TEST((rows.at(1).status == RowStatus::pass));
}

BOOST_AUTO_TEST_SUITE_END()
