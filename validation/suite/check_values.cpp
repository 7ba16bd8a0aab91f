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
  floor.analysis.models = {model::Theory::hand};
  for (const auto theory : {model::Theory::beam, model::Theory::plate})
    if (std::any_of(request.wanted.begin(), request.wanted.end(), [&](const std::string& name) {
          return name.ends_with("." + analysis::name_of(theory));
        }))
      floor.analysis.models.push_back(theory);
  const design::Findings findings =
      analysis::check(floor, design::read_design_input(document, floor)).findings;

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
    for (const design::OtherDemand& other : check.beside)
      values[prefix + analysis::name_of(other.theory)] = other.demand;
  }
  if (const design::Check* worst = governing(findings)) values["utilisation"] = utilisation(*worst);
  return values;
}

}  // namespace floorfem::validation
