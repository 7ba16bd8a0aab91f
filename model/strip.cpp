// Decides whether a floor is a strip, and gathers its layers, ribs and loads over the width.
#include "model/strip.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/crossings.hpp"
#include "model/plan.hpp"
#include "model/rib_peaks.hpp"
#include "model/turn.hpp"

namespace floorfem::model {
namespace {

bool runs_along_x(const Segment& line) { return std::abs(line.to.y - line.from.y) <= same_place; }
bool runs_along_y(const Segment& line) { return std::abs(line.to.x - line.from.x) <= same_place; }
Box box_of(const Segment& line) { return bounds({line.from, line.to}); }

Range overlap_of(Range a, Range b) { return {std::max(a.from, b.from), std::min(a.to, b.to)}; }

/// A turned floor has its corners typed to the millimetre, and its grain to the degree.
constexpr double same_angle = 2e-3;

bool grain_across(const Layer& layer) {
  return has_grain(layer.material) && std::abs(std::cos(layer.angle)) < same_angle;
}

bool grain_along(const Layer& layer) {
  return !has_grain(layer.material) || std::abs(std::sin(layer.angle)) < same_angle;
}

std::optional<std::string> why_no_strip(const Floor& floor) {
  const Panel& panel = floor.panels.front();
  if (panel.mesh) return "the panel is an imported mesh";
  if (!panel.openings.empty()) return "the panel has an opening";
  if (!is_box(panel.outline))
    return "the panel is not a rectangle that lies square to its supports";
  if (!floor.beams.empty()) return "the floor rests on a beam that bends";
  for (const auto* layers : {&panel.layers, &panel.flange})
    for (const Layer& layer : *layers)
      if (!grain_along(layer) && !grain_across(layer)) return "a layer's grain is skew to the span";
  for (const Member& rib : panel.ribs)
    if (!runs_along_x(rib.line) && !runs_along_y(rib.line)) return "a rib is skew to the span";
  for (const Crossing& crossing : crossings_of(panel))
    if (crossing.kind == Crossing::Kind::cut && runs_along_x(panel.ribs[crossing.rib].line))
      return "ribs along the span are cut by others";
  const Range y = bounds(panel.outline).y;
  for (const Support& support : floor.supports)
    if (!support.line || !runs_along_y(*support.line) ||
        length(overlap_of(box_of(*support.line).y, y)) < length(y) - same_place)
      return fmt::format("{} is not a line across the whole width", support.name);
  return std::nullopt;
}

/// The strain along the span of one layer or rib, in each load case.
std::vector<double> span_strains(const Floor& floor, int layer, int rib) {
  const bool across =
      layer >= 0 && std::abs(std::cos(layer_of(floor.panels[0], layer).angle)) < same_angle;
  std::vector<double> strains;
  for (const LoadCase& load_case : floor.cases) {
    double sum = 0;
    for (const ImposedStrain& strain : load_case.strains)
      if (strain.layer == layer && strain.rib == rib) sum += across ? strain.across : strain.along;
    strains.push_back(sum);
  }
  return strains;
}

std::vector<double> span_strains(const Floor& floor, const StripPart& part) {
  return part.ribs.empty() ? span_strains(floor, part.layers[0], -1)
                           : span_strains(floor, -1, part.ribs[0]);
}

materials::SectionProperties layer_section(const Layer& layer, double width, double height,
                                           bool cross_layer) {
  materials::Material along = layer.material;
  along.G = flat_shear_modulus(along);
  if (grain_across(layer)) {
    along.E = along.E90;
    along.E_in_plane = along.E90_in_plane;
    along.G = along.G_rolling;
  }
  materials::CrossSection section = solid_section(along, width, height);
  if (along.E_in_plane > 0) section.EI = along.E * width * cube(height) / 12;
  // A cross layer is a joint that gives in rolling shear, under a uniform stress.
  if (cross_layer) section.GA = along.G * width * height;
  return properties_of(section);
}

/// The layers above the ribs, or with `hanger`, the flange under that part.
void add_layer_parts(const Floor& floor, Strip& strip, int hanger = -1) {
  const Panel& panel = floor.panels[0];
  const std::vector<Layer>& layers = hanger < 0 ? panel.layers : panel.flange;
  const int first = hanger < 0 ? 0 : count(panel.layers);
  const bool any_along = std::ranges::any_of(layers, grain_along);
  double depth = hanger < 0 ? 0 : thickness(panel) + rib_depth(panel);
  for (int i = 0; i < count(layers); ++i) {
    const Layer& layer = layers[i];
    const bool across = grain_across(layer);
    if (i > 0 && !layer.connection && layer.material == layers[i - 1].material &&
        across == grain_across(layers[i - 1]) &&
        span_strains(floor, first + i, -1) == span_strains(floor, first + i - 1, -1)) {
      StripPart& part = strip.parts.back();
      part.section =
          layer_section(layer, length(strip.y), materials::depth(part.section) + layer.thickness,
                        part.cross_layer);
      part.layers.push_back(first + i);
      for (Bars& bars : part.bars) bars.height += layer.thickness;
      part.name = layers_in_words(panel, part.layers[0], first + i);
    } else {
      const Connection connection = connection_above(layer);
      const bool on_ribs = hanger >= 0 && i == 0;
      depth += connection.gap;
      strip.parts.push_back(
          {.name = layers_in_words(panel, first + i, first + i),
           .material = layer.material,
           .section = layer_section(layer, length(strip.y), layer.thickness, across && any_along),
           .top = depth,
           .x = strip.x,
           .y = {strip.y},
           .cross_layer = across && any_along,
           .in_flange = hanger >= 0,
           .above = on_ribs ? hanger : count(strip.parts) - 1,
           .connection = connection,
           .rows = on_ribs                      ? strip.parts[hanger].rows
                   : connection.row_spacing > 0 ? length(strip.y) / connection.row_spacing
                                                : 1,
           .layers = {first + i}});
    }
    std::vector<Bars>& bars = strip.parts.back().bars;
    bars.insert(bars.end(), layer.bars.begin(), layer.bars.end());
    depth += layer.thickness;
  }
  if (hanger < 0) strip.parts.back().section.mass += panel.ceiling * length(strip.y);
}

/// The one part whose ribs carry the lower flange from end to end; negative if there is none such.
int flange_hanger(const Panel& panel, const Strip& strip) {
  int hanger = -1;
  for (int p = 0; p < count(strip.parts); ++p) {
    const StripPart& part = strip.parts[p];
    if (part.ribs.empty() || !carries_flange(panel, panel.ribs[part.ribs[0]])) continue;
    if (hanger >= 0 || length(part.x) < length(strip.x) - same_place) return -1;
    hanger = p;
  }
  return hanger;
}

/// Two ribs of a turned floor differ by rounding.
bool is_alike(Range a, Range b) {
  return std::abs(a.from - b.from) <= same_place && std::abs(a.to - b.to) <= same_place;
}

/// The rib's connection with its zones measured from its lowest x.
Connection forward_connection(const Member& rib) {
  Connection connection = rib.connection;
  if (rib.line.to.x < rib.line.from.x) {
    std::ranges::reverse(connection.zones);
    for (SpacingZone& zone : connection.zones)
      zone.along = {length(rib.line) - zone.along.to, length(rib.line) - zone.along.from};
    std::ranges::reverse(connection.positions);
    for (double& at : connection.positions) at = length(rib.line) - at;
  }
  return connection;
}

void add_rib_parts(const Floor& floor, Strip& strip) {
  const Panel& panel = floor.panels[0];
  const int layer_parts = count(strip.parts);
  for (int i = 0; i < count(panel.ribs); ++i) {
    const Member& rib = panel.ribs[i];
    if (!runs_along_x(rib.line)) continue;
    const Connection connection = forward_connection(rib);
    auto part = std::find_if(
        strip.parts.begin() + layer_parts, strip.parts.end(), [&](const StripPart& other) {
          return panel.ribs[other.ribs[0]].section == rib.section &&
                 is_alike(other.x, box_of(rib.line).x) && other.connection == connection &&

                 span_strains(floor, other) == span_strains(floor, -1, i);
        });
    if (part == strip.parts.end())
      part = strip.parts.insert(part, {.name = "ribs",
                                       .material = main_material(rib.section),
                                       .top = thickness(panel) + connection.gap,
                                       .x = box_of(rib.line).x,
                                       .above = layer_parts - 1,
                                       .connection = connection,
                                       .rows = 0});
    part->rows += 1;
    part->section = side_by_side(rib_properties(panel, rib), part->rows);
    const double half = breadth(rib.section) / 2;
    part->y.push_back({rib.line.from.y - half, rib.line.from.y + half});
    part->ribs.push_back(i);
  }
  if (count(strip.parts) > layer_parts + 1)
    for (int i = layer_parts; i < count(strip.parts); ++i)
      strip.parts[i].name = fmt::format("ribs {}", i - layer_parts + 1);
}

/// The part of the plan that a patch covers.
Box extent_of(const Floor& floor, const Patch& patch, const Box& plan) {
  const Polygon region = clip(rectangle(plan), region_of(patch));
  Box box = region.empty() ? plan : bounds(region);
  if (patch.shape == Patch::Shape::point)
    box = bounds(square_around(patch.at, patch.footprint, patch.axis));
  if (patch.shape == Patch::Shape::line) {
    const std::vector<Segment> parts = parts_on(floor.panels[0], patch.line);
    if (!parts.empty()) box = box_of(parts[0]);
  }
  // Clamped, so that a point a rounding error off the panel still has a range that ascends.
  const auto inside = [](Range a, Range b) {
    return Range{std::clamp(a.from, b.from, b.to), std::clamp(a.to, b.from, b.to)};
  };
  return {inside(box.x, plan.x), inside(box.y, plan.y)};
}

/// Adds the patches to `loads`. True if any covers less than the whole width.
bool add_strip_loads(const Floor& floor, const std::vector<Patch>& patches, const Strip& strip,
                     std::vector<StripLoad>& loads) {
  bool narrow = false;
  for (const Patch& patch : patches) {
    const Box box = extent_of(floor, patch, {strip.x, strip.y});
    narrow = narrow || length(box.y) < length(strip.y) - same_place;
    if (patch.window.size() > 2 && !is_box(patch.window) && length(box.x) > same_place) {
      constexpr int slices = 16;  // a skew patch changes its width along the span
      for (int i = 0; i < slices; ++i) {
        const Range x{std::lerp(box.x.from, box.x.to, 1.0 * i / slices),
                      std::lerp(box.x.from, box.x.to, (i + 1.0) / slices)};
        loads.push_back({x, patch.intensity * area(clip(patch.window, rectangle({x, strip.y})))});
      }
      continue;
    }
    loads.push_back({box.x, total(floor, patch),
                     patch.shape == Patch::Shape::point || length(box.x) <= same_place});
  }
  return narrow;
}

void add_strip_cases(const Floor& floor, const std::vector<StripLoad>& blocking, Strip& strip) {
  const double g = floor.analysis.gravity;
  for (const LoadCase& load_case : floor.cases) {
    StripCase& added = strip.cases.emplace_back(StripCase{.name = load_case.name});
    if (load_case.self_weight) {
      for (const StripPart& part : strip.parts) added.forces.push_back({part.x, g * mass_of(part)});
      for (const StripLoad& piece : blocking) added.forces.push_back({piece.x, g * piece.total});
    }
    if (add_strip_loads(floor, load_case.forces, strip, added.forces))
      strip.notes.push_back(fmt::format(
          "case {} loads part of the width, which the hand method and the beam spread over all "
          "of it; only the plate shows the local deflection",
          load_case.name));
  }
  for (const StripPart& part : strip.parts) {
    const std::vector<double> strains = span_strains(floor, part);
    for (size_t i = 0; i < strains.size(); ++i) strip.cases[i].strains.push_back(strains[i]);
  }
}

}  // namespace

Point place_on(const Strip& strip, double x) { return from_axes({x, middle(strip.y)}, strip.axis); }

Point span_direction(const Floor& floor) {
  for (const Support& support : floor.supports)
    if (support.line) return forward(left_of(direction(*support.line)));
  return is_box(floor.panels[0].outline) ? Point{1, 0} : main_direction(floor.panels[0]);
}

std::variant<Strip, std::string> as_strip(const Floor& drawn) {
  if (drawn.panels.size() != 1) return "the floor has several panels";
  const Point axis = span_direction(drawn);
  const Floor floor = in_axes(drawn, axis);
  if (auto reason = why_no_strip(floor)) return *reason;
  for (const Layer& layer : floor.panels[0].layers)
    if (axis.y != 0 && layer.connection && !layer.connection->zones.empty())
      return "the spacing of a layer's connectors changes along x, which is not the span";
  const Box plan = bounds(floor);
  Strip strip{.axis = axis,
              .x = plan.x,
              .y = plan.y,
              .probes = drawn.probes,
              .analysis = floor.analysis,
              .propped = floor.construction.propped};
  add_layer_parts(floor, strip);
  add_rib_parts(floor, strip);
  add_rib_peaks(strip);
  if (!floor.panels[0].flange.empty()) {
    const int hanger = flange_hanger(floor.panels[0], strip);
    if (hanger < 0) return "the lower flange does not hang on one kind of rib from end to end";
    add_layer_parts(floor, strip, hanger);
  }

  const auto whole_width = [&](std::optional<double> per_length) {
    return per_length ? std::optional(*per_length * length(plan.y)) : std::nullopt;
  };
  for (const Support& support : floor.supports)
    strip.supports.push_back(
        {support.name, support.line.value_or(Segment{}).from.x, support.type,
         whole_width(support.vertical_stiffness), whole_width(support.rotational_stiffness),
         whole_width(support.horizontal_stiffness), support.wall, support.lets_go});
  std::ranges::stable_sort(strip.supports, {}, &StripSupport::x);

  for (const Member& rib : floor.panels[0].ribs)
    if (!runs_along_x(rib.line))
      strip.masses.push_back({{rib.line.from.x, rib.line.from.x}, mass_of(rib)});
  if (!strip.masses.empty())
    strip.notes.emplace_back(
        "ribs across the span add only their mass to the hand method and the beam");
  // A factor for the whole panel would count the shear of its cross layers twice in the beam.
  if (floor.panels[0].shear_factor)
    strip.notes.emplace_back(
        "shear_factor acts in the plate alone; in the beam each layer shears on its own");
  add_strip_cases(floor, strip.masses, strip);
  add_strip_loads(floor, floor.masses, strip, strip.masses);
  return strip;
}

void scale_stiffness(StripPart& part, double factor) {
  scale_moduli(part.material, factor);
  for (double* stiffness : {&part.section.EA, &part.section.EI, &part.section.GA})
    *stiffness *= factor;
}

PartForces unloaded_part(const Strip& strip, int part) {
  const StripPart& given = strip.parts[part];
  return {.part = {.name = given.name,
                   .layer = given.layers.empty() ? -1 : given.layers[0],
                   .rib = given.ribs.empty() ? -1 : given.ribs[0]},
          .axis = {place_on(strip, 0), place_on(strip, 1)},
          .section = given.section,
          .cross_layer = given.cross_layer,
          .members = given.ribs.empty() ? 1 : given.rows};
}

}  // namespace floorfem::model
