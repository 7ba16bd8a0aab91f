// The tables of factors. docs/design-checks.md says where each value comes from.
#include "design/basis/factors.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "design/basis/layup.hpp"

namespace floorfem::design {

const std::vector<Category>& categories() {
  static const std::vector<Category> table = {
      {"A", "homes", 2.0e3, 0.7, 0.5, 0.3},
      {"B", "offices", 3.0e3, 0.7, 0.5, 0.3},
      {"C1", "rooms with tables", 3.0e3, 0.7, 0.7, 0.6},
      {"C2", "rooms with fixed seats", 4.0e3, 0.7, 0.7, 0.6},
      {"C3", "halls without obstacles", 5.0e3, 0.7, 0.7, 0.6},
      {"C4", "rooms for physical activity", 5.0e3, 0.7, 0.7, 0.6},
      {"C5", "rooms for large crowds", 5.0e3, 0.7, 0.7, 0.6},
      {"D1", "shops", 4.0e3, 0.7, 0.7, 0.6},
      {"D2", "department stores", 5.0e3, 0.7, 0.7, 0.6},
      {"E1", "storage", 7.5e3, 1.0, 0.9, 0.8, Duration::long_term},
  };
  return table;
}

Category in_annex(Category category, const Annex& annex) {
  if (const auto own = annex.imposed.find(category.name); own != annex.imposed.end())
    category.q_k = own->second;
  return category;
}

Factors factors_for(const Annex& annex, const Category& category, std::optional<int> safety_class) {
  const std::vector<double>& by_class = annex.gamma_d;
  return {.split_combination = annex.split_combination,
          .xi = annex.xi,
          .gamma_d = by_class.empty() ? 1 : by_class.at(safety_class.value_or(by_class.size()) - 1),
          .psi_0 = category.psi_0,
          .psi_1 = category.psi_1,
          .psi_2 = category.psi_2,
          .imposed_duration = category.duration,
          .gamma_M2 = annex.gamma_M2,
          .cracked_shear_strength = annex.cracked_shear_strength};
}

Factors factors_of_panel(const model::Panel& panel, Factors factors) {
  if (!is_cross_laminated(panel)) return factors;
  factors.gamma_M = factors.gamma_M.value_or(1.25);
  factors.k_h = factors.k_h.value_or(1);
  factors.k_cr = factors.k_cr.value_or(1);
  if (factors.service_class < 3)
    factors.k_def = factors.k_def.value_or(factors.service_class == 1 ? 0.85 : 1.1);
  return factors;
}

double k_mod(const Factors& factors, Duration duration) {
  const auto& given = duration == Duration::permanent ? factors.k_mod_permanent : factors.k_mod;
  constexpr std::array sheltered = {0.6, 0.7, 0.8, 0.9, 1.1}, wet = {0.5, 0.55, 0.65, 0.7, 0.9};
  return given.value_or((factors.service_class == 3 ? wet : sheltered)[static_cast<int>(duration)]);
}

double k_def(const Factors& factors) {
  return factors.k_def.value_or(std::array{0.6, 0.8, 2.0}.at(factors.service_class - 1));
}

double gamma_M(const Factors& factors, const materials::Material& timber) {
  return factors.gamma_M.value_or(timber.kind == materials::Kind::glulam ? 1.25 : 1.3);
}

double k_h(const Factors& factors, const materials::Material& timber, double depth) {
  if (factors.k_h) return *factors.k_h;
  if (timber.kind == materials::Kind::glulam)
    return std::clamp(std::pow(0.6 / depth, 0.1), 1.0, 1.1);
  if (timber.kind == materials::Kind::softwood)
    return std::clamp(std::pow(0.15 / depth, 0.2), 1.0, 1.3);
  return 1;
}

double k_cr(const Factors& factors, const materials::Material& timber) {
  if (factors.k_cr) return *factors.k_cr;
  const auto& f_v = timber.strengths.f_v;
  const auto& cracked = factors.cracked_shear_strength;
  return cracked && f_v && factors.service_class < 3 ? std::min(*cracked / *f_v, 1.0) : 0.67;
}

double design_strength(const Factors& factors, const materials::Material& timber, double f_k,
                       Duration duration) {
  return k_mod(factors, duration) * f_k / gamma_M(factors, timber);
}

double f_cd(const Factors& factors, double f_ck) {
  return factors.alpha_cc * f_ck / factors.gamma_c;
}

double f_ctd(const Factors& factors, double f_ctm) {
  return factors.alpha_ct * 0.7 * f_ctm / factors.gamma_c;
}

}  // namespace floorfem::design
