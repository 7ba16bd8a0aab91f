// The end of a block, fastened to the side of a joist. It presses on the joist's cross grain, and
// that gives in series with the fastening.
#include <algorithm>

#include <fmt/core.h>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/plate/ribs.hpp"

namespace floorfem::solver {

namespace {

/// Stress over displacement between a joist's side and its middle, for `modulus` through its
/// width. With the displacement straight across the joist, shear along its grain spreads a patch's
/// force by b sqrt(G / 12 modulus) each way.
double side_stiffness(const model::Member& joist, double modulus, double patch) {
  const double b = breadth(joist.section);
  const double spread = b * std::sqrt(main_material(joist.section).G / (12 * modulus));
  return 2 * modulus / b * (1 + 2 * spread / patch);
}

/// `side` is -1 for the piece before the joist and 1 for the one after it.
void fasten_end(const model::Panel& given, const PanelModel& panel, const model::Crossing& crossing,
                double side, System& system) {
  const model::Member &block = given.ribs[crossing.rib], &joist = given.ribs[crossing.other];
  const model::Point axis = direction(block.line), grain = direction(joist.line);
  const double sine = std::abs(cross(axis, grain)), patch = breadth(block.section) / sine;
  const model::Point centre =
      point_at(block.line, crossing.on_rib + side * breadth(joist.section) / 2 / sine);
  const model::Range depths{std::max(block.connection.gap, joist.connection.gap),
                            std::min(block.connection.gap + depth(block.section),
                                     joist.connection.gap + depth(joist.section))};
  if (length(depths) <= 0) return;

  const materials::Material& timber = main_material(joist.section);
  const double area = patch * length(depths);
  const auto spring = [&](double modulus) {
    return 1 / (1 / block.end_stiffness + 1 / (area * side_stiffness(joist, modulus, patch))) / 4;
  };
  for (const GaussPoint& across : gauss2)
    for (const GaussPoint& down : gauss2) {
      const model::Point at = centre + across.at * patch / 2 * grain;
      const double level = middle(depths) + down.at * length(depths) / 2;
      const RibMovement a =
          rib_movement(block, panel.ribs[crossing.rib], at, level - block.connection.gap);
      const RibMovement b =
          rib_movement(joist, panel.ribs[crossing.other], at, level - joist.connection.gap);
      restrain(system, toward(block, a, left_of(grain)) - b.left, spring(through_modulus(timber)));
      restrain(system, toward(block, a, grain) - b.along, spring(timber.G));
      restrain(system, a.up - b.up, spring(timber.G_rolling));
    }
}

}  // namespace

void add_crossings(const model::Panel& given, const std::vector<model::Crossing>& crossings,
                   const PanelModel& panel, System& system) {
  using enum model::Crossing::Kind;
  for (const model::Crossing& crossing : crossings) {
    begin_owner(system, {Owner::Kind::rib_ends,
                         fmt::format("the crossing of ribs {} and {} of {}", crossing.rib + 1,
                                     crossing.other + 1, in_words(given))});
    if (crossing.kind == both_through) {
      const auto misfit = [&](int rib, double at) {
        const std::vector<MemberNode>& nodes = panel.ribs[rib].nodes;
        const auto miss = [&](const MemberNode& node) {
          return std::abs(station(given.ribs[rib].line, node.at) - at);
        };
        return term(std::ranges::min_element(nodes, {}, miss)->misfits[materials::misfit_w]);
      };
      hold(system,
           misfit(crossing.rib, crossing.on_rib) - misfit(crossing.other, crossing.on_other));
      continue;
    }
    const bool at_start = crossing.on_rib < length(given.ribs[crossing.rib].line) / 2;
    if (crossing.kind == cut || at_start) fasten_end(given, panel, crossing, 1, system);
    if (crossing.kind == cut || !at_start) fasten_end(given, panel, crossing, -1, system);
  }
}

}  // namespace floorfem::solver
