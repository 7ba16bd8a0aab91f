// The validation run as JSON.
#include "base/numbers.hpp"
#include "output/validate/output.hpp"

namespace floorfem::output {
namespace {

using validation::CaseRun;

Json validation_row_json(const validation::Row& row, const validation::Outcome& outcome) {
  Json json =
      Json::object({{"name", row.name},
                    {"quantity", row.quantity},
                    {"reference", row.reference.text.empty() ? Json() : row.reference.value},
                    {"reference_text", row.reference.text},
                    {"computed", outcome.computed},
                    {"error", outcome.error},
                    {"tolerance", row.tolerance ? Json(row.tolerance->allowed) : Json()},
                    {"verdict", name_of(outcome.verdict)}});
  if (row.printed) json["printed"] = row.printed->value;
  if (outcome.beside) json["beside"] = *outcome.beside;
  if (!row.cause.empty()) json["cause"] = row.cause;
  if (!outcome.failure.empty()) json["failure"] = outcome.failure;
  return json;
}

Json with_tally(Json json, validation::Tally sum) {
  return with(std::move(json), {{"passed", sum.passed},
                                {"failed", sum.failed},
                                {"reported", sum.reported},
                                {"reproduced", sum.reproduced}});
}

Json validation_case_json(const CaseRun& run) {
  Json groups = Json::array();
  for (int g = 0; g < count(run.stated.groups); ++g) {
    const validation::Group& group = run.stated.groups[g];
    Json rows = Json::array();
    for (int r = 0; r < count(group.rows); ++r)
      rows.push_back(validation_row_json(group.rows[r], run.outcomes[g][r]));
    groups.push_back(
        Json::object({{"name", group.name},
                      {"source", group.source.empty() ? run.stated.source : group.source},
                      {"about", group.about},
                      {"rows", rows}}));
  }
  const Json head = Json::object({{"name", run.stated.name},
                                  {"kind", name_of(run.stated.kind)},
                                  {"title", run.stated.title},
                                  {"source", run.stated.source},
                                  {"about", run.stated.about},
                                  {"finding", run.stated.finding}});
  return with(with_tally(head, tally(run)), {{"groups", groups}});
}

}  // namespace

Json validation_json(const std::vector<CaseRun>& runs) {
  return with(with_tally(Json::object(), tally(runs)),
              {{"cases", array_of(runs, validation_case_json)}});
}

}  // namespace floorfem::output
