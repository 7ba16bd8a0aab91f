// The ribbed plate, from a floor to its results.
#include <numeric>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "base/stopwatch.hpp"
#include "model/plan.hpp"
#include "solver/plate/loads.hpp"
#include "solver/plate/mesh.hpp"
#include "solver/plate/support_overlaps.hpp"
#include "solver/recovery/deflection.hpp"
#include "solver/recovery/mode_names.hpp"
#include "solver/recovery/plate_body.hpp"
#include "solver/recovery/plate_stresses.hpp"
#include "solver/solve.hpp"

namespace floorfem::solver {
namespace {

/// `watch` has run since the search for a mesh began.
Result solve_plate_at(const model::Floor& floor, double size, Detail detail, int refinement,
                      Stopwatch& watch) {
  report_progress("meshing");
  Result result{
      .mass = total_mass(floor), .mesh_size = size, .mesh = plate_mesh(floor, size, refinement)};
  result.warnings = support_overlaps(floor);
  result.seconds.push_back({"mesh", watch.lap()});

  const PlateModel plate = make_plate_model(floor, result.mesh, std::ldexp(size, -refinement));
  Eigen::MatrixXd loads(count(plate.system.freedoms), is_free(floor) ? 0 : count(floor.cases));
  for (int c = 0; c < loads.cols(); ++c) {
    loads.col(c) = plate_load(floor, plate, floor.cases[c]);
    result.cases.push_back(
        {.name = floor.cases[c].name, .load = total_load(floor, floor.cases[c])});
  }
  result.seconds.push_back({"elements", watch.lap()});

  States states = solve_equations(plate.system, loads, request_of(floor.analysis), result);
  watch.lap();
  std::vector<int> w(plate.mesh.nodes.size());
  std::iota(w.begin(), w.end(), 0);
  name_plate_modes(floor, add_deflections(plate.system, w, floor.probes, states, result), result);
  if (detail.body) attach_body(draw_plate(floor, plate), states, result);
  if (detail.stresses || detail.body) {
    auto fields = add_plate_stresses(floor, plate, states.displacements, result);
    for (int c = 0; detail.body && c < count(result.cases); ++c) {
      fields[c].resize(result.body.points.size());  // supporting beams have no fields
      result.cases[c].fields = as_fields(fields[c]);
    }
  }
  result.seconds.push_back({"results", watch.lap()});
  return result;
}

double longest_side(const mesh::Mesh& mesh) {
  double longest = 0;
  for (const mesh::Cell& cell : mesh.cells)
    for (int i = 0; i < 4; ++i)
      longest = std::max(longest,
                         distance(mesh.nodes[cell.nodes[i]], mesh.nodes[cell.nodes[(i + 1) % 4]]));
  return longest;
}

}  // namespace

Result solve_plate(const model::Floor& floor, Detail detail, int refinement) {
  Stopwatch watch;
  const std::optional<double> given = floor.analysis.mesh_size;
  double size = given ? *given : default_plate_size(floor);
  for (;;) {
    Result result = solve_plate_at(floor, size, detail, refinement, watch);
    const double longest = longest_side(result.mesh);
    const auto unresolved = std::ranges::find_if(result.modes, [&](const Mode& mode) {
      return longest > 1.1 * size_for_frequency(floor, mode.frequency);
    });
    if (unresolved == result.modes.end()) return result;
    const double needed = size_for_frequency(floor, result.modes.back().frequency);
    if (!given && needed < 0.99 * size) {
      size = needed;
      continue;
    }
    result.warnings.push_back(
        {"mesh.coarse",
         fmt::format("the mesh is too coarse for 0.5 % from mode {} on; set mesh_size to {:.2g} m, "
                     "or leave it out",
                     unresolved - result.modes.begin() + 1, needed)});
    return result;
  }
}

}  // namespace floorfem::solver
