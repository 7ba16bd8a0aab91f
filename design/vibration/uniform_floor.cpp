// Takes the sizes from the bays, and the stiffness from the gamma method.
#include "design/vibration/uniform_floor.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/actions.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/hand/method.hpp"
#include "design/hand/scope.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

namespace {

using model::Point;

/// Rules of the 2025 edition, 9.3, which are taken for all methods.
constexpr double ignored_area = 0.15, ignored_side = 0.4;

bool has_small_openings(const model::Panel& panel, Point axis) {
  const auto is_short = [&](const model::Polygon& opening, Point way) {
    return length(model::extent_along({.outline = opening}, way)) <=
           ignored_side * length(extent_along(panel, way));
  };
  return area(panel) >= (1 - ignored_area) * area(panel.outline) &&
         std::ranges::all_of(panel.openings, [&](const model::Polygon& opening) {
           return is_short(opening, axis) && is_short(opening, left_of(axis));
         });
}

/// Without small openings, and without the walls along its span.
model::Floor as_one_way(model::Floor floor, Point axis) {
  floor.cases.clear();
  for (model::Panel& panel : floor.panels)
    if (!panel.mesh && has_small_openings(panel, axis)) panel.openings.clear();
  const model::Range sides = extent_along(floor.panels[0], left_of(axis));
  std::erase_if(floor.supports, [&](const model::Support& support) {
    if (!support.line || !runs_along({.line = *support.line}, axis)) return false;
    const double level = dot(support.line->from, left_of(axis));
    return std::min(std::abs(level - sides.from), std::abs(level - sides.to)) <= model::same_place;
  });
  return floor;
}

bool is_simply_supported(const model::Floor& floor, const model::Strip& strip) {
  const auto is_simple = [](const model::StripSupport& support) {
    return std::isinf(support.vertical_stiffness.value_or(materials::rigid)) &&
           support.type != model::SupportType::clamped &&
           support.rotational_stiffness.value_or(0) == 0;
  };
  const auto is_even = [&](const model::Patch& mass) {
    return mass.shape == model::Patch::Shape::area &&
           total(floor, mass) >= 0.999 * mass.intensity * plan_area(floor);
  };
  constexpr double short_overhang = 0.05;
  return std::ranges::all_of(strip.supports, is_simple) &&
         std::ranges::all_of(floor.masses, is_even) &&
         std::ranges::none_of(bays_of(strip), [&](const StripBay& bay) {
           return bay.overhang && length(bay.x) > short_overhang * length(strip.x);
         });
}

/// The UK rule counts the joists alone.
model::Panel as_counted(model::Panel panel, const VibrationOptions& options) {
  if (options.method == VibrationMethod::uk)
    for (model::Member& rib : panel.ribs) rib.connection = {.gap = rib.connection.gap};
  return panel;
}

}  // namespace

UniformFloor uniform_bay(const model::Floor& floor, const Bay& bay,
                         const VibrationOptions& options) {
  const model::Panel& panel = floor.panels[bay.panel];
  const Point across = left_of(bay.axis);
  const std::vector<BearingLine> lines = bearing_lines(floor);
  const auto ahead = distance_ahead(lines, bay.softest, bay.axis),
             behind = distance_ahead(lines, bay.softest, -1 * bay.axis);
  UniformFloor uniform{.span = ahead && behind && !bay.overhang ? *ahead + *behind : bay.span,
                       .four_edges = distance_ahead(lines, bay.softest, across) &&
                                     distance_ahead(lines, bay.softest, -1 * across)};
  uniform.on_beams = std::ranges::any_of(lines, [&](const BearingLine& line) {
    return line.beam >= 0 &&
           distance(line.line, bay.softest) <= uniform.span / 2 + model::same_place;
  });
  // A panel that is not joined to its neighbours vibrates alone.
  const bool alone = std::ranges::none_of(floor.joints, [&](const model::Joint& joint) {
    return std::ranges::count(joint.panels, bay.panel) > 0 &&
           (joint.vertical_stiffness > 0 || joint.topping_runs_on);
  });
  const double own_width =
      std::min(length(model::extent_along({.outline = corners_in(floor, bay)}, across)),
               alone ? length(extent_along(panel, across)) : materials::rigid);
  uniform.width = options.width_is_span ? uniform.span : options.width.value_or(own_width);
  const FloorStiffness EI = stiffness_of(as_counted(panel, options), bay.axis, uniform.span,
                                         uniform.width, options.method == VibrationMethod::austria);
  uniform.EI_L = options.EI_L.value_or(EI.along);
  uniform.EI_T = options.EI_T.value_or(EI.across);
  uniform.mass = model::structural_mass({.panels = {panel}}) / area(panel) +
                 (total_mass(floor) - structural_mass(floor)) / plan_area(floor);
  const auto ribs = std::ranges::count_if(
      panel.ribs, [&](const model::Member& rib) { return runs_along(rib, bay.axis); });
  if (ribs > 0)
    uniform.rib_spacing = length(extent_along(panel, across)) / static_cast<double>(ribs);
  // Joists on both edges have one gap fewer than there are of them.
  if (ribs > 1 && options.method == VibrationMethod::uk) {
    uniform.rib_spacing = 0;
    for (const model::Member& rib : panel.ribs)
      if (runs_along(rib, bay.axis))
        uniform.rib_spacing = std::max(uniform.rib_spacing, design::own_width(panel, rib));
    uniform.EI_L = options.EI_L.value_or(EI.along * length(extent_along(panel, across)) /
                                         static_cast<double>(ribs) / uniform.rib_spacing);
  }
  return uniform;
}

const Bay& span_at(const std::vector<Bay>& bays, Point p) {
  return *std::ranges::max_element(bays, {}, [&](const Bay& bay) {
    return std::tuple(!bay.overhang, contains(bay, p), bay.span);
  });
}

std::variant<UniformFloor, std::string> as_uniform_floor(const model::Floor& floor,
                                                         const std::vector<Bay>& bays,
                                                         const VibrationOptions& options) {
  const Bay& longest = *std::ranges::max_element(
      bays, {}, [](const Bay& bay) { return std::pair(!bay.overhang, bay.span); });
  const model::Floor one_way = as_one_way(floor, longest.axis);
  const auto side_view = model::as_strip(one_way);
  if (const auto* reason = std::get_if<std::string>(&side_view)) return *reason;
  const auto& strip = std::get<model::Strip>(side_view);
  const auto hand = hand_method(strip);
  if (const auto* reason = std::get_if<std::string>(&hand)) return *reason;

  UniformFloor uniform = uniform_bay(floor, longest, options);
  if (uniform.EI_T <= 0)
    return "the floor has no stiffness across the span; give design.vibration.EI_T";
  std::vector<double> spans;
  for (const StripBay& bay : bays_of(strip)) {
    const double a = length(bay.x);
    if (bay.overhang)
      uniform.tip_give =
          std::max(uniform.tip_give, square(a) * (a + (longest.overhang ? 0 : uniform.span)) / 3);
    else
      spans.push_back(bay.span);
  }
  if (spans.size() == 2) uniform.second_span = std::ranges::min(spans);
  if (!is_simply_supported(one_way, strip)) {
    const auto& whole = std::get<HandResult>(hand);
    uniform.frequency =
        whole.frequency *
        (options.EI_L ? std::sqrt(*options.EI_L * length(strip.y) / whole.EI_ef) : 1);
  }
  return uniform;
}

}  // namespace floorfem::design
