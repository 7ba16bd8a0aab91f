// The class tables against the formulas that their standards derive them from.
#include "materials/classes.hpp"

#include "check.hpp"

BOOST_AUTO_TEST_SUITE(strength_classes)

using namespace floorfem::materials;

BOOST_AUTO_TEST_CASE(tables_follow_their_formulas) {
  int softwoods = 0, glulams = 0, concretes = 0;
  for (const std::string& name : class_names()) {
    BOOST_TEST_INFO_SCOPE(name);
    const Material m = find_class(name).value();
    const Strengths& f = m.strengths;
    if (!find_known_class(name)->since_first_format) continue;
    if (m.kind == Kind::softwood) {  // EN 384, rounded as EN 338 prints them
      ++softwoods;
      CHECK_ABSOLUTE(*f.f_m, 1e6 * std::stod(name.substr(1)), 0);
      CHECK_ABSOLUTE(*f.f_t0, -3.07e6 + 0.73 * *f.f_m, 0.3e6);
      CHECK_ABSOLUTE(*f.f_c0, 4.3e6 * std::sqrt(*f.f_m / 1e6), 0.6e6);
      CHECK_ABSOLUTE(*f.f_c90, 0.007e6 * *f.density_k, 0.06e6);
      CHECK_ABSOLUTE(*f.E_05, 0.67 * m.E, 51e6);
      CHECK_ABSOLUTE(m.E90, m.E / 30, 5.1e6);
      CHECK_ABSOLUTE(m.G, m.E / 16, 5.1e6);
      CHECK_ABSOLUTE(m.density, 1.2 * *f.density_k, 5);
    } else if (m.kind == Kind::glulam) {  // EN 14080
      ++glulams;
      CHECK_ABSOLUTE(*f.f_m, 1e6 * std::stod(name.substr(2)), 0);
      CHECK_ABSOLUTE(*f.E_05, 5.0 / 6 * m.E, 100e6);
      CHECK_RELATIVE(m.density, 1.1 * *f.density_k, 0.025);
      if (name.ends_with('h')) CHECK_ABSOLUTE(*f.f_t0, 0.8 * *f.f_m, 0.11e6);
    } else if (m.kind == Kind::concrete) {  // EN 1992-1-1 table 3.1, last column
      ++concretes;
      const double f_ck = std::stod(name.substr(1));
      CHECK_ABSOLUTE(*f.f_ck, 1e6 * f_ck, 0);
      CHECK_ABSOLUTE(m.E, 22e9 * std::pow((f_ck + 8) / 10, 0.3), 0.5e9);
      const double f_ctm =
          f_ck <= 50 ? 0.3 * std::pow(f_ck, 2.0 / 3) : 2.12 * std::log(1 + (f_ck + 8) / 10);
      CHECK_ABSOLUTE(*f.f_ctm, 1e6 * f_ctm, 0.05e6);
    }
  }
  BOOST_TEST(softwoods == 12);
  BOOST_TEST(glulams == 14);
  BOOST_TEST(concretes == 14);
}

BOOST_AUTO_TEST_CASE(names_are_taken_as_typed) {
  BOOST_TEST(find_class("gl30c")->strength_class == "GL30c");
  BOOST_TEST(find_class("GL 30 C")->E == 13e9);
  BOOST_TEST((find_class("C30")->kind == Kind::softwood));
  BOOST_TEST((find_class("c30/37")->kind == Kind::concrete));
  BOOST_TEST(!find_class("C25"));
  using Names = std::vector<std::string>;
  BOOST_TEST(similar_classes("C25") == Names{"C25/30"});
  BOOST_TEST(similar_classes("C30/35") == Names{"C30/37"});
  BOOST_TEST(similar_classes("GL30") == (Names{"GL30c", "GL30h"}));
}

BOOST_AUTO_TEST_SUITE_END()
