// The estimate of the mesh's error.
#include "analysis/convergence.hpp"

#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(convergence)

using namespace floorfem;

analysis::Convergence plate_convergence(model::Floor floor) {
  floor.analysis.models = {model::Theory::plate};
  return analysis::converge(floor, analysis::solve(floor)).at(0);
}

BOOST_AUTO_TEST_CASE(the_estimate_is_near_the_true_error) {
  model::Floor floor = test::on_all_edges(test::slab(5, 3, 0.1, 0.2));
  floor.analysis = {.modes = 2, .mesh_size = 1.3};
  const analysis::Convergence study = plate_convergence(floor);
  for (const int m : {0, 1}) {
    const double exact = test::navier_frequency(5, 3, 0.1, 0.2, m + 1, 1);
    CHECK_RELATIVE(study.values[m].error, study.values[m].values[0] / exact - 1, 0.05);
    BOOST_TEST(study.values[m].settles);
  }
}

BOOST_AUTO_TEST_CASE(the_default_mesh_holds_a_footstep_on_clt_to_two_per_cent) {
  const analysis::Convergence study =
      plate_convergence(test::example_floor("clt-floor", {"analysis.modes=1"}));
  BOOST_TEST(study.values.back().name == "footstep: centre");
  BOOST_TEST(std::abs(study.values.back().error) < 0.02);
  BOOST_TEST(study.values.back().settles);
}

// Shear deformation under a true point grows with the logarithm of the cell size.
BOOST_AUTO_TEST_CASE(a_true_point_load_does_not_settle) {
  model::Floor floor = test::on_all_edges(test::slab(2, 2, 0.3));
  floor.cases[0].forces = {test::force_at({1, 1}, 1000)};
  floor.analysis.modes = 0;
  BOOST_TEST(!plate_convergence(floor).values[0].settles);
}

BOOST_AUTO_TEST_SUITE_END()
