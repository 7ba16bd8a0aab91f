// floorfem sweep: parameter studies and span tables.
#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "cli/console.hpp"
#include "cli/deliver.hpp"
#include "output/formats/files.hpp"
#include "output/sweep/journal.hpp"
#include "output/sweep/output.hpp"

namespace floorfem::cli {

namespace {

/// Shard I of N takes the variants I, I + N, ..., so that each gets its share of the slow ones.
struct Shard {
  int index = 1, count = 1;
};

std::optional<Shard> shard_of(const Arguments& arguments) {
  const auto text = arguments.text("--shard");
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

analysis::Sweep sweep_of(const Arguments& arguments, const model::Document& document) {
  std::vector<analysis::SweepAxis> axes;
  for (const std::string& text : arguments.list("--vary"))
    axes.push_back(analysis::parse_axis(text));
  std::optional<analysis::SweepWork> work;
  if (const auto only = arguments.text("--only")) {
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
  if (!rows.empty())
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

Exit run_sweep(const Arguments& given) {
  if (given.has("--csv") && given.has("--json"))
    throw InputError("--csv and --json both print the result; choose one, or take --out for both");
  const std::optional<Shard> shard = shard_of(given);
  const LoadedModel model = load_model(given);
  const analysis::Sweep sweep = sweep_of(given, model.document);

  Arguments arguments = given;
  std::optional<output::SweepJournal> journal;
  if (const auto directory = given.text("--out")) {
    journal.emplace(sweep, *directory, shard ? shard_name(*shard) : "all");
    if (shard) arguments.given["--out"] = {*directory + "/shard-" + shard_name(*shard)};
  }
  const auto rows = rows_of_shard(sweep, shard.value_or(Shard()), journal);

  const std::string csv = journal || given.has("--csv") ? output::sweep_csv(sweep, rows) : "";
  if (const auto path = out_path(arguments, "sweep.csv")) output::replace_file(*path, csv);
  if (const auto path = out_path(arguments, "spans.csv")) {
    if (const auto table = span_table(sweep, rows); table.empty())
      output::remove_file(*path);  // an earlier sweep's
    else
      output::replace_file(*path, output::spans_csv(sweep, table));
  }
  Delivery delivery{.text = given.has("--csv") ? csv : output::sweep_text(sweep, rows),
                    .warnings = output::sweep_warnings(rows, model.warnings),
                    .model = &model};
  if (journal || given.has("--json")) {
    delivery.json = output::sweep_json(sweep, rows);
    if (shard)
      delivery.json.set("shard",
                        output::Json::object({{"index", shard->index}, {"count", shard->count}}));
  }
  deliver(arguments, delivery);
  if (journal && !shard) journal->clear();

  const auto errors =
      std::ranges::count(rows, analysis::RowStatus::error, &analysis::SweepRow::status);
  return errors == sweep.variants ? Exit::no_result : Exit::done;
}

}  // namespace

Command sweep_command() {
  return {
      .name = "sweep",
      .summary = "Parameter studies and span tables",
      .options = {{.name = "--vary",
                   .value = "KEY=VALUES",
                   .help = "FROM:TO:STEP or A,B,C; KEY is as for --set, or span",
                   .many = true,
                   .required = true},
                  {"--only", "checks|results", "Make the design checks alone, or leave them out"},
                  {"--csv", "", "Print every row as CSV, in SI units"},
                  {"--shard", "I/N", "Run every Nth variant, from the Ith"}},
      .examples =
          {"floorfem sweep floor.toml --vary \"span=4 m:7 m:0.01 m\" --set analysis.models=hand",
           "floorfem sweep floor.toml --vary \"connectors.screw.k_ser=10:50:5 kN/mm\" --csv",
           "floorfem sweep floor.toml --vary span=4:9:0.1m --vary "
           "panel.ribs.height=315,360,405mm --out out"},
      .run = run_sweep};
}

}  // namespace floorfem::cli
