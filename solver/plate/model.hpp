// The ribbed plate as a System. All layers over a node share its deflection.
#pragma once

#include "base/quad9.hpp"
#include "elements/plate.hpp"
#include "materials/cross_section.hpp"
#include "mesh/query/locate.hpp"
#include "model/floor.hpp"
#include "solver/members/beam_line.hpp"
#include "solver/members/member.hpp"

namespace floorfem::solver {

/// x and y components.
using DofPair = std::array<int, 2>;

/// The slip is the face above less the stack's own top face; negative where there is none.
struct StackNode {
  int w = 0;  ///< that of the mesh's node, but in a lower flange
  DofPair beta{}, u{}, slip{-1, -1};
  std::array<DofPair, materials::most_warpings> psi{};  ///< as many as the laminate has warpings
};

/// Layers that have one section: see model::starts_stack. As in the beam, slip is the unknown.
struct Stack {
  materials::Laminate laminate;
  int first_layer = 0;
  double top = 0;                       ///< depth
  model::Connection connection;         ///< to the stack above
  std::vector<StackNode> nodes;         ///< for each node of the panel
  std::vector<mesh::Place> connectors;  ///< the discrete ones
};

struct PanelModel {
  int first_node = 0, last_node = 0, first_cell = 0,
      last_cell = 0;          ///< each `last` is past the end
  std::vector<Stack> stacks;  ///< top down; ribs, supports and joints meet the last
  std::vector<MemberLine> ribs;
  std::vector<Stack> flange;  ///< one, under the ribs of a cassette
};

struct CarryingBeam {
  MemberLine member;
  BeamLine line;
  std::vector<int> beta, u;  ///< cubic; it has no u without composite action
  /// Of a composite one: the slip at each of its connectors, or along it where they are smeared.
  std::vector<std::pair<double, LinearForm>> slips;
};

/// A short stretch of a joint, with the forms of its mean forces in the order of JointForces.
struct JointStretch {
  int joint = 0;
  model::Point at;
  std::array<LinearForm, 4> forces;
};

/// The upward displacement of node i of the mesh is freedom i.
struct PlateModel {
  mesh::Mesh mesh;
  double cell_size = 0;
  mesh::Index index;
  System system;
  std::vector<PanelModel> panels;
  std::vector<CarryingBeam> beams;
  std::vector<JointStretch> joints;
  std::vector<bool> carried;  ///< for each node: whether it is tied to a rigid line or a beam
};

/// `size` is the mesh's cell size, which supporting beams and connectors follow.
PlateModel make_plate_model(const model::Floor& floor, mesh::Mesh mesh, double size);

/// The panel's stacks, without freedoms. `on_beam`: a beam acts compositely with it.
std::vector<Stack> stacks_of(const model::Panel& panel, bool on_beam = false);

/// Its lower flange, if it has one.
std::vector<Stack> flange_of(const model::Panel& panel);

inline bool slips(const Stack& stack) { return !is_rigid(stack.connection.connector); }

inline const StackNode& at_node(const PanelModel& panel, const Stack& stack, int node) {
  return stack.nodes[node - panel.first_node];
}

/// The component of a pair of freedoms in a direction.
inline LinearForm along(const DofPair& pair, model::Point direction) {
  return collected(weighted(pair, std::array{direction.x, direction.y}));
}

/// The in-plane movement of the plane section in a direction, at the height z over the mid-plane.
inline LinearForm fibre(const StackNode& node, model::Point direction, double z) {
  return along(node.u, direction) + z * along(node.beta, direction);
}

enum class Face { top, bottom };

/// The in-plane movement of a face, warping included, and of what is fixed `beyond` it.
LinearForm face_movement(const Stack& stack, const StackNode& node, Face face,
                         model::Point direction, double beyond = 0);

/// The sum of at(node) times the node's shape function at a place.
template <class At>
LinearForm interpolated(const PlateModel& plate, const mesh::Place& place, At at) {
  constexpr double off_the_node = 1e-12;
  const quad9::Shape shape = quad9::shape(place.r, place.s);
  LinearForm sum;
  for (int i = 0; i < 9; ++i)
    if (std::abs(shape.N[i]) > off_the_node)
      sum += shape.N[i] * at(plate.mesh.cells[place.cell].nodes[i]);
  return sum;
}

LinearForm deflection_at(const PlateModel& plate, const mesh::Place& place);

/// A stack's slip at a place, in a direction.
LinearForm slip_at(const PlateModel& plate, const Stack& stack, model::Point direction,
                   const mesh::Place& place);

elements::PlateNodes cell_nodes(const mesh::Mesh& mesh, int cell);

/// The freedoms of a stack in one cell.
std::vector<int> cell_dofs(const PlateModel& plate, const Stack& stack, int cell);

}  // namespace floorfem::solver
