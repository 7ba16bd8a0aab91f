// Areas, lengths, masses and connector places of a floor.
#include "model/plan.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "model/geometry/polygons.hpp"
#include "model/geometry/snap.hpp"

namespace floorfem::model {
namespace {

/// Distances along `line` at which it meets an edge of the panel.
void add_crossings(const Panel& panel, const Segment& line, std::vector<double>& stations) {
  const Point along = direction(line);
  for (const auto& [a, b] : edges(panel)) {
    const double da = cross(along, a - line.from);
    const double db = cross(along, b - line.from);
    if (std::abs(da) <= same_place) {
      stations.push_back(station(line, a));
    } else if (da * db < 0 && std::abs(db) > same_place) {
      stations.push_back(station(line, a + (da / (da - db)) * (b - a)));
    }
  }
}

/// The stretches between the stations whose middles are `on` the floor, neighbours joined.
template <class On>
std::vector<Range> stretches_where(const Segment& line, std::vector<double> stations, On on) {
  stations.push_back(length(line));
  std::ranges::sort(stations);
  std::vector<Range> stretches;
  double from = 0;
  for (double to : stations) {
    to = std::min(to, length(line));
    if (to - from <= same_place) continue;
    if (on(point_at(line, (from + to) / 2))) {
      if (stretches.empty() || stretches.back().to != from) stretches.push_back({from, to});
      stretches.back().to = to;
    }
    from = to;
  }
  return stretches;
}

}  // namespace

double area(const Panel& panel) {
  double sum = area(panel.outline);
  for (const Polygon& opening : panel.openings) sum -= area(opening);
  return sum;
}

double area_inside(const Panel& panel, const Polygon& window) {
  double sum = area(clip(panel.outline, window));
  for (const Polygon& opening : panel.openings) sum -= area(clip(opening, window));
  return sum;
}

bool contains(const Panel& panel, Point p) {
  return contains(panel.outline, p) &&
         std::ranges::none_of(panel.openings, [&](const Polygon& hole) {
           return contains(hole, p) && distance_to_boundary(hole, p) > same_place;
         });
}

std::vector<Segment> edges(const Panel& panel) {
  std::vector<Segment> all = sides(panel.outline);
  for (const Polygon& opening : panel.openings)
    for (const Segment& side : sides(opening)) all.push_back(side);
  return all;
}

std::vector<Segment> parts_on(const Panel& panel, const Segment& line) {
  std::vector<double> stations;
  add_crossings(panel, line, stations);
  std::vector<Segment> parts;
  for (const Range part :
       stretches_where(line, stations, [&](Point p) { return contains(panel, p); }))
    parts.push_back({point_at(line, part.from), point_at(line, part.to)});
  return parts;
}

double length_on_floor(const Floor& floor, const Segment& line) {
  std::vector<double> stations;
  for (const Panel& panel : floor.panels) add_crossings(panel, line, stations);
  const auto is_on = [&](Point p) {
    return std::ranges::any_of(floor.panels,
                               [&](const Panel& panel) { return contains(panel, p); });
  };
  double sum = 0;
  for (const Range stretch : stretches_where(line, stations, is_on)) sum += length(stretch);
  return sum;
}

std::vector<Segment> common_edges(const Panel& a, const Panel& b) {
  std::vector<Segment> common;
  const std::vector<Segment> others = edges(b);
  for (const Segment& edge : edges(a))
    for (const Segment& other : others)
      if (const auto shared = shared_stretch(edge, other))
        common.push_back({point_at(edge, shared->from), point_at(edge, shared->to)});
  return common;
}

Box bounds(const Floor& floor) {
  std::vector<Point> corners;
  for (const Panel& panel : floor.panels)
    corners.insert(corners.end(), panel.outline.begin(), panel.outline.end());
  return bounds(corners);
}

double thickness(const Panel& panel) {
  double sum = 0;
  for (const Layer& layer : panel.layers)
    sum += layer.thickness + (layer.connection ? layer.connection->gap : 0);
  return sum;
}

double rib_depth(const Panel& panel) {
  double deepest = 0;
  for (const Member& rib : panel.ribs)
    deepest = std::max(deepest, rib.connection.gap + depth(rib.section));
  return deepest;
}

Point main_direction(const Panel& panel) {
  constexpr double parallel = 1e-3, clearly = 1.01;
  Point main = direction(
      std::ranges::max(sides(panel.outline), {}, [](const Segment& side) { return length(side); }));
  for (const Layer& layer : panel.layers)
    if (has_grain(layer.material) && !layer.floating) {
      main = {std::cos(layer.angle), std::sin(layer.angle)};
      break;
    }

  double most = 0;
  std::vector<Point> tried;
  for (const Member& rib : panel.ribs) {
    const Point along = direction(rib.line);
    if (std::ranges::any_of(tried,
                            [&](Point other) { return std::abs(cross(along, other)) < parallel; }))
      continue;
    tried.push_back(along);
    double sum = 0;
    for (const Member& other : panel.ribs)
      if (other.crossing != AtCrossing::cut &&
          std::abs(cross(along, direction(other.line))) < parallel)
        sum += length(other.line) * breadth(other.section) * cube(depth(other.section));
    if (sum <= clearly * most) continue;
    most = sum;
    main = along;
  }
  return forward(main);
}

bool carries_flange(const Panel& panel, const Member& rib) {
  return !panel.flange.empty() &&
         rib.connection.gap + depth(rib.section) >= rib_depth(panel) - same_place;
}

materials::SectionProperties rib_properties(const Panel& panel, const Member& rib) {
  return carries_flange(panel, rib) ? between_flanges(rib.section) : properties_of(rib.section);
}

std::string layers_in_words(const Panel& panel, int first, int last) {
  const bool in_flange = first >= count(panel.layers);
  if (in_flange && last - first + 1 == count(panel.flange)) return "lower flange";
  const int offset = in_flange ? 1 - count(panel.layers) : 1 + panel.layers_left_out;
  const char* of = in_flange ? "lower flange, " : "";
  return first == last ? fmt::format("{}layer {}", of, first + offset)
                       : fmt::format("{}layers {} to {}", of, first + offset, last + offset);
}

std::vector<const materials::Material*> materials_in(const Floor& floor) {
  std::vector<const materials::Material*> all;
  const auto add = [&](const std::vector<Member>& members) {
    for (const Member& member : members)
      for (const materials::SectionPiece& piece : member.section.pieces)
        all.push_back(&piece.material);
  };
  for (const Panel& panel : floor.panels) {
    for (const auto* layers : {&panel.layers, &panel.flange})
      for (const Layer& layer : *layers) all.push_back(&layer.material);
    add(panel.ribs);
  }
  add(floor.beams);
  return all;
}

std::vector<std::string> caveats_of(const Floor& floor) {
  std::vector<std::string> all;
  for (const materials::Material* material : materials_in(floor)) {
    if (material->caveat.empty()) continue;
    const std::string text =
        fmt::format("{}, unless the file says otherwise: {}", material->name, material->caveat);
    if (std::ranges::count(all, text) == 0) all.push_back(text);
  }
  return all;
}

double mass_per_area(const Panel& panel) {
  double sum = panel.ceiling;
  for (const auto* layers : {&panel.layers, &panel.flange})
    for (const Layer& layer : *layers) sum += layer.material.density * layer.thickness;
  return sum;
}

double structural_mass(const Floor& floor) {
  double sum = 0;
  for (const Panel& panel : floor.panels) {
    sum += mass_per_area(panel) * area(panel);
    for (const Member& rib : panel.ribs) sum += mass_of(rib);
  }
  for (const Member& beam : floor.beams) sum += mass_of(beam);
  return sum;
}

double total(const Floor& floor, const Patch& patch) {
  if (patch.shape == Patch::Shape::point) return patch.intensity;
  if (patch.shape == Patch::Shape::line)
    return patch.intensity * length_on_floor(floor, patch.line);
  double covered = 0;
  const Polygon region = region_of(patch);
  for (int i = 0; const Panel& panel : floor.panels) {
    if (patch.panel < 0 || patch.panel == i)
      covered += region.empty() ? area(panel) : area_inside(panel, region);
    ++i;
  }
  return patch.intensity * covered;
}

double total_mass(const Floor& floor) {
  double sum = structural_mass(floor);
  for (const Patch& mass : floor.masses) sum += total(floor, mass);
  return sum;
}

double total_load(const Floor& floor, const LoadCase& load_case) {
  double sum = load_case.self_weight ? floor.analysis.gravity * structural_mass(floor) : 0;
  for (const Patch& force : load_case.forces) sum += total(floor, force);
  return sum;
}

bool starts_stack(const Panel& panel, int layer) {
  if (layer == 0) return true;
  const Layer& own = panel.layers[layer];
  if (own.connection && !is_rigid(own.connection->connector)) return true;
  return !panel.shear_factor &&
         (own.connection || own.material.isotropic != panel.layers[layer - 1].material.isotropic);
}

int end_of_stack(const Panel& panel, int layer) {
  int end = layer + 1;
  while (end < count(panel.layers) && !starts_stack(panel, end)) ++end;
  return end;
}

int rib_at(const Panel& panel, Point p) {
  int deepest = -1;
  for (int r = 0; r < count(panel.ribs); ++r) {
    const Member& rib = panel.ribs[r];
    if (distance(rib.line, p) <= breadth(rib.section) / 2 + same_place &&
        contains(Range{0, length(rib.line)}, station(rib.line, p)) &&
        (deepest < 0 || depth(rib.section) > depth(panel.ribs[deepest].section)))
      deepest = r;
  }
  return deepest;
}

int panels_at(const Floor& floor, Point p) {
  return static_cast<int>(
      std::ranges::count_if(floor.panels, [&](const Panel& panel) { return contains(panel, p); }));
}

bool is_free(const Floor& floor) { return floor.supports.empty() && floor.beams.empty(); }

std::vector<SpacingZone> spacing_zones(const Connection& connection, double member_length) {
  std::vector<SpacingZone> zones;
  double reached = 0;
  const auto extend = [&](double to, double spacing) {
    to = std::min(to, member_length);
    if (to - reached <= same_place) return;
    zones.push_back({{reached, to}, spacing});
    reached = to;
  };
  for (const SpacingZone& zone : connection.zones) {
    extend(zone.along.from, connection.spacing);
    extend(zone.along.to, zone.spacing);
  }
  extend(member_length, connection.spacing);
  return zones;
}

std::vector<double> connector_stations(const Connection& connection, double member_length) {
  std::vector<double> stations;
  if (!materials::is_spring(connection.connector) || connection.connector.continuous)
    return stations;
  if (!connection.positions.empty()) return connection.positions;
  for (const auto& [along, spacing] : spacing_zones(connection, member_length)) {
    // One that was meant for the very end stays, though the member's typed length is a little
    // short.
    const double allowance = std::min(typed_within, spacing / 4);
    for (int i = 0; (i + 0.5) * spacing <= length(along) + allowance; ++i)
      stations.push_back(std::min(along.from + (i + 0.5) * spacing, along.to));
  }
  return stations;
}

ConnectorModel model_of(const Connection& connection, ConnectorModel asked) {
  return connection.connector.continuous ? ConnectorModel::smeared : asked;
}

Connection part_of(Connection connection, Range along) {
  std::vector<double>& positions = connection.positions;
  if (positions.empty()) {
    for (SpacingZone& zone : connection.zones)
      zone.along = {std::max(zone.along.from, along.from) - along.from,
                    std::min(zone.along.to, along.to) - along.from};
    std::erase_if(connection.zones,
                  [](const SpacingZone& zone) { return length(zone.along) <= same_place; });
    return connection;
  }
  std::erase_if(positions, [&](double at) {
    return at < along.from - typed_within || at > along.to + typed_within;
  });
  if (positions.empty()) return {.connector = {.name = "none"}, .gap = connection.gap};
  for (double& at : positions) at = std::clamp(at - along.from, 0.0, length(along));
  connection.zones.clear();
  for (int i = 0; i < count(positions); ++i) {
    const Range own{
        i == 0 ? 0 : std::midpoint(positions[i - 1], positions[i]),
        i + 1 == count(positions) ? length(along) : std::midpoint(positions[i], positions[i + 1])};
    connection.zones.push_back({own, length(own)});
  }
  connection.spacing = length(along) / count(positions);
  return connection;
}

double common_area(const Panel& a, const Panel& b) {
  const auto with_b = [&](const Polygon& polygon) {
    double sum = common_area(polygon, b.outline);
    for (const Polygon& opening : b.openings) sum -= common_area(polygon, opening);
    return sum;
  };
  double sum = with_b(a.outline);
  for (const Polygon& opening : a.openings) sum -= with_b(opening);
  return sum;
}

std::string in_words(const Panel& panel) {
  return panel.name.starts_with("panel ") ? panel.name : "panel " + panel.name;
}

std::optional<Point> on_floor(const Floor& floor, Point p) {
  if (std::ranges::any_of(floor.panels, [&](const Panel& panel) { return contains(panel, p); }))
    return p;
  for (const Panel& panel : floor.panels)
    for (const Segment& edge : edges(panel))
      if (distance(edge, p) <= typed_within) return nearest_on(edge, p);
  return std::nullopt;
}

Range extent_along(const Panel& panel, Point direction) {
  const auto level = [&](Point p) { return dot(p, direction); };
  const auto [low, high] = std::ranges::minmax(panel.outline, {}, level);
  return {level(low), level(high)};
}

bool corners_may_lift(const Floor& floor) {
  const auto is_across = [](const Support& a, const Support& b) {
    constexpr double skew = 0.1;
    return a.lets_go && a.line && b.line &&
           std::abs(cross(direction(*a.line), direction(*b.line))) > skew;
  };
  return std::ranges::any_of(floor.supports, [&](const Support& a) {
    return std::ranges::any_of(floor.supports, [&](const Support& b) { return is_across(a, b); });
  });
}

bool has_curves(const Floor& floor) {
  const auto of_member = [](const Member& member) {
    return member.connection.connector.curve.has_value();
  };
  const auto of_layer = [](const Layer& layer) {
    return layer.connection && layer.connection->connector.curve;
  };
  return std::ranges::any_of(floor.beams, of_member) ||
         std::ranges::any_of(floor.panels, [&](const Panel& panel) {
           return std::ranges::any_of(panel.ribs, of_member) ||
                  std::ranges::any_of(panel.layers, of_layer) ||
                  std::ranges::any_of(panel.flange, of_layer);
         });
}

}  // namespace floorfem::model
