// Reads coordinate systems, and carries positions and directions out of them.
#include "validation/measurements/coordinate_systems.hpp"

#include <cmath>
#include <set>

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::validation {
namespace {

Vector3 combined(const Triad& axes, const Vector3& parts) {
  Vector3 sum{};
  for (int axis = 0; axis < 3; ++axis)
    for (int i = 0; i < 3; ++i) sum[i] += parts[axis] * axes[axis][i];
  return sum;
}

Vector3 from_to(const Vector3& a, const Vector3& b) {
  return {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
}

Vector3 normal_to(const Vector3& a, const Vector3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Vector3 unit_vector(const Records& records, const Vector3& v) {
  const double size = std::hypot(v[0], v[1], v[2]);
  if (!(size > 1e-12)) records.refuse("the points or rows of a coordinate system span no space");
  return {v[0] / size, v[1] / size, v[2] / size};
}

SystemKind system_kind(const Records& records, double code) {
  if (code != 0 && code != 1 && code != 2)
    records.refuse("the type of a coordinate system is not 0, 1 or 2");
  return static_cast<SystemKind>(records.integer(code));
}

}  // namespace

void read_dataset_18(Records& records, CoordinateSystems& systems) {
  std::set<int> undefined;  // some programs give the test's own frame a number other than 0
  while (!records.at_dataset_end()) {
    const std::vector<double> head = records.record(3);
    records.line();
    const std::vector<double> v = records.numbers(9);
    const int base = records.integer(head[2]);
    if (undefined.contains(records.integer(head[0])))
      records.refuse(fmt::format("system {} must come before those that rest on it", head[0]));
    const bool is_known = base != 0 && systems.contains(base);
    if (base != 0 && !is_known) undefined.insert(base);
    const CoordinateSystem reference = is_known ? systems.at(base) : CoordinateSystem{};
    // Its origin, a point on its x axis, and a point in its xz plane.
    const auto point = [&](int i) { return position_in(reference, {v[i], v[i + 1], v[i + 2]}); };
    const Vector3 x = unit_vector(records, from_to(point(0), point(3))),
                  y = unit_vector(records, normal_to(from_to(point(0), point(6)), x));
    systems[records.integer(head[0])] = {
        system_kind(records, head[1]), point(0), {x, y, normal_to(x, y)}};
  }
}

void read_dataset_2420(Records& records, CoordinateSystems& systems) {
  records.line();
  records.line();
  while (!records.at_dataset_end()) {
    const std::vector<double> head = records.record(2);
    records.line();
    const std::vector<double> v = records.numbers(12);
    const auto axis = [&](int i) { return unit_vector(records, {v[i], v[i + 1], v[i + 2]}); };
    systems[records.integer(head[0])] = {
        system_kind(records, head[1]), {v[9], v[10], v[11]}, {axis(0), axis(3), axis(6)}};
  }
}

Vector3 position_in(const CoordinateSystem& system, const Vector3& coordinates) {
  Vector3 local = coordinates;
  const double r = local[0], theta = local[1] * pi / 180, phi = local[2] * pi / 180;
  if (system.kind == SystemKind::cylindrical)
    local = {r * std::cos(theta), r * std::sin(theta), local[2]};
  if (system.kind == SystemKind::spherical)
    local = {r * std::sin(theta) * std::cos(phi), r * std::sin(theta) * std::sin(phi),
             r * std::cos(theta)};
  Vector3 position = combined(system.axes, local);
  for (int i = 0; i < 3; ++i) position[i] += system.origin[i];
  return position;
}

Triad directions_at(const CoordinateSystem& system, const Vector3& position) {
  if (system.kind == SystemKind::cartesian) return system.axes;
  Vector3 local{};
  for (int axis = 0; axis < 3; ++axis)
    for (int i = 0; i < 3; ++i)
      local[axis] += system.axes[axis][i] * (position[i] - system.origin[i]);
  const double around = std::atan2(local[1], local[0]), c = std::cos(around), s = std::sin(around);
  const Vector3 tangent = combined(system.axes, {-s, c, 0});
  if (system.kind == SystemKind::cylindrical)
    return {combined(system.axes, {c, s, 0}), tangent, system.axes[2]};
  const double down = std::atan2(std::hypot(local[0], local[1]), local[2]);
  const Vector3 radial =
      combined(system.axes, {std::sin(down) * c, std::sin(down) * s, std::cos(down)});
  return {radial, normal_to(tangent, radial), tangent};
}

}  // namespace floorfem::validation
