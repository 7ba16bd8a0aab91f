// The [design] table, the factors, and the loads that follow from them.
#include "design/basis/actions.hpp"

#include <algorithm>

#include "check.hpp"
#include "design/basis/load_fields.hpp"
#include "design/basis/states.hpp"
#include "design/reader/design_table.hpp"
#include "model/plan.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(actions_and_factors)

using namespace floorfem;
using namespace floorfem::design;

/// The Lund element: 8 x 2.16 m, with the load case "gravel" of 3.2 kN/m2.
struct Element {
  explicit Element(const std::vector<std::string>& changes) {
    auto document = model::Document::load(test::source_file("examples/lund-element.toml"));
    document.remove("design");
    for (const std::string& change : changes) document.assign(change);
    floor = model::read_floor(document).floor;
    settings = read_design_input(document, floor).settings;
    actions = actions_on(floor, settings, findings);
  }

  bool lists(const std::string& id) const {
    return std::ranges::count(findings.not_checked, id, &NotChecked::id) == 1;
  }

  model::Floor floor;
  Settings settings;
  Findings findings;
  Actions actions;
};

constexpr double own_weight = 9.81 * (200 + 4 * 0.115 * 0.36 * 453 / 2.16);

BOOST_AUTO_TEST_CASE(combinations_of_en_1990_and_of_sweden) {
  const auto plain = ultimate_combinations(Element({}).settings.factors);
  BOOST_REQUIRE(plain.size() == 2);
  CHECK_RELATIVE(combine(plain[0], 2, 3), 1.35 * 2 + 1.5 * 3, 1e-12);
  BOOST_TEST((plain[1].imposed == 0 && plain[1].duration == Duration::permanent));

  const Factors swedish =
      Element({"design={ annex = 'sweden', safety_class = 2, category = 'C3' }"}).settings.factors;
  const auto split = ultimate_combinations(swedish);
  CHECK_RELATIVE(combine(split[0], 2, 3), 0.91 * (1.35 * 2 + 1.5 * 0.7 * 3), 1e-12);
  CHECK_RELATIVE(combine(split[1], 2, 3), 0.91 * (0.89 * 1.35 * 2 + 1.5 * 3), 1e-12);
  CHECK_RELATIVE(combine(frequent(swedish), 2, 3), 2 + 0.7 * 3, 1e-12);
  CHECK_RELATIVE(combine(quasi_permanent(swedish), 2, 3), 2 + 0.6 * 3, 1e-12);
  BOOST_TEST(!Element({"design.annex=sweden", "design.combination=6.10"})
                  .settings.factors.split_combination);
}

BOOST_AUTO_TEST_CASE(a_user_can_add_an_annex) {
  const Element own(
      {"annexes.mine={ based_on = 'sweden', imposed = { A = '1.5 kN/m2' }, concentrated = { A = '3 "
       "kN' }, factors = { gamma_Q = 1.4 } }",
       "design={ annex = 'mine', ignored_cases = ['gravel'] }"});
  CHECK_RELATIVE(own.actions.q_k, 1500, 1e-12);
  CHECK_RELATIVE(own.actions.concentrated, 3000, 1e-12);
  CHECK_RELATIVE(combine(ultimate_combinations(own.settings.factors)[1], 2, 3),
                 0.89 * 1.35 * 2 + 1.4 * 3, 1e-12);
}

BOOST_AUTO_TEST_CASE(every_factor_can_be_overridden) {
  for (const auto& [key, factor] : std::vector<std::pair<std::string, double Factors::*>>{
           {"gamma_G", &Factors::gamma_G},
           {"gamma_Q", &Factors::gamma_Q},
           {"gamma_d", &Factors::gamma_d},
           {"xi", &Factors::xi},
           {"psi_0", &Factors::psi_0},
           {"psi_1", &Factors::psi_1},
           {"psi_2", &Factors::psi_2},
           {"gamma_c", &Factors::gamma_c},
           {"gamma_s", &Factors::gamma_s},
           {"alpha_cc", &Factors::alpha_cc},
           {"alpha_ct", &Factors::alpha_ct},
           {"gamma_connection", &Factors::gamma_connection},
           {"gamma_M2", &Factors::gamma_M2},
           {"gamma_shrinkage", &Factors::gamma_shrinkage}})
    BOOST_TEST((Element({"design.factors." + key + "=0.77"}).settings.factors.*factor == 0.77),
               key);

  const Element given(
      {"design.factors={ gamma_M = 1.1, k_mod = 0.75, k_mod_permanent = 0.5, "
       "k_def = 0.9, k_h = 1.02, k_cr = 0.8 }"});
  const Factors& factors = given.settings.factors;
  const materials::Material& glulam = given.floor.panels[0].ribs[0].section.pieces[0].material;
  CHECK_RELATIVE(design_strength(factors, glulam, 30, Duration::medium_term), 0.75 * 30 / 1.1,
                 1e-12);
  BOOST_TEST(k_mod(factors, Duration::permanent) == 0.5);
  BOOST_TEST(k_def(factors) == 0.9);
  BOOST_TEST(k_h(factors, glulam, 0.36) == 1.02);
  BOOST_TEST(k_cr(factors, glulam) == 0.8);
}

BOOST_AUTO_TEST_CASE(loads_come_from_the_table_and_from_listed_cases) {
  const Element stated(
      {"design={ permanent = '1 kN/m2', partitions = '0.5 kN/m2', "
       "category = 'B', permanent_cases = ['gravel'] }"});
  CHECK_RELATIVE(stated.actions.g_k, own_weight + 4200, 1e-12);
  CHECK_RELATIVE(stated.actions.q_k, 3500, 1e-12);
  CHECK_RELATIVE(total_load(stated.floor, stated.actions.permanent), 8 * 2.16 * (own_weight + 4200),
                 1e-12);
  CHECK_RELATIVE(total_load(stated.floor, load_fields(stated.floor, stated.actions.bays).at(0)),
                 8 * 2.16, 1e-12);
  BOOST_TEST(stated.findings.warnings.empty());
  CHECK_RELATIVE(Element({"analysis.gravity=10 m/s2"}).actions.g_k, own_weight / 0.981, 1e-12);
}

BOOST_AUTO_TEST_CASE(a_load_case_is_never_dropped_or_guessed_in_silence) {
  const Element silent({});
  CHECK_RELATIVE(silent.actions.q_k, 3200, 1e-12);
  BOOST_TEST(silent.findings.warnings.at(0).message.find("gravel") != std::string::npos);
  const Element left_out({"design.imposed=2 kN/m2"});
  CHECK_RELATIVE(left_out.actions.q_k, 2000, 1e-12);
  CHECK_RELATIVE(left_out.actions.g_k, own_weight + 3200, 1e-12);
  BOOST_TEST(left_out.lists("actions.other_cases"));
}

BOOST_AUTO_TEST_CASE(the_heavier_description_of_the_finishes_vibrates) {
  for (const auto& [own, expected] : {std::pair{"20", 100.0}, {"150", 150.0}}) {
    Element element(
        {"design.permanent=0.981 kN/m2", std::string("mass=[{ per_area = '") + own + " kg/m2' }]"});
    const auto masses = vibrating_masses(element.floor, element.actions, {}, element.findings);
    CHECK_RELATIVE(total_load(element.floor, {.forces = masses}), expected * 8 * 2.16, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(each_part_creeps_by_its_own_coefficient) {
  Element element(
      {"design={ service_class = 2, long_term = { creep_coefficient = 2.5, "
       "shrinkage = '0.4 mm/m' } }"});
  const auto aged = after_creep(element.floor, element.settings, element.findings);
  if (!aged) throw std::runtime_error("the floor did not age");
  const model::Panel& panel = aged->floor.panels[0];
  CHECK_RELATIVE(panel.layers[0].material.E, 35e9 / 3.5, 1e-12);
  CHECK_RELATIVE(panel.ribs[0].section.pieces[0].material.G, 650e6 / 1.8, 1e-12);
  CHECK_RELATIVE(panel.ribs[0].connection.connector.k_ser, 35e6 / 2.6, 1e-12);
  CHECK_RELATIVE(aged->shrinkage.at(0).along, -4e-4, 1e-12);
  CHECK_RELATIVE(at_ultimate_state(element.floor).panels[0].ribs[0].connection.connector.k_ser,
                 35e6 * 2 / 3, 1e-12);
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused_with_its_key_and_a_fix) {
  for (const auto& [change, words] : std::vector<std::pair<std::string, std::string>>{
           {"design.catgory=B", "category"},
           {"design.category=F", "E1"},
           {"design.safety_class=2", "annex = \"sweden\""},
           {"design.imposed=2", "design.imposed"},
           {"design.imposed_cases=['sand']", "the cases are: gravel"},
           {"design.factors.psi_2=3", "from 0 to 1"},
           {"design.limits.final=20 kN", "L/300"},
           {"design.holding_down={ support = 'wall', resistance = '3 kN' }",
            "no support or beam has this name"},
           {"design.variable={ case = 'gravel', psi_0 = 0.5 }", "psi_1"},
           {"design={ imposed_cases = ['gravel'], ignored_cases = ['gravel'] }",
            "keep one of them"},
           {"annexes.sweden.combination='6.10'", "built in"},
           {"design.fire={ duration = '30 min', gypsum = { thickness = '12.5 mm' } }", "type"},
           {"design.long_term.humidity=50", "\"20 %\""},
           {"design.long_term.service_life=10 days", "must be longer"},
           {"design.screws.diameter=11 mm", "core_diameter"},
           {"design.slab={ diameter = '6 mm', spacing = '150 mm', height = '90 mm' }",
            "inside the slab"},
           {"design.lifting.sling_angle=80 deg", "at most 60 deg"}}) {
    const std::vector<std::string> changes{change};
    CHECK_REFUSED(Element(changes), words);
  }
}

BOOST_AUTO_TEST_SUITE_END()
