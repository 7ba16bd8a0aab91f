// Shaped ribs, cassettes, screeds and listed connectors in all three models, against closed forms.
#include "check.hpp"
#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(shaped_sections)

using namespace test;
using floorfem::cube;

/// A strip of 8 x 0.6 m under 1 kN/m, as an Euler beam. `stiff` is a material without shear.
Floor strip_with(const std::string& text, const std::string& connectors = "smeared") {
  return read_floor(floorfem::model::Document::parse(R"(
    support = [{ x = "0 m" }, { x = "8 m" }]
    load = { case = "q", line_load = "1 kN/m", y = "0.3 m" }
    probe = { at = ["4 m", "0.3 m"] }
    analysis = { modes = 1, beam_theory = "euler", connectors = ")" +
                                                     connectors + R"(" }
    materials.stiff = { E = "10 GPa", E90 = "10 GPa", G = "110 GPa", G_rolling = "110 GPa", density = "500 kg/m3" }
    [[panel]]
    x = ["0 m", "8 m"]
    y = ["0 m", "0.6 m"]
    )" + text))
      .floor;
}

double midspan(const Result& result) { return result.cases[1].probes[0]; }
double bending_of(double EI) { return 5 * 1e3 * 4096 / (384 * EI); }

const std::string ipe_under_slab = R"(
    layers = { material = "stiff", thickness = "100 mm" }
    [[panel.ribs]]
    section = "IPE 300"
    material = "S355"
    y = "0.3 m"
    connector = "stud"
    )";

// The tables give 53.81 cm2 and 8356 cm4. The plate has the web's shear too, on h t_w or more.
BOOST_AUTO_TEST_CASE(a_composite_ipe) {
  const Floor floor =
      strip_with(ipe_under_slab + "spacing = \"200 mm\"\n[connectors.stud]\nk_ser = \"20 kN/mm\"");
  const TwoLayers theory{8, 1 / (1 / 6e8 + 1 / (210e9 * 53.81e-4)), 5e5 + 210e9 * 8356e-8, 0.2,
                         1e8};
  CHECK_RELATIVE(midspan(as_beam(floor)), theory.deflection(1e3), 0.001);
  Floor without_shear = floor;
  for (auto& piece : without_shear.panels[0].ribs[0].section.pieces) piece.material.G *= 100;
  CHECK_RELATIVE(midspan(as_plate(without_shear)), theory.deflection(1e3), 0.005);
}

BOOST_AUTO_TEST_CASE(connectors_are_listed_spaced_or_unbroken) {
  const std::string stud = "\n[connectors.stud]\nk_ser = \"100 kN/mm";
  const Floor spaced = strip_with(ipe_under_slab + "spacing = \"2 m\"" + stud + '"', "discrete");
  const Floor listed = strip_with(
      ipe_under_slab + "positions = { unit = \"m\", values = [7, 1, 3, 5] }" + stud + '"',
      "discrete");
  CHECK_RELATIVE(midspan(as_beam(listed)), midspan(as_beam(spaced)), 1e-6);
  CHECK_RELATIVE(midspan(as_plate(listed)), midspan(as_plate(spaced)), 1e-6);

  const TwoLayers theory{8, 1 / (1 / 6e8 + 1 / (210e9 * 53.81e-4)), 5e5 + 210e9 * 8356e-8, 0.2,
                         1e8};
  CHECK_RELATIVE(midspan(as_beam(strip_with(ipe_under_slab + stud + "/m\"", "discrete"))),
                 theory.deflection(1e3), 0.001);

  // One connector at each end gives a constant force N: 2 N / K = d q L^3 / (12 EI_0) - N L /
  // EA_all.
  const Floor at_ends =
      strip_with(ipe_under_slab + "positions = [\"0 m\", \"8 m\"]" + stud + '"', "discrete");
  const double N =
      0.2 * 1e3 * 512 / (12 * theory.EI_0) / (2 / 1e8 + 8 * (1 / theory.EA + 0.04 / theory.EI_0));
  CHECK_RELATIVE(midspan(as_beam(at_ends)), bending_of(theory.EI_0) - N * 0.2 * 8 / theory.EI_0,
                 0.001);
}

BOOST_AUTO_TEST_CASE(a_box_as_a_rib_and_as_a_cassette) {
  const std::string deck = "layers = { material = \"stiff\", thickness = \"30 mm\" }\n";
  const Floor rib = strip_with(deck + R"(
    ribs = { section = "box", y = "0.3 m", connector = "none" }
    [sections.box]
    shape = "box"
    material = "stiff"
    width = "200 mm"
    height = "300 mm"
    flange.thickness = "40 mm"
    web.thickness = "15 mm")");
  const double alone = 1e10 * (0.2 * cube(0.3) - 0.17 * cube(0.22) + 0.6 * cube(0.03)) / 12;
  CHECK_RELATIVE(midspan(as_beam(rib)), bending_of(alone), 0.001);
  CHECK_RELATIVE(midspan(as_plate(rib)), bending_of(alone), 0.005);

  const Floor cassette = strip_with(deck + R"(
    ribs = { material = "stiff", width = "100 mm", height = "200 mm", y = "0.3 m", connector = "rigid" }
    lower_flange = { material = "stiff", thickness = "30 mm", connector = "rigid" })");
  const double whole = 1e10 * (0.6 * cube(0.26) - 0.5 * cube(0.2)) / 12;
  CHECK_RELATIVE(midspan(as_beam(cassette)), bending_of(whole), 0.001);
  CHECK_RELATIVE(midspan(as_plate(cassette)), bending_of(whole), 0.005);
}

// Without composite action a board bends by its E; as a flange it stretches by the one in its
// plane.
BOOST_AUTO_TEST_CASE(a_board_has_two_moduli) {
  const Floor floor = strip_with(R"(
    layers = { material = "board", thickness = "100 mm" }
    ribs = { material = "stiff", width = "100 mm", height = "100 mm", y = "0.3 m", connector = "rigid" }
    [materials.board]
    E = "5 GPa"
    E_in_plane = "2 GPa"
    E90 = "5 GPa"
    G = "110 GPa"
    G_rolling = "110 GPa"
    density = "600 kg/m3")");
  const double EI = (5e9 * 0.6 + 1e10 * 0.1) * cube(0.1) / 12 + 0.01 / (1 / 1.2e8 + 1 / 1e8);
  CHECK_RELATIVE(midspan(as_beam(floor)), bending_of(EI), 0.001);
  CHECK_RELATIVE(midspan(as_plate(floor)), bending_of(EI), 0.005);
}

BOOST_AUTO_TEST_CASE(a_screed_adds_its_own_stiffness_and_a_ceiling_its_weight) {
  const Floor floor = strip_with(R"(
    layers = [{ material = "stiff", thickness = "60 mm", floating = true }, { material = "stiff", thickness = "100 mm" }]
    ceiling = "20 kg/m2")");
  const double EI = 1e10 * 0.6 * (cube(0.06) + cube(0.1)) / 12, mass = 0.6 * 100;
  for (const Result& result : {as_beam(floor), as_plate(floor)}) {
    CHECK_RELATIVE(result.cases[0].probes[0], bending_of(EI) * mass * 9.81 / 1e3, 0.005);
    CHECK_RELATIVE(result.modes[0].frequency, pi / 128 * std::sqrt(EI / mass), 0.005);
  }
}

BOOST_AUTO_TEST_CASE(a_declared_joist_has_its_makers_stiffness) {
  Floor floor = strip_with(R"(
    layers = { material = "stiff", thickness = "10 mm" }
    ribs = { section = "joist", y = "0.3 m", connector = "none" }
    [sections.joist]
    shape = "declared"
    material = "C30"
    width = "47 mm"
    height = "300 mm"
    EI = "929 kNm2"
    GA = "2499 kN"
    mass = "3.5 kg/m")");
  floor.analysis.beam_theory = floorfem::model::BeamTheory::timoshenko;
  const double w = bending_of(929e3 + 500) + 1e3 * 8 / 2499e3;
  CHECK_RELATIVE(midspan(as_beam(floor)), w, 0.005);
  CHECK_RELATIVE(midspan(as_plate(floor)), w, 0.005);
}

BOOST_AUTO_TEST_CASE(the_beam_applies_however_the_floor_is_turned) {
  const Floor floor = example_floor("cassette");
  for (const double angle : {0.6, pi / 2, 3.0}) {
    const Result result = as_beam(turned(floor, angle));
    CHECK_RELATIVE(result.cases[1].max_deflection, as_beam(floor).cases[1].max_deflection, 1e-6);
    CHECK_ABSOLUTE(result.cases[1].max_at.y, 3.6 * std::sin(angle) + 1.2 * std::cos(angle), 1e-3);
  }
}

BOOST_AUTO_TEST_SUITE_END()
