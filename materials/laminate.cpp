// Integrates the plies' stiffness and mass over the depth, and finds their stresses.
#include "materials/laminate.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <Eigen/LU>

#include "base/gauss.hpp"
#include "base/numbers.hpp"

namespace floorfem::materials {

namespace {

using Eigen::Matrix2d;
using Eigen::Matrix3d;
using Eigen::MatrixXd;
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
  return R.transpose() * Vector2d(flat_shear_modulus(m), m.G_rolling).asDiagonal() * R;
}

/// Cylindrical bending along one of the laminate's axes.
struct BendingProfile {
  std::vector<BentPly> plies;
  double EA = 0, neutral = 0, EI = 0;
  std::vector<WarpingShape> shapes;
};

BendingProfile bending_profile(const Laminate& laminate, const std::vector<Ply>& plies, int axis) {
  BendingProfile profile;
  for (int i = 0; const Ply& ply : plies) {
    const double angle = ply.angle - laminate.axis;
    const LaminatePly& placed = laminate.plies[i++];
    profile.plies.push_back({placed.top, placed.bottom,
                             ply_stiffness(ply.material, ply.material.G, angle)(axis, axis),
                             ply_shear_stiffness(ply.material, angle)(axis, axis)});
  }
  // Boards that all lie one way and carry nothing across it shear like a solid layer.
  constexpr double rounding = 1e-12;  // of a turned modulus
  if (std::ranges::max(profile.plies, {}, &BentPly::E).E < rounding * plies[0].material.E)
    for (BentPly& ply : profile.plies) ply.E = 1;
  for (const BentPly& ply : profile.plies) {
    profile.EA += ply.E * (ply.top - ply.bottom);
    profile.neutral += ply.E * (square(ply.top) - square(ply.bottom)) / 2;
  }
  profile.neutral /= profile.EA;
  for (const BentPly& ply : profile.plies)
    profile.EI +=
        ply.E * (cube(ply.top - profile.neutral) - cube(ply.bottom - profile.neutral)) / 3;
  return profile;
}

/// What the integrals over the depth need.
struct Layup {
  const std::vector<Ply>& plies;
  std::array<BendingProfile, 2> profiles;
  double axis = 0;

  int warpings() const { return count(profiles[0].shapes); }
  int strains() const { return plane_strains + warping_strains * warpings(); }
  double level(int ply, double place) const {
    return std::lerp(profiles[0].plies[ply].bottom, profiles[0].plies[ply].top, (1 + place) / 2);
  }
  /// A value for each axis, as a matrix in the floor's x and y.
  template <class Value>
  Matrix2d in_plan(Value value) const {
    const Matrix2d R = vector_rotation(axis);
    return R.transpose() * Vector2d(value(profiles[0]), value(profiles[1])).asDiagonal() * R;
  }
  Matrix2d phi(int k, int ply, double place) const {
    return in_plan(
        [&](const BendingProfile& p) { return warping_value(p.shapes[k], p.plies, ply, place); });
  }
};

/// A fibre's strain (xx, yy, xy), from the laminate's strains.
Eigen::Matrix3Xd fibre_strain(const Layup& layup, int ply, double place) {
  Eigen::Matrix3Xd Z = Eigen::Matrix3Xd::Zero(3, layup.strains());
  Z.leftCols<6>() << Matrix3d::Identity(), layup.level(ply, place) * Matrix3d::Identity();
  for (int k = 0; k < layup.warpings(); ++k) {
    const Matrix2d phi = layup.phi(k, ply, place);
    for (int c = 0; c < 2; ++c)
      Z.middleCols<2>(plane_strains + warping_strains * k + 2 * c) << phi(0, c), 0, 0, phi(1, c),
          phi(1, c), phi(0, c);
  }
  return Z;
}

/// Its shear strain (xz, yz).
Eigen::Matrix2Xd fibre_shear(const Layup& layup, int ply, double place) {
  Eigen::Matrix2Xd Y = Eigen::Matrix2Xd::Zero(2, layup.strains());
  Y.middleCols<2>(6).setIdentity();
  for (int k = 0; k < layup.warpings(); ++k)
    Y.middleCols<2>(plane_strains + warping_strains * k + 4) =
        layup.in_plan([&](const BendingProfile& p) {
          return warping_slope(p.shapes[k], ply, place) - p.shapes[k].mean_slope;
        });
  return Y;
}

/// Its movement in the plane, from beta, each psi and u.
Eigen::Matrix2Xd fibre_movement(const Layup& layup, int ply, double place) {
  Eigen::Matrix2Xd U(2, 4 + 2 * layup.warpings());
  U.leftCols<2>() = layup.level(ply, place) * Matrix2d::Identity();
  for (int k = 0; k < layup.warpings(); ++k) U.middleCols<2>(2 + 2 * k) = layup.phi(k, ply, place);
  U.rightCols<2>().setIdentity();
  return U;
}

/// What a board's stiffness in its plane has beyond that in bending.
Matrix3d in_plane_excess(const Material& m, double angle) {
  if (m.E_in_plane == 0 && m.E90_in_plane == 0) return Matrix3d::Zero();
  return ply_stiffness(in_its_plane(m), 0, angle) - ply_stiffness(m, 0, angle);
}

Eigen::Matrix3Xd mean_ply_strain(const Layup& layup, int ply) {
  return (fibre_strain(layup, ply, gauss2[0].at) + fibre_strain(layup, ply, gauss2[1].at)) / 2;
}

/// The mean strain of the boards, weighted by their G.
Eigen::Matrix3Xd mean_board_strain(const Layup& layup) {
  Eigen::Matrix3Xd sum = Eigen::Matrix3Xd::Zero(3, layup.strains());
  double weights = 0;
  for (int i = 0; i < count(layup.plies); ++i)
    for (const auto& [place, weight] : gauss2) {
      const Ply& ply = layup.plies[i];
      if (ply.material.isotropic) continue;
      sum += weight * ply.thickness * ply.material.G * fibre_strain(layup, i, place);
      weights += weight * ply.thickness * ply.material.G;
    }
  return weights > 0 ? Eigen::Matrix3Xd(sum / weights) : sum;
}

/// Boards that are not glued at their edges twist and shear in plane more easily. One factor acts
/// on their mean strain and the other on the rest, so a slab on top keeps its composite action.
void integrate_plies(const Layup& layup, const LaminateFactors& factors, Laminate& laminate) {
  const int n = layup.strains(), motions = 4 + 2 * layup.warpings();
  laminate.stiffness = MatrixXd::Zero(n, n);
  laminate.inertia = MatrixXd::Zero(motions, motions);
  const Eigen::Matrix3Xd mean = mean_board_strain(layup);
  for (int i = 0; i < count(layup.plies); ++i) {
    const Material& m = layup.plies[i].material;
    const double angle = layup.plies[i].angle;
    const Matrix3d Q = ply_stiffness(m, m.G, angle);
    const Matrix3d reducible =
        m.isotropic ? Matrix3d::Zero() : Matrix3d(Q - ply_stiffness(m, 0, angle));
    Eigen::MatrixX3d& held = laminate.plies[i].held_forces = Eigen::MatrixX3d::Zero(n, 3);
    for (const auto& [place, weight] : gauss5) {
      const double dz = weight * layup.plies[i].thickness / 2;
      const auto add = [&](MatrixXd& sum, const MatrixXd& shape, const MatrixXd& modulus) {
        const MatrixXd weighted = (dz * modulus).lazyProduct(shape);
        sum += shape.transpose().lazyProduct(weighted);
      };
      const Eigen::Matrix3Xd Z = fibre_strain(layup, i, place);
      add(laminate.stiffness, Z, Q - reducible);
      add(laminate.stiffness,
          std::sqrt(factors.in_plane_shear) * mean + std::sqrt(factors.twist) * (Z - mean),
          reducible);
      add(laminate.stiffness, fibre_shear(layup, i, place), ply_shear_stiffness(m, angle));
      add(laminate.inertia, fibre_movement(layup, i, place), m.density * Matrix2d::Identity());
      held += dz * Z.transpose().lazyProduct(Q);
    }
    const Matrix3d excess = layup.plies[i].thickness * in_plane_excess(m, angle);
    if (excess.isZero(0)) continue;
    const Eigen::Matrix3Xd Z = mean_ply_strain(layup, i);
    const Eigen::MatrixX3d forces = Z.transpose().lazyProduct(excess);
    laminate.stiffness += forces.lazyProduct(Z);
    held += forces;
  }
}

/// Transverse shear stress at one depth, along each of the laminate's axes.
struct ShearLevel {
  Vector2d bending = Vector2d::Zero();  ///< for a unit shear force between free faces
  Vector2d below = Vector2d::Zero();    ///< the share of the axial stiffness below this depth
};

/// Jourawski: tau = V ES(z) / EI, with ES the first moment of the stiffness below z.
ShearLevel shear_level(const Layup& layup, double z) {
  ShearLevel level;
  for (int axis = 0; axis < 2; ++axis) {
    const BendingProfile& profile = layup.profiles[axis];
    for (const BentPly& ply : profile.plies) {
      const double top = std::clamp(z, ply.bottom, ply.top), EA = ply.E * (top - ply.bottom);
      level.bending[axis] += EA * (profile.neutral - (top + ply.bottom) / 2) / profile.EI;
      level.below[axis] += EA / profile.EA;
    }
  }
  return level;
}

/// The shear stiffness that stores the same energy as the equilibrium stresses:
/// 1 / S = integral of (tau / V)^2 / G over the depth. A solid layer gets 5/6 G t.
Matrix2d bending_shear_stiffness(const Layup& layup, LoadedFaces faces) {
  Matrix2d compliance = Matrix2d::Zero();
  for (int i = 0; const Ply& ply : layup.plies) {
    const Matrix2d G = ply_shear_stiffness(ply.material, ply.angle - layup.axis);
    for (const auto& [place, weight] : gauss3) {
      const Matrix2d g = shear_level(layup, layup.level(i, place)).bending.asDiagonal();
      compliance += weight * ply.thickness / 2 * g * G.inverse() * g;
    }
    ++i;
  }
  // Across its grain, a lone board between two others only passes their flow on, evenly.
  const Ply& first = layup.plies[0];
  if (faces.top && faces.bottom && layup.plies.size() == 1 && !first.material.isotropic)
    compliance(1, 1) = 1 / (first.material.G_rolling * first.thickness);
  const Matrix2d R = vector_rotation(layup.axis);
  return R.transpose() * compliance.inverse() * R;
}

/// Shear stress along the laminate's axes in a section that stays plane, from a state. The face
/// stresses carry their share of the shear force, and bending carries the rest.
Eigen::Matrix2Xd equilibrium_shear(const Layup& layup, const Laminate& laminate, double z) {
  const ShearLevel level = shear_level(layup, z);
  const Matrix2d R = vector_rotation(layup.axis);
  const Eigen::Array2d bending = level.bending, below = level.below, neutral = laminate.neutral;
  const double half = laminate.thickness / 2;
  const auto of = [&](const Eigen::Array2d& share) -> Matrix2d {
    return share.matrix().asDiagonal() * R;
  };
  Eigen::Matrix2Xd tau = Eigen::Matrix2Xd::Zero(2, plane_strains + face_stresses);
  tau.rightCols<6>() << of(bending) * laminate.S, of(below - bending * (half - neutral)),
      of(1 - below - bending * (half + neutral));
  return tau;
}

void add_stresses(const Layup& layup, int i, Laminate& laminate) {
  const Material& m = layup.plies[i].material;
  const double angle = layup.plies[i].angle;
  const int n = layup.strains();
  LaminatePly& ply = laminate.plies[i];
  ply.Q_grain = ply_stiffness(m, m.G, 0) * strain_rotation(m.isotropic ? 0 : angle);
  ply.stresses.setZero(12, n + face_stresses);
  ply.stresses.block(0, 0, 3, n) = ply.Q_grain.lazyProduct(fibre_strain(layup, i, 1));
  ply.stresses.block(3, 0, 3, n) = ply.Q_grain.lazyProduct(fibre_strain(layup, i, -1));
  const Matrix3d excess = in_plane_excess(m, 0) * strain_rotation(m.isotropic ? 0 : angle);
  for (const int row : {0, 3})
    ply.stresses.block(row, 0, 3, n) += excess.lazyProduct(mean_ply_strain(layup, i));
  ply.Q_grain += excess;
  const Matrix2d G = vector_rotation(angle) * ply_shear_stiffness(m, angle);
  for (int place = -1; place <= 1; ++place) {
    auto rows = ply.stresses.middleRows<2>(8 + 2 * place);
    if (layup.warpings() > 0)
      rows.leftCols(n) = G.lazyProduct(fibre_shear(layup, i, place));
    else
      rows = vector_rotation(angle - layup.axis)
                 .lazyProduct(equilibrium_shear(layup, laminate, layup.level(i, place)));
  }
  const double half = (ply.top - ply.bottom) / 2, centre = ply.bottom + half;
  ply.peak_places = {-1, -0.5, 0, 0.5, 1};
  for (const BendingProfile& profile : layup.profiles)
    if (std::abs(profile.neutral - centre) < half)
      ply.peak_places.push_back((profile.neutral - centre) / half);
}

}  // namespace

Matrix3d strain_rotation(double angle) {
  const double c = std::cos(angle), s = std::sin(angle);
  Matrix3d T;
  T << c * c, s * s, c * s, s * s, c * c, -c * s, -2 * c * s, 2 * c * s, c * c - s * s;
  return T;
}

Laminate make_laminate(const std::vector<Ply>& plies, const LaminateFactors& factors,
                       LoadedFaces faces) {
  Laminate laminate;
  for (const Ply& ply : plies) laminate.thickness += ply.gap + ply.thickness;
  for (double z = laminate.thickness / 2; const Ply& ply : plies) {
    z -= ply.gap + ply.thickness;
    laminate.plies.push_back({z + ply.thickness, z, ply.material.isotropic});
    laminate.mass += ply.thickness * ply.material.density;
  }
  const auto first =
      std::ranges::find_if(plies, [](const Ply& p) { return !p.material.isotropic; });
  if (first != plies.end()) laminate.axis = first->angle;

  Layup layup{plies,
              {bending_profile(laminate, plies, 0), bending_profile(laminate, plies, 1)},
              laminate.axis};
  laminate.neutral = {layup.profiles[0].neutral, layup.profiles[1].neutral};
  const int for_bending = std::max(bending_shapes_needed(layup.profiles[0].plies),
                                   bending_shapes_needed(layup.profiles[1].plies));
  if (for_bending > 0 && !factors.shear)
    for (BendingProfile& profile : layup.profiles)
      profile.shapes = warping_shapes(profile.plies, for_bending, faces);
  for (int k = 0; k < layup.warpings(); ++k)
    laminate.warpings.push_back(
        {layup.phi(k, 0, 1), layup.phi(k, count(plies) - 1, -1),
         layup.in_plan([&](const BendingProfile& p) { return p.shapes[k].mean_slope; })});

  integrate_plies(layup, factors, laminate);
  laminate.A = laminate.stiffness.block<3, 3>(0, 0);
  laminate.B = laminate.stiffness.block<3, 3>(0, 3);
  laminate.D = laminate.stiffness.block<3, 3>(3, 3);
  auto shear = laminate.stiffness.block<2, 2>(6, 6);
  laminate.S =
      factors.shear ? Matrix2d(*factors.shear * shear) : bending_shear_stiffness(layup, faces);
  if (laminate.warpings.empty()) shear = laminate.S;
  for (int i = 0; i < count(plies); ++i) add_stresses(layup, i, laminate);
  return laminate;
}

bool is_uncoupled(const Laminate& laminate) {
  const double rounding = 1e-10 * laminate.thickness;
  const MatrixXd &C = laminate.stiffness, &inertia = laminate.inertia;
  return C.topRightCorner(3, C.cols() - 3).norm() <= rounding * laminate.A.norm() &&
         inertia.bottomLeftCorner(2, inertia.cols() - 2).norm() <= rounding * laminate.mass;
}

CylindricalBending bending_along(const Laminate& laminate, double cosine, double sine) {
  const Eigen::Vector3d strain(square(cosine), square(sine), 2 * cosine * sine);
  const double EA = strain.dot(laminate.A * strain), moment = strain.dot(laminate.B * strain);
  const double neutral = EA > 0 ? moment / EA : 0;
  return {EA, strain.dot(laminate.D * strain) - neutral * moment, neutral};
}

double warping_length(const Laminate& laminate) {
  if (laminate.warpings.empty()) return 0;
  const MatrixXd& C = laminate.stiffness;
  const double own_bending = C.block<4, 4>(plane_strains, plane_strains).trace();
  const double own_shear = C.block<2, 2>(plane_strains + 4, plane_strains + 4).trace();
  // Under a given shear force, the warping shears in series with the plane section.
  return std::sqrt(own_bending / own_shear * C.block<2, 2>(6, 6).trace() / laminate.S.trace());
}

}  // namespace floorfem::materials
