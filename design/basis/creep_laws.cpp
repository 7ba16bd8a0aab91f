// Concrete follows EN 1992-1-1, Annex B, and all else a power of time, unless the file has a chain.
#include "design/basis/creep_laws.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "design/basis/states.hpp"
#include "model/casting.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

CreepLaw unageing(const std::vector<materials::KelvinUnit>& chain, double k_def) {
  return {[=](double age, double loaded_at) {
    return 1 + (chain.empty() ? materials::creep_by_power(k_def, age - loaded_at)
                              : creep_of_chain(chain, age - loaded_at));
  }};
}

/// A given creep coefficient or shrinkage scales the whole curve.
CreepLaw concrete_law(const materials::Material& concrete, double notional_size,
                      const LongTerm& given) {
  constexpr double usual_strength = 30e6;  // shapes the curves where only their ends are given
  const std::optional<double> f_ck = concrete.strengths.f_ck;
  const materials::Drying drying{f_ck.value_or(usual_strength),
                                 given.notional_size.value_or(notional_size), given.humidity,
                                 given.cement};
  CreepLaw law = unageing(given.concrete_creep, 0);
  if (given.concrete_creep.empty()) {
    const double phi = materials::creep(drying, age_at_loading(given), given.service_life).phi,
                 scale = given.creep_coefficient.value_or(phi) / phi;
    law.compliance = [=](double age, double loaded_at) {
      return 1 / modulus_share(drying.cement, loaded_at) +
             scale * materials::creep(drying, loaded_at, age).phi;
    };
  }
  const auto since_assembly = [drying, cured = given.end_of_curing,
                               assembly = age_at_assembly(given)](double age) {
    return materials::shrinkage(drying, cured, std::max(age, assembly)).total -
           materials::shrinkage(drying, cured, assembly).total;
  };
  const double all = since_assembly(given.service_life),
               scale = all > 0 ? given.shrinkage.value_or(f_ck ? all : 0) / all : 0;
  law.shrinkage = [=](double age) { return scale * since_assembly(age); };
  return law;
}

}  // namespace

CreepLaw creep_law(const materials::Material& material, bool is_layer, const model::Panel& panel,
                   const Settings& settings) {
  const LongTerm& given = settings.long_term;
  if (model::is_cast(material) &&
      (material.strengths.f_ck || given.creep_coefficient || !given.concrete_creep.empty())) {
    const double size = slab_notional_size(panel, main_direction(panel));
    return concrete_law(material, size > 0 ? size : thickness(panel), given);
  }
  const std::optional<double> k_def =
      creep_of(material, is_layer ? factors_of_panel(panel, settings.factors) : settings.factors);
  if (!k_def)
    throw InputError(fmt::format(
        "the creep of material {} is not known; give it a class, f_ck or k_def", material.name));
  return *k_def == 0 ? unageing({}, 0) : unageing(given.timber_creep, *k_def);
}

CreepLaw connector_creep_law(const Settings& settings) {
  return unageing(settings.long_term.connector_creep, connector_k_def(settings));
}

}  // namespace floorfem::design
