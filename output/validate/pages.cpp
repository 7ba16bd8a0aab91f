// The validation run as pages of the manual.
#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/text.hpp"
#include "output/validate/output.hpp"
#include "output/validate/table.hpp"

namespace floorfem::output {
namespace {

using validation::CaseKind;
using validation::CaseRun;

constexpr std::array all_kinds{CaseKind::benchmark, CaseKind::solid, CaseKind::measurement,
                               CaseKind::worked_example};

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

std::string markdown_block(const std::string& lead, const std::string& words) {
  return words.empty() ? "" : "\n" + lead + words + "\n";
}

std::string markdown_notes(const std::vector<std::string>& notes) {
  std::string text = notes.empty() ? "" : "\nNotes:\n\n";
  for (int n = 0; n < count(notes); ++n) text += fmt::format("{}. {}\n", n + 1, notes[n]);
  return text;
}

std::string case_page_path(const CaseRun& run) { return "validation/" + run.stated.name + ".md"; }

std::string case_link(const CaseRun& run) {
  return fmt::format("[{}]({})", run.stated.title, case_page_path(run));
}

std::string case_page(const CaseRun& run) {
  const validation::Case& stated = run.stated;
  std::string text = fmt::format(
      "# {}\n\nA case of [Validation](../validation.md), as `floorfem validate {}` computes it.\n",
      stated.title, stated.name);
  text += markdown_block("Source: ", stated.source) + markdown_block("", stated.about);
  if (!stated.plot.empty()) text += fmt::format("\n![{}]({}.svg)\n", stated.plot, stated.name);
  std::vector<std::string> notes;
  for (int g = 0; g < count(stated.groups); ++g) {
    const validation::Group& group = stated.groups[g];
    text += markdown_block("## ", group.name) + markdown_block("Source: ", group.source) +
            markdown_block("", group.about) + "\n" + markdown_table(group_table(run, g, notes));
  }
  return text + markdown_notes(notes);
}

std::string judged_measurements(const std::vector<CaseRun>& runs) {
  std::string text;
  for (const CaseRun& run : runs) {
    if (run.stated.kind != CaseKind::measurement) continue;
    for (int g = 0; g < count(run.stated.groups); ++g) {
      const validation::Group& group = run.stated.groups[g];
      if (std::ranges::none_of(group.rows, [](auto& row) { return row.tolerance.has_value(); }))
        continue;
      std::vector<std::string> notes;
      text += markdown_block("", case_link(run) + ". " + group.name + ":") + "\n" +
              markdown_table(group_table(run, g, notes));
      text += markdown_notes(notes);
    }
  }
  return text;
}

std::string cases_of_kind(const std::vector<CaseRun>& runs, CaseKind kind) {
  TextTable table{{{"Case", Align::left},
                   {"Passed"},
                   {"Failed"},
                   {"Reported"},
                   {"Source reproduced"},
                   {"Source prints otherwise"}}};
  std::string findings;
  for (const CaseRun& run : runs) {
    if (run.stated.kind != kind) continue;
    if (!run.stated.finding.empty())
      findings += fmt::format("- {}. {}\n", case_link(run), run.stated.finding);
    long differing = 0;
    for (const validation::Group& group : run.stated.groups)
      differing +=
          std::ranges::count_if(group.rows, [](auto& row) { return row.printed.has_value(); });
    const validation::Tally sum = tally(run);
    table.rows.push_back({case_link(run), std::to_string(sum.passed), std::to_string(sum.failed),
                          std::to_string(sum.reported),
                          sum.reproduced > 0 ? std::to_string(sum.reproduced) : "",
                          differing > 0 ? std::to_string(differing) : ""});
  }
  if (table.rows.empty()) return "";
  return markdown_block("## ", heading_of(kind).title) +
         markdown_block("", heading_of(kind).meaning) + "\n" + markdown_table(table) +
         (findings.empty() ? "" : "\n" + findings) +
         (kind == CaseKind::measurement ? judged_measurements(runs) : "");
}

std::string overview_page(const std::vector<CaseRun>& runs) {
  const validation::Tally sum = tally(runs);
  std::string text = fmt::format(
      "# Validation\n\n"
      "`floorfem validate` sets {} computed values, in {} cases, against four kinds of evidence.\n"
      "{} pass their tolerance, {} fail, and {} are reported without one. Another {} only "
      "reproduce\n"
      "a source's mistakes.\n",
      sum.passed + sum.failed + sum.reported + sum.reproduced, runs.size(), sum.passed, sum.failed,
      sum.reported, sum.reproduced);
  for (const CaseKind kind : all_kinds) text += cases_of_kind(runs, kind);
  return text +
         "\n## About these pages\n\n"
         "An error is (computed − reference) / reference. A tolerance of \"digits\" is half a step "
         "of the\nreference's last digit. `floorfem validate --markdown docs` writes the pages "
         "from the files in\n`validation/cases`, and a test keeps them current.\n";
}

}  // namespace

std::vector<ManualPage> validation_pages(const std::vector<CaseRun>& runs) {
  std::vector<ManualPage> pages{{"validation.md", overview_page(runs)}};
  for (const CaseRun& run : runs) {
    pages.push_back({case_page_path(run), case_page(run)});
    if (!run.stated.plot.empty())
      pages.push_back({"validation/" + run.stated.name + ".svg", agreement_plot(run)});
  }
  return pages;
}

}  // namespace floorfem::output
