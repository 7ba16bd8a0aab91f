// Quantities as engineers type them.
#include "model/units/units.hpp"

#include <random>

#include "base/numbers.hpp"
#include "check.hpp"

BOOST_AUTO_TEST_SUITE(quantities)

using namespace floorfem;
using namespace floorfem::model;

struct Form {
  const char* text;
  Dimension dimension;
  double si;
};

void check_forms(std::initializer_list<Form> forms, double tolerance) {
  for (const auto& [text, dimension, si] : forms) {
    BOOST_TEST_INFO(text);
    CHECK_RELATIVE(parse_quantity(text, dimension), si, tolerance);
  }
}

BOOST_AUTO_TEST_CASE(metric_forms) {
  check_forms({{"2,16 m", dim::length, 2.16},
               {"0,300 m", dim::length, 0.3},
               {"1234,500 mm", dim::length, 1.2345},
               {"1 500,250 mm", dim::length, 1.50025},
               {"1,500.5 mm", dim::length, 1.5005},
               {"1.500,5 mm", dim::length, 1.5005},
               {"1,500,000 N", dim::force, 1.5e6},
               {" .5m ", dim::length, 0.5},
               {"+8. M", dim::length, 8},
               {"\u22120.3\u00A0m", dim::length, -0.3},
               {"80 millimetres", dim::length, 0.08},
               {"250 µm", dim::length, 250e-6},
               {"35 000 N/mm", dim::stiffness, 35e6},
               {"35\u202F000 N / mm", dim::stiffness, 35e6},
               {"35'000 N/mm", dim::stiffness, 35e6},
               {"35 MN/m", dim::stiffness, 35e6},
               {"3.2 kN/m²", dim::pressure, 3200},
               {"3.2kPa", dim::pressure, 3200},
               {"3.2 KN/M2", dim::pressure, 3200},
               {"3.2 kN m-2", dim::pressure, 3200},
               {"3.2 kN·m⁻²", dim::pressure, 3200},
               {"3.2 kN per m**2", dim::pressure, 3200},
               {"13000 N/mm^2", dim::modulus, 13e9},
               {"1.3e4 MPa", dim::modulus, 13e9},
               {"1,3E+4 mpa", dim::modulus, 13e9},
               {"1.3×10⁴ MPa", dim::modulus, 13e9},
               {"1.3 x 10^4 Mpa", dim::modulus, 13e9},
               {"45°", dim::angle, pi / 4},
               {"45 degrees", dim::angle, pi / 4},
               {"0.5 rad", dim::angle, 0.5},
               {"2.5 t/m³", dim::density, 2500},
               {"0.42 g/cm3", dim::density, 420},
               {"30 kN/mm/m", dim::line_stiffness, 30e6},
               {"30 kN/(mm m)", dim::line_stiffness, 30e6},
               {"30 N/mm2", dim::line_stiffness, 30e6},
               {"100 kNm/rad/m", dim::line_rotational_stiffness, 1e5},
               {"100 kN·m/m/rad", dim::line_rotational_stiffness, 1e5},
               {"1 Nm/deg", dim::rotational_stiffness, 180 / pi},
               {"83.4 MNm2", dim::bending_stiffness, 83.4e6},
               {"1e12 Nmm²", dim::bending_stiffness, 1e6},
               {"-15 °C", dim::temperature, -15},
               {"1e-5 /K", dim::expansion, 1e-5},
               {"1e-5 1/°C", dim::expansion, 1e-5},
               {"28 days", dim::age, 2419200},
               {"2 %", dim::number, 0.02},
               {"-0,4 ‰", dim::number, -4e-4},
               {"0.4 mm/m", dim::number, 4e-4}},
              1e-14);
  BOOST_TEST(parse_quantity("2160 mm", dim::length) == 2.16);
}

// The factors are those of NIST Special Publication 811, to its seven digits.
BOOST_AUTO_TEST_CASE(american_forms) {
  check_forms({{"2 in", dim::length, 0.0508},           {"2\"", dim::length, 0.0508},
               {"10 feet", dim::length, 3.048},         {"10'", dim::length, 3.048},
               {"8'-6\"", dim::length, 2.5908},         {"8′6″", dim::length, 2.5908},
               {"-8 ft 6 in", dim::length, -2.5908},    {"5 1/2 in", dim::length, 0.1397},
               {"5-1/2\"", dim::length, 0.1397},        {"5½\"", dim::length, 0.1397},
               {"3/4 in", dim::length, 0.01905},        {"1' 0 1/2\"", dim::length, 0.3175},
               {"1 psi", dim::modulus, 6894.757},       {"1 ksi", dim::modulus, 6894757},
               {"1 psf", dim::pressure, 47.88026},      {"1 lb/ft2", dim::pressure, 47.88026},
               {"1 psf", dim::mass_per_area, 4.882428}, {"1 pcf", dim::density, 16.01846},
               {"1 lb/ft³", dim::density, 16.01846},    {"1 plf", dim::line_load, 14.59390},
               {"2 kips", dim::force, 8896.444},        {"1 kip/in", dim::stiffness, 175126.8},
               {"1 kip-ft", dim::moment, 1355.818},     {"9 °F", dim::temperature, 5}},
              5e-7);
}

BOOST_AUTO_TEST_CASE(doubtful_forms_are_refused_with_their_cause) {
  CHECK_REFUSED(parse_quantity("1,500 mm", dim::length), "can mean \"1.5 mm\" or \"1500 mm\"");
  CHECK_REFUSED(parse_quantity("80", dim::size), "such as \"80 mm\"");
  CHECK_REFUSED(parse_quantity("35 kN", dim::stiffness), "is a force, but a stiffness is needed");
  CHECK_REFUSED(parse_quantity("25 kN/m3", dim::density), "write \"2548 kg/m3\"");
  CHECK_REFUSED(parse_quantity("100 kg", dim::force), "write \"0.981 kN\"");
  CHECK_REFUSED(parse_quantity("100 kNm/m", dim::line_rotational_stiffness), "lacks \"/rad\"");
  CHECK_REFUSED(parse_quantity("50 rad/s", dim::frequency), "Hz");
  CHECK_REFUSED(parse_quantity("3 kPaa", dim::pressure), "the nearest is kPa");
  CHECK_REFUSED(parse_quantity("1 mn/m", dim::stiffness), "not a known unit");
  CHECK_REFUSED(parse_quantity("1.2.3 m", dim::length), "misplaced separator");
  CHECK_REFUSED(parse_quantity("1e999 m", dim::length), "too large");
  CHECK_REFUSED(parse_quantity("1e308 km", dim::length), "too large");
  for (const char* text :
       {"", "m", "nan m", "inf m", "2 m/", "2 3 m", "35 00 mm", "2 m + 3 m", "2-3 m", "2-3 in",
        "1/0 in", "1/2 m", "2 (m", "2 m0", "--2 m", "0x10 m", "8 ft 6"})
    CHECK_REFUSED(parse_quantity(text, dim::length), "\"");
}

BOOST_AUTO_TEST_CASE(the_decimal_mark_can_be_known) {
  BOOST_TEST(parse_number("1,500", DecimalMark::comma) == 1.5);
  BOOST_TEST(parse_number("1,500", DecimalMark::point) == 1500);
  BOOST_TEST(parse_number("1.500") == 1.5);
  BOOST_TEST(!try_number("1,500"));
  BOOST_TEST(!try_number("1.500", DecimalMark::comma));
  BOOST_TEST(!try_number("1,5", DecimalMark::point));
  CHECK_REFUSED(parse_number("9 Hz"), "not a number");
  BOOST_TEST(unit_factor("mm", dim::length) == 1e-3);
  CHECK_REFUSED(unit_factor("Hz", dim::length), "not a unit for a length");
}

BOOST_AUTO_TEST_CASE(what_is_written_reads_back) {
  BOOST_TEST(format_quantity(35e6, dim::stiffness) == "35 kN/mm");
  BOOST_TEST(format_quantity(11049e6, dim::modulus, 2) == "11000 MPa");
  BOOST_TEST(parse_quantity("20 kN/mm").dimension.unit == "kN/mm");
  std::mt19937 random(1);
  std::uniform_real_distribution<double> exponent(-12, 12);
  for (int i = 0; i < 200; ++i)
    for (const Dimension& dimension : {dim::number, dim::size, dim::angle, dim::modulus, dim::age,
                                       dim::expansion, dim::line_rotational_stiffness}) {
      const double value = std::pow(10, exponent(random)) * (i % 2 == 0 ? 1 : -1);
      CHECK_RELATIVE(parse_quantity(format_quantity(value, dimension, 15), dimension), value,
                     1e-14);
    }
}

BOOST_AUTO_TEST_SUITE_END()
