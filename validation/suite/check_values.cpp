// The names are listed in README.md.
#include "validation/suite/check_values.hpp"

#include <algorithm>

#include "analysis/check.hpp"
#include "design/reader/design_table.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::validation {

Values check_values(const Request& request) {
  const model::Document& document = document_of(request);
  model::Floor floor = model::read_floor(document).floor;
  const design::DesignInput input = design::read_design_input(document, floor);
  const auto findings_by = [&](model::Theory theory) {
    floor.analysis.models = {theory};
    return analysis::check(floor, input).findings;
  };
  const design::Findings findings = findings_by(model::Theory::hand);

  Values values;
  for (const design::Calculation& calculation : findings.calculations)
    for (const design::Step& step : calculation.steps)
      values[calculation.id + "." + step.symbol] = step.value;
  for (const design::Check& check : findings.checks) {
    const std::string prefix = check.id + (check.where.empty() ? "" : "." + check.where) + ".";
    for (const design::Step& step : check.steps) values[prefix + step.symbol] = step.value;
    values[prefix + "demand"] = values[prefix + analysis::name_of(check.theory)] = check.demand;
    values[prefix + "limit"] = check.limit;
    values[prefix + "utilisation"] = utilisation(check);
  }
  for (const auto theory : {model::Theory::beam, model::Theory::plate}) {
    const std::string suffix = "." + analysis::name_of(theory);
    if (std::ranges::none_of(request.wanted,
                             [&](const std::string& name) { return name.ends_with(suffix); }))
      continue;
    for (const design::Check& check : findings_by(theory).checks)
      values[check.id + (check.where.empty() ? "" : "." + check.where) + suffix] = check.demand;
  }
  if (const design::Check* worst = governing(findings)) values["utilisation"] = utilisation(*worst);
  return values;
}

}  // namespace floorfem::validation
