// Looks up a curve, and follows it back where it unloads.
#include "materials/force_curve.hpp"

#include <algorithm>
#include <cmath>

namespace floorfem::materials {

namespace {

CurveResponse on_envelope(const ForceCurve& curve, double stretch) {
  const auto next = std::ranges::lower_bound(curve.points, stretch, {}, &CurvePoint::stretch);
  const CurvePoint last = next == curve.points.begin() ? CurvePoint{} : next[-1];
  const double slope = next == curve.points.end()
                           ? curve.end_slope
                           : (next->force - last.force) / (next->stretch - last.stretch);
  return {last.force + slope * (stretch - last.stretch), slope};
}

}  // namespace

ForceCurve curve_through(std::vector<CurvePoint> points, double end_slope) {
  ForceCurve curve{std::move(points), end_slope, end_slope};
  for (const CurvePoint& point : curve.points)
    curve.steepest = std::max(curve.steepest, on_envelope(curve, point.stretch).tangent);
  return curve;
}

CurveResponse response_of(const ForceCurve& curve, double stretch, double reached) {
  if (stretch >= reached) return on_envelope(curve, stretch);
  const double force = on_envelope(curve, reached).force - curve.steepest * (reached - stretch);
  return force > 0 ? CurveResponse{force, curve.steepest} : CurveResponse{};
}

double force_after(const ForceCurve& curve, double earlier, double stretch) {
  return std::copysign(
      response_of(curve, std::abs(stretch), earlier * stretch > 0 ? std::abs(earlier) : 0).force,
      stretch);
}

double peak_force(const ForceCurve& curve) {
  return curve.points.empty() ? 0 : std::ranges::max(curve.points, {}, &CurvePoint::force).force;
}

double secant_at(const ForceCurve& curve, double share) {
  const double force = share * peak_force(curve);
  CurvePoint last;
  for (const CurvePoint& point : curve.points) {
    if (point.force >= force && force > 0)
      return force / std::lerp(last.stretch, point.stretch,
                               (force - last.force) / (point.force - last.force));
    last = point;
  }
  return 0;
}

ForceCurve in_series(const ForceCurve& curve, double give) {
  std::vector<CurvePoint> points;
  for (const auto& [stretch, force] : curve.points) {
    // Where the force drops faster than the spring springs back, it drops at once.
    constexpr double just_past = 1.001;
    const double least = points.empty() ? 0 : just_past * points.back().stretch;
    points.push_back({std::max(stretch + give * force, least), force});
  }
  return curve_through(std::move(points), curve.end_slope / (1 + give * curve.end_slope));
}

ForceCurve foschi_curve(double k_0, double F_0, double k_1, double last) {
  constexpr double first_share = 1e-4, growth = 1.025;
  std::vector<CurvePoint> points;
  const auto add = [&](double slip) {
    points.push_back({slip, -(F_0 + k_1 * slip) * std::expm1(-k_0 * slip / F_0)});
  };
  const double first = first_share * F_0 / k_0;
  for (int i = 0; first * std::pow(growth, i + 1) < last; ++i) add(first * std::pow(growth, i));
  add(last);
  return curve_through(std::move(points));
}

}  // namespace floorfem::materials
