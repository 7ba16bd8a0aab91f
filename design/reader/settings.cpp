// The common part of the [design] table.
#include "design/reader/settings.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "design/reader/number_within.hpp"

namespace floorfem::design {

namespace {

void override_factors(const model::Table& table, Factors& f) {
  const auto replace = [&](const char* key, double& factor, double least, double most) {
    factor = number_within(table, key, least, most).value_or(factor);
  };
  replace("gamma_G", f.gamma_G, 0.5, 5);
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
  f.gamma_M = number_within(table, "gamma_M", 0.5, 5);
  f.k_mod = number_within(table, "k_mod", 0.1, 1.5);
  f.k_mod_permanent = number_within(table, "k_mod_permanent", 0.1, 1.5);
  f.k_def = number_within(table, "k_def", 0, 10);
  f.k_h = number_within(table, "k_h", 0.5, 1.5);
  f.k_cr = number_within(table, "k_cr", 0.1, 1);
}

void read_use(const model::Table& design, Settings& settings) {
  std::vector<std::string> names;
  for (const Category& category : categories()) names.push_back(category.name);
  const auto category = design.choice("category", names);
  names.clear();
  for (const Annex& known : annexes()) names.push_back(known.name);
  const auto named_annex = design.choice("annex", names);
  const Annex& annex = annexes()[named_annex.value_or(0)];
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

std::vector<std::string> read_case_names(const model::Table& design, const char* key,
                                         const model::Floor& floor) {
  std::vector<std::string> names = design.texts(key);
  for (const std::string& name : names) {
    std::string known;
    bool found = false;
    for (const model::LoadCase& load_case : floor.cases) {
      if (load_case.self_weight) continue;
      known += (known.empty() ? "" : ", ") + load_case.name;
      found = found || load_case.name == name;
    }
    if (found) continue;
    design.fault(key, name == "self-weight"
                          ? "self-weight is always a permanent load: leave it out"
                          : fmt::format("no [[load]] has the case \"{}\"; the cases are: {}", name,
                                        known.empty() ? "none" : known));
  }
  return names;
}

void read_design_loads(const model::Table& design, const model::Floor& floor, Settings& settings) {
  const auto pressure = [&](const char* key) {
    const auto value =
        design.optional_quantity(key, model::dim::pressure, model::Sign::not_negative);
    if (value > 1e5)
      design.warn(key, "over 100 kN/m2 is far beyond a floor's load: check the unit");
    return value;
  };
  settings.permanent = pressure("permanent");
  settings.imposed = pressure("imposed");
  settings.partitions = pressure("partitions").value_or(0);
  settings.permanent_cases = read_case_names(design, "permanent_cases", floor);
  settings.imposed_cases = read_case_names(design, "imposed_cases", floor);
  for (const std::string& name : settings.imposed_cases)
    if (std::count(settings.permanent_cases.begin(), settings.permanent_cases.end(), name) > 0)
      design.fault("imposed_cases",
                   fmt::format("\"{}\" is in permanent_cases too: keep one of them", name));
}

/// The n of span / n, from 300 or "L/300".
std::optional<double> span_ratio(const model::Table& limits, const char* key) {
  if (!limits.has(key)) return std::nullopt;
  std::string_view text = limits.node(key)->text;
  if (const auto slash = text.find('/'); slash != std::string_view::npos) {
    const std::string_view word = text.substr(0, text.find_first_of(" /"));
    if (word == "L" || word == "l" || word == "span" || word == "1") text.remove_prefix(slash + 1);
  }
  const auto ratio = model::try_number(text);
  if (ratio && *ratio >= 10 && *ratio <= 1e5) return ratio;
  limits.fault(key, "give the limit as a part of the span, such as \"L/300\"");
  return std::nullopt;
}

LongTerm read_long_term(const model::Table& table) {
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
  long_term.service_life = age("service_life").value_or(long_term.service_life);
  long_term.notional_size =
      table.optional_quantity("notional_size", model::dim::size, model::Sign::positive);
  long_term.creep_coefficient = number_within(table, "creep_coefficient", 0, 10);
  long_term.shrinkage = number_within(table, "shrinkage", 0, 0.005);
  long_term.connector_k_def = number_within(table, "connector_k_def", 0, 20);
  if (long_term.service_life <= std::max({age_at_loading(long_term), long_term.end_of_curing,
                                          long_term.age_at_assembly.value_or(0)}))
    table.fault("", "the service life must be longer than each of the other ages");
  return long_term;
}

}  // namespace

Settings read_settings(const model::Table& design, const model::Floor& floor) {
  Settings settings;
  read_use(design, settings);
  read_design_loads(design, floor, settings);
  settings.span = design.optional_quantity("span", model::dim::length, model::Sign::positive);
  settings.long_term = read_long_term(design.table("long_term"));

  const model::Table table = design.table("limits");
  DeflectionLimits& limits = settings.limits;
  limits.instantaneous = span_ratio(table, "instantaneous").value_or(limits.instantaneous);
  limits.final = span_ratio(table, "final").value_or(limits.final);
  limits.frequent = span_ratio(table, "frequent");
  if (!table.exists())
    settings.assumptions.push_back(
        fmt::format("Deflection is limited to L/{:g} at once and L/{:g} in the end, without a "
                    "camber (design.limits).",
                    limits.instantaneous, limits.final));
  return settings;
}

}  // namespace floorfem::design
