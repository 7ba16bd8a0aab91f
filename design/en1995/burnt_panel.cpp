// The reduced cross-section method, with the Swedish CLT handbook's rules for CLT.
#include "design/en1995/burnt_panel.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/en1995/charring.hpp"

namespace floorfem::design {

BurntLayers burn_layers(const model::Panel& panel, const Fire& fire, bool hogs) {
  BurntLayers burnt{panel.layers};
  std::vector<model::Layer>& layers = burnt.layers;
  const model::Layer lowest = layers.back();
  const bool crossed = is_cross_laminated(panel);
  std::vector<double> glue_lines;
  int plies = 0;
  for (int i = count(layers) - 1; i >= 0 && !acts_as_concrete(layers[i].material); --i) {
    if (i + 1 == count(layers) || grains_cross(layers[i], layers[i + 1])) ++plies;
    burnt.had += layers[i].thickness;
    if (crossed && fire.layers_fall) glue_lines.push_back(burnt.had);
  }
  // beta_0. Boards char faster than timber; their rate is assumed.
  const double rate = fire.charring_rate.value_or(
      (is_timber(lowest.material) || lowest.material.kind == materials::Kind::lvl ? 0.65e-3
                                                                                  : 0.9e-3) /
      minute);
  const Charring charred = charring(fire, rate, glue_lines);
  double d_0 = zero_strength_layer(fire, charred);
  if (crossed && !fire.zero_strength_layer) {
    d_0 = clt_zero_strength_layer(plies, burnt.had, fire.boards.has_value(), false).value_or(0);
    const std::optional<double> compressed =
        clt_zero_strength_layer(plies, burnt.had, fire.boards.has_value(), true);
    if (hogs) d_0 = std::max(d_0, compressed.value_or(0));
    burnt.rule_covers = !hogs || compressed;
  }
  burnt.lost = charred.depth + d_0;
  burnt.steps = charred.steps;
  burnt.steps.insert(burnt.steps.end(),
                     {{"d_0", d_0, units::mm, "without strength, under the char"},
                      {"h_ef", burnt.had - burnt.lost, units::mm, "h - d_char - d_0"}});

  constexpr double thinnest = 1e-3;  // what is left of a ply is left out below this
  double rest = burnt.lost;
  while (!layers.empty() && !acts_as_concrete(layers.back().material) &&
         (layers.back().thickness < rest + thinnest || grains_cross(layers.back(), lowest))) {
    rest = std::max(rest - layers.back().thickness, 0.0);
    layers.pop_back();
  }
  if (layers.empty() || acts_as_concrete(layers.back().material))
    layers.clear();
  else
    layers.back().thickness -= rest;
  return burnt;
}

double screw_stiffness_in_fire(double cover, double duration) {
  const double a = 1e3 * cover, t = duration / minute;
  if (a <= 0.6 * t) return 0;
  if (a <= 0.8 * t + 3) return (0.2 * a - 0.12 * t) / (0.2 * t + 3);
  return a <= t + 24 ? (0.8 * a - 0.6 * t + 1.8) / (0.2 * t + 21) : 1;
}

}  // namespace floorfem::design
