// The validation run for the terminal.
#include "base/text.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "output/formats/text.hpp"
#include "output/validate/output.hpp"
#include "output/validate/table.hpp"

namespace floorfem::output {
namespace {

using validation::CaseRun;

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

TextTable tally_table(const std::vector<CaseRun>& runs) {
  TextTable table{{{"Case", Align::left},
                   {"Kind", Align::left},
                   {"Passed"},
                   {"Failed"},
                   {"Reported"},
                   {"Source reproduced"}}};
  const auto add = [&](const std::string& name, const std::string& kind, validation::Tally sum) {
    table.rows.push_back({name, kind, std::to_string(sum.passed), std::to_string(sum.failed),
                          std::to_string(sum.reported),
                          sum.reproduced > 0 ? std::to_string(sum.reproduced) : ""});
  };
  for (const CaseRun& run : runs) add(run.stated.name, name_of(run.stated.kind), tally(run));
  add("all", "", tally(runs));
  return table;
}

}  // namespace

std::string validation_text(const std::vector<CaseRun>& runs) {
  std::string text;
  for (int i = 0; i < count(runs); ++i) {
    const validation::Case& stated = runs[i].stated;
    if (i == 0 || stated.kind != runs[i - 1].stated.kind)
      text += fmt::format("== {} ==\n\n", heading_of(stated.kind).title);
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

}  // namespace floorfem::output
