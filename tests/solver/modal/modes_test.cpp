// The search for modes.
#include "base/context.hpp"
#include "base/parallel.hpp"
#include "solver/floors.hpp"
#include "solver/modal/mode_search.hpp"

BOOST_AUTO_TEST_SUITE(modes)

using namespace floorfem;
using namespace test;

std::vector<double> navier_spectrum(double a, double b, double t) {
  std::vector<double> all;
  for (int m = 1; m < 15; ++m)
    for (int n = 1; n < 15; ++n) all.push_back(navier_frequency(a, b, t, 0.2, m, n));
  std::ranges::sort(all);
  return all;
}

Floor three_alike(Floor floor) {
  for (const double shift : {1, 2}) {
    model::Panel& copy = floor.panels.emplace_back(floor.panels[0]);
    for (Point& corner : copy.outline) corner.y += shift;
  }
  for (model::Support& support : floor.supports)
    if (support.line) support.line->to.y = 3;
  return floor;
}

BOOST_AUTO_TEST_CASE(three_identical_panels_give_every_frequency_three_times) {
  Floor floor = three_alike(one_way(slab(3, 1, 0.1, 0.2)));
  for (int asked = 1; asked <= 30; ++asked) {
    floor.analysis.modes = asked;
    const Result plate = as_plate(floor);
    BOOST_REQUIRE(count(plate.modes) == asked);
    for (int m = 1; m < asked; ++m) {
      const double step = plate.modes[m].frequency / plate.modes[m - 1].frequency - 1;
      BOOST_TEST((m % 3 == 0 ? step > 1e-4 : step < 1e-8), "mode " << m + 1 << " of " << asked);
    }
  }
}

// Here the repeated modes lie in one block of equations, where Lanczos alone would miss some.
BOOST_AUTO_TEST_CASE(the_default_mesh_finds_every_mode_of_a_square_to_half_a_per_cent) {
  Floor floor = on_all_edges(slab(5, 5, 0.05, 0.2));
  const std::vector<double> exact = navier_spectrum(5, 5, 0.05);
  for (const int asked : {1, 2, 3, 6, 10, 19, 40}) {
    floor.analysis.modes = asked;
    const Result plate = as_plate(floor);
    BOOST_REQUIRE(count(plate.modes) == asked);
    BOOST_TEST(plate.warnings.empty());
    for (int m = 0; m < asked; ++m) {
      CHECK_RELATIVE(plate.modes[m].frequency, exact[m], 5e-3);
      BOOST_TEST(plate.modes[m].residual < 1e-6);
    }
  }
}

/// Unit masses in a ring of springs, each also on a spring to the ground. The weaker the ring, the
/// closer its eigenvalues lie: ground + 2 ring (1 - cos(2 pi k / size)), nearly all of them twice.
solver::Block rings(int number, int size, double ring) {
  std::vector<Eigen::Triplet<double>> K, M;
  for (int i = 0; i < number * size; ++i) {
    const auto [a, b] = std::minmax({i, i / size * size + (i + 1) % size});
    K.insert(K.end(), {{i, i, 1 + 2 * ring}, {b, a, -ring}});
    M.emplace_back(i, i, 1);
  }
  solver::BlockMatrices matrices;
  for (const auto& [matrix, entries] : {std::pair(&matrices.K, &K), {&matrices.M, &M}}) {
    matrix->resize(number * size, number * size);
    matrix->setFromTriplets(entries->begin(), entries->end());
  }
  solver::Block block;
  factorise(block, std::move(matrices), {});
  return block;
}

// Twelve rings give each frequency 24 times, which is more than a bundle's starts can reach. The
// 400 modes of one ring need a restart.
BOOST_AUTO_TEST_CASE(repeated_and_very_many_modes_of_one_block) {
  for (const auto& [number, size, asked] : {std::tuple(12, 150, 40), {1, 4000, 400}}) {
    constexpr double ring = 1e4;
    std::vector<solver::Block> blocks;
    blocks.push_back(rings(number, size, ring));
    const auto found = solver::lowest_modes(blocks, {1}, {.modes = asked});
    BOOST_REQUIRE(count(found) == asked);
    for (int m = 0; m < asked; ++m) {
      const int waves = (m / number + 1) / 2;
      CHECK_RELATIVE(square(2 * pi * found[m].frequency),
                     1 + 2 * ring * (1 - std::cos(2 * pi * waves / size)), 1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_mode_below_a_frequency_is_listed) {
  Floor floor = on_all_edges(slab(5, 5, 0.05, 0.2));
  const std::vector<double> exact = navier_spectrum(5, 5, 0.05);
  for (const int below : {0, 1, 3, 13, 22}) {
    floor.analysis.modes_below = 0.98 * exact[below];
    BOOST_TEST(count(as_plate(floor).modes) == below);
  }
}

BOOST_AUTO_TEST_CASE(a_slab_moves_a_quarter_of_its_mass) {
  const Result plate = as_plate(on_all_edges(slab(5, 4, 0.02, 0.2)));
  CHECK_RELATIVE(plate.modes[0].modal_mass, plate.mass / 4, 2e-3);
  CHECK_RELATIVE(plate.modes[0].effective_mass, square(8 / square(pi)) * plate.mass, 2e-3);
  CHECK_RELATIVE(plate.modes[0].vertical_share, 1.0, 1e-3);
  BOOST_TEST(plate.modes[1].description == "bending, 2 half-waves");
}

BOOST_AUTO_TEST_CASE(too_coarse_a_mesh_draws_a_warning_and_gives_the_modes_it_has) {
  Floor floor = on_all_edges(slab(2, 2, 0.2, 0.2), SupportType::clamped);
  floor.analysis = {.modes = 400, .mesh_size = 1};
  const Result plate = as_plate(floor);
  BOOST_TEST(count(plate.modes) ==
             5 * 7 * 7);  // a row of cells beside each clamp, and five freedoms a node
  BOOST_REQUIRE(plate.warnings.size() == 2U);
  BOOST_TEST(plate.warnings[0].message.find("only 245") != std::string::npos);
  BOOST_TEST(plate.warnings[1].message.find("too coarse") != std::string::npos);
}

// sqrt(48 EI / (m L^3)). Nothing else has mass, so no second bending mode exists.
BOOST_AUTO_TEST_CASE(a_massless_beam_with_one_mass_bends_in_one_mode) {
  Floor floor = one_way(slab(5, 1, 0.1));
  floor.panels[0].layers[0].material.density = 0;
  floor.masses = {force_at({2.5, 0.5}, 100)};
  floor.analysis.beam_theory = model::BeamTheory::euler;
  const double exact = std::sqrt(48 * slab_E * 1e-3 / 12 / (100 * 125)) / (2 * pi);
  for (const Result& result : {as_beam(floor), as_plate(floor)}) {
    BOOST_REQUIRE(std::ranges::count_if(result.modes, [](const solver::Mode& mode) {
                    return mode.vertical_share > 0.5;
                  }) == 1);
    CHECK_RELATIVE(result.modes[0].frequency, exact, 5e-3);  // the plate dents and shears too
    CHECK_RELATIVE(result.modes[0].modal_mass, 100.0, 1e-2);
  }
}

BOOST_AUTO_TEST_CASE(threads_do_not_change_the_result) {
  for (const std::string name : {"lund-two-elements", "clt-floor"}) {
    const Floor floor = example_floor(name, {"analysis.mesh_size=0.2 m"});
    const auto on = [&](int threads) {
      const Context context{.threads = threads};
      const ContextScope scope(context);
      return as_plate(floor);
    };
    const Result one = on(1), two = on(2);
    for (int m = 0; m < count(one.modes); ++m) {
      CHECK_RELATIVE(two.modes[m].frequency, one.modes[m].frequency, 1e-9);
      CHECK_RELATIVE(two.modes[m].modal_mass, one.modes[m].modal_mass, 1e-9);
    }
    CHECK_RELATIVE(two.cases[1].max_deflection, one.cases[1].max_deflection, 1e-9);
  }
}

BOOST_AUTO_TEST_SUITE_END()
