// Finds the material, connector or section that a name means.
#include "model/reader/library.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/text.hpp"
#include "materials/catalogue.hpp"
#include "materials/classes.hpp"
#include "materials/profiles.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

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

Library::Library(const Table& root, const Document& document)
    : document_(&document),
      material_tables_(root.table("materials")),
      connector_tables_(root.table("connectors")),
      section_tables_(root.table("sections")) {
  for (const std::string& name : material_tables_.keys()) {
    const Table table = material_tables_.table(name);
    materials_[name] = table.exists() ? read_material(table, name) : NamedMaterial{{.name = name}};
  }
  for (const std::string& name : connector_tables_.keys()) {
    const Table table = connector_tables_.table(name);
    connectors_[name] = table.exists() ? read_connector(table, name, document) : NamedConnector{};
  }
  for (const std::string& name : section_tables_.keys()) {
    const Table table = section_tables_.table(name);
    if (table.exists()) sections_[name].section = read_named_section(table, *this);
    sections_[name].section.name = name;
  }
}

const NamedMaterial* Library::material(const Table& table, std::string_view key) {
  if (!table.require(key, "\"C24\"")) return nullptr;
  const std::string name = read_name(table, key, "");
  return name.empty() ? nullptr : material_named(table, key, name);
}

materials::Material Library::sheet(const Table& table, double thickness, std::string_view key) {
  const NamedMaterial* named = material(table, key);
  if (named == nullptr) return {};
  const materials::Material& any = named->material;
  const materials::KnownClass* known = materials::find_known_class(any.strength_class, thickness);
  if (known == nullptr || known->thickest == 0) return any;
  if (thickness > known->thickest + same_place)
    table.warn(key, fmt::format("the values of {} are known up to {:g} mm only, and those are used",
                                any.strength_class, 1e3 * known->thickest));
  return read_material(material_tables_.table(any.name), any.name, thickness).material;
}

materials::Material Library::across(const materials::Material& along) {
  const std::string minor = along.strength_class + " minor";
  return materials::find_class(minor) ? material_named(material_tables_, "", minor)->material
                                      : along;
}

materials::CrossSection Library::section(const Table& table) {
  const std::string name = read_name(table, "section", "");
  const auto is_named = [&](const materials::CrossSection& joist) {
    return plain_spelling(joist.name) == plain_spelling(name);
  };
  const auto own = sections_.find(name);
  const auto joist = std::ranges::find_if(materials::i_joists(), is_named);
  if (own != sections_.end() || joist != materials::i_joists().end()) {
    refuse_keys(table, {"material"}, "the section already says what it is made of");
    if (own == sections_.end()) return *joist;
    own->second.used = true;
    return own->second.section;
  }
  if (const materials::RolledProfile* profile = materials::find_rolled_profile(name)) {
    if (!table.require("material", "\"S355\"")) return {};
    const materials::Material steel = sheet(table, 0);
    if (table.sound() && !steel.isotropic)
      table.fault("material", "a rolled profile is of steel, such as \"S355\"");
    return rolled_section(*profile, steel);
  }
  std::vector<std::string> names = section_tables_.keys();
  for (const materials::RolledProfile& profile : materials::rolled_profiles())
    names.emplace_back(profile.name);
  for (const materials::CrossSection& known : materials::i_joists()) names.push_back(known.name);
  table.has("material");
  const std::optional<std::string> meant = nearest_word(name, names);
  table.fault("section", fmt::format("{} is neither under [sections] nor in the catalogue; {}",
                                     in_quotes(name),
                                     meant ? fmt::format("did you mean {}?", in_quotes(*meant))
                                           : "`floorfem catalogue` lists it"));
  return {};
}

const NamedMaterial* Library::material_named(const Table& table, std::string_view key,
                                             const std::string& name) {
  auto found = materials_.find(name);
  if (found == materials_.end()) {
    const std::optional<materials::Material> of_class = materials::find_class(name);
    if (!of_class) {
      const std::vector<std::string> own = material_tables_.keys();
      table.fault(key,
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

std::optional<materials::Connector> Library::connector(const Table& table, const Joined& joined) {
  if (!table.require("connector", R"("rigid", "none" or a name under [connectors])"))
    return std::nullopt;
  std::string name = read_name(table, "connector", "");
  if (name.empty()) return std::nullopt;
  if (auto built_in = built_in_connector(name)) return built_in;
  if (const auto* tested = materials::find_tested_connector(name);
      tested != nullptr && !connectors_.contains(name)) {
    name = tested->connector.name;
    if (!connectors_.contains(name))
      connectors_[name] = read_connector(connector_tables_.table(name), name, *document_);
  }
  if (const auto found = connectors_.find(name); found != connectors_.end()) {
    found->second.used = true;
    return fastened(found->second, joined, table);
  }
  std::vector<std::string> names = connector_tables_.keys();
  names.insert(names.end(), {"rigid", "none"});
  for (std::string& tested : tested_connector_names()) names.push_back(std::move(tested));
  find_named(table, "connector", name, names, "connector");
  return std::nullopt;
}

void Library::report_idle_settings() const {
  report_idle(material_tables_, materials_, "material");
  report_idle(connector_tables_, connectors_, "connector");
  report_idle(section_tables_, sections_, "section");
}

}  // namespace floorfem::model::reader
