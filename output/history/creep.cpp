// The result of `floorfem creep`.
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/csv.hpp"
#include "output/formats/files.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"
#include "output/history/readings.hpp"
#include "output/vtk/paraview.hpp"

namespace floorfem::output {

namespace {

using analysis::CreepHistory;
using analysis::CreptPart;
using analysis::CreptState;
using materials::day;

struct PartQuantity {
  const char *key, *name, *si, *shown;
  double size;
  double CreptPart::*value;
};

constexpr std::array<PartQuantity, 5> part_quantities{
    {{"tension", "Tension", "Pa", "MPa", 1e6, &CreptPart::tension},
     {"compression", "Compression", "Pa", "MPa", 1e6, &CreptPart::compression},
     {"axial_force", "Axial force", "N", "kN", 1e3, &CreptPart::axial_force},
     {"slip", "Slip", "m", "mm", 1e-3, &CreptPart::slip},
     {"connector_force", "Connector force", "N", "kN", 1e3, &CreptPart::connector_force}}};

struct WorstInTime {
  const PartQuantity* quantity;
  int part;
  double value, age, last;
};

std::vector<WorstInTime> worst_in_time(const CreepHistory& history) {
  std::vector<WorstInTime> all;
  for (int p = 0; p < count(history.parts); ++p)
    for (const PartQuantity& quantity : part_quantities) {
      const auto of = [&](const CreptState& state) { return state.parts[p].*quantity.value; };
      const CreptState& worst = *std::ranges::max_element(
          history.states, {}, [&](const CreptState& state) { return std::abs(of(state)); });
      constexpr double rounding = 1e-6;  // of the unit that it is shown in
      if (std::abs(of(worst)) > rounding * quantity.size)
        all.push_back({&quantity, p, of(worst), worst.age, of(history.states.back())});
    }
  return all;
}

std::string age_in_words(double age) {
  constexpr double year = 365 * day;
  return age >= 2 * year ? compact(age / year, 3) + " years" : compact(age / day, 3) + " days";
}

double largest_slip(const CreptState& state) {
  return std::ranges::max(state.parts, {}, &CreptPart::slip).slip;
}

std::vector<Predicted> at_times(const CreepHistory& history, const Readings& measured) {
  std::vector<Predicted> all;
  for (const double duration : measured.at) {
    const double age = history.age_at_loading + duration;
    const CreptState& state = state_at(history, age);
    all.push_back(age > history.states.back().age
                      ? Predicted{}
                      : Predicted{state.deflection, largest_slip(state)});
  }
  return all;
}

std::string life_in_words(const model::Floor& floor, const CreepHistory& history) {
  const CreptState& last = history.states.back();
  std::string text =
      fmt::format("The floor deflects {} mm once it is loaded, and {} mm after {}.",
                  significant(1e3 * state_at(history, history.stages.back().age).deflection, 3),
                  significant(1e3 * last.deflection, 3), age_in_words(last.age));
  if (floor.construction.camber)
    text += fmt::format(" Less its camber, that is {} mm.",
                        significant(1e3 * (last.deflection - *floor.construction.camber), 3));
  if (last.by_effective_moduli)
    text += fmt::format(" The gamma method with effective moduli gives {} mm.",
                        significant(1e3 * *last.by_effective_moduli, 3));
  return text;
}

}  // namespace

Json creep_json(const model::Floor& floor, const CreepHistory& history, const Readings& measured) {
  const auto state_json = [&](const CreptState& state) {
    return Json::object({{"age", state.age},
                         {"deflection", state.deflection},
                         {"hand_deflection", state.by_effective_moduli},
                         {"probes", probe_values_json(floor, state.probes)},
                         {"parts", array_of(state.parts, [](const CreptPart& part) {
                            Json json = Json::object();
                            for (const PartQuantity& quantity : part_quantities)
                              json[quantity.key] = part.*quantity.value;
                            return json;
                          })}});
  };
  return Json::object(
      {{"summary", life_in_words(floor, history)},
       {"parts", history.parts},
       {"age_at_loading", history.age_at_loading},
       {"stages", array_of(history.stages,
                           [](const analysis::Stage& stage) {
                             return Json::object({{"name", stage.name}, {"age", stage.age}});
                           })},
       {"worst", array_of(worst_in_time(history),
                          [&](const WorstInTime& worst) {
                            return Json::object({{"part", history.parts[worst.part]},
                                                 {"quantity", worst.quantity->key},
                                                 {"value", worst.value},
                                                 {"age", worst.age}});
                          })},
       {"end", state_json(history.states.back())},
       {"steps", array_of(history.states, state_json)},
       {"measured", readings_json(measured, at_times(history, measured), "time")},
       {"assumptions", history.assumptions}});
}

std::string creep_text(const model::Floor& floor, const CreepHistory& history,
                       const Readings& measured) {
  TextTable ages{
      {{"Age", Align::left}, {"Deflection, mm"}, {"Effective moduli"}, {""}, {"", Align::left}}};
  const auto add_row = [&](const CreptState& state, const std::string& remark) {
    const std::optional<double> hand = state.by_effective_moduli;
    ages.rows.push_back({age_in_words(state.age), fixed(1e3 * state.deflection, 2),
                         hand ? fixed(1e3 * *hand, 2) : "",
                         hand ? difference(*hand, state.deflection) : "", remark});
  };
  for (int s = 0; s < count(history.stages); ++s) {
    const analysis::Stage& stage = history.stages[s];
    const bool shares_its_age =
        s + 1 < count(history.stages) && history.stages[s + 1].age == stage.age;
    add_row((&state_at(history, stage.age))[shares_its_age ? -1 : 0], stage.name);
  }
  for (const double age : analysis::usual_ages)
    if (age > history.stages.back().age && age < history.states.back().age)
      add_row(state_at(history, age), "");
  add_row(history.states.back(), "");

  TextTable worst{{{"Largest", Align::left},
                   {"", Align::left},
                   {"Worst"},
                   {"When", Align::left},
                   {"In the end"}}};
  for (const auto& [quantity, part, value, age, last] : worst_in_time(history))
    worst.rows.push_back({history.parts[part],
                          fmt::format("{}, {}", quantity->name, quantity->shown),
                          significant(value / quantity->size, 3), age_in_words(age),
                          significant(last / quantity->size, 3)});
  return (floor.title.empty() ? "" : printable(floor.title) + '\n') +
         paragraph(life_in_words(floor, history)) + '\n' + to_text(ages) + '\n' + to_text(worst) +
         readings_text(measured, at_times(history, measured), "Days loaded", day) +
         assumed_text(history.assumptions);
}

void write_creep_files(const std::string& directory, const model::Floor& floor,
                       const CreepHistory& history) {
  std::vector<Json> head{"age (s)", "deflection (m)", "hand_deflection (m)"};
  for (const model::Probe& probe : floor.probes) head.emplace_back(probe.name + " (m)");
  for (const std::string& part : history.parts)
    for (const PartQuantity& quantity : part_quantities)
      head.emplace_back(fmt::format("{}: {} ({})", part, quantity.key, quantity.si));
  std::string text = csv_row(head);
  std::vector<double> days;
  for (const CreptState& state : history.states) {
    std::vector<Json> row{state.age, state.deflection, state.by_effective_moduli};
    row.insert(row.end(), state.probes.begin(), state.probes.end());
    for (const CreptPart& part : state.parts)
      for (const PartQuantity& quantity : part_quantities) row.emplace_back(part.*quantity.value);
    text += csv_row(row);
    days.push_back(state.age / day);
  }
  make_directory(directory);
  replace_file(directory + "/creep.csv", text);
  write_steps(directory, "creep", history.beam, "days", days);
}

}  // namespace floorfem::output
