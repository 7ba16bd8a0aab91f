// Lays out a comparison as text and as JSON.
#include "output/compare/output.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"
#include "output/solve/json.hpp"

namespace floorfem::output {
namespace {

using validation::Comparison;
using validation::TheoryComparison;

const validation::ModePair* pair_of(const TheoryComparison& theory, int measured) {
  const auto found = std::find_if(theory.modes.begin(), theory.modes.end(),
                                  [&](const auto& pair) { return pair.measured == measured; });
  return found == theory.modes.end() ? nullptr : &*found;
}

void add_theory_columns(const Comparison& comparison, TextTable& table) {
  for (const TheoryComparison& theory : comparison.theories)
    table.columns.insert(table.columns.end(), {{analysis::name_of(theory.theory)}, {""}});
}

std::string error_cell(const std::optional<double>& error) {
  return error ? signed_percent(*error) : "";
}

std::string compared_modes_text(const Comparison& comparison) {
  const auto& modes = comparison.measured.modes;
  if (modes.empty()) return "";
  TextTable table{.columns = {{"Mode, Hz", Align::left}, {"measured"}, {"damping"}}, .indent = 0};
  add_theory_columns(comparison, table);
  table.columns.insert(table.columns.end(), {{"MAC"}, {"paired with", Align::left}});
  for (int m = 0; m < count(modes); ++m) {
    const std::optional<double> damping = modes[m].damping;
    auto& row = table.rows.emplace_back();
    row = {modes[m].name, fixed(frequency_of(modes[m]), 3), damping ? percent(*damping, 2) : ""};
    const validation::ModePair* pair = nullptr;
    for (const TheoryComparison& theory : comparison.theories) {
      pair = pair_of(theory, m);
      row.push_back(pair != nullptr ? fixed(pair->frequency, 2) : "");
      row.push_back(pair != nullptr ? signed_percent(pair->error) : "");
    }
    if (pair == nullptr || pair->description.empty()) continue;
    row.push_back(pair->mac ? fixed(*pair->mac, 2) : "");
    row.push_back(fmt::format("{}: {}", pair->predicted + 1, pair->description));
  }
  return to_text(table) + "\n";
}

std::string mac_text(const Comparison& comparison) {
  const TheoryComparison& finest = comparison.theories.back();
  if (finest.mac.empty()) return "";
  constexpr int columns_in_a_block = 14;
  std::string text;
  for (int from = 0; from < count(finest.frequencies); from += columns_in_a_block) {
    const int to = std::min(from + columns_in_a_block, count(finest.frequencies));
    TextTable table{
        .columns = {{"MAC, " + analysis::name_of(finest.theory) + " mode", Align::left}},
        .indent = 0};
    for (int p = from; p < to; ++p) table.columns.push_back({std::to_string(p + 1)});
    for (int m = 0; m < count(finest.mac); ++m) {
      if (finest.mac[m].empty()) continue;
      auto& row = table.rows.emplace_back(1, "measured " + comparison.measured.modes[m].name);
      for (int p = from; p < to; ++p) row.push_back(fixed(finest.mac[m][p], 2));
    }
    text += to_text(table) + "\n";
  }
  return text;
}

std::string compared_deflections_text(const Comparison& comparison) {
  const auto& deflections = comparison.measured.deflections;
  const auto& means = comparison.theories.front().means;
  std::string text;
  for (int c = 0; c < count(means); ++c) {
    TextTable table{.columns = {{means[c].load_case + ", mm", Align::left}, {"measured"}},
                    .indent = 0};
    add_theory_columns(comparison, table);
    for (int g = 0; g < count(deflections); ++g) {
      if (deflections[g].load_case != means[c].load_case) continue;
      auto& row = table.rows.emplace_back();
      row = {deflections[g].gauge, fixed(1e3 * deflections[g].value, 2)};
      for (const TheoryComparison& theory : comparison.theories)
        row.insert(row.end(), {fixed(1e3 * theory.gauges[g].deflection, 2),
                               error_cell(theory.gauges[g].error)});
    }
    if (table.rows.size() > 1) {
      auto& row = table.rows.emplace_back();
      row = {"mean", fixed(1e3 * means[c].measured, 2)};
      for (const TheoryComparison& theory : comparison.theories)
        row.insert(row.end(),
                   {fixed(1e3 * theory.means[c].predicted, 2), error_cell(theory.means[c].error)});
    }
    text += to_text(table) + "\n";
  }
  return text;
}

std::string implied_text(const Comparison& comparison) {
  if (comparison.implied.empty() || !comparison.solution.hand)
    return paragraph(
        "No stiffness is implied: that takes the hand method on rigid supports, and a first "
        "frequency or a deflection. `floorfem calibrate` fits any model.",
        "note: ");
  TextTable table{
      .columns = {{"Stiffness implied by", Align::left}, {"EI, MNm2"}, {"composite action"}},
      .indent = 0};
  const auto add = [&](const std::string& from, double EI, std::optional<double> action) {
    const std::string share = !action       ? ""
                              : *action < 0 ? "below 0 %"
                              : *action > 1 ? "above 100 %"
                                            : percent(*action);
    table.rows.push_back({from, significant(EI / 1e6), share});
  };
  for (const auto& [from, EI, action] : comparison.implied) add(from, EI, action);
  const design::HandResult& hand = *comparison.solution.hand;
  add("(the hand method's own)", hand.EI_ef, hand.composite_action);
  return to_text(table) +
         "An implied stiffness takes in shear deformation and any give in the supports.\n\n";
}

std::vector<std::string> comparison_notes(const Comparison& comparison) {
  std::vector<std::string> notes = comparison.notes;
  notes.insert(notes.end(), comparison.solution.notes.begin(), comparison.solution.notes.end());
  return notes;
}

Json measured_json(const validation::Measurements& measured) {
  const auto point = [](const validation::MeasuredPoint& p) {
    return Json::object({{"name", p.name}, {"x", p.at.x}, {"y", p.at.y}});
  };
  const auto motion = [](const validation::ShapeValue& v) {
    return Json::object({{"point", v.point}, {"real", v.value.real()}, {"imag", v.value.imag()}});
  };
  const auto mode = [&](const validation::MeasuredMode& m) {
    return Json::object({{"name", m.name},
                         {"frequency", m.frequency},
                         {"damping", m.damping},
                         {"shape", array_of(m.shape, motion)}});
  };
  const auto deflection = [](const validation::MeasuredDeflection& d) {
    return Json::object({{"case", d.load_case}, {"gauge", d.gauge}, {"deflection", d.value}});
  };
  return Json::object({{"points", array_of(measured.points, point)},
                       {"modes", array_of(measured.modes, mode)},
                       {"deflections", array_of(measured.deflections, deflection)}});
}

Json theory_comparison_json(const TheoryComparison& theory,
                            const validation::Measurements& measured) {
  const auto mode = [&](const validation::ModePair& pair) {
    return Json::object({{"measured_mode", measured.modes[pair.measured].name},
                         {"measured", measured.modes[pair.measured].frequency},
                         {"mode", pair.predicted + 1},
                         {"predicted", pair.frequency},
                         {"error", pair.error},
                         {"paired_by", name_of(pair.by)},
                         {"mac", pair.mac},
                         {"description", pair.description}});
  };
  const auto gauge = [&](const validation::GaugePair& pair) {
    const validation::MeasuredDeflection& read = measured.deflections[pair.measured];
    return Json::object({{"case", read.load_case},
                         {"gauge", read.gauge},
                         {"measured", read.value},
                         {"predicted", pair.deflection},
                         {"error", pair.error}});
  };
  const auto mean = [](const validation::CaseMean& m) {
    return Json::object({{"case", m.load_case},
                         {"measured", m.measured},
                         {"predicted", m.predicted},
                         {"error", m.error}});
  };
  return Json::object({{"frequencies", theory.frequencies},
                       {"modes", array_of(theory.modes, mode)},
                       {"mac", theory.mac},
                       {"deflections", array_of(theory.gauges, gauge)},
                       {"means", array_of(theory.means, mean)}});
}

}  // namespace

std::string comparison_text(const Comparison& comparison) {
  std::string text = comparison.floor.title.empty() ? "" : paragraph(comparison.floor.title);
  text += paragraph(contents(comparison.measured), "Measured: ") + "\n" +
          compared_modes_text(comparison) + mac_text(comparison) +
          compared_deflections_text(comparison) + implied_text(comparison);
  for (const std::string& note : comparison_notes(comparison)) text += paragraph(note, "note: ");
  for (const auto& [theory, reason] : comparison.solution.left_out)
    text += paragraph(
        fmt::format("The {} model is left out: {}.", analysis::name_of(theory), reason), "note: ");
  return text;
}

Json comparison_json(const Comparison& comparison) {
  Json theories = Json::object();
  for (const TheoryComparison& theory : comparison.theories)
    theories[analysis::name_of(theory.theory)] =
        theory_comparison_json(theory, comparison.measured);
  const auto implied = [](const validation::ImpliedStiffness& s) {
    return Json::object({{"from", s.from}, {"EI", s.EI}, {"composite_action", s.composite_action}});
  };
  return with(solution_json(comparison.floor, comparison.solution),
              {{"files", comparison.measured.files},
               {"measured", measured_json(comparison.measured)},
               {"comparison", theories},
               {"implied", array_of(comparison.implied, implied)},
               {"notes", comparison_notes(comparison)}});
}

}  // namespace floorfem::output
