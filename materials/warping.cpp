// Each shape is the integral of tau / G, for a shear stress tau that equilibrium gives: under a
// shear force, or under a flow that enters at one face. Far from supports and loads the exact
// solution is thus among them. The second shape for bending answers the stresses of the first.
#include "materials/warping.hpp"

#include <algorithm>
#include <cmath>

#include <Eigen/Core>

#include "base/errors.hpp"
#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"

namespace floorfem::materials {

namespace {

using Plies = std::vector<BentPly>;

/// Shear moduli within this factor of each other give a section that stays as good as plane.
constexpr double like_shear = 1.5;

double half_of(const BentPly& ply) { return (ply.top - ply.bottom) / 2; }
double level_of(const BentPly& ply, double place) {
  return ply.bottom + (1 + place) * half_of(ply);
}

/// The integral of f(ply, place) over the depth.
template <class Function>
double over_depth(const Plies& plies, Function f) {
  double sum = 0;
  for (int i = 0; i < count(plies); ++i)
    for (const auto& [place, weight] : gauss3) sum += weight * half_of(plies[i]) * f(i, place);
  return sum;
}

/// The shape under the shear stress that starts at `below` and grows by E times `strain`.
template <class Strain>
WarpingShape shape_under(const Plies& plies, double below, Strain strain) {
  WarpingShape shape{Eigen::Matrix3Xd(3, count(plies))};
  for (int i = count(plies) - 1; i >= 0; --i) {
    shape.slopes(0, i) = below / plies[i].G;
    for (int level = 1; level < 3; ++level) {
      for (const auto& [at, weight] : gauss2)
        below += weight * half_of(plies[i]) / 2 * plies[i].E * strain(i, level - 1.5 + at / 2);
      shape.slopes(level, i) = below / plies[i].G;
    }
  }
  return shape;
}

double shear_product(const Plies& plies, const WarpingShape& a, const WarpingShape& b) {
  return over_depth(plies, [&](int i, double place) {
    return plies[i].G * warping_slope(a, i, place) * warping_slope(b, i, place);
  });
}

/// Adds what is new in `shape`, at the size of the first. False if it has next to nothing new.
bool add_orthogonal(const Plies& plies, WarpingShape shape, std::vector<WarpingShape>& known) {
  constexpr double least_new_energy = 1e-8;
  const double whole = shear_product(plies, shape, shape);
  const double unit = shear_product(plies, known[0], known[0]);
  for (const WarpingShape& other : known)
    shape.slopes -= shear_product(plies, shape, other) / unit * other.slopes;
  const double rest = shear_product(plies, shape, shape);
  if (rest <= least_new_energy * whole) return false;
  shape.slopes *= std::sqrt(unit / rest);
  known.push_back(std::move(shape));
  return true;
}

double axial_stiffness(const Plies& plies) {
  return over_depth(plies, [&](int i, double) { return plies[i].E; });
}

/// `arm` is the height over the neutral plane.
template <class Arm>
WarpingShape without_plane_motion(const Plies& plies, WarpingShape shape, Arm arm) {
  const auto moment = [&](auto f) {
    return over_depth(plies, [&](int i, double r) { return plies[i].E * f(i, r) * arm(i, r); });
  };
  const auto value = [&](int i, double place) { return warping_value(shape, plies, i, place); };
  shape.mean_slope = -moment(value) / moment(arm);
  shape.slopes.array() += shape.mean_slope;
  shape.at_underside = -over_depth(plies, [&](int i, double r) {
    return plies[i].E * value(i, r);
  }) / axial_stiffness(plies);
  return shape;
}

}  // namespace

double warping_slope(const WarpingShape& shape, int ply, double place) {
  return shape.slopes.col(ply).dot(Eigen::Vector3d(quad9::line_shape(place).data()));
}

double warping_value(const WarpingShape& shape, const Plies& plies, int ply, double place) {
  double value = shape.at_underside;
  for (int i = ply; i < count(plies); ++i) {
    const double reach = i == ply ? (place + 1) / 2 : 1;
    for (const auto& [at, weight] : gauss2)
      value += weight * reach * half_of(plies[i]) * warping_slope(shape, i, reach * (1 + at) - 1);
  }
  return value;
}

int bending_shapes_needed(const Plies& plies) {
  const auto [softest, stiffest] = std::ranges::minmax(plies, {}, &BentPly::G);
  if (stiffest.G <= like_shear * softest.G) return 0;
  const double between = std::sqrt(softest.G * stiffest.G);
  int stiff_groups = 0;
  for (int i = 0; i < count(plies); ++i)
    if (plies[i].G > between && (i == 0 || plies[i - 1].G <= between)) ++stiff_groups;
  return stiff_groups > 3 ? 2 : 1;
}

std::vector<WarpingShape> warping_shapes(const Plies& plies, int for_bending, LoadedFaces faces) {
  const double EA = axial_stiffness(plies);
  const double neutral =
      over_depth(plies, [&](int i, double r) { return plies[i].E * level_of(plies[i], r); }) / EA;
  const auto arm = [&](int i, double place) { return level_of(plies[i], place) - neutral; };

  std::vector<WarpingShape> shapes{{Eigen::Matrix3Xd::Ones(3, count(plies))}};  // a plane section
  const auto add = [&](const WarpingShape& shape) {
    bool added = add_orthogonal(plies, shape, shapes);
    // The other direction needs as many shapes, so one that repeats the others is replaced by any.
    for (int spare = 0; !added; ++spare) {
      ensure(spare < shape.slopes.size(), "a laminate has too few plies to warp");
      WarpingShape any{0 * shape.slopes};
      any.slopes(spare) = 1;
      added = add_orthogonal(plies, any, shapes);
    }
  };
  add(shape_under(plies, 0, arm));
  if (for_bending > 1) {
    const WarpingShape first = without_plane_motion(plies, shapes[1], arm);
    add(shape_under(plies, 0, [&](int i, double r) { return warping_value(first, plies, i, r); }));
  }
  if (faces.top) add(shape_under(plies, 0, [](int, double) { return 1.0; }));
  if (faces.bottom) add(shape_under(plies, EA, [](int, double) { return -1.0; }));

  shapes.erase(shapes.begin());
  for (WarpingShape& shape : shapes) shape = without_plane_motion(plies, shape, arm);
  return shapes;
}

}  // namespace floorfem::materials
