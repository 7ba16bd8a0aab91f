// What the standard fire leaves of the layers of a panel.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/timber_details.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

struct BurntLayers {
  std::vector<model::Layer> layers;  ///< empty where the timber is burnt through
  double lost = 0, had = 0;          ///< depths of timber
  bool rule_covers = true;
  std::vector<Step> steps;
};

/// The lowest layers are wood. With `hogs`, the fire may be on the side that is compressed.
BurntLayers burn_layers(const model::Panel& panel, const Fire& fire, bool hogs);

/// On the slip modulus of a screw with this side cover left: Lignum 3.1, table 46-1.
double screw_stiffness_in_fire(double cover, double duration);

}  // namespace floorfem::design
