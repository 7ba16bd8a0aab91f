// EN 1995-1-1, 2.4.3 and 8.7.2 as amended in 2008.
#include "design/en1995/connectors.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "design/en1995/withdrawal.hpp"

namespace floorfem::design {

namespace {

Step force_step(double force) { return {"F", force, units::kN, "along the joint, as (B.10)"}; }

double axial_in(const InclinedScrew& screw, double force) { return force / std::cos(screw.angle); }

}  // namespace

Check connector_shear(double force, double resistance, const Factors& factors, Duration duration) {
  const double limit = k_mod(factors, duration) * resistance / factors.gamma_connection;
  return {.id = "connector.force",
          .name = "Connector force",
          .demand = force,
          .limit = limit,
          .unit = units::kN,
          .clause = "EN 1995-1-1 (2.17)",
          .steps = {force_step(force),
                    {"F_Rk", resistance, units::kN, "of one connector"},
                    {"k_mod", k_mod(factors, duration), units::none, "table 3.1"},
                    {"gamma_M", factors.gamma_connection, units::none, "partial factor"},
                    {"F_Rd", limit, units::kN, "k_mod F_Rk / gamma_M"}}};
}

Check connector_failure(double force, double mean_failure_load, const Factors& factors,
                        Duration duration) {
  Check check = connector_shear(force, mean_failure_load, factors, duration);
  check.id = "connector.failure_load";
  check.name = "Connector against its tests";
  check.notes.emplace_back(
      "The mean failure load stands for the characteristic resistance, which is lower. So a "
      "failure here is certain, and a pass proves nothing.");
  return check;
}

Check screw_withdrawal(double force, const InclinedScrew& screw, double density_k,
                       const Factors& factors, Duration duration) {
  const auto [f_ax, F_Rk] =
      withdrawal_capacity(screw.diameter, screw.penetration, screw.angle, density_k);
  const double limit = k_mod(factors, duration) * F_Rk / factors.gamma_connection;
  return {.id = "screw.withdrawal",
          .name = "Screw withdrawal",
          .demand = axial_in(screw, force),
          .limit = limit,
          .unit = units::kN,
          .clause = "EN 1995-1-1 (8.38)",
          .steps = {force_step(force),
                    {"F_ax", axial_in(screw, force), units::kN, "F / cos(alpha)"},
                    {"rho_k", density_k, units::kg_per_m3, "of the timber"},
                    {"f_ax,k", f_ax, units::MPa, "0.52 d^-0.5 l_ef^-0.1 rho_k^0.8"},
                    {"F_ax,Rk", F_Rk, units::kN, "f_ax,k d l_ef k_d / (1.2 cos^2 + sin^2)"},
                    {"F_ax,Rd", limit, units::kN, "k_mod F_ax,Rk / gamma_M"}}};
}

Check screw_tension(double force, const InclinedScrew& screw, const Factors& factors) {
  const double core = pi * square(screw.core_diameter) / 4;
  const double limit = screw.f_u * core / factors.gamma_M2;
  return {.id = "screw.tension",
          .name = "Screw tension",
          .demand = axial_in(screw, force),
          .limit = limit,
          .unit = units::kN,
          .clause = "EN 1995-1-1 8.7.2",
          .steps = {force_step(force),
                    {"F_ax", axial_in(screw, force), units::kN, "F / cos(alpha)"},
                    {"A", core, units::mm2, "of the core"},
                    {"F_t,Rd", limit, units::kN, "f_u A / gamma_M2"}}};
}

bool withdrawal_rule_covers(const InclinedScrew& screw) {
  const auto within = [](double value, double least, double most) {
    return value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9);
  };
  return within(screw.diameter, 0.006, 0.012) &&
         within(screw.core_diameter / screw.diameter, 0.6, 0.75) &&
         screw.penetration >= 6 * screw.diameter * (1 - 1e-9);
}

}  // namespace floorfem::design
