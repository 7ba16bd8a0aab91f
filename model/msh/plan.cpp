// Walks the boundary of an imported mesh.
#include "model/msh/plan.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::model {
namespace {

[[noreturn]] void refuse_mesh_at(const ImportedMesh& mesh, Point p, const char* fault,
                                 const char* fix) {
  throw InputError(
      fmt::format("{}: {} at ({:.6g}, {:.6g}) m; {}", mesh.file, fault, p.x, p.y, fix));
}

/// A turn or a bulge below this is the rounding of a mesh file's digits.
constexpr double straight = 1e-9;

constexpr const char* merge_mesh_nodes =
    "make neighbouring surfaces share their curves (Coherence, in Gmsh) and mesh again";

/// For each node on the boundary the next one, with the mesh on the left; otherwise -1.
std::vector<int> boundary_successors(const ImportedMesh& mesh) {
  struct Use {
    int from = 0, to = 0, cells = 0;
  };
  std::unordered_map<std::uint64_t, Use> uses;
  for (const ImportedMesh::Cell& cell : mesh.cells)
    for (int k = 0, n = corner_count(cell); k < n; ++k) {
      const int from = cell.nodes[k];
      const int to = cell.nodes[(k + 1) % n];
      Use& use = uses[side_key(from, to)];
      if (use.cells == 2 || (use.cells == 1 && use.from == from))
        refuse_mesh_at(mesh, mesh.nodes[from], "cells overlap", "mesh each part of the plan once");
      use = {from, to, use.cells + 1};
    }
  std::vector<int> next(mesh.nodes.size(), -1);
  for (const auto& [key, use] : uses) {
    if (use.cells != 1) continue;
    if (next[use.from] >= 0)
      refuse_mesh_at(mesh, mesh.nodes[use.from], "the mesh's edge touches itself",
                     merge_mesh_nodes);
    next[use.from] = use.to;
  }
  return next;
}

/// Only the corners at which the boundary turns.
Polygon turning_corners(const ImportedMesh& mesh, const Polygon& loop) {
  Polygon corners;
  const size_t n = loop.size();
  for (size_t i = 0; i < n; ++i) {
    const Point in = loop[i] - loop[(i + n - 1) % n];
    const Point out = loop[(i + 1) % n] - loop[i];
    if (std::abs(cross(in, out)) > straight * norm(in) * norm(out)) {
      corners.push_back(loop[i]);
    } else if (dot(in, out) <= 0) {
      refuse_mesh_at(mesh, loop[i], "the mesh has a crack, where cells do not share their nodes,",
                     merge_mesh_nodes);
    }
  }
  return corners;
}

}  // namespace

SideMiddles side_middles(const ImportedMesh& mesh) {
  SideMiddles middles;
  for (const ImportedMesh::Cell& cell : mesh.cells) {
    const int n = corner_count(cell);
    if (count(cell.nodes) == n) continue;
    for (int k = 0; k < n; ++k)
      middles.emplace(side_key(cell.nodes[k], cell.nodes[(k + 1) % n]), cell.nodes[n + k]);
  }
  return middles;
}

// A parabola encloses 2/3 of chord times rise, and so does this trapezium.
void append_side(Polygon& polygon, Point from, Point middle, Point to) {
  polygon.push_back(from);
  const Point chord = to - from;
  const Point rise = middle - 0.5 * (from + to);
  if (std::abs(cross(chord, rise)) <= straight * dot(chord, chord)) return;
  polygon.push_back(from + (1.0 / 3) * chord + rise);
  polygon.push_back(from + (2.0 / 3) * chord + rise);
}

MeshedPlan plan_of(ImportedMesh mesh) {
  const SideMiddles middles = side_middles(mesh);
  std::vector<int> next = boundary_successors(mesh);
  MeshedPlan plan;
  for (int start = 0; start < count(next); ++start) {
    Polygon loop;
    for (int from = start; next[from] >= 0;) {
      const int to = std::exchange(next[from], -1);
      if (const auto middle = middles.find(side_key(from, to)); middle != middles.end()) {
        append_side(loop, mesh.nodes[from], mesh.nodes[middle->second], mesh.nodes[to]);
      } else {
        loop.push_back(mesh.nodes[from]);
      }
      from = to;
    }
    if (loop.empty()) continue;
    loop = turning_corners(mesh, loop);
    if (area(loop) < 0) {
      plan.openings.emplace_back(loop.rbegin(), loop.rend());
    } else if (plan.outline.empty()) {
      plan.outline = std::move(loop);
    } else {
      refuse_mesh_at(mesh, mesh.nodes[start], "a second, unconnected piece of mesh starts",
                     "give each panel a file of its own, or make the pieces share their nodes");
    }
  }
  if (plan.outline.empty())
    refuse_mesh_at(mesh, mesh.nodes.front(), "the mesh encloses no area", "mesh a flat surface");
  plan.mesh = std::move(mesh);
  return plan;
}

}  // namespace floorfem::model
