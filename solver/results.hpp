// What the layered beam and the plate give, as plain values in SI units.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "mesh/mesh.hpp"

namespace floorfem::solver {

/// x, y and z, with z up: a deflection has negative z.
using Vector3 = std::array<double, 3>;

/// The floor as bodies in their true place, for drawing. z = 0 is the top of the floor.
struct Body {
  /// Nodes in VTK's order. A quad9 is the mid-surface of layers glued together.
  enum class Shape { quad9, hexahedron };
  struct Cell {
    Shape shape = Shape::quad9;
    int part = 0;
    std::vector<int> points;
  };
  std::vector<Vector3> points;
  std::vector<Cell> cells;
  std::vector<std::string> parts;  ///< "element: layer 1", "element: rib 2"
};

/// One value at each point of the body; 0 on parts where it has no meaning.
struct Field {
  std::string name;  ///< "slip", "connector_force", "stress_top", ...
  std::string unit;  ///< "m", "N", "Pa"
  std::vector<double> values;
};

struct Mode {
  double frequency = 0;
  double residual = 0;        ///< of the eigenvalue equation, relative
  double vertical_share = 0;  ///< of the kinetic energy
  /// For the shape scaled to a largest vertical displacement of 1. A mode without vertical
  /// motion is scaled by its largest horizontal displacement.
  double modal_mass = 0;
  double effective_mass = 0;  ///< vertical
  std::string description;    ///< "bending, 2 half-waves"
  /// Downward at each of Result::mesh.nodes, mass-normalised (1 / sqrt(kg)).
  std::vector<double> deflection;
  /// At each point of the body, mass-normalised.
  std::vector<Vector3> shape;
};

/// A part of the layered beam at each of AlongSpan::x, for the whole width; 0 where the part is
/// absent. Tension and sagging are positive. The last three concern its joint to the part above.
struct PartAlongSpan {
  std::string name;
  std::vector<double> N, M, V;
  std::vector<double> stress_top, stress_bottom, shear_stress;  ///< the last: largest in the depth
  std::vector<double> slip, shear_flow;
  std::vector<double> connector_force;  ///< in one connector, were it there
};

/// x ascends, and holds each element boundary twice so that jumps show.
struct AlongSpan {
  std::vector<double> x, deflection;
  std::vector<PartAlongSpan> parts;  ///< as model::Strip::parts
};

/// The extremes in one layer or rib of the plate, or one part of the beam. Stresses run along the
/// grain; in an isotropic plate layer they are principal stresses.
struct PartExtremes {
  std::string name;
  int panel = 0;
  int layer = -1, rib = -1;  ///< for a part of the beam, the first that it stands for
  double tension = 0;        ///< never negative
  double compression = 0;    ///< never positive
  double axial_tension = 0, axial_compression = 0;  ///< the same at mid-depth
  double bending = 0;  ///< half the difference between its faces, in size
  double shear = 0;    ///< transverse, along the grain
  double rolling_shear = 0;
  double slip = 0, connector_force = 0;  ///< sizes, in its joint to what lies above
};

struct NamedValue {
  std::string name;
  double value = 0;
};

struct CaseResult {
  std::string name;
  double max_deflection = 0;  ///< the largest in size, with its sign
  model::Point max_at;
  double load = 0, reaction = 0;      ///< sums: downward, upward
  std::vector<NamedValue> reactions;  ///< of each support and supporting beam
  std::vector<NamedValue> probes;
  std::vector<double> deflection;  ///< at each of Result::mesh.nodes
  std::vector<PartExtremes> extremes;
  std::optional<AlongSpan> along_span;  ///< beam only
  std::vector<Vector3> displacement;    ///< at each point of the body
  std::vector<Field> fields;
};

struct Result {
  int dofs = 0;
  double mass = 0;
  /// Giving this as Analysis::mesh_size repeats the mesh.
  double mesh_size = 0;
  /// Plate: the mesh. Beam: `nodes` alone, on the centre line, five to an element, ends shared.
  mesh::Mesh mesh;
  std::vector<Mode> modes;        ///< ascending, without rigid-body motions
  std::vector<CaseResult> cases;  ///< as model::Floor::cases; none for a free floor
  Body body;
  Notices warnings;
  std::vector<NamedValue> seconds;  ///< time in each phase
};

/// What to compute beyond deflections and modes.
struct Detail {
  bool stresses = false;  ///< CaseResult::extremes and along_span
  bool body = false;      ///< Result::body, with shapes, displacements and fields on it
};

}  // namespace floorfem::solver
