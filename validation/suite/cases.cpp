// Finds and reads the case files.
#include "validation/suite/cases.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/document/table.hpp"
#include "validation/suite/computation.hpp"

namespace floorfem::validation {
namespace {

const std::vector<std::string>& case_kind_names() {
  static const std::vector<std::string> names{"benchmark", "solid", "measurement",
                                              "worked-example"};
  return names;
}

/// What a file hands down to its groups, and a group to its rows.
struct RowDefaults {
  Recipe recipe;
  std::string quantity, beside, tolerance, cause;
  bool altered = false;
};

RowDefaults read_row_defaults(const model::Table& table, RowDefaults outer) {
  const auto replace = [&](std::string_view key, std::string& text) {
    text = table.optional_text(key).value_or(text);
  };
  Recipe& recipe = outer.recipe;
  replace("compute", recipe.compute);
  if (table.has("compute") && !computations().contains(recipe.compute))
    table.fault("compute", "no such function is listed in validation/suite/computations.cpp");
  replace("model", recipe.model);
  for (const std::string& key : table.texts("remove")) recipe.remove.push_back(key);
  for (const std::string& assignment : table.texts("set")) recipe.set.push_back(assignment);
  const model::Table arguments = table.table("arguments");
  for (const std::string& key : arguments.keys()) recipe.arguments[key] = arguments.node(key)->text;
  replace("quantity", outer.quantity);
  replace("beside", outer.beside);
  replace("tolerance", outer.tolerance);
  if (const auto inputs = table.choice("inputs", {"as stated", "altered"}))
    outer.altered = *inputs == 1;
  replace("cause", outer.cause);
  return outer;
}

std::optional<Tolerance> parse_tolerance(const std::string& text, const Figure& reference) {
  if (text == "none") return std::nullopt;
  if (text == "digits") return Tolerance{reference.last_digit / 2, text};
  if (const size_t to = text.find(" to "); to != std::string::npos && text.ends_with(" %")) {
    const auto share = [&](size_t from, size_t end) {
      return model::parse_number(text.substr(from, end - from), model::DecimalMark::point) / 100 *
             std::abs(reference.value);
    };
    return Tolerance{share(to + 4, text.size() - 2), text, -share(0, to)};
  }
  const size_t space = text.find(' ');
  const std::string unit = space == std::string::npos ? "" : text.substr(space + 1);
  const double number = model::parse_number(text.substr(0, space), model::DecimalMark::point);
  if (unit == "%") return Tolerance{number / 100 * std::abs(reference.value), text};
  if (unit == "digit" || unit == "digits") return Tolerance{number * reference.last_digit, text};
  if (unit == "point" || unit == "points") return Tolerance{number / 100, text};
  if (model::parse_unit(unit).exponents != model::parse_unit(reference.unit).exponents)
    throw InputError(fmt::format("the tolerance {} does not fit {}", text, reference.text));
  return Tolerance{parse_figure(text).value, text};
}

Row read_case_row(const model::Table& table, const RowDefaults& outer, CaseKind kind) {
  const RowDefaults given = read_row_defaults(table, outer);
  Row row{.name = table.text("name"),
          .recipe = given.recipe,
          .quantity = given.quantity,
          .altered = given.altered,
          .beside = given.beside};
  const auto reference = table.optional_text("reference"), printed = table.optional_text("printed");
  if (row.quantity.empty()) table.require("quantity", "\"hand.EI_ef\"");
  if (given.tolerance.empty()) {
    table.require("tolerance", "\"0.1 %\"");
    return row;
  }
  const auto unit = kind == CaseKind::measurement ? table.optional_text("unit") : std::nullopt;
  if (!reference && !printed && !unit) {
    table.require("reference", "\"4.42 mm\"");
    return row;
  }
  try {
    if (unit) {
      row.reference = parse_figure("0.0 " + *unit);
      row.reference.text.clear();
      return row;
    }
    row.reference = parse_figure(reference ? *reference : printed.value_or(""));
    if (reference && printed) row.printed = parse_figure(*printed);
    row.tolerance = parse_tolerance(given.tolerance, row.reference);
  } catch (const InputError& error) {
    table.fault("", error.what());
    return row;
  }
  const bool differs = row.printed || (!row.tolerance && kind != CaseKind::measurement &&
                                       kind != CaseKind::benchmark);
  if (differs || table.has("cause")) row.cause = given.cause;
  if (differs && row.cause.empty()) table.fault("cause", "say why the source's figure differs");
  if (!row.tolerance && kind == CaseKind::benchmark)
    table.fault("tolerance", "a benchmark is always judged: give a tolerance");
  return row;
}

}  // namespace

std::string name_of(CaseKind kind) { return case_kind_names()[static_cast<size_t>(kind)]; }

Figure parse_figure(std::string_view text) {
  const size_t space = std::min(text.find(' '), text.size());
  const std::string_view number = text.substr(0, space);
  Figure figure{.text = std::string(text), .unit = std::string(trim(text.substr(space)))};
  figure.factor = model::parse_unit(figure.unit).factor;
  figure.value = model::parse_number(number, model::DecimalMark::point) * figure.factor;

  const size_t e = std::min(number.find_first_of("eE"), number.size()), point = number.find('.');
  const double decimals = point < e ? static_cast<double>(e - point - 1) : 0;
  const double exponent = e < number.size() ? model::parse_number(number.substr(e + 1)) : 0;
  figure.last_digit = std::pow(10.0, exponent - decimals) * figure.factor;
  return figure;
}

Case read_case(const std::string& path) {
  const auto document = model::Document::load(path);
  model::Reading reading(document);
  const model::Table root = reading.root();
  root.require("kind", "\"benchmark\"");
  Case result{.name = std::filesystem::path(path).stem().string(),
              .kind = static_cast<CaseKind>(root.choice("kind", case_kind_names()).value_or(0)),
              .title = root.text("title"),
              .source = root.text("source"),
              .about = std::string(trim(root.optional_text("about").value_or(""))),
              .finding = std::string(trim(root.optional_text("finding").value_or("")))};
  result.plot = root.optional_text("plot").value_or("");
  const RowDefaults of_file =
      read_row_defaults(root, {.tolerance = result.kind == CaseKind::measurement ? "none" : ""});
  const std::string beside_label = root.optional_text("beside_label").value_or("beside");

  root.require("group", "[{ name = \"Modes\", rows = [] }]");
  for (const model::Table& table : root.tables("group")) {
    Group group{.name = table.text("name"),
                .about = std::string(trim(table.optional_text("about").value_or(""))),
                .source = table.optional_text("source").value_or(""),
                .beside_label = table.optional_text("beside_label").value_or(beside_label)};
    const RowDefaults of_group = read_row_defaults(table, of_file);
    for (const model::Table& row : table.tables("rows"))
      group.rows.push_back(read_case_row(row, of_group, result.kind));
    if (group.rows.empty()) table.fault("rows", "a group needs at least one row");
    result.groups.push_back(std::move(group));
  }
  reading.finish();
  return result;
}

std::vector<Case> read_cases(const std::string& data_folder,
                             const std::vector<std::string>& filters) {
  const auto folder = std::filesystem::path(data_folder) / "validation" / "cases";
  std::vector<Case> cases;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error))
    if (entry.path().extension() == ".toml") cases.push_back(read_case(entry.path().string()));
  if (cases.empty())
    throw InputError(fmt::format(
        "no validation cases in {}; name the folder that holds validation/cases with --data",
        folder.string()));
  std::sort(cases.begin(), cases.end(), [](const Case& a, const Case& b) {
    return std::tie(a.kind, a.name) < std::tie(b.kind, b.name);
  });
  if (filters.empty()) return cases;

  const auto matches = [](const Case& c, const std::string& filter) {
    return c.name.find(lowercase(filter)) != std::string::npos || name_of(c.kind) == filter;
  };
  for (const std::string& filter : filters) {
    if (std::any_of(cases.begin(), cases.end(), [&](const Case& c) { return matches(c, filter); }))
      continue;
    std::vector<std::string> names;
    names.reserve(cases.size());
    for (const Case& c : cases) names.push_back(c.name);
    throw InputError(fmt::format(
        "no validation case matches {}. The kinds are {}; the cases are {}", in_quotes(filter),
        word_list(case_kind_names(), "and"), word_list(names, "and")));
  }
  std::erase_if(cases, [&](const Case& c) {
    return std::none_of(filters.begin(), filters.end(),
                        [&](const std::string& filter) { return matches(c, filter); });
  });
  return cases;
}

}  // namespace floorfem::validation
