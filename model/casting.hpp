// A composite floor while its concrete is still wet.
#pragma once

#include "model/strip.hpp"

namespace floorfem::model {

/// Concrete, or a material of one's own that is like it: isotropic, heavy, and no metal.
bool is_cast(const materials::Material& material);

/// Whether a layer of its structure is.
bool has_cast_layer(const Panel& panel);

/// Whether other layers or ribs are there to carry the cast ones.
bool can_stand_wet(const Panel& panel);

/// The share of its stiffness that stands for none. It keeps the model's freedoms and their order.
inline constexpr double wet_stiffness = 1e-5;

/// Cast and floating layers have weight but no stiffness.
Strip while_wet(Strip strip);

/// The same for the plate. Where only ribs are left, formwork takes the slab's weight and every
/// even pressure to the nearest of them.
Floor while_wet(Floor floor);

}  // namespace floorfem::model
