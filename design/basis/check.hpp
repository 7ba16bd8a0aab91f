// One design check as a plain value, and all that a run of checks found. Every value is in SI.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

/// The SI unit that a value is in, and the unit in which an engineer reads it.
struct Unit {
  const char* si = "";
  const char* shown = "";
  double size = 1;  ///< of the shown unit, in SI
};

namespace units {
inline constexpr Unit none{}, percent{"", "%", 0.01}, per_mille{"", "mm/m", 1e-3};
inline constexpr Unit m{"m", "m", 1}, mm{"m", "mm", 1e-3}, mm2{"m2", "mm2", 1e-6};
inline constexpr Unit mm2_per_m{"m2/m", "mm2/m", 1e-6}, degrees{"rad", "deg", 0.017453292519943295};
inline constexpr Unit kN{"N", "kN", 1e3}, kN_per_m{"N/m", "kN/m", 1e3};
inline constexpr Unit kN_per_mm{"N/m", "kN/mm", 1e6}, kN_per_m2{"Pa", "kN/m2", 1e3};
inline constexpr Unit kNm{"Nm", "kNm", 1e3}, kNm_per_m{"Nm/m", "kNm/m", 1e3};
inline constexpr Unit MPa{"Pa", "MPa", 1e6}, GPa{"Pa", "GPa", 1e9};
inline constexpr Unit MNm2{"Nm2", "MNm2", 1e6}, MNm2_per_m{"Nm2/m", "MNm2/m", 1e6};
inline constexpr Unit kg{"kg", "kg", 1}, kg_per_m2{"kg/m2", "kg/m2", 1};
inline constexpr Unit kg_per_m3{"kg/m3", "kg/m3", 1}, Hz{"Hz", "Hz", 1};
inline constexpr Unit mm_per_s{"m/s", "mm/s", 1e-3}, m_per_s2{"m/s2", "m/s2", 1};
inline constexpr Unit minutes{"s", "min", 60}, days{"s", "days", 86400};
}  // namespace units

/// An intermediate value.
struct Step {
  std::string symbol;  ///< "f_m,d"
  double value = 0;
  Unit unit;
  std::string formula;  ///< or its meaning: "k_mod k_h f_m,k / gamma_M"
};

/// The same demand by another model.
struct OtherDemand {
  model::Theory theory = model::Theory::plate;
  double demand = 0;
  double utilisation = 0;
};

struct Check {
  std::string id;     ///< stable, for scripts: "timber.shear"
  std::string name;   ///< "Timber shear"
  std::string where;  ///< the panel or part, if the floor has several; with `id`, it is unique
  double demand = 0, limit = 0;
  Unit unit;
  std::string clause;
  std::vector<Step> steps;
  bool at_least = false;                       ///< the limit is a lower one, as for a frequency
  bool serviceability = false;                 ///< a deflection, and no strength
  std::string combination;                     ///< the one that governs: "6.10b, long term"
  model::Theory theory = model::Theory::hand;  ///< the model that gave the demand
  std::optional<model::Point> at;  ///< where on the plan the demand is largest, if it has a place
  std::vector<OtherDemand> beside;
  std::vector<std::string> notes;
};

/// demand / limit, or its inverse for a lower limit. Always finite.
double utilisation(const Check& check);

inline bool passes(const Check& check) { return utilisation(check) <= 1; }

/// Its name, and its place if it has one.
std::string title_of(const Check& check);

struct NotChecked {
  std::string id, name;
  std::string reason;  ///< and what to give so that it is checked, if anything can be
};

/// Values that several checks share, or that are results without a limit.
struct Calculation {
  std::string id, name;  ///< "actions", "Actions"
  std::vector<Step> steps;
};

struct Findings {
  std::vector<Check> checks;
  std::vector<NotChecked> not_checked;
  std::vector<Calculation> calculations;
  std::vector<std::string> assumptions;  ///< what was taken where the file is silent
  Notices warnings;
};

/// The check with the highest utilisation; null if there is none.
const Check* governing(const Findings& findings);

/// Something was checked, and nothing failed.
bool passes(const Findings& findings);

/// Adds the check; of two with the same `id` and `where`, the more highly used one stays.
void keep_worst(std::vector<Check>& checks, Check check);

/// Adds the entry, unless one with its id is there.
void leave_unchecked(Findings& findings, NotChecked entry);

/// Leaves a check out because the material lacks the strengths under `keys`.
void list_without_strength(const std::string& id, const std::string& name,
                           const materials::Material& material, const char* keys,
                           Findings& findings);

}  // namespace floorfem::design
