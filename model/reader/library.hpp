// [materials.NAME], [connectors.NAME] and [sections.NAME], and the classes and catalogue behind
// them.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>

#include "materials/cross_section.hpp"
#include "model/document/table.hpp"
#include "model/floor.hpp"

namespace floorfem::model::reader {

/// Strain for a unit change of temperature or of moisture content.
struct Expansion {
  std::optional<double> along, across;
};

struct NamedMaterial {
  materials::Material material;
  bool states_E90 = false;
  Expansion thermal, moisture;
  bool used = false;
};

/// The materials on the two sides of a connector. One that is not known is null.
using Joined = std::array<const materials::Material*, 2>;

/// A nail, screw or dowel, whose slip modulus follows from what it joins.
struct Fastener {
  double diameter = 0;
  bool in_a_hole = true;
};

struct NamedConnector {
  materials::Connector connector;
  std::optional<Fastener> fastener;
  bool used = false;
};

struct NamedSection {
  materials::CrossSection section;
  bool used = false;
};

class Library {
 public:
  Library(const Table& root, const Document& document);

  /// What the table's `material` names; null after a fault.
  const NamedMaterial* material(const Table& table, std::string_view key = "material");
  /// The same with the values for a sheet of this thickness. A stand-in after a fault.
  materials::Material sheet(const Table& table, double thickness,
                            std::string_view key = "material");
  /// That of the cross layers in a layup of this material.
  materials::Material across(const materials::Material& along);
  /// What the table's `section` names. A rolled profile takes the table's `material`.
  materials::CrossSection section(const Table& table);
  /// One that material() has given.
  const NamedMaterial& material(const materials::Material& given) const;
  /// What the table's `connector` names, between these two materials.
  std::optional<materials::Connector> connector(const Table& table, const Joined& joined);

  /// A --set that reaches nothing in the floor must not pass in silence.
  void report_idle_settings() const;

 private:
  const Document* document_;
  const NamedMaterial* material_named(const Table& table, std::string_view key,
                                      const std::string& name);

  Table material_tables_, connector_tables_, section_tables_;
  std::map<std::string, NamedSection> sections_;
  std::map<std::string, NamedMaterial> materials_;
  std::map<std::string, NamedConnector> connectors_;
};

/// One [materials.NAME]. Without the table, NAME is a class.
NamedMaterial read_material(const Table& table, const std::string& name, double thickness = 0);
/// One [connectors.NAME]. Without the table, NAME is in the catalogue.
NamedConnector read_connector(const Table& table, const std::string& name,
                              const Document& document);
/// A step of that. With `metres` its forces are per length, and a connector stands for so many.
void read_slip_curve(const Table& table, const Document& document, std::optional<double> metres,
                     materials::Connector& connector);
/// "rigid" or "none".
std::optional<materials::Connector> built_in_connector(const std::string& name);
std::vector<std::string> tested_connector_names();
/// Its slip modulus between these materials, as a fault of `table` if they are no timber.
materials::Connector fastened(const NamedConnector& named, const Joined& joined,
                              const Table& table);
/// One [sections.NAME].
materials::CrossSection read_named_section(const Table& table, Library& library);
/// `section`, or `material`, `width` and `height`; for a rib, a beam or a column.
materials::CrossSection read_section(const Table& table, Library& library);
/// `EI`, `GA`, `mass`, `M_k` and `V_k`.
void read_declared_values(const Table& table, materials::CrossSection& section);
/// What to write in place of a name that is no class.
std::string offer_classes(const std::string& name);

}  // namespace floorfem::model::reader
