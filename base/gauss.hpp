// Gauss-Legendre rules on -1 to 1. n points integrate degree 2n - 1 exactly.
#pragma once

#include <array>

namespace floorfem {

struct GaussPoint {
  double at, weight;
};

inline constexpr std::array<GaussPoint, 2> gauss2{
    {{-0.5773502691896257645, 1}, {0.5773502691896257645, 1}}};

inline constexpr std::array<GaussPoint, 3> gauss3{
    {{-0.7745966692414833770, 5.0 / 9}, {0, 8.0 / 9}, {0.7745966692414833770, 5.0 / 9}}};

inline constexpr std::array<GaussPoint, 5> gauss5{{{-0.9061798459386639928, 0.2369268850561890875},
                                                   {-0.5384693101056830910, 0.4786286704993664680},
                                                   {0, 128.0 / 225},
                                                   {0.5384693101056830910, 0.4786286704993664680},
                                                   {0.9061798459386639928, 0.2369268850561890875}}};

}  // namespace floorfem
