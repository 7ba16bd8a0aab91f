// The part of the [design] table that every family of checks shares.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/factors.hpp"
#include "materials/creep.hpp"

namespace floorfem::design {

/// The lesser of span / `ratio` and `most`. It has at least one of the two.
struct DeflectionLimit {
  std::optional<double> ratio, most;
};

/// [design.limits]. The defaults are the lenient end of EN 1995-1-1, table 7.2.
struct DeflectionLimits {
  DeflectionLimit instantaneous{300}, final{250};
  std::optional<DeflectionLimit> frequent;  ///< not checked unless given
  double camber = 0;                        ///< of the longest span, taken off its final deflection
};

/// The design resistance of a support's anchors.
struct HoldingDown {
  std::string support;  ///< a name, or the stem of those of a set; empty for all
  double resistance = 0;
  bool per_length = false;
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
  /// For `creep` alone, each in place of its law.
  std::vector<materials::KelvinUnit> concrete_creep, timber_creep, connector_creep;
};

struct Settings {
  Category category = categories().front();
  Factors factors;
  std::optional<double> permanent;     ///< per area, beyond self-weight: finishes and services
  std::optional<double> imposed;       ///< per area; by default the category's
  std::optional<double> concentrated;  ///< Q_k; by default the category's
  double partitions = 0;               ///< per area, added to the imposed load
  std::vector<std::string> permanent_cases, imposed_cases,
      ignored_cases;           ///< load cases of the model
  std::optional<double> span;  ///< for the deflection limits
  DeflectionLimits limits;
  LongTerm long_term;
  std::vector<HoldingDown> holding_down;
  bool strict = false;
  bool cracking = true;  ///< a slab on timber may crack from below
  std::vector<std::string> waived;
  std::vector<std::string> assumptions;  ///< the defaults above that the file left in force
};

inline double age_at_loading(const LongTerm& long_term) {
  return long_term.age_at_loading.value_or(long_term.age_at_assembly.value_or(28 * materials::day));
}

inline double age_at_assembly(const LongTerm& long_term) {
  return long_term.age_at_assembly.value_or(long_term.end_of_curing);
}

inline double connector_k_def(const Settings& settings) {
  return settings.long_term.connector_k_def.value_or(2 * k_def(settings.factors));
}

/// Whether `given` is this name, or the stem of the set that it is of, as "girder" is of
/// "girder-2".
inline bool is_named(const std::string& name, const std::string& given) {
  return name == given ||
         (name.starts_with(given + '-') &&
          name.find_first_not_of("0123456789-", given.size()) == std::string::npos);
}

}  // namespace floorfem::design
