// The lower flange of a cassette is a plate of its own. It meets each rib as the slab does, by a
// bed that gives and by connectors, but its misfits follow from its own freedoms.
#include <array>
#include <map>
#include <memory>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "elements/rib.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/plate/ribs.hpp"
#include "solver/plate/underside.hpp"

namespace floorfem::solver {

namespace {

/// Those on top, then those underneath.
using FlangedMisfits = std::array<int, 2 * int{materials::misfit_u}>;

FlangedMisfits meet_flange(const model::Member& given, double below, int panel, MemberNode& node,
                           PlateModel& plate) {
  const auto centre = locate(plate.mesh, plate.index, node.at, panel);
  const Underside flange = flange_top_at(plate, given, centre.value_or(mesh::Place{}));
  const double half = given.section.pieces.front().width / 2;
  const auto define = [&](const LinearForm& form) {
    return add_defined(plate.system, Motion::slip, form);
  };
  node.lower_slip = define(term(node.u) - term(node.beta, below) - flange.along[0]);

  FlangedMisfits misfits{};
  int next = 0;
  for (; next < materials::misfit_u; ++next) misfits[next] = node.misfits[next];
  for (const LinearForm& misfit :
       {flange.w[0] - term(node.w),
        flange.has_width ? flange.w[1] + term(node.twist, half) : LinearForm{}, flange.w[2],
        flange.w[3], flange.left[0] - term(node.v) + term(node.twist, below), flange.left[1],
        flange.left[2]})
    misfits[next++] = define(misfit);
  return misfits;
}

void add_flanged_bed(const materials::FlangedBed& bed, const model::Member& given, int panel,
                     MemberLine& rib, PlateModel& plate) {
  std::vector<FlangedMisfits> misfits;
  misfits.reserve(rib.nodes.size());
  for (MemberNode& node : rib.nodes)
    misfits.push_back(meet_flange(given, rib.section.below, panel, node, plate));
  std::shared_ptr<const elements::Matrices> matrices;
  double previous = 0;
  for (int e = 0; e < count(rib.starts); ++e) {
    std::vector<int> dofs;
    for (int m = 0; m < count(misfits[0]); ++m)
      for (int i = 0; i < 3; ++i) dofs.push_back(misfits[rib.starts[e] + i][m]);
    if (const double h = rib.stations[e + 1] - rib.stations[e]; !is_same_length(h, previous)) {
      previous = h;
      matrices = std::make_shared<const elements::Matrices>(elements::flanged_bed_matrices(bed, h));
    }
    plate.system.elements.push_back({std::move(dofs), matrices});
  }
}

}  // namespace

void hang_flange(const model::Floor& floor, int panel, PlateModel& plate) {
  const model::Panel& given = floor.panels[panel];
  if (given.flange.empty()) return;
  const Stack& flange = plate.panels[panel].flange.front();
  const model::Member* known = nullptr;
  materials::FlangedBed bed;
  for (int r = 0; r < count(given.ribs); ++r) {
    const model::Member& rib = given.ribs[r];
    if (!carries_flange(given, rib)) continue;
    if (known == nullptr || known->section != rib.section || known->connection != rib.connection)
      bed = flanged_bed(rib.section, {mean_slip_stiffness(rib.connection, length(rib.line)),
                                      mean_slip_stiffness(flange.connection, length(rib.line))});
    known = &rib;
    MemberLine& line = plate.panels[panel].ribs[r];
    add_flanged_bed(bed, rib, panel, line, plate);
    begin_owner(plate.system,
                {Owner::Kind::rib_connectors,
                 fmt::format("the connectors under rib {} of {}", r + 1, in_words(given))});
    for (const auto& [at, law] : face_springs(
             rib.section, flange.connection, floor.analysis.connectors, line.stations,
             footprint_offsets(flange.connection, flange.laminate.thickness, plate.cell_size)))
      restrain(plate.system, rib_field_at(line, &MemberNode::lower_slip, at), law);
  }
}

}  // namespace floorfem::solver
