// Two problems of elasticity on the section, each solved by Ritz's method with products of Legendre
// polynomials: one in its plane, and one for the warping out of it. The top face follows the
// misfits, and the section's mean rigid motion is the beam's. A section of several pieces counts as
// a rectangle as wide as the top one, scaled to its own GA and GJ.
#include "materials/rib_bed.hpp"

#include <cmath>
#include <vector>

#include <Eigen/LU>

#include "base/numbers.hpp"

namespace floorfem::materials {

namespace {

using Eigen::MatrixXd;

/// The highest degrees across and down. More are needed down, where the misfits die away.
constexpr int degree_across = 5, degree_down = 9;

/// P_i(2 y / b) P_j(2 z / h), as one component of the displacement.
struct SectionTerm {
  bool upward = false;
  int i = 0, j = 0;
};

/// The integral over a length of the product of two Legendre polynomials, or of their slopes.
double legendre_product(int a, bool slope_a, int b, bool slope_b, double length) {
  if (slope_a && slope_b)
    return (a + b) % 2 == 0 ? 2 * std::min(a, b) * (std::min(a, b) + 1) / length : 0;
  if (slope_a) return a > b && (a + b) % 2 == 1 ? 2 : 0;
  if (slope_b) return legendre_product(b, true, a, false, length);
  return a == b ? length / (2 * a + 1) : 0;
}

enum class Slope { none, y, z };

struct BedRectangle {
  double b = 0, h = 0;

  double product(SectionTerm p, Slope dp, SectionTerm q, Slope dq) const {
    return legendre_product(p.i, dp == Slope::y, q.i, dq == Slope::y, b) *
           legendre_product(p.j, dp == Slope::z, q.j, dq == Slope::z, h);
  }
};

template <class Entry>
MatrixXd matrix_of(int rows, int columns, Entry entry) {
  MatrixXd matrix(rows, columns);
  for (int c = 0; c < columns; ++c)
    for (int r = 0; r < rows; ++r) matrix(r, c) = entry(r, c);
  return matrix;
}

/// The x of least x'Kx with C x = d, for each column of d.
MatrixXd least_energy(const MatrixXd& K, const MatrixXd& C, const MatrixXd& d) {
  MatrixXd all(K.rows() + C.rows(), K.rows() + C.rows()), right(all.rows(), d.cols());
  all << K / K.diagonal().maxCoeff(), C.transpose(), C, MatrixXd::Zero(C.rows(), C.rows());
  right << MatrixXd::Zero(K.rows(), d.cols()), d;
  return all.partialPivLu().solve(right).topRows(K.rows());
}

/// The terms that are symmetric about the rib's vertical axis, or the others. They do not interact.
void add_in_plane(const BedRectangle& shape, const Material& m, bool symmetric, FlangedBed& bed) {
  const int misfit_count = static_cast<int>(bed.stiffness.rows());
  std::vector<SectionTerm> terms, faces;
  for (int i = 0; i <= degree_across; ++i) {
    const bool upward = (i % 2 == 0) == symmetric;
    faces.push_back({upward, i});
    for (int j = 0; j <= degree_down; ++j) terms.push_back({upward, i, j});
  }
  const int n = count(terms);
  const MatrixXd K = matrix_of(n, n, [&](int a, int b) {
    const SectionTerm p = terms[a], q = terms[b];
    const Slope stretch = p.upward ? Slope::z : Slope::y;
    const auto shear = [](SectionTerm t) { return t.upward ? Slope::y : Slope::z; };
    return m.G_rolling * shape.product(p, shear(p), q, shear(q)) +
           (p.upward == q.upward ? through_modulus(m) * shape.product(p, stretch, q, stretch) : 0);
  });
  // Each degree on each face; then no mean shift; then, unless symmetric, no mean turn.
  const int degrees = count(faces), on_face = degrees * misfit_count / misfit_u;
  const MatrixXd C = matrix_of(on_face + (symmetric ? 1 : 2), n, [&](int row, int a) -> double {
    const SectionTerm t = terms[a];
    if (row < on_face) return t.i != row % degrees ? 0 : row >= degrees && t.j % 2 == 1 ? -1 : 1;
    if (row == on_face) return t.i + t.j == 0 ? 1 : 0;
    if (t.i + t.j != 1) return 0;
    return t.upward ? -shape.b / shape.h : 1;
  });
  const MatrixXd d = matrix_of(static_cast<int>(C.rows()), misfit_count, [&](int row, int column) {
    const int misfit = column % misfit_u;
    const bool upward = misfit < misfit_v;
    const int degree = misfit - (upward ? misfit_w : misfit_v);
    return row == degree + column / misfit_u * degrees && faces[degree].upward == upward ? 1.0
                                                                                         : 0.0;
  });
  const MatrixXd x = least_energy(K, C, d);
  const MatrixXd areas = matrix_of(n, n, [&](int a, int b) {
    return a == b ? shape.product(terms[a], Slope::none, terms[a], Slope::none) : 0;
  });
  bed.stiffness += x.transpose() * K * x;
  bed.spreading += spreading_modulus(m.G, m.E, through_modulus(m)) * x.transpose() * areas * x;
  for (int a = 0; a < n; ++a)
    if (terms[a].upward && terms[a].i == 0)
      bed.underside_lift += (terms[a].j % 2 == 0 ? 1 : -1) * x(a, misfit_w);
}

/// With U the warping, the shear strains are U_y + gamma + z twist' and U_z - y twist'. The result
/// is for the two misfits along the rib, gamma and twist'.
MatrixXd out_of_plane(const BedRectangle& shape, double G) {
  std::vector<SectionTerm> terms;
  for (int i = 0; i <= degree_across; ++i)
    for (int j = 0; j <= degree_down; ++j)
      if (i + j > 1) terms.push_back({false, i, j});  // the rest is the beam's own motion
  const int n = count(terms);
  const SectionTerm one{}, y{false, 1, 0}, z{false, 0, 1};
  const MatrixXd K = G * matrix_of(n + 2, n + 2, [&](int a, int b) {
                       const int first = std::min(a, b), last = std::max(a, b);
                       if (first == n) return last == n ? shape.b * shape.h : 0;
                       if (first > n)
                         return shape.b * shape.h * (square(shape.b) + square(shape.h)) / 12;
                       const SectionTerm p = terms[first];
                       if (last == n) return shape.product(p, Slope::y, one, Slope::none);
                       if (last > n)
                         return shape.h / 2 * shape.product(p, Slope::y, z, Slope::none) -
                                shape.b / 2 * shape.product(p, Slope::z, y, Slope::none);
                       return shape.product(p, Slope::y, terms[last], Slope::y) +
                              shape.product(p, Slope::z, terms[last], Slope::z);
                     });
  const MatrixXd C = matrix_of(4, n + 2, [&](int row, int a) {
    return (row < 2 ? a < n && terms[a].i == row + 1 : a == n + row - 2) ? 1.0 : 0.0;
  });
  const MatrixXd x = least_energy(K, C, MatrixXd::Identity(4, 4));
  return x.transpose() * K * x;
}

/// Puts a spring in series with one misfit, so that the section takes only the rest of it. Returns
/// what each misfit makes it slip.
Eigen::VectorXd let_slip(int misfit, double spring, MatrixXd& stiffness) {
  const Eigen::VectorXd column = stiffness.col(misfit);
  Eigen::VectorXd slip = column / (column[misfit] + spring);
  stiffness -= column.lazyProduct(slip.transpose());
  return slip;
}

}  // namespace

// The connectors are spread over the width, and as stiff sideways as along. A rib without any is
// still kept in its place sideways.
FlangedBed flanged_bed(const CrossSection& section, const std::vector<double>& slip_stiffnesses) {
  const int size = misfit_u * count(slip_stiffnesses);
  FlangedBed bed{MatrixXd::Zero(size, size), MatrixXd::Zero(size, size)};
  for (const bool symmetric : {true, false})
    add_in_plane({section.pieces.front().width, depth(section)}, main_material(section), symmetric,
                 bed);
  for (int face = 0; face < count(slip_stiffnesses); ++face)
    for (int n = 0; n < 3; ++n) {
      const double k = slip_stiffnesses[face];
      if (k == 0 || std::isinf(k)) continue;
      const int misfit = face * misfit_u + misfit_v + n;
      MatrixXd taken = MatrixXd::Identity(size, size);
      taken.row(misfit) -= let_slip(misfit, k / (2 * n + 1), bed.stiffness).transpose();
      bed.spreading = taken.transpose() * bed.spreading * taken;
    }
  return bed;
}

RibBed rib_bed(const CrossSection& section, double slip_stiffness) {
  const Material& material = main_material(section);
  const BedRectangle shape{section.pieces.front().width, depth(section)};
  const FlangedBed in_plane = flanged_bed(section, {slip_stiffness});
  RibBed bed{decltype(RibBed::stiffness)::Zero(), in_plane.spreading, in_plane.underside_lift};
  bed.stiffness.topLeftCorner<misfit_u, misfit_u>() = in_plane.stiffness;

  MatrixXd warping = out_of_plane(shape, material.G);
  for (int n = 1; n < 3 && std::isfinite(slip_stiffness); ++n)
    let_slip(n - 1, slip_stiffness / (2 * n + 1), warping);
  bed.stiffness.bottomRightCorner<4, 4>() = warping;
  const SectionProperties own = properties_of(section),
                          plain = properties_of(solid_section(material, shape.b, shape.h));
  const Eigen::Vector2d scale(std::sqrt(own.GA / plain.GA), std::sqrt(own.GJ / plain.GJ));
  for (int i = 0; i < 2; ++i) {
    bed.stiffness.row(misfits + i) *= scale[i];
    bed.stiffness.col(misfits + i) *= scale[i];
  }
  return bed;
}

}  // namespace floorfem::materials
