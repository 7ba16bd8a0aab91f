// Universal Files, written here record by record.
#include <algorithm>
#include <array>
#include <bit>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "check.hpp"
#include "validation/measurements/measurements.hpp"

BOOST_AUTO_TEST_SUITE(universal_file)

using namespace floorfem;
using namespace floorfem::validation;

Measurements uff(const std::string& bytes, const TestSetup& setup = {}) {
  return parse_measurements(bytes, "test.unv", setup);
}

std::string dataset(const std::string& type, const std::string& body) {
  return "    -1\n" + fmt::format("{:>6}\n", type) + body + "    -1\n";
}

std::string titles() { return "Bj\xe4lklag\nNONE\n\nNONE\nNONE\n"; }

std::string millimetres() {
  return dataset("164",
                 "         5mm (milli newton)            2\n"
                 "  1.00000000000000000D+03  1.00000000000000000D+03  1.0D+00\n  2.7315D+02\n");
}

std::string nodes() {
  return dataset(
             "15",
             "         7         0         0         8  4.00000E+03-3.00000E+02  0.00000E+00\n") +
         dataset("2411",
                 "         8         0         0        11\n   2.0D+03   5.0D+02   0.0D+00\n");
}

std::string normal_mode(int number, double frequency) {
  return dataset(
      "55", titles() +
                fmt::format(" 1 2 3 8 2 6\n 2 4 1 {}\n {:E} 1.0 0.02 0.0\n", number, frequency) +
                " 7\n 0.1 0.2 0.3 9 9 9\n 8\n 0.1 0.2-6.00000E-01 9 9 9\n");
}

/// Dataset 58 up to its values. `form` is record 7.
std::string function_head(const std::string& form, int type = 4, int direction = 3,
                          const std::string& motion = "NONE", const std::string& force = "NONE",
                          const std::string& abscissa = "Hz") {
  const auto axis = [](int kind, const std::string& unit) {
    return fmt::format("{:10}    0    0    0 {:20} {:20}\n", kind, "NONE", unit);
  };
  return titles() +
         fmt::format("{:5}{:10}{:5}{:10} {:10}{:10}{:4} {:10}{:10}{:4}\n", type, 0, 0, 0, "NONE", 7,
                     direction, "NONE", 8, 3) +
         form + "\n" + axis(type == 1 ? 17 : 18, type == 1 ? "s" : abscissa) + axis(12, motion) +
         axis(13, force) + axis(0, "NONE");
}

template <class Float>
std::string binary_function(const std::string& form, const std::vector<Float>& values, bool big) {
  std::string bytes;
  for (const Float value : values) {
    auto raw = std::bit_cast<std::array<char, sizeof(Float)>>(value);
    if (big != (std::endian::native == std::endian::big)) std::reverse(raw.begin(), raw.end());
    bytes.append(raw.begin(), raw.end());
  }
  return dataset(fmt::format("    58b {} 2 11 {} 0 0 0 0", big ? 2 : 1, bytes.size()),
                 function_head(form) + bytes);
}

bool has_note(const Measurements& read, const std::string& words) {
  return std::any_of(read.notes.begin(), read.notes.end(), [&](const std::string& note) {
    return note.find(words) != std::string::npos;
  });
}

BOOST_AUTO_TEST_CASE(nodes_units_and_normal_modes) {
  const Measurements read = uff(dataset("82", " 1 2 8\nline\n 7 8\n") + nodes() + millimetres() +
                                normal_mode(2, 14) + normal_mode(1, 9));
  BOOST_CHECK_EQUAL(contents(read), "2 points and 2 modes (2 with shapes)");
  CHECK_RELATIVE(read.points[0].at.y, -0.3, 1e-12);
  CHECK_RELATIVE(read.points[1].at.x, 2.0, 1e-12);
  BOOST_CHECK_EQUAL(read.modes[0].name, "1");
  BOOST_CHECK_EQUAL(frequency_of(read.modes[0]), 9);
  BOOST_CHECK(read.modes[0].damping == 0.02);
  BOOST_CHECK_EQUAL(read.modes[0].shape.at(1).point, "8");
  BOOST_CHECK_EQUAL(read.modes[0].shape[1].value, -0.6);
  BOOST_CHECK(has_note(read, "skipped dataset 82"));
  BOOST_CHECK(has_note(uff(nodes()), "SI units are assumed"));
}

BOOST_AUTO_TEST_CASE(modes_that_all_bear_one_number_stay_apart) {
  const auto modes = uff(normal_mode(0, 14) + normal_mode(0, 9)).modes;
  BOOST_REQUIRE_EQUAL(modes.size(), 2U);
  BOOST_CHECK_EQUAL(modes[1].name, "2");
}

BOOST_AUTO_TEST_CASE(complex_modes) {
  const std::string shape = " 7\n 0 0 0 0 0.5 -0.25\n";
  for (const std::string& file :
       {dataset("55", titles() + " 1 3 2 8 5 3\n 2 6 1 4\n -7.0 24.0 0 0 0 0\n" + shape),
        dataset("2414", " 1\nname\n 1\n" + titles() +
                            " 1 3 2 8 5 3\n 0 0 1 0 0 4 0 0\n 0 0\n 0 0 0 0 0 0\n -7 24 0 0 0 0\n" +
                            shape)}) {
    const MeasuredMode mode = uff(file).modes.at(0);
    BOOST_CHECK_EQUAL(mode.name, "4");
    CHECK_RELATIVE(frequency_of(mode), 25 / (2 * pi), 1e-12);
    CHECK_RELATIVE(mode.damping.value_or(0), 0.28, 1e-12);
    BOOST_CHECK_EQUAL(mode.shape.at(0).value, std::complex(0.5, -0.25));
  }
}

BOOST_AUTO_TEST_CASE(responses_as_text) {
  const std::string even = " 5 2 1 1.0 0.5 0.0", values = " 1.0 2.0 3.0 4.0 0.0 0.0\n";
  const auto in_g =
      uff(dataset("58", function_head(even, 4, -3, "g", "N") + values)).responses.at(0);
  BOOST_CHECK_EQUAL(in_g.name, "Bjälklag");
  BOOST_CHECK(in_g.response_point == "7" && in_g.force_point == "8");
  BOOST_CHECK(in_g.kind == ResponseKind::accelerance);
  BOOST_CHECK_EQUAL(in_g.frequency.at(1), 1.5);
  CHECK_RELATIVE(in_g.value.at(1).imag(), -4 * 9.80665, 1e-12);

  const std::string newton_mm = dataset("164", " 10\n 1000.0 1.0 1.0\n 273.15\n");
  const auto uneven =
      uff(newton_mm + dataset("58", function_head(" 2 2 0 0 0 0") + " 1 2 8 4\n")).responses.at(0);
  BOOST_CHECK(!uneven.has_phase);
  BOOST_CHECK_EQUAL(uneven.frequency.at(1), 8);
  CHECK_RELATIVE(uneven.value.at(1).real(), 0.004, 1e-12);

  BOOST_CHECK(has_note(uff(dataset("58", function_head(even, 1) + values)), "time history"));
  BOOST_CHECK(has_note(uff(dataset("58", function_head(even, 4, 1) + values)), "not vertical"));
}

BOOST_AUTO_TEST_CASE(a_label_decides_the_unit_and_an_unknown_one_is_not_si) {
  const std::string even = " 5 2 1 1.0 1.0 0.0", values = " 2.0 0.0 2.0 0.0\n",
                    pounds = dataset("164", " 7\n 39.37007874 0.2248089431 1.0\n 459.67\n");
  const auto labelled = [&](const char* motion, const char* force, const char* abscissa = "Hz") {
    return dataset("58", function_head(even, 4, 3, motion, force, abscissa) + values);
  };
  const auto level = [](const std::string& file) {
    return uff(file).responses.at(0).value[0].real();
  };
  CHECK_RELATIVE(level(labelled("(1/N)*(m/s^2)", "NONE")), 2.0, 1e-12);
  CHECK_RELATIVE(level(labelled("mm/s2", "N")), 0.002, 1e-12);
  CHECK_RELATIVE(level(millimetres() + labelled("mm/s2", "mN")), 2.0, 1e-12);
  CHECK_RELATIVE(level(pounds + labelled("g", "NONE")), 2 * 9.80665 / 4.4482216, 1e-7);
  CHECK_RELATIVE(uff(labelled("g", "N", "rad/s")).responses.at(0).frequency[1], 1 / pi, 1e-12);
  const Measurements volts = uff(labelled("V", "N"));
  BOOST_CHECK(volts.responses.empty() && has_note(volts, "no level"));
  BOOST_CHECK(uff(labelled("g", "N", "order")).responses.empty());
}

BOOST_AUTO_TEST_CASE(columns_that_are_full_need_no_spaces) {
  const auto read =
      uff(dataset("58", function_head(" 5 2 1 1.0 1.0 0.0") +
                            "1.000000E+0002.000000E+0003.000000E+0004.000000E+000\n"));
  BOOST_CHECK_EQUAL(read.responses.at(0).value.at(1), std::complex(3.0, 4.0));
}

BOOST_AUTO_TEST_CASE(poles_in_hertz_have_a_positive_real_part) {
  // Modal A is 2 i omega for a unit modal mass.
  const std::string file = dataset(
      "55", titles() + " 1 3 2 8 5 3\n 2 6 1 1\n 0.16 8.0 0 100.531 0 0\n 7\n 0 0 0 0 1 0\n");
  const MeasuredMode mode = uff(file).modes.at(0);
  CHECK_RELATIVE(frequency_of(mode), 8.0, 1e-3);
  CHECK_RELATIVE(mode.damping.value_or(0), 0.02, 1e-3);
  CHECK_RELATIVE(frequency_of(uff(file, {.poles_in_hertz = false}).modes.at(0)), 4 / pi, 1e-3);
}

BOOST_AUTO_TEST_CASE(coordinate_systems_carry_positions_and_directions) {
  // System 2 stands at (1, 0, 0), turned half a turn about x.
  const std::string node_7 = dataset("15", " 7 2 2 8 3.0 0.5 0.0\n 8 0 0 8 0.0 2.0 0.0\n");
  for (const std::string& system :
       {dataset("18", " 2 0 0 8 1\nover\n 1 0 0 2 0 0\n 1 0 -1\n"),
        dataset("2420", " 1\npart\n 2 0 8\nover\n 1 0 0\n 0 -1 0\n 0 0 -1\n 1 0 0\n")}) {
    const Measurements read = uff(system + node_7 + normal_mode(1, 9));
    CHECK_ABSOLUTE(distance(read.points.at(0).at, {4, -0.5}), 0, 1e-12);
    CHECK_RELATIVE(read.modes.at(0).shape.at(0).value.real(), -0.3, 1e-12);
    CHECK_RELATIVE(read.modes[0].shape.at(1).value.real(), -0.6, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(the_user_gives_the_frame) {
  const std::string upright = dataset("15", " 7 0 0 8 4 0 2\n 8 0 0 8 1 0 0\n") + normal_mode(1, 9);
  BOOST_CHECK_EQUAL(uff(upright).modes.at(0).shape.at(0).value, 0.2);
  BOOST_CHECK(has_note(uff(upright), "y is taken as vertical"));
  const Measurements placed =
      uff(upright, {.vertical = 1, .turn = pi / 2, .origin = {5, 1}, .length_unit = 0.5});
  CHECK_ABSOLUTE(distance(placed.points.at(0).at, {4, 3}), 0, 1e-12);
  const std::string along_x = dataset("58", function_head(" 2 2 0 0 0 0", 4, 1) + " 1 2 8 4\n");
  BOOST_CHECK(has_note(uff(along_x), "--vertical"));
}

BOOST_AUTO_TEST_CASE(time_histories) {
  std::string values;
  for (int i = 0; i < 30; ++i) values += fmt::format(" {}\n", i % 7);
  const TimeRecord record =
      uff(dataset("58", function_head(" 2 30 1 0 0.01 0", 1, -3, "g") + values)).records.at(0);
  CHECK_RELATIVE(record.rate, 100.0, 1e-9);
  CHECK_RELATIVE(record.channels.at(0).samples.at(2), -2 * 9.80665, 1e-12);
}

BOOST_AUTO_TEST_CASE(responses_in_binary) {
  const auto newlines = std::bit_cast<float>(0x0a0a0a0aU);
  for (const bool big : {false, true}) {
    const Measurements read = uff(binary_function<float>(" 5 2 1 0 2 0", {newlines, 2, 3, 4}, big) +
                                  binary_function<double>(" 6 2 0 0 0 0", {1, 0, 0, 2, 3, 4}, big));
    BOOST_REQUIRE_EQUAL(read.responses.size(), 2U);
    for (const MeasuredResponse& response : read.responses) {
      BOOST_CHECK_EQUAL(response.frequency.at(1), 2);
      BOOST_CHECK_EQUAL(response.value.at(1), std::complex(3.0, 4.0));
    }
  }
}

BOOST_AUTO_TEST_CASE(faults_name_line_and_dataset) {
  CHECK_REFUSED(uff(dataset("15", " 1 0 0 8 1.0 x 0\n")),
                "test.unv:3: dataset 15: expected numbers");
  CHECK_REFUSED(uff(dataset("15", " 1 0 0 8 1.0 nan 0\n")), "expected numbers");
  CHECK_REFUSED(uff(dataset("164", " 1\n 0.0 1.0 1.0\n")), "above zero");
  CHECK_REFUSED(uff(dataset("58", function_head(" 5 2000000000 1 0 1 0") + " 1 2\n")),
                "ends before");
  CHECK_REFUSED(uff(binary_function<float>(" 5 9 1 0 2 0", {1, 2}, false)), "do not hold");
}

BOOST_AUTO_TEST_CASE(a_file_cut_short_is_refused) {
  const std::string whole = normal_mode(1, 9);
  for (size_t size = whole.find("55") + 2; size + 2 < whole.size(); ++size)
    BOOST_CHECK_THROW(uff(whole.substr(0, size)), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
