// Plane sections stay plane, and the shear flow follows from the equilibrium of what lies below.
#include "materials/cross_section.hpp"

#include <algorithm>
#include <cmath>

#include "base/gauss.hpp"
#include "base/numbers.hpp"

namespace floorfem::materials {

namespace {

/// The bands, the centroid's place, and the area and inertia of the transformed section.
SectionProperties geometry_of(const CrossSection& section) {
  double largest_E = 0;
  for (const SectionPiece& piece : section.pieces)
    largest_E = std::max(largest_E, axial_modulus(piece.material));
  SectionProperties found;
  double top = 0, moment = 0;
  for (const auto& [material, width, height, apart] : section.pieces) {
    const double ratio = largest_E > 0 ? axial_modulus(material) / largest_E : 1;
    found.bands.push_back({top, top - height, width, ratio});
    found.area += ratio * width * height;
    moment += ratio * width * height * (height / 2 - top);
    top -= height;
  }
  found.above = moment / found.area;
  found.below = -top - found.above;
  for (StressBand& band : found.bands) {
    band.top += found.above;
    band.bottom += found.above;
    found.inertia += band.modular_ratio * band.width * (cube(band.top) - cube(band.bottom)) / 3;
  }
  found.EA = largest_E * found.area;
  found.EI = largest_E * found.inertia;
  return found;
}

/// The shear flow at height z, where N and M change at these rates along the member.
double flow_at(const SectionProperties& section, double z, double flow_bottom, double dN,
               double dM) {
  double flow = flow_bottom;
  for (const StressBand& band : section.bands) {
    const double top = std::clamp(z, band.bottom, band.top);
    const double area = band.modular_ratio * band.width * (top - band.bottom);
    flow += area * (dN / section.area - dM * (top + band.bottom) / 2 / section.inertia);
  }
  return flow;
}

/// By equal energy: 1 / GA = integral of (flow / V)^2 / (G width). A rectangle gets 5/6 G A.
double shear_stiffness(const CrossSection& section, const SectionProperties& geometry) {
  double compliance = 0;
  for (int i = 0; const StressBand& band : geometry.bands) {
    const double G = section.pieces[i++].material.G, half = (band.top - band.bottom) / 2;
    for (const auto& [at, weight] : gauss3)
      compliance += weight * half *
                    square(flow_at(geometry, band.bottom + (1 + at) * half, 0, 0, 1)) /
                    (G * band.width);
  }
  return 1 / compliance;
}

/// Bredt: GJ = 4 A^2 / sum of s / (G t), around the cell that these webs and their flanges close.
double closed_torsion(const CrossSection& section, int index) {
  const SectionPiece &top = section.pieces[index - 1], &webs = section.pieces[index],
                     &bottom = section.pieces[index + 1];
  const double height = webs.height + (top.height + bottom.height) / 2;
  return 4 * square(webs.apart * height) /
         (4 * height / (webs.material.G * webs.width) + webs.apart / (top.material.G * top.height) +
          webs.apart / (bottom.material.G * bottom.height));
}

}  // namespace

double depth(const CrossSection& section) {
  double sum = 0;
  for (const SectionPiece& piece : section.pieces) sum += piece.height;
  return sum;
}

double breadth(const CrossSection& section) {
  double widest = 0;
  for (const SectionPiece& piece : section.pieces) widest = std::max(widest, piece.width);
  return widest;
}

double mass_per_length(const CrossSection& section) {
  double sum = 0;
  for (const auto& [material, width, height, apart] : section.pieces)
    sum += material.density * width * height;
  return section.mass.value_or(sum);
}

const Material& main_material(const CrossSection& section) {
  const auto EA = [](const SectionPiece& piece) {
    return axial_modulus(piece.material) * piece.width * piece.height;
  };
  return std::ranges::max_element(section.pieces, {}, EA)->material;
}

SectionProperties properties_of(const CrossSection& section) {
  SectionProperties found;
  if (!section.pieces.empty()) {
    found = geometry_of(section);
    found.GA = shear_stiffness(section, found);
  }
  for (int i = 0; const auto& [material, width, height, apart] : section.pieces) {
    const StressBand& band = found.bands[i++];
    const int halves = apart > 0 ? 2 : 1;
    const double sideways = height * width * (square(width / halves) / 12 + square(apart / 2));
    found.EI_sideways += axial_modulus(material) * sideways;
    found.GJ += material.G * halves * torsion_constant(width / halves, height);
    if (apart > 0) found.GJ += closed_torsion(section, i - 1);
    found.rotary_inertia += material.density * width * (cube(band.top) - cube(band.bottom)) / 3;
    found.rotary_inertia_sideways += material.density * sideways;
  }
  found.EI = section.EI.value_or(found.EI);
  found.GJ = section.GJ.value_or(found.GJ);
  if (section.GA) found.GA = std::isinf(*section.GA) ? 0 : *section.GA;
  found.mass = mass_per_length(section);
  return found;
}

SectionProperties between_flanges(const CrossSection& section) {
  SectionProperties found = properties_of(section);
  if (section.GA) return found;
  double compliance = 0;
  for (const SectionPiece& piece : section.pieces)
    compliance += piece.height / (piece.material.G * piece.width);
  found.GA = square(depth(section)) / compliance;
  return found;
}

SectionProperties side_by_side(SectionProperties section, double members) {
  for (double* value :
       {&section.EA, &section.EI, &section.GA, &section.EI_sideways, &section.GJ, &section.mass,
        &section.rotary_inertia, &section.rotary_inertia_sideways, &section.area, &section.inertia})
    *value *= members;
  for (StressBand& band : section.bands) band.width *= members;
  return section;
}

// J = a b^3 / 3 (1 - 192 b / (pi^5 a) sum over odd n of tanh(n pi a / 2b) / n^5), a >= b.
double torsion_constant(double width, double height) {
  const double a = std::max(width, height), b = std::min(width, height);
  double sum = 0;
  constexpr int last_term = 19;  // the rest is under a millionth
  for (int n = 1; n <= last_term; n += 2) sum += std::tanh(n * pi * a / (2 * b)) / std::pow(n, 5);
  return a * cube(b) / 3 * (1 - 192 * b / (std::pow(pi, 5) * a) * sum);
}

SectionForces operator+(const SectionForces& a, const SectionForces& b) {
  return {a.N + b.N, a.M + b.M, a.V + b.V, a.flow_top + b.flow_top, a.flow_bottom + b.flow_bottom};
}

SectionForces operator*(double factor, const SectionForces& a) {
  return {factor * a.N, factor * a.M, factor * a.V, factor * a.flow_top, factor * a.flow_bottom};
}

SectionStresses stresses_in(const SectionProperties& section, const SectionForces& forces) {
  if (section.bands.empty()) return {};
  const auto stress = [&](const StressBand& band, double z) {
    return band.modular_ratio * (forces.N / section.area - forces.M * z / section.inertia);
  };
  SectionStresses found{stress(section.bands.front(), section.above),
                        stress(section.bands.back(), -section.below)};

  // The flows on the faces carry their part of V, and bending carries the rest. The flow peaks at
  // the edge of a band, or where the normal stress does not change along the member.
  const double dN = forces.flow_top - forces.flow_bottom;
  const double dM = forces.V - forces.flow_top * section.above - forces.flow_bottom * section.below;
  const double steady = dM == 0 ? 0 : dN * section.inertia / (dM * section.area);
  for (const StressBand& band : section.bands)
    for (const double z : {band.top, band.bottom, std::clamp(steady, band.bottom, band.top)})
      found.shear = std::max(
          found.shear, std::abs(flow_at(section, z, forces.flow_bottom, dN, dM)) / band.width);
  return found;
}

}  // namespace floorfem::materials
