// Where the hand method applies, and where it is outside its assumptions.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

struct StripBay {
  model::Range x;
  double span = 0;  ///< twice the length of an overhang
  bool overhang = false;
};

/// `supports` are stations, in any order; there is at least one.
std::vector<StripBay> bays_between(model::Range x, std::vector<double> supports);

std::optional<std::string> why_no_hand_method(const model::Strip& strip);

/// The strip has at least one support.
std::vector<StripBay> bays_of(const model::Strip& strip);

/// B.1.2: the span; 0.8 of it if it is continuous or restrained; twice the length of an overhang.
double effective_length(const model::Strip& strip, const std::vector<StripBay>& bays, int bay);

/// No part of the slab is too far from a rib to work with it (EN 1992-1-1, 5.3.2.1).
bool whole_width_works(const model::Strip& strip);

/// The code of the warning that each load case with point or patch loads draws.
inline constexpr const char* uneven_load_code = "hand.uneven_load";

Notices hand_warnings(const model::Strip& strip);

}  // namespace floorfem::design
