// Draws the uncertain inputs, solves each sample, and takes the bands.
#include "analysis/scatter.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>
#include <random>
#include <set>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "analysis/statistics.hpp"
#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "model/document/table.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::analysis {
namespace {

constexpr const char* cov_range =
    "a coefficient of variation lies above 0 and at most at 100 %; write it as \"10 %\" or 0.1";

bool is_cov(double cov) { return cov > 0 && cov <= 1; }

/// Of the input's logarithm.
double log_deviation(const ScatteredInput& input) {
  return std::sqrt(std::log1p(square(input.cov)));
}

/// For each input, every key that it stands for with its value in the model.
using MeanValues = std::vector<std::vector<std::pair<std::string, model::Quantity>>>;

MeanValues read_mean_values(const model::Document& document, const ScatterSettings& settings) {
  MeanValues means;
  std::set<std::string> taken;
  for (const ScatteredInput& input : settings.inputs) {
    auto& values = means.emplace_back();
    for (const std::string& key : document.expand(input.key)) {
      const model::Quantity mean = model::read_quantity(document, key);
      if (mean.value == 0 || std::isinf(mean.value))
        throw InputError(fmt::format("scatter: {} is {} in the model, so it cannot vary by a share",
                                     key, mean.value == 0 ? "zero" : "rigid"));
      if (!taken.insert(key).second)
        throw InputError(fmt::format("scatter: {} is named twice; keep one", key));
      values.emplace_back(key, mean);
    }
  }
  return means;
}

/// Standard normal values, [sample][input]: each input takes the middle of every stratum once.
Rows latin_hypercube(int samples, int inputs, int seed) {
  std::vector<double> strata(samples);
  for (int s = 0; s < samples; ++s) strata[s] = normal_quantile((s + 0.5) / samples);
  std::mt19937_64 random(seed);
  Rows z(samples);
  for (int input = 0; input < inputs; ++input) {
    // std::shuffle differs between standard libraries, and a seed must not.
    for (int s = samples - 1; s > 0; --s) std::swap(strata[s], strata[random() % (s + 1)]);
    for (int s = 0; s < samples; ++s) z[s].push_back(strata[s]);
  }
  return z;
}

/// On the nominal mesh, so that remeshing adds no scatter, and for no more modes than it takes.
Headline solve_sample(model::Floor floor, const Solution& nominal, model::Theory theory) {
  floor.analysis.models = {theory};
  if (const solver::Result* result = element_result(nominal, theory)) {
    const auto first = first_vertical_mode(*result);
    floor.analysis.mesh_size = result->mesh_size;
    floor.analysis.modes_below.reset();
    floor.analysis.modes = first ? *first + 3 : 0;
  }
  return headline(solve(floor), theory);
}

/// By linear regression of the results on the inputs' normal values.
std::vector<Influence> rank_influences(const std::vector<double>& results, const Rows& z,
                                       const ScatterSettings& settings) {
  const int inputs = count(settings.inputs);
  const double mean = std::accumulate(results.begin(), results.end(), 0.0) / count(results);
  std::vector<double> moments(inputs), slopes;
  for (int s = 0; s < count(results); ++s)
    for (int i = 0; i < inputs; ++i) moments[i] += z[s][i] * (results[s] - mean);
  for (const auto& row : inverse_normal_matrix(z))
    slopes.push_back(std::inner_product(row.begin(), row.end(), moments.begin(), 0.0));
  const double variance = std::inner_product(slopes.begin(), slopes.end(), slopes.begin(), 0.0);
  constexpr double round_off = 1e-8;
  if (mean == 0 || variance <= square(round_off * mean)) return {};

  std::vector<Influence> influences;
  for (int i = 0; i < inputs; ++i) {
    const ScatteredInput& input = settings.inputs[i];
    influences.push_back(
        {input.key, square(slopes[i]) / variance, slopes[i] / mean / log_deviation(input)});
  }
  std::stable_sort(influences.begin(), influences.end(),
                   [](const Influence& a, const Influence& b) { return a.share > b.share; });
  return influences;
}

}  // namespace

ScatterSettings read_scatter(const model::Document& document) {
  model::Reading reading(document);
  const model::Table table = reading.table("scatter");
  ScatterSettings settings;
  settings.samples =
      table.integer("samples", ScatterSettings::fewest_samples, ScatterSettings::most_samples)
          .value_or(settings.samples);
  settings.seed = table.integer("seed", 0, ScatterSettings::largest_seed).value_or(settings.seed);
  for (const model::Table& entry : table.tables("inputs")) {
    const ScatteredInput input{entry.text("key"), entry.quantity("cov", model::dim::number)};
    if (entry.sound() && !is_cov(input.cov)) entry.fault("cov", cov_range);
    try {
      if (entry.sound()) read_mean_values(document, {.inputs = {input}});
    } catch (const InputError& error) {
      entry.fault("key", error.what());
    }
    settings.inputs.push_back(input);
  }
  reading.finish();
  return settings;
}

void add_scattered_input(const std::string& assignment, ScatterSettings& settings) {
  const size_t equals = assignment.rfind('=');
  ScatteredInput input{std::string(trim(assignment.substr(0, equals)))};
  try {
    if (equals == std::string::npos)
      throw InputError("write KEY=COV, as \"materials.glulam.E=10%\"");
    input.cov = model::parse_quantity(assignment.substr(equals + 1), model::dim::number);
    if (!is_cov(input.cov)) throw InputError(cov_range);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--scatter {}: {}", in_quotes(assignment), error.what()));
  }
  std::erase_if(settings.inputs,
                [&](const ScatteredInput& other) { return other.key == input.key; });
  settings.inputs.push_back(input);
}

Scatter scatter(const model::Document& document, const Solution& solution,
                const ScatterSettings& settings) {
  constexpr int samples_per_input = 5;
  const int inputs = count(settings.inputs);
  if (settings.samples < samples_per_input * inputs)
    throw InputError(fmt::format("scatter: {} inputs need at least {} samples", inputs,
                                 samples_per_input * inputs));
  const MeanValues means = read_mean_values(document, settings);
  const Rows z = latin_hypercube(settings.samples, inputs, settings.seed);
  const std::vector<model::Theory> theories = theories_in(solution);

  std::vector<std::vector<Headline>> drawn(settings.samples);
  std::atomic<long> done = 0;
  parallel_for(settings.samples, [&](int s) {
    model::Document sample = document;
    for (int i = 0; i < inputs; ++i) {
      const double deviation = log_deviation(settings.inputs[i]);
      const double factor = std::exp(deviation * z[s][i] - square(deviation) / 2);
      for (const auto& [key, mean] : means[i])
        sample.set(key, model::Quantity{factor * mean.value, mean.dimension});
    }
    try {
      const model::Floor floor = model::read_floor(sample).floor;
      for (const model::Theory theory : theories)
        drawn[s].push_back(solve_sample(floor, solution, theory));
    } catch (const InputError& error) {
      throw InputError(
          fmt::format("scatter: sample {} is no valid floor; scatter less, or other inputs:\n{}",
                      s + 1, error.what()));
    }
    report_progress("scatter", ++done, settings.samples);
  });

  const std::vector<model::LoadCase> cases = model::read_floor(document).floor.cases;
  Scatter result{.settings = settings};
  for (int t = 0; t < count(theories); ++t) {
    auto& bands = result.theories.emplace_back(TheoryScatter{.theory = theories[t]}).bands;
    const Headline nominal = headline(solution, theories[t]);
    const auto add_band = [&](const std::string& load_case, const auto& figure) {
      std::vector<double> values;
      values.reserve(drawn.size());
      for (const auto& sample : drawn) values.push_back(figure(sample[t]));
      bands.push_back({load_case, figure(nominal), sample_quantile(values, 0.05),
                       sample_quantile(values, 0.5), sample_quantile(values, 0.95),
                       rank_influences(values, z, settings)});
    };
    if (nominal.frequency)
      add_band("", [](const Headline& figures) {
        if (!figures.frequency)
          throw SolverError("scatter: a sample's lowest modes all lie in its plane");
        return *figures.frequency;
      });
    for (int c = 0; c < count(nominal.deflections); ++c)
      add_band(cases[c].name, [c](const Headline& figures) { return figures.deflections[c]; });
  }
  return result;
}

}  // namespace floorfem::analysis
