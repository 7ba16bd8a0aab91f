// Datasets 18 and 2420 of a Universal File: the frames of its nodes and sensors.
#pragma once

#include <array>
#include <map>

#include "validation/measurements/records.hpp"

namespace floorfem::validation {

using Vector3 = std::array<double, 3>;
/// Unit vectors, in the test's frame.
using Triad = std::array<Vector3, 3>;
inline constexpr Triad test_axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

enum class SystemKind { cartesian, cylindrical, spherical };

struct CoordinateSystem {
  SystemKind kind = SystemKind::cartesian;
  Vector3 origin{};
  Triad axes = test_axes;
};
using CoordinateSystems = std::map<int, CoordinateSystem>;

/// A system may rest on one that came before it.
void read_dataset_18(Records& records, CoordinateSystems& systems);
void read_dataset_2420(Records& records, CoordinateSystems& systems);

/// In the test's frame. Angles are in degrees.
Vector3 position_in(const CoordinateSystem& system, const Vector3& coordinates);
/// The system's three directions at a position, which turn with it unless it is Cartesian.
Triad directions_at(const CoordinateSystem& system, const Vector3& position);

}  // namespace floorfem::validation
