// The longest span of CLT that vibration allows, by CSA O86 and by the US mass timber guide.
#pragma once

#include "design/basis/bays.hpp"
#include "design/basis/check.hpp"
#include "design/vibration/options.hpp"

namespace floorfem::design {

/// For a stiffness per width and a mass per area.
double vibration_span(VibrationMethod method, double EI, double mass);

/// Adds "vibration.span" for each panel, and lists the bays that the rule does not cover.
void check_clt_spans(const model::Floor& floor, const std::vector<Bay>& bays,
                     const VibrationOptions& options, Findings& findings);

}  // namespace floorfem::design
