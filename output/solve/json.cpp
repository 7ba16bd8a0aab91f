// Writes each model's modes and load cases as JSON.
#include "output/solve/json.hpp"

#include "base/numbers.hpp"

namespace floorfem::output {
namespace {

Json by_name(const std::vector<solver::NamedValue>& values) {
  Json json = Json::object();
  for (const auto& [name, value] : values) add_new_member(json, name, value);
  return json;
}

Json probes_json(const model::Floor& floor, const std::vector<double>& deflections) {
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(floor.probes.size());
  for (int i = 0; i < count(floor.probes); ++i)
    add_new_member(json, floor.probes[i].name, deflections.at(i));
  return json;
}

Json hand_stresses_json(const design::HandStresses& part) {
  return Json::object({{"name", part.name},
                       {"axial", part.axial},
                       {"bending", part.bending},
                       {"top", part.top},
                       {"bottom", part.bottom},
                       {"shear", part.shear},
                       {"rolling_shear", part.rolling_shear},
                       {"connector_force", part.connector_force}});
}

Json hand_case_json(const model::Floor& floor, const std::vector<double>& x,
                    const design::HandCase& result) {
  return Json::object(
      {{"max_deflection", result.max_deflection},
       {"deflection_no_interaction", result.deflection_no_interaction},
       {"deflection_full_interaction", result.deflection_full_interaction},
       {"moment", result.moment},
       {"shear", result.shear},
       {"reaction", result.reaction},
       {"probes", probes_json(floor, result.probes)},
       {"stresses", array_of(result.stresses, hand_stresses_json)},
       {"along_span", Json::object({{"x", x}, {"deflection", result.deflection}})}});
}

Json hand_result_json(const model::Floor& floor, const design::HandResult& hand) {
  Json json = Json::object({{"EI_ef", hand.EI_ef}, {"EI_0", hand.EI_0}, {"EI_full", hand.EI_full}});
  if (hand.composite_action) json["composite_action"] = *hand.composite_action;
  json["span"] = hand.span;
  json["mass"] = hand.mass;
  json["parts"] = array_of(hand.parts, [](const design::HandPart& part) {
    return Json::object({{"name", part.name}, {"gamma", part.gamma}, {"a", part.a}});
  });
  json["modes"] = Json::array({Json::object({{"frequency", hand.frequency}})});
  Json cases = Json::object();
  for (const auto& result : hand.cases) cases[result.name] = hand_case_json(floor, hand.x, result);
  return with(std::move(json), {{"cases", std::move(cases)}});
}

Json solved_mode_json(const solver::Mode& mode) {
  return Json::object({{"frequency", mode.frequency},
                       {"vertical_share", mode.vertical_share},
                       {"modal_mass", mode.modal_mass},
                       {"effective_mass", mode.effective_mass},
                       {"residual", mode.residual},
                       {"description", mode.description}});
}

Json extremes_json(const design::PartEffects& part) {
  return Json::object({{"name", part.name},
                       {"tension", part.tension.value},
                       {"compression", -part.compression.value},
                       {"shear", part.shear.value},
                       {"rolling_shear", part.rolling_shear.value},
                       {"slip", part.slip.value},
                       {"connector_force", part.connector_force.value}});
}

Json part_along_span_json(const solver::PartAlongSpan& part) {
  return Json::object({{"name", part.name},
                       {"N", part.N},
                       {"M", part.M},
                       {"V", part.V},
                       {"stress_top", part.stress_top},
                       {"stress_bottom", part.stress_bottom},
                       {"shear_stress", part.shear_stress},
                       {"slip", part.slip},
                       {"shear_flow", part.shear_flow},
                       {"connector_force", part.connector_force}});
}

Json beam_result_json(const model::Floor& floor, const solver::BeamResult& result) {
  const model::Member& beam = floor.beams[result.member.part.beam];
  const auto& forces = result.member.forces;
  const auto along = [&](double materials::SectionForces::*force) {
    return array_of(forces.values,
                    [&](const materials::SectionForces& here) { return here.*force; });
  };
  Json reactions = Json::array();
  const auto add = [&](double at, const std::string& on) {
    reactions.push_back(Json::object({{"distance", at},
                                      {"at", point_json(point_at(beam.line, at))},
                                      {"on", on},
                                      {"force", result.reactions[reactions.size()]}}));
  };
  for (const double post : beam.posts) add(post, "post");
  for (const model::Rest& rest : beam.rests)
    add(rest.at, rest.beam >= 0 ? floor.beams[rest.beam].name : floor.supports[rest.support].name);
  const auto& connectors = result.member.connector_force;
  return Json::object({{"distance", forces.stations},
                       {"deflection", result.deflection.values},
                       {"N", along(&materials::SectionForces::N)},
                       {"M", along(&materials::SectionForces::M)},
                       {"V", along(&materials::SectionForces::V)},
                       {"reactions", reactions},
                       {"connectors", Json::object({{"distance", connectors.stations},
                                                    {"force", connectors.values}})}});
}

Json solved_case_json(const model::Floor& floor, const solver::CaseResult& result,
                      const std::vector<design::PartEffects>* extremes) {
  Json json = Json::object({{"max_deflection", result.max_deflection},
                            {"max_at", point_json(result.max_at)},
                            {"load", result.load},
                            {"reaction", result.reaction},
                            {"reactions", by_name(result.reactions)},
                            {"probes", probes_json(floor, result.probes)}});
  if (extremes != nullptr) json["extremes"] = array_of(*extremes, extremes_json);
  for (const solver::BeamResult& beam : result.beams)
    json["beams"][beam.member.part.name] = beam_result_json(floor, beam);
  if (const auto& along = result.along_span) {
    json["along_span"] = Json::object({{"x", along->x},
                                       {"deflection", along->deflection},
                                       {"parts", array_of(along->parts, part_along_span_json)}});
  }
  return json;
}

Json solved_model_json(const model::Floor& floor, const solver::Result& result,
                       const analysis::Extremes& extremes) {
  Json json = Json::object({{"dofs", result.dofs},
                            {"mesh_size", result.mesh_size},
                            {"mass", result.mass},
                            {"modes", array_of(result.modes, solved_mode_json)}});
  Json cases = Json::object();
  for (int c = 0; c < count(result.cases); ++c)
    cases[result.cases[c].name] =
        solved_case_json(floor, result.cases[c], extremes.empty() ? nullptr : &extremes[c]);
  return with(std::move(json), {{"cases", std::move(cases)}, {"seconds", by_name(result.seconds)}});
}

}  // namespace

Json solution_json(const model::Floor& floor, const analysis::Solution& solution) {
  Json json = Json::object();
  if (solution.hand) json["hand"] = hand_result_json(floor, *solution.hand);
  if (solution.beam)
    json["beam"] = solved_model_json(floor, *solution.beam, solution.beam_extremes);
  if (solution.plate)
    json["plate"] = solved_model_json(floor, *solution.plate, solution.plate_extremes);
  Json left_out = Json::object();
  for (const auto& [theory, reason] : solution.left_out) {
    left_out[analysis::name_of(theory)] = reason;
  }
  return with(std::move(json), {{"left_out", left_out}, {"notes", solution.notes}});
}

}  // namespace floorfem::output
