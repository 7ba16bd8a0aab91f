// floorfem response, as a user runs it.
#include <complex>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "program.hpp"

BOOST_AUTO_TEST_SUITE(response_command_test)

using floorfem::pi;
using floorfem::square;

/// A beam in all but name: EI = 20 MNm2, 500 kg/m and 7.5 m. Its probe is called 7, as a node is.
const std::string strip = R"([materials.slab]
E = "30 GPa"
nu = 0
density = "2500 kg/m3"
[[panel]]
x = ["0 m", "7.5 m"]
y = ["0 m", "1 m"]
layers = [{ material = "slab", thickness = "200 mm" }]
[[support]]
x = "0 m"
[[support]]
x = "7.5 m"
[[probe]]
name = "7"
at = ["3.75 m", "0.5 m"]
[response]
damping = "5 %"
frequencies = ["1 Hz", "12 Hz"]
)";

/// At midspan, by the beam's sine series.
std::complex<double> beam_receptance(double frequency) {
  std::complex<double> sum;
  for (int n = 1; n < 40; n += 2) {
    const double omega = square(n * pi / 7.5) * std::sqrt(20e6 / 500);
    const double r = 2 * pi * frequency / omega;
    sum += 1 / (1875 * square(omega)) / std::complex(1 - r * r, 0.1 * r);
  }
  return sum;
}

/// Dataset 58b: 111 complex doubles from 1 Hz in steps of 0.1, acceleration over force at node 7.
std::string binary_universal_file() {
  std::string values;
  for (int i = 10; i <= 120; ++i) {
    const auto accelerance = -square(2 * pi * i / 10) * beam_receptance(i / 10.0);
    values.append(reinterpret_cast<const char*>(&accelerance), sizeof accelerance);
  }
  std::string text = fmt::format("    -1\n    58b{:6}{:6}{:12}{:12}{:6}{:6}{:12}{:12}\n", 1, 2, 11,
                                 values.size(), 0, 0, 0, 0);
  text += "midspan\nNONE\nNONE\nNONE\nNONE\n";
  text += fmt::format("{:5}{:10}{:5}{:10} {:10}{:10}{:4} {:10}{:10}{:4}\n", 4, 0, 0, 0, "NONE", 7,
                      3, "NONE", 7, 3);
  text += fmt::format("{:10}{:10}{:10}{:13.5E}{:13.5E}{:13.5E}\n", 6, 111, 1, 1.0, 0.1, 0.0);
  for (const int quantity : {18, 12, 13, 0})
    text += fmt::format("{:10}{:5}{:5}{:5} {:20} {:20}\n", quantity, 0, 0, 0, "NONE", "NONE");
  return text + values + "    -1\n";
}

BOOST_AUTO_TEST_CASE(a_beams_closed_form_is_met_from_csv_and_from_a_universal_file) {
  const test::Scratch scratch;
  std::string csv = "frequency (Hz),real (m/N),imaginary (m/N)\n";
  for (int i = 10; i <= 120; ++i)
    csv += fmt::format("{},{},{}\n", i / 10.0, beam_receptance(i / 10.0).real(),
                       beam_receptance(i / 10.0).imag());
  const std::string model = scratch.write("strip.toml", strip);
  for (const std::string& file :
       {scratch.write("test.csv", csv), scratch.write("test.uff", binary_universal_file())}) {
    const auto json =
        test::floorfem_json({"response", model, file, "--set", "response.force_at=\"7\"", "--set",
                             "response.response_at=\"7\""});
    const auto& pair = json.at("hammer").at("pairs").at(0);
    BOOST_TEST(pair.at("measured").at("frac").get<double>() > 0.999);
    CHECK_RELATIVE(pair.at("measured").at("rms_ratio").get<double>(), 1.0, 0.005);
    CHECK_RELATIVE(pair.at("static_flexibility").get<double>(), std::pow(7.5, 3) / 48 / 20e6,
                   0.005);
  }
  const test::Run unplaced = test::floorfem({"response", model, scratch.path("test.csv")});
  BOOST_TEST(unplaced.status == 2);
  CHECK_CONTAINS(unplaced.err, "response.force_at");
}

BOOST_AUTO_TEST_CASE(a_band_too_wide_is_refused_and_lines_too_far_apart_draw_a_warning) {
  const test::Scratch scratch;
  const auto with = [&](const std::string& setting) {
    return test::floorfem({"response", scratch.write("strip.toml", strip), "--set", setting});
  };
  CHECK_CONTAINS(with("response.frequencies.2=50 kHz").err, "Narrow response.frequencies");
  CHECK_CONTAINS(with("response.frequency_step=1 Hz").err, "may step over a peak");
}

BOOST_AUTO_TEST_CASE(files_follow_the_last_run) {
  const test::Scratch scratch;
  std::vector<std::string> command{"response", scratch.write("strip.toml", strip), "--out",
                                   scratch.path("out")};
  CHECK_CONTAINS(test::floorfem(command).out, "at (3.75, ");
  CHECK_CONTAINS(scratch.read("out/footfall.vtu"), "Name=\"response_factor\"");
  CHECK_CONTAINS(scratch.read("out/footfall.csv"), "response_factor");
  CHECK_CONTAINS(scratch.read("out/frequency-response.csv"), "phase (deg)");
  CHECK_CONTAINS(scratch.read("out/impulse-response.csv"), "velocity (m/s)");
  command.emplace_back("--footfall");
  BOOST_TEST(test::floorfem(command).status == 0);
  BOOST_TEST(!std::filesystem::exists(scratch.path("out/impulse-response.csv")));
}

BOOST_AUTO_TEST_SUITE_END()
