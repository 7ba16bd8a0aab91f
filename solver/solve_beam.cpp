// The layered beam, from a strip to its results.
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/stopwatch.hpp"
#include "solver/beam/mesh.hpp"
#include "solver/recovery/beam_forces.hpp"
#include "solver/recovery/deflection.hpp"
#include "solver/recovery/mode_names.hpp"
#include "solver/recovery/moving_body.hpp"
#include "solver/solve.hpp"

namespace floorfem::solver {
namespace {

/// One bar for each layer and rib, with a section at each node of the cubic fields.
MovingBody draw_beam(const model::Strip& strip, const BeamModel& beam) {
  MovingBody moving;
  for (int p = 0; p < count(strip.parts); ++p) {
    const model::StripPart& given = strip.parts[p];
    const BeamPart& part = beam.parts[p];
    moving.body.parts.push_back(given.name);
    for (const model::Range band : given.y) {
      Bar bar{{1, 0}, length(band), given.height, given.top, {}};
      for (int i = 3 * part.first; i <= 3 * part.last; ++i) {
        const double x =
            std::lerp(beam.line.stations[i / 3], beam.line.stations[(i + 2) / 3], i % 3 / 3.0);
        bar.sections.push_back({.at = {x, middle(band)},
                                .w = deflection_at(beam.line, x),
                                .beta = term(part.beta[i]),
                                .u = term(part.u[i])});
      }
      add_bar(moving, bar);
    }
  }
  return moving;
}

/// In the order of draw_beam's points. At an element's end, the mean of the two sides.
std::vector<Field> beam_fields(const model::Strip& strip, const BeamModel& beam,
                               const AlongSpan& along) {
  std::vector<FieldValues> values;
  for (int p = 0; p < count(strip.parts); ++p) {
    const BeamPart& part = beam.parts[p];
    const PartAlongSpan& source = along.parts[p];
    for (size_t band = 0; band < strip.parts[p].y.size(); ++band)
      for (int i = 3 * part.first; i <= 3 * part.last; ++i) {
        const int after = std::min(i + i / 3, 4 * part.last - 1);
        const int before = i % 3 == 0 ? std::max(i + i / 3 - 1, 4 * part.first) : after;
        const auto mean = [&](const std::vector<double>& v) { return (v[before] + v[after]) / 2; };
        FieldValues point{mean(source.slip), mean(source.connector_force), mean(source.stress_top),
                          mean(source.stress_bottom)};
        point[strip.parts[p].cross_layer ? field_rolling_shear : field_shear_stress] =
            mean(source.shear_stress);
        values.insert(values.end(), 4, point);
      }
  }
  return as_fields(values);
}

double strip_mass(const model::Strip& strip) {
  double mass = 0;
  for (const model::StripPart& part : strip.parts)
    mass += section_of(part, strip.analysis).mass * length(part.x);
  for (const model::StripLoad& added : strip.masses) mass += added.total;
  return mass;
}

Result solve_beam_at(const model::Strip& strip, double size, Detail detail, int refinement) {
  Stopwatch watch;
  const BeamModel beam = make_beam_model(strip, beam_stations(strip, size, refinement));
  Result result{.mass = strip_mass(strip), .mesh_size = size};
  for (int i = 0; i < count(beam.line.w); ++i)
    result.mesh.nodes.push_back(
        {std::lerp(beam.line.stations[i / 4], beam.line.stations[(i + 3) / 4], i % 4 / 4.0),
         middle(strip.y)});

  const bool free = strip.supports.empty();
  Eigen::MatrixXd loads(count(beam.system.freedoms), free ? 0 : count(strip.cases));
  for (int c = 0; c < loads.cols(); ++c) {
    loads.col(c) = beam_load(beam, strip.cases[c]);
    CaseResult& load_case = result.cases.emplace_back(CaseResult{.name = strip.cases[c].name});
    for (const model::StripLoad& force : strip.cases[c].forces) load_case.load += force.total;
  }
  result.seconds.push_back({"elements", watch.lap()});

  States states = solve_equations(beam.system, loads, request_of(strip.analysis), result);
  watch.lap();
  add_deflections(beam.system, beam.line.w, strip.probes, states, result);
  name_beam_modes(free, result);
  for (int c = 0; (detail.stresses || detail.body) && c < count(result.cases); ++c) {
    const double* displacements = states.displacements.col(c).data();
    const AlongSpan& along =
        result.cases[c].along_span.emplace(along_span(strip, beam, strip.cases[c], displacements));
    result.cases[c].extremes = beam_extremes(strip, beam, along, displacements);
    if (detail.body) result.cases[c].fields = beam_fields(strip, beam, along);
  }
  if (detail.body) attach_body(draw_beam(strip, beam), states, result);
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
    if (!analysis.mesh_size && needed < 0.99 * size) {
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
