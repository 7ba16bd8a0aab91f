// A sweep on the terminal.
#include "base/text.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "analysis/solution.hpp"
#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"
#include "output/sweep/output.hpp"

namespace floorfem::output {

namespace {

constexpr int most_sweep_rows_shown = 60, most_sweep_figures_shown = 6;

/// The columns of the axes, to which each line adds its own cells.
TextTable table_of_axes(const analysis::Sweep& sweep, bool with_span) {
  TextTable table;
  for (const analysis::SweepAxis& axis : sweep.axes)
    if (with_span || !is_span(axis))
      table.columns.push_back({axis.name, axis.values.empty() ? Align::left : Align::right});
  return table;
}

std::vector<std::string> variant_labels(const analysis::Sweep& sweep, int variant, bool with_span) {
  std::vector<std::string> labels;
  const std::vector<int> places = places_of(sweep, variant);
  for (int i = 0; i < count(places); ++i)
    if (with_span || !is_span(sweep.axes[i])) labels.push_back(sweep.axes[i].labels[places[i]]);
  return labels;
}

struct FigureColumn {
  std::string title;
  double factor = 1;  ///< from SI to the unit in the title
};

FigureColumn column_of(const analysis::SweepFigure& figure) {
  using Kind = analysis::SweepFigure::Kind;
  const std::string model = analysis::name_of(figure.theory);
  if (figure.kind == Kind::checked_frequency) return {"f_1, Hz"};
  if (figure.kind == Kind::frequency) return {model + ", Hz"};
  return {fmt::format("{} {}, mm", model, figure.load_case), 1e3};
}

std::string variants_text(const analysis::Sweep& sweep,
                          const std::vector<analysis::SweepRow>& rows) {
  TextTable table = table_of_axes(sweep, true);
  std::vector<analysis::SweepFigure> figures = figures_of(sweep, rows);
  figures.resize(std::min(count(figures), most_sweep_figures_shown));
  for (const analysis::SweepFigure& figure : figures)
    table.columns.push_back({column_of(figure).title});
  table.columns.insert(table.columns.end(), {{"Used"}, {"", Align::left}, {"", Align::left}});
  for (const analysis::SweepRow& row : rows) {
    std::vector<std::string>& cells =
        table.rows.emplace_back(variant_labels(sweep, row.variant, true));
    for (const analysis::SweepFigure& figure : figures) {
      const std::optional<double> value = result_in(row, figure);
      cells.push_back(value ? significant(column_of(figure).factor * *value) : "");
    }
    cells.push_back(row.checks.empty() ? "" : percent(row.utilisation, 1));
    cells.push_back(row.status == analysis::RowStatus::done ? ""
                    : row.verdict.empty()                   ? name_of(row.status)
                                                            : row.verdict);
    cells.push_back(row.governing + row.reason.substr(0, row.reason.find('\n')));
  }
  return to_text(table) + '\n';
}

std::string span_table_text(const analysis::Sweep& sweep,
                            const std::vector<analysis::SpanLine>& lines) {
  const analysis::SweepAxis& axis = *std::ranges::find_if(sweep.axes, analysis::is_span);
  const auto shown = [&](double span) { return compact(span / axis.unit_size) + ' ' + axis.unit; };
  TextTable table = table_of_axes(sweep, false);
  table.columns.insert(table.columns.end(),
                       {{"Longest span"}, {"Passes", Align::left}, {"Then fails on", Align::left}});
  for (const analysis::SpanLine& line : lines) {
    std::vector<std::string> lead = variant_labels(sweep, line.variant, false);
    lead.push_back(line.intervals.empty() ? "none passes" : shown(line.intervals.back().to));
    if (line.intervals.empty()) {
      lead.insert(lead.end(), {"", line.limited_by.value_or("")});
      table.rows.push_back(lead);
    }
    for (const auto& [from, to, limited_by] : line.intervals) {
      std::vector<std::string>& cells = table.rows.emplace_back(lead);
      cells.push_back(from < to ? shown(from) + " to " + shown(to) : shown(to));
      cells.push_back(limited_by.value_or("(the range ends here)"));
      std::ranges::fill(lead, "");
    }
  }
  return "Span table\n" + to_text(table) + '\n';
}

std::string not_checked_text(const std::vector<analysis::SweepRow>& rows) {
  std::map<std::string, int> times;
  int checked = 0;
  for (const analysis::SweepRow& row : rows) {
    checked += row.checks.empty() ? 0 : 1;
    for (const std::string& id : row.not_checked) ++times[id];
  }
  if (times.empty()) return "";
  std::vector<std::string> ids;
  ids.reserve(times.size());
  for (const auto& [id, n] : times)
    ids.push_back(n == checked ? id : fmt::format("{} (in {} of them)", id, n));
  return paragraph(fmt::format("Not checked: {}. `floorfem check` says why, and what was assumed.",
                               word_list(ids, "and")));
}

}  // namespace

std::string sweep_text(const analysis::Sweep& sweep, const std::vector<analysis::SweepRow>& rows) {
  const bool listed = count(rows) <= most_sweep_rows_shown;
  std::string text = listed && !rows.empty() ? variants_text(sweep, rows) : "";
  if (const auto lines = span_table(sweep, rows); !lines.empty())
    text += span_table_text(sweep, lines);

  const auto with = [&](analysis::RowStatus status) {
    return std::ranges::count(rows, status, &analysis::SweepRow::status);
  };
  std::string tally = std::to_string(rows.size());
  if (count(rows) < sweep.variants) tally += fmt::format(" of {}", sweep.variants);
  tally += sweep.variants == 1 ? " variant" : " variants";
  if (sweep.work != analysis::SweepWork::results)
    tally += fmt::format(": {} pass, {} fail", with(analysis::RowStatus::pass),
                         with(analysis::RowStatus::fail));
  if (const auto open = std::ranges::count(rows, "incomplete", &analysis::SweepRow::verdict);
      open > 0)
    tally += fmt::format("; {} of them all are incomplete", open);
  if (const auto errors = with(analysis::RowStatus::error); errors > 0)
    tally += fmt::format("; {} could not be computed", errors);
  tally += listed ? "." : ". --csv, --json and --out give every row.";
  return text + paragraph(tally) + not_checked_text(rows);
}

Notices sweep_warnings(const std::vector<analysis::SweepRow>& rows, const Notices& shown) {
  struct Repeated {
    std::string text;
    int first = 0, times = 0;
  };
  std::map<std::string, Repeated> kinds;  // messages that differ in their numbers are of one kind
  const auto note = [&](const std::string& text, int variant) {
    std::string kind = text;
    std::erase_if(kind, [](char c) { return c == '.' || (c >= '0' && c <= '9'); });
    ++kinds.try_emplace(kind, Repeated{text, variant + 1}).first->second.times;
  };
  for (const analysis::SweepRow& row : rows) {
    if (!row.reason.empty()) note("not computed: " + row.reason, row.variant);
    for (const std::string& warning : row.warnings)
      if (std::ranges::count(shown, warning, floorfem::to_text) == 0) note(warning, row.variant);
  }
  std::vector<Repeated> all;
  all.reserve(kinds.size());
  for (auto& [kind, repeated] : kinds) all.push_back(std::move(repeated));
  std::ranges::stable_sort(all, std::greater(), &Repeated::times);

  constexpr int most = 8;
  Notices lines;
  for (int i = 0; i < std::min(count(all), most); ++i) {
    const auto& [text, first, times] = all[i];
    lines.push_back(
        {"sweep.rows",
         fmt::format("variant {}{}: {}", first,
                     times > 1 ? fmt::format(" (and {} like it)", times - 1) : "", text)});
  }
  if (count(all) > most)
    lines.push_back(
        {"more", fmt::format("the rows hold {} more kinds of warning", count(all) - most)});
  return lines;
}

}  // namespace floorfem::output
