// The layered beam, from a strip to its results.
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/stopwatch.hpp"
#include "model/casting.hpp"
#include "solver/beam/mesh.hpp"
#include "solver/nonlinear/cracking.hpp"
#include "solver/recovery/beam_body.hpp"
#include "solver/recovery/beam_forces.hpp"
#include "solver/recovery/deflection.hpp"
#include "solver/recovery/mode_names.hpp"
#include "solver/recovery/moving_body.hpp"
#include "solver/solve.hpp"
#include "solver/structures.hpp"

namespace floorfem::solver {
namespace {

Eigen::MatrixXd beam_loads(const model::Strip& strip, const BeamModel& beam) {
  Eigen::MatrixXd loads(count(beam.system.freedoms),
                        strip.supports.empty() ? 0 : count(strip.cases));
  for (int c = 0; c < loads.cols(); ++c) loads.col(c) = beam_load(beam, strip.cases[c]);
  return loads;
}

void add_forces(const model::Strip& strip, const BeamModel& beam, const State& state,
                Result& result) {
  for (int c = 0; c < count(result.cases); ++c)
    add_beam_forces(strip, beam, strip.cases[c], state.displacements.col(c).data(),
                    result.cases[c]);
}

void add_body(const model::Strip& strip, const BeamModel& beam, const State& state,
              Result& result) {
  for (CaseResult& loaded : result.cases)
    if (loaded.along_span) loaded.fields = beam_fields(strip, beam, *loaded.along_span);
  attach_body(draw_beam(strip, beam), state, result);
}

Result solve_linear_beam(const model::Strip& strip, std::vector<double> stations, Detail detail) {
  Stopwatch watch;
  const BeamModel beam = make_beam_model(strip, std::move(stations));
  Result result = blank_result(strip, beam);
  const Eigen::MatrixXd loads = beam_loads(strip, beam);
  result.seconds.push_back({"elements", watch.lap()});

  Discretisation equations;
  factorise_system(beam.system, equations, result);
  State state = solve_linear(beam.system, equations, loads, request_of(strip.analysis), result);
  watch.lap();
  add_deflections(beam.system, beam.line.w, strip.probes, state, result);
  name_beam_modes(strip.supports.empty(), result);
  if (detail.stresses || detail.body) add_forces(strip, beam, state, result);
  if (detail.body) add_body(strip, beam, state, result);
  result.seconds.push_back({"results", watch.lap()});
  return result;
}

void follow_load_path(const model::Strip& strip, const std::vector<double>& stations, Detail detail,
                      Result& result) {
  if (!detail.load_path || result.cases.empty()) return;
  if (strip.analysis.nonlinear) {
    const Structure structure = beam_structure(strip, stations, false);
    require_props_for_lifting(structure, strip.propped);
    solve_nonlinear(structure, strip.analysis.steps, !strip.propped, detail, result);
  }
  if (!strip.propped) result.cases[0] = wet_case(strip, stations, detail);
}

}  // namespace

Result blank_result(const model::Strip& strip, const BeamModel& beam) {
  Result result;
  for (const model::StripPart& part : strip.parts) result.mass += mass_of(part);
  for (const model::StripLoad& added : strip.masses) result.mass += added.total;
  for (int i = 0; i < count(beam.line.w); ++i)
    result.mesh.nodes.push_back(place_on(
        strip, std::lerp(beam.line.stations[i / 4], beam.line.stations[(i + 3) / 4], i % 4 / 4.0)));
  for (int c = 0; !strip.supports.empty() && c < count(strip.cases); ++c) {
    CaseResult& load_case = result.cases.emplace_back(CaseResult{.name = strip.cases[c].name});
    for (const model::StripLoad& force : strip.cases[c].forces) load_case.load += force.total;
  }
  return result;
}

Structure beam_structure(model::Strip given, std::vector<double> stations, bool cracking) {
  std::vector<bool> lets_go;
  for (model::StripSupport& support : given.supports) {
    soften_for_contact(support, hard_line * length(given.y));
    lets_go.push_back(support.lets_go);
  }
  const auto strip = std::make_shared<const model::Strip>(std::move(given));
  const auto beam = std::make_shared<const BeamModel>(make_beam_model(*strip, std::move(stations)));
  Structure structure{.system = beam->system,
                      .loads = beam_loads(*strip, *beam),
                      .blank = blank_result(*strip, *beam)};
  release_grounds(lets_go, structure.system);
  if (cracking) structure.sections = add_cracking(*strip, *beam, structure.system);
  for (int p = 0; p < count(strip->parts); ++p)
    for (const int dof : beam->parts[p].slip)
      if (const materials::Connector& connector = strip->parts[p].connection.connector;
          connector.curve && dof >= 0)
        structure.slips.push_back({{dof, -1}, &connector});
  structure.connector_of = [strip](const model::PartId& part) {
    return &std::ranges::find(strip->parts, part.name, &model::StripPart::name)
                ->connection.connector;
  };
  structure.recover = [strip, beam](State& state, Result& result) {
    add_deflections(beam->system, beam->line.w, strip->probes, state, result);
    add_forces(*strip, *beam, state, result);
  };
  structure.draw = [strip, beam](const State& state, Result& result) {
    add_body(*strip, *beam, state, result);
  };
  return structure;
}

CaseResult wet_case(const model::Strip& strip, std::vector<double> stations, Detail detail) {
  model::Strip wet = while_wet(strip);
  wet.cases.resize(1);
  wet.analysis.modes = 0;
  wet.analysis.modes_below.reset();
  return std::move(solve_linear_beam(wet, std::move(stations), detail).cases[0]);
}

Result solve_beam(const model::Strip& strip, Detail detail, int refinement) {
  const model::Analysis& analysis = strip.analysis;
  double size = analysis.mesh_size.value_or(
      default_beam_size(strip, analysis.modes_below ? 0 : analysis.modes));
  for (;;) {
    const std::vector<double> stations = beam_stations(strip, size, refinement);
    Result result = solve_linear_beam(strip, stations, detail);
    result.mesh_size = size;
    const double needed = default_beam_size(strip, count(result.modes));
    // How many modes lie below a frequency is known only now.
    if (!analysis.mesh_size && needed < clearly_finer * size) {
      size = needed;
      continue;
    }
    // Quartic elements keep to 0.5 % until each holds more than a whole half-wave.
    const int elements = count(result.mesh.nodes) / 4;
    if (count(result.modes) > elements)
      result.warnings.push_back(
          {"mesh.coarse",
           fmt::format(
               "{} elements are too few for {} modes; set mesh_size to {:.2g} m, or leave it out",
               elements, count(result.modes), needed)});
    follow_load_path(strip, stations, detail, result);
    return result;
  }
}

}  // namespace floorfem::solver
