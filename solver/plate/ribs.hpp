// What supports, other ribs and results need of a rib in the plate.
#pragma once

#include <vector>

#include "model/crossings.hpp"
#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// The freedoms of one element, in the order of elements/rib.hpp.
std::vector<int> rib_dofs(const MemberLine& rib, int element);

/// One of its fields at a distance from its start.
LinearForm rib_field_at(const MemberLine& rib, int MemberNode::*field, double station);

/// The movement of a point of its rigid section, in the plan and upward.
struct RibMovement {
  LinearForm along, left, up;
};

/// `at` may lie beside the rib or past its end; `depth` is below its top face.
RibMovement rib_movement(const model::Member& given, const MemberLine& rib, model::Point at,
                         double depth);

/// That of its underside, upward. Under a load it is less than the slab's, by the rib's give.
LinearForm underside_lift(const model::Member& given, const MemberLine& rib, model::Point at);

/// The part of a movement in a direction of the plan.
LinearForm toward(const model::Member& given, const RibMovement& movement, model::Point direction);

/// An ideal support holds whole sections: the ribs at these cell sides do not give there.
void stiffen_ribs_on(const model::Panel& given, const PanelModel& panel, const mesh::Mesh& mesh,
                     const std::vector<mesh::Edge>& edges, System& system);

/// Fixes a lower flange to the ribs that carry it.
void hang_flange(const model::Floor& floor, int panel, PlateModel& plate);

/// Fastens the ribs that are cut, or that end, to the ones that they meet.
void add_crossings(const model::Panel& given, const std::vector<model::Crossing>& crossings,
                   const PanelModel& panel, System& system);

}  // namespace floorfem::solver
