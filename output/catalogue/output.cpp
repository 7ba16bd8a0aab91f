// Each entry is an object with a name, a source and its values in SI units.
#include "output/catalogue/output.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "materials/catalogue.hpp"
#include "materials/classes.hpp"
#include "materials/profiles.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {

namespace {

struct ShownValue {
  const char *key, *unit;
  double size;
};

constexpr auto shown_values = std::to_array<ShownValue>({{"thickest", "mm", 1e-3},
                                                         {"E", "MPa", 1e6},
                                                         {"E90", "MPa", 1e6},
                                                         {"E_in_plane", "MPa", 1e6},
                                                         {"G", "MPa", 1e6},
                                                         {"density", "kg/m3", 1},
                                                         {"f_m", "MPa", 1e6},
                                                         {"f_v", "MPa", 1e6},
                                                         {"f_ck", "MPa", 1e6},
                                                         {"f_y", "MPa", 1e6},
                                                         {"height", "mm", 1e-3},
                                                         {"width", "mm", 1e-3},
                                                         {"EI", "kNm2", 1e3},
                                                         {"GA", "kN", 1e3},
                                                         {"mass", "kg/m", 1},
                                                         {"M_k", "kNm", 1e3},
                                                         {"V_k", "kN", 1e3},
                                                         {"k_ser", "kN/mm", 1e6},
                                                         {"k_u", "kN/mm", 1e6}});

Json if_given(double value) { return value > 0 ? Json(value) : Json(); }

Json class_entry(const materials::KnownClass& known) {
  const materials::Material& m = known.material;
  const materials::Strengths& f = m.strengths;
  return Json::object({{"name", m.name},
                       {"source", known.source},
                       {"note", m.caveat},
                       {"thickest", if_given(known.thickest)},
                       {"E", m.E},
                       {"E90", m.isotropic ? Json() : Json(m.E90)},
                       {"E_in_plane", if_given(m.E_in_plane)},
                       {"E90_in_plane", if_given(m.E90_in_plane)},
                       {"G", m.G},
                       {"G_flat", if_given(m.G_flat)},
                       {"G_rolling", m.G_rolling},
                       {"density", m.density},
                       {"f_m", f.f_m},
                       {"f_m_flat", f.f_m_flat},
                       {"f_m90", f.f_m90},
                       {"f_t0", f.f_t0},
                       {"f_c0", f.f_c0},
                       {"f_c90", f.f_c90},
                       {"f_v", f.f_v},
                       {"f_v_flat", f.f_v_flat},
                       {"f_rolling", f.f_rolling},
                       {"f_ck", f.f_ck},
                       {"f_ctm", f.f_ctm},
                       {"f_y", f.f_y}});
}

Json section_entry(const materials::CrossSection& section, const char* source) {
  const materials::SectionProperties own = properties_of(section);
  return Json::object({{"name", section.name},
                       {"source", source},
                       {"note", main_material(section).caveat},
                       {"height", depth(section)},
                       {"width", breadth(section)},
                       {"EI", own.EI},
                       {"GA", own.GA},
                       {"mass", own.mass},
                       {"M_k", section.M_k},
                       {"V_k", section.V_k}});
}

Json whole_catalogue() {
  const materials::Material steel = materials::find_class("steel").value_or(materials::Material{});
  Json sections =
      array_of(materials::rolled_profiles(), [&](const materials::RolledProfile& profile) {
        return section_entry(rolled_section(profile, steel), materials::rolled_source);
      });
  for (const materials::CrossSection& joist : materials::i_joists())
    sections.push_back(section_entry(joist, materials::i_joist_source));
  const auto layup_entry = [](const materials::NamedLayup& layup) {
    return Json::object(
        {{"name", layup.name}, {"source", materials::layup_source}, {"note", layup.plies}});
  };
  const auto connector_entry = [](const materials::TestedConnector& tested) {
    return Json::object({{"name", tested.connector.name},
                         {"source", tested.source},
                         {"note", tested.description},
                         {"k_ser", tested.connector.k_ser},
                         {"k_u", tested.connector.k_u}});
  };
  return Json::object(
      {{"materials", array_of(materials::known_classes(), class_entry)},
       {"sections", sections},
       {"layups", array_of(materials::named_layups(), layup_entry)},
       {"connectors", array_of(materials::connector_catalogue(), connector_entry)}});
}

std::string entries_text(const std::vector<const Json*>& entries, bool values) {
  TextTable table{{{"", Align::left}}};
  for (const ShownValue& shown : shown_values)
    table.columns.push_back({std::string(shown.key) + ", " + shown.unit});
  std::vector<std::string> names, notes;
  for (const Json* entry : entries) {
    const auto name = entry->at("name").get<std::string>(),
               note = entry->at("note").get<std::string>();
    if (names.empty() || names.back() != name) names.push_back(name);
    if (!note.empty() && (notes.empty() || !notes.back().ends_with(note)))
      notes.push_back(fmt::format("{}: {}", name, note));
    table.rows.push_back({name});
    for (const ShownValue& shown : shown_values) {
      const Json value = entry->value(shown.key, Json());
      table.rows.back().push_back(value.is_null() ? ""
                                                  : compact(value.get<double>() / shown.size, 4));
    }
  }
  if (!values) return paragraph(word_list(names, "and"), "  ");
  std::string text = entries.front()->size() > 3 ? to_text(table) : "";
  for (const std::string& note : notes) text += paragraph(note, "  ");
  return text;
}

}  // namespace

Json catalogue_json(const std::vector<std::string>& filters) {
  Json chosen = Json::object();
  const Json all = whole_catalogue();
  for (const auto& group : all.items()) {
    chosen[group.key()] = Json::array();
    for (const Json& entry : group.value()) {
      const auto matches = [&](const std::string& filter) {
        return plain_spelling(entry.at("name").get<std::string>()).find(plain_spelling(filter)) !=
                   std::string::npos ||
               group.key() == lowercase(filter);
      };
      if (filters.empty() || std::ranges::any_of(filters, matches))
        chosen[group.key()].push_back(entry);
    }
  }
  return chosen;
}

std::string catalogue_text(const Json& catalogue, bool values) {
  std::string text;
  for (const auto& group : catalogue.items())
    for (auto first = group.value().begin(); first != group.value().end();) {
      const auto source = first->at("source").get<std::string>();
      std::vector<const Json*> entries;
      for (; first != group.value().end() && first->at("source") == source; ++first)
        entries.push_back(&*first);
      text += paragraph(source, group.key() + " from ") + entries_text(entries, values) + '\n';
    }
  return text +
         paragraph(
             std::string("All values are from public transcriptions, not from the standards or the "
                         "makers' documents.") +
             (values ? "" : " Name an entry or a group to see its values: floorfem catalogue OSB"));
}

}  // namespace floorfem::output
