// A floor as plain, validated values in SI units. x runs along the span, y across, z up.
// The plan is exact: what is meant to meet does so within `same_place`. Loads and deflections are
// positive downward; angles are radians, anticlockwise from x.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "materials/connector.hpp"
#include "materials/cross_section.hpp"
#include "materials/material.hpp"
#include "model/geometry/geometry.hpp"

namespace floorfem::model {

/// A stretch with its own connector spacing, as distances from the start of the rib (for layers:
/// from the panel's lowest x).
struct SpacingZone {
  Range along;
  double spacing = 0;
  bool operator==(const SpacingZone&) const = default;
};

/// How a rib or a layer hangs on what lies above it.
struct Connection {
  materials::Connector connector;
  double spacing = 0;              ///< outside the zones; 0 for "rigid" and "none"
  std::vector<SpacingZone> zones;  ///< ascending, not overlapping
  double row_spacing = 0;          ///< layers only: between the rows of connectors, in y
  double gap = 0;                  ///< an interlayer without stiffness or mass
  /// Of connectors that are listed one by one, ascending. Each has a zone to itself, which reaches
  /// halfway to its neighbours.
  std::vector<double> positions;
  bool operator==(const Connection&) const = default;
};

/// One level of bars along the span, in a layer of concrete.
struct Bars {
  double area = 0;    ///< per width
  double height = 0;  ///< of their centre above the layer's underside
  double f_y = 0;
};

struct Layer {
  materials::Material material;
  double thickness = 0;
  double angle = 0;                      ///< of the grain
  std::optional<Connection> connection;  ///< to the layer above; absent means glued
  bool floating = false;  ///< a screed: it has weight and its own stiffness, but is no structure
  std::vector<Bars> bars;
};

/// To the layer above, with glue as a rigid connector.
inline Connection connection_above(const Layer& layer) {
  return layer.connection.value_or(
      Connection{.connector = {.name = "rigid", .k_ser = materials::rigid}});
}

/// What a rib does where it crosses another.
enum class AtCrossing { by_rule, cut, through };

/// Where a beam is held up by a wall, a column or another beam. One of the two is an index.
struct Rest {
  double at = 0;  ///< from the beam's start
  int support = -1, beam = -1;
};

/// A straight member: a joist, rib or piece of blocking under a panel, or a beam that the floor
/// rests on.
struct Member {
  std::string name;  ///< of a beam; a rib goes by its panel and its place there
  materials::CrossSection section;
  Segment line;           ///< its centre line in plan: on the panel for a rib, anywhere for a beam
  Connection connection;  ///< to the panel above
  std::vector<double> posts;  ///< where a beam is simply supported, as distances from its start
  AtCrossing crossing = AtCrossing::by_rule;
  /// Of the fastening, in each direction, where a rib is cut by another or ends on it.
  double end_stiffness = materials::rigid;
  std::vector<Rest> rests;             ///< of a beam, besides its posts
  std::array<double, 2> end_fixity{};  ///< of a beam: the rotational stiffness of its end joints
  bool under_deck = true;              ///< otherwise only other beams rest on it
  bool lets_go = false;                ///< the deck may lift off the beam
};

inline bool is_composite(const Member& member) { return member.connection.connector.k_ser > 0; }

inline double mass_of(const Member& member) {
  return mass_per_length(member.section) * length(member.line);
}

/// A user's mesh as it was read: corner nodes first, then any mid-side and centre nodes.
struct ImportedMesh {
  struct Cell {
    std::vector<int> nodes;  ///< 3 or 6 for a triangle; 4, 8 or 9 for a quadrilateral
  };
  struct Group {
    std::string name;  ///< the physical name, or its tag in digits where it has none
    std::vector<std::array<int, 2>> edges;
    std::vector<int> points;
    std::vector<std::string> tags;  ///< in digits, for a group with a name
  };
  std::string file;
  std::vector<Point> nodes;
  std::vector<Cell> cells;  ///< anticlockwise
  std::vector<Group> groups;
};

struct Panel {
  std::string name;
  Polygon outline;  ///< for an imported mesh, its outer boundary
  std::vector<Polygon> openings;
  std::optional<ImportedMesh> mesh;
  std::vector<Layer> layers;  ///< top down
  int layers_left_out = 0;    ///< floating ones that were taken off; the rest keep their numbers
  std::vector<Member> ribs;
  /// The lower flange of a cassette: glued layers, the first with its connection to the deepest
  /// ribs. Where layers are counted, these follow the others.
  std::vector<Layer> flange;
  double ceiling = 0;                  ///< a mass per area that hangs under it, and has weight
  std::optional<double> shear_factor;  ///< replaces the computed one
  double twist_factor = 1;             ///< on the twisting stiffness of cross-laminated boards
  double in_plane_shear_factor = 1;    ///< on their in-plane shear stiffness
};

inline const Layer& layer_of(const Panel& panel, int index) {
  const int above = static_cast<int>(panel.layers.size());
  return index < above ? panel.layers[index] : panel.flange[index - above];
}

/// `vertical` holds the deflection alone.
enum class SupportType { vertical, simple, pinned, clamped };

/// Exactly one of `line`, `at` and `group` says where. Stiffnesses are per length on a line or
/// group, and whole at a point; each replaces what the type says about that motion.
struct Support {
  std::string name;             ///< never empty: "support 2" unless given
  std::optional<Segment> line;  ///< acts on every panel that it crosses
  std::optional<Point> at;
  std::string group;     ///< a physical group of an imported mesh
  double bearing = 0.1;  ///< side of the square under a point; may be 0
  double wall = 0;       ///< the `bearing` of a line: its width, or 0 for an ideal line
  SupportType type = SupportType::simple;
  std::optional<double> vertical_stiffness;
  std::optional<double> rotational_stiffness;  ///< about the line; at a point, about both axes
  std::optional<double> horizontal_stiffness;  ///< across the line; at a point, both ways
  /// Of a column with a fixed head: against a slope along `axis`, and across it.
  std::array<double, 2> head_stiffness{};
  Point axis{1, 0};         ///< of a point: the direction of one side of its square
  bool under_beam = false;  ///< a point that beams rest on, so that the panels do not
  bool lets_go = false;     ///< it does not pull, in a nonlinear analysis
};

inline bool holds_a_moment(const Support& support) {
  return support.rotational_stiffness.value_or(support.type == SupportType::clamped ? 1 : 0) > 0 ||
         support.head_stiffness[0] > 0;
}

/// Of a column's head, against a slope in this direction.
inline double head_stiffness_along(const Support& column, Point direction) {
  const double along = dot(column.axis, direction), across = cross(column.axis, direction);
  return column.head_stiffness[0] * along * along + column.head_stiffness[1] * across * across;
}

/// Stiffnesses are per length of joint. Each may be materials::rigid.
struct Joint {
  std::array<int, 2> panels{};
  double vertical_stiffness = 0;
  double rotational_stiffness = 0;
  double shear_stiffness = 0;  ///< in plane, along the joint
  double axial_stiffness = 0;  ///< in plane, across it
  int carrier = -1;  ///< a panel that the other lies on, and may lift off in a nonlinear analysis
  bool topping_runs_on = false;  ///< the layers above the lowest glued ones are not cut by it
  /// Characteristic, per length: against the resultant of its forces, and against its moment.
  std::optional<double> resistance, moment_resistance;
};

/// A force (N) or a mass (kg) laid on the floor.
struct Patch {
  enum class Shape { area, line, point };
  Shape shape = Shape::area;
  double intensity = 0;    ///< per area, per length or in all
  std::optional<Box> box;  ///< area: only inside this
  Polygon window;          ///< area: or only inside this, which is convex
  int panel = -1;          ///< area: only on this panel, unless negative
  Segment line;            ///< line: the parts of it that lie on the floor
  Point at;                ///< point
  double footprint = 0;    ///< point: side of its square; 0 is a true point
  Point axis{1, 0};        ///< point: the direction of one side
  bool of_a_load = false;  ///< a mass that a load case also has as a force
};

/// What an area is limited to, as a polygon; empty for no limit.
inline Polygon region_of(const Patch& patch) {
  return patch.box ? rectangle(*patch.box) : patch.window;
}

/// A stress-free strain, positive for swelling. Exactly one of `layer` and `rib` is an index.
struct ImposedStrain {
  int panel = 0;
  int layer = -1, rib = -1;
  double along = 0, across = 0;  ///< the grain
};

struct LoadCase {
  std::string name;
  std::vector<Patch> forces;
  std::vector<ImposedStrain> strains;
  bool self_weight = false;  ///< of layers, ribs and supporting beams; added masses weigh nothing
};

struct Probe {
  std::string name;
  Point at;
  bool under_rib = false;  ///< it reads the underside of the rib there, and not the slab
};

enum class Theory { hand, beam, plate };
enum class BeamTheory { timoshenko, euler };
enum class ConnectorModel { discrete, smeared };

struct Analysis {
  std::vector<Theory> models;  ///< empty: all that apply
  int modes = 10;              ///< may be 0
  /// Every mode below this frequency, in place of `modes`.
  std::optional<double> modes_below;
  std::optional<double> mesh_size;
  BeamTheory beam_theory = BeamTheory::timoshenko;
  ConnectorModel connectors = ConnectorModel::discrete;
  double gravity = 9.81;
  bool nonlinear = false;        ///< connectors follow their curves, and supports may let go
  int steps = 20;                ///< of the load, where its path matters
  bool concrete_tension = true;  ///< concrete that cracks carries tension before it does
};

struct Construction {
  bool propped = true;         ///< otherwise the timber alone carries the wet concrete
  std::optional<double> load;  ///< per area, of workers and heaps while it is cast
  std::optional<double> camber;
  std::optional<double> props_removed, finishes_laid;  ///< ages of the concrete
};

/// The title block of a calculation. Any may be empty.
struct Project {
  std::string name, number, author, checker, date, revision;
};

struct Floor {
  std::string title;
  Project project;
  std::vector<Panel> panels;
  std::vector<Support> supports;
  std::vector<Member> beams;
  std::vector<Joint> joints;
  std::vector<LoadCase> cases;  ///< a floor read from a file has "self-weight" first
  std::vector<Patch> masses;    ///< for the modes only
  std::vector<Probe> probes;
  Analysis analysis;
  Construction construction;
  double snapped_by = 0;  ///< the furthest that a typed point was moved to make the plan exact
};

}  // namespace floorfem::model
