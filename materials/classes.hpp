// The strength classes of softwood, glulam, concrete and steel.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "materials/material.hpp"

namespace floorfem::materials {

/// "C24", "GL30c", "C30/37", "S355" or "steel", in any letter case and with any spaces. The
/// material is named after its class.
std::optional<Material> find_class(std::string_view name);

std::vector<std::string> class_names();

/// The classes that an unknown name may stand for: "C25" gives "C25/30", "GL30" both glulams.
std::vector<std::string> similar_classes(std::string_view name);

}  // namespace floorfem::materials
