// Grids and Gmsh meshes follow the floor's lines, and depend on its shape alone.
#include <clocale>
#include <csignal>
#include <random>

#include "base/parallel.hpp"
#include "mesh/plans.hpp"
#include "mesh/refinement/refine.hpp"

BOOST_AUTO_TEST_SUITE(generate_test)

using namespace test;

model::Floor ribbed_rectangle(double short_of_support = 0) {
  model::Floor floor = floor_of(model::rectangle({{0, 8}, {0, 2.16}}));
  for (const double y : {0.3, 0.9, 1.5, 2.1})
    add_rib(floor, {short_of_support, y}, {8 - short_of_support, y});
  add_support(floor, {0, 0}, {0, 2.16});
  add_support(floor, {8, 0}, {8, 2.16});
  return floor;
}

double size_at(const mesh::Mesh& mesh, Point p) {
  return longest_side(mesh, mesh.cells[locate(mesh, make_index(mesh), p).value().cell]);
}

/// The least width of the cell at a point.
double width_at(const mesh::Mesh& mesh, Point p) {
  const mesh::Cell& cell = mesh.cells[locate(mesh, make_index(mesh), p).value().cell];
  return std::min(chord(mesh, {cell.nodes[4], 0, cell.nodes[6]}),
                  chord(mesh, {cell.nodes[5], 0, cell.nodes[7]}));
}

BOOST_AUTO_TEST_CASE(a_grid_splits_each_stretch_evenly) {
  BOOST_TEST(mesh::generate(floor_of(model::rectangle({{0, 8}, {0, 6}})), {{0.1}}).cells.size() ==
             80U * 60);
  const model::Floor floor = ribbed_rectangle();
  const mesh::Mesh mesh = mesh::generate(floor, {{0.5}});
  BOOST_TEST(mesh.cells.size() == 16U * (1 + 2 + 2 + 2 + 1));
  BOOST_TEST(mesh.nodes.size() == 33U * 17);
  check_mesh(floor, mesh, 0.5);
  check_mesh(floor, halved(mesh), 0.25);
}

BOOST_AUTO_TEST_CASE(strips_lie_along_free_edges_with_room_for_them) {
  const mesh::Mesh mesh = mesh::generate(ribbed_rectangle(), {{.size = 0.5, .edge_strip = 0.04}});
  BOOST_TEST(mesh.cells.size() == 16U * 9);
  CHECK_RELATIVE(width_at(mesh, {4.1, 0.01}), 0.04, 1e-12);
  CHECK_RELATIVE(width_at(mesh, {4.1, 2.15}), 0.06, 1e-12);

  model::Floor skew = floor_of({{0, 0}, {6, 0}, {7, 4}, {1, 4}});
  add_support(skew, {0, 0}, {1, 4});
  const mesh::Mesh free_form = mesh::generate(skew, {{.size = 0.6, .edge_strip = 0.04}});
  check_mesh(skew, free_form, 2 * 0.6);  // a strip that ends cuts a cell along its diagonal
  check_mesh(skew, mesh::generate(skew, {{0.6}}), 0.6);
  for (const double x : {1.1, 2.9, 4.3}) BOOST_TEST(width_at(free_form, {x, 0.001}) < 0.0401);
  BOOST_TEST(width_at(free_form, {0.501, 2}) > 0.1);
}

BOOST_AUTO_TEST_CASE(cells_shrink_under_a_footprint) {
  for (const double lean : {0.0, 1.0})
    for (const Point at : {Point{2.5, 2.5}, Point{1.83, 0.07}, Point{3.1, 1.234}}) {
      model::Floor floor = floor_of({{0, 0}, {5, 0}, {5 + lean, 5}, {0, 5}});
      floor.cases = {{.forces = {footprint(at, 0.1)}}};
      const mesh::Mesh mesh = mesh::generate(floor, {{.size = 0.8, .spot_size = 1}});
      check_mesh(floor, mesh, 0.8);
      BOOST_TEST(size_at(mesh, at) < 0.13);
      BOOST_TEST(mesh.cells.size() < 260U);
    }
}

BOOST_AUTO_TEST_CASE(the_gap_at_a_short_rib_has_its_own_cells) {
  model::Floor floor = ribbed_rectangle(0.1);
  for (const bool through_gmsh : {false, true}) {
    if (through_gmsh) floor.panels[0].openings = {model::square_around({4, 1.2}, 0.3)};
    const mesh::Mesh mesh = mesh::generate(floor, {{0.8}});
    check_mesh(floor, mesh, 0.8);
    BOOST_TEST(size_at(mesh, {0.09, 0.91}) < 0.16);
  }
}

BOOST_AUTO_TEST_CASE(lines_may_cross_and_run_along_edges_and_openings) {
  const model::Floor floor = l_shaped_floor();
  for (const double size : {2.0, 0.5, 0.2}) {
    const mesh::Mesh mesh = mesh::generate(floor, {{size, 0.04, 1}});
    check_mesh(floor, mesh, size);
    BOOST_TEST(size_at(mesh, {5, 4}) < size / 4);
  }
}

BOOST_AUTO_TEST_CASE(turned_and_mirrored_panels_get_the_same_mesh) {
  for (const model::Floor& floor : {ribbed_rectangle(0.1), l_shaped_floor()})
    for (const double mirror : {1.0, -1.0}) {
      const auto move = [&](Point p) { return turned({p.x, mirror * p.y}, pi / 6) + Point{3, -7}; };
      const mesh::Mesh first = mesh::generate(floor, {{0.7, 0.04}});
      const mesh::Mesh second = mesh::generate(moved(floor, move), {{0.7, 0.04}});
      BOOST_REQUIRE_EQUAL(first.cells.size(), second.cells.size());
      const mesh::Index index = make_index(second);
      double furthest = 0;
      for (const mesh::Cell& cell : first.cells) {
        const auto place = locate(second, index, move(first.nodes[cell.nodes[8]])).value();
        furthest = std::max(furthest, std::hypot(place.r, place.s));
      }
      BOOST_TEST(furthest < 1e-6);
    }
}

BOOST_AUTO_TEST_CASE(a_joint_ends_on_a_corner) {
  model::Floor floor = floor_of(model::rectangle({{0, 5}, {0, 2}}));
  floor.panels.push_back({.outline = model::rectangle({{1.3, 7}, {2, 4}})});
  floor.joints = {{.panels = {0, 1}}};
  const mesh::Mesh mesh = mesh::generate(floor, {{1}, {0.7}});
  const mesh::Index index = make_index(mesh);
  for (const int panel : {0, 1})
    CHECK_RELATIVE(total_length(mesh, edges_on(mesh, index, panel, {{1.3, 2}, {5, 2}})), 3.7,
                   1e-12);
  for (const mesh::Mesh& each : {mesh, halved(mesh)}) {
    BOOST_TEST(std::ranges::is_sorted(each.node_panel));
    for (const mesh::Cell& cell : each.cells)
      for (const int node : cell.nodes) BOOST_REQUIRE_EQUAL(each.node_panel[node], cell.panel);
  }
}

BOOST_AUTO_TEST_CASE(small_details_are_paid_for_only_where_they_are) {
  model::Floor pierced = floor_of(model::rectangle({{0, 6}, {0, 4}}));
  for (const Point centre : {Point{1, 1}, Point{5, 1}, Point{5, 3}, Point{1, 3}}) {
    model::Polygon& hole = pierced.panels[0].openings.emplace_back();
    for (int k = 0; k < 16; ++k) hole.push_back(centre + turned({0.1, 0}, k * pi / 8));
  }
  model::Floor wedged = floor_of(model::rectangle({{0, 6}, {0, 4}}));
  add_support(wedged, {0.002, 0}, {0.004, 4});
  for (const model::Floor& floor : {pierced, wedged}) {
    const mesh::Mesh mesh = mesh::generate(floor, {{0.75}});
    check_mesh(floor, mesh, 0.75);
    BOOST_TEST(mesh.cells.size() < 2500U);  // cells of the details' size would number over 15,000
  }
}

BOOST_AUTO_TEST_CASE(cells_shrink_at_the_obtuse_corners_of_a_skew_slab) {
  model::Floor floor = floor_of({{0, 0}, {6, 0}, {9, 4}, {3, 4}});
  add_support(floor, {0, 0}, {3, 4});
  add_support(floor, {6, 0}, {9, 4});
  const mesh::Mesh mesh = mesh::generate(floor, {{1}});
  const auto size_at = [&](Point p) {
    return longest_side(mesh, mesh.cells[locate(mesh, make_index(mesh), p).value().cell]);
  };
  for (const Point obtuse : {Point{6, 0}, Point{3, 4}}) BOOST_TEST(size_at(obtuse) < 0.2);
  for (const Point acute : {Point{0, 0}, Point{9, 4}}) BOOST_TEST(size_at(acute) > 0.4);
}

BOOST_AUTO_TEST_CASE(a_support_that_strays_off_an_edge_is_refused) {
  model::Floor floor = floor_of(model::rectangle({{0, 6}, {0, 4}}));
  add_support(floor, {0.004, -1}, {-0.004, 5});
  CHECK_REFUSED(mesh::generate(floor, {{1}}), "would carry only a part");
}

BOOST_AUTO_TEST_CASE(random_plans_are_meshed) {
  std::mt19937 random(7);
  const auto between = [&](double a, double b) { return a + (b - a) * (random() / 4294967296.0); };
  for (int trial = 0; trial < 25; ++trial) {
    BOOST_TEST_INFO_SCOPE("trial " << trial);
    const int corners = 4 + trial % 5;
    model::Polygon outline;
    for (int k = 0; k < corners; ++k)
      outline.push_back(turned({between(2.5, 5), 0}, 2 * pi * (k + between(0, 0.3)) / corners));
    model::Floor floor = floor_of(outline);
    if (trial % 2 == 0) floor.panels[0].openings = {model::square_around({}, between(0.2, 1.2))};
    const auto anywhere = [&] { return Point{between(-5, 5), between(-5, 5)}; };
    for (int i = 0; i < 4; ++i)
      for (const Segment& part : parts_on(floor.panels[0], {anywhere(), anywhere()}))
        add_rib(floor, part.from, part.to);
    add_support(floor, anywhere(), anywhere());
    floor.masses = {footprint(anywhere(), 0.1)};
    const double size = between(0.4, 1.5);
    check_mesh(floor, mesh::generate(floor, {{size, 0.05, 1}}), 2 * size, 2e-3);
  }
}

BOOST_AUTO_TEST_CASE(gmsh_is_safe_from_threads_and_leaves_the_process_alone) {
  const auto handler = std::signal(SIGINT, SIG_IGN);
  const std::string locale = std::setlocale(LC_ALL, nullptr);
  std::vector<mesh::Mesh> meshes(4);
  parallel_for(4, [&](int i) { meshes[i] = mesh::generate(l_shaped_floor(), {{1}}); });
  for (const mesh::Mesh& mesh : meshes) BOOST_CHECK(mesh.nodes == meshes[0].nodes);
  BOOST_CHECK(std::signal(SIGINT, handler) == SIG_IGN);
  BOOST_TEST(std::setlocale(LC_ALL, nullptr) == locale);
}

BOOST_AUTO_TEST_CASE(too_fine_a_mesh_is_refused) {
  CHECK_REFUSED(mesh::generate(ribbed_rectangle(), {{1e-4}}), "larger mesh_size");
  CHECK_REFUSED(mesh::generate(l_shaped_floor(), {{1e-4}}), "larger mesh_size");
}

BOOST_AUTO_TEST_SUITE_END()
