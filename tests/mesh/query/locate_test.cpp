// Places and integrals in a mesh, against closed forms.
#include "mesh/plans.hpp"
#include "mesh/refinement/refine.hpp"
#include "model/msh/plan.hpp"

BOOST_AUTO_TEST_SUITE(locate_test)

using namespace test;

template <class Function>
double integral(const mesh::Mesh& mesh, const model::Patch& patch, Function f) {
  double sum = 0;
  for (const auto& [place, weight] : samples(mesh, make_index(mesh), patch))
    sum += weight * f(position(mesh, place));
  return sum;
}

model::Patch line_patch(Point from, Point to) {
  return {.shape = model::Patch::Shape::line, .line = {from, to}};
}

mesh::Mesh two_panels() {
  model::Floor floor = floor_of(model::rectangle({{0, 4}, {0, 2}}));
  floor.panels.push_back({.outline = model::rectangle({{0, 4}, {2, 3}})});
  return mesh::generate(floor, {{1}, {0.7}});
}

double on_first_panel(const mesh::Mesh& mesh, const model::Patch& patch) {
  double sum = 0;
  for (const auto& [place, weight] : samples(mesh, make_index(mesh), patch))
    if (mesh.cells[place.cell].panel == 0) sum += weight;
  return sum;
}

BOOST_AUTO_TEST_CASE(every_point_of_the_floor_is_found_and_no_other) {
  const model::Floor floor = l_shaped_floor();
  const mesh::Mesh mesh = mesh::generate(floor, {{0.8, 0.03}});
  const mesh::Index index = make_index(mesh);
  for (int i = -2; i < 36; ++i)
    for (int j = -2; j < 75; ++j) {
      const Point p{0.25 * i, 0.1 * j};
      const auto place = locate(mesh, index, p);
      BOOST_REQUIRE_EQUAL(place.has_value(), contains(floor.panels[0], p));
      if (place) CHECK_ABSOLUTE(distance(position(mesh, *place), p), 0.0, 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(products_of_shape_functions_are_integrated_exactly) {
  const mesh::Mesh mesh = two_panels();
  const auto f = [](Point p) { return std::pow(p.x * p.y, 4); };
  const auto fifth = [](double a, double b) { return (std::pow(b, 5) - std::pow(a, 5)) / 5; };
  CHECK_RELATIVE(integral(mesh, {.box = model::Box{{0.3, 9}, {0.45, 2.2}}}, f),
                 fifth(0.3, 4) * fifth(0.45, 2.2), 1e-12);
  CHECK_RELATIVE(integral(mesh, {.panel = 1}, f), fifth(0, 4) * fifth(2, 3), 1e-12);
  CHECK_RELATIVE(integral(mesh, footprint({1.02, 0.98}, 0.1), f),
                 fifth(0.97, 1.07) * fifth(0.93, 1.03) / 0.01, 1e-12);
  // Along y = x, through nodes, from outside the floor to outside it.
  CHECK_RELATIVE(integral(mesh, line_patch({-1, -1}, {5, 5}), f), std::sqrt(2) * std::pow(3, 9) / 9,
                 1e-12);
}

BOOST_AUTO_TEST_CASE(weights_add_up_on_distorted_cells) {
  const model::Floor floor = l_shaped_floor();
  const mesh::Mesh mesh = mesh::generate(floor, {{0.8}});
  const auto one = [](Point) { return 1.0; };
  for (model::Patch patch :
       {model::Patch{.box = model::Box{{2.2, 6.1}, {3.3, 9}}}, line_patch({-1, 6.5}, {9, 1.1}),
        line_patch({0, 4.5}, {9, 4.5}), footprint({5, 4}, 0.3), footprint({2.1, 2.2}, 0)}) {
    patch.intensity = 1;
    CHECK_RELATIVE(integral(mesh, patch, one), total(floor, patch), 1e-10);
  }
}

BOOST_AUTO_TEST_CASE(what_lies_on_a_common_edge_is_shared) {
  const mesh::Mesh mesh = two_panels();
  CHECK_RELATIVE(on_first_panel(mesh, footprint({1, 2}, 0)), 0.5, 1e-12);
  CHECK_RELATIVE(on_first_panel(mesh, line_patch({0.5, 2}, {3.5, 2})), 1.5, 1e-12);
  CHECK_RELATIVE(on_first_panel(mesh, line_patch({0.5, 1}, {3.5, 1})), 3.0, 1e-12);
  BOOST_TEST(mesh.cells[locate(mesh, make_index(mesh), {1, 2}, 1).value().cell].panel == 1);
}

BOOST_AUTO_TEST_CASE(only_the_nearest_of_very_thin_rows_lies_on_a_line) {
  const mesh::Mesh mesh = halved(
      mesh::generate(floor_of(model::rectangle({{0, 8}, {0, 2}})), {{1, /*edge_strip=*/0.001}}));
  const auto sides = edges_on(mesh, make_index(mesh), 0, {{8, 0}, {0, 0}});
  CHECK_RELATIVE(total_length(mesh, sides), 8.0, 1e-12);
  for (const mesh::Edge& side : sides) BOOST_TEST(std::abs(mesh.nodes[side[1]].y) < 1e-12);
}

/// A unit square of eight nodes and a triangle of six, whose outer sides bulge by 0.1.
model::Floor curved_floor() {
  model::ImportedMesh mesh{.file = "curved.msh"};
  mesh.nodes = {{0, 0},   {1, 0},   {1, 1}, {0, 1},   {0.5, -0.1}, {1, 0.5},
                {0.5, 1}, {0, 0.5}, {2, 0}, {1.5, 0}, {1.6, 0.6}};
  mesh.cells = {{{0, 1, 2, 3, 4, 5, 6, 7}}, {{1, 8, 2, 9, 10, 5}}};
  mesh.groups = {{"curves", {{0, 1}, {2, 8}}}, {"diagonal", {{0, 2}}}};
  const model::MeshedPlan plan = plan_of(mesh);
  return {.panels = {{.name = "p", .outline = plan.outline, .mesh = plan.mesh}}};
}

BOOST_AUTO_TEST_CASE(curved_sides_survive_splitting_and_halving) {
  const model::Floor floor = curved_floor();
  const model::ImportedMesh& imported = floor.panels[0].mesh.value();
  const double exact = 1.5 + 2.0 / 3 * (0.1 + 0.2);  // a parabola adds 2/3 of chord times rise
  CHECK_RELATIVE(area(floor.panels[0]), exact, 1e-12);
  const double size = longest_side(mesh::generate(floor, {{10}}));
  BOOST_TEST(mesh::generate(floor, {{size}}).cells.size() == 7U);
  for (const double strip : {0.0, 0.01}) {
    const mesh::Mesh mesh = mesh::generate(floor, {{size / 3, strip}});
    const mesh::Index index = make_index(mesh);
    CHECK_RELATIVE(total_weight(samples(mesh, index, {})), exact, 1e-12);
    for (const mesh::Cell& cell : mesh.cells) BOOST_REQUIRE(mesh::is_valid(points_of(mesh, cell)));
    double across = 0;
    for (const mesh::Edge& side : edges_of(mesh, index, 0, imported, imported.groups[0]))
      across += mesh.nodes[side[2]].x - mesh.nodes[side[0]].x;
    CHECK_RELATIVE(across, 2.0, 1e-12);
    CHECK_REFUSED(edges_of(mesh, index, 0, imported, imported.groups[1]), "does not follow");
  }
}

BOOST_AUTO_TEST_CASE(an_imported_mesh_must_follow_the_ribs_and_be_unfolded) {
  model::Floor floor = curved_floor();
  add_rib(floor, {1, 0}, {1, 1});
  BOOST_CHECK_NO_THROW(mesh::generate(floor, {{1}}));
  add_rib(floor, {0, 0.3}, {1, 0.8});
  CHECK_REFUSED(mesh::generate(floor, {{1}}), "rib 2, from (0, 0.3)");
  floor.panels[0].mesh.value().nodes[4].y = 1.2;
  CHECK_REFUSED(mesh::generate(floor, {{1}}), "folded");
}

BOOST_AUTO_TEST_SUITE_END()
