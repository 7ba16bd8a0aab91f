// Checks for the terminal: the verdict first, then what it rests on and what it leaves out.
#include "output/formats/text.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <fmt/ranges.h>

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
  if (!worst) return "INCOMPLETE: nothing could be checked.\n";
  const auto failed = std::ranges::count_if(
      findings.checks, [](const design::Check& check) { return !passes(check); });
  std::vector<std::string> lacking;
  for (const design::NotChecked& entry : findings.not_checked)
    if (is_lacking(entry)) lacking.push_back(entry.name);
  std::string text =
      failed > 0 ? fmt::format("FAILS {} of {} checks.", failed, findings.checks.size())
      : lacking.empty()
          ? fmt::format("PASSES the {} checks made.", findings.checks.size())
          : fmt::format("INCOMPLETE: {} checks pass, and {} {} lacking.", findings.checks.size(),
                        lacking.size(), lacking.size() == 1 ? "is" : "are");
  text += fmt::format(" Governing: {}, at {}.", title_of(*worst), used_text(*worst));
  if (!lacking.empty()) text += fmt::format(" Lacking: {}.", fmt::join(lacking, "; "));
  return paragraph(text);
}

/// Of a check that more panels or beams than this have, only those that fail and the worst are
/// shown.
constexpr int most_alike_shown = 3;

/// Empty for a check that gets no row.
std::string row_title(const design::Check& check, const std::vector<design::Check>& all,
                      bool every_row) {
  const auto alike = std::ranges::count(all, check.id, &design::Check::id);
  if (every_row || alike <= most_alike_shown) return title_of(check);
  const design::Check& worst = *std::ranges::max_element(all, {}, [&](const design::Check& other) {
    return other.id == check.id ? utilisation(other) : -1;
  });
  if (&worst == &check) return fmt::format("{} ({}, worst of {})", check.name, check.where, alike);
  return passes(check) ? "" : title_of(check);
}

std::string gaps_text(const design::Findings& findings) {
  std::string text;
  const auto list = [&](const char* title, const auto& belongs) {
    if (std::ranges::any_of(findings.not_checked, belongs)) text += fmt::format("\n{}\n", title);
    for (const design::NotChecked& entry : findings.not_checked)
      if (belongs(entry))
        text += paragraph(fmt::format("{}{}: {}", entry.name,
                                      is_lacking(entry) ? " [" + entry.id + "]" : "", entry.reason),
                          "  - ");
  };
  list("Lacking (design.waive leaves one to others)", design::is_lacking);
  list("Waived", [](const design::NotChecked& entry) { return entry.gap == design::Gap::waived; });
  list("Not checked",
       [](const design::NotChecked& entry) { return entry.gap == design::Gap::aside; });
  return text;
}

std::string design_reactions_text(const std::vector<design::DesignReaction>& reactions) {
  TextTable table{.columns = {{"Reactions, kN", Align::left},
                              {"Length, m"},
                              {"Permanent"},
                              {"Largest"},
                              {"Smallest"}},
                  .indent = 0};
  for (const design::DesignReaction& one : reactions)
    table.rows.push_back({one.name, one.length > 0 ? significant(one.length) : "",
                          significant(one.permanent / 1e3), significant(one.largest / 1e3),
                          significant(one.smallest / 1e3)});
  return reactions.empty() ? "" : '\n' + to_text(table);
}

std::string checks_table(const analysis::CheckResult& result, bool every_row) {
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
    const std::string title = row_title(check, checks, every_row);
    if (title.empty()) continue;
    std::vector<std::string> row = {
        title,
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
    key += "The demands of the simpler models stand beside it; ! marks one beyond the limit.";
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
  if (check.at)
    text += paragraph(
        fmt::format("It is at x = {} m, y = {} m.", compact(std::round(100 * check.at->x) / 100),
                    compact(std::round(100 * check.at->y) / 100)),
        "  ");
  for (const std::string& note : check.notes) text += paragraph(note, "  ");
  return text;
}

}  // namespace

std::string check_text(const model::Floor& floor, const analysis::CheckResult& result, bool steps) {
  const design::Findings& findings = result.findings;
  std::string text = floor.title.empty() ? "" : paragraph(floor.title);
  text += verdict_text(findings);
  if (!findings.checks.empty()) text += '\n' + checks_table(result, steps);
  for (const analysis::LeftOut& model : result.left_out)
    text +=
        paragraph(fmt::format("No {} model: {}.", analysis::name_of(model.theory), model.reason));

  text += gaps_text(findings) + design_reactions_text(findings.reactions);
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
