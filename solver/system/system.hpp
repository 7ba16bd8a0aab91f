// A structure as data: freedoms, constraints, elements and links. The beam and the plate each
// describe themselves this way, and share everything from assembly on.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "elements/matrices.hpp"
#include "materials/force_curve.hpp"
#include "model/geometry/geometry.hpp"
#include "solver/system/linear_form.hpp"

namespace floorfem::solver {

enum class Motion : char { vertical, horizontal, rotation, slip };

struct Freedom {
  enum class Kind : char {
    unknown,
    defined,  ///< a combination of unknown ones
    ground    ///< the vertical position of a support: zero, and its force is the reaction
  };
  Kind kind = Kind::unknown;
  Motion motion = Motion::vertical;
  int node = 0;        ///< freedoms of one node are numbered together
  int definition = 0;  ///< index into System::definitions
  bool operator==(const Freedom&) const = default;
};

struct Element {
  std::vector<int> dofs;
  std::shared_ptr<const elements::Matrices> matrices;  ///< shared between congruent elements
};

/// The part of the floor that a tie or a link stands for.
struct Owner {
  enum class Kind { support, supporting_beam, joint, layer_connectors, rib_connectors, rib_ends };
  Kind kind = Kind::support;
  std::string name;  ///< in the user's words
};

/// The force in a link at a given stretch. Only a nonlinear analysis heeds the curves.
struct LinkLaw {
  double stiffness = 0;
  /// For each sign of the stretch, or null for a link that is linear. Their forces count `scale`
  /// times.
  std::shared_ptr<const materials::ForceCurve> pull, push;
  double scale = 1;
  bool with_next = false;  ///< the two are one connector, in two directions at right angles
};

inline double force_in(const LinkLaw& law, double stretch) { return law.stiffness * stretch; }

/// A spring between freedoms: a connector, or a share of a joint or of a sprung support.
struct Link {
  LinearForm stretch;
  LinkLaw law;
  int owner = 0;  ///< index into System::owners
};

/// Equals zero, and is solved for its first term where that is possible.
struct Tie {
  LinearForm form;
  int owner = 0;
};

/// A way for one part to move without straining its elements, of a size near 1. What supports,
/// joints and connectors leave of these is all the structure's rigid-body motion.
struct RigidMotion {
  LinearForm values;  ///< of the unknown freedoms that move
  /// For a vertical motion: the part in the user's words, and w = lift + dot(slope, (x, y)).
  std::string part;
  double lift = 0;
  model::Point slope;
};

struct Ground {
  std::string name;
  int dof = 0;
  bool is_gauge = false;  ///< it stands in one tie or link, and its reaction is the force there
};

struct System {
  std::vector<Freedom> freedoms;
  std::vector<LinearForm> definitions;
  std::vector<Tie> ties;
  std::vector<Element> elements;
  std::vector<Link> links;
  std::vector<Owner> owners;
  std::vector<RigidMotion> rigid_motions;
  std::vector<Ground> grounds;
  int nodes = 0;
  Notices relaxed;  ///< where it holds less than the floor's description says
};

inline int add_node(System& system) { return system.nodes++; }
int add_unknown(System& system, Motion motion, int node);
int add_defined(System& system, Motion motion, const LinearForm& definition);
int add_ground(System& system, const std::string& name);
/// CaseResult::gauges has their forces, in the order in which they were added.
int add_gauge(System& system);

/// The ties and links that are added from now on are this owner's.
void begin_owner(System& system, Owner owner);

/// A spring that pushes, but does not pull.
LinkLaw contact_law(double stiffness);

/// Contact needs a stiffness where the floor has none. These give a thousandth of a millimetre
/// under 10 kN/m and 100 kN, and more would only slow the search for what touches.
inline constexpr double hard_line = 1e10, hard_point = 1e11;

/// Resists `stretch`: not at all for a stiffness of zero, and by a tie for materials::rigid.
void restrain(System& system, const LinearForm& stretch, double stiffness);
void restrain(System& system, const LinearForm& stretch, LinkLaw law);
void hold(System& system, const LinearForm& stretch);

void add_element(System& system, std::vector<int> dofs, elements::Matrices matrices);

/// Both have the same freedoms, ties and pattern, so that one Discretisation serves them.
bool same_structure(const System& a, const System& b);

/// The forces on every freedom that hold the elements and links in these displacements, one state
/// to a column. With `wanted`, only the rows that it accepts are right.
Eigen::MatrixXd internal_forces(const System& system, const Eigen::MatrixXd& displacements,
                                const std::function<bool(int)>& wanted = {});

/// The same form without defined freedoms.
LinearForm in_unknowns(const System& system, const LinearForm& form);

/// Adds to `load` the weight of every element that has stiffness. Added masses have none.
void add_self_weight(const System& system, double gravity, Eigen::VectorXd& load);

/// Adds `force` acting on `where`.
void add_force(const LinearForm& where, double force, Eigen::VectorXd& load);

}  // namespace floorfem::solver
