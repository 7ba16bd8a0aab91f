// The installed interface, on top of the folders that may change from release to release.
#include <floorfem/model.hpp>

#include "base/errors.hpp"
#include "commands/commands.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem {
namespace {

template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    std::vector<Remark> faults;
    for (const Notice& fault : error.faults())
      faults.push_back(
          {fault.code, fault.message, fault.source, std::max(fault.line, 0), fault.key});
    throw Error(Error::Cause::input, error.what(), std::move(faults));
  } catch (const SolverError& error) {
    throw Error(Error::Cause::solver, error.what());
  } catch (const std::bad_alloc& error) {
    throw Error(Error::Cause::solver, out_of_memory_message(error));
  }
}

using output::Json;

const Json::object_t& members_of(const Json& object) {
  return object.get_ref<const Json::object_t&>();
}

std::optional<Prediction> prediction_of(const Json& result, const char* theory) {
  if (!result.contains(theory)) return std::nullopt;
  const Json& json = result.at(theory);
  Prediction prediction{.mass = json.at("mass").get<double>()};
  for (const Json& mode : json.at("modes"))
    prediction.frequencies.push_back(mode.at("frequency").get<double>());
  for (const auto& [name, solved] : members_of(json.at("cases")))
    prediction.cases[name] = {solved.at("max_deflection").get<double>(),
                              solved.at("probes").get<std::map<std::string, double>>()};
  return prediction;
}

Results results_of(const Json& json) {
  Results results{prediction_of(json, "hand"), prediction_of(json, "beam"),
                  prediction_of(json, "plate"), json.at("notes").get<std::vector<std::string>>(),
                  json.at("warnings").get<std::vector<std::string>>()};
  for (const auto& [theory, reason] : members_of(json.at("left_out")))
    results.notes.push_back(theory + " is left out: " + reason.get<std::string>());
  return results;
}

Verdict verdict_of(const Json& json) {
  Verdict verdict{.passes = json.at("passes").get<bool>(), .json = output::to_text(json)};
  for (const Json& check : json.at("checks"))
    verdict.checks.push_back({check.at("id").get<std::string>(),
                              check.at("where").get<std::string>(),
                              check.at("demand").get<double>(), check.at("limit").get<double>(),
                              check.at("utilisation").get<double>()});
  for (const Json& entry : json.at("not_checked"))
    verdict.not_checked.push_back(entry.at("id").get<std::string>());
  return verdict;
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
  const commands::SolveOptions options{.output = {.text = false, .json = false}};
  return with_public_errors(
      [&] { return results_of(commands::solve(contents_->document, options, {}).json); });
}

Verdict Model::check() const {
  return with_public_errors(
      [&] { return verdict_of(commands::check(contents_->document, {}, {}).json); });
}

}  // namespace floorfem
