// A slab without torsion carries a force on a width of 0.9 L (EI_across / EI_along)^0.25, as a beam
// across the span on an elastic bed does. At a free edge the width is a quarter to a half of that.
#include "design/hand/widths.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <variant>

#include "base/numbers.hpp"
#include "design/hand/gamma_method.hpp"
#include "design/hand/scope.hpp"
#include "model/plan.hpp"
#include "model/turn.hpp"

namespace floorfem::design {

namespace {

constexpr double spreading_share = 0.9;

/// `panel` spans along x. Layers that lie skew to that are taken along the nearer axis.
double stiffness_along_x(model::Panel panel, double span, bool net_section) {
  for (auto* layers : {&panel.layers, &panel.flange})
    for (model::Layer& layer : *layers) layer.angle = pi / 2 * std::round(layer.angle / (pi / 2));
  auto side_view = model::as_strip({.panels = {panel}});
  if (std::holds_alternative<std::string>(side_view)) {  // the flange hangs on unlike ribs
    panel.flange.clear();
    side_view = model::as_strip({.panels = {panel}});
  }
  const auto& strip = std::get<model::Strip>(side_view);
  std::vector<CarryingPart> parts = carrying_parts(strip.parts, strip.x);
  for (CarryingPart& part : parts) part.rolling_slip = net_section ? 0 : part.rolling_slip;
  return parts.empty() ? 0 : gamma_section(parts, span).EI / length(strip.y);
}

double widest_own_width(const model::Panel& panel, const model::StripPart& part) {
  double widest = 0;
  for (const int rib : part.ribs) widest = std::max(widest, own_width(panel, panel.ribs[rib]));
  return widest;
}

/// The ribs share the load of a strip by their stiffness.
double even_concentration(const model::Panel& panel, const model::Strip& strip) {
  double EI = 0, worst = 1;
  for (const model::StripPart& part : strip.parts) EI += part.ribs.empty() ? 0 : part.section.EI;
  for (const model::StripPart& part : strip.parts)
    if (!part.ribs.empty() && length(part.x) > length(strip.x) / 2)
      worst = std::max(worst, widest_own_width(panel, part) /
                                  (length(strip.y) * part.section.EI / part.rows / EI));
  return worst;
}

/// H = G t^3 / 6 of each glued stack, with its softest layer. The ribs' own torsion is left out.
double twisting_stiffness(const model::Panel& panel) {
  double H = 0;
  for (int first = 0, last = 0; first < count(panel.layers); first = last) {
    last = end_of_stack(panel, first);
    double G = panel.layers[first].material.G, t = 0;
    for (int i = first; i < last; ++i) {
      G = std::min(G, panel.layers[i].material.G);
      t += panel.layers[i].thickness;
    }
    H += G * cube(t) / 6;
  }
  return H;
}

/// The width, per span, that carries a half sine of load along the free edge of a wide orthotropic
/// plate: (EI_T / EI_L)^0.25 (1 + 2 a) / (pi sqrt(2 + 2 a)), with a = H / sqrt(EI_L EI_T) up to 1.
double reach_at_free_edge(const model::Panel& panel, const FloorStiffness& EI) {
  if (EI.along * EI.across <= 0) return 0;
  const double a = std::min(twisting_stiffness(panel) / std::sqrt(EI.along * EI.across), 1.0);
  return std::pow(EI.across / EI.along, 0.25) * (1 + 2 * a) / (pi * std::sqrt(2 + 2 * a));
}

/// The span over which a load at this station spreads: all of it in the middle, none at a support.
double spreading_span(const model::Strip& strip, double x) {
  for (const StripBay& bay : bays_of(strip)) {
    if (!contains(bay.x, x)) continue;
    const double from = x - bay.x.from, to = bay.x.to - x;
    if (!bay.overhang) return 4 * from * to / bay.span;
    return 2 * (bay.x.from >= strip.supports.back().x - model::same_place ? from : to);
  }
  return 0;
}

}  // namespace

bool runs_along(const model::Member& rib, model::Point axis) {
  constexpr double ten_degrees = 0.17;
  return std::abs(cross(direction(rib.line), axis)) < ten_degrees;
}

FloorStiffness stiffness_of(const model::Panel& given, model::Point axis, double span, double width,
                            bool net_section) {
  const model::Range x = extent_along(given, axis), y = extent_along(given, left_of(axis));
  model::Panel panel = in_axes(model::Floor{.panels = {given}}, axis).panels[0];
  panel.outline = model::rectangle({x, y});
  panel.openings.clear();
  panel.mesh.reset();
  // The ribs that a cut through the middle meets, or would but for an opening.
  std::vector<model::Member> ribs;
  for (model::Member rib : panel.ribs) {
    const double level = std::midpoint(rib.line.from.y, rib.line.to.y);
    const auto is_same = [&](const model::Member& other) {
      return std::abs(other.line.from.y - level) < breadth(rib.section) / 2;
    };
    if (!runs_along(rib, {1, 0}) || std::ranges::any_of(ribs, is_same)) continue;
    if (length(rib.line) < length(x) - model::same_place) rib.connection.zones.clear();
    rib.line = {{x.from, level}, {x.to, level}};
    ribs.push_back(std::move(rib));
  }
  panel.ribs = std::move(ribs);

  model::Panel crosswise{.outline = model::rectangle({y, x}), .layers = panel.layers};
  for (model::Layer& layer : crosswise.layers) {
    layer.angle += pi / 2;
    // Connectors lie in rows along the span, and are not counted on across it.
    if (layer.connection && !is_rigid(layer.connection->connector))
      layer.connection = model::Connection{.gap = layer.connection->gap};
  }
  return {stiffness_along_x(panel, span, net_section),
          stiffness_along_x(crosswise, width, net_section)};
}

double own_width(const model::Panel& panel, const model::Member& rib) {
  const model::Point axis = direction(rib.line), across = left_of(axis);
  const double level = dot(rib.line.from, across), half = length(rib.line) / 2;
  model::Range carried = extent_along(panel, across);
  for (const model::Member& other : panel.ribs) {
    const auto [from, to] =
        std::minmax({station(rib.line, other.line.from), station(rib.line, other.line.to)});
    if (!runs_along(other, axis) || std::min(to, 2 * half) - std::max(from, 0.0) < half / 2)
      continue;
    const double halfway =
        std::midpoint(level, dot(0.5 * (other.line.from + other.line.to), across));
    if (halfway < level - model::same_place) carried.from = std::max(carried.from, halfway);
    if (halfway > level + model::same_place) carried.to = std::min(carried.to, halfway);
  }
  return length(carried);
}

double concentration(const model::Floor& floor, const model::Strip& strip,
                     const model::LoadCase& load_case) {
  const model::Panel& panel = floor.panels[0];
  const double width = length(strip.y),
               span = std::ranges::max(bays_of(strip), {}, &StripBay::span).span;
  const FloorStiffness EI = stiffness_of(panel, strip.axis, span, width);
  const double reach = EI.along > 0 ? spreading_share * std::pow(EI.across / EI.along, 0.25) : 1;
  const double at_edge = reach_at_free_edge(panel, EI);
  const double even = reach * span >= width ? 1 : even_concentration(panel, strip);
  const auto ribs = std::ranges::count_if(
      panel.ribs, [&](const model::Member& rib) { return runs_along(rib, strip.axis); });
  const double narrowest = ribs > 0 ? width / static_cast<double>(ribs) : 2 * thickness(panel);

  double all = load_case.self_weight ? floor.analysis.gravity * structural_mass(floor) : 0,
         weighted = even * all;
  for (const model::Patch& patch : load_case.forces) {
    std::vector<model::Point> corners = clip(panel.outline, region_of(patch));
    if (patch.shape == model::Patch::Shape::line) corners = {patch.line.from, patch.line.to};
    if (patch.shape == model::Patch::Shape::point) corners = {patch.at};
    if (corners.empty()) continue;
    for (model::Point& p : corners) p = in_axes(p, strip.axis);
    const auto [x, y] = model::bounds(corners);
    // A wide load at an edge gains nothing from the floor beside it, which it tilts.
    const double carrying =
        std::max({length(y),
                  at_edge * spreading_span(strip, std::clamp(middle(x), strip.x.from, strip.x.to)),
                  narrowest});
    const double force = std::abs(total(floor, patch));
    all += force;
    weighted += force * std::max(even, width / carrying);
  }
  return all > 0 ? weighted / all : 1;
}

}  // namespace floorfem::design
