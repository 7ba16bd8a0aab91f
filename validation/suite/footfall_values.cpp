// Feeds given modes and figures to the same functions that a floor's own modes go through.
#include "validation/suite/footfall_values.hpp"

#include <numbers>
#include <sstream>

#include <fmt/core.h>

#include "analysis/footfall.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "design/vibration/clt_span.hpp"
#include "model/footfall_keys.hpp"
#include "model/reader/read_floor.hpp"
#include "solver/dynamics/guides.hpp"
#include "solver/dynamics/weighting.hpp"

namespace floorfem::validation {

Values walked_modes_values(const Request& request) {
  const model::ResponseSettings settings =
      read_response_settings(document_of(request), model::read_floor(document_of(request)).floor);
  const double mass_unit = quantity_argument(request, "mass_unit", model::dim::mass);
  solver::WalkedFloor floor{settings.method, settings.weighting, settings.walking};
  std::vector<double> given;
  for (const std::string_view mode : split(text_argument(request, "modes"), ';')) {
    double frequency = 0, mass = 0, ordinate = 0;
    std::istringstream(std::string(mode)) >> frequency >> mass >> ordinate;
    floor.modes.push_back({frequency, damping_of(settings, count(given))});
    given.push_back(square(ordinate) / (mass * mass_unit));
  }
  floor.first_frequency = floor.modes.at(0).frequency;
  const Eigen::VectorXd products = Eigen::Map<Eigen::VectorXd>(given.data(), count(given));
  const solver::Walk walk = walk_on(floor);
  Values values{{"simplified", p354_simplified(floor.modes[0], 1 / given[0], settings.weighting)}};
  for (const auto& [name, trials] :
       {std::pair("resonant.", &walk.resonant), {"transient.", &walk.transient}}) {
    if (trials->empty()) continue;
    const solver::Trial trial =
        request.arguments.contains("pace") && trials == &walk.transient
            ? footstep_on(floor, quantity_argument(request, "pace", model::dim::frequency))
            : (*trials)[worst_trials(*trials, products.transpose())[0].trial];
    const solver::TrialResponse response = response_to(trial, products);
    const std::string part = name;
    double weighted = 0;
    for (int h = 0; h < count(response.harmonics); ++h) {
      values[fmt::format("harmonics.{}", h + 1)] = response.harmonics[h];
      weighted += square(response.harmonics[h] * solver::straight_wg(trial.harmonics[h]));
    }
    values.insert({{part + "factor", response.factor},
                   {part + "pace", response.pace},
                   {part + "peak", response.peak},
                   {part + "equivalent_peak", std::numbers::sqrt2 * response.rms},
                   {part + "weighted_peak", std::sqrt(weighted)}});
    if (trial.velocities.size() == 0) continue;
    Eigen::Index strongest = 0;
    products.head(trial.velocities.size()).maxCoeff(&strongest);
    values["impulse"] = trial.velocities[strongest];
    values["band"] = worst_third_octave(floor, trial, products).rms;
  }
  return values;
}

Values footfall_values(const Request& request) {
  const model::Floor floor = model::read_floor(document_of(request)).floor;
  const solver::Footfall found =
      analysis::study_footfall(floor, read_response_settings(document_of(request), floor)).footfall;
  return {{"factor", found.worst.factor},
          {"pace", found.worst.pace},
          {"first_frequency", found.first_frequency}};
}

Values vibration_formula_values(const Request& request) {
  namespace dim = model::dim;
  const auto has = [&](const char* name) { return request.arguments.contains(name); };
  const auto number = [&](const char* name, const model::Dimension& dimension) {
    return quantity_argument(request, name, dimension);
  };
  Values values;
  for (const auto weighting :
       {model::Weighting::Wb, model::Weighting::Wg, model::Weighting::Wk, model::Weighting::Wm})
    if (has("weighting") && text_argument(request, "weighting") == name_of(weighting))
      values["gain"] = solver::filter_gain(weighting, number("frequency", dim::frequency));
  for (int n = 1; n <= 4 && has("contact"); ++n)
    values[fmt::format("harmonics.{}", n)] =
        model::jumping_coefficient(n, number("contact", dim::number));
  if (has("rule"))
    values["span"] = vibration_span(
        text_argument(request, "rule") == "CSA-O86" ? design::VibrationMethod::csa_o86
                                                    : design::VibrationMethod::us_mass_timber,
        number("EI", {{1, 2, -2}, "a bending stiffness per width", "kNm2/m", "4200"}),
        number("mass", dim::mass_per_area));
  if (has("accelerance"))
    values["peak"] = number("accelerance", {{-1}, "an accelerance", "1/kg", "0.001"}) *
                     solver::dg11_resonant_force(
                         {number("frequency", dim::frequency), number("damping", dim::number)});
  return values;
}

}  // namespace floorfem::validation
