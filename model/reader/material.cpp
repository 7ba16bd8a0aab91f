// Reads one material: a class with its overrides, or a custom one.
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
  if (states_E90 || table.has("G") || table.has("G_rolling")) material.isotropic = false;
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
  expect_usual(table, "density", material.density, dim::density,
               of_class ? Range{of_class->density / 3, 3 * of_class->density} : Range{100, 9000},
               "a density is a mass, not a weight: 25 kN/m3 is about \"2500 kg/m3\"");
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
      {"E_05", &Strengths::E_05, {2e8, 3e10}, dim::modulus},
      {"density_k", &Strengths::density_k, {100, 1500}, dim::density},
      {"f_ck", &Strengths::f_ck, {5e6, 2e8}},
      {"f_ctm", &Strengths::f_ctm, {5e5, 2e7}},
      {"f_y", &Strengths::f_y, {1e8, 2e9}},
  });
  for (const auto& [key, member, usual, dimension] : entries) {
    override_value(table, key, dimension, Sign::positive, strengths.*member);
    expect_usual(table, key, (strengths.*member).value_or(0), dimension, usual);
  }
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

NamedMaterial read_material(const Table& table, const std::string& name) {
  const std::optional<std::string> stated = table.optional_text("class");
  const std::optional<Material> of_class = materials::find_class(stated.value_or(name));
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
  read_expansions(table, named);
  return named;
}

std::string offer_classes(const std::string& name) {
  std::vector<std::string> similar = materials::similar_classes(name);
  if (similar.empty())
    return "the classes are C14 to C50, GL20 to GL32 with h or c, C12/15 to C90/105 and S235 to "
           "S355";
  for (std::string& known : similar) known = in_quotes(known);
  return fmt::format("did you mean {}?", word_list(similar, "or"));
}

}  // namespace floorfem::model::reader
