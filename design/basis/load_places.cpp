// Finds the spans of each rib and beam.
#include "design/basis/load_places.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

using model::Point;

/// Where the rib passes over walls and beams, and the ends at which it hangs on another rib.
model::Member as_held(const model::Panel& panel, model::Member rib,
                      const std::vector<BearingLine>& lines) {
  constexpr double past = 1e-3;
  const Point along = direction(rib.line);
  const double end = length(rib.line);
  rib.posts.clear();
  for (double at = -past; at < end;) {
    const std::optional<double> ahead = distance_ahead(lines, point_at(rib.line, at), along);
    if (!ahead || at + *ahead > end + past) break;
    rib.posts.push_back(std::clamp(at + *ahead, 0.0, end));
    at += *ahead + past;
  }
  for (const double at : {0.0, end})
    if (std::ranges::any_of(panel.ribs, [&](const model::Member& other) {
          return std::abs(cross(direction(other.line), along)) > past &&
                 distance(other.line, point_at(rib.line, at)) <= breadth(other.section);
        }))
      rib.posts.push_back(at);
  std::ranges::sort(rib.posts);
  return rib;
}

void add_places(const model::Member& member, std::vector<MemberPlace>& places) {
  const double width = member.section.pieces.empty() ? 0 : breadth(member.section);
  const auto add = [&](double at, std::optional<double> support = {}) {
    places.push_back({member.line, at, width, support});
  };
  for (const BeamSpan& stretch : spans_of(member)) {
    const auto [from, to] = stretch.along;
    if (to - from < 2 * width + model::same_place) continue;
    add(!stretch.held_at_start ? from : !stretch.held_at_end ? to : middle(stretch.along));
    // Nearer than its depth, a load goes straight into the support.
    const double clear = member.section.pieces.empty() ? 0 : depth(member.section);
    if (clear == 0 || 4 * clear > to - from || !stretch.held_at_start || !stretch.held_at_end)
      continue;
    add(from + clear, from);
    add(to - clear, to);
  }
}

bool are_alike(const model::Member& a, const model::Member& b) {
  constexpr double close = 0.01;
  const auto same_spans = [&](auto first) {
    return std::ranges::equal(spans_of(a), std::vector(first, first + count(spans_of(b))),
                              [&](const BeamSpan& p, const BeamSpan& q) {
                                return std::abs(length(p.along) - length(q.along)) < close;
                              });
  };
  const std::vector<BeamSpan> others = spans_of(b);
  return a.section == b.section && a.connection.connector == b.connection.connector &&
         std::abs(cross(direction(a.line), direction(b.line))) < close &&
         (same_spans(others.begin()) || same_spans(others.rbegin()));
}

/// A member that has a wide gap beside it gets less help, so that one is tried too.
std::vector<MemberPlace> places_on(std::vector<model::Member> members) {
  std::vector<MemberPlace> places;
  while (!members.empty()) {
    const model::Member first = members.front();
    const auto unlike =
        std::stable_partition(members.begin(), members.end(),
                              [&](const model::Member& other) { return are_alike(first, other); });
    std::vector<model::Member> group(members.begin(), unlike);
    members.erase(members.begin(), unlike);
    const auto level = [across = left_of(direction(first.line))](const model::Member& member) {
      return dot(member.line.from, across);
    };
    std::ranges::stable_sort(group, {}, level);
    const int last = count(group) - 1;
    const auto gap = [&](int i) {
      return level(group[std::min(i + 1, last)]) - level(group[std::max(i - 1, 0)]);
    };
    const double usual = gap(last / 2);
    constexpr double wider = 1.1;
    for (int i = 0; i <= last; ++i)
      if (i == 0 || i == last || i == last / 2 || i == (last + 1) / 2 ||
          gap(i) > wider * usual + model::same_place)
        add_places(group[i], places);
  }
  return places;
}

}  // namespace

std::vector<MemberPlace> places_on_ribs(const model::Floor& floor) {
  const std::vector<BearingLine> lines = bearing_lines(floor);
  std::vector<model::Member> ribs;
  for (const model::Panel& panel : floor.panels)
    for (const model::Member& rib : panel.ribs) ribs.push_back(as_held(panel, rib, lines));
  return places_on(std::move(ribs));
}

std::vector<MemberPlace> places_on_beams(const model::Floor& floor) {
  std::vector<model::Member> beams = floor.beams;
  std::erase_if(beams, [](const model::Member& beam) { return !beam.under_deck; });
  std::vector<MemberPlace> places = places_on(std::move(beams));
  std::erase_if(places, [&](const MemberPlace& place) {
    return panels_at(floor, point_at(place.line, place.at)) == 0;
  });
  return places;
}

std::vector<Point> places_in(const model::Floor& floor, const Bay& bay, double footprint) {
  const Point across = left_of(bay.axis);
  const model::Panel& panel = floor.panels[bay.panel];
  std::vector<Point> places{bay.softest};
  for (const Point side : {across, -1 * across}) {
    const std::vector<model::Segment> parts =
        parts_on(panel, {bay.softest, bay.softest + std::sqrt(area(panel.outline)) * 100 * side});
    if (parts.empty()) continue;
    const Point edge = std::ranges::min(parts, {}, [&](const model::Segment& part) {
                         return distance(part.from, bay.softest);
                       }).to;
    if (contains(bay, edge)) places.push_back(edge - footprint * side);
  }
  // The softest point may lie in an opening, or at the very tip of an overhang.
  if (!contains(panel, bay.softest))
    for (const model::Segment& edge : edges(panel))
      if (const Point p = nearest_on(edge, bay.softest); contains(bay, p)) places.push_back(p);
  std::erase_if(places, [&](Point p) { return panels_at(floor, p) == 0; });
  return places;
}

}  // namespace floorfem::design
