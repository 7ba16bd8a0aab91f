// A force against a stretch, straight between points: of a connector, or of a fibre of concrete.
#pragma once

#include <vector>

namespace floorfem::materials {

struct CurvePoint {
  double stretch = 0, force = 0;
  bool operator==(const CurvePoint&) const = default;
};

/// For stretches in one direction. Without points it carries nothing.
struct ForceCurve {
  std::vector<CurvePoint> points;  ///< ascending in stretch, after the origin
  double end_slope = 0;            ///< past the last point
  /// It unloads by this slope down to no force, and is slack from there back to the origin.
  double steepest = 0;
  bool operator==(const ForceCurve&) const = default;
};

ForceCurve curve_through(std::vector<CurvePoint> points, double end_slope = 0);

struct CurveResponse {
  double force = 0, tangent = 0;
};

/// `reached` is the largest stretch so far. Neither is negative.
CurveResponse response_of(const ForceCurve& curve, double stretch, double reached = 0);

/// What a curve that is alike both ways gives at `stretch`, after going straight to `earlier`.
double force_after(const ForceCurve& curve, double earlier, double stretch);

double peak_force(const ForceCurve& curve);

/// The slope from the origin to where the curve first has this share of its peak.
double secant_at(const ForceCurve& curve, double share);

/// With a spring in series, which stretches by `give` per unit of force.
ForceCurve in_series(const ForceCurve& curve, double give);

/// F = (F_0 + k_1 s) (1 - exp(-k_0 s / F_0)) up to `last`, to within 0.01 %.
ForceCurve foschi_curve(double k_0, double F_0, double k_1, double last);

}  // namespace floorfem::materials
