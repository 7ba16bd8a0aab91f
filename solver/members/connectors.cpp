// Places the springs of a row of connectors.
#include "solver/members/connectors.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/members/beam_line.hpp"

namespace floorfem::solver {

LinkLaw law_of(const materials::Connector& connector, double give) {
  LinkLaw law{connector.k_ser / (1 + give * connector.k_ser)};
  if (connector.curve)
    law.pull = law.push =
        std::make_shared<const materials::ForceCurve>(in_series(*connector.curve, give));
  return law;
}

LinkLaw operator*(double many, LinkLaw law) {
  law.stiffness *= many;
  law.scale *= many;
  return law;
}

std::vector<double> footprint_offsets(const model::Connection& connection, double thickness,
                                      double cell_size) {
  double side = std::min(2 * thickness, connection.spacing);
  if (connection.row_spacing > 0) side = std::min(side, connection.row_spacing);
  for (const model::SpacingZone& zone : connection.zones) side = std::min(side, zone.spacing);
  std::vector<double> offsets(std::max(1, static_cast<int>(std::ceil(2 * side / cell_size))));
  for (int i = 0; i < count(offsets); ++i) offsets[i] = side * ((i + 0.5) / count(offsets) - 0.5);
  return offsets;
}

std::vector<ConnectorSpring> connector_springs(const model::Connection& connection,
                                               model::ConnectorModel how,
                                               const std::vector<double>& stations,
                                               const std::vector<double>& offsets) {
  std::vector<ConnectorSpring> springs;
  if (!is_spring(connection.connector)) return springs;
  const LinkLaw one = law_of(connection.connector);
  const double start = stations.front(), member = stations.back() - start;
  if (model_of(connection, how) == model::ConnectorModel::discrete) {
    for (const double at : connector_stations(connection, member))
      for (const double offset : offsets)
        springs.push_back(
            {start + std::clamp(at + offset, 0.0, member), 1.0 / count(offsets) * one});
    return springs;
  }
  for (const auto& [along, spacing] : spacing_zones(connection, member))
    for (const LinePoint& point : points_along(stations, {start + along.from, start + along.to}))
      springs.push_back({point.x, point.weight / spacing * one});
  return springs;
}

double slip_stiffness(const model::Connection& connection, double at) {
  if (!materials::is_spring(connection.connector)) return 0;
  for (const model::SpacingZone& zone : connection.zones)
    if (contains(zone.along, at)) return connection.connector.k_ser / zone.spacing;
  return connection.connector.k_ser / connection.spacing;
}

double mean_slip_stiffness(const model::Connection& connection, double member_length) {
  if (!is_spring(connection.connector)) return connection.connector.k_ser;
  double connectors = 0;
  for (const auto& [zone, spacing] : spacing_zones(connection, member_length))
    connectors += length(zone) / spacing;
  return connection.connector.k_ser * connectors / member_length;
}

double face_give(const materials::CrossSection& section) {
  return depth(section) / (30 * main_material(section).G * section.pieces.front().width);
}

std::vector<ConnectorSpring> face_springs(const materials::CrossSection& section,
                                          const model::Connection& connection,
                                          model::ConnectorModel how,
                                          const std::vector<double>& stations,
                                          const std::vector<double>& offsets) {
  const double give = face_give(section);
  std::vector<ConnectorSpring> springs = connector_springs(connection, how, stations, offsets);
  for (ConnectorSpring& spring : springs)
    spring.law = spring.law.scale *
                 law_of(connection.connector,
                        give * slip_stiffness(connection, spring.at) / connection.connector.k_ser);
  if (is_rigid(connection.connector))
    for (const LinePoint& point : points_along(stations, {stations.front(), stations.back()}))
      springs.push_back({point.x, {point.weight / give}});
  return springs;
}

double force_per_face_slip(const materials::CrossSection& section,
                           const model::Connection& connection, double at) {
  return spring_stiffness(connection) / (1 + face_give(section) * slip_stiffness(connection, at));
}

}  // namespace floorfem::solver
