// Two of the slips are repeated by changing the inputs, and the third by a closed form, so that
// design/ needs no switch for a mistake.
#include "validation/suite/chalmers_values.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "model/reader/read_floor.hpp"
#include "validation/suite/check_values.hpp"

namespace floorfem::validation {

namespace {

const std::string final_utilisation = "deflection.final.utilisation";

/// (3-22) to (3-24), with the short-term EA beside the long-term EI, and one row of connectors.
double slipped_shrinkage_deflection(const model::Panel& panel, const Values& values) {
  const model::Box box = model::bounds(panel.outline);
  const model::Layer& slab = panel.layers[0];
  const materials::SectionPiece& rib = panel.ribs[0].section.pieces[0];
  const double L = length(box.x), z = (slab.thickness + rib.height) / 2;
  const double A_c = length(box.y) * slab.thickness;
  const double A_t = count(panel.ribs) * rib.width * rib.height;
  const double EI_0 = values.at("section.final.E_1") * A_c * square(slab.thickness) / 12 +
                      values.at("section.final.E_2") * A_t * square(rib.height) / 12;
  const double EA = 1 / (1 / (slab.material.E * A_c) + 1 / (rib.material.E * A_t));
  const double EI_full = EI_0 + EA * square(z);
  const double k = values.at("section.final.K_2") / panel.ribs[0].connection.spacing;
  const double alpha_L = L * std::sqrt(k / EA * EI_full / EI_0);
  const double full = values.at("creep.concrete.eps_cs") / z * (1 - EI_0 / EI_full) * square(L) / 8;
  return full * (1 - 8 / square(alpha_L) * (1 - 1 / std::cosh(alpha_L / 2)));
}

Values with_slips(const model::Document& document, const Values& correct) {
  const model::Panel panel = model::read_floor(document).floor.panels[0];
  if (panel.ribs.empty()) throw InputError("the thesis's calculation needs a slab on ribs");
  const materials::Connector& connector = panel.ribs[0].connection.connector;
  const std::string key = "connectors." + connector.name;
  const int rows = count(panel.ribs);

  model::Document slipped = document;
  // One row of connectors stands for all.
  slipped.set(key + ".k_ser", fmt::format("{} N/m", connector.k_ser / rows));
  slipped.set(key + ".k_u", fmt::format("{} N/m", correct.at("section.ultimate.K_2") / rows));
  // gamma holds E / K, so E_cm in place of E_cm / (1 + phi) is a K that is softer by as much.
  const double softening =
      connector.k_ser / correct.at("section.final.K_2") * (1 + correct.at("creep.concrete.phi"));
  slipped.set("design.long_term.connector_k_def", fmt::format("{}", softening - 1));
  slipped.set("design.long_term.shrinkage", "0");

  Values values = check_values({.document = slipped});
  const double w_cs = slipped_shrinkage_deflection(panel, correct);
  values["deflection.final.w_cs"] = w_cs;
  values["deflection.final.demand"] += w_cs;
  values[final_utilisation] += w_cs / values.at("deflection.final.limit");
  return values;
}

/// By the final deflection alone, in the tables' steps from the model's own span.
double longest_table_span(model::Document document, bool slipped) {
  constexpr double step = 0.6;
  const auto passes_at = [&](double span) {
    for (const char* key : {"panel.x.2", "support.2.x"})
      document.set(key, fmt::format("{} m", span));
    const Values correct = check_values({.document = document});
    return (slipped ? with_slips(document, correct) : correct).at(final_utilisation) <= 1;
  };
  double span = length(model::bounds(model::read_floor(document).floor.panels[0].outline).x);
  while (passes_at(span)) span += step;
  do span -= step;
  while (!passes_at(span));
  return span;
}

}  // namespace

Values chalmers_values(const Request& request) {
  const model::Document& document = document_of(request);
  Values values = check_values(request);
  for (const auto& [name, value] : with_slips(document, values)) values["slipped." + name] = value;
  if (std::count(request.wanted.begin(), request.wanted.end(), "longest_span") > 0) {
    values["longest_span"] = longest_table_span(document, false);
    values["slipped.longest_span"] = longest_table_span(document, true);
  }
  return values;
}

}  // namespace floorfem::validation
