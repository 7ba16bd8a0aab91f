// Takes the extremes along each beam.
#include "output/solve/beams.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {

namespace {

/// Deflection, sagging and hogging moment, shear force, axial force and reaction.
using BeamSummary = std::array<double, 6>;

void raise_summary(BeamSummary& summary, const solver::BeamResult& beam) {
  const auto keep = [](double& kept, double value) {
    if (std::abs(value) > std::abs(kept)) kept = value;
  };
  for (const double w : beam.deflection.values) keep(summary[0], w);
  for (const materials::SectionForces& forces : beam.member.forces.values) {
    keep(summary[forces.M > 0 ? 1 : 2], forces.M);
    keep(summary[3], std::abs(forces.V));
    keep(summary[4], forces.N);
  }
  for (const double reaction : beam.reactions) keep(summary[5], reaction);
}

std::vector<std::vector<int>> beam_rows(const std::vector<model::Member>& beams) {
  constexpr int most_told_apart = 8;
  std::vector<std::vector<int>> rows;
  for (int b = 0; b < count(beams); ++b) {
    const auto alike = std::ranges::find_if(rows, [&](const std::vector<int>& row) {
      return beams[row[0]].section == beams[b].section;
    });
    if (count(beams) > most_told_apart && alike != rows.end())
      alike->push_back(b);
    else
      rows.push_back({b});
  }
  return rows;
}

}  // namespace

std::string beams_text(const model::Floor& floor, const solver::Result& plate) {
  if (floor.beams.empty()) return "";
  TextTable table{.columns = {{"Beams, at most", Align::left},
                              {"Deflection, mm"},
                              {"Sagging, kNm"},
                              {"Hogging, kNm"},
                              {"V, kN"},
                              {"N, kN"},
                              {"Reaction, kN"}},
                  .indent = 0};
  for (const solver::CaseResult& loaded : plate.cases) {
    table.rows.push_back({"Case " + loaded.name});
    for (const std::vector<int>& row : beam_rows(floor.beams)) {
      BeamSummary summary{};
      for (const int b : row) raise_summary(summary, loaded.beams[b]);
      std::vector<std::string>& cells = table.rows.emplace_back();
      cells.push_back("  " + floor.beams[row[0]].name +
                      (row.size() > 1 ? fmt::format(" and {} more", row.size() - 1) : ""));
      cells.push_back(fixed(1e3 * summary[0], 2));
      for (int i = 1; i < count(summary); ++i) cells.push_back(fixed(summary[i] / 1e3, 1));
    }
  }
  return '\n' + to_text(table);
}

}  // namespace floorfem::output
