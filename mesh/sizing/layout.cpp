// Finds the lines that cells must follow, and the places where they must be small.
#include "mesh/sizing/layout.hpp"

#include <algorithm>
#include <array>

#include "base/numbers.hpp"
#include "mesh/sizing/limits.hpp"
#include "model/plan.hpp"

namespace floorfem::mesh {
namespace {

using model::Segment;

/// Cells at a singular point, as a share of the others: three halvings.
constexpr double singular_share = 1.0 / 8;

// These are multiples of the finest detail.
constexpr double smallest_cell = 4;
constexpr double probing_step = 10;   ///< from a point, to see what lies beside it
constexpr double narrowest_gap = 20;  ///< that a line can be meant to leave beside another
constexpr double long_stretch = 250;  ///< over which such a gap makes a grazing angle

/// The part of an edge that has the line beside it.
Segment stretch_beside(const Segment& edge, const Segment& line) {
  return {nearest_on(edge, line.from), nearest_on(edge, line.to)};
}

/// A support that crosses an edge at a grazing angle was meant to lie on it, and carries only a
/// part of it.
void refuse_grazing(const model::Panel& panel, const NamedLine& support, double detail) {
  const Segment& line = support.line;
  for (const Segment& edge : edges(panel)) {
    const Segment stretch = stretch_beside(edge, line);
    const double from = distance(line, stretch.from), to = distance(line, stretch.to);
    const double gap = std::max(from, to);
    if (gap <= model::same_place || gap > narrowest_gap * detail ||
        length(stretch) < long_stretch * detail)
      continue;
    const auto is_outside = [&](Point p) {
      return !contains(panel, point_at(line, station(line, p)));
    };
    const bool leaves = (from > model::same_place && is_outside(stretch.from)) ||
                        (to > model::same_place && is_outside(stretch.to));
    const bool touches = std::min(from, to) <= model::same_place ||
                         is_outside(stretch.from) != is_outside(stretch.to);
    if (leaves && touches)
      throw InputError(fmt::format(
          "{} strays up to {:.1f} mm from the edge of panel \"{}\" between ({:.6g}, {:.6g}) and "
          "({:.6g}, {:.6g}) m, and would carry only a part of it; run it through the edge's "
          "corners",
          support.name, 1e3 * gap, panel.name, edge.from.x, edge.from.y, edge.to.x, edge.to.y));
  }
}

bool is_near(const model::Panel& panel, Point p, double reach) {
  return contains(panel, p) || std::ranges::any_of(edges(panel), [&](const Segment& edge) {
           return distance(edge, p) <= reach;
         });
}

void add_spot(Layout& layout, const model::Panel& panel, Point at, double footprint,
              int cells = 1) {
  const double size =
      std::max(layout.fineness.spot_size * footprint / cells, smallest_cell * layout.detail);
  if (layout.fineness.spot_size > 0 && footprint > 0 && size < layout.fineness.size &&
      is_near(panel, at, footprint / 2))
    layout.spots.push_back({at, size, std::max(size, footprint)});
}

void add_singular(Layout& layout, Point at) {
  double size = singular_share * layout.fineness.size;
  if (layout.fineness.corner_size > 0) size = std::min(size, layout.fineness.corner_size);
  layout.singular.push_back({at, std::max(size, smallest_cell * layout.detail)});
}

/// Between two supports that meet at the angle a, the error of the deflection falls only as the
/// cell size to the power 2 (pi / a - 1).
void add_supported_corner(Layout& layout, Point at, double cosine) {
  constexpr double error_left = 0.05;  // of that on an even mesh
  const double power = 2 * (pi / std::acos(cosine) - 1);
  add_singular(layout, at);
  double& size = layout.singular.back().size;
  if (layout.fineness.corner_size > 0)
    size = std::clamp(std::pow(error_left, 1 / power) * layout.fineness.size, layout.detail, size);
}

/// Rows that widen from the edge of a bearing, or from a line that has none.
void add_ridge(Layout& layout, const Segment& line, double bearing) {
  constexpr double widening = 2.5;
  const double first = layout.fineness.ridge_strip;

  if (first == 0) return;
  Rows rows{line};
  if (bearing > 0) rows.reaches.push_back(bearing / 2);
  double reach = bearing / 2;
  for (int row = 0; first * std::pow(widening, row) < layout.fineness.size / 2; ++row)
    rows.reaches.push_back(reach += first * std::pow(widening, row));
  std::ranges::reverse(rows.reaches);
  layout.rows.push_back(std::move(rows));
}

/// Whether the panel lies on both sides of some of the line, by more than a seat's overhang.
bool runs_over(const Layout& layout, const model::Panel& panel, const Segment& line) {
  const Point side = (thickness(panel) + layout.detail) * left_of(direction(line));
  return std::ranges::any_of(std::array{0.05, 0.5, 0.95}, [&](double share) {
    const Point p = point_at(line, share * length(line));
    return contains(panel, p + side) && contains(panel, p - side);
  });
}

void add_point_support(Layout& layout, const model::Panel& panel, Point at, double bearing) {
  if (bearing == 0 && contains(panel, at)) layout.corners.push_back(at);
  add_spot(layout, panel, at, bearing);
}

/// The ends of a support that stops inside the panel, or part of the way along an edge. Crossed
/// boards carry the peak there on in narrow bands, which whole rows of a grid must follow.
void add_loose_ends(Layout& layout, const model::Panel& panel, const Segment& line) {
  const double step = probing_step * layout.detail;
  for (const auto& [end, other] : {line, Segment{line.to, line.from}}) {
    if (!contains(panel, end) || !contains(panel, end + step * unit(end - other))) continue;
    add_singular(layout, end);
    if (layout.fineness.has_bands) layout.spots.push_back(layout.singular.back());
  }
}

/// Where a support meets an edge at an obtuse angle, as in a skew slab. Supports that follow a
/// curve turn too gently to count.
void add_obtuse_corners(Layout& layout, const model::Panel& panel) {
  constexpr double obtuse = -0.2, nearly_straight = -0.906;  // cosines of 102 and 155 degrees
  const auto is_supported = [&](Point p) {
    return std::ranges::any_of(layout.lines, [&](const NamedLine& other) {
      return distance(other.line, p) <= model::same_place;
    });
  };
  const std::vector<Segment> boundary = edges(panel);
  for (const NamedLine& support : layout.lines)
    for (const auto& [end, other] : {support.line, Segment{support.line.to, support.line.from}})
      for (const Segment& edge : boundary)
        for (const Point corner : {edge.from, edge.to}) {
          const double step = probing_step * layout.detail;
          if (distance(edge, end) > model::same_place || distance(corner, end) < step) continue;
          const Point along = unit(corner - end);
          const double cosine = dot(along, unit(other - end));
          if (cosine >= obtuse) continue;
          if (!is_supported(end + step * along))
            add_singular(layout, end);
          else if (cosine > nearly_straight)
            add_supported_corner(layout, end, cosine);
        }
}

void add_support(Layout& layout, const model::Panel& panel, const model::Support& support) {
  const bool holds_twist = support.type != model::SupportType::vertical &&
                           !support.vertical_stiffness && support.wall == 0 && !support.lets_go;
  const bool holds_moment =
      support.type == model::SupportType::clamped || support.rotational_stiffness;
  if (support.line) {
    refuse_grazing(panel, {*support.line, support.name}, layout.detail);
    const std::vector<Segment> parts = parts_on(panel, *support.line);
    for (const Segment& part : parts) {
      layout.lines.push_back({part, support.name});
      if (holds_twist) layout.held.push_back(part);
      if (holds_moment || support.wall > 0 || runs_over(layout, panel, part))
        add_ridge(layout, part, support.wall);
    }
    if (!parts.empty()) add_loose_ends(layout, panel, *support.line);
  } else if (support.at) {
    add_point_support(layout, panel, *support.at, support.under_beam ? 0 : support.bearing);
  } else if (panel.mesh) {
    for (const auto& group : panel.mesh->groups) {
      if (group.name != support.group) continue;
      if (holds_twist) layout.held_groups.push_back(&group);
      for (const int node : group.points)
        add_spot(layout, panel, panel.mesh->nodes[node], support.bearing);
    }
  }
}

/// The slab alone carries a rib's whole reaction over the gap to a support just ahead of it.
void add_short_rib_ends(Layout& layout, const model::Member& rib,
                        const std::vector<NamedLine>& supports) {
  for (const auto& [end, other] : {rib.line, Segment{rib.line.to, rib.line.from}})
    for (const NamedLine& support : supports) {
      const double gap = distance(support.line, end);
      const bool ahead = distance(support.line, end + gap * unit(end - other)) < gap / 2;
      const double size = std::max(gap, breadth(rib.section));
      if (gap > model::same_place && ahead && size < layout.fineness.size)
        layout.spots.push_back({end, size});
    }
}

std::vector<Point> reentrant_corners(const model::Panel& panel) {
  constexpr double gentle_turn = 0.55;  // radians; a twelve-sided opening is still round
  std::vector<Point> corners;
  const auto add = [&](const model::Polygon& polygon, double inward) {
    const size_t n = polygon.size();
    for (size_t i = 0; i < n; ++i) {
      const Point in = polygon[i] - polygon[(i + n - 1) % n];
      const Point out = polygon[(i + 1) % n] - polygon[i];
      if (inward * std::atan2(cross(in, out), dot(in, out)) < -gentle_turn)
        corners.push_back(polygon[i]);
    }
  };
  add(panel.outline, 1);
  for (const model::Polygon& opening : panel.openings) add(opening, -1);
  return corners;
}

/// A force just across the edge of a joint bends this side too.
void add_forces_beside(Layout& layout, const model::Floor& floor, const model::Panel& panel,
                       const Segment& edge) {
  for (const model::LoadCase& load_case : floor.cases)
    for (const model::Patch& force : load_case.forces)
      if (force.shape == model::Patch::Shape::point && force.footprint > 0 &&
          !is_near(panel, force.at, force.footprint / 2))
        add_spot(layout, panel, nearest_on(edge, force.at), 2 * distance(edge, force.at));
}

/// Both panels are graded where either is: a joint between very unequal cells is too soft.
void add_joint(Layout& layout, const model::Floor& floor, const model::Joint& joint, int index) {
  const model::Panel& other = floor.panels[joint.panels[joint.panels[0] == index ? 1 : 0]];
  for (const Segment& edge : common_edges(floor.panels[index], other)) {
    layout.corners.insert(layout.corners.end(), {edge.from, edge.to});
    if (floor.panels[index].mesh) layout.lines.push_back({edge, "the joint"});
    add_forces_beside(layout, floor, floor.panels[index], edge);
  }
  for (const Point corner : reentrant_corners(other))
    if (contains(floor.panels[index], corner)) add_singular(layout, corner);
}

/// Whether cell sides can follow the line without slivers between it and `other`.
bool keeps_clear(const Layout& layout, const Segment& line, const Segment& other) {
  constexpr double sharp_wedge = 0.3;  // the sine of 17 degrees
  const bool parallel = std::abs(cross(direction(line), direction(other))) < sharp_wedge;
  const double clearance =
      std::max(narrowest_gap * layout.detail, parallel ? layout.fineness.size / 6 : 0);
  return std::ranges::all_of(
      std::array{distance(other, line.from), distance(other, line.to), distance(line, other.from),
                 distance(line, other.to)},
      [&](double gap) { return gap >= clearance || (!parallel && gap <= model::same_place); });
}

/// A shear-flexible plate has a kink under a line load or mass, such as a partition, which no cell
/// can hold within it. Cell sides follow the line, unless it would cut ribs at a slant.
void add_loaded_line(Layout& layout, const model::Panel& panel, const Segment& line) {
  const auto is_slanting = [&](const model::Member& rib) {
    const Point axis = direction(rib.line), step = line.to - line.from;
    return std::min(std::abs(cross(axis, step)), std::abs(dot(axis, step))) > model::same_place;
  };
  if (panel.mesh || std::ranges::any_of(panel.ribs, is_slanting)) return;
  std::vector<Segment> others = edges(panel);
  for (const NamedLine& other : layout.lines) others.push_back(other.line);
  for (const Segment& part : parts_on(panel, line))
    if (length(part) > layout.fineness.size / 2 &&
        std::ranges::all_of(others,
                            [&](const Segment& other) { return keeps_clear(layout, part, other); }))
      layout.lines.push_back({part, "a line load or mass"});
}

/// A short line, or an area smaller than a cell, has a footprint like that of a point.
void add_patch(Layout& layout, const model::Panel& panel, const model::Patch& patch) {
  const auto carries_it = [&](const model::Member& rib) {
    return std::max(distance(rib.line, patch.line.from), distance(rib.line, patch.line.to)) <=
           model::same_place;
  };
  if (patch.shape == model::Patch::Shape::line && std::ranges::none_of(panel.ribs, carries_it)) {
    add_loaded_line(layout, panel, patch.line);
    add_spot(layout, panel, 0.5 * (patch.line.from + patch.line.to), length(patch.line), 4);
  }
  if (patch.shape == model::Patch::Shape::point) add_spot(layout, panel, patch.at, patch.footprint);
  if (patch.shape == model::Patch::Shape::area && patch.box) {
    const auto [x, y] = *patch.box;
    add_spot(layout, panel, {middle(x), middle(y)}, std::max(length(x), length(y)));
  }
}

}  // namespace

Layout layout_of(const model::Floor& floor, int index, const Fineness& fineness) {
  const model::Panel& panel = floor.panels[index];
  Layout layout{.fineness = fineness, .detail = finest_detail(bounds(floor))};

  for (const model::Support& support : floor.supports) add_support(layout, panel, support);
  add_obtuse_corners(layout, panel);
  for (const model::Member& beam : floor.beams) {
    if (!beam.under_deck) continue;
    refuse_grazing(panel, {beam.line, beam.name}, layout.detail);
    for (const Segment& part : parts_on(panel, beam.line)) {
      layout.lines.push_back({part, beam.name});
      if (runs_over(layout, panel, part)) add_ridge(layout, part, 0);
    }
    for (const double post : beam.posts)
      add_point_support(layout, panel, point_at(beam.line, post), 0);
  }
  const std::vector<NamedLine> supports = layout.lines;
  for (int r = 0; r < count(panel.ribs); ++r) {
    const model::Member& rib = panel.ribs[r];
    layout.lines.push_back({rib.line, fmt::format("rib {}", r + 1)});
    if (r < count(fineness.rib_sides) && fineness.rib_sides[r])
      layout.rows.push_back({rib.line, {breadth(rib.section) / 2}});
    add_short_rib_ends(layout, rib, supports);
  }

  for (const model::Joint& joint : floor.joints)
    if (joint.panels[0] == index || joint.panels[1] == index)
      add_joint(layout, floor, joint, index);

  for (const model::LoadCase& load_case : floor.cases)
    for (const model::Patch& force : load_case.forces) add_patch(layout, panel, force);
  for (const model::Patch& mass : floor.masses) add_patch(layout, panel, mass);

  for (const Point corner : reentrant_corners(panel)) add_singular(layout, corner);
  return layout;
}

}  // namespace floorfem::mesh
