// floorfem sweep: parameter studies and span tables.
#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "commands/run.hpp"
#include "output/formats/files.hpp"
#include "output/sweep/journal.hpp"
#include "output/sweep/output.hpp"

namespace floorfem::commands {

namespace {

/// Shard I of N takes the variants I, I + N, ..., so that each gets its share of the slow ones.
struct Shard {
  int index = 1, count = 1;
};

std::optional<Shard> shard_of(const std::optional<std::string>& text) {
  if (!text) return std::nullopt;
  const auto whole = [](std::string_view digits) {
    int number = 0;
    const char* end = digits.data() + digits.size();
    return std::from_chars(digits.data(), end, number).ptr == end ? number : 0;
  };
  const auto parts = split(*text, '/');
  const Shard shard{whole(parts.front()), whole(parts.back())};
  if (parts.size() != 2 || shard.index < 1 || shard.index > shard.count ||
      shard.count > analysis::most_variants)
    throw InputError(
        fmt::format("--shard {}: write I/N with I from 1 to N, such as 2/8", in_quotes(*text)));
  return shard;
}

std::string shard_name(Shard shard) { return fmt::format("{}-of-{}", shard.index, shard.count); }

analysis::Sweep sweep_of(const SweepOptions& options, const model::Document& document) {
  std::vector<analysis::SweepAxis> axes;
  for (const std::string& text : options.vary) axes.push_back(analysis::parse_axis(text));
  std::optional<analysis::SweepWork> work;
  if (const auto& only = options.only) {
    if (only != "checks" && only != "results")
      throw InputError(fmt::format("--only {}: write checks or results", in_quotes(*only)));
    work = only == "checks" ? analysis::SweepWork::checks : analysis::SweepWork::results;
  }
  return analysis::plan_sweep(document, std::move(axes), work);
}

/// The shard's rows: from the journal where it has them, and else computed and added to it.
std::vector<analysis::SweepRow> rows_of_shard(const analysis::Sweep& sweep, Shard shard,
                                              const std::optional<output::SweepJournal>& journal) {
  std::map<int, analysis::SweepRow> known;
  if (journal) known = journal->read();
  std::vector<analysis::SweepRow> rows;
  std::vector<int> missing;
  for (int variant = shard.index - 1; variant < sweep.variants; variant += shard.count) {
    if (const auto found = known.find(variant); found != known.end())
      rows.push_back(std::move(found->second));
    else
      missing.push_back(variant);
  }
  if (const auto& tell = current_context().on_remark; tell && !rows.empty())
    tell(fmt::format("resuming: {} rows were finished before, {} remain", rows.size(),
                     missing.size()));
  const auto record = [&](const analysis::SweepRow& row) {
    if (journal) journal->add(row);
  };
  for (analysis::SweepRow& row : run_variants(sweep, missing, record))
    rows.push_back(std::move(row));
  std::ranges::sort(rows, {}, &analysis::SweepRow::variant);
  return rows;
}

}  // namespace

Outcome sweep(const model::Document& document, const SweepOptions& options,
              const Context& context) {
  const std::optional<Shard> shard = shard_of(options.shard);
  const std::optional<std::string>& directory = options.output.out;
  // The shards share the directory for their journals, and each has its own for its results.
  OutputOptions own = options.output;
  if (shard && directory && !directory->empty())
    own.out = *directory + "/shard-" + shard_name(*shard);
  Run run("sweep", own, context);
  run.read(document);
  const analysis::Sweep study = sweep_of(options, document);

  std::optional<output::SweepJournal> journal;
  if (directory) journal.emplace(study, *directory, shard ? shard_name(*shard) : "all");
  const auto rows = rows_of_shard(study, shard.value_or(Shard()), journal);

  const std::string csv = directory || options.csv ? output::sweep_csv(study, rows) : "";
  if (const auto path = run.out_path("sweep.csv")) output::replace_file(*path, csv);
  if (const auto path = run.out_path("spans.csv")) {
    if (const auto table = span_table(study, rows); table.empty())
      output::remove_file(*path);  // an earlier sweep's
    else
      output::replace_file(*path, output::spans_csv(study, table));
  }
  const auto errors =
      std::ranges::count(rows, analysis::RowStatus::error, &analysis::SweepRow::status);
  Outcome outcome{
      .status = errors == study.variants ? Outcome::Status::no_result : Outcome::Status::done,
      .text = options.csv ? csv : output::sweep_text(study, rows)};
  if (directory || options.output.json) {
    outcome.json = output::sweep_json(study, rows);
    if (shard)
      outcome.json["shard"] =
          output::Json::object({{"index", shard->index}, {"count", shard->count}});
  }
  run.warn(output::sweep_warnings(rows, run.warnings()));
  outcome = run.finish(std::move(outcome));
  // With the journal kept, the next run computes only the rows that lacked memory.
  if (journal && !shard && std::ranges::none_of(rows, &analysis::SweepRow::out_of_memory))
    journal->clear();
  return outcome;
}

}  // namespace floorfem::commands
