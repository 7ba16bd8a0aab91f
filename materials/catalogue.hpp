// Shear connectors between timber and concrete whose slip moduli have been tested.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "materials/connector.hpp"

namespace floorfem::materials {

struct TestedConnector {
  /// Without a resistance: the sources give mean failure loads, not characteristic ones.
  Connector connector;

  std::string description, source;
};

const std::vector<TestedConnector>& connector_catalogue();

/// By name, in any case; null if there is none.
const TestedConnector* find_tested_connector(std::string_view name);

}  // namespace floorfem::materials
