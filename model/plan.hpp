// Questions about a floor that need no mesh.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

/// The outline less the openings.
double area(const Panel& panel);
/// The area of the panel inside a box.
double area_inside(const Panel& panel, const Box& box);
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

/// Of the layers, with the gaps between them.
double thickness(const Panel& panel);
/// Of the layers alone.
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

/// The deepest rib whose body covers a point of the plan; negative if there is none.
int rib_at(const Panel& panel, Point p);

/// How many panels hold a point: more than one on a common edge.
int panels_at(const Floor& floor, Point p);

/// Free-free: neither supports nor supporting beams.
bool is_free(const Floor& floor);

/// The connection along a member of this length as zones that cover it without gaps.
std::vector<SpacingZone> spacing_zones(const Connection& connection, double member_length);
/// Distances from the member's start: s/2, 3s/2, ... in each zone. None for "rigid" and "none".
std::vector<double> connector_stations(const Connection& connection, double member_length);

/// "panel a". One without a name of its own is "panel 1" already.
std::string in_words(const Panel& panel);

/// The point, if it is on a panel; or the nearest on an edge that it misses by no more than typing
/// explains. This is for what the plan was not snapped with, such as an imported mesh's edge.
std::optional<Point> on_floor(const Floor& floor, Point p);

}  // namespace floorfem::model
