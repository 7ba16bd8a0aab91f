// Beams that the plate rests on. The floor follows their deflection and is otherwise free of them.
#include <algorithm>

#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

std::vector<double> carrying_stations(const model::SupportingBeam& beam, double size) {
  const double span = length(beam.line);
  std::vector<double> fixed{0, span};
  for (const double post : beam.posts)
    if (std::ranges::none_of(fixed,
                             [&](double other) { return std::abs(other - post) < 1e-3 * span; }))
      fixed.push_back(post);
  std::ranges::sort(fixed);
  return subdivided(fixed, std::clamp(size, span / 100, span / 8));
}

CarryingBeam add_carrying_beam(const model::SupportingBeam& given, double size, System& system) {
  const bool euler = std::isinf(given.GA);
  CarryingBeam beam{.line = add_beam_line(system, carrying_stations(given, size), euler)};
  const int n = element_count(beam.line);
  beam.beta = euler ? beam.line.slope : add_cubic_field(system, beam.line, Motion::rotation, 0, n);
  const elements::Section section{.EI = given.EI, .GA = euler ? 0 : given.GA, .mass = given.mass};
  for (int e = 0; e < n; ++e)
    add_element(system, bending_dofs(beam.line, beam.beta, e),
                beam_bending(section, length(element_range(beam.line, e))));
  add_beam_motions(system, beam.line, beam.beta, given.line, given.name);
  const int ground = add_ground(system, given.name);
  for (const double post : given.posts) hold(system, deflection_at(beam.line, post) - term(ground));
  return beam;
}

/// A node that rounding puts beside a post is on it. If a wall holds that node too, the two would
/// otherwise clamp the beam.
double station_on(const model::SupportingBeam& beam, model::Point node) {
  const double at = station(beam.line, node);
  for (const double post : beam.posts)
    if (std::abs(at - post) < 3e-3) return post;
  return at;
}

}  // namespace

void add_supporting_beams(const model::Floor& floor, PlateModel& plate) {
  for (const model::SupportingBeam& given : floor.beams) {
    const CarryingBeam& beam =
        plate.beams.emplace_back(add_carrying_beam(given, plate.cell_size, plate.system));
    for (int p = 0; p < count(floor.panels); ++p)
      for (const mesh::Edge& edge : edges_along(floor, plate, p, given.line, given.name))
        for (const int node : edge) {
          hold(plate.system,
               term(node) - deflection_at(beam.line, station_on(given, plate.mesh.nodes[node])));
          plate.carried[node] = true;
        }
  }
}

}  // namespace floorfem::solver
