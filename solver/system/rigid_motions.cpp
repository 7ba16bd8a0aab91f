// Each part brings the few motions that strain none of its elements. Only ties and links can resist
// them. With S the stretch of each tie and link in each motion, the combinations that nothing
// resists are the null space of S'S. That matrix has a row for each motion, not for each freedom,
// and no stiffness enters it.
//
// A free motion that lifts a part is a mechanism. One in the plane is harmless: its block is
// factorised with as many equations pinned, and block.hpp takes the motion out of the results.
#include "solver/system/rigid_motions.hpp"

#include <algorithm>
#include <map>

#include <Eigen/LU>
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "solver/algebra/dense.hpp"

namespace floorfem::solver {
namespace {

/// The motions are of a size near 1 and the plan is true to a micrometre, so a movement or a
/// stretch below this is none.
constexpr double no_motion = 1e-6;
constexpr double parallel_planes = 1e-9;  ///< the cross product of two slopes, each near 1 / span
constexpr double rounding = 1e-14;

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

double squared_length(const LinearForm& stretch) {
  double sum = 0;
  for (const Term& t : stretch) sum += square(t.factor);
  return sum;
}

/// The sum of the squared stretches of all ties and links, each scaled to unit length.
Eigen::MatrixXd stretch_gram(const System& system, const Lists<Term>& moving) {
  const int n = count(system.rigid_motions);
  Eigen::MatrixXd gram = Eigen::MatrixXd::Zero(n, n);
  LinearForm row;
  const auto add = [&](const LinearForm& stretch) {
    row.clear();
    for (const auto& [dof, factor] : stretch)
      for (const Term& t : moving[dof]) row.push_back({t.dof, factor * t.factor});
    row = collected(row);
    const double scale = squared_length(stretch);
    for (const Term& a : row)
      for (const Term& b : row) gram(a.dof, b.dof) += a.factor * b.factor / scale;
  };
  for (const Tie& tie : system.ties) add(tie.form);
  for (const Link& link : system.links) add(link.stretch);
  return gram;
}

/// Scaled so that a thousand connectors on one motion do not drown a single support on another.
Eigen::MatrixXd unresisted(const Eigen::MatrixXd& gram) {
  const Eigen::VectorXd scale = gram.diagonal().cwiseMax(1.0).cwiseSqrt().cwiseInverse();
  const auto [values, vectors] = symmetric_eigen(scale.asDiagonal() * gram * scale.asDiagonal());
  return scale.asDiagonal() * vectors.leftCols((values.array() < square(no_motion)).count());
}

double rounded(double metres) { return std::round(metres * 1000) / 1000 + 0.0; }

/// `plane` is (lift, slope x, slope y).
std::string describe_tilt(const Eigen::Vector3d& plane) {
  const double slope = plane.tail<2>().norm();
  if (slope < no_motion * std::abs(plane[0])) return "can move up and down";
  if (std::abs(plane[2]) < no_motion * slope)
    return fmt::format("can rotate about x = {:g} m", rounded(-plane[0] / plane[1]));
  if (std::abs(plane[1]) < no_motion * slope)
    return fmt::format("can rotate about y = {:g} m", rounded(-plane[0] / plane[2]));
  const Eigen::Vector2d foot = -plane[0] / square(slope) * plane.tail<2>();
  return fmt::format("can rotate about the line through ({:g} m, {:g} m) at {:.4g} deg to x",
                     rounded(foot.x()), rounded(foot.y()),
                     std::atan(-plane[1] / plane[2]) * 180 / pi);
}

std::optional<std::string> describe_part(const System& system, const Eigen::MatrixXd& free,
                                         const std::vector<int>& motions) {
  Eigen::MatrixXd factors = free(motions, Eigen::all);
  const int rank = count(pivot_columns(factors, no_motion));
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
  if (std::abs(det) < parallel_planes) return "can move up and down, and rotate";
  return fmt::format("can tip about the point ({:g} m, {:g} m)",
                     rounded((planes(2, 0) * planes(0, 1) - planes(0, 0) * planes(2, 1)) / det),
                     rounded((planes(0, 0) * planes(1, 1) - planes(1, 0) * planes(0, 1)) / det));
}

}  // namespace

Eigen::MatrixXd free_motions(const System& system) {
  const Eigen::MatrixXd gram = stretch_gram(system, motions_by_freedom(system));
  return orthonormal_basis(unresisted(gram));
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
    if (free.row(m).isZero(rounding)) continue;
    for (const auto& [dof, value] : system.rigid_motions[m].values)
      for (const Term& t : numbering.expansion[dof])
        if (t.dof >= first && t.dof < last && numbering.dof_of[t.dof] == dof)
          motions.shapes.row(t.dof - first) += value * free.row(m);
  }
  motions.pins = pivot_columns(motions.shapes, no_motion);
  return motions;
}

}  // namespace floorfem::solver
