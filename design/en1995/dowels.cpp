// Dowels through a slotted-in steel plate: EN 1995-1-1:2004, 8.2.3, 8.5.1 and 8.1.4.
// The standard's formulas are in N and mm.
#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/en1995/beam.hpp"

namespace floorfem::design {

DowelCapacity dowel_capacity(const TimberBeam& beam, const Dowels& dowels, double angle) {
  const double d = dowels.diameter, d_mm = 1e3 * d;
  DowelCapacity c;
  c.f_h0 = 0.082e6 * (1 - 0.01 * d_mm) * beam.timber.strengths.density_k.value_or(0);  // (8.32)
  c.k_90 = 1.35 + 0.015 * d_mm;                                                        // (8.33)
  c.f_h = c.f_h0 / (c.k_90 * square(std::sin(angle)) + square(std::cos(angle)));       // (8.31)
  c.M_y = 0.3 * (dowels.f_u / 1e6) * std::pow(d_mm, 2.6) / 1e3;                        // (8.30)
  c.t_1 = (beam.width - dowels.slot) / 2;
  const double crushing = c.f_h * c.t_1 * d;
  const std::array modes = {crushing,
                            crushing * (std::sqrt(2 + 4 * c.M_y / (crushing * c.t_1)) - 1),
                            2.3 * std::sqrt(c.M_y * c.f_h * d)};
  const auto weakest = std::min_element(modes.begin(), modes.end());
  c.F_vRk = *weakest;
  c.mode = "fgh"[weakest - modes.begin()];
  return c;
}

double dowel_resistance(const Dowels& dowels, const DowelCapacity& capacity, Duration duration,
                        const Factors& factors) {
  return dowels.count * 2 * capacity.F_vRk * k_mod(factors, duration) / factors.gamma_connection;
}

std::vector<Check> dowel_checks(const TimberBeam& beam, const Dowels& dowels,
                                const BeamForces& forces, const Factors& factors) {
  const Duration duration = forces.combination.duration;
  const DowelCapacity c = dowel_capacity(beam, dowels, pi / 2);
  std::vector<Check> checks = {
      {.id = "dowels.shear",
       .name = "Dowels",
       .where = beam.name,
       .demand = forces.shear,
       .limit = dowel_resistance(dowels, c, duration, factors),
       .unit = units::kN,
       .clause = "EN 1995-1-1 (8.11)",
       .steps = {{"t_1", c.t_1, units::mm, "timber on each side of the slot"},
                 {"f_h,0,k", c.f_h0, units::MPa, "0.082 (1 - 0.01 d) rho_k"},
                 {"k_90", c.k_90, units::none, "1.35 + 0.015 d"},
                 {"f_h,90,k", c.f_h, units::MPa, "f_h,0,k / k_90: the force is across the grain"},
                 {"M_y,Rk", c.M_y, {"Nm", "Nm", 1}, "0.3 f_u d^2.6"},
                 {"F_v,Rk", c.F_vRk, units::kN,
                  fmt::format("for one shear plane, mode {}; F_v,Rd = 2 n k_mod F_v,Rk / gamma_M",
                              c.mode)}},
       .combination = forces.combination.name}};
  if (!dowels.loaded_edge) return checks;

  const double h_e = *dowels.loaded_edge;
  const double F_90 = 14 * (2e3 * c.t_1) * std::sqrt(1e3 * h_e / (1 - h_e / beam.height));
  checks.push_back({.id = "dowels.splitting",
                    .name = "Splitting at the dowels",
                    .where = beam.name,
                    .demand = forces.shear,
                    .limit = F_90 * k_mod(factors, duration) / factors.gamma_connection,
                    .unit = units::kN,
                    .clause = "EN 1995-1-1 (8.4)",
                    .steps = {{"h_e", h_e, units::mm, "from the loaded face to the farthest dowel"},
                              {"F_90,Rk", F_90, units::kN, "14 b sqrt(h_e / (1 - h_e / h))"}},
                    .combination = forces.combination.name});
  return checks;
}

}  // namespace floorfem::design
