// Plans a sweep, runs its variants, and reads the span table from their rows.
#include "analysis/sweep.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include <fmt/core.h>

#include "analysis/check.hpp"
#include "analysis/headline.hpp"
#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "design/reader/design_table.hpp"
#include "model/plan.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::analysis {

namespace {

bool keys_overlap(const std::string& a, const std::string& b) {
  return (a + '.').starts_with(b + '.') || (b + '.').starts_with(a + '.');
}

/// Of two axes that set one value, the later would silently win.
void refuse_colliding_keys(const Sweep& sweep) {
  std::vector<std::pair<std::string, std::string>> taken;  // each key, and the axis that sets it
  for (const SweepAxis& axis : sweep.axes) {
    std::vector<std::string> keys;
    for (const std::string& key : axis.keys)
      for (std::string& one : sweep.document.expand(key)) keys.push_back(std::move(one));
    if (sweep.span && is_span(axis))
      for (const SpanChange::Place& place : sweep.span->places) keys.push_back(place.key);
    for (const std::string& key : keys)
      for (const auto& [earlier, owner] : taken)
        if (keys_overlap(key, earlier))
          throw InputError(fmt::format("--vary: {} and {} both change {}; keep one of them", owner,
                                       axis.name, key));
    for (const std::string& key : keys) taken.emplace_back(key, axis.name);
  }
}

/// A misspelt key or a missing unit should stop the sweep, and not fill it with rows of errors.
void require_a_readable_variant(const Sweep& sweep) {
  const int tries = std::min(sweep.variants, 200);
  std::string first_fault;
  for (int i = 0; i < tries; ++i) {
    try {
      const model::Document document =
          document_of(sweep, i * (sweep.variants - 1) / std::max(tries - 1, 1));
      design::read_design_input(document, model::read_floor(document).floor);
      return;
    } catch (const InputError& error) {
      if (i == 0) first_fault = error.what();
    }
  }
  throw InputError("none of the variants tried can be read; the first has:\n" + first_fault);
}

void add_row_warnings(SweepRow& row, const Notices& warnings) {
  for (const Notice& warning : warnings)
    if (std::string text = to_text(warning); std::ranges::count(row.warnings, text) == 0)
      row.warnings.push_back(std::move(text));
}

constexpr const char* checked_frequency_name = "check.frequency";
std::string frequency_name(model::Theory theory) { return name_of(theory) + ".frequency"; }
std::string case_name(model::Theory theory, const model::LoadCase& load_case) {
  return name_of(theory) + ".cases." + load_case.name;
}
std::string deflection_name(model::Theory theory, const model::LoadCase& load_case) {
  return case_name(theory, load_case) + ".max_deflection";
}

void add_results(SweepRow& row, const model::Floor& floor) {
  const Solution solution = solve(floor);
  add_row_warnings(row, warnings(solution));
  for (const model::Theory theory : theories_in(solution)) {
    const auto add = [&](const std::string& name, double value) {
      ensure(std::isfinite(value), "a result is not a number");
      row.results.emplace_back(name, value);
    };
    const Headline figures = headline(solution, theory);
    const solver::Result* elements = element_result(solution, theory);
    if (figures.frequency) add(frequency_name(theory), *figures.frequency);
    for (int i = 0; i < count(figures.deflections); ++i) {
      add(deflection_name(theory, floor.cases[i]), figures.deflections[i]);
      for (int p = 0; p < count(floor.probes); ++p) {
        const std::string name =
            case_name(theory, floor.cases[i]) + ".probes." + floor.probes[p].name;
        if (elements != nullptr)
          add(name, elements->cases.at(i).probes.at(p));
        else if (solution.hand)
          add(name, solution.hand->cases.at(i).probes.at(p));
      }
    }
    for (int i = 0; elements != nullptr && i < count(elements->modes); ++i)
      add(fmt::format("{}.modes.{}.frequency", name_of(theory), i + 1),
          elements->modes[i].frequency);
  }
}

void add_checks(SweepRow& row, const model::Document& document, const model::Floor& floor) {
  const design::DesignInput input = design::read_design_input(document, floor);
  const design::Findings findings = check(floor, input).findings;
  const design::Check* worst = governing(findings);
  if (worst == nullptr) throw InputError("nothing could be checked; floorfem check says why");
  for (const design::Check& made : findings.checks) {
    row.checks.emplace_back(made.where.empty() ? made.id : made.id + '.' + made.where,
                            utilisation(made));
    if (&made == worst) row.governing = row.checks.back().first;
    if (made.id == "vibration.frequency")
      row.results.emplace_back(checked_frequency_name, made.demand);
  }
  for (const design::Calculation& calculation : findings.calculations)
    for (const design::Step& step : calculation.steps)
      if (calculation.id == "vibration" && step.symbol == "level")
        row.results.emplace_back("check.level", step.value);
  row.utilisation = utilisation(*worst);
  row.verdict = name_of(verdict_of(findings));
  row.status = is_accepted(findings, input.settings.strict) ? RowStatus::pass : RowStatus::fail;
  for (const design::NotChecked& entry : findings.not_checked) {
    row.not_checked.push_back(entry.id);
    if (is_lacking(entry)) row.lacking.push_back(entry.id);
  }
  add_row_warnings(row, findings.warnings);
}

/// What stops a span from counting: a check, one that it lacks, or "error". `line` has all spans.
std::optional<std::string> fault_of(const SweepRow& row, const std::vector<const SweepRow*>& line) {
  if (row.status == RowStatus::error) return "error";
  if (row.utilisation > 1) return row.governing;
  for (const std::string& id : row.lacking)
    for (const SweepRow* other : line)
      if (other->status != RowStatus::error && std::ranges::count(other->lacking, id) == 0)
        return id;
  if (row.status == RowStatus::pass) return std::nullopt;
  return row.lacking.empty() ? row.governing : row.lacking.front();
}

SweepRow run_variant(const Sweep& sweep, int variant) {
  try {
    const model::Document document = document_of(sweep, variant);
    auto [floor, warnings] = model::read_floor(document);
    SweepRow row{.variant = variant};
    add_row_warnings(row, warnings);
    if (sweep.work != SweepWork::checks) add_results(row, floor);
    if (sweep.work != SweepWork::results) add_checks(row, document, floor);
    return row;
  } catch (const std::runtime_error& error) {
    return {.variant = variant, .status = RowStatus::error, .reason = error.what()};
  } catch (const std::bad_alloc& error) {
    return {.variant = variant,
            .status = RowStatus::error,
            .reason = out_of_memory_message(error),
            .out_of_memory = true};
  }
}

}  // namespace

Sweep plan_sweep(const model::Document& document, std::vector<SweepAxis> axes,
                 std::optional<SweepWork> work) {
  const model::Floor floor = model::read_floor(document).floor;
  Sweep sweep{document, std::move(axes)};
  double variants = 1;
  bool for_design = document.root().find("design") != nullptr;
  for (const SweepAxis& axis : sweep.axes) {
    variants *= count(axis.labels);
    if (is_span(axis)) sweep.span = span_change(document, floor);
    for_design = for_design || is_span(axis) || axis.name.starts_with("design.");
  }
  if (variants > most_variants)
    throw InputError(fmt::format(
        "the sweep has {:.0f} variants and the limit is {}; take larger steps, or split a range",
        variants, most_variants));
  sweep.variants = static_cast<int>(variants);
  sweep.work = work.value_or(for_design && !is_free(floor) ? SweepWork::both : SweepWork::results);
  refuse_colliding_keys(sweep);
  require_a_readable_variant(sweep);
  return sweep;
}

std::vector<int> places_of(const Sweep& sweep, int variant) {
  std::vector<int> places(sweep.axes.size());
  for (int i = count(places) - 1; i >= 0; --i) {
    places[i] = variant % count(sweep.axes[i].labels);
    variant /= count(sweep.axes[i].labels);
  }
  return places;
}

model::Document document_of(const Sweep& sweep, int variant) {
  model::Document document = sweep.document;
  const std::vector<int> places = places_of(sweep, variant);
  for (int i = 0; i < count(places); ++i) {
    const SweepAxis& axis = sweep.axes[i];
    if (sweep.span && is_span(axis))
      document = with_span(std::move(document), *sweep.span, axis.values[places[i]]);
    else
      for (const std::string& key : axis.keys) document.set(key, axis.labels[places[i]]);
  }
  return document;
}

std::vector<SweepRow> run_variants(const Sweep& sweep, const std::vector<int>& variants,
                                   const std::function<void(const SweepRow&)>& finished) {
  std::vector<SweepRow> rows(variants.size());
  std::atomic<long> done = 0;
  report_progress("variants", 0, count(variants));
  const auto run = [&](int i) {
    rows[i] = run_variant(sweep, variants[i]);
    if (finished && !rows[i].out_of_memory) finished(rows[i]);
  };
  parallel_for(count(variants), [&](int i) {
    run(i);
    report_progress("variants", ++done, count(variants));
  });
  // Its neighbour on another thread may have held the memory.
  for (int i = 0; i < count(rows); ++i)
    if (rows[i].out_of_memory && std::min(thread_count(), count(rows)) > 1) run(i);
  return rows;
}

std::vector<SweepFigure> figures_of(const Sweep& sweep, const std::vector<SweepRow>& rows) {
  using enum SweepFigure::Kind;

  const std::vector<model::LoadCase> cases = model::read_floor(sweep.document).floor.cases;
  std::vector<SweepFigure> figures{{checked_frequency, checked_frequency_name}};
  for (const auto theory : {model::Theory::hand, model::Theory::beam, model::Theory::plate}) {
    if (sweep.work != SweepWork::results) break;
    figures.push_back({frequency, frequency_name(theory), theory});
    for (const model::LoadCase& load_case : cases)
      figures.push_back({load_case.self_weight ? own_weight_deflection : deflection,
                         deflection_name(theory, load_case), theory, load_case.name});
  }
  std::erase_if(figures, [&](const SweepFigure& figure) {
    return std::ranges::none_of(
        rows, [&](const SweepRow& row) { return result_in(row, figure).has_value(); });
  });
  std::ranges::stable_sort(figures, {}, &SweepFigure::kind);
  return figures;
}

std::optional<double> result_in(const SweepRow& row, const SweepFigure& figure) {
  for (const auto& [name, value] : row.results)
    if (name == figure.name) return value;
  return std::nullopt;
}

std::vector<SpanLine> span_table(const Sweep& sweep, const std::vector<SweepRow>& rows) {
  if (!sweep.span || sweep.work == SweepWork::results || count(rows) != sweep.variants) return {};
  const auto axis = std::ranges::find_if(sweep.axes, is_span);
  const std::vector<double>& spans = axis->values;
  int stride = 1;
  for (auto later = axis + 1; later != sweep.axes.end(); ++later) stride *= count(later->labels);

  std::vector<SpanLine> table;
  for (int first = 0; first < sweep.variants; ++first) {
    if (first / stride % count(spans) != 0) continue;
    std::vector<PassingSpans>& intervals = table.emplace_back(SpanLine{first}).intervals;
    std::vector<const SweepRow*> line(spans.size());
    for (int i = 0; i < count(spans); ++i) line[i] = &rows[first + i * stride];
    bool open = false;
    for (int i = 0; i < count(spans); ++i) {
      const std::optional<std::string> fault = fault_of(*line[i], line);
      const bool passed = !fault;
      if (passed && !open) intervals.push_back({spans[i]});
      if (passed)
        intervals.back().to = spans[i];
      else if (open)
        intervals.back().limited_by = fault;
      open = passed;
    }
    table.back().limited_by =
        intervals.empty() ? fault_of(rows[first], line) : intervals.back().limited_by;
  }
  return table;
}

}  // namespace floorfem::analysis
