// Reads a cross-section: a rectangle, an I, a box, or one that its maker declares.
#include <fmt/format.h>

#include "base/numbers.hpp"
#include "materials/profiles.hpp"
#include "model/reader/keys.hpp"
#include "model/reader/library.hpp"

namespace floorfem::model::reader {

namespace {

using materials::CrossSection;
using materials::SectionPiece;

constexpr Range usual_width{0.004, 1.5}, usual_height{0.015, 3}, usual_sheet{0.002, 0.4};

CrossSection read_rectangle(const Table& table, Library& library) {
  const double width = read_size(table, "width", usual_width),
               height = read_size(table, "height", usual_height);
  return solid_section(library.sheet(table, std::min(width, height)), width, height);
}

/// A flange or a web is of the section's material, unless it names its own.
SectionPiece read_plate_of(const Table& section, const char* key, double width, Library& library) {
  const Table table = section.table(key);
  if (!section.require(key, R"({ material = "C24", thickness = "45 mm" })")) return {};
  const double thickness = read_size(table, "thickness", usual_sheet);
  const bool is_shared = section.has("material") && !table.has("material");
  return {library.sheet(is_shared ? section : table, thickness),
          table.has("width") ? read_size(table, "width", usual_width) : width, thickness};
}

CrossSection read_flanged(const Table& table, bool box, Library& library) {
  const double width = read_size(table, "width", usual_width),
               height = read_size(table, "height", usual_height);
  const SectionPiece top = read_plate_of(table, "flange", width, library);
  const SectionPiece bottom =
      table.has("bottom_flange") ? read_plate_of(table, "bottom_flange", width, library) : top;
  SectionPiece web = read_plate_of(table, "web", 0, library);
  refuse_keys(table.table("web"), {"width"}, "a web has a thickness only");
  const double thickness = web.height, narrowest = std::min(top.width, bottom.width);
  web.width = (box ? 2 : 1) * thickness;
  web.height = height - top.height - bottom.height;
  web.apart = box ? narrowest - thickness : 0;
  if (table.sound() && web.height <= same_place)
    table.fault("height", "the flanges leave no room for a web; the height includes them");
  if (table.sound() && web.width > narrowest)
    table.fault("web", "this is wider than the flanges; check its thickness");
  return {.pieces = {top, web, bottom}};
}

CrossSection read_makers_section(const Table& table, Library& library) {
  CrossSection outline = read_rectangle(table, library);
  const double EI = table.quantity("EI", dim::bending_stiffness, Sign::positive),
               GA = table.quantity("GA", dim::force, Sign::positive);
  table.require("mass", R"("4 kg/m")");
  if (!table.sound()) return outline;
  const SectionPiece& solid = outline.pieces.front();
  if (const auto section = equivalent_section(solid.material, solid.width, solid.height, EI, GA))
    return *section;
  table.fault("EI", "even a solid section of this size and material has less; check them");
  return outline;
}

}  // namespace

void read_declared_values(const Table& table, CrossSection& section) {
  // A value that is asked for with its fallback can be read back, as `calibrate` does.
  const auto declare = [&](const char* key, const Dimension& dimension, double computed, Sign sign,
                           std::optional<double>& value) {
    const double stated = table.quantity_or(key, dimension, computed, sign);
    if (table.has(key)) value = stated;
  };
  const materials::SectionProperties own =
      table.sound() ? properties_of(section) : materials::SectionProperties{};
  declare("EI", dim::bending_stiffness, own.EI, Sign::positive, section.EI);
  if (says_rigid(table, "GA"))
    section.GA = materials::rigid;
  else
    declare("GA", dim::force, own.GA > 0 ? own.GA : materials::rigid, Sign::positive, section.GA);
  declare("mass", dim::mass_per_length, own.mass, Sign::not_negative, section.mass);
  declare("M_k", dim::moment, materials::rigid, Sign::positive, section.M_k);
  declare("V_k", dim::force, materials::rigid, Sign::positive, section.V_k);
  expect_usual(table, "EI", section.EI.value_or(0), dim::bending_stiffness, {2e4, 1e11});
  expect_usual(table, "mass", section.mass.value_or(0), dim::mass_per_length, {1, 5000});
}

CrossSection read_named_section(const Table& table, Library& library) {
  table.optional_text("source");
  table.require("shape", R"("rectangle", "I", "box" or "declared")");
  const std::optional<int> shape = table.choice("shape", {"rectangle", "I", "box", "declared"});
  if (!shape) {
    table.pass_over();
    return {};
  }
  CrossSection section = shape == 0   ? read_rectangle(table, library)
                         : shape == 3 ? read_makers_section(table, library)
                                      : read_flanged(table, shape == 2, library);
  if (says_rigid(table, "GA"))
    table.fault("GA", "give a value, or leave this out for the section's own");
  read_declared_values(table, section);
  return table.sound() ? section : CrossSection{};
}

CrossSection read_section(const Table& table, Library& library) {
  if (!table.has("section")) return read_rectangle(table, library);
  refuse_keys(table, {"width", "height"}, "the section already gives the size");
  const CrossSection section = library.section(table);
  // After a fault, here or in its own table, a stand-in lets the reading go on.
  return section.pieces.empty()
             ? solid_section(materials::isotropic_material(1e10, 0, 1), 0.01, 0.1)
             : section;
}

}  // namespace floorfem::model::reader
