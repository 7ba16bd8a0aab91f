// Fits each channel with the poles held, and averages the sets by their variances.
#include "validation/identification/shapes.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/numbers.hpp"
#include "validation/identification/small_matrices.hpp"

namespace floorfem::validation {
namespace {

using Shape = std::vector<ShapeEstimate>;

/// Of length 1. Noise that moves all channels as the mode does is no error in its shape.
Shape block_shape(const BandBlock& block, const BlockFit& fit) {
  Eigen::MatrixXcd A = fit.terms, Y = block.channels;
  if (!has_phase(block.set->kind)) {  // a cross spectrum scatters as the root of the power
    const Eigen::VectorXcd weights = fit.model.cwiseSqrt().cwiseInverse();
    A = weights.asDiagonal() * A;
    Y = weights.asDiagonal() * Y;
  }
  const Eigen::MatrixXcd inverse = normal_inverse(Eigen::MatrixXcd(A.adjoint() * A)),
                         X = inverse * (A.adjoint() * Y);
  const double size = X.row(0).norm();
  if (!std::isnormal(size)) return {};
  const Eigen::RowVectorXcd unit = X.row(0) / size;
  Eigen::MatrixXcd R = Y - A * X;
  R -= (R * unit.adjoint()) * unit;
  Shape shape;
  for (int c = 0; c < count(unit); ++c) {
    const double variance = inverse(0, 0).real() * R.col(c).squaredNorm() / fit.freedoms / 2;
    if (!block.set->points[c].empty())
      shape.push_back({block.set->points[c], unit[c], std::sqrt(variance) / size + 1e-9});
  }
  return shape;
}

double shape_error(const Shape& shape) {
  double sum = 0;
  for (const ShapeEstimate& value : shape) sum += square(value.uncertainty);
  return sum / count(shape);
}

/// False if they have no moving point in common.
bool join_shape(const Shape& more, Shape& shape) {
  Pole product = 0;
  double overlap = 0, error = 0;
  for (const ShapeEstimate& value : more)
    if (const auto same = std::ranges::find(shape, value.point, &ShapeEstimate::point);
        same != shape.end()) {
      product += std::conj(value.value) * same->value;
      overlap += std::norm(value.value);
      error += square(value.uncertainty);
    }
  if (overlap <= 9 * error || std::abs(product) < 1e-12) return false;
  const Pole scale = product / overlap;
  for (const ShapeEstimate& value : more) {
    const ShapeEstimate scaled{value.point, scale * value.value,
                               std::abs(scale) * value.uncertainty};
    const auto same = std::ranges::find(shape, value.point, &ShapeEstimate::point);
    if (same == shape.end()) {
      shape.push_back(scaled);
      continue;
    }
    const double a = 1 / square(same->uncertainty), b = 1 / square(scaled.uncertainty);
    *same = {value.point, (a * same->value + b * scaled.value) / (a + b), 1 / std::sqrt(a + b)};
  }
  return true;
}

}  // namespace

std::vector<ShapeEstimate> shape_of(const FittedPole& mode) {
  std::vector<Shape> shapes;
  const Lines* last = nullptr;
  for (int b = 0; b < count(mode.band.blocks); ++b) {
    const BandBlock& block = mode.band.blocks[b];
    if (block.set->kind == LineKind::magnitude) continue;  // it has no signs
    Shape shape = block_shape(block, mode.fit.blocks[b]);
    if (shape.size() < 2 || !std::isfinite(shape_error(shape))) continue;
    // The blocks of one set hold the same noise, so the best stands for them.
    if (std::exchange(last, block.set) != block.set)
      shapes.push_back(std::move(shape));
    else if (shape_error(shape) < shape_error(shapes.back()))
      shapes.back() = std::move(shape);
  }
  if (shapes.empty()) return {};
  std::ranges::stable_sort(shapes, {}, shape_error);
  Shape shape = shapes[0];
  shapes.erase(shapes.begin());
  while (std::erase_if(shapes, [&](const Shape& more) { return join_shape(more, shape); }) > 0) {
  }
  const Pole largest =
      std::ranges::max(shape, {}, [](const ShapeEstimate& v) { return std::abs(v.value); }).value;
  if (largest == 0.0) return {};
  for (ShapeEstimate& value : shape) {
    value.value /= largest;
    value.uncertainty /= std::abs(largest);
  }
  return shape;
}

}  // namespace floorfem::validation
