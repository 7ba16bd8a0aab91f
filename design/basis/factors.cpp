// The tables of factors. docs/design-checks.md says where each value comes from.
#include "design/basis/factors.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "design/basis/layup.hpp"

namespace floorfem::design {

const std::vector<Category>& categories() {
  static const std::vector<Category> table = {
      {"A", "homes", 2.0e3, 2e3, 0.7, 0.5, 0.3},
      {"B", "offices", 3.0e3, 4.5e3, 0.7, 0.5, 0.3},
      {"C1", "rooms with tables", 3.0e3, 4e3, 0.7, 0.7, 0.6},
      {"C2", "rooms with fixed seats", 4.0e3, 4e3, 0.7, 0.7, 0.6},
      {"C3", "halls without obstacles", 5.0e3, 4e3, 0.7, 0.7, 0.6},
      {"C4", "rooms for physical activity", 5.0e3, 7e3, 0.7, 0.7, 0.6},
      {"C5", "rooms for large crowds", 5.0e3, 4.5e3, 0.7, 0.7, 0.6},
      {"D1", "shops", 4.0e3, 4e3, 0.7, 0.7, 0.6},
      {"D2", "department stores", 5.0e3, 7e3, 0.7, 0.7, 0.6},
      {"E1", "storage", 7.5e3, 7e3, 1.0, 0.9, 0.8, Duration::long_term},
  };
  return table;
}

Category in_annex(Category category, const Annex& annex) {
  if (const auto own = annex.imposed.find(category.name); own != annex.imposed.end())
    category.q_k = own->second;
  if (const auto own = annex.concentrated.find(category.name); own != annex.concentrated.end())
    category.Q_k = own->second;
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

double k_mod(const Factors& factors, Duration duration, const materials::Material& wood) {
  using Row = std::array<double, 5>;
  constexpr Row sheltered{0.6, 0.7, 0.8, 0.9, 1.1}, wet{0.5, 0.55, 0.65, 0.7, 0.9};
  constexpr Row dry_osb{0.4, 0.5, 0.7, 0.9, 1.1}, humid_osb{0.3, 0.4, 0.55, 0.7, 0.9};
  constexpr Row dry_chipboard{0.3, 0.45, 0.65, 0.85, 1.1},
      humid_chipboard{0.2, 0.3, 0.45, 0.6, 0.8};
  const auto& given = duration == Duration::permanent ? factors.k_mod_permanent : factors.k_mod;
  if (given) return *given;
  const int place = static_cast<int>(duration);
  if (!wood.k_mod.empty()) return wood.k_mod[place];
  const bool dry = factors.service_class == 1;
  if (wood.kind == materials::Kind::osb) return (dry ? dry_osb : humid_osb)[place];
  if (wood.kind == materials::Kind::particleboard)
    return (dry ? dry_chipboard : humid_chipboard)[place];
  return (factors.service_class == 3 ? wet : sheltered)[place];
}

double k_def(const Factors& factors, const materials::Material& wood) {
  std::array by_class{0.6, 0.8, 2.0};
  // OSB and chipboard are not for service class 3, which draws a warning.
  if (wood.kind == materials::Kind::osb) by_class = {1.5, 2.25, 2.25};
  if (wood.kind == materials::Kind::particleboard) by_class = {2.25, 3, 3};
  if (wood.kind == materials::Kind::plywood) by_class = {0.8, 1, 2.5};
  return wood.k_def.value_or(factors.k_def.value_or(by_class.at(factors.service_class - 1)));
}

double gamma_M(const Factors& factors, const materials::Material& timber) {
  using enum materials::Kind;
  const bool veneer_or_strands = timber.kind == lvl || timber.kind == plywood || timber.kind == osb;
  return factors.gamma_M.value_or(veneer_or_strands ? 1.2 : timber.kind == glulam ? 1.25 : 1.3);
}

double k_h(const Factors& factors, const materials::Material& timber, double depth) {
  if (factors.k_h) return *factors.k_h;
  if (timber.kind == materials::Kind::glulam)
    return std::clamp(std::pow(0.6 / depth, 0.1), 1.0, 1.1);
  if (timber.kind == materials::Kind::lvl) return std::min(std::pow(0.3 / depth, 0.12), 1.2);
  if (timber.kind == materials::Kind::softwood)
    return std::clamp(std::pow(0.15 / depth, 0.2), 1.0, 1.3);
  return 1;
}

double k_cr(const Factors& factors, const materials::Material& timber) {
  if (factors.k_cr) return *factors.k_cr;
  if (is_wood(timber) && !is_timber(timber)) return 1;  // veneers and strands do not split so
  const auto& f_v = timber.strengths.f_v;
  const auto& cracked = factors.cracked_shear_strength;
  return cracked && f_v && factors.service_class < 3 ? std::min(*cracked / *f_v, 1.0) : 0.67;
}

double design_strength(const Factors& factors, const materials::Material& timber, double f_k,
                       Duration duration) {
  return k_mod(factors, duration, timber) * f_k / gamma_M(factors, timber);
}

double f_cd(const Factors& factors, double f_ck) {
  return factors.alpha_cc * f_ck / factors.gamma_c;
}

double f_ctd(const Factors& factors, double f_ctm) {
  return factors.alpha_ct * 0.7 * f_ctm / factors.gamma_c;
}

}  // namespace floorfem::design
