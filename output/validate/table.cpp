// Words the rows of a validation case.
#include "output/validate/table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

using validation::CaseKind;
using validation::CaseRun;

/// In the unit of the figure, with one digit more where a source has rounded it.
std::string like_figure(double value, const validation::Figure& figure, CaseKind kind) {
  const int decimals =
      static_cast<int>(std::lround(-std::log10(figure.last_digit / figure.factor))) +
      (kind == CaseKind::worked_example);
  const double shown = value / figure.factor;
  const size_t exponent = figure.text.substr(0, figure.text.find(' ')).find_first_of("eE");
  const std::string number = exponent == std::string::npos
                                 ? fixed(shown, std::max(decimals, 0))
                                 : fmt::format("{:.{}e}", shown, std::max<size_t>(exponent, 2) - 1);
  return figure.unit.empty() ? number : number + " " + figure.unit;
}

/// The place of a text among the notes, counted from 1; it is added if it is new.
std::string note_number(const std::string& text, std::vector<std::string>& notes) {
  if (text.empty()) return "";
  const auto place = std::find(notes.begin(), notes.end(), text) - notes.begin();
  if (place == count(notes)) notes.push_back(text);
  return std::to_string(place + 1);
}

}  // namespace

const KindHeading& heading_of(CaseKind kind) {
  static const std::array<KindHeading, 4> headings{
      {{"Exact solutions",
        "Closed forms, series and published benchmarks. These test the mathematics, and every row "
        "has to pass its tolerance.",
        "Reference"},
       {"3D solids",
        "The same floors in 3D elasticity. These test the plate's theory. A value outside its band "
        "is reported, with its cause.",
        "Solid"},
       {"Measurements",
        "Tests of real floors, reported as they fall. A tolerance here is a regression bound: it "
        "was set after the error was seen.",
        "Measured"},
       {"Worked examples",
        "Published hand calculations. Where a source slips, its printed figure stands beside the "
        "correct one, with the cause. In a row that counts as \"source reproduced\", the inputs "
        "were altered to repeat the slip. "
        "That explains the source's figure, and is no evidence for floorfem.",
        "Reference"}}};
  return headings[static_cast<size_t>(kind)];
}

TextTable group_table(const CaseRun& run, int index, std::vector<std::string>& notes) {
  const validation::Group& group = run.stated.groups[index];
  const CaseKind kind = run.stated.kind;
  TextTable table{{{"", Align::left},
                   {"Printed"},
                   {heading_of(kind).reference},
                   {"Computed"},
                   {"Error"},
                   {"Tolerance"},
                   {"Verdict", Align::left},
                   {group.beside_label},
                   {"Note"}}};
  for (int i = 0; i < count(group.rows); ++i) {
    const validation::Row& row = group.rows[i];
    const validation::Outcome& outcome = run.outcomes[index][i];
    const auto shown = [&](const std::optional<double>& value) {
      return value ? like_figure(*value, row.reference, kind) : "";
    };
    table.rows.push_back(
        {row.name, row.printed ? row.printed->text : "", row.reference.text,
         shown(outcome.computed),
         outcome.error
             ? signed_percent(*outcome.error,
                              kind == CaseKind::measurement || kind == CaseKind::solid ? 1 : 2)
             : "",
         row.tolerance ? row.tolerance->text : "",
         outcome.verdict == validation::Verdict::fail ? "FAIL" : name_of(outcome.verdict),
         shown(outcome.beside),
         note_number(outcome.failure.empty() ? row.cause : outcome.failure, notes)});
  }
  return table;
}

}  // namespace floorfem::output
