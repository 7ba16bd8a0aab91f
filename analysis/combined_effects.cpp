// A model is factorised once for each stiffness that the floor has: in service, at the ultimate
// limit state and after creep. The long term follows Ceccotti's rule, as Chalmers thesis 2015:43
// gives it in (3-19) and (3-20).
#include "analysis/combined_effects.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/section_moment.hpp"
#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/states.hpp"
#include "design/hand/method.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {

namespace {

using design::Effects;
using design::LoadCombination;

void note_deflection(const std::vector<design::Bay>& bays, double x, double w, Effects& effects) {
  effects.deflections.resize(bays.size());
  for (int i = 0; i < count(bays); ++i)
    if (contains(bays[i].x, x)) effects.deflections[i] = std::max(effects.deflections[i], w);
}

Effects hand_effects(const design::HandResult& hand, const design::HandCase& loaded,
                     const std::vector<design::Bay>& bays) {
  Effects effects{.sagging_moment = loaded.sagging_moment,
                  .hogging_moment = loaded.hogging_moment,
                  .shear_force = std::abs(loaded.shear),
                  .parts = loaded.extremes};
  for (int i = 0; i < count(hand.x); ++i)
    note_deflection(bays, hand.x[i], loaded.deflection[i], effects);
  return effects;
}

Effects element_effects(const solver::Result& result, const solver::CaseResult& loaded,
                        const std::vector<design::Bay>& bays) {
  Effects effects;
  note_deflection(bays, loaded.max_at.x, loaded.max_deflection, effects);
  for (int i = 0; i < count(result.mesh.nodes); ++i)
    note_deflection(bays, result.mesh.nodes[i].x, loaded.deflection[i], effects);
  for (const solver::PartExtremes& part : loaded.extremes)
    effects.parts.push_back({.name = part.name,
                             .panel = part.panel,
                             .layer = part.layer,
                             .rib = part.rib,
                             .tension = part.tension,
                             .compression = std::abs(part.compression),
                             .axial_tension = part.axial_tension,
                             .axial_compression = std::abs(part.axial_compression),
                             .bending = part.bending,
                             .shear = part.shear,
                             .rolling_shear = part.rolling_shear,
                             .connector_force = part.connector_force});
  return effects;
}

void add_section_forces(const model::Strip& strip, const solver::AlongSpan& along,
                        Effects& effects) {
  double sagging = 0, hogging = 0, shear = 0;
  for (const double M : section_moments(strip, along)) {
    sagging = std::max(sagging, M);
    hogging = std::max(hogging, -M);
  }
  for (int i = 0; i < count(along.x); ++i) {
    double V = 0;
    for (const solver::PartAlongSpan& part : along.parts) V += part.V[i];
    shear = std::max(shear, std::abs(V));
  }
  effects.sagging_moment = sagging;
  effects.hogging_moment = hogging;
  effects.shear_force = shear;
}

/// One model under the actions.
struct Loading {
  model::Theory theory;
  const design::Actions& actions;
  Notices& warnings;
  int refinement;

  /// For each of the floor's cases.
  std::vector<Effects> case_effects(const model::Floor& floor) const {
    std::vector<Effects> all;
    const auto take = [&](const Notices& more) {
      warnings.insert(warnings.end(), more.begin(), more.end());
    };
    if (theory == model::Theory::plate) {
      const solver::Result plate = solver::solve_plate(floor, {.stresses = true}, refinement);
      for (const solver::CaseResult& loaded : plate.cases)
        all.push_back(element_effects(plate, loaded, actions.bays));
      take(plate.warnings);
      return all;
    }
    const auto strip = std::get<model::Strip>(model::as_strip(floor));
    if (theory == model::Theory::beam) {
      const solver::Result beam = solver::solve_beam(strip, {.stresses = true});
      for (const solver::CaseResult& loaded : beam.cases) {
        all.push_back(element_effects(beam, loaded, actions.bays));
        if (loaded.along_span) add_section_forces(strip, *loaded.along_span, all.back());
      }
      take(beam.warnings);
      return all;
    }
    const auto hand = std::get<design::HandResult>(design::hand_method(strip));
    for (const design::HandCase& loaded : hand.cases)
      all.push_back(hand_effects(hand, loaded, actions.bays));
    take(hand.warnings);
    return all;
  }

  /// For each combination, the worst over the arrangements of the imposed load.
  std::vector<Effects> solve(model::Floor floor,
                             const std::vector<LoadCombination>& combinations) const {
    const auto alternatives = [&](const LoadCombination& combination) {
      return combination.imposed == 0 ? 1 : count(actions.imposed);
    };
    floor.analysis.modes = 0;
    floor.analysis.modes_below.reset();
    floor.probes.clear();
    floor.cases.clear();
    for (const LoadCombination& combination : combinations)
      for (int i = 0; i < alternatives(combination); ++i)
        floor.cases.push_back(combined_case(actions, combination, i));

    const std::vector<Effects> cases = case_effects(floor);
    std::vector<Effects> worst;
    auto next = cases.begin();
    for (const LoadCombination& combination : combinations) {
      Effects effects = *next++;
      for (int i = 1; i < alternatives(combination); ++i) effects = envelope(effects, *next++);
      effects.combination = combination;
      worst.push_back(std::move(effects));
    }
    return worst;
  }
};

/// The share of an ultimate combination that stays on the floor, and so creeps.
LoadCombination lasting_share(LoadCombination whole, const design::Factors& factors) {
  whole.permanent = std::min(whole.permanent, 1.0);
  whole.imposed = std::min(whole.imposed, factors.psi_2);
  return whole;
}

LoadCombination passing_share(LoadCombination whole, const design::Factors& factors) {
  const LoadCombination lasting = lasting_share(whole, factors);
  whole.permanent -= lasting.permanent;
  whole.imposed -= lasting.imposed;
  return whole;
}

/// On one simple span shrinkage works against the loads in every connector, so the force is at its
/// largest without shrinkage, or with it and without the passing loads. Elsewhere the sizes add up.
Effects with_shrinkage(const Effects& shrunk, const Effects& passing, bool simple_span) {
  Effects effects = sum(shrunk, passing);
  for (int p = 0; simple_span && p < count(effects.parts); ++p)
    effects.parts[p].connector_force = shrunk.parts[p].connector_force;
  effects.combination.name += " with shrinkage";
  return effects;
}

/// `passing` holds the passing share of each ultimate combination.
design::LongTermEffects long_term_effects(const Loading& loading, const model::Floor& aged,
                                          const std::vector<Effects>& passing,
                                          const design::Factors& factors) {
  const bool shrinks = !loading.actions.shrinkage.empty();
  const std::vector<LoadCombination> ultimate = ultimate_combinations(factors);
  std::vector<LoadCombination> wanted{quasi_permanent(factors)};
  if (shrinks) wanted.push_back({.name = "shrinkage", .permanent = 0, .shrinkage = 1});
  for (const LoadCombination& combination : ultimate) {
    LoadCombination lasting = lasting_share(combination, factors);
    wanted.push_back(lasting);
    lasting.shrinkage = factors.gamma_shrinkage;
    if (shrinks) wanted.push_back(lasting);
  }
  const std::vector<Effects> solved = loading.solve(aged, wanted);

  auto next = solved.begin();
  design::LongTermEffects effects{.lasting = *next++};
  if (shrinks) effects.shrinkage = *next++;
  const bool simple_span = loading.actions.uniform && design::is_simple_span(aged);
  for (const Effects& rest : passing) {
    effects.ultimate.push_back(sum(*next++, rest));
    if (shrinks) effects.ultimate.push_back(with_shrinkage(*next++, rest, simple_span));
  }
  return effects;
}

}  // namespace

design::ModelEffects model_effects(model::Theory theory, const model::Floor& floor,
                                   const model::Floor* aged, const design::Actions& actions,
                                   const design::Factors& factors, Notices& warnings,
                                   int refinement) {
  const Loading loading{theory, actions, warnings, refinement};
  std::vector<LoadCombination> service{characteristic(factors), frequent(factors),
                                       quasi_permanent(factors)};
  if (aged) service.push_back(passing_share(characteristic(factors), factors));
  std::vector<LoadCombination> ultimate = ultimate_combinations(factors);
  const int whole = count(ultimate);
  for (int i = 0; aged && i < whole; ++i) ultimate.push_back(passing_share(ultimate[i], factors));

  std::vector<Effects> in_service, at_ultimate;
  if (design::has_connectors(floor) || !floor.joints.empty()) {
    in_service = loading.solve(floor, service);
    at_ultimate = loading.solve(design::at_ultimate_state(floor), ultimate);
  } else {
    service.insert(service.end(), ultimate.begin(), ultimate.end());
    in_service = loading.solve(floor, service);
    at_ultimate.assign(in_service.end() - count(ultimate), in_service.end());
  }

  design::ModelEffects effects{.theory = theory,
                               .ultimate = {at_ultimate.begin(), at_ultimate.begin() + whole},
                               .characteristic = in_service[0],
                               .frequent = in_service[1],
                               .quasi_permanent = in_service[2]};
  if (!aged) return effects;
  effects.long_term =
      long_term_effects(loading, *aged, {at_ultimate.begin() + whole, at_ultimate.end()}, factors);
  effects.long_term->passing = in_service[3];
  return effects;
}

}  // namespace floorfem::analysis
