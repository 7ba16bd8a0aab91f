// Finds the modes that walking needs in every bay, and says what was taken for granted.
#include "analysis/footfall.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/basis/bays.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {
namespace {

constexpr double mode_margin = 1.02;  // a finer mesh may move the first mode

/// A bay's own first mode is sought up to here. Higher ones are hardly felt, and are very many.
constexpr double highest_bay_frequency = 40;

/// The frequency of the lowest mode that moves the bay at least half as much as anywhere else.
std::optional<double> own_frequency(const solver::Result& plate, const std::vector<double>& peaks,
                                    const design::Bay& bay) {
  std::vector<int> inside;
  for (int i = 0; i < count(plate.mesh.nodes); ++i)
    if ((bay.panel < 0 || bay.panel == plate.mesh.node_panel[i]) &&
        contains(bay, plate.mesh.nodes[i]))
      inside.push_back(i);
  for (int m = 0; m < count(plate.modes); ++m) {
    const solver::Mode& mode = plate.modes[m];
    const auto moves = [&](int node) { return std::abs(mode.deflection[node]) >= peaks[m] / 2; };
    if (mode.vertical_share > solver::slightly_vertical && std::ranges::any_of(inside, moves))
      return mode.frequency;
  }
  return std::nullopt;
}

/// A panel that is not joined to its neighbours vibrates alone, so its part of a bay is one too.
std::vector<design::Bay> vibrating_bays(const model::Floor& floor) {
  std::vector<design::Bay> bays = design::bays_of(floor);
  for (design::Bay& bay : bays) bay.panel = -1;  // of any panel
  for (int whole = count(bays), p = 0; p < count(floor.panels); ++p) {
    const model::Panel& panel = floor.panels[p];
    const auto joins = [&](const model::Joint& joint) {
      return std::ranges::count(joint.panels, p) > 0 &&
             (joint.vertical_stiffness > 0 || joint.topping_runs_on);
    };
    for (int b = 0; b < whole && std::ranges::none_of(floor.joints, joins); ++b) {
      design::Bay part{.span = bays[b].span, .panel = p};
      for (const model::Polygon& cell : bays[b].cells)
        if (model::Polygon inside = clip(panel.outline, cell); area(inside) > bays[b].area / 20) {
          part.area += area(inside);
          part.softest = centroid(inside);
          part.cells.push_back(std::move(inside));
        }
      if (!part.cells.empty() && part.area < 0.95 * bays[b].area) bays.push_back(std::move(part));
    }
  }
  return bays;
}

struct BayModes {
  std::vector<solver::StiffBay> stiff;
  std::vector<model::Point> without_mode;
};

BayModes modes_of_bays(const solver::Result& plate, const std::vector<design::Bay>& bays, double f1,
                       double highest) {
  constexpr double shortest_walked_span = 1.5;
  std::vector<double> peaks;
  peaks.reserve(plate.modes.size());
  for (const solver::Mode& mode : plate.modes)
    peaks.push_back(std::abs(mode.deflection[solver::peak_node(mode.deflection)]));
  BayModes found;
  for (const design::Bay& bay : bays) {
    if (bay.span < shortest_walked_span) continue;
    const std::optional<double> own = own_frequency(plate, peaks, bay);
    if (!own || *own > std::max(2 * f1, highest))
      found.without_mode.push_back(bay.softest);
    else if (*own > 2 * f1)
      found.stiff.push_back({bay.cells, bay.softest, *own});
  }
  return found;
}

solver::Result with_a_vertical_mode(model::Floor& floor, const model::ResponseSettings& settings,
                                    solver::Detail detail) {
  floor.analysis.modes_below.reset();
  solver::Result plate = solver::solve_plate_up_to(floor, detail, [&](double f1) {
    return mode_margin * solver::footfall_modes_below(settings, f1);
  });
  while (!fundamental_mode(plate)) {
    floor.analysis.modes = 3 * std::max(count(plate.modes), floor.analysis.modes);
    if (floor.analysis.modes > model::limits::modes)
      throw InputError(fmt::format(
          "none of the floor's first {} modes is vertical, so it has no response to walking",
          plate.modes.size()));
    plate = solver::solve_plate(floor, detail);
  }
  return plate;
}

BayModes solve_for_walking(model::Floor floor, const model::ResponseSettings& settings,
                           solver::Detail detail, solver::Result& plate) {
  // Raising the search further for one bay would take longer than all the rest.
  constexpr int many_modes = 250;
  constexpr double raise = 1.6;
  const std::optional<double> chosen = settings.walking.transient_modes_below;
  const std::vector<design::Bay> bays = vibrating_bays(floor);
  for (plate = with_a_vertical_mode(floor, settings, detail);;
       plate = solver::solve_plate(floor, detail)) {
    const double f1 = plate.modes[fundamental_mode(plate).value_or(0)].frequency;
    if (chosen.value_or(f1) < f1)
      throw InputError(
          fmt::format("response.transient_modes_below leaves out even the first mode, at {:.3g} "
                      "Hz; raise it, or leave it out for twice that",
                      f1));
    BayModes found =
        modes_of_bays(plate, bays, f1, std::max(chosen.value_or(0), highest_bay_frequency));
    std::erase_if(found.stiff, [&](const solver::StiffBay& bay) {
      const bool is_cut_off = chosen && *chosen < bay.first_frequency;
      if (is_cut_off) found.without_mode.push_back(bay.middle);
      return is_cut_off;
    });
    double top = solver::footfall_modes_below(settings, f1);
    for (const solver::StiffBay& bay : found.stiff)
      top = std::max(top, solver::footfall_modes_below(settings, bay.first_frequency));
    if (!found.without_mode.empty() && !chosen && count(plate.modes) < many_modes)
      top = std::max(top, std::min(raise * plate.complete_below, highest_bay_frequency));
    if (plate.complete_below >= top) return found;
    floor.analysis.modes_below = mode_margin * top;
  }
}

void tell_of_bays(const BayModes& bays, const model::ResponseSettings& settings,
                  FootfallStudy& study) {
  for (const solver::StiffBay& bay : bays.stiff)
    study.assumptions.push_back(
        fmt::format("For footfall, the bay around {} has a first frequency of its own, {:.3g} Hz.",
                    model::unnamed_place(bay.middle).name, bay.first_frequency));
  if (bays.without_mode.empty()) return;
  const double reach = settings.walking.transient_modes_below.value_or(
      std::min(study.plate.complete_below,
               std::max(2 * study.footfall.first_frequency, highest_bay_frequency)));
  const std::string words = fmt::format(
      "bay at {}{} has no mode of its own below {:.3g} Hz, so its response factor is too low; set "
      "response.transient_modes_below to take in more modes",
      model::unnamed_place(bays.without_mode[0]).name,
      bays.without_mode.size() > 1 ? fmt::format(", like {} more,", bays.without_mode.size() - 1)
                                   : "",
      reach);
  if (reach < highest_bay_frequency)
    study.warnings.push_back({"footfall.modes_left_out", "the " + words, "footfall"});
  else
    study.assumptions.push_back("The " + words + ".");
}

void state_footfall_assumptions(const model::ResponseSettings& settings, FootfallStudy& study) {
  std::vector<std::string>& said = study.assumptions;
  const bool is_dg11 = settings.method == model::FootfallMethod::aisc_dg11;
  if (settings.damping.empty())
    said.push_back(fmt::format("Every mode has {:g} % damping (response.damping).",
                               100 * damping_of(settings, 0)));
  if (!settings.walking.length && !is_dg11)
    said.push_back(
        has_rooms(settings)
            ? "Each walk is as long as its room or corridor (walking_length)."
            : fmt::format("The walk is as long as the floor, {:.3g} m (response.walking_length).",
                          study.footfall.walking_length));
  if (is_dg11 || settings.method == model::FootfallMethod::us_mass_timber)
    said.emplace_back(
        "The guide takes concrete at 1.35 times its static modulus; the model's own E is used as "
        "it stands.");
  if (is_dg11 && study.footfall.first_frequency > 20)
    said.emplace_back(
        "Design Guide 11 ends at 20 Hz. Its transient method is carried on, with the modes up to "
        "twice the first.");
  if (study.footfall.dose || std::ranges::any_of(study.footfall.rooms, [](const auto& room) {
        return room.dose.has_value();
      }))
    said.push_back(
        fmt::format("A dose is the estimate 1.4 a t^0.25 with weighting {}, for walks that stay at "
                    "their worst throughout.",
                    name_of(settings.weighting)));
  if (!settings.crowds.empty())
    said.emplace_back(
        "A crowd moves as one, in a steady state. Its own mass and the stresses from its motion "
        "are left out.");
}

}  // namespace

FootfallStudy study_footfall(const model::Floor& floor, const model::ResponseSettings& settings,
                             solver::Detail detail, int probes) {
  if (is_free(floor))
    throw InputError(
        "the response of a floor without supports is not computed; hang it as it was tested, on "
        "[[support]] points with a soft vertical_stiffness");
  FootfallStudy study;
  const BayModes bays = solve_for_walking(floor, settings, detail, study.plate);
  model::Floor probed = floor;
  probed.probes.resize(probes);
  study.footfall = footfall(probed, study.plate, settings, bays.stiff);
  state_footfall_assumptions(settings, study);
  add_notices(study.warnings, study.plate.warnings, "footfall");
  tell_of_bays(bays, settings, study);
  return study;
}

FootfallStudy study_footfall(model::Floor floor, const model::ResponseSettings& settings,
                             solver::Detail detail) {
  constexpr int fewest_modes = 6;  // a hammer test's default band reaches the sixth
  floor.cases.clear();
  floor.analysis.modes = fewest_modes;
  return study_footfall(floor, settings, detail, count(floor.probes));
}

}  // namespace floorfem::analysis
