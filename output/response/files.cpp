// The CSV and ParaView files of `floorfem response`.
#include "output/formats/files.hpp"

#include "base/numbers.hpp"
#include "output/formats/csv.hpp"
#include "output/response/output.hpp"
#include "output/vtk/vtu.hpp"

namespace floorfem::output {
namespace {

std::string footfall_csv(const model::Floor& floor, const analysis::FootfallStudy& study) {
  const mesh::Mesh& mesh = study.plate.mesh;
  std::string text =
      csv_row({"panel", "x (m)", "y (m)", "response_factor", "resonant", "transient"});
  for (int i = 0; i < count(mesh.nodes); ++i)
    text += csv_row({floor.panels[mesh.node_panel[i]].name, mesh.nodes[i].x, mesh.nodes[i].y,
                     study.footfall.map[i], study.footfall.resonant_map[i],
                     study.footfall.transient_map[i]});
  return text;
}

std::string frequency_response_csv(const analysis::HammerTest& test,
                                   const std::vector<validation::Overlay>& overlays) {
  std::string text = csv_row(
      {"source", "force_at", "response_at", "frequency (Hz)", "magnitude (m/s2/N)", "phase (deg)"});
  for (int p = 0; p < count(test.pairs); ++p) {
    const analysis::PairResponse& pair = test.pairs[p];
    const auto add = [&](const char* source, const std::vector<double>& frequencies,
                         const std::vector<std::complex<double>>& values, bool has_phase) {
      for (int i = 0; i < count(values); ++i)
        text += csv_row({source, pair.points.force.name, pair.points.response.name, frequencies[i],
                         std::abs(values[i]),
                         has_phase ? Json(std::arg(values[i]) * 180 / pi) : Json()});
    };
    add("model", test.frequencies, pair.accelerance, true);
    if (!overlays.empty())
      add("measured", overlays[p].frequency, overlays[p].measured, overlays[p].has_phase);
  }
  return text;
}

std::string impulse_csv(const analysis::HammerTest& test) {
  std::string text = csv_row({"force_at", "response_at", "time (s)", "force (N)",
                              "displacement (m)", "velocity (m/s)", "acceleration (m/s2)"});
  for (const analysis::PairResponse& pair : test.pairs)
    for (const solver::Instant& now : pair.history)
      text += csv_row({pair.points.force.name, pair.points.response.name, now.time, now.force,
                       now.displacement, now.velocity, now.acceleration});
  return text;
}

}  // namespace

void write_response_files(const std::string& directory, const model::Floor& floor,
                          const ResponseRun& run) {
  make_directory(directory);
  Grid grid{.body = run.walking.plate.body};
  for (const solver::Field& field : run.walking.footfall.fields)
    grid.point_data.push_back({field.name, 1, field.values});
  write_vtu(directory + "/footfall.vtu", std::move(grid));
  replace_file(directory + "/footfall.csv", footfall_csv(floor, run.walking));

  const std::string by_frequency = directory + "/frequency-response.csv";
  const std::string by_time = directory + "/impulse-response.csv";
  if (run.hammer) {
    replace_file(by_frequency, frequency_response_csv(*run.hammer, run.overlays));
    replace_file(by_time, impulse_csv(*run.hammer));
  } else {
    remove_file(by_frequency);
    remove_file(by_time);
  }
}

}  // namespace floorfem::output
