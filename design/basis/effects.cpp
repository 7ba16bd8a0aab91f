// Envelopes of effects.
#include "design/basis/effects.hpp"

#include <algorithm>
#include <cmath>

#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

void widen(std::vector<model::Range>& ranges, const std::vector<model::Range>& others) {
  for (int i = 0; i < count(ranges); ++i)
    ranges[i] = {std::min(ranges[i].from, others[i].from), std::max(ranges[i].to, others[i].to)};
}

void raise_part(PartEffects& part, const PartEffects& other) {
  for (auto peak : {&PartEffects::tension, &PartEffects::compression, &PartEffects::axial_tension,
                    &PartEffects::axial_compression, &PartEffects::bending, &PartEffects::sagging,
                    &PartEffects::hogging, &PartEffects::tension_along, &PartEffects::across,
                    &PartEffects::shear, &PartEffects::rolling_shear, &PartEffects::shear_force,
                    &PartEffects::slip, &PartEffects::connector_force})
    raise_to(part.*peak, other.*peak);
  part.hogging_length = std::max(part.hogging_length, other.hogging_length);
  part.sections.insert(part.sections.end(), other.sections.begin(), other.sections.end());
  keep_governing(part.sections);
}

}  // namespace

void keep_governing(std::vector<LoadedSection>& sections) {
  std::ranges::stable_sort(sections, std::greater(),
                           [](const LoadedSection& section) { return std::abs(section.M); });
  std::vector<LoadedSection> kept;
  std::array<std::optional<model::Range>, 2>
      covered;  // the axial forces so far, sagging and hogging
  for (const LoadedSection& section : sections) {
    std::optional<model::Range>& N = covered[section.M < 0 ? 1 : 0];
    if (N && section.N >= N->from && section.N <= N->to) continue;
    kept.push_back(section);
    const model::Range before = N.value_or(model::Range{});
    N = {std::min(before.from, section.N), std::max(before.to, section.N)};
  }
  sections = std::move(kept);
}

const model::Member* member_of(const model::Floor& floor, const model::PartId& part) {
  if (part.beam >= 0) return &floor.beams[part.beam];
  return part.rib >= 0 ? &floor.panels[part.panel].ribs[part.rib] : nullptr;
}

const materials::Material& material_of(const model::Floor& floor, const PartEffects& part) {
  const model::Member* member = member_of(floor, part);
  return member != nullptr ? main_material(member->section)
                           : layer_of(floor.panels[part.panel], part.layer).material;
}

const model::Connection* connection_of(const model::Floor& floor, const PartEffects& part) {
  if (const model::Member* member = member_of(floor, part)) return &member->connection;
  const auto& connection = layer_of(floor.panels[part.panel], part.layer).connection;
  return connection ? &*connection : nullptr;
}

Effects envelope(Effects a, const Effects& b) {
  ensure(a.parts.size() == b.parts.size() && a.deflections.size() == b.deflections.size(),
         "effects of different floors were combined");
  for (const auto list :
       {&Effects::deflections, &Effects::deck_deflections, &Effects::beam_deflections})
    for (int i = 0; i < count(a.*list); ++i)
      if ((b.*list)[i].value > (a.*list)[i].value) (a.*list)[i] = (b.*list)[i];
  if (a.whole && b.whole)
    a.whole = {std::max(a.whole->sagging_moment, b.whole->sagging_moment),
               std::max(a.whole->hogging_moment, b.whole->hogging_moment),
               std::max(a.whole->shear_force, b.whole->shear_force)};
  for (int i = 0; i < count(a.parts); ++i) raise_part(a.parts[i], b.parts[i]);
  widen(a.reactions, b.reactions);
  for (int i = 0; i < count(a.beam_reactions); ++i) widen(a.beam_reactions[i], b.beam_reactions[i]);
  for (int i = 0; i < count(a.joints); ++i) {
    raise_to(a.joints[i].force, b.joints[i].force);
    raise_to(a.joints[i].moment, b.joints[i].moment);
  }
  return a;
}

}  // namespace floorfem::design
