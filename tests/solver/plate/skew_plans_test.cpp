// A floor that is turned, moved and rounded to the millimetre is the same floor.
// FLOORFEM_PLANS=500 tries that many in place of the few that every run does.
#include <cstdlib>

#include "base/parallel.hpp"
#include "solver/floors.hpp"
#include "solver/plate/random_plans.hpp"

BOOST_AUTO_TEST_SUITE(skew_plans)

using namespace floorfem;
using namespace test;

/// Mass, the first two frequencies, and each case's load and largest deflection.
std::vector<double> figures_of(const RandomPlan& plan) {
  const Result plate = as_plate(read_floor(model::Document::parse(plan.toml())).floor);
  std::vector<double> figures{plate.mass, plate.modes[0].frequency, plate.modes[1].frequency};
  for (const solver::CaseResult& loaded : plate.cases)
    figures.insert(figures.end(), {loaded.load, loaded.max_deflection});
  return figures;
}

// A millimetre in three metres moves a deflection by 0.13 %. The rest is for the two meshes, each
// of which aims at 0.5 %.
BOOST_AUTO_TEST_CASE(are_solved_within_one_per_cent_of_the_plan_unturned) {
  const char* asked = std::getenv("FLOORFEM_PLANS");
  const int plans = asked != nullptr ? std::stoi(asked) : 24;
  std::vector<double> differences(plans);
  std::vector<std::string> reports(plans);
  parallel_for(plans, [&](int seed) {
    const double degrees = std::fmod(137.508 * (seed + 1), 360);  // the golden angle
    const RandomPlan skew(seed, degrees, {0.377 * seed, -0.123 * seed}, 3);
    try {
      const std::vector<double> straight = figures_of({seed, 0, {}, 9}), turned = figures_of(skew);
      for (size_t i = 0; i < straight.size(); ++i) {
        differences[seed] = std::max(differences[seed], std::abs(turned[i] / straight[i] - 1));
        reports[seed] += fmt::format(" {:+.2f} %", 100 * (turned[i] / straight[i] - 1));
      }
    } catch (const std::exception& error) {
      differences[seed] = 1;
      reports[seed] = error.what();
    }
    reports[seed] += '\n' + skew.toml();
  });
  for (int seed = 0; seed < plans; ++seed)
    BOOST_CHECK_MESSAGE(differences[seed] < 0.01, "plan " << seed << ':' << reports[seed]);
  BOOST_TEST_MESSAGE("largest difference: " << 100 * std::ranges::max(differences) << " %");
}

BOOST_AUTO_TEST_SUITE_END()
