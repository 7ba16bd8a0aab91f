// Plane stress in the member's side view, with nine-node cells that shrink toward the bearing. The
// stress on the underside is balanced right above it by the body forces that beam theory puts in
// its place. What remains is the local give alone, and dies away.
#include <algorithm>
#include <cmath>

#include <Eigen/SparseCholesky>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "materials/seat.hpp"

namespace floorfem::materials {

namespace {

using Eigen::Matrix3d;

/// Appends the lengths of cells that cover a stretch, each 2.5 times the one before.
void add_growing(double stretch, double first, std::vector<double>& cells) {
  constexpr double growth = 2.5, no_cell = 1e-3;
  while (stretch > no_cell * first) {
    cells.push_back(stretch < 2 * first ? stretch : first);
    stretch -= cells.back();
    first *= growth;
  }
}

struct SeatRow {
  double height = 0, bottom = 0;
  double E = 0, through = 0, G = 0;
};

/// From the underside up.
std::vector<SeatRow> rows_of(const std::vector<Slice>& slices, double finest) {
  std::vector<SeatRow> rows;
  double z = 0;
  for (auto slice = slices.rbegin(); slice != slices.rend(); ++slice) {
    const Material& m = slice->material;
    const double along = square(std::cos(slice->angle));
    std::vector<double> heights;
    add_growing(slice->thickness, std::min(slice->thickness, finest + z), heights);
    for (const double height : heights) {
      // Boards with gaps between them still hold together, or their cells would have no stiffness.
      const double across = std::max(m.E90, 1e-3 * through_modulus(m));
      rows.push_back({height, z, std::lerp(across, m.E, square(along)), through_modulus(m),
                      std::lerp(m.G_rolling, m.G, along)});
      z += height;
    }
  }
  return rows;
}

/// Integrals over a cell's side of N N, N' N' and N' N, with its nodes in order.
struct SideIntegrals {
  Matrix3d values = Matrix3d::Zero(), slopes = Matrix3d::Zero(), mixed = Matrix3d::Zero();
};

SideIntegrals side_integrals(double length) {
  SideIntegrals sum;
  for (const auto& [r, weight] : gauss3) {
    const Eigen::Vector3d N(quad9::line_shape(r).data()), slope(quad9::line_slope(r).data());
    sum.values += weight * length / 2 * N * N.transpose();
    sum.slopes += weight * 2 / length * slope * slope.transpose();
    sum.mixed += weight * slope * N.transpose();
  }
  return sum;
}

/// Freedoms run up each column of nodes, with u before w.
int seat_freedom(int column, int level, int levels) { return 2 * (column * levels + level); }

Eigen::SparseMatrix<double> seat_stiffness(const std::vector<double>& columns,
                                           const std::vector<SeatRow>& rows) {
  const int levels = 2 * count(rows) + 1, size = seat_freedom(2 * count(columns) + 1, 0, levels);
  std::vector<Eigen::Triplet<double>> entries;
  for (int i = 0; i < count(columns); ++i)
    for (int j = 0; j < count(rows); ++j) {
      const SideIntegrals x = side_integrals(columns[i]), z = side_integrals(rows[j].height);
      for (int p = 0; p < 9; ++p)
        for (int q = 0; q < 9; ++q) {
          const int a = p / 3, b = p % 3, c = q / 3, d = q % 3;
          const int row = seat_freedom(2 * i + a, 2 * j + b, levels),
                    column = seat_freedom(2 * i + c, 2 * j + d, levels);
          const double xx = x.slopes(a, c) * z.values(b, d), zz = x.values(a, c) * z.slopes(b, d);
          const double shear = rows[j].G * x.mixed(c, a) * z.mixed(b, d);
          entries.emplace_back(row, column, rows[j].E * xx + rows[j].G * zz);
          entries.emplace_back(row + 1, column + 1, rows[j].through * zz + rows[j].G * xx);
          entries.emplace_back(row, column + 1, shear);
          entries.emplace_back(column + 1, row, shear);
        }
    }
  // The loads balance, so springs that only stop the three rigid motions carry nothing.
  for (const int freedom : {0, 1, size - 1}) entries.emplace_back(freedom, freedom, rows[0].G);
  Eigen::SparseMatrix<double> K(size, size);
  K.setFromTriplets(entries.begin(), entries.end());
  return K;
}

/// Up one column of nodes: a unit force on the underside, less its beam's share. Column 0 is along.
Eigen::MatrixX2d local_loads(const std::vector<SeatRow>& rows) {
  double EA = 0, first_moment = 0, second_moment = 0, GA = 0;
  for (const SeatRow& row : rows) {
    const double top = row.bottom + row.height;
    EA += row.E * row.height;
    first_moment += row.E * (square(top) - square(row.bottom)) / 2;
    second_moment += row.E * (cube(top) - cube(row.bottom)) / 3;
    GA += row.G * row.height;
  }
  const double neutral = first_moment / EA, EI = second_moment - EA * square(neutral);
  Eigen::MatrixX2d loads = Eigen::MatrixX2d::Zero(2 * (2 * count(rows) + 1), 2);
  loads(0, 0) = loads(1, 1) = 1;
  for (int j = 0; j < count(rows); ++j)
    for (int k = 0; k < 3; ++k) {
      const double dz = rows[j].height * (k == 1 ? 4 : 1) / 6,
                   z = rows[j].bottom + k * rows[j].height / 2;
      loads(2 * (2 * j + k), 0) -= dz * rows[j].E * (1 / EA - neutral * (z - neutral) / EI);
      loads(2 * (2 * j + k) + 1, 1) -= dz * rows[j].G / GA;
    }
  return loads;
}

}  // namespace

Give give_on_wall(const std::vector<Slice>& slices, Seat seat) {
  double depth = 0;
  for (const Slice& slice : slices) depth += slice.thickness;
  // The stress jumps at the bearing's edges, so several cells lie between them.
  const double finest = std::min(seat.length, depth) / 6;
  std::vector<double> columns, half;
  add_growing(std::min(seat.before, depths_felt * depth), finest, columns);
  std::ranges::reverse(columns);
  const int first = count(columns);
  add_growing(seat.length / 2, finest, half);
  columns.insert(columns.end(), half.begin(), half.end());
  columns.insert(columns.end(), half.rbegin(), half.rend());
  const int last = count(columns);
  add_growing(std::min(seat.after, depths_felt * depth), finest, columns);

  const std::vector<SeatRow> rows = rows_of(slices, finest / 2);
  const Eigen::SparseMatrix<double> K = seat_stiffness(columns, rows);
  const Eigen::MatrixX2d section = local_loads(rows);
  Eigen::MatrixXd loads = Eigen::MatrixXd::Zero(K.rows(), 2);
  for (int i = first; i < last; ++i)
    for (int k = 0; k < 3; ++k)
      loads.middleRows(section.rows() * (2 * i + k), section.rows()) +=
          columns[i] * (k == 1 ? 4 : 1) / 6 * section;
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower,
                              Eigen::NaturalOrdering<int>>
      factor(K);
  const Eigen::MatrixXd moved = factor.solve(loads);
  const auto work = [&](int a, int b) { return loads.col(a).dot(moved.col(b)) / seat.length; };
  return {work(1, 1), work(0, 0), work(0, 1)};
}

}  // namespace floorfem::materials
