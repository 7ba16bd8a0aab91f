// The ribbed plate, from a floor to its results.
#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "base/stopwatch.hpp"
#include "mesh/query/cell_map.hpp"
#include "model/casting.hpp"
#include "model/plan.hpp"
#include "solver/plate/loads.hpp"
#include "solver/plate/mesh.hpp"
#include "solver/plate/ribs.hpp"
#include "solver/plate/support_overlaps.hpp"
#include "solver/recovery/deflection.hpp"
#include "solver/recovery/frame_forces.hpp"
#include "solver/recovery/mode_names.hpp"
#include "solver/recovery/plate_body.hpp"
#include "solver/recovery/plate_forces.hpp"
#include "solver/solve.hpp"
#include "solver/structures.hpp"

namespace floorfem::solver {

/// A mesh, and the model and equations that were last made on it.
struct MeshedPlate {
  double size = 0;  ///< before any refinement
  int refinement = 0;
  PlateModel plate;
  Discretisation equations;
};

namespace {

MeshedPlate meshed(const model::Floor& floor, double size, int refinement) {
  report_progress("meshing");
  mesh::Mesh mesh = plate_mesh(floor, size, refinement);
  require_room_for(floor, mesh);
  return {size, refinement, {.mesh = std::move(mesh)}};
}

void read_probes_under_ribs(const model::Floor& floor, const PlateModel& plate, const State& state,
                            Result& result) {
  for (int i = 0; i < count(floor.probes); ++i)
    for (int p = 0; floor.probes[i].under_rib && p < count(floor.panels); ++p) {
      const int r = rib_at(floor.panels[p], floor.probes[i].at);
      if (r < 0) continue;
      const LinearForm lift =
          underside_lift(floor.panels[p].ribs[r], plate.panels[p].ribs[r], floor.probes[i].at);
      for (int c = 0; c < count(result.cases); ++c)
        result.cases[c].probes[i] = -value_of(lift, state.displacements.col(c).data());
    }
}

void recover(const model::Floor& floor, const PlateModel& plate, State& state, Detail detail,
             Result& result) {
  std::vector<int> w(plate.mesh.nodes.size());
  std::iota(w.begin(), w.end(), 0);
  name_plate_modes(floor, add_deflections(plate.system, w, floor.probes, state, result), result);
  read_probes_under_ribs(floor, plate, state, result);
  for (int c = 0; c < count(result.cases); ++c)
    add_frame_forces(floor, plate, state.displacements.col(c).data(), result.cases[c]);
  if (detail.stresses || detail.body)
    add_plate_forces(floor, plate, state.displacements, detail.cases_with_stacks, result);
}

void add_body(const model::Floor& floor, const PlateModel& plate, const State& state,
              Result& result) {
  attach_body(draw_plate(floor, plate), state, result);
  parallel_for(count(result.cases), [&](int c) {
    result.cases[c].fields = plate_fields(floor, plate, result.cases[c]);
  });
}

/// Gives the result its cases, with their names and loads.
Eigen::MatrixXd plate_loads(const model::Floor& floor, const PlateModel& plate, Result& result) {
  Eigen::MatrixXd loads(count(plate.system.freedoms), is_free(floor) ? 0 : count(floor.cases));
  for (int c = 0; c < loads.cols(); ++c) {
    loads.col(c) = plate_load(floor, plate, floor.cases[c]);
    result.cases.push_back(
        {.name = floor.cases[c].name, .load = total_load(floor, floor.cases[c])});
  }
  return loads;
}

/// `watch` has run since the search for a mesh began.
Result solve_on(MeshedPlate& kept, const model::Floor& floor, Detail detail, Stopwatch& watch) {
  Result result{.mass = total_mass(floor), .mesh_size = kept.size, .mesh = kept.plate.mesh};
  result.warnings = support_overlaps(floor);
  result.seconds.push_back({"mesh", watch.lap()});

  PlateModel next = make_plate_model(floor, result.mesh, std::ldexp(kept.size, -kept.refinement));
  if (!same_structure(next.system, kept.plate.system)) kept.equations = {};
  const PlateModel& plate = kept.plate = std::move(next);
  const Eigen::MatrixXd loads = plate_loads(floor, plate, result);
  result.seconds.push_back({"elements", watch.lap()});

  factorise_system(plate.system, kept.equations, result);
  State state =
      solve_linear(plate.system, kept.equations, loads, request_of(floor.analysis), result);
  watch.lap();
  recover(floor, plate, state, detail, result);
  if (detail.body) add_body(floor, plate, state, result);
  if (detail.matrices)
    result.matrices = whole_matrices(kept.equations, plate.system, count(plate.mesh.nodes));
  result.seconds.push_back({"results", watch.lap()});
  return result;
}

double size_asked_for(const model::Floor& floor) {
  return floor.analysis.mesh_size ? *floor.analysis.mesh_size : default_plate_size(floor);
}

/// With every support held, and all connectors at k_ser.
Result solve_linear_plate(const model::Floor& floor, Detail detail, int refinement,
                          std::optional<double> first_size = {}) {
  Stopwatch watch;
  const bool given = floor.analysis.mesh_size.has_value();
  double size = first_size ? *first_size : size_asked_for(floor);
  for (;;) {
    MeshedPlate plate = meshed(floor, size, refinement);
    Result result = solve_on(plate, floor, detail, watch);
    const double longest = longest_side(result.mesh);
    const auto unresolved = std::ranges::find_if(
        result.modes, [&](const Mode& mode) { return !resolves(floor, longest, mode.frequency); });
    if (unresolved == result.modes.end()) return result;
    const double needed = size_for_frequency(floor, result.modes.back().frequency);
    if (!given && needed < clearly_finer * size) {
      size = needed;
      continue;
    }
    // Local refinement cuts cells along their diagonals, so a side can be longer than the size.
    result.warnings.push_back(
        {"mesh.coarse",
         fmt::format(
             "the mesh is too coarse for 0.5 % from mode {} on; set mesh_size to {:.2g} m{}",
             unresolved - result.modes.begin() + 1, needed * std::min(1.0, size / longest),
             given ? ", or leave it out" : "")});
    return result;
  }
}

std::vector<SlipFreedoms> curved_slips(const model::Floor& floor, const PlateModel& plate) {
  std::vector<SlipFreedoms> all;
  for (int p = 0; p < count(floor.panels); ++p) {
    const PanelModel& panel = plate.panels[p];
    const auto add = [&](int first, int second, const model::Connection& connection) {
      if (connection.connector.curve && first >= 0)
        all.push_back({{first, second}, &connection.connector});
    };
    for (const Stack& stack : panel.stacks)
      for (const StackNode& node : stack.nodes) add(node.slip[0], node.slip[1], stack.connection);
    for (int r = 0; r < count(panel.ribs); ++r)
      for (const MemberNode& node : panel.ribs[r].nodes) {
        add(node.slip, -1, floor.panels[p].ribs[r].connection);
        if (!panel.flange.empty()) add(node.lower_slip, -1, panel.flange.front().connection);
      }
  }
  return all;
}

}  // namespace

Structure plate_structure(model::Floor given, const mesh::Mesh& mesh, double cell_size) {
  std::vector<bool> lets_go;
  given.analysis.nonlinear = true;
  for (model::Support& support : given.supports) {
    soften_for_contact(support, support.at ? hard_point : hard_line);
    lets_go.push_back(support.lets_go);
  }
  const auto floor = std::make_shared<const model::Floor>(std::move(given));
  const auto plate = std::make_shared<const PlateModel>(make_plate_model(*floor, mesh, cell_size));
  Structure structure{
      .system = plate->system, .blank = {.mesh = mesh}, .slips = curved_slips(*floor, *plate)};
  structure.loads = plate_loads(*floor, *plate, structure.blank);
  release_grounds(lets_go, structure.system);
  structure.connector_of = [floor](const model::PartId& part) -> const materials::Connector* {
    if (part.beam >= 0) return &floor->beams[part.beam].connection.connector;
    if (part.layer < 0) return &floor->panels[part.panel].ribs[part.rib].connection.connector;
    const std::optional<model::Connection>& above =
        layer_of(floor->panels[part.panel], part.layer).connection;
    return above ? &above->connector : nullptr;
  };
  structure.recover = [floor, plate](State& state, Result& result) {
    recover(*floor, *plate, state, {.stresses = true}, result);
  };
  structure.draw = [floor, plate](const State& state, Result& result) {
    add_body(*floor, *plate, state, result);
  };
  return structure;
}

CaseResult wet_case(const model::Floor& floor, const mesh::Mesh& mesh, double cell_size,
                    Detail detail) {
  model::Floor wet = floor;
  wet.cases.resize(1);
  wet.analysis = {
      .modes = 0, .connectors = floor.analysis.connectors, .gravity = floor.analysis.gravity};
  MeshedPlate plate{cell_size, 0, {.mesh = mesh}};
  Stopwatch watch;
  return std::move(solve_on(plate, while_wet(wet), detail, watch).cases[0]);
}

Result solve_plate(const model::Floor& floor, Detail detail, int refinement) {
  Result result = solve_linear_plate(floor, detail, refinement);
  if (!detail.load_path || result.cases.empty()) return result;
  const double cell_size = std::ldexp(result.mesh_size, -refinement);
  if (floor.analysis.nonlinear) {
    const Structure structure = plate_structure(floor, result.mesh, cell_size);
    require_props_for_lifting(structure, floor.construction.propped);
    solve_nonlinear(structure, floor.analysis.steps, !floor.construction.propped, detail, result);
  }
  if (!floor.construction.propped)
    result.cases[0] = wet_case(floor, result.mesh, cell_size, detail);
  return result;
}

Result solve_plate_up_to(model::Floor floor, Detail detail,
                         const std::function<double(double)>& top_for) {
  const model::Range rough = pilot_frequencies(floor);
  // A pilot's highest frequency is a tenth too high at worst.
  constexpr double too_high = 1.1;
  double top = rough.to;
  if (const double needed = rough.from > 0 ? top_for(rough.from) : 0; too_high * needed > top)
    floor.analysis.modes_below = top = std::max(top, needed);
  return solve_linear_plate(floor, detail, 0,
                            floor.analysis.mesh_size.value_or(
                                std::min(size_for_spans(floor), size_for_frequency(floor, top))));
}

double static_plate_size(model::Floor floor) {
  floor.analysis.modes = 0;
  floor.analysis.modes_below.reset();
  return default_plate_size(floor);
}

RepeatedPlate::RepeatedPlate(const model::Floor& floor, int refinement)
    : kept_(std::make_unique<MeshedPlate>(meshed(floor, size_asked_for(floor), refinement))) {}

RepeatedPlate::~RepeatedPlate() = default;

const mesh::Mesh& RepeatedPlate::mesh() const { return kept_->plate.mesh; }

Result RepeatedPlate::solve(const model::Floor& floor, Detail detail) {
  Stopwatch watch;
  return solve_on(*kept_, floor, detail, watch);
}

}  // namespace floorfem::solver
