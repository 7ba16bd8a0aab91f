// Solves the floor as it was tested, and sets each model beside the measurements.
#include "validation/comparison/compare.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"
#include "validation/comparison/pair_notes.hpp"
#include "validation/comparison/pairing.hpp"
#include "validation/comparison/placement.hpp"

namespace floorfem::validation {
namespace {

using model::Theory;

std::optional<double> error_against(double predicted, double measured) {
  constexpr double a_nanometre = 1e-9;
  return std::abs(measured) < a_nanometre ? std::nullopt : std::optional(predicted / measured - 1);
}

const solver::Result* finest_result(const analysis::Solution& solution) {
  return element_result(solution, theories_in(solution).back());
}

/// In-plane modes take places too, and a shape may belong to a mode well above its place.
analysis::Solution solve_for_enough_modes(model::Floor& floor,
                                          const std::vector<MeasuredMode>& modes,
                                          solver::Detail detail) {
  if (modes.empty()) return analysis::solve(floor, detail);
  const std::vector<int> ranks = mode_ranks(modes);
  int ranked = 1;
  for (int m = 0; m < count(modes); ++m)
    if (modes[m].order_known || !modes[m].shape.empty()) ranked = ranks[m] + 1;
  double reach = 0;
  int wanted = std::max(floor.analysis.modes, ranked + ranked / 4 + 2);
  for (const MeasuredMode& mode : modes) {
    wanted = std::max(wanted, mode.model_mode.value_or(0));
    if (!mode.shape.empty()) reach = 1.2 * frequency_of(mode);
  }
  floor.analysis.modes_below.reset();
  constexpr int most_doublings = 2;
  for (int doublings = 0;; ++doublings, wanted *= 2) {
    floor.analysis.modes = std::min(wanted, model::limits::modes);
    analysis::Solution solution = analysis::solve(floor, detail);
    const solver::Result* result = finest_result(solution);
    if (result == nullptr || count(result->modes) < wanted || doublings == most_doublings)
      return solution;
    const auto& found = result->modes;
    if (std::count_if(found.begin(), found.end(), analysis::is_vertical) >= ranked &&
        found.back().frequency >= reach)
      return solution;
  }
}

void compare_element_modes(const Measurements& placed, const analysis::Solution& solution,
                           const solver::Result& result, double least, TheoryComparison& compared) {
  for (const solver::Mode& mode : result.modes) compared.frequencies.push_back(mode.frequency);
  compared.mac = mac_matrix(placed, result);
  if (compared.theory == Theory::beam && solution.plate) {
    const solver::Result& plate = *solution.plate;
    compared.modes =
        pair_through_plate(placed.modes, result, compared.mac, plate,
                           pair_modes(placed.modes, plate, mac_matrix(placed, plate), least));
  } else {
    compared.modes = pair_modes(placed.modes, result, compared.mac, least);
  }
}

/// The hand method's one mode is the first vertical mode of the finest model, if any ran.
void compare_hand_mode(const Measurements& placed, const analysis::Solution& solution,
                       double frequency, double least, TheoryComparison& compared) {
  compared.frequencies = {frequency};
  const auto take = [&](int measured, Pairing by) {
    compared.modes = {{.measured = measured,
                       .by = by,
                       .frequency = frequency,
                       .error = frequency / frequency_of(placed.modes[measured]) - 1}};
  };
  if (const solver::Result* result = finest_result(solution)) {
    const auto first = analysis::first_vertical_mode(*result);
    for (const ModePair& pair :
         pair_modes(placed.modes, *result, mac_matrix(placed, *result), least))
      if (pair.predicted == first) take(pair.measured, pair.by);
  } else if (!placed.modes.empty()) {
    const auto given = placed.modes[0].model_mode;
    if (given.value_or(mode_ranks(placed.modes)[0] + 1) == 1)
      take(0, given ? Pairing::given : Pairing::order);
  }
}

double largest_slip(const analysis::Solution& solution, Theory theory, int load_case) {
  if (theory == Theory::hand)
    throw InputError(
        "the hand method gives no slip; take \"hand\" out of analysis.models, or the slips out of "
        "the file");
  double slip = 0;
  for (const design::PartEffects& part :
       (theory == Theory::beam ? solution.beam_extremes : solution.plate_extremes)[load_case])
    slip = std::max(slip, part.slip.value);
  return slip;
}

void compare_gauges(const model::Floor& floor, const Measurements& placed,
                    const analysis::Solution& solution, TheoryComparison& compared) {
  const solver::Result* result = element_result(solution, compared.theory);
  const int first_gauge = count(floor.probes) - count(placed.deflections);
  std::vector<CaseMean> sums(floor.cases.size());
  std::vector<int> gauges(floor.cases.size());
  for (int g = 0; g < count(placed.deflections); ++g) {
    const MeasuredDeflection& measured = placed.deflections[g];
    const int c = case_index(floor, measured.load_case), probe = first_gauge + g;
    const auto deflection_in = [&](const auto& loaded) {
      return measured.kind == Reading::at_gauge ? loaded.probes[probe] : loaded.max_deflection;
    };
    double predicted = 0;
    if (measured.kind == Reading::largest_slip)
      predicted = largest_slip(solution, compared.theory, c);
    else if (result != nullptr)
      predicted = deflection_in(result->cases[c]);
    else if (solution.hand)
      predicted = deflection_in(solution.hand->cases[c]);
    compared.gauges.push_back({g, predicted, error_against(predicted, measured.value)});
    if (measured.kind == Reading::largest_slip) continue;
    sums[c].measured += measured.value;
    sums[c].predicted += predicted;
    ++gauges[c];
  }
  for (int c = 0; c < count(sums); ++c) {
    if (gauges[c] == 0) continue;
    const double measured = sums[c].measured / gauges[c], predicted = sums[c].predicted / gauges[c];
    compared.means.push_back(
        {floor.cases[c].name, measured, predicted, error_against(predicted, measured)});
  }
}

/// Frequency goes with the root of EI, and deflection under forces with its inverse.
std::vector<ImpliedStiffness> implied_stiffnesses(const model::Floor& floor,
                                                  const design::HandResult& hand,
                                                  const TheoryComparison& compared) {
  std::vector<ImpliedStiffness> implied;
  const auto add = [&](const std::string& from, double ratio) {
    ImpliedStiffness stiffness{from, ratio * hand.EI_ef};
    if (hand.composite_action)
      stiffness.composite_action = (stiffness.EI - hand.EI_0) / (hand.EI_full - hand.EI_0);
    implied.push_back(stiffness);
  };
  for (const ModePair& pair : compared.modes) add("first frequency", 1 / square(1 + pair.error));
  for (const CaseMean& mean : compared.means)
    if (mean.error && *mean.error > -1 &&
        floor.cases[case_index(floor, mean.load_case)].strains.empty())
      add(mean.load_case + ": mean deflection", 1 + *mean.error);
  return implied;
}

}  // namespace

std::string name_of(Pairing pairing) {
  return pairing == Pairing::order ? "order" : pairing == Pairing::mac ? "mac" : "given";
}

TheoryComparison compare_theory(const model::Floor& floor, const Measurements& placed,
                                const analysis::Solution& solution, Theory theory, double least) {
  TheoryComparison compared{.theory = theory};
  if (const solver::Result* result = element_result(solution, theory))
    compare_element_modes(placed, solution, *result, least, compared);
  else if (solution.hand)
    compare_hand_mode(placed, solution, solution.hand->frequency, least, compared);
  compare_gauges(floor, placed, solution, compared);
  return compared;
}

Comparison compare(const model::Floor& floor, const Measurements& measurements,
                   solver::Detail detail) {
  auto [placed, notes] = place_measurements(floor, measurements);
  Comparison result{.measured = placed, .floor = with_gauges(floor, placed), .notes = notes};
  detail.stresses = detail.stresses || has_slips(placed);
  result.solution = solve_for_enough_modes(result.floor, placed.modes, detail);
  for (const Theory theory : theories_in(result.solution))
    result.theories.push_back(
        compare_theory(result.floor, placed, result.solution, theory, least_mac));

  const bool on_springs =
      std::any_of(floor.supports.begin(), floor.supports.end(), [](const auto& support) {
        return support.vertical_stiffness || support.rotational_stiffness > 0.0;
      });
  if (result.solution.hand && !on_springs && !result.floor.analysis.nonlinear)
    result.implied = implied_stiffnesses(floor, *result.solution.hand, result.theories.front());
  for (const auto& [from, EI, action] : result.implied)
    if (action && (*action < 0 || *action > 1))
      result.notes.push_back(fmt::format(
          "No slip modulus explains the stiffness implied by {}: it lies {} interaction. Check the "
          "moduli, masses and supports.",
          in_quotes(from), *action < 0 ? "below that with no" : "above that with full"));
  for (std::string& note : pair_notes(placed.modes, result.theories.back()))
    result.notes.push_back(std::move(note));
  return result;
}

}  // namespace floorfem::validation
