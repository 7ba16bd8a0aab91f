// Where the layered beam's elements end.
#pragma once

#include "model/strip.hpp"

namespace floorfem::solver {

/// An element length that resolves this many modes to well within 0.1 %.
double default_beam_size(const model::Strip& strip, int modes);

/// Elements end at supports, at the ends of ribs and loads and at discrete connectors, and shrink
/// toward the places where slip and layer forces change quickly.
std::vector<double> beam_stations(const model::Strip& strip, double size, int refinement);

}  // namespace floorfem::solver
