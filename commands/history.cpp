// floorfem push and floorfem creep: a floor along its load, and along its life.
#include "base/errors.hpp"
#include "commands/run.hpp"
#include "design/reader/design_table.hpp"
#include "model/units/columns.hpp"
#include "output/history/output.hpp"

namespace floorfem::commands {

namespace {

output::Readings readings_in(const std::optional<std::string>& file,
                             const model::WantedColumn& taken_at) {
  if (!file) return {};
  auto columns = model::read_csv_columns(
      *file,
      {taken_at, {{"deflection"}, model::dim::size, false}, {{"slip"}, model::dim::size, false}});
  if (columns[1].empty() && columns[2].empty())
    throw InputError(*file +
                     R"(: there is no reading; add a column "deflection [mm]" or "slip [mm]")");
  return {std::move(columns[0]), std::move(columns[1]), std::move(columns[2])};
}

}  // namespace

Outcome push(const model::Document& document, const PushOptions& options, const Context& context) {
  Run run("push", options.output, context);
  const model::Floor& floor = run.read(document);
  const output::Readings measured =
      readings_in(options.measured, {{"load", "force"}, model::dim::force});
  const analysis::PushHistory history =
      analysis::push(floor, design::read_design_input(document, floor),
                     {options.load_case, options.up_to, options.output.out.has_value()});
  run.warn(history.warnings);
  if (options.output.out) output::write_push_files(*options.output.out, floor, history);
  return run.finish({.json = output::push_json(floor, history, measured),
                     .text = output::push_text(floor, history, measured)});
}

Outcome creep(const model::Document& document, const CreepOptions& options,
              const Context& context) {
  Run run("creep", options.output, context);
  const model::Floor& floor = run.read(document);
  const output::Readings measured = readings_in(options.measured, {{"time"}, model::dim::age});
  constexpr size_t most_readings = 1000;  // each is a step, and the work grows as their square
  if (measured.at.size() > most_readings ||
      std::ranges::any_of(measured.at, [](double time) { return time < 0; }))
    throw InputError(options.measured.value_or("") +
                     ": give at most 1000 readings, with their times from when the load came on");
  analysis::CreepRequest request{.only_case = options.load_case,
                                 .durations = measured.at,
                                 .with_body = options.output.out.has_value()};
  request.steps_per_decade =
      static_cast<int>(options.steps_per_decade.value_or(request.steps_per_decade));
  const analysis::CreepHistory history =
      analysis::creep(floor, design::read_design_input(document, floor).settings, request);
  run.warn(history.warnings);
  if (options.output.out) output::write_creep_files(*options.output.out, floor, history);
  return run.finish({.json = output::creep_json(floor, history, measured),
                     .text = output::creep_text(floor, history, measured)});
}

}  // namespace floorfem::commands
