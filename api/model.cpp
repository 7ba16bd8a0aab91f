// The installed interface, on top of the folders that may change from release to release.
#include <floorfem/model.hpp>

#include "analysis/solution.hpp"
#include "base/errors.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem {
namespace {

template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw Error(Error::Cause::input, error.what());
  } catch (const SolverError& error) {
    throw Error(Error::Cause::solver, error.what());
  }
}

Prediction prediction_of(const solver::Result& result) {
  Prediction prediction{.mass = result.mass};
  for (const solver::Mode& mode : result.modes) prediction.frequencies.push_back(mode.frequency);
  for (const solver::CaseResult& solved : result.cases) {
    Deflections& deflections = prediction.cases[solved.name];
    deflections.largest = solved.max_deflection;
    for (const auto& [name, value] : solved.probes) deflections.probes[name] = value;
  }
  return prediction;
}

Prediction prediction_of(const design::HandResult& result, const model::Floor& floor) {
  Prediction prediction{.mass = result.mass, .frequencies = {result.frequency}};
  for (const design::HandCase& solved : result.cases) {
    Deflections& deflections = prediction.cases[solved.name];
    deflections.largest = solved.max_deflection;
    for (size_t i = 0; i < solved.probes.size(); ++i)
      deflections.probes[floor.probes[i].name] = solved.probes[i];
  }
  return prediction;
}

Results solve_document(const model::Document& document) {
  const model::FloorInput input = model::read_floor(document);
  const analysis::Solution solution = analysis::solve(input.floor);
  Results results{.notes = solution.notes, .warnings = input.warnings};
  if (solution.hand) results.hand = prediction_of(*solution.hand, input.floor);
  if (solution.beam) results.beam = prediction_of(*solution.beam);
  if (solution.plate) results.plate = prediction_of(*solution.plate);
  for (const auto& [theory, reason] : solution.left_out)
    results.notes.push_back(analysis::name_of(theory) + " is left out: " + reason);
  for (const std::string& warning : analysis::warnings(solution))
    results.warnings.push_back(warning);
  return results;
}

}  // namespace

struct Model::Contents {
  explicit Contents(model::Document parsed) : document(std::move(parsed)) {}
  model::Document document;
};

Model::Model(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

Model Model::load(const std::string& path) {
  return with_public_errors(
      [&] { return Model(std::make_shared<Contents>(model::Document::load(path))); });
}

Model Model::parse(const std::string& toml) {
  return with_public_errors(
      [&] { return Model(std::make_shared<Contents>(model::Document::parse(toml))); });
}

void Model::set(const std::string& key, const std::string& value) {
  auto changed = std::make_shared<Contents>(contents_->document);
  with_public_errors([&] { changed->document.set(key, value); });
  contents_ = std::move(changed);
}

double Model::value(const std::string& key) const {
  return with_public_errors([&] { return model::read_quantity(contents_->document, key).value; });
}

Results Model::solve() const {
  return with_public_errors([&] { return solve_document(contents_->document); });
}

}  // namespace floorfem
