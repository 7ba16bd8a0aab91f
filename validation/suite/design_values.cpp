// The values of span tables and dowels that cases ask for.
#include "validation/suite/design_values.hpp"

#include <numeric>

#include <fmt/core.h>

#include "analysis/sweep.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/en1995/beam.hpp"
#include "design/reader/design_table.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::validation {

Values span_table_values(const Request& request) {
  model::Document document = document_of(request);
  document.set("analysis.models", "hand");
  const analysis::Sweep sweep = analysis::plan_sweep(
      document, {analysis::parse_axis("span=" + text_argument(request, "spans"))},
      analysis::SweepWork::checks);
  std::vector<int> all(sweep.variants);
  std::iota(all.begin(), all.end(), 0);
  const auto intervals = span_table(sweep, run_variants(sweep, all)).at(0).intervals;
  if (intervals.empty() || !intervals.back().limited_by || intervals.back().limited_by == "error")
    throw InputError("the longest passing span is not inside the range of spans");

  const std::vector<double>& spans = sweep.axes[0].values;
  const double step = spans[1] - spans[0];
  Values values{{"longest", intervals.back().to}, {"gaps", count(intervals) - 1}};
  for (int i = 1; i < count(intervals); ++i) {
    values[fmt::format("gaps.{}.from", i)] = intervals[i - 1].to + step;
    values[fmt::format("gaps.{}.to", i)] = intervals[i].from - step;
  }
  return values;
}

Values dowel_values(const Request& request) {
  const model::Document& document = document_of(request);
  const design::DesignInput input =
      design::read_design_input(document, model::read_floor(document).floor);
  const design::SeparateBeam& beam = input.options.beams.at(0);
  if (!beam.ends.dowels) throw InputError("the first beam has no dowels");
  const design::DowelCapacity capacity =
      dowel_capacity({beam.name, beam.material, beam.width, beam.height}, *beam.ends.dowels,
                     quantity_argument(request, "angle", model::dim::angle));
  const design::Factors& factors = input.settings.factors;
  return {
      {"F_v,Rk", 2 * capacity.F_vRk},
      {"F_v,Rd", dowel_resistance(*beam.ends.dowels, capacity, factors.imposed_duration, factors)}};
}

}  // namespace floorfem::validation
