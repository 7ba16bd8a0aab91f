// Reads the loads that are imposed strains: shrinkage, temperature and moisture.
#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

/// A member is chosen by its name, by its place from 1, or by "all".
bool is_chosen(const std::vector<std::string>& chosen, const std::vector<std::string>& names,
               int index, std::vector<bool>& met) {
  bool any = false;
  for (size_t i = 0; i < chosen.size(); ++i)
    if (chosen[i] == "all" || chosen[i] == names[index] || chosen[i] == std::to_string(index + 1))
      any = met[i] = true;
  return any;
}

/// The layers and ribs that a load names, with their strains still zero.
std::vector<ImposedStrain> read_strained_members(const Table& table, Draft& draft) {
  const int only_panel = read_panel_choice(table, draft);
  const std::string_view key =
      one_of(table, {"material", "layer", "ribs"},
             "say what strains with one of material = NAME, layer = 1 and ribs = \"all\"");
  if (key.empty()) return {};
  const NamedMaterial* named = key == "material" ? draft.library.material(table) : nullptr;
  if (key == "material" && named == nullptr) return {};
  const std::vector<std::string> chosen =
      named != nullptr ? std::vector{named->material.name} : table.texts(key);
  std::vector<bool> met(chosen.size());
  const auto is_of_material = [&](const materials::Material& material) {
    return is_chosen(chosen, {material.name}, 0, met);
  };

  std::vector<ImposedStrain> members;
  for (int p = 0; p < count(draft.floor.panels); ++p) {
    if (only_panel >= 0 && p != only_panel) continue;
    const Panel& panel = draft.floor.panels[p];
    const MemberNames& names = draft.members[p];
    for (int i = 0; i < count(panel.layers); ++i)
      if (key == "material" ? is_of_material(panel.layers[i].material)
                            : key == "layer" && is_chosen(chosen, names.layers, i, met))
        members.push_back({.panel = p, .layer = i});
    for (int i = 0; key == "material" && i < count(panel.flange); ++i)
      if (is_of_material(panel.flange[i].material))
        members.push_back({.panel = p, .layer = count(panel.layers) + i});
    for (int i = 0; i < count(panel.ribs); ++i)
      if (key == "material"
              ? is_of_material(main_material(panel.ribs[i].section))
              : key == "ribs" && is_chosen(chosen, names.rib_groups, names.group_of_rib[i], met))
        members.push_back({.panel = p, .rib = i});
  }
  if (chosen.empty()) table.fault(key, "this names nothing");
  for (size_t i = 0; i < chosen.size(); ++i)
    if (!met[i] && draft.plan_known)
      table.fault(key,
                  fmt::format("{} matches no layer or rib; layers are counted from 1, top down",
                              in_quotes(chosen[i])));
  return members;
}

}  // namespace

std::vector<ImposedStrain> read_strains(const Table& table, std::string_view kind, Draft& draft) {
  const bool thermal = kind == "temperature";
  const Dimension& dimension = thermal ? dim::temperature : dim::number;
  const double amount = table.quantity(kind, dimension);
  if (thermal)
    expect_usual(table, kind, amount, dimension, {0, 150}, "give the change, not the temperature");
  else
    expect_usual(table, kind, amount, dimension, {0, kind == "strain" ? 0.01 : 0.3},
                 "a plain number is a ratio; write \"0.4 ‰\" or \"5 %\" with its sign");
  const std::optional<double> across = table.optional_quantity("strain_across", dim::number);
  if (kind != "strain") refuse_keys(table, {"strain_across"}, "this goes with strain only");

  std::vector<ImposedStrain> strains = read_strained_members(table, draft);
  for (ImposedStrain& strain : strains) {
    const Panel& panel = draft.floor.panels[strain.panel];
    const materials::Material& material = strain.layer >= 0
                                              ? layer_of(panel, strain.layer).material
                                              : main_material(panel.ribs[strain.rib].section);
    const NamedMaterial& named = draft.library.material(material);
    const bool grainless = material.isotropic || material.kind == materials::Kind::concrete;
    if (kind == "strain") {
      strain.along = amount;
      strain.across = across.value_or(grainless ? amount : 0);
    } else if (const Expansion& rate = thermal ? named.thermal : named.moisture;
               rate.along && rate.across) {
      strain.along = amount * *rate.along;
      strain.across = amount * *rate.across;
    } else {
      table.fault(kind,
                  fmt::format("material {} needs {}{} for this; add it, or give the strain",
                              in_quotes(material.name), thermal ? "thermal_expansion" : "swelling",
                              rate.along ? "_across" : ""));
    }
  }
  return strains;
}

}  // namespace floorfem::model::reader
