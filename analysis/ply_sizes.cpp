// A stress in one direction is linear in the loads, so its bounds are sums.
#include "analysis/ply_sizes.hpp"

#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::analysis {

namespace {

using materials::PlyStress;

template <class Array>
struct Bounds {
  Array low, high;
};

template <class Array, class Linear>
Bounds<Array> bounds_of(const Terms<PlyStress>& stresses, const Linear& linear) {
  Bounds<Array> found{Array::Zero(), Array::Zero()};
  for (const PlyStress& term : stresses.one_of) {
    const Array values = linear(term);
    found = {found.low.min(values), found.high.max(values)};
  }
  for (const PlyStress& term : stresses.any_of) {
    const Array values = linear(term);
    found.low += values.min(0.0);
    found.high += values.max(0.0);
  }
  const Array always = linear(stresses.always);
  return {found.low + always, found.high + always};
}

/// On top, below, at mid-depth, and half the difference between the faces.
Eigen::Matrix<double, 3, 4> levels_of(const PlyStress& stress) {
  Eigen::Matrix<double, 3, 4> levels;
  levels << stress.top, stress.bottom, (stress.top + stress.bottom) / 2,
      (stress.top - stress.bottom) / 2;
  return levels;
}

/// `low` and `high` are the normal stresses at those levels.
PlySizes normal_sizes(const materials::Laminate& laminate, int j, const Eigen::Array4d& low,
                      const Eigen::Array4d& high) {
  const double on_top = j == 0 ? 1 : 0, below = j + 1 == count(laminate.plies) ? 1 : 0;
  const double tension = std::max({0.0, high[0], high[1]});
  return {tension,
          std::max({0.0, -low[0], -low[1]}),
          std::max(0.0, high[2]),
          std::max(0.0, -low[2]),
          std::max(high[3], -low[3]),
          std::max({0.0, below * high[1], -on_top * low[0]}),
          std::max({0.0, on_top * high[0], -below * low[1]}),
          tension};
}

constexpr int along_at = 7, across_at = 8;

PlySizes sizes_with_grain(const materials::Laminate& laminate, int j,
                          const Terms<PlyStress>& stresses) {
  using Array =
      Eigen::Array<double, 2, 7>;  // along and across the grain: four levels, and the shear
  const Bounds<Array> found = bounds_of<Array>(stresses, [](const PlyStress& stress) {
    Array values;
    values << levels_of(stress).topRows<2>().array(), stress.shear.array();
    return values;
  });
  PlySizes sizes = normal_sizes(laminate, j, found.low.block<1, 4>(0, 0).transpose(),
                                found.high.block<1, 4>(0, 0).transpose());
  sizes[across_at] =
      std::max(found.high.block<1, 2>(1, 0).maxCoeff(), -found.low.block<1, 2>(1, 0).minCoeff());
  for (const Array* bound : {&found.low, &found.high}) {
    const materials::PlyShear shear =
        peak_shear(laminate.plies[j], {.shear = bound->rightCols<3>().matrix()});
    sizes[first_shear] = std::max(sizes[first_shear], shear.along);
    sizes[first_shear + 1] = std::max(sizes[first_shear + 1], shear.across);
  }
  return sizes;
}

/// Exact with every term of `any_of` acting, and for other sets in the directions tried.
PlySizes isotropic_sizes(const materials::Laminate& laminate, int j,
                         const Terms<PlyStress>& stresses, const TriedDirections& directions) {
  using Array = Eigen::Array<double, TriedDirections::many, 7>;
  const Bounds<Array> found = bounds_of<Array>(stresses, [&](const PlyStress& stress) {
    Array values;
    values << (directions.normal * levels_of(stress)).array(),
        (directions.shear * stress.shear).array();
    return values;
  });
  PlyStress all = stresses.always;
  for (const PlyStress& term : stresses.any_of) all = all + term;
  const Eigen::Matrix<double, 3, 4> levels = levels_of(all);
  Eigen::Array4d low, high;
  for (int k = 0; k < 4; ++k) {
    const auto [largest, smallest] = normal_stresses(laminate.plies[j], levels.col(k));
    low[k] = std::min(smallest, found.low.col(k).minCoeff());
    high[k] = std::max(largest, found.high.col(k).maxCoeff());
  }
  PlySizes sizes = normal_sizes(laminate, j, low, high);
  if (directions.on_ribs) sizes[along_at] = std::max({0.0, found.high(0, 0), found.high(0, 1)});
  sizes[first_shear] =
      std::max({peak_shear(laminate.plies[j], all).along, found.high.rightCols<3>().maxCoeff(),
                -found.low.rightCols<3>().minCoeff()});
  return sizes;
}

}  // namespace

TriedDirections directions_from(model::Point first, bool on_ribs) {
  TriedDirections directions{.on_ribs = on_ribs};
  for (int k = 0; k < TriedDirections::many; ++k) {
    const double angle = std::atan2(first.y, first.x) + k * pi / TriedDirections::many,
                 c = std::cos(angle), s = std::sin(angle);
    directions.normal.row(k) << c * c, s * s, 2 * c * s;
    directions.shear.row(k) << c, s;
  }
  return directions;
}

PlySizes worst_sizes(const materials::Laminate& laminate, int ply, const Terms<PlyStress>& stresses,
                     const TriedDirections& directions) {
  return laminate.plies[ply].isotropic ? isotropic_sizes(laminate, ply, stresses, directions)
                                       : sizes_with_grain(laminate, ply, stresses);
}

}  // namespace floorfem::analysis
