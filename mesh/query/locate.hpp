// Finding places in a mesh, and integrating over parts of it.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "mesh/mesh.hpp"
#include "model/floor.hpp"

namespace floorfem::mesh {

/// A place in a cell, by its natural coordinates.
struct Place {
  int cell = 0;
  double r = 0, s = 0;
};

/// A place and the area, length or share that it stands for in an integral.
struct Sample {
  Place place;
  double weight = 0;
};

/// The cells near each part of the plan. Built once for a mesh, so that each search is quick.
struct Index {
  model::Box box;
  int nx = 0, ny = 0;
  std::vector<std::vector<int>> cells;  ///< of each bucket, ascending
  std::vector<model::Box> boxes;        ///< around each cell
};

Index make_index(const Mesh& mesh);

Point position(const Mesh& mesh, const Place& place);

/// The place of `p` on the given panel, or on the first that holds it. Edges count as inside,
/// and a point within `reach` of one gives the nearest place on it.
std::optional<Place> locate(const Mesh& mesh, const Index& index, Point p, int panel = -1,
                            double reach = model::same_place);

/// The largest `reach` that the index serves: less than the smallest cell that grading asks for.
double beside_reach(const Index& index);

/// Samples that integrate the shape functions, and products of two, over a patch: exactly on
/// parallelograms, wherever the patch ends. Their weights add up to the area or the length that
/// lies on the floor, and for a point to 1. A point or line on an edge between two panels is
/// shared equally between them. The patch's intensity is not used.
std::vector<Sample> samples(const Mesh& mesh, const Index& index, const model::Patch& patch);

/// The 3 x 3 Gauss points of a cell.
std::vector<Sample> samples(const Mesh& mesh, int cell);

/// The panel's cell sides that lie on `line`, each once, ordered and turned along it.
std::vector<Edge> edges_on(const Mesh& mesh, const Index& index, int panel,
                           const model::Segment& line);

/// The cell sides that lie on a physical group of the panel's imported mesh.
std::vector<Edge> edges_of(const Mesh& mesh, const Index& index, int panel,
                           const model::ImportedMesh& imported,
                           const model::ImportedMesh::Group& group);

/// The length that each node of these cell sides stands for, by Simpson's rule.
std::map<int, double> node_lengths(const Mesh& mesh, const std::vector<Edge>& edges);

}  // namespace floorfem::mesh
