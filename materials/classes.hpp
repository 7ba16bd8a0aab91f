// The classes of timber, wood products, concrete and steel.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "materials/material.hpp"

namespace floorfem::materials {

struct KnownClass {
  Material material;  ///< named after its class
  std::string source;
  /// Otherwise a stored file may use the name for a material of its own.
  bool since_first_format = true;
  /// A board has an entry for each band of thickness, ascending. 0 where any thickness will do.
  double thickest = 0;
};

const std::vector<KnownClass>& known_classes();
/// LVL, boards, and the laminations of PRG 320: a part of known_classes().
std::vector<KnownClass> wood_products();

/// "C24", "GL30c", "OSB/3", "C30/37" or "S355", in any letter case and with any spaces. A board
/// beyond its last band gets that band. Null if there is none.
const KnownClass* find_known_class(std::string_view name, double thickness = 0);
std::optional<Material> find_class(std::string_view name, double thickness = 0);

std::vector<std::string> class_names();

/// The classes that an unknown name may stand for: "C25" gives "C25/30", "GL30" both glulams.
std::vector<std::string> similar_classes(std::string_view name);

}  // namespace floorfem::materials
