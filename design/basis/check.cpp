// The verdict on a check and on a run of checks.
#include "design/basis/check.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"

namespace floorfem::design {

double utilisation(const Check& check) {
  ensure(std::isfinite(check.demand) && std::isfinite(check.limit), "a check is not a number");
  constexpr double without_capacity = 999;
  const double asked = check.at_least ? check.limit : check.demand;
  const double offered = check.at_least ? check.demand : check.limit;
  if (offered <= 0) return asked > offered ? without_capacity : 0;
  return asked / offered;
}

std::string title_of(const Check& check) {
  return check.where.empty() ? check.name : check.name + " (" + check.where + ")";
}

const Check* governing(const Findings& findings) {
  const Check* worst = nullptr;
  for (const Check& check : findings.checks)
    if (!worst || utilisation(check) > utilisation(*worst)) worst = &check;
  return worst;
}

bool passes(const Findings& findings) {
  const Check* worst = governing(findings);
  return worst != nullptr && passes(*worst) &&
         std::ranges::count(findings.not_checked, Gap::asked, &NotChecked::gap) == 0;
}

Verdict verdict_of(const Findings& findings) {
  const Check* worst = governing(findings);
  if (worst != nullptr && !passes(*worst)) return Verdict::fail;
  return worst == nullptr || std::ranges::any_of(findings.not_checked, is_lacking)
             ? Verdict::incomplete
             : Verdict::pass;
}

std::string name_of(Verdict verdict) {
  if (verdict == Verdict::incomplete) return "incomplete";
  return verdict == Verdict::pass ? "pass" : "fail";
}

void waive(const std::vector<std::string>& names, Findings& findings) {
  for (NotChecked& entry : findings.not_checked)
    for (const std::string& name : names)
      if (is_lacking(entry) && (entry.id + '.').starts_with(name + '.')) entry.gap = Gap::waived;
}

void keep_worst(std::vector<Check>& checks, std::vector<Check> more) {
  for (Check& check : more) keep_worst(checks, std::move(check));
}

void keep_worst(std::vector<Check>& checks, Check check) {
  for (Check& kept : checks) {
    if (kept.id != check.id || kept.where != check.where) continue;
    if (utilisation(check) > utilisation(kept)) kept = std::move(check);
    return;
  }
  checks.push_back(std::move(check));
}

void leave_unchecked(Findings& findings, NotChecked entry) {
  for (NotChecked& listed : findings.not_checked) {
    if (listed.id != entry.id) continue;
    if (entry.gap > listed.gap) listed = std::move(entry);
    return;
  }
  findings.not_checked.push_back(std::move(entry));
}

void list_without_strength(const std::string& id, const std::string& name,
                           const materials::Material& material, const char* keys,
                           Findings& findings) {
  leave_unchecked(findings,
                  {id, name, fmt::format("material {} needs a class, or {}", material.name, keys)});
}

}  // namespace floorfem::design
