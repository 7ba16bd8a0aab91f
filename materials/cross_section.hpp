// The cross-section of a member: what it is made of, its stiffness, and its stresses. z is up from
// the centroid.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "materials/material.hpp"

namespace floorfem::materials {

/// A rectangle centred on the member's vertical axis, with its grain along the member.
struct SectionPiece {
  Material material;
  double width = 0, height = 0;
  double apart =
      0;  ///< the webs of a box are one piece, whose halves have their centres so far apart
  bool operator==(const SectionPiece&) const = default;
};

struct CrossSection {
  /// Glued together, top down: one for a joist, three for an I. None where all is declared.
  std::vector<SectionPiece> pieces;
  /// Declared values replace those of the pieces. GA may be `rigid`; the mass is per length.
  std::optional<double> EI, GA, mass, GJ;
  std::optional<double> M_k, V_k;  ///< a maker's characteristic resistances
  bool is_equivalent = false;      ///< its pieces only stand for its declared stiffness
  std::string name;                ///< empty for one that is given by width and height
  bool operator==(const CrossSection&) const = default;
};

inline CrossSection solid_section(const Material& material, double width, double height) {
  return {.pieces = {{material, width, height}}};
}

double depth(const CrossSection& section);
/// Of the widest piece.
double breadth(const CrossSection& section);
double mass_per_length(const CrossSection& section);
/// That of the piece with the largest EA. There must be a piece.
const Material& main_material(const CrossSection& section);

/// A piece as its stresses need it.
struct StressBand {
  double top = 0, bottom = 0, width = 0;
  double modular_ratio = 1;  ///< its E over the section's largest
};

/// Per length. "Sideways" is bending about the vertical axis.
struct SectionProperties {
  double EA = 0, EI = 0;
  double GA = 0;  ///< includes the shear factor; 0 where shear deformation is left out
  double EI_sideways = 0, GJ = 0;
  double mass = 0, rotary_inertia = 0, rotary_inertia_sideways = 0;
  double above = 0, below = 0;    ///< from the centroid to the top face and to the underside
  double area = 0, inertia = 0;   ///< each piece's times its modular ratio
  std::vector<StressBand> bands;  ///< top down
};

SectionProperties properties_of(const CrossSection& section);

inline double depth(const SectionProperties& section) { return section.above + section.below; }

/// Between two flanges the shear flow is even over the depth, and not a parabola.
SectionProperties between_flanges(const CrossSection& section);

/// So many like members that bend upright together, as one.
SectionProperties side_by_side(SectionProperties section, double members);

/// St Venant's torsion constant of a rectangle.
double torsion_constant(double width, double height);

/// Tension and sagging are positive. The flows are the shear per length on the top face and the
/// underside, with the sign of V.
struct SectionForces {
  double N = 0, M = 0, V = 0;
  double flow_top = 0, flow_bottom = 0;
};

SectionForces operator+(const SectionForces& a, const SectionForces& b);
SectionForces operator*(double factor, const SectionForces& a);

struct SectionStresses {
  double top = 0, bottom = 0;  ///< on the two faces
  double shear = 0;            ///< the largest size in the depth
};

/// All zero for a section without a shape.
SectionStresses stresses_in(const SectionProperties& section, const SectionForces& forces);

/// The forces in a layer that passes a shear flow from face to face, and carries nothing itself.
inline SectionForces passing_flow(const SectionProperties& section, double flow) {
  return {.V = flow * depth(section), .flow_top = flow, .flow_bottom = flow};
}

}  // namespace floorfem::materials
