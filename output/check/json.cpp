// Checks as JSON. Values are in the SI `unit`; value / shown_size is in `shown_unit`.
#include "output/check/output.hpp"

namespace floorfem::output {

namespace {

Json with_unit_keys(Json json, const design::Unit& unit) {
  json["unit"] = unit.si;
  json["shown_unit"] = unit.shown;
  json["shown_size"] = unit.size;
  return json;
}

Json step_json(const design::Step& step) {
  return with_unit_keys(
      Json::object({{"symbol", step.symbol}, {"value", step.value}, {"formula", step.formula}}),
      step.unit);
}

constexpr std::array gap_names{"aside", "needed", "asked", "waived"};

Json design_reaction_json(const design::DesignReaction& reaction) {
  return Json::object({{"name", reaction.name},
                       {"at", point_json(reaction.at)},
                       {"length", reaction.length},
                       {"permanent", reaction.permanent},
                       {"largest", reaction.largest},
                       {"largest_in", reaction.largest_in},
                       {"smallest", reaction.smallest},
                       {"smallest_in", reaction.smallest_in}});
}

Json one_check_json(const design::Check& check) {
  Json beside = Json::object();
  // Each model is under its own name, whichever of them decides.
  if (!check.beside.empty())
    beside[analysis::name_of(check.theory)] =
        Json::object({{"demand", check.demand}, {"utilisation", utilisation(check)}});
  for (const design::OtherDemand& other : check.beside)
    beside[analysis::name_of(other.theory)] =
        Json::object({{"demand", other.demand}, {"utilisation", other.utilisation}});
  Json json = with_unit_keys(Json::object({{"id", check.id},
                                           {"name", check.name},
                                           {"where", check.where},
                                           {"passes", passes(check)},
                                           {"utilisation", utilisation(check)},
                                           {"demand", check.demand},
                                           {"limit", check.limit},
                                           {"at_least", check.at_least}}),
                             check.unit);
  json["clause"] = check.clause;
  json["combination"] = check.combination;
  json["model"] = analysis::name_of(check.theory);
  json["at"] = check.at ? point_json(*check.at) : Json();
  json["beside"] = beside;
  json["steps"] = array_of(check.steps, step_json);
  json["notes"] = check.notes;
  return json;
}

}  // namespace

Json check_json(const analysis::CheckResult& result) {
  const design::Findings& findings = result.findings;
  const design::Check* worst = governing(findings);
  Json left_out = Json::object();
  for (const analysis::LeftOut& model : result.left_out)
    left_out[analysis::name_of(model.theory)] = model.reason;
  return Json::object(
      {{"verdict", name_of(verdict_of(findings))},
       {"passes", passes(findings)},
       {"governing", worst ? Json::object({{"id", worst->id},
                                           {"name", worst->name},
                                           {"where", worst->where},
                                           {"utilisation", utilisation(*worst)}})
                           : Json()},
       {"models", array_of(result.models, analysis::name_of)},
       {"left_out", left_out},
       {"checks", array_of(findings.checks, one_check_json)},
       {"not_checked", array_of(findings.not_checked,
                                [](const design::NotChecked& entry) {
                                  return Json::object(
                                      {{"id", entry.id},
                                       {"name", entry.name},
                                       {"reason", entry.reason},
                                       {"status", gap_names.at(static_cast<size_t>(entry.gap))}});
                                })},
       {"reactions", array_of(findings.reactions, design_reaction_json)},
       {"assumptions", findings.assumptions},
       {"calculations", array_of(findings.calculations, [](const design::Calculation& calculation) {
          return Json::object({{"id", calculation.id},
                               {"name", calculation.name},
                               {"steps", array_of(calculation.steps, step_json)}});
        })}});
}

}  // namespace floorfem::output
