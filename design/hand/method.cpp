// A strip by hand: a gamma section in each bay of a classical beam.
#include "design/hand/method.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "base/numbers.hpp"
#include "design/hand/classical_beam.hpp"
#include "design/hand/gamma_method.hpp"
#include "design/hand/scope.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

enum class Interaction { none, partial, full };

/// Connectors, the joints of ribs and those between concrete and another material, even if rigid.
bool is_composite_joint(const model::Strip& strip, const CarryingPart& part) {
  if (part.above < 0) return false;
  const model::StripPart& own = strip.parts[part.strip_part];
  const auto concrete = [](const model::StripPart& p) {
    return p.material.kind == materials::Kind::concrete;
  };
  return part.connector_slip > 0 || !own.ribs.empty() ||
         concrete(own) != concrete(strip.parts[own.above]);
}

/// The bounds free or lock the composite joints, and leave a CLT panel its own stiffness. In a
/// section without such joints they free or lock the cross layers.
std::vector<CarryingPart> parts_with(Interaction interaction, const model::Strip& strip,
                                     model::Range x) {
  std::vector<CarryingPart> parts = carrying_parts(strip.parts, x);
  if (interaction == Interaction::partial) return parts;
  const auto composite = [&](const CarryingPart& part) { return is_composite_joint(strip, part); };
  const bool panel_alone = std::none_of(parts.begin(), parts.end(), composite);
  for (CarryingPart& part : parts) {
    if (panel_alone) part.rolling_slip = 0;
    if (panel_alone || composite(part))
      part.connector_slip =
          interaction == Interaction::full ? 0 : std::numeric_limits<double>::infinity();
  }
  return parts;
}

struct HandBeam {
  std::vector<CarryingPart> parts;     ///< with the effective spacing of the whole length
  std::vector<GammaSection> sections;  ///< of each bay
  ClassicalBeam beam;
};

HandBeam hand_beam(Interaction interaction, const model::Strip& strip,
                   const std::vector<StripBay>& bays) {
  std::vector<GammaSection> sections;
  std::vector<ClassicalBeam::Stretch> stretches;
  for (int i = 0; i < count(bays); ++i) {
    sections.push_back(
        gamma_section(parts_with(interaction, strip, bays[i].x), effective_length(strip, bays, i)));
    stretches.push_back({bays[i].x, sections.back().EI});
  }
  return {parts_with(interaction, strip, strip.x), std::move(sections),
          ClassicalBeam(std::move(stretches), strip.supports)};
}

/// The places where results are taken.
struct Stations {
  std::vector<double> x;
  std::vector<int> bay;
  std::vector<std::vector<double>> spacing;  ///< of each part of the strip, at each place
};

/// An even grid in each bay, the probes, and both sides of each jump in load or spacing.
Stations stations_along(const model::Strip& strip, const std::vector<StripBay>& bays) {
  std::vector<double> marks;
  const auto mark = [&](double x) {
    for (const double side : {-2, 0, 2}) marks.push_back(x + side * model::same_place);
  };
  for (const model::StripCase& load_case : strip.cases)
    for (const model::StripLoad& load : load_case.forces)
      for (const double x : {load.x.from, middle(load.x), load.x.to})
        if (length(load.x) < length(strip.x)) mark(x);
  for (const model::StripPart& part : strip.parts)
    for (const model::SpacingZone& zone : part.connection.zones)
      for (const double s : {zone.along.from, zone.along.to}) mark(part.x.from + s);
  for (const model::Probe& probe : strip.probes) marks.push_back(dot(probe.at, strip.axis));

  constexpr int steps = 100;
  Stations stations;
  for (int bay = 0; bay < count(bays); ++bay) {
    const model::Range range = bays[bay].x;
    std::vector<double> x{range.to};
    for (int i = 0; i < steps; ++i) x.push_back(range.from + length(range) * i / steps);
    for (const double place : marks) x.push_back(std::clamp(place, range.from, range.to));
    std::sort(x.begin(), x.end());
    x.erase(std::unique(x.begin(), x.end()), x.end());
    stations.x.insert(stations.x.end(), x.begin(), x.end());
    stations.bay.resize(stations.x.size(), bay);
  }
  for (const model::StripPart& part : strip.parts) {
    std::vector<double>& spacing =
        stations.spacing.emplace_back(stations.x.size(), part.connection.spacing);
    if (part.connection.zones.empty()) continue;
    for (int i = 0; i < count(spacing); ++i)
      spacing[i] = spacing_range(part, {stations.x[i], stations.x[i]}).to;
  }
  return stations;
}

/// One load case at each station. `strained` is empty without imposed strains.
struct Along {
  std::vector<BeamSection> sections;
  std::vector<StrainedSection> strained;
};

Along solve_along(const HandBeam& hand, const model::Strip& strip, const Stations& stations,
                  const model::StripCase& load_case) {
  Along along;
  std::vector<BeamSection> free_shape;
  if (std::any_of(load_case.strains.begin(), load_case.strains.end(),
                  [](double strain) { return strain != 0; })) {
    std::vector<double> strains, distances;
    for (const CarryingPart& part : hand.parts)
      strains.push_back(load_case.strains[part.strip_part]);
    for (const double x : stations.x) distances.push_back(x - strip.x.from);
    along.strained = strained_member(hand.parts, strains, length(strip.x), distances);
    const int last = count(distances) - 1;
    for (int i = 0; i <= last; ++i)
      if (i == 0 || i == last || stations.bay[i] != stations.bay[i - 1])
        free_shape.push_back({along.strained[i].deflection, along.strained[i].slope});
  }
  const ClassicalBeam::Loaded loaded = hand.beam.load(load_case.forces, free_shape);
  for (int i = 0; i < count(stations.x); ++i) {
    along.sections.push_back(hand.beam.section(loaded, stations.bay[i], stations.x[i]));
    if (!along.strained.empty()) along.sections[i].deflection += along.strained[i].deflection;
  }
  return along;
}

double largest_in_size(const Along& along, double BeamSection::*value) {
  double largest = 0;
  for (const BeamSection& section : along.sections)
    if (std::abs(section.*value) > std::abs(largest) * (1 + 1e-12)) largest = section.*value;
  return largest;
}

/// state = factor x unit + added
void set_state(SectionState& state, double factor, const SectionState& unit,
               const SectionState* added) {
  state.curvature = factor * unit.curvature + (added ? added->curvature : 0);
  state.forces.resize(unit.forces.size());
  for (int i = 0; i < count(unit.forces); ++i)
    state.forces[i] = factor * unit.forces[i] + (added ? added->forces[i] : 0);
}

void raise_to(double& largest, double value) { largest = std::max(largest, value); }

/// Follows the shear flow up through the connectors and cross layers of one part's joint. `flows`
/// has that into the top of each of the strip's parts.
void take_flow(const model::Strip& strip, const Stations& stations, int station, int from, int to,
               const std::vector<double>& flows, HandStresses& stresses,
               std::vector<model::PartForces>& parts) {
  const double x = stations.x[station], flow = flows[from];
  for (int link = from; link != to; link = strip.parts[link].above) {
    const model::StripPart& part = strip.parts[link];
    if (is_spring(part.connection.connector)) {
      const double force = flow * stations.spacing[link][station] / part.rows;
      raise_to(stresses.connector_force, std::abs(force));
      if (!parts.empty()) parts[link].connector_force.add(x, force);
    }
    if (link == from) continue;
    const double over_ribs =
        std::inner_product(part.rib_peaks.begin(), part.rib_peaks.end(), flows.begin(), 0.0);
    const materials::SectionForces passed = passing_flow(part.section, flow + over_ribs);
    raise_to(stresses.rolling_shear, stresses_in(part.section, passed).shear);
    if (!parts.empty()) parts[link].forces.add(x, passed);
  }
}

void add_stresses(const HandBeam& hand, const model::Strip& strip, const Stations& stations,
                  const Along& along, HandCase& result) {
  for (const CarryingPart& part : hand.parts)
    result.stresses.push_back({strip.parts[part.strip_part].name});

  SectionState state, rate;
  std::vector<double> flows(strip.parts.size());
  double most_bent = -1;
  for (int i = 0; i < count(stations.x); ++i) {
    const GammaSection& section = hand.sections[stations.bay[i]];
    const StrainedSection* strained = along.strained.empty() ? nullptr : &along.strained[i];
    set_state(state, along.sections[i].moment, section.per_moment,
              strained ? &strained->state : nullptr);
    set_state(rate, along.sections[i].shear, section.per_moment,
              strained ? &strained->rate : nullptr);
    for (int p = 0; p < count(hand.parts); ++p) flows[hand.parts[p].strip_part] = rate.forces[p];
    const bool governs = std::abs(state.curvature) > most_bent;
    raise_to(most_bent, std::abs(state.curvature));
    for (int p = 0; p < count(hand.parts); ++p) {
      const CarryingPart& part = hand.parts[p];
      const materials::SectionForces forces = forces_in(hand.parts, p, state, rate);
      const materials::SectionStresses here =
          stresses_in(strip.parts[part.strip_part].section, forces);
      HandStresses& shown = result.stresses[p];
      if (!result.parts.empty()) result.parts[part.strip_part].forces.add(stations.x[i], forces);
      raise_to(shown.shear, here.shear);
      if (part.above >= 0)
        take_flow(strip, stations, i, part.strip_part, hand.parts[part.above].strip_part, flows,
                  shown, result.parts);
      if (!governs) continue;
      shown.axial = (here.bottom + here.top) / 2;
      shown.bending = (here.bottom - here.top) / 2;
      shown.top = here.top;
      shown.bottom = here.bottom;
    }
  }
}

/// The step in the shear force, and any force right on the support.
std::vector<double> reactions_of(const model::Strip& strip, const model::StripCase& load_case,
                                 const model::Series<double>& V) {
  std::vector<double> reactions;
  for (const model::StripSupport& support : strip.supports) {
    const double x = support.x;
    double sum = (x < strip.x.to - model::same_place ? value_beside(V, x, true) : 0) -
                 (x > strip.x.from + model::same_place ? value_beside(V, x, false) : 0);
    for (const model::StripLoad& load : load_case.forces)
      if (contains(model::Range{x, x}, load.x.from) && contains(model::Range{x, x}, load.x.to))
        sum += load.total;
    reactions.push_back(sum);
  }
  return reactions;
}

HandCase hand_case(const HandBeam& hand, const model::Strip& strip, const Stations& stations,
                   const model::StripCase& load_case, bool with_forces) {
  const Along along = solve_along(hand, strip, stations, load_case);
  HandCase result{.name = load_case.name,
                  .max_deflection = largest_in_size(along, &BeamSection::deflection),
                  .moment = largest_in_size(along, &BeamSection::moment),
                  .shear = largest_in_size(along, &BeamSection::shear)};
  for (const model::StripLoad& load : load_case.forces) result.reaction += load.total;
  for (int i = 0; i < count(stations.x); ++i) {
    result.deflection.push_back(along.sections[i].deflection);
    if (!with_forces) continue;
    result.whole.M.add(stations.x[i], along.sections[i].moment);
    result.whole.V.add(stations.x[i], along.sections[i].shear);
  }
  if (with_forces) result.reactions = reactions_of(strip, load_case, result.whole.V);
  for (int p = 0; with_forces && p < count(strip.parts); ++p)
    result.parts.push_back(unloaded_part(strip, p));
  for (const model::Probe& probe : strip.probes) {
    const auto at =
        std::lower_bound(stations.x.begin(), stations.x.end() - 1, dot(probe.at, strip.axis));
    result.probes.push_back(result.deflection[at - stations.x.begin()]);
  }
  add_stresses(hand, strip, stations, along, result);
  return result;
}

}  // namespace

std::variant<HandResult, std::string> hand_method(const model::Strip& strip, bool with_forces) {
  if (auto reason = why_no_hand_method(strip)) return *reason;
  const std::vector<StripBay> bays = bays_of(strip);
  const HandBeam hand = hand_beam(Interaction::partial, strip, bays);
  const HandBeam loose = hand_beam(Interaction::none, strip, bays);
  const HandBeam locked = hand_beam(Interaction::full, strip, bays);
  const Stations stations = stations_along(strip, bays);

  int longest = 0;
  for (int i = 1; i < count(bays); ++i)
    if (bays[i].span > bays[longest].span) longest = i;
  const GammaSection& section = hand.sections[longest];
  HandResult result{.span = effective_length(strip, bays, longest),
                    .EI_ef = section.EI,
                    .EI_0 = loose.sections[longest].EI,
                    .EI_full = locked.sections[longest].EI,
                    .x = stations.x,
                    .warnings = hand_warnings(strip)};
  if (result.EI_full > result.EI_0 * (1 + 1e-9))
    result.composite_action = (result.EI_ef - result.EI_0) / (result.EI_full - result.EI_0);
  for (int i = 0; i < count(hand.parts); ++i) {
    const int index = hand.parts[i].strip_part;
    result.parts.push_back({strip.parts[index].name, index, section.gamma[i], section.a[i]});
  }

  std::vector<model::StripLoad> masses = strip.masses;
  for (const model::StripPart& part : strip.parts) masses.push_back({part.x, mass_of(part)});
  for (const model::StripLoad& mass : masses) result.mass += mass.total;
  if (result.mass <= 0) return "the floor has no mass";
  result.frequency = hand.beam.first_frequency(masses);

  for (const model::StripCase& load_case : strip.cases) {
    HandCase& added =
        result.cases.emplace_back(hand_case(hand, strip, stations, load_case, with_forces));
    added.deflection_no_interaction =
        largest_in_size(solve_along(loose, strip, stations, load_case), &BeamSection::deflection);
    added.deflection_full_interaction =
        largest_in_size(solve_along(locked, strip, stations, load_case), &BeamSection::deflection);
  }
  return result;
}

}  // namespace floorfem::design
