// Beams on beams, walls and columns, against beam theory.
#include <fmt/format.h>

#include "check.hpp"
#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(frames)

using namespace test;

constexpr double frame_EI = 2e7, frame_q = 1e4;

/// A deck with next to no stiffness or weight, held at its corners, and then `more`.
Floor frame_of(const std::string& more) {
  return read_floor(floorfem::model::Document::parse(R"(
    analysis = { modes = 0, mesh_size = "0.5 m" }
    materials.film = { E = "200 MPa", nu = 0, density = "100 kg/m3" }
    panel = { x = ["0 m", "8 m"], y = ["0 m", "6 m"], layers = { material = "film", thickness = "20 mm" } }
    )" + more))
      .floor;
}

std::string beam_with(const std::string& keys) {
  return "[[beam]]\nEI = \"20000 kNm2\"\nmass = \"10 kg/m\"\n" + keys + '\n';
}

const std::string two_girders =
    beam_with("name = \"girder\"\nalong = \"x\"\ny = [\"0 m\", \"6 m\"]");
const std::string purlin_load = "[[load]]\ncase = \"q\"\nline_load = \"10 kN/m\"\nx = \"4 m\"\n";

const floorfem::solver::BeamResult& beam_named(const Result& result, const std::string& name) {
  return *std::ranges::find(result.cases[1].beams, name,
                            [](const auto& beam) { return beam.member.part.name; });
}

double deflection_of(const Result& result, const std::string& name, double at) {
  return value_beside(beam_named(result, name).deflection, at, true);
}

floorfem::materials::SectionForces forces_of(const Result& result, const std::string& name,
                                             double at) {
  return value_beside(beam_named(result, name).member.forces, at, true);
}

BOOST_AUTO_TEST_CASE(a_purlin_bends_its_girders) {
  const Result result = as_plate(frame_of(
      two_girders + beam_with("name = \"purlin\"\nx = \"4 m\"\nposts = []") + purlin_load));
  const double P = frame_q * 3, girder = P * 512 / (48 * frame_EI);
  CHECK_RELATIVE(deflection_of(result, "girder-1", 4), girder, 0.005);
  CHECK_RELATIVE(deflection_of(result, "purlin", 3), girder + 5 * frame_q * 1296 / (384 * frame_EI),
                 0.005);
  CHECK_RELATIVE(forces_of(result, "girder-2", 4).M, P * 8 / 4, 0.005);
  CHECK_RELATIVE(forces_of(result, "purlin", 3).M, frame_q * 36 / 8, 0.005);
  CHECK_RELATIVE(forces_of(result, "girder-1", 2).V, P / 2, 0.005);
  CHECK_RELATIVE(beam_named(result, "purlin").reactions[1], P, 0.005);
  CHECK_RELATIVE(beam_named(result, "girder-1").reactions[0], P / 2, 0.005);
}

BOOST_AUTO_TEST_CASE(a_default_post_within_another_span_draws_a_warning) {
  const auto read =
      read_floor(slab_and(two_girders + beam_with("x = \"3 m\"\ny = [\"0 m\", \"6 m\"]")));
  BOOST_TEST(to_text(read.warnings.at(0)).find("posts = []") != std::string::npos);
}

// Each takes a share of the force in proportion to 1 / L^3.
BOOST_AUTO_TEST_CASE(two_beams_that_cross_share_a_force) {
  const Result result = as_plate(frame_of(R"(
    support = [{ x = "0 m" }, { x = "8 m" }, { y = "0 m" }, { y = "6 m" }]
    load = { case = "P", force = "50 kN", at = ["4 m", "3 m"], footprint = "0 mm" }
    )" + beam_with("name = \"long\"\ny = \"3 m\"\nposts = []") +
                                          beam_with("name = \"short\"\nx = \"4 m\"\nposts = []")));
  const double w = 5e4 / (48 * frame_EI * (1.0 / 512 + 1.0 / 216));
  CHECK_RELATIVE(deflection_of(result, "long", 4), w, 0.005);
  CHECK_RELATIVE(forces_of(result, "short", 3).M, 12 * frame_EI * w / 36, 0.005);
  CHECK_RELATIVE(result.cases[1].reactions[0].value, 24 * frame_EI * w / 512, 0.005);
}

// Two spans of L, each with a spring k at the middle support: M = q L^2 / 8 / (1 + 3 EI / (k L)).
BOOST_AUTO_TEST_CASE(ends_are_pinned_sprung_or_continuous) {
  for (const auto& [ends, share] :
       {std::pair{"pinned", 0.0}, {"20000 kNm/rad", 0.5}, {"continuous", 1.0}}) {
    const Result result =
        as_plate(frame_of(R"(support = [{ y = "0 m" }, { y = "3 m" }, { y = "6 m" }])"
                          "\n" +
                          purlin_load +
                          beam_with(fmt::format("name = \"a\"\nx = \"4 m\"\ny = [\"0 m\", \"3 "
                                                "m\"]\nposts = []\nends = [\"pinned\", \"{}\"]",
                                                ends)) +
                          beam_with(fmt::format("line = [[\"4 m\", \"6 m\"], [\"4 m\", \"3 "
                                                "m\"]]\nposts = []\nends = [\"pinned\", \"{}\"]",
                                                ends))));
    const double hogging = frame_q * 9 / 8;
    CHECK_ABSOLUTE(forces_of(result, "a", 1.5).M, hogging * (1 - share / 2), 0.005 * hogging);
    CHECK_RELATIVE(beam_named(result, "a").reactions[0], 1.5 * frame_q - share * hogging / 3,
                   0.005);
  }
}

// A portal without sway: M = q L^2 / 12 / (1 + 2 EI / (k L)), with k = 4 E I / h of a column.
BOOST_AUTO_TEST_CASE(columns_shorten_and_bend) {
  const Result result = as_plate(frame_of(R"(
    support = [{ x = "0 m" }, { x = "8 m" }]
    [column]
    at = [["4 m", "0 m"], ["4 m", "6 m"]]
    material = "GL30c"
    width = "200 mm"
    height = "300 mm"
    angle = "90 deg"
    length = "3 m"
    head = "fixed"
    foot = "fixed"
    )" + purlin_load + beam_with("name = \"a\"\nx = \"4 m\"\nposts = []\nends = \"continuous\"")));
  const double k = 4 * 13e9 * 0.2 * 0.027 / 12 / 3,
               hogging = frame_q * 3 / (1 + 2 * frame_EI / (k * 6));
  CHECK_RELATIVE(forces_of(result, "a", 3).M, frame_q * 36 / 8 - hogging, 0.005);
  CHECK_RELATIVE(deflection_of(result, "a", 0), 3 * frame_q * 3 / (13e9 * 0.06), 0.005);
}

BOOST_AUTO_TEST_CASE(a_beam_that_nothing_holds_is_refused) {
  CHECK_REFUSED(frame_of(two_girders + beam_with("y = \"3 m\"\nposts = []")), "meets no beam");
}

BOOST_AUTO_TEST_CASE(a_deck_divides_itself) {
  const std::string deck = R"(
    support = [{ x = "0 m" }, { x = "5 m" }]
    load = { case = "P", force = "1 kN", at = ["2.5 m", "0.5 m"] }
    probe = { at = ["2.5 m", "3 m"] }
    )",
                    plies = "x = [\"0 m\", \"5 m\"]\nmaterial = \"C24\"\nlayup = \"40-20-40\"\n";
  const auto probed = [&](const std::string& panels) {
    return as_plate(read_floor(floorfem::model::Document::parse(deck + panels)).floor)
        .cases[1]
        .probes[0];
  };
  CHECK_RELATIVE(
      probed("[[panel]]\ny = [\"0 m\", \"4 m\"]\npanel_width = \"2.4 "
             "m\"\njoints.vertical_stiffness = \"10 kN/mm/m\"\n" +
             plies),
      probed(
          "[[panel]]\ny = [\"0 m\", \"2.4 m\"]\n" + plies +
          "[[panel]]\ny = [\"2.4 m\", \"4 m\"]\n" + plies +
          "[[joint]]\nbetween = [\"panel 1\", \"panel 2\"]\nvertical_stiffness = \"10 kN/mm/m\""),
      1e-6);
}

BOOST_AUTO_TEST_CASE(the_girders_of_the_office_bend) {
  const Result result = as_plate(example_floor("office", {"analysis.modes=0"}));
  // The inner girder has a purlin's load at midspan, and at most as much again from the deck.
  const double force = 1870 * 6 * 3.75, EI = 12.6e9 * 0.24 * floorfem::cube(0.64) / 12;
  const double bent =
      deflection_of(result, "girder-5", 3.75) - deflection_of(result, "girder-5", 0);
  BOOST_TEST(bent > force * floorfem::cube(7.5) / (48 * EI));
  BOOST_TEST(bent < 2 * force * floorfem::cube(7.5) / (48 * EI));
}

BOOST_AUTO_TEST_SUITE_END()
