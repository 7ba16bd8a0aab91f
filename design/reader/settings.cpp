// The common part of the [design] table.
#include "design/reader/settings.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/reader/limits.hpp"
#include "design/reader/loads.hpp"
#include "design/reader/number_within.hpp"

namespace floorfem::design {

namespace {

void override_factors(const model::Table& table, Factors& f) {
  const auto replace = [&](const char* key, double& factor, double least, double most) {
    factor = number_within(table, key, least, most).value_or(factor);
  };
  const auto set = [&](const char* key, std::optional<double>& factor, double least, double most) {
    if (const auto given = number_within(table, key, least, most)) factor = given;
  };
  replace("gamma_G", f.gamma_G, 0.5, 5);
  replace("gamma_G_inf", f.gamma_G_inf, 0, 2);
  replace("gamma_G_dst", f.gamma_G_dst, 0.5, 5);
  replace("gamma_G_stb", f.gamma_G_stb, 0, 2);
  replace("gamma_M0", f.gamma_M0, 0.5, 5);
  replace("gamma_Q", f.gamma_Q, 0.5, 5);
  replace("gamma_d", f.gamma_d, 0.5, 2);
  replace("xi", f.xi, 0.5, 1);
  replace("psi_0", f.psi_0, 0, 1);
  replace("psi_1", f.psi_1, 0, 1);
  replace("psi_2", f.psi_2, 0, 1);
  replace("gamma_c", f.gamma_c, 0.5, 5);
  replace("gamma_s", f.gamma_s, 0.5, 5);
  replace("alpha_cc", f.alpha_cc, 0.5, 1);
  replace("alpha_ct", f.alpha_ct, 0.5, 1);
  replace("gamma_connection", f.gamma_connection, 0.5, 5);
  replace("gamma_M2", f.gamma_M2, 0.5, 5);
  replace("gamma_shrinkage", f.gamma_shrinkage, 0, 5);
  set("gamma_M", f.gamma_M, 0.5, 5);
  set("k_mod", f.k_mod, 0.1, 1.5);
  set("k_mod_permanent", f.k_mod_permanent, 0.1, 1.5);
  set("k_def", f.k_def, 0, 10);
  set("k_h", f.k_h, 0.5, 1.5);
  set("k_cr", f.k_cr, 0.1, 1);
}

/// Each table of [annexes] starts from a known annex, and comes after those.
std::vector<Annex> all_annexes(const model::Table& given) {
  std::vector<Annex> all = annexes();
  std::vector<std::string> known;
  known.reserve(all.size());
  for (const Annex& annex : all) known.push_back(annex.name);
  for (const std::string& name : given.keys()) {
    const model::Table table = given.table(name);
    if (std::ranges::count(known, name) > 0)
      given.fault(name, "this annex is built in: give yours another name, with based_on");
    Annex annex = all[table.choice("based_on", known).value_or(0)];
    annex.name = name;
    if (const auto rule = table.choice("combination", {"6.10", "6.10a/b"}))
      annex.split_combination = *rule == 1;
    for (const Category& category : categories()) {
      if (const auto q_k = table.table("imposed").optional_quantity(
              category.name, model::dim::pressure, model::Sign::not_negative))
        annex.imposed[category.name] = *q_k;
      if (const auto Q_k =
              table.table("concentrated")
                  .optional_quantity(category.name, model::dim::force, model::Sign::not_negative))
        annex.concentrated[category.name] = *Q_k;
    }
    if (table.has("gamma_d"))
      annex.gamma_d = table.quantities("gamma_d", model::dim::number, model::Sign::positive);
    if (!annex.gamma_d.empty() && annex.gamma_d.size() != 3) {
      table.fault("gamma_d", "give one factor for each of the three safety classes");
      annex.gamma_d.clear();
    }
    Factors unused;
    override_factors(table.table("factors"), unused);
    all.push_back(std::move(annex));
  }
  return all;
}

void read_use(const model::Table& design, const model::Table& own_annexes, Settings& settings) {
  const std::vector<Annex> known_annexes = all_annexes(own_annexes);
  std::vector<std::string> names;
  for (const Category& category : categories()) names.push_back(category.name);
  const auto category = design.choice("category", names);
  names.clear();
  for (const Annex& known : known_annexes) names.push_back(known.name);
  const auto named_annex = design.choice("annex", names);
  const Annex& annex = known_annexes[named_annex.value_or(0)];
  const auto safety_class = design.integer("safety_class", 1, 3);
  const auto service_class = design.integer("service_class", 1, 3);
  if (safety_class && annex.gamma_d.empty())
    design.fault("safety_class",
                 "safety classes are Swedish: add annex = \"sweden\", or give "
                 "gamma_d in [design.factors]");

  settings.category = in_annex(categories()[category.value_or(0)], annex);
  Factors& factors = settings.factors;
  factors = factors_for(annex, settings.category, safety_class);
  factors.service_class = service_class.value_or(1);
  // Without quotes, as after --set, 6.10 is read as a number.
  if (design.has("combination") && design.node("combination")->text == "6.1")
    factors.split_combination = false;
  else if (const auto rule = design.choice("combination", {"6.10", "6.10a/b"}))
    factors.split_combination = *rule == 1;
  if (const auto duration = design.choice(
          "imposed_duration", {"long-term", "medium-term", "short-term", "instantaneous"}))
    factors.imposed_duration = static_cast<Duration>(*duration + 1);
  if (named_annex >= count(annexes()))
    override_factors(own_annexes.table(annex.name).table("factors"), factors);
  override_factors(design.table("factors"), factors);

  std::vector<std::string>& assumed = settings.assumptions;
  if (!category) assumed.emplace_back("The floor is of category A, homes (design.category).");
  if (!named_annex)
    assumed.emplace_back("The factors are those that the Eurocodes recommend (design.annex).");
  if (!annex.gamma_d.empty() && !safety_class)
    assumed.push_back(fmt::format("Safety class {} (design.safety_class).", annex.gamma_d.size()));
  if (!service_class)
    assumed.emplace_back("Service class 1: heated and indoors (design.service_class).");
}

std::vector<materials::KelvinUnit> read_chain(const model::Table& table, const char* key) {
  std::vector<materials::KelvinUnit> chain;
  for (const model::Table& unit : table.tables(key))
    chain.push_back({unit.quantity("coefficient", model::dim::number, model::Sign::not_negative),
                     unit.quantity("time", model::dim::age, model::Sign::positive)});
  return chain;
}

LongTerm read_long_term(const model::Table& table, const model::Construction& stages) {
  const auto age = [&](const char* key) {
    return table.optional_quantity(key, model::dim::age, model::Sign::positive);
  };
  LongTerm long_term;
  if (const auto humidity = table.optional_quantity("humidity", model::dim::number)) {
    long_term.humidity = *humidity;
    if (*humidity < 0.2 || *humidity > 1)
      table.fault("humidity", "give a relative humidity from \"20 %\" to \"100 %\"");
  }
  long_term.cement =
      static_cast<materials::Cement>(table.choice("cement", {"S", "N", "R"}).value_or(1));
  long_term.end_of_curing = age("end_of_curing").value_or(long_term.end_of_curing);
  long_term.age_at_assembly = age("age_at_assembly");
  long_term.age_at_loading = age("age_at_loading");
  if (stages.propped && stages.props_removed) {
    if (long_term.age_at_loading)
      table.fault("age_at_loading",
                  "construction.props_removed already gives it; take one of the two out");
    long_term.age_at_loading = stages.props_removed;
  }
  long_term.concrete_creep = read_chain(table, "concrete_creep");
  long_term.timber_creep = read_chain(table, "timber_creep");
  long_term.connector_creep = read_chain(table, "connector_creep");
  long_term.service_life = age("service_life").value_or(long_term.service_life);
  long_term.notional_size =
      table.optional_quantity("notional_size", model::dim::size, model::Sign::positive);
  long_term.creep_coefficient = number_within(table, "creep_coefficient", 0, 10);
  long_term.shrinkage = number_within(table, "shrinkage", 0, 0.005);
  long_term.connector_k_def = number_within(table, "connector_k_def", 0, 20);
  if (long_term.service_life <=
      std::max({age_at_loading(long_term), long_term.end_of_curing,
                long_term.age_at_assembly.value_or(0), stages.finishes_laid.value_or(0)}))
    table.fault("", "the service life must be longer than each of the other ages");
  return long_term;
}

}  // namespace

Settings read_settings(const model::Table& design, const model::Table& own_annexes,
                       const model::Floor& floor) {
  Settings settings;
  read_use(design, own_annexes, settings);
  read_design_loads(design, floor, settings);
  settings.holding_down = read_holding_down(design, floor);
  settings.strict = design.flag("strict", false);
  settings.waived = design.texts("waive");
  settings.span = design.optional_quantity("span", model::dim::length, model::Sign::positive);
  settings.long_term = read_long_term(design.table("long_term"), floor.construction);
  settings.cracking = design.flag("cracking", true);

  settings.limits =
      read_limits(design.table("limits"), floor.construction.camber, settings.assumptions);
  return settings;
}

}  // namespace floorfem::design
