// Words each response to a walker or a crowd, and holds it against its limit.
#include "analysis/footfall_checks.hpp"

#include <numbers>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {
namespace {

constexpr design::Unit of_gravity{"m/s2", "% g", standard_gravity / 100},
    dose_unit{"m/s^1.75", "m/s^1.75", 1};
constexpr const char* read_second_hand =
    "The method was read from public implementations, not from the guide.";

void add_part_steps(const solver::WorstPlace& place, const std::string& modes,
                    std::vector<design::Step>& steps) {
  namespace units = design::units;
  const std::string of = place.resonant ? "res" : "tr";
  if (place.dominant_frequency > 0)
    steps.push_back(
        {"f_" + of, place.dominant_frequency, units::Hz, "where the accelerance peaks"});
  steps.insert(steps.end(), {{"f_w," + of, place.pace, units::Hz, "worst walking frequency"},
                             {place.is_velocity ? "v_rms"
                              : place.resonant  ? "a_rms"
                                                : "a_rms,tr",
                              place.rms, place.is_velocity ? units::mm_per_s : units::m_per_s2,
                              place.resonant ? "of the harmonics" : "over one step"},
                             {"R_" + of, place.factor, units::none,
                              (place.resonant ? "resonant" : "transient") + modes}});
}

void add_place_steps(const solver::WorstPlace& place, std::vector<design::Step>& steps) {
  steps.insert(steps.end(),
               {{"x", place.at.x, design::units::m, "worst point"},
                {"y", place.at.y, design::units::m, "worst point"},
                {"R", place.factor, design::units::none, "response factor: the larger"}});
}

std::vector<design::Step> footfall_steps(const FootfallStudy& study,
                                         const model::ResponseSettings& settings) {
  namespace units = design::units;
  const solver::Footfall& footfall = study.footfall;
  std::vector<design::Step> steps{
      {"f_1", footfall.first_frequency, units::Hz, "first vertical mode of the plate"},
      {"zeta", damping_of(settings, fundamental_mode(study.plate).value_or(0)), units::percent,
       "its damping"},
      {"L", footfall.walking_length, units::m, "length of the walk"}};
  for (const auto* part : {&footfall.resonant, &footfall.transient})
    if (*part)
      add_part_steps((*part)->worst, fmt::format(", modes up to {:.3g} Hz", (*part)->modes_below),
                     steps);
  add_place_steps(footfall.worst, steps);
  if (const auto& inner = footfall.away_from_edges)
    steps.push_back({"R_inner", inner->factor, units::none,
                     "away from free edges, at " + model::unnamed_place(inner->at).name});
  if (footfall.simplified)
    steps.push_back({"R_simple", *footfall.simplified, units::none,
                     "by the simplified formula, with the first mode alone"});
  return steps;
}

struct Felt {
  std::string where, limit_key;
  const solver::WorstPlace& place;
  model::FootfallLimits limits;
  std::optional<double> dose;
  std::vector<design::Step> steps;
  std::vector<std::string> notes;
};

void check_felt(Felt felt, const model::Floor& floor, const model::ResponseSettings& settings,
                design::Findings& findings) {
  const solver::WorstPlace& worst = felt.place;
  const std::string method = fmt::format("{}, walking at {:.2f} Hz",
                                         worst.resonant ? "resonant" : "transient", worst.pace),
                    place = place_in_words(floor, worst);
  felt.notes.insert(felt.notes.begin(), "Worst " + place + ".");
  felt.notes.emplace_back(read_second_hand);
  design::Check check{.id = "vibration.footfall",
                      .name = "Footfall response factor",
                      .where = felt.where,
                      .demand = worst.factor,
                      .limit = felt.limits.factor.value_or(0),
                      .clause = name_of(settings.method),
                      .steps = felt.steps,
                      .combination = method,
                      .theory = model::Theory::plate,
                      .at = worst.at,
                      .notes = felt.notes};
  if (settings.method == model::FootfallMethod::aisc_dg11 && worst.factor > 0) {
    check.name = "Footfall acceleration";
    check.demand = equivalent_peak(worst) * standard_gravity;
    check.limit *= check.demand / worst.factor;
    check.unit = of_gravity;
  }
  if (felt.limits.factor)
    findings.checks.push_back(check);
  else
    findings.not_checked.push_back(
        {check.id,
         felt.where.empty() ? "Footfall response factor"
                            : "Footfall response factor (" + felt.where + ")",
         fmt::format("it is {:.1f} {} ({}), but it has no limit; give {}", worst.factor, place,
                     method, felt.limit_key),
         design::Gap::aside});
  if (felt.limits.dose && felt.dose)
    findings.checks.push_back(
        {.id = "vibration.dose",
         .name = "Vibration dose value",
         .where = felt.where,
         .demand = *felt.dose,
         .limit = *felt.limits.dose,
         .unit = dose_unit,
         .clause = "weighting " + name_of(settings.weighting),
         .steps = {{"a_w", worst.weighted_acceleration, design::units::m_per_s2,
                    "RMS in the worst walk"},
                   {"VDV", *felt.dose, dose_unit, "1.4 (sum of a_w^4 t)^0.25"}},
         .theory = model::Theory::plate,
         .at = worst.at});
}

void check_crowd(const model::Crowd& crowd, const solver::CrowdResponse& response,
                 const model::ResponseSettings& settings, design::Findings& findings) {
  const auto check_at = [&](const solver::WorstPlace& place) {
    design::Check check{
        .where = crowd.name,
        .clause = "the file's coefficients",
        .steps = {{"w", crowd.pressure, design::units::kN_per_m2, "the crowd's weight"},
                  {"f", place.pace, design::units::Hz, "worst beat"}},
        .theory = model::Theory::plate,
        .at = place.at};
    for (int h = 0; h < count(place.harmonics); ++h)
      check.steps.push_back({fmt::format("a_{}", h + 1), place.harmonics[h], of_gravity,
                             fmt::format("for a coefficient of {:.3g}", crowd.coefficients[h])});
    return check;
  };
  design::Check whole = check_at(response.worst);
  whole.id = "vibration.crowd";
  whole.name = "Acceleration under a crowd";
  whole.demand = response.peak_acceleration;
  whole.limit = crowd.acceleration_limit.value_or(0);
  whole.unit = of_gravity;
  if (crowd.acceleration_limit)
    findings.checks.push_back(whole);
  else
    findings.not_checked.push_back(
        {whole.id, title_of(whole),
         fmt::format("it is {:.3g} % g, but it has no limit; give its acceleration_limit",
                     whole.demand / of_gravity.size),
         design::Gap::aside});
  for (int r = 0; r < count(response.rooms); ++r) {
    const model::Space& room = settings.spaces[r];
    if (!room.limits.factor) continue;
    design::Check check = check_at(response.rooms[r]);
    check.id = "vibration.crowd.room";
    check.name = "Response factor under a crowd";
    check.where = room.name + ", from " + crowd.name;
    check.demand = response.rooms[r].factor;
    check.limit = *room.limits.factor;
    findings.checks.push_back(std::move(check));
  }
}

}  // namespace

std::string place_in_words(const model::Floor& floor, const solver::WorstPlace& place) {
  return fmt::format("at {} on {}", model::unnamed_place(place.at).name,
                     in_words(floor.panels[place.panel]));
}

double equivalent_peak(const solver::WorstPlace& place) {
  return std::numbers::sqrt2 * place.rms / standard_gravity;
}

void add_footfall(const FootfallStudy& study, const model::Floor& floor,
                  const model::ResponseSettings& settings, design::Findings& findings) {
  findings.assumptions.insert(findings.assumptions.end(), study.assumptions.begin(),
                              study.assumptions.end());
  add_notices(findings.warnings, settings.warnings);
  add_notices(findings.warnings, study.warnings);
  const solver::Footfall& footfall = study.footfall;
  const std::vector<design::Step> steps = footfall_steps(study, settings);
  findings.calculations.push_back({"footfall", "Footfall", steps});
  if (footfall.rooms.empty()) {
    Felt whole{"", "response.limit", footfall.worst, settings.limits, footfall.dose, steps};
    if (const auto& inner = footfall.away_from_edges;
        inner && inner->factor < footfall.worst.factor)
      whole.notes.push_back(fmt::format(
          "Away from free edges the factor is {:.1f}. A [[response.room]] says where people are.",
          inner->factor));
    check_felt(std::move(whole), floor, settings, findings);
  }
  for (const solver::RoomResponse& room : footfall.rooms) {
    const model::Space& space = settings.spaces[room.room];
    Felt felt{space.name,
              "the room a limit",
              room.worst,
              space.limits,
              room.dose,
              {steps[0], steps[1]},
              {fmt::format("The walker is in {}, at {}.", settings.spaces[room.walker].name,
                           model::unnamed_place(room.worst.walker).name)}};
    add_part_steps(room.worst, "", felt.steps);
    add_place_steps(room.worst, felt.steps);
    check_felt(std::move(felt), floor, settings, findings);
  }
  for (int c = 0; c < count(footfall.crowds); ++c)
    check_crowd(settings.crowds[c], footfall.crowds[c], settings, findings);
}

}  // namespace floorfem::analysis
