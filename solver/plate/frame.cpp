// The joints of the frame under the floor. Beams pass on vertical forces where they meet, and
// moments in their own plane. They do not resist twisting.
#include <cmath>
#include <map>

#include "base/numbers.hpp"
#include "solver/members/restraint.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {

namespace {

/// The upward movement of a support where a beam rests on it. The beams on a column that gives
/// share one head.
LinearForm seat_on(const model::Floor& floor, int index, model::Point at, std::map<int, int>& heads,
                   PlateModel& plate) {
  const model::Support& support = floor.supports[index];
  System& system = plate.system;
  const int ground = system.grounds[index].dof;
  const double stiffness = restraint_of(support).vertical;
  if (std::isinf(stiffness)) return term(ground);
  if (support.line) {
    const auto place = locate(plate.mesh, plate.index, nearest_on(*support.line, at));
    return place ? deflection_at(plate, *place) : term(ground);
  }
  if (!heads.contains(index)) {
    const int head = heads[index] = add_unknown(system, Motion::vertical, add_node(system));
    system.rigid_motions.push_back({.values = term(head), .part = support.name, .lift = 1});
    restrain(system, term(head) - term(ground), stiffness);
  }
  return term(heads[index]);
}

/// A rotation, and the spring by which it meets the others of its joint.
struct Spoke {
  LinearForm rotation;
  double stiffness = 0;
};

/// Springs that meet at a hub are one between each two of them: k_i k_j / sum of k.
void join_spokes(const std::vector<Spoke>& spokes, System& system) {
  double sum = 0;
  for (const Spoke& spoke : spokes) sum += spoke.stiffness;
  for (int i = 0; i < count(spokes); ++i) {
    const bool is_hub = std::isinf(spokes[i].stiffness);
    for (int j = 0; j < count(spokes); ++j)
      if (is_hub ? j != i : j < i && std::isfinite(sum))
        restrain(system, spokes[j].rotation - spokes[i].rotation,
                 spokes[j].stiffness * (is_hub ? 1 : spokes[i].stiffness / sum));
    if (is_hub) return;
  }
}

/// The beams that lie in one line at a junction. A wall or a post fixes one that ends there alone.
void join_row(const model::Floor& floor, const model::Junction& junction,
              const std::vector<model::Junction::Arm>& row, PlateModel& plate) {
  const model::Point axis = direction(floor.beams[row[0].beam].line);
  std::vector<Spoke> spokes;
  double to_ground = 0;
  for (const model::Junction::Arm& arm : row) {
    const model::Member& given = floor.beams[arm.beam];
    const CarryingBeam& beam = plate.beams[arm.beam];
    const double fixity = arm.end < 0 ? materials::rigid : given.end_fixity[arm.end];
    if (fixity == 0) continue;
    const double sign = dot(direction(given.line), axis) < 0 ? -1 : 1;
    spokes.push_back(
        {sign * cubic_at(beam.line, beam.beta, 0, element_count(beam.line), arm.at), fixity});
    const bool ends_alone = arm.end >= 0 && row.size() == 1;
    if (ends_alone && arm.posted) to_ground = materials::rigid;
    for (const model::Rest& rest : given.rests) {
      if (rest.at != arm.at || rest.support < 0) continue;
      const model::Support& support = floor.supports[junction.support];
      const double own =
          support.line ? (ends_alone ? materials::rigid : 0) : restraint_of(support).rotational;
      to_ground = own + head_stiffness_along(support, axis);
    }
  }
  if (to_ground > 0) spokes.push_back({{}, to_ground});
  join_spokes(spokes, plate.system);
}

}  // namespace

void join_frame(const model::Floor& floor, const std::vector<model::Junction>& junctions,
                PlateModel& plate) {
  System& system = plate.system;
  std::map<int, int> heads;
  for (int b = 0; b < count(floor.beams); ++b) {
    const model::Member& given = floor.beams[b];
    begin_owner(system, {Owner::Kind::supporting_beam, given.name});
    const auto rest_on = [&](double at, const LinearForm& seat) {
      hold(system, deflection_at(plate.beams[b].line, at) - seat - term(add_gauge(system)));
    };
    const int ground = given.posts.empty() ? -1 : add_ground(system, given.name);
    for (const double post : given.posts) rest_on(post, term(ground));
    for (const model::Rest& rest : given.rests) {
      const model::Point at = point_at(given.line, rest.at);
      rest_on(rest.at, rest.beam < 0 ? seat_on(floor, rest.support, at, heads, plate)
                                     : deflection_at(plate.beams[rest.beam].line,
                                                     station(floor.beams[rest.beam].line, at)));
    }
  }
  for (const model::Junction& junction : junctions)
    for (const model::Junction::Arm& arm : junction.arms)
      if (const auto row = in_line_with(floor, junction, arm); row.front().beam == arm.beam)
        join_row(floor, junction, row, plate);
}

}  // namespace floorfem::solver
