// Runs the two commands' analyses, and names their values.
#include "validation/suite/history_values.hpp"

#include <numeric>

#include <fmt/core.h>

#include "analysis/creep.hpp"
#include "analysis/push.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "design/reader/design_table.hpp"
#include "model/plan.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::validation {

namespace {

/// Steps of height sin(middle) / sinc have the sine as their first harmonic exactly.
void lay_as_sine(const model::Box& plan, model::LoadCase& load_case) {
  constexpr int n = 40;
  const double peak = load_case.forces.front().intensity, half_step = pi / (2 * n);
  load_case.forces.clear();
  for (int i = 0; i < n; ++i)
    load_case.forces.push_back(
        {.intensity = peak * std::sin((2 * i + 1) * half_step) * half_step / std::sin(half_step),
         .box = model::Box{{std::lerp(plan.x.from, plan.x.to, 1.0 * i / n),
                            std::lerp(plan.x.from, plan.x.to, (i + 1.0) / n)},
                           plan.y}});
}

}  // namespace

Values push_values(const Request& request) {
  const model::Floor floor = model::read_floor(document_of(request)).floor;
  const analysis::PushHistory history =
      analysis::push(floor, design::read_design_input(document_of(request), floor), {});
  const analysis::PushStep peak = std::ranges::max(history.steps, {}, &analysis::PushStep::factor);
  Values values{{"peak", peak.factor}, {"first_crack", history.first_crack.value_or(0)}};
  constexpr int most = 100;
  for (int factor = 1; factor <= most; ++factor)
    if (const auto step = step_at_load(history, factor * peak.load / peak.factor)) {
      values[fmt::format("{}.deflection", factor)] = step->deflection;
      values[fmt::format("{}.slip", factor)] = step->slip;
    }
  return values;
}

Values creep_values(const Request& request) {
  model::Floor floor = model::read_floor(document_of(request)).floor;
  if (request.arguments.contains("shape")) lay_as_sine(bounds(floor), floor.cases.back());
  analysis::CreepRequest asked{.only_case = text_argument(request, "case")};
  for (const std::string_view days : split(text_argument(request, "days"), ' '))
    asked.durations.push_back(model::try_number(days).value_or(0) * materials::day);
  const analysis::CreepHistory history = analysis::creep(
      floor, design::read_design_input(document_of(request), floor).settings, asked);
  const auto mean_after = [&](double duration) {
    const std::vector<double>& probes = state_at(history, history.age_at_loading + duration).probes;
    return std::accumulate(probes.begin(), probes.end(), 0.0) / std::max(count(probes), 1);
  };
  Values values;
  for (const double duration : asked.durations) {
    const analysis::CreptState& state = state_at(history, history.age_at_loading + duration);
    const auto set = [&](const char* name, double value) {
      values[fmt::format("{:g}.{}", duration / materials::day, name)] = value;
    };
    set("deflection", state.deflection);
    set("hand", state.by_effective_moduli.value_or(0));
    set("axial_force", state.parts.back().axial_force);
    set("slip", state.parts.back().slip);
    set("probe_mean", mean_after(duration));
    if (!floor.probes.empty()) set("growth", mean_after(duration) / mean_after(0) - 1);
  }
  return values;
}

}  // namespace floorfem::validation
