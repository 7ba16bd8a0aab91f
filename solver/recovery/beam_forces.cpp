#include "solver/recovery/beam_forces.hpp"

#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "solver/members/connectors.hpp"
#include "solver/recovery/extremes.hpp"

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
  const bool smeared = strip.analysis.connectors == model::ConnectorModel::smeared;

  std::vector<PartState> states(strip.parts.size());
  for (int p = count(states) - 1; p >= 0; --p) {
    const BeamPart& part = beam.parts[p];
    if (e < part.first || e >= part.last) continue;
    const model::StripPart& given = strip.parts[p];
    const elements::Section& section = part.section;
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
      const double just_inside = middle(element) + 0.999 * r / rate - given.x.from;
      state.flow = given.rows * slip_stiffness(given.connection, just_inside) * state.slip;
      state.carried = smeared ? state.flow : 0;
    }
    PartState& upper = states[given.above];
    upper.flow_below += state.flow;
    upper.carried_below += state.carried;
    upper.lever_below += state.flow * given.connection.gap / 2;
    upper.carried_lever_below += state.carried * given.connection.gap / 2;
  }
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
    const double half = strip.parts[p].height / 2, above = half + strip.parts[p].connection.gap / 2;
    s.V = s.dM + s.flow * above + s.flow_below * half + s.lever_below;
    missing += s.dM + s.carried * above + s.carried_below * half + s.carried_lever_below - s.V;
    EI += beam.parts[p].section.EI;
  }
  for (int p = 0; p < count(states); ++p)
    if (without_shear(p) && EI > 0) states[p].V += missing * beam.parts[p].section.EI / EI;
}

void append_state(const model::StripPart& given, const PartState& s, PartAlongSpan& part) {
  const double area = given.width * given.height, bending = 6 * s.M / (area * given.height);
  const double within = s.V - s.flow * given.connection.gap / 2 - s.lever_below;
  part.N.push_back(s.N);
  part.M.push_back(s.M);
  part.V.push_back(s.V);
  part.stress_top.push_back(s.N / area - bending);
  part.stress_bottom.push_back(s.N / area + bending);
  const bool outer = given.above < 0 || s.flow_below == 0;
  part.shear_stress.push_back(
      given.cross_layer && !outer
          ? std::abs(within) / area
          : elements::peak_shear_stress(within, s.flow, s.flow_below, given.width, given.height));
  part.slip.push_back(s.slip);
  part.shear_flow.push_back(s.flow);
  part.connector_force.push_back(spring_stiffness(given.connection) * s.slip);
}

}  // namespace

AlongSpan along_span(const model::Strip& strip, const BeamModel& beam,
                     const model::StripCase& load_case, const double* displacements) {
  AlongSpan along;
  for (const model::StripPart& part : strip.parts) along.parts.push_back({.name = part.name});
  for (int e = 0; e < element_count(beam.line); ++e)
    for (int i = 0; i < 4; ++i) {
      const double r = i / 1.5 - 1;
      along.x.push_back(std::lerp(beam.line.stations[e], beam.line.stations[e + 1], i / 3.0));
      along.deflection.push_back(
          -nodal_sum(&beam.line.w[4 * e], elements::lagrange<5>(r).value, displacements));
      std::vector<PartState> states = part_states(strip, beam, load_case, displacements, e, r);
      add_euler_shear(strip, beam, e, states);
      for (int p = 0; p < count(states); ++p)
        append_state(strip.parts[p], states[p], along.parts[p]);
    }
  return along;
}

std::vector<PartExtremes> beam_extremes(const model::Strip& strip, const BeamModel& beam,
                                        const AlongSpan& along, const double* displacements) {
  std::vector<PartExtremes> all;
  for (int p = 0; p < count(strip.parts); ++p) {
    const model::StripPart& given = strip.parts[p];
    const PartAlongSpan& values = along.parts[p];
    PartExtremes extremes{.name = given.name,
                          .layer = given.layers.empty() ? -1 : given.layers[0],
                          .rib = given.ribs.empty() ? -1 : given.ribs[0]};
    for (size_t i = 0; i < along.x.size(); ++i) {
      note_stresses(extremes, values.stress_top[i], values.stress_bottom[i]);
      widen(given.cross_layer ? extremes.rolling_shear : extremes.shear, values.shear_stress[i]);
      widen(extremes.slip, values.slip[i]);
    }
    const BeamPart& part = beam.parts[p];
    double slip = extremes.slip;
    if (strip.analysis.connectors == model::ConnectorModel::discrete) {
      slip = 0;
      for (const double at : part.springs_at)
        widen(slip,
              value_of(cubic_at(beam.line, part.slip, part.first, part.last, at), displacements));
    }
    extremes.connector_force = spring_stiffness(given.connection) * slip;
    all.push_back(std::move(extremes));
  }
  return all;
}

}  // namespace floorfem::solver
