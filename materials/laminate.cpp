// Sums the plies' stiffnesses, and finds the shear stresses that equilibrium gives in them.
#include "materials/laminate.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <Eigen/LU>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"

namespace floorfem::materials {
namespace {

using Eigen::Matrix2d;
using Eigen::Matrix3d;
using Eigen::Vector2d;

/// Turns a vector into axes at `angle`.
Matrix2d vector_rotation(double angle) {
  const double c = std::cos(angle), s = std::sin(angle);
  return (Matrix2d() << c, s, -s, c).finished();
}

/// Plane-stress stiffness of a ply at `angle`, with `G` as its in-plane shear modulus.
Matrix3d ply_stiffness(const Material& m, double G, double angle) {
  const double scale = 1 / (1 - square(m.nu) * m.E90 / m.E);
  Matrix3d Q;
  Q << scale * m.E, scale * m.nu * m.E90, 0, scale * m.nu * m.E90, scale * m.E90, 0, 0, 0, G;
  const Matrix3d T = strain_rotation(angle);
  return T.transpose() * Q * T;
}

/// Transverse shear stiffness of a ply at `angle`.
Matrix2d ply_shear_stiffness(const Material& m, double angle) {
  const Matrix2d R = vector_rotation(angle);
  return R.transpose() * Vector2d(m.G, m.G_rolling).asDiagonal() * R;
}

/// The integrals of 1, z - about and its square over a ply.
std::array<double, 3> ply_moments(const LaminatePly& ply, double about = 0) {
  const double t = ply.top - ply.bottom;
  const double z = (ply.top + ply.bottom) / 2 - about;
  return {t, t * z, cube(t) / 12 + t * z * z};
}

/// Boards that are not glued at their edges twist and shear in plane more easily. The factors act
/// about the boards' own centre, so that a slab glued on top keeps its composite action.
void reduce_board_shear(Laminate& laminate, const std::vector<Ply>& plies,
                        const LaminateFactors& factors) {
  double weight = 0, centre = 0;
  for (int i = 0; i < count(plies); ++i) {
    if (plies[i].material.isotropic) continue;
    const auto moments = ply_moments(laminate.plies[i]);
    weight += plies[i].material.G * moments[0];
    centre += plies[i].material.G * moments[1];
  }
  if (weight == 0) return;
  centre /= weight;
  for (int i = 0; i < count(plies); ++i) {
    const Material& m = plies[i].material;
    if (m.isotropic) continue;
    const Matrix3d Q = laminate.plies[i].Q - ply_stiffness(m, 0, plies[i].angle);
    const auto moments = ply_moments(laminate.plies[i], centre);
    const double a = (factors.in_plane_shear - 1) * moments[0];
    const double b = (std::sqrt(factors.in_plane_shear * factors.twist) - 1) * moments[1];
    const double d = (factors.twist - 1) * moments[2];
    laminate.A += a * Q;
    laminate.B += (b + a * centre) * Q;
    laminate.D += (d + 2 * b * centre + a * square(centre)) * Q;
  }
}

/// Cylindrical bending along one of the laminate's axes.
struct BendingProfile {
  std::vector<double> moduli;
  double EA = 0, neutral = 0, EI = 0;
};

BendingProfile bending_profile(const Laminate& laminate, const std::vector<Ply>& plies, int axis) {
  BendingProfile profile;
  for (const Ply& ply : plies)
    profile.moduli.push_back(
        ply_stiffness(ply.material, ply.material.G, ply.angle - laminate.axis)(axis, axis));
  // Boards that all lie one way and carry nothing across it shear like a solid layer.
  constexpr double rounding = 1e-12;  // of a turned modulus
  if (std::ranges::max(profile.moduli) < rounding * plies[0].material.E)
    std::ranges::fill(profile.moduli, 1.0);
  for (int i = 0; i < count(plies); ++i) {
    const auto moments = ply_moments(laminate.plies[i]);
    profile.EA += profile.moduli[i] * moments[0];
    profile.neutral += profile.moduli[i] * moments[1];
  }
  profile.neutral /= profile.EA;
  for (int i = 0; i < count(plies); ++i)
    profile.EI += profile.moduli[i] * ply_moments(laminate.plies[i], profile.neutral)[2];
  return profile;
}

/// Jourawski: tau = V ES(z) / EI, with ES the first moment of the stiffness below z.
ShearLevel shear_level(const Laminate& laminate, const std::array<BendingProfile, 2>& profiles,
                       double z) {
  ShearLevel level{Vector2d::Zero(), Vector2d::Zero()};
  for (int axis = 0; axis < 2; ++axis) {
    const BendingProfile& profile = profiles[axis];
    for (int i = 0; i < count(laminate.plies); ++i) {
      const double bottom = laminate.plies[i].bottom;
      const double top = std::clamp(z, bottom, laminate.plies[i].top);
      const double EA = profile.moduli[i] * (top - bottom);
      level.bending[axis] += EA * (profile.neutral - (top + bottom) / 2) / profile.EI;
      level.below[axis] += EA / profile.EA;
    }
  }
  return level;
}

/// The shear stiffness that stores the same energy as the equilibrium stresses:
/// 1 / S = integral of (tau / V)^2 / G over the depth. A solid layer gets 5/6 G t.
void add_transverse_shear(Laminate& laminate, const std::vector<Ply>& plies,
                          std::optional<double> shear_factor) {
  const std::array profiles{bending_profile(laminate, plies, 0),
                            bending_profile(laminate, plies, 1)};
  laminate.neutral = {profiles[0].neutral, profiles[1].neutral};
  Matrix2d compliance = Matrix2d::Zero(), summed = Matrix2d::Zero();
  for (int i = 0; i < count(plies); ++i) {
    LaminatePly& ply = laminate.plies[i];
    const double half = (ply.top - ply.bottom) / 2, centre = ply.bottom + half;
    const Matrix2d G = ply_shear_stiffness(plies[i].material, plies[i].angle - laminate.axis);
    summed += 2 * half * G;
    for (const auto& [at, weight] : gauss3) {
      const Matrix2d g = shear_level(laminate, profiles, centre + at * half).bending.asDiagonal();
      compliance += weight * half * g * G.inverse() * g;
    }
    for (int level = 0; level < 3; ++level)
      ply.levels[level] = shear_level(laminate, profiles, ply.bottom + level * half);
    ply.peak_places = {-1, -0.5, 0, 0.5, 1};
    for (const BendingProfile& profile : profiles)
      if (std::abs(profile.neutral - centre) < half)
        ply.peak_places.push_back((profile.neutral - centre) / half);
    ply.to_grain = vector_rotation(ply.angle - laminate.axis);
  }
  const Matrix2d R = laminate.to_axes = vector_rotation(laminate.axis);
  const Matrix2d S =
      shear_factor ? Matrix2d(*shear_factor * summed) : Matrix2d(compliance.inverse());
  laminate.S = R.transpose() * S * R;
}

}  // namespace

Matrix3d strain_rotation(double angle) {
  const double c = std::cos(angle), s = std::sin(angle);
  Matrix3d T;
  T << c * c, s * s, c * s, s * s, c * c, -c * s, -2 * c * s, 2 * c * s, c * c - s * s;
  return T;
}

Laminate make_laminate(const std::vector<Ply>& plies, const LaminateFactors& factors) {
  Laminate laminate{.A = Matrix3d::Zero(), .B = Matrix3d::Zero(), .D = Matrix3d::Zero()};
  for (const Ply& ply : plies) laminate.thickness += ply.gap + ply.thickness;
  double z = laminate.thickness / 2;
  for (const Ply& ply : plies) {
    const Material& m = ply.material;
    z -= ply.gap;
    LaminatePly& added = laminate.plies.emplace_back(LaminatePly{
        z, z - ply.thickness, ply.angle, m.isotropic, ply_stiffness(m, m.G, ply.angle)});
    added.Q_grain =
        m.isotropic ? added.Q : Matrix3d(ply_stiffness(m, m.G, 0) * strain_rotation(ply.angle));
    z -= ply.thickness;
    const auto moments = ply_moments(added);
    laminate.A += moments[0] * added.Q;
    laminate.B += moments[1] * added.Q;
    laminate.D += moments[2] * added.Q;
    laminate.mass += moments[0] * m.density;
    laminate.mass_moment += moments[1] * m.density;
    laminate.rotary_inertia += moments[2] * m.density;
  }
  const auto first =
      std::ranges::find_if(plies, [](const Ply& p) { return !p.material.isotropic; });
  if (first != plies.end()) laminate.axis = first->angle;
  reduce_board_shear(laminate, plies, factors);
  add_transverse_shear(laminate, plies, factors.shear);
  return laminate;
}

bool is_uncoupled(const Laminate& laminate) {
  const double rounding = 1e-12 * laminate.thickness;
  return laminate.B.norm() <= rounding * laminate.A.norm() &&
         std::abs(laminate.mass_moment) <= rounding * laminate.mass;
}

PlyStress& operator+=(PlyStress& sum, const PlyStress& more) {
  sum.top += more.top;
  sum.bottom += more.bottom;
  sum.shear += more.shear;
  return sum;
}

PlyStress ply_stress(const Laminate& laminate, int ply, const LaminateStrains& strains,
                     const Eigen::Vector3d& imposed, const Vector2d& on_top,
                     const Vector2d& on_bottom) {
  const LaminatePly& layer = laminate.plies[ply];
  const auto normal = [&](double z) -> Eigen::Vector3d {
    return layer.Q_grain * (strains.head<3>() + z * strains.segment<3>(3) - imposed);
  };
  PlyStress stress{normal(layer.top), normal(layer.bottom)};

  const Eigen::Array2d top = laminate.to_axes * on_top, bottom = laminate.to_axes * on_bottom;
  const Eigen::Array2d force = laminate.to_axes * (laminate.S * strains.tail<2>());
  const Eigen::Array2d neutral = laminate.neutral;
  const double half = laminate.thickness / 2;
  // The face stresses carry their share of the shear force; bending carries the rest.
  const Eigen::Array2d rest = force - top * (half - neutral) - bottom * (half + neutral);
  for (int i = 0; const ShearLevel& level : layer.levels) {
    const Eigen::Array2d below = level.below;
    stress.shear.col(i++) =
        layer.to_grain *
        (level.bending.array() * rest + top * below + bottom * (1 - below)).matrix();
  }
  return stress;
}

std::array<double, 2> normal_stresses(const LaminatePly& ply, const Eigen::Vector3d& stress) {
  if (!ply.isotropic) return {stress[0], stress[0]};
  const double mean = (stress[0] + stress[1]) / 2;
  const double radius = std::sqrt(square((stress[0] - stress[1]) / 2) + square(stress[2]));
  return {mean + radius, mean - radius};
}

PlyShear peak_shear(const LaminatePly& ply, const PlyStress& stress) {
  PlyShear peak;
  for (const double place : ply.peak_places) {
    const Vector2d tau = stress.shear * Eigen::Vector3d(quad9::line_shape(place).data());
    peak.along = std::max(peak.along, ply.isotropic ? tau.norm() : std::abs(tau[0]));
    if (!ply.isotropic) peak.across = std::max(peak.across, std::abs(tau[1]));
  }
  return peak;
}

}  // namespace floorfem::materials
