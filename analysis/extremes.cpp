// Walks the plate's nodes.
//
// A section mean is costly, so one is taken only where a node's own stress exceeds the largest that
// has counted so far: elsewhere the smaller of the two cannot be a new extreme.
#include "analysis/extremes.hpp"

#include <algorithm>
#include <span>

#include "analysis/member_extremes.hpp"
#include "analysis/ply_sizes.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "design/basis/averaging.hpp"
#include "mesh/query/locate.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {

namespace {

using design::PartEffects;

/// One stack under a loading.
struct StackSum {
  const mesh::Mesh& mesh;
  const mesh::Index& index;
  const Loading& loading;
  int stack = 0;
  TriedDirections directions;
  double shortest_section = 0;

  const solver::StackState& first() const { return loading.always.front().state->stacks[stack]; }
};

/// In each ply, at the place in a cell where its nodes have these weights. `shear_force` is that
/// with every term acting.
void find_sizes(const StackSum& stack, int cell, const std::array<double, 9>& weights,
                std::vector<PlySizes>& sizes, Eigen::Vector2d* shear_force = nullptr) {
  const Loading& loading = stack.loading;
  const int plies = count(stack.first().layers);
  thread_local std::vector<Terms<materials::PlyStress>> stresses;
  thread_local Eigen::VectorXd here;
  stresses.resize(plies);
  for (Terms<materials::PlyStress>& terms : stresses) {
    terms.always = {};
    terms.any_of.assign(loading.any_of.size(), {});
    terms.one_of.assign(loading.one_of.size(), {});
  }
  const auto add = [&](const Shares& shares, const auto& term_of) {
    for (const Share& share : shares) {
      const solver::StackState& state = share.state->stacks[stack.stack];
      const auto at_nodes = states_in(state, cell - state.first_cell);
      here.setZero(at_nodes.rows());
      for (int i = 0; i < 9; ++i)
        if (weights[i] != 0) here += share.factor * weights[i] * at_nodes.col(i);
      for (int j = 0; j < plies; ++j) {
        materials::PlyStress& sum = term_of(stresses[j]);
        sum = sum + ply_stress(state.laminate.plies[j], here, share.factor * state.imposed[j]);
      }
      if (shear_force != nullptr)
        *shear_force += state.laminate.stiffness.block<2, 2>(6, 6) * here.segment<2>(6);
    }
  };
  add(
      loading.always, [](auto& terms) -> auto& { return terms.always; });
  for (int k = 0; k < count(loading.any_of); ++k)
    add(
        loading.any_of[k], [&](auto& terms) -> auto& { return terms.any_of[k]; });
  for (int k = 0; k < count(loading.one_of); ++k)
    add(
        loading.one_of[k], [&](auto& terms) -> auto& { return terms.one_of[k]; });
  sizes.resize(plies);
  for (int j = 0; j < plies; ++j)
    sizes[j] = worst_sizes(stack.first().laminate, j, stresses[j], stack.directions);
}

/// In each ply, over the part on the panel of a section through a point. Empty if there is none.
std::vector<PlySizes> section_means(const StackSum& stack, model::Point through,
                                    model::Point along) {
  // The point is just inside its cell. Past an inner corner its section can therefore run just
  // outside an edge, and is meant to run along it.
  const auto place_of = [&](model::Point p) {
    return locate(stack.mesh, stack.index, p, stack.first().layers[0].panel,
                  beside_reach(stack.index));
  };
  const auto extent_at = [&](model::Point p) -> std::optional<double> {
    const auto place = place_of(p);
    if (!place) return std::nullopt;
    const auto corner = [&](int k) {
      return stack.mesh.nodes[stack.mesh.cells[place->cell].nodes[k]];
    };
    return std::max(std::abs(dot(corner(2) - corner(0), along)),
                    std::abs(dot(corner(3) - corner(1), along)));
  };
  std::vector<design::SectionPoint> points;
  double covered = 0;
  // A section that only clips the tip of a corner would average nothing, and is turned to run
  // inward.
  for (int attempt = 0; attempt < 2; ++attempt, along = left_of(along)) {
    points = design::section_points(through, along, stack.first().laminate.thickness, extent_at);
    covered = 0;
    for (const design::SectionPoint& point : points) covered += point.length;
    if (covered >= stack.shortest_section) break;
  }
  std::vector<PlySizes> means, sizes;
  for (const auto& [at, length] : points) {
    const double share = length / covered;
    const auto [cell, r, s] = place_of(at).value_or(mesh::Place{});
    find_sizes(stack, cell, quad9::shape(r, s).N, sizes);
    means.resize(sizes.size());
    for (size_t j = 0; j < sizes.size(); ++j)
      for (size_t q = 0; q < ply_quantities.size(); ++q) means[j][q] += share * sizes[j][q];
  }
  return means;
}

/// Raises the quantities from `first` up to `last` to their values `here`, each cut down to its
/// largest mean over the sections that run in `directions`.
void note_point(const StackSum& stack, model::Point at,
                std::initializer_list<model::Point> directions, int first, int last,
                const std::vector<PlySizes>& here, std::span<PartEffects> extremes) {
  // Along an even ridge every node would exceed the last by rounding, and ask for its means.
  constexpr double least_gain = 1e-4, least_stress = 1e-3;
  std::vector<std::vector<PlySizes>> means;
  for (int j = 0; j < count(here); ++j)
    for (int q = first; q < last; ++q) {
      design::Peak& known = extremes[j].*ply_quantities[q];
      if (here[j][q] <= (1 + least_gain) * known.value + least_stress) continue;
      if (means.empty())
        for (const model::Point along : directions)
          means.push_back(section_means(stack, at, along));
      double mean = 0;
      for (const std::vector<PlySizes>& plies : means)
        mean = std::max(mean, (plies.empty() ? here : plies)[j][q]);
      raise_to(known, {std::min(mean, here[j][q]), at});
    }
}

/// Leaves each quantity only at the corner or corners of the cell where it is highest.
void keep_highest(std::array<std::vector<PlySizes>, 9>& here) {
  for (size_t j = 0; j < here[0].size(); ++j)
    for (size_t q = 0; q < ply_quantities.size(); ++q) {
      const double highest = std::max({here[0][j][q], here[1][j][q], here[2][j][q], here[3][j][q]});
      for (int i = 0; i < 9; ++i)
        if (i >= 4 || here[i][j][q] < highest) here[i][j][q] = 0;
    }
}

/// Shear is averaged across its own direction. So are normal stresses, since that is along a ridge,
/// as over a wall, which must keep its height. They are also averaged along and across the grain,
/// or where there is none, along the shear. No direction comes from the drawing's axes.
void note_cells(const StackSum& stack, std::span<PartEffects> extremes) {
  const solver::StackState& first = stack.first();
  const model::Point axis{std::cos(first.laminate.axis), std::sin(first.laminate.axis)};
  const bool has_grain =
      !std::ranges::all_of(first.laminate.plies, &materials::LaminatePly::isotropic);
  std::array<std::vector<PlySizes>, 9> here;
  std::array<Eigen::Vector2d, 9> flows;
  for (int cell = first.first_cell; cell < first.first_cell + first.states.cols(); ++cell) {
    for (int i = 0; i < 9; ++i) {
      std::array<double, 9> weights{};
      weights[i] = 1;
      flows[i].setZero();
      find_sizes(stack, cell, weights, here[i], &flows[i]);
    }
    const std::array<int, 9>& nodes = stack.mesh.cells[cell].nodes;
    const model::Point centre = stack.mesh.nodes[nodes[8]];
    // The sections through a cell that is small beside them hardly differ.
    constexpr double small_share = 0.125;
    if (2 * distance(centre, stack.mesh.nodes[nodes[0]]) <
        small_share * design::averaging_width(first.laminate.thickness))
      keep_highest(here);
    for (int i = 0; i < 9; ++i) {
      const model::Point at =
          centre + solver::just_inside_element * (stack.mesh.nodes[nodes[i]] - centre);
      const model::Point ridge =
          flows[i].isZero(0) ? axis : unit(model::Point{-flows[i].y(), flows[i].x()});
      if (has_grain)
        note_point(stack, at, {ridge, axis, left_of(axis)}, 0, first_shear, here[i], extremes);
      else
        note_point(stack, at, {ridge, left_of(ridge)}, 0, first_shear, here[i], extremes);
      note_point(stack, at, {ridge}, first_shear, count(ply_quantities), here[i], extremes);
    }
  }
}

/// A quarter of a whole section, or less on a panel that is narrow throughout.
double shortest_section(const mesh::Mesh& mesh, const solver::StackState& stack) {
  double covered = 0;
  for (int cell = stack.first_cell; cell < stack.first_cell + stack.states.cols(); ++cell) {
    const auto corner = [&](int k) { return mesh.nodes[mesh.cells[cell].nodes[k]]; };
    covered += cross(corner(2) - corner(0), corner(3) - corner(1)) / 2;
  }
  const auto first = mesh.nodes.begin() + stack.first_node;
  const model::Box box = model::bounds(std::vector(first, first + stack.slip.cols()));
  return std::min(design::averaging_width(stack.laminate.thickness) / 4,
                  covered / std::hypot(length(box.x), length(box.y)) / 2);
}

/// Of the sets that are worst in each direction.
double largest_vector(const StackSum& stack, Eigen::Matrix2Xd solver::StackState::*vectors,
                      int column) {
  const Terms<model::Point> terms = each_term(stack.loading, [&](const Shares& shares) {
    model::Point sum;
    for (const Share& share : shares) {
      const auto own = (share.state->stacks[stack.stack].*vectors).col(column);
      sum = sum + share.factor * model::Point{own.x(), own.y()};
    }
    return sum;
  });
  double largest = norm(terms.always);
  for (int k = 0; k < TriedDirections::many && !(terms.any_of.empty() && terms.one_of.empty());
       k += 2)
    for (const double sign : {1.0, -1.0}) {
      const model::Point way{sign * stack.directions.shear(k, 0),
                             sign * stack.directions.shear(k, 1)};
      largest = std::max(largest,
                         norm(worst_sum(terms, [&](model::Point term) { return dot(term, way); })));
    }
  return largest;
}

void add_stack_extremes(const StackSum& stack, std::vector<PartEffects>& all) {
  const solver::StackState& first = stack.first();
  for (const model::PartId& layer : first.layers) all.push_back({layer});
  const std::span<PartEffects> plies = std::span(all).last(first.layers.size());
  note_cells(stack, plies);

  for (int i = 0; i < first.slip.cols(); ++i)
    raise_to(plies[0].slip, {largest_vector(stack, &solver::StackState::slip, i),
                             stack.mesh.nodes[first.first_node + i]});
  for (int i = 0; i < first.connector_forces.cols(); ++i)
    raise_to(
        plies[0].connector_force,
        {largest_vector(stack, &solver::StackState::connector_forces, i), first.connectors[i]});
}

}  // namespace

std::vector<PartEffects> part_extremes(const model::Floor& floor, const mesh::Mesh& mesh,
                                       const Loading& loading, bool with_stacks) {
  const solver::CaseResult& first = *loading.always.front().state;
  std::vector<PartEffects> all;
  if (with_stacks && !first.stacks.empty()) {
    const mesh::Index index = make_index(mesh);
    for (int s = 0; s < count(first.stacks); ++s) {
      const model::Panel& panel = floor.panels[first.stacks[s].layers[0].panel];
      add_stack_extremes(
          {mesh, index, loading, s, directions_from(main_direction(panel), !panel.ribs.empty()),
           shortest_section(mesh, first.stacks[s])},
          all);
    }
  }
  for (int m = 0; m < count(first.members); ++m)
    all.push_back(member_extremes(
        loading, [&](const solver::CaseResult& state) -> const auto& { return state.members[m]; }));
  std::ranges::stable_sort(all, {}, &PartEffects::panel);
  return all;
}

}  // namespace floorfem::analysis
