// Keeps the rising envelope of a curve, at a number of loads that can be solved for quickly.
#include "validation/comparison/load_curves.hpp"

#include <map>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/plan.hpp"

namespace floorfem::validation {

namespace {

bool is_curve(const std::vector<MeasuredDeflection>& all, const std::string& load_case) {
  std::map<std::string, double> first;
  return std::ranges::any_of(all, [&](const MeasuredDeflection& read) {
    return read.load_case == load_case && read.load &&
           first.emplace(read.gauge, *read.load).first->second != *read.load;
  });
}

/// Evenly spaced in load, since a logger's rows crowd where the jack rested.
std::set<double> kept_loads(const std::vector<MeasuredDeflection>& all,
                            const std::string& load_case) {
  constexpr int most_steps = 10;
  std::set<double> loads, kept;
  for (const MeasuredDeflection& read : all)
    if (read.load_case == load_case && read.load > 0.0) loads.insert(read.load.value_or(0));
  if (count(loads) <= most_steps) return loads;
  for (int step = 1; step < most_steps; ++step)
    kept.insert(*loads.lower_bound(*loads.rbegin() * step / most_steps));
  kept.insert(*loads.rbegin());
  return kept;
}

}  // namespace

void split_curves(const model::Floor& floor, Placement& placement) {
  std::vector<MeasuredDeflection>& all = placement.measured.deflections;
  for (const model::LoadCase& raised : floor.cases) {
    if (!is_curve(all, raised.name)) continue;
    const std::set<double> loads = kept_loads(all, raised.name);
    if (raised.self_weight || !raised.strains.empty() || total_load(floor, raised) <= 0 ||
        loads.empty())
      throw InputError(
          fmt::format("a curve needs a case of downward forces alone, and loads above zero; {} and "
                      "its readings are not so",
                      in_quotes(raised.name)));
    std::map<std::string, double> highest;
    std::vector<MeasuredDeflection> kept;
    for (MeasuredDeflection& read : all) {
      if (read.load_case == raised.name) {
        const double load = read.load.value_or(0);
        if (load <= highest[read.gauge]) continue;
        highest[read.gauge] = load;
        if (!loads.contains(load)) continue;
        read.raised = raised.name;
        read.load_case = fmt::format("{} at {:.6g} kN", raised.name, load / 1e3);
      }
      kept.push_back(std::move(read));
    }
    all = std::move(kept);
    placement.notes.push_back(fmt::format(
        "The curve of {} is compared at {} of its loads, each taken as the total of the case. "
        "Connectors "
        "follow their curves, but the concrete stays uncracked; `floorfem push` lets it crack.",
        in_quotes(raised.name), loads.size()));
  }
}

void add_curve_cases(const Measurements& placed, model::Floor& floor) {
  for (const MeasuredDeflection& read : placed.deflections) {
    if (read.kind == Reading::largest_slip && floor.analysis.models.empty())
      floor.analysis.models = {model::Theory::beam, model::Theory::plate};
    if (read.raised.empty() || case_index(floor, read.load_case) >= 0) continue;
    model::LoadCase step = floor.cases[case_index(floor, read.raised)];
    const double factor = read.load.value_or(0) / total_load(floor, step);
    for (model::Patch& force : step.forces) force.intensity *= factor;
    step.name = read.load_case;
    floor.cases.push_back(std::move(step));
    floor.analysis.nonlinear = true;
  }
}

}  // namespace floorfem::validation
