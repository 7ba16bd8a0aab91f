// Reduces and packs the meshes and shapes that the report draws.
#include "output/report/figures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "output/vtk/paraview.hpp"
#include "output/vtk/vtu.hpp"

namespace floorfem::output {
namespace {

constexpr int most_modes_drawn = 30;
constexpr int most_points_drawn = 16'000;
/// In one figure. Each takes three bytes of the page.
constexpr int most_values_drawn = 600'000;

using Face = std::array<int, 4>;

struct Surface {
  std::vector<int> points;  ///< of the body
  std::vector<Face> faces;  ///< by place in `points`
};

Face sorted_face(Face face) {
  std::sort(face.begin(), face.end());
  return face;
}

/// Each quad9 as four faces, and the faces of hexahedra that no other hexahedron shares.
std::vector<Face> outer_faces(const solver::Body& body) {
  constexpr std::array<Face, 4> quarters{{{0, 4, 8, 7}, {4, 1, 5, 8}, {8, 5, 2, 6}, {7, 8, 6, 3}}};
  constexpr std::array<Face, 6> sides{
      {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}}};
  std::vector<Face> faces;
  std::map<Face, Face> unshared;
  for (const solver::Body::Cell& cell : body.cells) {
    const auto of_cell = [&](Face face) {
      for (int& corner : face) corner = cell.points[corner];
      return face;
    };
    if (cell.shape == solver::Body::Shape::quad9) {
      for (const Face& quarter : quarters) faces.push_back(of_cell(quarter));
      continue;
    }
    for (const Face& side : sides) {
      const auto [entry, added] = unshared.emplace(sorted_face(of_cell(side)), of_cell(side));
      if (!added) unshared.erase(entry);
    }
  }
  for (const auto& entry : unshared) faces.push_back(entry.second);
  return faces;
}

/// For each point, the one that stands for all of its part and level in the same square of the
/// plan: that with the fewest faces, so that corners and edges stay where they are.
std::vector<int> stand_ins(const solver::Body& body, const std::vector<Face>& faces, double side) {
  std::vector<int> part(body.points.size()), uses(body.points.size());
  for (const solver::Body::Cell& cell : body.cells) {
    for (const int point : cell.points) part[point] = cell.part;
  }
  for (const Face& face : faces) {
    for (const int point : face) ++uses[point];
  }
  const auto square_of = [&](int point) {
    const auto [x, y, z] = body.points[point];
    return std::array<long, 4>{part[point], std::lround(x / side), std::lround(y / side),
                               std::lround(z / 1e-3)};
  };
  std::map<std::array<long, 4>, int> chosen;
  for (int point = 0; point < count(uses); ++point) {
    int& best = chosen.emplace(square_of(point), point).first->second;
    if (uses[point] < uses[best]) best = point;
  }
  std::vector<int> result(uses.size());
  for (int point = 0; point < count(uses); ++point) result[point] = chosen[square_of(point)];
  return result;
}

Surface merged_surface(const std::vector<Face>& faces, const std::vector<int>& stand_in) {
  Surface surface;
  std::vector<int> place(stand_in.size(), -1);
  for (Face face : faces) {
    for (int& corner : face) corner = stand_in[corner];
    Face distinct = sorted_face(face);
    if (std::unique(distinct.begin(), distinct.end()) - distinct.begin() < 3) continue;
    for (int& corner : face) {
      if (place[corner] < 0) {
        place[corner] = count(surface.points);
        surface.points.push_back(corner);
      }
      corner = place[corner];
    }
    surface.faces.push_back(face);
  }
  return surface;
}

Surface drawn_surface(const solver::Body& body, int values_per_point) {
  const int most = std::min(most_points_drawn, most_values_drawn / (3 + values_per_point));
  const std::vector<Face> faces = outer_faces(body);
  double side =
      count(body.points) <= most ? model::same_place : plan_extent(body) / std::sqrt(2.0 * most);
  while (true) {
    Surface surface = merged_surface(faces, stand_ins(body, faces, side));
    if (count(surface.points) <= most) return surface;
    side *= 1.3;
  }
}

/// Value = low + step * code, with each 18-bit code as three base-64 digits counted from '?'.
/// These need no escaping in JSON or HTML, but for the backslash.
Json packed(const std::vector<double>& values, double low, double step) {
  std::string digits;
  digits.reserve(3 * values.size());
  for (const double value : values) {
    if (!std::isfinite(value)) throw SolverError("a result to be drawn is not a finite number");
    const long code = step > 0 ? std::lround((value - low) / step) : 0;
    for (const int shift : {12, 6, 0}) digits += static_cast<char>('?' + ((code >> shift) & 63));
  }
  return Json::object({{"low", low}, {"step", step}, {"digits", digits}});
}

template <class ValueAt>
Json packed_at(const Surface& surface, ValueAt value_at) {
  std::vector<double> values(surface.points.size());
  std::transform(surface.points.begin(), surface.points.end(), values.begin(), value_at);
  if (values.empty()) return packed(values, 0, 0);
  const auto [low, high] = std::minmax_element(values.begin(), values.end());
  return packed(values, *low, (*high - *low) / ((1 << 18) - 1));
}

Json packed_vectors(const Surface& surface, const std::vector<solver::Vector3>& vectors,
                    double factor = 1) {
  return array_of(std::array{0, 1, 2}, [&](int axis) {
    return packed_at(surface, [&](int point) { return factor * vectors[point][axis]; });
  });
}

Json surface_json(const Surface& surface, const solver::Body& body) {
  std::vector<double> corners;
  for (const Face& face : surface.faces) corners.insert(corners.end(), face.begin(), face.end());
  return Json::object(
      {{"points", packed_vectors(surface, body.points)}, {"faces", packed(corners, 0, 1)}});
}

}  // namespace

Json plan_map_json(const mesh::Mesh& mesh, const std::vector<solver::Field>& fields) {
  const solver::Body body = flat_body(mesh);
  const Surface surface = drawn_surface(body, count(fields));
  return with(
      surface_json(surface, body),
      {{"fields", array_of(fields, [&](const auto& field) {
          // The range is that of every node, drawn or not.
          const auto [low, high] = std::minmax_element(field.values.begin(), field.values.end());
          return Json::object(
              {{"name", field.name},
               {"range", Json::array({*low, *high})},
               {"values", packed_at(surface, [&](int node) { return field.values[node]; })}});
        })}});
}

Json mode_shapes_json(const solver::Result& result) {
  const int modes = std::min(count(result.modes), most_modes_drawn);
  const Surface surface = drawn_surface(result.body, 3 * modes);
  Json shapes = Json::array();
  for (int i = 0; i < modes; ++i) {
    const auto& shape = result.modes[i].shape;
    shapes.push_back(packed_vectors(surface, shape, 1 / largest_component(shape)));
  }
  return with(surface_json(surface, result.body), {{"shapes", std::move(shapes)}});
}

}  // namespace floorfem::output
