// The result of `floorfem push`.
#include <fmt/core.h>

#include "analysis/solution.hpp"
#include "base/numbers.hpp"
#include "output/formats/csv.hpp"
#include "output/formats/files.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"
#include "output/history/readings.hpp"
#include "output/vtk/paraview.hpp"

namespace floorfem::output {

namespace {

using analysis::PushHistory;
using analysis::PushStep;

const PushStep& highest_step(const PushHistory& history) {
  return *std::ranges::max_element(history.steps, {}, &PushStep::factor);
}

/// A test's gauges are set to zero under self-weight.
std::vector<Predicted> at_loads(const PushHistory& history, const Readings& measured) {
  std::vector<Predicted> all;
  for (const double load : measured.at) {
    const std::optional<PushStep> step = step_at_load(history, load);
    all.push_back(step ? Predicted{step->deflection, step->slip - history.steps[0].slip}
                       : Predicted{});
  }
  return all;
}

std::string end_in_words(const PushHistory& history) {
  const analysis::Failure& end = history.end;
  const PushStep &last = history.steps.back(), &peak = highest_step(history);
  const bool is_failure = !end.part.empty() || end.kind == "collapse";
  std::string text =
      fmt::format("{} at {} times case {} ({} kN), with a deflection of {} mm. {}",
                  is_failure ? "FAILS" : "ENDS", significant(last.factor, 4), history.load_case,
                  significant(last.load / 1e3, 4), significant(1e3 * last.deflection, 3), end.what);
  if (!end.part.empty()) text += ", in " + end.part;
  if (end.at) text += fmt::format(", at x {}, y {} m", fixed(end.at->x, 2), fixed(end.at->y, 2));
  text += '.';
  if (&peak != &last)
    text += fmt::format(" The load was highest at {} times the case.", significant(peak.factor, 4));
  if (history.first_crack)
    text += *history.first_crack > 0
                ? fmt::format(" The concrete first cracks at {} times the case.",
                              significant(*history.first_crack, 3))
                : " The concrete cracks under self-weight.";
  return text;
}

}  // namespace

Json push_json(const model::Floor& floor, const PushHistory& history, const Readings& measured) {
  const analysis::Failure& end = history.end;
  const auto step_json = [&](const PushStep& step) {
    return Json::object({{"factor", step.factor},
                         {"load", step.load},
                         {"deflection", step.deflection},
                         {"probes", probe_values_json(floor, step.probes)},
                         {"slip", step.slip},
                         {"connector_force", step.connector_force},
                         {"utilisation", step.utilisation}});
  };
  return Json::object(
      {{"case", history.load_case},
       {"model", analysis::name_of(history.theory)},
       {"summary", end_in_words(history)},
       {"end",
        with(step_json(history.steps.back()), {{"kind", end.kind},
                                               {"what", end.what},
                                               {"part", end.part},
                                               {"at", end.at ? point_json(*end.at) : Json()}})},
       {"peak", step_json(highest_step(history))},
       {"first_crack", history.first_crack},
       {"self_weight_deflection", history.own_deflection},
       {"gamma", {{"k_ser", history.gamma_service}, {"k_u", history.gamma_ultimate}}},
       {"steps", array_of(history.steps, step_json)},
       {"measured", readings_json(measured, at_loads(history, measured), "load")},
       {"assumptions", history.assumptions}});
}

std::string push_text(const model::Floor& floor, const PushHistory& history,
                      const Readings& measured) {
  constexpr int most_rows = 12;
  TextTable table{{{"Factor"},
                   {"Load, kN"},
                   {"Deflection, mm"},
                   {"Gamma, K_ser"},
                   {"K_u"},
                   {"Slip, mm"},
                   {"Connector, kN"},
                   {"Used"}}};
  const int last = count(history.steps) - 1, rows = std::min(most_rows, last + 1);
  for (int r = 0; r < rows; ++r) {
    const PushStep& step = history.steps[r * last / std::max(rows - 1, 1)];
    const auto by_gamma = [&](std::optional<double> unit) {
      return unit ? fixed(1e3 * *unit * step.factor, 2) : "";
    };
    const bool slips = history.steps.back().slip > 0;
    table.rows.push_back({significant(step.factor, 4), fixed(step.load / 1e3, 1),
                          fixed(1e3 * step.deflection, 2), by_gamma(history.gamma_service),
                          by_gamma(history.gamma_ultimate), slips ? fixed(1e3 * step.slip, 3) : "",
                          slips ? fixed(step.connector_force / 1e3, 2) : "",
                          percent(step.utilisation)});
  }
  return (floor.title.empty() ? "" : printable(floor.title) + '\n') +
         paragraph(end_in_words(history)) + '\n' + to_text(table) +
         paragraph(fmt::format("By the {}. Deflections count from the {} mm under self-weight; the "
                               "slip and the forces include it.",
                               analysis::name_of(history.theory),
                               fixed(1e3 * history.own_deflection, 2))) +
         readings_text(measured, at_loads(history, measured), "Load, kN", 1e3) +
         assumed_text(history.assumptions);
}

void write_push_files(const std::string& directory, const model::Floor& floor,
                      const PushHistory& history) {
  std::vector<Json> head{
      "factor", "load (N)", "deflection (m)", "slip (m)", "connector_force (N)", "utilisation"};
  for (const model::Probe& probe : floor.probes) head.emplace_back(probe.name + " (m)");
  std::string text = csv_row(head);
  std::vector<double> factors;
  for (const PushStep& step : history.steps) {
    std::vector<Json> row{step.factor,          step.load,       step.deflection, step.slip,
                          step.connector_force, step.utilisation};
    row.insert(row.end(), step.probes.begin(), step.probes.end());
    text += csv_row(row);
    factors.push_back(step.factor);
  }
  make_directory(directory);
  replace_file(directory + "/push.csv", text);
  write_steps(directory, "push", history.frames, "factor", factors);
}

}  // namespace floorfem::output
