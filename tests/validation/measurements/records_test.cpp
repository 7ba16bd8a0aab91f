// Time records as phones, loggers and sound cards write them.
#include <bit>
#include <cstdint>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "check.hpp"
#include "validation/measurements/measurements.hpp"

BOOST_AUTO_TEST_SUITE(time_records)

using namespace floorfem;
using namespace floorfem::validation;

constexpr double gravity = standard_gravity;
double tone(double t) { return std::sin(2 * pi * 8.3 * t); }

/// 300 rows at 100 Hz. In `row`, {0} is the time, {1} the tone, {2} the time in ms, {3} the tone
/// with gravity, and {4} the tone in g.
std::string logged(std::string head, const char* row, bool decimal_commas = false) {
  for (int i = 0; i < 300; ++i) {
    const double t = i / 100.0;
    std::string line =
        fmt::format(fmt::runtime(row), t, tone(t), 10 * i, tone(t) + gravity, tone(t) / gravity);
    if (decimal_commas) std::ranges::replace(line, '.', ',');
    head += line;
  }
  return head;
}

Measurements read(const std::string& bytes, const TestSetup& setup = {}) {
  return parse_measurements(bytes, "record", setup);
}

void check_tone(const Measurements& measured, double size = 1, double tolerance = 1e-4) {
  BOOST_REQUIRE_EQUAL(measured.records.size(), 1U);
  const TimeRecord& record = measured.records[0];
  CHECK_RELATIVE(record.rate, 100.0, 1e-6);
  BOOST_REQUIRE_EQUAL(record.channels.size(), 1U);
  const std::vector<double>& x = record.channels[0].samples;
  CHECK_ABSOLUTE(x.at(203) - x[0], size * tone(2.03), tolerance);
}

BOOST_AUTO_TEST_CASE(every_way_to_log_one_tone) {
  const std::string labview =
      "LabVIEW Measurement\t\nDecimal_Separator\t,\n***End_of_Header***\t\n\nChannels\t1\t\n"
      "Y_Unit_Label\tg\t\nX_Dimension\tTime\t\nX0\t0,0\t\nDelta_X\t1,000000E-2\t\n"
      "***End_of_Header***\t\t\nX_Value\tAcceleration\tComment\n";
  for (const std::string& text :
       {logged("time (s),a (m/s2)\n", "{0},{1:.6f}\n"),
        logged("Zeit [ms];a [g]\r\n", "{2};{4:.7f}\r\n", true),
        logged("t\tacc\ns\tm/s^2\n", "{0}\t{1:.6e}\n"),
        logged("Logger 7\nSample rate: 100 Hz\n\naz (g)\n", "{4:.7f}\n"),
        logged("", "  {0:.2f}  {1:.6f}\n"),
        logged("\"Time (s)\",\"Acceleration x (m/s^2)\",\"Acceleration y (m/s^2)\","
               "\"Acceleration z (m/s^2)\",\"Absolute acceleration (m/s^2)\"\n",
               "{0},0.1,0.2,{3:.6f},{3:.6f}\n"),
        logged("time,ax (m/s2),ay (m/s2),az (m/s2)\n", "{0},0.1,{3:.6f},0.2\n"),
        logged("time,a (m/s2)\n", "2024-05-08 12:00:0{0:.3f},{1:.6f}\n"),
        logged(labview, "\t{4:.7f}\n", true)}) {
    BOOST_TEST_CONTEXT(text.substr(0, 60)) { check_tone(read(text)); }
  }
}

BOOST_AUTO_TEST_CASE(a_record_without_times_needs_its_rate) {
  const std::string text = logged("a (m/s2)\n", "{1:.6f}\n");
  CHECK_REFUSED(read(text), "--rate");
  check_tone(read(text, {.rate = 100}));
}

BOOST_AUTO_TEST_CASE(a_damaged_line_near_the_top_is_no_header) {
  std::string text = logged("time (s),a (m/s2)\n", "{0},{1:.6f}\n");
  text.replace(text.find("0.02,"), 4, "#REF!");
  const Measurements measured = read(text);
  BOOST_CHECK_EQUAL(measured.records.size(), 1U);
  BOOST_CHECK(measured.notes.at(0).ends_with("left out: 1"));
}

BOOST_AUTO_TEST_CASE(a_unit_that_is_not_known_is_not_si) {
  BOOST_CHECK(!read(logged("t (s),a (mV)\n", "{0},{1}\n")).records.at(0).channels.at(0).in_si);
}

BOOST_AUTO_TEST_CASE(uneven_times_are_interpolated_and_gaps_part_the_record) {
  std::string text = "t (s),a (m/s2)\n";
  for (int i = 0; i < 600; ++i) {
    const double t = i / 100.0 + 0.003 * std::sin(1.7 * i * i) + (i < 300 ? 0 : 5);
    if (i != 100) text += fmt::format("{:.6f},{:.6f}\n", t, tone(t));
  }
  const Measurements measured = read(text);
  BOOST_REQUIRE_EQUAL(measured.records.size(), 2U);
  const TimeRecord& first = measured.records[0];
  // Half of what straight lines would miss, (2 pi f dt)^2 / 8: 3 %, or 13 % at the lost sample.
  for (int i = 10; i < 280; ++i)
    CHECK_ABSOLUTE(first.channels[0].samples.at(i), tone(i / first.rate),
                   std::abs(i / first.rate - 1) < 0.01 ? 0.065 : 0.015);
}

std::string wave_file(int coding, int width, double (*sample)(double)) {
  const auto bytes = [](std::int64_t value, int size) {
    std::string text;
    for (int i = 0; i < size; ++i) text += static_cast<char>(value >> (8 * i));
    return text;
  };
  std::string data;
  for (int i = 0; i < 300; ++i) data += bytes(std::llround(sample(i / 100.0)), width);
  return "RIFF" + bytes(36 + count(data), 4) + "WAVEfmt " + bytes(16, 4) + bytes(coding, 2) +
         bytes(1, 2) + bytes(100, 4) + bytes(100L * width, 4) + bytes(width, 2) +
         bytes(8L * width, 2) + "data" + bytes(count(data), 4) + data;
}

BOOST_AUTO_TEST_CASE(wave_files) {
  check_tone(read(wave_file(1, 1, [](double t) { return 128 + 64 * tone(t); })), 0.5, 1.0 / 256);
  check_tone(read(wave_file(1, 2, [](double t) { return 0x4000 * tone(t); })), 0.5);
  check_tone(read(wave_file(1, 3, [](double t) { return 0x400000 * tone(t); })), 0.5);
  check_tone(read(wave_file(3, 4, [](double t) -> double {
    return std::bit_cast<std::uint32_t>(static_cast<float>(tone(t)));
  })));
  CHECK_REFUSED(read(wave_file(2, 1, tone)), "compressed");
}

BOOST_AUTO_TEST_SUITE_END()
