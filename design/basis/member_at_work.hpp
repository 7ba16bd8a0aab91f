// A rib or a beam in one ultimate combination, as its checks take it.
#pragma once

#include <cmath>
#include <string>

#include "base/numbers.hpp"
#include "design/basis/effects.hpp"

namespace floorfem::design {

struct MemberAtWork {
  const materials::CrossSection& section;
  const PartEffects& part;
  const Effects& effects;
  const Factors& factors;
  bool is_beam = false;
  /// Between the places where the compressed edge is held sideways; 0 where it is held all along.
  double free_sagging = 0, free_hogging = 0;
};

inline double free_length(const MemberAtWork& member, const LoadedSection& section) {
  return section.M < 0 ? member.free_hogging : member.free_sagging;
}

/// Of a fork-supported length under an even moment, with mean moduli:
/// pi / l sqrt(EI_z (GJ + pi^2 EI_w / l^2)). An I has EI_w = EI_z h^2 / 4, between its flanges.
inline double critical_moment(const materials::CrossSection& section, double length) {
  const materials::SectionProperties own = properties_of(section);
  const bool is_open_i = section.pieces.size() > 2 && section.pieces[1].apart == 0;
  const double lever = is_open_i ? depth(section) - section.pieces.front().height : 0;
  return pi / length *
         std::sqrt(own.EI_sideways *
                   (own.GJ + square(pi / length) * own.EI_sideways * square(lever) / 4));
}

}  // namespace floorfem::design
