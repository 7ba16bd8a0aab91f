// [materials.NAME] and [connectors.NAME], and the classes and catalogue behind them.
#pragma once

#include <map>
#include <optional>
#include <string>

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

class Library {
 public:
  explicit Library(const Table& root);

  /// What the table's `material` names; null after a fault.
  const NamedMaterial* material(const Table& table);
  /// One that material() has given.
  const NamedMaterial& material(const materials::Material& given) const;
  /// What the table's `connector` names.
  std::optional<materials::Connector> connector(const Table& table);

  /// A --set that reaches nothing in the floor must not pass in silence.
  void report_idle_settings() const;

 private:
  struct NamedConnector {
    materials::Connector connector;
    bool used = false;
  };

  Table material_tables_, connector_tables_;
  std::map<std::string, NamedMaterial> materials_;
  std::map<std::string, NamedConnector> connectors_;
};

/// One [materials.NAME]. Without the table, NAME is a class.
NamedMaterial read_material(const Table& table, const std::string& name);
/// What to write in place of a name that is no class.
std::string offer_classes(const std::string& name);

}  // namespace floorfem::model::reader
