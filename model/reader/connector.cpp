// Reads one connector: tested, given by its slip modulus, or a fastener.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/text.hpp"
#include "materials/catalogue.hpp"
#include "model/reader/keys.hpp"
#include "model/reader/library.hpp"

namespace floorfem::model::reader {

namespace {

/// A slip modulus per length is that of a notch, for each metre of its width; or, without a width,
/// that of a connector which runs on unbroken. Returns the metres that one connector stands for.
double read_connector_per_length(const Table& table, materials::Connector& connector) {
  connector.continuous = !table.has("width");
  const double metres = connector.continuous ? 1 : read_size(table, "width", {0.02, 5});
  const auto scaled = [&](const char* key, const Dimension& dimension) {
    const std::optional<double> value = table.optional_quantity(key, dimension, Sign::positive);
    return value ? std::optional(*value * metres) : std::nullopt;
  };
  connector.k_ser = scaled("k_ser", dim::line_stiffness).value_or(0);
  connector.k_u = scaled("k_u", dim::line_stiffness);
  connector.resistance = scaled("resistance", dim::line_load);
  connector.mean_failure_load.reset();
  return metres;
}

void read_single_connector(const Table& table, bool has_default, materials::Connector& connector) {
  refuse_keys(table, {"width"},
              "this goes with a k_ser per metre of width, such as \"1000 kN/mm/m\"");
  if (says_rigid(table, "k_ser"))
    connector.k_ser = materials::rigid;
  else if (has_default)
    connector.k_ser =
        table.quantity_or("k_ser", dim::stiffness, connector.k_ser, Sign::not_negative);
  else
    connector.k_ser = table.quantity("k_ser", dim::stiffness, Sign::not_negative);
  if (table.has("k_ser")) connector.k_u.reset();  // the tested one goes with the tested k_ser
  if (const auto k_u = table.optional_quantity("k_u", dim::stiffness, Sign::positive))
    connector.k_u = k_u;
  connector.resistance = table.optional_quantity("resistance", dim::force, Sign::positive);
}

void reconcile_with_curve(const Table& table, const materials::ForceCurve& curve,
                          materials::Connector& connector) {
  constexpr double in_service = 0.4,
                   far_off = 5;  // a push-out test takes K_ser at 40 % of its peak
  const double secant = secant_at(curve, in_service);
  if (connector.k_ser == 0 && !table.has("k_ser")) connector.k_ser = secant;
  if (!is_spring(connector))
    connector.curve.reset();
  else if (std::max(secant / connector.k_ser, connector.k_ser / secant) > far_off)
    table.warn("curve", fmt::format("its slope is {}, but k_ser is {}; check the units",
                                    format_quantity(secant, dim::stiffness, 3),
                                    format_quantity(connector.k_ser, dim::stiffness, 3)));
}

}  // namespace

std::vector<std::string> tested_connector_names() {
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

NamedConnector read_connector(const Table& table, const std::string& name,
                              const Document& document) {
  if (built_in_connector(name)) table.fault("", "this name is built in; choose another");
  table.optional_text("source");
  if (table.has("fastener")) {
    refuse_keys(table, {"type", "k_ser", "k_u", "width", "curve"},
                "the fastener already gives the slip modulus");
    const auto kind =
        table.choice("fastener", {"nail", "predrilled nail", "screw", "dowel", "bolt"});
    return {{.name = name,
             .resistance = table.optional_quantity("resistance", dim::force, Sign::positive)},
            Fastener{read_size(table, "diameter", {0.0015, 0.04}), kind != 0}};
  }
  const std::optional<std::string> type = table.optional_text("type");
  const materials::TestedConnector* tested = materials::find_tested_connector(type.value_or(name));
  if (type && tested == nullptr)
    table.fault("type", fmt::format("{} is not in the catalogue; {}", in_quotes(*type),
                                    offer(*type, tested_connector_names())));
  materials::Connector connector = tested != nullptr ? tested->connector : materials::Connector{};
  if (table.exists()) connector.name = name;
  std::optional<double> metres;
  if (is_stated_as(table, "k_ser", dim::line_stiffness))
    metres = read_connector_per_length(table, connector);
  else
    read_single_connector(table, type || tested != nullptr || table.has("curve"), connector);
  read_slip_curve(table, document, metres, connector);
  if (connector.curve) reconcile_with_curve(table, *connector.curve, connector);

  if (materials::is_spring(connector))
    expect_usual(table, "k_ser", connector.k_ser, dim::stiffness, {1e5, 1e10});
  if (connector.k_u && *connector.k_u > connector.k_ser)
    table.warn("k_u", "this is greater than k_ser; it is usually two thirds of it");
  expect_usual(table, "resistance", connector.resistance.value_or(0), dim::force, {200, 5e6});
  return {connector};
}

materials::Connector fastened(const NamedConnector& named, const Joined& joined,
                              const Table& table) {
  materials::Connector connector = named.connector;
  if (!named.fastener || joined[0] == nullptr || joined[1] == nullptr) return connector;

  const auto [light, heavy] = std::minmax(joined[0]->density, joined[1]->density);
  if (light > materials::densest_wood)
    table.fault("connector",
                "a fastener's slip modulus is known for timber only; give the connector a k_ser");
  const bool on_hard = heavy > materials::densest_wood;
  if (on_hard && joined[0]->kind != materials::Kind::steel &&
      joined[1]->kind != materials::Kind::steel)
    table.warn("connector",
               "the slip modulus is doubled against concrete as it is against steel, which no "
               "source confirmed; give a tested k_ser if there is one");
  connector.k_ser = (on_hard ? 2 : 1) *
                    materials::fastener_slip_modulus(named.fastener->diameter,
                                                     on_hard ? light : std::sqrt(light * heavy),
                                                     named.fastener->in_a_hole);
  return connector;
}

}  // namespace floorfem::model::reader
