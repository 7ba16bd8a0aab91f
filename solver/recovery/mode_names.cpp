// Counts the sign changes of a mode along and across the span.
#include "solver/recovery/mode_names.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/recovery/interpolation.hpp"

namespace floorfem::solver {
namespace {

constexpr int points_in_section = 61;
/// Of the peak: a ripple below the first is no wave, and an edge above the second is no support.
constexpr double ripple_share = 0.03, moving_edge_share = 0.3;

double largest_size(const std::vector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

int sign_changes(const std::vector<double>& values) {
  const double ripple = ripple_share * largest_size(values);
  int changes = 0;
  double last = 0;
  for (const double value : values) {
    if (std::abs(value) <= ripple) continue;
    if (value * last < 0) ++changes;
    last = value;
  }
  return changes;
}

/// A free floor has no whole half-waves, so its nodal lines are counted.
std::string waves(int changes, bool free) {
  const int n = free ? changes : changes + 1;
  return fmt::format("{} {}{}", n, free ? "nodal line" : "half-wave", n == 1 ? "" : "s");
}

/// Across a line support, and as near to x as can be; failing that, along the longest side.
model::Point naming_direction(const model::Floor& floor) {
  std::vector<model::Point> spans;
  for (const model::Support& support : floor.supports)
    if (support.line) spans.push_back(left_of(direction(*support.line)));
  if (!spans.empty())
    return *std::ranges::max_element(spans, {}, [](model::Point span) { return std::abs(span.x); });
  const std::vector<model::Segment> all = sides(floor.panels[0].outline);
  return direction(
      *std::ranges::max_element(all, {}, [](const model::Segment& side) { return length(side); }));
}

/// Evenly spaced points over the floor's extent, on the line through `through`.
void add_section_points(const model::Floor& floor, model::Point through, model::Point along,
                        std::vector<model::Point>& points) {
  model::Range extent;
  for (const model::Panel& panel : floor.panels)
    for (const model::Point corner : panel.outline) {
      extent.from = std::min(extent.from, dot(corner - through, along));
      extent.to = std::max(extent.to, dot(corner - through, along));
    }
  for (int i = 0; i < points_in_section; ++i)
    points.push_back(through +
                     std::lerp(extent.from, extent.to, (i + 0.5) / points_in_section) * along);
}

std::string plate_mode_name(const std::vector<double>& along, const std::vector<double>& across,
                            bool free) {
  const int lengthwise = sign_changes(along), crosswise = sign_changes(across);
  if (crosswise == 0) return "bending, " + waves(lengthwise, free);
  const bool edges_move = std::min(std::abs(across.front()), std::abs(across.back())) >
                          moving_edge_share * largest_size(across);
  if (crosswise == 1 && edges_move)
    return lengthwise == (free ? 1 : 0) ? "torsion" : "torsion, " + waves(lengthwise, free);
  if (free) return fmt::format("bending, {} x {} nodal lines", lengthwise, crosswise);
  if (edges_move)
    return fmt::format("cross bending, {}, {} across", waves(lengthwise, false),
                       waves(crosswise, true));
  return fmt::format("bending, {} x {} half-waves", lengthwise + 1, crosswise + 1);
}

/// The one panel that moves, where the others stay under a fifth of it.
std::string moving_panel(const model::Floor& floor, const mesh::Mesh& mesh,
                         const std::vector<double>& w) {
  std::vector<double> sizes(floor.panels.size());
  for (int i = 0; i < count(w); ++i)
    sizes[mesh.node_panel[i]] = std::max(sizes[mesh.node_panel[i]], std::abs(w[i]));
  const auto largest = std::ranges::max_element(sizes);
  if (count(sizes) == 1 ||
      std::ranges::count_if(sizes, [&](double size) { return size > *largest / 5; }) != 1)
    return "";
  return ", " + in_words(floor.panels[largest - sizes.begin()]);
}

}  // namespace

void name_beam_modes(bool free, Result& result) {
  for (Mode& mode : result.modes)
    mode.description = mode.vertical_share < mainly_vertical
                           ? "along the span"
                           : "bending, " + waves(sign_changes(mode.deflection), free);
}

void name_plate_modes(const model::Floor& floor, const std::vector<model::Point>& peaks,
                      Result& result) {
  const model::Point span = naming_direction(floor);
  std::vector<model::Point> points;
  for (const model::Point peak : peaks)
    for (const model::Point along : {span, left_of(span)})
      add_section_points(floor, peak, along, points);
  const auto weights = weights_at(result.mesh, points);
  for (int m = 0; m < count(result.modes); ++m) {
    Mode& mode = result.modes[m];
    const auto section = [&](int which) {
      std::vector<double> values;
      for (int i = 0; i < points_in_section; ++i)
        if (const auto& at = weights[(2 * m + which) * points_in_section + i]; !at.empty())
          values.push_back(interpolate(at, mode.deflection));
      return values;
    };
    if (mode.vertical_share < mainly_vertical) {
      mode.description = mode.vertical_share < slightly_vertical ? "in plane" : "mostly in plane";
    } else {
      mode.description = plate_mode_name(section(0), section(1), is_free(floor)) +
                         moving_panel(floor, result.mesh, mode.deflection);
    }
  }
}

}  // namespace floorfem::solver
