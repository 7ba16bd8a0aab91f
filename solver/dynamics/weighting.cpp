// The filters in the form of ISO 8041-1: band limits, a transition, and an upward step.
#include "solver/dynamics/weighting.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace floorfem::solver {
namespace {

struct Corner {
  double frequency = 0, quality = 1;  ///< absent at 0 Hz
};

struct WeightingFilter {
  double high_pass, rise;
  Corner fall, step_start, step_end;
  double gain;
};

constexpr std::array<WeightingFilter, 4> weighting_filters{{
    {0.4, 16, {16, 0.55}, {2.5, 0.9}, {4, 0.95}, 0.4},
    {0.8, 1.5, {5.3, 0.68}, {}, {}, 0.42},
    {0.4, 12.5, {12.5, 0.63}, {2.37, 0.91}, {3.35, 0.91}, (2.37 / 3.35) * (2.37 / 3.35)},
    {0.7943, 5.684, {5.684, 0.5}, {}, {}, 1},
}};

}  // namespace

double filter_gain(model::Weighting weighting, double f) {
  const WeightingFilter& filter = weighting_filters.at(static_cast<int>(weighting));
  const auto second_order = [f](Corner corner) {
    const double r = corner.frequency > 0 ? f / corner.frequency : 0;
    return std::hypot(1 - r * r, r / corner.quality);
  };
  constexpr double butterworth = 1 / std::numbers::sqrt2, low_pass = 100;
  const double band = std::pow(f / filter.high_pass, 2) /
                      second_order({filter.high_pass, butterworth}) /
                      second_order({low_pass, butterworth});
  return filter.gain * band * std::hypot(1, f / filter.rise) / second_order(filter.fall) *
         second_order(filter.step_start) / second_order(filter.step_end);
}

double straight_wb(double f) { return f < 5 ? std::max(0.4, f / 5) : std::min(1.0, 16 / f); }

double straight_wg(double f) { return f < 4 ? std::sqrt(f) / 2 : std::min(1.0, 8 / f); }

}  // namespace floorfem::solver
