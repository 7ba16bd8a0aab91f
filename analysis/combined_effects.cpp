// A model is factorised once for each stiffness that the floor has: in service, at the ultimate
// limit state and after creep. The long term follows Ceccotti's rule, as Chalmers thesis 2015:43
// gives it in (3-19) and (3-20).
#include "analysis/combined_effects.hpp"

#include <cmath>
#include <functional>

#include "analysis/deflections.hpp"
#include "analysis/extremes.hpp"
#include "analysis/loaded_model.hpp"
#include "analysis/member_extremes.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/states.hpp"
#include "design/hand/scope.hpp"

namespace floorfem::analysis {

namespace {

using design::Effects;
using design::LoadCombination;

/// With `crept`, as much of each load as lasts acts on that floor, and only the rest on `fresh`.
struct FloorStates {
  const SolvedLoads* fresh = nullptr;
  const SolvedLoads* crept = nullptr;
};

enum class Imposed { spread, on_sheets, on_members };

/// Turns combinations into loadings, and those into effects.
class Combiner {
 public:
  Combiner(const model::Floor& floor, const design::Actions& actions,
           const design::Factors& factors)
      : floor_(floor), actions_(actions), factors_(factors) {}

  /// `places` are wanted for deflections.
  Effects effects_of(FloorStates states, const LoadCombination& combination, bool with_stacks,
                     const DeflectionPlaces* places = nullptr,
                     Imposed imposed = Imposed::spread) const {
    std::optional<Effects> worst;
    for (const Loading& loading : loadings(states, combination, imposed)) {
      Effects effects = effects_under(loading, with_stacks);
      if (places != nullptr) add_deflections(floor_, actions_.bays, *places, loading, effects);
      worst = worst ? envelope(std::move(*worst), effects) : std::move(effects);
    }
    Effects found = std::move(worst).value_or(Effects{});
    found.combination = combination;
    return found;
  }

  /// With each variable action leading in turn.
  Effects worst_lead(FloorStates states, LoadCombination (*led_by)(const design::Factors&, int),
                     bool with_stacks, const DeflectionPlaces* places, double shrinkage = 0) const {
    const auto led = [&](int leading) {
      LoadCombination combination = led_by(factors_, leading);
      combination.shrinkage = shrinkage;
      return effects_of(states, combination, with_stacks, places);
    };
    Effects worst = led(-1);
    for (int i = 0; i < count(actions_.others); ++i) worst = envelope(std::move(worst), led(i));
    return worst;
  }

  Effects while_cast(const SolvedLoads& solved) const {
    const LoadCombination combination{"6.10, while it is cast", factors_.gamma_d * factors_.gamma_G,
                                      factors_.gamma_d * factors_.gamma_Q,
                                      design::Duration::short_term};
    Effects effects = effects_under(
        {{wet_share(solved, 0, combination.permanent), wet_share(solved, 1, combination.imposed)}},
        true);
    effects.combination = combination;
    return effects;
  }

 private:
  static Shares shares_in(FloorStates states, int index, double factor, double lasting) {
    if (states.crept == nullptr) return shares_of(*states.fresh, index, factor);
    const double crept = std::abs(lasting) < std::abs(factor) ? lasting : factor;
    Shares shares = shares_of(*states.crept, index, crept);
    if (crept != factor)
      for (const Share& rest : shares_of(*states.fresh, index, factor - crept, ShareKind::passing))
        shares.push_back(rest);
    return shares;
  }

  static void add_variable(FloorStates states, int index, double factor, double lasting,
                           std::vector<Shares>& terms) {
    if (factor != 0) terms.push_back(shares_in(states, index, factor, lasting));
  }

  std::vector<Loading> loadings(FloorStates states, const LoadCombination& combination,
                                Imposed imposed) const {
    const SolvedLoads& solved = *states.fresh;
    const double least = combination.favourable.value_or(combination.permanent),
                 Q = combination.imposed, psi_2 = factors_.psi_2;
    Loading common{shares_in(states, 0, least, 1)};
    if (least < combination.permanent)
      common.any_of.push_back(
          shares_of(solved, 0, combination.permanent - least, ShareKind::passing));
    if (combination.shrinkage != 0)
      common.always.push_back(share_of(*states.crept, states.crept->shrinkage,
                                       combination.shrinkage, ShareKind::shrinkage));
    for (int i = 0; i < count(combination.others); ++i)
      add_variable(states, solved.others[i], combination.others[i], factors_.other_actions[i].psi_2,
                   common.any_of);
    const auto with_pressure = [&](double pressure) {
      Loading loading = common;
      for (const int bay : solved.bays)
        add_variable(states, bay, Q * pressure + combination.by_bay * actions_.g_k,
                     psi_2 * pressure, loading.any_of);
      return loading;
    };

    if (imposed != Imposed::spread) {
      Loading loading = with_pressure(actions_.partitions);
      for (const int place : imposed == Imposed::on_sheets ? solved.sheets : solved.members)
        add_variable(states, place, Q, 0, loading.one_of);
      return {loading};
    }
    std::vector<Loading> all{with_pressure(actions_.pressure)};
    if (Q == 0 || solved.alternatives.empty()) return all;
    Loading& instead = all.emplace_back(with_pressure(actions_.partitions));
    for (const int alternative : solved.alternatives)
      add_variable(states, alternative, Q, psi_2, instead.one_of);
    return all;
  }

  Effects effects_under(const Loading& loading, bool with_stacks) const {
    const Share& first = loading.always.front();
    Effects effects{.parts = part_extremes(floor_, *first.mesh, loading, with_stacks)};
    if (first.state->whole) effects.whole = whole_extremes(loading);
    for (int s = 0; s < count(floor_.supports); ++s)
      effects.reactions.push_back(range_of(values_of(
          loading, [&](const solver::CaseResult& state) { return state.reactions[s].value; })));
    for (int b = 0; b < count(first.state->beams); ++b) {
      effects.parts.push_back(member_extremes(
          loading, [&](const solver::CaseResult& state) -> const auto& {
            return state.beams[b].member;
          }));
      std::vector<model::Range>& reactions = effects.beam_reactions.emplace_back();
      for (int r = 0; r < count(first.state->beams[b].reactions); ++r)
        reactions.push_back(range_of(values_of(loading, [&](const solver::CaseResult& state) {
          return state.beams[b].reactions[r];
        })));
    }
    effects.joints.resize(floor_.joints.size());
    for (int j = 0; j < count(first.state->joints); ++j) {
      using solver::JointForces;
      const auto size_of = [&](double JointForces::*force) {
        return largest_size(values_of(
            loading, [&](const solver::CaseResult& state) { return state.joints[j].*force; }));
      };
      const JointForces& place = first.state->joints[j];
      raise_to(effects.joints[place.joint].force,
               {std::hypot(size_of(&JointForces::vertical), size_of(&JointForces::along),
                           size_of(&JointForces::across)),
                place.at});
      raise_to(effects.joints[place.joint].moment, {size_of(&JointForces::moment), place.at});
    }
    return effects;
  }

  const model::Floor& floor_;
  const design::Actions& actions_;
  const design::Factors& factors_;
};

/// Each fills in one value, and all can run at once.
using Jobs = std::vector<std::function<void()>>;

void add_long_term_jobs(const Combiner& combiner, FloorStates in_service, FloorStates at_ultimate,
                        const DeflectionPlaces& places, bool with_stacks,
                        const design::Factors& factors, design::LongTermEffects& effects,
                        Jobs& jobs) {
  const bool shrinks = in_service.crept->shrinkage >= 0;
  jobs.emplace_back([=, &combiner, &factors, &places, &effects] {
    effects.lasting = combiner.effects_of(in_service, quasi_permanent(factors), false);
    effects.final =
        combiner.worst_lead(in_service, design::characteristic, false, &places, shrinks ? 1 : 0);
    if (shrinks)
      effects.shrinkage = combiner.effects_of(
          in_service, {.name = "shrinkage", .permanent = 0, .shrinkage = 1}, false);
  });
  for (LoadCombination combination : ultimate_combinations(factors)) {
    effects.ultimate.push_back({combination});
    combination.shrinkage = factors.gamma_shrinkage;
    combination.name += " with shrinkage";
    if (shrinks) effects.ultimate.push_back({combination});
  }
  for (Effects& one : effects.ultimate)
    jobs.emplace_back([=, &combiner, &one] {
      one = combiner.effects_of(at_ultimate, one.combination, with_stacks);
    });
}

void add_concentrated_jobs(const Combiner& combiner, const SolvedLoads& solved,
                           const design::Factors& factors, std::vector<Effects>& all, Jobs& jobs) {
  std::vector<Imposed> kinds;
  for (LoadCombination combination : ultimate_combinations(factors)) {
    combination.name += ", with Q_k";
    combination.concentrated = true;
    for (const Imposed kind : {Imposed::on_sheets, Imposed::on_members})
      if (combination.imposed > 0 &&
          !(kind == Imposed::on_sheets ? solved.sheets : solved.members).empty()) {
        all.push_back({combination});
        kinds.push_back(kind);
      }
  }
  for (int i = 0; i < count(all); ++i)
    jobs.emplace_back([&combiner, &solved, &one = all[i], kind = kinds[i]] {
      one = combiner.effects_of({&solved}, one.combination, kind == Imposed::on_sheets, nullptr,
                                kind);
      // Right under the load, the deck has checks of its own.
      std::erase_if(one.parts, [&](const design::PartEffects& part) {
        return (part.layer >= 0) != (kind == Imposed::on_sheets);
      });
    });
}

}  // namespace

design::ModelEffects model_effects(model::Theory theory, const model::Floor& floor,
                                   const model::Floor* aged, const design::Actions& actions,
                                   const design::Factors& factors, Notices& warnings,
                                   int refinement) {
  const design::FloorKind kind = design::kind_of(floor);
  const bool softens = design::has_connectors(floor) || !floor.joints.empty(),
             cracks = kind == design::FloorKind::concrete;
  // Layers of one material creep alike, so their stresses stay.
  const bool stresses_creep = kind == design::FloorKind::built_up;
  // A floor of one layer may be a beam, whose stresses in service give its forces in fire.
  const bool is_one_piece = floor.panels.size() == 1 && floor.panels[0].layers.size() == 1 &&
                            floor.panels[0].ribs.empty();
  LoadedModel model(theory, floor, actions, refinement);
  const SolvedLoads in_service =
      model.solve(floor, {.stacks = !softens || cracks, .concentrated = !softens}, warnings);
  const SolvedLoads softened = softens
                                   ? model.solve(design::at_ultimate_state(floor),
                                                 {.stacks = true, .concentrated = true}, warnings)
                                   : SolvedLoads{};
  const SolvedLoads& at_ultimate = softens ? softened : in_service;
  SolvedLoads crept =
      aged != nullptr
          ? model.solve(*aged, {.stacks = stresses_creep, .shrinkage = !actions.shrinkage.empty()},
                        warnings)
          : SolvedLoads{};
  hand_over_weight(in_service, crept);
  // Q_k is no load of the user's, and the method takes it on one rib.
  std::erase_if(warnings, [](const Notice& doubt) {
    return doubt.code == design::uneven_load_code && doubt.message.find("Q_k") != std::string::npos;
  });

  const Combiner combiner(floor, actions, factors);
  const DeflectionPlaces places = deflection_places(floor, actions.bays, in_service.result.mesh);
  design::ModelEffects effects{.theory = theory};
  Jobs jobs;
  for (const LoadCombination& combination : ultimate_combinations(factors))
    effects.ultimate.push_back({combination});
  for (Effects& one : effects.ultimate)
    jobs.emplace_back([&] { one = combiner.effects_of({&at_ultimate}, one.combination, true); });
  if (aged != nullptr)
    add_long_term_jobs(combiner, {&in_service, &crept}, {&at_ultimate, &crept}, places,
                       stresses_creep, factors, effects.long_term.emplace(), jobs);
  add_concentrated_jobs(combiner, at_ultimate, factors, effects.concentrated, jobs);
  if (actions.casting)
    jobs.emplace_back([&] { effects.casting = combiner.while_cast(at_ultimate); });
  jobs.emplace_back([&] {
    effects.characteristic =
        combiner.worst_lead({&in_service}, design::characteristic, cracks, &places);
  });
  jobs.emplace_back([&] {
    effects.frequent =
        combiner.worst_lead({&in_service}, design::frequent, cracks || is_one_piece, &places);
  });
  jobs.emplace_back([&] {
    effects.quasi_permanent = combiner.effects_of({&in_service}, quasi_permanent(factors),
                                                  cracks || is_one_piece, &places);
  });
  jobs.emplace_back([&] {
    effects.permanent = combiner.effects_of({&in_service}, {"permanent"}, false);
    effects.equilibrium = combiner.worst_lead({&at_ultimate}, design::equilibrium, false, nullptr);
    for (const Imposed place : {Imposed::on_sheets, Imposed::on_members})
      effects.equilibrium = envelope(
          std::move(effects.equilibrium),
          combiner.effects_of({&at_ultimate}, equilibrium(factors), false, nullptr, place));
  });
  parallel_for(count(jobs), [&](int i) { jobs[i](); });
  return effects;
}

design::Effects effects_in_fire(model::Theory theory, const model::Floor& burnt,
                                design::Actions actions, const design::Factors& factors,
                                bool quasi_permanent) {
  actions.casting.reset();  // what casting locked into the timber burns away with it
  Notices repeated;
  const SolvedLoads solved =
      LoadedModel(theory, burnt, actions, 0).solve(burnt, {.stacks = true}, repeated);
  const Combiner combiner(burnt, actions, factors);
  return quasi_permanent ? combiner.effects_of({&solved}, design::quasi_permanent(factors), true)
                         : combiner.worst_lead({&solved}, design::frequent, true, nullptr);
}

}  // namespace floorfem::analysis
