// Computes each recipe once, and judges the rows.
#include "validation/suite/run_cases.hpp"

#include <array>
#include <atomic>
#include <cmath>
#include <map>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "validation/suite/computation.hpp"

namespace floorfem::validation {
namespace {

struct SharedComputation {
  std::vector<std::string> wanted;
  Values values;
  std::string failure;
};

void follow_recipe(const Recipe& recipe, const std::string& data_folder, SharedComputation& work) {
  try {
    Request request{
        .arguments = recipe.arguments, .wanted = work.wanted, .data_folder = data_folder};
    if (!recipe.model.empty()) {
      auto document = model::Document::load(data_folder + "/" + recipe.model);
      for (const std::string& key : recipe.remove) document.remove(key);
      for (const std::string& assignment : recipe.set) document.assign(assignment);
      request.document = std::move(document);
    }
    work.values = computations().at(recipe.compute)(request);
  } catch (const std::runtime_error& error) {
    work.failure = error.what();
  }
}

double computed_value(const Values& values, const std::string& quantity) {
  if (const auto found = values.find(quantity); found != values.end()) {
    if (!std::isfinite(found->second)) throw SolverError(in_quotes(quantity) + " is not a number");
    return found->second;
  }
  std::vector<std::string> names;
  for (const auto& [name, value] : values) names.push_back(name);
  const auto nearest = nearest_word(quantity, names);
  throw InputError(quantity + " was not computed" +
                   (nearest ? "; the nearest is " + *nearest : ""));
}

Outcome judge_row(const Row& row, const SharedComputation& work) {
  if (!work.failure.empty()) return {.failure = work.failure};
  Outcome outcome;
  try {
    if (!row.beside.empty()) outcome.beside = computed_value(work.values, row.beside);
    const double value = computed_value(work.values, row.quantity);
    const double difference = value - row.reference.value;
    outcome.computed = value;
    if (row.reference.value != 0) outcome.error = difference / row.reference.value;
    // A value exactly on the limit, such as 5.40 against 5.38 within 0.02, passes.
    constexpr double round_off = 1 + 1e-9;
    if (!row.tolerance)
      outcome.verdict = Verdict::reported;
    else if (difference <= row.tolerance->allowed * round_off &&
             -difference <= row.tolerance->below.value_or(row.tolerance->allowed) * round_off)
      outcome.verdict = row.altered ? Verdict::reproduced : Verdict::pass;
  } catch (const std::runtime_error& error) {
    outcome.failure = error.what();
  }
  return outcome;
}

void add_to_tally(const CaseRun& run, Tally& sum) {
  for (const auto& group : run.outcomes) {
    for (const Outcome& outcome : group) {
      sum.passed += outcome.verdict == Verdict::pass;
      sum.failed += outcome.verdict == Verdict::fail;
      sum.reported += outcome.verdict == Verdict::reported;
      sum.reproduced += outcome.verdict == Verdict::reproduced;
    }
  }
}

}  // namespace

std::string name_of(Verdict verdict) {
  constexpr std::array names{"pass", "fail", "reported", "reproduced"};
  return names.at(static_cast<size_t>(verdict));
}

std::vector<CaseRun> run_cases(const std::vector<Case>& cases, const std::string& data_folder) {
  std::map<Recipe, SharedComputation> work;
  for (const Case& stated : cases) {
    for (const Group& group : stated.groups) {
      for (const Row& row : group.rows) {
        auto& wanted = work[row.recipe].wanted;
        wanted.push_back(row.quantity);
        if (!row.beside.empty()) wanted.push_back(row.beside);
      }
    }
  }

  std::vector<std::pair<const Recipe, SharedComputation>*> queue;
  queue.reserve(work.size());
  for (auto& entry : work) queue.push_back(&entry);
  std::atomic<long> done = 0;
  parallel_for(count(queue), [&](int i) {
    follow_recipe(queue[i]->first, data_folder, queue[i]->second);
    report_progress("validating", ++done, count(queue));
  });

  std::vector<CaseRun> runs;
  for (const Case& stated : cases) {
    CaseRun& run = runs.emplace_back(CaseRun{.stated = stated});
    for (const Group& group : stated.groups) {
      auto& outcomes = run.outcomes.emplace_back();
      for (const Row& row : group.rows) outcomes.push_back(judge_row(row, work.at(row.recipe)));
    }
  }
  return runs;
}

Tally tally(const CaseRun& run) {
  Tally sum;
  add_to_tally(run, sum);
  return sum;
}

Tally tally(const std::vector<CaseRun>& runs) {
  Tally sum;
  for (const CaseRun& run : runs) add_to_tally(run, sum);
  return sum;
}

}  // namespace floorfem::validation
