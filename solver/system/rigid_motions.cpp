#include "solver/system/rigid_motions.hpp"

#include <algorithm>
#include <map>

#include <Eigen/LU>
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "solver/algebra/dense.hpp"

namespace floorfem::solver {
namespace {

/// For each freedom, its value in the rigid motions that move it (as terms of motion and value).
Lists<Term> motions_by_freedom(const System& system) {
  Lists<Term> lists{std::vector<int>(system.freedoms.size() + 1, 0), {}};
  for (const RigidMotion& motion : system.rigid_motions)
    for (const Term& t : motion.values) ++lists.starts[t.dof + 1];
  for (int i = 0; i < lists.size(); ++i) lists.starts[i + 1] += lists.starts[i];
  lists.items.resize(lists.starts.back());
  std::vector<int> next = lists.starts;
  for (int m = 0; m < count(system.rigid_motions); ++m)
    for (const Term& t : system.rigid_motions[m].values) lists.items[next[t.dof]++] = {m, t.factor};
  return lists;
}

template <class AnySystem, class Visit>
void for_each_stretch(AnySystem& system, Visit visit) {
  for (auto& tie : system.ties) visit(tie.form);
  for (auto& link : system.links) visit(link.stretch);
}

double squared_length(const LinearForm& stretch) {
  double sum = 0;
  for (const Term& t : stretch) sum += square(t.factor);
  return sum;
}

/// The sum of the squared stretches of all ties and springs, each scaled to unit length.
Eigen::MatrixXd stretch_gram(const System& system, const Lists<Term>& moving) {
  const int n = count(system.rigid_motions);
  Eigen::MatrixXd gram = Eigen::MatrixXd::Zero(n, n);
  LinearForm row;
  for_each_stretch(system, [&](const LinearForm& stretch) {
    row.clear();
    for (const auto& [dof, factor] : stretch)
      for (const Term& t : moving[dof]) row.push_back({t.dof, factor * t.factor});
    row = collected(row);
    const double scale = squared_length(stretch);
    for (const Term& a : row)
      for (const Term& b : row) gram(a.dof, b.dof) += a.factor * b.factor / scale;
  });
  return gram;
}

/// Scaled so that a thousand connectors on one motion do not drown a single support on another.
Eigen::MatrixXd least_resisted(const Eigen::MatrixXd& gram, double limit) {
  const Eigen::VectorXd scale = gram.diagonal().cwiseMax(1.0).cwiseSqrt().cwiseInverse();
  const auto [values, vectors] = symmetric_eigen(scale.asDiagonal() * gram * scale.asDiagonal());
  return scale.asDiagonal() * vectors.leftCols((values.array() < limit).count());
}

/// In each of `motions`, whose columns are factors on the rigid motions.
Eigen::RowVectorXd stretch_in(const Eigen::MatrixXd& motions, const Lists<Term>& moving,
                              const LinearForm& stretch) {
  Eigen::RowVectorXd sum = Eigen::RowVectorXd::Zero(motions.cols());
  for (const auto& [dof, factor] : stretch)
    for (const Term& t : moving[dof]) sum += factor * t.factor * motions.row(t.dof);
  return sum;
}

/// The motions in plane that stretch nothing by more than a few thousandths of their own size.
/// None if these are all exactly free.
Eigen::MatrixXd loose_motions(const System& system, const Lists<Term>& moving) {
  std::vector<int> in_plane;
  for (int m = 0; m < count(system.rigid_motions); ++m)
    if (system.rigid_motions[m].part.empty()) in_plane.push_back(m);
  const Eigen::MatrixXd least =
      least_resisted(stretch_gram(system, moving)(in_plane, in_plane), 1e-4);
  Eigen::MatrixXd motions = Eigen::MatrixXd::Zero(count(system.rigid_motions), least.cols());
  for (int i = 0; i < count(in_plane); ++i) motions.row(in_plane[i]) = least.row(i);
  for (int j = 0; j < least.cols(); ++j) motions.col(j) /= least.col(j).cwiseAbs().maxCoeff();

  Eigen::RowVectorXd largest = Eigen::RowVectorXd::Zero(least.cols());
  for_each_stretch(system, [&](const LinearForm& stretch) {
    largest = largest.cwiseMax(stretch_in(motions, moving, stretch).cwiseAbs() /
                               std::sqrt(squared_length(stretch)));
  });
  std::vector<int> loose;
  for (int j = 0; j < least.cols(); ++j)
    if (largest[j] < 3e-3) loose.push_back(j);
  if (std::ranges::all_of(loose, [&](int j) { return largest[j] < 1e-10; })) return {};
  return motions(Eigen::all, loose);
}

double rounded(double metres) { return std::round(metres * 1000) / 1000 + 0.0; }

/// `plane` is (lift, slope x, slope y).
std::string describe_tilt(const Eigen::Vector3d& plane) {
  const double slope = plane.tail<2>().norm();
  if (slope < 1e-6 * std::abs(plane[0])) return "can move up and down";
  if (std::abs(plane[2]) < 1e-6 * slope)
    return fmt::format("can rotate about x = {:g} m", rounded(-plane[0] / plane[1]));
  if (std::abs(plane[1]) < 1e-6 * slope)
    return fmt::format("can rotate about y = {:g} m", rounded(-plane[0] / plane[2]));
  const Eigen::Vector2d foot = -plane[0] / square(slope) * plane.tail<2>();
  return fmt::format("can rotate about the line through ({:g} m, {:g} m) at {:.4g} deg to x",
                     rounded(foot.x()), rounded(foot.y()),
                     std::atan(-plane[1] / plane[2]) * 180 / pi);
}

std::optional<std::string> describe_part(const System& system, const Eigen::MatrixXd& free,
                                         const std::vector<int>& motions) {
  Eigen::MatrixXd factors = free(motions, Eigen::all);
  const int rank = count(pivot_columns(factors, 1e-6));
  if (rank == 0) return std::nullopt;
  if (rank == count(motions)) return "is not held up by anything";
  Eigen::Matrix3Xd planes = Eigen::Matrix3Xd::Zero(3, rank);
  for (int i = 0; i < count(motions); ++i) {
    const RigidMotion& motion = system.rigid_motions[motions[i]];
    planes +=
        Eigen::Vector3d(motion.lift, motion.slope.x, motion.slope.y).lazyProduct(factors.row(i));
  }
  if (rank == 1) return describe_tilt(planes.col(0));
  const double det = planes(1, 0) * planes(2, 1) - planes(2, 0) * planes(1, 1);
  if (std::abs(det) < 1e-9) return "can move up and down, and rotate";
  return fmt::format("can tip about the point ({:g} m, {:g} m)",
                     rounded((planes(2, 0) * planes(0, 1) - planes(0, 0) * planes(2, 1)) / det),
                     rounded((planes(0, 0) * planes(1, 1) - planes(1, 0) * planes(0, 1)) / det));
}

}  // namespace

Eigen::MatrixXd free_motions(const System& system) {
  const Eigen::MatrixXd gram = stretch_gram(system, motions_by_freedom(system));
  return orthonormal_basis(least_resisted(gram, 1e-12));
}

// Each tie and spring s becomes s - s(R) g, where g measures the loose motions R at a few pins.
void free_what_rounding_holds(System& system) {
  const Lists<Term> moving = motions_by_freedom(system);
  const Eigen::MatrixXd loose = loose_motions(system, moving);
  if (loose.cols() == 0) return;

  std::vector<int> candidates;
  for (int m = 0; m < count(system.rigid_motions); ++m) {
    const LinearForm& values = system.rigid_motions[m].values;
    for (int i = 0; i < 8 && !loose.row(m).isZero(1e-9); ++i)
      candidates.push_back(values[i * (values.size() - 1) / 7].dof);
  }
  Eigen::MatrixXd shapes(candidates.size(), loose.cols());
  for (int i = 0; i < count(candidates); ++i)
    shapes.row(i) = stretch_in(loose, moving, term(candidates[i]));
  Eigen::MatrixXd eliminated = shapes;
  const std::vector<int> pins = pivot_columns(eliminated, 1e-6);
  if (count(pins) < loose.cols()) return;

  const Eigen::MatrixXd per_pin = loose * Eigen::MatrixXd(shapes(pins, Eigen::all)).inverse();
  for_each_stretch(system, [&](LinearForm& stretch) {
    const Eigen::RowVectorXd excess = stretch_in(per_pin, moving, stretch);
    if (excess.isZero(1e-11)) return;
    for (int i = 0; i < count(pins); ++i)
      if (std::abs(excess[i]) > 1e-11) stretch.push_back({candidates[pins[i]], -excess[i]});
    stretch = collected(stretch);
  });
}

std::optional<std::string> describe_mechanism(const System& system, const Eigen::MatrixXd& free) {
  if (free.cols() == 0) return std::nullopt;
  std::map<std::string, std::vector<int>> parts;
  for (int m = 0; m < count(system.rigid_motions); ++m)
    if (!system.rigid_motions[m].part.empty()) parts[system.rigid_motions[m].part].push_back(m);
  std::string text;
  for (const auto& [part, motions] : parts)
    if (const auto freedom = describe_part(system, free, motions))
      text += fmt::format("{}{} {}", text.empty() ? "" : "; ", part, *freedom);
  return text.empty() ? std::nullopt : std::optional(text);
}

BlockMotions motions_of_block(const System& system, const Numbering& numbering,
                              const Eigen::MatrixXd& free, int block) {
  const int first = numbering.block_starts[block], last = numbering.block_starts[block + 1];
  BlockMotions motions{.shapes = Eigen::MatrixXd::Zero(last - first, free.cols())};
  for (int m = 0; m < count(system.rigid_motions); ++m) {
    if (free.row(m).isZero(1e-14)) continue;
    for (const auto& [dof, value] : system.rigid_motions[m].values)
      for (const Term& t : numbering.expansion[dof])
        if (t.dof >= first && t.dof < last && numbering.dof_of[t.dof] == dof)
          motions.shapes.row(t.dof - first) += value * free.row(m);
  }
  motions.pins = pivot_columns(motions.shapes, 1e-6);
  return motions;
}

}  // namespace floorfem::solver
