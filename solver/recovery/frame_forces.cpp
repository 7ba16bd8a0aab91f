// The floor loads a beam node by node, which puts steps into its shear force. The straight line
// that fits best in each element is that of the load which they stand for.
#include "solver/recovery/frame_forces.hpp"

#include <algorithm>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"

namespace floorfem::solver {

namespace {

struct BeamStrains {
  double stretch = 0, stretch_rate = 0, curvature = 0, curvature_rate = 0, shear = 0;
};

BeamStrains beam_strains(const CarryingBeam& beam, int e, double r, const double* values) {
  const double rate = 2 / length(element_range(beam.line, e));
  const auto cubic = elements::lagrange<4>(r);
  const auto of = [&](const std::vector<int>& field, const std::array<double, 4>& factors) {
    return field.empty() ? 0 : value_of(weighted(&field[3 * e], factors), values);
  };
  return {rate * of(beam.u, cubic.slope), square(rate) * of(beam.u, cubic.curve),
          -rate * of(beam.beta, cubic.slope), -square(rate) * of(beam.beta, cubic.curve),
          -rate * value_of(weighted(&beam.line.w[4 * e], elements::lagrange<5>(r).slope), values) -
              of(beam.beta, cubic.value)};
}

void add_element_forces(const model::Member& given, const CarryingBeam& beam, int e,
                        const double* values, BeamResult& found) {
  const materials::SectionProperties& section = beam.member.section;
  double mean = 0, slope = 0;
  for (const auto& [r, weight] : gauss3) {
    const double V = section.GA * beam_strains(beam, e, r, values).shear;
    mean += weight / 2 * V;
    slope += 1.5 * weight * r * V;
  }
  const model::Range range = element_range(beam.line, e);
  // Between discrete connectors the axial force is steady, so the nearest one gives the flow.
  double flow = section.EA * beam_strains(beam, e, 0, values).stretch_rate;
  if (is_spring(given.connection.connector) && !beam.slips.empty()) {
    const auto& [at, slip] = *std::ranges::min_element(
        beam.slips, {}, [&](const auto& one) { return std::abs(one.first - middle(range)); });
    flow = value_of(slip, values) /
           (face_give(given.section) + 1 / slip_stiffness(given.connection, at));
  }
  for (int i = 0; i < beam_points; ++i) {
    const double share = i / (beam_points - 1.0), r = 2 * share - 1,
                 x = std::lerp(range.from, range.to, share);
    const BeamStrains strains = beam_strains(beam, e, r, values);
    found.member.forces.add(
        x, {.N = section.EA * strains.stretch,
            .M = section.EI * strains.curvature,
            .V = section.GA > 0 ? mean + slope * r
                                : section.EI * strains.curvature_rate + flow * section.above,
            .flow_top = flow});
    found.deflection.add(x, -value_of(deflection_at(beam.line, x), values));
  }
}

/// On the side of a station that `way` points to; 0 past the end. A beam that does not shear has an
/// element from each node of the deck to the next, and a steady force in it. The parabola through
/// its moments at the corners of two cells has the slope that is sought.
double shear_beside(const model::PartForces& beam, double at, int way) {
  std::vector<double> ends;
  for (int i = 0; i < count(beam.forces.stations); i += beam_points)
    if (const double x = beam.forces.stations[way > 0 ? i + beam_points - 1 : i];
        way * (x - at) > model::same_place)
      ends.push_back(x);
  if (way < 0) std::ranges::reverse(ends);
  if (ends.empty()) return 0;
  const materials::SectionForces here = value_beside(beam.forces, at, way > 0);
  if (beam.section.GA > 0 || here.flow_top != 0 || ends.size() < 4) return here.V;
  const auto chord = [&](double x) {
    return (value_beside(beam.forces, x, way < 0).M - here.M) / (x - at);
  };
  return chord(ends[1]) + (chord(ends[1]) - chord(ends[3])) * (ends[1] - at) / (ends[3] - ends[1]);
}

/// Over a wall, the deck's node gives the wall a share of the beam's load, which would shrink with
/// the cells. The step in the shear force has all of it.
void take_reactions_on_walls(const model::Floor& floor, const model::Member& given,
                             BeamResult& found) {
  std::vector<double> places = given.posts;
  for (const model::Rest& rest : given.rests) places.push_back(rest.at);
  for (int i = 0; i < count(places); ++i) {
    const double at = places[i];
    const auto is_under = [&](const model::Support& support) {
      return support.line && distance(*support.line, point_at(given.line, at)) <= model::same_place;
    };

    if (std::ranges::none_of(floor.supports, is_under)) continue;
    found.reactions[i] = shear_beside(found.member, at, 1) - shear_beside(found.member, at, -1);
  }
}

}  // namespace

void add_frame_forces(const model::Floor& floor, const PlateModel& plate, const double* values,
                      CaseResult& result) {
  auto gauge = result.gauges.begin();
  for (int b = 0; b < count(floor.beams); ++b) {
    const model::Member& given = floor.beams[b];
    const CarryingBeam& beam = plate.beams[b];
    BeamResult& found =
        result.beams.emplace_back(BeamResult{{.part = {.name = given.name, .beam = b},
                                              .axis = given.line,
                                              .section = beam.member.section}});
    for (int e = 0; e < element_count(beam.line); ++e)
      add_element_forces(given, beam, e, values, found);
    for (const auto& [at, form] : beam.slips) {
      if (!is_spring(given.connection.connector)) break;
      const double force =
          force_per_face_slip(given.section, given.connection, at) * value_of(form, values);
      found.member.connector_force.add(at, force);
      found.member.slip.add(at, force / given.connection.connector.k_ser);
    }
    const auto next = gauge + count(given.posts) + count(given.rests);
    found.reactions.assign(gauge, next);
    gauge = next;
    take_reactions_on_walls(floor, given, found);
  }
}

}  // namespace floorfem::solver
