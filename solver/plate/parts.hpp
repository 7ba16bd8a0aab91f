// The steps that build a PlateModel, in the order they are taken.
#pragma once

#include "model/frame.hpp"
#include "model/plan.hpp"
#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// The directions in which the floor is held in its plane.
using Directions = std::vector<model::Point>;

/// A known direction within half a degree, or else this one, which becomes known. Walls that are
/// surveyed a little out of parallel would otherwise all but stop a floor from sliding, and give it
/// a mode near zero frequency that friction rules out. The system notes a direction that is
/// changed.
model::Point held_direction(Directions& known, model::Point direction, System& system);

/// Two panels that meet over a support share its springs.
inline double share_of_support(const model::Floor& floor, model::Point at) {
  return panels_at(floor, at) > 1 ? 0.5 : 1;
}

void add_stacks(const model::Floor& floor, int panel, PlateModel& plate);
void add_ribs(const model::Floor& floor, int panel, PlateModel& plate);
void add_supports(const model::Floor& floor, Directions& directions, PlateModel& plate);
void add_supporting_beams(const model::Floor& floor, PlateModel& plate);
/// A step of that: rests the beams on their posts, the supports and each other, and joins their
/// ends. Each post and rest gets a gauge.
void join_frame(const model::Floor& floor, const std::vector<model::Junction>& junctions,
                PlateModel& plate);
void add_joints(const model::Floor& floor, Directions& directions, PlateModel& plate);
void add_masses(const model::Floor& floor, PlateModel& plate);

}  // namespace floorfem::solver
