// Sizes the cells by the spans, and by the shortest wave that is asked for.
#include "solver/plate/mesh.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/memory.hpp"
#include "base/numbers.hpp"
#include "mesh/generate.hpp"
#include "mesh/refinement/refine.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/plate_size.hpp"
#include "solver/plate/model.hpp"
#include "solver/procedures/linear.hpp"

namespace floorfem::solver {
namespace {

/// Wave number times cell size. The frequency error is near (k h)^4 / 700.
constexpr double radians_per_cell = 1.25;

double floor_area(const model::Floor& floor) {
  double sum = 0;
  for (const model::Panel& panel : floor.panels) sum += area(panel);
  return sum;
}

/// The stack's stiffnesses in its own axes, bending about its neutral planes.
struct OwnStiffness {
  Eigen::Matrix3d A, D;
  Eigen::Vector2d S;
};

OwnStiffness own_stiffness(const materials::Laminate& laminate) {
  const Eigen::Matrix3d T = materials::strain_rotation(-laminate.axis);
  const double c = std::cos(laminate.axis), s = std::sin(laminate.axis);
  const Eigen::Vector2d along(c, s), across(-s, c);
  OwnStiffness own{T.transpose() * laminate.A * T,
                   T.transpose() * laminate.D * T,
                   {along.dot(laminate.S * along), across.dot(laminate.S * across)}};
  for (int i = 0; i < 2; ++i) own.D(i, i) -= square(laminate.neutral[i]) * own.A(i, i);
  return own;
}

/// Stacks are taken as unconnected, which errs toward a finer mesh.
double wave_number(const model::Panel& panel, const std::vector<Stack>& stacks, double added_mass,
                   double omega) {
  Eigen::Array2d D = Eigen::Array2d::Zero(), S = D;
  double in_plane_shear = 0;
  for (const Stack& stack : stacks) {
    const OwnStiffness own = own_stiffness(stack.laminate);
    D += own.D.diagonal().head<2>().array();
    S += own.S.array();
    in_plane_shear += own.A(2, 2);
  }
  double mass = mass_per_area(panel) + added_mass;
  for (const model::Member& rib : panel.ribs) mass += mass_of(rib) / area(panel);
  const double inertia = mass * square(omega);
  // m omega^2 = D k^4 / (1 + D k^2 / S). Boards that carry nothing across them have no such wave.
  constexpr double no_stiffness = 1e-3;
  const Eigen::Array2d half = inertia / (2 * S);
  const Eigen::Array2d k2 =
      half + (half.square() + inertia / D.max(no_stiffness * D.maxCoeff())).sqrt();
  return std::sqrt(std::max(k2.maxCoeff(), inertia / in_plane_shear));
}

/// The added mass per area where the panel has most: waves are shortest there. A line or a small
/// patch counts as spread over a wave, and a line along an edge over a quarter of one.
double densest_mass(const model::Floor& floor, int index, double wave) {
  using Shape = model::Patch::Shape;
  const model::Panel& panel = floor.panels[index];
  double even = 0, uneven = 0, densest = 0;
  for (const model::Patch& mass : floor.masses) {
    if (mass.shape == Shape::point || (mass.panel >= 0 && mass.panel != index)) continue;
    if (mass.shape == Shape::line) {
      for (const model::Segment& part : parts_on(panel, mass.line)) {
        const auto runs_along = [&](const model::Segment& edge) {
          return std::max(distance(edge, part.from), distance(edge, part.to)) < wave / 8;
        };
        const double spread = std::ranges::any_of(edges(panel), runs_along) ? wave / 4 : wave;
        densest = std::max(densest, mass.intensity / spread);
      }
    } else if (!mass.box) {
      even += mass.intensity;
    } else if (const double covered = area_inside(panel, region_of(mass)); covered > 0) {
      uneven += mass.intensity * covered / area(panel);
      densest = std::max(densest, mass.intensity * std::min(1.0, length(mass.box->x) / wave) *
                                      std::min(1.0, length(mass.box->y) / wave));
    }
  }
  return even + std::max(uneven, densest);
}

/// How far from all supports a point of the floor can lie: half a span, or a cantilever.
double reach(const model::Floor& floor) {
  std::vector<model::Segment> supports;
  for (const model::Support& support : floor.supports) {
    if (support.line) supports.push_back(*support.line);
    if (support.at) supports.push_back({*support.at, *support.at});
  }
  for (const model::Member& beam : floor.beams)
    if (beam.under_deck) supports.push_back(beam.line);
  double farthest = 0;
  constexpr int steps = 24;
  for (const model::Panel& panel : floor.panels) {
    const model::Box box = bounds(panel.outline);
    for (int i = 0; i < (steps + 1) * (steps + 1); ++i) {
      const auto [row, column] = std::div(i, steps + 1);
      const model::Point p{box.x.from + length(box.x) * row / steps,
                           box.y.from + length(box.y) * column / steps};
      double nearest = std::numeric_limits<double>::infinity();
      for (const model::Segment& support : supports)
        nearest = std::min(nearest, distance(support, p));
      if (nearest > farthest && contains(panel, p)) farthest = nearest;
    }
  }
  return farthest;
}

/// Where its twist is free, a shear-flexible plate has a boundary layer of width sqrt(D66 / S).
/// It lowers torsion frequencies by about that width over the panel's.
double edge_strip_of(const model::Panel& panel, const std::vector<Stack>& stacks) {
  double widest = 0;
  for (const Stack& stack : stacks) {
    const OwnStiffness own = own_stiffness(stack.laminate);
    widest = std::max(widest, std::sqrt(own.D(2, 2) / own.S.mean()));
  }
  double perimeter = 0;
  for (const model::Segment& edge : edges(panel)) perimeter += length(edge);
  constexpr double negligible_loss = 1e-3;  // of a torsion frequency
  constexpr double widths_in_strip = 3;     // over which the layer dies away
  return widest < negligible_loss * 2 * area(panel) / perimeter ? 0 : widths_in_strip * widest;
}

/// Whether a rib changes the slab's curvature across it so much that no cell can hold the step.
/// Its section is taken to add E90 b^3 / 40 to the slab's D, and a twentieth of that D counts.
bool stiffens_slab(const model::Member& rib, const std::vector<Stack>& stacks) {
  const model::Point across = left_of(direction(rib.line));
  double D = 0;
  for (const Stack& stack : stacks) D += bending_along(stack.laminate, across.x, across.y).EI;
  return through_modulus(main_material(rib.section)) * cube(breadth(rib.section)) / 40 > D / 20;
}

mesh::Fineness fineness_of(const model::Panel& panel, double size) {
  // Stresses are straight within a cell. These shares let them follow a ridge's peak, and
  // give the mean at a corner several cells.
  constexpr double ridge_share = 0.3, share_of_warping = 0.6, corner_share = 0.02;
  const std::vector<Stack> stacks = stacks_of(panel);
  mesh::Fineness fineness{.size = size,
                          .edge_strip = edge_strip_of(panel, stacks),
                          .spot_size = 1,
                          .ridge_strip = ridge_share * size,
                          .corner_size = corner_share * thickness(panel)};
  for (const Stack& stack : stacks) {
    // Over or under other stacks, a solid one bends on its own within its thickness.
    double reach = warping_length(stack.laminate);
    fineness.has_bands = fineness.has_bands || reach > 0;
    if (reach == 0 && stacks.size() > 1) reach = stack.laminate.thickness;
    if (reach > 0) fineness.ridge_strip = std::min(fineness.ridge_strip, share_of_warping * reach);
  }
  for (const model::Member& rib : panel.ribs)
    fineness.rib_sides.push_back(stiffens_slab(rib, stacks));
  return fineness;
}

}  // namespace

double size_for_frequency(const model::Floor& floor, double frequency) {
  const double omega = 2 * pi * frequency;
  double largest = 0;
  for (int p = 0; p < count(floor.panels); ++p) {
    const model::Panel& panel = floor.panels[p];
    const std::vector<Stack> stacks = stacks_of(panel);
    const double bare_wave = 2 * pi / wave_number(panel, stacks, 0, omega);
    largest =
        std::max(largest, wave_number(panel, stacks, densest_mass(floor, p, bare_wave), omega));
  }
  return radians_per_cell / largest;
}

double size_for_spans(const model::Floor& floor) {
  const double side = std::sqrt(floor_area(floor));
  // Where an edge leaves its wall, the reaction has a peak that sets how far the corner rises.
  constexpr double finer_for_lifting = 2.5;
  // Eight cells to a span keep its deflection within 0.1 %.
  constexpr double cells_in_reach = 4, fewest_across = 6, most_across = 60;
  return std::max(std::min(reach(floor) / cells_in_reach, side / fewest_across) /
                      (floor.analysis.nonlinear && corners_may_lift(floor) ? finer_for_lifting : 1),
                  side / most_across);
}

model::Range pilot_frequencies(const model::Floor& floor) {
  const model::Analysis& analysis = floor.analysis;
  const double side = std::sqrt(floor_area(floor));
  // The coarsest mesh that still holds that many modes.
  constexpr double fewest_cells = 9, cells_per_mode = 1.5;
  const double coarse = side / std::sqrt(std::max(fewest_cells, cells_per_mode * analysis.modes));
  // With many slipping layers even that is costly. Rigid connectors err toward a finer mesh.
  constexpr double costly_entries = 5e6;
  model::Floor simple = floor;
  if (plate_size(floor, coarse).matrix_entries > costly_entries)
    for (model::Panel& panel : simple.panels)
      for (model::Layer& layer : panel.layers) layer.connection.reset();
  mesh::Mesh mesh =
      mesh::generate(simple, std::vector<mesh::Fineness>(floor.panels.size(), {.size = coarse}));
  require_room_for(simple, mesh);
  const PlateModel pilot = make_plate_model(simple, std::move(mesh), coarse);
  return estimate_frequencies(pilot.system, analysis.modes);
}

double default_plate_size(const model::Floor& floor) {
  const model::Analysis& analysis = floor.analysis;
  if (!analysis.modes_below && analysis.modes == 0) return size_for_spans(floor);
  const double top = analysis.modes_below ? *analysis.modes_below : pilot_frequencies(floor).to;
  return std::min(size_for_spans(floor), size_for_frequency(floor, top));
}

mesh::Mesh plate_mesh(const model::Floor& floor, double size, int refinement) {
  std::vector<mesh::Fineness> fineness;
  fineness.reserve(floor.panels.size());
  for (const model::Panel& panel : floor.panels) fineness.push_back(fineness_of(panel, size));
  mesh::Mesh mesh = mesh::generate(floor, fineness);
  for (int step = 0; step < refinement; ++step) mesh = halved(mesh);
  return mesh;
}

void require_room_for(const model::Floor& floor, const mesh::Mesh& mesh) {
  std::vector<double> cells(floor.panels.size());
  for (const mesh::Cell& cell : mesh.cells) ++cells[cell.panel];
  const model::PlateSize size = plate_size(floor, cells);
  if (size.freedoms > model::limits::freedoms ||
      size.factor_entries > model::limits::matrix_entries)
    throw InputError(fmt::format("the plate would have at least {:.0f} freedoms and {:.2g} entries "
                                 "in its factor, and the limits are {} and {:.2g}; give a larger "
                                 "mesh_size in [analysis], or ask for fewer modes",
                                 size.freedoms, size.factor_entries, model::limits::freedoms,
                                 1.0 * model::limits::matrix_entries),
                     "limit");
  // A load case has its forces, displacements and internal forces; a mode its shape and its
  // vectors in the search.
  constexpr double vectors_per_state = 3;
  const double states = count(floor.cases) + floor.analysis.modes;
  require_memory((sizeof(double) + sizeof(int)) * size.matrix_entries +
                 sizeof(double) *
                     (size.factor_entries + vectors_per_state * states * size.freedoms));
}

}  // namespace floorfem::solver
