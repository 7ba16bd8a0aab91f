// A system that is numbered once and solved again.
#include "solver/system/discretisation.hpp"

#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(repeated_solves)

using namespace floorfem;
using namespace floorfem::solver;
using namespace test;

// A wall's spring and a connector in series, under 6 N.
BOOST_AUTO_TEST_CASE(a_link_is_softened_by_its_owner_and_the_forces_still_balance) {
  System system;
  const int ground = add_ground(system, "wall");
  const int lower = add_unknown(system, Motion::vertical, add_node(system));
  const int upper = add_unknown(system, Motion::vertical, add_node(system));
  begin_owner(system, {Owner::Kind::support, "wall"});
  restrain(system, term(lower) - term(ground), 2);
  begin_owner(system, {Owner::Kind::rib_connectors, "screws"});
  restrain(system, term(upper) - term(lower), 3);
  const Eigen::MatrixXd load = Eigen::Vector3d(0, 0, -6);

  Discretisation equations = discretise(system);
  for (const double k : {3.0, 1.0}) {
    for (Link& link : system.links)
      if (system.owners[link.owner].kind == Owner::Kind::rib_connectors) link.law.stiffness = k;
    refactorise(equations, system, assemble(equations, system));
    const Eigen::MatrixXd u = displacements_under(equations, load);
    CHECK_RELATIVE(u(upper, 0), -6.0 / 2 - 6 / k, 1e-14);
    CHECK_RELATIVE(internal_forces(system, u)(upper, 0), -6.0, 1e-14);
    CHECK_ABSOLUTE(internal_forces(system, u)(lower, 0), 0, 1e-13);
    CHECK_RELATIVE(reactions_to(equations, system, u, load)(0, 0), 6.0, 1e-14);
  }
}

BOOST_AUTO_TEST_CASE(one_mesh_serves_connectors_of_any_stiffness) {
  RepeatedPlate plate(tee_beam(5e7, 1e3), 0);
  for (const double k : {5e7, 1e7, 0.0, 2e8}) {  // without connectors the structure is another
    const double exact = tee_theory(std::max(k, 1e2)).deflection(1000);
    CHECK_RELATIVE(plate.solve(tee_beam(k, 1e3), {}).cases[0].max_deflection, exact, 2e-3);
  }
}

BOOST_AUTO_TEST_CASE(a_tie_that_all_but_repeats_another_is_dropped_and_its_owner_is_named) {
  System system;
  const int a = add_unknown(system, Motion::vertical, add_node(system));
  const int b = add_unknown(system, Motion::vertical, add_node(system));
  for (const double share : {0.0, 0.0, 0.005}) {
    begin_owner(system, {Owner::Kind::joint, "joint"});
    hold(system, term(a) + term(b, share));
  }
  const Numbering numbering = number_equations(system);
  BOOST_TEST(equation_count(numbering) == 1);
  BOOST_TEST(numbering.nearly_repeated == std::vector{2});
}

BOOST_AUTO_TEST_SUITE_END()
