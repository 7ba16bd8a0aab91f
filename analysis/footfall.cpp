// Finds the modes that walking needs, and words the result as a check.
#include "analysis/footfall.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {
namespace {

/// The longer side of the box around the floor, turned with its first panel's longest edge.
double floor_length(const model::Floor& floor) {
  const model::Point along = direction(std::ranges::max(
      sides(floor.panels[0].outline), {}, [](const model::Segment& side) { return length(side); }));
  std::vector<model::Point> corners;
  for (const model::Panel& panel : floor.panels)
    for (const model::Point p : panel.outline) corners.push_back({dot(along, p), cross(along, p)});
  const model::Box box = bounds(corners);
  return std::max(length(box.x), length(box.y));
}

/// The method's own modes, and more, to see whether a stiffer part of the floor lacks its own.
double highest_walked_frequency(double f1, const model::Walking& walking) {
  if (walking.transient_modes_below && *walking.transient_modes_below < f1)
    throw InputError(fmt::format(
        "response.transient_modes_below leaves out even the first mode, at {:.3g} Hz; raise it, or "
        "leave it out for twice that",
        f1));
  return std::max({solver::resonant_modes_below, walking.transient_modes_below.value_or(2 * f1),
                   std::min(4 * f1, 40.0)});
}

solver::Result modes_for_walking(model::Floor floor, const model::Walking& walking,
                                 solver::Result plate, solver::Detail detail) {
  floor.cases.clear();
  floor.analysis.modes_below.reset();
  floor.analysis.modes = 0;
  while (!fundamental_mode(plate)) {
    const int modes = std::max({6, 3 * count(plate.modes), 3 * floor.analysis.modes});
    if (modes > model::limits::modes)
      throw InputError(fmt::format(
          "none of the floor's first {} modes is vertical, so it has no response to walking",
          plate.modes.size()));
    floor.analysis.modes = modes;
    plate = solver::solve_plate(floor, detail);
  }
  const double f1 = plate.modes[fundamental_mode(plate).value_or(0)].frequency;
  const double highest = highest_walked_frequency(f1, walking);
  if (plate.modes.back().frequency > highest) return plate;
  constexpr double margin = 1.02;  // a finer mesh may move the first mode
  floor.analysis.modes_below = margin * highest;
  return solver::solve_plate(floor, detail);
}

/// A mode whose peak the summed modes all but leave at rest is the first of another bay.
std::optional<std::string> bay_without_modes(const solver::Result& plate, double summed_below) {
  for (int m = 0; const solver::Mode& mode : plate.modes) {
    ++m;
    if (mode.frequency <= summed_below || mode.vertical_share < solver::mainly_vertical) continue;
    const int node = solver::peak_node(mode.deflection);
    double lower = 0;
    for (int k = 0; k + 1 < m; ++k) lower += square(plate.modes[k].deflection[node]);
    constexpr double at_rest = 0.1;
    if (lower < at_rest * square(mode.deflection[node]))
      return fmt::format(
          "the floor at {} has a first mode of its own (mode {}, {:.3g} Hz) above those "
          "that the method sums, so the response factor there is too low; set "
          "response.transient_modes_below = \"{:.0f} Hz\"",
          model::unnamed_place(plate.mesh.nodes[node]).name, m, mode.frequency,
          std::ceil(2 * mode.frequency));
  }
  return std::nullopt;
}

std::vector<design::Step> footfall_steps(const FootfallStudy& study,
                                         const model::ResponseSettings& settings) {
  namespace units = design::units;
  const solver::Footfall& footfall = study.footfall;
  std::vector<design::Step> steps{
      {"f_1", footfall.first_frequency, units::Hz, "first vertical mode of the plate"},
      {"zeta", damping_of(settings, fundamental_mode(study.plate).value_or(0)), units::percent,
       "its damping"},
      {"L", footfall.walking_length, units::m, "length of the walk"}};
  if (footfall.resonant) {
    const solver::WalkingResponse& worst = footfall.resonant->response;
    steps.insert(steps.end(),
                 {{"f_w,res", worst.walking_frequency, units::Hz, "worst walking frequency"},
                  {"a_rms", worst.acceleration, units::m_per_s2, "four harmonics"},
                  {"R_res", worst.resonant, units::none, "resonant, modes up to 15 Hz"}});
  }
  const solver::WalkingResponse& worst = footfall.transient.response;
  const solver::WorstPlace& place = governing(footfall);
  steps.insert(
      steps.end(),
      {{"f_w,tr", worst.walking_frequency, units::Hz, "fastest walking frequency"},
       {"v_rms", worst.velocity, units::mm_per_s, "over one step"},
       {"R_tr", worst.transient, units::none,
        fmt::format("transient, modes up to {:.3g} Hz", footfall.transient_modes_below)},
       {"x", place.at.x, units::m, "worst point"},
       {"y", place.at.y, units::m, "worst point"},
       {"R", response_factor(place.response), units::none, "response factor: the larger"}});
  return steps;
}

}  // namespace

std::string place_in_words(const model::Floor& floor, const solver::WorstPlace& place) {
  return fmt::format("at {} on {}", model::unnamed_place(place.at).name,
                     in_words(floor.panels[place.panel]));
}

FootfallStudy study_footfall(const model::Floor& floor, const model::ResponseSettings& settings,
                             const solver::Result& known, solver::Detail detail) {
  if (is_free(floor))
    throw InputError(
        "the response of a floor without supports is not computed; hang it as it was tested, on "
        "[[support]] points with a soft vertical_stiffness");
  const model::Walking& walking = settings.walking;
  FootfallStudy study{.plate = modes_for_walking(floor, walking, known, detail)};
  study.footfall =
      footfall(study.plate, settings, walking.length.value_or(floor_length(floor)), floor.probes);

  if (settings.damping.empty())
    study.assumptions.push_back(fmt::format("Every mode has {:g} % damping (response.damping).",
                                            100 * damping_of(settings, 0)));
  if (!walking.length)
    study.assumptions.push_back(
        fmt::format("The walk is as long as the floor, {:.3g} m (response.walking_length).",
                    study.footfall.walking_length));
  add_notices(study.warnings, study.plate.warnings, "footfall");
  if (const auto warning = bay_without_modes(study.plate, study.footfall.transient_modes_below))
    study.warnings.push_back({"footfall.modes_left_out", *warning, "footfall"});
  return study;
}

void add_footfall(const FootfallStudy& study, const model::Floor& floor,
                  const model::ResponseSettings& settings, design::Findings& findings) {
  findings.assumptions.insert(findings.assumptions.end(), study.assumptions.begin(),
                              study.assumptions.end());
  add_notices(findings.warnings, settings.warnings);
  add_notices(findings.warnings, study.warnings);

  const solver::WorstPlace& worst = governing(study.footfall);
  const double factor = response_factor(worst.response);
  const std::string method = fmt::format(
      "{}, walking at {:.2f} Hz", resonance_governs(study.footfall) ? "resonant" : "transient",
      worst.response.walking_frequency);
  const std::string place = place_in_words(floor, worst);
  const std::vector<design::Step> steps = footfall_steps(study, settings);
  findings.calculations.push_back({"footfall", "Footfall", steps});
  const char* id = "vibration.footfall";
  const char* name = "Footfall response factor";
  if (!settings.limit) {
    findings.not_checked.push_back(
        {id, name,
         fmt::format("it is {:.1f} {} ({}), but it has no limit; give response.limit", factor,
                     place, method),
         design::Gap::aside});
    return;
  }
  findings.checks.push_back(
      {.id = id,
       .name = name,
       .demand = factor,
       .limit = *settings.limit,
       .clause = "CCIP-016",
       .steps = steps,
       .combination = method,
       .theory = model::Theory::plate,
       .notes = {"Worst " + place + ".",
                 "The method was read from public implementations, not from the guide."}});
}

}  // namespace floorfem::analysis
