// Adds points and bars to a body, and moves it by each state.
#include "solver/recovery/moving_body.hpp"

#include "base/numbers.hpp"

namespace floorfem::solver {
namespace {

std::vector<Vector3> point_movements(const Lists<Term>& motions, const double* values) {
  std::vector<Vector3> movements(motions.size() / 3);
  for (int i = 0; i < motions.size(); ++i)
    for (const auto& [dof, factor] : motions[i]) movements[i / 3][i % 3] += factor * values[dof];
  return movements;
}

}  // namespace

void add_point(MovingBody& moving, const Vector3& at, const LinearForm& x, const LinearForm& y,
               const LinearForm& z) {
  moving.body.points.push_back(at);
  for (const LinearForm* motion : {&x, &y, &z}) {
    moving.motions.items += *motion;
    moving.motions.close();
  }
}

void add_bar(MovingBody& moving, const Bar& bar) {
  const model::Point along = bar.direction, left = left_of(along);
  const std::array<std::array<int, 2>, 4> corners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
  for (const BarSection& section : bar.sections) {
    const int first = count(moving.body.points);
    for (const auto& [side, level] : corners) {
      const double y = side * bar.width / 2, z = level * bar.height / 2;
      const model::Point at = section.at + y * left;
      const LinearForm axial = section.u + z * section.beta + y * section.psi;
      const LinearForm sideways = section.v + z * section.twist;
      add_point(moving, {at.x, at.y, z - bar.top - bar.height / 2},
                along.x * axial + left.x * sideways, along.y * axial + left.y * sideways,
                section.w - y * section.twist);
    }
    if (&section == bar.sections.data()) continue;
    Body::Cell cell{Body::Shape::hexahedron, count(moving.body.parts) - 1, {}};
    for (int i = first - 4; i < first + 4; ++i) cell.points.push_back(i);
    moving.body.cells.push_back(std::move(cell));
  }
}

std::vector<Field> as_fields(const std::vector<FieldValues>& values) {
  std::vector<Field> fields{
      {"slip", "m", {}},           {"connector_force", "N", {}}, {"stress_top", "Pa", {}},
      {"stress_bottom", "Pa", {}}, {"shear_stress", "Pa", {}},   {"rolling_shear", "Pa", {}},
      {"axial_force", "N", {}},    {"moment", "Nm", {}},         {"shear_force", "N", {}}};
  for (const FieldValues& point : values)
    for (int i = 0; i < field_count; ++i) fields[i].values.push_back(point[i]);
  return fields;
}

void attach_body(MovingBody moving, const State& state, Result& result) {
  for (int m = 0; m < count(result.modes); ++m)
    result.modes[m].shape = point_movements(moving.motions, state.shapes.col(m).data());
  for (int c = 0; c < count(result.cases); ++c)
    result.cases[c].displacement =
        point_movements(moving.motions, state.displacements.col(c).data());
  result.body = std::move(moving.body);
}

}  // namespace floorfem::solver
