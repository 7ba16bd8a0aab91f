// A model is factorised once for each stiffness that the floor has: in service, at the ultimate
// limit state and after creep. The long term follows Ceccotti's rule, as Chalmers thesis 2015:43
// gives it in (3-19) and (3-20).
#include "analysis/combined_effects.hpp"

#include <algorithm>
#include <memory>
#include <numeric>

#include "analysis/extremes.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/states.hpp"
#include "design/hand/method.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {

namespace {

using design::Effects;
using design::LoadCombination;

/// One model, with one stiffness, under several combinations.
struct Solved {
  std::vector<LoadCombination> combinations;  ///< no two with the same factors
  std::vector<int> first_case;                ///< of each, in `result`
  /// A combination with imposed load has a case for each arrangement of it, and any other has one.
  /// The hand method's stations stand as the nodes of a mesh without cells.
  solver::Result result;
};

bool has_same_factors(const LoadCombination& a, const LoadCombination& b) {
  return a.permanent == b.permanent && a.imposed == b.imposed && a.shrinkage == b.shrinkage;
}

/// A combination on a floor of one stiffness. Several of these may act together.
struct Share {
  const Solved* solved;
  LoadCombination combination;
};

const solver::CaseResult& case_of(const Share& share, int arrangement) {
  const std::vector<LoadCombination>& known = share.solved->combinations;
  const auto found = std::ranges::find_if(known, [&](const LoadCombination& other) {
    return has_same_factors(other, share.combination);
  });
  ensure(found != known.end(), "a combination was not solved");
  return share.solved->result.cases[share.solved->first_case[found - known.begin()] +
                                    (found->imposed == 0 ? 0 : arrangement)];
}

solver::Result as_result(design::HandResult hand) {
  solver::Result result{.warnings = std::move(hand.warnings)};
  for (const double x : hand.x) result.mesh.nodes.push_back({x, 0});
  for (design::HandCase& loaded : hand.cases)
    result.cases.push_back({.deflection = std::move(loaded.deflection),
                            .members = std::move(loaded.parts),
                            .whole = std::move(loaded.whole)});
  return result;
}

/// One model under the actions.
class LoadedModel {
 public:
  LoadedModel(model::Theory theory, const design::Actions& actions, Notices& warnings,
              int refinement)
      : theory_(theory), actions_(actions), warnings_(warnings), refinement_(refinement) {}

  /// The plate keeps the mesh of the first floor that it is given.
  Solved solve(model::Floor floor, const std::vector<LoadCombination>& combinations) {
    floor.analysis.modes = 0;
    floor.analysis.modes_below.reset();
    floor.probes.clear();
    floor.cases.clear();
    Solved solved;
    for (const LoadCombination& combination : combinations) {
      const auto repeats = [&](const LoadCombination& other) {
        return has_same_factors(other, combination);
      };
      if (std::ranges::any_of(solved.combinations, repeats)) continue;
      solved.combinations.push_back(combination);
      solved.first_case.push_back(count(floor.cases));
      for (int i = 0; i < arrangements({{nullptr, combination}}); ++i)
        floor.cases.push_back(combined_case(actions_, combination, i));
    }
    solved.result = solve_cases(floor);
    add_notices(warnings_, solved.result.warnings);
    return solved;
  }

  /// The worst over the arrangements of the imposed load. It takes the first share's name.
  Effects effects_of(const std::vector<Share>& shares) const {
    std::vector<Effects> each(arrangements(shares));
    parallel_for(count(each), [&](int i) { each[i] = effects_in(shares, i); });
    Effects worst = std::move(each.front());
    for (int i = 1; i < count(each); ++i) worst = envelope(std::move(worst), each[i]);
    worst.combination = shares.front().combination;
    return worst;
  }

  /// For each bay, what each share adds where their sum is largest.
  std::vector<std::vector<double>> deflection_shares(const std::vector<Share>& shares) const {
    std::vector<std::vector<double>> worst(actions_.bays.size(),
                                           std::vector<double>(shares.size()));
    for (int i = 0; i < arrangements(shares); ++i) raise_deflections(shares, i, worst);
    return worst;
  }

 private:
  int arrangements(const std::vector<Share>& shares) const {
    const auto is_imposed = [](const Share& share) { return share.combination.imposed != 0; };
    return std::ranges::any_of(shares, is_imposed) ? count(actions_.imposed) : 1;
  }

  solver::Result solve_cases(const model::Floor& floor) {
    if (theory_ == model::Theory::plate) {
      if (!plate_) plate_ = std::make_unique<solver::RepeatedPlate>(floor, refinement_);
      return plate_->solve(floor, {.stresses = true});
    }
    const auto strip = std::get<model::Strip>(model::as_strip(floor));
    if (theory_ == model::Theory::beam) return solver::solve_beam(strip, {.stresses = true});
    return as_result(std::get<design::HandResult>(design::hand_method(strip, true)));
  }

  /// A share's deflection at the nodes of another's mesh. Only the beam's mesh follows the
  /// stiffness.
  static std::vector<double> deflection_on(const mesh::Mesh& mesh, const Share& share,
                                           int arrangement) {
    const std::vector<double>& own = case_of(share, arrangement).deflection;
    if (mesh.nodes == share.solved->result.mesh.nodes) return own;
    std::vector<double> values;
    for (const auto& weights : solver::weights_at(share.solved->result.mesh, mesh.nodes))
      values.push_back(interpolate(weights, own));
    return values;
  }

  void raise_deflections(const std::vector<Share>& shares, int arrangement,
                         std::vector<std::vector<double>>& worst) const {
    const mesh::Mesh& mesh = shares.front().solved->result.mesh;
    std::vector<std::vector<double>> fields;
    std::vector<double> sum(mesh.nodes.size()), here(shares.size());
    for (const Share& share : shares) {
      fields.push_back(deflection_on(mesh, share, arrangement));
      for (int i = 0; i < count(sum); ++i) sum[i] += fields.back()[i];
    }
    const auto note = [&](double x) {
      for (int bay = 0; bay < count(worst); ++bay)
        if (contains(actions_.bays[bay].x, x) && total_of(here) > total_of(worst[bay]))
          worst[bay] = here;
    };
    for (int i = 0; i < count(sum); ++i) {
      for (int s = 0; s < count(here); ++s) here[s] = fields[s][i];
      note(mesh.nodes[i].x);
    }
    if (theory_ == model::Theory::hand) return;  // its stations are close enough
    const solver::Peak peak = solver::peak_of(mesh, sum);
    if (shares.size() == 1) {
      here = {peak.value};
    } else {
      const auto weights = solver::weights_at(mesh, {peak.at}).front();
      for (int s = 0; s < count(here); ++s) here[s] = interpolate(weights, fields[s]);
    }
    note(peak.at.x);
  }

  static double total_of(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
  }

  Effects effects_in(const std::vector<Share>& shares, int arrangement) const {
    Superposition states;
    for (const Share& share : shares) states.push_back(&case_of(share, arrangement));
    Effects effects{.parts = part_extremes(shares.front().solved->result.mesh, states)};

    std::vector<std::vector<double>> deflections(actions_.bays.size(),
                                                 std::vector<double>(shares.size()));
    raise_deflections(shares, arrangement, deflections);
    for (const std::vector<double>& in_bay : deflections)
      effects.deflections.push_back(total_of(in_bay));

    std::optional<model::StripForces> whole;
    for (const solver::CaseResult* state : states)
      if (const auto& own = state->whole)
        whole = whole ? model::StripForces{whole->M + own->M, whole->V + own->V} : *own;
    if (whole) effects.whole = design::extremes_of(*whole);
    return effects;
  }

  model::Theory theory_;
  const design::Actions& actions_;
  Notices& warnings_;
  int refinement_;
  std::unique_ptr<solver::RepeatedPlate> plate_;
};

/// The share of a combination that stays on the floor, and so creeps.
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

/// The lasting share of a combination, without and with the shrinkage that there is.
std::vector<LoadCombination> lasting_cases(const LoadCombination& whole,
                                           const design::Factors& factors, bool shrinks) {
  std::vector<LoadCombination> cases(shrinks ? 2 : 1, lasting_share(whole, factors));
  if (shrinks) {
    cases.back().shrinkage = factors.gamma_shrinkage;
    cases.back().name += " with shrinkage";
  }
  return cases;
}

/// `in_service` and `at_ultimate` hold the passing shares.
design::LongTermEffects long_term_effects(LoadedModel& model, const model::Floor& aged,
                                          bool shrinks, const Solved& in_service,
                                          const Solved& at_ultimate,
                                          const design::Factors& factors) {
  const LoadCombination shrinkage{.name = "shrinkage", .permanent = 0, .shrinkage = 1};
  std::vector<LoadCombination> wanted{quasi_permanent(factors)};
  if (shrinks) wanted.push_back(shrinkage);
  for (const LoadCombination& whole : ultimate_combinations(factors))
    for (const LoadCombination& lasting : lasting_cases(whole, factors, shrinks))
      wanted.push_back(lasting);
  const Solved crept = model.solve(aged, wanted);

  design::LongTermEffects effects{.lasting =
                                      model.effects_of({{&crept, quasi_permanent(factors)}})};
  std::vector<Share> final{{&crept, quasi_permanent(factors)},
                           {&in_service, passing_share(characteristic(factors), factors)}};
  if (shrinks) {
    effects.shrinkage = model.effects_of({{&crept, shrinkage}});
    final.push_back({&crept, shrinkage});
  }
  for (const std::vector<double>& w : model.deflection_shares(final))
    effects.deflections.push_back({w[0], w[1], shrinks ? w[2] : 0});

  for (const LoadCombination& whole : ultimate_combinations(factors))
    for (const LoadCombination& lasting : lasting_cases(whole, factors, shrinks)) {
      Effects worst =
          model.effects_of({{&crept, lasting}, {&at_ultimate, passing_share(whole, factors)}});
      // Shrinkage works against the loads in a connector, so there it is worst without the passing
      // ones.
      if (lasting.shrinkage != 0)
        worst = envelope(std::move(worst), model.effects_of({{&crept, lasting}}));
      effects.ultimate.push_back(std::move(worst));
    }
  return effects;
}

}  // namespace

design::ModelEffects model_effects(model::Theory theory, const model::Floor& floor,
                                   const model::Floor* aged, const design::Actions& actions,
                                   const design::Factors& factors, Notices& warnings,
                                   int refinement) {
  std::vector<LoadCombination> service{characteristic(factors), frequent(factors),
                                       quasi_permanent(factors)};
  std::vector<LoadCombination> ultimate = ultimate_combinations(factors);
  if (aged != nullptr) {
    service.push_back(passing_share(characteristic(factors), factors));
    for (const LoadCombination& whole : ultimate_combinations(factors))
      ultimate.push_back(passing_share(whole, factors));
  }
  const bool softens = design::has_connectors(floor) || !floor.joints.empty();
  if (!softens) service.insert(service.end(), ultimate.begin(), ultimate.end());

  LoadedModel model(theory, actions, warnings, refinement);
  const Solved in_service = model.solve(floor, service);
  const Solved softened =
      softens ? model.solve(design::at_ultimate_state(floor), ultimate) : Solved{};
  const Solved& at_ultimate = softens ? softened : in_service;

  design::ModelEffects effects{
      .theory = theory,
      .characteristic = model.effects_of({{&in_service, characteristic(factors)}}),
      .frequent = model.effects_of({{&in_service, frequent(factors)}}),
      .quasi_permanent = model.effects_of({{&in_service, quasi_permanent(factors)}})};
  for (const LoadCombination& whole : ultimate_combinations(factors))
    effects.ultimate.push_back(model.effects_of({{&at_ultimate, whole}}));
  if (aged != nullptr)
    effects.long_term = long_term_effects(model, *aged, !actions.shrinkage.empty(), in_service,
                                          at_ultimate, factors);
  return effects;
}

}  // namespace floorfem::analysis
