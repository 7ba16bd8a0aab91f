// The formulas of EN 1995-1-1 for a uniform floor, and the test of whether a floor is one.
#include "design/vibration/floor_dynamics.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/hand/gamma_method.hpp"
#include "design/hand/scope.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// Per width, by the gamma method for a simple span of this length.
double stiffness_of_strip(const model::Strip& strip, model::Range x, double span) {
  const std::vector<CarryingPart> parts = carrying_parts(strip.parts, x);
  return parts.empty() ? 0 : gamma_section(parts, span).EI / length(strip.y);
}

/// Of the layers alone: ribs along the span add nothing, and blocking is left out.
double stiffness_across(const model::Panel& panel, double width) {
  const model::Box box = model::bounds(panel.outline);
  model::Panel turned{.outline = model::rectangle({box.y, box.x}), .layers = panel.layers};
  for (model::Layer& layer : turned.layers) {
    layer.angle += pi / 2;
    // Connectors lie in rows along the span, and are not counted on across it.
    if (layer.connection && !is_rigid(layer.connection->connector))
      layer.connection = model::Connection{.gap = layer.connection->gap};
  }
  const auto strip = model::as_strip({.panels = {turned}});
  return stiffness_of_strip(std::get<model::Strip>(strip), box.y, width);
}

double width_for_one_rib(const model::Strip& strip) {
  int ribs = 0;
  for (const model::StripPart& part : strip.parts) ribs += count(part.ribs);
  return ribs == 0 ? 0 : length(strip.y) / ribs;
}

/// Takes out the supports that run along a whole side of the floor, and says how many sides had
/// one.
int remove_side_supports(model::Floor& floor) {
  const model::Box plan = bounds(floor);
  int sides = 0;
  for (const double y : {plan.y.from, plan.y.to}) {
    const auto on_side = [&](const model::Support& support) {
      if (!support.line || support.vertical_stiffness) return false;
      const model::Box box = model::bounds({support.line->from, support.line->to});
      return length(box.y) <= model::same_place && contains(box.y, y) &&
             contains(box.x, plan.x.from) && contains(box.x, plan.x.to);
    };
    if (std::erase_if(floor.supports, on_side) > 0) ++sides;
  }
  return sides;
}

std::optional<std::string> why_not_uniform(const model::Strip& strip) {
  if (auto reason = why_no_hand_method(strip)) return reason;
  for (const model::StripSupport& support : strip.supports) {
    if (support.vertical_stiffness && std::isfinite(*support.vertical_stiffness))
      return fmt::format("{} gives way", support.name);
    if (support.type == model::SupportType::clamped || support.rotational_stiffness > 0.0)
      return fmt::format("{} restrains the floor's rotation", support.name);
  }
  for (const Bay& bay : bays_of(strip))
    if (bay.overhang && length(bay.x) > 0.05 * length(strip.x)) return "the floor has an overhang";
  return std::nullopt;
}

/// k_e,1 of the 2025 edition, for the shorter span over the longer.
double two_span_factor(double ratio) {
  constexpr std::array factors = {1.00, 1.09, 1.16, 1.21, 1.25, 1.28, 1.32, 1.36, 1.41};
  const double place = std::clamp(10 * (1 - ratio), 0.0, 8.0);
  const int i = std::min(static_cast<int>(place), 7);
  return factors[i] + (place - i) * (factors[i + 1] - factors[i]);
}

}  // namespace

std::variant<UniformFloor, std::string> as_uniform_floor(const model::Floor& floor,
                                                         const VibrationOptions& options) {
  UniformFloor uniform;
  model::Floor one_way = floor;
  one_way.cases.clear();
  uniform.four_edges = remove_side_supports(one_way) == 2;
  const auto side_view = model::as_strip(one_way);
  if (const auto* reason = std::get_if<std::string>(&side_view)) return *reason;
  const auto& strip = std::get<model::Strip>(side_view);
  if (auto reason = why_not_uniform(strip)) return *reason;
  const double area = length(strip.x) * length(strip.y);
  for (const model::Patch& mass : floor.masses)
    if (mass.shape != model::Patch::Shape::area ||
        model::total(floor, mass) < 0.999 * mass.intensity * area)
      return "a mass lies on part of the floor only";

  std::vector<Bay> spans = bays_of(strip);
  std::erase_if(spans, [](const Bay& bay) { return bay.overhang; });
  std::sort(spans.begin(), spans.end(), [](const Bay& a, const Bay& b) { return a.span > b.span; });
  uniform.span = spans.front().span;
  if (spans.size() == 2) uniform.second_span = spans.back().span;
  uniform.width = options.width_is_span ? uniform.span : options.width.value_or(length(strip.y));
  uniform.EI_L = options.EI_L.value_or(stiffness_of_strip(strip, spans.front().x, uniform.span));
  uniform.EI_T = options.EI_T.value_or(stiffness_across(floor.panels[0], uniform.width));
  uniform.mass = model::total_mass(floor) / area;
  uniform.rib_spacing = width_for_one_rib(strip);
  if (uniform.EI_T <= 0)
    return "the floor has no stiffness across the span; give design.vibration.EI_T";
  return uniform;
}

DynamicsFound dynamics_by_formulas(const UniformFloor& floor, VibrationMethod method) {
  const double L = floor.span, B = floor.width, r = std::pow(floor.EI_L / floor.EI_T, 0.25);
  DynamicsFound found;
  found.steps = {{"L", L, units::m, "the longest span, taken as simply supported"},
                 {"B", B, units::m, "width of the floor"},
                 {"m", floor.mass, units::kg_per_m2, "vibrating mass"},
                 {"EI_L", floor.EI_L, units::MNm2_per_m, "along the span"},
                 {"EI_T", floor.EI_T, {"Nm2/m", "kNm2/m", 1e3}, "across it"},
                 {"r", r, units::none, "(EI_L / EI_T)^0.25"}};
  double f_1 = pi / (2 * square(L)) * std::sqrt(floor.EI_L / floor.mass);
  std::string factors;
  const auto multiply = [&](const Step& factor) {
    f_1 *= factor.value;
    factors += factor.symbol + ' ';
    found.steps.push_back(factor);
  };
  if (method == VibrationMethod::edition_2025 && floor.second_span > 0)
    multiply({"k_e,1", two_span_factor(floor.second_span / L), units::none, "two spans"});
  if (method == VibrationMethod::edition_2025 && floor.four_edges)
    multiply({"k_e,2", std::sqrt(1 + std::pow(L / (B * r), 4)), units::none,
              "four edges: sqrt(1 + (L / B)^4 EI_T / EI_L)"});
  const double B_ef = std::min(std::max(0.95 * L / r, floor.rib_spacing), B);
  found.dynamics = {.span = L,
                    .frequency = f_1,
                    .modal_mass = floor.mass * L * B / 4,
                    .point_deflection = 1e3 * cube(L) / (48 * floor.EI_L * B_ef),
                    .aspect = B / L * r};
  found.steps.insert(
      found.steps.end(),
      {{"f_1", f_1, units::Hz, factors + "pi / (2 L^2) sqrt(EI_L / m)"},
       {"B_ef", B_ef, units::m, "0.95 L / r, at least the width for one rib and at most B"},
       {"w_1kN", found.dynamics.point_deflection, units::mm, "1 kN L^3 / (48 EI_L B_ef)"},
       {"M*", found.dynamics.modal_mass, units::kg, "m L B / 4"}});
  return found;
}

DynamicsFound dynamics_by_plate(const PlateDynamics& plate, double span,
                                std::optional<double> aspect) {
  DynamicsFound found{
      .dynamics = {span, plate.frequency, plate.modal_mass, plate.point_deflection, aspect},
      .steps = {{"f_1", plate.frequency, units::Hz, "the lowest vertical mode"},
                {"M*", plate.modal_mass, units::kg, "its modal mass"},
                {"w_1kN", plate.point_deflection, units::mm,
                 fmt::format("at x = {:.3g} m, y = {:.3g} m", plate.at.x, plate.at.y)}}};
  // Mode n of a uniform floor lies at f_1 sqrt(1 + (n / aspect)^4), so 3^0.25 aspect of them are
  // below 2 f_1.
  const auto below = std::count_if(plate.frequencies.begin(), plate.frequencies.end(),
                                   [&](double f) { return f <= 2 * plate.frequency; });
  if (!aspect && below < count(plate.frequencies)) {
    found.dynamics.aspect = static_cast<double>(below) / std::pow(3, 0.25);
    found.steps.push_back({"(B / L) r", found.dynamics.aspect.value_or(0), units::none,
                           fmt::format("estimated: {} modes up to 2 f_1, over 3^0.25", below)});
  }
  return found;
}

}  // namespace floorfem::design
