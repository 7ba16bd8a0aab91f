// Lays out a solution for the terminal.
#include "output/solve/text.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "output/formats/text.hpp"
#include "output/solve/beams.hpp"
#include "output/solve/side_by_side.hpp"

namespace floorfem::output {
namespace {

std::string floor_heading(const model::Floor& floor) {
  const model::Box box = model::bounds(floor);
  double plan_area = 0;
  for (const model::Panel& panel : floor.panels) plan_area += model::area(panel);
  std::string text = floor.title.empty() ? "" : paragraph(floor.title);
  text += fmt::format("{} x {} m, ", compact(length(box.x), 4), compact(length(box.y), 4));
  if (floor.panels.size() > 1) text += fmt::format("{} panels, ", floor.panels.size());
  text += significant(model::total_mass(floor) / plan_area, 3) + " kg/m2";
  if (!floor.masses.empty()) text += " with the added masses";
  return text + '\n';
}

/// The beam's mode of the same shape as a mode of the plate, where words alone tell which it is.
const solver::Mode* mode_described_alike(const solver::Result& beam, const solver::Result& plate,
                                         const solver::Mode& mode) {
  const auto alike = [&](const solver::Mode& other) {
    return other.description == mode.description;
  };
  if (std::count_if(beam.modes.begin(), beam.modes.end(), alike) != 1 ||
      std::count_if(plate.modes.begin(), plate.modes.end(), alike) != 1) {
    return nullptr;
  }
  return &*std::find_if(beam.modes.begin(), beam.modes.end(), alike);
}

std::string modes_text(const analysis::Solution& solution) {
  const auto& finest = solution.plate ? solution.plate : solution.beam;
  if (!finest || finest->modes.empty()) return "";
  const solver::Result* beam = solution.plate && solution.beam ? &*solution.beam : nullptr;
  TextTable table{.columns = {{"Mode"},
                              {solution.plate ? "Plate, Hz" : "Beam, Hz"},
                              {"Beam, Hz"},
                              {"Modal mass, kg"},
                              {"Shape", Align::left}},
                  .indent = 0};
  std::vector<const solver::Mode*> shown;
  for (const solver::Mode& mode : finest->modes) {
    const auto* alike = beam != nullptr ? mode_described_alike(*beam, *finest, mode) : nullptr;
    shown.push_back(alike);
    // Scaled to its slight vertical motion, an in-plane mode has a modal mass that says nothing.
    table.rows.push_back(
        {std::to_string(shown.size()), fixed(mode.frequency, 2),
         alike != nullptr ? fixed(alike->frequency, 2) : "",
         mode.vertical_share >= solver::slightly_vertical ? significant(mode.modal_mass, 3) : "",
         mode.description});
  }
  std::string others;
  for (int i = 0; beam != nullptr && i < count(beam->modes); ++i) {
    const bool in_range = beam->modes[i].frequency <= finest->modes.back().frequency;
    if (!in_range || std::count(shown.begin(), shown.end(), &beam->modes[i]) > 0) continue;
    others += (others.empty() ? "" : ", ") + fixed(beam->modes[i].frequency, 2);
  }
  return '\n' + to_text(table) +
         (others.empty() ? "" : paragraph(others, "Other beam modes in this range, Hz: "));
}

std::string hand_summary(const design::HandResult& hand) {
  std::string text = fmt::format("EI {} MNm2", significant(hand.EI_ef / 1e6));
  if (hand.composite_action) {
    text += fmt::format(" ({} with no interaction, {} with full); {} composite action",
                        significant(hand.EI_0 / 1e6), significant(hand.EI_full / 1e6),
                        percent(*hand.composite_action));
  }
  return text;
}

std::string mesh_summary(const solver::Result& result) {
  return fmt::format("{} freedoms, mesh size {} m", result.dofs, compact(result.mesh_size, 3));
}

std::string models_text(const analysis::Solution& solution) {
  std::string text;
  if (solution.hand) text += paragraph(hand_summary(*solution.hand), "hand:  ");
  if (solution.beam) text += paragraph(mesh_summary(*solution.beam), "beam:  ");
  if (solution.plate) text += paragraph(mesh_summary(*solution.plate), "plate: ");
  for (const auto& [theory, reason] : solution.left_out) {
    text += paragraph("left out: " + reason, fmt::format("{:7}", analysis::name_of(theory) + ':'));
  }
  for (const std::string& note : solution.notes) text += paragraph(note, "note:  ");
  return text;
}

}  // namespace

std::string solution_text(const model::Floor& floor, const analysis::Solution& solution,
                          bool with_stresses) {
  std::string text = floor_heading(floor) + '\n' + to_text(side_by_side(solution, floor));
  if (with_stresses && !model::is_free(floor)) {
    text += "\nLargest stresses (tension is positive)\n" +
            to_text(stresses_side_by_side(solution, floor));
    if (solution.plate && (solution.beam || solution.hand)) text += paragraph(stress_basis);
  }
  if (solution.plate) text += beams_text(floor, *solution.plate);
  return text + modes_text(solution) + '\n' + models_text(solution);
}

}  // namespace floorfem::output
