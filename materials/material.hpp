// A material's elastic values and strengths.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace floorfem::materials {

enum class Kind {
  softwood,
  glulam,
  hardwood,
  lvl,
  plywood,
  osb,
  particleboard,
  concrete,
  steel,
  custom
};

/// Characteristic strengths and lower fractiles. Each is absent where neither the class nor the
/// user gives it.
struct Strengths {
  std::optional<double> f_m, f_t0, f_t90, f_c0, f_c90, f_v, f_rolling;  // timber
  /// Of a sheet that lies flat, where they differ: bending along and across its grain, and shear.
  std::optional<double> f_m_flat, f_m90, f_v_flat;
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
  /// Of a board, whose E and E90 are those in bending. Zero where they do not differ.
  double E_in_plane = 0, E90_in_plane = 0;
  double G_flat = 0;  ///< transverse shear along the grain of a sheet; zero where it is G
  Strengths strengths;
  std::optional<double> k_def;  ///< in place of that of its kind
  std::vector<double> k_mod;    ///< likewise: none, or one for each duration from the permanent
  std::string caveat;           ///< the values of its class that no source confirms

  bool operator==(const Material&) const = default;
};

/// These tell what a material of the user's own is like. No wood is denser, and no concrete or
/// stone as stiff.
inline constexpr double densest_wood = 1200, stiff_as_metal = 60e9;

/// Sawn timber, or glulam.
inline bool is_timber(const Material& material) {
  return material.kind == Kind::softwood || material.kind == Kind::glulam ||
         material.kind == Kind::hardwood;
}

/// Timber, LVL or a wood-based board.
inline bool is_wood(const Material& material) { return material.kind < Kind::concrete; }

/// Whether it matters which way it is laid.
inline bool has_grain(const Material& material) {
  return !material.isotropic && material.E90 != material.E;
}

/// As it stretches and shears in its own plane, which is how it works in a member.
inline Material in_its_plane(Material material) {
  if (material.E_in_plane > 0) material.E = material.E_in_plane;
  if (material.E90_in_plane > 0) material.E90 = material.E90_in_plane;
  return material;
}

inline double axial_modulus(const Material& material) {
  return material.E_in_plane > 0 ? material.E_in_plane : material.E;
}

inline double flat_shear_modulus(const Material& material) {
  return material.G_flat > 0 ? material.G_flat : material.G;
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

inline void scale_moduli(Material& material, double factor) {
  for (double* modulus :
       {&material.E, &material.E90, &material.G, &material.G_rolling, &material.E_through,
        &material.E_in_plane, &material.E90_in_plane, &material.G_flat})
    *modulus *= factor;
}

inline Material isotropic_material(double E, double nu, double density) {
  const double G = E / (2 * (1 + nu));
  return {.E = E, .E90 = E, .G = G, .G_rolling = G, .nu = nu, .density = density};
}

}  // namespace floorfem::materials
