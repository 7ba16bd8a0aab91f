// Bending, shear and cracked stiffness of a singly reinforced rectangle.
#include "design/en1992/reinforced_section.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

/// (3.19) to (3.22), and epsilon_cu3 of table 3.1.
struct StressBlock {
  double lambda, stress, epsilon_cu;
};

StressBlock stress_block(double f_ck, const Factors& factors) {
  const double excess = std::max(f_ck / 1e6 - 50, 0.0);
  const double epsilon_cu = excess > 0 ? 2.6e-3 + 35e-3 * std::pow((40 - excess) / 100, 4) : 3.5e-3;
  return {0.8 - excess / 400, (1 - excess / 200) * f_cd(factors, f_ck), epsilon_cu};
}

/// The neutral axis at which the bars yield as the concrete crushes.
double balanced_depth(const ReinforcedSection& section, const StressBlock& block, double f_yd) {
  return section.d * block.epsilon_cu / (block.epsilon_cu + f_yd / rebar_modulus);
}

}  // namespace

double bar_area(double diameter, double spacing) { return pi * square(diameter) / 4 / spacing; }

BendingResistance bending_resistance(const ReinforcedSection& section, const Factors& factors) {
  const StressBlock block = stress_block(section.f_ck, factors);
  const double force_per_depth = block.lambda * block.stress * section.width;
  BendingResistance r{.f_cd = f_cd(factors, section.f_ck), .f_yd = section.f_yk / factors.gamma_s};
  const double x_balanced = balanced_depth(section, block, r.f_yd);
  r.rho_balanced = force_per_depth * x_balanced / (r.f_yd * section.width * section.d);
  r.sigma_s = r.f_yd;
  r.x = section.A_s * r.f_yd / force_per_depth;
  if (r.x > x_balanced) {
    // Elastic bars: force_per_depth x = A_s E_s epsilon_cu (d - x) / x.
    const double p = section.A_s * rebar_modulus * block.epsilon_cu / force_per_depth;
    r.x = (std::sqrt(square(p) + 4 * p * section.d) - p) / 2;
    r.sigma_s = force_per_depth * r.x / section.A_s;
  }
  r.M_Rd = section.A_s * r.sigma_s * (section.d - block.lambda * r.x / 2);
  return r;
}

std::optional<double> required_reinforcement(const ReinforcedSection& section,
                                             const Factors& factors, double moment) {
  const StressBlock block = stress_block(section.f_ck, factors);
  const double f_yd = section.f_yk / factors.gamma_s;
  const double mu = moment / (block.stress * section.width * square(section.d));
  if (mu > 0.5) return std::nullopt;
  const double block_depth = section.d * (1 - std::sqrt(1 - 2 * mu));
  if (block_depth > block.lambda * balanced_depth(section, block, f_yd)) return std::nullopt;
  return block.stress * section.width * block_depth / f_yd;
}

double minimum_reinforcement(const ReinforcedSection& section, double f_ctm) {
  return std::max(0.26 * f_ctm / section.f_yk, 0.0013) * section.width * section.d;
}

ShearResistance shear_resistance(const ReinforcedSection& section, const Factors& factors) {
  const double f_ck = section.f_ck / 1e6, area = section.width * section.d;
  ShearResistance r{.k = std::min(1 + std::sqrt(0.2 / section.d), 2.0),
                    .rho_l = std::min(section.A_s / area, 0.02)};
  r.v_min = 0.035e6 * std::sqrt(cube(r.k) * f_ck);                                    // (6.3N)
  const double v = 0.18e6 / factors.gamma_c * r.k * std::cbrt(100 * r.rho_l * f_ck);  // (6.2a)
  r.V_Rdc = std::max(v, r.v_min) * area;
  return r;
}

CrackedSection cracked_section(const ReinforcedSection& section, double E_c) {
  const double alpha_rho = rebar_modulus / E_c * section.A_s / (section.width * section.d);
  const double xi = std::sqrt(square(alpha_rho) + 2 * alpha_rho) - alpha_rho;
  return {xi * section.d, E_c * section.width * cube(section.d) * square(xi) * (1 - xi / 3) / 2};
}

}  // namespace floorfem::design
