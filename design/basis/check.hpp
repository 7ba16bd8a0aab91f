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
  bool at_least = false;    ///< the limit is a lower one, as for a frequency
  bool of_layers = false;   ///< a stress in the layers, which the plate may find on a finer mesh
  std::string combination;  ///< the one that governs: "6.10b, long term"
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

/// What it means for the verdict that something was not checked.
enum class Gap {
  aside,   ///< nothing: it is outside what the verdict covers
  needed,  ///< the floor is incomplete
  asked,   ///< the file asks for it, so the floor does not pass
  waived   ///< one of those two, which the file leaves to others
};

struct NotChecked {
  std::string id, name;
  std::string reason;  ///< and what to give so that it is checked, if anything can be
  Gap gap = Gap::needed;
};

/// Values that several checks share, or that are results without a limit.
struct Calculation {
  std::string id, name;  ///< "actions", "Actions"
  std::vector<Step> steps;
};

/// Upward on the floor, in all: of a wall, a column or a post.
struct DesignReaction {
  std::string name;
  model::Point at;    ///< its middle
  double length = 0;  ///< of a wall
  double permanent = 0, largest = 0, smallest = 0;
  std::string largest_in, smallest_in;  ///< the combinations
};

struct Findings {
  std::vector<Check> checks;
  std::vector<NotChecked> not_checked;
  std::vector<DesignReaction> reactions;
  std::vector<Calculation> calculations;
  std::vector<std::string> assumptions;  ///< what was taken where the file is silent
  Notices warnings;
};

/// The check with the highest utilisation; null if there is none.
const Check* governing(const Findings& findings);

/// Something was checked, nothing failed, and nothing that the file asks for is missing.
bool passes(const Findings& findings);

inline bool is_lacking(const NotChecked& entry) {
  return entry.gap == Gap::needed || entry.gap == Gap::asked;
}

enum class Verdict { pass, fail, incomplete };

Verdict verdict_of(const Findings& findings);
std::string name_of(Verdict verdict);

/// What status 0 means. With `strict`, nothing is lacking either.
inline bool is_accepted(const Findings& findings, bool strict) {
  return strict ? verdict_of(findings) == Verdict::pass : passes(findings);
}

/// Each name is an id, or its first parts.
void waive(const std::vector<std::string>& names, Findings& findings);

/// Adds the check; of two with the same `id` and `where`, the more highly used one stays.
void keep_worst(std::vector<Check>& checks, Check check);
void keep_worst(std::vector<Check>& checks, std::vector<Check> more);

/// Adds the entry; of two with one id, the graver stays.
void leave_unchecked(Findings& findings, NotChecked entry);

/// Leaves a check out because the material lacks the strengths under `keys`.
void list_without_strength(const std::string& id, const std::string& name,
                           const materials::Material& material, const char* keys,
                           Findings& findings);

}  // namespace floorfem::design
