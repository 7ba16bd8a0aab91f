// Which predicted mode each measured one is. Only vertical modes are candidates.
#pragma once

#include <complex>
#include <vector>

#include "analysis/statistics.hpp"
#include "validation/comparison/compare.hpp"

namespace floorfem::validation {

/// Below this MAC, two shapes are not taken for one mode.
inline constexpr double least_mac = 0.5;

/// The modal assurance criterion, |a^H b|^2 / (a^H a  b^T b); 0 if either is zero.
double mac(const std::vector<std::complex<double>>& a, const std::vector<double>& b);

/// As TheoryComparison::mac. The measurements are placed.
analysis::Rows mac_matrix(const Measurements& measured, const solver::Result& result);

/// The place of each measured mode among the floor's vertical modes, counted from 0: by its
/// number where the numbers ascend, so that a missed mode shifts no other.
std::vector<int> mode_ranks(const std::vector<MeasuredMode>& modes);

/// As the user gave it; else by MAC, from `threshold` up; else by order.
std::vector<ModePair> pair_modes(const std::vector<MeasuredMode>& modes,
                                 const solver::Result& result, const analysis::Rows& macs,
                                 double threshold);

/// The beam lacks torsion, so order means nothing there. Each of its modes takes the measured
/// partner of the plate mode with the same shape.
std::vector<ModePair> pair_through_plate(const std::vector<MeasuredMode>& modes,
                                         const solver::Result& beam, const analysis::Rows& macs,
                                         const solver::Result& plate,
                                         const std::vector<ModePair>& plate_pairs);

}  // namespace floorfem::validation
