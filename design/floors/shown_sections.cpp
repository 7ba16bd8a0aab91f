// Steps that no single check owns.
#include "design/floors/shown_sections.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::design {

Calculation section_calculation(std::string id, std::string name, const model::Strip& strip,
                                const HandResult& hand) {
  Calculation shown{std::move(id), std::move(name)};
  shown.steps.push_back({"l", hand.span, units::m, "effective length, EN 1995-1-1 B.1.2"});
  for (int i = 0; i < count(hand.parts); ++i) {
    const HandPart& part = hand.parts[i];
    const model::StripPart& source = strip.parts[part.strip_part];
    const auto add = [&](const char* symbol, double value, Unit unit, const std::string& meaning) {
      shown.steps.push_back({fmt::format("{}_{}", symbol, i + 1), value, unit, meaning});
    };
    add("E", source.section.EA / source.section.area, units::GPa, part.name);
    if (source.above >= 0 && is_spring(source.connection.connector))
      add("K", source.connection.connector.k_ser, units::kN_per_mm,
          fmt::format("of one connector, in {:.3g} rows", source.rows));
    add("gamma", part.gamma, units::none, "as (B.5)");
    add("a", part.a, units::mm, "its centroid below the neutral axis, as (B.6)");
  }
  shown.steps.push_back({"EI_ef", hand.EI_ef, units::MNm2, "sum of E I + gamma E A a^2 (B.1)"});
  return shown;
}

void add_long_term_calculations(const ModelEffects& model, Findings& findings) {
  if (!model.long_term) return;
  const Effects& lasting = model.long_term->lasting;
  if (lasting.whole)
    findings.calculations.push_back(
        {"lasting",
         "Quasi-permanent forces, which act on the long-term section",
         {{"M_qp", lasting.whole->sagging_moment, units::kNm, "sagging, on the whole width"},
          {"V_qp", lasting.whole->shear_force, units::kN, "on the whole width"}}});
  if (!model.long_term->shrinkage || model.theory == model::Theory::plate) return;
  Calculation shown{"shrinkage", "Shrinkage alone; tension is positive"};
  const std::vector<PartEffects>& parts = model.long_term->shrinkage->parts;
  for (int i = 0; i < count(parts); ++i) {
    const PartEffects& part = parts[i];
    const double axial = part.axial_tension.value >= part.axial_compression.value
                             ? part.axial_tension.value
                             : -part.axial_compression.value;
    if (part.bending.value > 0)
      shown.steps.insert(shown.steps.end(), {{fmt::format("sigma_{}", i + 1), axial, units::MPa,
                                              "at the centroid of " + part.name},
                                             {fmt::format("sigma_m,{}", i + 1), part.bending.value,
                                              units::MPa, "bending in " + part.name}});
    if (part.connector_force.value > 0)
      shown.steps.push_back({fmt::format("F_{}", i + 1), part.connector_force.value, units::kN,
                             "in the end connector, against the force from the loads"});
  }
  findings.calculations.push_back(shown);
}

}  // namespace floorfem::design
