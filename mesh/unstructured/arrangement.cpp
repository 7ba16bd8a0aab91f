// Adds points and lines to the graph, splitting the links that they meet.
#include "mesh/unstructured/arrangement.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace floorfem::mesh {
namespace {

/// The index, below n, with the least gap; negative if no gap is within `reach`.
template <class Gap>
int nearest_within(int n, double reach, Gap gap_of) {
  int nearest = -1;
  for (int i = 0; i < n; ++i)
    if (const double gap = gap_of(i); gap <= reach) {
      reach = gap;
      nearest = i;
    }
  return nearest;
}

}  // namespace

Arrangement arrangement_of(const model::Polygon& outline) {
  Arrangement graph{.points = outline};
  for (int i = 0; i < count(outline); ++i)
    graph.links.push_back({i, (i + 1) % count(outline), true});
  return graph;
}

int add_point(Arrangement& graph, model::Point p, double reach) {
  const auto existing = [&] {
    return nearest_within(count(graph.points), reach,
                          [&](int i) { return distance(graph.points[i], p); });
  };
  if (const int point = existing(); point >= 0) return point;
  const int added = count(graph.points);
  const int under = nearest_within(count(graph.links), reach, [&](int i) {
    return distance(segment_of(graph, graph.links[i]), p);
  });
  if (under >= 0) {
    const Arrangement::Link link = graph.links[under];
    const model::Segment line = segment_of(graph, link);
    p = point_at(line, station(line, p));
    if (const int point = existing(); point >= 0) return point;
    graph.links[under].to = added;
    graph.links.push_back({added, link.to, link.on_outline});
  }
  graph.points.push_back(p);
  return added;
}

void add_line(Arrangement& graph, const model::Segment& line) {
  const int first = add_point(graph, line.from, model::same_place);
  const int last = add_point(graph, line.to, model::same_place);
  if (first == last) return;
  const model::Segment drawn{graph.points[first], graph.points[last]};
  const auto along = [&](int point) { return station(drawn, graph.points[point]); };

  std::vector<int> chain{first, last};
  std::vector<bool> on_line(graph.points.size());
  on_line[first] = on_line[last] = true;
  for (int i = 0; i < count(graph.points); ++i)
    if (distance(drawn, graph.points[i]) <= model::same_place && along(i) > 0 &&
        along(i) < length(drawn)) {
      on_line[i] = true;
      chain.push_back(i);
    }

  std::vector<model::Point> crossings;
  for (const Arrangement::Link& link : graph.links) {
    if (on_line[link.from] || on_line[link.to]) continue;
    const auto [a, b] = segment_of(graph, link);
    const double da = cross(drawn.to - drawn.from, a - drawn.from);
    const double db = cross(drawn.to - drawn.from, b - drawn.from);
    if (da * db >= 0) continue;
    const model::Point p = a + (da / (da - db)) * (b - a);
    if (distance(drawn, p) <= model::same_place) crossings.push_back(p);
  }
  for (const model::Point p : crossings) chain.push_back(add_point(graph, p, model::same_place));

  std::sort(chain.begin(), chain.end(), [&](int a, int b) { return along(a) < along(b); });
  for (size_t i = 1; i < chain.size(); ++i) {
    const auto joins_them = [&](const Arrangement::Link& link) {
      return std::minmax(link.from, link.to) == std::minmax(chain[i - 1], chain[i]);
    };
    if (chain[i - 1] != chain[i] && std::ranges::none_of(graph.links, joins_them))
      graph.links.push_back({chain[i - 1], chain[i]});
  }
}

}  // namespace floorfem::mesh
