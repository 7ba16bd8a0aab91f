// Puts a result's data into the report's page.
#include "output/report/report.hpp"

#include <ctime>
#include <filesystem>

#include <fmt/chrono.h>

#include "analysis/headline.hpp"
#include "base/context.hpp"
#include "output/formats/text.hpp"
#include "output/report/figures.hpp"
#include "output/report/floor_json.hpp"
#include "output/solve/json.hpp"
#include "output/solve/side_by_side.hpp"

namespace floorfem::output {
namespace {

Json text_table_json(const TextTable& table) {
  const auto title = [](const Column& column) { return column.title; };
  return Json::object({{"columns", array_of(table.columns, title)}, {"rows", table.rows}});
}

Json solved_for_report(const model::Floor& floor, const analysis::Solution& solution) {
  Json json = solution_json(floor, solution);
  json["side_by_side"] = text_table_json(side_by_side(solution, floor));
  json["stresses"] = text_table_json(stresses_side_by_side(solution, floor));
  if (solution.plate && (solution.beam || solution.hand)) json["stress_basis"] = stress_basis;
  if (const auto& finest = solution.plate ? solution.plate : solution.beam) {
    json["first_vertical"] = analysis::first_vertical_mode(*finest);
    if (!finest->body.points.empty() && !finest->modes.empty()) {
      json["mode_shapes"] = mode_shapes_json(*finest);
    }
  }
  if (solution.plate && !solution.plate->cases.empty()) {
    std::vector<solver::Field> deflections;
    for (const auto& one : solution.plate->cases) {
      deflections.push_back({one.name, "m", one.deflection});
    }
    json["deflections"] = plan_map_json(solution.plate->mesh, deflections);
  }
  return json;
}

/// Without a "<" the data cannot end its script element, whatever users wrote.
std::string inside_script(const Json& json) {
  std::string text;
  for (const char c : to_text(json, JsonLayout::one_line)) {
    if (c == '<') {
      text += "\\u003c";
    } else {
      text += c;
    }
  }
  return text;
}

}  // namespace

std::string report_html(const Json& data) {
  constexpr std::string_view mark = "{{data}}";
  std::string page(report_page());
  return page.replace(page.find(mark), mark.size(), inside_script(data));
}

Json report_data(const model::Document& document, const model::Floor& floor,
                 const analysis::Solution* solution, const Json& result, const Json& figures) {
  report_progress("writing the report");
  const model::Project& project = floor.project;
  Json own = Json::object();
  for (const auto& [key, value] : result.get_ref<const Json::object_t&>()) {
    const bool is_model = key == "hand" || key == "beam" || key == "plate";
    if (solution == nullptr || !is_model) own[key] = value;
  }
  Json data =
      Json::object({{"file", std::filesystem::path(document.path()).filename().string()},
                    {"toml", printable_lines(document.to_toml())},
                    {"project", Json::object({{"Project", project.name},
                                              {"Number", project.number},
                                              {"Revision", project.revision},
                                              {"Author", project.author},
                                              {"Checker", project.checker},
                                              {"Date", project.date}})},
                    {"computed_on", fmt::format("{:%F}", fmt::localtime(std::time(nullptr)))},
                    {"floor", floor_json(floor)},
                    {"figures", figures}});
  data["result"] = std::move(own);
  data["solved"] = solution != nullptr ? solved_for_report(floor, *solution) : Json();
  return data;
}

Json report_data(const std::string& file, const Json& result, const Json& figures) {
  return Json::object({{"file", file},
                       {"floor", nullptr},
                       {"figures", figures},
                       {"result", result},
                       {"solved", nullptr}});
}

}  // namespace floorfem::output
