// Each vertex p on a line gives one equation, dot(normal, p) = offset. The unknowns are the
// vertices, the lines' offsets and the families' angles. There are more unknowns than equations,
// and many equations repeat others, so Levenberg-Marquardt steps with very little damping are
// taken: they lead to the solution that moves the vertices least.
#include "model/geometry/snap.hpp"

#include <algorithm>

#include <Eigen/SparseCholesky>

#include "base/numbers.hpp"
#include "model/geometry/relations.hpp"

namespace floorfem::model {

namespace {

/// A misfit this small is the arithmetic's own, even 10 km from the origin.
constexpr double exact_within = 1e-10;

/// Which of the lines that were typed exactly along x or y stay where they are.
enum class Staying { all, edges, none };

bool stays(const PlanRelations::Line& line, Staying staying) {
  return line.exact && (staying == Staying::all || (staying == Staying::edges && line.is_edge));
}

/// The equations, with a column for x and y of each vertex, each offset and each angle. A line
/// turns about `centre`, which keeps the last two apart.
struct Misfits {
  std::vector<double> values;
  std::vector<Eigen::Triplet<double>> slopes;
  double largest = 0;
};

Misfits misfits_of(const PlanRelations& plan, Staying staying, Point centre) {
  const int first_offset = 2 * count(plan.vertices), first_angle = first_offset + count(plan.lines);
  Misfits misfits;
  for (int v = 0; v < count(plan.vertices); ++v)
    for (const int l : plan.vertices[v].lines) {
      const PlanRelations::Line& line = plan.lines[l];
      const PlanRelations::Family& family = plan.families[line.family];
      const Point p = plan.vertices[v].at, normal = normal_of(line, family.direction);
      const int row = count(misfits.values);
      misfits.values.push_back(dot(normal, p) - line.offset);
      misfits.largest = std::max(misfits.largest, std::abs(misfits.values.back()));
      misfits.slopes.emplace_back(row, 2 * v, normal.x);
      misfits.slopes.emplace_back(row, 2 * v + 1, normal.y);
      if (!stays(line, staying)) misfits.slopes.emplace_back(row, first_offset + l, -1);
      if (!family.along_axes)
        misfits.slopes.emplace_back(row, first_angle + line.family, cross(normal, p - centre));
    }
  return misfits;
}

Eigen::VectorXd step_toward_fit(const PlanRelations& plan, const Misfits& misfits) {
  // What it costs to move each kind of unknown, beside a misfit of the same size.
  constexpr double cost_of_vertex = 1e-8, cost_of_follower = 1e-10, cost_of_line = 1e-11;
  const int unknowns = 2 * count(plan.vertices) + count(plan.lines) + count(plan.families);
  Eigen::SparseMatrix<double> J(count(misfits.values), unknowns), costs(unknowns, unknowns);
  J.setFromTriplets(misfits.slopes.begin(), misfits.slopes.end());
  costs.setIdentity();
  costs.coeffs() = cost_of_line;
  for (int v = 0; v < count(plan.vertices); ++v)
    costs.coeffs().segment<2>(2 * v) = plan.vertices[v].follows ? cost_of_follower : cost_of_vertex;
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> normal(
      Eigen::SparseMatrix<double>(J.transpose()) * J + costs);
  if (normal.info() != Eigen::Success) return Eigen::VectorXd::Zero(unknowns);
  return normal.solve(
      -(J.transpose() * Eigen::Map<const Eigen::VectorXd>(misfits.values.data(), J.rows())));
}

void take_step(const Eigen::VectorXd& step, Point centre, PlanRelations& plan) {
  const int first_offset = 2 * count(plan.vertices), first_angle = first_offset + count(plan.lines);
  for (int v = 0; v < count(plan.vertices); ++v)
    plan.vertices[v].at = plan.vertices[v].at + Point{step[2 * v], step[2 * v + 1]};
  const std::vector<PlanRelations::Family> before = plan.families;
  for (int f = 0; f < count(plan.families); ++f)
    plan.families[f].direction =
        unit(before[f].direction + step[first_angle + f] * left_of(before[f].direction));
  for (int l = 0; l < count(plan.lines); ++l) {
    PlanRelations::Line& line = plan.lines[l];
    const Point turn = normal_of(line, plan.families[line.family].direction) -
                       normal_of(line, before[line.family].direction);
    line.offset += step[first_offset + l] + dot(turn, centre);
  }
}

/// False if the relations cannot all hold.
bool make_exact(PlanRelations& plan, Staying staying, Point centre) {
  constexpr int most_steps = 8;  // three are usual
  for (int step = 0; step < most_steps; ++step) {
    const Misfits misfits = misfits_of(plan, staying, centre);
    if (misfits.largest <= exact_within) return true;
    take_step(step_toward_fit(plan, misfits), centre, plan);
  }
  return false;
}

Snapping moves_in(const PlanRelations& plan) {
  Snapping snapping;
  for (const auto& [coordinates, vertex] : plan.vertex_of) {
    const Point typed{coordinates.first, coordinates.second};
    Point at = plan.vertices[vertex].at;
    // What lies along an axis has one coordinate to the last digit.
    for (const int l : plan.vertices[vertex].lines)
      if (const PlanRelations::Line& line = plan.lines[l]; plan.families[line.family].along_axes)
        (line.across ? at.x : at.y) = line.offset;
    if (distance(at, typed) <= exact_within) continue;
    snapping.moved[coordinates] = at;
    snapping.largest_move = std::max(snapping.largest_move, distance(at, typed));
  }
  return snapping;
}

}  // namespace

Point snapped(const Snapping& snapping, Point typed) {
  const auto found = snapping.moved.find({typed.x, typed.y});
  return found == snapping.moved.end() ? typed : found->second;
}

Segment snapped(const Snapping& snapping, const Segment& typed) {
  return {snapped(snapping, typed.from), snapped(snapping, typed.to)};
}

Snapping snap(const Sketch& sketch, const std::function<bool(const Snapping&)>& acceptable) {
  std::vector<Point> corners;
  for (const auto* lines : {&sketch.edges, &sketch.lines})
    for (const Segment& line : *lines) corners.insert(corners.end(), {line.from, line.to});
  if (corners.empty()) return {};
  const Box box = bounds(corners);
  const Point centre{middle(box.x), middle(box.y)};
  // On a small specimen, a thousandth of its size is as much as may pass for rounding.
  constexpr double largest_share = 1e-3, finer = 0.3;
  double reach = std::min(typed_within, largest_share * std::hypot(length(box.x), length(box.y)));
  while (reach > same_place) {
    if (const std::optional<PlanRelations> meant = relations_in(sketch, reach))
      for (const Staying staying : {Staying::all, Staying::edges, Staying::none}) {
        PlanRelations plan = *meant;
        if (!make_exact(plan, staying, centre)) continue;
        Snapping snapping = moves_in(plan);
        if (snapping.moved.empty() || (snapping.largest_move <= 2 * reach && acceptable(snapping)))
          return snapping;
      }
    reach *= finer;
  }
  return {};
}

}  // namespace floorfem::model
