// Lays each reading beside its prediction.
#include "output/history/readings.hpp"

#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {

Json readings_json(const Readings& measured, const std::vector<Predicted>& predicted,
                   const char* key) {
  Json rows = Json::array();
  for (int i = 0; i < count(measured.at); ++i) {
    const auto of = [&](const std::vector<double>& column) {
      return column.empty() ? Json() : Json(column[i]);
    };
    rows.push_back({{key, measured.at[i]},
                    {"deflection", of(measured.deflection)},
                    {"predicted_deflection", predicted[i].deflection},
                    {"slip", of(measured.slip)},
                    {"predicted_slip", predicted[i].slip}});
  }
  return rows;
}

std::string readings_text(const Readings& measured, const std::vector<Predicted>& predicted,
                          const char* title, double unit) {
  if (measured.at.empty()) return "";
  constexpr int most_rows = 20;
  TextTable table{
      {{title}, {"Measured, mm"}, {"Predicted"}, {""}, {"Slip, mm"}, {"Predicted"}, {""}}};
  const int last = count(measured.at) - 1, rows = std::min(most_rows, last + 1);
  for (int r = 0; r < rows; ++r) {
    const int i = r * last / std::max(rows - 1, 1);
    std::vector<std::string>& row = table.rows.emplace_back(1, compact(measured.at[i] / unit, 4));
    const auto add = [&](const std::vector<double>& column, std::optional<double> value) {
      if (column.empty())
        row.resize(row.size() + 3);
      else
        row.insert(row.end(), {significant(1e3 * column[i], 3),
                               value ? significant(1e3 * *value, 3) : "not reached",
                               value ? difference(*value, column[i]) : ""});
    };
    add(measured.deflection, predicted[i].deflection);
    add(measured.slip, predicted[i].slip);
  }
  return "\nAgainst the test\n" + to_text(table);
}

Json probe_values_json(const model::Floor& floor, const std::vector<double>& values) {
  Json probes = Json::object();
  for (int i = 0; i < count(values); ++i) probes[floor.probes[i].name] = values[i];
  return probes;
}

std::string assumed_text(const std::vector<std::string>& assumptions) {
  std::string text = "\nAssumed\n";
  for (const std::string& one : assumptions) text += paragraph(one, "  - ");
  return text;
}

}  // namespace floorfem::output
