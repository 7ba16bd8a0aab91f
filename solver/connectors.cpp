#include "solver/connectors.hpp"

#include "model/plan.hpp"
#include "solver/beam_line.hpp"

namespace floorfem::solver {

std::vector<ConnectorSpring> connector_springs(const model::Connection& connection,
                                               model::ConnectorModel how,
                                               const std::vector<double>& stations) {
  std::vector<ConnectorSpring> springs;
  const double k = spring_stiffness(connection);
  if (k == 0) return springs;
  const double start = stations.front(), member = stations.back() - start;
  if (how == model::ConnectorModel::discrete) {
    for (const double at : connector_stations(connection, member))
      springs.push_back({start + at, k});
    return springs;
  }
  for (const auto& [along, spacing] : spacing_zones(connection, member))
    for (const LinePoint& point : points_along(stations, {start + along.from, start + along.to}))
      springs.push_back({point.x, k / spacing * point.weight});
  return springs;
}

double slip_stiffness(const model::Connection& connection, double at) {
  if (!materials::is_spring(connection.connector)) return 0;
  for (const model::SpacingZone& zone : connection.zones)
    if (contains(zone.along, at)) return connection.connector.k_ser / zone.spacing;
  return connection.connector.k_ser / connection.spacing;
}

}  // namespace floorfem::solver
