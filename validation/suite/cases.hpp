// The validation cases as their files state them. validation/README.md describes the format.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace floorfem::validation {

enum class CaseKind { benchmark, solid, measurement, worked_example };

/// "benchmark", "solid", "measurement" or "worked-example".
std::string name_of(CaseKind kind);

/// A number as a source prints it.
struct Figure {
  double value = 0;       ///< SI
  std::string text;       ///< "7.55990 mm"
  std::string unit;       ///< "mm"
  double factor = 1;      ///< of the unit, to SI
  double last_digit = 0;  ///< what one step of the last digit is worth, SI
};

Figure parse_figure(std::string_view text);

struct Tolerance {
  double allowed = 0;  ///< the largest difference that passes, SI
  std::string text;
  std::optional<double> below;  ///< the same where the value is too low, if that differs
};

/// How a value is computed. Rows with equal recipes share one computation.
struct Recipe {
  std::string compute = "solve";
  std::string model;  ///< relative to the data folder
  std::vector<std::string> remove, set;
  std::map<std::string, std::string> arguments;
  auto operator<=>(const Recipe&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct Row {
  std::string name;
  Recipe recipe;
  std::string quantity;
  Figure reference;                    ///< without a text where a value is only shown
  std::optional<Figure> printed;       ///< the source's figure, where it is not the reference
  std::optional<Tolerance> tolerance;  ///< without one the row is reported, not judged
  std::string cause;                   ///< of a difference from the source
  bool altered = false;                ///< its inputs were changed to repeat the source's mistakes
  std::string beside;                  ///< a second quantity to show, in the same unit
};

struct Group {
  std::string name, about, source;
  std::string beside_label;  ///< heads the column of Row::beside
  std::vector<Row> rows;
};

struct Case {
  std::string name;  ///< of its file, without the ending
  CaseKind kind = CaseKind::benchmark;
  std::string title, source, about;
  std::string finding;  ///< how program and source disagree, for the overview
  std::string plot;     ///< the title of a plot of all rows against their references, if it has one
  std::vector<Group> groups;
};

Case read_case(const std::string& path);

/// The files in validation/cases, by kind and then by name. With filters, only those whose name
/// holds one or whose kind is one; a filter that matches nothing is refused.
std::vector<Case> read_cases(const std::string& data_folder,
                             const std::vector<std::string>& filters = {});

}  // namespace floorfem::validation
