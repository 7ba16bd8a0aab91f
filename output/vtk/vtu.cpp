// Checks a grid, and hands it to the VTK module.
#include "output/vtk/vtu.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "base/errors.hpp"
#include "base/module.hpp"
#include "output/formats/files.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

/// VTK 9.1 writes array names into attributes as they are, so they reach it escaped.
void prepare_arrays(std::vector<GridArray>& arrays) {
  std::set<std::string> taken;
  for (GridArray& array : arrays) {
    if (!std::all_of(array.values.begin(), array.values.end(),
                     [](double value) { return std::isfinite(value); })) {
      throw SolverError("the result \"" + array.name + "\" is not a finite number");
    }
    array.name = markup_text(array.name);
    while (!taken.insert(array.name).second) array.name += '_';
  }
}

}  // namespace

void write_vtu(const std::string& path, Grid grid) {
  for (const GridArray& array : grid.point_data) {
    ensure(array.values.size() == grid.body.points.size() * array.components,
           "a field does not have a value at each point");
  }
  prepare_arrays(grid.point_data);
  prepare_arrays(grid.field_data);
  static auto* const write =
      module_function<decltype(floorfem_write_vtu)>(load_module("vtk"), "floorfem_write_vtu");
  std::string text;
  write(grid, text);
  if (text.empty()) throw SolverError("VTK could not write " + path);
  replace_file(path, text);
}

solver::Body flat_body(const mesh::Mesh& mesh) {
  solver::Body body;
  for (const model::Point& node : mesh.nodes) body.points.push_back({node.x, node.y, 0});
  for (const mesh::Cell& cell : mesh.cells) {
    body.cells.push_back({.part = cell.panel, .points = {cell.nodes.begin(), cell.nodes.end()}});
  }
  return body;
}

GridArray vector_array(std::string name, const std::vector<solver::Vector3>& vectors,
                       double factor) {
  GridArray array{std::move(name), 3};
  array.values.reserve(3 * vectors.size());
  for (const solver::Vector3& vector : vectors) {
    for (const double component : vector) array.values.push_back(factor * component);
  }
  return array;
}

}  // namespace floorfem::output
