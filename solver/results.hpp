// What the layered beam and the plate give, as plain values in SI units.
#pragma once

#include <array>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "materials/laminate.hpp"
#include "materials/ply_stress.hpp"
#include "mesh/mesh.hpp"
#include "model/forces.hpp"

namespace floorfem::solver {

/// A point this share of the way from an element's centre to its edge is on that side of a jump.
inline constexpr double just_inside_element = 0.999;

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

/// Limits on a mode's vertical share. Below the first it has none but for rounding; below the
/// second a vertical force barely excites it; from the third up it counts as vertical.
inline constexpr double no_vertical_motion = 1e-6, slightly_vertical = 0.1, mainly_vertical = 0.5;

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

/// A stack of the plate in one load case: all that its signed stresses follow from.
struct StackState {
  std::vector<model::PartId> layers;  ///< one for each ply
  materials::Laminate laminate;
  int first_cell = 0, first_node = 0;  ///< of its panel
  /// The laminate's state at a cell's nine nodes in turn, with a column for each cell. Its face
  /// stresses have the connectors smeared.
  Eigen::MatrixXd states;
  std::vector<Eigen::Vector3d> imposed;  ///< the stress-free strain of each ply
  Eigen::Matrix2Xd slip;                 ///< against the stack above, at each node of the panel
  /// Each connector, or each node where they are smeared, and the force in one connector there.
  std::vector<model::Point> connectors;
  Eigen::Matrix2Xd connector_forces;
};

/// A column for each node of a cell, which is counted within the panel.
inline auto states_in(const StackState& stack, int cell) {
  return Eigen::Map<const Eigen::MatrixXd>(stack.states.col(cell).data(), stack.states.rows() / 9,
                                           9);
}

struct NamedValue {
  std::string name;
  double value = 0;
};

/// A supporting beam in one load case.
struct BeamResult {
  model::PartForces member;
  model::Series<double> deflection;  ///< at the stations of its forces
  std::vector<double> reactions;     ///< upward: at its posts, then at its rests
};

/// The mean over a short stretch of a joint, per length. What is rigid there reads zero.
struct JointForces {
  int joint = 0;
  model::Point at;
  double vertical = 0, moment = 0, along = 0, across = 0;
};

/// The largest strains in a part of the layered beam that cracks, as sizes.
struct ConcreteStrains {
  struct Extreme {
    double strain = 0;
    model::Point at;
  };
  int part = 0;
  Extreme shortening, stretching, of_bars;
};

struct CaseResult {
  std::string name;
  double max_deflection = 0;  ///< the largest in size, with its sign
  model::Point max_at;
  double load = 0, reaction = 0;      ///< sums: downward, upward
  std::vector<NamedValue> reactions;  ///< of each support, then of each beam with posts
  std::vector<double> gauges;         ///< see add_gauge
  std::vector<double> probes;         ///< as model::Floor::probes
  std::vector<double> deflection;     ///< at each of Result::mesh.nodes
  /// Signed, with their places: each part of the beam, or each rib of the plate.
  std::vector<model::PartForces> members;
  std::vector<StackState> stacks;  ///< plate only
  std::vector<BeamResult> beams;   ///< as model::Floor::beams
  std::vector<JointForces> joints;
  std::optional<model::StripForces> whole;  ///< beam only
  std::optional<AlongSpan> along_span;      ///< beam only
  std::vector<Vector3> displacement;        ///< at each point of the body
  std::vector<Field> fields;
};

struct Matrices;

struct Result {
  int dofs = 0;
  double mass = 0;
  /// Giving this as Analysis::mesh_size repeats the mesh.
  double mesh_size = 0;
  /// Plate: the mesh. Beam: `nodes` alone, on the centre line, five to an element, ends shared.
  mesh::Mesh mesh;
  std::vector<Mode> modes;        ///< ascending, without rigid-body motions
  double complete_below = 0;      ///< no mode under this frequency is missing
  std::vector<CaseResult> cases;  ///< as model::Floor::cases; none for a free floor
  Body body;
  std::vector<Field> fields;  ///< on the body, and of no load case
  Notices warnings;
  std::vector<NamedValue> seconds;  ///< time in each phase
  std::shared_ptr<const Matrices> matrices;
};

/// What to compute beyond deflections and modes.
struct Detail {
  bool stresses = false;  ///< CaseResult::members, stacks, whole and along_span
  bool body = false;      ///< Result::body, with shapes, displacements and fields on it
  /// In the plate, the load cases from this one on get no CaseResult::stacks, which are large.
  int cases_with_stacks = std::numeric_limits<int>::max();
  /// Heeds Analysis::nonlinear and Construction::propped. The first case must be self-weight alone.
  bool load_path = false;
  bool matrices = false;  ///< Result::matrices, of the plate
};

}  // namespace floorfem::solver
