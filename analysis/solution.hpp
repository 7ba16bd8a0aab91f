// One floor by all three levels of theory.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "design/basis/effects.hpp"
#include "design/hand/method.hpp"
#include "model/floor.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

struct LeftOut {
  model::Theory theory = model::Theory::hand;
  std::string reason;
};

/// For each load case, the extremes in each part.
using Extremes = std::vector<std::vector<design::PartEffects>>;

struct Solution {
  std::optional<design::HandResult> hand;
  std::optional<solver::Result> beam, plate;
  Extremes beam_extremes, plate_extremes;  ///< where stresses were asked for
  std::vector<LeftOut> left_out;           ///< models that do not apply
  std::vector<std::string> notes;  ///< facts for the summary, such as panels that touch unjoined
};

/// Runs the models that the floor asks for. Throws InputError if none of them applies.
Solution solve(const model::Floor& floor, solver::Detail detail = {});

/// "hand", "beam" or "plate".
std::string name_of(model::Theory theory);

/// The warnings of every model that ran, each with the model's name as its source.
Notices warnings(const Solution& solution);

}  // namespace floorfem::analysis
