// Lays out identified modes as text, JSON and CSV.
#include "output/identify/output.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "output/formats/csv.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

using validation::Identification;
using validation::IdentifiedMode;

/// Enough to show the first figure of the uncertainty.
int decimals_for(double uncertainty, int least, int most) {
  return std::clamp(static_cast<int>(std::ceil(-std::log10(std::max(uncertainty, 1e-9)))), least,
                    most);
}

std::string identified_shapes_text(const Identification& found) {
  constexpr int most_modes = 12, most_points = 24;
  TextTable table{.columns = {{"Shape, real part", Align::left}}, .indent = 0};
  for (int m = 0; m < std::min(count(found.modes), most_modes); ++m) {
    table.columns.push_back({fmt::format("mode {}", m + 1)});
    for (const validation::ShapeEstimate& value : found.modes[m].shape) {
      auto row = std::ranges::find_if(table.rows,
                                      [&](const auto& cells) { return cells[0] == value.point; });
      if (row == table.rows.end()) row = table.rows.insert(row, {value.point});
      row->resize(m + 2);
      row->back() = fixed(value.value.real(), 2);
    }
  }
  if (count(table.rows) > most_points)
    return fmt::format("The shapes have {} points; --json and --out give them.\n\n",
                       table.rows.size());
  return table.rows.empty() ? "" : to_text(table) + "\n";
}

Json curve_json(const validation::Curve& curve) {
  return Json::object({{"x", curve.x}, {"y", curve.y}});
}

}  // namespace

std::string identification_text(const Identification& found) {
  std::string text =
      paragraph(fmt::format(
          "From {}{}.", found.data,
          found.modes.empty() ? "" : ", by " + found.method + " and a maximum-likelihood fit")) +
      "\n";
  TextTable table{
      .columns = {{"Mode", Align::left}, {"Frequency, Hz"}, {"+/-"}, {"Damping, %"}, {"+/-"}},
      .indent = 0};
  for (const IdentifiedMode& mode : found.modes) {
    const int f = decimals_for(mode.frequency_uncertainty, 2, 4),
              d = decimals_for(100 * mode.damping_uncertainty, 2, 3);
    table.rows.push_back({std::to_string(table.rows.size() + 1), fixed(mode.frequency, f),
                          fixed(mode.frequency_uncertainty, f), fixed(100 * mode.damping, d),
                          fixed(100 * mode.damping_uncertainty, d)});
  }
  text += found.modes.empty()
              ? "No mode was found.\n"
              : to_text(table) + "\n" + identified_shapes_text(found) +
                    paragraph(
                        "+/- is one standard deviation, from the noise in this test alone. A mode "
                        "that the force or the sensors miss is not listed.");
  std::vector<std::string> tones;
  tones.reserve(found.tones.size());
  for (const double tone : found.tones) tones.push_back(significant(tone));
  if (!tones.empty())
    text += paragraph(fmt::format("Left out as hum or machinery, as they do not die away: {} Hz.",
                                  word_list(tones, "and")),
                      "note: ");
  for (const std::string& note : found.notes) text += paragraph(note, "note: ");
  return text;
}

Json identification_json(const Identification& found) {
  const auto motion = [](const validation::ShapeEstimate& v) {
    return Json::object({{"point", v.point},
                         {"real", v.value.real()},
                         {"imag", v.value.imag()},
                         {"uncertainty", v.uncertainty}});
  };
  const auto mode = [&](const IdentifiedMode& m) {
    return Json::object({{"frequency", m.frequency},
                         {"damping", m.damping},
                         {"frequency_uncertainty", m.frequency_uncertainty},
                         {"damping_uncertainty", m.damping_uncertainty},
                         {"shape", array_of(m.shape, motion)}});
  };
  return Json::object({{"data", found.data},
                       {"method", found.method},
                       {"modes", array_of(found.modes, mode)},
                       {"tones", found.tones},
                       {"notes", found.notes}});
}

Json identification_figures(const Identification& found) {
  const validation::IdentificationFigures& drawn = found.figures;
  Json json = with(identification_json(found), {{"record_name", drawn.record_name},
                                                {"record", curve_json(drawn.record)},
                                                {"decays", drawn.decays},
                                                {"spectrum_name", drawn.spectrum_name},
                                                {"spectrum", curve_json(drawn.spectrum)},
                                                {"fits", array_of(drawn.fits, curve_json)},
                                                {"coherence", curve_json(drawn.coherence)},
                                                {"stable_poles", curve_json(drawn.stable_poles)},
                                                {"other_poles", curve_json(drawn.other_poles)}});
  return Json::object({{"identified", std::move(json)}});
}

std::string identified_modes_csv(const Identification& found) {
  std::string modes = "mode,frequency (Hz),damping,model mode\n", shapes;
  for (int m = 0; m < count(found.modes); ++m) {
    modes += csv_row({m + 1, found.modes[m].frequency, found.modes[m].damping, nullptr});
    for (const validation::ShapeEstimate& value : found.modes[m].shape)
      shapes += csv_row({m + 1, value.point, value.value.real(), value.value.imag()});
  }
  return shapes.empty() ? modes : modes + "\nmode,point,real,imaginary\n" + shapes;
}

}  // namespace floorfem::output
