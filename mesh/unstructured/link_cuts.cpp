// Sizes each link by the gaps beside it.
#include "mesh/unstructured/link_cuts.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "mesh/sizing/limits.hpp"
#include "mesh/sizing/spacing.hpp"

namespace floorfem::mesh {
namespace {

using model::Point;
using model::Segment;

/// A link may be this many times as long as the gap beside it is wide. The odd figures keep round
/// dimensions off the threshold, where rounding errors would decide.
constexpr double slenderness = 4.03;
constexpr double slenderness_of_rectangles = 30.1;

/// A foot this many gaps from a link's end has that end for its partner. Two ends face each other
/// if they are within the second many gaps, on a link over the third many gaps long.
constexpr double near_an_end = 1.01, facing = 1.51, long_side = 2.01;

/// Gives each point a partner on every link that passes close by.
void add_facing_points(Arrangement& graph, double size, double detail) {
  for (int i = 0, given = count(graph.points); i < given; ++i) {
    const Point p = graph.points[i];
    std::vector<Point> feet;
    for (const Arrangement::Link& link : graph.links) {
      const Segment line = segment_of(graph, link);
      const double s = station(line, p);
      const double gap = distance(line, p);
      if (slenderness * gap < size && std::min(s, length(line) - s) > near_an_end * gap + detail)
        feet.push_back(point_at(line, s));
    }
    for (const Point foot : feet) add_point(graph, foot, detail);
  }
}

/// The size at each point: small where a link that does not end there comes close.
std::vector<double> point_sizes(const Arrangement& graph, double size) {
  std::vector<double> sizes(graph.points.size(), size);
  for (const Arrangement::Link& link : graph.links)
    for (int i = 0; i < count(graph.points); ++i)
      if (i != link.from && i != link.to)
        sizes[i] =
            std::min(sizes[i], slenderness * distance(segment_of(graph, link), graph.points[i]));
  return sizes;
}

/// A link across a narrow gap from another.
struct CloseLink {
  int link = 0;
  bool faces = false;     ///< the two are the long sides of a thin rectangle or trapezium
  bool backward = false;  ///< they run opposite ways
};

std::vector<CloseLink> close_links(const Arrangement& graph, const Arrangement::Link& link,
                                   double size) {
  const Segment line = segment_of(graph, link);
  std::vector<CloseLink> found;
  for (int i = 0; i < count(graph.links); ++i) {
    const Arrangement::Link& other = graph.links[i];
    if (other.from == link.from || other.from == link.to || other.to == link.from ||
        other.to == link.to)
      continue;
    Segment beside = segment_of(graph, other);
    if (distance(line.from, beside.from) > length(line) + length(beside) + size) continue;
    const double gap = std::min({distance(line, beside.from), distance(line, beside.to),
                                 distance(beside, line.from), distance(beside, line.to)});
    if (slenderness * gap >= size) continue;
    const bool backward = dot(line.to - line.from, beside.to - beside.from) < 0;
    if (backward) std::swap(beside.from, beside.to);
    const auto is_opposite = [&](Point p, Point partner) {
      const double apart = distance(p, partner);
      return apart < facing * std::min(distance(beside, p), distance(line, partner)) &&
             long_side * apart < length(line);
    };
    found.push_back(
        {i, is_opposite(line.from, beside.from) && is_opposite(line.to, beside.to), backward});
  }
  return found;
}

/// As shares of the line's length.
std::vector<double> own_cuts(const Arrangement& graph, const Segment& line,
                             const std::vector<CloseLink>& neighbours,
                             const std::vector<double>& sizes, double size, double detail) {
  double smallest = size;
  std::vector<int> small_points;
  for (int i = 0; i < count(graph.points); ++i)
    if (const double here = grown(sizes[i], distance(line, graph.points[i])); here < size) {
      small_points.push_back(i);
      smallest = std::min(smallest, here);
    }
  std::vector<double> cuts = cuts_along(length(line), std::max(smallest, detail), [&](double s) {
    const Point p = point_at(line, s);
    double here = size;
    for (const int i : small_points)
      here = std::min(here, grown(sizes[i], distance(p, graph.points[i])));
    for (const CloseLink& beside : neighbours)
      here = std::min(here, (beside.faces ? slenderness_of_rectangles : slenderness) *
                                distance(segment_of(graph, graph.links[beside.link]), p));
    return std::max(here, detail);
  });
  for (double& cut : cuts) cut /= length(line);
  return cuts;
}

}  // namespace

Arrangement with_short_links(Arrangement graph, double size, double detail) {
  add_facing_points(graph, size, detail);
  const std::vector<double> sizes = point_sizes(graph, size);
  Arrangement result{.points = graph.points};
  std::vector<std::vector<double>> all_cuts;
  for (const Arrangement::Link& link : graph.links) {
    const Segment line = segment_of(graph, link);
    const std::vector<CloseLink> neighbours = close_links(graph, link, size);
    const auto twin = std::ranges::find_if(neighbours, [&](const CloseLink& beside) {
      return beside.faces && beside.link < count(all_cuts);
    });
    std::vector<double> cuts = twin == neighbours.end()
                                   ? own_cuts(graph, line, neighbours, sizes, size, detail)
                                   : all_cuts[twin->link];
    if (twin != neighbours.end() && twin->backward) {
      std::reverse(cuts.begin(), cuts.end());
      for (double& cut : cuts) cut = 1 - cut;
    }

    int from = link.from;
    for (const double cut : cuts) {
      result.links.push_back({from, count(result.points), link.on_outline});
      from = count(result.points);
      result.points.push_back(line.from + cut * (line.to - line.from));
    }
    result.links.push_back({from, link.to, link.on_outline});
    check_cell_count(4.0 * count(result.links));
    all_cuts.push_back(std::move(cuts));
  }
  return result;
}

}  // namespace floorfem::mesh
