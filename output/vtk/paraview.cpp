// Chooses the arrays of the result files, and writes the animations' frames.
#include "output/vtk/paraview.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "output/formats/files.hpp"
#include "output/vtk/vtu.hpp"

namespace floorfem::output {
namespace {

constexpr int cycle_steps = 24;
constexpr double warp_of_extent = 0.06;

std::string numbered(const char* stem, int index) {
  return fmt::format("{}_{:02}", stem, index + 1);
}

std::string frame_file(const char* stem, int index) {
  return "frames/" + numbered(stem, index) + ".vtu";
}

/// The body moved by `phase` (-1 to 1) of the mode. Its colour runs from 0 to 1 in every mode,
/// since ParaView keeps the range of the first step.
Grid warped_grid(const solver::Body& body, const solver::Mode& mode, double phase) {
  Grid grid{
      .body = body, .field_data = {{"frequency", 1, {mode.frequency}}}, .single_precision = true};
  double largest = 0;
  for (const auto& [x, y, z] : mode.shape) largest = std::max(largest, std::hypot(x, y, z));
  const double factor = phase / largest, warp = factor * warp_of_extent * plan_extent(body);
  GridArray& motion = grid.point_data.emplace_back(GridArray{"motion"});
  for (int i = 0; i < count(body.points); ++i) {
    const solver::Vector3& moved = mode.shape[i];
    for (int axis = 0; axis < 3; ++axis) grid.body.points[i][axis] += warp * moved[axis];
    motion.values.push_back(std::abs(factor) * std::hypot(moved[0], moved[1], moved[2]));
  }
  return grid;
}

/// Steps are numbered from 1, so that in modes.pvd the time is the number of the mode.
template <class GridOfStep>
void write_series(const std::string& directory, const char* file, const char* stem, int steps,
                  GridOfStep grid_of_step) {
  std::string text =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n"
      "  <Collection>\n";
  for (int step = 0; step < steps; ++step) {
    report_progress(fmt::format("writing {}", file), step, steps);
    write_vtu(directory + '/' + frame_file(stem, step), grid_of_step(step));
    text += fmt::format("    <DataSet timestep=\"{}\" file=\"{}\"/>\n", step + 1,
                        frame_file(stem, step));
  }
  replace_file(directory + '/' + file, text + "  </Collection>\n</VTKFile>\n");
}

}  // namespace

double plan_extent(const solver::Body& body) {
  std::vector<model::Point> plan;
  plan.reserve(body.points.size());
  for (const solver::Vector3& point : body.points) plan.push_back({point[0], point[1]});
  const model::Box box = model::bounds(plan);
  return std::max(length(box.x), length(box.y));
}

double largest_component(const std::vector<solver::Vector3>& vectors) {
  double largest = 0;
  for (const auto& [x, y, z] : vectors) {
    largest = std::max({largest, std::abs(x), std::abs(y), std::abs(z)});
  }
  return largest;
}

Grid result_grid(const solver::Result& result) {
  Grid grid{.body = result.body};
  GridArray frequencies{"frequencies"}, scales{"mode_scales"};
  for (int i = 0; i < count(result.modes); ++i) {
    const solver::Mode& mode = result.modes[i];
    const double largest = largest_component(mode.shape);
    grid.point_data.push_back(vector_array(numbered("mode", i), mode.shape, 1 / largest));
    frequencies.values.push_back(mode.frequency);
    scales.values.push_back(largest);
  }
  grid.field_data = {frequencies, scales};
  for (const solver::CaseResult& one : result.cases) {
    grid.point_data.push_back(vector_array("displacement_" + one.name, one.displacement));
    for (const solver::Field& field : one.fields) {
      grid.point_data.push_back({field.name + '_' + one.name, 1, field.values});
    }
  }
  for (const solver::Field& field : result.fields)
    grid.point_data.push_back({field.name, 1, field.values});
  return grid;
}

void write_result_vtu(const std::string& path, const solver::Result& result) {
  report_progress("writing " + path);
  write_vtu(path, result_grid(result));
}

void write_animations(const std::string& directory, const solver::Result& result, int cycled_mode) {
  make_directory(directory + "/frames");
  write_series(directory, "modes.pvd", "mode", count(result.modes),
               [&](int step) { return warped_grid(result.body, result.modes[step], 1); });
  write_series(directory, "cycle.pvd", "cycle", cycle_steps, [&](int step) {
    const double phase = std::cos(2 * pi * step / cycle_steps);
    return warped_grid(result.body, result.modes.at(cycled_mode), phase);
  });
}

void write_steps(const std::string& directory, const char* stem, const solver::Result& result,
                 const char* mark, const std::vector<double>& marks) {
  constexpr int most_frames = 60;
  const int last = count(result.cases) - 1, frames = std::min(most_frames, last + 1);
  make_directory(directory + "/frames");
  write_series(directory, (std::string(stem) + ".pvd").c_str(), stem, frames, [&](int frame) {
    const int step = frame * last / std::max(frames - 1, 1);
    Grid grid{.body = result.body,
              .point_data = {vector_array("displacement", result.cases[step].displacement)},
              .field_data = {{mark, 1, {marks[step]}}},
              .single_precision = true};
    for (const solver::Field& field : result.cases[step].fields)
      grid.point_data.push_back({field.name, 1, field.values});
    return grid;
  });
  int stale = frames;
  while (remove_file(directory + '/' + frame_file(stem, stale))) ++stale;
}

void remove_animations(const std::string& directory) {
  remove_file(directory + "/modes.pvd");
  remove_file(directory + "/cycle.pvd");
  for (const char* stem : {"mode", "cycle"}) {
    int step = 0;
    while (remove_file(directory + '/' + frame_file(stem, step))) ++step;
  }
}

}  // namespace floorfem::output
