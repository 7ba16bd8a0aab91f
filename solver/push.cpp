// Meshes the floor, and gives each state of equilibrium its forces.
#include "solver/push.hpp"

#include "base/numbers.hpp"
#include "solver/beam/mesh.hpp"
#include "solver/nonlinear/cracking.hpp"
#include "solver/plate/mesh.hpp"
#include "solver/solve.hpp"
#include "solver/structures.hpp"

namespace floorfem::solver {

PushedFloor::PushedFloor(const model::Strip& strip, bool with_body)
    : strip_(strip), with_body_(with_body) {
  // Cracks and yielding have fronts, which the mesh for an elastic beam would blur.
  constexpr double finer = 1.5;
  const std::vector<double> stations = beam_stations(
      strip, strip.analysis.mesh_size.value_or(default_beam_size(strip, 0) / finer), 0);
  structure_ = beam_structure(strip, stations, true);
  if (!strip.propped) wet_ = wet_case(strip, stations, {.stresses = true, .body = with_body});
  prepare();
}

PushedFloor::PushedFloor(const model::Floor& floor, bool with_body) : with_body_(with_body) {
  const double size =
      floor.analysis.mesh_size ? *floor.analysis.mesh_size : static_plate_size(floor);
  const mesh::Mesh mesh = plate_mesh(floor, size, 0);
  require_room_for(floor, mesh);
  structure_ = plate_structure(floor, mesh, size);
  if (!floor.construction.propped)
    wet_ = wet_case(floor, mesh, size, {.stresses = true, .body = with_body});
  prepare();
}

void PushedFloor::prepare() {
  require_props_for_lifting(structure_, !wet_);
  model_ = structure_.blank;
  newton_ =
      std::make_unique<Newton>(structure_.system, structure_.sections, extent_of(model_.mesh));
  path_ = {(wet_ ? 0.0 : 1.0) * structure_.loads.col(0), structure_.loads.col(1)};
}

PushedState PushedFloor::recovered(Balanced balanced, std::optional<std::string> stuck,
                                   double load) {
  const Balanced unloaded{0 * balanced.displacements, 0 * balanced.reactions};
  Result result{.mesh = model_.mesh, .cases = {{.name = model_.cases[1].name, .load = load}}};
  recover_changes(structure_, {&unloaded}, {&balanced}, with_body_, result);
  if (with_body_) model_.body = std::move(result.body);
  PushedState state{std::move(balanced), std::move(result.cases[0]), {}, std::move(stuck)};
  if (strip_)
    state.concrete = concrete_strains(*strip_, structure_.system, structure_.sections,
                                      state.balanced.displacements);
  return state;
}

PushedState PushedFloor::start() {
  constexpr int steps = 4;
  Balanced balanced = newton_->unloaded();
  std::optional<std::string> stuck;
  for (int step = 1; step <= steps && !stuck; ++step)
    stuck = newton_->advance(balanced, {0 * path_.steady, path_.steady}, Control::factor,
                             1.0 * step / steps);
  const double weight = wet_ ? 0 : balanced.factor * model_.cases[0].load;
  balanced.factor = 0;
  return recovered(std::move(balanced), std::move(stuck), weight);
}

PushedState PushedFloor::advance(const PushedState& from, Control control, double target) {
  Balanced balanced = from.balanced;
  std::optional<std::string> stuck = newton_->advance(balanced, path_, control, target);
  const double load = (wet_ ? 0 : model_.cases[0].load) + balanced.factor * model_.cases[1].load;
  return recovered(std::move(balanced), std::move(stuck), load);
}

}  // namespace floorfem::solver
