// A rib's flow enters the panel over the rib's width. The layers below and above a cross layer
// spread it sideways by shear in their planes, and the cross layer ties the two together. Its
// stress then obeys tau - lambda^2 tau'' = p a / (a + b), with p the stress that enters, a and b
// the sums of G t above and below, and lambda^2 = (t / G_rolling) a b / (a + b).
#include "model/rib_peaks.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::model {

namespace {

/// From a rib's sides to the floor's edges, or halfway to the next ribs.
Range flanges_of(const Strip& strip, Range rib) {
  Range reach{rib.from - strip.y.from, strip.y.to - rib.to};
  for (const StripPart& part : strip.parts)
    for (const Range other : part.y) {
      if (part.ribs.empty()) continue;
      if (other.to <= rib.from) reach.from = std::min(reach.from, (rib.from - other.to) / 2);
      if (other.from >= rib.to) reach.to = std::min(reach.to, (other.from - rib.to) / 2);
    }
  return reach;
}

/// The stress over the middle of a rib, for a unit flow.
double peak_over(const Strip& strip, Range rib, double lambda) {
  constexpr double died_away = 20;
  const Range flanges = flanges_of(strip, rib);
  const double left = std::clamp(flanges.from / lambda, 0.0, died_away),
               right = std::clamp(flanges.to / lambda, 0.0, died_away),
               half = std::min(length(rib) / 2 / lambda, died_away);
  const double passed_on =
      std::sinh(left) * std::cosh(right + half) + std::sinh(right) * std::cosh(left + half);
  return (1 - passed_on / std::sinh(left + 2 * half + right)) / length(rib);
}

}  // namespace

void add_rib_peaks(Strip& strip) {
  if (strip.parts.back().ribs.empty()) return;
  const auto in_plane = [](const StripPart& part) {
    return part.ribs.empty() ? part.material.G * depth(part.section) : 0;
  };
  double all = 0, above = 0;
  for (const StripPart& part : strip.parts) all += in_plane(part);
  for (StripPart& layer : strip.parts) {
    const double a = above + in_plane(layer) / 2;
    above += in_plane(layer);
    if (!layer.cross_layer) continue;
    const double lambda =
        std::sqrt(depth(layer.section) / layer.material.G_rolling * a * (all - a) / all);
    for (const StripPart& ribs : strip.parts) {
      double peak = 0;
      for (const Range rib : ribs.y)
        if (!ribs.ribs.empty()) peak = std::max(peak, peak_over(strip, rib, lambda));
      layer.rib_peaks.push_back(a / all * std::max(0.0, peak * length(strip.y) / ribs.rows - 1));
    }
  }
}

}  // namespace floorfem::model
