// Questions about a floor that need no mesh.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

/// The outline less the openings.
double area(const Panel& panel);
/// The area of the panel inside a convex polygon.
double area_inside(const Panel& panel, const Polygon& window);
/// Edges count as on the panel, those of openings too.
bool contains(const Panel& panel, Point p);
/// The sides of the outline and of the openings.
std::vector<Segment> edges(const Panel& panel);
/// The parts of `line` that lie on the panel, in the line's direction.
std::vector<Segment> parts_on(const Panel& panel, const Segment& line);
double length_on_floor(const Floor& floor, const Segment& line);
/// The stretches along which two panels touch.
std::vector<Segment> common_edges(const Panel& a, const Panel& b);
/// The area that both cover.
double common_area(const Panel& a, const Panel& b);
Box bounds(const Floor& floor);

/// Of the layers above the ribs, with the gaps between them.
double thickness(const Panel& panel);
/// From those layers down to the underside of the deepest ribs.
double rib_depth(const Panel& panel);
/// The way that it is stiffest: that of most of its ribs, or else of the outer grain, or else of
/// its longest edge.
Point main_direction(const Panel& panel);
/// Whether the lower flange hangs on this rib.
bool carries_flange(const Panel& panel, const Member& rib);
materials::SectionProperties rib_properties(const Panel& panel, const Member& rib);
/// "layer 2", "layers 2 to 4" or "lower flange".
std::string layers_in_words(const Panel& panel, int first, int last);
/// Every material of the panels and beams, once for each use.
std::vector<const materials::Material*> materials_in(const Floor& floor);
/// Of all but the ribs.
double mass_per_area(const Panel& panel);
/// Layers, ribs and supporting beams.
double structural_mass(const Floor& floor);
/// What a patch adds up to on this floor: a force or a mass.
double total(const Floor& floor, const Patch& patch);
/// The structure and its added masses.
double total_mass(const Floor& floor);
/// The sum of the downward forces.
double total_load(const Floor& floor, const LoadCase& load_case);

/// Whether this layer is the first of a stack: layers that have one section, which may warp. One
/// starts at each connector, even a rigid one, and where timber is glued to another material. With
/// a `shear_factor`, one starts only where layers slip.
bool starts_stack(const Panel& panel, int layer);

/// One past the last layer of the stack that holds this layer.
int end_of_stack(const Panel& panel, int layer);

/// The deepest rib whose body covers a point of the plan; negative if there is none.
int rib_at(const Panel& panel, Point p);

/// For each material whose class has values that no source confirms, a sentence that says which.
std::vector<std::string> caveats_of(const Floor& floor);

/// How many panels hold a point: more than one on a common edge.
int panels_at(const Floor& floor, Point p);

/// Free-free: neither supports nor supporting beams.
bool is_free(const Floor& floor);

/// The connection along a member of this length as zones that cover it without gaps.
std::vector<SpacingZone> spacing_zones(const Connection& connection, double member_length);
/// Distances from the member's start: s/2, 3s/2, ... in each zone. None for "rigid" and "none".
std::vector<double> connector_stations(const Connection& connection, double member_length);

/// Continuous connectors are smeared, whatever the analysis says.
ConnectorModel model_of(const Connection& connection, ConnectorModel asked);
inline bool is_smeared(const Connection& connection, const Analysis& analysis) {
  return model_of(connection, analysis.connectors) == ConnectorModel::smeared;
}
/// Whether a wall that lets go runs across another.
bool corners_may_lift(const Floor& floor);
/// Whether any connector has a load-slip curve.
bool has_curves(const Floor& floor);
/// The part of a connection that lies within `along`, measured from there.
Connection part_of(Connection connection, Range along);

/// "panel a". One without a name of its own is "panel 1" already.
std::string in_words(const Panel& panel);

/// The point, if it is on a panel; or the nearest on an edge that it misses by no more than typing
/// explains. This is for what the plan was not snapped with, such as an imported mesh's edge.
std::optional<Point> on_floor(const Floor& floor, Point p);

/// Of the panel, in the direction of the unit vector.
Range extent_along(const Panel& panel, Point direction);

}  // namespace floorfem::model
