// Builds a Body together with the way its points follow the freedoms.
#pragma once

#include "solver/procedures/linear.hpp"

namespace floorfem::solver {

struct MovingBody {
  Body body;
  Lists<Term> motions;  ///< three for each point: x, y and z
};

/// How a cross-section of a bar lies and moves, in the terms of elements/rib.hpp.
struct BarSection {
  model::Point at;
  LinearForm w, beta, u, v, psi, twist;
};

struct Bar {
  model::Point direction;
  double width = 0, height = 0, top = 0;  ///< `top` is a depth
  std::vector<BarSection> sections;
};

void add_point(MovingBody& moving, const Vector3& at, const LinearForm& x, const LinearForm& y,
               const LinearForm& z);

/// The points that each section of a bar adds.
inline constexpr int bar_corners = 4;

/// Hexahedra between the sections, as the body's last part.
void add_bar(MovingBody& moving, const Bar& bar);

/// The values that every load case has at each point of the body, as Result fields.
enum FieldName {
  field_slip,
  field_connector_force,
  field_stress_top,
  field_stress_bottom,
  field_shear_stress,
  field_rolling_shear,
  field_axial_force,
  field_moment,
  field_shear_force,
  field_count
};
using FieldValues = std::array<double, field_count>;

/// Those of one member, or of a layer of the beam over its whole width.
inline void set_forces(FieldValues& values, const materials::SectionForces& forces) {
  values[field_axial_force] = forces.N;
  values[field_moment] = forces.M;
  values[field_shear_force] = forces.V;
}

/// `values` has one entry for each point of the body.
std::vector<Field> as_fields(const std::vector<FieldValues>& values);

/// Gives the result its body, and its modes and load cases their movement of it.
void attach_body(MovingBody moving, const State& state, Result& result);

}  // namespace floorfem::solver
