// Intersects the ribs' centre lines.
#include "model/crossings.hpp"

#include <algorithm>
#include <tuple>

#include "base/numbers.hpp"
#include "model/geometry/snap.hpp"

namespace floorfem::model {

namespace {

/// Ribs at under 15 degrees to each other have no end face to meet with.
constexpr double least_sine = 0.25;

struct Meeting {
  int rib = 0;
  double at = 0;
  bool ends = false;
};

/// Nothing if the rib stops short of the other's side.
std::optional<Meeting> meeting_of(const Panel& panel, int rib, const Member& other) {
  const Segment& line = panel.ribs[rib].line;
  const double sine = cross(direction(line), direction(other.line));
  if (std::abs(sine) < least_sine) return std::nullopt;
  const double at = cross(other.line.from - line.from, direction(other.line)) / sine;
  const double inside = std::min(at, length(line) - at);
  const double reach = breadth(other.section) / 2 / std::abs(sine) + typed_within;
  if (inside < -reach) return std::nullopt;
  // An opening cuts a joist at its edge, which may lie a little past the trimmer that carries it.
  const auto along = [&](Point corner) { return station(line, corner); };
  const auto [low, high] = std::ranges::minmax(panel.outline, {}, along);
  const double stub = depth(panel.ribs[rib].section) / 2;
  const bool at_opening =
      inside <= stub && std::min(at - along(low), along(high) - at) > 2 * stub + reach;
  return Meeting{rib, at, inside <= reach || at_opening};
}

bool asks_to_be_cut(const Member& rib) { return rib.crossing == AtCrossing::cut; }

}  // namespace

std::vector<Crossing> crossings_of(const Panel& panel) {
  std::vector<std::array<Meeting, 2>> pairs;
  std::vector<int> met(panel.ribs.size());
  for (int a = 0; a < count(panel.ribs); ++a)
    for (int b = 0; b < a; ++b)
      if (const auto first = meeting_of(panel, a, panel.ribs[b]))
        if (const auto second = meeting_of(panel, b, panel.ribs[a])) {
          pairs.push_back({*first, *second});
          ++met[a];
          ++met[b];
        }

  const auto readiness = [&](const Meeting& meeting) {
    const Member& rib = panel.ribs[meeting.rib];
    return std::tuple(meeting.ends, asks_to_be_cut(rib), -depth(rib.section), met[meeting.rib],
                      meeting.rib);
  };
  std::vector<Crossing> crossings;
  for (auto [own, other] : pairs) {
    if (readiness(own) < readiness(other)) std::swap(own, other);
    const Member& rib = panel.ribs[own.rib];
    const bool one_body = main_material(rib.section).isotropic && !asks_to_be_cut(rib) &&
                          main_material(panel.ribs[other.rib].section).isotropic;
    Crossing::Kind kind = Crossing::Kind::cut;
    if (one_body || rib.crossing == AtCrossing::through) kind = Crossing::Kind::both_through;
    if (own.ends) kind = Crossing::Kind::ends;
    crossings.push_back({kind, own.rib, other.rib, own.at, other.at});
  }
  return crossings;
}

}  // namespace floorfem::model
