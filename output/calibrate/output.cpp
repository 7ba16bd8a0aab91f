// Lays out a calibration as text and as JSON.
#include "output/calibrate/output.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

using validation::Calibration;

std::string fitted_values_text(const Calibration& calibration) {
  TextTable table{
      .columns =
          {{""}, {"Key", Align::left}, {"start"}, {"fitted"}, {"95 % interval"}, {"", Align::left}},
      .indent = 0};
  for (const validation::FittedParameter& parameter : calibration.parameters) {
    const auto number = [&](double value) {
      return significant(model::in_customary_unit(value, parameter.dimension));
    };
    const std::optional<model::Range> interval = parameter.interval;
    table.rows.push_back({std::to_string(table.rows.size() + 1), parameter.key,
                          number(parameter.start), number(parameter.value),
                          parameter.at_bound ? "on a bound"
                          : interval ? number(interval->from) + " to " + number(interval->to)
                                     : "not determined",
                          std::string(parameter.dimension.unit)});
  }
  return to_text(table);
}

std::string observations_text(const Calibration& calibration) {
  TextTable table{.columns = {{"", Align::left}, {"measured"}, {"before"}, {""}, {"after"}, {""}},
                  .indent = 0};
  for (int i = 0; i < count(calibration.parameters); ++i)
    table.columns.push_back({fmt::format("key {}", i + 1)});
  table.columns.push_back({"paired with", Align::left});
  for (const validation::Observation& seen : calibration.observations) {
    const auto number = [&](double value) {
      return fixed(value * (seen.is_frequency ? 1 : 1e3), 3);
    };
    auto& row = table.rows.emplace_back();
    row = {seen.name + (seen.is_frequency ? ", Hz" : ", mm"),
           number(seen.measured),
           number(seen.before),
           difference(seen.before, seen.measured),
           number(seen.after),
           difference(seen.after, seen.measured)};
    for (const double sensitivity : seen.sensitivities) row.push_back(fixed(sensitivity, 3));
    row.push_back(seen.partner);
  }
  return to_text(table) + "Under each key: the change in per cent for one per cent more of it.\n";
}

std::string correlation_text(const Calibration& calibration) {
  const int n = count(calibration.parameters);
  if (n < 2) return "";
  TextTable table{.columns = {{"Correlation", Align::left}}, .indent = 0};
  for (int i = 1; i < n; ++i) {
    table.columns.push_back({fmt::format("key {}", i)});
    auto& row = table.rows.emplace_back(1, fmt::format("key {}", i + 1));
    for (int j = 0; j < i; ++j) row.push_back(fixed(calibration.correlation[i][j], 3));
  }
  return to_text(table) + "\n";
}

}  // namespace

std::string calibration_text(const Calibration& calibration) {
  std::string text = fitted_values_text(calibration) + "\n" + observations_text(calibration) +
                     "\n" + correlation_text(calibration) +
                     paragraph(fmt::format("The {} model was fitted in {} solutions. {}",
                                           analysis::name_of(calibration.theory),
                                           calibration.evaluations, calibration.interval_basis));
  for (const std::string& note : calibration.notes) text += paragraph(note, "note: ");
  return text;
}

Json calibration_json(const Calibration& calibration) {
  const auto range = [](model::Range r) { return Json::array({r.from, r.to}); };
  const auto parameter = [&](const validation::FittedParameter& p) {
    return Json::object({{"key", p.key},
                         {"start", p.start},
                         {"value", p.value},
                         {"text", model::format_quantity(p.value, p.dimension)},
                         {"unit", std::string(p.dimension.unit)},
                         {"unit_size", 1 / model::in_customary_unit(1, p.dimension)},
                         {"bounds", range(p.bounds)},
                         {"interval", p.interval ? range(*p.interval) : Json()},
                         {"at_bound", p.at_bound}});
  };
  const auto observation = [](const validation::Observation& seen) {
    return Json::object({{"name", seen.name},
                         {"kind", seen.is_frequency ? "frequency" : "deflection"},
                         {"measured", seen.measured},
                         {"uncertainty", seen.uncertainty},
                         {"before", seen.before},
                         {"after", seen.after},
                         {"paired_with", seen.partner},
                         {"sensitivities", seen.sensitivities}});
  };
  const auto keys = [&](const std::pair<int, int>& pair) {
    return Json::array(
        {calibration.parameters[pair.first].key, calibration.parameters[pair.second].key});
  };
  return Json::object({{"model", analysis::name_of(calibration.theory)},
                       {"parameters", array_of(calibration.parameters, parameter)},
                       {"observations", array_of(calibration.observations, observation)},
                       {"correlation", calibration.correlation},
                       {"inseparable", array_of(calibration.inseparable, keys)},
                       {"chi_squared", calibration.chi_squared},
                       {"solutions", calibration.evaluations},
                       {"interval_basis", calibration.interval_basis},
                       {"notes", calibration.notes}});
}

}  // namespace floorfem::output
