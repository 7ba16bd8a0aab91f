// Creep and shrinkage against figures of EN 1992-1-1 and of Chalmers thesis 2015:43, appendix A.
#include "materials/creep.hpp"

#include <random>

#include "check.hpp"

BOOST_AUTO_TEST_SUITE(creep_and_shrinkage)

using namespace floorfem::materials;

constexpr double fifty_years = 50 * 365 * day;
const Drying thesis_slab{.f_ck = 37e6, .notional_size = 2 * 0.156 / 4.93, .humidity = 0.5};

BOOST_AUTO_TEST_CASE(the_thesis_slab_gives_its_printed_steps) {
  const Creep crept = creep(thesis_slab, 14 * day, fifty_years);
  CHECK_ABSOLUTE(crept.phi_RH, 1.95, 0.005);
  CHECK_ABSOLUTE(crept.phi_0, 2.72, 0.005);
  CHECK_ABSOLUTE(crept.beta_c, 0.994, 0.001);
  const Shrinkage early = shrinkage(thesis_slab, day, 14 * day);
  CHECK_ABSOLUTE(early.basic_drying, 4.434e-4, 0.5e-7);
  CHECK_ABSOLUTE(1 - early.beta_ds, 0.608, 0.0005);
  CHECK_ABSOLUTE(early.autogenous, 3.556e-5, 0.5e-8);
}

BOOST_AUTO_TEST_CASE(ordinary_concrete_follows_b3a_and_b8a) {
  const Creep crept = creep({25e6, 0.125, 0.8}, 32 * day, 1032 * day);
  const double beta_H = 1.5 * (1 + std::pow(0.96, 18)) * 125 + 250;
  CHECK_RELATIVE(crept.phi,
                 1.4 * 16.8 / std::sqrt(33.0) / 2.1 * std::pow(1000 / (beta_H + 1000), 0.3), 1e-12);
  CHECK_RELATIVE(creep({25e6, 2, 0.8}, 32 * day, fifty_years).beta_H, 1500, 1e-12);
}

BOOST_AUTO_TEST_CASE(the_size_factor_is_table_3_3) {
  for (const auto& [h_0, k_h] :
       {std::pair{0.05, 1.0}, {0.15, 0.925}, {0.2, 0.85}, {0.3, 0.75}, {0.5, 0.7}, {0.9, 0.7}})
    CHECK_RELATIVE(shrinkage({30e6, h_0}, day, fifty_years).k_h, k_h, 1e-12);
}

BOOST_AUTO_TEST_CASE(time_and_dry_air_add_to_both_and_a_late_load_creeps_less) {
  std::mt19937 random(5);
  const auto between = [&](double from, double to) {
    return std::uniform_real_distribution(from, to)(random);
  };
  for (int i = 0; i < 200; ++i) {
    const Drying concrete{between(12e6, 90e6), between(0.04, 0.6), between(0.4, 0.95),
                          static_cast<Cement>(i % 3)};
    Drying drier = concrete;
    drier.humidity -= 0.1;
    const double loaded = between(3, 100) * day, age = loaded + between(1, 1e4) * day;
    const double phi = creep(concrete, loaded, age).phi;
    const double strain = shrinkage(concrete, day, age).total;
    BOOST_TEST(creep(concrete, loaded, loaded).phi == 0);
    BOOST_TEST(creep(concrete, loaded, 2 * age).phi > phi);
    BOOST_TEST(creep(drier, loaded, age).phi > phi);
    BOOST_TEST(creep(concrete, 2 * loaded, loaded + age).phi < phi);
    BOOST_TEST(shrinkage(concrete, day, 2 * age).total > strain);
    BOOST_TEST(shrinkage(drier, day, age).total > strain);
  }
}

BOOST_AUTO_TEST_SUITE_END()
