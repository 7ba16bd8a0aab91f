// A material's elastic values and strengths.
#pragma once

#include <cmath>
#include <optional>
#include <string>

namespace floorfem::materials {

enum class Kind { softwood, glulam, concrete, steel, custom };

/// Characteristic strengths and lower fractiles. Each is absent where neither the class nor the
/// user gives it.
struct Strengths {
  std::optional<double> f_m, f_t0, f_t90, f_c0, f_c90, f_v, f_rolling;  // timber
  std::optional<double> E_05, density_k;
  std::optional<double> f_ck, f_ctm;  // concrete
  std::optional<double> f_y;          // steel

  bool operator==(const Strengths&) const = default;
};

/// Mean elastic values, SI. Direction 1 is the grain. An isotropic material has E90 = E and
/// G = G_rolling = E / (2 (1 + nu)).
struct Material {
  std::string name;
  std::string strength_class;  ///< empty without a class
  Kind kind = Kind::custom;
  bool isotropic = true;
  double E = 0;
  double E90 = 0;        ///< zero for boards that carry nothing across the grain
  double G = 0;          ///< in-plane shear, and transverse shear along the grain
  double G_rolling = 0;  ///< transverse shear across the grain
  double nu = 0;         ///< major Poisson's ratio
  double density = 0;
  /// Through the thickness, where E90 is zero only because boards have gaps between their edges.
  double E_through = 0;
  Strengths strengths;

  bool operator==(const Material&) const = default;
};

inline bool is_timber(const Material& material) {
  return material.kind == Kind::softwood || material.kind == Kind::glulam;
}

/// In compression across the grain. Where none is known, E / 30, as in the softwood classes.
inline double through_modulus(const Material& material) {
  if (material.E90 > 0) return material.E90;
  return material.E_through > 0 ? material.E_through : material.E / 30;
}

/// The shear modulus with which a force across the grain spreads along it, in a model that leaves
/// out the movement along the grain. It gives an orthotropic half-plane its exact stiffness.
inline double spreading_modulus(double G, double E, double E_through) {
  return 1 / (1 / G + 2 / std::sqrt(E * E_through));
}

inline Material isotropic_material(double E, double nu, double density) {
  const double G = E / (2 * (1 + nu));
  return {.E = E, .E90 = E, .G = G, .G_rolling = G, .nu = nu, .density = density};
}

}  // namespace floorfem::materials
