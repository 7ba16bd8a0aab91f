// Measurement CSV as spreadsheets and people write it.
#include <random>

#include "base/errors.hpp"
#include "check.hpp"
#include "scratch.hpp"
#include "validation/measurements/measurements.hpp"

BOOST_AUTO_TEST_SUITE(measurement_csv)

using namespace floorfem;
using namespace floorfem::validation;

Measurements csv(const std::string& text) { return parse_measurements(text, "test.csv"); }

std::string as_utf16(const std::string& latin) {
  std::string bytes = "\xff\xfe";
  for (const char c : latin) bytes += {c, '\0'};
  return bytes;
}

BOOST_AUTO_TEST_CASE(every_way_to_write_two_modes) {
  const std::string plain = "mode,frequency (Hz),damping (%)\n1,9.225,2.58\n2,13.188,3.27\n";
  for (const std::string& text : std::vector<std::string>{
           plain, "\xef\xbb\xbf" + plain, as_utf16(plain),
           "mode,frequency (Hz),damping (%)\r\n1,9.225,2.58\r\n2,13.188,3.27",
           "Mode;Frequency [Hz];Damping [%]\n1;9,225;2,58\n2;13,188;3,27\n",
           "sep=;\nMODE;FREQUENCY (HZ);DAMPING (%);;\n;;;;\n1;9,225;2,58;;\n\n2;13,188;3,27;;\n",
           "Test\nHall 2, 8 May\n\nmode\tf / Hz\tzeta\n1\t9.225\t0.0258\n2\t13.188\t0.0327\n",
           "mode,frequency_hz,damping_pct\n1,\"9,225\",\"2,58\"\n2,\"13,188\",\"3,27\"\n",
           "mode,\"Frequency, Hz\",Damping in %\n 2 , 13.188 , 3.27 \n 1 , 9.225 , 2.58 \n",
           "mode,frequency,damping\n,[Hz],[%]\n1,9.225,2.58\n2,13.188,3.27\nEnd of test\n",
           "mode,f,damping,remark\nMode 1,9.225 Hz,2.58%,\"a\nb\"\nMode 2,13.188 Hz,3.27 %,\n",
           ";Mod;Frekvens (Hz);D\xe4mpning (%)\n;1;9,225;2,58\n;2;13,188;3,27\n",
           "mode,frequency (Hz),damping (%)\n-,Hz,%\n1,9.225,2.58\n2,13.188,3.27\n",
           "No.,Nat. freq. [Hz],Modal damping ratio (%)\n1,9.225,2.58\n2,13.188,3.27\n",
           "Mode no.,f_exp (Hz),f_FE (Hz),Damp. (%)\n1st,9.225,9.4,2.58\n2nd,13.188,14,3.27\n",
           "mode,Resonance frequency (Hz),ξ (%)\nf1,9.225,2.58\nf2,13.188,3.27\nStd. dev.,0.04,0\n",
           "| mode | f (Hz) | zeta (%) |\n|---|--:|---|\n| 1 | 9.225 | 2.58 |\n|2|13.188|3.27|\n",
           "# note\nDamped Frequency (Hz),Damping (%)\n9.225,2.58\n# 11,1\n13.188,3.27\n"}) {
    BOOST_TEST_CONTEXT(text) {
      const auto modes = csv(text).modes;
      BOOST_REQUIRE_EQUAL(modes.size(), 2U);
      BOOST_CHECK_EQUAL(modes[1].name, "2");
      CHECK_RELATIVE(frequency_of(modes[0]), 9.225, 1e-12);
      CHECK_RELATIVE(frequency_of(modes[1]), 13.188, 1e-12);
      CHECK_RELATIVE(modes[1].damping.value_or(0), 0.0327, 1e-12);
    }
  }
}

BOOST_AUTO_TEST_CASE(swedish_names_in_every_encoding) {
  const std::string latin = "Lastfall\tGivare\tNedb\xf6jning (mm)\r\nsn\xf6\t\xc5tta\t4,62\r\n";
  const std::string utf8 = "Lastfall;Givare;NEDBÖJNING (mm)\rsnö;Åtta;4,62\r";
  std::string big_endian = as_utf16(latin);
  for (size_t i = 0; i < big_endian.size(); i += 2) std::swap(big_endian[i], big_endian[i + 1]);
  for (const std::string& bytes :
       {latin, utf8, "\xef\xbb\xbf" + utf8, as_utf16(latin), big_endian}) {
    const auto gauges = csv(bytes).deflections;
    BOOST_REQUIRE_EQUAL(gauges.size(), 1U);
    BOOST_CHECK_EQUAL(gauges[0].load_case, "snö");
    BOOST_CHECK_EQUAL(gauges[0].gauge, "Åtta");
    CHECK_RELATIVE(gauges[0].value, 4.62e-3, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(what_is_taken_for_granted_is_said) {
  const Measurements read = csv("frequency\n9,225\n13,188\n");
  CHECK_RELATIVE(frequency_of(read.modes.at(0)), 9.225, 1e-12);
  BOOST_CHECK_EQUAL(read.notes.size(), 2U);
}

BOOST_AUTO_TEST_CASE(nothing_is_dropped_in_silence) {
  const auto first_note = [](const std::string& text) { return csv(text).notes.at(0); };
  BOOST_CHECK(first_note("dial,d (mm)\n1,5.3\nmode,f (Hz)\n1,9.2\n").starts_with("test.csv:2:"));
  BOOST_CHECK(first_note("mode,f (Hz)\n1,9.2\n1,9.25\n").ends_with("9.2 Hz, is used."));
}

BOOST_AUTO_TEST_CASE(neighbours_decide_what_a_column_holds) {
  BOOST_CHECK(csv("f (Hz),peak (g)\n9,225\n").modes.at(0).frequency == 9.0);
  BOOST_CHECK_EQUAL(csv("No.,f (Hz)\n2,13\n").modes.at(0).name, "2");
  BOOST_CHECK_EQUAL(csv("No.,Vertical displacement (mm)\n2,4\n").deflections.at(0).gauge, "2");
  BOOST_CHECK_EQUAL(csv("Sensor ID,Position x (m),y coordinate (m)\na,4,1\n").points.at(0).at.x, 4);
  BOOST_CHECK_EQUAL(csv("No.,f (Hz),magnitude (m/N)\n1,1,1\n2,2,1\n").responses.size(), 1U);
  BOOST_CHECK_EQUAL(csv("mode,point,w\n1,a,0.5\n").modes.at(0).shape.size(), 1U);
  BOOST_CHECK(!csv("f (Hz),damping (%),SD (%)\n9,2,0.3\n").modes.at(0).uncertainty);
  BOOST_CHECK(
      csv("f (Hz),Std. Frequency [Hz],damping (%),SD (%)\n9,0.5,2,0.3\n").modes.at(0).uncertainty ==
      0.5);
  BOOST_CHECK(csv("point,Mode 1 (9.5 Hz)\na,1\nb,2\n").modes.at(0).frequency == 9.5);
}

BOOST_AUTO_TEST_CASE(a_merged_cell_gives_its_case_to_the_rows_below) {
  const auto gauges = csv("case,gauge,w (mm)\nsand,1,3\n,2,4\n,Max,4\nsnow,1,1\n").deflections;
  BOOST_REQUIRE_EQUAL(gauges.size(), 3U);
  BOOST_CHECK_EQUAL(gauges[1].load_case, "sand");
  BOOST_CHECK_EQUAL(gauges[2].load_case, "snow");
}

BOOST_AUTO_TEST_CASE(deflections_and_modes_in_one_file) {
  const Measurements read =
      csv("mode;frequency (Hz);uncertainty (%);model mode\n1;10;2;3\n\nStatic test\n"
          "Load case;Gauge;x (mm);y (m);Deflection (in);SD (mm)\nsand;Öst;4 000;0,3;−0,5;0,1\n"
          "sand;2;;;n/a\nsand;Medel;;;1\n");
  CHECK_RELATIVE(read.modes.at(0).uncertainty.value_or(0), 0.2, 1e-12);
  BOOST_CHECK(read.modes[0].model_mode == 3);
  BOOST_REQUIRE_EQUAL(read.deflections.size(), 1U);
  BOOST_CHECK_EQUAL(read.deflections[0].gauge, "Öst");
  BOOST_CHECK_EQUAL(read.deflections[0].load_case, "sand");
  CHECK_RELATIVE(read.deflections[0].value, -0.0127, 1e-12);
  CHECK_RELATIVE(read.deflections[0].uncertainty.value_or(0), 1e-4, 1e-12);
  CHECK_RELATIVE(read.points.at(0).at.x, 4.0, 1e-12);
}

BOOST_AUTO_TEST_CASE(shapes_join_their_frequencies_across_files) {
  const test::Scratch folder;
  const auto wide =
      folder.write("wide.csv", "point,x (m),y (m),Mode 1,mode_02\na,1,0,1,-1\nb,2,0,2,\n");
  const auto tall = folder.write("tall.csv", "mode,point,amplitude,phase (deg)\n2,b,3,90\n");
  const auto list = folder.write("frekvenser å.csv", "f (Hz)\n20\n10\n");
  const Measurements read = read_measurements({wide, tall, list});
  BOOST_CHECK_EQUAL(contents(read), "2 points and 2 modes (2 with shapes)");
  BOOST_CHECK_EQUAL(frequency_of(read.modes[1]), 20);
  BOOST_CHECK_EQUAL(read.modes[1].shape.at(0).value, -1.0);
  CHECK_RELATIVE(read.modes[1].shape.at(1).value.imag(), 3.0, 1e-12);
}

BOOST_AUTO_TEST_CASE(frequency_responses) {
  const auto complex = csv("f (Hz),Real ((m/s2)/N),Imag\n0,1,2\n0.5,3,4\n").responses.at(0);
  BOOST_CHECK(complex.kind == ResponseKind::accelerance && complex.has_phase);
  BOOST_CHECK_EQUAL(complex.value.at(1), std::complex(3.0, 4.0));
  const auto polar = csv("f (Hz);Magnitude [mm/kN];Phase [deg]\n1;2;180\n2;2;0\n").responses.at(0);
  BOOST_CHECK(polar.kind == ResponseKind::receptance);
  CHECK_RELATIVE(polar.value.at(0).real(), -2e-6, 1e-12);
  const auto size = csv("f (Hz),magnitude (g/N)\n1,1\n2,1\n").responses.at(0);
  BOOST_CHECK(!size.has_phase);
  CHECK_RELATIVE(size.value.at(0).real(), 9.80665, 1e-12);
  BOOST_CHECK_EQUAL(csv("f (Hz),|H| (m/s²/N)\n1,1\n2,1\n").responses.size(), 1U);
}

BOOST_AUTO_TEST_CASE(decibels_and_many_channels) {
  const auto level = csv("f (Hz),magnitude (dB re 1 g/N)\n1,-20\n2,0\n").responses.at(0);
  CHECK_RELATIVE(level.value.at(0).real(), 0.980665, 1e-12);
  const auto two =
      csv("f (Hz),A real (m/N),A imag (m/N),B real (mm/N),B imag (mm/N)\n1,1,2,3,4\n2,1,2,3,4\n")
          .responses;
  BOOST_CHECK_EQUAL(two.at(1).response_point, "B");
  CHECK_RELATIVE(two[1].value.at(0).imag(), 0.004, 1e-12);
}

BOOST_AUTO_TEST_CASE(even_lines_are_a_spectrum_and_a_few_peaks_are_modes) {
  std::string lines = "Frequency (Hz),Amplitude (dB)\n";
  for (int f = 1; f <= 24; ++f) lines += std::to_string(f) + ",1\n";
  BOOST_CHECK_EQUAL(contents(csv(lines)), "1 curve against frequency");
  BOOST_CHECK_EQUAL(contents(csv("Frequency (Hz),Peak acceleration (m/s2)\n8.1,0.31\n25.0,0.12\n")),
                    "2 modes (0 with shapes)");
}

BOOST_AUTO_TEST_CASE(periods_circular_frequencies_gaps_and_totals) {
  for (const char* text :
       {"mode,period (s)\n1,0.125\n", "mode,T (ms)\n1,125\n", "mode,omega (rad/s)\n1,50.26548246\n",
        "mode,f (Hz)\n1,8\n2,NaN\n", "mode,f (Hz),mass (%)\n1,8,81\nTotal,,81\n"}) {
    const auto modes = csv(text).modes;
    BOOST_REQUIRE_MESSAGE(modes.size() == 1, text);
    CHECK_RELATIVE(frequency_of(modes[0]), 8.0, 1e-9);
  }
}

BOOST_AUTO_TEST_CASE(specimens_give_their_mean_or_the_chosen_one) {
  for (const char* text : {"Specimen,f1 (Hz),f2 (Hz)\nA,7,24\nB,9,26\n",
                           "specimen,mode,f (Hz)\nA,1,7\nA,2,24\nB,1,9\nB,2,26\n"}) {
    const MeasuredMode first = csv(text).modes.at(0);
    CHECK_RELATIVE(frequency_of(first), 8.0, 1e-12);
    CHECK_RELATIVE(first.uncertainty.value_or(0), std::sqrt(2.0), 1e-12);
    BOOST_CHECK(parse_measurements(text, "", {.specimen = "B"}).modes.at(1).frequency == 26.0);
    CHECK_REFUSED(parse_measurements(text, "", {.specimen = "C"}), "it has \"A\" and \"B\"");
  }
}

BOOST_AUTO_TEST_CASE(faults_name_line_and_fix) {
  CHECK_REFUSED(csv("1,9.2\n2,13\n"), "no header row");
  CHECK_REFUSED(csv(""), "no header row");
  CHECK_REFUSED(csv("gauge,deflection\na,4.6\n"), "deflection (mm)");
  CHECK_REFUSED(csv("gauge,deflection (Hz)\na,4.6\n"), "test.csv:2");
  CHECK_REFUSED(csv("mode,frequency (Hz)\n1,9,2\n"), "more cells than the header");
  CHECK_REFUSED(csv("mode,f (Hz)\n1,abc\n2,-3\n"), "test.csv:3");
  CHECK_REFUSED(csv("mode,f (Hz)\n1,inf\n"), "test.csv:2");
  CHECK_REFUSED(csv("mode,f (Hz)\n1,1e-300\n"), "above zero");
  CHECK_REFUSED(csv("gauge,w (mm)\na,1e300\n"), "too large");
  CHECK_REFUSED(csv("mode,f (Hz),damping\n1,9,2.58\n"), "damping (%)");
  CHECK_REFUSED(csv("mode,f (Hz)\n1,9\n1,6\n"), "one test at a time");
  CHECK_REFUSED(csv("Test no.,f (Hz)\n1,9\n2,6\n"), "one test at a time");
  CHECK_REFUSED(csv("f (Hz),zeta\n9,0.02\nLoaded\nf (Hz),zeta\n6,0.02\n"), "one test at a time");
  CHECK_REFUSED(csv("gauge\tw (µm)\na\t5,300\n"), "5300");
  CHECK_REFUSED(csv("mode,f (Hz),frequency (Hz)\n1,9,6\n"), "repeats");
  CHECK_REFUSED(csv("point\tx (mm)\ty (mm)\na\t1,500\t0\n"), "1500");
  CHECK_REFUSED(csv("point,x (m),y (m)\na,1,0\na,2,0\n"), "two places");
  CHECK_REFUSED(csv("f (Hz),magnitude (m/N)\n1,-3\n2,1\n"), "decibels");
  CHECK_REFUSED(csv("Station,Reading\nA,7\n"), "\"Station\" and \"Reading\"");
  CHECK_REFUSED(csv("PK\3\4 xl/workbook.xml"), "a workbook");
  CHECK_REFUSED(csv("f (Hz),magnitude (m/N)\n2,1\n1,1\n"), "ascend");
}

BOOST_AUTO_TEST_CASE(damaged_files_are_read_or_refused) {
  const std::string whole =
      "mode;f (Hz);damping (%)\n1;9,2;2\n\"point\";x (m);y (m);mode 1\na;1;2;0,5\nb;2;2;1e-3\n"
      "gauge;deflection (mm)\na;4\nf (Hz);real (m/N);imag\n1;2;3\n2;3;4\n";
  BOOST_CHECK_EQUAL(contents(csv(whole)),
                    "2 points, 1 mode (1 with shapes), 1 deflection and 1 frequency response");
  std::mt19937 random(4);
  int refused = 0;
  for (int trial = 0; trial < 300; ++trial) {
    std::string text = whole.substr(0, 20 + random() % whole.size());
    text[random() % text.size()] = whole[random() % whole.size()];
    try {
      for (const MeasuredMode& mode : csv(text).modes) BOOST_CHECK(mode.frequency.value_or(1) > 0);
    } catch (const InputError&) {
      ++refused;
    }
  }
  BOOST_CHECK(refused > 0 && refused < 300);
}

BOOST_AUTO_TEST_SUITE_END()
