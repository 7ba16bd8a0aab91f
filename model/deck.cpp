// Cuts a deck along a grid that starts at its corner.
#include "model/deck.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "model/geometry/cutting.hpp"
#include "model/geometry/snap.hpp"
#include "model/plan.hpp"
#include "model/turn.hpp"

namespace floorfem::model {

namespace {

/// A last panel that would be narrower than this goes with its neighbour.
constexpr double narrowest_panel = 0.05;

/// The levels in one direction of the corners and lines that a joint may be meant to lie on.
std::vector<double> levels_in(const Floor& floor, const Panel& panel, Point direction) {
  std::vector<Segment> lines = edges(panel);
  for (const Member& member : floor.beams) lines.push_back(member.line);
  for (const Member& member : panel.ribs) lines.push_back(member.line);
  for (const Support& support : floor.supports)
    if (support.line) lines.push_back(*support.line);
  std::vector<double> levels;
  levels.reserve(lines.size());
  for (const Segment& line : lines) levels.push_back(dot(line.from, direction));
  return levels;
}

/// With one beyond each end of the deck.
std::vector<double> cuts_in(const Floor& floor, const Panel& panel, Point direction, double step) {
  const Range extent = extent_along(panel, direction);
  const std::vector<double> levels = levels_in(floor, panel, direction);
  std::vector<double> cuts{extent.from - 1};
  for (int i = 1; step > 0 && i * step < length(extent) - narrowest_panel; ++i) {
    const double cut = extent.from + i * step;
    const double nearest =
        std::ranges::min(levels, {}, [&](double level) { return std::abs(level - cut); });
    cuts.push_back(std::abs(nearest - cut) <= 2 * typed_within ? nearest : cut);
  }
  cuts.push_back(extent.to + 1);
  return cuts;
}

/// The clipped corners are true to a fraction of `same_place`; those that were there, or lie on the
/// grid, are put back exactly.
void make_exact(Polygon& ring, const Panel& whole, const Polygon& window) {
  std::vector<Segment> lines = edges(whole);
  for (const Segment& side : sides(window)) lines.push_back(side);
  for (Point& corner : ring)
    for (const Segment& line : lines)
      if (distance(line, corner) <= same_place) corner = point_at(line, station(line, corner));
}

std::vector<Panel> pieces_of(const Floor& floor, const Deck& deck) {
  const Panel& whole = floor.panels[deck.panel];
  const Point across = left_of(deck.along);
  const std::vector<double> ends = cuts_in(floor, whole, deck.along, deck.length),
                            rows = cuts_in(floor, whole, across, deck.width);
  std::vector<Panel> pieces;
  for (int i = 1; i < count(ends); ++i)
    for (int j = 1; j < count(rows); ++j) {
      Polygon window = rectangle({{ends[i - 1], ends[i]}, {rows[j - 1], rows[j]}});
      for (Point& p : window) p = from_axes(p, deck.along);
      for (Region& region : pieces_inside({whole.outline, whole.openings}, window)) {
        make_exact(region.outline, whole, window);
        for (Polygon& opening : region.openings) make_exact(opening, whole, window);
        Panel& piece = pieces.emplace_back(whole);
        piece.name = fmt::format("{}-{}", whole.name, pieces.size());
        piece.outline = std::move(region.outline);
        piece.openings = std::move(region.openings);
        piece.ribs.clear();
        const double start = bounds(whole.outline).x.from;
        const Range x = bounds(piece.outline).x;
        for (Layer& layer : piece.layers)
          if (layer.connection)
            layer.connection = part_of(*layer.connection, {x.from - start, x.to - start});
      }
    }
  return pieces;
}

/// For each piece, the deck's rib that each of its own comes from. One that lies under a joint goes
/// with the first of the two panels.
std::vector<std::vector<int>> share_ribs(const Panel& whole, std::vector<Panel>& pieces) {
  std::vector<std::vector<int>> origins(pieces.size());
  for (int p = 0; p < count(pieces); ++p)
    for (int r = 0; r < count(whole.ribs); ++r)
      for (const Segment& part : parts_on(pieces[p], whole.ribs[r].line)) {
        const auto has_it = [&](const Panel& earlier) {
          return contains(earlier, 0.5 * (part.from + part.to));
        };
        if (std::any_of(pieces.begin(), pieces.begin() + p, has_it)) continue;
        Member& rib = pieces[p].ribs.emplace_back(whole.ribs[r]);
        rib.connection =
            part_of(rib.connection, {station(rib.line, part.from), station(rib.line, part.to)});
        rib.line = part;
        origins[p].push_back(r);
      }
  return origins;
}

void share_patches(const std::vector<int>& places, std::vector<Patch>& patches) {
  for (int i = count(patches) - 1; i >= 0; --i)
    for (int p = 1; patches[i].panel == places[0] && p < count(places); ++p) {
      patches.push_back(patches[i]);
      patches.back().panel = places[p];
    }
}

void share_strains(const std::vector<int>& places, const std::vector<std::vector<int>>& origins,
                   LoadCase& load_case) {
  std::vector<ImposedStrain> shared;
  for (const ImposedStrain& strain : load_case.strains) {
    if (strain.panel != places[0]) shared.push_back(strain);
    for (int p = 0; strain.panel == places[0] && p < count(places); ++p)
      for (int r = -1; r < count(origins[p]); ++r)
        if ((r < 0 ? -1 : origins[p][r]) == strain.rib)
          shared.push_back({places[p], strain.layer, r, strain.along, strain.across});
  }
  load_case.strains = std::move(shared);
}

void share_joints(const Deck& deck, const std::vector<int>& places, Floor& floor) {
  std::vector<Joint> joints;
  const auto add = [&](Joint joint, int a, int b) {
    joint.panels = {a, b};
    if (!common_edges(floor.panels[a], floor.panels[b]).empty()) joints.push_back(joint);
  };
  for (const Joint& joint : floor.joints) {
    const auto [a, b] = joint.panels;
    if (a != deck.panel && b != deck.panel) {
      joints.push_back(joint);
      continue;
    }
    for (const int place : places) add(joint, place, a == deck.panel ? b : a);
  }
  for (int a = 0; a < count(places); ++a)
    for (int b = a + 1; b < count(places); ++b) add(deck.joint, places[a], places[b]);
  floor.joints = std::move(joints);
}

}  // namespace

double panels_in(const Floor& floor, const Deck& deck) {
  const auto number = [&](Point direction, double step) {
    return step > 0 ? std::ceil((length(extent_along(floor.panels[deck.panel], direction)) -
                                 narrowest_panel) /
                                step)
                    : 1;
  };
  return number(deck.along, deck.length) * number(left_of(deck.along), deck.width);
}

void lay_deck(const Deck& deck, Floor& floor) {
  std::vector<Panel> pieces = pieces_of(floor, deck);
  if (pieces.size() < 2) return;
  const std::vector<std::vector<int>> origins = share_ribs(floor.panels[deck.panel], pieces);
  std::vector<int> places{deck.panel};
  floor.panels[deck.panel] = pieces.front();
  for (int p = 1; p < count(pieces); ++p) {
    places.push_back(count(floor.panels));
    floor.panels.push_back(pieces[p]);
  }
  share_patches(places, floor.masses);
  for (LoadCase& load_case : floor.cases) {
    share_patches(places, load_case.forces);
    share_strains(places, origins, load_case);
  }
  share_joints(deck, places, floor);
}

}  // namespace floorfem::model
