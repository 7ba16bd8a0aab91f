// A sweep as JSON and CSV.
#include <algorithm>
#include <array>
#include <map>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "output/formats/csv.hpp"
#include "output/sweep/output.hpp"

namespace floorfem::output {

namespace {

constexpr std::array<std::string_view, 4> row_status_names{"pass", "fail", "done", "error"};

Json axis_value(const analysis::SweepAxis& axis, int place) {
  return axis.values.empty() ? Json(axis.labels[place]) : Json(axis.values[place]);
}

Json variant_values(const analysis::Sweep& sweep, int variant, bool with_span) {
  Json values = Json::object();
  const std::vector<int> places = places_of(sweep, variant);
  for (int i = 0; i < count(places); ++i)
    if (with_span || !is_span(sweep.axes[i]))
      values[sweep.axes[i].name] = axis_value(sweep.axes[i], places[i]);
  return values;
}

std::vector<Json> cells_of(const Json& values) {
  return std::vector<Json>(values.begin(), values.end());
}

Json named_numbers_json(const analysis::NamedNumbers& numbers) {
  Json json = Json::object();
  for (const auto& [name, value] : numbers) json[name] = value;
  return json;
}

Json axis_json(const analysis::SweepAxis& axis) {
  return Json::object({{"key", axis.name},
                       {"unit", axis.unit},
                       {"unit_size", axis.unit_size},
                       {"values", axis.values.empty() ? Json(axis.labels) : Json(axis.values)},
                       {"labels", axis.labels}});
}

Json span_line_json(const analysis::Sweep& sweep, const analysis::SpanLine& line) {
  const bool none = line.intervals.empty();
  return Json::object(
      {{"values", variant_values(sweep, line.variant, false)},
       {"longest", none ? Json() : Json(line.intervals.back().to)},
       {"limited_by", line.limited_by},
       {"intervals", array_of(line.intervals, [](const analysis::PassingSpans& spans) {
          return Json::object(
              {{"from", spans.from}, {"to", spans.to}, {"limited_by", spans.limited_by}});
        })}});
}

/// Adds to `head` each name that any row has, and says where it stands.
std::map<std::string, int> add_columns(std::vector<Json>& head,
                                       const std::vector<analysis::SweepRow>& rows,
                                       analysis::NamedNumbers analysis::SweepRow::*numbers) {
  std::map<std::string, int> columns;
  for (const analysis::SweepRow& row : rows)
    for (const auto& [name, value] : row.*numbers)
      if (columns.try_emplace(name, count(head)).second) head.emplace_back(name);
  return columns;
}

std::string one_cell(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += (text.empty() ? "" : " | ") + line;
  return text;
}

}  // namespace

std::string name_of(analysis::RowStatus status) {
  return std::string(row_status_names.at(static_cast<size_t>(status)));
}

Json sweep_row_json(const analysis::Sweep& sweep, const analysis::SweepRow& row) {
  Json json = Json::object({{"variant", row.variant + 1}, {"status", name_of(row.status)}});
  json["values"] = variant_values(sweep, row.variant, true);
  if (row.status == analysis::RowStatus::error) json["reason"] = row.reason;
  if (!row.checks.empty()) {
    json["utilisation"] = row.utilisation;
    json["governing"] = row.governing;
    json["checks"] = named_numbers_json(row.checks);
    json["not_checked"] = row.not_checked;
    json["verdict"] = row.verdict;
    json["lacking"] = row.lacking;
  }
  if (!row.results.empty()) json["results"] = named_numbers_json(row.results);
  json["warnings"] = row.warnings;
  return json;
}

analysis::SweepRow sweep_row_from(const Json& json) {
  const auto numbers = [&](const char* key) {
    analysis::NamedNumbers all;
    if (!json.contains(key)) return all;
    for (const auto& [name, value] : json.at(key).get_ref<const Json::object_t&>())
      all.emplace_back(name, value.get<double>());
    return all;
  };
  using Texts = std::vector<std::string>;
  try {
    const auto status = std::ranges::find(row_status_names, json.at("status").get<std::string>());
    const auto variant = json.at("variant").get<double>();
    if (status == row_status_names.end() || variant < 1 || variant > analysis::most_variants)
      throw InputError("this is not a row of a sweep");
    return {.variant = static_cast<int>(variant) - 1,
            .status = static_cast<analysis::RowStatus>(status - row_status_names.begin()),
            .reason = json.value("reason", ""),
            .governing = json.value("governing", ""),
            .utilisation = json.value("utilisation", 0.0),
            .checks = numbers("checks"),
            .results = numbers("results"),
            .not_checked = json.value("not_checked", Texts()),
            .warnings = json.value("warnings", Texts()),
            .verdict = json.value("verdict", ""),
            .lacking = json.value("lacking", Texts())};
  } catch (const Json::exception& error) {
    throw InputError(error.what());
  }
}

Json sweep_json(const analysis::Sweep& sweep, const std::vector<analysis::SweepRow>& rows) {
  Json json = Json::object({{"checked", sweep.work != analysis::SweepWork::results},
                            {"variants", sweep.variants},
                            {"shard", Json()}});
  json["vary"] = array_of(sweep.axes, axis_json);
  json["spans"] = array_of(span_table(sweep, rows),
                           [&](const auto& line) { return span_line_json(sweep, line); });
  json["rows"] = array_of(rows, [&](const auto& row) { return sweep_row_json(sweep, row); });
  return json;
}

std::string sweep_csv(const analysis::Sweep& sweep, const std::vector<analysis::SweepRow>& rows) {
  std::vector<Json> head = {"variant"};
  for (const analysis::SweepAxis& axis : sweep.axes) head.emplace_back(axis.name);
  head.insert(head.end(), {"status", "utilisation", "governing", "reason"});
  const auto results = add_columns(head, rows, &analysis::SweepRow::results);
  const auto checks = add_columns(head, rows, &analysis::SweepRow::checks);
  head.insert(head.end(), {"not_checked", "warnings", "verdict"});

  std::string csv = csv_row(head);
  for (const analysis::SweepRow& row : rows) {
    std::vector<Json> cells = cells_of(variant_values(sweep, row.variant, true));
    cells.insert(cells.begin(), row.variant + 1);
    cells.insert(cells.end(),
                 {name_of(row.status), row.checks.empty() ? Json() : Json(row.utilisation),
                  row.governing, row.reason});
    cells.resize(head.size() - 3);
    for (const auto& [name, value] : row.results) cells[results.at(name)] = value;
    for (const auto& [name, value] : row.checks) cells[checks.at(name)] = value;
    cells.insert(cells.end(), {one_cell(row.not_checked), one_cell(row.warnings), row.verdict});
    csv += csv_row(cells);
  }
  return csv;
}

std::string spans_csv(const analysis::Sweep& sweep, const std::vector<analysis::SpanLine>& table) {
  std::vector<Json> head;
  for (const analysis::SweepAxis& axis : sweep.axes)
    if (!is_span(axis)) head.emplace_back(axis.name);
  head.insert(head.end(), {"from", "to", "limited_by"});
  std::string csv = csv_row(head);
  for (const analysis::SpanLine& line : table) {
    const auto add = [&](std::initializer_list<Json> interval) {
      std::vector<Json> cells = cells_of(variant_values(sweep, line.variant, false));
      cells.insert(cells.end(), interval);
      csv += csv_row(cells);
    };
    if (line.intervals.empty()) add({Json(), Json(), line.limited_by});
    for (const auto& [from, to, limited_by] : line.intervals) add({from, to, limited_by});
  }
  return csv;
}

}  // namespace floorfem::output
