// Small helpers for arithmetic and counting.
#pragma once

#include <numbers>

namespace floorfem {

inline constexpr double standard_gravity = 9.80665;
inline constexpr double pi = std::numbers::pi;

constexpr double square(double x) { return x * x; }
constexpr double cube(double x) { return x * x * x; }

/// The size of a container as the int that indices use.
template <class Container>
constexpr int count(const Container& items) {
  return static_cast<int>(items.size());
}

}  // namespace floorfem
