// Reads one material: a class with its overrides, or a custom one.
#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "materials/classes.hpp"
#include "model/reader/keys.hpp"
#include "model/reader/library.hpp"

namespace floorfem::model::reader {
namespace {

using materials::Kind;
using materials::Material;
using materials::Strengths;

void override_value(const Table& table, std::string_view key, const Dimension& dimension, Sign sign,
                    std::optional<double>& value) {
  value = value ? table.quantity_or(key, dimension, *value, sign)
                : table.optional_quantity(key, dimension, sign);
}

void read_elasticity(const Table& table, Material& material) {
  const bool classed = material.kind != Kind::custom;
  const auto value = [&](std::string_view key, const Dimension& dimension, double fallback,
                         bool required, Sign sign) {
    return required ? table.quantity(key, dimension, sign)
                    : table.quantity_or(key, dimension, fallback, sign);
  };
  const bool states_E90 = table.has("E90");
  const bool own_orthotropic = !classed && states_E90;
  material.E = value("E", dim::modulus, material.E, !classed, Sign::positive);
  material.nu = value("nu", dim::number, material.nu, !classed && !states_E90, Sign::any);
  material.density = value("density", dim::density, material.density, !classed, Sign::not_negative);

  const bool from_isotropic = material.isotropic && !own_orthotropic;
  if (from_isotropic && (material.nu <= -1 || material.nu >= 0.5)) {
    table.fault("nu", "Poisson's ratio lies above -1 and below 0.5");
    material.nu = 0;
  }
  if (from_isotropic) {
    const Material plain = materials::isotropic_material(material.E, material.nu, 0);
    material.E90 = plain.E90;
    material.G = plain.G;
  }
  material.E90 = table.quantity_or("E90", dim::modulus, material.E90, Sign::not_negative);
  material.G = value("G", dim::modulus, material.G, own_orthotropic, Sign::positive);
  material.G_rolling =
      value("G_rolling", dim::modulus, from_isotropic ? material.G : material.G_rolling,
            own_orthotropic, Sign::positive);
  for (const auto& [key, modulus] : {std::pair{"E_in_plane", &material.E_in_plane},
                                     {"E90_in_plane", &material.E90_in_plane},
                                     {"G_flat", &material.G_flat}})
    if (*modulus > 0 || table.has(key))
      *modulus = table.quantity_or(key, dim::modulus, *modulus, Sign::positive);
  if (material.isotropic && !states_E90 && !table.has("E90_in_plane"))
    material.E90_in_plane = material.E_in_plane;
  if (states_E90 || table.has("G") || table.has("G_rolling") || table.has("G_flat") ||
      table.has("E90_in_plane"))
    material.isotropic = false;
  if (table.sound() && square(material.nu) * material.E90 >= material.E)
    table.fault("nu", "no material is like this: nu squared must be below E / E90");
}

void doubt_elasticity(const Table& table, const Material& material,
                      const std::optional<Material>& of_class) {
  expect_usual(table, "E", material.E, dim::modulus,
               of_class ? Range{of_class->E / 8, 2.5 * of_class->E} : Range{2e8, 3e11});
  expect_usual(table, "E90", material.E90, dim::modulus, {5e6, 3e11});
  expect_usual(table, "G", material.G, dim::modulus, {2e7, 1.2e11});
  expect_usual(table, "G_rolling", material.G_rolling, dim::modulus, {5e6, 1.2e11});
  // What is as soft as timber or concrete is no heavier than stone.
  const double heaviest = material.E >= materials::stiff_as_metal ? 9000
                          : has_grain(material)                   ? 1500
                                                                  : 3200;
  expect_usual(
      table, "density", material.density, dim::density,
      of_class ? Range{of_class->density / 3, 3 * of_class->density} : Range{100, heaviest},
      "a density is a mass, not a weight: 4.2 kN/m3 is about \"420 kg/m3\", and 25 kN/m3 \"2500 "
      "kg/m3\"");
  constexpr double clearly = 1.5;
  if (table.sound() && material.G_rolling > clearly * material.G &&
      (table.has("G_rolling") || has_grain(material)))
    table.warn(table.has("G_rolling") ? "G_rolling" : "G",
               "G_rolling is greater than G, though in timber it is about a tenth of it; are the "
               "two swapped?");
  if (table.sound() && material.density == 0) table.warn("density", "this material has no mass");
  if (table.sound() && table.has("E90") && material.E90 > 1.5 * material.E)
    table.warn("E90", "this is greater than E, which is the modulus along the grain");
}

/// Builders call C30/37 "C30", which is a class of timber.
void doubt_timber_class(const Table& table, const Material& material, const Material& of_class) {
  const std::string name = lowercase(material.name);
  const bool like_concrete = name.find("concrete") != std::string::npos ||
                             name.find("beton") != std::string::npos || name == "slab" ||
                             (material.density > 1800 && material.density < 2800);
  if (!materials::is_timber(of_class) || !like_concrete) return;
  for (const std::string& other : materials::class_names())
    if (other.starts_with(of_class.name + '/'))
      table.warn("class", fmt::format("{} is timber; for concrete write {}",
                                      in_quotes(of_class.name), in_quotes(other)));
}

void read_strengths(const Table& table, Strengths& strengths) {
  struct Entry {
    std::string_view key;
    std::optional<double> Strengths::*member;
    Range usual;
    Dimension dimension = dim::stress;
  };
  static constexpr auto entries = std::to_array<Entry>({
      {"f_m", &Strengths::f_m, {2e6, 2e8}},
      {"f_t0", &Strengths::f_t0, {2e6, 2e8}},
      {"f_t90", &Strengths::f_t90, {1e5, 5e7}},
      {"f_c0", &Strengths::f_c0, {2e6, 2e8}},
      {"f_c90", &Strengths::f_c90, {5e5, 5e7}},
      {"f_v", &Strengths::f_v, {5e5, 2e7}},
      {"f_rolling", &Strengths::f_rolling, {2e5, 5e6}},
      {"f_m_flat", &Strengths::f_m_flat, {2e6, 2e8}},
      {"f_m90", &Strengths::f_m90, {5e5, 2e8}},
      {"f_v_flat", &Strengths::f_v_flat, {2e5, 2e7}},
      {"E_05", &Strengths::E_05, {2e8, 3e10}, dim::modulus},
      {"density_k", &Strengths::density_k, {100, 1500}, dim::density},
      {"f_ck", &Strengths::f_ck, {5e6, 2e8}},
      {"f_ctm", &Strengths::f_ctm, {5e5, 2e7}},
      {"f_y", &Strengths::f_y, {1e8, 2e9}},
  });
  // A class's value for a flat sheet would otherwise hide the user's.
  if (table.has("f_m")) strengths.f_m_flat.reset();
  if (table.has("f_v"))
    strengths.f_v_flat = strengths.f_v_flat
                             ? std::min(*strengths.f_v_flat, table.quantity("f_v", dim::stress))
                             : strengths.f_v_flat;
  for (const auto& [key, member, usual, dimension] : entries) {
    override_value(table, key, dimension, Sign::positive, strengths.*member);
    expect_usual(table, key, (strengths.*member).value_or(0), dimension, usual);
  }
}

void read_wood_factors(const Table& table, Material& material) {
  material.k_def = table.optional_quantity("k_def", dim::number, Sign::not_negative);
  expect_usual(table, "k_def", material.k_def.value_or(0), dim::number, {0.3, 5});
  material.k_mod = table.quantities("k_mod", dim::number, Sign::positive);
  if (table.has("k_mod") &&
      (material.k_mod.size() != 5 || !std::ranges::is_sorted(material.k_mod) ||
       material.k_mod.back() > 1.5))
    table.fault(
        "k_mod",
        "give five values, from the permanent to the instantaneous: [0.6, 0.7, 0.8, 0.9, 1.1]");
}

/// A name that later became a class keeps its meaning where the table describes a whole material.
std::optional<Material> class_of(const Table& table, const std::string& name, double thickness) {
  if (const auto stated = table.optional_text("class"))
    return materials::find_class(*stated, thickness);
  const materials::KnownClass* known = materials::find_known_class(name, thickness);
  if (known == nullptr) return std::nullopt;
  const bool is_whole =
      table.has("E") && table.has("density") && (table.has("nu") || table.has("E90"));
  return is_whole && !known->since_first_format ? std::nullopt : std::optional(known->material);
}

void read_expansion(const Table& table, const std::string& key, const Dimension& dimension,
                    bool isotropic, Expansion& expansion) {
  override_value(table, key, dimension, Sign::any, expansion.along);
  if (isotropic) expansion.across = expansion.along;
  override_value(table, key + "_across", dimension, Sign::any, expansion.across);
}

// Temperature: EN 1991-1-5 table C.1, with the middle of its range across the grain. Moisture:
// the usual figures for softwood, 0.01 % and 0.25 % for each per cent of moisture content.
void read_expansions(const Table& table, NamedMaterial& named) {
  const Material& material = named.material;
  if (materials::is_timber(material)) {
    named.thermal = {5e-6, 50e-6};
    named.moisture = {0.01, 0.25};
  }
  if (material.kind == Kind::concrete) named.thermal = {10e-6, 10e-6};
  if (material.kind == Kind::steel) named.thermal = {12e-6, 12e-6};
  read_expansion(table, "thermal_expansion", dim::expansion, material.isotropic, named.thermal);
  read_expansion(table, "swelling", dim::number, material.isotropic, named.moisture);
}

}  // namespace

NamedMaterial read_material(const Table& table, const std::string& name, double thickness) {
  table.optional_text("source");
  const std::optional<std::string> stated = table.optional_text("class");
  const std::optional<Material> of_class = class_of(table, name, thickness);
  NamedMaterial named{.material = of_class.value_or(Material{}), .states_E90 = table.has("E90")};
  Material& material = named.material;
  material.name = name;
  if (!of_class && table.has("class")) {
    if (stated)
      table.fault("class",
                  fmt::format("{} is not a class; {}", in_quotes(*stated), offer_classes(*stated)));
    table.pass_over();
    return named;
  }
  read_elasticity(table, material);
  doubt_elasticity(table, material, of_class);
  if (of_class) doubt_timber_class(table, material, *of_class);
  read_strengths(table, material.strengths);
  read_wood_factors(table, material);
  read_expansions(table, named);
  return named;
}

std::string offer_classes(const std::string& name) {
  std::vector<std::string> similar = materials::similar_classes(name);
  if (similar.empty())
    return "the classes are C14 to C50, GL20 to GL32 with h or c, C12/15 to C90/105, S235 to S355, "
           "and others that `floorfem catalogue` lists";
  for (std::string& known : similar) known = in_quotes(known);
  return fmt::format("did you mean {}?", word_list(similar, "or"));
}

}  // namespace floorfem::model::reader
