// Creep and shrinkage of concrete. The standard's formulas are in MPa, mm and days.
#include "materials/creep.hpp"

#include <algorithm>
#include <cmath>

#include "materials/concrete_law.hpp"

namespace floorfem::materials {

namespace {

struct CementFactors {
  double alpha, alpha_ds1, alpha_ds2, s;
};

CementFactors factors_of(Cement cement) {
  if (cement == Cement::slow) return {-1, 3, 0.13, 0.38};
  if (cement == Cement::rapid) return {1, 6, 0.11, 0.2};
  return {0, 4, 0.12, 0.25};
}

double mean_strength_in_MPa(const Drying& concrete) { return mean_strength(concrete.f_ck) / 1e6; }

/// Table 3.3: 1.0, 0.85, 0.75 and 0.70 at 100, 200, 300 and 500 mm.
double size_factor(double h_0) {
  const auto share = [&](double from, double to) {
    return std::clamp((h_0 - from) / (to - from), 0.0, 1.0);
  };
  return 1 - 0.15 * share(100, 200) - 0.10 * share(200, 300) - 0.05 * share(300, 500);
}

}  // namespace

Creep creep(const Drying& concrete, double age_at_loading, double age) {
  const double f_cm = mean_strength_in_MPa(concrete);
  const double h_0 = concrete.notional_size * 1e3;
  const double t_0 = age_at_loading / day;
  const double loaded = std::max(age - age_at_loading, 0.0) / day;
  const double strength = std::min(35 / f_cm, 1.0);  // (B.8c): the alphas are 1 up to 35 MPa
  const double alpha_3 = std::sqrt(strength);
  const double cement =
      std::pow(9 / (2 + std::pow(t_0, 1.2)) + 1, factors_of(concrete.cement).alpha);
  const double adjusted_t_0 = std::max(t_0 * cement, 0.5);  // (B.9)

  Creep c;
  c.phi_RH = (1 + (1 - concrete.humidity) / (0.1 * std::cbrt(h_0)) * std::pow(strength, 0.7)) *
             std::pow(strength, 0.2);                                                 // (B.3)
  c.phi_0 = c.phi_RH * 16.8 / std::sqrt(f_cm) / (0.1 + std::pow(adjusted_t_0, 0.2));  // (B.2)
  c.beta_H = std::min(1.5 * (1 + std::pow(1.2 * concrete.humidity, 18)) * h_0 + 250 * alpha_3,
                      1500 * alpha_3);                     // (B.8)
  c.beta_c = std::pow(loaded / (c.beta_H + loaded), 0.3);  // (B.7)
  c.phi = c.phi_0 * c.beta_c;
  return c;
}

double modulus_share(Cement cement, double age) {
  constexpr double youngest = 0.5 * day;  // as in (B.9)
  return std::exp(0.3 * factors_of(cement).s * (1 - std::sqrt(28 * day / std::max(age, youngest))));
}

double creep_of_chain(const std::vector<KelvinUnit>& chain, double loaded_for) {
  double sum = 0;
  for (const auto& [coefficient, time] : chain) sum -= coefficient * std::expm1(-loaded_for / time);
  return sum;
}

double creep_by_power(double k_def, double loaded_for) {
  constexpr double exponent = 0.21, reached_after = 50 * 365 * day;
  return k_def * std::pow(loaded_for / reached_after, exponent);
}

Shrinkage shrinkage(const Drying& concrete, double end_of_curing, double age) {
  const CementFactors cement = factors_of(concrete.cement);
  const double h_0 = concrete.notional_size * 1e3;
  const double dried = std::max(age - end_of_curing, 0.0) / day;
  const double beta_RH = 1.55 * (1 - std::pow(concrete.humidity, 3));  // (B.12)

  Shrinkage s;
  s.basic_drying = 0.85e-6 * (220 + 110 * cement.alpha_ds1) * beta_RH *
                   std::exp(-cement.alpha_ds2 * mean_strength_in_MPa(concrete) / 10);  // (B.11)
  s.k_h = size_factor(h_0);
  s.beta_ds = dried / (dried + 0.04 * std::pow(h_0, 1.5));  // (3.10)
  s.drying = s.beta_ds * s.k_h * s.basic_drying;
  s.autogenous = 2.5e-6 * std::max(concrete.f_ck / 1e6 - 10, 0.0) *
                 (1 - std::exp(-0.2 * std::sqrt(age / day)));  // (3.11) to (3.13)
  s.total = s.drying + s.autogenous;
  return s;
}

}  // namespace floorfem::materials
