#include "output/validation_output.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "output/table.hpp"
#include "output/text.hpp"

namespace floorfem::output {
namespace {

using validation::CaseKind;
using validation::CaseRun;

struct KindHeading {
  const char *title, *meaning, *reference;
};

const KindHeading& heading_of(CaseKind kind) {
  static const std::array<KindHeading, 3> headings{
      {{"Exact solutions and benchmarks",
        "These test the mathematics, and every row has to pass its tolerance.", "Reference"},
       {"Worked examples",
        "Published hand calculations. Where a source slips, its printed figure stands beside the "
        "correct one, with the cause.",
        "Reference"},
       {"Measurements",
        "Tests of real floors, reported as they fall. Only a row with a tolerance is judged.",
        "Measured"}}};
  return headings[static_cast<size_t>(kind)];
}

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
         outcome.error ? signed_percent(*outcome.error, kind == CaseKind::measurement ? 1 : 2) : "",
         row.tolerance ? row.tolerance->text : "",
         outcome.verdict == validation::Verdict::fail ? "FAIL" : name_of(outcome.verdict),
         shown(outcome.beside),
         note_number(outcome.failure.empty() ? row.cause : outcome.failure, notes)});
  }
  return table;
}

/// Markdown's paragraphs, broken anew for the terminal.
std::string about_text(const std::string& about) {
  std::string text, words;
  for (const std::string_view line : split(about, '\n')) {
    if (!line.empty()) {
      words.append(words.empty() ? "" : " ").append(line);
    } else if (!words.empty()) {
      text += paragraph(std::exchange(words, ""), "  ");
    }
  }
  return words.empty() ? text : text + paragraph(words, "  ");
}

std::string markdown_cell(const std::string& text) {
  std::string cell;
  for (const char c : printable(text)) {
    if (c == '|' || c == '*' || c == '<') cell += '\\';
    cell += c;
  }
  return cell;
}

/// As on the terminal, a column of empty cells is left out.
std::string markdown_table(const TextTable& table) {
  std::vector<std::string> lines(table.rows.size() + 2, "|");
  for (int c = 0; c < count(table.columns); ++c) {
    if (std::all_of(table.rows.begin(), table.rows.end(),
                    [&](const auto& row) { return row[c].empty(); }))
      continue;
    lines[0] += " " + markdown_cell(table.columns[c].title) + " |";
    lines[1] += table.columns[c].align == Align::left ? "---|" : "--:|";
    for (int r = 0; r < count(table.rows); ++r)
      lines[r + 2] += " " + markdown_cell(table.rows[r][c]) + " |";
  }
  std::string text;
  for (const std::string& line : lines) text += line + "\n";
  return text;
}

TextTable tally_table(const std::vector<CaseRun>& runs) {
  TextTable table{
      {{"Case", Align::left}, {"Kind", Align::left}, {"Passed"}, {"Failed"}, {"Reported"}}};
  const auto add = [&](const std::string& name, const std::string& kind, validation::Tally sum) {
    table.rows.push_back({name, kind, std::to_string(sum.passed), std::to_string(sum.failed),
                          std::to_string(sum.reported)});
  };
  for (const CaseRun& run : runs) add(run.stated.name, name_of(run.stated.kind), tally(run));
  add("all", "", tally(runs));
  return table;
}

bool opens_a_kind(const std::vector<CaseRun>& runs, int i) {
  return i == 0 || runs[i].stated.kind != runs[i - 1].stated.kind;
}

Json validation_row_json(const validation::Row& row, const validation::Outcome& outcome) {
  Json json =
      Json::object({{"name", row.name},
                    {"quantity", row.quantity},
                    {"reference", row.reference.text.empty() ? Json() : row.reference.value},
                    {"reference_text", row.reference.text},
                    {"computed", outcome.computed},
                    {"error", outcome.error},
                    {"tolerance", row.tolerance ? Json(row.tolerance->allowed) : Json()},
                    {"verdict", name_of(outcome.verdict)}});
  if (row.printed) json.set("printed", row.printed->value);
  if (outcome.beside) json.set("beside", *outcome.beside);
  if (!row.cause.empty()) json.set("cause", row.cause);
  if (!outcome.failure.empty()) json.set("failure", outcome.failure);
  return json;
}

Json with_tally(Json json, validation::Tally sum) {
  return json.set("passed", sum.passed).set("failed", sum.failed).set("reported", sum.reported);
}

Json validation_case_json(const CaseRun& run) {
  Json groups = Json::array();
  for (int g = 0; g < count(run.stated.groups); ++g) {
    const validation::Group& group = run.stated.groups[g];
    Json rows = Json::array();
    for (int r = 0; r < count(group.rows); ++r)
      rows.push(validation_row_json(group.rows[r], run.outcomes[g][r]));
    groups.push(Json::object({{"name", group.name},
                              {"source", group.source.empty() ? run.stated.source : group.source},
                              {"about", group.about},
                              {"rows", rows}}));
  }
  const Json head = Json::object({{"name", run.stated.name},
                                  {"kind", name_of(run.stated.kind)},
                                  {"title", run.stated.title},
                                  {"source", run.stated.source},
                                  {"about", run.stated.about}});
  return with_tally(head, tally(run)).set("groups", groups);
}

}  // namespace

std::string validation_text(const std::vector<CaseRun>& runs) {
  std::string text;
  for (int i = 0; i < count(runs); ++i) {
    const validation::Case& stated = runs[i].stated;
    if (opens_a_kind(runs, i)) text += fmt::format("== {} ==\n\n", heading_of(stated.kind).title);
    text += paragraph(stated.title + " (" + stated.name + ")") +
            paragraph(stated.source, "  Source: ") + about_text(stated.about) + "\n";
    std::vector<std::string> notes;
    for (int g = 0; g < count(stated.groups); ++g) {
      const validation::Group& group = stated.groups[g];
      text += paragraph(group.name, "  ");
      if (!group.source.empty()) text += paragraph(group.source, "  Source: ");
      text += about_text(group.about);
      TextTable table = group_table(runs[i], g, notes);
      table.indent = 4;
      text += to_text(table) + "\n";
    }
    for (int n = 0; n < count(notes); ++n)
      text += paragraph(notes[n], fmt::format("  {}. ", n + 1));
    if (!notes.empty()) text += "\n";
  }
  return text + to_text(tally_table(runs));
}

std::string validation_markdown(const std::vector<CaseRun>& runs) {
  std::string text =
      "# Validation\n\n"
      "`floorfem validate --markdown` writes this page from the files in `validation/cases`, and a "
      "test keeps it current.\n`floorfem validate NAME` runs one case. The error is the computed "
      "value against the reference.\nA tolerance of \"digits\" is half a step of the reference's "
      "last digit.\n\n" +
      markdown_table(tally_table(runs));
  const auto block = [&](const std::string& lead, const std::string& words) {
    if (!words.empty()) text += "\n" + lead + words + "\n";
  };
  for (int i = 0; i < count(runs); ++i) {
    const validation::Case& stated = runs[i].stated;
    if (opens_a_kind(runs, i)) {
      block("## ", heading_of(stated.kind).title);
      block("", heading_of(stated.kind).meaning);
    }
    block("### ", stated.title);
    block("Case `" + stated.name + "`. Source: ", stated.source);
    block("", stated.about);
    std::vector<std::string> notes;
    for (int g = 0; g < count(stated.groups); ++g) {
      const validation::Group& group = stated.groups[g];
      block("#### ", group.name);
      block("Source: ", group.source);
      block("", group.about);
      text += "\n" + markdown_table(group_table(runs[i], g, notes));
    }
    if (!notes.empty()) text += "\nNotes:\n\n";
    for (int n = 0; n < count(notes); ++n) text += fmt::format("{}. {}\n", n + 1, notes[n]);
  }
  return text;
}

Json validation_json(const std::vector<CaseRun>& runs) {
  return with_tally(Json::object(), tally(runs))
      .set("cases", Json::array_of(runs, validation_case_json));
}

}  // namespace floorfem::output
