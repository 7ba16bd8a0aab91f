// Differentiates the beam's fields, from the lowest part up, since each passes its flow upward.
#include "solver/recovery/beam_forces.hpp"

#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"

namespace floorfem::solver {
namespace {

/// One part at one section, with the signs of AlongSpan.
struct PartState {
  double N = 0, M = 0, V = 0, slip = 0;
  double dN = 0, dM = 0;  ///< along x
  /// The shear flows on its faces, with discrete connectors smeared over their spacing.
  double flow = 0, flow_below = 0;
  /// The same as the model carries them: nothing between discrete connectors.
  double carried = 0, carried_below = 0;
  double lever_below = 0, carried_lever_below = 0;  ///< flows below times their half gaps
  double rib_peak = 0;  ///< of a cross layer: what the ribs add to its flow right over them
};

template <size_t N>
double nodal_sum(const int* dofs, const std::array<double, N>& factors, const double* values) {
  double sum = 0;
  for (size_t i = 0; i < N; ++i)
    if (dofs[i] >= 0) sum += factors[i] * values[dofs[i]];
  return sum;
}

std::vector<PartState> part_states(const model::Strip& strip, const BeamModel& beam,
                                   const model::StripCase& load_case, const double* values, int e,
                                   double r) {
  const model::Range element = element_range(beam.line, e);
  const double rate = 2 / length(element);
  const auto cubic = elements::lagrange<4>(r);
  const double slope =
      rate * nodal_sum(&beam.line.w[4 * e], elements::lagrange<5>(r).slope, values);

  std::vector<PartState> states(strip.parts.size());
  for (int p = count(states) - 1; p >= 0; --p) {
    const BeamPart& part = beam.parts[p];
    if (e < part.first || e >= part.last) continue;
    const model::StripPart& given = strip.parts[p];
    const materials::SectionProperties& section = part.section;
    const int *u = &part.u[3 * e], *beta = &part.beta[3 * e];
    const double imposed = load_case.strains.empty() ? 0 : load_case.strains[p];
    PartState& state = states[p];
    state.N = section.EA * (rate * nodal_sum(u, cubic.slope, values) - imposed);
    state.dN = section.EA * square(rate) * nodal_sum(u, cubic.curve, values);
    state.M = -section.EI * rate * nodal_sum(beta, cubic.slope, values);
    state.dM = -section.EI * square(rate) * nodal_sum(beta, cubic.curve, values);
    state.V = -section.GA * (slope + nodal_sum(beta, cubic.value, values));
    if (given.above < 0) continue;
    state.slip = -nodal_sum(&part.slip[3 * e], cubic.value, values);
    if (is_rigid(given.connection.connector)) {
      state.flow = state.carried = state.dN + state.carried_below;
    } else {
      // The spacing may jump at the element's end.
      const double just_inside = middle(element) + just_inside_element * r / rate - given.x.from;
      state.flow = given.rows * slip_stiffness(given.connection, just_inside) * state.slip;
      state.carried = is_smeared(given.connection, strip.analysis) ? state.flow : 0;
    }
    PartState& upper = states[given.above];
    upper.flow_below += state.flow;
    upper.carried_below += state.carried;
    upper.lever_below += state.flow * given.connection.gap / 2;
    upper.carried_lever_below += state.carried * given.connection.gap / 2;
  }
  for (int p = 0; p < count(states); ++p)
    for (int ribs = 0; const double share : strip.parts[p].rib_peaks)
      states[p].rib_peak += share * states[ribs++].flow;
  return states;
}

/// A part without shear deformation gets its shear force from its equilibrium. These parts bend
/// alike, so what smearing the connectors moves between flow and bending is shared by their EI.
void add_euler_shear(const model::Strip& strip, const BeamModel& beam, int e,
                     std::vector<PartState>& states) {
  const auto without_shear = [&](int p) {
    return beam.parts[p].section.GA == 0 && e >= beam.parts[p].first && e < beam.parts[p].last;
  };
  double missing = 0, EI = 0;
  for (int p = 0; p < count(states); ++p) {
    if (!without_shear(p)) continue;
    PartState& s = states[p];
    const double above = beam.parts[p].section.above + strip.parts[p].connection.gap / 2,
                 below = beam.parts[p].section.below;
    s.V = s.dM + s.flow * above + s.flow_below * below + s.lever_below;
    missing += s.dM + s.carried * above + s.carried_below * below + s.carried_lever_below - s.V;
    EI += beam.parts[p].section.EI;
  }
  for (int p = 0; p < count(states); ++p)
    if (without_shear(p) && EI > 0) states[p].V += missing * beam.parts[p].section.EI / EI;
}

/// Within the part's own depth, so without what the flows carry across the gaps.
materials::SectionForces section_forces(const model::StripPart& given, const PartState& s) {
  materials::SectionForces forces{s.N, s.M, s.V - s.flow * given.connection.gap / 2 - s.lever_below,
                                  s.flow, s.flow_below};
  // Between two layers, a cross layer has a uniform stress.
  if (given.cross_layer && given.above >= 0 && s.flow_below != 0)
    forces.flow_top = forces.flow_bottom = forces.V / depth(given.section);
  return forces + passing_flow(given.section, s.rib_peak);
}

void append_state(const model::StripPart& given, const PartState& s, PartAlongSpan& part) {
  const materials::SectionStresses stresses = stresses_in(given.section, section_forces(given, s));
  part.N.push_back(s.N);
  part.M.push_back(s.M);
  part.V.push_back(s.V);
  part.stress_top.push_back(stresses.top);
  part.stress_bottom.push_back(stresses.bottom);
  part.shear_stress.push_back(stresses.shear);
  part.slip.push_back(s.slip);
  part.shear_flow.push_back(s.flow);
  part.connector_force.push_back(spring_stiffness(given.connection) * s.slip);
}

void add_connector_forces(const model::Strip& strip, const BeamModel& beam, int p,
                          const double* displacements, model::PartForces& member) {
  const BeamPart& part = beam.parts[p];
  if (is_smeared(strip.parts[p].connection, strip.analysis))
    member.connector_force = member.slip;
  else
    for (const double at : part.springs_at)
      member.connector_force.add(
          at, -value_of(cubic_at(beam.line, part.slip, part.first, part.last, at), displacements));
  for (double& slip : member.connector_force.values)
    slip *= spring_stiffness(strip.parts[p].connection);
}

}  // namespace

void add_beam_forces(const model::Strip& strip, const BeamModel& beam,
                     const model::StripCase& load_case, const double* displacements,
                     CaseResult& result) {
  AlongSpan& along = result.along_span.emplace();
  model::StripForces& whole = result.whole.emplace();
  for (int p = 0; p < count(strip.parts); ++p) {
    along.parts.push_back({.name = strip.parts[p].name});
    result.members.push_back(unloaded_part(strip, p));
  }
  for (int e = 0; e < element_count(beam.line); ++e)
    for (int i = 0; i < points_per_element; ++i) {
      const double share = i / (points_per_element - 1.0), r = 2 * share - 1;
      const double x = std::lerp(beam.line.stations[e], beam.line.stations[e + 1], share);
      along.x.push_back(x);
      along.deflection.push_back(
          -nodal_sum(&beam.line.w[4 * e], elements::lagrange<5>(r).value, displacements));
      std::vector<PartState> states = part_states(strip, beam, load_case, displacements, e, r);
      add_euler_shear(strip, beam, e, states);
      double M = 0, V = 0;  // the moment is about the top of the floor
      for (int p = 0; p < count(states); ++p) {
        append_state(strip.parts[p], states[p], along.parts[p]);
        result.members[p].forces.add(x, section_forces(strip.parts[p], states[p]));
        result.members[p].slip.add(x, states[p].slip);
        M += states[p].M + states[p].N * centroid_depth(strip.parts[p]);
        V += states[p].V;
      }
      whole.M.add(x, M);
      whole.V.add(x, V);
    }
  for (int p = 0; p < count(strip.parts); ++p)
    add_connector_forces(strip, beam, p, displacements, result.members[p]);
}

}  // namespace floorfem::solver
