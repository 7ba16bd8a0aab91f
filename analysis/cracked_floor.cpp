// Tries deeper and deeper cracks, until what is left of the slab holds its tension.
#include "analysis/cracked_floor.hpp"

#include <algorithm>
#include <array>

#include "analysis/combined_effects.hpp"
#include "base/numbers.hpp"
#include "design/floors/cracked_slab.hpp"

namespace floorfem::analysis {

bool let_slabs_crack(design::AnalysedFloor& analysed, const model::Floor* aged, int refinement,
                     design::Findings& findings) {
  // Fixed depths, so that more load never gives a shallower crack. The rest must hold the
  // connectors.
  constexpr std::array depths{0.3, 0.5, 0.7};
  const auto fails = [](const design::SlabTension& tension) { return tension.used > 1; };
  const std::vector<design::SlabTension> uncracked =
      slab_tensions(analysed, analysed.models.front());
  std::vector<design::SlabTension> tensions = uncracked;
  std::vector<double> shares(tensions.size());
  const auto cracked_model = [&](int index) {
    Notices repeated;
    const model::Floor old = aged != nullptr ? design::with_cracks(*aged, shares) : model::Floor{};
    return model_effects(analysed.models[index].theory, design::with_cracks(analysed.floor, shares),
                         aged != nullptr ? &old : nullptr, analysed.actions,
                         analysed.settings.factors, repeated, index == 0 ? refinement : 0);
  };
  const auto adopt = [&](design::ModelEffects deciding) {
    analysed.models.front() = std::move(deciding);
    for (int i = 1; i < count(analysed.models); ++i) analysed.models[i] = cracked_model(i);
    check_crack_bars(analysed, uncracked, shares, findings);
    return true;
  };
  // If no depth removes the tension, the one that leaves least is taken, and the bars get the rest.
  std::optional<design::ModelEffects> best;
  std::vector<double> best_shares;
  double least = 0;
  if (std::ranges::none_of(tensions, fails)) return false;
  for (const double depth : depths) {
    for (int p = 0; p < count(shares); ++p) {
      if (!fails(tensions[p])) continue;
      if (tensions[p].over_a_support) return false;
      shares[p] = depth;
    }

    design::ModelEffects deciding = cracked_model(0);
    tensions = slab_tensions(analysed, deciding);
    if (std::ranges::none_of(tensions, fails)) return adopt(std::move(deciding));
    bool has_bars = true;
    for (int p = 0; p < count(shares); ++p)
      if (fails(tensions[p]) &&
          (tensions[p].over_a_support ||
           bars_resistance(analysed.floor.panels[p].layers[0], analysed.settings.factors) == 0))
        has_bars = false;
    const double left = std::ranges::max(tensions, {}, &design::SlabTension::used).used;
    if (!has_bars || (best && left >= least)) continue;
    best = std::move(deciding);
    best_shares = shares;
    least = left;
  }
  shares = best_shares;
  return best && adopt(std::move(*best));
}

}  // namespace floorfem::analysis
