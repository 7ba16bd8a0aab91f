// How uncertain inputs spread the first frequency and the deflections.
#pragma once

#include <string>
#include <vector>

#include "analysis/solution.hpp"
#include "model/document/document.hpp"

namespace floorfem::analysis {

/// Lognormal, with the model's value as its mean. A key that stands for several values scales
/// them all by one factor; inputs are independent of each other.
struct ScatteredInput {
  std::string key;
  double cov = 0;  ///< coefficient of variation
};

struct ScatterSettings {
  static constexpr int fewest_samples = 20, most_samples = 100'000, largest_seed = 2'000'000'000;
  std::vector<ScatteredInput> inputs;
  int samples = 200;
  int seed = 1;
};

/// From the table [scatter]; without it there are no inputs.
ScatterSettings read_scatter(const model::Document& document);
/// "KEY=COV", which replaces an input with the same key.
void add_scattered_input(const std::string& assignment, ScatterSettings& settings);

struct Influence {
  std::string key;
  double share = 0;       ///< of the variance that the inputs explain
  double elasticity = 0;  ///< per cent of the result for each per cent of the input
};

struct Band {
  std::string load_case;  ///< of a largest deflection; empty for the first frequency
  double nominal = 0, low = 0, median = 0, high = 0;  ///< low and high: 5 % and 95 %
  std::vector<Influence> influences;                  ///< the strongest first
};

struct TheoryScatter {
  model::Theory theory = model::Theory::plate;
  std::vector<Band> bands;
};

struct Scatter {
  ScatterSettings settings;
  std::vector<TheoryScatter> theories;
};

/// A Latin hypercube sample for each model in `solution`, which is of this document. The result
/// depends on the seed, and not on the number of threads.
Scatter scatter(const model::Document& document, const Solution& solution,
                const ScatterSettings& settings);

}  // namespace floorfem::analysis
