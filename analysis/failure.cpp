// Timber and steel fail by the rules of `check`; connectors and concrete by how far they stretch.
#include "analysis/failure.hpp"

#include "analysis/extremes.hpp"
#include "analysis/member_extremes.hpp"
#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/floors/layers.hpp"
#include "design/floors/members.hpp"
#include "materials/concrete_law.hpp"

namespace floorfem::analysis {

namespace {

void keep_nearest(Failure& nearest, Failure other) {
  if (other.utilisation > nearest.utilisation) nearest = std::move(other);
}

design::Factors without_safety(design::Factors factors) {
  factors.k_mod = factors.k_mod_permanent = factors.gamma_M = 1;
  factors.gamma_M0 = 1;
  return factors;
}

void note_connectors(const model::Floor& floor, const design::PartEffects& part, Straining& found,
                     design::Findings& findings) {
  const model::Connection* connection = connection_of(floor, part);
  if (connection == nullptr || !is_spring(connection->connector)) return;
  const materials::Connector& connector = connection->connector;
  found.slip = std::max(found.slip, part.slip.value);
  found.connector_force = std::max(found.connector_force, part.connector_force.value);
  const std::optional<double> strength =
      connector.mean_failure_load ? connector.mean_failure_load : connector.resistance;
  if (connector.curve)
    keep_nearest(found.nearest, {"connector", "Slip of connector " + connector.name, part.name,
                                 part.slip.at, part.slip.value / connector.failure_slip});
  else if (strength)
    keep_nearest(found.nearest, {"connector", "Force in connector " + connector.name, part.name,
                                 part.connector_force.at, part.connector_force.value / *strength});
  else
    leave_unchecked(findings, {"connector." + connector.name, "Connector " + connector.name,
                               "give it a curve or a resistance"});
}

void note_cracked(const model::Strip& strip, const solver::ConcreteStrains& strains,
                  Straining& found) {
  const model::StripPart& part = strip.parts[strains.part];
  const materials::Strengths& f = part.material.strengths;
  keep_nearest(found.nearest,
               {"concrete", "Crushing of the concrete", part.name, strains.shortening.at,
                strains.shortening.strain / materials::crushing_strain(f.f_ck.value_or(0))});
  keep_nearest(found.nearest, {"bars", "Breaking of the bars", part.name, strains.of_bars.at,
                               strains.of_bars.strain / materials::breaking_strain});
  if (f.f_ctm)
    found.cracking =
        std::max(found.cracking, part.material.E * strains.stretching.strain / *f.f_ctm);
}

void note_elastic_concrete(const materials::Material& concrete, const design::PartEffects& part,
                           Straining& found) {
  const materials::Strengths& f = concrete.strengths;
  keep_nearest(found.nearest,
               {"concrete", "Compression in the concrete", part.name, part.compression.at,
                part.compression.value / materials::mean_strength(f.f_ck.value_or(0))});
  if (f.f_ctm) found.cracking = std::max(found.cracking, part.tension_along.value / *f.f_ctm);
}

}  // namespace

Straining straining_of(const model::Floor& floor, const model::Strip* strip,
                       const design::DesignInput& input, const solver::PushedFloor& pushed,
                       const solver::PushedState& state, design::Findings& findings) {
  Loading loading = loading_of(state.loaded);
  if (const std::optional<solver::CaseResult>& wet = pushed.wet())
    loading.always.push_back({&*wet});
  design::Effects effects{.parts = part_extremes(floor, pushed.model().mesh, loading)};
  for (int b = 0; b < count(state.loaded.beams); ++b)
    effects.parts.push_back(member_extremes(
        loading, [&](const solver::CaseResult& one) -> const auto& {
          return one.beams[b].member;
        }));

  Straining found;
  const design::Factors factors = without_safety(input.settings.factors);
  const auto note = [&](const std::vector<design::Check>& checks, const std::string& part) {
    for (const design::Check& check : checks)
      keep_nearest(found.nearest, {check.id.starts_with("steel") ? "steel" : "timber", check.name,
                                   part.empty() ? check.steps.front().formula : part, check.at,
                                   utilisation(check)});
  };
  note(timber_layer_checks(floor, factors, input.options.clt, effects), "");
  for (const design::PartEffects& part : effects.parts) {
    note_connectors(floor, part, found, findings);
    if (part.layer < 0)
      note(member_checks(floor, input.options, factors, part, effects, findings), part.name);
    if (part.beam >= 0) continue;
    const materials::Material& material = material_of(floor, part);
    if (material.strengths.f_ck && (strip == nullptr || part.layer < 0))
      note_elastic_concrete(material, part, found);
    else if (part.layer >= 0 && !material.strengths.f_ck && !material.strengths.f_m &&
             !material.strengths.f_m_flat)
      leave_unchecked(findings, {"strength." + material.name, "Strength of " + material.name,
                                 "give it a class, or its strengths"});
  }
  for (const solver::ConcreteStrains& strains : state.concrete)
    if (strip != nullptr) note_cracked(*strip, strains, found);
  return found;
}

}  // namespace floorfem::analysis
