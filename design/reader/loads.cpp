// Each load case of the model has at most one role.
#include "design/reader/loads.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "design/reader/number_within.hpp"

namespace floorfem::design {

namespace {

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

VariableAction read_variable_action(const model::Table& table, const model::Floor& floor) {
  VariableAction action;
  const auto factor = [&](const char* key) {
    table.require(key, "0.5");
    return number_within(table, key, 0, 1).value_or(0);
  };
  action.psi_0 = factor("psi_0");
  action.psi_1 = factor("psi_1");
  action.psi_2 = factor("psi_2");
  table.require("duration", "\"short-term\"");
  action.duration = static_cast<Duration>(
      table.choice("duration", {"long-term", "medium-term", "short-term", "instantaneous"})
          .value_or(0) +
      1);
  if (!table.require("case", "\"snow\"")) return action;
  const std::vector<std::string> names = read_case_names(table, "case", floor);
  if (names.size() == 1)
    action.load_case = names[0];
  else
    table.fault("case", "give one load case to each [[design.variable]]");
  return action;
}

}  // namespace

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
  settings.ignored_cases = read_case_names(design, "ignored_cases", floor);
  settings.concentrated =
      design.optional_quantity("concentrated", model::dim::force, model::Sign::not_negative);
  std::map<std::string, std::string> listed_in;
  const auto list = [&](const model::Table& table, const char* key, const std::string& name) {
    if (const auto [earlier, is_new] = listed_in.try_emplace(name, key); !is_new)
      table.fault(key, fmt::format("\"{}\" is in {} too: keep one of them", name, earlier->second));
  };
  for (const std::string& name : settings.permanent_cases) list(design, "permanent_cases", name);
  for (const std::string& name : settings.imposed_cases) list(design, "imposed_cases", name);
  for (const std::string& name : settings.ignored_cases) list(design, "ignored_cases", name);
  for (const model::Table& table : design.tables("variable")) {
    const VariableAction& action =
        settings.factors.other_actions.emplace_back(read_variable_action(table, floor));
    list(table, "case", action.load_case);
  }
}

std::vector<HoldingDown> read_holding_down(const model::Table& design, const model::Floor& floor) {
  std::vector<HoldingDown> all;
  for (const model::Table& table : design.tables("holding_down")) {
    HoldingDown& anchors =
        all.emplace_back(HoldingDown{.support = table.optional_text("support").value_or(""),
                                     .per_length = table.has("per_length")});
    if (anchors.per_length == table.has("resistance"))
      table.fault("", R"(give one of resistance = "10 kN" and per_length = "4 kN/m")");
    anchors.resistance = table.quantity_or(
        anchors.per_length ? "per_length" : "resistance",
        anchors.per_length ? model::dim::line_load : model::dim::force, 0, model::Sign::positive);
    const auto is_meant = [&](const auto& one) { return is_named(one.name, anchors.support); };
    if (!anchors.support.empty() && std::ranges::none_of(floor.supports, is_meant) &&
        std::ranges::none_of(floor.beams, is_meant))
      table.fault("support", "no support or beam has this name; leave it out for all of them");
  }
  return all;
}

}  // namespace floorfem::design
