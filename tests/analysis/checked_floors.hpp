// Small floors as model files, and ways to ask what `check` found in them.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "analysis/check.hpp"
#include "design/reader/design_table.hpp"
#include "model/reader/read_floor.hpp"

namespace test {

/// On a wall at each end, unless `changes` says otherwise.
inline floorfem::model::Document floor_file(double span, double width, const std::string& panel,
                                            const std::vector<std::string>& changes) {
  auto document = floorfem::model::Document::parse(fmt::format(R"(format = 1
    support = [{{ x = "0 m" }}, {{ x = "{0} m" }}]
    materials.board = {{ E = "3000 MPa", nu = 0.25, density = "650 kg/m3", f_m = "12 MPa" }}
    connectors.screw = {{ k_ser = "1.2 kN/mm", resistance = "2 kN" }}
    [[panel]]
    x = ["0 m", "{0} m"]
    y = ["0 m", "{1} m"]
    {2})",
                                                               span, width, panel),
                                                   "floor.toml");
  for (const std::string& change : changes) document.assign(change);
  return document;
}

inline std::string clt(const std::string& layup) {
  return "material = 'C24'\nlayup = '" + layup + "'";
}

/// C24, 45 mm wide, under 22 mm of board.
inline std::string joists(int height, int spacing) {
  return fmt::format(
      "layers = [{{ material = 'board', thickness = '22 mm' }}]\n"
      "ribs = [{{ material = 'C24', width = '45 mm', height = '{} mm', y = {{ from = '{} mm', "
      "every = '{} mm' }}, connector = 'screw', spacing = '150 mm' }}]",
      height, spacing / 2, spacing);
}

inline floorfem::design::Findings findings_in(const floorfem::model::Document& document) {
  const floorfem::model::Floor floor = floorfem::model::read_floor(document).floor;
  return floorfem::analysis::check(floor, floorfem::design::read_design_input(document, floor))
      .findings;
}

inline floorfem::design::Findings checked_floor(double span, double width, const std::string& panel,
                                                const std::vector<std::string>& changes) {
  return findings_in(floor_file(span, width, panel, changes));
}

/// The most used of those with this id.
inline floorfem::design::Check check_named(const floorfem::design::Findings& findings,
                                           const std::string& id) {
  const floorfem::design::Check* worst = nullptr;
  for (const floorfem::design::Check& check : findings.checks)
    if (check.id == id && (worst == nullptr || utilisation(check) > utilisation(*worst)))
      worst = &check;
  if (worst == nullptr) throw std::runtime_error("there is no check " + id);
  return *worst;
}

inline double used(const floorfem::design::Findings& findings, const std::string& id) {
  return utilisation(check_named(findings, id));
}

inline double step_of(const floorfem::design::Check& check, const std::string& symbol) {
  const auto found = std::ranges::find(check.steps, symbol, &floorfem::design::Step::symbol);
  if (found == check.steps.end()) throw std::runtime_error("there is no step " + symbol);
  return found->value;
}

inline bool lacks(const floorfem::design::Findings& findings, const std::string& id) {
  return std::ranges::any_of(findings.not_checked, [&](const floorfem::design::NotChecked& entry) {
    return entry.id == id && is_lacking(entry);
  });
}

inline std::string verdict(const floorfem::design::Findings& findings) {
  return name_of(verdict_of(findings));
}

inline const std::string five_plies = clt("40-20-40-20-40"), by_hand = "analysis.models=hand",
                         no_vibration = "design.vibration.method=none";

}  // namespace test
