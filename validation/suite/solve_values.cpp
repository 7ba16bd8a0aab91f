// Solves a case's model, and names every value that a row may ask for.
#include "validation/suite/solve_values.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/numbers.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::validation {
namespace {

void name_probes(const std::string& prefix, const std::vector<model::Probe>& probes,
                 const std::vector<double>& deflections, Values& values) {
  for (int i = 0; i < count(deflections); ++i) {
    values[prefix + "probes." + probes[i].name] = deflections[i];
    values[prefix + "probe_mean"] += deflections[i] / count(deflections);
  }
}

void name_hand_values(const design::HandResult& hand, const model::Floor& floor, Values& values) {
  values["hand.EI_ef"] = hand.EI_ef;
  values["hand.EI_0"] = hand.EI_0;
  values["hand.EI_full"] = hand.EI_full;
  values["hand.mass"] = hand.mass;
  values["hand.modes.1.frequency"] = hand.frequency;
  if (hand.composite_action) values["hand.composite_action"] = *hand.composite_action;
  for (int i = 0; i < count(hand.parts); ++i) {
    values[fmt::format("hand.parts.{}.gamma", i + 1)] = hand.parts[i].gamma;
    values[fmt::format("hand.parts.{}.a", i + 1)] = hand.parts[i].a;
  }
  for (const design::HandCase& loaded : hand.cases) {
    const std::string prefix = "hand.cases." + loaded.name + ".";
    values[prefix + "max_deflection"] = loaded.max_deflection;
    values[prefix + "deflection_no_interaction"] = loaded.deflection_no_interaction;
    values[prefix + "deflection_full_interaction"] = loaded.deflection_full_interaction;
    values[prefix + "moment"] = loaded.moment;
    values[prefix + "shear"] = loaded.shear;
    values[prefix + "reaction"] = loaded.reaction;
    name_probes(prefix, floor.probes, loaded.probes, values);
    for (int i = 0; i < count(loaded.stresses); ++i) {
      const design::HandStresses& stresses = loaded.stresses[i];
      const std::string part = fmt::format("{}parts.{}.", prefix, i + 1);
      values[part + "axial"] = stresses.axial;
      values[part + "bending"] = stresses.bending;
      values[part + "top"] = stresses.top;
      values[part + "bottom"] = stresses.bottom;
      values[part + "shear"] = stresses.shear;
      values[part + "rolling_shear"] = stresses.rolling_shear;
      values[part + "connector_force"] = stresses.connector_force;
    }
  }
}

void name_section_forces(const std::string& prefix, const solver::AlongSpan& along,
                         const std::vector<double>& moment, Values& values) {
  for (int p = 0; p < count(along.parts); ++p) {
    const solver::PartAlongSpan& part = along.parts[p];
    double force = 0, slip = 0;
    for (int i = 0; i < count(moment); ++i) {
      force = std::max(force, std::abs(part.N[i]));
      if (!part.slip.empty()) slip = std::max(slip, std::abs(part.slip[i]));
    }
    values[fmt::format("{}parts.{}.max_force", prefix, p + 1)] = force;
    values[fmt::format("{}parts.{}.max_slip", prefix, p + 1)] = slip;
  }
  values[prefix + "min_moment"] = *std::min_element(moment.begin(), moment.end());
  values[prefix + "max_moment"] = *std::max_element(moment.begin(), moment.end());
}

void name_element_values(const std::string& theory, const solver::Result& result,
                         const model::Floor& floor, Values& values) {
  values[theory + ".mass"] = result.mass;
  int place = 0, vertical_place = 0;
  for (const solver::Mode& mode : result.modes) {
    values[fmt::format("{}.modes.{}.frequency", theory, ++place)] = mode.frequency;
    values[fmt::format("{}.modes.{}.modal_mass", theory, place)] = mode.modal_mass;
    if (analysis::is_vertical(mode))
      values[fmt::format("{}.vertical_modes.{}.frequency", theory, ++vertical_place)] =
          mode.frequency;
  }
  for (const solver::CaseResult& loaded : result.cases) {
    const std::string prefix = theory + ".cases." + loaded.name + ".";
    values[prefix + "max_deflection"] = loaded.max_deflection;
    values[prefix + "reaction"] = loaded.reaction;
    for (const auto& [name, value] : loaded.reactions)
      values[fmt::format("{}reactions.{}", prefix, name)] = value;
    name_probes(prefix, floor.probes, loaded.probes, values);
    if (loaded.along_span && loaded.whole)
      name_section_forces(prefix, *loaded.along_span, loaded.whole->M.values, values);
  }
}

void name_plate_stresses(const analysis::Solution& solution, const solver::Result& plate,
                         Values& values) {
  for (int c = 0; c < count(solution.plate_extremes); ++c)
    for (const design::PartEffects& part : solution.plate_extremes[c]) {
      const std::string prefix =
          fmt::format("plate.cases.{}.largest.{}.", plate.cases[c].name,
                      part.rib >= 0 ? "ribs" : std::to_string(part.layer + 1));
      for (const auto& [name, peak] : {std::pair{"tension", part.tension},
                                       {"compression", part.compression},
                                       {"rolling_shear", part.rolling_shear}})
        values[prefix + name] = std::max(values[prefix + name], peak.value);
    }
}

}  // namespace

Values solve_floor_values(model::Floor floor, const std::vector<std::string>& wanted) {
  const auto any_wanted = [&](const std::string& start, const char* piece) {
    return std::any_of(wanted.begin(), wanted.end(), [&](const std::string& name) {
      return name.starts_with(start) && name.find(piece) != std::string::npos;
    });
  };
  floor.analysis.models.clear();
  for (const auto theory : {model::Theory::hand, model::Theory::beam, model::Theory::plate})
    if (any_wanted(analysis::name_of(theory), ".")) floor.analysis.models.push_back(theory);

  const analysis::Solution solution = analysis::solve(
      floor, {.stresses = any_wanted("beam", ".parts.") || any_wanted("beam", "_moment") ||
                          any_wanted("plate", ".largest.")});
  Values values;
  if (solution.hand) name_hand_values(*solution.hand, floor, values);
  if (solution.beam) name_element_values("beam", *solution.beam, floor, values);
  if (solution.plate) name_element_values("plate", *solution.plate, floor, values);
  if (solution.plate) name_plate_stresses(solution, *solution.plate, values);
  return values;
}

Values solve_values(const Request& request) {
  return solve_floor_values(model::read_floor(document_of(request)).floor, request.wanted);
}

}  // namespace floorfem::validation
