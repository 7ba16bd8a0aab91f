// Checks for the terminal: the verdict first, then what it rests on and what it leaves out.
#include "output/formats/text.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "output/check/output.hpp"
#include "output/formats/table.hpp"

namespace floorfem::output {

namespace {

std::string in_shown_unit(double value, const design::Unit& unit, int digits = 3) {
  return significant(value / unit.size, digits);
}

/// A check that fails never reads 100 %.
std::string used_text(const design::Check& check) {
  const double used = utilisation(check);
  return used > 1 && used < 1.005 ? percent(std::max(used, 1.001), 1) : percent(used);
}

std::string verdict_text(const design::Findings& findings) {
  const design::Check* worst = governing(findings);
  if (!worst) return "NO VERDICT: nothing could be checked.\n";
  const auto failed = std::count_if(findings.checks.begin(), findings.checks.end(),
                                    [](const design::Check& check) { return !passes(check); });
  std::string text = failed > 0
                         ? fmt::format("FAILS {} of {} checks.", failed, findings.checks.size())
                         : fmt::format("PASSES the {} checks made.", findings.checks.size());
  text += fmt::format(" Governing: {}, at {}.", title_of(*worst), used_text(*worst));
  const auto disputed = std::ranges::count_if(findings.checks, [](const design::Check& check) {
    return passes(check) && std::ranges::any_of(check.beside, [](const design::OtherDemand& other) {
             return other.utilisation > 1;
           });
  });
  if (disputed > 0)
    text += fmt::format(" Beyond the limit in another model (marked !): {}.", disputed);
  if (!findings.not_checked.empty())
    text += fmt::format(" Not checked: {}, listed below.", findings.not_checked.size());
  return paragraph(text);
}

std::string checks_table(const analysis::CheckResult& result) {
  using model::Theory;
  const auto& checks = result.findings.checks;
  const bool one_model = std::all_of(checks.begin(), checks.end(), [&](const design::Check& check) {
    return check.theory == result.models.front();
  });
  TextTable table{.columns = {{"Check", Align::left},
                              {"Demand"},
                              {"Limit"},
                              {"", Align::left},
                              {"Used"},
                              {"", Align::left},
                              {"By", Align::left},
                              {"Hand"},
                              {"Beam"},
                              {"Plate"},
                              {"Clause", Align::left}},
                  .indent = 0};
  for (const design::Check& check : checks) {
    std::vector<std::string> row = {
        title_of(check),
        in_shown_unit(check.demand, check.unit),
        (check.at_least ? ">= " : "") + in_shown_unit(check.limit, check.unit),
        check.unit.shown,
        used_text(check),
        passes(check) ? "" : "FAIL",
        one_model ? "" : analysis::name_of(check.theory)};
    for (const Theory theory : {Theory::hand, Theory::beam, Theory::plate}) {
      std::string& cell = row.emplace_back();
      for (const design::OtherDemand& other : check.beside)
        if (other.theory == theory)
          cell = in_shown_unit(other.demand, check.unit) + (other.utilisation > 1 ? "!" : " ");
    }
    row.push_back(check.clause);
    table.rows.push_back(row);
  }
  std::string key;
  if (one_model)
    key = fmt::format("The demand is by the {} model. ", analysis::name_of(result.models.front()));
  if (std::any_of(checks.begin(), checks.end(), [](const auto& c) { return !c.beside.empty(); }))
    key += "The other models' demands stand beside it; ! marks one beyond the limit.";
  return to_text(table) + (key.empty() ? "" : paragraph(key));
}

std::string steps_table(const std::vector<design::Step>& steps) {
  TextTable table{{{"", Align::left}, {""}, {"", Align::left}, {"", Align::left}}};
  for (const design::Step& step : steps)
    table.rows.push_back(
        {step.symbol, in_shown_unit(step.value, step.unit, 4), step.unit.shown, step.formula});
  return steps.empty() ? "" : to_text(table);
}

std::string worked_check(const design::Check& check) {
  const auto with_unit = [&](double value) {
    return in_shown_unit(value, check.unit, 4) + (*check.unit.shown ? " " : "") + check.unit.shown;
  };
  std::string text =
      '\n' + paragraph(fmt::format("{} [{}], {}{}", title_of(check), check.id, check.clause,
                                   check.combination.empty() ? "" : "; " + check.combination));
  text += steps_table(check.steps);
  text += paragraph(
      fmt::format("{} by the {} model, against {} {}: {}", with_unit(check.demand),
                  analysis::name_of(check.theory), check.at_least ? "at least" : "at most",
                  with_unit(check.limit), used_text(check)),
      "  ");
  for (const std::string& note : check.notes) text += paragraph(note, "  ");
  return text;
}

}  // namespace

std::string check_text(const model::Floor& floor, const analysis::CheckResult& result, bool steps) {
  const design::Findings& findings = result.findings;
  std::string text = floor.title.empty() ? "" : paragraph(floor.title);
  text += verdict_text(findings);
  if (!findings.checks.empty()) text += '\n' + checks_table(result);
  for (const analysis::LeftOut& model : result.left_out)
    text +=
        paragraph(fmt::format("No {} model: {}.", analysis::name_of(model.theory), model.reason));

  if (!findings.not_checked.empty()) text += "\nNot checked\n";
  for (const design::NotChecked& entry : findings.not_checked)
    text += paragraph(fmt::format("{}: {}", entry.name, entry.reason), "  - ");
  if (!findings.assumptions.empty()) text += "\nAssumed\n";
  for (const std::string& assumption : findings.assumptions) text += paragraph(assumption, "  - ");

  if (!steps) {
    if (const design::Check* worst = governing(findings)) text += worked_check(*worst);
    return text + "\nAdd --steps to follow every calculation.\n";
  }
  for (const design::Calculation& calculation : findings.calculations)
    text += '\n' + paragraph(calculation.name) + steps_table(calculation.steps);
  for (const design::Check& check : findings.checks) text += worked_check(check);
  return text;
}

}  // namespace floorfem::output
