// Finds what touches a bearing, and puts the give of its cross grain in series with the support.
#include "solver/plate/bearings.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/members/beam_line.hpp"
#include "solver/members/seating.hpp"
#include "solver/plate/bonded.hpp"
#include "solver/plate/parts.hpp"
#include "solver/plate/ribs.hpp"

namespace floorfem::solver {

namespace {

using model::Point;
using model::Range;

/// How far the panel reaches from a point on it, against a direction and with it.
Range reach_of(const model::Panel& panel, Point at, Point direction, double furthest) {
  for (const model::Segment& part :
       parts_on(panel, {at - furthest * direction, at + furthest * direction}))
    if (distance(part, at) <= 2 * model::same_place)
      return {dot(part.from - at, direction), dot(part.to - at, direction)};
  return {};
}

double felt_within(const model::Panel& panel, double bearing) {
  return bearing / 2 + materials::depths_felt * thickness(panel);
}

/// A stretch of a rib that lies on a bearing.
struct RibContact {
  int rib = 0;
  Range along;
  double width = 0;
  bool lengthwise = false;  ///< the rib lies along the wall
};

std::optional<RibContact> contact_of(const model::Panel& panel, int r, const model::Segment& wall,
                                     double bearing) {
  const model::Member& rib = panel.ribs[r];
  const double b = rib.section.pieces.back().width;
  const Point normal = left_of(direction(wall));
  const double start = dot(rib.line.from - wall.from, normal),
               end = dot(rib.line.to - wall.from, normal);
  const Range whole{0, length(rib.line)};
  if (std::max(std::abs(start), std::abs(end)) <= bearing / 2) {
    const double from = station(rib.line, wall.from), to = station(rib.line, wall.to);
    const Range along = borne({std::min(from, to), std::max(from, to)}, whole);
    if (length(along) <= least_contact * bearing) return std::nullopt;
    return RibContact{r, along, std::min(b, bearing), true};
  }
  if (std::abs(end - start) <= model::same_place) return std::nullopt;
  const double rate = whole.to / (end - start), half = std::abs(rate) * bearing / 2;
  const Range along = borne({-start * rate - half, -start * rate + half}, whole);
  const double on_wall = station(wall, point_at(rib.line, middle(along)));
  if (length(along) <= least_contact * bearing || !contains(Range{0, length(wall)}, on_wall))
    return std::nullopt;
  return RibContact{r, along, b};
}

/// The give of the latest seats, since most are alike.
struct KnownGives {
  std::vector<materials::Slice> slices;
  std::map<std::array<long, 3>, materials::Give> by_seat;
};

materials::Give give_of(KnownGives& known, const std::vector<materials::Slice>& slices,
                        materials::Seat seat) {
  if (slices != known.slices) known = {slices, {}};
  double felt = 0;
  for (const materials::Slice& slice : slices) felt += materials::depths_felt * slice.thickness;
  const auto steps = [&](double length) {
    return std::lround(std::min(length, felt) / model::same_place);
  };
  const auto [entry, is_new] =
      known.by_seat.try_emplace({steps(seat.length), steps(seat.before), steps(seat.after)});
  if (is_new) entry->second = give_on_wall(slices, seat);
  return entry->second;
}

/// `spring` is this contact's share of the support's own stiffness.
void rest_rib(const model::Member& given, const MemberLine& rib, const RibContact& contact,
              const Restraint& spring, int ground, Point across, KnownGives& known,
              System& system) {
  const Point axis = direction(given.line);
  const double area = contact.width * length(contact.along);
  std::vector<materials::Slice> slices = slices_of(given.section);
  if (contact.lengthwise) slices[0].angle = pi / 2;
  Seating seating{
      .area = area,
      .give = give_of(known, slices,
                      contact.lengthwise ? materials::Seat{contact.width}
                                         : seat_of(contact.along, {0, length(given.line)}))};
  seating.give.coupled *= dot(across, axis);
  LinearForm tilt;
  for (const LinePoint& point : points_along(rib.stations, contact.along)) {
    const double share = point.weight / length(contact.along);
    const RibMovement moved =
        rib_movement(given, rib, point_at(given.line, point.x), depth(given.section));
    if (contact.lengthwise)
      restrain_seated(
          system,
          {moved.up - term(ground), toward(given, moved, across), share * area, seating.give},
          {share * spring.vertical, 0, share * spring.horizontal});
    seating.lift += share * (moved.up - term(ground));
    seating.slide += share * toward(given, moved, across);
    tilt += share * (dot(across, axis) * rib_field_at(rib, &MemberNode::twist, point.x) +
                     cross(across, axis) * rib_field_at(rib, &MemberNode::beta, point.x));
  }
  if (contact.lengthwise) return;
  restrain_seated(system, seating, spring);
  // The wall stays level along its length, and so resists the rib's twist.
  restrain(system, tilt,
           square(contact.width) / 12 / (1 / spring.vertical + seating.give.up / area));
}

void warn_of_bare_wall(const model::Panel& given, const model::Support& support,
                       const model::Segment& wall, const std::vector<RibContact>& contacts,
                       System& system) {
  constexpr double wider_than_a_bay = 2.5;  // m, between joists or ribs
  std::vector<double> places;
  for (const RibContact& contact : contacts) {
    if (contact.lengthwise) return;
    places.push_back(station(wall, point_at(given.ribs[contact.rib].line, middle(contact.along))));
  }
  for (const model::Segment& part : parts_on(given, wall))
    places.insert(places.end(), {station(wall, part.from), station(wall, part.to)});
  std::ranges::sort(places);
  if (contacts.size() == 1 || std::ranges::adjacent_find(places, [](double a, double b) {
                                return b - a > wider_than_a_bay;
                              }) != places.end())
    add_notices(
        system.relaxed,
        {{"supports.on_ribs",
          fmt::format(
              "{} has a bearing, so it carries {} by its ribs alone, and few of them reach it; "
              "if the slab rests on it too, end the support short of the ribs or leave out bearing",
              support.name, in_words(given))}});
}

void rest_slab(const model::Floor& floor, const model::Support& support, int ground, int p,
               const std::vector<mesh::Edge>& edges, Point across, PlateModel& plate) {
  const model::Panel& given = floor.panels[p];
  const PanelModel& panel = plate.panels[p];
  const Point normal = left_of(direction(support.line.value_or(model::Segment{})));
  const std::vector<materials::Slice> slices = slices_of(given, std::atan2(normal.y, normal.x));
  const Blend underside = bonded_sections(panel, across).back().at_underside;
  const Restraint restraint = restraint_of(support);
  KnownGives known;
  for (const auto& [node, own_length] : node_lengths(plate.mesh, edges)) {
    const Point at = plate.mesh.nodes[node];
    const Range reach = reach_of(given, at, normal, felt_within(given, support.wall));
    const Range contact = borne({-support.wall / 2, support.wall / 2}, reach);
    if (length(contact) <= least_contact * support.wall) continue;
    const model::Patch line{.shape = model::Patch::Shape::line,
                            .line = {at + contact.from * normal, at + contact.to * normal}};
    LinearForm nodes;
    double covered = 0;
    for (const auto& [place, weight] : samples(plate.mesh, plate.index, line)) {
      if (plate.mesh.cells[place.cell].panel != p) continue;
      nodes += weight * interpolated(plate, place, [](int other) { return term(other); });
      covered += weight;
    }
    nodes = collected(1 / covered * nodes);

    const double share = own_length * share_of_support(floor, at);
    Seating seating{nodes - term(ground),
                    {},
                    own_length * length(contact),
                    give_of(known, slices, seat_of(contact, reach))};
    seating.give.coupled *= dot(across, normal);
    if (restraint.horizontal > 0)
      for (const auto& [other, factor] : nodes)
        seating.slide += factor * blended(panel, underside, other, across);
    restrain_seated(plate.system, seating,
                    {share * restraint.vertical, 0, share * restraint.horizontal});
  }
}

}  // namespace

void add_wall_bearing(const model::Floor& floor, const model::Support& support, int ground,
                      int panel, const std::vector<mesh::Edge>& edges, Point across,
                      PlateModel& plate) {
  const model::Panel& given = floor.panels[panel];
  const model::Segment wall = support.line.value_or(model::Segment{});
  std::vector<RibContact> contacts;
  double area = 0, borne_length = 0;
  for (int r = 0; r < count(given.ribs); ++r)
    if (const auto contact = contact_of(given, r, wall, support.wall)) {
      contacts.push_back(*contact);
      area += contact->width * length(contact->along);
    }
  if (contacts.empty()) {
    rest_slab(floor, support, ground, panel, edges, across, plate);
    return;
  }
  warn_of_bare_wall(given, support, wall, contacts, plate.system);
  for (const model::Segment& part : parts_on(given, wall))
    borne_length += length(part) * share_of_support(floor, 0.5 * (part.from + part.to));
  const Restraint restraint = restraint_of(support);
  KnownGives known;
  for (const RibContact& contact : contacts) {
    const double share = borne_length * contact.width * length(contact.along) / area;
    const Restraint spring{share * restraint.vertical, 0, share * restraint.horizontal};
    const model::Member& rib = given.ribs[contact.rib];
    const MemberLine& line = plate.panels[panel].ribs[contact.rib];
    rest_rib(rib, line, contact, spring, ground, across, known, plate.system);
  }
}

bool rest_rib_on_column(const model::Floor& floor, int panel, Point at, double bearing,
                        double stiffness, int ground, PlateModel& plate) {
  const model::Panel& given = floor.panels[panel];
  const int deepest = rib_at(given, at);
  if (deepest < 0) return false;
  const model::Member& rib = given.ribs[deepest];
  const MemberLine& line = plate.panels[panel].ribs[deepest];
  const Range whole{0, length(rib.line)};
  const double centre = station(rib.line, at);
  const Range contact = borne({centre - bearing / 2, centre + bearing / 2}, whole);
  const double area = length(contact) * std::min(bearing, rib.section.pieces.back().width);
  restrain(plate.system, rib_movement(rib, line, at, 0).up - term(ground),
           1 / (1 / stiffness +
                give_on_wall(slices_of(rib.section), seat_of(contact, whole)).up / area));
  return true;
}

double column_give(const model::Panel& panel, Point at, double bearing) {
  // Along and across the nearest edge, so that the give turns with the floor.
  const Point along = direction(std::ranges::min(
      edges(panel), {}, [&](const model::Segment& edge) { return distance(edge, at); }));
  std::array<materials::Seat, 2> seats;
  for (int i = 0; i < 2; ++i) {
    const Range reach =
        reach_of(panel, at, i == 0 ? along : left_of(along), felt_within(panel, bearing));
    const Range contact = borne({-bearing / 2, bearing / 2}, reach);
    seats[i] = length(contact) > least_contact * bearing ? seat_of(contact, reach)
                                                         : materials::Seat{bearing / 2, 0, 0};
  }
  return give_on_patch(slices_of(panel, std::atan2(along.y, along.x)), seats[0], seats[1]) /
         (seats[0].length * seats[1].length);
}

}  // namespace floorfem::solver
