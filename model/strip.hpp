// A one-way floor seen from the side: what the hand method and the layered beam both solve.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "model/floor.hpp"
#include "model/forces.hpp"

namespace floorfem::model {

/// One layer over the whole width, or all ribs of one kind taken together. Glued neighbours of
/// one material and direction are one part.
struct StripPart {
  std::string name;  ///< "layer 1", "ribs"
  materials::Material material;
  /// Of all its ribs together. A layer has its moduli along the span, which across the grain are
  /// E90 and G_rolling.
  materials::SectionProperties section;
  double top = 0;        ///< depth of its top face below the top of the floor
  Range x;               ///< where it exists
  std::vector<Range> y;  ///< the band that each of its ribs, or the layer, covers
  bool cross_layer = false;
  bool in_flange = false;  ///< a layer under the ribs
  int above = -1;          ///< the part it hangs on; negative for the top one
  Connection connection;   ///< to that part, with distances from x.from; glue is "rigid"
  double rows = 1;         ///< rows of connectors across the width
  /// Of a cross layer, for each part: the share of those ribs' flow that must be added to its own,
  /// for its mean stress to become the peak over a rib. Empty without ribs.
  std::vector<double> rib_peaks;
  std::vector<int> layers, ribs;  ///< the panel's layers or ribs that it stands for
  std::vector<Bars> bars;         ///< with their heights above its own underside
};

/// Below the top of the floor.
inline double centroid_depth(const StripPart& part) { return part.top + part.section.above; }
inline double mass_of(const StripPart& part) { return part.section.mass * length(part.x); }

/// Stiffnesses are for the whole width.
struct StripSupport {
  std::string name;
  double x = 0;
  SupportType type = SupportType::simple;
  std::optional<double> vertical_stiffness, rotational_stiffness, horizontal_stiffness;
  double bearing = 0;  ///< its width along x; 0 for an ideal line
  bool lets_go = false;
};

/// A force or a mass spread evenly over `x`, which may have no length.
struct StripLoad {
  Range x;
  double total = 0;
  bool concentrated = false;  ///< it was given at a point, or on a line across the span
};

struct StripCase {
  std::string name;
  std::vector<StripLoad> forces;  ///< self-weight included, where the case has it
  std::vector<double> strains;    ///< stress-free strain along the span, for each part
};

/// It has its own axes, with x along the span. Only the probes keep the floor's.
struct Strip {
  Point axis{1, 0};  ///< its x, in the floor's plan
  Range x, y;
  std::vector<StripPart> parts;        ///< top down
  std::vector<StripSupport> supports;  ///< ascending in x
  std::vector<StripCase> cases;
  std::vector<StripLoad> masses;  ///< added ones only
  std::vector<Probe> probes;
  Analysis analysis;
  bool propped = true;
  std::vector<std::string> notes;  ///< what the side view hides, such as a load off centre
};

/// Every modulus of the part times this factor.
void scale_stiffness(StripPart& part, double factor);

/// A part's name, axis and section, as yet without forces. Its stations are values of x.
PartForces unloaded_part(const Strip& strip, int part);

/// The place in the floor's plan of a station on the strip's centre line.
Point place_on(const Strip& strip, double x);

/// Square to its first wall; for a floor without one, x or else the way that it is stiffest.
Point span_direction(const Floor& floor);

/// The floor as a strip, or the reason why it is none.
std::variant<Strip, std::string> as_strip(const Floor& floor);

}  // namespace floorfem::model
