// Shape functions of the nine-node quadrilateral on -1 <= r, s <= 1.
#pragma once

#include <array>

namespace floorfem::quad9 {

/// r and s of each node: corners anticlockwise, mid-sides, centre.
inline constexpr std::array<int, 9> node_r{-1, 1, 1, -1, 0, 1, 0, -1, 0};
inline constexpr std::array<int, 9> node_s{-1, -1, 1, 1, -1, 0, 1, 0, 0};

/// Quadratic shape functions of a line with nodes at -1, 0 and 1, and their slopes.
constexpr std::array<double, 3> line_shape(double r) {
  return {r * (r - 1) / 2, 1 - r * r, r * (r + 1) / 2};
}
constexpr std::array<double, 3> line_slope(double r) { return {r - 0.5, -2 * r, r + 0.5}; }

struct Shape {
  std::array<double, 9> N{}, dr{}, ds{};
};

constexpr Shape shape(double r, double s) {
  const auto nr = line_shape(r), ns = line_shape(s), dr = line_slope(r), ds = line_slope(s);
  Shape result;
  for (int i = 0; i < 9; ++i) {
    const int a = node_r[i] + 1, b = node_s[i] + 1;
    result.N[i] = nr[a] * ns[b];
    result.dr[i] = dr[a] * ns[b];
    result.ds[i] = nr[a] * ds[b];
  }
  return result;
}

}  // namespace floorfem::quad9
