// Gathers points into vertices, directions into families and offsets into lines, and then finds
// each vertex's lines.
#include "model/geometry/relations.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

#include "base/numbers.hpp"
#include "model/geometry/polygons.hpp"

namespace floorfem::model {

namespace {

/// A side of 100 mm, rounded at both ends, is off by up to 0.8 degrees. A shorter one says too
/// little about its direction for more to be allowed.
constexpr double widest_parallel = 1 * pi / 180;

struct Stroke {
  Segment typed;
  int from = 0, to = 0;  ///< vertices
  bool is_edge = false;
  int family = 0, line = 0;
};

class VertexFinder {
 public:
  VertexFinder(PlanRelations& plan, double reach) : plan_(plan), reach_(reach) {}

  /// The nearest vertex within reach, or a new one.
  int vertex_at(Point p, bool follows = false) {
    const auto [known, is_new] = plan_.vertex_of.try_emplace({p.x, p.y}, count(plan_.vertices));
    if (!is_new) return known->second;
    double nearest = reach_;
    for (auto at = by_x_.lower_bound(p.x - reach_); at != by_x_.end() && at->first <= p.x + reach_;
         ++at)
      if (const double gap = distance(plan_.vertices[at->second].at, p); gap <= nearest) {
        nearest = gap;
        known->second = at->second;
      }
    if (known->second == count(plan_.vertices)) {
      by_x_.emplace(p.x, known->second);
      plan_.vertices.push_back({p, follows, {}});
    }
    return known->second;
  }

 private:
  PlanRelations& plan_;
  double reach_;
  std::multimap<double, int> by_x_;
};

/// `step`, turned by right angles to lie nearest to `direction`.
Point turned_toward(Point direction, Point step) {
  if (std::abs(cross(direction, step)) > std::abs(dot(direction, step))) step = left_of(step);
  return dot(direction, step) < 0 ? -1 * step : step;
}

/// How far one end of the stroke strays from the family's direction, or from square to it.
double stray_from(Point direction, const Stroke& stroke) {
  return std::abs(cross(direction, turned_toward(direction, stroke.typed.to - stroke.typed.from)));
}

bool runs_along_an_axis(const Stroke& stroke) { return stray_from({1, 0}, stroke) == 0; }

/// The longest strokes come first, since they know their direction best. Both the stroke and the
/// family may be off by `reach` over its length.
void find_families(std::vector<Stroke>& strokes, double reach, PlanRelations& plan) {
  const auto allowance = [&](const Stroke& stroke) {
    return std::min(2 * reach, widest_parallel * length(stroke.typed));
  };
  std::vector<int> order(strokes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](int i) { return length(strokes[i].typed); });
  std::vector<Point> sums;  // of each family's steps, weighted by their lengths
  for (const int i : order) {
    Stroke& stroke = strokes[i];
    const Point step = stroke.typed.to - stroke.typed.from;
    stroke.family = count(sums);
    double least = allowance(stroke);
    for (int f = 0; f < count(sums); ++f)
      if (const double stray = stray_from(plan.families[f].direction, stroke); stray <= least) {
        least = stray;
        stroke.family = f;
      }
    if (stroke.family == count(sums)) {
      sums.emplace_back();
      plan.families.push_back({unit(step)});
    }
    Point& direction = plan.families[stroke.family].direction;
    sums[stroke.family] = sums[stroke.family] + norm(step) * turned_toward(direction, step);
    direction = unit(sums[stroke.family]);
  }

  for (const Stroke& stroke : strokes)
    if (runs_along_an_axis(stroke)) plan.families[stroke.family].along_axes = true;
  for (const Stroke& stroke : strokes)
    if (stray_from({1, 0}, stroke) > allowance(stroke))
      plan.families[stroke.family].along_axes = false;
  for (PlanRelations::Family& family : plan.families)
    if (family.along_axes) family.direction = {1, 0};
}

/// Calls `group` with each run of the items, which it sorts, whose offsets lie within `reach`.
template <class Item, class Group>
void for_each_run(std::vector<Item>& items, double reach, Group group) {
  std::ranges::stable_sort(items, {}, [](const Item& item) {
    return std::tuple(item.line.family, item.line.across, item.line.offset);
  });
  for (auto first = items.begin(); first != items.end();) {
    const auto past = std::find_if(first, items.end(), [&](const Item& item) {
      return item.line.family != first->line.family || item.line.across != first->line.across ||
             item.line.offset > first->line.offset + reach;
    });
    group(std::span(first, past));
    first = past;
  }
}

/// A stroke or a vertex, and the line that it would have to itself.
struct Candidate {
  PlanRelations::Line line;
  int index = 0;
};

/// Strokes that are in line share one, however far apart they are.
void find_lines(std::vector<Stroke>& strokes, double reach, PlanRelations& plan) {
  std::vector<Candidate> candidates;
  for (int i = 0; i < count(strokes); ++i) {
    const Stroke& stroke = strokes[i];
    const auto& [direction, along_axes] = plan.families[stroke.family];
    const Point step = stroke.typed.to - stroke.typed.from;
    PlanRelations::Line own{
        .family = stroke.family,
        .across = std::abs(cross(direction, step)) > std::abs(dot(direction, step)),
        .exact = along_axes && runs_along_an_axis(stroke),
        .is_edge = stroke.is_edge};
    own.offset = dot(normal_of(own, direction), 0.5 * (stroke.typed.from + stroke.typed.to));
    candidates.push_back({own, i});
  }
  for_each_run(candidates, reach, [&](std::span<Candidate> run) {
    for (const Candidate& member : run) strokes[member.index].line = count(plan.lines);
    plan.lines.push_back(std::min_element(run.begin(), run.end(), [](const auto& a, const auto& b) {
                           return a.index < b.index;
                         })->line);
  });
}

/// Three lines that all but meet would leave a tiny triangle, so they get a vertex to meet in.
void add_near_meetings(const std::vector<Stroke>& strokes, double reach, VertexFinder& finder) {
  std::vector<std::pair<double, const Stroke*>> crossings;
  for (const Stroke& stroke : strokes) {
    crossings.clear();
    for (const Stroke& other : strokes)
      if (other.family != stroke.family)
        if (const auto at = meeting_point(stroke.typed, other.typed))
          crossings.emplace_back(station(stroke.typed, *at), &other);
    std::ranges::stable_sort(crossings, {}, [](const auto& crossing) { return crossing.first; });
    for (int i = 1; i < count(crossings); ++i) {
      const Stroke &a = *crossings[i - 1].second, &b = *crossings[i].second;
      const auto at = a.line == b.line ? std::nullopt : meeting_point(a.typed, b.typed);
      if (at && distance(stroke.typed, *at) <= reach) finder.vertex_at(*at);
    }
  }
}

void find_incidences(const std::vector<Stroke>& strokes, double reach, PlanRelations& plan) {
  const auto put_on = [&](int vertex, int line) {
    std::vector<int>& lines = plan.vertices[vertex].lines;
    if (std::ranges::count(lines, line) == 0) lines.push_back(line);
  };
  for (const Stroke& stroke : strokes) {
    put_on(stroke.from, stroke.line);
    put_on(stroke.to, stroke.line);
    const Point left = left_of(direction(stroke.typed));
    for (int v = 0; v < count(plan.vertices); ++v) {
      const Point p = plan.vertices[v].at;
      if (std::abs(dot(left, p - stroke.typed.from)) <= reach && distance(stroke.typed, p) <= reach)
        put_on(v, stroke.line);
    }
  }
}

/// A grid draws its lines right through the panel from every loose end and every post. Those that
/// are all but level with each other, or with a line, are made so: else slivers lie between them.
void align_loose_ends(double reach, PlanRelations& plan) {
  constexpr int is_a_line = -1;
  std::vector<Candidate> candidates;
  candidates.reserve(plan.lines.size() + plan.vertices.size());
  for (int l = 0; l < count(plan.lines); ++l) candidates.push_back({plan.lines[l], is_a_line - l});
  for (int v = 0; v < count(plan.vertices); ++v) {
    const PlanRelations::Vertex& vertex = plan.vertices[v];
    if (vertex.follows || vertex.lines.size() > 1) continue;
    for (const bool across : {false, true}) {
      if (!vertex.lines.empty() && plan.lines[vertex.lines[0]].across == across) continue;
      PlanRelations::Line own{
          .family = vertex.lines.empty() ? 0 : plan.lines[vertex.lines[0]].family,
          .across = across};
      own.offset = dot(normal_of(own, plan.families[own.family].direction), vertex.at);
      own.exact = plan.families[own.family].along_axes;
      candidates.push_back({own, v});
    }
  }
  for_each_run(candidates, reach, [&](std::span<Candidate> run) {
    if (run.size() < 2) return;
    const Candidate& first = *std::min_element(
        run.begin(), run.end(), [](const auto& a, const auto& b) { return a.index < b.index; });
    const int line = first.index < 0 ? is_a_line - first.index : count(plan.lines);
    if (first.index >= 0) plan.lines.push_back(first.line);
    for (const Candidate& member : run)
      if (member.index >= 0) plan.vertices[member.index].lines.push_back(line);
  });
}

}  // namespace

std::optional<PlanRelations> relations_in(const Sketch& sketch, double reach) {
  PlanRelations plan;
  VertexFinder finder(plan, reach);
  std::vector<Stroke> strokes;
  for (const bool is_edge : {true, false})
    for (const Segment& typed : is_edge ? sketch.edges : sketch.lines) {
      const Stroke stroke{typed, finder.vertex_at(typed.from), finder.vertex_at(typed.to), is_edge};
      // An outline can do without a side, but a wall or a rib must not vanish.
      if (stroke.from != stroke.to)
        strokes.push_back(stroke);
      else if (!is_edge)
        return std::nullopt;
    }
  for (const Point post : sketch.posts) finder.vertex_at(post);

  find_families(strokes, reach, plan);
  find_lines(strokes, reach, plan);
  if (plan.families.size() > 1) add_near_meetings(strokes, reach, finder);
  for (const Point place : sketch.places) finder.vertex_at(place, true);
  find_incidences(strokes, reach, plan);
  if (!plan.families.empty()) align_loose_ends(reach, plan);
  return plan;
}

}  // namespace floorfem::model
