// Beams that the plate rests on. The floor follows their deflection and is otherwise free of them.
#include <algorithm>

#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

std::vector<double> carrying_stations(const model::Member& beam, double size) {
  constexpr double shortest_share = 1e-3;  // a shorter element would cost digits; a post needs none
  const double span = length(beam.line);
  std::vector<double> fixed{0, span};
  for (const double post : beam.posts)
    if (std::ranges::none_of(
            fixed, [&](double other) { return std::abs(other - post) < shortest_share * span; }))
      fixed.push_back(post);
  std::ranges::sort(fixed);
  return subdivided(fixed, std::clamp(size, span / 100, span / 8));
}

/// Adds the beam to the plate's, and returns its line.
BeamLine add_carrying_beam(const model::Member& given, PlateModel& plate) {
  System& system = plate.system;
  MemberLine& beam = plate.beams.emplace_back(
      MemberLine{properties_of(given.section), carrying_stations(given, plate.cell_size)});
  beam.section.rotary_inertia = 0;  // one that is given by EI and its mass has none to offer
  const bool euler = beam.section.GA == 0;
  BeamLine line = add_beam_line(system, beam.stations, euler);
  const int n = element_count(line);
  const std::vector<int> beta =
      euler ? line.slope : add_cubic_field(system, line, Motion::rotation, 0, n);
  for (int i = 0; i <= n; ++i)
    beam.nodes.push_back(
        {.at = point_at(given.line, line.stations[i]), .w = line.w[4 * i], .beta = beta[3 * i]});
  for (int e = 0; e < n; ++e)
    add_element(system, bending_dofs(line, beta, e),
                elements::beam_bending(beam.section, length(element_range(line, e))));
  add_beam_motions(system, line, beta, given.line, given.name);
  const int ground = add_ground(system, given.name);
  for (const double post : given.posts) hold(system, deflection_at(line, post) - term(ground));
  return line;
}

}  // namespace

void add_supporting_beams(const model::Floor& floor, PlateModel& plate) {
  for (const model::Member& given : floor.beams) {
    begin_owner(plate.system, {Owner::Kind::supporting_beam, given.name});
    const BeamLine line = add_carrying_beam(given, plate);
    for (int p = 0; p < count(floor.panels); ++p)
      for (const mesh::Edge& edge : edges_on(plate.mesh, plate.index, p, given.line))
        for (const int node : edge) {
          hold(plate.system,
               term(node) - deflection_at(line, station(given.line, plate.mesh.nodes[node])));
          plate.carried[node] = true;
        }
  }
}

}  // namespace floorfem::solver
