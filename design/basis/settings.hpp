// The part of the [design] table that every family of checks shares.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/factors.hpp"
#include "materials/creep.hpp"

namespace floorfem::design {

/// [design.limits]: each is the n of span / n. The defaults are the lenient end of EN 1995-1-1,
/// table 7.2.
struct DeflectionLimits {
  double instantaneous = 300;
  double final = 250;
  std::optional<double> frequent;  ///< not checked unless given
};

/// [design.long_term]: what creep and shrinkage of concrete follow from. Ages are in seconds.
struct LongTerm {
  double humidity = 0.5;
  materials::Cement cement = materials::Cement::normal;
  double end_of_curing = 1 * materials::day;
  /// When slab and timber begin to act together; by default the end of curing, as when cast in
  /// place.
  std::optional<double> age_at_assembly;
  /// By default the age at assembly where that is given, and else 28 days.
  std::optional<double> age_at_loading;
  double service_life = 50 * 365 * materials::day;
  std::optional<double> notional_size;
  std::optional<double> creep_coefficient, shrinkage;  ///< replace the computed ones
  std::optional<double> connector_k_def;               ///< by default twice the timber's
};

struct Settings {
  Category category = categories().front();
  Factors factors;
  std::optional<double> permanent;  ///< per area, beyond self-weight: finishes and services
  std::optional<double> imposed;    ///< per area; by default the category's
  double partitions = 0;            ///< per area, added to the imposed load
  std::vector<std::string> permanent_cases, imposed_cases;  ///< load cases of the model
  std::optional<double> span;                               ///< for the deflection limits
  DeflectionLimits limits;
  LongTerm long_term;
  std::vector<std::string> assumptions;  ///< the defaults above that the file left in force
};

inline double age_at_loading(const LongTerm& long_term) {
  return long_term.age_at_loading.value_or(long_term.age_at_assembly.value_or(28 * materials::day));
}

}  // namespace floorfem::design
