// How each material of a floor creeps and shrinks in time.
#pragma once

#include <functional>

#include "design/basis/settings.hpp"

namespace floorfem::design {

struct CreepLaw {
  /// The strain at `age` under a steady stress from `loaded_at` on, over the elastic strain.
  std::function<double(double age, double loaded_at)> compliance;
  /// Since assembly; shortening is positive.
  std::function<double(double age)> shrinkage = [](double) { return 0.0; };
};

/// For a layer or a rib of this panel. Throws InputError if nothing tells how it creeps.
CreepLaw creep_law(const materials::Material& material, bool is_layer, const model::Panel& panel,
                   const Settings& settings);

CreepLaw connector_creep_law(const Settings& settings);

}  // namespace floorfem::design
