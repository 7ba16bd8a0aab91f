// What a floor is made of, which decides the checks that apply to it.
#pragma once

#include "model/floor.hpp"

namespace floorfem::design {

/// By its class, or else by the strengths that the user gave it.
bool acts_as_concrete(const materials::Material& material);
/// By its class, its grain or its bending strength.
bool acts_as_timber(const materials::Material& material);

bool acts_as_steel(const materials::Material& material);

enum class FloorKind {
  clt,       ///< every panel is glued layers of timber
  concrete,  ///< every panel is concrete alone
  built_up,  ///< anything else: ribs, connectors, or several materials
};

FloorKind kind_of(const model::Floor& floor);

/// Concrete works with another material in this panel.
bool is_composite(const model::Panel& panel);
/// Its top layer that carries is concrete, and it has ribs.
bool is_slab_on_ribs(const model::Panel& panel);
/// Some rib, layer or beam hangs on connectors that slip.
bool has_connectors(const model::Floor& floor);

}  // namespace floorfem::design
