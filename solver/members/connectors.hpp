// Connectors along a member as springs, discrete or smeared.
#pragma once

#include "model/floor.hpp"
#include "solver/system/system.hpp"

namespace floorfem::solver {

struct ConnectorSpring {
  double at = 0;
  LinkLaw law;
};

/// Of one connector, with a spring in series that slips by `give` per unit of its force.
LinkLaw law_of(const materials::Connector& connector, double give = 0);

/// So many side by side.
LinkLaw operator*(double many, LinkLaw law);

/// Where a discrete connector acts on a plate, as distances from its centre. A true point would
/// dent the plate without bound as the mesh is refined, so it is spread over twice the plate's
/// thickness, or its spacing if that is less, on as many points as the cells can tell apart.
std::vector<double> footprint_offsets(const model::Connection& connection, double thickness,
                                      double cell_size);

/// For one row on a member that starts at stations.front(), with element ends at `stations`.
/// Smeared connectors become springs at Gauss points. None for "rigid" and "none".
std::vector<ConnectorSpring> connector_springs(const model::Connection& connection,
                                               model::ConnectorModel how,
                                               const std::vector<double>& stations,
                                               const std::vector<double>& offsets = {0});

/// k_ser over the spacing at a distance from the member's start; 0 for "rigid" and "none".
double slip_stiffness(const model::Connection& connection, double at);

/// Per length, over the whole member; 0 for "none" and materials::rigid for "rigid".
double mean_slip_stiffness(const model::Connection& connection, double member_length);

/// Even glue gives, by the shear between a member's face and its plane section: h / (30 G b) beyond
/// what its shear factor has. This is that slip per unit of shear flow.
double face_give(const materials::CrossSection& section);

/// As connector_springs, in series with that give; so glue has springs too.
std::vector<ConnectorSpring> face_springs(const materials::CrossSection& section,
                                          const model::Connection& connection,
                                          model::ConnectorModel how,
                                          const std::vector<double>& stations,
                                          const std::vector<double>& offsets = {0});

/// The force in one connector, for a slip that includes that give.
double force_per_face_slip(const materials::CrossSection& section,
                           const model::Connection& connection, double at);

/// k_ser; 0 for "rigid", whose slip is 0 too.
inline double spring_stiffness(const model::Connection& connection) {
  return materials::is_spring(connection.connector) ? connection.connector.k_ser : 0;
}

}  // namespace floorfem::solver
