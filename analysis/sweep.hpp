// Many variants of one model: every combination of the values of some keys.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "analysis/span_change.hpp"
#include "analysis/sweep_axis.hpp"

namespace floorfem::analysis {

enum class SweepWork { results, checks, both };

/// Variants count from 0, and the last axis changes fastest.
struct Sweep {
  model::Document document;
  std::vector<SweepAxis> axes;
  SweepWork work = SweepWork::both;
  std::optional<SpanChange> span;
  int variants = 1;
};

/// Without `work`: the results, and the checks too if the floor has supports and either the file
/// has a [design] table, or the span or a key of that table is varied. Throws InputError if the
/// sweep is too large, its keys collide, or none of a sample of its variants can be read.
Sweep plan_sweep(const model::Document& document, std::vector<SweepAxis> axes,
                 std::optional<SweepWork> work = {});

/// Which value of each axis the variant has.
std::vector<int> places_of(const Sweep& sweep, int variant);

model::Document document_of(const Sweep& sweep, int variant);

enum class RowStatus { pass, fail, done, error };  ///< `done`: solved, without checks

using NamedNumbers = std::vector<std::pair<std::string, double>>;

/// A result that stands for its row in a short table.
struct SweepFigure {
  enum class Kind { checked_frequency, frequency, deflection, own_weight_deflection };
  Kind kind = Kind::frequency;
  std::string name;  ///< in SweepRow::results
  model::Theory theory = model::Theory::hand;
  std::string load_case;
};

struct SweepRow {
  int variant = 0;
  RowStatus status = RowStatus::done;
  std::string reason;          ///< of an error
  bool out_of_memory = false;  ///< that error is the machine's, so another run may not have it
  std::string governing;       ///< one of `checks`
  double utilisation = 0;
  NamedNumbers checks;   ///< utilisations
  NamedNumbers results;  ///< in SI units
  std::vector<std::string> not_checked, warnings;
  std::string verdict;               ///< with checks
  std::vector<std::string> lacking;  ///< those of `not_checked` that leave the floor incomplete
};

/// Those that any of the rows has, in the order of their kinds. With checks, only the frequency
/// that they judged.
std::vector<SweepFigure> figures_of(const Sweep& sweep, const std::vector<SweepRow>& rows);

std::optional<double> result_in(const SweepRow& row, const SweepFigure& figure);

/// Runs these variants on all threads, and gives their rows in the same order. One that cannot be
/// read or solved is a row with its reason. `finished` gets each row at once, on any thread,
/// unless it ran out of memory. Such a variant is tried once more, alone.
std::vector<SweepRow> run_variants(const Sweep& sweep, const std::vector<int>& variants,
                                   const std::function<void(const SweepRow&)>& finished = {});

/// Neighbouring spans that all pass. One that lacks a check which another span of its line has
/// does not count.
struct PassingSpans {
  double from = 0, to = 0;
  /// What governs the next span: a check, or "error". Nothing at the end of the range.
  std::optional<std::string> limited_by;
};

/// For one combination of the other keys.
struct SpanLine {
  int variant = 0;                      ///< its shortest span
  std::vector<PassingSpans> intervals;  ///< ascending: the last ends at the longest span
  /// What governs the span after the longest or, if none passes, the shortest.
  std::optional<std::string> limited_by;
};

/// Empty unless the span was varied, the checks were made and `rows` holds every variant in order.
std::vector<SpanLine> span_table(const Sweep& sweep, const std::vector<SweepRow>& rows);

}  // namespace floorfem::analysis
