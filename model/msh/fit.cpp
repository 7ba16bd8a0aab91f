// A node goes to the end of a line, else to where two lines cross, else straight onto one.
#include "model/msh/fit.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "model/geometry/polygons.hpp"
#include "model/msh/plan.hpp"

namespace floorfem::model {

namespace {

std::vector<double> room_to_move(const ImportedMesh& mesh, double reach) {
  std::vector<double> room(mesh.nodes.size(), reach);
  for (const ImportedMesh::Cell& cell : mesh.cells) {
    const int corners = corner_count(cell);
    for (int k = 0; k < corners; ++k) {
      const double side =
          distance(mesh.nodes[cell.nodes[k]], mesh.nodes[cell.nodes[(k + 1) % corners]]);
      for (const int node : cell.nodes) room[node] = std::min(room[node], side / 4);
    }
  }
  return room;
}

Point place_for(Point node, const std::vector<Segment>& lines, double room) {
  std::vector<Segment> near;
  for (const Segment& line : lines) {
    for (const Point end : {line.from, line.to})
      if (distance(end, node) <= room) return end;
    if (distance(line, node) <= room) near.push_back(line);
  }
  for (int i = 1; i < count(near); ++i)
    if (const auto crossing = meeting_point(near[0], near[i]);
        crossing && distance(*crossing, node) <= room)
      return *crossing;
  return near.empty() ? node : nearest_on(near[0], node);
}

}  // namespace

double fit_to_lines(ImportedMesh& mesh, const std::vector<Segment>& lines, double reach) {
  const std::vector<double> room = room_to_move(mesh, reach);
  double largest = 0;
  for (int i = 0; i < count(mesh.nodes); ++i) {
    const Point place = place_for(mesh.nodes[i], lines, room[i]);
    const double move = distance(place, mesh.nodes[i]);
    if (move <= same_place / 10) continue;  // on the line, with room to spare
    mesh.nodes[i] = place;
    largest = std::max(largest, move);
  }
  return largest;
}

}  // namespace floorfem::model
