// The layered beam, from a strip to its results.
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/stopwatch.hpp"
#include "solver/beam/mesh.hpp"
#include "solver/recovery/beam_body.hpp"
#include "solver/recovery/beam_forces.hpp"
#include "solver/recovery/deflection.hpp"
#include "solver/recovery/mode_names.hpp"
#include "solver/recovery/moving_body.hpp"
#include "solver/solve.hpp"

namespace floorfem::solver {
namespace {

double strip_mass(const model::Strip& strip) {
  double mass = 0;
  for (const model::StripPart& part : strip.parts) mass += mass_of(part);
  for (const model::StripLoad& added : strip.masses) mass += added.total;
  return mass;
}

Result solve_beam_at(const model::Strip& strip, double size, Detail detail, int refinement) {
  Stopwatch watch;
  const BeamModel beam = make_beam_model(strip, beam_stations(strip, size, refinement));
  Result result{.mass = strip_mass(strip), .mesh_size = size};
  for (int i = 0; i < count(beam.line.w); ++i)
    result.mesh.nodes.push_back(place_on(
        strip, std::lerp(beam.line.stations[i / 4], beam.line.stations[(i + 3) / 4], i % 4 / 4.0)));

  const bool free = strip.supports.empty();
  Eigen::MatrixXd loads(count(beam.system.freedoms), free ? 0 : count(strip.cases));
  for (int c = 0; c < loads.cols(); ++c) {
    loads.col(c) = beam_load(beam, strip.cases[c]);
    CaseResult& load_case = result.cases.emplace_back(CaseResult{.name = strip.cases[c].name});
    for (const model::StripLoad& force : strip.cases[c].forces) load_case.load += force.total;
  }
  result.seconds.push_back({"elements", watch.lap()});

  Discretisation equations;
  factorise_system(beam.system, equations, result);
  State state = solve_linear(beam.system, equations, loads, request_of(strip.analysis), result);
  watch.lap();
  add_deflections(beam.system, beam.line.w, strip.probes, state, result);
  name_beam_modes(free, result);
  for (int c = 0; (detail.stresses || detail.body) && c < count(result.cases); ++c) {
    CaseResult& loaded = result.cases[c];
    add_beam_forces(strip, beam, strip.cases[c], state.displacements.col(c).data(), loaded);
    if (detail.body && loaded.along_span)
      loaded.fields = beam_fields(strip, beam, *loaded.along_span);
  }
  if (detail.body) attach_body(draw_beam(strip, beam), state, result);
  result.seconds.push_back({"results", watch.lap()});
  return result;
}

}  // namespace

Result solve_beam(const model::Strip& strip, Detail detail, int refinement) {
  const model::Analysis& analysis = strip.analysis;
  double size = analysis.mesh_size.value_or(
      default_beam_size(strip, analysis.modes_below ? 0 : analysis.modes));
  for (;;) {
    Result result = solve_beam_at(strip, size, detail, refinement);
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
    return result;
  }
}

}  // namespace floorfem::solver
