// Writes a solution's VTU and CSV files, and removes stale ones.
#include "output/solve/files.hpp"

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "output/formats/csv.hpp"
#include "output/formats/files.hpp"
#include "output/vtk/paraview.hpp"

namespace floorfem::output {
namespace {

/// Past this the frames would take some hundred megabytes.
constexpr int most_points_animated_unasked = 100'000;

std::string along_span_csv(const solver::Result& beam) {
  std::string text = csv_row({"case", "part", "x (m)", "deflection (m)", "N (N)", "M (Nm)", "V (N)",
                              "stress_top (Pa)", "stress_bottom (Pa)", "shear_stress (Pa)",
                              "slip (m)", "shear_flow (N/m)", "connector_force (N)"});
  for (const solver::CaseResult& result : beam.cases) {
    if (!result.along_span) continue;
    const solver::AlongSpan& along = *result.along_span;
    for (const solver::PartAlongSpan& part : along.parts) {
      for (int i = 0; i < count(along.x); ++i) {
        text +=
            csv_row({result.name, part.name, along.x[i], along.deflection[i], part.N[i], part.M[i],
                     part.V[i], part.stress_top[i], part.stress_bottom[i], part.shear_stress[i],
                     part.slip[i], part.shear_flow[i], part.connector_force[i]});
      }
    }
  }
  return text;
}

}  // namespace

Notices write_solution_files(const std::string& directory, const analysis::Solution& solution,
                             std::optional<long> animated) {
  const auto& finest = solution.plate ? solution.plate : solution.beam;
  const int modes = finest ? count(finest->modes) : 0;
  if (animated && *animated > modes) {
    throw InputError(
        fmt::format("--animate {}: only {} finite-element modes were computed; "
                    "raise analysis.modes",
                    *animated, modes));
  }
  make_directory(directory);
  const std::string beam = directory + "/beam.vtu", plate = directory + "/plate.vtu",
                    along_span = directory + "/along-span.csv";
  if (solution.beam) write_result_vtu(beam, *solution.beam);
  if (solution.plate) write_result_vtu(plate, *solution.plate);
  if (solution.beam && !solution.beam->cases.empty()) {
    replace_file(along_span, along_span_csv(*solution.beam));
  } else {
    remove_file(along_span);
  }
  if (!solution.beam) remove_file(beam);
  if (!solution.plate) remove_file(plate);

  remove_animations(directory);
  if (!finest || modes == 0) return {};
  if (!animated && count(finest->body.points) > most_points_animated_unasked) {
    return {
        {"output.no_animation",
         "the mesh is large, so modes.pvd and cycle.pvd were left out; --animate 1 writes them"}};
  }
  write_animations(directory, *finest,
                   animated ? static_cast<int>(*animated) - 1
                            : analysis::first_vertical_mode(*finest).value_or(0));
  return {};
}

}  // namespace floorfem::output
