// Words what is doubtful about a pairing of modes.
#include "validation/comparison/pair_notes.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"

namespace floorfem::validation {

std::vector<std::string> pair_notes(const std::vector<MeasuredMode>& modes,
                                    const TheoryComparison& finest) {
  constexpr double far_apart = 0.25, good_mac = 0.8, close_mac = 0.1;
  std::vector<std::string> notes, ordered, far, unlike, aliased, alone;
  for (int m = 0; m < count(modes); ++m) {
    const auto pair = std::find_if(finest.modes.begin(), finest.modes.end(),
                                   [m](const ModePair& p) { return p.measured == m; });
    if (pair == finest.modes.end()) {
      alone.push_back(modes[m].name);
      continue;
    }
    if (pair->by == Pairing::order) ordered.push_back(modes[m].name);
    if (pair->by != Pairing::given && std::abs(pair->error) > far_apart)
      far.push_back(modes[m].name);
    if (pair->mac.value_or(1) < good_mac) unlike.push_back(modes[m].name);
    const auto as_good = [&](double other) { return other > pair->mac.value_or(1) - close_mac; };
    if (pair->by == Pairing::mac && std::ranges::count_if(finest.mac[m], as_good) > 1)
      aliased.push_back(modes[m].name);
  }
  const auto named = [](const std::vector<std::string>& names) {
    return (names.size() == 1 ? "mode " : "modes ") + word_list(names, "and");
  };
  if (!ordered.empty())
    notes.push_back(fmt::format(
        "Paired by order among the model's vertical modes, for want of a shape: {}. A mode that "
        "the test missed, or the model lacks, shifts every pair above it.{}",
        ordered.size() == modes.size() ? "every mode" : named(ordered),
        finest.theory == model::Theory::beam ? " The beam has no torsion modes." : ""));
  if (!far.empty())
    notes.push_back(
        fmt::format("Over 25 % apart, and so perhaps not the same mode: {}. A column \"model "
                    "mode\" sets the pair.",
                    named(far)));
  if (!unlike.empty())
    notes.push_back(
        fmt::format("A doubtful pair, with a MAC under {}: {}.", good_mac, named(unlike)));
  if (!aliased.empty())
    notes.push_back(
        fmt::format("At these points several of the model's shapes fit about as well, so frequency "
                    "decided: {}.",
                    named(aliased)));
  if (!alone.empty())
    notes.push_back(fmt::format("No partner in the {} model: {}.", analysis::name_of(finest.theory),
                                named(alone)));
  for (const CaseMean& mean : finest.means)
    if (mean.measured * mean.predicted < 0)
      notes.push_back(fmt::format(
          "In {} the measured and predicted deflections have opposite signs. Downward is positive.",
          in_quotes(mean.load_case)));
  return notes;
}

}  // namespace floorfem::validation
