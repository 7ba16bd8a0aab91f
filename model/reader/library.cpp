// Finds the material or connector that a name means.
#include "model/reader/library.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/text.hpp"
#include "materials/catalogue.hpp"
#include "materials/classes.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

std::vector<std::string> catalogue_names() {
  std::vector<std::string> names;
  for (const materials::TestedConnector& tested : materials::connector_catalogue())
    names.push_back(tested.connector.name);
  return names;
}

std::optional<materials::Connector> built_in_connector(const std::string& name) {
  if (lowercase(name) == "rigid") return materials::Connector{"rigid", materials::rigid};
  if (lowercase(name) == "none") return materials::Connector{"none", 0};
  return std::nullopt;
}

materials::Connector read_connector(const Table& table, const std::string& name) {
  if (built_in_connector(name)) table.fault("", "this name is built in; choose another");
  const std::optional<std::string> type = table.optional_text("type");
  const materials::TestedConnector* tested = materials::find_tested_connector(type.value_or(name));
  if (type && tested == nullptr)
    table.fault("type", fmt::format("{} is not in the catalogue; {}", in_quotes(*type),
                                    offer(*type, catalogue_names())));
  materials::Connector connector = tested != nullptr ? tested->connector : materials::Connector{};
  if (table.exists()) connector.name = name;

  if (says_rigid(table, "k_ser"))
    connector.k_ser = materials::rigid;
  else if (type || tested != nullptr)
    connector.k_ser =
        table.quantity_or("k_ser", dim::stiffness, connector.k_ser, Sign::not_negative);
  else
    connector.k_ser = table.quantity("k_ser", dim::stiffness, Sign::not_negative);
  if (table.has("k_ser")) connector.k_u.reset();  // the tested one goes with the tested k_ser
  if (const auto k_u = table.optional_quantity("k_u", dim::stiffness, Sign::positive))
    connector.k_u = k_u;
  connector.resistance = table.optional_quantity("resistance", dim::force, Sign::positive);

  if (materials::is_spring(connector))
    expect_usual(table, "k_ser", connector.k_ser, dim::stiffness, {1e5, 1e10});
  if (connector.k_u && *connector.k_u > connector.k_ser)
    table.warn("k_u", "this is greater than k_ser; it is usually two thirds of it");
  expect_usual(table, "resistance", connector.resistance.value_or(0), dim::force, {200, 5e6});
  return connector;
}

template <class Named>
void report_idle(const Table& tables, const std::map<std::string, Named>& named,
                 std::string_view kind) {
  std::vector<std::string> used;
  for (const auto& [name, entry] : named)
    if (entry.used) used.push_back(name);
  for (const auto& [name, entry] : named) {
    const Node* node = tables.node(name);
    if (entry.used || node == nullptr) continue;
    if (std::ranges::none_of(node->children, [](const auto& c) { return c.node->line == 0; }))
      continue;
    const std::string message = fmt::format("nothing in the floor uses this {}", kind);
    if (node->line == 0)
      tables.fault(name, fmt::format("{}; {}", message, offer(name, used)));
    else
      tables.warn(name, message + ", so setting its keys changes nothing");
  }
}

}  // namespace

Library::Library(const Table& root)
    : material_tables_(root.table("materials")), connector_tables_(root.table("connectors")) {
  for (const std::string& name : material_tables_.keys()) {
    const Table table = material_tables_.table(name);
    materials_[name] = table.exists() ? read_material(table, name) : NamedMaterial{{.name = name}};
  }
  for (const std::string& name : connector_tables_.keys()) {
    const Table table = connector_tables_.table(name);
    connectors_[name] = {table.exists() ? read_connector(table, name) : materials::Connector{}};
  }
}

const NamedMaterial* Library::material(const Table& table) {
  if (!table.require("material", "\"C24\"")) return nullptr;
  const std::string name = read_name(table, "material", "");
  if (name.empty()) return nullptr;
  auto found = materials_.find(name);
  if (found == materials_.end()) {
    const std::optional<materials::Material> of_class = materials::find_class(name);
    if (!of_class) {
      const std::vector<std::string> own = material_tables_.keys();
      table.fault("material",
                  fmt::format("{} is neither a class nor under [materials]; {}", in_quotes(name),
                              nearest_word(name, own) ? offer(name, own) : offer_classes(name)));
      return nullptr;
    }
    // "gl30c" and "GL30c" are one material.
    found = std::ranges::find_if(materials_, [&](const auto& entry) {
      return lowercase(entry.first) == lowercase(of_class->name);
    });
    if (found == materials_.end())
      found = materials_
                  .emplace(of_class->name,
                           read_material(material_tables_.table(of_class->name), of_class->name))
                  .first;
  }
  found->second.used = true;
  return &found->second;
}

const NamedMaterial& Library::material(const materials::Material& given) const {
  static const NamedMaterial unread;
  const auto found = materials_.find(given.name);
  return found == materials_.end() ? unread : found->second;
}

std::optional<materials::Connector> Library::connector(const Table& table) {
  if (!table.require("connector", R"("rigid", "none" or a name under [connectors])"))
    return std::nullopt;
  std::string name = read_name(table, "connector", "");
  if (name.empty()) return std::nullopt;
  if (auto built_in = built_in_connector(name)) return built_in;
  if (const auto* tested = materials::find_tested_connector(name);
      tested != nullptr && !connectors_.contains(name)) {
    name = tested->connector.name;
    if (!connectors_.contains(name))
      connectors_[name] = {read_connector(connector_tables_.table(name), name)};
  }
  if (const auto found = connectors_.find(name); found != connectors_.end()) {
    found->second.used = true;
    return found->second.connector;
  }
  std::vector<std::string> names = connector_tables_.keys();
  names.insert(names.end(), {"rigid", "none"});
  for (std::string& tested : catalogue_names()) names.push_back(std::move(tested));
  find_named(table, "connector", name, names, "connector");
  return std::nullopt;
}

void Library::report_idle_settings() const {
  report_idle(material_tables_, materials_, "material");
  report_idle(connector_tables_, connectors_, "connector");
}

}  // namespace floorfem::model::reader
